export type Child = Node | string | false | null | undefined;
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const present = (children: readonly Child[]) => children.filter((child): child is Node | string => Boolean(child));

/** An element. Texts only ever become text nodes, so no name can turn into markup. */
export function h<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes | string = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(typeof attributes === "string" ? { class: attributes } : attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}

/** Replaces the children only if they differ, which keeps focus and selection and spares screen readers a repeat. */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  const fresh = h("div", {}, ...children).childNodes;
  const old = parent.childNodes;
  const same = fresh.length === old.length && [...fresh].every((node, index) => node.isEqualNode(old[index] ?? null));
  if (!same) parent.replaceChildren(...fresh);
}

export function button(label: string, onClick: () => void, className = ""): HTMLButtonElement {
  const element = h("button", { type: "button", class: className }, label);
  element.onclick = onClick;
  return element;
}

/** A button that stays focusable while there is nothing for it to do. */
export const setIdle = (element: HTMLButtonElement, idle: boolean): void =>
  element.setAttribute("aria-disabled", String(idle));

export const isIdle = (element: HTMLButtonElement): boolean => element.getAttribute("aria-disabled") === "true";

export const card = (title: string, ...children: Child[]): HTMLElement =>
  h("section", "card", h("h2", {}, title), ...children);

export const facts = (className: string, pairs: readonly (readonly [term: string, value: Child])[]): HTMLElement =>
  h("dl", className, ...pairs.map(([term, value]) => h("div", {}, h("dt", {}, term), h("dd", {}, value))));
