import { ALWAYS_THERE } from "../../src/core/schedules/audience.ts";
import { formatClock } from "../../src/core/time/calendar.ts";
import { MINUTE_MS } from "../../src/core/time/time.ts";
import { Home } from "../../src/home/home.ts";
import { parseOptions } from "../../src/inputs/options/options.ts";
import { TIBBER } from "../../src/inputs/sources/tibber/info.ts";
import { at, BERLIN } from "./homes.ts";

/** Keeps text, as a data folder does, so that a restart sees only what was saved and passes its schema. */
function textStore() {
  const texts = new Map();
  const store = {
    writes: 0,
    faults: [],
    flush() {},
    open(name, schema, initial) {
      const stored = {
        value: texts.has(name) ? schema.parse(JSON.parse(texts.get(name))) : initial,
        save(value) {
          const text = JSON.stringify(value);
          if (text !== JSON.stringify(stored.value)) store.writes++;
          texts.set(name, text);
          stored.value = value;
        },
      };
      return stored;
    },
  };
  return store;
}

const clockSpan = ({ start, end }) => `${formatClock(start, BERLIN)}-${formatClock(end, BERLIN)}`;

/** A home that a test can restart, edit and hand new prices (`feed.prices`) or cut off (`audience`). Each call gives the time. */
export function scheduledHome({
  schedules = [],
  prices = [],
  timeZone = BERLIN,
  openStore,
  replayed,
  states,
  solar,
  ...options
}) {
  const feed = { source: TIBBER, prices, currency: "EUR", credit: null, status: () => ({ failingSince: null }) };
  const store = textStore();
  let { settings } = parseOptions({ ...options, schedules });
  let home;

  const service = {
    feed,
    store,
    audience: { ...ALWAYS_THERE },
    home(time) {
      const profile = { name: "Flat", timeZone };
      const parts = { id: "flat", slug: "flat", profile, settings, feed, replayed, states, solar };
      const audience = () => service.audience;
      home ??= new Home({ ...parts, store: openStore?.() ?? store, language: () => "en", audience }, at(time));
      return home;
    },
    /** Advances the home, as a cycle does, and gives its view. */
    view(time) {
      service.home(time).advance(at(time));
      return home.view(at(time));
    },
    /** The first schedule, with its runs as text. */
    at(time) {
      const [schedule] = service.view(time).schedules;
      return { ...schedule, runs: schedule.runs.map(clockSpan) };
    },
    restart(editedSchedules) {
      if (editedSchedules) ({ settings } = parseOptions({ ...options, schedules: editedSchedules }));
      home = undefined;
    },
    /** Lets each minute pass, and tells when the first schedule was published as on. */
    live(from, to) {
      const runs = [];
      for (let time = at(from); time < at(to); time += MINUTE_MS) {
        if (!service.view(time).schedules[0].on || !service.audience.connected) continue;
        if (runs.at(-1)?.end !== time) runs.push({ start: time });
        runs.at(-1).end = time + MINUTE_MS;
      }
      return runs.map(clockSpan);
    },
  };
  return service;
}
