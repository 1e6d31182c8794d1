import { expect, test } from "vitest";
import { callAction } from "../../../src/api/actions/dispatch.ts";
import { at, homeAt } from "../../support/homes.ts";

const homeCalled = (id, name) => homeAt({ now: "14:00", options: { homes: [{ id, name }] } });
const BOTH = [homeCalled("h1", "Flat"), homeCalled("h2", "Cabin")];
const RANGE = { start_time: "2026-01-12T06:00", end_time: "2026-01-12T07:00" };

const call = (action, parameters, homes, loading = false) =>
  callAction(action, parameters, { homes, loading }, at("14:00"));

test.each(["h2", "cabin", " Cabin "])("entry_id %j selects the second home", async (entry_id) => {
  expect((await call("get_price", { ...RANGE, entry_id }, BOTH)).result.home_id).toBe("h2");
});

test.each([
  ["multiple_entries_no_entry_id", "get_chartdata", {}, BOTH, false],
  ["invalid_entry_id", "get_chartdata", { entry_id: "h3" }, BOTH, false],
  ["no_entries_found", "get_chartdata", {}, [], true],
  ["user_data_not_available", "get_price", RANGE, [], true],
  ["unknown_action", "constructor", {}, BOTH, false],
])("%s", async (code, ...request) => {
  await expect(call(...request)).rejects.toMatchObject({ code });
});
