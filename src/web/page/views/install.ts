import {
  type InstallItem,
  type InstallPlan,
  type InstallProgress,
  isWritable,
} from "../../../home-assistant/install/plan.ts";
import { call } from "../api.ts";
import { button, card, fill, h, isIdle, setIdle } from "../dom.ts";
import { failureText, type Scene, type View } from "../scene.ts";
import { INSTALL_WORDS } from "./install.texts.ts";

const PLACES = { script: "scripts.yaml", blueprint: "blueprints/automation" } as const;
const PROGRESS_MS = 700;
/** The service limits each of its requests, so this only ends the wait on a dead connection. */
const TIMEOUT_MS = 20 * 60_000;

/** Shows what would be written into Home Assistant, and writes that at a click. */
export function installCard({ language, linked }: Scene): View {
  const words = INSTALL_WORDS[language];
  const intro = h("p", "muted", words.intro);
  if (!linked) return { element: card(words.title, intro, h("p", {}, words.byHand)), update() {} };
  const lists = h("div", "columns");
  const notes = h("div", "stack");
  const outcome = h("span", { class: "outcome", role: "status" });
  const installButton = button(words.install, () => !isIdle(installButton) && load({ ids: due }), "primary");
  const checkButton = button(words.check, () => !isIdle(checkButton) && load());
  const bar = h("progress", { hidden: true, "aria-label": words.title });
  let due: string[] = [];
  let busy = false;
  let mayChange = true;

  const row = (item: InstallItem) =>
    h("li", item.state, h("code", {}, item.id), h("span", "small", words.states[item.state]));

  function show({ items, notLoaded }: InstallPlan): void {
    const has = (...states: InstallItem["state"][]) => items.some(({ state }) => states.includes(state));
    due = items.filter(isWritable).map(({ id }) => id);
    fill(
      lists,
      ...(["script", "blueprint"] as const).map((kind) =>
        h(
          "div",
          {},
          h("h3", {}, words.kinds[kind], " ", h("code", "muted", PLACES[kind])),
          h("ul", "items", ...items.filter((item) => item.kind === kind).map(row)),
        ),
      ),
    );
    fill(
      notes,
      notLoaded && h("p", "note", words.notLoaded, h("code", {}, "script: !include scripts.yaml")),
      has("edited", "foreign") && h("p", "small muted", words.keptHint),
      has("elsewhere") && h("p", "small muted", words.elsewhereHint),
      due.length > 0 && h("p", "small muted", words.commentsHint),
    );
    const finished = has("edited", "foreign") || notLoaded ? words.nothingToWrite : words.upToDate;
    fill(outcome, due.length > 0 ? words.toWrite(due.length) : finished);
  }

  function showButtons(): void {
    setIdle(installButton, busy || due.length === 0 || !mayChange);
    setIdle(checkButton, busy);
    bar.hidden = !busy;
  }

  async function showProgress(): Promise<void> {
    const progress = await call<InstallProgress | null>("install/progress").catch(() => null);
    if (!busy || !progress) return;
    const { step, done, total } = progress;
    Object.assign(bar, { max: total, value: done });
    fill(outcome, `${words[step]} ${done + 1}/${total}`);
  }

  async function load(body?: { ids: string[] }): Promise<void> {
    busy = true;
    bar.removeAttribute("value");
    showButtons();
    fill(outcome, words.checking);
    const timer = setInterval(showProgress, PROGRESS_MS);
    try {
      const plan = await call<InstallPlan>("install", { body, timeoutMs: TIMEOUT_MS });
      if (plan) show(plan);
    } catch (error) {
      // The list stays, and with it what may be written.
      fill(outcome, failureText(error, language));
      if (body) fill(notes, h("p", "note", words.unfinished));
    }
    clearInterval(timer);
    busy = false;
    showButtons();
  }

  load();
  return {
    element: card(words.title, intro, lists, notes, h("div", "actions", installButton, checkButton, bar, outcome)),
    update(scene) {
      mayChange = scene.mayChange;
      showButtons();
    },
  };
}
