import type { Action } from "./action.ts";
import { getApexchartsYaml } from "./get-apexcharts-yaml.ts";
import { getChartdata } from "./get-chartdata.ts";
import { getPrice } from "./get-price.ts";
import { getPriceEstimate } from "./get-price-estimate.ts";
import { planBattery } from "./plan-battery.ts";
import { PLANNING_ACTIONS } from "./planning/index.ts";
import { refreshPrices } from "./refresh-prices.ts";
import { refreshUserData } from "./refresh-user-data.ts";
import { SCHEDULE_ACTIONS } from "./schedules/index.ts";

export const ACTIONS: readonly Action[] = [
  getPrice,
  getPriceEstimate,
  getChartdata,
  getApexchartsYaml,
  refreshPrices,
  refreshUserData,
  ...PLANNING_ACTIONS,
  planBattery,
  ...SCHEDULE_ACTIONS,
];
