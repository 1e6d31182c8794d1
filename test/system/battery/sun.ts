import { textOf } from "../blueprints/house.ts";

export const SUN_HELPERS = { input_number: { sun_kw: { min: 0, max: 10, initial: 0 } } };

/** The integration in model_sun/, as files for Home Assistant. */
export const SUN_FILES = Object.fromEntries(
  ["manifest.json", "__init__.py", "config_flow.py", "energy.py"].map((name) => [
    `custom_components/model_sun/${name}`,
    textOf(`test/system/battery/model_sun/${name}`),
  ]),
);

/** Lists solar panels in the Energy dashboard. */
export const listPanels = ({ ha }, config_entry_solar_forecast = null) =>
  ha.ws({
    type: "energy/save_prefs",
    energy_sources: [{ type: "solar", stat_energy_from: "sensor.solar_energy", config_entry_solar_forecast }],
  });

export async function linkForecast(house) {
  const { result } = await house.ha.rest("POST", "/api/config/config_entries/flow", { handler: "model_sun" });
  await listPanels(house, [result.entry_id, "a_deleted_integration"]);
}

export const forecast = ({ ha }, value) =>
  ha.call("input_number.set_value", { entity_id: "input_number.sun_kw", value });
