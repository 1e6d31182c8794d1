import type { Labels } from "../forms.ts";

/** The fields that only `plan_charging` has. */
export const CHARGING_FIELDS: Labels = {
  battery_capacity_kwh: {
    en: ["Battery size (kWh)"],
    de: ["Akkugröße (kWh)", "Die nutzbare Kapazität. Nötig für jeden Ladestand in Prozent."],
    nb: ["Kapasitet (kWh)", "Den brukbare kapasiteten. Trengs for alle ladenivåer i prosent."],
    nl: ["Capaciteit (kWh)", "De bruikbare capaciteit. Nodig voor elke lading in procenten."],
    sv: ["Kapacitet (kWh)", "Den användbara kapaciteten. Behövs för alla laddnivåer i procent."],
  },
  current_soc_percent: {
    en: ["Charge now (%)", "Give it in percent, or further down in kWh."],
    de: ["Ladestand jetzt (%)", "In Prozent, oder weiter unten in kWh."],
    nb: ["Ladenivå nå (%)", "I prosent, eller lenger ned i kWh."],
    nl: ["Lading nu (%)", "In procenten, of verderop in kWh."],
    sv: ["Laddnivå nu (%)", "I procent, eller längre ned i kWh."],
  },
  current_soc_kwh: {
    en: ["Charge now (kWh)"],
    de: ["Ladestand jetzt (kWh)", "Anstelle der Angabe in Prozent."],
    nb: ["Ladenivå nå (kWh)", "I stedet for prosent."],
    nl: ["Lading nu (kWh)", "In plaats van procenten."],
    sv: ["Laddnivå nu (kWh)", "I stället för procent."],
  },
  target_soc_percent: {
    en: ["Target (%)", "The charge to reach by the end of the search. Give it in percent, or further down in kWh."],
    de: ["Ziel (%)", "Der Ladestand am Ende der Suche. In Prozent, oder weiter unten in kWh."],
    nb: ["Mål (%)", "Ladenivået ved slutten av søket. I prosent, eller lenger ned i kWh."],
    nl: ["Doel (%)", "De lading aan het eind van de zoekperiode. In procenten, of verderop in kWh."],
    sv: ["Mål (%)", "Laddnivån vid sökningens slut. I procent, eller längre ned i kWh."],
  },
  target_soc_kwh: {
    en: ["Target (kWh)"],
    de: ["Ziel (kWh)", "Anstelle der Angabe in Prozent."],
    nb: ["Mål (kWh)", "I stedet for prosent."],
    nl: ["Doel (kWh)", "In plaats van procenten."],
    sv: ["Mål (kWh)", "I stället för procent."],
  },
  must_reach_soc_percent: {
    en: [
      "Interim target (%)",
      "A charge between the current one and the target that is needed earlier, by a time or an event.",
    ],
    de: [
      "Zwischenziel (%)",
      "Ein Ladestand zwischen jetzigem und Ziel, der früher nötig ist: bis zu einer Zeit oder einem Ereignis.",
    ],
    nb: [
      "Delmål (%)",
      "Et nivå mellom det nåværende og målet som trengs tidligere: innen et tidspunkt eller en hendelse.",
    ],
    nl: [
      "Tussendoel (%)",
      "Een lading tussen de huidige en het doel die eerder nodig is: vóór een tijdstip of gebeurtenis.",
    ],
    sv: [
      "Delmål (%)",
      "En nivå mellan den nuvarande och målet som behövs tidigare: senast vid en tid eller en händelse.",
    ],
  },
  must_reach_soc_kwh: {
    en: ["Interim target (kWh)"],
    de: ["Zwischenziel (kWh)", "Anstelle der Angabe in Prozent."],
    nb: ["Delmål (kWh)", "I stedet for prosent."],
    nl: ["Tussendoel (kWh)", "In plaats van procenten."],
    sv: ["Delmål (kWh)", "I stället för procent."],
  },
  must_reach_by: {
    en: ["Interim target by: time", 'For the target itself use "Finish by".'],
    de: ["Zwischenziel bis: Zeit", "Für das Ziel selbst gilt „Fertig bis“."],
    nb: ["Delmål innen: tid", "For selve målet gjelder «Ferdig innen»."],
    nl: ["Tussendoel vóór: tijd", "Voor het doel zelf geldt ‘Klaar om’."],
    sv: ["Delmål senast: tid", "För själva målet gäller ”Klart senast”."],
  },
  must_reach_by_event: {
    en: ["Interim target by: event", "In place of a time."],
    de: ["Zwischenziel bis: Ereignis", "Anstelle einer Zeit."],
    nb: ["Delmål innen: hendelse", "I stedet for et tidspunkt."],
    nl: ["Tussendoel vóór: gebeurtenis", "In plaats van een tijdstip."],
    sv: ["Delmål senast: händelse", "I stället för en tid."],
  },
  charging_efficiency: {
    en: ["Charging efficiency"],
    de: ["Wirkungsgrad beim Laden", "Der Anteil der gekauften Energie, den der Akku speichert."],
    nb: ["Virkningsgrad ved lading", "Andelen av kjøpt energi som batteriet lagrer."],
    nl: ["Laadrendement", "Het deel van de gekochte energie dat de accu opslaat."],
    sv: ["Verkningsgrad vid laddning", "Den andel av köpt energi som batteriet lagrar."],
  },
  max_charge_power_w: {
    en: ["Highest charging power (W)"],
    de: ["Höchste Ladeleistung (W)", "Ohne weitere Angabe lädt das Ladegerät damit oder gar nicht."],
    nb: ["Høyeste ladeeffekt (W)", "Oppgitt alene er laderen enten av eller på denne effekten."],
    nl: ["Hoogste laadvermogen (W)", "Zonder verdere opgave laadt de lader hiermee of helemaal niet."],
    sv: ["Högsta laddeffekt (W)", "Anges bara den är laddaren antingen av eller på denna effekt."],
  },
  min_charge_power_w: {
    en: ["Lowest charging power (W)"],
    de: ["Niedrigste Ladeleistung (W)", "Für ein Ladegerät, das sich stufenlos regeln lässt."],
    nb: ["Laveste ladeeffekt (W)", "For en lader som kan stilles trinnløst."],
    nl: ["Laagste laadvermogen (W)", "Voor een lader die traploos regelbaar is."],
    sv: ["Lägsta laddeffekt (W)", "För en laddare som kan ställas steglöst."],
  },
  charge_power_steps_w: {
    en: ["Power steps (W)"],
    de: ["Leistungsstufen (W)", "Für ein Ladegerät mit festen Stufen, etwa [4140, 6900, 11040]."],
    nb: ["Effekttrinn (W)", "For en lader med faste trinn, som [4140, 6900, 11040]."],
    nl: ["Vermogensstappen (W)", "Voor een lader met vaste standen, zoals [4140, 6900, 11040]."],
    sv: ["Effektsteg (W)", "För en laddare med fasta steg, som [4140, 6900, 11040]."],
  },
  grid_import_limit_w: {
    en: ["Grid limit (W)"],
    de: ["Netzgrenze (W)", "So viel darf das Laden höchstens aus dem Netz ziehen."],
    nb: ["Nettgrense (W)", "Det meste ladingen kan trekke fra nettet."],
    nl: ["Netlimiet (W)", "Het meeste dat het laden van het net mag afnemen."],
    sv: ["Nätgräns (W)", "Det mesta som laddningen får ta från nätet."],
  },
  min_charge_duration_minutes: {
    en: ["Shortest charge (min)"],
    de: ["Kürzeste Ladung (Min.)", "So lange wird mindestens am Stück geladen."],
    nb: ["Korteste lading (min)", "Så lenge lades det minst i strekk."],
    nl: ["Kortste laadbeurt (min)", "Zo lang wordt minstens achtereen geladen."],
    sv: ["Kortaste laddning (min)", "Så länge laddas det minst i sträck."],
  },
  max_cycles_per_day: {
    en: ["Most starts"],
    de: ["Höchstzahl der Starts", "Wie oft das Laden beginnen darf. Gilt für den ganzen Plan, auch über zwei Tage."],
    nb: ["Høyeste antall starter", "Hvor ofte ladingen kan starte. Gjelder hele planen, også over to dager."],
    nl: ["Maximaal aantal starts", "Hoe vaak het laden mag beginnen. Geldt voor het hele plan, ook over twee dagen."],
    sv: ["Högsta antal starter", "Hur ofta laddningen får starta. Gäller hela planen, även över två dagar."],
  },
  max_cost_per_kwh: {
    en: ["Highest price per kWh"],
    de: ["Höchstpreis je kWh", "Darüber wird nie geladen, auch nicht beim Lockern. In der price_unit der Antwort."],
    nb: ["Høyeste pris per kWh", "Over denne lades det aldri, heller ikke ved lemping. I svarets price_unit."],
    nl: [
      "Hoogste prijs per kWh",
      "Daarboven wordt nooit geladen, ook niet bij versoepelen. In de price_unit van het antwoord.",
    ],
    sv: ["Högsta pris per kWh", "Över det laddas aldrig, inte heller vid lättnad. I svarets price_unit."],
  },
  expected_discharge_price: {
    en: ["Worth of a stored kWh"],
    de: ["Wert einer gespeicherten kWh", "Was eine kWh aus dem Akku wert sein wird, in der price_unit der Antwort."],
    nb: ["Verdi av en lagret kWh", "Hva en kWh fra batteriet vil være verdt, i svarets price_unit."],
    nl: ["Waarde van een opgeslagen kWh", "Wat een kWh uit de accu waard zal zijn, in de price_unit van het antwoord."],
    sv: ["Värde av en lagrad kWh", "Vad en kWh från batteriet kommer att vara värd, i svarets price_unit."],
  },
  discharging_efficiency: {
    en: ["Discharging efficiency"],
    de: ["Wirkungsgrad beim Entladen", "Der Anteil der gespeicherten Energie, der sich wieder nutzen lässt."],
    nb: ["Virkningsgrad ved utlading", "Andelen av lagret energi som kan brukes igjen."],
    nl: ["Ontlaadrendement", "Het deel van de opgeslagen energie dat weer bruikbaar is."],
    sv: ["Verkningsgrad vid urladdning", "Den andel av lagrad energi som kan användas igen."],
  },
  reserve_for_discharge: {
    en: [
      "Only if it pays",
      "Charge only at prices that pay off after both losses. It needs the worth of a stored kWh.",
    ],
    de: [
      "Nur wenn es sich lohnt",
      "Lädt nur zu Preisen, die sich nach beiden Verlusten lohnen. Braucht den Wert einer gespeicherten kWh.",
    ],
    nb: [
      "Bare hvis det lønner seg",
      "Lader bare til priser som lønner seg etter begge tap. Trenger verdien av en lagret kWh.",
    ],
    nl: [
      "Alleen als het loont",
      "Laadt alleen bij prijzen die na beide verliezen lonen. Heeft de waarde van een opgeslagen kWh nodig.",
    ],
    sv: [
      "Bara om det lönar sig",
      "Laddar bara till priser som lönar sig efter båda förlusterna. Behöver värdet av en lagrad kWh.",
    ],
  },
};
