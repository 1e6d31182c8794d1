import { CONTROL_TEXTS } from "../../../../api/entities/schedule-controls.texts.ts";
import type { ShownMoney, ShownSchedule } from "../../../schedules/model.ts";
import { button, fill, h } from "../../dom.ts";
import { PRICE_WORDS } from "../prices.texts.ts";
import { AUTOMATING_WORDS } from "./automation.texts.ts";
import { automationVerdict, needsWriting } from "./automation-state.ts";
import type { Desk } from "./context.ts";
import { scheduleControls } from "./controls.ts";
import { draftOf } from "./draft.ts";
import { LIST_WORDS } from "./list.texts.ts";
import { planLines } from "./plan.ts";

function moneyTable(money: ShownMoney, { scene: { language, format }, overview }: Desk): HTMLElement {
  const columns = ["month", "total"] as const;
  const row = (sum: "cost" | "saved") =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, CONTROL_TEXTS[language][sum].name),
      ...columns.map((time) => h("td", {}, format.money(money[time][sum], overview?.currency ?? "EUR"))),
    );
  const headings = columns.map((time) => h("th", { scope: "col" }, LIST_WORDS[language][time]));
  return h("table", "day-table money", h("tr", {}, h("td"), ...headings), row("cost"), row("saved"));
}

/** One schedule. It lasts as long as that does, so that news takes nothing from under a finger. */
export function scheduleCard(desk: Desk, first: ShownSchedule) {
  const { language } = desk.scene;
  const [words, automationWords] = [LIST_WORDS[language], AUTOMATING_WORDS[language]];
  let schedule = first;
  const [top, lines, foot] = [h("div", "entry-top"), h("div", "lines"), h("div", "lines")];
  const controls = first.setup && scheduleControls(desk, first.key, first.setup);
  const automate = button("", () => desk.go({ name: "automation", schedule }));
  const edit = button(words.edit, () =>
    desk.go({ name: "form", draft: draftOf(first.key, schedule.setup?.row ?? {}) }),
  );
  const remove = button(words.remove, () => desk.go({ name: "removal", schedule }));
  const actions = h("div", "actions quiet", edit, remove);

  function update(next: ShownSchedule): void {
    schedule = next;
    const { key, name, on, setup, money } = schedule;
    const { expired, mayChange } = desk.scene;
    const found = setup && desk.household.automations.get(key);
    const verdict = found && automationVerdict(found, schedule, desk);
    const due = Boolean(found && needsWriting(found, schedule));
    fill(top, h("h2", {}, name), on && !expired && h("span", "tag", PRICE_WORDS[language].now));
    fill(lines, ...planLines(schedule, desk));
    if (setup) controls?.update(setup);
    fill(
      foot,
      money ? moneyTable(money, desk) : setup?.origin === "saved" && h("p", "small muted", words.noMoney),
      verdict && h("p", `small verdict ${verdict.tone}`, verdict.text),
      setup?.origin === "options" && h("p", "small muted", words.ownedByOptions),
      !setup && h("p", "small muted", words.oneOff),
    );
    fill(automate, due ? automationWords.create : automationWords.change);
    automate.className = due ? "automate primary" : "automate";
    automate.hidden = !due && !(found?.state === "ours" && setup?.role === "starter");
    edit.hidden = setup?.origin !== "saved";
    remove.hidden = setup?.origin === "options";
    actions.hidden = !mayChange || remove.hidden;
  }

  return { element: h("article", "card schedule", top, lines, controls?.element, foot, automate, actions), update };
}
