// The battery's blueprint when an input fails. Each case has a sensor, an inverter and an automation of its own, so they
// run side by side. Each automation is first saved while its sensor says `hold`.
import { setTimeout as pause } from "node:timers/promises";
import { inverter, MODES } from "./inverter.ts";

const SELF = "self_consumption";
const HASTY = { patience: { seconds: 0.5 } };
/** Long enough for a command that must not come. */
const quiet = () => pause(1500);

/** Home Assistant can carry on after the first of these errors, and not after the second. */
const REFUSED = {
  action: "input_select.select_option",
  target: { entity_id: "input_select.fixed" },
  data: { option: "b" },
};
const NOT_LOADED = { action: "inverter_brand.force_charge" };
const untilOff = (helper) => ({ wait_template: `{{ is_state('input_boolean.${helper}', 'off') }}` });
const when = (conditions, sequence) => ({ choose: { conditions, sequence } });

const spare = inverter("spare");

export const HELPERS = {
  ...spare.config,
  input_select: { fixed: { options: ["a"] } },
  input_boolean: {
    ...spare.config.input_boolean,
    refusing: { initial: true },
    not_loaded: { initial: true },
    busy: { initial: true },
    hanging: { initial: true },
  },
};

/** What Home Assistant logs of these cases. */
export const PROVOKED =
  /Option b is not valid|inverter_brand|'watts' is undefined|are missing or not currently available/;

function failsUntilMended(helper, step) {
  return {
    input: ({ set }) => ({
      time_limit: 2,
      charge: [set("charge"), when(`{{ is_state('input_boolean.${helper}', 'on') }}`, step)],
    }),
    async play({ house, say, commands, told, expect }) {
      await say("charge");
      await expect.poll(told).toEqual([expect.stringMatching(/could not set charge: The action failed.*tried again/s)]);
      expect((await commands()).slice(0, 4)).toEqual(["hold", "charge", "charge", SELF]);
      await house.turn(`input_boolean.${helper}`, "off");
      await expect.poll(told).toEqual([]);
      expect((await commands()).at(-1)).toBe("charge");
    },
  };
}

function waitsForInverter(input) {
  return {
    input: (device) => ({ time_limit: 1, ...input?.(device) }),
    async play({ house, device, say, gets, told, expect }) {
      await say("export");
      await gets("hold", "export");
      await quiet();
      await device.leave(house);
      await say(SELF);
      await expect.poll(told).toEqual([expect.stringContaining(`Unavailable or renamed: ${device.entity}`)]);
      await quiet();
      await device.back(house);
      await gets("hold", "export", SELF);
      await expect.poll(told).toEqual([]);
    },
  };
}

const CASES = {
  "runs each mode's action once, and nothing for new attributes, a blip or a reload": {
    async play({ house, say, gets, told, expect }) {
      const modes = ["charge", "export", "delay_charge", SELF, "charge"];
      for (const [index, mode] of modes.entries()) {
        await say(mode);
        await gets("hold", ...modes.slice(0, index + 1));
      }
      await say("charge", { reason: "another" });
      for (const state of ["unavailable", "charge", "unknown", "charge"]) await say(state).then(() => pause(300));
      await house.ha.call("automation.reload");
      await quiet();
      await gets("hold", ...modes);
      expect(await told()).toEqual([]);
    },
  },
  "does not wait out its patience for a sensor that is back in another mode": {
    input: () => ({ patience: { hours: 1 } }),
    async play({ say, gets }) {
      await say("unavailable");
      await say("charge");
      await gets("hold", "charge");
    },
  },
  "falls back once, however the sensor is away, and says when it is gone": {
    input: () => HASTY,
    async play({ sensor, say, gets, told, expect }) {
      await say("unavailable");
      await gets("hold", SELF);
      await say("unknown");
      await say(SELF);
      await sensor.remove();
      await expect.poll(told).toEqual([expect.stringContaining(`Not found: ${sensor.entity}`)]);
      await sensor.announce();
      await say("charge");
      await gets("hold", SELF, "charge");
      expect(await told()).toEqual([]);
      await sensor.remove();
      await gets("hold", SELF, "charge", SELF);
    },
  },
  "follows a renamed sensor, also when it is renamed itself": {
    async play({ house, id, sensor, say, gets, told, expect }) {
      await house.rename(sensor.entity);
      sensor.entity += "_renamed";
      await say("charge");
      await gets("hold", "charge");
      await house.rename(`automation.${id}`);
      await say("export");
      await gets("hold", "charge", "export");
      expect(await told()).toEqual([]);
    },
  },
  "runs self-consumption for a mode without an action, and says so once": {
    input: () => ({ export: undefined }),
    async play({ house, id, say, gets, told, expect }) {
      await say("export");
      await gets("hold", SELF);
      expect(await told()).toEqual([expect.stringMatching(/no action for export.*`modes`/)]);
      await house.ha.call("persistent_notification.dismiss", { notification_id: `automation.${id}_export` });
      await say("charge");
      await gets("hold", SELF, "charge");
      await say("export");
      await gets("hold", SELF, "charge", SELF);
      expect(await told()).toEqual([]);
    },
  },
  "lets a slow action finish, and then runs only the last mode's": {
    input: ({ set }) => ({
      charge: [set("delay_charge"), untilOff("busy"), set("charge")],
    }),
    async play({ house, say, gets }) {
      await say("charge");
      await gets("hold", "delay_charge");
      await say("export");
      await say(SELF);
      await quiet();
      await house.turn("input_boolean.busy", "off");
      await gets("hold", "delay_charge", "charge", SELF);
    },
  },
  "ends an action that hangs": {
    input: ({ set }) => ({ time_limit: 2, charge: [set("charge"), untilOff("hanging"), set("export")] }),
    async play({ house, say, commands, expect }) {
      await say("charge");
      await expect.poll(commands).toContain("charge");
      await say("delay_charge");
      await expect.poll(commands).toContain("delay_charge");
      await house.turn("input_boolean.hanging", "off");
      await quiet();
      expect((await commands()).at(-1)).toBe("delay_charge");
    },
  },
  "runs an action that has variables of its own": {
    input: ({ set }) => ({
      charge: [{ variables: { watts: 5000, mode: "own" } }, when("{{ watts > 0 }}", set("charge"))],
    }),
    async play({ say, gets, told, expect }) {
      await say("charge");
      await gets("hold", "charge");
      await quiet();
      await say(SELF);
      await gets("hold", "charge", SELF);
      expect(await told()).toEqual([]);
    },
  },
  "undoes an action that the inverter refuses, says so, and tries again": failsUntilMended("refusing", REFUSED),
  "does so too for an action whose integration is not loaded": failsUntilMended("not_loaded", NOT_LOADED),
  "gives up in self-consumption after six rounds, and goes on with the next mode": {
    input: ({ set }) => ({ time_limit: 0.25, charge: [set("charge"), REFUSED] }),
    async play({ say, gets, told, expect }) {
      const rounds = Array(6).fill(["charge", "charge", SELF]).flat();
      await quiet();
      await say("charge");
      await expect.poll(told).toEqual([expect.stringContaining("Nothing is tried until the mode changes")]);
      await quiet();
      await gets("hold", ...rounds);
      await say("export");
      await gets("hold", ...rounds, "export");
      expect(await told()).toHaveLength(1);
    },
  },
  "says that the inverter is away, and ends the export once it is back": waitsForInverter(),
  "does so too for one of several targets": waitsForInverter(({ set, entity }) => ({
    [SELF]: [{ ...set(SELF), target: { entity_id: [spare.entity, entity] } }],
  })),
  "does so too for an action that names a device": {
    async input({ set }, { house, client }) {
      const config = { unique_id: "box", name: null, device: { identifiers: "box", name: "Box" }, options: MODES };
      const topics = { command_topic: "box/set", availability_topic: "box/status" };
      await client.publishAsync("homeassistant/select/box/config", JSON.stringify({ ...config, ...topics }));
      await house.becomes("select.box", "unavailable");
      const device_id = await house.ha.render("{{ device_id('select.box') }}");
      return { time_limit: 1, charge: [{ ...set("charge"), target: { device_id } }] };
    },
    async play({ house, say, told, expect }) {
      await say("charge");
      await expect.poll(told).toEqual([expect.stringContaining("Unavailable or renamed: select.box")]);
      await house.ha.call("mqtt.publish", { topic: "box/status", payload: "online" });
      await house.becomes("select.box", "charge");
    },
  },
};

/** A mode sensor like the add-on's. */
export function modeSensor(house, client, id) {
  const topic = `modes/${id}`;
  const default_entity_id = `sensor.${id}`;
  const send = (to, payload) => client.publishAsync(to, payload, { qos: 1, retain: true });
  const config = {
    name: id,
    unique_id: id,
    default_entity_id,
    device_class: "enum",
    options: MODES,
    state_topic: topic,
    value_template: "{{ value_json.state if value_json.state[:2] != 'un' else none }}",
    json_attributes_topic: topic,
    json_attributes_template: "{{ value_json.attributes | to_json }}",
    availability_topic: topic,
    availability_template: "{{ 'offline' if value_json.state == 'unavailable' else 'online' }}",
  };
  const sensor = {
    entity: default_entity_id,
    announce: () => send(`homeassistant/sensor/${id}/config`, JSON.stringify(config)),
    remove: () => send(`homeassistant/sensor/${id}/config`, "").then(() => house.becomes(sensor.entity, undefined)),
    async say(state, attributes) {
      await send(topic, JSON.stringify({ state, attributes: { default_entity_id, ...attributes } }));
      await house.becomes(sensor.entity, state);
    },
  };
  return sensor;
}

export const FAULTS = Object.entries(CASES).map(([title, { input, play }], index) => {
  const id = `case_${index}`;
  const device = inverter(id);
  let sensor;
  return {
    title,
    device,
    /** Resolves with its automation. */
    async prepare(house, client) {
      sensor = modeSensor(house, client, id);
      await sensor.announce();
      await sensor.say("hold");
      return device.following(sensor.entity, await input?.(device, { house, client }));
    },
    async play(house, expect) {
      const commands = () => device.commands(house);
      const gets = (...modes) => expect.poll(commands).toEqual(modes);
      await gets("hold");
      await play({
        house,
        id,
        device,
        sensor,
        say: sensor.say,
        commands,
        gets,
        told: () => device.told(house),
        expect,
      });
    },
  };
});
