import type { Level } from "../../core/prices/levels.ts";
import type { Slot } from "../../core/prices/slot.ts";
import type { HomeView } from "../../home/view.ts";
import type { ImageFrame } from "./frame.ts";
import { dot, numeral, path, text } from "./markup.ts";
import { LETTER_WIDTH, WIDTH } from "./style.ts";

/** A mask that lets the area fade towards zero, from above and from below. */
function fade({ top, bottom, y }: ImageFrame): string {
  const stop = (offset: number, opacity: number) =>
    `<stop offset="${offset.toFixed(2)}" stop-color="#fff" stop-opacity="${opacity}"/>`;
  const zero = (y(0) - top) / (bottom - top);
  const stops = stop(0, 0.85) + stop(zero, 0.2) + (zero < 1 ? stop(1, 0.85) : "");
  const sheet = `<rect y="${top}" width="${WIDTH}" height="${bottom - top}" style="fill:url(#shade)"/>`;
  return `<linearGradient id="shade" x2="0" y2="1">${stops}</linearGradient><mask id="fade">${sheet}</mask>`;
}

/** A stepped line over an area, both in the colour of the level. A hole stays empty. */
export function curve(frame: ImageFrame): string {
  const { slots, x, y } = frame;
  const zero = y(0);
  const drawn = new Map<Level, { area: string; line: string }>();
  let steps = "";
  let [startX, startY] = [0, 0];
  slots.forEach(({ start, end, total, level }, index) => {
    const [before, after] = [slots[index - 1], slots[index + 1]];
    if (!steps) [startX, startY] = [x(start), y(before?.end === start ? before.total : total)];
    const continues = after?.start === end && after.level === level;
    if (continues && after.total === total) steps ||= `V${y(total)}`;
    else steps += `V${y(total)}H${x(end)}`;
    if (continues) return;
    const { area = "", line = "" } = drawn.get(level) ?? {};
    drawn.set(level, {
      area: `${area}M${startX} ${zero}${steps}V${zero}`,
      line: `${line}M${startX} ${startY}${steps}`,
    });
    steps = "";
  });
  const layer = (part: "area" | "line") =>
    [...drawn].map(([level, data]) => path(`${level.toLowerCase()} ${part}`, data[part])).join("");
  return `${fade(frame)}<g mask="url(#fade)">${layer("area")}</g>${layer("line")}`;
}

/** Veils the past, and marks the current price. */
export function nowMark({ now, current, left, top, bottom, x, y }: ImageFrame): string {
  const veil = `<rect class="card past" x="${left - 2}" y="${top}" width="${x(now) - left + 2}" height="${bottom - top}"/>`;
  const rule = path("ink rule", `M${x(now)} ${top}V${bottom}`);
  return veil + rule + (current ? dot("ink halo", x(now), y(current.total), 8) : "");
}

/** Writes out the highest and the lowest price to come, unless they read the same. */
export function extremes({ now, slots, right, x, y }: ImageFrame, { unit, language }: HomeView): string {
  const ahead = slots.filter(({ start }) => start >= now);
  if (ahead.length === 0) return "";
  const highest = ahead.reduce((best, slot) => (slot.total > best.total ? slot : best));
  const lowest = ahead.reduce((best, slot) => (slot.total < best.total ? slot : best));
  const written = ({ total }: Slot) => numeral(total * unit.factor, unit.decimals - 1, language);
  if (written(highest) === written(lowest)) return "";
  const label = (slot: Slot, shift: number) => {
    const half = (written(slot).length * LETTER_WIDTH) / 2;
    const middle = Math.min(Math.max(x((slot.start + slot.end) / 2), x(now) + half + 12), right - half);
    return text("ink bold middle", middle, y(slot.total) + shift, written(slot));
  };
  // The line never passes below the lowest price, but near zero there is no room.
  const below = lowest.total < 0 || y(0) - y(lowest.total) > 36;
  return label(highest, -12) + label(lowest, below ? 30 : -14);
}
