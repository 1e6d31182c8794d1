import { watch } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { DAY_MS, MINUTE_MS } from "../src/core/time/time.ts";
import { at } from "../test/support/homes.ts";
import { report, residentMiB } from "./measure.ts";
import { withSubject } from "./subject.ts";

const START = "2026-01-01T00:00";
const DAILY_REQUESTS = {
  get_chartdata: {},
  // It reaches a week back, which fills the cache of history.
  find_cheapest_hours: { duration: "03:00", search_start_offset_minutes: -10_080 },
};

/** Steps the bundle's clock through `days` days, with actions and the page used once a day. */
export const longRun = (days: number, stepMs: number): Promise<void> =>
  withSubject({ now: START }, async ({ addOn, tibber, pageUrl, roundTrip, stepTo }) => {
    let writes = 0;
    const watcher = watch(addOn.dataFolder, (event, file) => {
      if (event === "rename" && file?.endsWith(".json")) writes++;
    });
    tibber.requests.length = 0;
    const seen: { writes: number; polls: number; resident: number }[] = [];
    for (let day = 0; day < days; day++) {
      for (let time = stepMs; time <= DAY_MS; time += stepMs) await stepTo(at(START) + day * DAY_MS + time);
      for (const [action, parameters] of Object.entries(DAILY_REQUESTS)) {
        await roundTrip(`tibber_prices/request/${action}`, JSON.stringify(parameters));
      }
      await (await fetch(`${pageUrl}/api/state`)).arrayBuffer();
      const polls = tibber.requests.splice(0).filter(({ query }) => !query.includes("History")).length;
      seen.push({ writes, polls, resident: residentMiB(addOn.pid()) });
      writes = 0;
    }
    watcher.close();

    const stretch = Math.ceil(days / 6);
    for (let first = 0; first < days; first += stretch) {
      const resident = seen.slice(first, first + stretch).map((day) => day.resident);
      report(`Resident memory, days ${first + 1} to ${first + resident.length}`, resident, "MiB");
    }
    // The run leaves V8 no idle time, which is when it hands memory back.
    await pause(MINUTE_MS);
    report("Resident memory after a minute at rest", residentMiB(addOn.pid()), "MiB");
    report("Writes to the data folder, most on one day", Math.max(...seen.map((day) => day.writes)), "writes", 10);
    report("Polls of Tibber, most on one day", Math.max(...seen.map((day) => day.polls)), "requests", 4);
  });
