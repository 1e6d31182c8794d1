/** Whether a device could hear of a run. */
export interface Audience {
  /** What is published now goes to the broker. */
  readonly connected: boolean;
  /** The broker has acknowledged all that was published up to this time. */
  readonly deliveredAt: number;
  /** Home Assistant is known to be away. A device that is on stays on, but it switches none. */
  readonly away: boolean;
  /** How far the clock has been set forward since a power cut, after which it may have gone on from where it stopped. */
  readonly caughtUpMs: number;
}

export const ALWAYS_THERE: Audience = {
  connected: true,
  deliveredAt: Number.POSITIVE_INFINITY,
  away: false,
  caughtUpMs: 0,
};
