import { expect, it } from "vitest";
import { solarCurve, solarFrom } from "../../../src/core/battery/solar.ts";
import { at, BERLIN } from "../../support/homes.ts";

const curveOf = (whByTime) => solarCurve(Object.entries(whByTime).map(([time, wh]) => ({ time: at(time), wh })));
const kwAt = (curve, ...times) => times.map((time) => +(curve.get(at(time)) ?? 0).toFixed(3));

it.each([
  ["hours", { "10:00": 2000, "11:00": 4000 }],
  ["half-hours", { "10:00": 1000, "10:30": 1000, "11:00": 2000, "11:30": 2000 }],
  ["quarter-hours, then hours", { "11:00": 4000, "10:00": 500, "10:15": 500, "10:30": 500, "10:45": 500, "12:00": 0 }],
])("reads a forecast in %s as the same power", (_, whByTime) => {
  expect(kwAt(curveOf(whByTime), "09:45", "10:00", "10:45", "11:00", "11:45", "12:00")).toEqual([0, 2, 2, 4, 4, 0]);
});

it("reads Forecast.Solar alike whether Home Assistant gives the starts of its periods or their ends", () => {
  const times = [
    "08:24:00",
    "09:00",
    "10:00",
    "10:36:00",
    "2026-01-13T08:24:00",
    "2026-01-13T09:00",
    "2026-01-13T09:36:00",
  ];
  const energies = [0, 600, 3000, 1200, 0, 300, 600];
  const byEnd = Object.fromEntries(times.map((time, index) => [time, energies[index]]));
  const byStart = Object.fromEntries(times.slice(0, -1).map((time, index) => [time, energies[index + 1]]));
  for (const curve of [curveOf(byEnd), curveOf(byStart)]) {
    expect(kwAt(curve, "08:00", "08:15", "08:45", "09:00", "10:00", "10:30", "10:45")).toEqual([
      0, 0.4, 1, 3, 2, 0.8, 0,
    ]);
    expect(kwAt(curve, "2026-01-13T08:30", "2026-01-13T09:15")).toEqual([0.5, 1]);
  }
});

it("does not spread the last period of a day over a night that is left out", () => {
  const curve = curveOf({ "15:00": 500, "15:30": 500, "2026-01-13T09:00": 500, "2026-01-13T09:30": 500 });
  expect(kwAt(curve, "15:45", "16:00", "23:00")).toEqual([1, 0, 0]);
});

it("adds up forecasts, and takes a day that one does not reach to be like its last", () => {
  const east = curveOf({ "10:00": 1000, "11:00": 0 });
  const west = curveOf({ "10:00": 200, "2026-01-13T10:00": 400, "2026-01-13T11:00": 0 });
  const solar = solarFrom([east, west], at("08:00"), BERLIN);
  expect(["10:00", "2026-01-13T10:00", "2026-01-14T10:00"].map((time) => solar(at(time)))).toEqual([1.2, 1.4, 1.4]);
});

it("takes no forecast that ended yesterday, even with a last entry in the small hours", () => {
  const old = curveOf({ "2026-01-11T12:00": 3000, "2026-01-11T23:00": 0, "01:00": 0 });
  expect(solarFrom([old], at("08:00"), BERLIN)).toBeUndefined();
  expect(solarFrom([old, curveOf({ "12:00": 3000 })], at("08:00"), BERLIN)).toBeUndefined();
  expect(solarFrom([], at("08:00"), BERLIN)).toBeUndefined();
});

it("takes today to be like tomorrow where a forecast begins only then", () => {
  const solar = solarFrom([curveOf({ "2026-01-13T10:00": 400, "2026-01-13T11:00": 0 })], at("03:00"), BERLIN);
  expect(["09:45", "10:00"].map((time) => solar(at(time)))).toEqual([0, 0.4]);
});
