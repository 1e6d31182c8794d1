import { describe, expect, it } from "vitest";
import { totalMinutes } from "../../../src/core/schedules/rules.ts";
import { noticeText } from "../../../src/home/notices/notices.texts.ts";
import { household, nightPrices } from "../../support/household.ts";

const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00", device: "switch.boiler" };
const boiler = (row, entities) =>
  household({
    prices: nightPrices(),
    start: "21:00",
    schedules: [{ ...BOILER, ...row }],
    entities: { "switch.boiler": "off", ...entities },
  });
const names = (house) => house.notices().map(({ name }) => name);

describe("a device", () => {
  it("that follows gets its block, and no notice", () => {
    const house = boiler();
    house.until("07:30");
    expect([house.ran(), names(house)]).toEqual([["02:00-04:00"], []]);
  });

  it("that was on by hand in the window gets that much less", () => {
    const house = boiler();
    house.until("21:30");
    house.set("switch.boiler", "on");
    house.until("22:50");
    house.set("switch.boiler", "off");
    const { runs, status } = house.until("23:00");
    expect([totalMinutes(runs), status]).toEqual([120, "planned"]);
    house.until("07:00");
    expect(house.ran()).toEqual(["21:30-22:50", "02:00-03:10"]);
  });

  it("that missed its command is told of after ten minutes, and switched anew", () => {
    const house = boiler();
    house.until("01:00");
    house.deaf = true;
    house.until("02:09");
    expect(names(house)).toEqual([]);
    expect(house.until("02:10").on).toBe(false);
    expect(house.notices()).toMatchObject([{ name: "device_stays_off", entity: "switch.boiler" }]);
    house.deaf = false;
    house.until("07:30");
    expect([house.ran(), names(house)]).toEqual([["02:11-04:11"], []]);
  });

  it("that missed a boost is switched anew too", () => {
    const house = boiler();
    house.deaf = true;
    house.command("boost_boiler", "ON");
    house.deaf = false;
    house.until("23:30");
    expect(house.ran()).toEqual(["21:11-23:11"]);
  });

  it("that drops out in mid-run has the time made up for", () => {
    const house = boiler();
    house.until("03:00");
    house.set("switch.boiler", "unavailable");
    house.until("03:37");
    house.set("switch.boiler", "off");
    house.until("07:00");
    expect(house.ran()).toEqual(["02:00-03:00", "03:37-04:37"]);
  });

  it("that never comes leaves the window short, which is still told in the morning", () => {
    const house = boiler({}, { "switch.boiler": "unavailable" });
    expect(house.until("06:00")).toMatchObject({ status: "short", reason: "not_enough_time" });
    house.until("08:00");
    expect(house.notices()).toContainEqual(expect.objectContaining({ name: "schedule_short", got: 0, wanted: 120 }));
  });

  it("that stays on after its run is told of", () => {
    const house = boiler();
    house.until("03:00");
    house.deaf = true;
    house.until("04:10");
    expect(names(house)).toEqual(["device_stays_on"]);
  });

  it.each([
    ["does not exist", { device: "switch.renamed" }, undefined, "entity_missing"],
    ["cannot be seen without a link", {}, "unlinked", "link_needed"],
  ])("that %s is named, and the schedule runs by what it publishes", (_name, row, link, notice) => {
    const house = Object.assign(boiler(row), { link });
    expect(house.live("2026-01-13T01:00", "2026-01-13T07:00")).toEqual(["02:00-04:00"]);
    expect(names(house)).toEqual([notice]);
  });

  it("that is named in mid-window does not run again", () => {
    const house = boiler({ device: undefined });
    house.until("04:30");
    house.restart([BOILER]);
    house.until("07:00");
    expect(house.ran()).toEqual(["02:00-04:00"]);
  });
});

describe("a gap in what was seen", () => {
  it("counts what was published", () => {
    const house = boiler();
    house.until("01:00");
    house.link = "down";
    house.until("05:00");
    house.link = undefined;
    house.until("07:00");
    expect(house.ran()).toEqual(["02:00-04:00"]);
  });

  it("is corrected by a state that has not changed", () => {
    const house = boiler();
    house.until("01:00");
    Object.assign(house, { link: "down", deaf: true });
    house.until("04:30");
    Object.assign(house, { link: undefined, deaf: false });
    house.until("07:00");
    expect(house.ran()).toEqual(["04:30-06:30"]);
  });

  it("counts no run that Home Assistant was away for", () => {
    const house = boiler({ to: "05:00" });
    house.until("01:50");
    Object.assign(house, { link: "down", deaf: true });
    house.audience.away = true;
    house.until("03:40");
    house.set("switch.boiler", "unavailable");
    house.until("03:41");
    house.set("switch.boiler", "off");
    Object.assign(house, { link: undefined, deaf: false });
    house.audience.away = false;
    expect(totalMinutes(house.until("04:59").runs)).toBe(79);
  });

  it("counts a device that stayed on while the add-on was down", () => {
    const house = boiler();
    house.until("02:30");
    house.downUntil("03:30");
    house.until("07:00");
    expect(house.ran()).toEqual(["02:00-02:30", "03:30-04:00"]);
  });
});

describe("only_while", () => {
  const gated = (state) => boiler({ only_while: "binary_sensor.plug" }, { "binary_sensor.plug": state });

  it("holds the runs back without a notice, also while it is unavailable and over a restart", () => {
    const house = gated("off");
    expect(house.until("23:00")).toMatchObject({ status: "waiting", runs: [], nextStart: null });
    house.set("binary_sensor.plug", "unavailable");
    house.downUntil("23:30");
    house.until("08:00");
    expect([house.ran(), house.notices().filter(({ note }) => !note)]).toEqual([[], []]);
  });

  it("that is gone while it is off is not said to be done without", () => {
    const house = gated("off");
    house.until("23:00");
    house.link = "missing";
    expect(house.until("23:01").status).toBe("waiting");
    const texts = house.notices().map((notice) => noticeText(notice, { name: "Flat", timeZone: "UTC" }, "en").message);
    expect(texts).toEqual([expect.stringContaining("goes on without it"), expect.stringContaining("may not run")]);
  });

  it("stops a run, and the rest comes when it is on again", () => {
    const house = gated("on");
    house.until("02:39");
    house.set("binary_sensor.plug", "off");
    house.until("02:59");
    house.set("binary_sensor.plug", "on");
    house.until("07:00");
    expect(house.ran()).toEqual(["02:00-02:40", "03:00-04:20"]);
  });

  it.each(["unknown", "maybe"])("that has only ever been %s lets the device run, and is named", (state) => {
    const house = gated(state);
    house.until("07:00");
    expect([house.ran(), house.notices()]).toMatchObject([["02:00-04:00"], [{ name: "entity_unreadable", state }]]);
  });

  it("is waited for after a start", () => {
    const house = Object.assign(gated("off"), { link: "pending" });
    house.downUntil("02:00");
    expect(house.current().schedules[0].on).toBe(false);
  });
});

it("min_price bars cheaper times, and is named as the reason", () => {
  const house = boiler({ min_price: 0.15 });
  house.until("07:00");
  expect(house.ran()).toEqual(["04:00-06:00"]);
  expect(boiler({ min_price: 0.4 }).until("22:00")).toMatchObject({ status: "short", reason: "min_price" });
});

it.each([
  ["down", []],
  ["unlinked", ["02:00-04:00"]],
])("a plug that was last seen off holds runs back only while it may be seen again: %s", (link, runs) => {
  const house = boiler({ device: undefined, only_while: "binary_sensor.plug" }, { "binary_sensor.plug": "off" });
  expect(house.until("23:00").status).toBe("waiting");
  house.link = link;
  house.downUntil("23:05");
  house.until("07:00");
  expect(house.ran()).toEqual(runs);
});
