import { type Language, translated } from "../../base/language.ts";
import type { PeriodKind } from "../../core/periods/period.ts";
import type { ControlName } from "../../home/overrides.ts";
import { entityText } from "./entity-text.ts";

const WORDS = translated<Record<ControlName, readonly [name: string, description: string, tips: string]>>(
  {
    flex: [
      "Flexibility",
      "How far a period's prices may be from the day's extreme.",
      "Further from 0 gives longer periods.",
    ],
    min_distance: [
      "Minimum Distance",
      "How far a period's prices must be from the day's average.",
      "Further from 0 gives fewer periods on flat days.",
    ],
    min_period_length: [
      "Minimum Period Length",
      "The shortest period that counts.",
      "Match it to how long your device runs.",
    ],
    min_periods: [
      "Minimum Periods",
      "How many periods a day relaxation aims for.",
      "A day may still end up with fewer.",
    ],
    relaxation_attempts: [
      "Relaxation Attempts",
      "How many times flexibility may grow by 3 percentage points.",
      "Fewer keeps periods closer to your settings.",
    ],
    relaxation_limit: [
      "Relaxation Limit",
      "How far from the day's extreme towards its average a further, relaxed period may lie.",
      "Lower keeps only those that are worth it; 100 accepts all.",
    ],
    gap_count: [
      "Gap Tolerance",
      "How many quarter-hours may miss the level filter by one level.",
      "It matters only with a level filter.",
    ],
    enable_relaxation: [
      "Achieve Minimum Count",
      "Whether the rules are relaxed on days with too few periods.",
      "Turn it off to get only what your settings find.",
    ],
  },
  {
    de: {
      flex: [
        "Flexibilität",
        "Wie weit Preise eines Zeitraums vom Tagesextrem abweichen dürfen.",
        "Weiter weg von 0 ergibt längere Zeiträume.",
      ],
      min_distance: [
        "Mindestabstand",
        "Wie weit Preise eines Zeitraums vom Tagesmittel entfernt sein müssen.",
        "Weiter weg von 0 ergibt an flachen Tagen weniger Zeiträume.",
      ],
      min_period_length: [
        "Mindestlänge",
        "Der kürzeste Zeitraum, der zählt.",
        "Richte sie nach der Laufzeit deines Geräts.",
      ],
      min_periods: [
        "Mindestanzahl",
        "Wie viele Zeiträume pro Tag die Lockerung anstrebt.",
        "Ein Tag kann trotzdem weniger haben.",
      ],
      relaxation_attempts: [
        "Lockerungsversuche",
        "Wie oft die Flexibilität um 3 Prozentpunkte wachsen darf.",
        "Weniger hält die Zeiträume näher an deinen Einstellungen.",
      ],
      relaxation_limit: [
        "Lockerungsgrenze",
        "Wie weit ein weiterer, gelockerter Zeitraum vom Tagesextrem in Richtung Tagesmittel liegen darf.",
        "Weniger behält nur die, die sich lohnen; 100 lässt alle zu.",
      ],
      gap_count: [
        "Lückentoleranz",
        "Wie viele Viertelstunden den Niveaufilter um eine Stufe verfehlen dürfen.",
        "Wirkt nur mit einem Niveaufilter.",
      ],
      enable_relaxation: [
        "Mindestanzahl anstreben",
        "Ob die Regeln an Tagen mit zu wenigen Zeiträumen gelockert werden.",
        "Ausgeschaltet gilt nur, was deine Einstellungen finden.",
      ],
    },
    nb: {
      flex: [
        "Fleksibilitet",
        "Hvor langt prisene i en periode kan ligge fra dagens ytterpunkt.",
        "Lenger fra 0 gir lengre perioder.",
      ],
      min_distance: [
        "Minsteavstand",
        "Hvor langt prisene i en periode må ligge fra dagens snitt.",
        "Lenger fra 0 gir færre perioder på flate dager.",
      ],
      min_period_length: [
        "Minste periodelengde",
        "Den korteste perioden som teller.",
        "Tilpass den til hvor lenge apparatet går.",
      ],
      min_periods: [
        "Minste antall perioder",
        "Hvor mange perioder per dag lempingen sikter mot.",
        "En dag kan likevel få færre.",
      ],
      relaxation_attempts: [
        "Lempingsforsøk",
        "Hvor mange ganger fleksibiliteten kan øke med 3 prosentpoeng.",
        "Færre holder periodene nærmere innstillingene dine.",
      ],
      relaxation_limit: [
        "Lempingsgrense",
        "Hvor langt fra dagens ytterpunkt mot snittet en ekstra, lempet periode kan ligge.",
        "Lavere beholder bare dem som lønner seg; 100 godtar alle.",
      ],
      gap_count: [
        "Hulltoleranse",
        "Hvor mange kvarter som kan bomme på nivåfilteret med ett trinn.",
        "Virker bare med et nivåfilter.",
      ],
      enable_relaxation: [
        "Oppnå minste antall",
        "Om reglene lempes på dager med for få perioder.",
        "Slå av for bare å få det innstillingene dine finner.",
      ],
    },
    nl: {
      flex: [
        "Flexibiliteit",
        "Hoe ver prijzen in een periode van de laagste of hoogste dagprijs mogen liggen.",
        "Verder van 0 geeft langere perioden.",
      ],
      min_distance: [
        "Minimale afstand",
        "Hoe ver prijzen in een periode van het daggemiddelde moeten liggen.",
        "Verder van 0 geeft minder perioden op vlakke dagen.",
      ],
      min_period_length: [
        "Minimale periodeduur",
        "De kortste periode die meetelt.",
        "Stem dit af op de looptijd van je apparaat.",
      ],
      min_periods: [
        "Minimumaantal perioden",
        "Naar hoeveel perioden per dag de versoepeling streeft.",
        "Een dag kan er toch minder krijgen.",
      ],
      relaxation_attempts: [
        "Versoepelingspogingen",
        "Hoe vaak de flexibiliteit met 3 procentpunten mag groeien.",
        "Minder houdt perioden dichter bij je instellingen.",
      ],
      relaxation_limit: [
        "Versoepelingsgrens",
        "Hoe ver een extra, versoepelde periode van de uiterste dagprijs richting het gemiddelde mag liggen.",
        "Lager houdt alleen wat de moeite waard is; 100 laat alles toe.",
      ],
      gap_count: [
        "Gatentolerantie",
        "Hoeveel kwartieren het niveaufilter met één stap mogen missen.",
        "Werkt alleen met een niveaufilter.",
      ],
      enable_relaxation: [
        "Minimumaantal nastreven",
        "Of de regels versoepeld worden op dagen met te weinig perioden.",
        "Zet uit om alleen te krijgen wat je instellingen vinden.",
      ],
    },
    sv: {
      flex: [
        "Flexibilitet",
        "Hur långt priserna i en period får ligga från dagens lägsta eller högsta pris.",
        "Längre från 0 ger längre perioder.",
      ],
      min_distance: [
        "Minsta avstånd",
        "Hur långt priserna i en period måste ligga från dagens snitt.",
        "Längre från 0 ger färre perioder på jämna dagar.",
      ],
      min_period_length: [
        "Minsta periodlängd",
        "Den kortaste period som räknas.",
        "Anpassa den efter hur länge apparaten går.",
      ],
      min_periods: [
        "Minsta antal perioder",
        "Hur många perioder per dag lättnaden siktar på.",
        "En dag kan ändå få färre.",
      ],
      relaxation_attempts: [
        "Lättnadsförsök",
        "Hur många gånger flexibiliteten får öka med 3 procentenheter.",
        "Färre håller perioderna närmare dina inställningar.",
      ],
      relaxation_limit: [
        "Lättnadsgräns",
        "Hur långt från dagens lägsta eller högsta pris mot snittet en extra, lättad period får ligga.",
        "Lägre behåller bara dem som lönar sig; 100 godtar alla.",
      ],
      gap_count: [
        "Lucktolerans",
        "Hur många kvartar som får missa nivåfiltret med ett steg.",
        "Gäller bara med ett nivåfilter.",
      ],
      enable_relaxation: [
        "Uppnå minsta antal",
        "Om reglerna lättas på dagar med för få perioder.",
        "Stäng av för att bara få det som dina inställningar hittar.",
      ],
    },
  },
);

const DETAILS = translated("Overrides the option at once, until you set it back or edit the option.", {
  de: "Ersetzt die Option sofort, bis du den Wert zurückstellst oder die Option änderst.",
  nb: "Overstyrer innstillingen straks, til du stiller den tilbake eller endrer innstillingen.",
  nl: "Vervangt de optie meteen, tot je de waarde terugzet of de optie wijzigt.",
  sv: "Ersätter inställningen direkt, tills du ställer tillbaka värdet eller ändrar inställningen.",
});

/** For the entities' names: a slider on a device's page leaves room for about ten letters. */
const SHORT = translated<Record<PeriodKind | ControlName, string>>(
  {
    best_price: "Best",
    peak_price: "Peak",
    flex: "Flexibility",
    min_distance: "Distance",
    min_period_length: "Length",
    min_periods: "Periods",
    relaxation_attempts: "Attempts",
    relaxation_limit: "Relaxation Limit",
    gap_count: "Gaps",
    enable_relaxation: "Use Relaxation",
  },
  {
    de: {
      best_price: "Best",
      peak_price: "Spitze",
      flex: "Flexibilität",
      min_distance: "Abstand",
      min_period_length: "Länge",
      min_periods: "Zeiträume",
      relaxation_attempts: "Versuche",
      relaxation_limit: "Grenze der Lockerung",
      gap_count: "Lücken",
      enable_relaxation: "Mindestanzahl anstreben",
    },
    nb: {
      best_price: "Lav",
      peak_price: "Høy",
      flex: "Fleksibilitet",
      min_distance: "Avstand",
      min_period_length: "Lengde",
      min_periods: "Perioder",
      relaxation_attempts: "Forsøk",
      relaxation_limit: "Grense for lemping",
      gap_count: "Hull",
      enable_relaxation: "Oppnå minste antall",
    },
    nl: {
      best_price: "Dal",
      peak_price: "Piek",
      flex: "Flexibiliteit",
      min_distance: "Afstand",
      min_period_length: "Duur",
      min_periods: "Perioden",
      relaxation_attempts: "Pogingen",
      relaxation_limit: "Versoepelingsgrens",
      gap_count: "Gaten",
      enable_relaxation: "Minimumaantal nastreven",
    },
    sv: {
      best_price: "Låg",
      peak_price: "Hög",
      flex: "Flexibilitet",
      min_distance: "Avstånd",
      min_period_length: "Längd",
      min_periods: "Perioder",
      relaxation_attempts: "Försök",
      relaxation_limit: "Gräns för lättnad",
      gap_count: "Luckor",
      enable_relaxation: "Uppnå minsta antal",
    },
  },
);

/** A control's name in full, under the heading of its kind of period. */
export const controlLabel = (control: ControlName, language: Language): string => WORDS[language][control][0];

export const controlText = (control: ControlName, kind: PeriodKind) =>
  entityText((language) => {
    const [, description, tips] = WORDS[language][control];
    return [`${SHORT[language][kind]}: ${SHORT[language][control]}`, description, DETAILS[language], tips];
  });
