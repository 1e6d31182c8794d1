import { describe, expect, it } from "vitest";
import { feesAt } from "../../../src/core/prices/fees.ts";
import { parseOptions } from "../../../src/inputs/options/options.ts";
import { at, BERLIN } from "../../support/homes.ts";

/** Those of `times` at which a fee with these conditions is due. */
function dueAt(conditions, times) {
  const { fees } = parseOptions({ fees: [{ name: "Fee", amount: 1, ...conditions }] }).settings;
  return times.filter((time) => feesAt(fees, at(time), { timeZone: BERLIN }) === 1);
}

describe("a fee's hours", () => {
  const TIMES = ["00:00", "05:45", "06:00", "21:45", "22:00", "23:45"];

  it.each([
    [{}, TIMES],
    [{ from: "06:00", to: "22:00" }, ["06:00", "21:45"]],
    [{ from: "22:00", to: "06:00" }, ["00:00", "05:45", "22:00", "23:45"]],
    [{ from: "22:00" }, ["22:00", "23:45"]],
    [{ to: "06:00" }, ["00:00", "05:45"]],
    [{ from: "22:00", to: "00:00" }, ["22:00", "23:45"]],
    [{ from: "22:00", to: "24:00" }, ["22:00", "23:45"]],
    [{ from: "24:00", to: "06:00" }, ["00:00", "05:45"]],
    [{ from: "06:00", to: "06:00" }, TIMES],
    [{ from: "00:00", to: "24:00" }, TIMES],
  ])("%j", (hours, due) => {
    expect(dueAt(hours, TIMES)).toEqual(due);
  });

  it("follow the wall clock when it changes", () => {
    const autumn = ["01:45+02:00", "02:00+02:00", "02:45+01:00", "03:00+01:00"].map((time) => `2026-10-25T${time}`);
    expect(dueAt({ from: "02:00", to: "03:00" }, autumn)).toEqual(autumn.slice(1, 3));
    expect(dueAt({ to: "02:30" }, ["2026-03-29T01:45", "2026-03-29T03:00"])).toEqual(["2026-03-29T01:45"]);
  });
});

describe("a fee's calendar", () => {
  it("takes the weekday of the quarter-hour, not of the evening before", () => {
    const times = ["2026-01-16T23:45", "2026-01-17T00:00", "2026-01-18T23:45", "2026-01-19T00:00"];
    expect(dueAt({ from: "22:00", to: "06:00", days: "mon-fri" }, times)).toEqual([times[0], times[3]]);
    expect(dueAt({ days: "sun" }, times)).toEqual([times[2]]);
  });

  it("changes season and validity at local midnight, and includes both dates", () => {
    const times = ["2026-09-30T23:45", "2026-10-01T00:00", "2027-03-31T23:45", "2027-04-01T00:00"];
    expect(dueAt({ months: "oct-mar" }, times)).toEqual(times.slice(1, 3));
    expect(dueAt({ valid_from: "2026-10-01" }, times)).toEqual(times.slice(1));
    expect(dueAt({ valid_to: "2027-03-31" }, times)).toEqual(times.slice(0, 3));
  });
});
