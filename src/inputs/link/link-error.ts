/** The Supervisor or Home Assistant did not do what was asked. */
export class LinkError extends Error {
  /** As in HTTP, also for the WebSocket. Undefined if there was no answer. */
  readonly status: number | undefined;
  /** Home Assistant's own word for why it refused a WebSocket command. */
  readonly code: string | undefined;

  constructor(message: string, status?: number, code?: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export const hasStatus = (error: unknown, ...statuses: (number | undefined)[]): error is LinkError =>
  error instanceof LinkError && statuses.includes(error.status);
