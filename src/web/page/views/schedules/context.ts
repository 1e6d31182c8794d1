import type { Candidate, Candidates } from "../../../../home-assistant/roles.ts";
import type { PageSchedules, ShownSchedule } from "../../../schedules/model.ts";
import type { HomeScene } from "../../scene.ts";
import type { Draft } from "./draft.ts";
import type { Household } from "./household.ts";

/** What the view shows: the list, or one step about one schedule. */
export type ScheduleStep =
  | { readonly name: "list"; readonly message?: string; readonly warning?: string }
  | { readonly name: "form"; readonly draft: Draft }
  | { readonly name: "automation"; readonly schedule: ShownSchedule; readonly starter?: string; readonly saved?: true }
  | { readonly name: "removal"; readonly schedule: ShownSchedule };

/** What the parts of the view share. */
export interface Desk {
  scene: HomeScene;
  /** Undefined until the first answer. */
  overview: PageSchedules | undefined;
  readonly household: Household;
  /** A request below `api/schedules`, about this home and perhaps one schedule. */
  ask<T>(path: string, key?: string, body?: unknown): Promise<T>;
  /** Takes an overview that came with an answer. */
  show(overview: PageSchedules): void;
  go(step: ScheduleStep): void;
}

/** `update` is called whenever the desk has changed. */
export interface Panel {
  readonly element: HTMLElement;
  update(): void;
}

export const candidateOf = (candidates: Candidates | undefined, id: unknown): Candidate | undefined =>
  Object.values(candidates ?? {})
    .flat()
    .find((candidate) => candidate.id === id);

/** An entity's name where the list has it, else its id. */
export const entityName = ({ household }: Desk, id: unknown): string =>
  candidateOf(household.candidates, id)?.name ?? String(id);
