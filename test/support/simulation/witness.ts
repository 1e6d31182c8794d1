import { DateTime } from "luxon";
import { expect } from "vitest";
import { entitiesOf } from "../../../src/api/entities/catalogue.ts";
import { render } from "../../../src/api/entities/state.ts";
import { keepRunning } from "../../../src/core/periods/keep-running.ts";
import { homeAt } from "../homes.ts";

const QUARTER = 900_000;
const GRACE = 120_000;
const TOPIC = "tibber_prices/homes/flat/";
/** These tell how requests went, which prices cannot predict. */
const ABOUT_REQUESTS = ["data_lifecycle_status", "connection", "problem"];

const middle = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
};

function withKept(view, periods) {
  const { snapshot } = view;
  const kept = Object.values(periods)
    .flat()
    .flatMap(({ choices }) => choices)
    .find(({ rule }) => rule === "kept");
  if (!kept) return view;
  const before = { slots: snapshot.slots, periods };
  return { ...view, snapshot: { ...snapshot, periods: keepRunning(before, snapshot, kept.start) } };
}

/**
 * Overhears what Tibber sends and judges the broker by that alone. Prices and their statistics are worked out here,
 * without the product's code. Every other state must equal that of a fresh home which knows the same prices, so that
 * nothing stale survives in the running one.
 */
export class Witness {
  #known = new Map();
  #history = new Map();
  #home;
  #midnights;
  statesChecked = 0;

  constructor({ timeZone, currency }) {
    this.#home = { timeZone, currency };
  }

  /** `hostNow` is the time that the service believes in. */
  overhear(body, hourly, hostNow) {
    const { priceInfo, priceInfoRange } = body.data?.viewer?.home?.currentSubscription ?? {};
    const current = [...(priceInfo?.today ?? []), ...(priceInfo?.tomorrow ?? [])].filter(Boolean);
    const hostIsBehind = current.length > 0 && Date.parse(current[0].startsAt) >= this.#day(hostNow, 1);
    for (const { startsAt, total, energy, tax, level } of [
      ...((!hostIsBehind && priceInfoRange?.nodes) || []),
      ...current,
    ]) {
      for (let quarter = 0; quarter < (hourly ? 4 : 1); quarter++) {
        const start = Date.parse(startsAt) + quarter * QUARTER;
        if (total === null || (hourly && this.#known.get(start)?.hourly === false)) continue;
        this.#known.set(start, { start, end: start + QUARTER, total, energy, tax, level, hourly });
        const { heardAt = hostNow, highest = total } = this.#history.get(start) ?? {};
        this.#history.set(start, { total, heardAt, highest: Math.max(highest, total) });
      }
    }
  }

  knows(time) {
    return this.#known.has(time - (time % QUARTER));
  }

  /** The last and the highest price that was delivered for `time`, and when the first came. */
  priceAt(time) {
    return this.#history.get(time - (time % QUARTER));
  }

  forgetBefore(time) {
    for (const start of this.#known.keys()) if (start < time) this.#known.delete(start);
  }

  /** While the service is away, what it left behind must not count beyond the grace. */
  checkAbandoned(retained, now) {
    if (retained.get("tibber_prices/status") !== "online") return;
    const lasting = this.#states(retained).filter(([, { valid_until }]) => Date.parse(valid_until) > now + GRACE);
    expect(lasting.map(([key]) => key)).toEqual([]);
  }

  /** `periods` are the service's. One that it has kept running is all that is taken from them. */
  checkRunning(retained, now, periods) {
    const quarter = now - (now % QUARTER);
    const published = new Map(this.#states(retained));
    const prices = this.#between(this.#day(now, -6), this.#day(now, 2));
    const wrong = [];
    const fresh = homeAt({ ...this.#home, now, prices: [] });
    fresh.feed.prices = prices;
    const view = withKept(fresh.view(now), periods);
    for (const entity of entitiesOf(view)) {
      const { key } = entity;
      const expected = render(entity, view).message;
      const { state, available, valid_until } = published.get(key) ?? {};
      const same = ABOUT_REQUESTS.includes(key) || (state === expected.state && available === expected.available);
      if (!same || Date.parse(valid_until) !== quarter + QUARTER + GRACE)
        wrong.push({ key, state, valid_until, expected: expected.state });
      this.statesChecked++;
    }
    for (const [key, expected] of Object.entries(this.#byHand(quarter))) {
      const { state } = published.get(key);
      const same = Number.isFinite(expected)
        ? state !== null && Math.abs(state - expected * 100) < 0.00501
        : state === null;
      if (!same) wrong.push({ key, state, expected });
    }
    expect([retained.get("tibber_prices/status"), wrong]).toEqual(["online", []]);
  }

  /** No price that was once delivered for the four days around `now` may be missing or outdated. */
  checkKept(slots, now) {
    const known = this.#between(this.#day(now, -2), this.#day(now, 2));
    const totals = (prices) => prices.map(({ start, total }) => `${start} ${total}`).join();
    if (totals(slots) !== totals(known))
      expect(slots).toMatchObject(known.map(({ start, total }) => ({ start, total })));
  }

  #byHand(quarter) {
    if (!this.#known.has(quarter)) return { current_interval_price: undefined, lowest_price_today: undefined };
    const totals = (start, end) => this.#between(start, end).map(({ total }) => total);
    const [today, tomorrow] = [0, 1].map((shift) => totals(this.#day(quarter, shift), this.#day(quarter, shift + 1)));
    return {
      current_interval_price: this.#known.get(quarter).total,
      next_interval_price: this.#known.get(quarter + QUARTER)?.total,
      previous_interval_price: this.#known.get(quarter - QUARTER)?.total,
      lowest_price_today: Math.min(...today),
      highest_price_today: Math.max(...today),
      average_price_today: middle(today),
      lowest_price_tomorrow: Math.min(...tomorrow),
      average_price_tomorrow: middle(tomorrow),
      trailing_price_average: middle(totals(quarter - 96 * QUARTER, quarter)),
      next_avg_3h: middle(totals(quarter + QUARTER, quarter + 13 * QUARTER)),
    };
  }

  #day(time, shift) {
    if (!(this.#midnights?.[0] <= time && time < this.#midnights[1])) {
      const midnight = DateTime.fromMillis(time, { zone: this.#home.timeZone }).startOf("day");
      this.#midnights = Object.fromEntries([-6, -2, 0, 1, 2].map((days) => [days, midnight.plus({ days }).toMillis()]));
    }
    return this.#midnights[shift];
  }

  #between(start, end) {
    const prices = [];
    for (let time = start; time < end; time += QUARTER) if (this.#known.has(time)) prices.push(this.#known.get(time));
    return prices;
  }

  #states(retained) {
    return [...retained]
      .filter(([topic, text]) => topic.startsWith(TOPIC) && text.startsWith('{"state"'))
      .map(([topic, text]) => [topic.slice(TOPIC.length), JSON.parse(text)]);
  }
}
