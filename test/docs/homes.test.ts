import { expect, it } from "vitest";
import { parse } from "yaml";
import { sectionOf } from "../support/manual.ts";
import { startWorld } from "../support/service.ts";

it("the manual's rows choose one home with its own settings, the account's others, and a second account", async () => {
  const options = parse(sectionOf("homes.md", "Choosing homes").yaml, { version: "1.1" });
  const [{ id }, , { access_token: secondToken }] = options.homes;
  const accounts = [
    {
      token: options.access_token,
      homes: [
        { id, name: "Nickname" },
        { id: "cabin", name: "Hütte am See" },
      ],
    },
    { token: secondToken, homes: [{ id: "other", name: null }] },
  ];
  const world = await startWorld({ options, tibber: { accounts } });

  await expect.poll(() => world.config("current_interval_price", "sensor", "other")).toBeDefined();
  const shown = [id, "cabin", "other"].map((home) => world.config("current_interval_price", "sensor", home));
  expect(shown).toMatchObject([
    { default_entity_id: "sensor.flat_current_electricity_price", unit_of_measurement: "€/kWh" },
    { default_entity_id: "sensor.hutte_am_see_current_electricity_price", unit_of_measurement: "ct/kWh" },
    { default_entity_id: "sensor.tibber_home_current_electricity_price", unit_of_measurement: "ct/kWh" },
  ]);
});
