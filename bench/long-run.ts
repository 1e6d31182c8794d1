// Drives the service through many days on a manual clock, against Mosquitto, in a process of its own.
import { watch } from "node:fs";
import { Service } from "../src/app/service.ts";
import { startStandInTibber } from "../src/demo/stand-in-tibber.ts";
import { parseOptions } from "../src/options/options.ts";
import { QUARTER_MS } from "../src/prices/time.ts";
import { DataFolder } from "../src/store/data-folder.ts";
import { ManualClock } from "../test/support/manual-clock.ts";
import { startMosquitto } from "../test/system/support/mosquitto.ts";
import { makeFolder, removeFolder } from "../test/system/support/processes.ts";
import { report, residentMiB } from "./measure.ts";

const days = Number(process.argv[2]);
const clock = new ManualClock("2026-01-01T00:00");
const broker = await startMosquitto();
const tibber = await startStandInTibber({
  now: clock.now,
  accounts: [{ token: "token", homes: [{ id: "home", name: "Flat" }] }],
});
const folder = makeFolder("long-run");
const log = { debug() {}, info() {}, warn: console.error, error: console.error };
const service = new Service({
  options: parseOptions({ access_token: "token", mqtt: { url: broker.url } }),
  environment: { TIBBER_API_URL: tibber.url },
  store: new DataFolder(folder, log),
  clock,
  log,
  redact: (text) => text,
  random: Math.random,
});
const settle = () => service.scheduler.settled();
service.start();
await settle();

let writes = 0;
const watcher = watch(folder, (event, file) => {
  if (event === "rename" && file?.endsWith(".json")) writes++;
});
const perDay: { writes: number; requests: number }[] = [];
for (let day = 1; day <= days; day++) {
  for (let quarter = 0; quarter < 96; quarter++) await clock.leap(QUARTER_MS, settle);
  await service.call("get_chartdata", {});
  await service
    .call("find_cheapest_hours", { duration: "03:00", search_start_offset_minutes: -10_080 })
    .catch(console.error);
  const requests = tibber.requests.splice(0).filter(({ query }) => !query.includes("History")).length;
  if (day > 1) perDay.push({ writes, requests });
  writes = 0;
  if (day !== 10 && day !== days && day % 90 !== 0) continue;
  report(`Day ${day}: resident memory`, residentMiB("self"), "MiB");
  globalThis.gc?.();
  report(`Day ${day}: live heap`, process.memoryUsage().heapUsed / 2 ** 10, "KiB");
}
report("Writes to the data folder, most on one day", Math.max(...perDay.map((day) => day.writes)), "writes", 10);
report("Polls of Tibber, most on one day", Math.max(...perDay.map((day) => day.requests)), "requests", 4);

watcher.close();
await service.stop();
await Promise.all([broker.close(), tibber.close()]);
removeFolder(folder);
