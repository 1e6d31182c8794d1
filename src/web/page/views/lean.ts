import { call } from "../api.ts";
import { button, card, fill, h, isIdle, setIdle } from "../dom.ts";
import { failureText, type HomeScene, type View } from "../scene.ts";
import { LEAN_WORDS } from "./lean.texts.ts";

/** Offers lean attributes, or the way back, and says what that changes. */
export function leanCard(first: HomeScene): View<HomeScene> {
  const { language } = first;
  const words = LEAN_WORDS[language];
  const toggle = button("", choose);
  const outcome = h("span", { class: "outcome", role: "status" });
  let scene = first;

  async function choose(): Promise<void> {
    if (isIdle(toggle)) return;
    try {
      await call("attributes", { query: { home: scene.home.slug }, body: { lean: !scene.home.lean } });
      await scene.refresh();
    } catch (error) {
      fill(outcome, failureText(error, language));
    }
  }

  const changes = [words.goes, words.stays].map(([term, text]) => h("p", {}, h("strong", {}, `${term}: `), text));
  return {
    element: card(words.title, h("p", "muted", words.saves), ...changes, h("div", "actions", toggle, outcome)),
    update(next) {
      scene = next;
      const { home, mayChange } = scene;
      fill(toggle, home.lean ? words.useFull : words.useLean);
      setIdle(toggle, !mayChange);
      fill(outcome, (home.lean ? words.isLean : words.isFull)(home.name));
    },
  };
}
