import type { TermKey } from "../../../../core/prices/terms.ts";
import type { Doubt, PageChange, PageSplit, PageTariff, TermValue } from "../../../tariff/model.ts";
import { call } from "../../api.ts";
import { button, type Child, card, facts, fill, h } from "../../dom.ts";
import { failureText, type HomeScene, type View } from "../../scene.ts";
import { PRICE_WORDS } from "../prices.texts.ts";
import { DOUBT_WORDS, type DoubtContext } from "./doubts.texts.ts";
import { TARIFF_WORDS } from "./tariff.texts.ts";
import { weekParts } from "./week.ts";

const PRICE_TERMS: readonly TermKey[] = ["fixed_price", "subsidy_threshold", "feed_in_offset"];

function termText(key: TermKey, value: TermValue, { format, language }: HomeScene): string {
  if (typeof value === "string") return value;
  if (typeof value !== "number") return TARIFF_WORDS[language].yes;
  if (PRICE_TERMS.includes(key)) return format.priceWithUnit(value);
  return key === "feed_in_factor" ? `× ${format.number(value)}` : `${format.number(value)}\u00a0%`;
}

function bill(split: PageSplit, source: string, { format, language }: HomeScene): Child[] {
  const words = TARIFF_WORDS[language];
  const line = (label: string, amount: number | null, hint?: string) =>
    amount !== null &&
    h(
      "tr",
      {},
      h("th", { scope: "row" }, label, hint && h("span", "small muted", hint)),
      h("td", {}, format.price(amount)),
    );
  const total = h("tr", {}, h("th", { scope: "row" }, words.total), h("td", {}, format.priceWithUnit(split.total)));
  const supplier = source === "Tibber" ? words.tibber : words.supplier;
  return [
    h("p", "small muted", format.span(split)),
    h(
      "table",
      "bill",
      h(
        "tbody",
        {},
        line(words.spot, split.spot, split.hourly ? words.spotOfHour : words.withoutVat),
        line(supplier, split.supplier, split.spot === null ? words.spotUnknown : words.supplierHint),
        line(words.terms.fixed_price, split.fixed, split.spot === null ? undefined : words.fixedHint),
        ...split.fees.map(({ name, amount }) => line(name, amount)),
        line(words.subsidy, split.subsidy),
      ),
      h("tfoot", {}, total),
    ),
    split.feedIn !== null && h("p", "small muted", words.feedIn(format.priceWithUnit(split.feedIn))),
  ];
}

function changeEntry({ date, terms, fees }: PageChange, scene: HomeScene): HTMLElement {
  const { format, language } = scene;
  const words = TARIFF_WORDS[language];
  const line = <T>(name: string, from: T | null, to: T | null, text: (value: T) => string) => {
    const after = to === null ? words.ends : text(to);
    return h("p", {}, `${name}: `, h("span", "muted", from === null ? `${words.begins} ` : `${text(from)} → `), after);
  };
  return h(
    "li",
    "entry waiting",
    h("strong", {}, format.longDate(date)),
    ...terms.map(({ key, from, to }) => line(words.terms[key], from, to, (value) => termText(key, value, scene))),
    ...fees.map(({ name, from, to }) => line(name, from, to, format.priceWithUnit)),
  );
}

function findings({ notices, doubts }: PageTariff, { format, language }: HomeScene): Child {
  const worded = (doubt: Doubt) =>
    (DOUBT_WORDS[language][doubt.name] as (doubt: Doubt, context: DoubtContext) => string)(doubt, format);
  const words = TARIFF_WORDS[language];
  if (notices.length + doubts.length === 0) return h("p", "verdict-line verdict good", words.nothingWrong);
  return card(
    words.looksWrong,
    h(
      "ul",
      "entries findings",
      ...notices.map(({ title, message }) => h("li", "entry bad", h("strong", {}, title), h("p", {}, message))),
      ...doubts.map((doubt) => h("li", "entry expensive", worded(doubt))),
    ),
  );
}

export function tariffView(first: HomeScene): View<HomeScene> {
  const words = TARIFF_WORDS[first.language];
  let [scene, weeksAhead, round] = [first, 0, 0];
  let tariff: PageTariff | undefined;
  const failure = h("p", "verdict-line verdict bad");
  const top = h("div");
  const [now, terms, week, changes] = [h("div", "stack"), h("div", "stack"), h("div", "stack"), h("div")];
  const turn = (label: string, to: () => number) =>
    button(label, () => {
      weeksAhead = to();
      load();
    });
  const paging = h(
    "div",
    "actions",
    turn(words.earlier, () => weeksAhead - 1),
    turn(words.thisWeek, () => 0),
    turn(words.later, () => weeksAhead + 1),
  );
  const cards = h(
    "div",
    { class: "tariff", hidden: true },
    card(PRICE_WORDS[first.language].priceNow, now),
    card(words.week, h("p", "small muted", words.weekHint(first.format.unit)), paging, week),
    card(words.changes, changes),
    card(words.termsToday, terms),
  );

  function draw(): void {
    if (!tariff) return;
    const { partFollowsClock: follows } = tariff;
    const split = scene.expired ? null : tariff.now;
    const pairs = tariff.terms.map(({ key, value }) => [words.terms[key], termText(key, value, scene)] as const);
    const entries = tariff.changes.map((change) => changeEntry(change, scene));
    cards.hidden = false;
    fill(top, findings(tariff, scene));
    fill(now, ...(split ? bill(split, tariff.source, scene) : [h("p", "muted", PRICE_WORDS[scene.language].noPrice)]));
    fill(week, ...weekParts(tariff.week, scene));
    fill(changes, entries.length > 0 ? h("ul", "entries changes", ...entries) : h("p", "muted", words.noChanges));
    fill(
      terms,
      pairs.length > 0 ? facts("terms", pairs) : h("p", "muted", words.noTerms),
      follows !== null && h("p", "small muted", follows ? words.partFollowsClock : words.partIsSteady),
    );
  }

  async function load(): Promise<void> {
    const own = ++round;
    const query = { home: scene.home.slug, week: String(weeksAhead) };
    try {
      const answer = await call<PageTariff>("tariff", { query });
      if (own !== round) return;
      tariff = answer;
      fill(failure);
    } catch (error) {
      if (own !== round) return;
      // What was the price now may be old.
      if (tariff) tariff = { ...tariff, now: null };
      fill(failure, failureText(error, scene.language));
    }
    draw();
  }

  return {
    element: h("div", "stack", failure, top, cards),
    update(next) {
      scene = next;
      if (scene.reachable) load();
      else draw();
    },
  };
}
