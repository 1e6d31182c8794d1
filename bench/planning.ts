// Measures of planning, in a process of their own.
import { callAction } from "../src/api/actions/dispatch.ts";
import { median } from "../src/core/prices/statistics.ts";
import { DAY_MS } from "../src/core/time/time.ts";
import { MAX_SCHEDULES } from "../src/inputs/settings/schedules.ts";
import { at, homeAt, pricesAround } from "../test/support/homes.ts";
import { addedMiB, repeated, report, timed } from "./measure.ts";
import { HEAVY_SCHEDULE, PLANNING_CASES } from "./planning-cases.ts";

const now = at("14:05");
const scene = { now, prices: pricesAround(now) };

async function planning(): Promise<void> {
  const directory = { homes: [homeAt(scene)], loading: false };
  const extra: number[] = [];
  for (const { action, label, parameters } of PLANNING_CASES) {
    const typical = label.startsWith("typical");
    const call = async () => JSON.stringify(await callAction(action, parameters, directory, now));
    report(`${action}, ${label}`, await repeated(typical ? 41 : 7, () => timed(call)), "ms", typical ? 10 : 250);
    extra.push(median(await repeated(3, () => addedMiB(call))));
  }
  report("Most heap and buffers that one of these requests adds", Math.max(...extra), "MiB", 40);
}

/** One-offs have the longest windows: each of these places 24 hours within a week. */
async function replanning(): Promise<void> {
  const home = homeAt(scene);
  const must_finish_by = new Date(now + 7 * DAY_MS).toISOString();
  for (let index = 0; index < MAX_SCHEDULES; index++) {
    const job = { ...HEAVY_SCHEDULE, name: `Job ${index}`, must_finish_by };
    await callAction("set_schedule", job, { homes: [home], loading: false }, now);
  }
  const once = () => {
    Object.assign(home.feed, { prices: [...home.feed.prices] });
    home.advance(now);
    return home.view(now);
  };
  report(
    `Replanning ${once().schedules.length} of the largest schedules`,
    await repeated(7, () => timed(once)),
    "ms",
    250,
  );
}

await planning();
await replanning();
