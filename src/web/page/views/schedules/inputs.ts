import type { Candidate } from "../../../../home-assistant/roles.ts";
import { typedTime } from "../../../../inputs/settings/typed-rows.ts";
import { fill, h } from "../../dom.ts";

export type SelectOption = readonly [value: string, label: string];

/** A list, since the time pickers of phones do not keep to quarter-hours. */
export const QUARTER_HOURS = Array.from({ length: 96 }, (_, index): SelectOption => {
  const time = typedTime(index * 15);
  return [time, time];
});

/** Text, since a number field would drop a decimal comma in some browsers, and the service reads both. */
export const numberInput = (): HTMLInputElement =>
  h("input", { type: "text", inputmode: "decimal", autocomplete: "off" });

/** A value that is not among the options becomes one, so that it is never lost. */
export function offer(select: HTMLSelectElement, options: readonly SelectOption[], value: string, label = value): void {
  const all = options.some(([each]) => each === value) ? options : [...options, [value, label] as const];
  fill(select, ...all.map(([each, text]) => h("option", { value: each }, text)));
  if (select.value !== value) select.value = value;
}

/** With a reading where there is one, and with the id where two have one name. */
export function entityOptions(candidates: readonly Candidate[], none: string): SelectOption[] {
  const labelled = candidates.map(({ id, name, state, unit }, index): SelectOption => {
    const twin = candidates[index - 1]?.name === name || candidates[index + 1]?.name === name;
    const reading = unit && Number.isFinite(Number(state)) ? ` · ${Math.round(Number(state))} ${unit}` : "";
    return [id, `${name}${twin ? ` (${id})` : ""}${reading}`];
  });
  return [["", none], ...labelled];
}

let count = 0;

export function labelled(label: string, input: HTMLElement, ...below: HTMLElement[]): HTMLElement {
  input.id = `field-${++count}`;
  const notes = h("div", { id: `${input.id}-notes` }, ...below);
  input.setAttribute("aria-describedby", notes.id);
  return h("div", "field", h("label", { for: input.id }, label), input, notes);
}
