import { entitiesOf } from "../../src/api/entities/catalogue.ts";
import { render } from "../../src/api/entities/state.ts";
import { viewAt } from "./homes.ts";

/** An entity's message and icon. `changes` replaces parts of the view, such as its `status`. */
export function entityAt(scene, key, changes = {}) {
  const base = viewAt(scene);
  const view = { ...base, ...changes, status: { ...base.status, ...changes.status } };
  const { message, icon } = render(
    entitiesOf(view).find((entity) => entity.key === key),
    view,
  );
  return { ...message, icon };
}

/** Prices from pairs of a count and a price: `repeated([2, 0.1], [1, 0.3])` is 0.1, 0.1, 0.3. */
export const repeated = (...pairs) => pairs.flatMap(([count, price]) => Array(count).fill(price));

/** The items over and over, as often as they fit whole into a day. */
export const allDay = (items) =>
  Array(Math.floor(96 / items.length))
    .fill(items)
    .flat();
