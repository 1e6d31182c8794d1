import { onTestFinished } from "vitest";
import { BLUEPRINTS } from "../../src/home-assistant/automations/config.ts";
import { uniqueIdOf } from "../../src/home-assistant/registry.ts";
import { startPlayedHomeAssistant } from "../support/home-assistant.ts";
import { FLAT } from "../support/service.ts";
import { startSupervisedSite } from "./support.ts";

export const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };
export const CAR = {
  name: "Car",
  to: "07:00",
  mode: "split",
  device: "switch.wallbox",
  only_while: "binary_sensor.plug",
  level_sensor: "sensor.battery",
  target_level: 80,
  capacity_kwh: 60,
  power_kw: 11,
};

const ENTITIES = {
  "switch.boiler": ["Water heater", "off"],
  "switch.wallbox": ["Wallbox", "off"],
  "binary_sensor.plug": ["Car cable", "off"],
  "sensor.battery": ["Car battery", "47", "%"],
  "sensor.meter": ["Heater energy", "12", "kWh"],
  "button.dishes": ["Dishwasher start", "unknown"],
};

const user = (id, group) => ({ id, is_owner: false, is_active: true, group_ids: [group] });

/**
 * An add-on's site beside a played Home Assistant with some devices, the users `admin` and `resident`, and
 * `site.automations` for its automations.yaml. `entities` adds to them, as `{ id: [name, state, unit] }`. Requests for
 * which `site.fails({ method, path })` holds are answered with 500.
 */
export async function startHousehold({ entities, ...setup } = {}) {
  const homeAssistant = await startPlayedHomeAssistant({ now: () => 0 });
  onTestFinished(() => homeAssistant.close());
  const all = Object.entries({ ...ENTITIES, ...entities });
  for (const [id, [, state, unit]] of all) homeAssistant.set(id, state, unit);
  const registered = (domain, platform) => (key) => ({
    entity_id: `${domain}.flat_${key}`,
    platform,
    unique_id: uniqueIdOf(FLAT.id, key),
  });
  const keys = ["schedule_boiler", "schedule_car", "schedule_dishwasher"];
  Object.assign(homeAssistant.answers, {
    "config/auth/list": [user("admin", "system-admin"), user("resident", "system-users")],
    "config/entity_registry/list": [
      ...keys.map(registered("binary_sensor", "mqtt")),
      ...keys.map(registered("automation", "automation")),
    ],
    "blueprint/list": Object.fromEntries(Object.values(BLUEPRINTS).map((path) => [path, {}])),
    call_service: {},
    get_states: all.map(([entity_id, [friendly_name, state, unit_of_measurement]]) => ({
      entity_id,
      state,
      attributes: { friendly_name, unit_of_measurement },
    })),
  });

  const site = await startSupervisedSite({ now: "14:05", ...setup, supervisor: { homeAssistant } });
  const automations = new Map();
  site.supervisor.intercept = ({ method, path }, passOn) => {
    if (site.fails({ method, path })) return [500, "500: Internal Server Error"];
    if (/\/(states\/automation\.|services\/automation\/)/.test(path)) return [200, { state: "on" }];
    const state = homeAssistant.stateOf(path.split("/states/")[1]);
    if (state) return [200, { state }];
    const [, id] = /\/config\/automation\/config\/(.+)$/.exec(path) ?? [];
    if (!id) return passOn();
    if (method === "GET") return automations.has(id) ? [200, automations.get(id)] : [404, "404: Not Found"];
    if (method === "DELETE") automations.delete(id);
    else automations.set(id, JSON.parse(site.supervisor.requests.findLast((each) => each.path === path).body));
    return [200, {}];
  };

  return Object.assign(site, {
    homeAssistant,
    automations,
    fails: () => false,

    /** A request below `api/schedules` for the flat. With `json` it is a POST. */
    async schedules(path = "", { json, as = "admin", ...query } = {}) {
      const search = new URLSearchParams({ home: "flat", ...query });
      const answer = await site.ask(`api/schedules${path}?${search}`, { json, headers: { "x-remote-user-id": as } });
      await site.world.settle();
      return answer;
    },
    vanish(id) {
      homeAssistant.answers.get_states = homeAssistant.answers.get_states.filter(({ entity_id }) => entity_id !== id);
      homeAssistant.remove(id);
    },
  });
}
