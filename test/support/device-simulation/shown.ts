/** What Home Assistant would show of a home's schedules. */
export function shownOf(home) {
  const schedules = home?.schedules.schedules ?? [];
  const named = (name) => schedules.find((each) => each.name === name);
  return {
    home,
    running: home !== undefined,
    boosted: schedules.filter(({ setup }) => setup.boost).map(({ name }) => name),
    dishesEnabled: named("dishes")?.setup.enabled,
    totals: (name) => named(name).gauges.money.total,
    pricedUntil: () => home.feed.prices.at(-1).end,
  };
}

/** When a home next has something to switch. */
export const dueAt = (home) =>
  Math.min(...home.schedules.schedules.map(({ on, nextStart }) => (on ? 0 : (nextStart ?? Number.POSITIVE_INFINITY))));
