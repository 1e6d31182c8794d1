// Sensors and devices that can fail. Each gives its `entity`, the `config` that makes it, and its ways of failing.

/** Merges configurations for one package. */
export function merged(configs) {
  const all = {};
  for (const [domain, content] of configs.flatMap(Object.entries)) {
    all[domain] = Array.isArray(content) ? [...(all[domain] ?? []), ...content] : { ...all[domain], ...content };
  }
  return all;
}

export function failing(domain, id, fields, config = {}) {
  const entity = `${domain}.${id}`;
  const away = `input_boolean.${id}_away`;
  const availability = `{{ not is_state('${away}', 'on') and ${fields.availability ?? true} }}`;
  const template = [{ [domain]: [{ name: id, unique_id: id, ...fields, availability }] }];
  const part = {
    entity,
    config: merged([config, { input_boolean: { [`${id}_away`]: { name: id } }, template }]),
    async leave(house) {
      await house.turn(away, "on");
      await house.becomes(entity, "unavailable");
    },
    back: (house) => house.turn(away, "off"),
    async restart(house) {
      await part.leave(house);
      await part.back(house);
    },
    rename: (house) => house.rename(entity),
  };
  return part;
}

/** Shows what `source` shows, and fails on its own. */
export const mirror = (id, source, config) =>
  failing(
    /^(binary_sensor|input_boolean)\./.test(source) ? "binary_sensor" : "sensor",
    id,
    {
      state: `{{ states('${source}') }}`,
      availability: `has_value('${source}')`,
      attributes: { timestamp: `{{ state_attr('${source}', 'timestamp') }}` },
    },
    config,
  );

/** A car's level in percent. It changes only when a test sets it. */
export function level(id, initial) {
  const entity_id = `input_number.${id}`;
  return {
    ...mirror(id, entity_id, { input_number: { [id]: { min: 0, max: 100, initial } } }),
    set: (house, value) => house.ha.call("input_number.set_value", { entity_id, value }),
  };
}

export const plug = (id) => ({
  ...mirror(id, `input_boolean.${id}`, { input_boolean: { [id]: { name: id } } }),
  set: (house, state) => house.turn(`input_boolean.${id}`, state),
});

/** A switch. Its `relay` is what the device does, in sight or not, and `starts` counts each command to switch on. */
export function device(id) {
  const relay = `input_boolean.${id}`;
  const starts = `counter.${id}`;
  const act = (action, entity_id) => ({ action, target: { entity_id } });
  const fields = {
    state: `{{ is_state('${relay}', 'on') }}`,
    turn_on: [act("counter.increment", starts), act("input_boolean.turn_on", relay)],
    turn_off: [act("input_boolean.turn_off", relay)],
  };
  const part = failing("switch", id, fields, {
    input_boolean: { [id]: { name: id } },
    counter: { [id]: { name: id } },
  });
  return {
    ...part,
    relay,
    starts,
    reconnect: part.restart,
    /** As after a power cut, it comes back off. */
    async restart(house) {
      await part.leave(house);
      await house.turn(relay, "off");
      await part.back(house);
    },
  };
}

/** A switch that loses each command while its toggle `deaf` is on. `commands` counts all that were sent. */
export function lossyDevice(id) {
  const [relay, deaf, commands] = [`input_boolean.${id}`, `input_boolean.${id}_deaf`, `counter.${id}`];
  const command = (state) => [
    { action: "counter.increment", target: { entity_id: commands } },
    { condition: "state", entity_id: deaf, state: "off" },
    { action: `input_boolean.turn_${state}`, target: { entity_id: relay } },
  ];
  const fields = { state: `{{ is_state('${relay}', 'on') }}`, turn_on: command("on"), turn_off: command("off") };
  const part = failing("switch", id, fields, {
    input_boolean: { [id]: { name: id }, [`${id}_deaf`]: { name: id } },
    counter: { [id]: { name: id } },
  });
  return { ...part, relay, deaf, commands };
}

/** One that is there whatever the broker does. */
export const thermostat = (id) => ({
  entity: `climate.${id}`,
  config: {
    input_boolean: { [`${id}_heater`]: { name: id } },
    climate: [
      {
        platform: "generic_thermostat",
        name: id,
        heater: `input_boolean.${id}_heater`,
        target_sensor: "sensor.room",
        initial_hvac_mode: "heat",
      },
    ],
  },
  temperature: (entities) => entities[`climate.${id}`].attributes.temperature,
  setByHand: (house, temperature) =>
    house.ha.call("climate.set_temperature", { entity_id: `climate.${id}`, temperature }),
});

/** One that can fail. What it is set to is retained on the broker, where a sensor reads it. */
export function radioThermostat(id) {
  const entity = `climate.${id}`;
  const topic = (name) => `thermostats/${id}/${name}`;
  const say = (house, name, payload) => house.ha.call("mqtt.publish", { topic: topic(name), payload, retain: true });
  const climate = {
    name: id,
    unique_id: id,
    retain: true,
    availability_topic: topic("status"),
    mode_state_topic: topic("mode"),
    temperature_command_topic: topic("target"),
    temperature_state_topic: topic("target"),
  };
  const part = {
    entity,
    config: { mqtt: [{ climate }, { sensor: { name: `${id}_target`, state_topic: topic("target") } }] },
    temperature: (entities) => Number(entities[`sensor.${id}_target`].state),
    async setByHand(house, temperature) {
      await say(house, "mode", "heat");
      await say(house, "target", String(temperature));
      await part.back(house);
    },
    async leave(house) {
      await say(house, "status", "offline");
      await house.becomes(entity, "unavailable");
    },
    async back(house) {
      await say(house, "status", "online");
      await house.becomes(entity, "heat");
    },
    async reconnect(house) {
      await part.leave(house);
      await part.back(house);
    },
    /** It comes back at its factory setting. */
    async restart(house) {
      await part.leave(house);
      await part.setByHand(house, 16);
    },
    rename: (house) => house.rename(entity),
  };
  return part;
}
