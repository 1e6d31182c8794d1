import { describe, expect, it } from "vitest";
import { household, night, nightPrices } from "../../support/household.ts";

const DISHES = { name: "Dishes", minutes: 120, to: "07:00", on_demand: true, power_kw: 2 };
const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00" };
const home = (schedules, more) => household({ prices: nightPrices(), start: "21:00", schedules, ...more });

describe("an appliance at work keeps its share of the fuse", () => {
  it.each([
    ["it is disabled", (house) => house.command("enable_dishes", "OFF")],
    ["it is skipped", (house) => house.command("skip_dishes", "ON")],
    ["its only_while goes off", (house) => house.set("binary_sensor.ready", "off")],
  ])("when %s, also over a restart", (_name, upset) => {
    const house = home(
      [
        { ...DISHES, only_while: "binary_sensor.ready" },
        { ...BOILER, power_kw: 1.5 },
      ],
      {
        scheduling: { max_power_kw: 3 },
        entities: { "binary_sensor.ready": "on" },
      },
    );
    house.command("enable_dishes", "ON");
    house.until("02:10");
    upset(house);
    house.until("02:20");
    house.restart();
    expect(() => house.command("boost_boiler", "ON")).toThrow("max_power_kw");
    house.until("07:00");
    expect(house.ran("Boiler")).toEqual(["04:00-06:00"]);
  });
});

describe("a job on demand", () => {
  it("is done late rather than take another's last time", () => {
    const house = home([DISHES, { ...BOILER, minutes: 240, mode: "split", power_kw: 2 }], {
      scheduling: { max_power_kw: 3 },
    });
    house.downUntil("03:00");
    house.command("enable_dishes", "ON");
    house.until("10:00");
    expect(["Boiler", "Dishes"].map(house.ran)).toEqual([["03:00-07:00"], ["07:00-09:00"]]);
  });

  it("waits for Home Assistant to start it, also past its time", () => {
    const house = home([DISHES]);
    house.downUntil("04:50");
    house.command("enable_dishes", "ON");
    house.audience.away = true;
    house.until("06:00");
    house.audience.away = false;
    house.until("09:00");
    expect(house.ran()).toEqual(["06:00-08:00"]);
  });

  it.each([
    ["03:00", ["02:00-02:30", "03:00-04:00"]],
    ["04:30", ["02:00-02:30"]],
    ["08:00", ["02:00-02:30"]],
  ])("runs on by itself while the add-on is down until %s, at the prices of that time", (time, published) => {
    const house = home([DISHES]);
    house.command("enable_dishes", "ON");
    house.until("02:30");
    house.downUntil(time);
    const { setup, gauges } = house.until("09:00");
    expect([house.ran(), setup.enabled, house.notices()]).toEqual([published, false, []]);
    expect(gauges.money.total).toMatchObject({ kwh: expect.closeTo(4, 6), cost: expect.closeTo(0.4, 6) });
  });

  it("whose start may not have been heard is made up for", () => {
    const house = home([DISHES]);
    house.command("enable_dishes", "ON");
    house.until("02:00");
    house.downUntil("04:30");
    expect(house.until("04:31")).toMatchObject({ on: true, startedAt: night("02:00") });
  });

  it("that an outage leaves half done is told of", () => {
    const house = home([{ ...DISHES, mode: "split" }]);
    house.command("enable_dishes", "ON");
    house.until("02:30");
    house.downUntil("08:00");
    expect(house.until("08:05").setup.enabled).toBe(false);
    expect(house.notices()).toMatchObject([{ name: "schedule_short", got: 32, wanted: 120 }]);
  });

  it("is not left in the window of a date that was wrong", () => {
    const house = home([DISHES]);
    house.command("enable_dishes", "ON");
    house.setClock("2036-01-01T12:00");
    house.current();
    house.setClock("21:10");
    house.until("07:00");
    expect(house.ran()).toEqual(["02:00-04:00"]);
  });

  it("whose device never started has a new start in the next window", () => {
    const house = home([{ ...DISHES, device: "switch.dishes" }], { entities: { "switch.dishes": "off" } });
    house.deaf = true;
    house.command("enable_dishes", "ON");
    expect(house.until("2026-01-14T02:05").startedAt).toBe(night("2026-01-14T02:00"));
  });
});

describe("the start of a boost's job", () => {
  it("is new after the window's job is done, and stays when the boost or the window ends", () => {
    const house = home([BOILER]);
    house.until("04:30");
    house.command("boost_boiler", "ON");
    expect(["04:31", "06:45"].map((time) => house.until(time).startedAt)).toEqual([night("04:30"), night("04:30")]);
    house.command("boost_boiler", "ON");
    expect(["06:59", "07:01"].map((time) => house.until(time).startedAt)).toEqual([night("06:45"), night("06:45")]);
    expect(house.until("2026-01-14T02:00").startedAt).toBe(night("2026-01-14T02:00"));
  });

  it("is that of the job which it finishes, also past the window's end", () => {
    const house = home([BOILER]);
    house.until("02:30");
    house.command("enable_boiler", "OFF");
    house.until("06:30");
    house.command("boost_boiler", "ON");
    expect(["06:31", "07:30"].map((time) => house.until(time).startedAt)).toEqual([night("02:00"), night("02:00")]);
  });
});
