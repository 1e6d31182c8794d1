import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { findProgram } from "./support/parts.ts";
import { launch, makeFolder, removeFolder, writeFiles } from "./support/processes.ts";

const EXAMPLE = resolve(import.meta.dirname, "../../addon/esphome/price-ticker.yaml");
const esphome = findProgram(process.env.TIBBER_PRICES_ESPHOME || "esphome");

if (!esphome) process.stderr.write("Skipping ESPHome: pip install esphome, or set TIBBER_PRICES_ESPHOME to its path\n");

describe.skipIf(!esphome)("the ESPHome example", () => {
  it("is a valid configuration", async () => {
    const folder = makeFolder("esphome");
    onTestFinished(() => removeFolder(folder));
    writeFiles(folder, {
      "price-ticker.yaml": readFileSync(EXAMPLE),
      "secrets.yaml": {
        wifi_ssid: "network",
        wifi_password: "a password",
        mqtt_broker: "127.0.0.1",
        mqtt_username: "ticker",
        mqtt_password: "a password",
      },
    });
    const run = launch(esphome, ["config", join(folder, "price-ticker.yaml")]);
    expect(await run.exited, run.output()).toBe(0);
    expect(run.output()).toContain("topic: tibber_prices/homes/flat/ticker");
    expect(run.output()).not.toContain("WARNING");
  });
});
