import { PERIOD_LABELS } from "../../../api/labels.texts.ts";
import { PERIOD_KINDS } from "../../../core/periods/period.ts";
import { floorTo, MINUTE_MS, QUARTER_MS } from "../../../core/time/time.ts";
import type { PageSchedule } from "../../model.ts";
import { chart, levelChip } from "../chart/chart.ts";
import { card, fill, h } from "../dom.ts";
import { FRAME_WORDS } from "../frame.texts.ts";
import { linkTo } from "../route.ts";
import { currentSlot, type HomeScene, type View } from "../scene.ts";
import { BATTERY_PAGE_WORDS } from "./battery.texts.ts";
import { batteryLanes, batteryPlan } from "./battery.ts";
import { periodColumns } from "./periods.ts";
import { PRICE_WORDS } from "./prices.texts.ts";
import { troubleCount } from "./status.ts";

function priceNow(scene: HomeScene): HTMLElement {
  const { format, language } = scene;
  const words = PRICE_WORDS[language];
  const [start = 0, price, level] = currentSlot(scene) ?? [];
  return h(
    "div",
    "price-now",
    h("h2", {}, words.priceNow, level && ` · ${format.span({ start, end: start + QUARTER_MS })}`),
    h("p", "figure", h("strong", {}, format.price(price)), h("span", {}, format.unit)),
    level ? h("p", {}, levelChip(level, language)) : h("p", "muted", words.noPrice),
  );
}

function comingPeriods({ home, now, format, language, expired }: HomeScene): HTMLElement {
  const words = PRICE_WORDS[language];
  const minute = floorTo(now, MINUTE_MS);
  const known = home.days.some(({ id, prices }) => id === "today" && prices);
  const entries = PERIOD_KINDS.map((kind) => {
    const period = home.periods.find((each) => each.kind === kind && each.end > now);
    const label = h("p", "small muted", PERIOD_LABELS[language][kind]);
    if (!period || expired || !known) {
      return h("li", `entry ${kind} past`, label, h("p", {}, known ? words.noneAhead : words.tooFewPrices));
    }
    const { start, end } = period;
    const [when, distance] =
      start <= now
        ? [`${words.now}, ${words.until(format.moment(end))}`, words.left(format.duration(end - minute))]
        : [`${format.day(start)} ${format.span(period)}`, words.inTime(format.duration(start - minute))];
    return h(
      "li",
      `entry ${kind}`,
      label,
      h("p", "entry-top", h("strong", {}, when), h("span", "small muted", distance)),
    );
  });
  return h("ul", "entries", ...entries);
}

function dayTable({ home, format, language }: HomeScene): HTMLElement {
  const words = PRICE_WORDS[language];
  const columns = ["lowest", home.average, "highest"] as const;
  const rows = home.days.map(({ id, start, prices }) =>
    h(
      "tr",
      id,
      h("th", { scope: "row" }, format.day(start)),
      ...columns.map((key) => h("td", {}, format.price(prices?.[key]))),
    ),
  );
  return h(
    "table",
    "day-table",
    h("tr", {}, h("td"), ...columns.map((key) => h("th", { scope: "col" }, words[key]))),
    ...rows,
  );
}

function scheduleEntry({ name, on, status, runs, mean }: PageSchedule, { format, language, expired }: HomeScene) {
  const words = PRICE_WORDS[language];
  const times = runs.map((run, index) => {
    const day = format.day(run.start);
    return `${day === format.day(runs[index - 1]?.start ?? 0) ? "" : `${day} `}${format.span(run)}`;
  });
  return h(
    "li",
    "entry schedule",
    h("p", "entry-top", h("strong", {}, name), on && !expired && h("span", "tag", words.now)),
    h("p", {}, times.join(", ") || words.noRun),
    h(
      "p",
      "small muted",
      words.scheduleStatus[status],
      mean !== null && ` · ${words.averages.mean(format.priceWithUnit(mean))}`,
    ),
  );
}

/** Whether all is well, and where to go from here. */
function verdict(scene: HomeScene): HTMLElement {
  const words = FRAME_WORDS[scene.language];
  if (troubleCount(scene) > 0) {
    return h("p", "verdict bad", words.trouble, " ", h("a", { href: linkTo("status") }, words.seeStatus));
  }
  const publishing = scene.checks.some(({ condition }) => condition === "connected") && currentSlot(scene);
  if (!publishing) return h("p", "verdict waiting", words.waiting);
  if (scene.notices.length > 0) {
    return h(
      "p",
      "verdict waiting",
      words.published,
      " ",
      h("a", { href: linkTo("status") }, words.seeNotes(scene.notices.length)),
    );
  }
  return h("p", "verdict good", words.allWell, " ", h("a", { href: linkTo("setup") }, words.nextStep));
}

export function pricesView(first: HomeScene): View<HomeScene> {
  const words = PRICE_WORDS[first.language];
  let latest = first;
  const top = h("div", "verdict-line");
  const summary = h("section", "card summary");
  const plot = chart(first, () => update(latest), { battery: true });
  const battery = h("div", "stack");
  const batteryCard = card(BATTERY_PAGE_WORDS[first.language].title, battery);
  const periods = h("div", "columns");
  const schedules = h("ul", "entries columns");
  const scheduleCard = card(words.schedules, schedules);
  const credit = h("p", "small muted");

  function update(scene: HomeScene): void {
    latest = scene;
    const { home, language } = scene;
    fill(top, scene.reachable && verdict(scene));
    fill(summary, priceNow(scene), comingPeriods(scene), dayTable(scene));
    plot.update(scene, home.periods, [
      ...PERIOD_KINDS.map((kind) => ({
        label: PERIOD_LABELS[language][kind],
        tone: kind,
        spans: home.periods.filter((period) => period.kind === kind),
      })),
      ...home.schedules.map(({ name, runs }) => ({ label: name, tone: "schedule", spans: runs })),
      ...batteryLanes(scene),
    ]);
    fill(battery, ...batteryPlan(scene));
    batteryCard.hidden = !home.battery;
    fill(periods, ...periodColumns(home.periods, plot.days(), scene));
    fill(schedules, ...home.schedules.map((schedule) => scheduleEntry(schedule, scene)));
    scheduleCard.hidden = home.schedules.length === 0;
    fill(credit, home.credit);
  }

  return {
    element: h(
      "div",
      "stack",
      top,
      summary,
      plot.element,
      batteryCard,
      scheduleCard,
      card(words.periods, periods),
      credit,
    ),
    update,
  };
}
