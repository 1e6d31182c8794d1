import { type Language, translated } from "../../base/language.ts";
import type { WindowName } from "./windows.ts";

/** A stretch of time as part of an entity's name, which gets cut off if long, and as it follows "for" in a sentence. */
export interface WindowWords {
  readonly name: string;
  readonly phrase: string;
}

type Pair = readonly [name: string, phrase: string];

const WINDOWS = translated<Record<WindowName, Pair>>(
  {
    current_interval: ["Current Price", "this quarter-hour"],
    next_interval: ["Next Price", "the next quarter-hour"],
    previous_interval: ["Previous Price", "the last quarter-hour"],
    current_hour: ["This Hour", "the hour around now"],
    next_hour: ["Next Hour", "the next hour"],
    yesterday: ["Yesterday's", "yesterday"],
    today: ["Today's", "today"],
    tomorrow: ["Tomorrow's", "tomorrow"],
    today_tomorrow: ["Today + Tomorrow", "today and tomorrow"],
    trailing: ["Past 24h", "the past 24 hours"],
    leading: ["Next 24h", "the next 24 hours"],
  },
  {
    de: {
      current_interval: ["jetzt", "diese Viertelstunde"],
      next_interval: ["in 15 min", "die nächste Viertelstunde"],
      previous_interval: ["vor 15 min", "die vorige Viertelstunde"],
      current_hour: ["diese Stunde", "die Stunde um jetzt"],
      next_hour: ["nächste Stunde", "die nächste Stunde"],
      yesterday: ["gestern", "gestern"],
      today: ["heute", "heute"],
      tomorrow: ["morgen", "morgen"],
      today_tomorrow: ["2 Tage", "heute und morgen"],
      trailing: ["letzte 24 h", "die letzten 24 Stunden"],
      leading: ["24 h voraus", "die nächsten 24 Stunden"],
    },
    nb: {
      current_interval: ["nå", "dette kvarteret"],
      next_interval: ["om 15 min", "neste kvarter"],
      previous_interval: ["forrige kvarter", "forrige kvarter"],
      current_hour: ["denne timen", "timen rundt nå"],
      next_hour: ["neste time", "neste time"],
      yesterday: ["i går", "i går"],
      today: ["i dag", "i dag"],
      tomorrow: ["i morgen", "i morgen"],
      today_tomorrow: ["2 dager", "i dag og i morgen"],
      trailing: ["siste 24 t", "de siste 24 timene"],
      leading: ["24 t frem", "de neste 24 timene"],
    },
    nl: {
      current_interval: ["nu", "dit kwartier"],
      next_interval: ["over 15 min", "het volgende kwartier"],
      previous_interval: ["15 min geleden", "het vorige kwartier"],
      current_hour: ["dit uur", "het uur rond nu"],
      next_hour: ["volgend uur", "het volgende uur"],
      yesterday: ["gisteren", "gisteren"],
      today: ["vandaag", "vandaag"],
      tomorrow: ["morgen", "morgen"],
      today_tomorrow: ["2 dagen", "vandaag en morgen"],
      trailing: ["afgelopen 24 u", "de afgelopen 24 uur"],
      leading: ["24 u vooruit", "de komende 24 uur"],
    },
    sv: {
      current_interval: ["nu", "den här kvarten"],
      next_interval: ["om 15 min", "nästa kvart"],
      previous_interval: ["förra kvarten", "förra kvarten"],
      current_hour: ["denna timme", "timmen kring nu"],
      next_hour: ["nästa timme", "nästa timme"],
      yesterday: ["i går", "i går"],
      today: ["i dag", "i dag"],
      tomorrow: ["i morgon", "i morgon"],
      today_tomorrow: ["2 dagar", "i dag och i morgon"],
      trailing: ["senaste 24 h", "de senaste 24 timmarna"],
      leading: ["24 h framåt", "de kommande 24 timmarna"],
    },
  },
);

const HOURS_AHEAD = translated<(hours: number) => Pair>(
  (n) => [`Next ${n}h`, n === 1 ? "the coming hour" : `the next ${n} hours`],
  {
    de: (n) => [`${n} h voraus`, n === 1 ? "die kommende Stunde" : `die nächsten ${n} Stunden`],
    nb: (n) => [`${n} t frem`, n === 1 ? "den kommende timen" : `de neste ${n} timene`],
    nl: (n) => [`${n} u vooruit`, n === 1 ? "het komende uur" : `de komende ${n} uur`],
    sv: (n) => [`${n} h framåt`, n === 1 ? "den kommande timmen" : `de kommande ${n} timmarna`],
  },
);

/** A number stands for that many hours ahead. */
export function windowWords(window: WindowName | number, language: Language): WindowWords {
  const [name, phrase] = typeof window === "number" ? HOURS_AHEAD[language](window) : WINDOWS[language][window];
  return { name, phrase };
}
