import { covers } from "../../core/prices/price.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { SourceError, type SourceFault } from "../../inputs/feeds/source-error.ts";
import { defineAction } from "./action.ts";
import { attempt } from "./attempt.ts";

const REASONS: Readonly<Record<SourceFault, string>> = {
  token_rejected: "authentication_failed",
  rate_limited: "rate_limited",
  held_back: "rate_limited",
  home_not_found: "home_not_found",
  no_prices: "price_data_unavailable",
  unavailable: "api_unavailable",
};

export const refreshPrices = defineAction({
  name: "refresh_prices",
  title: "Refresh prices",
  description: "Fetches the prices now, unless that would exceed the request limit.",
  fetches: true,
  parameters: {},
  async run(_parameters, { home, view }) {
    const failure = await attempt(() => home.feed.refresh());
    if (failure instanceof SourceError) {
      return { success: false, reason: REASONS[failure.kind], message: failure.message, home_id: home.id };
    }
    const { prices } = home.feed;
    const { tomorrow } = view.snapshot;
    const last = prices.at(-1);
    return {
      success: true,
      home_id: home.id,
      prices_until: last ? formatTime(last.end, view.snapshot.timeZone) : null,
      tomorrow_available: covers(prices, { start: tomorrow.start, end: tomorrow.auctionEnd }),
    };
  },
});
