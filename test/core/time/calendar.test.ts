import fc from "fast-check";
import { DateTime } from "luxon";
import { expect, it } from "vitest";
import { dayAt, formatTime, parseTime } from "../../../src/core/time/calendar.ts";
import { HOUR_MS } from "../../../src/core/time/time.ts";
import { BERLIN } from "../../support/homes.ts";

it.each([
  ["2026-01-12", 24],
  ["2026-03-29", 23],
  ["2026-10-25", 25],
])("%s has %i hours", (date, hours) => {
  const day = dayAt(Date.parse(`${date}T12:00Z`), BERLIN);
  expect([day.date, (day.end - day.start) / HOUR_MS]).toEqual([date, hours]);
});

it.each([
  ["2026-01-12T06:00", "2026-01-12T06:00:00+01:00"],
  ["2026-01-12 6:00:00", "2026-01-12T06:00:00+01:00"],
  ["2026-01-12", "2026-01-12T00:00:00+01:00"],
  ["2026-01-12T05:00:00.000Z", "2026-01-12T06:00:00+01:00"],
  ["2026-07-12T06:00:00+0300", "2026-07-12T05:00:00+02:00"],
  ["2026-10-25T02:30", "2026-10-25T02:30:00+02:00"],
  ["2026-10-25T02:30+01:00", "2026-10-25T02:30:00+01:00"],
  ["2026-03-29T02:30", "2026-03-29T03:30:00+02:00"],
])("reads %s as %s", (text, expected) => {
  expect(formatTime(parseTime(text, BERLIN), BERLIN)).toBe(expected);
});

it.each(["", "06:00", "2026-02-30", "2026-01-12T25:00", "12/01/2026", "2026-01-12T06:00+99:00"])(
  "refuses %j",
  (text) => {
    expect(parseTime(text, BERLIN)).toBeNull();
  },
);

it("agrees with luxon on days and offsets in any zone", () => {
  const zones = fc.constantFrom(BERLIN, "Europe/Lisbon", "America/St_Johns", "Asia/Kathmandu", "America/Santiago");
  const seconds = fc.integer({ min: 1.7e9, max: 1.9e9 });
  fc.assert(
    fc.property(zones, seconds, (zone, second) => {
      const time = DateTime.fromSeconds(second, { zone });
      expect(formatTime(second * 1000, zone)).toBe(time.toFormat("yyyy-MM-dd'T'HH:mm:ssZZ"));
      expect(dayAt(second * 1000, zone)).toMatchObject({
        date: time.toISODate(),
        start: time.startOf("day").toMillis(),
      });
    }),
    { seed: 1, numRuns: 500 },
  );
});
