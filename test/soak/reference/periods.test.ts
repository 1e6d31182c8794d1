import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { slotAt } from "../../../src/core/prices/slot.ts";
import { parseTime } from "../../../src/core/time/calendar.ts";
import { viewAt } from "../../support/homes.ts";
import { sectionOf } from "../../support/manual.ts";
import { periodMeasures } from "../../support/period-measures.ts";
import { hasShared, sharedJson, sharedPath, ZONES, zonePrices } from "../../support/shared.ts";

/** On the odd weeks, which no default was tuned on: the reference's positions, and what we must not fall behind. */
const ODD_WEEKS = {
  "DE-LU": { best: { position: 0.186, hit: 161 }, peak: { position: 0.308, hit: 161 }, changed: 1 },
  NL: { best: { position: 0.19, hit: 161 }, peak: { position: 0.326, hit: 161 }, changed: 1 },
  SE3: { best: { position: 0.159, hit: 161 }, peak: { position: 0.288, hit: 161 }, changed: 1 },
  NO4: { best: { position: 0.228, hit: 160 }, peak: { position: 0.295, hit: 161 }, changed: 4 },
};
const DATES = Array.from({ length: 322 }, (_, days) =>
  new Date(Date.UTC(2025, 9, 4 + days)).toISOString().slice(0, 10),
);

function expectBetter(measures, bar) {
  for (const kind of ["best", "peak"]) {
    expect(measures[kind].position, kind).toBeLessThan(bar[kind].position);
    expect(measures[kind].hit, kind).toBeGreaterThanOrEqual(bar[kind].hit);
    expect(measures[kind].none, kind).toBe(0);
  }
  expect(measures.changed_afternoon).toBeLessThanOrEqual(bar.changed);
  expect(measures).toMatchObject({ days: 161, both: 0, changed_midnight: 0, cut_afternoon: 0, cut_midnight: 0 });
}

describe.skipIf(!hasShared).each(Object.keys(ZONES))("real prices of %s", (zone) => {
  it("give better placed periods than the reference's on the even weeks", () => {
    const { days, measures } = sharedJson(`reference/periods-${zone}.json`);
    const bar = (kind) => ({ position: measures.reference[kind].position, hit: measures.prototype[kind].hit });
    expectBetter(periodMeasures(zonePrices(zone), Object.keys(days)), {
      best: bar("best"),
      peak: bar("peak"),
      changed: measures.prototype.changed_afternoon,
    });
  });

  it("give better placed periods on the odd weeks too, as the manual says", () => {
    const { days } = sharedJson(`reference/periods-${zone}.json`);
    const measures = periodMeasures(
      zonePrices(zone),
      DATES.filter((date) => !days[date]),
    );
    expectBetter(measures, ODD_WEEKS[zone]);
    const { Zone: _, ...cells } = sectionOf("performance.md", "Periods").rows.find(({ Zone }) => Zone === zone);
    const row = Object.values(cells).join(" ");
    const { best, peak, changed_afternoon } = measures;
    const theirs = ODD_WEEKS[zone];
    expect(row.match(/[\d.]+/g).map(Number)).toEqual([
      ...[best.position, theirs.best.position, peak.position, theirs.peak.position],
      ...[best.hit, peak.hit, best.two, peak.two, changed_afternoon],
    ]);
  });

  it("give the recorded differences, ratings and levels", () => {
    const file = zonePrices(zone);
    const rows = readFileSync(sharedPath(`reference/ratings-${zone}.csv`), "utf8")
      .trim()
      .split("\n")
      .slice(1);
    const days = new Map();
    const wrong = rows.filter((row) => {
      const [startsAt, difference, rating, level] = row.trim().split(",");
      const date = startsAt.slice(0, 10);
      // The recording counts 24 wall-clock hours, which is wrong on the day after a clock change.
      if (date === "2025-10-27") return false;
      if (!days.has(date)) days.set(date, viewAt({ ...file, now: parseTime(`${date}T13:15`, file.timeZone) }).snapshot);
      const slot = slotAt(days.get(date).slots, Date.parse(startsAt));
      return Math.abs(slot.difference - difference) > 0.00051 || slot.rating !== rating || slot.level !== level;
    });
    expect(rows.length).toBeGreaterThan(2000);
    expect(wrong).toEqual([]);
  });
});
