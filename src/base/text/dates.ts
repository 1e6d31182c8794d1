const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;

export const AMBIGUOUS_DATE = "01/02/2026 is ambiguous";

const iso = (year: string, month: string, day: string) => `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;

/**
 * Rewrites the date that `text` begins with as `YYYY-MM-DD`. With dots the day comes first. With slashes or hyphens
 * either may, so such a date is left as it is unless only one reading makes sense.
 */
export const withIsoDate = (text: string): string =>
  text
    .replace(YEAR_FIRST, (_, year, _separator, month, day) => iso(year, month, day))
    .replace(YEAR_LAST, (typed, first, separator, second, year) => {
      if (separator === "." || Number(first) > 12 || Number(first) === Number(second)) return iso(year, second, first);
      return Number(second) > 12 ? iso(year, first, second) : typed;
    });
