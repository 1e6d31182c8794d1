// The faults that every automation in the house goes through together, each as what happens at which time.

const SCRIPTS = ["set_schedule", "clear_schedule"].map((name) => `script.tibber_prices_${name}`);

function outagesOf(part) {
  const leave = (house) => house.stop(part);
  const back = (house) => house.start(part);
  const restart = (house) => leave(house).then(() => back(house));
  return {
    missing: { outset: leave, afterwards: back },
    late: { "12:15": leave, "14:45": back },
    restarting: { "13:45": restart },
  };
}

/** An add-on that has just seen Home Assistant start takes its last will for a stale one, so it starts anew first. */
async function stopHomeAssistant(house) {
  await house.stop("addOn");
  await house.start("addOn");
  await house.ha.stop();
}
const startHomeAssistant = (house) => house.start("homeAssistant");

export const OUTAGES = {
  // A broker under another name is one that restarts: nothing in a blueprint or script names it.
  broker: outagesOf("broker"),
  "add-on": {
    ...outagesOf("addOn"),
    renamed: { "12:45": (house) => house.moveTo("power"), afterwards: (house) => house.moveTo("tibber_prices") },
  },
  "Home Assistant": {
    // Gone without the add-on knowing, as when its last will is turned off.
    missing: {
      "12:45": async (house) => {
        await house.ha.stop();
        const client = await house.broker.connect();
        await client.publishAsync("homeassistant/status", "online", { qos: 1 });
      },
      "14:45": startHomeAssistant,
    },
    late: { "12:45": stopHomeAssistant, "14:45": startHomeAssistant },
    // What Home Assistant holds of ours: the automations and the scripts.
    renamed: {
      "12:15": async (house) => {
        const automations = Object.keys(await house.ha.entities()).filter((id) => id.startsWith("automation."));
        for (const id of [...automations, ...SCRIPTS]) await house.rename(id);
      },
      afterwards: (house) => Promise.all(SCRIPTS.map((id) => house.rename(`${id}_renamed`, id))),
    },
    restarting: { "13:45": (house) => house.ha.stop().then(() => startHomeAssistant(house)) },
  },
};
