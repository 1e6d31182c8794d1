import type { Service } from "../../app/service.ts";
import { pause } from "../../base/clock.ts";
import { SECOND_MS } from "../../core/time/time.ts";
import type { ScheduleAutomations } from "../../home-assistant/automations/automations.ts";
import { type AskedSchedule, clear, command } from "./asked.ts";
import type { ScheduleRemoval } from "./model.ts";

const STOP_WAIT_MS = 15 * SECOND_MS;
const LOOK_AGAIN_MS = SECOND_MS / 2;

async function turnsOff({ scheduler }: Service, automations: ScheduleAutomations, device: string): Promise<boolean> {
  const giveUpAt = scheduler.elapsed() + STOP_WAIT_MS;
  for (;;) {
    if ((await automations.stateOf(device)) === "off") return true;
    if (scheduler.elapsed() >= giveUpAt) return false;
    await pause(scheduler, LOOK_AGAIN_MS);
  }
}

/**
 * A run is ended first, while there is still an automation to switch the device off. The schedule goes last, so that
 * whatever fails on the way, it is still listed, keeps its runs and can be removed again. Throws a `LinkError`.
 */
export async function removeWithAutomation(
  service: Service,
  automations: ScheduleAutomations,
  asked: AskedSchedule,
): Promise<ScheduleRemoval> {
  const { home, schedule } = asked;
  const reference = { homeId: home.id, key: schedule.key };
  const { role, switches } = await automations.lookUp(reference);
  const { on: running, setup } = home.schedules.schedules.find(({ key }) => key === schedule.key) ?? {};
  // The row may have been edited since the automation was written.
  const device = running && role === "device" ? switches[0] : undefined;
  if (device) command(service, asked, "enable", false);
  try {
    const leftOn = device && !(await turnsOff(service, automations, device)) ? device : null;
    const { state } = await automations.remove(reference);
    await clear(service, asked);
    return { automation: state, leftOn };
  } catch (error) {
    // To enable a row on demand would order another job. The page says that it is off.
    if (device && setup?.enabled && !setup.row.on_demand) command(service, asked, "enable", true);
    throw error;
  }
}
