import type { Action } from "../action.ts";

export const PLANNING_ACTIONS: readonly Action[] = [];
