import type { Language, Translated } from "../../base/language.ts";
import type { SliderRange } from "../../home/overrides.ts";
import type { HomeView } from "../../home/view.ts";

export const PLATFORMS = ["sensor", "binary_sensor", "number", "switch", "time", "image"] as const;
export type Platform = (typeof PLATFORMS)[number];

/** Decides the unit, the device class and how a state is written. */
export type UnitKind =
  | "price"
  | "price_major"
  | "enum"
  | "timestamp"
  | "minutes"
  | "percent"
  | "boolean"
  | "text"
  | "count"
  | "area"
  | "current"
  | "energy"
  | "money"
  | "expected_money";

export interface EntityText {
  readonly name: string;
  /** One sentence. */
  readonly description: string;
  /** `long_description` and `usage_tips`, shown with `extended_descriptions`. */
  readonly details: string;
  readonly tips: string;
}

export interface Reading {
  /** Unrounded: a price in major units, a time in epoch milliseconds. Null is `unknown`. */
  readonly state: number | string | boolean | null;
  /** The first attribute. Default: the start of the quarter-hour, or of the minute for the faster cadences. */
  readonly timestamp?: number;
  /** Ready for output, in order. One that is undefined is left out. */
  readonly attributes?: Readonly<Record<string, unknown>>;
  /** An `mdi:` name without the prefix, where it differs from the declared one. */
  readonly icon?: string;
}

/** The one declaration of an entity. Discovery, state and the reference in the docs all derive from it. */
export interface Entity {
  readonly key: string;
  readonly platform: Platform;
  /** The end of the entity id. Default: the key. */
  readonly suffix?: string;
  readonly kind: UnitKind;
  /** The key of the schedule that it is about. Only such entities are sent when a schedule changes. */
  readonly schedule?: string;
  /** The schedule whose device it belongs to. Default: the home's. */
  readonly device?: { readonly key: string; readonly name: string } | undefined;
  readonly text: (language: Language) => EntityText;
  /** Without the `mdi:` prefix. */
  readonly icon?: string;
  readonly disabled?: boolean;
  readonly category?: "diagnostic" | "config";
  /**
   * Every entity is sent each quarter-hour and when its home changes. A `minute` one is also sent when a full minute
   * changes its state, and a `live` one whenever its state or an attribute changes.
   */
  readonly cadence?: "minute" | "live";
  /** What it is unavailable without. Default: the current price. A day needs that too, and must be known enough. */
  readonly needs?: "today" | "tomorrow" | "nothing";
  /** For an enum: its states, in order, each with its word for the attribute `label`. */
  readonly labels?: Translated<Readonly<Record<string, string>>>;
  /**
   * With lean attributes it keeps these, beside `label` and its descriptions, and has one icon: this or the declared one.
   * A `timestamp` that is not kept, or not given, is the start of the day.
   */
  readonly lean?: { readonly keeps?: readonly string[] | "all"; readonly icon?: string } | undefined;
  /** Gets long-term statistics. */
  readonly measurement?: boolean;
  /** Shown with all its decimals, as the price of one interval is. */
  readonly precise?: boolean;
  readonly deviceClass?: "connectivity" | "problem" | "running";
  /** Turns unavailable when no state comes. Only for a fixed icon: with it, each resent discovery causes a blip. */
  readonly watchdog?: boolean;
  /** Where it is neither announced nor published unless a condition holds. `when` names that for the docs. */
  readonly only?: { readonly when: string; readonly holds: (view: HomeView) => boolean };
  /** For a number. */
  readonly range?: (view: HomeView) => (SliderRange & { readonly mode?: "box" }) | null;
  readonly read: (view: HomeView) => Reading | "unavailable";
  /** For an image: its SVG. Home Assistant takes the time at which that arrives as the state. */
  readonly draw?: (view: HomeView) => string;
}

type Declaration = Omit<Entity, "key" | "platform">;

export const sensor = (key: string, declaration: Declaration): Entity => ({ key, platform: "sensor", ...declaration });

export const binarySensor = (key: string, declaration: Omit<Declaration, "kind">): Entity => ({
  key,
  platform: "binary_sensor",
  kind: "boolean",
  ...declaration,
});

export const entityId = (
  { platform, key, suffix = key }: Pick<Entity, "platform" | "key" | "suffix">,
  slug: string,
): string => `${platform}.${slug}_${suffix}`;

/** A retained topic beside a home's entities, for readers other than Home Assistant. Sent when an entity would be. */
export interface HomeTopic {
  readonly key: string;
  /** Undefined while the topic should not exist. */
  readonly payload: (view: HomeView) => unknown;
}
