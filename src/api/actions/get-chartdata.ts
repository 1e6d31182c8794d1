import { chartOverview, chartSeries } from "../charts/chart-data.ts";
import { chartParameters, queryOf } from "../charts/parameters.ts";
import { defineAction } from "./action.ts";

export const getChartdata = defineAction({
  name: "get_chartdata",
  title: "Get chart data",
  description: "Returns the prices or periods of yesterday, today and tomorrow, filtered and shaped for a chart.",
  example: { day: ["today"], resolution: "hourly", minor_currency: true, include_level: true },
  parameters: chartParameters,
  run(parameters, { view }) {
    const query = queryOf(parameters, view.unit.code);
    if (parameters.metadata === "only") return { metadata: chartOverview(view, query) ?? {} };
    const { data, metadata } = chartSeries(view, query);
    return { [parameters.data_key]: data, metadata: parameters.metadata === "include" ? metadata?.() : undefined };
  },
});
