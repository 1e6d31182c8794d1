import { translated } from "../../base/language.ts";
import type { PhaseType } from "../../core/prices/phases.ts";
import { PHASE_LABELS } from "../labels.texts.ts";
import { entityText } from "./entity-text.ts";

type Line = readonly [name: string, description: string, tips: string];

const WORDS = translated<Record<"current" | "next" | "end_time" | "remaining" | "duration" | "progress", Line>>(
  {
    current: [
      "Current Price Phase",
      "Where prices head in this part of the day.",
      "Put off flexible loads while it is falling.",
    ],
    next: ["Next Price Phase", "Where prices head after this phase.", "Charge or preheat before a rising phase."],
    end_time: ["Phase End", "When this phase ends.", "The end of a falling phase is a good time to start a load."],
    remaining: ["Phase Time Left", "Minutes left of this phase.", "Trigger below 15 to act just before prices turn."],
    duration: ["Phase Length", "Length of this phase.", "Use it to ignore short phases."],
    progress: ["Phase Progress", "Share of this phase gone by.", "Show it as a gauge on a dashboard."],
  },
  {
    de: {
      current: [
        "Phase jetzt",
        "Richtung der Preise in diesem Teil des Tages.",
        "Schiebe flexible Lasten auf, solange sie fällt.",
      ],
      next: ["Phase danach", "Richtung der Preise nach dieser Phase.", "Lade oder heize vor einer steigenden Phase."],
      end_time: [
        "Phasenende",
        "Wann diese Phase endet.",
        "Das Ende einer fallenden Phase ist ein guter Startzeitpunkt.",
      ],
      remaining: [
        "Phasenrestzeit",
        "Restminuten dieser Phase.",
        "Löse unter 15 aus, um kurz vor der Wende zu handeln.",
      ],
      duration: ["Phasendauer", "Länge dieser Phase.", "Damit lassen sich kurze Phasen übergehen."],
      progress: ["Phasenfortschritt", "Vergangener Anteil dieser Phase.", "Zeige ihn als Balken auf einem Dashboard."],
    },
    nb: {
      current: [
        "Prisfase nå",
        "Hvilken vei prisene går i denne delen av dagen.",
        "Utsett fleksible laster mens den er fallende.",
      ],
      next: ["Neste prisfase", "Hvilken vei prisene går etter denne fasen.", "Lad eller forvarm før en stigende fase."],
      end_time: [
        "Slutt på denne fasen",
        "Når denne fasen slutter.",
        "Slutten på en fallende fase er et godt starttidspunkt.",
      ],
      remaining: [
        "Gjenstående tid i fasen",
        "Minutter igjen av denne fasen.",
        "Utløs under 15 for å handle like før prisene snur.",
      ],
      duration: ["Fasens varighet", "Lengden på denne fasen.", "Bruk den til å se bort fra korte faser."],
      progress: ["Fasens fremdrift", "Andel av denne fasen som er gått.", "Vis den som en måler på et dashbord."],
    },
    nl: {
      current: [
        "Huidige prijsfase",
        "Richting van de prijzen in dit deel van de dag.",
        "Stel flexibel verbruik uit zolang ze daalt.",
      ],
      next: ["Volgende prijsfase", "Richting van de prijzen na deze fase.", "Laad of verwarm vóór een stijgende fase."],
      end_time: [
        "Einde huidige fase",
        "Wanneer deze fase eindigt.",
        "Het einde van een dalende fase is een goed startmoment.",
      ],
      remaining: [
        "Resterende tijd huidige fase",
        "Resterende minuten van deze fase.",
        "Trigger onder 15 om vlak voor de omslag te handelen.",
      ],
      duration: ["Duur huidige fase", "Duur van deze fase.", "Gebruik dit om korte fasen te negeren."],
      progress: ["Voortgang huidige fase", "Verstreken deel van deze fase.", "Toon het als meter op een dashboard."],
    },
    sv: {
      current: [
        "Prisfas nu",
        "Vart priserna går under den här delen av dagen.",
        "Skjut upp flexibla laster medan den är fallande.",
      ],
      next: ["Nästa prisfas", "Vart priserna går efter den här fasen.", "Ladda eller förvärm före en stigande fas."],
      end_time: ["Fasens slut", "När den här fasen slutar.", "Slutet på en fallande fas är en bra starttid."],
      remaining: [
        "Fasens återstående tid",
        "Minuter kvar av den här fasen.",
        "Utlös under 15 för att agera strax innan priserna vänder.",
      ],
      duration: ["Fasens längd", "Längden på den här fasen.", "Använd den för att bortse från korta faser."],
      progress: ["Fasens förlopp", "Andel av den här fasen som har gått.", "Visa det som en mätare på en panel."],
    },
  },
);

/** `type` is the label of a type of phase. */
const TYPED_WORDS = translated<Record<"inside" | "next_start" | "next_in", (type: string) => Line>>(
  {
    inside: (type) => [
      `In ${type} Price Phase`,
      `On during a ${type.toLowerCase()} phase.`,
      "Use it as a condition in automations.",
    ],
    next_start: (type) => [
      `Next ${type} Phase Start`,
      `When the next ${type.toLowerCase()} phase starts.`,
      "Use it as a time trigger.",
    ],
    next_in: (type) => [
      `Time to ${type} Phase`,
      `Minutes until the next ${type.toLowerCase()} phase.`,
      "Trigger below 15 to get ready in time.",
    ],
  },
  {
    de: {
      inside: (type) => [
        `${type}e Preisphase`,
        `An in einer ${type.toLowerCase()}en Phase.`,
        "Nutze ihn als Bedingung in Automationen.",
      ],
      next_start: (type) => [
        `Nächste ${type.toLowerCase()}e Phase`,
        `Beginn der nächsten ${type.toLowerCase()}en Phase.`,
        "Nutze ihn als Zeitauslöser.",
      ],
      next_in: (type) => [
        `Zeit bis ${type.toLowerCase()}e Phase`,
        `Minuten bis zur nächsten ${type.toLowerCase()}en Phase.`,
        "Löse unter 15 aus, um rechtzeitig bereit zu sein.",
      ],
    },
    nb: {
      inside: (type) => [
        `${type} prisfase`,
        `På i en ${type.toLowerCase()} fase.`,
        "Bruk den som vilkår i automasjoner.",
      ],
      next_start: (type) => [
        `${type} fase starter`,
        `Når en ${type.toLowerCase()} fase starter neste gang.`,
        "Bruk den som tidsutløser.",
      ],
      next_in: (type) => [
        `${type} fase om`,
        `Minutter til en ${type.toLowerCase()} fase.`,
        "Utløs under 15 for å være klar i tide.",
      ],
    },
    nl: {
      inside: (type) => [
        `Prijsfase ${type.toLowerCase()}`,
        `Aan zolang de fase ${type.toLowerCase()} is.`,
        "Gebruik dit als voorwaarde in automatiseringen.",
      ],
      next_start: (type) => [
        `Volgende fase ${type.toLowerCase()}`,
        `Begin van de volgende fase die ${type.toLowerCase()} is.`,
        "Gebruik dit als tijdtrigger.",
      ],
      next_in: (type) => [
        `Tijd tot fase ${type.toLowerCase()}`,
        `Minuten tot de volgende fase die ${type.toLowerCase()} is.`,
        "Trigger onder 15 om op tijd klaar te staan.",
      ],
    },
    sv: {
      inside: (type) => [
        `${type} prisfas`,
        `På under en ${type.toLowerCase()} fas.`,
        "Använd den som villkor i automationer.",
      ],
      next_start: (type) => [
        `${type} fas börjar`,
        `När en ${type.toLowerCase()} fas börjar nästa gång.`,
        "Använd den som tidsutlösare.",
      ],
      next_in: (type) => [
        `${type} fas om`,
        `Minuter till en ${type.toLowerCase()} fas.`,
        "Utlös under 15 för att vara redo i tid.",
      ],
    },
  },
);

const DETAILS = translated(
  "A phase runs from one clear high or low of the day to the next, and ends at midnight at the latest.",
  {
    de: "Eine Phase reicht von einem deutlichen Hoch oder Tief des Tages zum nächsten und endet spätestens um Mitternacht.",
    nb: "En fase går fra én tydelig topp eller bunn til den neste, og slutter senest ved midnatt.",
    nl: "Een fase loopt van een duidelijke piek of een dal tot het volgende keerpunt en eindigt uiterlijk om middernacht.",
    sv: "En fas går från en tydlig topp eller dal till nästa och slutar senast vid midnatt.",
  },
);

export const phaseText = (subject: keyof typeof WORDS.en) =>
  entityText((language) => {
    const [name, description, tips] = WORDS[language][subject];
    return [name, description, DETAILS[language], tips];
  });

export const typedPhaseText = (subject: keyof typeof TYPED_WORDS.en, type: PhaseType) =>
  entityText((language) => {
    const [name, description, tips] = TYPED_WORDS[language][subject](PHASE_LABELS[language][type]);
    return [name, description, DETAILS[language], tips];
  });
