import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parseOptions, readOptionsFile } from "../../../src/inputs/options/options.ts";
import { scratchFolder } from "../../support/service.ts";

function faultsOf(read) {
  try {
    read();
  } catch (error) {
    return error.faults ?? error;
  }
  return [];
}
const faults = (typed) => faultsOf(() => parseOptions(typed));

function fromFile(content) {
  const path = join(scratchFolder(), "options.yaml");
  writeFileSync(path, content);
  return readOptionsFile(path);
}

it("needs nothing but the token", () => {
  expect(parseOptions({ access_token: " abc\n" })).toMatchObject({
    access_token: "abc",
    language: "auto",
    mqtt: { base_topic: "tibber_prices", discovery_prefix: "homeassistant" },
    web: { port: 8099 },
    settings: { best_price: { flex: 15, min_period_length: 60 }, peak_price: { flex: -15, min_period_length: 30 } },
  });
});

it("fills token and broker from the environment where the options leave them empty", () => {
  const environment = { TIBBER_TOKEN: "from-env", MQTT_URL: "broker:1884" };
  expect(parseOptions({ access_token: "", mqtt: null }, environment)).toMatchObject({
    access_token: "from-env",
    mqtt: { url: "mqtt://broker:1884" },
  });
  expect(parseOptions({ access_token: "own" }, environment).access_token).toBe("own");
});

it("reads values as people type them", () => {
  const { settings } = parseOptions({
    best_price: { flex: "12,5", max_level: "Very_Cheap", enable_min_periods: "off" },
  });
  expect(settings.best_price).toMatchObject({ flex: 12.5, max_level: "very_cheap", enable_min_periods: false });
});

describe("a fault", () => {
  it("gets one line with key, value and what is allowed", () => {
    expect(faults({ language: "fr", rating: { hysteresis: 9, gap_tolerance: 1.5 } })).toEqual([
      'language: "fr" is not valid; allowed: one of auto, en, de, nb, nl, sv',
      "rating.hysteresis: 9 is not valid; allowed: a number from 0 to 5",
      "rating.gap_tolerance: 1.5 is not valid; allowed: a whole number from 0 to 4",
    ]);
  });

  it.each([
    [{ best_price: { flexx: 1 } }, /^best_price\.flexx: unknown key; allowed: flex, /],
    [{ mqtt: { base_topic: "homeassistant", discovery_prefix: "ha" } }, /^mqtt\.base_topic: "homeassistant" is not/],
    [{ mqtt: { discovery_prefix: "tibber_prices" } }, /^mqtt\.base_topic: "tibber_prices" .* discovery_prefix/],
    [{ mqtt: { base_topic: "a/#" } }, /^mqtt\.base_topic: "a\/#" is not valid/],
    [
      { volatility: { threshold_moderate: 25, threshold_high: 20 } },
      /^volatility\.threshold_high: 20 .* above threshold_moderate \(25\)/,
    ],
    [{ volatility: { threshold_high: 40, threshold_very_high: 40 } }, /^volatility\.threshold_very_high: 40 /],
    [{ trend: { threshold_rising: 10 } }, /^trend\.threshold_strongly_rising: 9 .* above threshold_rising \(10\)/],
    [
      { spot_homes: [{ name: "Hut", bidding_zone: "XX" }] },
      /^spot_homes\[0\]\.bidding_zone \(row 1, "Hut"\): "XX" .* AT, BE/,
    ],
    [{ spot_homes: ["Hut", "hut!"].map((name) => ({ name, bidding_zone: "SI" })) }, /^spot_homes\[1\]\.name .*row 1/],
    [{ access_token: "t", homes: [{ id: "a" }, { id: "a" }] }, /^homes\[1\]\.id .*same home as row 1/],
    [{ homes: [{ overrides: "best_price: {flex: 200}" }] }, /^homes\[0\]\.overrides\.best_price\.flex: 200 /],
    [{ homes: [{ overrides: "mqtt: {}" }] }, /^homes\[0\]\.overrides\.mqtt: unknown key; allowed: display, /],
    [{ homes: [{ overrides: "a: [" }] }, /^homes\[0\]\.overrides: not valid JSON or YAML at line 1/],
  ])("in %j is named", (typed, line) => {
    expect(faults(typed)).toEqual([expect.stringMatching(line)]);
  });

  it.each([
    { access_token: "s3cret with spaces" },
    { acces_token: "s3cret" },
    { mqtt: { url: "http://user:s3cret@host" } },
    { mqtt: "mqtt://user:s3cret@host" },
    { mqtt: { url: "mqtt://user:1234/s3cret@host" } },
    { homes: [{ "access_token:s3cret": 1 }] },
    { homes: "s3cret" },
    { homes: { access_token: "s3cret" } },
    "access_token=s3cret",
  ])("in %j never shows the secret", (typed) => {
    expect(faults(typed)).toEqual([expect.not.stringContaining("s3cret")]);
  });
});

it("lays a home's overrides over the general groups, key by key", () => {
  const { homes, settings } = parseOptions({
    access_token: "t",
    best_price: { flex: 20, min_periods: 3 },
    homes: [{ id: "a", overrides: "best_price:\n  flex: 5" }, { id: "b" }],
  });
  expect(homes[0].settings.best_price).toMatchObject({ flex: 5, min_periods: 3 });
  expect(homes[1].settings).toEqual(settings);
});

describe("an options file", () => {
  const yaml = "homes:\r\n  - name: Hütte\r\n";
  it.each([
    ["YAML with a byte order mark", `\uFEFF${yaml}`],
    ["UTF-16", Buffer.from(`\uFEFF${yaml}`, "utf16le")],
    ["JSON indented with tabs", '{\n\t"homes": [\n\t\t{"name": "Hütte"}\n\t]\n}'],
  ])("may be %s", (_form, content) => {
    expect(fromFile(content)).toEqual({ homes: [{ name: "Hütte" }] });
  });

  it.each([
    [Buffer.from(yaml, "latin1"), /line 2 is not UTF-8/],
    ['access_token: "s3cret\nlanguage: de', /not valid JSON or YAML at line 2/],
    ["language: de\nlanguage: en", /line 2, column 1 \(duplicate key\)/],
    ["access_token: !secret tibber", /line 1, column 15 \(tag resolve failed\)/],
    ["[".repeat(50_000), /nested deeper than 32 levels/],
    ["#".repeat(300_000), /larger than the limit of 0.25 MiB/],
  ])("that is broken names the cause (%#)", (content, cause) => {
    const lines = faultsOf(() => fromFile(content));
    expect(lines).toEqual([expect.stringMatching(cause)]);
    expect(lines[0]).not.toContain("s3cret");
  });
});
