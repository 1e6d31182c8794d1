import { describe, expect, it } from "vitest";
import { slotAt } from "../../src/core/prices/slot.ts";
import { at, pricesFrom, statesAt, viewAt } from "../support/homes.ts";
import { sectionOf } from "../support/manual.ts";

const amount = (cell = "0") => Number(cell.replace("−", "-"));

const TIME_ZONES = {
  Germany: "Europe/Berlin",
  Sweden: "Europe/Stockholm",
  "Norway with Norgespris": "Europe/Oslo",
  "Norway with the subsidy": "Europe/Oslo",
  "The Netherlands": "Europe/Amsterdam",
};

describe.each(Object.keys(TIME_ZONES))("the worked example for %s", (country) => {
  const { entered, rows } = sectionOf("my-tariff.md", country);
  const options = { ...entered, display: { currency_display_mode: "base" } };
  const prices = rows.flatMap((row) => pricesFrom(row.Time, [{ total: amount(row.Tibber), energy: amount(row.Spot) }]));

  it.each(rows)("is right at $Time", (row) => {
    const scene = { now: row.Time, prices, options, timeZone: TIME_ZONES[country] };
    const { total, fees } = slotAt(viewAt(scene).snapshot.slots, at(row.Time));
    expect({ total, fees: fees ?? 0 }).toEqual({ total: amount(row["You pay"]), fees: amount(row.Fees) });
    if (row.Subsidy) expect(amount(row.Tibber) + fees - total).toBeCloseTo(amount(row.Subsidy), 9);
    if (row["Feed-in"]) expect(statesAt(scene, ["feed_in_price"]).feed_in_price.state).toBe(amount(row["Feed-in"]));
  });
});
