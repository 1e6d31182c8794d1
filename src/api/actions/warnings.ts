import { QUARTER_MS, SECOND_MS } from "../../core/time/time.ts";
import type { Action } from "./action.ts";
import { type Input, parametersOf } from "./parameter-info.ts";

const inputs = new WeakMap<Action, Input>();

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function inSeconds(name: string, input: Input, given: unknown): string[] {
  if (input.kind === "list") return [given].flat().flatMap((item) => inSeconds(name, input.item, item));
  if (input.kind === "group" && isRecord(given)) {
    return input.fields.flatMap((field) => inSeconds(field.name, field.input, given[field.name]));
  }
  const seconds = input.kind === "duration" && !isRecord(given) ? Number(given) : 0;
  return seconds > 0 && seconds * SECOND_MS < QUARTER_MS ? [`${name}_read_as_seconds`] : [];
}

/** Adds a warning for each duration that is a bare number under a quarter-hour: it was probably meant as minutes. */
export function withWarnings(result: unknown, action: Action, given: unknown): unknown {
  const input = inputs.get(action) ?? { kind: "group", fields: parametersOf(action.parameters) };
  inputs.set(action, input);
  const warnings = new Set(inSeconds("", input, given));
  if (warnings.size === 0 || !isRecord(result)) return result;
  return { ...result, warnings: [...(Array.isArray(result.warnings) ? result.warnings : []), ...warnings] };
}
