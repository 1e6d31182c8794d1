import type { AutomationDraft, FoundAutomation } from "../../../../home-assistant/automations/model.ts";
import { button, type Child, card, fill, h, isIdle, setIdle } from "../../dom.ts";
import { failureText } from "../../scene.ts";
import { AUTOMATING_WORDS } from "./automation.texts.ts";
import { automationVerdict } from "./automation-state.ts";
import { candidateOf, type Desk, entityName, type Panel, type ScheduleStep } from "./context.ts";
import { FORM_WORDS } from "./form.texts.ts";
import { entityOptions, labelled, offer } from "./inputs.ts";
import { LIST_WORDS } from "./list.texts.ts";

/** Says what would be written into Home Assistant, and writes that at a click. */
export function automationPanel(desk: Desk, step: ScheduleStep & { name: "automation" }): Panel {
  const { household } = desk;
  const { language } = desk.scene;
  const { schedule } = step;
  const { key, name, setup } = schedule;
  const [words, formWords] = [AUTOMATING_WORDS[language], FORM_WORDS[language]];
  const role = setup?.role ?? "device";
  const before = household.automations.get(key);
  let starter = step.starter ?? (before?.role === "starter" && before.switches[0] ? before.switches[0] : "");
  let draft: AutomationDraft | undefined;
  let failure: string | undefined;
  let [round, writing] = [0, false];

  const picker = h("select");
  picker.onchange = () => {
    starter = picker.value;
    describe();
  };
  const summary = h("div", "lines");
  const yaml = h("pre");
  const exactly = h("details", {}, h("summary", {}, words.exactly), yaml);
  const outcome = h("p", { role: "status" });
  const createButton = button(words.create, create, "primary");
  const retryButton = button(LIST_WORDS[language].retry, describe);
  const target = () => (role === "device" ? setup?.row.device : starter);

  function described({ alias, blueprint, found }: AutomationDraft): Child[] {
    if (found.state === "edited") return [h("p", "note", words.edited)];
    const device = entityName(desk, target());
    const dropped = found.role === "device" && found.switches.find((id) => id !== target());
    const isOn = role === "device" && !schedule.on && candidateOf(household.candidates, target())?.state === "on";
    return [
      h("p", {}, words.will[role](device)),
      h(
        "ul",
        "writes small",
        h("li", {}, found.state === "ours" ? words.replaces(alias) : words.adds(alias)),
        blueprint.state === "new" && h("li", {}, words.addsBlueprint(blueprint.path)),
        h("li", {}, words.comments),
      ),
      dropped && h("p", "note", words.leftAsItIs(entityName(desk, dropped))),
      isOn && h("p", "note", words.isOnNow(device)),
    ];
  }

  function draw(): void {
    offer(picker, entityOptions(household.candidates?.starter ?? [], formWords.none), starter);
    picker.disabled = writing;
    fill(summary, ...(draft ? described(draft) : []));
    fill(yaml, draft?.yaml);
    const writable = draft !== undefined && draft.found.state !== "edited";
    const waiting = writing ? words.writing : Boolean(target()) && !draft && words.asking;
    exactly.hidden = !writable;
    retryButton.hidden = !failure || draft !== undefined;
    outcome.className = failure ? "fault" : "small muted";
    fill(outcome, failure ?? waiting);
    setIdle(createButton, writing || !writable);
  }

  async function describe(): Promise<void> {
    const own = ++round;
    [draft, failure] = [undefined, undefined];
    draw();
    if (!target()) return;
    try {
      const answer = await desk.ask<AutomationDraft>("/automation/preview", key, { starter });
      if (own === round) draft = answer;
    } catch (error) {
      if (own === round) failure = failureText(error, language);
    }
    draw();
  }

  async function create(): Promise<void> {
    if (isIdle(createButton)) return;
    [writing, failure] = [true, undefined];
    draw();
    try {
      const found = await desk.ask<FoundAutomation>("/automation", key, { starter });
      const { tone, text } = automationVerdict(found, schedule, desk);
      household.automations.set(key, found);
      if (element.parentNode) desk.go({ name: "list", [tone === "good" ? "message" : "warning"]: `${name}: ${text}` });
    } catch (error) {
      failure = failureText(error, language);
    }
    writing = false;
    draw();
  }

  const element = card(
    words.title(name),
    step.saved && h("p", "verdict good", formWords.saved(name)),
    role === "starter" && labelled(formWords.fields.starter, picker),
    summary,
    exactly,
    outcome,
    h(
      "div",
      "actions",
      createButton,
      retryButton,
      button(words.notNow, () => desk.go({ name: "list" })),
    ),
  );
  element.classList.add("step");
  describe();
  return { element, update: draw };
}
