// Fetches the manual's pages, and makes their links and pictures work within this page.
import { Refused } from "../../api.ts";
import { h } from "../../dom.ts";
import { linkToManual } from "../../route.ts";

/** Relative, so that it works behind the ingress prefix. */
const FOLDER = "manual/";

/** For an anchor as an address has it. The prefix keeps a heading such as Prices from answering to the address of a tab. */
export const idOf = (anchor: string): string => `manual-${anchor}`;

let style: Promise<unknown> | undefined;

/** Settles either way, as a page can be read without. After a failure, the next page tries again. */
function loadStyle(): Promise<unknown> {
  style ??= new Promise((resolve) => {
    const link = document.head.appendChild(h("link", { rel: "stylesheet", href: `${FOLDER}manual.css` }));
    link.onload = resolve;
    link.onerror = (event) => {
      link.remove();
      style = undefined;
      resolve(event);
    };
  });
  return style;
}

function addressOf(href: string, page: string): string {
  const [file = "", anchor] = href.split("#");
  if (file && !file.endsWith(".html")) return FOLDER + file;
  return linkToManual([file.replace(/\.html$/, "") || page, anchor].filter(Boolean).join("/"));
}

export async function loadPage(page: string): Promise<DocumentFragment> {
  const [answer] = await Promise.all([fetch(`${FOLDER}${encodeURIComponent(page)}.html`), loadStyle()]);
  if (!answer.ok) throw new Refused((await answer.json()).error);
  // Nothing in a template loads before it is put into the page.
  const template = h("template");
  template.innerHTML = await answer.text();
  const change = (selector: string, name: string, to: (value: string) => string) => {
    for (const element of template.content.querySelectorAll(selector)) {
      element.setAttribute(name, to(element.getAttribute(name) ?? ""));
    }
  };
  change("[id]", "id", (id) => idOf(encodeURI(id)));
  change("img", "src", (src) => FOLDER + src);
  change("a[href]:not([target])", "href", (href) => addressOf(href, page));
  return template.content;
}
