import { isWritable } from "../../../home-assistant/install/plan.ts";
import type { DashboardOffer } from "../../dashboard/model.ts";
import { call } from "../api.ts";
import { yamlBox } from "../copy.ts";
import { button, card, fill, h, isIdle, setIdle } from "../dom.ts";
import { failureText, type HomeScene, type View } from "../scene.ts";
import { DASHBOARD_CARD_WORDS } from "./dashboard.texts.ts";
import { INSTALL_WORDS } from "./install.texts.ts";

/** It may have to wait for an install of the scripts. */
const TIMEOUT_MS = 20 * 60_000;

/** The dashboard as YAML, folded. It is asked for only while it is open. */
function byHand({ language, linked }: HomeScene) {
  const words = DASHBOARD_CARD_WORDS[language];
  const yaml = yamlBox(words.copy, language);
  const content = h("div", "stack", h("p", "small muted", words.pasteHint), yaml.element);
  const element = h("details", { open: !linked }, h("summary", {}, words.byHand), content);

  async function load(): Promise<void> {
    if (!element.open) return;
    try {
      yaml.show((await call<{ yaml: string }>("dashboard/yaml"))?.yaml ?? "");
    } catch (error) {
      yaml.show("", failureText(error, language));
    }
  }
  element.ontoggle = load;
  return { element, load };
}

/** Says what would be written into Home Assistant, writes it at a click, and then leads there. */
function oneClick({ language }: HomeScene) {
  const words = DASHBOARD_CARD_WORDS[language];
  const { check, checking, writing } = INSTALL_WORDS[language];
  const contents = h("div", "stack");
  const outcome = h("span", { class: "outcome", role: "status" });
  const writeButton = button(words.create, () => !isIdle(writeButton) && load({}), "primary");
  const checkButton = button(check, () => !isIdle(checkButton) && load());
  const link = h("a", { class: "button", hidden: true, rel: "noreferrer" }, words.open);
  let offer: DashboardOffer | undefined;
  let mayChange = true;
  let asking = 0;

  function show({ state, title, url, homes }: DashboardOffer): void {
    const tab = ({ name, schedules }: DashboardOffer["homes"][number]) =>
      h("li", {}, h("strong", {}, name), h("span", "small", schedules.join(", ") || words.noSchedules));
    const due = isWritable({ state });
    fill(contents, due && h("p", {}, words.writes(title)), due && h("ul", "items", ...homes.map(tab)));
    fill(writeButton, state === "outdated" ? words.update : words.create);
    fill(outcome, words.states[state]);
    writeButton.hidden = !due;
    // Inside Home Assistant the page is a frame, which the dashboard should replace whole.
    Object.assign(link, { href: url, target: url.startsWith("/") ? "_top" : "_blank", hidden: state === "new" });
    link.classList.toggle("primary", state === "current");
  }

  function showButtons(): void {
    setIdle(writeButton, asking > 0 || !offer || !mayChange);
    setIdle(checkButton, asking > 0);
  }

  async function load(body?: object): Promise<void> {
    asking++;
    showButtons();
    fill(outcome, body ? writing : checking);
    try {
      offer = await call<DashboardOffer>("dashboard", { body, timeoutMs: TIMEOUT_MS });
      const clicked = document.activeElement === writeButton;
      if (offer) show(offer);
      if (clicked && writeButton.hidden) link.focus();
    } catch (error) {
      fill(outcome, failureText(error, language));
    }
    asking--;
    showButtons();
  }

  return {
    element: h("div", "stack", contents, h("div", "actions", writeButton, link, checkButton, outcome)),
    load,
    allow(allowed: boolean): void {
      mayChange = allowed;
      showButtons();
    },
  };
}

export function dashboardCard(first: HomeScene): View<HomeScene> {
  const words = DASHBOARD_CARD_WORDS[first.language];
  const click = first.linked ? oneClick(first) : undefined;
  const copy = byHand(first);
  const offer = click?.element ?? h("p", {}, words.unlinked);
  let asked: string | undefined;
  return {
    element: card(words.title, h("p", "muted", words.intro), offer, copy.element),
    update({ homes, home, mayChange }) {
      click?.allow(mayChange);
      // Asking reads Home Assistant's whole entity registry, which is too much for every minute.
      const subject = JSON.stringify([homes, home.schedules.map(({ name }) => name)]);
      if (subject === asked) return;
      asked = subject;
      click?.load();
      copy.load();
    },
  };
}
