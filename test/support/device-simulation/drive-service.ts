// The add-on as the whole service, between a real broker, the played Home Assistant and the stand-in Tibber.
import { startLinkedWorld } from "../linked-world.ts";
import { FLAT } from "../service.ts";
import { QUARTER } from "./luck.ts";
import { dueAt, shownOf } from "./shown.ts";

export async function driveService({ prices, timeZone, options, listeners, now }) {
  let last = {};
  let pricedUntil = 0;
  let endBrokerOutage;
  const reported = new Map();
  const news = [];
  const world = await startLinkedWorld({
    now: now(),
    options: { ...options, log_level: "warn" },
    homes: [{ ...FLAT, timeZone, prices: () => prices }],
    tibber: { publishedUntil: () => pricedUntil },
    start: false,
  });
  const { clock, homeAssistant } = world;
  world.devices.push(...listeners);
  const leapTo = (time) => clock.leap(Math.max(0, time - clock.now()), world.settle);

  function sight() {
    const { service } = world;
    const heard = listeners.every(({ schedule }) => schedule);
    return {
      ...shownOf(service?.homes.homes[0]),
      heard,
      linked: typeof service?.link.states.get("switch.car") === "object",
    };
  }

  async function report() {
    if (news.length === 0) return;
    for (const change of news.splice(0)) homeAssistant.set(...change);
    await world.sync();
  }

  /** Resolves once the broker is down. */
  const stopBroker = () =>
    new Promise((resolve) => {
      let release;
      const meanwhile = () => {
        resolve();
        return new Promise((end) => {
          release = end;
        });
      };
      const back = world.restartBroker({ meanwhile });
      endBrokerOutage = () => {
        release();
        return back;
      };
    });

  return {
    set(id, value, unit) {
      if (reported.get(id) !== value) news.push([id, value, unit]);
      reported.set(id, value);
    },
    /** Minutes in which nothing is on, due or different are left out. */
    async step({ outages, publishedUntil, isBusy }) {
      const before = last;
      [last, pricedUntil] = [outages, publishedUntil];
      const isNew = (key) => last[key] !== before[key];
      const { home, heard, linked } = sight();
      const isDue = isBusy || news.length > 0 || now() % QUARTER === 0 || (home && now() >= dueAt(home));
      const isSettled =
        (heard || last.broker || last.addOn) && (linked || last.link || last.homeAssistant || last.addOn);
      if (isSettled && !isDue && !Object.keys(last).some(isNew)) return sight();
      // Just short of the minute, so that its cycle sees what is reported for it.
      await leapTo(now() - 1);
      if (last.addOn) await world.stop();
      if (isNew("broker")) await (last.broker ? stopBroker() : endBrokerOutage());
      if (isNew("homeAssistant") && !last.broker) {
        await world.broker.publish("homeassistant/status", last.homeAssistant ? "offline" : "online");
        if (sight().heard) await world.request("ping");
      }
      if (last.link || last.homeAssistant) await homeAssistant.refuse();
      else homeAssistant.accept();
      await report();
      await leapTo(now());
      if (!world.service && (!last.addOn || last.addOn === "a restart")) await world.start();
      world.broker.messages.length = 0;
      return sight();
    },
    /** What was switched after the minute's cycle. */
    async switched() {
      if (news.length > 0) await leapTo(now()).then(report);
    },
    async command(key, value) {
      await leapTo(now());
      await world.send(`tibber_prices/homes/flat/${key}/set`, value);
      return sight();
    },
    finish: () => last.broker && endBrokerOutage(),
  };
}
