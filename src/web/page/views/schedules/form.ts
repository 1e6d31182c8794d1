import type { FormAnswer, FormFault, PageSchedules } from "../../../schedules/model.ts";
import { button, card, fill, h, isIdle, setIdle } from "../../dom.ts";
import { failureText } from "../../scene.ts";
import { needsWriting } from "./automation-state.ts";
import { candidateOf, type Desk, entityName, type Panel } from "./context.ts";
import { type Draft, rowOfDraft } from "./draft.ts";
import { formFields } from "./fields.ts";
import { FORM_WORDS } from "./form.texts.ts";
import { LIST_WORDS } from "./list.texts.ts";
import { planChart, planLines } from "./plan.ts";

const TYPING_MS = 250;

/** Adds or edits a schedule, beside the plan that saving would give. */
export function formPanel(desk: Desk, draft: Draft): Panel {
  const { language } = desk.scene;
  const words = FORM_WORDS[language];
  const plot = planChart(desk);
  const lines = h("div", { class: "lines", role: "status" });
  const preview = h("div", "preview", lines, plot.element);
  const problem = h("p", { class: "fault", role: "alert" });
  const saveButton = button(words.save, save, "primary");
  const fields = formFields(desk, draft, () => {
    round++;
    saveFailure = undefined;
    clearTimeout(timer);
    timer = setTimeout(tryOut, TYPING_MS);
    draw();
  });
  let tried: (PageSchedules & { key: string }) | undefined;
  let fault: FormFault | undefined;
  let saveFailure: string | undefined;
  let triedFor: unknown;
  let timer: number | undefined;
  let [round, saving] = [0, false];

  function send(path: string): Promise<FormAnswer> {
    const row = rowOfDraft(draft);
    const picked = Object.values(row).flatMap((id) => candidateOf(desk.household.candidates, id) ?? []);
    return desk.ask<FormAnswer>(path, undefined, { row, key: draft.key, picked });
  }

  function drawPreview({ key, schedules }: NonNullable<typeof tried>): void {
    const own = schedules.find((each) => each.key === key);
    const wasShort = (other: string) => desk.overview?.schedules.some((each) => each.key === other && each.reason);
    const displaced = schedules.filter((each) => each !== own && each.reason && !wasShort(each.key));
    const { only_while, on_demand } = own?.setup?.row ?? {};
    fill(
      lines,
      h("h3", "small muted", on_demand ? words.ifLoaded : words.preview),
      ...(own ? planLines(own, desk) : []),
      only_while !== undefined && h("p", "small muted", words.assumesOn(entityName(desk, only_while))),
      ...displaced.map(({ name }) => h("p", "note", words.displaces(name))),
    );
  }

  function draw(): HTMLElement | undefined {
    const blamed = fields.update(fault);
    fill(problem, saveFailure ?? (!blamed && fault?.message));
    setIdle(saveButton, saving || !desk.scene.mayChange);
    preview.classList.toggle("outdated", fault !== undefined);
    if (tried) {
      drawPreview(tried);
      plot.draw(tried, tried.key);
    }
    return blamed;
  }

  async function tryOut(): Promise<void> {
    const own = ++round;
    const answer = await send("/preview").catch((error) => ({
      fault: { field: null, message: failureText(error, language) },
    }));
    if (own !== round || saving) return;
    fault = answer.fault;
    if ("key" in answer) tried = answer;
    draw();
  }

  function leave(answer: NonNullable<typeof tried>): void {
    const { household, scene } = desk;
    const schedule = answer.schedules.find(({ key }) => key === answer.key);
    const starter = draft.values.starter || undefined;
    const found = household.automations.get(answer.key);
    const hasTarget = schedule?.setup?.role === "device" || starter !== undefined;
    desk.show(answer);
    if (!element.parentNode) return;
    desk.go(
      schedule && scene.linked && hasTarget && (!found || needsWriting(found, schedule))
        ? { name: "automation", schedule, starter, saved: true }
        : { name: "list", message: words.saved(schedule?.name ?? "") },
    );
  }

  async function save(): Promise<void> {
    if (isIdle(saveButton)) return;
    round++;
    [saving, saveFailure] = [true, undefined];
    draw();
    try {
      const answer = await send("/save");
      if (!answer.fault) return leave(answer);
      fault = answer.fault;
    } catch (error) {
      saveFailure = failureText(error, language);
    }
    saving = false;
    draw()?.focus();
  }

  const title = draft.key ? String(draft.base.name) : words.titles[draft.kind];
  const actions = h(
    "div",
    "actions",
    saveButton,
    button(LIST_WORDS[language].cancel, () => desk.go({ name: "list" })),
  );
  const element = h("div", "editor", card(title, ...fields.elements), h("section", "card", preview, problem, actions));
  return {
    element,
    update() {
      draw();
      if (triedFor !== desk.scene && !saving) tryOut();
      triedFor = desk.scene;
    },
  };
}
