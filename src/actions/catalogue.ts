import type { Action } from "./action.ts";
import { getChartdata } from "./get-chartdata.ts";
import { PLANNING_ACTIONS } from "./planning/index.ts";

export const ACTIONS: readonly Action[] = [getChartdata, ...PLANNING_ACTIONS];
