import { contains, HOUR_MS, QUARTER_MS } from "../../../core/time/time.ts";
import type { PageHour } from "../../model.ts";
import { button, facts, fill, h } from "../dom.ts";
import { UNKNOWN } from "../format.ts";
import { FRAME_WORDS } from "../frame.texts.ts";
import { linkTo } from "../route.ts";
import { currentSlot, type HomeScene, type View } from "../scene.ts";
import { TICKER_WORDS } from "./ticker.texts.ts";

const ARROWS = { lowest: "↓", highest: "↑" };

function hourCell({ start, price, signal, mark }: PageHour, { format, language, now, expired }: HomeScene) {
  const current = !expired && contains({ start, end: start + HOUR_MS }, now);
  const markLabel = mark ? TICKER_WORDS[language].marks[mark] : undefined;
  return h(
    "li",
    { class: `${signal ?? ""}${start + HOUR_MS <= now ? " past" : ""}`, "aria-current": current && "time" },
    h("span", "muted", format.clock(start)),
    h(
      "strong",
      {},
      format.price(price),
      mark && h("span", { role: "img", "aria-label": markLabel, title: markLabel }, ARROWS[mark]),
    ),
  );
}

function present(scene: HomeScene): HTMLElement[] {
  const { format, language, expired, home } = scene;
  const words = TICKER_WORDS[language];
  const { signal, signalLabel, currentQuarter, nextHours } = home.ticker;
  const [, price] = currentSlot(scene) ?? [];
  const { start = 0, quarters = [] } = nextHours[0] ?? {};
  const quarterCells = quarters.map((quarter, index) =>
    h(
      "li",
      { class: index + 1 < currentQuarter ? "past" : "", "aria-current": index + 1 === currentQuarter && "time" },
      h("span", "muted", format.plainClock(start + index * QUARTER_MS)),
      h("strong", {}, format.price(quarter)),
    ),
  );
  const now = h(
    "div",
    `ticker-now ${(!expired && signal) || ""}`,
    h("p", "signal", h("i", "lamp"), (!expired && signalLabel) || words.noData),
    h("p", "figure", h("strong", {}, format.price(price)), h("span", {}, format.unit)),
    !expired && h("ol", { class: "cells quarters", "aria-label": words.quarters }, ...quarterCells),
  );
  const next = h(
    "ol",
    { class: "next-hours", "aria-label": words.hours },
    ...nextHours.map((hour) => hourCell(hour, scene)),
  );
  return expired ? [now] : [now, next];
}

function knownHours(scene: HomeScene): HTMLElement[] {
  const { days, ticker } = scene.home;
  return days.flatMap((day) => {
    const cells = ticker.hours.filter(({ start }) => contains(day, start)).map((hour) => hourCell(hour, scene));
    return cells.length > 0 ? [h("h2", {}, scene.format.day(day.start)), h("ol", "cells hours", ...cells)] : [];
  });
}

function statusLine({ home, format, language, uptimeMs, version }: HomeScene): HTMLElement {
  const { ticker, credit, average, days } = home;
  const today = days.find(({ id }) => id === "today");
  const words = TICKER_WORDS[language];
  return facts("ticker-status", [
    [words.dayAverage[average], format.priceWithUnit(today?.prices?.[average])],
    [words.dataDay, ticker.dataDay ?? UNKNOWN],
    [words.lastUpdate, ticker.lastUpdate === null ? UNKNOWN : format.moment(ticker.lastUpdate)],
    [words.successRate, ticker.successRate === null ? UNKNOWN : `${ticker.successRate}\u00a0%`],
    [words.uptime, format.duration(uptimeMs)],
    [words.version, version],
    [words.source, credit ?? ticker.source],
  ]);
}

/** For a tablet on the wall. */
export function tickerView({ language }: HomeScene): View<HomeScene> {
  const words = TICKER_WORDS[language];
  const heading = h("h1");
  const clock = h("span", "clock");
  const back = h("a", "button", FRAME_WORDS[language].views.prices);
  const fullScreen = button(words.fullScreen, () =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
  );
  const body = h("div", "ticker-body");

  function update(scene: HomeScene): void {
    back.href = linkTo("prices");
    fill(heading, scene.home.name);
    fill(clock, !scene.expired && scene.format.plainClock(scene.now));
    fill(
      body,
      h("div", "ticker-present", ...present(scene)),
      h("div", "ticker-days", ...knownHours(scene)),
      statusLine(scene),
    );
  }

  const top = h("div", "ticker-top", heading, clock, back, document.fullscreenEnabled && fullScreen);
  return { element: h("div", "ticker", top, body), update };
}
