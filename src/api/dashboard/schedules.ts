import type { Language } from "../../base/language.ts";
import { roleKey } from "../../home/schedules/controls.ts";
import type { Schedule } from "../../home/schedules/schedule.ts";
import { type Card, columns, type Find, heading, isIn, isNotIn, isPresent, section, tile } from "./cards.ts";
import { DASHBOARD_WORDS } from "./dashboard.texts.ts";

const TOGGLE = { vertical: true, tap_action: { action: "toggle" }, ...columns(4) };

/** Those that a schedule does not have are left out. */
const CONTROLS: Readonly<Record<string, Card>> = {
  enable: { ...TOGGLE, color: "blue" },
  skip: { ...TOGGLE, color: "amber" },
  boost: { ...TOGGLE, color: "deep-orange" },
  minutes: { color: "blue-grey" },
  target: { color: "blue-grey" },
  finish_by: { color: "blue-grey" },
};

/** The tile's name and colour tell whether the schedule is running. */
function planTiles(plan: string, running: string | undefined, language: Language): Card[] {
  const words = DASHBOARD_WORDS[language];
  const waiting = { color: "blue", ...columns("full") };
  if (!running) return [tile(plan, words.plan, waiting)];
  return [
    tile(plan, words.plan, waiting, isNotIn(running, ["on"])),
    tile(plan, words.running, { ...waiting, color: "green", icon: "mdi:play-circle" }, isIn(running, ["on"])),
  ];
}

/** A schedule's plan and controls. It goes from sight with its entities, and is undefined if none can be shown. */
export function scheduleSection({ key, name }: Schedule, find: Find, language: Language): Card | undefined {
  const [plan, saved] = [find(roleKey("plan", key)), find(roleKey("saved", key))];
  const controls = Object.entries(CONTROLS).flatMap(([role, look]) => {
    const entity = find(roleKey(role, key));
    return entity ? { entity, look } : [];
  });
  const witness = plan ?? controls[0]?.entity;
  if (!witness) return undefined;
  const badges = saved && [
    {
      type: "entity",
      entity: saved.id,
      name: saved.text(language).name,
      state_content: ["name", "state"],
      tap_action: { action: "more-info" },
      visibility: [isPresent(saved.id)],
    },
  ];
  return section(
    [
      heading(name, badges && { badges }),
      ...(plan ? planTiles(plan.id, find(key)?.id, language) : []),
      ...controls.map(({ entity, look }) => tile(entity.id, entity.text(language).name, look)),
    ],
    { visibility: [isPresent(witness.id)] },
  );
}
