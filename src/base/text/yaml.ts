import { LineCounter, parseDocument } from "yaml";
import { InputError, messageOf } from "./input-error.ts";
import { countOf } from "./json.ts";

const MAX_DEPTH = 32;
/** The check for duplicate keys is quadratic. Five hundred fee rows have about 5,000 values. */
const MAX_VALUES = 10_000;

/** The parser recurses, and slows down badly on thousands of open brackets. */
function nestsTooDeep(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + ("[{".includes(bracket) ? 1 : -1));
    if (depth > MAX_DEPTH) return true;
  }
  return /^ *(?:[-?] +){32}/m.test(text);
}

/** Reads YAML, and so JSON too. A fault names `source` and the line but never quotes it: it may hold a token. */
export function parseYaml(text: string, source: string): unknown {
  if (nestsTooDeep(text)) throw new InputError(`${source}: nested deeper than ${MAX_DEPTH} levels`);
  if (Math.max(countOf(": ", text), countOf(",", text), countOf("\n", text)) > MAX_VALUES) {
    throw new InputError(`${source}: more than the limit of ${MAX_VALUES} lines or values`);
  }
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: "error", merge: true });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const { line, col } = lineCounter.linePos(fault.pos[0]);
    const cause = fault.code.toLowerCase().replaceAll("_", " ");
    throw new InputError(`${source}: not valid JSON or YAML at line ${line}, column ${col} (${cause})`);
  }
  try {
    const value: unknown = document.toJS();
    // Throws for an alias that holds itself.
    JSON.stringify(value);
    return value;
  } catch (error) {
    throw new InputError(`${source}: not valid YAML (${messageOf(error).split(/[:\n]/)[0]})`);
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
