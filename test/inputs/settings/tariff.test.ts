import { describe, expect, it } from "vitest";
import { parseOptions } from "../../../src/inputs/options/options.ts";

function faultsOf(options) {
  try {
    parseOptions(options);
    return [];
  } catch (error) {
    return error.faults;
  }
}

const faultsOfRow = (row) =>
  faultsOf({
    fees: [
      { name: "Grid", amount: 0.08 },
      { name: "Winter", amount: 0.02, ...row },
    ],
  });

describe("a fee row", () => {
  it("needs an amount", () => {
    expect(faultsOfRow({ amount: "" })).toEqual([
      'fees[1].amount (row 2, "Winter"): missing; allowed: a number from -100 to 100',
    ]);
  });

  it("may be valid for one day, but not end before it begins", () => {
    expect(faultsOfRow({ valid_from: "2026-03-01", valid_to: "2026-03-01" })).toEqual([]);
    expect(faultsOfRow({ valid_from: "2026-11-01", valid_to: "2026-03-31" })).toEqual([
      'fees[1].valid_to (row 2, "Winter"): "2026-03-31" is not valid; allowed: a date on or after valid_from (now 2026-11-01)',
    ]);
  });

  it("is refused if its months and its dates never meet", () => {
    const winter = { valid_from: "2026-11-30", valid_to: "2027-02-01" };
    for (const months of ["nov", "jan", "feb-oct"]) expect(faultsOfRow({ ...winter, months })).toEqual([]);
    expect(faultsOfRow({ ...winter, months: "mar-oct" })).toEqual([
      'fees[1].months (row 2, "Winter"): "mar-oct" is not valid; allowed: a month from 2026-11-30 to 2027-02-01, or else the fee is never due',
    ]);
  });

  it.each([{ valid_from: "soon" }, { months: "winter" }])("gets one message for the unreadable %j", (field) => {
    expect(faultsOfRow({ valid_from: "2026-01-01", valid_to: "2026-03-31", ...field })).toHaveLength(1);
  });
});

describe("a subsidy", () => {
  const NO_THRESHOLD =
    "tariff.subsidy_threshold: missing; allowed: a price per kWh without VAT from 0 to 100, which a subsidy needs";
  const NO_SHARE = "tariff.subsidy_share: missing; allowed: a number from 0 to 1, which a subsidy needs";

  it.each([
    [{ subsidy_share: 0.9 }, [NO_THRESHOLD]],
    [{ subsidy_threshold: 0 }, [NO_SHARE]],
    [{ subsidy_vat: 25 }, [NO_THRESHOLD, NO_SHARE]],
    [{ subsidy_threshold: 0.75, subsidy_share: 0.9 }, []],
    [
      { subsidy_threshold: 0.75, subsidy_share: 90 },
      ["tariff.subsidy_share: 90 is not valid; allowed: a number from 0 to 1"],
    ],
  ])("is checked as a whole: %j", (tariff, faults) => {
    expect(faultsOf({ tariff })).toEqual(faults);
  });

  it("may be changed in part for one home", () => {
    const tariff = { subsidy_threshold: 0.75, subsidy_share: 0.9, subsidy_vat: 25 };
    const { homes } = parseOptions({ tariff, homes: [{ overrides: "tariff: {subsidy_vat: 0}" }] });
    expect(homes[0].settings.tariff).toMatchObject({ ...tariff, subsidy_vat: 0 });
  });
});
