import type { InstallState } from "../../home-assistant/install/plan.ts";

/** How our dashboard stands in Home Assistant, and what writing it would put there. */
export interface DashboardOffer {
  /** `elsewhere`: a dashboard in YAML mode has its address. */
  readonly state: InstallState;
  readonly title: string;
  /** Only a path where the page is inside that Home Assistant. */
  readonly url: string;
  readonly homes: readonly { readonly name: string; readonly schedules: readonly string[] }[];
}
