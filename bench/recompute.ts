// What a home costs when its prices, its settings or the day change. Runs in a process of its own.
import { entitiesOf } from "../src/api/entities/catalogue.ts";
import { render } from "../src/api/entities/state.ts";
import { at, homeAt } from "../test/support/homes.ts";
import { repeated, report, timed } from "./measure.ts";

const now = at("14:05");
const home = homeAt({ now });
const { prices } = home.feed;

function once() {
  // Another array is other prices to the home, so it keeps nothing from the round before.
  Object.assign(home.feed, { prices: [...prices] });
  home.advance(now);
  const view = home.view(now);
  return entitiesOf(view).map((entity) => JSON.stringify(render(entity, view).message));
}

await repeated(200, once);
report(
  `Recompute of four days and ${once().length} entities as JSON, warm`,
  await repeated(301, () => timed(once)),
  "ms",
);
