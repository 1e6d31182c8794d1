import { type Entity, entityId, type UnitKind } from "../api/entities/entity.ts";
import { GRACE_MS, priceUnitOf } from "../api/entities/state.ts";
import { VERSION } from "../base/version.ts";
import { QUARTER_MS, SECOND_MS } from "../core/time/time.ts";
import type { HomeView } from "../home/view.ts";
import { uniqueIdOf } from "../home-assistant/registry.ts";
import { deviceId, pictureKey, type Topics } from "./topics.ts";

/** A retained state from before a power cut is past its `valid_until`, and so switches nothing. */
const AVAILABILITY_TEMPLATE =
  "{{ 'online' if value_json.available and as_datetime(value_json.valid_until) > now() else 'offline' }}";

const CLASSES: Partial<Record<UnitKind, Readonly<Record<string, string | number>>>> = {
  timestamp: { device_class: "timestamp" },
  minutes: { device_class: "duration", unit_of_measurement: "min", suggested_display_precision: 0 },
  percent: { unit_of_measurement: "%", suggested_display_precision: 0 },
  area: { unit_of_measurement: "m²" },
  current: { device_class: "current", unit_of_measurement: "A", suggested_display_precision: 0 },
  energy: { device_class: "energy", unit_of_measurement: "kWh", suggested_display_precision: 0 },
};

function sensorFields(entity: Entity, view: HomeView) {
  if (entity.kind === "enum") return { device_class: "enum", options: Object.keys(entity.labels?.en ?? {}) };
  if (entity.kind === "money" || entity.kind === "expected_money") {
    return {
      device_class: "monetary",
      // What is expected adds up to nothing.
      state_class: entity.kind === "money" ? "total" : undefined,
      unit_of_measurement: view.unit.code,
      suggested_display_precision: 2,
    };
  }
  if (entity.kind !== "price" && entity.kind !== "price_major") return CLASSES[entity.kind];
  const { label, decimals } = priceUnitOf(entity, view);
  return { unit_of_measurement: label, suggested_display_precision: entity.precise ? decimals : decimals / 2 };
}

function platformFields(entity: Entity, view: HomeView, topics: Topics) {
  const command_topic = topics.command(view.slug, entity.key);
  switch (entity.platform) {
    case "sensor":
      return { ...sensorFields(entity, view), ...(entity.measurement && { state_class: "measurement" }) };
    case "binary_sensor":
      return { device_class: entity.deviceClass };
    case "switch":
    case "time":
      return { command_topic };
    case "image":
      return {
        image_topic: topics.state(view.slug, pictureKey(entity.key)),
        content_type: "image/svg+xml",
        state_topic: undefined,
        value_template: undefined,
      };
    case "number": {
      const { unit_of_measurement, device_class } = CLASSES[entity.kind] ?? {};
      return { command_topic, mode: "slider", ...entity.range?.(view), unit_of_measurement, device_class };
    }
  }
}

function deviceOf({ device }: Entity, { id, name, source }: HomeView) {
  const [home, manufacturer] = [deviceId(id), "Tibber Prices"];
  if (!device) return { identifiers: [home], name, manufacturer, model: source.deviceModel };
  const identifiers = [`${home}_${device.key}`];
  return { identifiers, name: `${name} ${device.name}`, manufacturer, model: "Schedule", via_device: home };
}

/** An entity's discovery message. Fields that are undefined drop out of the JSON. */
export function discoveryOf(entity: Entity, icon: string | undefined, view: HomeView, topics: Topics) {
  const topic = topics.state(view.slug, entity.key);
  return {
    name: entity.text(view.language).name,
    unique_id: uniqueIdOf(view.id, entity.key),
    default_entity_id: entityId(entity, view.slug),
    icon: icon && `mdi:${icon}`,
    device: deviceOf(entity, view),
    origin: { name: "Tibber Prices", sw_version: VERSION },
    state_topic: topic,
    value_template: "{{ value_json.state }}",
    json_attributes_topic: topic,
    // Unlike `tojson`, `to_json` keeps the attributes in order.
    json_attributes_template: "{{ value_json.attributes | to_json }}",
    availability_mode: "all",
    availability: [{ topic: topics.status }, { topic, value_template: AVAILABILITY_TEMPLATE }],
    enabled_by_default: !entity.disabled,
    entity_category: entity.category,
    expire_after: entity.watchdog ? (QUARTER_MS + GRACE_MS) / SECOND_MS : undefined,
    ...platformFields(entity, view, topics),
  };
}
