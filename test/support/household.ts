import { formatClock } from "../../src/core/time/calendar.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { at, BERLIN } from "./homes.ts";
import { scheduledHome } from "./scheduled-home.ts";

/** Monday 2026-01-12 from noon on, and Tuesday before that. */
export const night = (time) =>
  typeof time === "string" && /^(0\d|1[01]):/.test(time) ? at(`2026-01-13T${time}`) : at(time);

/**
 * A home whose schedules see entities that the test sets. A schedule's `device` follows its changes, as the blueprint
 * has it, unless it is `deaf` or away. `each` is called once a minute with the names of the schedules whose device was on.
 */
export function household({ entities = {}, start = "12:00", each = () => {}, ...setup }) {
  let now = night(start);
  const known = new Map();
  const followed = new Map();
  const ran = new Map();
  const states = { get: (id) => house.link ?? known.get(id) ?? "missing" };
  const service = scheduledHome({ ...setup, states });

  const isOn = ({ setup: { row } = {}, on }) => (row?.device ? known.get(row.device)?.state === "on" : on);

  function step() {
    const view = service.view(now);
    for (const { key, on, setup: { row } = {} } of view.schedules) {
      const isThere = ["on", "off"].includes(known.get(row?.device)?.state);
      if (!isThere) followed.delete(key);
      else if (followed.get(key) !== on) {
        if (!house.deaf) house.set(row.device, on ? "on" : "off");
        followed.set(key, on);
      }
    }
    return view;
  }

  const house = Object.assign(service, {
    /** What every entity is answered with instead, such as "down". */
    link: undefined,
    deaf: false,
    set(id, value, unit = known.get(id)?.unit ?? null) {
      const state = String(value);
      known.set(id, { state, unit, since: known.get(id)?.state === state ? known.get(id).since : now });
    },
    /** Lets the minutes before `time` pass, and gives the first schedule at that time. */
    until(time) {
      for (; now < night(time); ) {
        const active = step().schedules.filter(isOn);
        for (const { name } of active) {
          const runs = ran.get(name) ?? [];
          if (runs.at(-1)?.end !== now) runs.push({ start: now });
          runs.at(-1).end = now + MINUTE_MS;
          ran.set(name, runs);
        }
        now += MINUTE_MS;
        each(
          active.map(({ name }) => name),
          house,
        );
      }
      return step().schedules[0];
    },
    /** The time passes with the add-on stopped. */
    downUntil(time) {
      now = night(time);
      service.restart();
    },
    setClock(time) {
      now = night(time);
    },
    command(entityKey, value) {
      step();
      const { schedules } = service.home(now);
      const { key, role } = schedules.controlOf(entityKey);
      try {
        schedules.command(key, role, value, now);
      } finally {
        step();
      }
    },
    /** When a schedule's device was on, as text. */
    ran: (name) =>
      (ran.get(name ?? [...ran.keys()][0]) ?? []).map(
        ({ start, end }) => `${formatClock(start, BERLIN)}-${formatClock(end, BERLIN)}`,
      ),
    notices: () => step().notices.filter(({ row }) => row),
    now: () => now,
    current: step,
  });
  for (const [id, state] of Object.entries(entities)) house.set(id, ...[state].flat());
  return house;
}

/** Three days from Monday's midnight: 0.30, but 0.10 from 02:00 to 04:00 and 0.20 from then to 06:00. */
export const nightPrices = () =>
  Array.from({ length: 288 }, (_, index) => {
    const hour = Math.floor((index % 96) / 4);
    const start = at("00:00") + index * 15 * MINUTE_MS;
    const total = hour >= 2 && hour < 4 ? 0.1 : hour >= 4 && hour < 6 ? 0.2 : 0.3;
    return { start, end: start + 15 * MINUTE_MS, total, energy: null, tax: null, level: null };
  });
