import { expect, it } from "vitest";
import { entitiesOf } from "../../../src/api/entities/catalogue.ts";
import { HOME_DETAIL_ENTITIES } from "../../../src/api/entities/home-details.ts";
import { ENERGY_CHARTS } from "../../../src/inputs/sources/energy-charts/info.ts";
import { entityAt } from "../../support/entities.ts";
import { at, iso, viewAt } from "../../support/homes.ts";

const exposed = { now: "09:00", prices: [], options: { display: { expose_home_details: true } } };
const read = (key, home) => entityAt(exposed, key, { details: { refreshedAt: at("03:10"), home } });

it("exist only on request, and only for a Tibber home", () => {
  const count = (view) => entitiesOf(view).filter((entity) => HOME_DETAIL_ENTITIES.includes(entity)).length;
  expect(count(viewAt(exposed))).toBe(16);
  expect(count(viewAt({ now: "09:00" }))).toBe(0);
  expect(count({ ...viewAt(exposed), source: ENERGY_CHARTS })).toBe(0);
});

it.each([
  ["home_type", { type: "ROWHOUSE" }, "rowhouse"],
  ["home_type", { type: "CASTLE" }, null],
  ["number_of_residents", { numberOfResidents: 0 }, 0],
  ["has_ventilation_system", { hasVentilationSystem: false }, "OFF"],
  ["consumption_ean", { meteringPointData: { consumptionEan: "007057500012345678" } }, "007057500012345678"],
  ["subscription_status", { currentSubscription: { status: "Running" } }, "running"],
])("%s of %j is %j", (key, home, state) => {
  expect(read(key, home)).toMatchObject({ state, available: true, attributes: { timestamp: iso("03:10") } });
});

it("cut a text to what a state can hold", () => {
  expect(read("grid_company", { meteringPointData: { gridCompany: "x".repeat(300) } }).state).toHaveLength(255);
});

it("are unavailable where Tibber has no value", () => {
  expect(HOME_DETAIL_ENTITIES.filter(({ key }) => read(key, { size: null }).available)).toEqual([]);
  expect(entityAt(exposed, "home_size").available).toBe(false);
});
