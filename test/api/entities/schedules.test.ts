import { describe, expect, it } from "vitest";
import { scheduleEntitiesOf } from "../../../src/api/entities/schedules.ts";
import { iso, pricesFrom, statesAt, viewAt } from "../../support/homes.ts";

const BOILER = { name: "Boiler", minutes: 30, from: "08:00", to: "09:00" };
const KEYS = ["schedule_boiler", "schedule_boiler_next_start"];
const prices = pricesFrom("08:00", [0.3, 0.1, 0.2, 0.4]);

describe("a schedule's entities", () => {
  it("show the plan in the display unit", () => {
    const states = statesAt({ now: "08:00", prices, options: { schedules: [BOILER] } }, KEYS);
    expect(states.schedule_boiler.state).toBe("OFF");
    expect(Object.entries(states.schedule_boiler.attributes)).toEqual(
      Object.entries({
        timestamp: iso("08:00"),
        window_start: iso("08:00"),
        window_end: iso("09:00"),
        status: "planned",
        reason: null,
        planned_minutes: 30,
        remaining_minutes: 30,
        price_mean: 15,
        "saving_%": 40,
        runs: [{ start: iso("08:15"), end: iso("08:45") }],
        default_entity_id: "binary_sensor.tibber_home_schedule_boiler",
        started_at: null,
        description: "On while the device should run.",
      }),
    );
    expect(states.schedule_boiler_next_start.state).toBe(iso("08:15"));
  });

  it("show in a replay the run that would have taken place", () => {
    const { schedule_boiler } = statesAt({ now: "08:50", prices, options: { schedules: [BOILER] } }, KEYS);
    expect(schedule_boiler).toMatchObject({ state: "OFF", attributes: { planned_minutes: 30, remaining_minutes: 0 } });
  });

  it("stay available without any price", () => {
    const states = statesAt({ now: "08:30", prices: [], options: { schedules: [BOILER] } }, KEYS);
    expect(states.schedule_boiler).toMatchObject({ state: "ON", available: true, attributes: { status: "fallback" } });
    expect(states.schedule_boiler_next_start).toMatchObject({ state: iso("2026-01-13T08:30"), available: true });
  });

  it.each([
    ["Wärmepumpe Süd", /^schedule_warmepumpe_sud$/],
    ["{{ states('x') }}/#+", /^schedule_states_x$/],
    ["🚗", /^schedule_[0-9a-f]{12}$/],
  ])("keep the name %s out of their keys", (name, key) => {
    const [entity] = scheduleEntitiesOf(viewAt({ now: "08:00", options: { schedules: [{ ...BOILER, name }] } }));
    expect(entity.key).toMatch(key);
    expect([entity.device.name, entity.text("de").name]).toEqual([name, "Zeitplan"]);
  });

  it("exist only in the home that the row names", () => {
    const schedules = [{ ...BOILER, home: "cabin" }];
    expect(scheduleEntitiesOf(viewAt({ now: "08:00", options: { schedules } }))).toEqual([]);
  });
});
