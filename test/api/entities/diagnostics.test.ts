import { describe, expect, it } from "vitest";
import { SourceError } from "../../../src/inputs/feeds/source-error.ts";
import { entityAt, repeated } from "../../support/entities.ts";
import { at, iso, pricesFrom } from "../../support/homes.ts";

const todayOnly = pricesFrom("00:00", repeated([96, 0.2]));
const outage = new SourceError("unavailable", "Tibber did not answer", "user@example.com timed out");
const rejected = new SourceError("token_rejected", "Tibber rejected the token");

describe("the lifecycle status", () => {
  const read = (now, changes) => entityAt({ now, prices: todayOnly }, "data_lifecycle_status", changes);

  it.each([
    ["refreshing", "23:50", { fetching: true, error: outage }],
    ["error", "23:50", { error: outage }],
    ["turnover_pending", "23:45", {}],
    ["searching_tomorrow", "13:00", { fetchedAt: at("13:00") }],
    ["fresh", "12:05", { fetchedAt: at("12:00") }],
    ["cached", "12:06", { fetchedAt: at("12:00") }],
    ["cached", "11:00", { fetchedAt: at("12:00") }],
  ])("is %s at %s", (state, now, status) => {
    expect(read(now, { status }).state).toBe(state);
  });

  it("tells how requests are going, without the server's words", () => {
    const status = { error: outage, nextPollAt: at("09:10"), requestsToday: 3 };
    expect(read("09:07", { status, hourly: true, lastTurnover: at("00:00") }).attributes).toEqual({
      timestamp: iso("09:07"),
      label: "Error",
      tomorrow_available: false,
      next_api_poll: iso("09:10"),
      updates_today: 3,
      resolution: "hourly",
      last_turnover: iso("00:00"),
      last_error: "Tibber did not answer",
      description: expect.any(String),
    });
  });
});

it.each([
  ["before the first attempt", [], { attempted: false }, null],
  ["after a restart with stored prices", todayOnly, { attempted: false, fetchedAt: at("00:00") }, "ON"],
  ["in an outage that stored prices bridge", todayOnly, { error: outage }, "ON"],
  ["in an outage without a price", [], { error: outage }, "OFF"],
  ["with a rejected token", todayOnly, { error: rejected }, "OFF"],
])("the connection %s", (_, prices, status, state) => {
  expect(entityAt({ now: "09:00", prices }, "connection", { status })).toMatchObject({ state, available: true });
});

it.each([
  ["2026-01-13", 0, "OFF", "none"],
  ["2026-01-13", 95, "OFF", "partial"],
  ["2026-01-13", 96, "ON", "full"],
  ["2026-03-29", 92, "ON", "full"],
  ["2026-10-25", 96, "OFF", "partial"],
  ["2026-10-25", 100, "ON", "full"],
])("tomorrow's data for %s with %i intervals is %s", (date, count, state, data_status) => {
  const scene = { now: at(date) - 1, prices: pricesFrom(date, repeated([count, 0.2])) };
  expect(entityAt(scene, "tomorrow_data_available")).toMatchObject({
    state,
    available: true,
    attributes: { intervals_available: count, data_status },
  });
});

it("the problem sensor lists the open notices in the home's language", () => {
  const read = (now) => entityAt({ now, prices: todayOnly, options: { language: "nl" } }, "problem");
  expect(read("17:59")).toMatchObject({ state: "OFF", attributes: { problems: [], count: 0, messages: [] } });
  expect(read("18:00")).toMatchObject({
    state: "ON",
    attributes: {
      problems: ["tomorrow_data_missing"],
      count: 1,
      messages: [expect.stringContaining("De prijzen van 2026-01-13 voor Tibber Home")],
    },
  });
});
