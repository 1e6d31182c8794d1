import fc from "fast-check";
import { expect, it } from "vitest";
import { ALWAYS_THERE } from "../../../src/core/schedules/audience.ts";
import { Outlook } from "../../../src/core/schedules/outlook.ts";
import { EMPTY_RECORD } from "../../../src/core/schedules/record.ts";
import { conflictIn, totalMinutes } from "../../../src/core/schedules/rules.ts";
import { Tracker } from "../../../src/core/schedules/tracker.ts";
import { MINUTE_MS, minutesOf } from "../../../src/core/time/time.ts";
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
      seen.push({ now, outlook, ...tracker.advance(now, { outlook, pricesComing: false, audience: ALWAYS_THERE }) });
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
