import { PERIOD_LABELS } from "../../../api/labels.texts.ts";
import { PERIOD_KINDS, type PeriodKind } from "../../../core/periods/period.ts";
import { sum } from "../../../core/prices/statistics.ts";
import type { Preview } from "../../model.ts";
import { call } from "../api.ts";
import { chart, type Lane } from "../chart/chart.ts";
import { yamlBox } from "../copy.ts";
import { button, card, fill, h, isIdle, setIdle } from "../dom.ts";
import { failureText, type HomeScene, type View } from "../scene.ts";
import { controlRow, type Value } from "./control.ts";
import { periodColumns } from "./periods.ts";
import { PRICE_WORDS } from "./prices.texts.ts";
import { TUNING_WORDS } from "./tuning.texts.ts";

export function tuningView(first: HomeScene): View<HomeScene> {
  const { language } = first;
  const words = TUNING_WORDS[language];
  const query = { home: first.home.slug };
  /** The values that differ from those in effect, by control key. */
  const draft = new Map<string, Value>();
  let scene = first;
  let preview: Preview | undefined;
  let asking = false;
  let askAgain = false;

  const plot = chart(first, draw);
  const periods = h("div", "columns");
  const options = yamlBox(words.copy, language);
  const optionNotes = h("p", "muted");
  const outcome = h("span", { class: "outcome", role: "status" });
  const applyButton = button(words.apply, apply, "primary");
  const discardButton = button(words.discard, () => change(scene.home.controls.map(({ key, value }) => [key, value])));
  const resetButton = button(words.reset, () =>
    change(scene.home.controls.map(({ key, configured }) => [key, configured])),
  );
  const rows = new Map(
    first.home.controls.map((control) => [control.key, controlRow(control, (value) => change([[control.key, value]]))]),
  );

  function change(values: readonly (readonly [string, Value])[]): void {
    for (const [key, value] of values) draft.set(key, value);
    update(scene);
    fill(outcome, draft.size > 0 && words.previewOnly);
  }

  /** One request at a time, and a last one for where the slider came to rest. */
  async function ask(): Promise<void> {
    askAgain = asking;
    if (asking) return;
    asking = true;
    try {
      preview = await call<Preview>("preview", { query, body: { values: Object.fromEntries(draft) } });
      if (outcome.textContent !== words.applied) fill(outcome, draft.size > 0 && words.previewOnly);
    } catch (error) {
      preview = undefined;
      fill(outcome, failureText(error, language));
    }
    asking = false;
    draw();
    if (askAgain) ask();
  }

  async function apply(): Promise<void> {
    if (isIdle(applyButton)) return;
    try {
      await call("overrides", { query, body: { values: Object.fromEntries(draft) } });
      fill(outcome, words.applied);
      await scene.refresh();
    } catch (error) {
      fill(outcome, failureText(error, language));
    }
  }

  function laneOf(kind: PeriodKind): Lane {
    const inEffect = scene.home.periods.filter((period) => period.kind === kind);
    const spans = preview?.periods.filter((period) => period.kind === kind) ?? inEffect;
    const shown = plot.span();
    const total = sum(
      spans.map(({ start, end }) => Math.max(0, Math.min(end, shown.end) - Math.max(start, shown.start))),
    );
    const label = `${PERIOD_LABELS[language][kind]} · ${words.total(scene.format.duration(total))}`;
    const moved = inEffect.filter((old) => !spans.some(({ start, end }) => start === old.start && end === old.end));
    return { label, tone: kind, spans, former: draft.size > 0 ? moved : [] };
  }

  function draw(): void {
    const shown = preview?.periods ?? scene.home.periods;
    plot.update(scene, shown, PERIOD_KINDS.map(laneOf));
    fill(periods, ...periodColumns(shown, plot.days(), scene));
    options.show(preview?.yaml ?? "");
    const narrowed = preview?.narrowed.join(", ");
    fill(
      optionNotes,
      words.pasteHint,
      scene.homes.length > 1 && ` ${words.oneHomeHint}`,
      narrowed && h("strong", {}, ` ${words.narrowed(narrowed)}`),
    );
  }

  function update(next: HomeScene): void {
    scene = next;
    const { controls } = scene.home;
    for (const control of controls) {
      if (draft.get(control.key) === control.value) draft.delete(control.key);
      rows.get(control.key)?.update(control, draft.get(control.key) ?? control.value, scene);
    }
    setIdle(applyButton, draft.size === 0 || !scene.mayChange);
    setIdle(discardButton, draft.size === 0);
    setIdle(
      resetButton,
      controls.every(({ key, value, configured }) => (draft.get(key) ?? value) === configured),
    );
    if (!preview) draw();
    ask();
  }

  const groups = PERIOD_KINDS.map((kind) =>
    h(
      "fieldset",
      `card ${kind}`,
      h("legend", {}, PERIOD_LABELS[language][kind]),
      ...first.home.controls.map((control) => control.kind === kind && rows.get(control.key)?.element),
    ),
  );
  plot.element.append(h("div", "actions", applyButton, discardButton, resetButton, outcome));
  const element = h(
    "div",
    "stack",
    h("p", "muted", words.intro),
    h("div", "tuning", plot.element, h("div", "stack", ...groups)),
    card(PRICE_WORDS[language].periods, periods),
    card(words.asOptions, optionNotes, options.element),
  );
  return { element, update };
}
