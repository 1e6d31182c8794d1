/** Something that the user gave is wrong. Each fault is one line that names the cause. */
export class InputError extends Error {
  readonly faults: readonly string[];

  constructor(...faults: string[]) {
    super(faults.join("\n"));
    this.faults = faults;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const stackOf = (error: unknown): string => (error instanceof Error && error.stack) || String(error);
