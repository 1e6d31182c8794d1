import { describe, expect, it } from "vitest";
import { parseOptions } from "../../../src/inputs/options/options.ts";

const BOILER = { name: "Boiler", minutes: 180, from: "22:00", to: "07:00" };

function faultsOf(...rows) {
  try {
    parseOptions({ schedules: rows.map((row) => ({ ...BOILER, ...row })) });
    return [];
  } catch (error) {
    return error.faults;
  }
}

const many = (count, home) =>
  Array.from({ length: count }, (_, index) => ({ name: `${home ?? "all"} ${index}`, home }));

describe("schedules in the options", () => {
  it.each([
    [{ minutes: 541 }, "minutes", "541 is not valid; allowed: at most the window's 540 minutes"],
    [{ min_run_minutes: 181 }, "min_run_minutes", "181 is not valid; allowed: at most the 180 minutes"],
    [{ max_gap_minutes: 179 }, "max_gap_minutes", "179 is not valid; allowed: at least 180, as 360 minutes of pause"],
    [
      { mode: "split", min_run_minutes: 90, max_gap_minutes: 60 },
      "max_gap_minutes",
      "60 is not valid; allowed: at least 120",
    ],
    [{ minutes: 5000 }, "minutes", "5000 is not valid; allowed: a whole number"],
    [{ from: "22:10" }, "from", '"22:10" is not valid; allowed: a time'],
  ])("refuses %o and names the row", (row, key, text) => {
    expect(faultsOf({ name: "Pump" }, row)).toEqual([
      expect.stringContaining(`schedules[1].${key} (row 2, "Boiler"): ${text}`),
    ]);
  });

  it("takes rules that only just fit", () => {
    const tight = [{ minutes: 540, max_gap_minutes: 0 }, { max_gap_minutes: 180 }, { minutes: 1440, to: "22:00" }];
    expect(faultsOf(...tight.map((row, name) => ({ ...row, name })))).toEqual([]);
  });

  it.each([
    ["Wärme-Pumpe", "warme pumpe"],
    ["Car", "Car next start"],
    ["Car next start", "Car"],
    ["Car 🚗", "Car 🚙"],
  ])("refuses %s beside %s, as their entities would collide", (first, second) => {
    const [fault] = faultsOf({ name: first }, { name: second, home: "flat" });
    expect(fault).toContain(`schedules[1].name (row 2, "${second}")`);
    expect(fault).toContain(`differ from those of row 1, "${first}"`);
  });

  it("takes the same name in two homes, and names without Latin letters", () => {
    expect(faultsOf({ home: "flat" }, { home: "cabin" }, { name: "🚗" }, { name: "🚙" }, { name: "Бойлер" })).toEqual(
      [],
    );
  });

  it("takes 50 for each home, counting those for all homes", () => {
    expect(faultsOf(...many(10), ...many(40, "flat"), ...many(40, "cabin"))).toEqual([]);
    expect(faultsOf(...many(10), ...many(41, "flat"))).toEqual([
      expect.stringMatching(/row 51, "flat 40".*at most 50 schedules/),
    ]);
  });

  it.each(["96a14971-525a-4420-aae9-e5aedaa129ff", "spot_flat"])("takes the id %s for any slug's home", (id) => {
    const hint = [expect.stringContaining("an id and a short name count as one home")];
    expect(faultsOf({ home: "flat" }, { home: id })).toEqual(hint);
    expect(faultsOf(...many(25, "flat"), ...many(26, id))).toEqual(hint);
    expect(faultsOf({ home: "flat" }, { name: "Pump", home: id }, { name: "Pump", home: `${id}2` })).toEqual([]);
  });

  it("checks a home's own rows too", () => {
    const homes = [{ id: "a", overrides: { schedules: [{ ...BOILER, minutes: 600 }] } }];
    expect(() => parseOptions({ homes })).toThrow('homes[0].overrides.schedules[0].minutes (row 1, "Boiler")');
  });
});
