import * as z from "zod";
import { uniqueSlug } from "../../../base/slug.ts";
import type { History, KnownHome } from "../provider.ts";
import { type SpotRow, spotHomeId } from "./options.ts";
import { timeZoneOf } from "./zones.ts";

export const spotTimeZone = (row: SpotRow): string => row.time_zone ?? timeZoneOf(row.bidding_zone);

const traitsSchema = z.object({ zone: z.string(), position: z.int(), markup: z.string() });

/** What is remembered of a row, to know it again under another name. */
export const traitsOf = (row: SpotRow, position: number): z.output<typeof traitsSchema> => ({
  zone: row.bidding_zone,
  position,
  markup: `${row.fee_percent} ${row.vat_percent}`,
});

/** The spot homes of the last run, in the order of their rows. A data folder without traits has what it `announced`. */
function lastRun(homes: readonly KnownHome[], announced: readonly string[]) {
  const known = homes.map((home) => ({ ...home, spot: traitsSchema.safeParse(home.spot).data }));
  const traced = known.filter(({ spot }) => spot).sort((a, b) => (a.spot?.position ?? 0) - (b.spot?.position ?? 0));
  return traced.length > 0 ? traced : announced.flatMap((id) => known.find((home) => home.id === id) ?? []);
}

/**
 * The id of each row's home. A name of the last run keeps its home. Another name takes over a home of the same zone whose
 * name has just left the options: of several the one with the same markup, then the one in the same row, then the first.
 * Failing that, a name that was given up earlier gets its home back.
 */
export function spotHomeIds(rows: readonly SpotRow[], { known: all, announced }: History): string[] {
  const known = all.filter(({ id }) => id.startsWith("spot_"));
  const before = lastRun(known, announced);
  const named = (homes: readonly KnownHome[], row: SpotRow) =>
    homes.find(({ name }) => spotHomeId(name) === spotHomeId(row.name))?.id;
  const ids = rows.map((row) => named(before, row));

  const pairs = rows.flatMap((row, index) => {
    const { zone, markup } = traitsOf(row, index);
    return before.flatMap(({ id, spot, timeZone }, position) => {
      const sameZone = spot ? spot.zone === zone : timeZone === spotTimeZone(row);
      return sameZone ? { index, id, likeness: (spot?.markup === markup ? 2 : 0) + (position === index ? 1 : 0) } : [];
    });
  });
  for (const { index, id } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (!ids.includes(id)) ids[index] ??= id;
  }

  for (const [index, row] of rows.entries()) {
    const returning = named(known, row);
    if (!ids.includes(returning)) ids[index] ??= returning;
  }

  const taken = known.map(({ id }) => id);
  return rows.map(({ name }, index) => {
    const id = ids[index] ?? uniqueSlug(spotHomeId(name), taken);
    taken.push(id);
    return id;
  });
}
