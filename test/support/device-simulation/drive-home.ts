// The add-on as a bare `Home`, which is quick enough for a year. The broker and Home Assistant are only told of.
import { RefusedCommand } from "../../../src/home/schedules/controls.ts";
import { KEPT_DAYS } from "../../../src/inputs/feeds/stored-prices.ts";
import { DataFolder } from "../../../src/inputs/store/data-folder.ts";
import { scheduledHome } from "../scheduled-home.ts";
import { scratchFolder } from "../service.ts";
import { DAY, QUARTER } from "./luck.ts";
import { dueAt, shownOf } from "./shown.ts";

/** A real data folder that gets each file's last version when the process dies, as if it had got them all. */
function lazyFolder(fault) {
  const folder = scratchFolder();
  const writes = new Map();
  return () => {
    for (const write of writes.values()) write();
    writes.clear();
    const store = new DataFolder(folder, { warn: fault });
    const open = (name, ...rest) => {
      const real = store.open(name, ...rest);
      const stored = {
        value: real.value,
        save(value) {
          stored.value = value;
          writes.set(name, () => real.save(value));
        },
      };
      return stored;
    };
    return { faults: [], open };
  };
}

export function driveHome({ prices, timeZone, options, listeners, now, hostNow, fault }) {
  /** As Home Assistant has them, and as the link does. */
  const entities = new Map();
  const linked = new Map();
  let [last, home, sight, changed, skewMs] = [{}, undefined, undefined, true, 0];
  const isLinked = () => !last.link && !last.homeAssistant;
  const states = { get: (id) => (isLinked() ? linked.get(id) : "down") };
  const service = scheduledHome({ ...options, timeZone, states, openStore: lazyFolder(fault) });
  const tell = (topic, payload) => {
    for (const listener of listeners) listener.hear({ topic: `tibber_prices/${topic}`, payload });
  };

  function cycle() {
    home = service.home(hostNow());
    service.audience.connected = !last.broker;
    service.audience.away = last.homeAssistant !== undefined;
    home.advance(hostNow());
    const { schedules } = home.schedules;
    changed = false;
    sight = { ...shownOf(home), heard: !last.broker, linked: isLinked() };
    if (last.broker) return sight;
    service.audience.deliveredAt = hostNow();
    for (const { key, on, startedAt } of schedules) {
      const attributes = { runs: [], started_at: startedAt && new Date(startedAt).toISOString() };
      tell(`homes/flat/${key}`, { state: on ? "ON" : "OFF", available: true, valid_until: "2100-01-01", attributes });
    }
    tell("status", "online");
    return sight;
  }

  return {
    set(id, value, unit = null) {
      const state = String(value);
      if (entities.get(id)?.state === state) return;
      entities.set(id, { state, unit, since: hostNow() });
      linked.set(id, entities.get(id));
      changed = true;
    },
    /** Minutes in which nothing is on, due or different are left out. */
    step({ outages, publishedUntil, isBusy }) {
      const before = last;
      last = { ...outages, publishedUntil };
      const isNew = (key) => last[key] !== before[key];
      if (isNew("publishedUntil")) {
        const from = publishedUntil - (KEPT_DAYS + 1) * DAY;
        service.feed.prices = prices.filter(({ start }) => start >= from && start < publishedUntil);
      }
      // Home Assistant dates all states anew when it starts.
      if (before.homeAssistant && !last.homeAssistant) {
        for (const [id, seen] of entities) entities.set(id, { ...seen, since: hostNow() });
      }
      if (["addOn", "link", "homeAssistant"].some(isNew)) {
        for (const [id, seen] of entities) linked.set(id, { ...seen, since: Math.min(seen.since, hostNow()) });
      }
      if (last.broker && !before.broker) for (const listener of listeners) listener.loseBroker();
      if (last.addOn && isNew("addOn")) {
        service.restart();
        tell("status", "offline");
      }
      if (last.addOn && last.addOn !== "a restart") return { ...shownOf(undefined), heard: false, linked: false };
      changed ||= Object.keys(last).some(isNew) || skewMs !== hostNow() - now();
      skewMs = hostNow() - now();
      return changed || isBusy || hostNow() >= dueAt(home) || now() % QUARTER === 0 ? cycle() : sight;
    },
    command(entityKey, value) {
      cycle();
      const { key, role } = home.schedules.controlOf(entityKey);
      try {
        home.schedules.command(key, role, value, hostNow());
      } catch (error) {
        if (!(error instanceof RefusedCommand) || role !== "boost") throw error;
      }
      return cycle();
    },
  };
}
