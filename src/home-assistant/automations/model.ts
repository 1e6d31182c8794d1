import type { Language } from "../../base/language.ts";
import type { InstallState } from "../install/plan.ts";

export interface ScheduleRef {
  readonly homeId: string;
  /** Of its binary sensor, such as `schedule_boiler`. */
  readonly key: string;
}

/** The automation that somebody wants for a schedule. */
export interface AutomationWish extends ScheduleRef {
  /** The schedule's. */
  readonly name: string;
  /** A `device` is on while the schedule is. A `starter` is set off once for each job. */
  readonly role: "device" | "starter";
  readonly entityId: string;
  readonly language: Language;
}

export interface FoundAutomation {
  readonly id: string;
  /** `absent`: not in automations.yaml. `edited`: not as we wrote it, and so never replaced or removed. */
  readonly state: "absent" | "ours" | "edited";
  /** Null unless it uses one of our two blueprints. */
  readonly role: AutomationWish["role"] | null;
  /** The entities that it switches or starts. Empty if `role` is null. */
  readonly switches: readonly string[];
  /** The sensor that it follows, if that has been renamed in a way that it cannot find out. */
  readonly lostSensor: string | null;
  /** Its own, while Home Assistant has one for it. */
  readonly entityId: string | null;
  /** False if its configuration is faulty, or configuration.yaml does not include automations.yaml. */
  readonly loaded: boolean;
  /** Loaded, and not turned off. */
  readonly enabled: boolean;
}

export interface AutomationDraft {
  readonly alias: string;
  /** Its entry in automations.yaml. */
  readonly yaml: string;
  /** Only a `new` one is written. */
  readonly blueprint: { readonly path: string; readonly state: InstallState };
  /** What is there now. */
  readonly found: FoundAutomation;
}
