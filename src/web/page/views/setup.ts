import { call } from "../api.ts";
import { yamlBox } from "../copy.ts";
import { card, h } from "../dom.ts";
import { FRAME_WORDS } from "../frame.texts.ts";
import { failureText, type HomeScene, type View } from "../scene.ts";
import { dashboardCard } from "./dashboard.ts";
import { installCard } from "./install.ts";
import { leanCard } from "./lean.ts";
import { SETUP_WORDS } from "./setup.texts.ts";

const select = (choices: Readonly<Record<string, string>>) =>
  h("select", {}, ...Object.entries(choices).map(([value, label]) => h("option", { value }, label)));

export function setupView(first: HomeScene): View<HomeScene> {
  const { language, home } = first;
  const words = SETUP_WORDS[language];
  const { today, tomorrow, yesterday } = FRAME_WORDS[language].days;
  const day = select({ today, tomorrow, yesterday, ...words.windows });
  const colours = select(words.colours);
  const yaml = yamlBox(words.copy, language);
  const dashboard = dashboardCard(first);
  const install = installCard(first);
  const lean = leanCard(first);
  let round = 0;

  async function load(): Promise<void> {
    const own = ++round;
    const query = { home: home.slug, day: day.value, level_type: colours.value };
    try {
      const answer = await call<{ yaml: string }>("card", { query });
      if (own === round) yaml.show(answer?.yaml ?? "");
    } catch (error) {
      if (own === round) yaml.show("", failureText(error, language));
    }
  }
  day.onchange = colours.onchange = load;

  const element = h(
    "div",
    "stack",
    dashboard.element,
    card(words.entities, h("p", "muted", words.entitiesHint(home.name))),
    install.element,
    lean.element,
    card(
      words.card,
      h("p", "muted", words.cardHint),
      h("div", "actions", h("label", "field", words.shows, day), h("label", "field", words.colouredBy, colours)),
      yaml.element,
    ),
  );
  return {
    element,
    update(scene) {
      dashboard.update(scene);
      install.update(scene);
      lean.update(scene);
      load();
    },
  };
}
