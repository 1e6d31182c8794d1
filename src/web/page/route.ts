export const VIEW_NAMES = ["prices", "schedules", "tariff", "tuning", "setup", "status", "ticker"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** From an address such as `#ticker/flat`. */
export function currentRoute(): { view: ViewName; home: string | undefined } {
  const [view, home] = location.hash.slice(1).split("/");
  return { view: VIEW_NAMES.find((name) => name === view) ?? "prices", home };
}

export const linkTo = (view: ViewName, home = currentRoute().home): string => (home ? `#${view}/${home}` : `#${view}`);
