import { shown } from "../../base/text/faults.ts";
import { group, name } from "../../base/text/fields.ts";
import { InputError } from "../../base/text/input-error.ts";
import { parseYaml } from "../../base/text/yaml.ts";
import { perRevision } from "../../home/memo.ts";
import type { HomeView } from "../../home/view.ts";
import { ActionError, readParameters } from "../action-error.ts";
import { chartOverview, chartSeries } from "../charts/chart-data.ts";
import { chartColumns } from "../charts/columns.ts";
import { chartParameters, queryOf } from "../charts/parameters.ts";
import { CHART_STATE_LABELS, chartText } from "./charts.texts.ts";
import { type Entity, type Reading, sensor } from "./entity.ts";
import { KEEPS_ALL } from "./lean.ts";

/** Attributes that the exported list must not take the place of, ours and Home Assistant's. */
const TAKEN = new Set(
  `timestamp label error description long_description usage_tips __proto__ options friendly_name icon device_class
  state state_class unit_of_measurement name entity_id entity_picture available`.split(/\s+/),
);

// The home is given, but parameters copied from a call may still name it.
const exportParameters = group({ entry_id: name(100).optional(), ...chartParameters });

function exported(view: HomeView): Reading {
  try {
    const typed = parseYaml(view.settings.display.chart_data_config ?? "", "chart_data_config");
    const parameters = readParameters(exportParameters, typed ?? {});
    const key = parameters.data_key;
    if (TAKEN.has(key)) throw new InputError(`data_key: ${shown(key)} is taken by the sensor; allowed: another name`);
    const { data } = chartSeries(view, queryOf(parameters, view.unit.code));
    return { state: view.snapshot.slots.length > 0 ? "ready" : "pending", attributes: { [key]: data } };
  } catch (error) {
    if (!(error instanceof ActionError || error instanceof InputError)) throw error;
    return { state: "error", attributes: { error: error.message } };
  }
}

function metadata(view: HomeView): Reading {
  const axis = chartOverview(view, {
    days: [],
    resolution: "interval",
    source: "total",
    unit: view.unit,
  })?.yaxis_suggested;
  return {
    state: axis ? "ready" : "pending",
    attributes: {
      yaxis_min: axis?.min ?? null,
      yaxis_max: axis?.max ?? null,
      currency: view.unit.code,
      resolution: 15,
    },
  };
}

function columns(view: HomeView): Reading {
  const attributes = chartColumns(view);
  return { state: attributes.interval.total.length > 0 ? "ready" : "pending", attributes };
}

/** Its attributes, `timestamp` included, change only with the snapshot: the recorder stores each version. */
const chartSensor = (key: Parameters<typeof chartText>[0], icon: string, read: (view: HomeView) => Reading) =>
  sensor(key, {
    kind: "enum",
    category: "diagnostic",
    needs: "nothing",
    lean: KEEPS_ALL,
    text: chartText(key),
    labels: CHART_STATE_LABELS,
    icon,
    read: perRevision((view) => ({ ...read(view), timestamp: view.snapshot.builtAt })),
  });

export const CHART_ENTITIES: readonly Entity[] = [
  chartSensor("price_chart", "chart-areaspline", columns),
  chartSensor("chart_metadata", "chart-box-outline", metadata),
  { ...chartSensor("chart_data_export", "database-export", exported), disabled: true },
];
