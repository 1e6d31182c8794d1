// Tibber's shapes stop here. Any list item and nearly any field may be null, so a bad part costs only itself.
import * as z from "zod";
import { LEVELS } from "../../../core/prices/levels.ts";
import { MAX_PRICE, mergePrices, type Price, withEnds } from "../../../core/prices/price.ts";
import { parseTime } from "../../../core/time/calendar.ts";
import { QUARTER_MS } from "../../../core/time/time.ts";

const orNull = <T extends z.ZodType>(schema: T) => schema.nullish().catch(null);
/** A saved answer may hold years of prices; a longer list is not even looked at. */
const MAX_ITEMS = 150_000;
const listOf = <T extends z.ZodType>(item: T) =>
  orNull(
    z.custom((value) => Array.isArray(value) && value.length <= MAX_ITEMS).pipe(z.array(item.nullable().catch(null))),
  );
const amount = orNull(z.number().min(-MAX_PRICE).max(MAX_PRICE));

const rowSchema = z.object({
  startsAt: z.string(),
  total: amount,
  energy: amount,
  tax: amount,
  level: orNull(z.enum(LEVELS)),
  currency: orNull(z.string().regex(/^[A-Z]{3}$/)),
});

const homeSchema = z.object({
  id: orNull(z.string()),
  timeZone: orNull(z.string()),
  currentSubscription: orNull(
    z.object({
      priceInfo: orNull(z.object({ today: listOf(rowSchema), tomorrow: listOf(rowSchema) })),
      priceInfoRange: orNull(z.object({ nodes: listOf(rowSchema), edges: listOf(z.object({ node: rowSchema })) })),
    }),
  ),
});

const dataSchema = orNull(z.object({ viewer: z.object({ home: orNull(homeSchema), homes: listOf(homeSchema) }) }));

export type AnsweredHome = z.output<typeof homeSchema>;

/** The homes in the `data` of an answer to `home` or `homes`. */
export function homesIn(data: unknown): AnsweredHome[] {
  const viewer = dataSchema.parse(data)?.viewer;
  return [viewer?.home, ...(viewer?.homes ?? [])].filter((home) => home !== null && home !== undefined);
}

type AnswerRow = z.output<typeof rowSchema>;

function toPrices(rows: readonly AnswerRow[], timeZone: string): Price[] {
  const timed = rows.flatMap((row) => {
    const start = parseTime(row.startsAt, timeZone);
    return start !== null && start % QUARTER_MS === 0 ? { start, row } : [];
  });
  const priced = timed.flatMap(({ start, row: { total, energy = null, tax = null, level = null } }) =>
    typeof total === "number" ? { start, total, energy, tax, level } : [],
  );
  return withEnds(
    priced,
    timeZone,
    timed.map(({ start }) => start),
  );
}

export interface AnsweredPrices {
  /** From `today` and `tomorrow`, filed by their own times whichever list held them. */
  readonly current: Price[];
  /** Those and the history. */
  readonly all: Price[];
  readonly currency: string | null;
}

export function pricesOf({ currentSubscription }: AnsweredHome, timeZone: string): AnsweredPrices {
  const { priceInfo, priceInfoRange } = currentSubscription ?? {};
  const rowsIn = (...lists: (readonly (AnswerRow | null | undefined)[] | null | undefined)[]) =>
    lists.flatMap((list) => list ?? []).filter((row) => row !== null && row !== undefined);
  const currentRows = rowsIn(priceInfo?.today, priceInfo?.tomorrow);
  const historyRows = rowsIn(
    priceInfoRange?.nodes,
    priceInfoRange?.edges?.map((edge) => edge?.node),
  );
  const current = toPrices(currentRows, timeZone);
  return {
    current,
    all: mergePrices(toPrices(historyRows, timeZone), current),
    currency: [...currentRows, ...historyRows].find((row) => row.currency)?.currency ?? null,
  };
}
