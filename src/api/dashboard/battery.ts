import type { Language } from "../../base/language.ts";
import { BATTERY_SWITCH } from "../../home/battery/status.ts";
import { BATTERY_GAIN, BATTERY_MODE } from "../entities/battery.ts";
import { type Card, columns, type Find, heading, isPresent, section, tile } from "./cards.ts";
import { DASHBOARD_WORDS } from "./dashboard.texts.ts";

/** A home battery's mode with its reason, its switch and its expected gain. Undefined if there is none to show. */
export function batterySection(find: Find, language: Language): Card | undefined {
  const [mode, planning, gain] = [BATTERY_MODE, BATTERY_SWITCH, BATTERY_GAIN].map(find);
  const witness = planning ?? mode;
  if (!witness) return undefined;
  const words = DASHBOARD_WORDS[language].battery;
  const modeCards = (id: string) => [
    // Home Assistant cannot translate the states of an MQTT sensor.
    tile(id, words.mode, { state_content: "label", color: "teal", ...columns("full") }),
    { type: "markdown", content: `{{ state_attr('${id}', 'reason') or '' }}`, visibility: [isPresent(id)] },
  ];
  return section(
    [
      heading(words.title),
      ...(mode ? modeCards(mode.id) : []),
      ...(planning ? [tile(planning.id, words.planning, { tap_action: { action: "toggle" }, color: "blue" })] : []),
      ...(gain ? [tile(gain.id, words.gain, { color: "green" })] : []),
    ],
    { visibility: [isPresent(witness.id)] },
  );
}
