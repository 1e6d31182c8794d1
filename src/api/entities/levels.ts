import { inUnit } from "../../core/prices/currency.ts";
import { levelValue, medianLevel } from "../../core/prices/levels.ts";
import { meanRating, ratingValue } from "../../core/prices/ratings.ts";
import { round } from "../../core/prices/rounding.ts";
import { meanOfKnown } from "../../core/prices/statistics.ts";
import { LEVEL_LABELS, RATING_LABELS } from "../labels.texts.ts";
import { type Entity, sensor } from "./entity.ts";
import { priceText } from "./prices.texts.ts";
import { LEVEL_SCALE, RATING_SCALE, token } from "./scales.ts";
import { inSuffix, leanOf, needsOf, WINDOWS, type WindowName } from "./windows.ts";

const SCOPES: readonly WindowName[] = [
  "current_interval",
  "next_interval",
  "previous_interval",
  "current_hour",
  "next_hour",
  "yesterday",
  "today",
  "tomorrow",
];

const levelSensor = (window: WindowName) =>
  sensor(`${window}_price_level`, {
    kind: "enum",
    suffix: `${inSuffix(window)}_price_level`,
    text: priceText("level", window),
    labels: LEVEL_LABELS,
    icon: LEVEL_SCALE.unknown.icon,
    disabled: window === "previous_interval" || window === "yesterday",
    needs: needsOf(window),
    lean: leanOf(window, "level", "level_id", "level_value"),
    read(view) {
      const { slots, timestamp } = WINDOWS[window](view);
      const level = medianLevel(slots);
      const { icon, color } = LEVEL_SCALE[token(level) ?? "unknown"];
      return {
        state: token(level),
        timestamp,
        icon,
        attributes: { level, level_id: level, level_value: level && levelValue(level), icon_color: color },
      };
    },
  });

const ratingSensor = (window: WindowName) =>
  sensor(`${window}_price_rating`, {
    kind: "enum",
    suffix: `${inSuffix(window)}_price_rating`,
    text: priceText("rating", window),
    labels: RATING_LABELS,
    icon: RATING_SCALE.unknown.icon,
    disabled: window !== "current_interval",
    needs: needsOf(window),
    lean: leanOf(window, "rating_level", "rating_id", "rating_value", "level_id", "level_value"),
    read(view) {
      const { slots, timestamp } = WINDOWS[window](view);
      // One interval's own rating has hysteresis and smoothing, which a mean would lose.
      const single = window.endsWith("_interval") ? slots[0] : undefined;
      const { rating, difference } = single ?? meanRating(slots, view.settings.rating);
      const value = rating && ratingValue(rating);
      const { icon, color } = RATING_SCALE[token(rating) ?? "unknown"];
      return {
        state: token(rating),
        timestamp,
        icon,
        attributes: {
          rating_level: token(rating),
          rating_id: rating,
          rating_value: value,
          ...(window === "current_interval" && { level_id: rating, level_value: value }),
          trailing_avg_24h: inUnit(meanOfKnown(slots.map((slot) => slot.trailingAverage)), view.unit),
          difference: round(difference, 2),
          "diff_%": round(difference, 2),
          icon_color: color,
        },
      };
    },
  });

export const LEVEL_ENTITIES: readonly Entity[] = [...SCOPES.map(levelSensor), ...SCOPES.map(ratingSensor)];
