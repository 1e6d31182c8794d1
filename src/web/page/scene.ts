import type { Language } from "../../base/language.ts";
import { contains, floorTo, QUARTER_MS, type Span } from "../../core/time/time.ts";
import type { PageHome, PageSlot, PageState } from "../model.ts";
import { Refused } from "./api.ts";
import type { Format } from "./format.ts";
import { FRAME_WORDS } from "./frame.texts.ts";

/** All that a view draws from. */
export interface Scene extends PageState {
  readonly format: Format;
  readonly reachable: boolean;
  /** The service is out of reach and the state's quarter-hour is over, so nothing may be shown as current. */
  readonly expired: boolean;
  /** False for a user of Home Assistant who is known not to be an administrator. */
  readonly mayChange: boolean;
  refresh(): Promise<void>;
}

export interface HomeScene extends Scene {
  readonly home: PageHome;
}

/** It is made anew when the home or the language changes. */
export interface View<S extends Scene = Scene> {
  readonly element: HTMLElement;
  update(scene: S): void;
}

export const slotAt = ({ slots }: PageHome, time: number): PageSlot | undefined =>
  slots.find(([start]) => start === floorTo(time, QUARTER_MS));

export const currentSlot = ({ home, now, expired }: HomeScene): PageSlot | undefined =>
  expired ? undefined : slotAt(home, now);

export const failureText = (error: unknown, language: Language): string =>
  error instanceof Refused ? FRAME_WORDS[language].failed(error.message) : FRAME_WORDS[language].unreachable;

export const hasSlots = ({ slots }: PageHome, span: Span): boolean => slots.some(([start]) => contains(span, start));
