import { describe, expect, it } from "vitest";
import { replayAt } from "../../src/cli/replay/replay.ts";
import { parseOptions } from "../../src/inputs/options/options.ts";
import { parsePriceFile } from "../../src/inputs/price-file/price-file.ts";
import { at } from "../support/homes.ts";
import { FLAT, TOKEN } from "../support/service.ts";
import { startSite, startSupervisedSite } from "./support.ts";

const HOME = { id: "96a14971-525a", name: "Villa Solbakken", timeZone: "Europe/Oslo", currency: "NOK" };
const options = {
  mqtt: { username: "kari-mqtt", password: "open-sesame", base_topic: "nordmann" },
  display: { expose_home_details: true, chart_data_config: `entry_id: ${HOME.id}` },
  fees: [
    { name: "Lyse nett", amount: 0.3, from: "06:00", to: "22:00", days: "mon-fri", months: "oct-mar", home: HOME.id },
  ],
  schedules: [{ name: "Karis bil", minutes: 60, from: "22:30", to: "24:00", home: "villa_solbakken" }],
};

describe("the diagnostics", () => {
  it("hold no secret, name, id or address", async () => {
    const site = await startSite({ homes: [HOME], options });
    const { bytes, headers } = await site.ask("api/diagnostics");
    const personal = [
      TOKEN,
      HOME.id,
      "solbakken",
      "kari",
      "sesame",
      "nordmann",
      "lyse",
      "127.0.0.1",
      "000000000000000001",
    ];
    expect(headers["content-disposition"]).toMatch(/^attachment/);
    expect(personal.filter((text) => bytes.toString().toLowerCase().includes(text.toLowerCase()))).toEqual([]);
  });

  it.each([
    ["quarter-hourly", HOME],
    ["hourly", { ...HOME, hourlyOnly: true }],
  ])("let replay repeat the states from %s prices", async (_, home) => {
    const site = await startSite({ now: "16:05", homes: [FLAT, home], options });
    const { bytes, json } = await site.ask("api/diagnostics?home=villa_solbakken");
    const keys = ["average_price_today", "highest_price_tomorrow", "best_price_period", "peak_price_period"];
    const { entities } = replayAt(parsePriceFile(bytes.toString()), parseOptions(json.home.options), at("16:05"), keys);
    const published = (key) => site.world.broker.read(`nordmann/homes/villa_solbakken/${key}`);
    for (const key of keys) await expect.poll(() => published(key)).toEqual(entities[key]);
  });

  it("exist without a home", async () => {
    const site = await startSupervisedSite({ options: { access_token: "" } });
    expect((await site.ask("api/diagnostics")).json).toMatchObject({ home: null, checks: { 0: "tibber: no_token" } });
  });
});
