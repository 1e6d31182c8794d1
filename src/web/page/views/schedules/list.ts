import { button, card, fill, h } from "../../dom.ts";
import { scheduleCard } from "./card.ts";
import type { Desk, Panel, ScheduleStep } from "./context.ts";
import { KINDS, newDraft } from "./draft.ts";
import { LIST_WORDS } from "./list.texts.ts";
import { planChart } from "./plan.ts";

/** All schedules on the chart and one by one, and the way to add another. */
export function listPanel(desk: Desk, { message, warning }: ScheduleStep & { name: "list" }): Panel {
  const words = LIST_WORDS[desk.scene.language];
  const plot = planChart(desk);
  const grid = h("div", "schedule-cards");
  const intro = h("p", "muted");
  let cards = new Map<string, ReturnType<typeof scheduleCard>>();

  function freeName(name: string): string {
    const taken = desk.overview?.schedules.map((each) => each.name.toLowerCase()) ?? [];
    let free = name;
    for (let count = 2; taken.includes(free.toLowerCase()); count++) free = `${name} ${count}`;
    return free;
  }

  const starts = KINDS.map((kind) =>
    button(words.kinds[kind], () => desk.go({ name: "form", draft: newDraft(kind, freeName(words.names[kind])) })),
  );
  const adding = card(words.add, intro, h("div", "actions kinds", ...starts));

  function update(): void {
    const { overview, scene } = desk;
    adding.hidden = !scene.mayChange;
    if (!overview) return;
    fill(intro, overview.schedules.length === 0 && words.intro);
    if (overview.schedules.length > 0 || !scene.mayChange) plot.draw(overview);
    else plot.element.hidden = true;
    cards = new Map(
      overview.schedules.map((schedule) => {
        // A row may take over the key of a one-off, whose card has no controls.
        const id = `${schedule.key} ${schedule.setup?.origin}`;
        const shown = cards.get(id) ?? scheduleCard(desk, schedule);
        shown.update(schedule);
        return [id, shown];
      }),
    );
    const elements = [...cards.values()].map(({ element }) => element);
    const same = elements.length === grid.children.length && elements.every((each, at) => each === grid.children[at]);
    if (!same) grid.replaceChildren(...elements);
  }

  const element = h(
    "div",
    "stack",
    message && h("p", { class: "verdict-line verdict good", role: "status" }, message),
    warning && h("p", { class: "note", role: "status" }, warning),
    plot.element,
    grid,
    adding,
  );
  return { element, update };
}
