// Rows as an options file would have them, so that they can be read again.
import type { Days } from "../../core/time/holidays.ts";

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

export interface TimedRow {
  readonly from?: number | undefined;
  readonly to?: number | undefined;
  readonly days?: Days | undefined;
  readonly months?: readonly number[] | undefined;
}

export const typedTime = (minutes: number): string =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");

const typedNames = (names: readonly string[], positions: Days) =>
  positions.map((position) => (typeof position === "number" ? names[position - 1] : position)).join(",");

export const typedRow = <T extends TimedRow>({ from, to, days, months, ...rest }: T) => ({
  ...rest,
  ...(from !== undefined && { from: typedTime(from) }),
  ...(to !== undefined && { to: typedTime(to) }),
  ...(days && { days: typedNames(DAYS, days) }),
  ...(months && { months: typedNames(MONTHS, months) }),
});
