import { until } from "./processes.ts";

/** The id of the recorder's newest row of attributes, once everything so far is written. */
export async function lastAttributesId({ homeAssistant, clock }) {
  const marker = String(clock.now());
  await homeAssistant.rest("POST", "/api/states/sensor.marker", { state: "set", attributes: { marker } });
  const rows = () => homeAssistant.query(`SELECT * FROM state_attributes WHERE shared_attrs LIKE '%"${marker}"%'`);
  return (await until("the recorder has caught up", async () => (await rows())[0])).attributes_id;
}
