import { serve } from "../../src/cli/demo/loopback.ts";
import { syntheticPrices } from "../../src/cli/demo/synthetic-prices.ts";
import { dayAt, parseTime } from "../../src/core/time/calendar.ts";
import { publishedUntil } from "../../src/inputs/feeds/polling-policy.ts";
import { timeZoneOf } from "../../src/inputs/sources/energy-charts/zones.ts";

export const LICENCE = "Made-up prices for tests";

/**
 * Energy-Charts' `/price` on loopback, with the `energy` of synthetic prices unless `setup.prices(span)` gives others.
 * `setup` is `{ now(), prices?, publishedUntil?(now), intercept?(request) }`, and is read anew for each request.
 */
export async function startEnergyCharts(setup) {
  const requests = [];
  const server = await serve(async ({ url }) => {
    const { pathname, searchParams } = new URL(url, "http://127.0.0.1");
    const request = { at: setup.now(), path: pathname, ...Object.fromEntries(searchParams) };
    requests.push(request);
    const intercepted = await setup.intercept?.(request);
    if (intercepted) return intercepted;

    const timeZone = timeZoneOf(request.bzn);
    const published = (setup.publishedUntil ?? publishedUntil)(request.at, "Europe/Berlin");
    const span = {
      start: parseTime(request.start, timeZone),
      end: Math.min(dayAt(parseTime(request.end, timeZone), timeZone).end, published),
    };
    const all = setup.prices?.(span) ?? syntheticPrices(span, timeZone);
    const prices = all.filter(({ start }) => span.start <= start && start < span.end);
    if (prices.length === 0) return { status: 404, body: "no content available" };
    return {
      body: {
        license_info: LICENCE,
        unix_seconds: prices.map(({ start }) => start / 1000),
        price: prices.map(({ energy }) => +(energy * 1000).toFixed(2)),
        unit: "EUR / MWh",
        deprecated: false,
      },
    };
  });
  return { ...server, requests, setup };
}
