import { expect, it } from "vitest";
import { entityAt } from "../../support/entities.ts";
import { iso, pricesFrom, statesAt } from "../../support/homes.ts";

const valley = Array.from({ length: 96 }, (_, index) => 0.1 + Math.abs(index - 48) / 200);
const prices = pricesFrom("00:00", [...valley, ...valley]);
const MIDNIGHT = iso("2026-01-13T00:00");

it("describes the running phase and the one after it", () => {
  const falling = { start: iso("00:00"), end: iso("12:00"), price_min: 10, price_max: 34, price_mean: 22 };
  expect(statesAt({ now: "09:07:30", prices })).toMatchObject({
    day_pattern_today: {
      state: "valley",
      attributes: { timestamp: iso("00:00"), confidence: 0.996, extreme_time: iso("12:00") },
    },
    current_price_phase: {
      state: "falling",
      attributes: { ...falling, segment_index: 0, segment_count: 2, all_segments: [falling, { type: "rising" }] },
    },
    next_price_phase: { state: "rising", attributes: { end: MIDNIGHT, segment_index: 1, is_tomorrow: false } },
    current_price_phase_end_time: { state: iso("12:00") },
    current_price_phase_remaining_minutes: { state: 173, attributes: { remaining_minutes: 173 } },
    current_price_phase_duration: { state: 720 },
    current_price_phase_progress: { state: 76 },
    in_falling_price_phase: { state: "ON" },
    in_rising_price_phase: { state: "OFF", attributes: { end: iso("12:00") } },
    next_rising_phase_start_time: { state: iso("12:00") },
    next_rising_phase_in_minutes: { state: 173 },
    next_flat_phase_in_minutes: { state: null, available: true },
  });
});

it("looks into tomorrow once that is known", () => {
  expect(entityAt({ now: "12:30", prices }, "next_price_phase")).toMatchObject({
    state: null,
    attributes: { start: null, is_tomorrow: null },
  });
  expect(entityAt({ now: "23:50", prices }, "next_price_phase")).toMatchObject({
    state: "falling",
    attributes: { start: MIDNIGHT, segment_index: 0, is_tomorrow: true },
  });
});

it.each([
  ["2026-03-29", 23],
  ["2026-10-25", 25],
])("measures a phase of %s in elapsed time", (date, hours) => {
  const flat = pricesFrom(`${date}T00:00`, Array(100).fill(0.2));
  expect(entityAt({ now: `${date}T09:00`, prices: flat }, "current_price_phase_duration").state).toBe(hours * 60);
});

it("is unavailable, not off, with too few prices for the day", () => {
  expect(statesAt({ now: "00:00", prices: prices.slice(0, 3) })).toMatchObject({
    day_pattern_today: { state: null, available: false },
    in_flat_price_phase: { state: null, available: false },
    current_price_phase_remaining_minutes: { state: null },
  });
});
