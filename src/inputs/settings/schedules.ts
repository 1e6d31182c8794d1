import { shown } from "../../base/text/faults.ts";
import { choice, group, ifValid, integer, list, name, number } from "../../base/text/fields.ts";
import { conflictIn, SCHEDULE_MODES } from "../../core/schedules/rules.ts";
import { usualMinutes } from "../../core/schedules/windows.ts";
import { timeOfDay, weekdays } from "./calendar-fields.ts";
import { isId, mayBeOneHome } from "./home-key.ts";
import { keysClash, scheduleKey } from "./schedule-key.ts";
import { onOff } from "./switch.ts";

/** Per home, one-offs included. */
export const MAX_SCHEDULES = 50;

/** What a row of the options and `set_schedule` have in common. */
export const ruleFields = {
  mode: choice(SCHEDULE_MODES).default("block").describe("block runs in one piece; split may pause between runs."),
  min_run_minutes: integer(1, 1440).optional().describe("No run is shorter than this."),
  max_gap_minutes: integer(0, 1440)
    .optional()
    .describe("No pause is longer than this, not even at the start or end of the window."),
  max_price: number(-100, 100)
    .optional()
    .describe("Never run at a higher price per kWh, in euros or kronor, not cents. It may leave the schedule short."),
  most_expensive: onOff.default(false).describe("Choose the dearest time instead, such as for emptying a battery."),
};

const scheduleRow = group({
  name: name(),
  minutes: integer(1, 1440),
  from: timeOfDay,
  to: timeOfDay,
  home: name(100).optional(),
  days: weekdays.optional(),
  ...ruleFields,
}).superRefine((row, context) => {
  const conflict = conflictIn(row, usualMinutes(row));
  if (conflict) context.addIssue({ code: "custom", path: [conflict.rule], message: conflict.allowed });
}, ifValid);

export const scheduleRows = list(scheduleRow, 500).superRefine((rows, context) => {
  const keyed = rows.map((row) => ({ name: row.name, key: scheduleKey(row.name), home: row.home?.toLowerCase() }));
  const homes = new Set(keyed.map((row) => row.home));
  const mixed = new Set(keyed.flatMap(({ home }) => (home ? isId(home) : []))).size > 1;
  const hint = mixed ? "; an id and a slug count as one home, so give every home in the same way" : "";
  const refuse = (index: number, allowed: string) =>
    context.addIssue({ code: "custom", path: [index, "name"], message: allowed + hint });
  keyed.forEach(({ key, home }, index) => {
    const earlier = keyed.slice(0, index);
    const rival = earlier.find(
      (other) => keysClash(key, other.key) && (!home || !other.home || mayBeOneHome(home, other.home)),
    );
    if (rival) {
      const row = `row ${keyed.indexOf(rival) + 1}, ${shown(rival.name)}`;
      refuse(index, `a name whose entity keys differ from those of ${row} (${rival.key} and ${rival.key}_next_start)`);
    }
  });
  for (const home of homes) {
    const surplus = keyed.filter((row) => !row.home || (home && mayBeOneHome(home, row.home)))[MAX_SCHEDULES];
    if (!surplus) continue;
    refuse(keyed.indexOf(surplus), `at most ${MAX_SCHEDULES} schedules for a home, and this is one more`);
    return;
  }
}, ifValid);
