import { expect, it } from "vitest";
import { signalOf } from "../../../src/core/prices/signal.ts";

it.each([
  [-0.0001, "negative"],
  [-0.00001, "very_low"],
  [0, "very_low"],
  [0.05, "very_low"],
  [0.0501, "low"],
  [0.1 + 0.05, "low"],
  [0.25, "medium"],
  [0.35, "high"],
  [0.3501, "very_high"],
  [0.5, "very_high"],
  [0.5001, "extreme"],
])("%d euros are %s", (price, signal) => {
  expect(signalOf(price, "EUR")).toBe(signal);
});

it.each(["NOK", "SEK", "DKK"])("the bands are ten times as wide in %s", (currency) => {
  expect([0.5, 1.5, 1.5001, 5.01].map((price) => signalOf(price, currency))).toEqual([
    "very_low",
    "low",
    "medium",
    "extreme",
  ]);
});
