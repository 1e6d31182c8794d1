import { expect, it } from "vitest";
import { DASHBOARD_WORDS } from "../../../src/api/dashboard/dashboard.texts.ts";
import { dashboardOf } from "../../../src/api/dashboard/dashboard.ts";
import { entitiesOf } from "../../../src/api/entities/catalogue.ts";
import { entityId } from "../../../src/api/entities/entity.ts";
import { LANGUAGES } from "../../../src/base/language.ts";
import { pricesAround } from "../../support/homes.ts";
import { scheduledHome } from "../../support/scheduled-home.ts";

const BOILER = { name: "Boiler", minutes: 60, from: "22:00", to: "07:00", power_kw: 2 };
const CAR = { name: "Car", to: "07:00", level_sensor: "sensor.car", target_level: 80, capacity_kwh: 60, power_kw: 11 };

const BATTERY = { level_sensor: "sensor.level", capacity_kwh: 10, charge_kw: 5 };

const withBattery = (schedules) =>
  scheduledHome({ schedules, batteries: [BATTERY], prices: pricesAround("14:05") }).view("14:05");
const viewOf = (schedules = [BOILER, CAR], now = "14:05", prices = pricesAround(now)) =>
  scheduledHome({ schedules, prices }).view(now);
const sectionsOf = (view, locate) => dashboardOf([view], "en", locate).config.views[0].sections;
const cardsOf = (...given) => sectionsOf(...given).flatMap(({ cards }) => cards);
const idsIn = (value) => [...new Set(JSON.stringify(value).match(/\b[a-z_]+\.flat_\w+/g))];

it("shows the chart, the price, its level and the periods of a home without schedules", () => {
  expect(idsIn(sectionsOf(viewOf([]))).sort()).toEqual([
    "binary_sensor.flat_best_price_period",
    "binary_sensor.flat_peak_price_period",
    "image.flat_price_image",
    "sensor.flat_current_electricity_price",
    "sensor.flat_current_price_level",
    "sensor.flat_today_s_highest_price",
    "sensor.flat_today_s_lowest_price",
  ]);
});

it("gives each schedule the controls that it has", () => {
  const [boiler, car] = sectionsOf(viewOf())
    .slice(2)
    .map(({ cards }) => [
      ...new Set(cards.map(({ heading, entity }) => heading ?? entity.replace(/\.flat_[a-z]+/, ""))),
    ]);
  const switches = ["switch_enabled", "switch_skip", "switch_boost"];
  expect(boiler).toEqual(["Boiler", "sensor_plan", ...switches, "number_minutes", "time_finish_by"]);
  expect(car).toEqual(["Car", "sensor_plan", ...switches, "number_target", "time_finish_by"]);
});

it("uses built-in cards, and entities that are enabled by default", () => {
  const view = viewOf();
  const enabled = entitiesOf(view).flatMap((entity) => (entity.disabled ? [] : entityId(entity, "flat")));
  expect(enabled).toEqual(expect.arrayContaining(idsIn(sectionsOf(view))));
  expect(new Set(cardsOf(view).map(({ type }) => type))).toEqual(
    new Set(["picture-entity", "markdown", "heading", "tile"]),
  );
});

it("hides each card while its entity is away", () => {
  for (const { entity, visibility } of cardsOf(viewOf()).filter((card) => card.entity)) {
    expect(visibility).toContainEqual({ condition: "state", entity, state_not: ["unavailable", "unknown"] });
  }
});

it("leaves out whichever entity is disabled, and keeps the rest", () => {
  const view = viewOf();
  const all = idsIn(sectionsOf(view));
  for (const disabled of all) {
    const sections = sectionsOf(view, (entity) => [entityId(entity, "flat")].find((id) => id !== disabled));
    // A schedule's binary sensor only colours its plan.
    const gone = [disabled, disabled.replace(/^sensor\.flat_(\w+)_plan$/, "binary_sensor.flat_schedule_$1")];
    expect(idsIn(sections).sort()).toEqual(all.filter((id) => !gone.includes(id)).sort());
    expect(JSON.stringify(sections)).not.toMatch(/undefined|null/);
  }
});

it("stays the same as time passes, without prices, and beside a one-off", () => {
  const view = viewOf();
  const oneOff = { ...view.schedules[0], key: "schedule_once", name: "Once", recurring: false, setup: undefined };
  const others = [viewOf(undefined, "23:30"), viewOf(undefined, "14:05", [])];
  for (const other of [...others, { ...view, schedules: [...view.schedules, oneOff] }]) {
    expect(sectionsOf(other)).toEqual(sectionsOf(view));
  }
});

it("has a tab for each home, and puts names only where they are plain text", () => {
  const name = "<b>{{ 7 * 6 }}</b>";
  const flat = { ...viewOf([{ ...BOILER, name }]), name };
  const { views } = dashboardOf([flat, { ...viewOf([]), slug: "2", name: "2" }], "en").config;
  expect(views.map(({ path }) => path)).toEqual(["home-flat", "home-2"]);
  const holders = [];
  JSON.stringify(views, (key, value) => {
    if (typeof value === "string" && value.includes(name)) holders.push(key);
    return value;
  });
  expect(holders).toEqual(["title", "heading"]);
});

it("shows a battery's mode, switch and expected gain", () => {
  expect(idsIn(sectionsOf(withBattery([])).at(-1))).toEqual([
    "switch.flat_battery_planning",
    "sensor.flat_battery_mode",
    "sensor.flat_battery_expected_gain",
  ]);
});

it.each(LANGUAGES)("speaks %s, in words that cannot break its template", (language) => {
  const { title, config } = dashboardOf([withBattery([BOILER, CAR])], language);
  const { today, tomorrow, kinds, battery, ...words } = DASHBOARD_WORDS[language];
  for (const word of [today, tomorrow, ...Object.values({ ...kinds, ...words }), ...Object.values(battery)]) {
    expect(title + JSON.stringify(config)).toContain(word);
  }
  expect(today + tomorrow).not.toMatch(/['\\]/);
});
