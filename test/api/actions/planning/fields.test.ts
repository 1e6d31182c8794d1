import { describe, expect, it } from "vitest";
import { resultAt } from "../../../support/homes.ts";

const block = (parameters) => resultAt({ now: "14:00" }, "find_cheapest_block", parameters);

describe("a duration", () => {
  it.each([
    ["01:30", 90, 90],
    [" 1:31:59 ", 91, 105],
    [5400, 90, 90],
    ["60", 1, 15],
    [{ hours: 1.5 }, 90, 90],
    [{ days: 0, hours: "2", minutes: 5, seconds: 30, milliseconds: 0 }, 125, 135],
    [{ minutes: 720 }, 720, 720],
  ])("of %o is %i minutes, planned as %i", async (duration, requested, planned) => {
    expect(await block({ duration })).toMatchObject({
      duration_minutes_requested: requested,
      duration_minutes: planned,
    });
  });

  it.each([
    [2],
    ["12:01"],
    ["1:75"],
    ["2h"],
    [-900],
    [{}],
    [{ hour: 1 }],
    [{ hours: 2, minutes: -5 }],
    [[900]],
    [true],
    [null],
  ])("of %o is refused", async (duration) => {
    await expect(block({ duration })).rejects.toMatchObject({
      code: "invalid_parameter",
      message: expect.stringMatching(/^duration: .* is not valid; allowed: 1 minute to 12 hours/),
    });
  });

  it("is required", async () => {
    await expect(block({})).rejects.toThrow("duration: missing");
  });
});

describe("a power profile", () => {
  it("needs a value for each quarter-hour", async () => {
    await expect(block({ duration: "00:40", power_profile: [2000, 300] })).rejects.toMatchObject({
      code: "power_profile_length_mismatch",
      message: "power_profile has 2 values, but 40 minutes need 3, one for each quarter-hour",
    });
  });

  it("has no slot without power", async () => {
    await expect(block({ duration: "00:30", power_profile: [2000, 0] })).rejects.toThrow("power_profile[1]: 0");
  });
});
