import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { inRepository } from "../../scripts/generated-files.ts";
import { at } from "../support/homes.ts";
import { sectionOf } from "../support/manual.ts";
import { lacks, STACK } from "./support/parts.ts";
import { startStack } from "./support/stack.ts";

describe.skipIf(lacks(...STACK))("the planning page in Home Assistant", () => {
  let stack;

  beforeAll(async () => {
    const packages = {
      tibber_prices: readFileSync(inRepository("addon/packages/tibber_prices.yaml"), "utf8"),
      manual: sectionOf("planning.md", "One unbroken run").yaml,
    };
    stack = await startStack({ now: "18:05", homeAssistant: { packages } });
  });
  afterAll(() => stack?.close());

  test.each(["A device that may pause", "The dearest time", "Several appliances", "Charging"])(
    "%s gets its plan",
    async (heading) => {
      const { action, data } = parse(sectionOf("planning.md", heading).yaml);
      const plan = await stack.homeAssistant.callForResponse(action, data);
      expect(plan.window_found ?? plan.intervals_found ?? plan.all_tasks_scheduled).toBe(true);
    },
  );

  test("the dishwasher waits for the cheapest block, then starts", async () => {
    const { homeAssistant } = stack;
    const start = at((await stack.request("find_cheapest_block", { duration: "02:00" })).result.window.start);
    // A delay does not follow a jump of the clock, so only its last seconds are run.
    await stack.jumpTo(start - 10_000);
    await homeAssistant.call("script.start_dishwasher_cheaply");

    const [notification] = await homeAssistant.notifications();
    expect(notification.message).toBe("Time to start the dishwasher.");
    expect(Date.parse(notification.created_at)).toBeGreaterThanOrEqual(start);
    expect(homeAssistant.complaints(/script|template/i)).toEqual([]);
  });
});
