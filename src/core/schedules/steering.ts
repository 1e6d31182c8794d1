import type { Span } from "../time/time.ts";

/** Why a schedule has no runs just now. */
export type Hold = "disabled" | "skipped" | "waiting";

/** What a window needs, where that is not just its minutes as they are published. */
export interface Need {
  /** The minutes to publish in it, past ones included. */
  readonly published: number;
  /** The minutes that the device is to get in it. */
  readonly asked: number;
  /** When the device has really run in it, if that differs from what was published. */
  readonly ran?: readonly Span[] | undefined;
}

/** What a schedule's controls and its device make of its rules at one minute. */
export interface Steering {
  readonly hold: Hold | null;
  /** The minutes that a boost has left; 0 without one. */
  readonly boost: number;
  readonly need: (window: Span) => Need | undefined;
  /** News of the device may be a moment away. */
  readonly unsure: boolean;
  /** The device has not followed the run that is on for long. Only one that is `off` can be switched anew. */
  readonly stalled?: "off" | "away" | undefined;
  /** A job's only window has just ended with the job half done. No later plan will look back on it. */
  readonly givenUp?: boolean | undefined;
}

export const UNSTEERED: Steering = { hold: null, boost: 0, need: () => undefined, unsure: false };
