import { choice, group, integer, list, name, number } from "../input/fields.ts";
import { timeOfDay, weekdays } from "./calendar-fields.ts";
import { onOff } from "./switch.ts";

export const MAX_SCHEDULES = 50;

const scheduleRow = group({
  name: name(),
  minutes: integer(1, 1440),
  from: timeOfDay,
  to: timeOfDay,
  home: name(100).optional(),
  days: weekdays.optional(),
  mode: choice(["block", "split"]).default("block"),
  min_run_minutes: integer(1, 1440).optional(),
  max_gap_minutes: integer(0, 1440).optional(),
  max_price: number(-100, 100).optional(),
  most_expensive: onOff.default(false),
});

export const scheduleRows = list(scheduleRow, 500);
