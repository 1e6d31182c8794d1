import type { PageControl } from "../../model.ts";
import { fill, h } from "../dom.ts";
import type { HomeScene } from "../scene.ts";
import { TUNING_WORDS } from "./tuning.texts.ts";

export type Value = PageControl["value"];

/** A slider or a switch. Some controls count downwards from zero, but only size matters, so each slider shows that. */
export function controlRow(first: PageControl, onInput: (value: Value) => void) {
  const { key, label, help, unit } = first;
  const kind = first.range ? { type: "range" } : { type: "checkbox", role: "switch" };
  const input = h("input", { ...kind, id: key, "aria-describedby": `${key}-help` });
  const figure = h("span", "value");
  const configuredNote = h("span", "small muted");
  const sign = (first.range?.min ?? 0) < 0 ? -1 : 1;
  input.oninput = () => onInput(first.range ? sign * input.valueAsNumber : input.checked);

  function update({ range, configured, value: applied }: PageControl, value: Value, { format, language }: HomeScene) {
    const words = TUNING_WORDS[language];
    const text = (shown: Value) =>
      typeof shown === "boolean" ? (shown ? words.on : words.off) : `${format.number(Math.abs(shown))} ${unit}`.trim();
    if (range) {
      const [min, max] = sign < 0 ? [-range.max, -range.min] : [range.min, range.max];
      Object.assign(input, { min, max, step: range.step, value: Math.abs(Number(value)) });
      input.setAttribute("aria-valuetext", text(value));
    } else input.checked = value === true;
    fill(figure, range && text(value));
    fill(configuredNote, value !== configured && words.inOptions(text(configured)));
    element.classList.toggle("changed", value !== applied);
  }

  const element = h(
    "div",
    "control",
    h("div", "control-top", h("label", { for: key }, label), configuredNote, first.range ? figure : input),
    first.range && input,
    h("p", { class: "small muted", id: `${key}-help` }, help),
  );
  return { element, update };
}
