import { expect, it } from "vitest";
import { viewAt } from "../../support/homes.ts";

const about = (name, options, timeZone) =>
  viewAt({ now: "14:00", options, timeZone }).notices.filter((notice) => notice.name === name);

it("names each row that goes by holidays where none are known", () => {
  const fees = [
    { name: "Base", amount: 0.1, days: "mon-fri" },
    { name: "Day", amount: 0.1, days: "workdays" },
  ];
  expect(about("holidays_unknown", { fees }, "Europe/Lisbon")).toMatchObject([{ row: { name: "Day", number: 2 } }]);
  expect(about("holidays_unknown", { fees, tariff: { holidays: "04-25" } }, "Europe/Lisbon")).toEqual([]);
  expect(about("holidays_unknown", { fees }, "Europe/Oslo")).toEqual([]);
});

it.each([
  [{}, [1260]],
  [{ days: "sun,mon" }, [1260]],
  [{ max_gap_minutes: 1260 }, []],
  [{ mode: "split" }, []],
  [{ days: "mon,thu" }, []],
  [{ to: "23:00" }, []],
])("tells which pause a daily block with %o could keep across its windows: %j", (edit, least) => {
  const schedules = [{ name: "Freezer", minutes: 180, from: "00:00", to: "24:00", max_gap_minutes: 720, ...edit }];
  expect(about("gap_across_windows", { schedules }).map((notice) => notice.least)).toEqual(least);
});
