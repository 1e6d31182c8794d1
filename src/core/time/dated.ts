import { DAY_MS } from "./time.ts";

/** Something that holds on certain days. Dates are `YYYY-MM-DD`, and both are included. */
export interface Dated {
  readonly valid_from?: string | undefined;
  readonly valid_to?: string | undefined;
}

export const holdsOn = ({ valid_from, valid_to }: Dated, date: string): boolean =>
  (valid_from ?? date) <= date && date <= (valid_to ?? date);

export const dateAfter = (date: string, days = 1): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** The dates on which one of the rows begins to hold or holds no longer, in order. */
export function turningDates(rows: readonly Dated[]): string[] {
  const dates = rows.flatMap(({ valid_from, valid_to }) => [valid_from ?? [], valid_to ? dateAfter(valid_to) : []]);
  // The day after 9999-12-31, which people write for "never", is no date of this form.
  return [...new Set(dates.flat())].filter((date) => /^\d/.test(date)).sort();
}
