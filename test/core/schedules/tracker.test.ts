import fc from "fast-check";
import { expect, it } from "vitest";
import { ALWAYS_THERE } from "../../../src/core/schedules/audience.ts";
import { Outlook } from "../../../src/core/schedules/outlook.ts";
import { EMPTY_RECORD } from "../../../src/core/schedules/record.ts";
import { conflictIn, totalMinutes } from "../../../src/core/schedules/rules.ts";
import { Tracker } from "../../../src/core/schedules/tracker.ts";
import { DAY_MS, MINUTE_MS, minutesOf } from "../../../src/core/time/time.ts";
import { at, BERLIN, pricesFrom } from "../../support/homes.ts";

const WINDOW = { start: at("08:00"), end: at("11:00") };

const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const anyRules = fc
  .record({
    minutes: fc.integer({ min: 1, max: 10 }).map((slots) => slots * 15),
    mode: fc.constantFrom("block", "split"),
    min_run_minutes: sometimes(fc.integer({ min: 1, max: 45 })),
    max_gap_minutes: sometimes(fc.nat(90)),
    max_price: sometimes(fc.integer({ min: -1, max: 4 })),
    most_expensive: fc.boolean(),
  })
  .filter((rules) => conflictIn(rules, minutesOf(WINDOW)) === null);
const anyOutlook = fc
  .array(fc.option(fc.integer({ min: -2, max: 5 })), { minLength: 12, maxLength: 12 })
  .map((totals) => new Outlook(pricesFrom(WINDOW.start, totals), BERLIN));
/** After some minutes comes a restart with other prices, perhaps after an outage. */
const anyUpsets = (longestOutage) =>
  fc.array(fc.record({ after: fc.nat(60), outage: fc.nat(longestOutage), outlook: anyOutlook }), { maxLength: 6 });

/** Each minute in which the schedule was up, with what it showed. */
function follow(rules, firstOutlook, upsets) {
  const seen = [];
  let record = EMPTY_RECORD;
  let now = WINDOW.start - MINUTE_MS;
  let outlook = firstOutlook;
  for (const upset of [...upsets, { after: 200, outage: 0 }]) {
    const tracker = new Tracker(rules, WINDOW, record);
    for (let count = 0; count <= upset.after; count++, now += MINUTE_MS) {
      const circumstances = { outlook, pricesComing: false, audience: ALWAYS_THERE };
      tracker.follow(now, circumstances);
      seen.push({ now, outlook, ...tracker.plan(now, circumstances) });
    }
    ({ record } = tracker);
    ({ outlook } = upset);
    now += upset.outage * MINUTE_MS;
  }
  return seen;
}

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 6, numRuns: 150 });

it("through outages and changing prices, never runs too long, and admits what it cannot keep", () => {
  holds(anyRules, anyOutlook, anyUpsets(40), (rules, outlook, upsets) => {
    const seen = follow(rules, outlook, upsets);
    const { runs, status } = seen.at(-1);
    const inRun = (time) => runs.some(({ start, end }) => start <= time && time < end);
    expect(seen.filter(({ now, on }) => on !== inRun(now))).toEqual([]);
    expect(totalMinutes(runs)).toBeLessThanOrEqual(rules.minutes);
    // What counts beyond the minutes that were published is the two in which a device waits.
    const heard = new Set(
      seen.filter(({ on }) => on).flatMap(({ now }) => [0, 1].map((late) => now + late * MINUTE_MS)),
    );
    expect(totalMinutes(runs)).toBeLessThanOrEqual(heard.size);

    const neverCut = seen.every(({ on, now }, index) => !on || seen[index + 1].now <= now + 2 * MINUTE_MS);
    if (neverCut && rules.max_price === undefined) {
      if (rules.mode === "block") expect(runs.length).toBeLessThanOrEqual(1);
      expect(runs.filter((run) => minutesOf(run) < rules.min_run_minutes)).toEqual([]);
    }

    const edges = [WINDOW.start, ...runs.flatMap(({ start, end }) => [start, end]), WINDOW.end];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    const overlong = edges.some(
      (edge, index) => index % 2 && edge - edges[index - 1] > rules.max_gap_minutes * MINUTE_MS,
    );
    expect(status === "short").toBe(overlong || totalMinutes(runs) < rules.minutes);
  });
});

it("makes up for any outage after which there is time", () => {
  holds(anyRules, anyOutlook, anyUpsets(40), (given, outlook, upsets) => {
    const rules = { ...given, max_price: undefined };
    const seen = follow(rules, outlook, upsets);
    const back = seen.findLast(({ now }, index) => now - seen[index - 1]?.now > MINUTE_MS)?.now ?? WINDOW.start;
    const { runs } = seen.at(-1);
    const had = totalMinutes(
      runs.filter(({ start }) => start < back).map(({ start, end }) => ({ start, end: Math.min(end, back) })),
    );
    fc.pre(rules.minutes - had <= minutesOf({ start: back, end: WINDOW.end }) && !rules.min_run_minutes);
    expect(totalMinutes(runs)).toBe(rules.minutes);
  });
});

it("keeps every rule while it is up and has no price limit, however the prices change", () => {
  holds(anyRules, anyOutlook, anyUpsets(0), (rules, outlook, upsets) => {
    const seen = follow({ ...rules, max_price: undefined }, outlook, upsets);
    expect(seen.filter(({ on }) => on)).toHaveLength(rules.minutes);
    expect(seen.filter(({ status }) => status === "short")).toEqual([]);
  });
});

it("is never on above its price limit", () => {
  holds(anyRules, anyOutlook, anyUpsets(40), (rules, outlook, upsets) => {
    const seen = follow(
      rules,
      outlook,
      upsets.map((upset) => ({ ...upset, outlook })),
    );
    const priceOf = (time) => outlook.meanOver([{ start: time, end: time + MINUTE_MS }]);
    expect(seen.filter(({ now, on }) => on && priceOf(now) > rules.max_price + 1e-9)).toEqual([]);
  });
});

it("is never on at a real price above its limit, whatever it had estimated", () => {
  holds(anyRules, anyOutlook, anyUpsets(40), (rules, firstOutlook, upsets) => {
    const tooDear = follow(rules, firstOutlook, upsets).filter(({ now, on, outlook }) => {
      const minute = { start: now, end: now + MINUTE_MS };
      return on && outlook.knows(minute) && outlook.meanOver([minute]) > rules.max_price + 1e-9;
    });
    expect(tooDear).toEqual([]);
  });
});

it("under a limit, gives up no affordable time for an estimate that may turn out too dear", () => {
  const rules = { minutes: 30, mode: "split", max_price: 4, most_expensive: false };
  const yesterday = pricesFrom(WINDOW.start - DAY_MS, Array(12).fill(1));
  const outlookOf = (totals) => new Outlook([...yesterday, ...pricesFrom(WINDOW.start, totals)], BERLIN);
  const arrival = { after: 75, outage: 0, outlook: outlookOf([4, 3, 5, 2, ...Array(8).fill(5)]) };
  const runsOf = (own) => follow(own, outlookOf([4, 3, 5, 2]), [arrival]).at(-1).runs;

  expect(runsOf(rules)).toMatchObject([
    { start: at("08:15"), end: at("08:30") },
    { start: at("08:45"), end: at("09:00") },
  ]);
  expect(runsOf({ ...rules, max_price: undefined })).toMatchObject([{ start: at("09:00"), end: at("09:30") }]);
});

it("gets the time that known prices allowed, whenever and however the others come", () => {
  const totalsFrom = (min) => fc.array(fc.integer({ min, max: min + 5 }), { minLength: 12, maxLength: 12 });
  holds(anyRules, totalsFrom(-2), totalsFrom(1), fc.nat(12), fc.nat(180), (any, yesterday, totals, known, after) => {
    const rules = { ...any, max_price: 2, min_run_minutes: undefined, max_gap_minutes: undefined, mode: "split" };
    const outlookOf = (today) =>
      new Outlook([...pricesFrom(WINDOW.start - DAY_MS, yesterday), ...pricesFrom(WINDOW.start, today)], BERLIN);
    const seen = follow(rules, outlookOf(totals.slice(0, known)), [{ after, outage: 0, outlook: outlookOf(totals) }]);
    const allowed = totals.slice(0, known).filter((total) => total <= 2).length * 15;
    expect(seen.filter(({ on }) => on).length).toBeGreaterThanOrEqual(Math.min(rules.minutes, allowed));
  });
});
