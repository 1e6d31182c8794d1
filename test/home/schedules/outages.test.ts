import { describe, expect, it } from "vitest";
import { at } from "../../support/homes.ts";
import { scheduledHome } from "../../support/scheduled-home.ts";
import { BOILER, boiler, day } from "./scenes.ts";

const OUTAGES = {
  "the broker"(home, from, to) {
    home.audience.connected = false;
    home.live(from, to);
    home.audience.connected = true;
  },
  "the add-on": (home) => home.restart(),
};

describe.each(Object.keys(OUTAGES))("when %s is away", (part) => {
  /** What is published after the outage. */
  function heardAfter(from, to, row) {
    const home = boiler(row);
    home.live("07:00", from);
    OUTAGES[part](home, from, to);
    return home.live(to, "19:00");
  }

  it("through a whole run, the run is made up for", () => {
    expect(heardAfter("09:00", "12:30")).toEqual(["13:00-15:00"]);
  });

  it("for a minute of a run, nothing changes", () => {
    expect(heardAfter("10:31", "10:32")).toEqual(["10:32-12:00"]);
  });

  it("for longer than a device waits, the run goes on and gets the rest", () => {
    expect(heardAfter("10:31", "10:50")).toEqual(["10:50-12:18"]);
    expect(heardAfter("10:31", "11:40", { mode: "split" })).toEqual(["11:40-12:08", "14:00-15:00"]);
  });

  it("past the end of a run, the rest runs at the best time left, also if it is under the shortest run", () => {
    expect(heardAfter("11:19", "12:30")).toEqual(["14:00-14:40"]);
    expect(heardAfter("11:19", "12:30", { min_run_minutes: 60 })).toEqual(["14:00-14:40"]);
  });

  it("until time is short, the schedule runs what it can and says that it is short", () => {
    const home = boiler();
    home.live("07:00", "10:29");
    OUTAGES[part](home, "10:29", "17:20");
    expect(home.at("17:20")).toMatchObject({
      runs: ["10:00-10:30", "17:20-18:00"],
      status: "short",
      reason: "not_enough_time",
    });
  });

  it("and the row is shortened meanwhile, the run is taken up for no more than is still wanted", () => {
    const home = boiler();
    home.live("07:00", "10:29");
    OUTAGES[part](home, "10:29", "10:50");
    home.restart([{ ...BOILER, minutes: 45 }]);
    expect(home.live("10:50", "19:00")).toEqual(["10:50-11:05"]);
  });

  it("the time is not made up for above the price limit", () => {
    expect(heardAfter("10:31", "10:50", { max_price: 0.2 })).toEqual(["10:50-12:00", "14:00-14:18"]);
  });
});

describe("a connection that has died unnoticed", () => {
  it.each([
    ["before a run takes none of its time", "09:59:50", "10:01", ["13:00-15:00"]],
    ["in a run counts from its last acknowledgement", "10:58:00", "11:00", ["14:00-15:00"]],
  ])("%s", (_, deliveredAt, noticedAt, runs) => {
    const home = boiler();
    home.live("07:00", noticedAt);
    Object.assign(home.audience, { connected: false, deliveredAt: at(deliveredAt) });
    home.live(noticedAt, "12:30");
    home.audience.connected = true;
    expect(home.live("12:30", "19:00")).toEqual(runs);
  });
});

it("a broker that takes each connection and drops it unanswered gets no time counted", () => {
  const home = boiler();
  home.live("07:00", "10:29");
  home.audience.deliveredAt = at("10:28");
  for (let time = at("10:29"); time < at("11:30"); time += 60_000) {
    for (const connected of [true, false]) {
      home.audience.connected = connected;
      home.view(time);
    }
  }
  home.audience.connected = true;
  expect(home.live("11:30", "19:00")).toEqual(["11:30-13:00"]);
});

it("a run that was stored without its limit is held to the row's", () => {
  const begun = [{ start: at("10:00"), end: at("12:00"), priced: false, over: false }];
  const value = { oneOffs: [], records: { schedule_boiler: { begun, plan: null } } };
  const openStore = () => ({
    faults: [],
    open: (name, _, initial) => ({ value: name.startsWith("schedules") ? value : initial, save() {} }),
  });
  const prices = day("2026-01-12", { 14: 0.1, 15: 0.1 });
  const home = scheduledHome({ schedules: [{ ...BOILER, max_price: 0.2 }], prices, openStore });
  expect(home.live("10:05", "19:00")).toEqual(["14:00-15:55"]);
});

describe("while Home Assistant is away", () => {
  const awayFrom = (time) => {
    const home = boiler();
    home.live("07:00", time);
    home.audience.away = true;
    return home;
  };

  it("a run waits for it", () => {
    const home = awayFrom("09:58");
    expect(home.live("09:58", "10:06")).toEqual([]);
    home.audience.away = false;
    expect(home.live("10:06", "19:00")).toEqual(["10:06-12:06"]);
  });

  it("a run that is on goes on, as nothing switches the device off", () => {
    expect(awayFrom("10:30").live("10:30", "19:00")).toEqual(["10:30-12:00"]);
  });

  it("other listeners still get the whole time", () => {
    expect(awayFrom("09:00").live("09:00", "19:00")).toEqual(["16:00-18:00"]);
  });
});

describe("a run on estimated prices", () => {
  const SUNDAY = day("2026-01-11", { 10: 0.1, 11: 0.1 });
  const fetching = (home, status) => Object.assign(home.feed, { status: () => ({ failingSince: null, ...status }) });

  it.each([
    ["is under way", { fetching: true }, ["10:02-10:10"]],
    ["is due", { nextPollAt: at("10:00") }, ["10:02-10:10"]],
    ["has failed", { fetching: true, error: { kind: "unavailable" } }, ["10:00-10:10"]],
    ["must wait", { nextPollAt: at("10:11") }, ["10:00-10:10"]],
  ])("waits two minutes at most, and only for an answer: a request %s", (_, status, runs) => {
    const home = boiler({}, SUNDAY);
    home.at("09:00");
    fetching(home, status);
    expect(home.live("10:00", "10:10")).toEqual(runs);
  });

  it("waits after a start also if only the request for the account has failed", () => {
    const home = boiler({}, SUNDAY);
    fetching(home, { fetching: true, error: { kind: "unavailable" } });
    expect(home.at("10:00").on).toBe(false);
  });

  it("does not hold up one on real prices", () => {
    const home = boiler();
    fetching(home, { fetching: true });
    expect(home.at("10:00").on).toBe(true);
  });

  it.each([
    ["at once", { 14: 0.1, 15: 0.1 }, ["14:00-15:30"]],
    ["where they pass it", { 10: 0.1, 14: 0.1, 15: 0.1 }, ["10:30-11:00", "14:00-15:00"]],
  ])("ends %s when the real ones are over its limit, and the rest runs under it", (_, hours, runs) => {
    const home = boiler({ max_price: 0.2 }, SUNDAY);
    expect(home.live("07:00", "10:30")).toEqual(["10:00-10:30"]);
    home.feed.prices = [...SUNDAY, ...day("2026-01-12", hours)];
    expect(home.live("10:30", "19:00")).toEqual(runs);
  });
});

it("a view begins no run and writes nothing", () => {
  const home = boiler();
  const { revision } = home.view("09:00");
  const { writes } = home.store;
  for (const time of ["10:00", "12:30", "2026-01-13T10:00"]) {
    expect(home.home(time).view(at(time))).toMatchObject({ revision, lastTurnover: null, schedules: [{ on: false }] });
  }
  expect(home.store.writes).toBe(writes);
  expect(home.live("09:01", "19:00")).toEqual(["10:00-12:00"]);
});
