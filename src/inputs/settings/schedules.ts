import { shown } from "../../base/text/faults.ts";
import { group, ifValid, list, name, number } from "../../base/text/fields.ts";
import { isId, mayBeOneHome } from "./home-key.ts";
import { keysClash, scheduleKey } from "./schedule-key.ts";
import { checkRow, rowFields } from "./schedule-row.ts";

/** Per home, saved ones and one-offs included. */
export const MAX_SCHEDULES = 50;

export const scheduling = group({ max_power_kw: number(0.1, 500).optional() });

const scheduleRow = group({ ...rowFields, home: name(100).optional() }).superRefine(checkRow, ifValid);

export const scheduleRows = list(scheduleRow, 500).superRefine((rows, context) => {
  const keyed = rows.map((row) => ({ name: row.name, key: scheduleKey(row.name), home: row.home?.toLowerCase() }));
  const homes = new Set(keyed.map((row) => row.home));
  const mixed = new Set(keyed.flatMap(({ home }) => (home ? isId(home) : []))).size > 1;
  const hint = mixed ? "; an id and a short name count as one home, so give every home in the same way" : "";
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
