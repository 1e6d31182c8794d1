import { PERIOD_KINDS } from "../../core/periods/period.ts";
import { formatClock, formatSpan } from "../../core/time/calendar.ts";
import type { Span } from "../../core/time/time.ts";
import type { HomeView } from "../../home/view.ts";
import { LEVEL_LABELS, PERIOD_LABELS } from "../labels.texts.ts";
import type { ImageFrame } from "./frame.ts";
import { IMAGE_WORDS } from "./image.texts.ts";
import { escaped, numeral, text } from "./markup.ts";
import { ending, moment } from "./moments.ts";
import { MARGIN } from "./style.ts";

const FIRST_LINE = 82;
const SECOND_LINE = 122;

export function currentPrice({ current }: ImageFrame, { unit, language, snapshot }: HomeView): string {
  const price = current ? numeral(current.total * unit.factor, unit.decimals, language) : "–";
  const first = text("muted", MARGIN, FIRST_LINE, `<tspan class="ink big">${price}</tspan> ${escaped(unit.label)}`);
  if (!current) return first + text("muted", MARGIN, SECOND_LINE, IMAGE_WORDS[language].noPrice);
  const level = current.level.toLowerCase() as Lowercase<typeof current.level>;
  const word = `<tspan class="${level}">●</tspan> <tspan class="ink bold">${LEVEL_LABELS[language][level]}</tspan>`;
  return first + text("muted", MARGIN, SECOND_LINE, `${word} · ${formatClock(current.start, snapshot.timeZone)}`);
}

/** The running or next period of each kind, which also tells what the bands' colours mean. */
export function nextPeriods({ now, right }: ImageFrame, view: HomeView): string {
  const { snapshot, language } = view;
  const times = ({ start, end }: Span) =>
    start > now
      ? formatSpan({ start, end }, snapshot.timeZone, moment(start, view))
      : IMAGE_WORDS[language].until(ending(end, view));
  return PERIOD_KINDS.flatMap((kind) => {
    const period = snapshot.periods[kind].find(({ end }) => end > now);
    return period ? `<tspan class="${kind} bold">${PERIOD_LABELS[language][kind]}</tspan> ${times(period)}` : [];
  })
    .map((line, index) => text("ink end", right, index === 0 ? FIRST_LINE : SECOND_LINE, line))
    .join("");
}
