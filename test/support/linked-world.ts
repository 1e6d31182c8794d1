import { onTestFinished } from "vitest";
import { startPlayedHomeAssistant } from "./home-assistant.ts";
import { startWorld } from "./service.ts";
import { startSupervisor } from "./supervisor.ts";

/**
 * `startWorld` with a played Home Assistant as `world.homeAssistant`, reached `through` the "options" or the
 * "supervisor". `entities` are there from the start, as `{ id: state }` or `{ id: [state, unit] }`. `world.sync()`
 * resolves once the service has received what was sent, and has done what follows from it.
 */
export async function startLinkedWorld({ through = "options", entities = {}, config, start = true, ...setup } = {}) {
  const homeAssistant = await startPlayedHomeAssistant({ now: () => world.clock.now(), config });
  const supervisor = through === "supervisor" ? await startSupervisor({ homeAssistant }) : undefined;
  onTestFinished(() => Promise.all([homeAssistant.close(), supervisor?.close()]));
  const world = await startWorld({
    ...setup,
    options: { ...(!supervisor && homeAssistant.options), ...setup.options },
    environment: { ...supervisor?.env, ...setup.environment },
    start: false,
  });
  for (const [id, state] of Object.entries(entities)) homeAssistant.set(id, ...[state].flat());
  if (start) await world.start();
  return Object.assign(world, { homeAssistant, supervisor, sync: () => homeAssistant.received().then(world.settle) });
}

/** Has the link watch these entities from now on, as if schedules named them. */
export function watchAlso({ service }, ids) {
  for (const { schedules } of service.homes.homes)
    Object.defineProperty(schedules, "entityIds", { value: ids, configurable: true });
  service.link.watch(ids);
}
