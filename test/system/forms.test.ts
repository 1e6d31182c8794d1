import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { freePort } from "../support/ports.ts";
import { lacks, STACK } from "./support/parts.ts";
import { startStack } from "./support/stack.ts";

const SCRIPT = "tibber_prices_find_cheapest_block";
const BLUEPRINT = "tibber_prices/start_appliance.yaml";

describe.skipIf(lacks(...STACK))("the forms that the bundle installs", () => {
  let stack;
  let ha;
  let port;

  async function states(ids) {
    const post = ids && {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ ids }),
    };
    const { items } = await (await fetch(`http://127.0.0.1:${port}/api/install`, post)).json();
    return Object.fromEntries(items.map(({ id, state }) => [id, state]));
  }

  beforeAll(async () => {
    port = await freePort();
    stack = await startStack({ supervised: false, options: { language: "de", web: { port } } });
    ha = stack.homeAssistant;
    await states([SCRIPT, BLUEPRINT, "tibber_prices_get_price", "tibber_prices/follow_schedule.yaml"]);
  });
  afterAll(() => stack?.close());

  it("reach Home Assistant in German and in order", async () => {
    const { name, fields } = (await ha.ws({ type: "get_services" })).script[SCRIPT];
    expect(name).toBe("Tibber Prices: Günstigsten Block finden");
    expect(
      Object.values(fields)
        .slice(0, 3)
        .map((field) => field.name),
    ).toEqual(["Dauer", "Fertig bis", "Suchzeitraum"]);
    expect(fields).not.toHaveProperty("entry_id");
    const { metadata } = (await ha.ws({ type: "blueprint/list", domain: "automation" }))[BLUEPRINT];
    expect(metadata.input.home).toMatchObject({
      name: "Zuhause",
      selector: { select: { options: [{ value: "flat", label: "Flat" }] } },
    });
    expect(ha.complaints()).toEqual([]);
  });

  it("pass on a home that the form does not ask for", async () => {
    const call = (entry_id) => ha.callForResponse(`script.${SCRIPT}`, { entry_id, duration: "01:00:00" });
    expect((await call("flat")).error).toBeUndefined();
    expect((await call("hut")).error.code).toBe("invalid_entry_id");
  });

  it("take a home as it was typed into an earlier form", async () => {
    const input = { home: " Flat", loaded: "input_boolean.loaded", start: [] };
    await ha.rest("POST", "/api/config/automation/config/typed", {
      alias: "Typed",
      use_blueprint: { path: BLUEPRINT, input },
    });
    await expect.poll(async () => (await ha.entity("automation.typed"))?.state).toBe("on");
  });

  it("are outdated after a change of language, unless they were edited", async () => {
    const path = `/api/config/script/config/${SCRIPT}`;
    await ha.rest("POST", path, { ...(await ha.rest("GET", path)), max: 3 });
    const file = `blueprints/automation/${BLUEPRINT}`;
    ha.writeFiles({ [file]: readFileSync(join(ha.folder, file), "utf8").replace("Zuhause", "Daheim") });
    await ha.call("automation.reload");
    await stack.addOn.restart({ language: "sv" });
    await expect
      .poll(() => states().catch(() => ({})))
      .toMatchObject({
        [SCRIPT]: "edited",
        [BLUEPRINT]: "edited",
        tibber_prices_get_price: "outdated",
        "tibber_prices/follow_schedule.yaml": "outdated",
      });
  });
});
