import { expect, it } from "vitest";
import { LANGUAGES } from "../../src/i18n/language.ts";
import { noticeText } from "../../src/i18n/notices.ts";
import { at, BERLIN } from "../support/homes.ts";

const about = { name: "Flat {{ *1* }}", timeZone: BERLIN, source: "energy_charts" };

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
