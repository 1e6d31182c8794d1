import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { validUntil } from "../src/api/entities/state.ts";
import { startStandInTibber } from "../src/cli/demo/stand-in-tibber.ts";
import { MINUTE_MS, QUARTER_MS } from "../src/core/time/time.ts";
import { at, BERLIN } from "../test/support/homes.ts";
import { freePort } from "../test/support/ports.ts";
import { startSupervisor } from "../test/support/supervisor.ts";
import { startAddOn } from "../test/system/support/add-on.ts";
import { startHomeAssistant } from "../test/system/support/home-assistant/launcher.ts";
import { startMosquitto } from "../test/system/support/mosquitto.ts";
import { lacks, PARTS, STACK } from "../test/system/support/parts.ts";
import { cpuMs, report } from "./measure.ts";
import { MEASURED_DAY, measuredHome } from "./measured-home.ts";

const FROM = at(`${MEASURED_DAY}T14:10:30`);
/** For the starts, and for the work that follows a start to end. */
const RUN_UP_MS = 4 * MINUTE_MS;

/**
 * CPU time over the same 15 minutes in five Home Assistants with their recorders: one beside an add-on with full
 * attributes, one beside a lean one, and three idle, since those differ among themselves. Takes 19 minutes.
 */
export async function homeAssistant(): Promise<void> {
  if (lacks(...STACK)) return;
  // A fixed offset: a settable clock would have each process read a file on every look at the time.
  const shiftSeconds = Math.round((FROM - RUN_UP_MS - Date.now()) / 1000);
  const now = () => Date.now() + shiftSeconds * 1000;
  const env = {
    LD_PRELOAD: PARTS.faketime.path,
    FAKETIME: `${shiftSeconds < 0 ? "" : "+"}${shiftSeconds}`,
    FAKETIME_DONT_FAKE_MONOTONIC: "1",
    FAKETIME_FORCE_MONOTONIC_FIX: "0",
  };
  const tibber = await startStandInTibber({ now, accounts: [{ token: "token", homes: [measuredHome()] }] });

  /** As under the Supervisor: linked, with its page and its heartbeat. */
  async function startHouse(attributes?: "full" | "lean") {
    const broker = await startMosquitto();
    const core = await startHomeAssistant({ broker, clock: { env }, brisk: false });
    const supervisor = await startSupervisor({ broker, homeAssistant: core });
    const addOn =
      attributes &&
      startAddOn({
        options: { access_token: "token", display: { attributes }, web: { port: await freePort() } },
        env: { TIBBER_API_URL: tibber.url, HEARTBEAT_FILE: join(core.folder, "heartbeat"), ...supervisor.env },
        clock: { env },
      });
    return {
      cpu: () => ({ core: cpuMs(core.pid()), addOn: addOn ? cpuMs(addOn.pid()) : 0 }),
      async check() {
        const topics = await broker.watch("tibber_prices/homes/flat/current_interval_price");
        await pause(500);
        const { state, valid_until } = JSON.parse([...topics.values()][0]);
        const shown = Number(await core.state("sensor.flat_current_electricity_price"));
        if (shown !== state || valid_until !== validUntil(now(), BERLIN)) throw new Error("No update arrived");
      },
      async close() {
        for (const part of [addOn, supervisor, core, broker]) await part?.close();
      },
    };
  }

  const houses = await Promise.all((["full", "lean", undefined, undefined, undefined] as const).map(startHouse));
  await pause(FROM - now());
  const before = houses.map((house) => house.cpu());
  await pause(FROM + QUARTER_MS - now());
  const [full, lean, ...others] = houses
    .map((house) => house.cpu())
    .map(({ core, addOn }, index) => ({ core: core - before[index].core, addOn: addOn - before[index].addOn }));
  for (const house of houses.slice(0, 2)) await house.check();

  const idle = report(
    "Home Assistant's CPU in 15 idle minutes",
    others.map(({ core }) => core),
    "ms",
  );
  for (const [name, { core, addOn }] of Object.entries({ full, lean })) {
    report(`${name}: the add-on's CPU in 15 minutes`, addOn, "ms", 100);
    report(`${name}: Home Assistant's above idle`, core - idle, "ms");
    report(`${name}: both`, addOn + core - idle, "ms", name === "lean" ? 300 : undefined);
  }
  await Promise.all([...houses, tibber].map((part) => part.close()));
}
