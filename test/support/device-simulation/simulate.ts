import { DateTime } from "luxon";
import { BOILER, Boiler, CAR, Car, DISHES, Dishwasher, LIMIT_KW } from "./appliances.ts";
import { Auditor } from "./auditor.ts";
import { Inspector } from "./inspector.ts";
import { Knowledge } from "./knowledge.ts";
import { DAY, HOUR, luckOf, MINUTE } from "./luck.ts";
import { nextOnClock, Residents } from "./residents.ts";

const OUTAGES = {
  addOn: { "a restart": [1, 0], "a kill": [3, 8], "a stop of hours": [12, 450] },
  broker: { "a broker outage": [6, 150] },
  homeAssistant: { "Home Assistant away": [6, 100] },
  link: { "a lost link": [4, 600] },
};
const WRONG_CLOCKS = [-56 * 365 * DAY, -3 * DAY, -7.5 * HOUR, -HOUR, HOUR, 7.5 * HOUR, 30 * DAY, 3650 * DAY];

/** Gives a function that tells up to when prices are out. They come from 13:00, hours late, or once their day is over. */
function publisher(luck, start, zone) {
  let until = nextOnClock("00:00", start, zone);
  let dueAt;
  return (now) => {
    if (dueAt === undefined) {
      const draw = luck.random();
      const [least, most] = draw < 0.02 ? [24, 40] : draw < 0.07 ? [11, 23] : draw < 0.25 ? [1, 10] : [0, 0];
      if (least >= 11) luck.count("a day that begins without prices");
      dueAt = until - 11 * HOUR + luck.between(least * 60, most * 60 + 20) * MINUTE;
    }
    if (now >= dueAt) [until, dueAt] = [nextOnClock("00:00", until, zone), undefined];
    return until;
  };
}

/**
 * Lets a car, a boiler and a dishwasher live through `prices` under one fuse, and gives the faults and the figures.
 * `drive` makes the add-on, as `driveHome` and `driveService` do. `upsets` multiplies how often things go wrong.
 */
export async function simulateDevices({
  prices,
  timeZone,
  seed,
  drive,
  upsets = 1,
  wrongClocks = true,
  mode = "split",
}) {
  const luck = luckOf(seed, upsets);
  let now = nextOnClock("08:00", prices[0].start, timeZone);
  let skewMs = 0;
  const faults = [];
  let lastFaultAt = 0;
  const fault = (text) => {
    if (now > lastFaultAt + MINUTE) faults.push(`${DateTime.fromMillis(now, { zone: timeZone }).toISO()}: ${text}`);
    lastFaultAt = now;
  };
  const basics = { luck, prices, timeZone, now: () => now, hostNow: () => now + skewMs, count: luck.count, fault };
  const [car, boiler, dishwasher] = [new Car(basics), new Boiler(basics), new Dishwasher(basics)];
  const residents = new Residents({ ...basics, car, boiler, dishwasher });
  const house = { ...basics, car, boiler, dishwasher, residents };
  const knowledge = new Knowledge(house);
  const [inspector, auditor] = [Inspector, Auditor].map((Judge) => new Judge({ ...house, knowledge }));
  const relays = [car.relay, boiler.relay];
  const listeners = [...relays, dishwasher].map(({ listener }) => listener);
  const options = { scheduling: { max_power_kw: LIMIT_KW }, schedules: [{ ...CAR, mode }, BOILER, DISHES] };
  const addOn = await drive({ ...basics, options, listeners });
  const spells = Object.entries(OUTAGES).map(([what, kinds]) => [what, luck.spells(kinds)]);
  const skewAt = luck.spells(wrongClocks ? { "a wrong clock": [20, 120] } : {});
  const publishedAt = publisher(luck, now, timeZone);

  for (; now < prices.at(-1).end - DAY; now += MINUTE) {
    const outages = Object.fromEntries(spells.map(([what, spellAt]) => [what, spellAt(now)]));
    const away = outages.homeAssistant !== undefined;
    if (skewAt(now)) skewMs ||= luck.pick(WRONG_CLOCKS);
    else if (skewMs) {
      skewMs = 0;
      dishwasher.forgetPressesAfter(now);
    }
    inspector.judgeDeadlines(now);
    residents.useHands(now);
    car.report(now, addOn.set);
    boiler.report(now, addOn.set);
    const isBusy = car.relay.on || boiler.relay.on;
    let sight = await addOn.step({ outages, publishedUntil: publishedAt(now), isBusy });
    const commands = sight.heard && !away && !skewMs ? residents.commands(now) : [];
    for (const [key, value] of commands) {
      luck.count("a command");
      sight = await addOn.command(key, value);
    }
    for (const follower of [...relays, dishwasher]) follower.follow(away);
    for (const relay of relays) relay.show(addOn.set);
    await addOn.switched?.();
    const [carOn, boilerOn, dishesOn] = listeners.map(({ isOn }) => isOn);
    sight = { ...sight, away, published: { car: carOn, boiler: boilerOn, dishes: dishesOn } };
    knowledge.note(now, sight);
    inspector.observe(now, sight);
    auditor.observe(now, sight);
    for (const model of [car, boiler, dishwasher]) model.work(now);
  }

  await addOn.finish?.();
  const money = Object.entries(auditor.ledgers).map(([name, { own, difference, worst }]) => [
    name,
    { own, difference, worst },
  ]);
  const figures = {
    ...Object.fromEntries(Object.entries(luck.counts).sort()),
    "car: worst overcharge in minutes": inspector.worstOvercharge,
    "car: worst lack in minutes": inspector.deadlines.car.worstLack,
    money: Object.fromEntries(money),
  };
  return { faults, figures };
}
