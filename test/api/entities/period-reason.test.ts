import { expect, it } from "vitest";
import { periodReason } from "../../../src/api/entities/period-reason.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { round } from "../../../src/core/prices/rounding.ts";
import { slotAt, slotsIn } from "../../../src/core/prices/slot.ts";
import { mean } from "../../../src/core/prices/statistics.ts";
import { formatClock } from "../../../src/core/time/calendar.ts";
import { contains, DAY_MS, overlaps } from "../../../src/core/time/time.ts";
import { repeated } from "../../support/entities.ts";
import { at, pricesFrom, viewAt } from "../../support/homes.ts";
import { hasShared, ZONES, zonePrices } from "../../support/shared.ts";

function reasons(items, kind = "best_price", options = {}) {
  const view = viewAt({ now: "00:00", prices: pricesFrom("00:00", items), options });
  return view.snapshot.periods[kind].map((period) => periodReason(period, kind, view));
}

const one = { best_price: { min_periods: 1 }, peak_price: { min_periods: 1 } };

it("names the limit that the prices met", () => {
  const day = repeated([8, 0.2], [80, 0.3], [8, 0.4]);
  expect(reasons(day, "best_price", one)).toEqual(["Every price is at most 23.00 ct/kWh."]);
  expect(reasons(day, "peak_price", one)).toEqual(["Every price is at least 34.00 ct/kWh."]);
  expect(reasons(day, "best_price", { ...one, language: "de", display: { currency_display_mode: "base" } })).toEqual([
    "Jeder Preis beträgt höchstens 0,2300 €/kWh.",
  ]);
});

it("does not claim the limit for a spike that was let through", () => {
  expect(reasons([0.18, 0.19, 0.35, 0.2, 0.19, ...repeated([91, 0.3])], "best_price", one)).toEqual([
    "Prices are at most 20.70 ct/kWh in 4 of 5 quarter-hours. Lone outliers let through: 1.",
  ]);
});

it("names the step of relaxation", () => {
  const day = repeated(
    [4, { total: 0.2, level: "CHEAP" }],
    [40, 0.4],
    [4, { total: 0.235, level: "NORMAL" }],
    [48, 0.4],
  );
  expect(reasons(day, "best_price", { best_price: { max_level: "cheap" } })[1]).toBe(
    "Every price is at most 23.60 ct/kWh. The day had too few periods, so the limit was raised and any price level allowed.",
  );
});

it("says that only the cheapest part of a dip was taken", () => {
  expect(reasons(repeated([2, 0.292], [4, 0.29], [2, 0.292], [88, 0.3]), "best_price", one)).toEqual([
    "The day had too few periods, so the cheapest 60 minutes of the dip at 00:00–02:00 were added: 00:30–01:30, at a mean of 29.00 ct/kWh.",
  ]);
});

it("gives the mean of the day's cheapest window, whose single prices met no limit", () => {
  expect(reasons(repeated([4, 0.4], [1, 0.1], [5, 0.3], [86, 0.4]), "best_price", one)).toEqual([
    "01:00–02:00 are the day's cheapest 60 minutes that stay below its average, at a mean of 25.00 ct/kWh. Neighbours of the same price belong to it.",
  ]);
});

it("says why a neighbour that meets the limit is left out", () => {
  const day = repeated([4, { total: 0.2, level: "CHEAP" }], [1, { total: 0.2, level: "NORMAL" }], [91, 0.3]);
  expect(reasons(day, "best_price", { best_price: { max_level: "cheap", enable_min_periods: false } })).toEqual([
    "Every price is at most 23.00 ct/kWh. Next to it, the price level does not meet your filter.",
  ]);
});

it.skipIf(!hasShared)("names what chose 12:30–13:30 on 2025-12-28, in every language", () => {
  for (const language of LANGUAGES) {
    const view = viewAt({
      ...zonePrices("DE-LU"),
      now: "2025-12-28T09:00",
      options: { language },
    });
    const period = view.snapshot.periods.best_price.find(({ start }) => start === at("2025-12-28T12:30"));
    const reason = periodReason(period, "best_price", view);
    expect(reason).toMatch(/ 60 [Mm]inut.* \d\d:\d\d–\d\d:\d\d.*: 12:30–13:30, /);
    expect(reason).not.toMatch(/%|undefined/);
  }
});

const TIMES = String.raw`\d\d:\d\d–\d\d:\d\d`;
const PRICE = String.raw`(?<price>-?[\d.]+) \S+/kWh`;
const MINUTES = String.raw`(?:cheapest|dearest) (?<minutes>\d+) minutes`;
const CLAIMS = {
  limit: String.raw`(?:(?<times>${TIMES}): )?(?:Every price is|Prices are) at (?:most|least) ${PRICE}(?: in (?<count>\d+) of (?<all>\d+) quarter-hours\. Lone outliers let through: (?<outliers>\d+))?\.(?<relaxed> The day had too few periods, so (?:the limit was|any price level)[a-z ]+\.)?(?<level> Next to it[^.]+\.)?(?<midnight> The day on the other side[^.]+\.)?`,
  day: String.raw`(?<times>${TIMES}) are the day's ${MINUTES}(?<early> before 23:00)? that stay \w+ its average, at a mean of ${PRICE}\.(?<ties> Neighbours[^.]+\.)?`,
  dip: String.raw`The day had too few periods, so the ${MINUTES} of the \w+ at (?<among>${TIMES}) were added: (?<times>${TIMES}), at a mean of ${PRICE}\.(?<ties> Neighbours[^.]+\.)?`,
};

/** Reads a reason as a user would, and checks each claim against the prices. Returns the kinds of claim. */
function checkReason(period, kind, view) {
  const { slots, days, timeZone } = view.snapshot;
  const sign = kind === "best_price" ? 1 : -1;
  const values = (span) => slotsIn(slots, span).map(({ total }) => sign * total * view.unit.factor);
  const dayOf = (time) => days.find((day) => contains(day, time));
  const spanOf = (times) => {
    const edges = slots.flatMap(({ start, end }) => [start, end]);
    const [from, to] = times.split("–").map((clock) => edges.filter((time) => formatClock(time, timeZone) === clock));
    const spans = from.map((start) => ({ start, end: to.find((end) => end > start) }));
    return spans.findLast((span) => overlaps(span, period));
  };
  const reason = periodReason(period, kind, view);
  const explained = new Set();
  const kinds = [];
  let rest = reason;
  while (rest !== "") {
    const [name, match] =
      Object.entries(CLAIMS)
        .map(([key, pattern]) => [key, rest.match(`^${pattern} ?`)])
        .find(([, found]) => found) ?? [];
    expect(name, `an unchecked claim: ${rest}`).toBeDefined();
    rest = rest.slice(match[0].length);
    const claim = match.groups;
    const span = claim.times ? spanOf(claim.times) : period;
    const [own, price, day] = [values(span), sign * claim.price, dayOf(span.start)];
    const neighbours = [slotAt(slots, span.start, -1), slotAt(slots, span.end)].filter(Boolean);
    kinds.push(name, ...["count", "relaxed", "level", "midnight", "ties"].filter((key) => claim[key]));
    for (const slot of slotsIn(slots, span)) explained.add(slot);

    if (name === "limit") {
      const meets = (value) => round(value, view.unit.decimals) <= price;
      const missing = own.filter((value) => !meets(value)).length;
      expect([own.length, own.length - missing, missing], reason).toEqual(
        claim.count ? [+claim.all, +claim.count, +claim.outliers] : [own.length, own.length, 0],
      );
      const leftOut = neighbours.filter((slot) => !overlaps(slot, period) && meets(values(slot)[0]));
      expect(
        leftOut.some((slot) => overlaps(slot, day)),
        reason,
      ).toBe(claim.level !== undefined);
      expect(
        leftOut.some((slot) => !overlaps(slot, day)),
        reason,
      ).toBe(claim.midnight !== undefined);
      if (claim.relaxed) expect(period.label, reason).not.toBeNull();
      continue;
    }
    const pool = values(claim.among ? spanOf(claim.among) : { ...day, end: claim.early ? day.auctionEnd : day.end });
    const windows = pool.slice(own.length - 1).map((_, from) => pool.slice(from, from + own.length));
    const rivals = windows.filter((window) => claim.among || Math.max(...window) < mean(pool));
    expect(own.length * 15, reason).toBe(+claim.minutes);
    expect(Math.abs(mean(own) - price), reason).toBeLessThan(0.0051);
    expect(mean(own), reason).toBeCloseTo(Math.min(...rivals.map(mean)), 6);
    for (const step of claim.ties ? [-1, 1] : []) {
      const edge = slotAt(slots, step < 0 ? span.start : span.end - 1);
      for (let shift = step; slotAt(slots, edge.start, shift)?.total === edge.total; shift += step) {
        explained.add(slotAt(slots, edge.start, shift));
      }
    }
  }
  expect(
    slotsIn(slots, period).filter((slot) => !explained.has(slot)),
    reason,
  ).toEqual([]);
  return kinds;
}

it.skipIf(!hasShared)("states nothing false on real prices, and accounts for the whole period", () => {
  const filtered = {
    best_price: { max_level: "cheap", max_level_gap_count: 1, min_periods: 3, relaxation_limit: 100 },
    peak_price: { min_level: "expensive", min_period_length: 90 },
  };
  const seen = new Set();
  const files = [...Object.keys(ZONES).map(zonePrices), { ...zonePrices("DE-LU"), timeZone: "Europe/Lisbon" }];
  for (const file of files) {
    // Each view holds four days, and the two in the middle know both their neighbours.
    for (let days = 0; days < 320; days += 2) {
      const now = at("2025-10-04T14:00") + days * DAY_MS;
      const view = viewAt({ ...file, now, options: days % 4 === 0 ? {} : filtered });
      const { periods, yesterday, today } = view.snapshot;
      for (const [kind, all] of Object.entries(periods)) {
        for (const period of all.filter(({ start }) => yesterday.start <= start && start < today.end)) {
          for (const claim of checkReason(period, kind, view)) seen.add(claim);
        }
      }
    }
  }
  expect([...seen].sort()).toEqual(["count", "day", "dip", "level", "limit", "midnight", "relaxed", "ties"]);
});
