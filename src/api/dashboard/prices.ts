import type { Language } from "../../base/language.ts";
import { ABSENT, type Card, columns, type Find, heading, isIn, isNotIn, isPresent, tile } from "./cards.ts";
import { DASHBOARD_WORDS } from "./dashboard.texts.ts";

/** As in the chart. Any other level is grey. */
const LEVELS_BY_COLOUR = { green: ["very_cheap", "cheap"], orange: ["expensive"], red: ["very_expensive"] };

/** A tile has one fixed colour, so there is one for each, and the level decides which is seen. */
function byLevel(level: string | undefined, entity: string, name: string, more: Card): Card[] {
  const coloured = (color: string, ...conditions: Card[]) => tile(entity, name, { ...more, color }, ...conditions);
  if (!level) return [coloured("blue-grey")];
  return [
    ...Object.entries(LEVELS_BY_COLOUR).map(([colour, levels]) => coloured(colour, isIn(level, levels))),
    coloured("blue-grey", isNotIn(level, Object.values(LEVELS_BY_COLOUR).flat())),
  ];
}

/** The chart, and a word in its place while there is no price. */
export function chartCards(find: Find, language: Language): Card[] {
  const [image, price] = [find("price_image")?.id, find("current_interval_price")?.id];
  const chart = image && {
    type: "picture-entity",
    entity: image,
    show_name: false,
    show_state: false,
    ...columns("full"),
    visibility: [isPresent(image)],
  };
  const excuse = price && {
    type: "markdown",
    content: DASHBOARD_WORDS[language].noPrice,
    ...columns("full"),
    visibility: [isIn(price, ABSENT)],
  };
  return [excuse || [], chart || []].flat();
}

/** The price and its level now, and the day's extremes. */
export function priceCards(find: Find, language: Language): Card[] {
  const words = DASHBOARD_WORDS[language];
  const [price, level] = [find("current_interval_price")?.id, find("current_interval_price_level")?.id];
  const extremes = (["lowest", "highest"] as const).flatMap((which): Card[] => {
    const entity = find(`${which}_price_today`);
    return entity ? [tile(entity.id, words[which], { color: "blue-grey" })] : [];
  });
  return [
    ...(price ? [heading(words.now, { visibility: [isPresent(price)] })] : []),
    ...(price ? byLevel(level, price, words.price, { icon: "mdi:flash" }) : []),
    ...(level ? byLevel(level, level, words.level, { icon: "mdi:gauge", state_content: "label" }) : []),
    ...extremes,
  ];
}
