import { PERIOD_KINDS } from "../../core/periods/period.ts";
import type { HomeView } from "../../home/view.ts";
import { type Card, type Find, heading, isPresent } from "./cards.ts";
import { DASHBOARD_WORDS } from "./dashboard.texts.ts";

const MAX_ROWS = 5;

const LOOKS = {
  best_price: { icon: "piggy-bank", colour: "#2e9e6b" },
  peak_price: { icon: "trending-up", colour: "#e2603f" },
};

/**
 * Both kinds in the order of time. The attributes' times carry the home's offset, so they are written as they stand,
 * and `today` is moved by as much as Home Assistant's zone differs. No user's text may become part of this template.
 */
function periodTable(sensors: readonly { kind: keyof typeof LOOKS; id: string }[], find: Find, view: HomeView): string {
  const { language, unit } = view;
  const words = DASHBOARD_WORDS[language];
  const kinds = sensors.map(({ kind, id }) => ({ id, word: words.kinds[kind], ...LOOKS[kind] }));
  // Read there, it stays right in a dashboard that is no longer updated.
  const price = find("current_interval_price");
  const label = price ? `{{ state_attr('${price.id}', 'unit_of_measurement') or '' }}` : "";
  const comma = language === "en" ? "" : " | replace('.', ',')";
  return `\
{% set ahead = namespace(rows=[]) -%}
{% for kind in ${JSON.stringify(kinds)} -%}
{% for period in state_attr(kind.id, 'periods') or [] if as_datetime(period.end) > now() -%}
{% set ahead.rows = ahead.rows + [dict(kind, start=as_datetime(period.start), end=as_datetime(period.end), mean=period.get('price_mean'))] -%}
{% endfor -%}
{% endfor -%}
{% if ahead.rows -%}
<table role="presentation" width="100%">
{% for row in (ahead.rows | sort(attribute='start'))[:${MAX_ROWS}] -%}
{% set today = (now() + (row.start.utcoffset() - as_local(row.start).utcoffset())).date() -%}
<tr><td width="36"><font color="{{ row.colour }}"><ha-icon icon="mdi:{{ row.icon }}"></ha-icon></font></td>
<td><b>{% if row.start <= now() %}${words.nowUntil} {% else %}{{ '${words.tomorrow}' if row.start.date() > today else '${words.today}' }} {{ row.start.strftime('%H:%M') }}–{% endif %}{{ row.end.strftime('%H:%M') }}</b><br><sup>{{ row.word }}</sup></td>
<td align="right">{% if row.mean is number %}⌀ {{ '%.${unit.decimals / 2}f' | format(row.mean)${comma} }} ${label}{% endif %}</td></tr>
{% endfor -%}
</table>
{% else -%}
${words.noPeriod}
{% endif -%}
`;
}

/** The running and coming best and peak price periods. */
export function periodCards(find: Find, view: HomeView): Card[] {
  const sensors = PERIOD_KINDS.flatMap((kind) => {
    const sensor = find(`${kind}_period`);
    return sensor ? { kind, id: sensor.id } : [];
  });
  if (!sensors[0]) return [];
  const visibility = [isPresent(sensors[0].id)];
  return [
    heading(DASHBOARD_WORDS[view.language].periods, { visibility }),
    { type: "markdown", content: periodTable(sensors, find, view), visibility },
  ];
}
