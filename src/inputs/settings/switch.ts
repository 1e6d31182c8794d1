import { boolean } from "../../base/text/fields.ts";

/** Home Assistant's YAML reads these words as booleans, so people write them in an options file too. */
const SPELLINGS = new Map([
  ["on", true],
  ["yes", true],
  ["off", false],
  ["no", false],
]);

export const onOff = boolean(SPELLINGS);
