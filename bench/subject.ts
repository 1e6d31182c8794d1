import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { startStandInTibber } from "../src/cli/demo/stand-in-tibber.ts";
import { at } from "../test/support/homes.ts";
import { freePort } from "../test/support/ports.ts";
import { startAddOn } from "../test/system/support/add-on.ts";
import { startMosquitto } from "../test/system/support/mosquitto.ts";
import { makeFolder, removeFolder } from "../test/system/support/processes.ts";
import { cpuMs } from "./measure.ts";

const TOKEN = "token-of-the-benchmark";
/** Long enough for the service to see the new time, which it looks for every five seconds after a start or a jump, and come to rest. */
const RUN_UP_MS = 8000;

export const homesNamed = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ id: `home-${index}`, name: `Home ${index}` }));

/** The built bundle as a process, with Mosquitto and a stand-in Tibber, on an afternoon when tomorrow is known. */
export async function startSubject({ homes = 1, now = "14:05", options = {} } = {}) {
  const folder = makeFolder("bench");
  const shiftFile = join(folder, "shift");
  let shift = 0;
  const setClock = (time: number) => {
    shift = time - Date.now();
    writeFileSync(shiftFile, String(shift));
  };
  const clockNow = () => Date.now() + shift;
  setClock(at(now));

  const broker = await startMosquitto();
  const tibber = await startStandInTibber({ now: clockNow, accounts: [{ token: TOKEN, homes: homesNamed(homes) }] });
  const [watcher, caller] = [await broker.connect(), await broker.connect()];
  caller.stream.setNoDelay(true);
  /** When each state topic last got a message. */
  const arrivals = new Map<string, number>();
  await watcher
    .on("message", (topic: string) => arrivals.set(topic, clockNow()))
    .subscribeAsync("tibber_prices/homes/+/+");
  await caller.subscribeAsync(["tibber_prices/response/+", "echo/response"]);

  const port = await freePort();
  const startedAt = clockNow();
  const addOn = startAddOn({
    options: { access_token: TOKEN, mqtt: { url: broker.url }, web: { port }, ...options },
    env: {
      TIBBER_API_URL: tibber.url,
      BENCH_SHIFT_FILE: shiftFile,
      NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, "shifted-clock.cjs"))}`,
    },
  });

  /** The time from `since` until the last entity's state had arrived. */
  async function published(since: number): Promise<number> {
    const fresh = (key: string) =>
      [...arrivals].filter(([topic, time]) => topic.endsWith(key) && time >= since).length === homes;
    await addOn.until(
      "all states are sent",
      () => fresh("/current_interval_price") && Math.max(...arrivals.values()) < clockNow() - 700,
    );
    return Math.max(...arrivals.values()) - since;
  }

  function jumpTo(time: number): void {
    setClock(time);
    process.kill(addOn.pid(), "SIGUSR2");
  }

  /** Publishes to `topic` and resolves with the next reply. */
  function roundTrip(topic: string, payload: string): Promise<Buffer> {
    return new Promise((resolve) => {
      caller.once("message", (_topic: string, answer: Buffer) => resolve(answer));
      caller.publish(topic, payload, { qos: 1 });
    });
  }

  return {
    addOn,
    tibber,
    roundTrip,
    broker,
    caller,
    watcher,
    arrivals,
    now: clockNow,
    pageUrl: `http://127.0.0.1:${port}`,
    startMs: await published(startedAt),

    async restartMs() {
      await addOn.stop();
      const since = clockNow();
      addOn.start();
      return published(since);
    },

    /** Sets the clock, and has the service look at it by sending requests until that time's price is out. */
    async stepTo(time: number) {
      jumpTo(time);
      while ((arrivals.get("tibber_prices/homes/home_0/current_interval_price") ?? 0) < time) {
        await roundTrip("tibber_prices/request/wake_up", "");
        await pause(5);
      }
    },

    /** Sets the clock, and has the service look at it once. */
    async tick(time: number) {
      jumpTo(time);
      await pause(2);
      await roundTrip("tibber_prices/request/wake_up", "");
      await pause(10);
    },

    /** Sets the clock to shortly before `time` and waits until it is `leadMs` away. */
    async approach(time: string, leadMs: number) {
      jumpTo(at(time) - RUN_UP_MS);
      await pause(RUN_UP_MS - leadMs);
    },

    /** The CPU time spent on the update at `time`, and how long after it the last state arrived. */
    async cross(time: string) {
      await this.approach(time, 300);
      const before = cpuMs(addOn.pid());
      await pause(400);
      const delayMs = await published(at(time));
      return { cpuMs: cpuMs(addOn.pid()) - before, delayMs };
    },

    async close() {
      await addOn.close();
      await Promise.all([broker.close(), tibber.close()]);
      removeFolder(folder);
    },
  };
}

export type Subject = Awaited<ReturnType<typeof startSubject>>;

export async function withSubject<T>(
  setup: Parameters<typeof startSubject>[0],
  use: (subject: Subject) => Promise<T>,
): Promise<T> {
  const subject = await startSubject(setup);
  return use(subject).finally(() => subject.close());
}
