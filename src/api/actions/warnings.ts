import { controlOf, type FormControl, fieldsIn } from "../../base/text/form.ts";
import { QUARTER_MS, SECOND_MS } from "../../core/time/time.ts";
import type { Action } from "./action.ts";

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

function inSeconds(name: string, control: FormControl, given: unknown): string[] {
  if (control.kind === "list") return [given].flat().flatMap((item) => inSeconds(name, controlOf(control.item), item));
  if (control.kind === "group" && isRecord(given)) {
    return fieldsIn(control).flatMap((field) => inSeconds(field.key, field.control, given[field.key]));
  }
  const seconds = control.kind === "duration" && !isRecord(given) ? Number(given) : 0;
  return seconds > 0 && seconds * SECOND_MS < QUARTER_MS ? [`${name}_read_as_seconds`] : [];
}

/** Adds a warning for each duration that is a bare number under a quarter-hour: it was probably meant as minutes. */
export function withWarnings(result: unknown, action: Action, given: unknown): unknown {
  const warnings = new Set(inSeconds("", controlOf(action.parameters), given));
  if (warnings.size === 0 || !isRecord(result)) return result;
  return { ...result, warnings: [...(Array.isArray(result.warnings) ? result.warnings : []), ...warnings] };
}
