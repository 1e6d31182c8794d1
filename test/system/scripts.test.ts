import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { textOf } from "../../scripts/generated-files.ts";
import { ACTIONS } from "../../src/api/actions/catalogue.ts";
import { scriptsFor } from "../../src/api/scripts/scripts.ts";
import { iso } from "../support/homes.ts";
import { lacks, STACK } from "./support/parts.ts";
import { startStack } from "./support/stack.ts";

/** As people write it: with a template, and with a time that YAML turns into an object. */
const CALLER = `
script:
  caller:
    sequence:
      - action: script.tibber_prices_get_price
        data:
          start_time: 2026-01-12 06:00:00
          end_time: "{{ today_at('06:00') + timedelta(minutes=30) }}"
        response_variable: result
      - stop: Done
        response_variable: result
`;

describe.skipIf(lacks(...STACK))("the scripts in Home Assistant", () => {
  let stack;
  let requests;
  const call = (action, data) => stack.homeAssistant.callForResponse(`script.tibber_prices_${action}`, data);

  async function sent(action, data) {
    await call(action, data);
    const { request_id, retain_response, ...fields } = JSON.parse(requests.get(`tibber_prices/request/${action}`));
    return fields;
  }

  beforeAll(async () => {
    const packages = {
      tibber_prices: textOf("addon/packages/tibber_prices.yaml"),
      caller: CALLER,
      manual: textOf("docs/actions.md").match(/^automation:.*?(?=```)/ms)[0],
    };
    stack = await startStack({ now: "14:05", homeAssistant: { packages } });
    requests = await stack.broker.watch("tibber_prices/request/#");
  });
  afterAll(() => stack?.close());

  test.each(ACTIONS)("$name returns the result for its example", async ({ name, example }) => {
    const response = await call(name, example);
    const reply = await stack.request(name, example);
    expect(reply.ok).toBe(true);
    expect(response.error).toBeUndefined();
    // Asking twice changes what these say, and plans count down the seconds.
    if (/^(refresh|clear)_/.test(name)) return expect(response.success).toBe(true);
    const timeless = (result) => JSON.stringify(result).replace(/"seconds_until_\w+":\d+/g, "");
    expect(timeless(response)).toBe(timeless(reply.result));
  });

  test("a card's templates pass through untouched", async () => {
    const parameters = { day: "rolling_window_autozoom" };
    const { result } = await stack.request("get_apexcharts_yaml", parameters);
    expect(await call("get_apexcharts_yaml", parameters)).toEqual(result);
  });

  test("20 calls at once each get their own result", async () => {
    const keys = Array.from({ length: 20 }, (_, index) => `call_${index}`);
    const results = await Promise.all(keys.map((data_key) => call("get_chartdata", { data_key, metadata: "none" })));
    expect(results.map((result) => Object.keys(result).join())).toEqual(keys);
  });

  test("only the given fields are sent, and as they were given", async () => {
    expect(await sent("get_chartdata", { entry_id: null })).toEqual({});
    const texts = { data_key: "123", price_field: `Jo's "ø" \\ \n`, level_field: "True", tax_field: "[1]" };
    const fields = { ...texts, round_decimals: 0, include_tax: false, day: ["today"], level_filter: [] };
    expect(await sent("get_chartdata", fields)).toEqual(fields);
    const tasks = [{ name: "007", duration: { hours: 0, minutes: 30 }, power_profile: [2000, 300] }];
    expect(await sent("find_cheapest_schedule", { tasks })).toEqual({ tasks });
  });

  test("a text that looks like a template stays a text", async () => {
    // Unlike the WebSocket API, the REST API renders no templates itself.
    const path = "/api/services/script/tibber_prices_get_chartdata?return_response";
    const answer = await stack.homeAssistant.rest("POST", path, { data_key: "{{ 1 + 1 }}", metadata: "none" });
    expect(Object.keys(answer.service_response)).toEqual(["{{ 1 + 1 }}"]);
  });

  test("unquoted and templated times arrive", async () => {
    const response = await stack.homeAssistant.callForResponse("script.caller");
    expect(response).toMatchObject({ start_time: iso("06:00"), end_time: iso("06:30"), interval_count: 2 });
  });

  test("the manual's automation works", async () => {
    await stack.homeAssistant.call("automation.trigger", { entity_id: "automation.tell_tomorrow_s_price_range" });
    const messages = (await stack.homeAssistant.notifications()).map(({ message }) => message);
    expect(messages).toContainEqual(expect.stringMatching(/^Tomorrow costs [\d.]+ to [\d.]+ ct\/kWh\.$/));
  });

  test("a refused request comes back as an error", async () => {
    expect(await call("get_chartdata", { resolution: "daily" })).toEqual({
      success: false,
      error: {
        code: "invalid_parameter",
        message: 'resolution: "daily" is not valid; allowed: one of interval, hourly',
      },
    });
  });

  test("three weeks of prices fit a response, and a month says that it does not", async () => {
    const since = (start_time) => call("get_price", { start_time, end_time: "2026-01-01" });
    expect(await since("2025-12-11")).toMatchObject({ success: true, interval_count: 21 * 96 });
    expect(await since("2025-12-01")).toMatchObject({ success: false, error: { code: "reply_too_large" } });
  });

  test("a script waits for a slow price source", async () => {
    stack.tibber.setup.intercept = () => new Promise((resolve) => setTimeout(resolve, 10_000));
    const response = await call("get_price", { start_time: "2025-11-01", end_time: "2025-11-02" });
    stack.tibber.setup.intercept = undefined;
    expect(response).toMatchObject({ success: true, interval_count: 96 });
  });

  test("no reply stays retained", async () => {
    const watching = await stack.broker.watch("tibber_prices/response/#");
    await stack.request("get_chartdata");
    await expect.poll(() => [...watching.keys()]).toEqual(["tibber_prices/response/get_chartdata"]);
  });

  test("scripts installed through the API say when nothing listens on their base topic", async () => {
    const script = scriptsFor("other/topic").tibber_prices_refresh_prices;
    await stack.homeAssistant.rest("POST", "/api/config/script/config/tibber_prices_elsewhere", script);
    await expect.poll(() => stack.homeAssistant.state("script.tibber_prices_elsewhere")).toBe("off");
    expect((await call("elsewhere")).error).toEqual({
      code: "no_answer",
      message: expect.stringContaining("other/topic"),
    });
  });

  const codesOfAll = async () =>
    new Set(
      (await Promise.all(ACTIONS.map(({ name, example }) => call(name, example)))).map(({ error }) => error?.code),
    );

  test("a stopped add-on gives every caller an error without a timeout", async () => {
    await stack.addOn.stop();
    expect(await codesOfAll()).toEqual(new Set(["not_running"]));
  });

  test("Home Assistant has nothing to complain of", () => {
    expect(stack.homeAssistant.complaints()).toEqual([]);
  });

  test("a broker that goes away between request and reply gives every caller an error", async () => {
    stack.addOn.start();
    await stack.ready();
    requests.clear();
    process.kill(stack.addOn.pid(), "SIGSTOP");
    const codes = codesOfAll();
    await expect.poll(() => requests.size).toBe(ACTIONS.length);
    await stack.broker.stop("SIGKILL");
    await stack.addOn.stop("SIGKILL");
    expect(await codes).toEqual(new Set(["no_broker"]));
  });

  test("a broker that is away gives every caller an error, and the request is not carried out later", async () => {
    expect(await codesOfAll()).toEqual(new Set(["no_broker"]));
    // Held still, so that the test is back on the broker first.
    process.kill(stack.homeAssistant.pid(), "SIGSTOP");
    await stack.broker.start();
    const later = await stack.broker.watch("tibber_prices/request/#");
    process.kill(stack.homeAssistant.pid(), "SIGCONT");
    stack.addOn.start();
    await stack.ready();
    expect((await call("get_chartdata")).error).toBeUndefined();
    expect([...later.keys()]).toEqual(["tibber_prices/request/get_chartdata"]);
  });

  test("an MQTT integration that is turned off gives every caller an error", async () => {
    const [{ entry_id }] = await stack.homeAssistant.ws({ type: "config_entries/get", domain: "mqtt" });
    await stack.homeAssistant.ws({ type: "config_entries/disable", entry_id, disabled_by: "user" });
    expect(await codesOfAll()).toEqual(new Set(["no_broker"]));
  });
});
