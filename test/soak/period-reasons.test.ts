import { expect, it } from "vitest";
import { periodReason } from "../../src/api/entities/period-reason.ts";
import { round } from "../../src/core/prices/rounding.ts";
import { slotAt, slotsIn } from "../../src/core/prices/slot.ts";
import { mean } from "../../src/core/prices/statistics.ts";
import { formatClock } from "../../src/core/time/calendar.ts";
import { contains, DAY_MS, overlaps } from "../../src/core/time/time.ts";
import { at, viewAt } from "../support/homes.ts";
import { hasShared, ZONES, zonePrices } from "../support/shared.ts";

const TIMES = String.raw`\d\d:\d\d–\d\d:\d\d(?: \(\d+ min\))?`;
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
    const [from, to] = times
      .slice(0, 11)
      .split("–")
      .map((clock) => edges.filter((time) => formatClock(time, timeZone) === clock));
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
