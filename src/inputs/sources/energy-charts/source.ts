import { MARKET_TIME_ZONE } from "../../../core/prices/price-day.ts";
import { Poller } from "../../feeds/poller.ts";
import { RequestBudget } from "../../feeds/request-budget.ts";
import { defineSource, type History, type Offer, type OfferedHome } from "../provider.ts";
import { spotHomeIds, spotTimeZone, traitsOf } from "./identity.ts";
import { markedUpFeed } from "./marked-up-feed.ts";
import { spotHomeRows } from "./options.ts";
import { ENERGY_CHARTS_API_URL, ENERGY_CHARTS_LIMITS, EnergyChartsSource } from "./prices.ts";
import { checkSpotRow } from "./row-check.ts";

/** Homes in one bidding zone share its prices, and all zones one request budget. */
export const energyCharts = defineSource({
  options: { spot_homes: spotHomeRows.default([]) },
  isUsed: ({ spot_homes }) => spot_homes.length > 0,
  open({ spot_homes: rows, settings }, parts) {
    const { environment, http, store, timers } = parts;
    const url = environment.ENERGY_CHARTS_API_URL || ENERGY_CHARTS_API_URL;
    const budget = new RequestBudget(ENERGY_CHARTS_LIMITS, timers, store, "rate-limit-energy-charts");
    const zones = [...new Set(rows.map((row) => row.bidding_zone))];
    const pollers = zones.map((zone) => new Poller(new EnergyChartsSource(url, zone, http, budget), parts));

    function homesFor(history: History): OfferedHome[] {
      const ids = spotHomeIds(rows, history);
      return rows.flatMap((row, index) => {
        const { name, bidding_zone: zone } = row;
        const id = ids[index];
        const target = { id: zone, timeZone: MARKET_TIME_ZONE };
        const spot = pollers[zones.indexOf(zone)]?.feedFor(target, `prices-zone-${zone}`);
        if (!id || !spot) return [];
        spot.label = `Zone ${zone}`;
        return {
          id,
          settings,
          feed: markedUpFeed(spot, row),
          profile: { name, timeZone: spotTimeZone(row) },
          notices: checkSpotRow(row, index),
          remember: { spot: traitsOf(row, index) },
        };
      });
    }

    let offer: Offer | undefined;
    return { pollers, offer: (history) => (offer ??= { homes: homesFor(history) }) };
  },
});
