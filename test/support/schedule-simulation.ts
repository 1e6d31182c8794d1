import { slotsIn, totalsOf } from "../../src/core/prices/slot.ts";
import { sum } from "../../src/core/prices/statistics.ts";
import { dayAt, formatTime, timeOn } from "../../src/core/time/calendar.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS, QUARTER_MS } from "../../src/core/time/time.ts";
import { KEPT_DAYS } from "../../src/inputs/feeds/stored-prices.ts";
import { scheduledHome } from "./scheduled-home.ts";

const HOUSEHOLD = [
  { name: "Night block", minutes: 180, from: "22:00", to: "07:00" },
  { name: "Night split", minutes: 180, from: "22:00", to: "07:00", mode: "split" },
  { name: "Day block", minutes: 120, from: "08:00", to: "20:00", days: "mon-fri" },
  {
    name: "Heater",
    minutes: 480,
    from: "00:00",
    to: "24:00",
    mode: "split",
    min_run_minutes: 30,
    max_gap_minutes: 240,
  },
  { name: "Pump", minutes: 360, from: "06:00", to: "06:00", mode: "split", min_run_minutes: 60 },
];

function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** How long after 13:00 the next day's prices come: on one day in five hours late, on one in twenty past midnight. */
function delayMs(random) {
  const luck = random();
  const [least, spread] = luck < 0.05 ? [11, 12] : luck < 0.25 ? [1, 10] : [0, 0.5];
  return (least + spread * random()) * HOUR_MS;
}

/** The quarter-hours in which each schedule was on, under about three restarts a day and prices that come late. */
function observe({ prices, timeZone, span, seed, openStore }) {
  const random = seeded(seed);
  const service = scheduledHome({ schedules: HOUSEHOLD, timeZone, openStore });
  const on = HOUSEHOLD.map(() => new Set());
  const faults = [];
  let restarts = 0;
  let next = { day: dayAt(span.start, timeZone), at: span.start };

  function look(time) {
    if (time >= next.at) {
      const { day } = next;
      service.feed.prices = slotsIn(prices, { start: day.start - KEPT_DAYS * DAY_MS, end: day.end });
      next = { day: dayAt(day.end, timeZone), at: timeOn(day, 13 * 60, timeZone) + delayMs(random) };
    }
    if (random() < 1 / 64) {
      service.view(time);
      service.restart();
      restarts++;
    }
    return service.view(time).schedules;
  }

  for (let time = span.start; time < span.end; time += QUARTER_MS) {
    for (const [index, schedule] of look(time).entries()) if (schedule.on) on[index].add(time);
    const within = time + (1 + 14 * random()) * MINUTE_MS;
    for (const [index, schedule] of look(Math.floor(within)).entries()) {
      if (schedule.on !== on[index].has(time))
        faults.push(`${schedule.name} switched at ${formatTime(within, timeZone)}`);
    }
  }
  return { on, restarts, faults };
}

/** Worked out apart from the product's own windows. */
export function windowsOf({ from, to, days }, span, timeZone) {
  const [opens, closes] = [from, to].map((clock) => Number.parseInt(clock, 10) * 60);
  const windows = [];
  for (let day = dayAt(span.start, timeZone); day.end <= span.end; day = dayAt(day.end, timeZone)) {
    if (days && new Date(day.date).getUTCDay() % 6 === 0) continue;
    const end = timeOn(day, closes > opens ? closes : closes + 1440, timeZone);
    if (end <= span.end) windows.push({ start: timeOn(day, opens, timeZone), end });
  }
  return windows;
}

function faultIn(picture, { minutes, mode, min_run_minutes = 15, max_gap_minutes = Infinity }) {
  const runs = (picture.match(/#+/g) ?? []).map((run) => run.length * 15);
  if (sum(runs) !== minutes) return "wrong minutes";
  if (mode !== "split" && runs.length > 1) return "interrupted";
  if (runs.some((run) => run < min_run_minutes)) return "run too short";
  return picture.split("#").some((pause) => pause.length * 15 > max_gap_minutes) ? "pause too long" : null;
}

/**
 * Follows `HOUSEHOLD` through `span`, which is whole days, and judges each window by when the schedule was on.
 * A saving is in percent of what the same minutes would have cost at each window's start.
 */
export function simulate(setup) {
  const { prices, timeZone, span } = setup;
  const { on, restarts, faults } = observe(setup);
  const savings = {};
  let windows = 0;
  HOUSEHOLD.forEach((row, index) => {
    let paid = 0;
    let atStart = 0;
    for (const window of windowsOf(row, span, timeZone)) {
      const slots = slotsIn(prices, window);
      const picture = slots.map(({ start }) => (on[index].has(start) ? "#" : ".")).join("");
      const fault = faultIn(picture, row);
      if (fault) faults.push(`${row.name} from ${formatTime(window.start, timeZone)}, ${fault}: ${picture}`);
      paid += sum(totalsOf(slots.filter(({ start }) => on[index].has(start))));
      atStart += sum(totalsOf(slots.slice(0, row.minutes / 15)));
      windows++;
    }
    const times = [...on[index]];
    const overlong = times.find(
      (time, place) => time - times[place - 1] - QUARTER_MS > row.max_gap_minutes * MINUTE_MS,
    );
    if (overlong) faults.push(`${row.name} paused too long before ${formatTime(overlong, timeZone)}`);
    savings[row.name] = Math.round((1 - paid / atStart) * 1000) / 10;
  });
  return { windows, restarts, faults, savings };
}
