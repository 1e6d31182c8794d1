import { floorTo, MINUTE_MS } from "../../../../core/time/time.ts";
import type { PageSchedules } from "../../../schedules/model.ts";
import { call } from "../../api.ts";
import { button, fill, h } from "../../dom.ts";
import { failureText, type HomeScene, type View } from "../../scene.ts";
import { automationPanel } from "./automation.ts";
import type { Desk, Panel, ScheduleStep } from "./context.ts";
import type { Draft } from "./draft.ts";
import { formPanel } from "./form.ts";
import { Household } from "./household.ts";
import { LIST_WORDS } from "./list.texts.ts";
import { listPanel } from "./list.ts";
import { removalPanel } from "./removal.ts";

/** By home. An open form outlasts the view, which is made anew when the language or the home changes. */
const openDrafts = new Map<string, Draft>();

function panelFor(desk: Desk, step: ScheduleStep): Panel {
  if (step.name === "form") return formPanel(desk, step.draft);
  if (step.name === "automation") return automationPanel(desk, step);
  return step.name === "removal" ? removalPanel(desk, step.schedule) : listPanel(desk, step);
}

/** Home Assistant is asked again when this changes: with the link's condition, and every five minutes. */
const epochOf = ({ checks, now }: HomeScene) =>
  `${checks.find(({ part }) => part === "link")?.condition} ${floorTo(now, 5 * MINUTE_MS)}`;

export function schedulesView(first: HomeScene): View<HomeScene> {
  const { language } = first;
  const home = first.home.slug;
  const words = LIST_WORDS[language];
  const failure = h("p", "verdict-line verdict bad");
  const linkText = h("p");
  const retry = button(words.retry, askHomeAssistant);
  const linkNote = h("div", "note link-note", linkText, retry);
  const stage = h("div", { class: "stage", tabindex: -1 });
  let round = 0;

  const ask = <T>(path: string, key?: string, body?: unknown) =>
    call<T>(`schedules${path}`, { query: { home, key }, body }) as Promise<T>;
  const household = new Household(ask, draw);
  const desk: Desk = { scene: first, overview: undefined, household, ask, show, go };
  const draft = openDrafts.get(home);
  let panel = panelFor(desk, draft ? { name: "form", draft } : { name: "list" });

  function draw(): void {
    const { linked, mayChange, reachable } = desk.scene;
    const down = household.failure !== undefined && reachable;
    fill(linkText, linked ? words.linkDown : words.noLink);
    linkNote.hidden = !mayChange || (linked && !down);
    retry.hidden = !linked;
    panel.update();
  }

  function askHomeAssistant(): void {
    const { scene, overview } = desk;
    if (!scene.linked || !scene.mayChange || !overview) return;
    household.follow(overview.schedules.flatMap(({ key, setup }) => (setup ? key : [])));
  }

  function show(overview: PageSchedules): void {
    round++;
    desk.overview = overview;
    fill(failure);
    draw();
    askHomeAssistant();
  }

  function go(step: ScheduleStep): void {
    if (step.name === "form") openDrafts.set(home, step.draft);
    else openDrafts.delete(home);
    panel = panelFor(desk, step);
    stage.replaceChildren(panel.element);
    household.expire();
    draw();
    scrollTo(0, 0);
    stage.focus({ preventScroll: true });
    load();
  }

  async function load(): Promise<void> {
    const own = ++round;
    try {
      const overview = await ask<PageSchedules>("");
      if (own === round) show(overview);
    } catch (error) {
      if (own === round) fill(failure, failureText(error, language));
    }
  }

  stage.append(panel.element);
  return {
    element: h("div", "stack schedules", failure, linkNote, stage),
    update(scene) {
      if (epochOf(scene) !== epochOf(desk.scene)) household.expire();
      desk.scene = scene;
      draw();
      if (scene.reachable) load();
    },
  };
}
