// Plays a home with a battery through real prices: the product sees what it would see, and a model pays the bill.
import { readFileSync } from "node:fs";
import { solarCurve } from "../../src/core/battery/solar.ts";
import { slotsIn } from "../../src/core/prices/slot.ts";
import { dayAt, wallClock } from "../../src/core/time/calendar.ts";
import { DAY_MS, floorTo, HOUR_MS } from "../../src/core/time/time.ts";
import { publishedUntil } from "../../src/inputs/feeds/polling-policy.ts";
import { batteryStep } from "./model-battery.ts";
import { scheduledHome } from "./scheduled-home.ts";
import { seededRandom } from "./service.ts";
import { sharedPath, zonePrices } from "./shared.ts";

const KWP = 8;
const FORECAST_ERROR = 0.3;
const SEK_PER_EURO = 11;

/** Westnetz's low and high grid fee of 2026, less the standard one that the prices already hold, with VAT. */
const MODULE_3 = [
  { name: "Low", amount: (0.0095 - 0.0953) * 1.19, from: "00:00", to: "07:00" },
  { name: "High", amount: (0.1565 - 0.0953) * 1.19, from: "15:00", to: "20:00" },
];

const DE = { zone: "DE-LU", feedIn: [0, 0.078] };
const NL = { zone: "NL", feedIn: [1, -0.018], exports: true };
const SE = { zone: "SE3", feedIn: [1, 0.05], exports: true, nordic: true, fees: [{ name: "Grid", amount: 0.895 }] };

/** `target` is what a prototype gained over having no battery, in euros a year. */
export const BATTERY_HOMES = {
  DE: { ...DE, target: 186 },
  "DE, solar": { ...DE, solar: true, target: 455 },
  "DE, module 3": { ...DE, fees: MODULE_3, target: 391 },
  NL: { ...NL, target: 221 },
  "NL, solar": { ...NL, solar: true, target: 535 },
  SE3: { ...SE, target: 190 },
  "SE3, solar": { ...SE, solar: true, target: 290 },
  NO4: { zone: "NO4", feedIn: [1, 0], nordic: true, target: 0 },
};

function houseOf({ nordic, solar }) {
  const lines = readFileSync(sharedPath("household/load-and-solar.csv"), "utf8").trim().split("\n").slice(1);
  return lines.map((line) => {
    const [time, load, nordicLoad, perKwp] = line.split(",");
    return { start: Date.parse(time), loadKw: +(nordic ? nordicLoad : load), solarKw: solar ? KWP * perKwp : 0 };
  });
}

/** Gives the forecast for today and tomorrow, by the hour. Each day is off by a log-normal factor of its own. */
function forecaster(house, timeZone, seed) {
  const random = seededRandom(seed);
  const factors = new Map();
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return (now) => {
    const hours = new Map();
    for (const day of [dayAt(now, timeZone), dayAt(now, timeZone, 1)]) {
      if (!factors.has(day.date)) factors.set(day.date, Math.exp(FORECAST_ERROR * normal()));
      for (const { start, solarKw } of slotsIn(house, day)) {
        const hour = floorTo(start, HOUR_MS);
        hours.set(hour, (hours.get(hour) ?? 0) + solarKw * 250 * factors.get(day.date));
      }
    }
    return { panels: true, curves: [solarCurve([...hours].map(([time, wh]) => ({ time, wh })))] };
  };
}

const feesAt = (fees, hour) =>
  fees.reduce((total, { amount, from = "00", to = "24" }) => {
    return total + (hour >= Number.parseInt(from, 10) && hour < Number.parseInt(to, 10) ? amount : 0);
  }, 0);

/** Gains are over having no battery, in euros scaled to 365 days. `from` and `days` choose a part of the prices. */
export function playBattery(setup, { from = 0, days = Number.POSITIVE_INFINITY, seed = 1 } = {}) {
  const { zone, feedIn, fees = [], exports = false, solar } = setup;
  const { prices, timeZone, currency } = zonePrices(zone);
  const perEuro = { SEK: SEK_PER_EURO, NOK: 11.5 }[currency] ?? 1;
  const house = houseOf(setup);
  const figures = { capacity_kwh: 10, charge_kw: 5, min_level: 0, max_level: 100, efficiency: 90 };
  const row = { ...figures, wear_cost: 0.02 * perEuro, allow_export: exports };
  const load_kw = house.reduce((total, { loadKw }) => total + loadKw, 0) / house.length;
  const [planned, plain] = [
    { level: 0, cost: 0 },
    { level: 0, cost: 0 },
  ];
  const forecast = forecaster(house, timeZone, seed);
  let sun = { panels: false, curves: [] };
  const home = scheduledHome({
    timeZone,
    fees,
    tariff: { feed_in_factor: feedIn[0], feed_in_offset: feedIn[1] },
    batteries: [{ ...row, load_kw, level_sensor: "sensor.level" }],
    states: { get: () => ({ state: planned.level.toFixed(1), unit: "%", since: 0 }) },
    solar: () => sun,
  });
  home.feed.currency = currency;

  const played = house.map((quarter, index) => ({ ...quarter, ...prices[index] })).slice(from * 96, (from + days) * 96);
  let [without, changes, lastMode, known, today] = [0, 0, "self_consumption", 0, 0];
  for (const { start, loadKw, solarKw, total, energy } of played) {
    if (publishedUntil(start, timeZone) !== known) {
      known = publishedUntil(start, timeZone);
      home.feed.prices = slotsIn(prices, { start: start - 15 * DAY_MS, end: known });
    }
    if (solar && start >= today) [sun, today] = [forecast(start), dayAt(start, timeZone).end];
    const { mode } = home.view(start).battery;
    const price = total + feesAt(fees, wallClock(start, timeZone).getUTCHours());
    const step = { hours: 0.25, netKw: loadKw - solarKw, price, feedIn: energy * feedIn[0] + feedIn[1] };
    for (const [battery, itsMode] of [
      [planned, mode],
      [plain, "self_consumption"],
    ]) {
      const { level, cost } = batteryStep(row, battery.level, itsMode, step);
      Object.assign(battery, { level: Math.min(100, Math.max(0, level)), cost: battery.cost + cost });
    }
    without += (step.netKw / 4) * (step.netKw > 0 ? price : step.feedIn);
    if (mode !== lastMode) changes++;
    lastMode = mode;
  }
  const playedDays = played.length / 96;
  const gainOf = ({ cost }) => ((without - cost) / perEuro / playedDays) * 365;
  return { plan: gainOf(planned), selfConsumption: gainOf(plain), changesPerDay: changes / playedDays };
}
