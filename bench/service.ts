// Measures of the built bundle as a process.
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { ACTIONS } from "../src/api/actions/catalogue.ts";
import { at } from "../test/support/homes.ts";
import { launch } from "../test/system/support/processes.ts";
import { cpuMs, repeated, report, residentMiB, timed } from "./measure.ts";
import { type Subject, withSubject } from "./subject.ts";

const CHARTDATA = "tibber_prices/request/get_chartdata";
const SETTLE_MS = 20_000;

async function bareNodeMiB(): Promise<number> {
  const bare = launch(process.execPath, ["-e", "console.log('ready'); setInterval(() => {}, 1000)"], {});
  await bare.until("bare Node runs", bare.output);
  await pause(1000);
  const resident = residentMiB(bare.pid);
  await bare.stop();
  return report("Resident memory of bare Node", resident, "MiB");
}

async function usePageAndActions({ pageUrl, roundTrip }: Subject): Promise<void> {
  for (const path of ["/", "/page.js", "/style.css", "/api/state", "/api/card?home=home_0", "/api/diagnostics"]) {
    const answer = await fetch(pageUrl + path);
    if (!answer.ok) throw new Error(`${path}: HTTP ${answer.status}`);
    await answer.arrayBuffer();
  }
  for (const { name, example } of ACTIONS) {
    await roundTrip(`tibber_prices/request/${name}`, JSON.stringify({ ...example, entry_id: "home_0" }));
  }
}

export async function updates(): Promise<void> {
  const runs = await repeated(5, () =>
    withSubject({}, async (subject) => ({
      start: subject.startMs,
      restart: await subject.restartMs(),
      // V8 tidies its heap a few seconds after a start, which is no part of an update.
      quarter: await pause(SETTLE_MS / 2).then(() => subject.cross("14:15")),
      midnight: await subject.cross("2026-01-13T00:00"),
    })),
  );
  report(
    "First start until all entities are on the broker",
    runs.map(({ start }) => start),
    "ms",
    1000,
  );
  report(
    "Restart until all entities are on the broker",
    runs.map(({ restart }) => restart),
    "ms",
    1000,
  );
  report(
    "CPU for a process's first quarter-hour update",
    runs.map(({ quarter }) => quarter.cpuMs),
    "ms",
    45,
  );
  report(
    "CPU for the update at midnight",
    runs.map(({ midnight }) => midnight.cpuMs),
    "ms",
  );
  report(
    "Last state on the broker after the boundary",
    runs.map(({ quarter }) => quarter.delayMs),
    "ms",
    250,
  );
  report(
    "The same at midnight",
    runs.map(({ midnight }) => midnight.delayMs),
    "ms",
    250,
  );
}

export async function memory(): Promise<void> {
  const bare = await bareNodeMiB();
  const measure = (homes: number) =>
    withSubject({ homes }, async (subject) => {
      await usePageAndActions(subject);
      const quarter = await subject.cross("14:15");
      await pause(SETTLE_MS);
      const pid = subject.addOn.pid();
      return { ...quarter, startMs: subject.startMs, resident: residentMiB(pid), peak: residentMiB(pid, "VmHWM") };
    });
  const [one, fifty] = [await measure(1), await measure(50)];
  for (const [name, { resident, peak }, target] of [
    ["one home", one, 2.5],
    ["50 homes", fifty, 4],
  ] as const) {
    report(`Resident memory, ${name}, page and actions used`, resident, "MiB");
    report("  in proportion to bare Node", resident / bare, "x", target);
    report("  its peak", peak, "MiB");
  }
  report("50 homes: first start", fifty.startMs, "ms");
  report("50 homes: last state after the boundary", fifty.delayMs, "ms");
  report("50 homes: CPU for a quarter-hour, in proportion to one home", fifty.cpuMs / one.cpuMs, "x", 50);
}

export const requests = (): Promise<void> =>
  withSubject({}, async ({ broker, roundTrip }) => {
    const reply = await roundTrip(CHARTDATA, "");
    if (JSON.parse(reply.toString()).result.data.length !== 192) throw new Error("Expected 192 intervals");
    const echo = launch(process.execPath, [join(import.meta.dirname, "echo.cjs"), broker.url, String(reply.length)]);
    await echo.until("the echo listens", echo.output);
    // In turns, and slowly enough to stay under the limit of 200 a second.
    const pairs = await repeated(301, async () => {
      const ours = await timed(() => roundTrip(CHARTDATA, ""));
      await pause(10);
      const bare = await timed(() => roundTrip("echo/request", ""));
      await pause(10);
      return { ours, bare };
    });
    await echo.stop();
    const ours = report(
      "get_chartdata, 192 intervals, round trip",
      pairs.map((pair) => pair.ours),
      "ms",
    );
    const bare = report(
      `Bare echo of ${reply.length} bytes, round trip`,
      pairs.map((pair) => pair.bare),
      "ms",
    );
    report("  the difference", ours - bare, "ms", 2);
  });

export const flood = (): Promise<void> =>
  withSubject({}, async (subject) => {
    const { addOn, caller, arrivals } = subject;
    await pause(SETTLE_MS);
    report("Resident memory before a flood", residentMiB(addOn.pid()), "MiB");
    await subject.approach("14:15", 200);
    const before = cpuMs(addOn.pid());
    await Promise.all(Array.from({ length: 10_000 }, () => caller.publishAsync(CHARTDATA, "{}", { qos: 1 })));
    await pause(5000);
    const price = arrivals.get("tibber_prices/homes/home_0/current_interval_price") ?? 0;
    if (price < at("14:15")) throw new Error("The quarter-hour's states did not come");
    report(
      "Last state after a boundary within 10,000 requests",
      Math.max(...arrivals.values()) - at("14:15"),
      "ms",
      1000,
    );
    report("  CPU for the flood", cpuMs(addOn.pid()) - before, "ms");
    await pause(3 * SETTLE_MS);
    report("  peak resident memory", residentMiB(addOn.pid(), "VmHWM"), "MiB");
    report("  resident memory a minute later", residentMiB(addOn.pid()), "MiB");
  });
