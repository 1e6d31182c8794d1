import { expect, it } from "vitest";
import { LANGUAGES } from "../../../src/base/language.ts";
import { noticeText } from "../../../src/home/notices/notices.texts.ts";
import { at, BERLIN } from "../../support/homes.ts";

const about = { name: "Flat {{ *1* }}", timeZone: BERLIN, source: "Energy-Charts" };

it.each([
  [{ name: "tomorrow_data_missing", date: "2026-01-13", hour: 18 }, ["2026-01-13", "18", "Energy-Charts"]],
  [{ name: "rate_limit_exceeded", count: 7 }, ["7", "Energy-Charts"]],
  [{ name: "home_not_found", entryId: "abc-123" }, ["abc-123"]],
  [{ name: "api_outage", since: at("09:05") }, ["2026-01-12 09:05", "Energy-Charts"]],
  [{ name: "token_rejected" }, ["developer.tibber.com"]],
  [{ name: "store_failed", file: "prices.json" }, ["prices.json"]],
  [{ name: "currency_display_mode_changed", from: "ct/kWh", to: "€/kWh" }, ["ct/kWh", "€/kWh"]],
])("%j names the home and its facts in every language", (notice, facts) => {
  const texts = LANGUAGES.map((language) => noticeText(notice, about, language));
  expect(new Set(texts.map(({ message }) => message)).size).toBe(LANGUAGES.length);
  for (const { title, message } of texts) {
    expect(title).toContain(about.name);
    for (const fact of [about.name, ...facts]) expect(message).toContain(fact);
  }
});

const row = { place: "fees", number: 3, name: "Grid {{ x }}" };
const window = { start: at("22:00"), end: at("2026-01-13T07:00") };
const outcome = { window, got: 45, wanted: 120 };
const SPAN = "2026-01-12 22:00 – 07:00";

it.each([
  [{ name: "unknown_home", row, home: "flta", slugs: ["flat", "hut"] }, ["flta", "flat, hut"]],
  [{ name: "row_overridden", row }, ["overrides"]],
  [{ name: "home_name_unused", row }, ["id"]],
  [{ name: "currencies_differ", row, option: "amount", currencies: ["EUR", "NOK"] }, ["amount", "EUR", "NOK"]],
  [{ name: "amount_implausible", row, option: "amount", value: 8.5, currency: "EUR" }, ["8.5 EUR", "0.085"]],
  [{ name: "vat_implausible", row, option: "vat_percent", value: 0.19 }, ["vat_percent", "0.19 %", " 19 %"]],
  [{ name: "zone_without_homes", row, zone: "NO2NSL", instead: "NO5" }, ["NO2NSL", "NO5"]],
  [{ name: "holidays_unknown", row, timeZone: "Europe/Lisbon" }, ["Europe/Lisbon", "tariff.holidays"]],
  [{ name: "gap_across_windows", row, limit: 720, least: 1260 }, ["720", "1260"]],
  [{ name: "vat_differs", row, value: 12, found: 25 }, ["12", "25 %", about.name]],
  [{ name: "markup_follows_spot", row }, ["fee_percent", "spot_factor"]],
  [{ name: "spot_unknown", row }, ["Energy-Charts", "fixed_price"]],
  [{ name: "change_hidden", row, option: "fixed_price" }, ["fixed_price"]],
  [{ name: "rate_implausible", row, value: 0.134, currency: "DKK" }, ["0.134 DKK"]],
  [{ name: "currency_differs", currency: "DKK", other: "EUR" }, ["DKK", "EUR", about.name]],
  [{ name: "entity_missing", row, option: "device", entity: "switch.a" }, ["device", "switch.a"]],
  [
    { name: "entity_unreadable", row, option: "level_sensor", entity: "sensor.a", state: "250" },
    ["sensor.a", "250", "100"],
  ],
  [{ name: "link_needed", row }, ["home_assistant.url"]],
  [{ name: "level_unknown", row, entity: "sensor.a" }, ["sensor.a"]],
  [{ name: "device_stays_off", row, entity: "switch.a" }, ["switch.a"]],
  [{ name: "device_stays_on", row, entity: "switch.a" }, ["switch.a"]],
  [
    { name: "command_refused", row, fault: { why: "conflict", value: "45", rule: "min_run_minutes" } },
    ["45", "min_run_minutes"],
  ],
  [{ name: "saved_row_unused", row }, ["schedules"]],
  [{ name: "schedule_over_power", row, ...outcome, limit: 11 }, ["45", "120", "11", SPAN]],
  [{ name: "schedule_under_limit", row, ...outcome, limit: 0.4 }, ["45", "120", "0.4", SPAN]],
  [{ name: "one_off_replaced", row }, ["schedules"]],
  [{ name: "schedule_over_limit", row, ...outcome, limit: 0.17 }, ["45", "120", "0.17", SPAN]],
  [{ name: "schedule_waits", row, ...outcome, limit: -0.01 }, ["45", "120", "-0.01", SPAN]],
  [{ name: "schedule_short", row, ...outcome }, ["45", "120", SPAN]],
  [{ name: "schedule_pause_too_long", row, window, limit: 240 }, ["240", SPAN]],
  [{ name: "battery_link_needed", row }, ["home_assistant.url"]],
  [{ name: "battery_sensor_missing", row, entity: "sensor.level" }, ["sensor.level", "level_sensor"]],
  [{ name: "battery_level_unreadable", row, entity: "sensor.level", state: "7 kWh" }, ["sensor.level", "7 kWh"]],
  [{ name: "battery_not_following", row, entity: "sensor.level", mode: "export" }, ["sensor.level", "export"]],
  [{ name: "battery_forecast_missing", row }, ["solar_panels", "absent"]],
  [{ name: "battery_implausible", row, option: "charge_kw", value: 80, capacity: 2 }, ["charge_kw", "80 kW", "2 kWh"]],
  [{ name: "battery_export_unpaid", row }, ["allow_export", "feed_in_factor"]],
  [{ name: "broker_lost" }, ["MQTT"]],
  [{ name: "subscription_refused" }, ["MQTT"]],
  [{ name: "link_rejected" }, ["home_assistant.token"]],
  [{ name: "link_lost" }, ["home_assistant.url"]],
  [{ name: "second_instance" }, ["mqtt.base_topic"]],
  [{ name: "file_set_aside", file: "homes.json" }, ["homes.json"]],
  [{ name: "home_failed", home: "Hut" }, ["Hut"]],
  [{ name: "entity_failed", key: "price_signal" }, ["price_signal"]],
  [{ name: "page_off", port: 8099 }, ["8099", "web.port"]],
  [{ name: "source_ending", source: "Energy-Charts" }, ["Energy-Charts"]],
])("$0.name names its row and its facts in every language", (notice, facts) => {
  const messages = LANGUAGES.map((language) => noticeText(notice, about, language).message);
  expect(new Set(messages).size).toBe(LANGUAGES.length);
  for (const message of messages) {
    if (notice.row) expect(message).toMatch(/^"Grid {{ x }}" \(fees, \w+ 3\): /);
    for (const fact of facts) expect(message).toContain(fact);
  }
});
