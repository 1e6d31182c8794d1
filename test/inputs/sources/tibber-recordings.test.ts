import { readdirSync, readFileSync } from "node:fs";
import { buildSchema, parse, validate } from "graphql";
import { describe, expect, it } from "vitest";
import { QUERIES } from "../../../src/inputs/sources/tibber/queries.ts";
import { startWorld } from "../../support/service.ts";
import { hasShared, sharedJson, sharedPath } from "../../support/shared.ts";

const HOME = { id: "00000000-0000-4000-8000-000000000001", name: "Flat" };

/** File, the time to look at, then the price, the number of known quarter-hours and the unit that should result. */
const WITH_PRICES = [
  ["qh-2025-12-25-flat-day.json", "2025-12-25T00:20", 28.93, 96, "ct/kWh"],
  ["qh-2025-10-16-three-days.json", "2025-10-17T00:05", 61.23, 288, "ct/kWh"],
  ["qh-2026-02-12-two-days.json", "2026-02-12T00:15", 156.26, 192, "ct/kWh"],
  ["qh-2025-09-19-repeated-hours.json", "2025-09-19T00:50", 26.88, 192, "ct/kWh"],
  ["qh-2025-12-12-range-seam-excerpt.json", "2025-12-12T00:15", 27.8, 14, "ct/kWh"],
  ["hourly-2024-08-22-negative-energy.json", "2024-08-22T01:45", 24.9, 96, "ct/kWh"],
  ["hourly-2023-01-18-sek-levels.json", "2023-01-18T17:30", 223.85, 192, "öre/kWh"],
];
const WITHOUT_PRICES = [
  ["qh-2026-05-17-empty.json", /its lists are empty/],
  ["no-subscription.json", /it has no subscription/],
  ["error-invalid-token.json", /rejected the access token/],
];

const answering = (file, now) =>
  startWorld({
    now,
    homes: [HOME],
    options: { homes: [{ id: HOME.id }] },
    tibber: {
      intercept: ({ query }) => (query.includes("priceInfo") ? { body: sharedJson(`tibber/${file}`) } : undefined),
    },
  });

describe.skipIf(!hasShared)("Tibber's recordings", () => {
  it.each(Object.entries(QUERIES))("the query %s is valid in its schema", (_name, query) => {
    const schema = buildSchema(readFileSync(sharedPath("tibber/schema.graphql"), "utf8"));
    expect(validate(schema, parse(query))).toEqual([]);
  });

  it("are all tried", () => {
    const files = readdirSync(sharedPath("tibber")).filter(
      (file) => file.endsWith(".json") && !file.startsWith("energy-charts"),
    );
    expect([...WITH_PRICES, ...WITHOUT_PRICES].map(([file]) => file).sort()).toEqual(files.sort());
  });

  it.each(WITH_PRICES)("%s gives its prices", async (file, now, price, count, unit) => {
    const { state, config, service, clock } = await answering(file, now);
    expect(state("current_interval_price").state).toBe(price);
    expect(config("current_interval_price", "sensor", HOME.id).unit_of_measurement).toBe(unit);
    expect(service.homes.homes[0].view(clock.now()).snapshot.slots).toHaveLength(count);
    expect(state("data_lifecycle_status").attributes.resolution).toBe(
      file.startsWith("hourly") ? "hourly" : "quarter_hourly",
    );
  });

  it.each(WITHOUT_PRICES)("%s gives no price and names the cause", async (file, cause) => {
    const { state, logged } = await answering(file, "2026-05-17T10:00");
    expect(state("current_interval_price").available).toBe(false);
    expect(state("connection").state).toBe("OFF");
    expect(state("data_lifecycle_status")).toMatchObject({
      state: "error",
      attributes: { last_error: expect.stringMatching(cause) },
    });
    expect(logged(cause)).not.toEqual([]);
  });
});
