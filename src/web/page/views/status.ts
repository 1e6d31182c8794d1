import type { Check, Condition } from "../../model.ts";
import { apiUrl } from "../api.ts";
import { card, fill, h } from "../dom.ts";
import type { Scene, View } from "../scene.ts";
import { CONDITION_WORDS } from "./conditions.texts.ts";
import { STATUS_WORDS } from "./status.texts.ts";

/** Any other is bad. */
const TONES: Partial<Record<Condition, "good" | "waiting">> = {
  fetched: "good",
  connected: "good",
  stored: "good",
  loading: "waiting",
  connecting: "waiting",
  held_back: "waiting",
  set_aside: "waiting",
};

export const troubleCount = ({ checks, notices }: Scene): number =>
  checks.filter(({ condition }) => !TONES[condition]).length + notices.filter(({ note }) => !note).length;

function checkRow({ part, source, name, condition, detail, fetchedAt, nextFetchAt }: Check, scene: Scene): HTMLElement {
  const { language, format, now } = scene;
  const words = STATUS_WORDS[language];
  const [title, advice] = CONDITION_WORDS[language][condition];
  const times = [
    fetchedAt && words.lastFetch(format.moment(fetchedAt)),
    nextFetchAt && words.nextFetch(format.moment(Math.max(nextFetchAt, now))),
  ].filter(Boolean);
  return h(
    "li",
    `check ${TONES[condition] ?? "bad"}`,
    h(
      "h3",
      {},
      source ?? words.parts[part === "broker" ? "broker" : "store"],
      name && h("span", "muted", ` · ${name}`),
    ),
    h(
      "div",
      {},
      h("p", "verdict", title),
      advice && h("p", {}, advice),
      times.length > 0 && h("p", "small muted", times.join(" · ")),
      detail && h("p", { class: "small muted", lang: "en" }, detail),
    ),
  );
}

export function statusView({ language, home, version }: Scene): View {
  const words = STATUS_WORDS[language];
  const checks = h("ul", "checks");
  const notices = h("ul", "entries");
  const noticeCard = card(words.notices, notices);
  const download = h(
    "a",
    { class: "button", href: apiUrl("diagnostics", { home: home?.slug }), download: "tibber-prices.json" },
    words.download,
  );

  function update(scene: Scene): void {
    fill(checks, ...scene.checks.map((check) => checkRow(check, scene)));
    fill(
      notices,
      ...scene.notices.map(({ title, message, note }) =>
        h("li", note ? "entry waiting" : "entry bad", h("strong", {}, title), h("p", {}, message)),
      ),
    );
    noticeCard.hidden = scene.notices.length === 0;
  }

  const element = h(
    "div",
    "stack",
    noticeCard,
    card(words.title, checks),
    card(words.diagnostics, h("p", "muted", words.diagnosticsHint), h("div", "actions", download)),
    h("p", "small muted", `Tibber Prices ${version}`),
  );
  return { element, update };
}
