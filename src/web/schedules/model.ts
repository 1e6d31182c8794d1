// What the server tells the Schedules view. Prices are in the home's display unit, and money is in its main currency.
import type { Shortfall, Status } from "../../core/schedules/report.ts";
import type { Span } from "../../core/time/time.ts";
import type { FoundAutomation } from "../../home-assistant/automations/model.ts";

/** A row as `save_schedule` takes it. */
export type FormRow = Readonly<Record<string, string | number | boolean | undefined>>;

export interface ShownSetup {
  readonly origin: "options" | "saved";
  /** With its controls' values. */
  readonly row: FormRow;
  readonly enabled: boolean;
  readonly skip: boolean;
  readonly boost: boolean;
  /** What an automation for it would do; null if it names nothing to switch. */
  readonly role: FoundAutomation["role"];
}

export type ShownMoney = Readonly<Record<"month" | "total", { readonly cost: number; readonly saved: number }>>;

export interface ShownSchedule {
  readonly key: string;
  readonly name: string;
  readonly on: boolean;
  readonly status: Status;
  readonly reason: Shortfall | null;
  /** In a few words. */
  readonly plan: string;
  readonly runs: readonly Span[];
  readonly askedMinutes: number;
  readonly mean: number | null;
  /** Null for a one-off. */
  readonly setup: ShownSetup | null;
  readonly level: { readonly percent: number; readonly known: boolean } | null;
  readonly money: ShownMoney | null;
  /** Without what `reason` says. A note is no fault. */
  readonly notices: readonly { readonly message: string; readonly note: boolean }[];
}

/** The time to come, as far as the chart shows it. */
export interface PageHorizon extends Span {
  /** Cut to that time. */
  readonly days: readonly Span[];
  /** The quarter-hours that have no price yet. */
  readonly estimates: readonly (readonly [start: number, price: number])[];
}

export interface PageSchedules {
  /** ISO 4217 */
  readonly currency: string;
  readonly schedules: readonly ShownSchedule[];
  readonly horizon: PageHorizon;
}

export interface FormFault {
  /** The row's key that is to blame, if one is. */
  readonly field: string | null;
  /** In the page's language. */
  readonly message: string;
}

/** The key of the form's schedule and how all would stand, or why the form cannot be saved. */
export type FormAnswer =
  (PageSchedules & { readonly key: string; readonly fault?: undefined }) | { readonly fault: FormFault };

export interface ScheduleRemoval {
  /** `edited` if the automation was to go too, but has been left alone. */
  readonly automation: FoundAutomation["state"];
  /** The device, if it was running and has not been seen to stop. */
  readonly leftOn: string | null;
}
