import { LineCounter, parseDocument } from "yaml";
import { InputError, messageOf } from "./input-error.ts";

const MAX_DEPTH = 32;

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
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: "error", merge: true });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const { line, col } = lineCounter.linePos(fault.pos[0]);
    const cause = fault.code.toLowerCase().replaceAll("_", " ");
    throw new InputError(`${source}: not valid JSON or YAML at line ${line}, column ${col} (${cause})`);
  }
  try {
    return document.toJS();
  } catch (error) {
    throw new InputError(`${source}: not valid YAML (${messageOf(error).split(":")[0]})`);
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
