import { type InstallItem, type InstallPlan, isWritable } from "../../../home-assistant/install-plan.ts";
import { INSTALL_WORDS } from "../../../i18n/page/install.ts";
import { call } from "../api.ts";
import { button, card, fill, h, isIdle, setIdle } from "../dom.ts";
import { failureText, type Scene } from "../scene.ts";

const PLACES = { script: "scripts.yaml", blueprint: "blueprints/automation" } as const;

/** Shows what would be written into Home Assistant, and writes that at a click. */
export function installCard({ language, supervised }: Scene): HTMLElement {
  const words = INSTALL_WORDS[language];
  if (!supervised) return card(words.title, h("p", "muted", words.intro), h("p", {}, words.byHand));
  const lists = h("div", "columns");
  const notes = h("div", "stack");
  const outcome = h("span", { class: "outcome", role: "status" });
  const installButton = button(words.install, () => !isIdle(installButton) && load({ ids: due }), "primary");
  const checkButton = button(words.check, () => !isIdle(checkButton) && load());
  let due: string[] = [];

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

  async function load(body?: { ids: string[] }): Promise<void> {
    setIdle(installButton, true);
    setIdle(checkButton, true);
    fill(outcome, body ? words.writing : words.checking);
    due = [];
    try {
      const plan = await call<InstallPlan>("install", { body });
      if (plan) show(plan);
    } catch (error) {
      fill(lists);
      fill(notes);
      fill(outcome, failureText(error, language));
    }
    setIdle(installButton, due.length === 0);
    setIdle(checkButton, false);
  }

  load();
  return card(
    words.title,
    h("p", "muted", words.intro),
    lists,
    notes,
    h("div", "actions", installButton, checkButton, outcome),
  );
}
