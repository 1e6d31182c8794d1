import type { SourceInfo } from "../../feeds/feed.ts";

export const TIBBER: SourceInfo = {
  id: "tibber",
  name: "Tibber",
  publisher: "Tibber",
  deviceModel: "Tibber home",
  isSupplier: true,
  describesHomes: true,
  wantsQuarters: true,
};
