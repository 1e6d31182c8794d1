// The schedule that a request is about, and what every route may do with it.
import type { Service } from "../../app/service.ts";
import type { Home } from "../../home/home.ts";
import { refusalText } from "../../home/notices/devices.texts.ts";
import { RefusedCommand, type Role } from "../../home/schedules/controls.ts";
import type { Schedule } from "../../home/schedules/schedule.ts";
import type { HomeView } from "../../home/view.ts";
import { type PageRequest, Refusal } from "../reply.ts";
import { homeOf, languageOf } from "../routing.ts";
import { FAULT_WORDS } from "./faults.texts.ts";

export interface AskedSchedule {
  readonly home: Home;
  readonly view: HomeView;
  readonly schedule: Schedule;
}

/** In the page's language. */
export const viewFor = (service: Service, request: PageRequest): HomeView => ({
  ...homeOf(service, request).view(service.scheduler.now()),
  language: languageOf(service, request),
});

/** By the `key` in the address. Throws a `Refusal`. */
export function askedSchedule(service: Service, request: PageRequest): AskedSchedule {
  const view = viewFor(service, request);
  const schedule = view.schedules.find(({ key }) => key === request.query.get("key"));
  if (!schedule) throw new Refusal(404, FAULT_WORDS[view.language].gone);
  return { home: homeOf(service, request), view, schedule };
}

/** Throws a `Refusal` for a row of the options. */
export function askedToRemove(service: Service, request: PageRequest): AskedSchedule {
  const asked = askedSchedule(service, request);
  if (asked.schedule.setup?.origin !== "options") return asked;
  throw new Refusal(400, FAULT_WORDS[asked.view.language].ownedByOptions);
}

/** Throws a `Refusal`. */
export function command({ scheduler }: Service, { home, view, schedule }: AskedSchedule, role: Role, value: unknown) {
  const now = scheduler.now();
  home.advance(now);
  try {
    home.schedules.command(schedule.key, role, value, now);
    home.advance(now);
  } catch (error) {
    throw error instanceof RefusedCommand ? new Refusal(400, refusalText(error.fault, view.language)) : error;
  } finally {
    scheduler.wake();
  }
}

export async function clear(service: Service, { home, schedule }: AskedSchedule): Promise<void> {
  await service.call("clear_schedule", { entry_id: home.id, name: schedule.name });
  service.scheduler.wake();
}
