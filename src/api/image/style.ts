export const WIDTH = 960;
export const HEIGHT = 660;
export const MARGIN = 32;
/** About what a digit or letter takes at the largest size of the text. */
export const LETTER_WIDTH = 16;

/** Light and dark, as on the web page. The backgrounds are those of Home Assistant's cards. */
const COLORS = {
  card: ["#fff", "#1c1c1c"],
  ink: ["#1b1f23", "#e6e8ea"],
  muted: ["#5b6570", "#a0a8b1"],
  very_cheap: ["#12917a", "#1fb899"],
  cheap: ["#5bbb95", "#6cb596"],
  normal: ["#8fa3b8", "#7f93ab"],
  expensive: ["#eda33b", "#e2a348"],
  very_expensive: ["#de6449", "#e8705a"],
  best_price: ["#0c8a6c", "#36c9a5"],
  peak_price: ["#cf4f35", "#f07f66"],
  run: ["#6d62d6", "#a49cf5"],
} as const;

const tones = (theme: 0 | 1) =>
  Object.entries(COLORS)
    .map(([name, colors]) => `.${name}{color:${colors[theme]}}`)
    .join("")
    .concat(`svg{--card:${COLORS.card[theme]}}`);

/** In an image, a media query measures the image itself: the wider it is shown, the less its text is scaled up. */
export const STYLE = `${tones(0)}@media(prefers-color-scheme:dark){${tones(1)}}
svg{font:29px Roboto,system-ui,"Segoe UI",Arial,sans-serif;--pen:4px}
@media(min-width:440px){svg{font-size:25px}}
@media(min-width:640px){svg{font-size:20px;--pen:3px}}
@media(min-width:860px){svg{font-size:17px;--pen:2.5px}}
text,tspan,circle,rect{fill:currentColor}
path{fill:none;stroke:currentColor}
.big{font-size:62px;font-weight:500}
.bold{font-weight:600}
.middle{text-anchor:middle}
.end{text-anchor:end}
.halo{stroke:var(--card);stroke-width:6px;paint-order:stroke}
.area{fill:currentColor;stroke:none;shape-rendering:crispEdges}
.line{stroke-width:var(--pen);stroke-linejoin:round;stroke-linecap:round}
.grid{stroke-width:1.5px;opacity:.2}
.rule{stroke-width:1.5px;opacity:.6}
.band{opacity:.09}
.strip{stroke-width:6px}
.bar{stroke-width:12px}
.past{opacity:.55}`.replaceAll("\n", "");
