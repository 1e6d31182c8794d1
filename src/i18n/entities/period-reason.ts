import { translated } from "../language.ts";

/** Sentences about a period. `best` is false for a peak period; figures arrive written out, with their units. */
interface ReasonWords {
  allMeet(best: boolean, limit: string): string;
  someMeet(best: boolean, limit: string, count: number, total: number): string;
  outliers(count: number): string;
  extreme(best: boolean, times: string, mean: string, limit: string): string;
  relaxed(flex: string): string;
  readonly anyLevel: string;
  readonly reducedDistance: string;
}

export const REASON_WORDS = translated<ReasonWords>(
  {
    allMeet: (best, limit) => `Every price is ${best ? "at most" : "at least"} ${limit}.`,
    someMeet: (best, limit, count, total) =>
      `Prices are ${best ? "at most" : "at least"} ${limit} in ${count} of ${total} quarter-hours.`,
    outliers: (count) => `Lone outliers let through: ${count}.`,
    extreme: (best, times, mean, limit) =>
      `${times} is the day's ${best ? "cheapest stretch below" : "dearest stretch above"} average, at a mean of ${mean} (limit ${limit}).`,
    relaxed: (flex) => `To find enough periods, the rules were relaxed to ${flex}% flexibility`,
    anyLevel: "any price level",
    reducedDistance: "a quarter of the minimum distance",
  },
  {
    de: {
      allMeet: (best, limit) => `Jeder Preis beträgt ${best ? "höchstens" : "mindestens"} ${limit}.`,
      someMeet: (best, limit, count, total) =>
        `In ${count} von ${total} Viertelstunden beträgt der Preis ${best ? "höchstens" : "mindestens"} ${limit}.`,
      outliers: (count) => `Geduldete einzelne Ausreißer: ${count}.`,
      extreme: (best, times, mean, limit) =>
        `${times} ist der ${best ? "günstigste Abschnitt unter" : "teuerste Abschnitt über"} dem Tagesmittel, im Schnitt ${mean} (Grenze ${limit}).`,
      relaxed: (flex) => `Für genug Zeiträume wurden die Regeln gelockert: ${flex} % Flexibilität`,
      anyLevel: "jedes Preisniveau",
      reducedDistance: "ein Viertel des Mindestabstands",
    },
    nb: {
      allMeet: (best, limit) => `Alle priser er ${best ? "høyst" : "minst"} ${limit}.`,
      someMeet: (best, limit, count, total) =>
        `Prisen er ${best ? "høyst" : "minst"} ${limit} i ${count} av ${total} kvarter.`,
      outliers: (count) => `Enkeltavvik som er godtatt: ${count}.`,
      extreme: (best, times, mean, limit) =>
        `${times} er dagens ${best ? "billigste tidsrom under" : "dyreste tidsrom over"} snittet, med ${mean} i gjennomsnitt (grense ${limit}).`,
      relaxed: (flex) => `For å finne nok perioder ble reglene lempet til ${flex} % fleksibilitet`,
      anyLevel: "alle prisnivåer",
      reducedDistance: "en firedel av minsteavstanden",
    },
    nl: {
      allMeet: (best, limit) => `Elke prijs is ${best ? "hoogstens" : "minstens"} ${limit}.`,
      someMeet: (best, limit, count, total) =>
        `In ${count} van de ${total} kwartieren is de prijs ${best ? "hoogstens" : "minstens"} ${limit}.`,
      outliers: (count) => `Toegelaten losse uitschieters: ${count}.`,
      extreme: (best, times, mean, limit) =>
        `${times} is het ${best ? "goedkoopste tijdvak onder" : "duurste tijdvak boven"} het daggemiddelde, met gemiddeld ${mean} (grens ${limit}).`,
      relaxed: (flex) => `Om genoeg perioden te vinden zijn de regels versoepeld tot ${flex}% flexibiliteit`,
      anyLevel: "elk prijsniveau",
      reducedDistance: "een kwart van de minimale afstand",
    },
    sv: {
      allMeet: (best, limit) => `Alla priser är ${best ? "högst" : "minst"} ${limit}.`,
      someMeet: (best, limit, count, total) =>
        `Priset är ${best ? "högst" : "minst"} ${limit} under ${count} av ${total} kvartar.`,
      outliers: (count) => `Enstaka avvikelser som godtogs: ${count}.`,
      extreme: (best, times, mean, limit) =>
        `${times} är dagens ${best ? "billigaste tid under" : "dyraste tid över"} snittet, med ${mean} i medel (gräns ${limit}).`,
      relaxed: (flex) => `För att hitta tillräckligt många perioder lättades reglerna till ${flex} % flexibilitet`,
      anyLevel: "alla prisnivåer",
      reducedDistance: "en fjärdedel av minsta avståndet",
    },
  },
);
