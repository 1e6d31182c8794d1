import { h } from "../../dom.ts";
import { currentRoute, linkToManual } from "../../route.ts";
import { failureText, type Scene, type View } from "../../scene.ts";
import { idOf, loadPage } from "./pages.ts";

const INDEX = "index";

/** How far the reader had scrolled at each address, for the way back and for a return from another tab. */
const scrolled = new Map<string, number>();
/** The address whose page is in view, once it has been scrolled to. */
let settled: string | undefined;

addEventListener("scroll", () => settled === location.hash && scrolled.set(settled, scrollY));
addEventListener("hashchange", () => {
  if (settled !== location.hash) settled = undefined;
});

function scrollToPlace(): void {
  const anchor = currentRoute().place?.split("/")[1];
  const heading = anchor && document.getElementById(idOf(anchor));
  const earlier = scrolled.get(location.hash);
  if (heading && earlier === undefined) heading.scrollIntoView();
  else scrollTo(0, earlier ?? 0);
  settled = location.hash;
}

const pageAsked = () => currentRoute().view === "manual" && (currentRoute().place?.split("/")[0] || INDEX);

/** It needs no home, and fetches nothing until it is opened. */
export function manualView({ language }: Scene): View {
  const element = h("div", { class: "manual", lang: "en" });
  let shown: string | undefined;
  let loading: string | undefined;

  element.onclick = ({ target }) => {
    // Within Home Assistant's frame, a phone may not zoom.
    if (target instanceof HTMLImageElement) target.classList.toggle("enlarged");
    const hash = (target as Element).closest("a")?.hash;
    if (!hash) return;
    // A link leads to its heading, wherever the reader was there before.
    scrolled.delete(hash);
    if (hash === location.hash) scrollToPlace();
  };

  function failure(error: unknown, page: string): HTMLElement {
    const contents = page !== INDEX && h("a", { href: linkToManual() }, "Contents");
    return h("section", "card", h("p", { role: "alert", lang: language }, failureText(error, language)), contents);
  }

  /** A page that failed is asked for again with the next update. */
  async function load(page: string): Promise<void> {
    loading = page;
    const content = await loadPage(page).catch((error) => failure(error, page));
    if (loading === page) loading = undefined;
    if (pageAsked() !== page) return;
    shown = content instanceof DocumentFragment ? page : undefined;
    element.replaceChildren(content);
    scrollToPlace();
  }

  function update(): void {
    const page = pageAsked();
    if (page && page !== shown && page !== loading) load(page);
    else if (page === shown && settled !== location.hash) scrollToPlace();
  }
  return { element, update };
}
