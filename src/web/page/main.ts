import { languageFor } from "../../base/language.ts";
import { sameItems } from "../../core/lists/same-items.ts";
import { floorTo, QUARTER_MS } from "../../core/time/time.ts";
import type { Permission } from "../model.ts";
import { call } from "./api.ts";
import { fill, h } from "./dom.ts";
import { formatOf } from "./format.ts";
import { FRAME_WORDS } from "./frame.texts.ts";
import { header } from "./frame.ts";
import { Live } from "./live.ts";
import { currentRoute, type ViewName } from "./route.ts";
import type { HomeScene, Scene, View } from "./scene.ts";
import { followTheme, onSchemeChange } from "./theme.ts";
import { manualView } from "./views/manual/manual.ts";
import { pricesView } from "./views/prices.ts";
import { schedulesView } from "./views/schedules/schedules.ts";
import { setupView } from "./views/setup.ts";
import { statusView } from "./views/status.ts";
import { tariffView } from "./views/tariff/tariff.ts";
import { tickerView } from "./views/ticker.ts";
import { tuningView } from "./views/tuning.ts";

/** Without a home there is only the status to show, which says why. */
function ofHome(create: (scene: HomeScene) => View<HomeScene>): (scene: Scene) => View {
  return (first) => {
    if (!first.home) return statusView(first);
    const { element, update } = create({ ...first, home: first.home });
    return { element, update: (scene) => scene.home && update({ ...scene, home: scene.home }) };
  };
}

const VIEWS: Record<ViewName, (scene: Scene) => View> = {
  prices: ofHome(pricesView),
  schedules: ofHome(schedulesView),
  tariff: ofHome(tariffView),
  tuning: ofHome(tuningView),
  setup: ofHome(setupView),
  status: statusView,
  ticker: ofHome(tickerView),
  manual: manualView,
};

const CHANGING_VIEWS: readonly ViewName[] = ["schedules", "tuning", "setup"];

const top = h("div", "top");
const offline = h("p", { class: "offline", role: "alert" });
const readOnly = h("p", { class: "read-only", role: "note" });
const main = h("main");
const views = new Map<ViewName, View>();
const live = new Live(() => currentRoute().home, render);
let frame: View | undefined;
let permission: Permission | undefined;
let shown: { language?: string; slug?: string; drawn?: readonly unknown[] } = {};

function draw(scene: Scene, name: ViewName): void {
  const { language, home } = scene;
  if (!frame || language !== shown.language) {
    frame = header(language);
    top.replaceChildren(frame.element);
    document.documentElement.lang = language;
  }
  if (language !== shown.language || home?.slug !== shown.slug) views.clear();
  shown = { ...shown, language, slug: home?.slug };
  const view = views.get(name) ?? VIEWS[name](scene);
  views.set(name, view);
  if (main.firstChild !== view.element) main.replaceChildren(view.element);
  document.body.dataset.view = home ? name : "status";
  fill(readOnly, CHANGING_VIEWS.includes(name) && permission?.verdict !== "granted" && permission?.message);
  frame.update(scene);
  view.update(scene);
}

function render(): void {
  const theme = followTheme();
  const { state, reachable } = live;
  const words = FRAME_WORDS[state?.language ?? languageFor(navigator.language)];
  if (!state) {
    fill(offline, !reachable && words.unreachable);
    return;
  }
  const expired = !reachable && floorTo(live.now, QUARTER_MS) > state.now;
  const drawn = [state, reachable, expired, theme, permission, location.hash];
  if (sameItems(drawn, shown.drawn)) return;
  shown.drawn = drawn;
  const format = formatOf(state);
  fill(offline, !reachable && `${words.unreachable} ${words.shownFrom(format.moment(state.now))}`);
  const mayChange = permission?.verdict !== "denied";
  draw({ ...state, format, reachable, expired, mayChange, refresh: () => live.refresh() }, currentRoute().view);
}

/** Only to say so beforehand: the service checks each change itself. */
async function askPermission(): Promise<void> {
  if (!CHANGING_VIEWS.includes(currentRoute().view)) return;
  permission = await call<Permission>("permission").catch(() => undefined);
  render();
}

document.body.replaceChildren(top, offline, readOnly, main);
onSchemeChange(render);
addEventListener("hashchange", () => {
  render();
  live.refresh();
  askPermission();
});
render();
live.refresh();
askPermission();
