import type { HomeView } from "../../home/view.ts";
import { BATTERY_ENTITIES } from "./battery.ts";
import { CHART_ENTITIES } from "./charts.ts";
import { CONTROL_ENTITIES } from "./controls.ts";
import { CURVE_ENTITIES, CURVE_TOPICS } from "./curves.ts";
import { DIAGNOSTIC_ENTITIES } from "./diagnostics.ts";
import type { Entity, HomeTopic } from "./entity.ts";
import { HOME_DETAIL_ENTITIES } from "./home-details.ts";
import { PRICE_IMAGE } from "./image.ts";
import { LEVEL_ENTITIES } from "./levels.ts";
import { PERIOD_ENTITIES } from "./periods.ts";
import { PHASE_ENTITIES } from "./phases.ts";
import { PRICE_ENTITIES } from "./prices.ts";
import { RANK_ENTITIES } from "./ranks.ts";
import { scheduleEntitiesOf } from "./schedules.ts";
import { TICKER_ENTITIES, TICKER_TOPICS } from "./ticker.ts";
import { TREND_ENTITIES } from "./trends.ts";
import { VOLATILITY_ENTITIES } from "./volatility.ts";

export interface Family {
  /** Its heading in the entity reference. */
  readonly title: string;
  readonly entities: readonly Entity[];
}

export const FAMILIES: readonly Family[] = [
  { title: "Prices", entities: PRICE_ENTITIES },
  { title: "Levels and ratings", entities: LEVEL_ENTITIES },
  { title: "Best and peak price periods", entities: PERIOD_ENTITIES },
  { title: "Period settings", entities: CONTROL_ENTITIES },
  { title: "Home battery", entities: BATTERY_ENTITIES },
  { title: "Volatility", entities: VOLATILITY_ENTITIES },
  { title: "Trends", entities: TREND_ENTITIES },
  { title: "Ranks", entities: RANK_ENTITIES },
  { title: "Day patterns and phases", entities: PHASE_ENTITIES },
  { title: "Diagnostics", entities: DIAGNOSTIC_ENTITIES },
  { title: "Home details", entities: HOME_DETAIL_ENTITIES },
  { title: "Charts", entities: [PRICE_IMAGE, ...CHART_ENTITIES] },
  { title: "For other tools", entities: [...CURVE_ENTITIES, ...TICKER_ENTITIES] },
];

export const HOME_TOPICS: readonly HomeTopic[] = [...CURVE_TOPICS, ...TICKER_TOPICS];

const ALL = FAMILIES.flatMap(({ entities }) => entities);

/** The entities that a home has just now. */
export const entitiesOf = (view: HomeView): Entity[] => [
  ...ALL.filter(({ only }) => only?.holds(view) ?? true),
  ...scheduleEntitiesOf(view),
];
