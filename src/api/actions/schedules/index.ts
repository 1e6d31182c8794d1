import type { Action } from "../action.ts";
import { clearSchedule } from "./clear-schedule.ts";
import { saveSchedule } from "./save-schedule.ts";
import { setSchedule } from "./set-schedule.ts";

export const SCHEDULE_ACTIONS: readonly Action[] = [setSchedule, saveSchedule, clearSchedule];
