import { translated } from "../../base/language.ts";
import type { PeriodKind } from "../../core/periods/period.ts";
import { PERIOD_LABELS } from "../labels.texts.ts";
import { entityText, type Words } from "./entity-text.ts";

type Subject =
  | PeriodKind
  | "end_time"
  | "period_duration"
  | "remaining_minutes"
  | "progress"
  | "next_start_time"
  | "next_in_minutes";

const WORDS = translated<Record<Subject, (kind: string) => Words>>(
  {
    best_price: (kind) => [
      `${kind} Period`,
      "On during the day's cheap periods.",
      "Stretches close to the day's lowest price. The attributes describe the running period, or else the next.",
      "Start the dishwasher or charge the car when it turns on.",
    ],
    peak_price: (kind) => [
      `${kind} Period`,
      "On during the day's expensive periods.",
      "Stretches close to the day's highest price. The attributes describe the running period, or else the next.",
      "Pause heating or charging while it is on.",
    ],
    end_time: (kind) => [
      `End of ${kind}`,
      "When the running or next period ends.",
      "Unknown while no period is running or ahead.",
      "Check that a programme will be done in time.",
    ],
    period_duration: (kind) => [
      `Length of ${kind}`,
      "Length of the running or next period.",
      "Unknown while no period is running or ahead.",
      "Compare it with how long a device needs to run.",
    ],
    remaining_minutes: (kind) => [
      `Time Left in ${kind}`,
      "Minutes left.",
      "Counts down each minute, and is 0 outside a period.",
      "Make it a condition that enough time is left.",
    ],
    progress: (kind) => [
      `Progress of ${kind}`,
      "Share gone by.",
      "Stays at 100 for a minute after the end, and is otherwise 0 outside a period.",
      "Show it as a gauge on a dashboard.",
    ],
    next_start_time: (kind) => [
      `Start of ${kind}`,
      "When a coming period starts.",
      "During a period it names the one after the next, if that is known. The attribute following_start is always the first start after now.",
      "Use it as a time trigger, with an offset to prepare.",
    ],
    next_in_minutes: (kind) => [
      `Time to ${kind}`,
      "Minutes to wait.",
      "During a period it counts to the one after the next, if that is known.",
      "Trigger below 15 to get ready in time.",
    ],
  },
  {
    de: {
      best_price: (kind) => [
        `${kind}-Zeitraum`,
        "An in den günstigen Zeiträumen des Tages.",
        "Abschnitte nahe am Tiefstpreis des Tages. Die Attribute beschreiben den laufenden Zeitraum, sonst den nächsten.",
        "Starte beim Einschalten die Spülmaschine oder lade das Auto.",
      ],
      peak_price: (kind) => [
        `${kind}-Zeitraum`,
        "An in den teuren Zeiträumen des Tages.",
        "Abschnitte nahe am Höchstpreis des Tages. Die Attribute beschreiben den laufenden Zeitraum, sonst den nächsten.",
        "Pausiere Heizen oder Laden, solange er an ist.",
      ],
      end_time: (kind) => [
        `${kind} Ende`,
        "Ende des laufenden oder nächsten Zeitraums.",
        "Unbekannt, solange kein Zeitraum läuft oder bevorsteht.",
        "Prüfe, ob ein Programm rechtzeitig fertig wird.",
      ],
      period_duration: (kind) => [
        `${kind} Dauer`,
        "Länge des laufenden oder nächsten Zeitraums.",
        "Unbekannt, solange kein Zeitraum läuft oder bevorsteht.",
        "Vergleiche sie mit der Laufzeit eines Geräts.",
      ],
      remaining_minutes: (kind) => [
        `${kind} Restzeit`,
        "Verbleibende Minuten.",
        "Zählt minütlich herunter und ist außerhalb eines Zeitraums 0.",
        "Mache genug Restzeit zur Bedingung.",
      ],
      progress: (kind) => [
        `${kind} Fortschritt`,
        "Vergangener Anteil.",
        "Bleibt nach dem Ende eine Minute auf 100 und ist sonst außerhalb eines Zeitraums 0.",
        "Zeige ihn als Balken auf einem Dashboard.",
      ],
      next_start_time: (kind) => [
        `${kind} Start`,
        "Beginn eines kommenden Zeitraums.",
        "Während eines Zeitraums gilt der übernächste, sofern er bekannt ist. Das Attribut following_start ist immer der erste Beginn ab jetzt.",
        "Nutze ihn als Zeitauslöser, zur Vorbereitung mit Versatz.",
      ],
      next_in_minutes: (kind) => [
        `${kind} beginnt in`,
        "Wartezeit in Minuten.",
        "Während eines Zeitraums gilt der übernächste, sofern er bekannt ist.",
        "Löse unter 15 aus, um rechtzeitig bereit zu sein.",
      ],
    },
    nb: {
      best_price: (kind) => [
        `${kind}periode`,
        "På i dagens billige perioder.",
        "Tidsrom nær dagens laveste pris. Attributtene beskriver perioden som pågår, ellers den neste.",
        "Start oppvaskmaskinen eller lad bilen når den slås på.",
      ],
      peak_price: (kind) => [
        `${kind}periode`,
        "På i dagens dyre perioder.",
        "Tidsrom nær dagens høyeste pris. Attributtene beskriver perioden som pågår, ellers den neste.",
        "Sett oppvarming eller lading på pause mens den er på.",
      ],
      end_time: (kind) => [
        `${kind} slutt`,
        "Når pågående eller neste periode slutter.",
        "Ukjent når ingen periode pågår eller kommer.",
        "Sjekk at et program blir ferdig i tide.",
      ],
      period_duration: (kind) => [
        `${kind} varighet`,
        "Lengden på pågående eller neste periode.",
        "Ukjent når ingen periode pågår eller kommer.",
        "Sammenlign med tiden et apparat trenger.",
      ],
      remaining_minutes: (kind) => [
        `${kind} gjenstående tid`,
        "Minutter igjen.",
        "Teller ned hvert minutt og er 0 utenfor en periode.",
        "Sett som vilkår at det er nok tid igjen.",
      ],
      progress: (kind) => [
        `${kind} fremdrift`,
        "Andel som er gått.",
        "Står på 100 i ett minutt etter slutten og er ellers 0 utenfor en periode.",
        "Vis den som en måler på et dashbord.",
      ],
      next_start_time: (kind) => [
        `${kind} neste start`,
        "Når en kommende periode starter.",
        "Under en periode gjelder den etter neste, hvis den er kjent. Attributtet following_start er alltid første start etter nå.",
        "Bruk den som tidsutløser, gjerne litt i forkant.",
      ],
      next_in_minutes: (kind) => [
        `${kind} starter om`,
        "Minutter å vente.",
        "Under en periode gjelder den etter neste, hvis den er kjent.",
        "Utløs under 15 for å være klar i tide.",
      ],
    },
    nl: {
      best_price: (kind) => [
        `${kind}periode`,
        "Aan in de goedkope perioden van de dag.",
        "Tijdvakken dicht bij de laagste prijs van de dag. De attributen beschrijven de lopende periode, anders de volgende.",
        "Start de vaatwasser of laad de auto zodra hij aangaat.",
      ],
      peak_price: (kind) => [
        `${kind}periode`,
        "Aan in de dure perioden van de dag.",
        "Tijdvakken dicht bij de hoogste prijs van de dag. De attributen beschrijven de lopende periode, anders de volgende.",
        "Pauzeer verwarmen of laden zolang hij aan is.",
      ],
      end_time: (kind) => [
        `${kind} einde`,
        "Einde van de lopende of volgende periode.",
        "Onbekend zolang er geen periode loopt of aankomt.",
        "Controleer of een programma op tijd klaar is.",
      ],
      period_duration: (kind) => [
        `${kind} duur`,
        "Duur van de lopende of volgende periode.",
        "Onbekend zolang er geen periode loopt of aankomt.",
        "Vergelijk met de looptijd van een apparaat.",
      ],
      remaining_minutes: (kind) => [
        `${kind} resterende tijd`,
        "Resterende minuten.",
        "Telt elke minuut af en is 0 buiten een periode.",
        "Stel als voorwaarde dat er genoeg tijd over is.",
      ],
      progress: (kind) => [
        `${kind} voortgang`,
        "Verstreken deel.",
        "Blijft na het einde een minuut op 100 en is verder 0 buiten een periode.",
        "Toon het als meter op een dashboard.",
      ],
      next_start_time: (kind) => [
        `${kind} volgende start`,
        "Begin van een komende periode.",
        "Tijdens een periode geldt die na de volgende, als die bekend is. Het attribuut following_start is altijd de eerstvolgende start.",
        "Gebruik het als tijdtrigger, eventueel iets eerder.",
      ],
      next_in_minutes: (kind) => [
        `${kind} begint over`,
        "Wachttijd in minuten.",
        "Tijdens een periode geldt die na de volgende, als die bekend is.",
        "Trigger onder 15 om op tijd klaar te staan.",
      ],
    },
    sv: {
      best_price: (kind) => [
        `${kind}period`,
        "På under dagens billiga perioder.",
        "Tider nära dagens lägsta pris. Attributen beskriver den pågående perioden, annars nästa.",
        "Starta diskmaskinen eller ladda bilen när den slås på.",
      ],
      peak_price: (kind) => [
        `${kind}period`,
        "På under dagens dyra perioder.",
        "Tider nära dagens högsta pris. Attributen beskriver den pågående perioden, annars nästa.",
        "Pausa värme eller laddning medan den är på.",
      ],
      end_time: (kind) => [
        `${kind} slut`,
        "När pågående eller nästa period slutar.",
        "Okänt när ingen period pågår eller väntar.",
        "Kontrollera att ett program hinner bli klart.",
      ],
      period_duration: (kind) => [
        `${kind} längd`,
        "Längden på pågående eller nästa period.",
        "Okänt när ingen period pågår eller väntar.",
        "Jämför med tiden som en apparat behöver.",
      ],
      remaining_minutes: (kind) => [
        `${kind} återstående tid`,
        "Minuter kvar.",
        "Räknar ned varje minut och är 0 utanför en period.",
        "Ha som villkor att det finns tillräckligt med tid kvar.",
      ],
      progress: (kind) => [
        `${kind} förlopp`,
        "Andel som har gått.",
        "Står kvar på 100 en minut efter slutet och är annars 0 utanför en period.",
        "Visa det som en mätare på en panel.",
      ],
      next_start_time: (kind) => [
        `${kind} nästa start`,
        "När en kommande period börjar.",
        "Under en period gäller den efter nästa, om den är känd. Attributet following_start är alltid den första starten efter nu.",
        "Använd den som tidsutlösare, gärna lite i förväg.",
      ],
      next_in_minutes: (kind) => [
        `${kind} börjar om`,
        "Minuter att vänta.",
        "Under en period gäller den efter nästa, om den är känd.",
        "Utlös under 15 för att vara redo i tid.",
      ],
    },
  },
);

export const periodText = (subject: Subject, kind: PeriodKind) =>
  entityText((language) => WORDS[language][subject](PERIOD_LABELS[language][kind]));
