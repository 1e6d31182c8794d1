export const VIEW_NAMES = ["prices", "schedules", "tariff", "tuning", "setup", "status", "manual", "ticker"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

interface PageAddress {
  readonly view: ViewName;
  readonly home: string | undefined;
  /** Within the manual: a page, and perhaps a heading after a slash. */
  readonly place: string | undefined;
}

/** From an address such as `#ticker/flat` or `#manual/flat/options/fees`. */
export function currentRoute(): PageAddress {
  const [view, home, ...place] = location.hash.slice(1).split("/");
  return { view: VIEW_NAMES.find((name) => name === view) ?? "prices", home, place: place.join("/") || undefined };
}

export const linkTo = (view: ViewName, home = currentRoute().home): string => (home ? `#${view}/${home}` : `#${view}`);

export const linkToManual = (place?: string): string =>
  place ? `#manual/${currentRoute().home ?? ""}/${place}` : linkTo("manual");
