import { CONTROL_TEXTS } from "../../../../api/entities/schedule-controls.texts.ts";
import type { PageSchedules, ShownSetup } from "../../../schedules/model.ts";
import { button, fill, h, isIdle, setIdle } from "../../dom.ts";
import { failureText } from "../../scene.ts";
import type { Desk } from "./context.ts";
import { FORM_WORDS } from "./form.texts.ts";
import { labelled, numberInput, offer, QUARTER_HOURS } from "./inputs.ts";
import { LIST_WORDS } from "./list.texts.ts";

const SWITCHES = [
  ["enable", "enabled"],
  ["skip", "skip"],
  ["boost", "boost"],
] as const;

/** The same controls as the schedule's device in Home Assistant has. Each takes effect at once. */
export function scheduleControls(desk: Desk, key: string, first: ShownSetup) {
  const { language } = desk.scene;
  const [texts, { fields }] = [CONTROL_TEXTS[language], FORM_WORDS[language]];
  const problem = h("p", { class: "fault", role: "alert" });
  let setup = first;
  let [pending, typing] = [0, false];

  async function send(role: string, value: unknown): Promise<void> {
    pending++;
    fill(problem);
    try {
      desk.show(await desk.ask<PageSchedules>("/command", key, { role, value }));
    } catch (error) {
      fill(problem, failureText(error, language));
    }
    pending--;
    update(setup);
  }

  const switches = SWITCHES.map(([role, state]) => {
    const element = button("", () => !isIdle(element) && send(role, !setup[state]), "toggle");
    element.title = texts[role].description;
    return { role, state, element };
  });
  const amount = numberInput();
  const amountField = labelled("", amount);
  amount.oninput = () => {
    typing = true;
  };
  amount.onblur = () => {
    typing = false;
  };
  amount.onchange = () => {
    typing = false;
    send(setup.row.level_sensor ? "target" : "minutes", amount.value);
  };
  const finish = h("select");
  finish.onchange = () => send("finish_by", finish.value);

  function update(next: ShownSetup): void {
    setup = next;
    const { level_sensor, target_level, minutes, to, on_demand } = setup.row;
    const locked = !desk.scene.mayChange;
    for (const { role, state, element } of switches) {
      fill(element, role === "enable" && on_demand ? LIST_WORDS[language].loaded : texts[role].name);
      element.setAttribute("aria-pressed", String(setup[state]));
      element.hidden = role === "skip" && !setup.enabled && !setup.skip;
      setIdle(element, locked);
    }
    amountField.querySelector("label")?.replaceChildren(level_sensor ? fields.target_level : fields.minutes);
    amount.disabled = locked;
    finish.disabled = locked;
    if (pending > 0) return;
    if (!typing) amount.value = String(level_sensor ? target_level : minutes);
    offer(finish, QUARTER_HOURS, to === "24:00" ? "00:00" : String(to));
  }

  const element = h(
    "div",
    "controls",
    h("div", "actions", ...switches.map((each) => each.element)),
    h("div", "fields", amountField, labelled(fields.to, finish)),
    problem,
  );
  return { element, update };
}
