import { entityId } from "../entities/entity.ts";

/** The ids of the entities that a home's cards read or follow. */
export const cardEntitiesOf = (slug: string) => ({
  chart: entityId({ platform: "sensor", key: "price_chart" }, slug),
  tomorrow: entityId({ platform: "binary_sensor", key: "tomorrow_s_data_available" }, slug),
  price: entityId({ platform: "sensor", key: "current_electricity_price" }, slug),
});
