import { describe, expect, test } from "vitest";
import { callAction } from "../../../src/api/actions/dispatch.ts";
import { HOUR_MS } from "../../../src/core/time/time.ts";
import { SourceError } from "../../../src/inputs/feeds/source-error.ts";
import { at, homeAt, iso, pricesFrom, resultAt } from "../../support/homes.ts";

const SCENE = { now: "14:00" };
const failing = (kind) => () => Promise.reject(new SourceError(kind, "Our words", "the server's words"));

async function resultOf(action, { feed, ...parts }, parameters = {}) {
  const home = Object.assign(homeAt(SCENE), parts);
  Object.assign(home.feed, feed);
  return (await callAction(action, parameters, { homes: [home], loading: false }, at(SCENE.now))).result;
}

describe("get_price", () => {
  const range = (start_time, end_time, scene = SCENE) => resultAt(scene, "get_price", { start_time, end_time });

  test("returns the source's rows that overlap the range, without the user's fees", async () => {
    const hour = { total: 0.3012, energy: 0.0931, tax: 0.2081, level: "NORMAL", end: at("06:00") + HOUR_MS };
    const scene = {
      ...SCENE,
      prices: pricesFrom("06:00", [hour]),
      options: { fees: [{ name: "Grid", amount: 0.05 }] },
    };
    expect(await range("2026-01-12 06:20", "2026-01-12T05:30Z", scene)).toEqual({
      success: true,
      home_id: "replay",
      start_time: iso("06:20"),
      end_time: iso("06:30"),
      interval_count: 1,
      price_info: [{ startsAt: iso("06:00"), total: 0.3012, energy: 0.0931, tax: 0.2081, level: "NORMAL" }],
    });
  });

  test("has no rows for unpublished times", async () => {
    expect(await range("2026-01-14", "2026-01-15")).toMatchObject({ success: true, interval_count: 0, price_info: [] });
  });

  test("takes all of October, but no more", async () => {
    expect(await range("2025-10-01", "2025-11-01")).toMatchObject({ success: true });
    await expect(range("2025-10-01", "2025-11-01T00:15")).rejects.toMatchObject({ code: "range_too_large" });
  });

  test.each([
    ["2026-01-12T06:00", "end_before_start"],
    ["tomorrow", "invalid_parameter"],
    [undefined, "invalid_parameter"],
  ])("refuses the end %s", async (end, code) => {
    const message = expect.stringMatching(/^end_time: .*allowed: /);
    await expect(range("2026-01-12T06:00", end)).rejects.toMatchObject({ code, message });
  });

  test("reports a failed fetch as a result", async () => {
    const parameters = { start_time: "2025-12-01", end_time: "2025-12-02" };
    expect(await resultOf("get_price", { feed: { pricesIn: failing("unavailable") } }, parameters)).toEqual({
      success: false,
      reason: "price_data_unavailable",
      message: "Our words",
      home_id: "replay",
      start_time: iso("2025-12-01"),
      end_time: iso("2025-12-02"),
      interval_count: 0,
      price_info: [],
    });
  });
});

describe("refresh_prices", () => {
  test("says how far the prices reach afterwards", async () => {
    const feed = {
      prices: [],
      async refresh() {
        this.prices = pricesFrom("2026-01-13T00:00", Array(96).fill(0.3));
      },
    };
    expect(await resultOf("refresh_prices", { feed })).toEqual({
      success: true,
      home_id: "replay",
      prices_until: iso("2026-01-14"),
      tomorrow_available: true,
    });
  });

  test.each([
    ["held_back", "rate_limited"],
    ["rate_limited", "rate_limited"],
    ["token_rejected", "authentication_failed"],
    ["unavailable", "api_unavailable"],
  ])("reports %s as %s", async (kind, reason) => {
    const result = await resultOf("refresh_prices", { feed: { refresh: failing(kind) } });
    expect(result).toEqual({ success: false, reason, message: "Our words", home_id: "replay" });
  });
});

describe("refresh_user_data", () => {
  test("returns the account's homes", async () => {
    const homes = [{ id: "h1", appNickname: "Flat", timeZone: "Europe/Berlin" }];
    const refreshAccount = async () => ({ refreshedAt: at("14:00"), homes });
    expect(await resultOf("refresh_user_data", { refreshAccount })).toEqual({
      success: true,
      message: "User data refreshed",
      user_profile: { last_updated: iso("14:00"), cached_user_data: true },
      homes_count: 1,
      homes,
      last_updated: iso("14:00"),
    });
  });

  test.each([
    ["token_rejected", "authentication_failed"],
    ["unavailable", "api_unavailable"],
  ])("reports %s as %s", async (kind, reason) => {
    const result = await resultOf("refresh_user_data", { refreshAccount: failing(kind) });
    expect(result).toEqual({ success: false, reason, message: "Our words" });
  });

  test("refuses a home without an account", async () => {
    await expect(resultAt(SCENE, "refresh_user_data")).rejects.toMatchObject({ code: "no_tibber_account" });
  });
});
