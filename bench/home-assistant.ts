import { setTimeout as pause } from "node:timers/promises";
import { startStandInTibber } from "../src/cli/demo/stand-in-tibber.ts";
import { MINUTE_MS } from "../src/core/time/time.ts";
import { at } from "../test/support/homes.ts";
import { startAddOn } from "../test/system/support/add-on.ts";
import { startHomeAssistant } from "../test/system/support/home-assistant/launcher.ts";
import { startMosquitto } from "../test/system/support/mosquitto.ts";
import { lacks, PARTS, STACK } from "../test/system/support/parts.ts";
import { cpuMs, report } from "./measure.ts";
import { homesNamed } from "./subject.ts";

/** What Home Assistant itself spends on our messages, with default entities and its recorder on. Takes six minutes. */
export async function homeAssistant(): Promise<void> {
  if (lacks(...STACK)) return;
  // A fixed offset: a settable clock would have Home Assistant read a file on every look at the time.
  const shiftSeconds = Math.round((at("14:11:30") - Date.now()) / 1000);
  const now = () => Date.now() + shiftSeconds * 1000;
  const env = {
    LD_PRELOAD: PARTS.faketime.path,
    FAKETIME: `${shiftSeconds < 0 ? "" : "+"}${shiftSeconds}`,
    FAKETIME_DONT_FAKE_MONOTONIC: "1",
    FAKETIME_FORCE_MONOTONIC_FIX: "0",
  };
  const broker = await startMosquitto();
  const tibber = await startStandInTibber({ now, accounts: [{ token: "token", homes: homesNamed(1) }] });
  const core = await startHomeAssistant({ broker, clock: { env } });
  const addOn = startAddOn({
    options: { access_token: "token", mqtt: { url: broker.url } },
    env: { TIBBER_API_URL: tibber.url },
    clock: { env },
  });

  const minuteAround = async (time: string) => {
    await pause(at(time) - MINUTE_MS / 2 - now());
    const before = cpuMs(core.pid());
    await pause(at(time) + MINUTE_MS / 2 - now());
    return cpuMs(core.pid()) - before;
  };
  report("Home Assistant's CPU in an ordinary minute", await minuteAround("14:14"), "ms");
  report("Home Assistant's CPU in the minute of a quarter-hour", await minuteAround("14:15"), "ms");
  const entities = await core.entities();
  if (!entities["sensor.home_0_current_electricity_price"]?.attributes.timestamp.includes("14:15"))
    throw new Error("No update arrived");
  await addOn.close();
  report("Home Assistant's CPU in a minute without the add-on", await minuteAround("14:17"), "ms");
  await core.close();
  await Promise.all([broker.close(), tibber.close()]);
}
