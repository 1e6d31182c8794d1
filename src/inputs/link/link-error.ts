/** The Supervisor or Home Assistant did not do what was asked. */
export class LinkError extends Error {
  /** As in HTTP, also for the WebSocket. Undefined if there was no answer. */
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

export const hasStatus = (error: unknown, ...statuses: (number | undefined)[]): error is LinkError =>
  error instanceof LinkError && statuses.includes(error.status);
