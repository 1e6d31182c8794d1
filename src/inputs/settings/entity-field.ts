import { parsed } from "../../base/text/fields.ts";
import { ENTITY_ID } from "../link/states.ts";

/** The id of an entity of Home Assistant, in any letter case. */
export const entityField = (example: string) =>
  parsed(
    `an entity id such as ${example}`,
    (text) => (new RegExp(ENTITY_ID, "i").test(text) ? text.toLowerCase() : null),
    { maxLength: 255, kind: "entity" },
  );
