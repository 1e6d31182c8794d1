import { describe, expect, it } from "vitest";
import { slotAt } from "../../../src/core/prices/slot.ts";
import { analyse } from "../../../src/core/snapshot.ts";
import { formatTime } from "../../../src/core/time/calendar.ts";
import { contains, HOUR_MS } from "../../../src/core/time/time.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { at, BERLIN, pricesAround, pricesFrom, viewAt } from "../../support/homes.ts";
import { hasShared, zonePrices } from "../../support/shared.ts";

const NIGHT_TARIFF = {
  fees: [
    { name: "Night", amount: -0.08, from: "23:00", to: "05:00" },
    { name: "Day", amount: 0.06, from: "05:00", to: "23:00" },
    { name: "Sunday", amount: -0.01, days: "sun" },
  ],
};

describe("a snapshot with an own tariff", () => {
  const flat = pricesFrom("2026-01-05", Array(9 * 96).fill({ total: 0.3, level: "VERY_EXPENSIVE" }));
  const slotsWith = (options) => viewAt({ now: "12:00", prices: flat, options }).snapshot.slots;

  it("derives levels and ratings from the adjusted price", () => {
    const slots = slotsWith(NIGHT_TARIFF);
    expect(slotAt(slots, at("03:00"))).toMatchObject({ total: 0.22, fees: -0.08, level: "CHEAP", rating: "LOW" });
    expect(slotAt(slots, at("12:00"))).toMatchObject({ total: 0.36, fees: 0.06, level: "NORMAL", rating: "HIGH" });
  });

  it("compares its first day with a history that has the fees too", () => {
    const slots = slotsWith({ fees: [{ name: "Grid", amount: 0.3 }] });
    expect(new Set(slots.map(({ level }) => level))).toEqual(new Set(["NORMAL"]));
  });

  it("leaves another home's fees out", () => {
    const slots = slotsWith({ fees: [{ name: "Grid", amount: 0.3, home: "cabin" }] });
    expect(slots[0]).toMatchObject({ total: 0.3, fees: null, level: "VERY_EXPENSIVE" });
  });

  it("changes a fee within a price that came by the hour", () => {
    const [hour] = pricesFrom("06:00", [0.2]).map((price) => ({ ...price, end: price.start + HOUR_MS }));
    const { settings } = parseOptions({ fees: [{ name: "Day", amount: 0.1, from: "06:30" }] });
    expect(analyse([hour], settings, BERLIN, hour).map(({ total }) => total)).toEqual([0.2, 0.2, 0.3, 0.3]);
  });

  it("takes the whole hour's mean for a span that ends within it", () => {
    const { settings } = parseOptions({ tariff: { hourly_prices: true } });
    const span = { start: at("06:15"), end: at("06:30") };
    expect(analyse(pricesFrom("06:00", [1, 2, 3, 4]), settings, BERLIN, span)).toMatchObject([{ total: 2.5 }]);
  });
});

describe.each([
  { name: "synthetic", known: true, load: pricesAround, sunny: "2026-01-12" },
  { name: "real", known: hasShared, load: () => zonePrices("DE-LU").prices, sunny: "2026-03-11" },
])("a night tariff on $name prices", ({ known, load, sunny }) => {
  const snapshotAt = (now, options = {}) => viewAt({ now, prices: load(now), options }).snapshot;

  it.skipIf(!known)("moves the best period from midday into the night", () => {
    const bestAt = (options) => {
      const { best_price: best } = snapshotAt(`${sunny}T00:00`, options).periods;
      return ["01:30", "13:00"].filter((time) => best.some((period) => contains(period, at(`${sunny}T${time}`))));
    };
    expect(bestAt({})).toEqual(["13:00"]);
    expect(bestAt(NIGHT_TARIFF)).toEqual(["01:30"]);
  });

  it.skipIf(!known)("sums rightly at its boundaries, at midnight and in the repeated hour", () => {
    const now = "2025-10-26T14:00";
    const { slots, today } = snapshotAt(now, NIGHT_TARIFF);
    const expected = {
      "2025-10-25T22:45:00+02:00": 0.06,
      "2025-10-25T23:00:00+02:00": -0.08,
      "2025-10-25T23:45:00+02:00": -0.08,
      "2025-10-26T00:00:00+02:00": -0.09,
      "2025-10-26T02:15:00+02:00": -0.09,
      "2025-10-26T02:15:00+01:00": -0.09,
      "2025-10-26T04:45:00+01:00": -0.09,
      "2025-10-26T05:00:00+01:00": 0.05,
      "2025-10-26T23:45:00+01:00": -0.09,
      "2025-10-27T00:00:00+01:00": -0.08,
    };
    for (const [time, fees] of Object.entries(expected)) {
      const { total, tax } = slotAt(load(now), at(time));
      const slot = slotAt(slots, at(time));
      expect({ ...slot, start: formatTime(slot.start, BERLIN) }).toMatchObject({
        start: time,
        fees,
        total: Number((total + fees).toFixed(4)),
        tax: Number((tax + fees).toFixed(4)),
      });
    }
    expect(today.slots.filter(({ fees }) => fees < 0)).toHaveLength(7 * 4);
  });
});
