// Whether a schedule's automation does what the schedule needs.
import type { FoundAutomation } from "../../../../home-assistant/automations/model.ts";
import type { ShownSchedule } from "../../../schedules/model.ts";
import { AUTOMATING_WORDS } from "./automation.texts.ts";
import { candidateOf, type Desk, entityName } from "./context.ts";

/** It is missing, or it is ours and works something else than the schedule names. */
export function needsWriting(
  { state, role, switches, lostSensor }: FoundAutomation,
  { setup }: ShownSchedule,
): boolean {
  if (!setup?.role || state === "edited") return false;
  return lostSensor !== null || role !== setup.role || (role === "device" && switches[0] !== setup.row.device);
}

export function automationVerdict(found: FoundAutomation, schedule: ShownSchedule, desk: Desk) {
  const words = AUTOMATING_WORDS[desk.scene.language];
  const { state, role, switches, loaded, enabled } = found;
  const names = switches.map((id) => entityName(desk, id)).join(", ");
  const lost = state === "ours" && switches.find((id) => !candidateOf(desk.household.candidates, id));
  const amiss = (text: string) => ({ tone: "expensive", text });
  if (state === "absent") return schedule.setup?.role ? amiss(words.absent) : { tone: "waiting", text: words.noDevice };
  if (!loaded) return amiss(words.notLoaded);
  if (!enabled) return amiss(words.turnedOff);
  if (found.lostSensor) return amiss(words.lost(found.lostSensor));
  if (state === "edited") return { tone: "good", text: words.edited };
  if (needsWriting(found, schedule)) return amiss(words.outdated(names));
  return lost ? amiss(words.lost(lost)) : { tone: "good", text: words.works[role ?? "device"](names) };
}
