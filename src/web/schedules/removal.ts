import type { Service } from "../../app/service.ts";
import { pause } from "../../base/clock.ts";
import { SECOND_MS } from "../../core/time/time.ts";
import { isOnIn } from "../../home/schedules/readings.ts";
import type { ScheduleAutomations } from "../../home-assistant/automations/automations.ts";
import { type AskedSchedule, clear, command } from "./asked.ts";
import type { ScheduleRemoval } from "./model.ts";

const STOP_WAIT_MS = 15 * SECOND_MS;
const LOOK_AGAIN_MS = SECOND_MS / 4;

async function turnsOff({ link, scheduler }: Service, device: string): Promise<boolean> {
  const giveUpAt = scheduler.elapsed() + STOP_WAIT_MS;
  for (;;) {
    const seen = link.states.get(device);
    if (typeof seen === "object" && isOnIn(seen) === false) return true;
    if (scheduler.elapsed() >= giveUpAt) return false;
    await pause(scheduler, LOOK_AGAIN_MS);
  }
}

/**
 * A run is ended first, while there is still an automation to switch the device off. The schedule goes last, so that
 * whatever fails on the way, it is still listed and can be removed again. Throws a `LinkError`.
 */
export async function removeWithAutomation(
  service: Service,
  automations: ScheduleAutomations,
  asked: AskedSchedule,
): Promise<ScheduleRemoval> {
  const { home, schedule } = asked;
  const reference = { homeId: home.id, key: schedule.key };
  await automations.lookUp(reference);
  const running = home.schedules.schedules.some(({ key, on }) => key === schedule.key && on);
  const device = running ? schedule.setup?.row.device : undefined;
  if (device) command(service, asked, "enable", false);
  const leftOn = device && !(await turnsOff(service, device)) ? device : null;
  const { state } = await automations.remove(reference);
  await clear(service, asked);
  return { automation: state, leftOn };
}
