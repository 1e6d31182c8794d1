import { inUnit } from "../../core/prices/currency.ts";
import { rankOf } from "../../core/prices/rank.ts";
import { type Entity, sensor } from "./entity.ts";
import { rankText } from "./ranks.texts.ts";
import { needsOf, WINDOWS } from "./windows.ts";

const SUBJECTS = [
  { window: "current_interval", suffix: "current_price", attribute: "current_price" },
  { window: "next_interval", suffix: "next_price", attribute: "next_price" },
  { window: "previous_interval", suffix: "previous_price", attribute: "previous_price" },
  { window: "current_hour", suffix: "hourly_price_current", attribute: "current_hour_avg_price" },
  { window: "next_hour", suffix: "hourly_price_next", attribute: "next_hour_avg_price" },
] as const;

const REFERENCES = ["today", "tomorrow", "today_tomorrow"] as const;

const rankSensor = ({ window, suffix, attribute }: (typeof SUBJECTS)[number], among: (typeof REFERENCES)[number]) =>
  sensor(`${window}_price_rank_${among}`, {
    kind: "percent",
    suffix: `${suffix}_rank_${among}`,
    text: rankText(window, among),
    icon: "percent",
    disabled: window !== "current_interval" || among !== "today",
    needs: needsOf(among),
    lean: { keeps: ["interval_count", "reference_min", "reference_max", "reference_mean"] },
    read(view) {
      const { summary: subject, timestamp } = WINDOWS[window](view);
      const price = subject?.mean ?? null;
      const { totals: reference, summary } = WINDOWS[among](view);
      const rank = price === null ? null : rankOf(price, reference);
      return {
        state: rank?.percent ?? null,
        timestamp,
        attributes: {
          [attribute]: inUnit(price, view.unit),
          prices_below_count: rank?.below ?? null,
          interval_count: reference.length,
          reference_min: inUnit(summary?.min, view.unit),
          reference_max: inUnit(summary?.max, view.unit),
          reference_mean: inUnit(summary?.mean, view.unit),
        },
      };
    },
  });

export const RANK_ENTITIES: readonly Entity[] = SUBJECTS.flatMap((subject) =>
  REFERENCES.filter((among) => among !== "tomorrow" || subject.window === "current_interval").map((among) =>
    rankSensor(subject, among),
  ),
);
