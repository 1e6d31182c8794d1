import type { Action } from "../action.ts";
import { findCheapestBlock } from "./find-cheapest-block.ts";
import { findCheapestHours } from "./find-cheapest-hours.ts";
import { findCheapestSchedule } from "./find-cheapest-schedule.ts";
import { findMostExpensiveBlock } from "./find-most-expensive-block.ts";
import { findMostExpensiveHours } from "./find-most-expensive-hours.ts";
import { planCharging } from "./plan-charging.ts";

export const PLANNING_ACTIONS: readonly Action[] = [
  findCheapestBlock,
  findMostExpensiveBlock,
  findCheapestHours,
  findMostExpensiveHours,
  findCheapestSchedule,
  planCharging,
];
