// How a schedule's plan is put into words and drawn, in the list and in the form's preview.
import { totalMinutes } from "../../../../core/schedules/rules.ts";
import { MINUTE_MS } from "../../../../core/time/time.ts";
import type { PageSchedules, ShownSchedule } from "../../../schedules/model.ts";
import { chart } from "../../chart/chart.ts";
import { type Child, h } from "../../dom.ts";
import { PRICE_WORDS } from "../prices.texts.ts";
import { type Desk, entityName } from "./context.ts";
import { LIST_WORDS } from "./list.texts.ts";

function why({ status, reason, runs, askedMinutes, setup }: ShownSchedule, desk: Desk): string | false {
  const { language, format } = desk.scene;
  const words = LIST_WORDS[language];
  const length = (minutes: number) => format.duration(minutes * MINUTE_MS);
  if (status === "waiting") return words.waitsFor(entityName(desk, setup?.row.only_while));
  if (status === "disabled") return Boolean(setup?.row.on_demand) && words.tapLoaded;
  if (status === "provisional" || status === "fallback") {
    return runs.length > 0 && `${PRICE_WORDS[language].scheduleStatus[status]}.`;
  }
  if (!reason) return false;
  return `${words.gets(length(totalMinutes(runs)), length(askedMinutes))} ${words.reasons[reason]}`;
}

export function planLines(schedule: ShownSchedule, desk: Desk): Child[] {
  const { plan, status, mean, level, reason, notices } = schedule;
  const { language, format } = desk.scene;
  const guessed = status === "provisional" || status === "fallback";
  const figures = [
    level?.known && LIST_WORDS[language].level(Math.round(level.percent)),
    mean !== null && PRICE_WORDS[language].averages.mean(`${guessed ? "≈\u00a0" : ""}${format.priceWithUnit(mean)}`),
  ].filter(Boolean);
  const cause = why(schedule, desk);
  return [
    h("p", "plan", plan),
    figures.length > 0 && h("p", "small muted", figures.join(" · ")),
    cause && h("p", reason ? "why note" : "why small muted", cause),
    ...notices.map(({ message, note }) => h("p", note ? "small muted" : "note", message)),
  ];
}

/** A lane for each schedule that has runs. The one with the key `tried` comes first, and is tinted behind the prices too. */
export function planChart(desk: Desk) {
  const { element, update } = chart(desk.scene, () => {});
  let drawn: readonly unknown[] = [];
  element.hidden = true;

  function draw({ schedules, horizon }: PageSchedules, tried?: string): void {
    if (drawn[0] === desk.scene && drawn[1] === schedules) return;
    drawn = [desk.scene, schedules];
    const own = schedules.filter(({ key }) => key === tried);
    const lanes = [...own, ...schedules.filter(({ key, runs }) => key !== tried && runs.length > 0)].map(
      ({ key, name, runs }) => ({
        label: name,
        tone: tried === undefined || key === tried ? "schedule" : "waiting",
        spans: runs,
      }),
    );
    const bands = own.flatMap(({ runs }) => runs.map((run) => ({ ...run, kind: "schedule" as const })));
    element.hidden = false;
    update(desk.scene, bands, lanes, horizon);
  }
  return { element, draw };
}
