import uPlot from "uplot";
import { HOUR_MS, overlaps, QUARTER_MS, type Span } from "../../../core/time/time.ts";
import type { PagePeriod, PageSlot } from "../../model.ts";
import type { PageHorizon } from "../../schedules/model.ts";
import type { HomeScene } from "../scene.ts";
import { type Levels, paintLevels } from "./levels.ts";

/** The styles leave the same room, so that headings and lanes line up with the plot. */
const AXIS_WIDTH = 40;
const MIN_TICK_DISTANCE = 52;

/** A stretch of time that is tinted behind the prices. */
export interface PlotBand extends Span {
  readonly kind: PagePeriod["kind"] | "schedule";
}

export interface PlotInput {
  readonly scene: HomeScene;
  readonly span: Span;
  readonly days: readonly Span[];
  readonly periods: readonly PlotBand[];
  readonly estimates: PageHorizon["estimates"];
  readonly levels: Levels;
}

const slotsOf = ({ scene, span }: PlotInput) =>
  scene.home.slots.filter(([start]) => start >= span.start && start < span.end);

/** Each price holds until its quarter-hour ends, and the line breaks where none follows. */
function steps(slots: readonly PageSlot[]): uPlot.AlignedData {
  const points = slots.flatMap(([start, price], index): [number, number | null][] => {
    const end = start + QUARTER_MS;
    const goesOn = slots[index + 1]?.[0] === end;
    return goesOn
      ? [[start, price]]
      : [
          [start, price],
          [end - 1, price],
          [end, null],
        ];
  });
  return [points.map(([time]) => time), points.map(([, price]) => price)];
}

/** Round hours on the home's clock, also on days of 23 and 25 hours. */
function ticks({ scene, span }: PlotInput, width: number): number[] {
  const count = (span.end - span.start) / HOUR_MS;
  const every = [2, 3, 6, 12].find((hours) => (width * hours) / count >= MIN_TICK_DISTANCE) ?? 24;
  const hourAt = (time: number) => Number.parseInt(scene.format.plainClock(time), 10);
  return Array.from({ length: count }, (_, index) => span.start + index * HOUR_MS).filter(
    (time) => hourAt(time) % every === 0 && hourAt(time - HOUR_MS) !== hourAt(time),
  );
}

function hatching(ctx: CanvasRenderingContext2D, colour: string): CanvasPattern | string {
  const size = Math.round(6 * uPlot.pxRatio);
  const tile = Object.assign(document.createElement("canvas"), { width: size, height: size });
  const pen = tile.getContext("2d");
  if (!pen) return colour;
  pen.strokeStyle = colour;
  pen.lineWidth = uPlot.pxRatio;
  pen.stroke(new Path2D(`M0 ${size}L${size} 0`));
  return ctx.createPattern(tile, "repeat") ?? colour;
}

function paint(plot: uPlot, drawing: PlotInput, colour: (name: string) => string): void {
  const { ctx, bbox } = plot;
  const { scene, span, days, periods, estimates } = drawing;
  const x = (time: number) => Math.round(plot.valToPos(Math.min(Math.max(time, span.start), span.end), "x", true));
  const y = (price: number) => Math.round(plot.valToPos(price, "y", true));
  const box = (name: string, alpha: number, left: number, top: number, width: number, height: number) => {
    ctx.fillStyle = colour(name);
    ctx.globalAlpha = alpha;
    ctx.fillRect(left, top, width, height);
  };
  ctx.save();
  for (const { kind, start, end } of periods.filter((period) => overlaps(period, span))) {
    box(kind, kind === "schedule" ? 0.22 : 0.11, x(start), bbox.top, x(end) - x(start), bbox.height);
  }
  for (const [start, price, level] of slotsOf(drawing)) {
    const end = start + QUARTER_MS;
    const bar = [x(start), y(price), x(end) - x(start), y(0) - y(price)] as const;
    // A period behind it would tint the level's colour.
    ctx.clearRect(...bar);
    box(level.toLowerCase(), end <= scene.now ? 0.5 : 0.95, ...bar);
  }
  // An estimate is hatched, and has neither a level's colour nor the line of the known prices.
  ctx.globalAlpha = 0.6;
  ctx.fillStyle = hatching(ctx, colour("muted"));
  for (const [start, price] of estimates) {
    ctx.fillRect(x(start), y(price), x(start + QUARTER_MS) - x(start), y(0) - y(price));
  }
  for (const { start } of days.filter((day) => day.start > span.start && day.start < span.end)) {
    box("muted", 0.4, x(start), bbox.top, uPlot.pxRatio, bbox.height);
  }
  box("muted", 0.7, bbox.left, y(0), bbox.width, uPlot.pxRatio);
  ctx.restore();
}

/** Prices as steps, filled in their level's colour, in front of the periods. It takes the size of `target`. */
export function pricePlot(target: HTMLElement): (drawing: PlotInput) => void {
  let plot: uPlot | undefined;
  let current: PlotInput | undefined;

  function draw(): void {
    const drawing = current;
    if (!drawing || target.clientWidth === 0) return;
    const { span, scene } = drawing;
    const style = getComputedStyle(target);
    const colour = (name: string) => style.getPropertyValue(`--${name}`).trim();
    const axis = { stroke: colour("muted"), font: `12px ${style.fontFamily}`, ticks: { show: false } };
    const slots = slotsOf(drawing);
    const prices = [...slots, ...drawing.estimates].map(([, price]) => price);
    plot?.destroy();
    plot = new uPlot(
      {
        width: target.clientWidth,
        height: target.clientHeight,
        padding: [8, 0, 0, 0],
        legend: { show: false },
        cursor: { show: false },
        scales: {
          x: { time: false, range: [span.start, span.end] },
          y: { range: () => [Math.min(0, ...prices) * 1.15, Math.max(0, ...prices) * 1.08 || 1] },
        },
        axes: [
          {
            ...axis,
            size: 26,
            grid: { show: false },
            splits: () => ticks(drawing, target.clientWidth - AXIS_WIDTH),
            values: (_, times) => times.map((time) => scene.format.plainClock(time)),
          },
          {
            ...axis,
            size: AXIS_WIDTH,
            space: 30,
            grid: { stroke: colour("line"), width: 1 },
            values: (_, values) => values.map((value) => (prices.length > 0 ? scene.format.number(value) : "")),
          },
        ],
        series: [
          {},
          { stroke: colour("outline"), width: 1, paths: uPlot.paths.stepped?.({ align: 1 }), points: { show: false } },
        ],
        hooks: {
          drawAxes: [(self) => paint(self, drawing, colour)],
          draw: [(self) => paintLevels(self, drawing.levels, colour)],
        },
      },
      slots.length > 0
        ? steps(slots)
        : [
            [span.start, span.end],
            [null, null],
          ],
      target,
    );
  }

  new ResizeObserver(() => {
    if (plot?.width !== target.clientWidth || plot.height !== target.clientHeight) draw();
  }).observe(target);
  return (drawing) => {
    current = drawing;
    draw();
  };
}
