import type { Language } from "../../base/language.ts";
import { fill, h } from "./dom.ts";
import { FRAME_WORDS } from "./frame.texts.ts";
import { currentRoute, linkTo, linkToManual, VIEW_NAMES } from "./route.ts";
import type { Scene } from "./scene.ts";
import { troubleCount } from "./views/status.ts";

/** The title, the choice of home and the tabs. */
export function header(language: Language) {
  const words = FRAME_WORDS[language];
  const homes = h("select", { "aria-label": words.home });
  homes.onchange = () => location.assign(linkTo(currentRoute().view, homes.value));
  const onlyHome = h("span", "only-home");
  const badge = h("span", "badge");
  const tabs = VIEW_NAMES.map((name) => ({ name, link: h("a", {}, words.views[name], name === "status" && badge) }));
  const element = h(
    "header",
    {},
    h("div", "title", h("img", { src: "icon.svg", alt: "" }), h("h1", {}, "Tibber Prices"), onlyHome, homes),
    h("nav", {}, ...tabs.map(({ link }) => link)),
  );
  /** From another tab, that of the manual leads back to what was being read. */
  let lastRead: string | undefined;

  function update(scene: Scene): void {
    const { view, place } = currentRoute();
    if (view === "manual") lastRead = place;
    const several = scene.homes.length > 1;
    homes.hidden = !several;
    fill(homes, ...scene.homes.map(({ slug, name }) => h("option", { value: slug }, name)));
    homes.value = scene.home?.slug ?? "";
    fill(onlyHome, !several && scene.home?.name);
    fill(badge, troubleCount(scene) > 0 && "!");
    for (const { name, link } of tabs) {
      link.href = name === "manual" && view !== name ? linkToManual(lastRead) : linkTo(name);
      link.setAttribute("aria-current", name === view ? "page" : "false");
    }
  }
  return { element, update };
}
