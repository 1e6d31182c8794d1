import type { Price } from "../../core/prices/price.ts";
import type { Span } from "../../core/time/time.ts";
import type { SourceInfo } from "./feed.ts";
import type { Ask, RequestBudget } from "./request-budget.ts";
import { asSourceError, SourceError } from "./source-error.ts";

/** What a source is asked about, such as a home or a bidding zone. */
export interface Target {
  readonly id: string;
  readonly timeZone: string;
}

/** Prices and an error may come together. */
export interface Delivery {
  /** In time order. Hourly and quarter-hourly ones may overlap. */
  readonly prices: readonly Price[];
  readonly currency?: string | null;
  readonly credit?: string | null;
  readonly error?: SourceError | undefined;
  /** The source has announced the end of its API. */
  readonly ending?: boolean;
  /** Worth a line in the log, but no failure. */
  readonly warning?: string | undefined;
}

/** The seam behind which an API's shapes stop. Its calls throw a `SourceError` when nothing usable came. */
export interface Source {
  readonly info: SourceInfo;
  readonly budget: RequestBudget;
  /** Today and tomorrow, by target id. A source without `fetchPast` adds the days before. */
  fetchPrices(targets: readonly Target[], ask: Ask): Promise<ReadonlyMap<string, Delivery>>;
  /** A few past days in one request, by target id. */
  fetchPast?(targets: readonly Target[], span: Span, ask: Ask): Promise<ReadonlyMap<string, Delivery>>;
  fetchHistory(target: Target, span: Span, ask: Ask): Promise<Price[]>;
}

/** What a request brought for each target. If it failed as a whole, that is each one's error. */
export async function deliveriesFor<T extends Target>(
  targets: readonly T[],
  request: Promise<ReadonlyMap<string, Delivery>>,
): Promise<Map<T, Delivery>> {
  const answer = await request.catch(asSourceError);
  const deliveryOf = ({ id }: T): Delivery =>
    answer instanceof SourceError
      ? { prices: [], error: answer }
      : (answer.get(id) ?? { prices: [], error: new SourceError("no_prices", "The answer lacks this home") });
  return new Map(targets.map((target) => [target, deliveryOf(target)]));
}
