import { InputError, messageOf } from "./input-error.ts";

/** Fifty homes' prices are 25,000 objects. Empty ones take two bytes as text, but a hundred once parsed. */
const MAX_CONTAINERS = 200_000;

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** Reads JSON from outside with a bound on the memory it can take. Throws an `InputError`. */
export function parseJson(text: string): unknown {
  if (countOf("{", text) + countOf("[", text) > MAX_CONTAINERS || countOf(",", text) > 8 * MAX_CONTAINERS) {
    throw new InputError(`more than the limit of ${MAX_CONTAINERS} objects and lists, or ${8 * MAX_CONTAINERS} values`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error));
    throw new InputError(`not valid JSON${position ? ` at character ${position[1]}` : ""}`);
  }
}
