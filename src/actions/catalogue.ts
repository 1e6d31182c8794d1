import type { Action } from "./action.ts";
import { PLANNING_ACTIONS } from "./planning/index.ts";

export const ACTIONS: readonly Action[] = [...PLANNING_ACTIONS];
