import { expect, it } from "vitest";
import { at } from "../../support/homes.ts";
import { scheduledHome } from "../../support/scheduled-home.ts";
import { BOILER, boiler, day, MONDAY } from "./scenes.ts";

const WEEK = [...MONDAY, ...["13", "14", "15"].flatMap((date) => day(`2026-01-${date}`, { 10: 0.1, 11: 0.1 }))];

const toldAt = (home, time) =>
  home
    .view(time)
    .notices.filter(({ name }) => name.startsWith("schedule"))
    .map(({ name, got, note }) => `${name} ${got}${note ? " (note)" : ""}`);

it.each([{}, { max_price: 0.2 }])("with %o, a window lost to an outage is told, also after a restart", (row) => {
  const home = boiler(row, WEEK);
  home.at("07:00");
  home.audience.connected = false;
  home.live("09:59", "10:02");
  expect(home.at("17:59")).toMatchObject({ status: "short", reason: "not_enough_time" });
  expect(toldAt(home, "18:30")).toEqual(["schedule_short 0"]);
  home.restart();
  expect(toldAt(home, "2026-01-13T06:00")).toEqual(["schedule_short 0"]);
  expect(toldAt(home, "2026-01-13T06:30")).toEqual([]);
});

it.each([
  ["2026-01-13T17:30", "schedule_short 30"],
  ["2026-01-13T19:00", "schedule_short 0"],
  ["2026-01-15T07:00", "schedule_short 0"],
])("a window that began while the add-on was down until %s is told", (back, told) => {
  const home = boiler({}, WEEK);
  home.live("09:59", "12:01");
  home.restart();
  expect(toldAt(home, back)).toEqual([told]);
});

it("a window that its limit leaves empty is not told as lost", () => {
  const home = boiler({ max_price: 0 }, WEEK);
  home.at("07:00");
  expect(toldAt(home, "18:30")).toEqual(["schedule_waits 0 (note)"]);
});

it("more minutes for a block that has run are only a note", () => {
  const home = boiler({}, WEEK);
  home.live("09:59", "12:01");
  home.restart([{ ...BOILER, minutes: 180 }]);
  expect(toldAt(home, "13:00")).toEqual(["schedule_short 120 (note)"]);
  expect(toldAt(home, "18:30")).toEqual([]);
});

it("a row that was taken out and put back has missed nothing", () => {
  const home = boiler({}, WEEK);
  home.live("09:59", "12:01");
  home.restart([{ ...BOILER, name: "Pump" }]);
  home.at("12:30");
  home.restart([BOILER]);
  expect(toldAt(home, "2026-01-13T19:00")).toEqual([]);
});

it("nor has one for holidays while none is to come", () => {
  const home = scheduledHome({ schedules: [{ ...BOILER, days: "holidays" }], tariff: { holidays: "2025-01-01" } });
  expect([at("10:00"), at("2026-01-13T10:00")].flatMap((time) => toldAt(home, time))).toEqual([]);
});
