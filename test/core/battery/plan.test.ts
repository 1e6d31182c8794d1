import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BATTERY_MODES } from "../../../src/core/battery/model.ts";
import { planBattery } from "../../../src/core/battery/plan.ts";
import { QUARTER_MS } from "../../../src/core/time/time.ts";
import { batteryOf } from "../../../src/inputs/settings/batteries.ts";
import { batteryStep } from "../../support/model-battery.ts";
import { seededRandom } from "../../support/service.ts";
import { check } from "../planning/brute-force.ts";

const CENT = 0.01;
const ROW = { capacity_kwh: 10, charge_kw: 4, min_level: 0, max_level: 100, efficiency: 100, wear_cost: 0 };

/** An item of `quarters` is a price, or `{ price, feedIn, netKw, estimated, barred }`. */
function problemOf({ row, level = 0, quarters, endValue = 0, mode }) {
  const steps = quarters.map((item, index) => ({
    start: index * QUARTER_MS,
    end: (index + 1) * QUARTER_MS,
    ...{ hours: 0.25, feedIn: 0, netKw: 4, estimated: false },
    ...(typeof item === "number" ? { price: item } : item),
  }));
  const battery = batteryOf({ ...ROW, ...row }, "EUR");
  return { battery, steps, storedKwh: battery.capacityKwh * (level / 100), endValue, mode, perEuro: 1 };
}

const modesOf = (scene) => planBattery(problemOf(scene)).steps.map(({ mode }) => mode);

describe("a battery's plan", () => {
  it("charges when cheap, and holds for the dearest time", () => {
    const plan = planBattery(problemOf({ quarters: [0.1, 0.3, 0.5] }));
    expect(plan.steps.map(({ mode }) => mode)).toEqual(["charge", "hold", "self_consumption"]);
    expect([plan.cost, plan.costWithoutPlan, plan.gain]).toEqual([0.5, 0.9, 0.4].map((each) => expect.closeTo(each)));
  });

  it.each([
    ["losses", { efficiency: 81 }],
    ["wear", { wear_cost: 0.06 }],
  ])("does not cycle for a spread that its %s would eat", (_, row) => {
    expect(modesOf({ row, quarters: [0.25, 0.3] })).toEqual(["self_consumption", "self_consumption"]);
  });

  it("leaves ties and trifles to self-consumption", () => {
    expect(new Set(modesOf({ level: 30, quarters: [0.3, 0.3, 0.3001, 0.3, 0.3002, 0.3] }))).toEqual(
      new Set(["self_consumption"]),
    );
    expect(modesOf({ level: 30, mode: "hold", quarters: Array(96).fill(0.3) })[0]).toBe("self_consumption");
  });

  it("sells the morning's surplus, and stores that of noon, which would cost money to feed in", () => {
    const sunny = (feedIn) => ({ price: 0.3, feedIn, netKw: -4 });
    expect(modesOf({ level: 90, quarters: [sunny(0.1), sunny(-0.05), 0.4], endValue: 0.2 })).toEqual([
      "delay_charge",
      "self_consumption",
      "self_consumption",
    ]);
  });

  it("exports only if it may, and uses only the inverter's modes", () => {
    const quarters = [0.1, { price: 0.9, feedIn: 0.7, netKw: 0 }];
    expect(modesOf({ quarters, row: { allow_export: true } })).toEqual(["charge", "export"]);
    expect(modesOf({ quarters })).toEqual(["self_consumption", "self_consumption"]);
    expect(modesOf({ quarters: [0.1, 0.3, 0.5], row: { modes: ["hold"] } })).not.toContain("charge");
  });

  it("never asks for charging at max_level or export at min_level, which an inverter might not stop at", () => {
    const row = { min_level: 20, max_level: 80, allow_export: true, modes: ["charge", "export"] };
    expect(modesOf({ row, level: 80, quarters: [-0.2] })).toEqual(["self_consumption"]);
    expect(modesOf({ row, level: 20, quarters: [{ price: 1, feedIn: 0.9, netKw: -2 }] })).toEqual(["self_consumption"]);
  });

  it("charges for a dear morning that is only estimated, and counts that charge in its gain", () => {
    const plan = planBattery(problemOf({ quarters: [0.1, { price: 0.5, estimated: true }] }));
    expect(plan.steps.map(({ mode }) => mode)).toEqual(["charge"]);
    expect([plan.cost, plan.costWithoutPlan, plan.gain]).toEqual([0.2, 0.1, 0.4].map((each) => expect.closeTo(each)));
  });
});

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((each) => each / 1000);

const rows = fc.record({
  capacity_kwh: between(2, 20),
  charge_kw: between(1, 8),
  discharge_kw: between(1, 8),
  min_level: fc.constantFrom(0, 10, 30),
  max_level: fc.constantFrom(80, 100),
  efficiency: between(70, 100),
  wear_cost: fc.constantFrom(0, 0.02, 0.05),
  allow_export: fc.boolean(),
  modes: fc.oneof(fc.constant(BATTERY_MODES), fc.subarray([...BATTERY_MODES])),
});

const quarters = fc.record({ price: between(-0.3, 0.9), feedIn: between(-0.3, 0.6), netKw: between(-6, 5) });

/** The modes that a plan may use at a level, as the manual has them. */
const openModes = (row, level) =>
  BATTERY_MODES.filter((mode) => {
    if (mode === "self_consumption") return true;
    if (!row.modes.includes(mode)) return false;
    if (mode === "export") return row.allow_export && level > row.min_level + 1e-6;
    return mode !== "charge" || level < row.max_level - 1e-6 || row.max_level === 100;
  });

const worthOf = (row, level, endValue) => (endValue * level * row.capacity_kwh) / 100;

function bruteForce(row, level, [step, ...rest], endValue) {
  if (!step) return -worthOf(row, level, endValue);
  const costs = openModes(row, level).map((mode) => {
    const after = batteryStep(row, level, mode, step);
    return after.cost + bruteForce(row, after.level, rest, endValue);
  });
  return Math.min(...costs);
}

/** Follows every plan forwards, and keeps the cheapest for each of 2,000 slices of the level. Nothing is interpolated. */
function fineSearch(row, level, steps, endValue) {
  let kept = [{ level, cost: 0 }];
  for (const step of steps) {
    const slices = new Map();
    for (const before of kept) {
      for (const mode of openModes(row, before.level)) {
        const after = batteryStep(row, before.level, mode, step);
        after.cost += before.cost;
        const slice = Math.round(after.level * 20);
        if (!(slices.get(slice)?.cost <= after.cost)) slices.set(slice, after);
      }
    }
    kept = [...slices.values()];
  }
  return Math.min(...kept.map((each) => each.cost - worthOf(row, each.level, endValue)));
}

/** Has the model battery follow the plan, checks the plan's own figures by it, and gives its cost less what is left. */
function outcome(scene) {
  const { row, endValue } = scene;
  const problem = problemOf(scene);
  const plan = planBattery(problem);
  const follow = (modeAt) =>
    problem.steps.reduce(
      ({ level, cost, levels }, step, index) => {
        expect(openModes(row, level)).toContain(modeAt(index));
        const after = batteryStep(row, level, modeAt(index), step);
        return { level: after.level, cost: cost + after.cost, levels: [...levels, after.level] };
      },
      { level: scene.level, cost: 0, levels: [] },
    );
  const [planned, plain] = [follow((index) => plan.steps[index].mode), follow(() => "self_consumption")];
  const [net, plainNet] = [planned, plain].map(({ cost, level }) => cost - worthOf(row, level, endValue));
  expect(plan.steps.map(({ storedKwh }) => (100 * storedKwh) / row.capacity_kwh)).toEqual(
    planned.levels.map((level) => expect.closeTo(level, 6)),
  );
  expect([plan.cost, plan.costWithoutPlan, plan.gain]).toEqual(
    [planned.cost, plain.cost, plainNet - net].map((each) => expect.closeTo(each, 6)),
  );
  expect(plan.gain).toBeGreaterThanOrEqual(0);
  if (endValue === 0) expect(plan.cost).toBeLessThanOrEqual(plan.costWithoutPlan);
  return { net, steps: problem.steps };
}

/** A day with two peaks, noise, a sun, and a spot price that may dip below zero at noon. */
function dayOf(seed) {
  const random = seededRandom(seed);
  const [swing, dip, sun, load] = [0.2, 0.4, 8, 2].map((most) => most * random());
  return Array.from({ length: 96 }, (_, index) => {
    const noon = Math.max(0, Math.sin(((index - 24) * Math.PI) / 52));
    const spot = 0.1 - swing * Math.cos(((index - 8) * Math.PI) / 24) * 0.5 - dip * noon ** 2 + 0.03 * random();
    return { price: (spot + 0.11) * 1.21, feedIn: spot - 0.018, netKw: 0.2 + load * random() - sun * noon };
  });
}

describe("any plan keeps to its battery, is never dearer than none, and comes", () => {
  const scenes = (ofQuarters) =>
    fc.record({ row: rows, level: between(0, 100), quarters: ofQuarters, endValue: fc.constantFrom(0, 0, 0.25) });

  it("within a cent of brute force over six quarter-hours", () => {
    check(300, scenes(fc.array(quarters, { minLength: 1, maxLength: 6, size: "max" })), (scene) => {
      const { net, steps } = outcome(scene);
      const excess = net - bruteForce(scene.row, scene.level, steps, scene.endValue);
      expect(excess).toBeGreaterThan(-1e-6);
      expect(excess).toBeLessThan(CENT);
    });
  });

  it("within 2 cents of a search through 2,000 levels over a day", () => {
    check(20, scenes(fc.nat().map(dayOf)), (scene) => {
      const { net, steps } = outcome(scene);
      const excess = net - fineSearch(scene.row, scene.level, steps, scene.endValue);
      expect(excess).toBeLessThan(2 * CENT);
    });
  });
});
