// Writes docs/entities.md from the entities' declarations.

import { FAMILIES, type Family } from "../src/api/entities/catalogue.ts";
import { type Entity, entityId, type UnitKind } from "../src/api/entities/entity.ts";
import { leanKeeps } from "../src/api/entities/lean.ts";
import { render } from "../src/api/entities/state.ts";
import type { HomeView } from "../src/home/view.ts";
import { attributeLists } from "./attribute-lists.ts";
import { SAMPLE_TIME, sampleHome } from "./sample-home.ts";

const SLUG = "flat";
/** Attributes that the text explains, as every entity has them or they depend on the day. */
const EXPLAINED = /^(timestamp|label|description|extreme_time|(valley|peak)_(start|end))$/;

const STATES: Record<Exclude<UnitKind, "enum">, string> = {
  price: "price",
  price_major: "price in the main unit",
  timestamp: "time",
  minutes: "min",
  percent: "%",
  boolean: "`on`, `off`",
  text: "text",
  count: "number",
  area: "m²",
  current: "A",
  energy: "kWh",
  money: "money",
  expected_money: "money",
};

const NOTES: Readonly<Record<string, string>> = {
  Prices: `"The hour around now" is this quarter-hour with two on either side, and "the next hour" is the same an hour
later. \`next_1h\` to \`next_12h\` begin with the next quarter-hour. \`interval_count\` says how many prices were known.
Interval prices have \`fees\` with [your own tariff](tariffs.md). \`resolution\` is \`hourly\` while the source gives only
one price an hour, and \`attribution\` appears where the source asks for credit.`,
  "Best and peak price periods": `[Periods](periods.md) explains how they are found. The binary sensors describe the running period, or else the
next, and their \`timestamp\` is when they last switched (midnight at the earliest). \`periods\` lists those of today and
tomorrow with the same attributes; from about 15 periods on it keeps fewer of them, but always \`start\` and \`end\`.
\`relaxation_level\`, \`period_interval_smoothed_count\` and \`period_interval_level_gap_count\` appear where they apply.`,
  "Period settings": `Enable these to [tune periods](periods.md) from a dashboard or an automation.`,
  Trends: `A trend needs a change that is large enough both in percent and in money; the group \`trend\` of the options sets both.`,
  "Day patterns and phases": `Where its shape has them, a pattern also has \`extreme_time\`, \`valley_start\`, \`valley_end\`, \`peak_start\` and
\`peak_end\`.`,
  Diagnostics: `These stay available without prices. The lifecycle status also has \`last_turnover\` after a change of day, and
\`last_error\` while requests fail. The names in \`problems\` are \`token_rejected\`, \`home_not_found\`,
\`rate_limit_exceeded\`, \`api_outage\` (after two hours), \`tomorrow_data_missing\` (from 18:00) and \`store_failed\`.`,
  "Home details": `These are personal, and anyone who can read your broker can read them, even while they are disabled.`,
};

const code = (text: string) => `\`${text}\``;

function stateOf(entity: Entity, view: HomeView): string {
  if (entity.kind === "enum")
    return Object.keys(entity.labels?.en ?? {})
      .map(code)
      .join(", ");
  const range = entity.range?.(view);
  if (!range) return STATES[entity.kind];
  return `${range.min} to ${range.max}${entity.kind === "count" ? "" : ` ${STATES[entity.kind]}`}`;
}

function attributesOf(entity: Entity, view: HomeView): string[] {
  const names = Object.keys(render(entity, view).message.attributes).filter((name) => !EXPLAINED.test(name));
  const hours = /_\d+h$/.exec(entity.key)?.[0];
  const written = (name: string) => code(hours ? name.replace(hours, "_Nh") : name);
  return names.map((name) => (leanKeeps(entity, name) ? `**${written(name)}**` : written(name)));
}

function section({ title, entities }: Family, view: HomeView): string {
  const common = entities[0]?.only?.when;
  const allAlike = entities.every(({ only }) => only?.when === common);
  const attributes = attributeLists(entities.map((entity) => attributesOf(entity, view)));
  const rows = entities.map((entity, index) => {
    const above = entities[index - 1];
    const cell = (of: (each: Entity) => string, same: string) => {
      const text = of(entity);
      return above && text.length > 40 && text === of(above) ? same : text;
    };
    const { key, suffix = key, disabled, only, text } = entity;
    const shows = [
      text("en").description,
      cell((each) => each.text("en").details, ""),
      only && !allAlike && `Exists only if ${only.when}.`,
    ];
    const cells = [
      `**${text("en").name}**${disabled ? " °" : ""}<br>${code(entityId(entity, SLUG))}${suffix === key ? "" : `<br>key ${code(key)}`}`,
      shows.filter(Boolean).join(" "),
      cell((each) => stateOf(each, view), "as above"),
      attributes.cells[index],
    ];
    return `| ${cells.join(" | ")} |`;
  });
  const table = ["| Entity | Shows | State | Attributes |", "| --- | --- | --- | --- |", ...rows].join("\n");
  return [`## ${title}`, NOTES[title], allAlike && common && `They exist only if ${common}.`, table, attributes.below]
    .filter(Boolean)
    .join("\n\n");
}

export function entityReference(): string {
  const view = sampleHome().view(SAMPLE_TIME);
  const families = FAMILIES.filter(({ entities }) => entities.length > 0);
  const excluded = families
    .flatMap(({ entities }) => entities)
    .filter(({ cadence, key }) => cadence === "minute" || key === "price_curve_epex");
  return `<!-- biome-ignore-all format: written by scripts/entity-reference.ts; change that and run \`npm run generate\` -->

# Entities

Each home is one device in Home Assistant. Its entity ids begin with its short name, here \`${SLUG}\`, and are the same in
every language. Entities marked ° start disabled: enable them on the device's page. Each [schedule](schedules.md) adds
entities of its own.

- **States** change on the quarter-hour, countdowns and progress on the minute. Those that are words stay English, for
  your automations.
- **Prices** are per kWh in the display unit, such as ct/kWh. A sensor whose state is in the main unit, such as €/kWh,
  has its attributes in that too.
- **\`unknown\`** means that there is no such value, for example no further period.
- **\`unavailable\`** means that the add-on is not running or has no price for now. Entities about a day also need three
  quarters of its prices, which for tomorrow come at about 13:00. An outage at Tibber changes nothing while stored
  prices last.
- **Every entity** has the attributes \`timestamp\` (the time that the value is about) and \`description\`. Where the state
  is a word, \`label\` has it in your language. The option \`display.extended_descriptions\` adds \`long_description\` and
  \`usage_tips\`.
- **Further attributes** are in the tables, long lists of them below. Those in bold stay when attributes are
  [lean](#keeping-the-database-small). \`icon_color\` is a theme colour for cards, and \`N\` stands for the entity's hours.
- **The key** names an entity in [MQTT topics](mqtt.md) and in \`replay --only\`. Unless given, it is the part of the id
  after \`${SLUG}_\`.

${families.map((family) => section(family, view)).join("\n\n")}

## Keeping the database small

Home Assistant stores all attributes anew whenever one changes, and those of the countdowns change every minute.
**Use lean attributes** on the web page's **Set up** tab ends that at once for one home, until you edit the option
\`display.attributes\`, whose \`lean\` does it for all. [Performance](performance.md) has what it saves.

- Entities keep \`timestamp\`, \`label\`, their descriptions, \`attribution\` and the attributes in bold above, in MQTT
  messages too. The dashboard, the cards and the blueprints need no more. Check your own templates.
- \`timestamp\` is the start of the day, unless the entity is about a time that seldom moves, such as the lowest price.
- Each entry of \`periods\` has only \`start\`, \`end\` and \`price_mean\`. A schedule's binary sensor keeps everything; its
  cost and saving lose \`this_month\` and \`energy_kwh\`.
- Icons are fixed.
- A countdown, and its progress, steps by the quarter-hour until the last hour: 90, 75, 60, 59, 58.

To keep full attributes, leave the countdowns out in \`configuration.yaml\` instead, along with the large
\`price_curve_epex\`. That more than halves them, and automations and dashboards still see the current values.

\`\`\`yaml
recorder:
  exclude:
    entities:
${excluded.map((entity) => `      - ${entityId(entity, SLUG)}`).join("\n")}
\`\`\`
`;
}
