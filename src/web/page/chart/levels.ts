import uPlot from "uplot";

/** A battery's planned level through time. */
export type Levels = readonly (readonly [time: number, percent: number])[];

/** Keeps a line at 0 or 100 % clear of the plot's edges. */
const INSET = 3;

/** A line over the prices, from 0 % at the foot of the plot to 100 % at its top, where that is marked. */
export function paintLevels(plot: uPlot, levels: Levels, colour: (name: string) => string): void {
  if (levels.length === 0) return;
  const { ctx, bbox } = plot;
  const ratio = uPlot.pxRatio;
  const y = (percent: number) => bbox.top + INSET * ratio + (bbox.height - 2 * INSET * ratio) * (1 - percent / 100);
  const line = new Path2D();
  for (const [time, percent] of levels) line.lineTo(plot.valToPos(time, "x", true), y(percent));
  const frame = new Path2D();
  frame.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.save();
  ctx.clip(frame);
  ctx.lineJoin = "round";
  // An edge in the card's colour sets it off from every level's.
  for (const [name, width] of Object.entries({ card: 5, battery: 2.5 })) {
    ctx.strokeStyle = colour(name);
    ctx.lineWidth = width * ratio;
    ctx.stroke(line);
  }
  ctx.font = `${11 * ratio}px ${getComputedStyle(plot.root).fontFamily}`;
  ctx.textAlign = "right";
  ctx.fillStyle = colour("battery");
  ctx.strokeStyle = colour("card");
  ctx.lineWidth = 3 * ratio;
  for (const percent of [0, 50, 100]) {
    ctx.textBaseline = percent === 0 ? "bottom" : percent === 100 ? "top" : "middle";
    const label = [`${percent} %`, bbox.left + bbox.width - INSET * ratio, y(percent)] as const;
    ctx.strokeText(...label);
    ctx.fillText(...label);
  }
  ctx.restore();
}
