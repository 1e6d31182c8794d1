import type { Language } from "../../base/language.ts";
import { button, fill, h } from "./dom.ts";
import { FRAME_WORDS } from "./frame.texts.ts";

/** Home Assistant is often reached over plain HTTP, where only the old command exists. */
async function copy(source: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(source.textContent ?? "");
    return true;
  } catch {
    getSelection()?.selectAllChildren(source);
    return document.execCommand("copy");
  }
}

/** YAML with a button that copies it. */
export function yamlBox(label: string, language: Language) {
  const words = FRAME_WORDS[language];
  const code = h("pre", { tabindex: 0, role: "region", "aria-label": "YAML" });
  const outcome = h("span", { class: "outcome", role: "status" });
  const copyButton = button(label, async () => fill(outcome, (await copy(code)) ? words.copied : words.copyByHand));
  return {
    element: h("div", "stack", code, h("div", "actions", copyButton, outcome)),
    show(yaml: string, problem?: string): void {
      if (yaml !== code.textContent || problem) fill(outcome, problem);
      fill(code, yaml);
    },
  };
}
