// What ten schedules add that see their devices: four boilers with meters, two cars and four pumps, under one limit.
import { watch } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { MINUTE_MS, QUARTER_MS, SECOND_MS } from "../src/core/time/time.ts";
import { startPlayedHomeAssistant } from "../test/support/home-assistant.ts";
import { at } from "../test/support/homes.ts";
import { cpuMs, report, residentMiB } from "./measure.ts";
import { type Subject, withSubject } from "./subject.ts";

const [START, END] = ["2026-01-12T07:00", "2026-01-13T07:00"];
const SETTLE_MS = 20_000;
const METERED_SECONDS = 120;

const NIGHT = { from: "22:00", to: "07:00" };
const rowsOf = (kind: string, count: number, row: (id: string) => object) =>
  Array.from({ length: count }, (_, index) => `${kind}_${index}`).map((id) => ({
    name: id,
    device: `switch.${id}`,
    ...row(id),
  }));
const ROWS = [
  ...rowsOf("boiler", 4, (id) => ({ ...NIGHT, minutes: 120, power_kw: 2, energy_sensor: `sensor.${id}` })),
  ...rowsOf("car", 2, (id) => ({
    ...NIGHT,
    mode: "split",
    only_while: `binary_sensor.${id}`,
    level_sensor: `sensor.${id}`,
    target_level: 80,
    capacity_kwh: 60,
    power_kw: 7.4,
  })),
  ...rowsOf("pump", 4, () => ({ from: "08:00", to: "20:00", minutes: 240, mode: "split", power_kw: 1 })),
];

/** Devices that follow their schedules. `minutePassed` moves their meters and levels on. */
async function startDevices(now: () => number) {
  const homeAssistant = await startPlayedHomeAssistant({ now });
  const readings = new Map(ROWS.map(({ name }) => [name, 50]));
  const on = new Set<string>();
  const show = (name: string) => {
    const reading = readings.get(name) ?? 0;
    homeAssistant.set(`switch.${name}`, on.has(name) ? "on" : "off");
    homeAssistant.set(`binary_sensor.${name}`, "on");
    if (name.startsWith("car")) homeAssistant.set(`sensor.${name}`, Math.floor(reading), "%");
    else homeAssistant.set(`sensor.${name}`, reading.toFixed(3), "kWh");
  };
  for (const { name } of ROWS) show(name);
  return {
    homeAssistant,
    minutesOn: 0,
    hear(topic: string, payload: Buffer) {
      const name = /schedule_([a-z]+_\d)$/.exec(topic)?.[1];
      if (!name) return;
      if (JSON.parse(payload.toString()).state === "ON") on.add(name);
      else on.delete(name);
      show(name);
    },
    minutePassed() {
      this.minutesOn += on.size;
      for (const name of on) readings.set(name, (readings.get(name) ?? 0) + (name.startsWith("car") ? 0.185 : 2 / 60));
      for (const name of on) show(name);
    },
  };
}

/** The mean CPU time of a quarter-hour, and the memory after a day that is stepped through by the minute. */
async function throughDay(subject: Subject, minutePassed = () => {}) {
  await pause(SETTLE_MS / 2);
  const pid = subject.addOn.pid();
  const before = cpuMs(pid);
  for (let time = at(START) + MINUTE_MS; time <= at(END); time += MINUTE_MS) {
    minutePassed();
    await subject.tick(time);
  }
  const cpu = ((cpuMs(pid) - before) * QUARTER_MS) / (at(END) - at(START));
  await pause(SETTLE_MS);
  return { cpu, resident: residentMiB(pid) };
}

/** In real time, between two quarter-hours and while nothing runs. */
async function busyMeter(subject: Subject, set: (kwh: number) => void): Promise<void> {
  let writes = 0;
  const watcher = watch(subject.addOn.dataFolder, (_, file) => file?.endsWith(".json") && writes++);
  const since = subject.now();
  for (let second = 0; second < METERED_SECONDS; second++) {
    set(100 + second / 1000);
    await pause(SECOND_MS);
  }
  watcher.close();
  const sent = [...subject.arrivals].filter(([topic, time]) => /\/(schedule|plan)_/.test(topic) && time > since);
  report(`A meter that reports each second, for ${METERED_SECONDS} s: writes`, writes, "", 0);
  report("  schedules published anew", sent.length, "", 0);
}

export async function linked(): Promise<void> {
  const plain = await withSubject({ now: START }, (subject) => throughDay(subject));
  let now = () => at(START);
  const devices = await startDevices(() => now());
  const options = { ...devices.homeAssistant.options, schedules: ROWS, scheduling: { max_power_kw: 11 } };
  await withSubject({ now: START, options }, async (subject) => {
    now = subject.now;
    subject.watcher.on("message", devices.hear);
    const ten = await throughDay(subject, () => devices.minutePassed());
    report("Minutes that the ten devices ran in a day", devices.minutesOn, "min");
    report("CPU in a quarter-hour without schedules", plain.cpu, "ms");
    report("  what ten linked schedules add", ten.cpu - plain.cpu, "ms", 20);
    report("Resident memory after a day without schedules", plain.resident, "MiB");
    report("  what ten linked schedules add", ten.resident - plain.resident, "MiB", 5);
    await busyMeter(subject, (kwh) => devices.homeAssistant.set("sensor.boiler_0", kwh.toFixed(3)));
  }).finally(() => devices.homeAssistant.close());
}
