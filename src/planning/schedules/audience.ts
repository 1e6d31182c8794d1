/** Whether a device could hear of a run. */
export interface Audience {
  /** What is published now goes to the broker. */
  readonly connected: boolean;
  /** The broker has acknowledged all that was published up to this time. */
  readonly deliveredAt: number;
  /** Home Assistant has said that it is away. A device that is on stays on, but it switches none. */
  readonly away: boolean;
}

export const ALWAYS_THERE: Audience = { connected: true, deliveredAt: Number.POSITIVE_INFINITY, away: false };
