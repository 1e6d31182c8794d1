import * as z from "zod";
import type { Http } from "../../../base/http.ts";
import { messageOf } from "../../../base/text/input-error.ts";
import { parseJson } from "../../../base/text/json.ts";
import { MAX_PRICE, type Price, withEnds } from "../../../core/prices/price.ts";
import { MARKET_TIME_ZONE } from "../../../core/prices/price-day.ts";
import { round } from "../../../core/prices/rounding.ts";
import { dayAt } from "../../../core/time/calendar.ts";
import { MINUTE_MS, overlaps, QUARTER_MS, SECOND_MS, type Span } from "../../../core/time/time.ts";
import { publishedUntil } from "../../feeds/polling-policy.ts";
import { type Ask, type Limits, RateLimited, type RequestBudget } from "../../feeds/request-budget.ts";
import type { Delivery, Source, Target } from "../../feeds/source.ts";
import { SourceError } from "../../feeds/source-error.ts";
import { ENERGY_CHARTS } from "./info.ts";
import { timeZoneOf } from "./zones.ts";

export const ENERGY_CHARTS_API_URL = "https://api.energy-charts.info";
const TIMEOUT_MS = 25 * SECOND_MS;
const MAX_VALUES = 10_000;
/** The same prices have come with "No Unit": https://github.com/mampfes/ha_epex_spot/issues/179 */
const EUR_PER_MWH = /^(EUR ?\/ ?(MWh|megawatt_hour)|No Unit)$/i;

/** The limit is said to be two requests a minute. */
export const ENERGY_CHARTS_LIMITS: Limits = {
  name: "Energy-Charts",
  windowMs: MINUTE_MS + 5 * SECOND_MS,
  requests: { poll: 2, caller: 2 },
  banMs: 5 * MINUTE_MS,
};

const numbers = (limit: number) =>
  z.array(z.number().min(-limit).max(limit).nullable().catch(null)).max(MAX_VALUES).nullish();

const answerSchema = z.object({
  license_info: z.string().max(500).nullish().catch(null),
  unix_seconds: numbers(1e11),
  price: numbers(MAX_PRICE),
  unit: z.string().nullish(),
  deprecated: z.boolean().nullish().catch(null),
});

const unavailable = (cause: string) => new SourceError("unavailable", `Energy-Charts gave no usable answer: ${cause}`);

function parseAnswer(text: string, timeZone: string): Delivery {
  let answer: z.output<typeof answerSchema>;
  try {
    answer = answerSchema.parse(parseJson(text));
  } catch {
    throw unavailable(text.trimStart().startsWith("<") ? "an HTML page instead of JSON" : "malformed JSON");
  }
  const { unix_seconds, price, unit, license_info, deprecated } = answer;
  if (unit && !EUR_PER_MWH.test(unit)) throw unavailable("prices are not in EUR/MWh");
  if (unix_seconds && price && unix_seconds.length !== price.length)
    throw unavailable("times and prices differ in number");
  const timed = (unix_seconds ?? []).flatMap((seconds, index) => {
    const start = (seconds ?? Number.NaN) * SECOND_MS;
    return start % QUARTER_MS === 0 ? { start, perMwh: price?.[index] ?? null } : [];
  });
  const rows = timed.flatMap(({ start, perMwh }) => {
    const energy = perMwh === null ? null : round(perMwh / 1000, 8);
    return energy === null ? [] : { start, total: energy, energy, tax: 0, level: null };
  });
  return {
    prices: withEnds(
      rows,
      timeZone,
      timed.map(({ start }) => start),
    ),
    currency: "EUR",
    credit: ["Energy-Charts.info", license_info].filter(Boolean).join(": "),
    ending: deprecated === true,
    warning: deprecated
      ? "Energy-Charts has announced the end of this API; look for an update of the add-on"
      : undefined,
  };
}

/** The bare spot price of one bidding zone. */
export class EnergyChartsSource implements Source {
  readonly info = ENERGY_CHARTS;
  readonly budget: RequestBudget;
  readonly #url: string;
  readonly #zone: string;
  readonly #http: Http;

  /** `url` may be given with or without its last part, `/price`. */
  constructor(url: string, zone: string, http: Http, budget: RequestBudget) {
    this.#url = `${url.replace(/(\/price)?\/?$/, "")}/price`;
    this.#zone = zone;
    this.#http = http;
    this.budget = budget;
  }

  async fetchPrices(_targets: readonly Target[], ask: Ask): Promise<Map<string, Delivery>> {
    const { now } = ask;
    // The three days before the snapshot's four give the levels their history, at no extra request.
    const span = { start: dayAt(now, MARKET_TIME_ZONE, -5).start, end: publishedUntil(now, MARKET_TIME_ZONE) };
    const delivery = await this.#fetch(span, ask);
    const hasToday = delivery.prices.some((price) =>
      overlaps(price, { start: now, end: dayAt(now, MARKET_TIME_ZONE).end }),
    );
    const error = hasToday
      ? undefined
      : new SourceError("no_prices", "Energy-Charts has no prices for today: not published yet");
    return new Map([[this.#zone, { ...delivery, error }]]);
  }

  async fetchHistory(_target: Target, span: Span, ask: Ask): Promise<Price[]> {
    const { prices } = await this.#fetch(span, ask);
    const wanted = prices.filter((price) => overlaps(price, span));
    if (wanted.length === 0 && prices.length > 0) throw unavailable("it sent other days than those asked for");
    return wanted;
  }

  #fetch({ start, end }: Span, ask: Ask): Promise<Delivery> {
    const timeZone = timeZoneOf(this.#zone);
    // Without explicit local dates, "today" is yesterday for an hour after midnight.
    const query = new URLSearchParams({
      bzn: this.#zone,
      start: dayAt(start, timeZone).date,
      end: dayAt(end - 1, timeZone).date,
    });
    return this.budget.spend(ask, async () => {
      const { status, retryAfterMs, text } = await this.#http
        .send(`${this.#url}?${query}`, { timeoutMs: TIMEOUT_MS })
        .catch((error) => Promise.reject(unavailable(messageOf(error))));
      if (status === 429) throw new RateLimited("Energy-Charts", retryAfterMs);
      if (status === 404) return { prices: [] };
      if (status !== 200) throw unavailable(`HTTP ${status}`);
      return parseAnswer(text, timeZone);
    });
  }
}
