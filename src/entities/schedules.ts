import type { HomeView } from "../home/view.ts";
import type { Entity } from "./entity.ts";

/** The entities of the schedules that a home has just now. */
export const scheduleEntitiesOf = (_view: HomeView): Entity[] => [];
