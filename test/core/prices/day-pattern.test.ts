import { describe, expect, it } from "vitest";
import { dayPattern } from "../../../src/core/prices/day-pattern.ts";
import { at, pricesFrom } from "../../support/homes.ts";

/** A day of straight lines between corners, given as `{ hour: price }`. */
function shaped(corners) {
  const points = Object.entries(corners).map(([hour, price]) => ({ index: hour * 4, price }));
  const prices = Array.from({ length: 96 }, (_, index) => {
    const from = points.findLast((point) => point.index <= index);
    const to = points.find((point) => point.index > index);
    return from.price + ((to.price - from.price) * (index - from.index)) / (to.index - from.index);
  });
  return dayPattern(pricesFrom("00:00", prices));
}

describe("a day's pattern", () => {
  it.each([
    ["flat", 1, { 0: 0, 24: 0 }],
    ["flat", 0.5, { 0: 0.2, 12: 0.25, 24: 0.2 }],
    ["rising", 0.65, { 0: 0.1, 24: 0.4 }],
    ["falling", 0.65, { 0: -0.1, 24: -0.4 }],
    ["valley", 0.996, { 0: 0.4, 12: -0.1, 24: 0.4 }],
    ["peak", 0.996, { 0: 0.1, 12: 0.4, 24: 0.1 }],
    ["falling", 0.6, { 0: 0.2, 3: 0.4, 24: 0.1 }],
    ["rising", 0.6, { 0: 0.1, 21: 0.4, 24: 0.2 }],
    ["peak", 0.65, { 0: 0.2, 8: 0.4, 16: 0.1, 24: 0.2 }],
    ["falling", 0.7, { 0: 0.2, 8: 0.4, 16: 0.1, 24: 0.5 }],
    ["valley", 0.65, { 0: 0.3, 8: 0.1, 16: 0.4, 24: 0.3 }],
    ["rising", 0.7, { 0: 0.3, 8: 0.1, 16: 0.4, 24: 0 }],
    ["double_dip", 0.75, { 0: 0.3, 4: 0.1, 10: 0.4, 16: 0.05, 24: 0.3 }],
    ["duck_curve", 0.75, { 0: 0.2, 8: 0.4, 13: 0.05, 19: 0.5, 24: 0.2 }],
    ["mixed", 0.5, { 0: 0.3, 4: 0.1, 8: 0.4, 13: 0.1, 19: 0.5, 24: 0.3 }],
  ])("is %s with confidence %f for %j", (pattern, confidence, corners) => {
    expect(shaped(corners)).toMatchObject({ pattern, confidence: expect.closeTo(confidence, 3) });
  });

  it("is not flat for prices that swing around 0", () => {
    expect(dayPattern(pricesFrom("00:00", [-0.2, -0.1, 0.1, 0.2]))).toMatchObject({
      pattern: "rising",
      variation: null,
    });
  });

  it("needs four prices", () => {
    expect(dayPattern(pricesFrom("00:00", [0.1, 0.2, 0.3]))).toBeNull();
  });

  it("marks a valley's lowest point and its knees", () => {
    expect(shaped({ 0: 0.41, 8: 0.4, 12: 0.1, 16: 0.4, 24: 0.41 })).toMatchObject({
      extremeTime: at("12:00"),
      valley: { start: at("07:45"), end: at("16:15") },
    });
  });

  it("marks the lower dip, and a duck's higher peak", () => {
    expect(shaped({ 0: 0.3, 4: 0.1, 10: 0.4, 16: 0.05, 22: 0.4, 24: 0.41 }).extremeTime).toBe(at("16:00"));
    expect(shaped({ 0: 0.2, 8: 0.4, 13: 0.05, 18: 0.5, 23: 0.05, 24: 0.04 }).extremeTime).toBe(at("18:00"));
  });
});

describe("a day's phases", () => {
  it("run from turn to turn, with the price of both, and end at midnight", () => {
    expect(shaped({ 0: 0.4, 12: 0.1, 24: 0.4 }).phases).toMatchObject([
      {
        type: "falling",
        start: at("00:00"),
        end: at("12:00"),
        max: 0.4,
        min: expect.closeTo(0.1),
        mean: expect.closeTo(0.25, 6),
      },
      { type: "rising", start: at("12:00"), end: at("2026-01-13T00:00"), min: 0.1 },
    ]);
  });

  it("are one flat phase when all prices are equal", () => {
    expect(shaped({ 0: 0.2, 24: 0.2 }).phases).toMatchObject([{ type: "flat", start: at("00:00") }]);
  });
});
