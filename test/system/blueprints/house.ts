// A Home Assistant with the blueprints and scripts installed, and what a test does in it.
import { readdirSync, readFileSync } from "node:fs";
import { stringify } from "yaml";
import { at } from "../../support/homes.ts";
import { until } from "../support/processes.ts";
import { startStack } from "../support/stack.ts";

const inRepository = (path) => new URL(`../../../${path}`, import.meta.url);
export const textOf = (path) => readFileSync(inRepository(path), "utf8");

const STATUS = "homeassistant/status";
const FOLDER = "blueprints/automation/tibber_prices";

/** The blueprints below a folder of the repository, as files for Home Assistant. */
export const blueprintsIn = (root) =>
  Object.fromEntries(
    readdirSync(inRepository(`${root}/${FOLDER}`)).map((name) => [
      `${FOLDER}/${name}`,
      textOf(`${root}/${FOLDER}/${name}`),
    ]),
  );

export const using = (blueprint, id, input) => ({
  id,
  alias: id,
  use_blueprint: { path: `tibber_prices/${blueprint}.yaml`, input },
});

/** The sensors that `notify_tomorrow` takes. */
export const TOMORROW = {
  complete: "binary_sensor.flat_tomorrow_s_data_available",
  average: "sensor.flat_price_tomorrow",
  lowest: "sensor.flat_tomorrow_s_lowest_price",
  highest: "sensor.flat_tomorrow_s_highest_price",
};

/** What Home Assistant logs of a broker that is away, whether or not a script carries on. */
const BROKER_AWAY = /Error talking to MQTT|mqtt_broker_error|\[homeassistant\.components\.mqtt/;

/**
 * `packages` and `files` hold the devices; `installed` replaces our blueprints and scripts. The rest goes to
 * `startStack`.
 */
export async function startHouse({ packages, files, installed, ...setup }) {
  const scripts = installed ? {} : { tibber_prices: textOf("addon/packages/tibber_prices.yaml") };
  const stack = await startStack({
    ...setup,
    homeAssistant: {
      packages: { ...scripts, ...packages },
      files: { ...files, ...(installed ?? blueprintsIn("addon")) },
    },
  });
  const ha = stack.homeAssistant;
  const statuses = await stack.broker.watch(STATUS);
  let complaintsSeen = 0;

  const house = {
    ...stack,
    ha,
    attributes: async (id) => (await ha.entity(id))?.attributes,
    becomes: (id, state) => until(`${id} is ${state}`, async () => (await ha.state(id)) === state, 60_000),
    turn: (entity_id, state) => ha.call(`homeassistant.turn_${state}`, { entity_id }),
    /** The automations' notifications, without the add-on's own. */
    messages: async () =>
      (await ha.notifications())
        .filter(({ notification_id }) => /^automation\.|^tibber_prices_tomorrow$/.test(notification_id))
        .map(({ message }) => message),
    /** What the add-on says of schedules that fall short. */
    shortfalls: async () =>
      (await ha.notifications())
        .filter(({ notification_id }) => notification_id.includes("schedule_short"))
        .map(({ message }) => message)
        .join(),
    rename: (entity_id, new_entity_id = `${entity_id}_renamed`) =>
      ha.ws({ type: "config/entity_registry/update", entity_id, new_entity_id }),

    /** Replaces all automations. */
    async automate(automations) {
      ha.writeFiles({ "automations.yaml": stringify(automations, { version: "1.1" }) });
      await ha.call("automation.reload");
      await ha.call("persistent_notification.dismiss_all");
    },

    /** Resolves once nothing is being planned. Automations in `parallel` mode may wait for an input for good. */
    async settled() {
      const isBusy = ({ entity_id, attributes: { current, mode } }) =>
        current > 0 && (entity_id.startsWith("script.") || mode !== "parallel");
      await until("nothing is being planned", async () => !Object.values(await ha.entities()).some(isBusy));
    },

    /** Goes to a time and lets the five-minute trigger fire. */
    async goTo(time) {
      await stack.jumpTo(time);
      await stack.ready();
      await house.tick();
    },

    /** Goes to an afternoon or evening, and resolves once tomorrow's prices are there. */
    async goToEvening(time) {
      await house.goTo(time);
      await house.becomes(TOMORROW.complete, "on");
      await house.settled();
    },

    /** A schedule's runs, in epoch milliseconds. */
    runsOf: async (id) =>
      (await house.attributes(id)).runs.map(({ start, end }) => ({ start: at(start), end: at(end) })),

    /** Stands in for the five-minute trigger, whose timer does not follow a jump of the clock. */
    async tick() {
      const entity_id = Object.values(await ha.entities())
        .filter(({ entity_id, state }) => entity_id.startsWith("automation.") && state === "on")
        .filter(({ attributes }) => ["queued", "single"].includes(attributes.mode))
        .map(({ entity_id }) => entity_id);
      await ha.call("automation.trigger", { entity_id, skip_condition: false });
      await house.settled();
    },

    /** Stops the `broker` or the `addOn`, and resolves once Home Assistant has noticed. */
    async stop(part) {
      // An add-on that was killed would take each later jump of the clock for time lost in a power cut.
      await stack[part].stop(part === "addOn" ? "SIGTERM" : "SIGKILL");
      await house.becomes("sensor.flat_current_electricity_price", "unavailable");
    },

    /** Starts the `broker`, the `addOn` or `homeAssistant` again. */
    async start(part) {
      statuses.clear();
      await stack[part].start();
      // The add-on holds runs back until it hears this, which Home Assistant puts off while anybody subscribes.
      if (part === "homeAssistant") await until("it says so", () => statuses.get(STATUS) === "online");
      await stack.ready();
      await house.settled();
    },

    /** What Home Assistant has held against the blueprints and scripts since the last call. */
    newComplaints() {
      const all = ha.complaints(/automation|blueprint|template|script/i);
      const news = all.slice(complaintsSeen);
      complaintsSeen = all.length;
      return news.filter((entry) => !BROKER_AWAY.test(entry));
    },
  };
  return house;
}
