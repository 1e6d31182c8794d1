import { expect, it } from "vitest";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { SUBSIDY } from "../../support/contracts.ts";

const changes = (...rows) => ({ tariff_changes: rows.map((row) => ({ valid_from: "2027-01-01", ...row })) });
const spot = (row) => ({ spot_homes: [{ name: "Hus", bidding_zone: "DK2", ...row }] });

it.each([
  [
    changes({ fixed_price: 0.4 }, { valid_to: "2026-12-31", fixed_price: 0.4 }),
    /^tariff_changes\[1\]\.valid_to \(row 2\): "2026-12-31".*on or after valid_from \(now 2027-01-01\)/,
  ],
  [{ tariff_changes: [{ fixed_price: 0.4 }] }, /^tariff_changes\[0\]\.valid_from \(row 1\): missing; allowed: a date/],
  [changes({ fixed_price: null }), /^tariff_changes\[0\] \(row 1\).*"fixed_price: none" ends a fixed price/],
  [changes({ fixed_price: "spot" }), /fixed_price \(row 1\): "spot".*a number from 0 to 100, or none/],
  [changes({ holidays: "XX" }), /^tariff_changes\[0\]\.holidays \(row 1\): "XX".*AT, BE, DE/],
  [changes({ amount: 0.3 }), /amount \(row 1\): unknown key; allowed: valid_from, valid_to, home, fixed_price/],
  [changes({ subsidy_threshold: 0.8 }), /^tariff_changes\[0\]\.subsidy_share \(row 1\): missing/],
  [
    changes({ ...SUBSIDY, valid_to: "2027-06-30" }, { subsidy_share: 0.8 }),
    /^tariff_changes\[1\]\.subsidy_threshold .*none on 2027-07-01/,
  ],
  [
    changes({ ...SUBSIDY, home: "flat" }, { subsidy_share: 0.8, home: "hut" }),
    /^tariff_changes\[1\]\.subsidy_threshold/,
  ],
  [
    { access_token: "a", homes: [{ overrides: changes({ subsidy_share: 0.8 }) }] },
    /^homes\[0\]\.overrides\.tariff_changes\[0\]\.subsidy_threshold/,
  ],
  [
    spot({ currency: "DKK" }),
    /^spot_homes\[0\]\.exchange_rate \(row 1, "Hus"\): missing; allowed: how many DKK make one euro/,
  ],
  [
    spot({ exchange_rate: 7.46 }),
    /^spot_homes\[0\]\.currency \(row 1, "Hus"\): missing; allowed: one of CHF, CZK, DKK/,
  ],
  [spot({ currency: "kr", exchange_rate: 7.46 }), /currency \(row 1, "Hus"\): "kr".*one of CHF/],
  [spot({ currency: "EUR", exchange_rate: 7.46 }), /exchange_rate.*allowed: 1, as the currency is EUR/],
])("%j stops the start", (options, message) => {
  expect(() => parseOptions(options)).toThrow(message);
});

it.each([
  ["0.4", 0.4],
  ["0,40", 0.4],
  [0, 0],
  ["None", null],
  [false, null],
  ["False", null],
])("a fixed price of %j is %j", (fixed_price, read) => {
  expect(parseOptions(changes({ fixed_price })).settings.tariff_changes[0].fixed_price).toBe(read);
});

it("a home's overrides end the general fixed price", () => {
  const { homes } = parseOptions({
    access_token: "a",
    tariff: { fixed_price: 0.4 },
    homes: [{ overrides: "{tariff: {fixed_price: none}}" }],
  });
  expect(homes[0].settings.tariff.fixed_price).toBeNull();
});
