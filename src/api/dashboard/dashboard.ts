import type { Language } from "../../base/language.ts";
import type { Schedule } from "../../home/schedules/schedule.ts";
import type { HomeView } from "../../home/view.ts";
import { entitiesOf } from "../entities/catalogue.ts";
import { type Entity, entityId } from "../entities/entity.ts";
import { batterySection } from "./battery.ts";
import { type Card, type Find, section } from "./cards.ts";
import { DASHBOARD_WORDS } from "./dashboard.texts.ts";
import { periodCards } from "./periods.ts";
import { chartCards, priceCards } from "./prices.ts";
import { scheduleSection } from "./schedules.ts";

export interface Dashboard {
  /** Its name in the sidebar. */
  readonly title: string;
  /** What Home Assistant's raw configuration editor holds. */
  readonly config: { readonly views: readonly Card[] };
}

/** An entity's id in Home Assistant. Undefined leaves it out. */
export type Locate = (entity: Entity, view: HomeView) => string | undefined;

const byDefaultId: Locate = (entity, { slug }) => entityId(entity, slug);

/** One-offs have no controls, and come and go too often for a stored dashboard. */
export const shownSchedules = ({ schedules }: HomeView): Schedule[] => schedules.filter(({ setup }) => setup);

function homeTab(view: HomeView, locate: Locate): Card {
  const { name, slug, language } = view;
  const entities = entitiesOf(view);
  const find: Find = (key) => {
    const entity = entities.find((each) => each.key === key);
    const id = entity && locate(entity, view);
    return id ? { ...entity, id } : undefined;
  };
  return {
    title: name,
    // Home Assistant would take a path of digits for the number of a tab.
    path: `home-${slug}`,
    type: "sections",
    max_columns: 3,
    sections: [
      section(chartCards(find, language), { column_span: 2 }),
      section([...priceCards(find, language), ...periodCards(find, view)]),
      ...[batterySection(find, language) ?? []].flat(),
      ...shownSchedules(view).flatMap((schedule) => scheduleSection(schedule, find, language) ?? []),
    ],
  };
}

/** A tab for each home, of built-in cards alone. It does not depend on the time, the prices or any control's value. */
export const dashboardOf = (views: readonly HomeView[], language: Language, locate = byDefaultId): Dashboard => ({
  title: DASHBOARD_WORDS[language].title,
  config: { views: views.map((view) => homeTab({ ...view, language }, locate)) },
});
