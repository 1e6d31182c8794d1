import type { SourceInfo } from "../../feeds/feed.ts";

export const ENERGY_CHARTS: SourceInfo = {
  id: "energy_charts",
  name: "Energy-Charts",
  publisher: "Energy-Charts.info",
  deviceModel: "Spot prices from Energy-Charts.info",
};
