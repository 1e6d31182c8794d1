import type { FoundAutomation } from "../../../../home-assistant/automations/model.ts";
import type { ScheduleRemoval, ShownSchedule } from "../../../schedules/model.ts";
import { button, card, fill, h, isIdle, setIdle } from "../../dom.ts";
import { failureText } from "../../scene.ts";
import { AUTOMATING_WORDS } from "./automation.texts.ts";
import { type Desk, entityName, type Panel } from "./context.ts";
import { LIST_WORDS } from "./list.texts.ts";
import { REMOVAL_WORDS } from "./removal.texts.ts";

/** Asks before a schedule goes, and offers to take its automation along. */
export function removalPanel(desk: Desk, { key, name, setup }: ShownSchedule): Panel {
  const { language, linked } = desk.scene;
  const [words, listWords] = [REMOVAL_WORDS[language], LIST_WORDS[language]];
  let automation: FoundAutomation["state"] | "asking" | "unknown" = linked && setup ? "asking" : "absent";
  let busy = false;
  const along = h("input", { type: "checkbox", checked: true });
  const offered = h("label", "tick", along, words.automationToo);
  const notes = h("div", "lines");
  const problem = h("p", { class: "fault", role: "alert" });
  const removeButton = button(listWords.remove, remove, "primary danger");
  const takesAlong = () => automation === "ours" && along.checked;

  function update(): void {
    const current = desk.overview?.schedules.find((each) => each.key === key);
    const stopped = !busy && setup?.enabled && current?.setup?.enabled === false;
    const device = current?.on && !takesAlong() && automation !== "asking" && setup?.row.device;
    offered.hidden = automation !== "ours";
    fill(
      notes,
      automation === "asking" && h("p", "small muted", AUTOMATING_WORDS[language].asking),
      automation === "edited" && h("p", "note", words.editedStays),
      automation === "unknown" && h("p", "note", words.unknownStays),
      stopped && h("p", "note", words.turnedOff),
      device ? h("p", "note", words.mayStayOn(entityName(desk, device))) : null,
    );
    setIdle(removeButton, busy || automation === "asking");
  }

  async function remove(): Promise<void> {
    if (isIdle(removeButton)) return;
    busy = true;
    fill(problem);
    update();
    try {
      const path = takesAlong() ? "/remove-with-automation" : "/remove";
      const done = await desk.ask<ScheduleRemoval | undefined>(path, key, {});
      const warnings = [
        done?.automation === "edited" && words.editedStays,
        done?.leftOn && words.mayStayOn(entityName(desk, done.leftOn)),
      ];
      const warning = warnings.filter(Boolean).join(" ");
      if (element.parentNode) desk.go({ name: "list", message: words.removed(name), warning });
    } catch (error) {
      fill(problem, failureText(error, language));
    }
    busy = false;
    update();
  }

  async function lookUp(): Promise<void> {
    const found = await desk.ask<FoundAutomation>("/automation", key).catch(() => undefined);
    automation = found?.state ?? "unknown";
    update();
  }

  along.onchange = update;
  const cancel = button(listWords.cancel, () => desk.go({ name: "list" }));
  const actions = h("div", "actions", removeButton, cancel);
  const element = card(words.title(name), h("p", {}, words.goes), offered, notes, problem, actions);
  element.classList.add("step");
  if (automation === "asking") lookUp();
  return { element, update };
}
