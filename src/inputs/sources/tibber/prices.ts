import { byStart, mergePrices, type Price } from "../../../core/prices/price.ts";
import { dayAt, formatTime, timeOn } from "../../../core/time/calendar.ts";
import { overlaps, QUARTER_MS, type Span } from "../../../core/time/time.ts";
import type { Ask } from "../../feeds/request-budget.ts";
import type { Delivery, Source, Target } from "../../feeds/source.ts";
import { asSourceError, explained, SourceError } from "../../feeds/source-error.ts";
import { type AnsweredHome, homesIn, pricesOf } from "./answer.ts";
import type { TibberClient } from "./client.ts";
import { TIBBER } from "./info.ts";
import { QUERIES } from "./queries.ts";

/** Tibber silently cuts longer pages. */
const MAX_PAGE = 672;
/** From this hour on, a missing tomorrow may be the quarter-hourly lists' fault rather than late publication. */
const HOURLY_TOMORROW_HOUR = 18;

/** A cursor is a time in base64, and the row at that time comes first. */
const rangeOf = ({ start, end }: Span, timeZone: string) => ({
  cursor: Buffer.from(formatTime(start, timeZone)).toString("base64"),
  count: Math.min(Math.ceil((end - start) / QUARTER_MS), MAX_PAGE),
});

const restOfToday = (now: number, timeZone: string): Span => ({ start: now, end: dayAt(now, timeZone).end });

const reaches = (prices: readonly Price[], span: Span) => prices.some((price) => overlaps(price, span));

interface Fetched extends Delivery {
  readonly target: Target;
  /** Quarter-hourly lists have been empty while hourly ones worked. */
  readonly tryHourly: boolean;
}

/** How prices that miss the rest of today show that Tibber has another date than we do, if they do. */
function otherDayIn(home: AnsweredHome | undefined, current: readonly Price[], now: number, timeZone: string) {
  const [first, last] = [current[0], current.at(-1)];
  if (!first || !last) return undefined;
  // Just after midnight, Tibber's today may still be our yesterday.
  if (last.end <= dayAt(now, timeZone, -1).start) return "end on an earlier day";
  const onlyTomorrow =
    !home?.currentSubscription?.priceInfo?.today?.some((row) => typeof row?.total === "number") &&
    overlaps(first, dayAt(now, timeZone, 1));
  return first.start > now && !onlyTomorrow ? "begin on a later day" : undefined;
}

function delivered(
  target: Target,
  home: AnsweredHome | undefined,
  fault: SourceError | undefined,
  now: number,
): Fetched {
  const { timeZone } = target;
  const { all, current, currency } = pricesOf(home ?? {}, timeZone);
  const base = { target, prices: all, currency };
  if (reaches(current, restOfToday(now, timeZone))) {
    const late = now >= timeOn(dayAt(now, timeZone), HOURLY_TOMORROW_HOUR * 60, timeZone);
    const warning = fault && `part of the answer is missing. ${explained(fault)}`;
    return { ...base, warning, tryHourly: late && !reaches(current, dayAt(now, timeZone, 1)) };
  }
  const elsewhen = otherDayIn(home, current, now, timeZone);
  if (elsewhen) {
    const error = new SourceError("no_prices", `Tibber's prices ${elsewhen}; check this machine's clock`);
    return { ...base, error, tryHourly: false };
  }
  const hasContract = Boolean(home?.currentSubscription);
  const cause = hasContract ? "its lists are empty" : home ? "it has no subscription" : "the answer lacks it";
  const error = fault ?? new SourceError("no_prices", `Tibber has no prices for this home: ${cause}`);
  return { ...base, error, tryHourly: hasContract };
}

/** The prices of one account's homes. Several that are due together share a request. */
export class TibberSource implements Source {
  readonly info = TIBBER;
  readonly #client: TibberClient;

  constructor(client: TibberClient) {
    this.#client = client;
  }

  get budget() {
    return this.#client.budget;
  }

  async fetchPrices(targets: readonly Target[], ask: Ask): Promise<Map<string, Delivery>> {
    const { now } = ask;
    const { find, fault } = await this.#ask(targets, { one: QUERIES.prices, all: QUERIES.pricesOfAll }, {}, ask);
    const fetched = targets.map((target) => delivered(target, find(target), fault, now));
    const completed = await this.#fillHourly(
      fetched.filter(({ tryHourly }) => tryHourly),
      ask,
    );
    return new Map([...fetched, ...completed].map((delivery) => [delivery.target.id, delivery]));
  }

  async fetchPast(targets: readonly Target[], span: Span, ask: Ask): Promise<Map<string, Delivery>> {
    const range = rangeOf(span, targets[0]?.timeZone ?? "UTC");
    const { find, fault } = await this.#ask(targets, { one: QUERIES.history, all: QUERIES.historyOfAll }, range, ask);
    return new Map(
      targets.map((target) => {
        const { all, currency } = pricesOf(find(target) ?? {}, target.timeZone);
        return [target.id, { prices: all, currency, error: all.length > 0 ? undefined : fault }];
      }),
    );
  }

  async fetchHistory(target: Target, span: Span, ask: Ask): Promise<Price[]> {
    let prices: Price[] = [];
    for (let start = span.start; start < Math.min(span.end, ask.now); ) {
      const range = rangeOf({ start, end: span.end }, target.timeZone);
      const { find, fault } = await this.#ask([target], { one: QUERIES.history }, range, ask);
      const home = find(target);
      if (!home?.currentSubscription?.priceInfoRange) {
        throw fault ?? new SourceError("no_prices", "Tibber has no price history for this home");
      }
      const page = pricesOf(home, target.timeZone).all;
      prices = mergePrices(prices, page);
      const reached = page.at(-1)?.end ?? start;
      if (reached <= start) break;
      start = reached;
    }
    return prices;
  }

  async #ask(
    targets: readonly Target[],
    { one, all = one }: { one: string; all?: string },
    variables: Record<string, string | number>,
    ask: Ask,
  ) {
    const only = targets.length === 1 ? targets[0] : undefined;
    const answer = await this.#client.query(
      only ? one : all,
      only ? { ...variables, homeId: only.id } : variables,
      ask,
    );
    const homes = homesIn(answer.data);
    return { fault: answer.fault, find: (target: Target) => homes.find(({ id }) => id === target.id || (only && !id)) };
  }

  async #fillHourly(lacking: readonly Fetched[], ask: Ask): Promise<Fetched[]> {
    if (lacking.length === 0) return [];
    try {
      const { find } = await this.#ask(
        lacking.map(({ target }) => target),
        { one: QUERIES.hourly, all: QUERIES.hourlyOfAll },
        {},
        ask,
      );
      return lacking.map((before) => {
        const { timeZone } = before.target;
        const { current, currency } = pricesOf(find(before.target) ?? {}, timeZone);
        const needed = before.error ? restOfToday(ask.now, timeZone) : dayAt(ask.now, timeZone, 1);
        if (!reaches(current, needed)) return before;
        return {
          ...before,
          prices: [...before.prices, ...current].sort(byStart),
          currency: before.currency ?? currency,
          error: undefined,
          warning: "Tibber sent no quarter-hourly prices; using its hourly ones until it does",
        };
      });
    } catch (cause) {
      const error = asSourceError(cause);
      return lacking.map((before) => (before.error && error.kind !== "held_back" ? { ...before, error } : before));
    }
  }
}
