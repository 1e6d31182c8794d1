import { expect, it, vi } from "vitest";
import { readRequest } from "../../src/mqtt/request-message.ts";
import { startWorld } from "../support/service.ts";

const REQUEST = "tibber_prices/request/get_chartdata";
const RESPONSE = "tibber_prices/response/get_chartdata";
const nested = (levels) => `{"request_id":"a","x":${"[".repeat(levels - 1)}${"]".repeat(levels - 1)}}`;

it("answers once, not retained, echoing the id as it was given", async () => {
  const { broker, send } = await startWorld();
  for (const payload of ["", '{"request_id": 7}', '{"request_id": "7"}']) await send(REQUEST, payload);
  expect(broker.sentTo(RESPONSE)).toMatchObject([null, 7, "7"].map((request_id) => ({ request_id, ok: true })));
  expect(broker.sentTo(RESPONSE)[0].result.data).toHaveLength(192);
  expect(broker.read(RESPONSE)).toBeUndefined();
});

it.each([
  ["{", "invalid_json", null],
  ["[]", "invalid_json", null],
  [Buffer.from('{"a":"\xe4"}', "latin1"), "invalid_json", null],
  ['{"request_id": "a/b"}', "invalid_parameter", null],
  ['{"request_id": 1.5}', "invalid_parameter", null],
  ['{"retain_response": true}', "invalid_parameter", null],
  ['{"request_id": "a", "retain_response": "maybe"}', "invalid_parameter", "a"],
  [nested(8), undefined, "a"],
  [nested(9), "request_too_large", "a"],
  [nested(30_000), "request_too_large", "a"],
  [JSON.stringify({ request_id: "a", x: "x".repeat(65_536) }), "request_too_large", "a"],
  ["x".repeat(2 ** 20), "request_too_large", null],
])("reads the envelope of request %#", (payload, code, id) => {
  const request = readRequest(Buffer.from(payload));
  expect([request.fault?.code, request.id]).toEqual([code, id]);
});

it("names what is wrong with a request", async () => {
  const { request } = await startWorld();
  expect((await request("get_nothing")).error).toMatchObject({
    code: "unknown_action",
    message: expect.stringContaining("get_chartdata"),
  });
  expect((await request("get_chartdata", { entry_id: "hut" })).error.code).toBe("invalid_entry_id");
  expect((await request("get_chartdata", JSON.parse('{"__proto__": {}}'))).error.message).toContain(
    "__proto__: unknown key",
  );
});

it("answers a fault of its own with internal_error, and goes on", async () => {
  const { request, service, log } = await startWorld();
  vi.spyOn(service, "call").mockRejectedValueOnce(new TypeError("broken"));
  expect((await request("get_chartdata")).error.code).toBe("internal_error");
  expect(log.splice(0).join()).toContain("TypeError: broken");
  expect((await request("get_chartdata")).ok).toBe(true);
});

it("retains a reply under its id for a minute when asked to, also over a crash", async () => {
  const world = await startWorld();
  await world.send(REQUEST, '{"request_id": "abc", "retain_response": true}');
  expect([world.broker.read(`${RESPONSE}/abc`).ok, world.broker.sentTo(RESPONSE)]).toEqual([true, []]);
  await world.pass(59_000);
  expect(world.broker.read(`${RESPONSE}/abc`)).toBeDefined();
  await world.pass(1000);
  await expect.poll(() => world.broker.read(`${RESPONSE}/abc`)).toBeUndefined();

  await world.stop();
  await world.broker.publish(`${RESPONSE}/old`, "{}", true);
  await world.start();
  await world.request("ping");
  await world.pass(60_000);
  await expect.poll(() => world.broker.read(`${RESPONSE}/old`)).toBeUndefined();
});

it("ignores a request that the broker had retained", async () => {
  const world = await startWorld({ start: false });
  await world.broker.publish(REQUEST, "{}", true);
  await world.start();
  await world.request("ping");
  expect(world.broker.sentTo(RESPONSE)).toEqual([]);
});

it("refuses what comes beyond 200 in a second", async () => {
  const world = await startWorld();
  await Promise.all(
    Array.from({ length: 230 }, (_, request_id) =>
      world.broker.publish(REQUEST, JSON.stringify({ request_id, metadata: "only" })),
    ),
  );
  await expect.poll(() => world.broker.sentTo(RESPONSE).length).toBe(230);
  expect(world.broker.sentTo(RESPONSE).filter(({ error }) => error?.code === "too_many_requests")).toHaveLength(30);
  await world.pass(1000);
  expect((await world.request("get_chartdata")).ok).toBe(true);
});
