import { describe, expect, it } from "vitest";
import { formatClock } from "../../../src/core/time/calendar.ts";
import { MINUTE_MS } from "../../../src/core/time/time.ts";
import { nextPollAt } from "../../../src/inputs/feeds/polling-policy.ts";
import { pageHome } from "../../../src/web/home-model.ts";
import { at, pricesAround, statesAt, viewAt } from "../../support/homes.ts";

const until = (end) => pricesAround("14:00").filter(({ start }) => start < at(end));

describe.each([
  ["Europe/Lisbon", "12:00"],
  ["Europe/Berlin", "13:00"],
  ["Europe/Helsinki", "14:00"],
])("a home in %s", (timeZone, clock) => {
  const nextPoll = (now, end) =>
    nextPollAt({ prices: until(end), timeZone, answeredAt: at(now), fetchedAt: 0, random: 0 }, at(now));

  it("waits for each auction, and asks again only while its prices are late", () => {
    expect(nextPoll("09:00", "2026-01-13")).toBe(at("13:02"));
    expect(nextPoll("13:02", "2026-01-13")).toBe(at("13:02") + 14 * MINUTE_MS);
    expect(nextPoll("13:16", "2026-01-14")).toBe(at("2026-01-13T13:02"));
  });

  it(`expects tomorrow's prices from ${clock}`, () => {
    const scene = (now) => ({ timeZone, now, prices: until("2026-01-13") });
    expect(formatClock(pageHome(viewAt(scene("09:00"))).publication, timeZone)).toBe(clock);
    const status = (now) => statesAt(scene(now), ["data_lifecycle_status"]).data_lifecycle_status.state;
    expect(["12:59", "13:00"].map(status)).toEqual(["cached", "searching_tomorrow"]);
  });
});
