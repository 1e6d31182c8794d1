import { LANGUAGES, type Language, type Translated } from "../../base/language.ts";
import type { Entity, EntityText } from "./entity.ts";

export type Words = readonly [name: string, description: string, details: string, tips: string];

/** An entity's `text`, from its four words in each language. They are put together once. */
export function entityText(wordsIn: (language: Language) => Words): Entity["text"] {
  const texts = Object.fromEntries(
    LANGUAGES.map((language) => {
      const [name, description, details, tips] = wordsIn(language);
      return [language, { name, description, details, tips }];
    }),
  ) as Translated<EntityText>;
  return (language) => texts[language];
}
