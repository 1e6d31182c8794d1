// Only the build imports this, through scripts/form-words.ts: the add-on carries these words packed.

import type { Language } from "../../base/language.ts";
import { BATTERY_MODE_LABELS } from "../entities/battery.texts.ts";
import { inLanguage } from "../forms.ts";
import { LEVEL_LABELS, PERIOD_LABELS, RATING_LABELS } from "../labels.texts.ts";
import { ACTION_LABELS } from "./actions.texts.ts";
import { BATTERY_FIELDS } from "./battery-fields.texts.ts";
import { CHARGING_FIELDS } from "./charging-fields.texts.ts";
import { CHOICES } from "./choices.texts.ts";
import type { ScriptWords } from "./fields.ts";
import { PRICE_FIELDS } from "./price-fields.texts.ts";
import { SCHEDULE_FIELDS } from "./schedule-fields.texts.ts";
import { SEARCH_FIELDS } from "./search-fields.texts.ts";

export const scriptWords = (language: Language): ScriptWords => ({
  actions: inLanguage(ACTION_LABELS, language),
  fields: inLanguage(
    { ...PRICE_FIELDS, ...SEARCH_FIELDS, ...CHARGING_FIELDS, ...BATTERY_FIELDS, ...SCHEDULE_FIELDS },
    language,
  ),
  choices: {
    ...RATING_LABELS[language],
    ...LEVEL_LABELS[language],
    ...PERIOD_LABELS[language],
    ...BATTERY_MODE_LABELS[language],
    ...inLanguage(CHOICES, language),
  },
  keepsDescriptions: language === "en",
});
