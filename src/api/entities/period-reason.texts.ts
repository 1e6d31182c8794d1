import { translated } from "../../base/language.ts";

interface BestStretch {
  readonly best: boolean;
  readonly times: string;
  readonly minutes: number;
  readonly mean: string;
}

/** Sentences about a period. `best` is false for a peak period; figures arrive written out, with their units. */
interface ReasonWords {
  allMeet(best: boolean, limit: string): string;
  someMeet(best: boolean, limit: string, count: number, total: number): string;
  outliers(count: number): string;
  /** Relaxation moved the limit, and perhaps left the level filter aside. */
  loosened(best: boolean, anyLevel: boolean): string;
  readonly anyLevel: string;
  /** Why a neighbour that meets the limit is left out. */
  readonly endsByLevel: string;
  readonly endsAtMidnight: string;
  /** `until` is null unless the day's last hour did not count. */
  ofDay(window: BestStretch, until: string | null): string;
  ofRun(window: BestStretch, run: string): string;
  readonly ties: string;
  kept(times: string): string;
  lowRate(date: string): string;
}

export const REASON_WORDS = translated<ReasonWords>(
  {
    allMeet: (best, limit) => `Every price is ${best ? "at most" : "at least"} ${limit}.`,
    someMeet: (best, limit, count, total) =>
      `Prices are ${best ? "at most" : "at least"} ${limit} in ${count} of ${total} quarter-hours.`,
    outliers: (count) => `Lone outliers let through: ${count}.`,
    loosened: (best, anyLevel) =>
      `The day had too few periods, so the limit was ${best ? "raised" : "lowered"}${anyLevel ? " and any price level allowed" : ""}.`,
    anyLevel: "The day had too few periods, so any price level was allowed.",
    endsByLevel: "Next to it, the price level does not meet your filter.",
    endsAtMidnight: "The day on the other side of midnight is judged by its own prices.",
    ofDay: ({ best, times, minutes, mean }, until) =>
      `${times} are the day's ${best ? "cheapest" : "dearest"} ${minutes} minutes${until ? ` before ${until}` : ""} that stay ${best ? "below" : "above"} its average, at a mean of ${mean}.`,
    ofRun: ({ best, times, minutes, mean }, run) =>
      `The day had too few periods, so the ${best ? "cheapest" : "dearest"} ${minutes} minutes of the ${best ? "dip" : "high"} at ${run} were added: ${times}, at a mean of ${mean}.`,
    ties: "Neighbours of the same price belong to it.",
    kept: (times) => `${times} was running when further prices arrived, and keeps its end.`,
    lowRate: (date) => `The low rate holds all day on ${date}.`,
  },
  {
    de: {
      allMeet: (best, limit) => `Jeder Preis beträgt ${best ? "höchstens" : "mindestens"} ${limit}.`,
      someMeet: (best, limit, count, total) =>
        `In ${count} von ${total} Viertelstunden beträgt der Preis ${best ? "höchstens" : "mindestens"} ${limit}.`,
      outliers: (count) => `Geduldete einzelne Ausreißer: ${count}.`,
      loosened: (best, anyLevel) =>
        `Der Tag hatte zu wenige Zeiträume, daher wurde die Grenze ${best ? "angehoben" : "gesenkt"}${anyLevel ? " und jedes Preisniveau zugelassen" : ""}.`,
      anyLevel: "Der Tag hatte zu wenige Zeiträume, daher wurde jedes Preisniveau zugelassen.",
      endsByLevel: "Daneben erfüllt das Preisniveau deinen Filter nicht.",
      endsAtMidnight: "Der Tag jenseits von Mitternacht wird nach seinen eigenen Preisen beurteilt.",
      ofDay: ({ best, times, minutes, mean }, until) =>
        `${times} sind die ${best ? "günstigsten" : "teuersten"} ${minutes} Minuten des Tages${until ? ` vor ${until}` : ""}, die ${best ? "unter" : "über"} dem Tagesmittel bleiben, im Mittel ${mean}.`,
      ofRun: ({ best, times, minutes, mean }, run) =>
        `Der Tag hatte zu wenige Zeiträume, daher kamen die ${best ? "günstigsten" : "teuersten"} ${minutes} Minuten des ${best ? "Preistiefs" : "Preishochs"} ${run} hinzu: ${times}, im Mittel ${mean}.`,
      ties: "Angrenzende Viertelstunden zum selben Preis gehören dazu.",
      kept: (times) => `${times} lief schon, als weitere Preise kamen, und behält sein Ende.`,
      lowRate: (date) => `Am ${date} gilt den ganzen Tag der niedrige Satz.`,
    },
    nb: {
      allMeet: (best, limit) => `Alle priser er ${best ? "høyst" : "minst"} ${limit}.`,
      someMeet: (best, limit, count, total) =>
        `Prisen er ${best ? "høyst" : "minst"} ${limit} i ${count} av ${total} kvarter.`,
      outliers: (count) => `Enkeltavvik som er godtatt: ${count}.`,
      loosened: (best, anyLevel) =>
        `Dagen hadde for få perioder, så grensen ble ${best ? "hevet" : "senket"}${anyLevel ? " og alle prisnivåer godtatt" : ""}.`,
      anyLevel: "Dagen hadde for få perioder, så alle prisnivåer ble godtatt.",
      endsByLevel: "Ved siden av oppfyller ikke prisnivået filteret ditt.",
      endsAtMidnight: "Dagen på den andre siden av midnatt vurderes etter sine egne priser.",
      ofDay: ({ best, times, minutes, mean }, until) =>
        `${times} er dagens ${best ? "billigste" : "dyreste"} ${minutes} minutter${until ? ` før ${until}` : ""} som holder seg ${best ? "under" : "over"} snittet, med ${mean} i gjennomsnitt.`,
      ofRun: ({ best, times, minutes, mean }, run) =>
        `Dagen hadde for få perioder, så de ${best ? "billigste" : "dyreste"} ${minutes} minuttene av ${best ? "prisbunnen" : "pristoppen"} ${run} ble lagt til: ${times}, med ${mean} i gjennomsnitt.`,
      ties: "Tilstøtende kvarter med samme pris hører med.",
      kept: (times) => `${times} var i gang da flere priser kom, og beholder sluttiden.`,
      lowRate: (date) => `Den lave satsen gjelder hele døgnet ${date}.`,
    },
    nl: {
      allMeet: (best, limit) => `Elke prijs is ${best ? "hoogstens" : "minstens"} ${limit}.`,
      someMeet: (best, limit, count, total) =>
        `In ${count} van de ${total} kwartieren is de prijs ${best ? "hoogstens" : "minstens"} ${limit}.`,
      outliers: (count) => `Toegelaten losse uitschieters: ${count}.`,
      loosened: (best, anyLevel) =>
        `De dag had te weinig perioden, dus is de grens ${best ? "verhoogd" : "verlaagd"}${anyLevel ? " en elk prijsniveau toegelaten" : ""}.`,
      anyLevel: "De dag had te weinig perioden, dus is elk prijsniveau toegelaten.",
      endsByLevel: "Ernaast voldoet het prijsniveau niet aan je filter.",
      endsAtMidnight: "De dag aan de andere kant van middernacht wordt op zijn eigen prijzen beoordeeld.",
      ofDay: ({ best, times, minutes, mean }, until) =>
        `${times} zijn de ${best ? "goedkoopste" : "duurste"} ${minutes} minuten van de dag${until ? ` vóór ${until}` : ""} die ${best ? "onder" : "boven"} het daggemiddelde blijven, met gemiddeld ${mean}.`,
      ofRun: ({ best, times, minutes, mean }, run) =>
        `De dag had te weinig perioden, dus zijn de ${best ? "goedkoopste" : "duurste"} ${minutes} minuten van ${best ? "het prijsdal" : "de prijspiek"} ${run} toegevoegd: ${times}, met gemiddeld ${mean}.`,
      ties: "Aangrenzende kwartieren met dezelfde prijs horen erbij.",
      kept: (times) => `${times} liep al toen er meer prijzen kwamen, en houdt zijn eindtijd.`,
      lowRate: (date) => `Op ${date} geldt de hele dag het lage tarief.`,
    },
    sv: {
      allMeet: (best, limit) => `Alla priser är ${best ? "högst" : "minst"} ${limit}.`,
      someMeet: (best, limit, count, total) =>
        `Priset är ${best ? "högst" : "minst"} ${limit} under ${count} av ${total} kvartar.`,
      outliers: (count) => `Enstaka avvikelser som godtogs: ${count}.`,
      loosened: (best, anyLevel) =>
        `Dagen hade för få perioder, så gränsen ${best ? "höjdes" : "sänktes"}${anyLevel ? " och alla prisnivåer godtogs" : ""}.`,
      anyLevel: "Dagen hade för få perioder, så alla prisnivåer godtogs.",
      endsByLevel: "Intill uppfyller prisnivån inte ditt filter.",
      endsAtMidnight: "Dagen på andra sidan midnatt bedöms efter sina egna priser.",
      ofDay: ({ best, times, minutes, mean }, until) =>
        `${times} är dagens ${best ? "billigaste" : "dyraste"} ${minutes} minuter${until ? ` före ${until}` : ""} som håller sig ${best ? "under" : "över"} snittet, med ${mean} i medel.`,
      ofRun: ({ best, times, minutes, mean }, run) =>
        `Dagen hade för få perioder, så de ${best ? "billigaste" : "dyraste"} ${minutes} minuterna av ${best ? "prissvackan" : "pristoppen"} ${run} lades till: ${times}, med ${mean} i medel.`,
      ties: "Angränsande kvartar med samma pris hör dit.",
      kept: (times) => `${times} pågick när fler priser kom, och behåller sin sluttid.`,
      lowRate: (date) => `Den låga avgiften gäller hela dygnet ${date}.`,
    },
  },
);
