import { blueprintWords } from "../src/api/blueprints/blueprints.texts.ts";
import { scriptWords } from "../src/api/scripts/scripts.texts.ts";
import { LANGUAGES } from "../src/base/language.ts";
import type { FormWords } from "../src/web/assets.ts";

/** By language, for assets.js to pack. */
export const FORM_WORDS: readonly (readonly [string, FormWords])[] = LANGUAGES.map((language) => [
  language,
  { scripts: scriptWords(language), blueprints: blueprintWords(language) },
]);
