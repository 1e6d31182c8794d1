import type { Span } from "../../core/time/time.ts";
import type { EntityKey } from "./schedule-row.ts";

/** Where the user finds what a notice is about: a row of a list, a group such as `tariff`, or `set_schedule`. */
export interface Row {
  readonly place: string;
  /** From 1. */
  readonly number?: number;
  readonly name?: string;
}

export const rowOf = (place: string, index: number, name?: string): Row => ({ place, number: index + 1, name });

export const TARIFF_ROW: Row = { place: "tariff" };

export const oneOffRow = (name: string): Row => ({ place: "set_schedule", name });

export const savedRowOf = (name: string): Row => ({ place: "save_schedule", name });

/** How a window of a schedule turns out, in minutes. */
interface WindowResult {
  readonly window: Span;
  readonly got: number;
  readonly wanted: number;
}

interface Figure {
  readonly option: string;
  readonly value: number;
}

/** Its words are in `home/notices/contract.texts.ts`. */
export type ContractNotice = { readonly row: Row } & (
  | { readonly name: "vat_differs"; readonly value: number; readonly found: number }
  | { readonly name: "markup_follows_spot" }
  | { readonly name: "spot_unknown" }
  | { readonly name: "change_hidden"; readonly option: string }
  | { readonly name: "rate_implausible"; readonly value: number; readonly currency: string }
);

/** What is wrong with the entities that a schedule names. */
export type DeviceTrouble =
  | { readonly name: "entity_missing"; readonly option: EntityKey; readonly entity: string }
  | { readonly name: "entity_unreadable"; readonly option: EntityKey; readonly entity: string; readonly state: string }
  | { readonly name: "link_needed" }
  | { readonly name: "level_unknown"; readonly entity: string }
  | { readonly name: "device_stays_off"; readonly entity: string }
  | { readonly name: "device_stays_on"; readonly entity: string };

/** Why a command for a schedule's control changed nothing. */
export type CommandFault = { readonly role: string } & (
  | { readonly why: "unreadable"; readonly value: string; readonly allowed: string }
  | { readonly why: "too_long"; readonly value: string }
  | { readonly why: "conflict"; readonly value: string; readonly rule: string }
  | { readonly why: "waiting" | "at_target" | "no_room" }
);

/** Its words are in `home/notices/devices.texts.ts`. */
export type DeviceNotice = { readonly row: Row } & (
  | DeviceTrouble
  | { readonly name: "command_refused"; readonly fault: CommandFault; readonly at: number }
  | { readonly name: "saved_row_unused" }
  | ({ readonly name: "schedule_over_power"; readonly limit: number } & WindowResult)
  | ({ readonly name: "schedule_under_limit"; readonly limit: number } & WindowResult)
);

/** What is wrong with a battery's level. */
export type BatteryTrouble =
  | { readonly name: "battery_link_needed" }
  | { readonly name: "battery_sensor_missing"; readonly entity: string }
  | { readonly name: "battery_level_unreadable"; readonly entity: string; readonly state: string }
  | { readonly name: "battery_not_following"; readonly entity: string; readonly mode: "charge" | "export" };

/** Its words are in `home/notices/battery.texts.ts`. */
export type BatteryNotice = { readonly row: Row } & (
  | BatteryTrouble
  | { readonly name: "battery_forecast_missing" }
  | ({ readonly name: "battery_implausible"; readonly capacity: number } & Figure)
  | { readonly name: "battery_export_unpaid" }
);

/** Something that was accepted, but is ignored, implausible or not kept. */
export type RowNotice = BatteryNotice | ContractNotice | DeviceNotice | PlainRowNotice;

/** Its words are in `home/notices/rows.texts.ts`. */
export type PlainRowNotice = { readonly row: Row } & (
  | { readonly name: "unknown_home"; readonly home: string; readonly slugs: readonly string[] }
  | { readonly name: "row_overridden" }
  | { readonly name: "home_name_unused" }
  | { readonly name: "currencies_differ"; readonly option: string; readonly currencies: readonly string[] }
  | ({ readonly name: "amount_implausible"; readonly currency: string } & Figure)
  | ({ readonly name: "vat_implausible" } & Figure)
  | { readonly name: "zone_without_homes"; readonly zone: string; readonly instead: string }
  | { readonly name: "holidays_unknown"; readonly timeZone: string }
  | { readonly name: "gap_across_windows"; readonly limit: number; readonly least: number }
  | { readonly name: "one_off_replaced" }
  | ({ readonly name: "schedule_over_limit"; readonly limit: number } & WindowResult)
  | ({ readonly name: "schedule_waits"; readonly limit: number } & WindowResult)
  | ({ readonly name: "schedule_short" } & WindowResult)
  | { readonly name: "schedule_pause_too_long"; readonly window: Span; readonly limit: number }
);
