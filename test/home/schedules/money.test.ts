import { describe, expect, it } from "vitest";
import { household, night, nightPrices } from "../../support/household.ts";

const BOILER = { name: "Boiler", minutes: 120, from: "22:00", to: "07:00", device: "switch.boiler", power_kw: 3 };
/** Of 22:00 to 07:00. */
const MEAN = (5 * 0.3 + 2 * 0.1 + 2 * 0.2) / 9;
const sums = (kwh, cost, saved = kwh * MEAN - cost) => ({
  kwh: expect.closeTo(kwh, 6),
  cost: expect.closeTo(cost, 6),
  saved: expect.closeTo(saved, 6),
});
const boiler = (row, more) =>
  household({
    prices: nightPrices(),
    start: "20:00",
    schedules: [{ ...BOILER, ...row }],
    entities: { "switch.boiler": "off" },
    ...more,
  });
const moneyAt = (house, time) => house.until(time).gauges.money;

describe("by the power", () => {
  it.each([BOILER.device, undefined])("a night costs its energy at its prices, with the device %s", (device) => {
    expect(moneyAt(boiler({ device }), "08:00")).toEqual({ source: "power", month: sums(6, 0.6), total: sums(6, 0.6) });
  });

  it("time by hand counts: in the window it may lose money, and outside it saves nothing", () => {
    const house = boiler();
    house.until("21:00");
    house.set("switch.boiler", "on");
    house.until("23:00");
    house.set("switch.boiler", "off");
    expect(moneyAt(house, "23:15").total).toEqual(sums(6, 1.8, 3 * (MEAN - 0.3)));
  });

  it("an only_while that comes back from being unavailable takes no time away", () => {
    const entities = { "switch.boiler": "off", "binary_sensor.plug": "unavailable" };
    const house = boiler({ only_while: "binary_sensor.plug" }, { entities });
    house.set("binary_sensor.plug", "on");
    house.until("01:00");
    house.set("binary_sensor.plug", "unavailable");
    house.until("02:00");
    house.setClock("02:01");
    house.set("binary_sensor.plug", "on");
    expect(moneyAt(house, "08:00").total).toEqual(sums(6, 0.6));
  });

  it("nothing is lost or counted twice, however often the add-on is killed", () => {
    const house = boiler();
    for (let time = night("01:00"); time < night("05:00"); time += 7 * 60_000) {
      house.until(time);
      house.restart();
    }
    expect(moneyAt(house, "08:00").total).toEqual(sums(6, 0.6));
  });

  it("energy at an estimated price takes the real one when that comes", () => {
    const house = boiler({}, { prices: nightPrices().slice(0, 96) });
    expect(moneyAt(house, "05:00").total.cost).toBeCloseTo(0.6, 6);
    house.feed.prices = nightPrices().map((price, index) =>
      index < 96 ? price : { ...price, total: price.total + 0.1 },
    );
    expect(moneyAt(house, "05:01").total.cost).toBeCloseTo(1.2, 6);
  });

  it("a new month starts from nothing, and the totals outlast a row that is taken out for a while", () => {
    const house = boiler();
    house.until("08:00");
    house.restart([]);
    house.current();
    house.downUntil("2026-02-01T12:00");
    house.restart([BOILER]);
    expect(house.current().schedules[0].gauges.money).toMatchObject({ month: sums(0, 0), total: sums(6, 0.6) });
  });
});

describe("by a meter", () => {
  /** The boiler really draws 2.4 kW. `show` turns the kWh so far into the meter's state. */
  function metered(show, unit = "kWh", row = {}) {
    let kwh = 0;
    const each = (on, house) => {
      kwh += on.length * 0.04;
      house.set("sensor.meter", show(+kwh.toFixed(4), house.now()), unit);
    };
    const entities = { "switch.boiler": "off", "sensor.meter": [show(0, 0), unit] };
    return boiler({ energy_sensor: "sensor.meter", ...row }, { entities, each });
  }
  const between = (now, from, to) => now >= night(from) && now < night(to);

  it.each([
    ["in kWh", (kwh) => 1000 + kwh, "kWh"],
    ["in Wh", (kwh) => 1000 * kwh, "Wh"],
    ["that drops out over the run's end", (kwh, now) => (between(now, "03:00", "05:00") ? "unavailable" : kwh), "kWh"],
  ])("%s gives the rise", (_name, show, unit) => {
    expect(moneyAt(metered(show, unit), "08:00")).toMatchObject({ source: "meter", total: sums(4.8, 0.48) });
  });

  it.each([
    ["is reset", (kwh, now) => (now < night("03:05") ? 1000 + kwh : Math.max(0, kwh - 2.6)), 1],
    ["jumps", (kwh, now) => (now < night("03:05") ? kwh : 50_000 + kwh), 1],
    ["shows 0 for a moment", (kwh, now) => (between(now, "02:58", "03:05") ? 0 : 1000 + kwh), 2],
  ])("that %s is stood in for by the power meanwhile", (_name, show, quarters) => {
    const kwh = 4.8 + quarters * 0.15;
    expect(moneyAt(metered(show), "08:00").total).toEqual(sums(kwh, kwh * 0.1));
  });

  it.each([
    ["each hour", 60, BOILER.device],
    ["each hour, without a device", 60, undefined],
    ["every six hours", 360, BOILER.device],
  ])("that reports %s gives the energy to the run, not to the time of its report", (_name, minutes, device) => {
    let shown = 0;
    const late = (kwh, now) => {
      if ((now / 60_000) % minutes === 20) shown = kwh;
      return shown;
    };
    expect(moneyAt(metered(late, "kWh", { device }), "08:00").total).toEqual(sums(4.8, 0.48));
  });

  it.each([
    [15, 1, BOILER.device],
    [15, 14, BOILER.device],
    [15, 1, undefined],
    [60, 50, BOILER.device],
  ])("that reports every %i minutes, at %i past, prices the run's end as the run (%s)", (minutes, past, device) => {
    let shown = 0;
    const late = (kwh, now) => {
      if ((now / 60_000) % minutes === past) shown = kwh;
      return shown;
    };
    expect(moneyAt(metered(late, "kWh", { device }), "08:00").total).toEqual(sums(4.8, 0.48));
  });

  it("that is prompt gives use soon after a run its own price", () => {
    const byHand = (kwh, now) => kwh + (now < night("04:40") ? 0 : 1);
    expect(moneyAt(metered(byHand, "kWh", { device: undefined }), "08:00").total).toEqual(sums(5.8, 0.68));
  });

  it("that stood still in a run gives later use its own price", () => {
    const byHand = (_kwh, now) => (now < night("09:10") ? 0 : 1);
    expect(moneyAt(metered(byHand, "kWh", { device: undefined }), "10:00").total).toEqual(sums(1, 0.3, 0));
  });

  it("that shows 0 for a moment counts once, also without a power", () => {
    const house = metered((kwh, now) => (between(now, "02:58", "03:05") ? 0 : 5 + kwh), "kWh", { power_kw: undefined });
    expect(moneyAt(house, "08:00").total).toEqual(sums(4.8, 0.48));
  });

  it("in a unit that is no energy is named, and the power counts", () => {
    const house = metered(() => 2400, "W");
    expect(moneyAt(house, "08:00")).toMatchObject({ source: "power", total: sums(6, 0.6) });
    expect(house.notices()).toMatchObject([{ name: "entity_unreadable", option: "energy_sensor", state: "2400 W" }]);
  });

  it("that moves all the time causes one write a quarter-hour, and no new plan", () => {
    const house = metered((_kwh, now) => 1000 + Math.max(0, now - night("20:00")) / 1e9);
    house.until("20:30");
    const [writes, { revision }] = [house.store.writes, house.current()];
    house.until("21:30");
    expect([house.store.writes - writes, house.current().revision]).toEqual([4, revision]);
  });
});
