import type { Labels } from "../forms.ts";

/** The fields of the actions that search for cheap or dear times. */
export const SEARCH_FIELDS: Labels = {
  duration: {
    en: ["Duration"],
    de: ["Dauer", "Wie lange der Lauf dauert, höchstens 12 Stunden. Wird auf Viertelstunden aufgerundet."],
    nb: ["Varighet", "Hvor lenge kjøringen varer, høyst 12 timer. Rundes opp til hele kvarter."],
    nl: ["Duur", "Hoe lang het draaien duurt, hoogstens 12 uur. Wordt naar boven afgerond op kwartieren."],
    sv: ["Längd", "Hur länge körningen pågår, högst 12 timmar. Avrundas uppåt till hela kvartar."],
  },
  "find_cheapest_hours.duration": {
    en: ["Duration"],
    de: ["Dauer", "Die insgesamt nötige Zeit, höchstens 24 Stunden. Wird auf Viertelstunden aufgerundet."],
    nb: ["Varighet", "Tiden som trengs i alt, høyst 24 timer. Rundes opp til hele kvarter."],
    nl: ["Duur", "De totaal benodigde tijd, hoogstens 24 uur. Wordt naar boven afgerond op kwartieren."],
    sv: ["Längd", "Den tid som behövs totalt, högst 24 timmar. Avrundas uppåt till hela kvartar."],
  },
  min_segment_duration: {
    en: ["Shortest run"],
    de: [
      "Kürzester Lauf",
      "So lange bleibt das Gerät mindestens am Stück an, höchstens 4 Stunden. Ohne Angabe: 15 Minuten.",
    ],
    nb: ["Korteste kjøring", "Så lenge står apparatet minst på i strekk, høyst 4 timer. Uten verdi: 15 minutter."],
    nl: [
      "Kortste looptijd",
      "Zo lang blijft het apparaat minstens achtereen aan, hoogstens 4 uur. Zonder waarde: 15 minuten.",
    ],
    sv: ["Kortaste körning", "Så länge är apparaten minst på i sträck, högst 4 timmar. Utan värde: 15 minuter."],
  },
  power_profile: {
    en: ["Power profile (W)"],
    de: [
      "Leistungsprofil (W)",
      "Die Watt in jeder Viertelstunde des Laufs, etwa [2000, 2000, 300, 300]. Ohne Angabe: durchgehend 1000 W.",
    ],
    nb: [
      "Effektprofil (W)",
      "Watt i hvert kvarter av kjøringen, som [2000, 2000, 300, 300]. Uten verdi: 1000 W hele tiden.",
    ],
    nl: [
      "Vermogensprofiel (W)",
      "Het vermogen in elk kwartier, zoals [2000, 2000, 300, 300]. Zonder waarde: steeds 1000 W.",
    ],
    sv: [
      "Effektprofil (W)",
      "Watt under varje kvart av körningen, som [2000, 2000, 300, 300]. Utan värde: 1000 W hela tiden.",
    ],
  },
  must_finish_by: {
    en: ["Finish by"],
    de: [
      "Fertig bis",
      "Das späteste Ende; eine Uhrzeit meint die nächste. Dort endet die Suche, auf die Viertelstunde abgerundet.",
    ],
    nb: [
      "Ferdig innen",
      "Seneste slutt; et klokkeslett betyr det neste. Der slutter søket, rundet ned til et kvarter.",
    ],
    nl: [
      "Klaar om",
      "Het uiterste einde; een tijdstip betekent het eerstvolgende. Daar stopt het zoeken, naar beneden afgerond op een kwartier.",
    ],
    sv: [
      "Klart senast",
      "Senaste slut; ett klockslag betyder nästa. Där slutar sökningen, avrundat nedåt till en kvart.",
    ],
  },
  search_scope: {
    en: [
      "Search range",
      'A ready-made range, in place of any start or end. "Today" includes the hours that have passed.',
    ],
    de: [
      "Suchzeitraum",
      "Ein fertiger Zeitraum anstelle von Beginn und Ende. „Heute“ umfasst auch die vergangenen Stunden.",
    ],
    nb: ["Søkeområde", "Et ferdig tidsrom i stedet for start og slutt. «I dag» tar også med timene som har gått."],
    nl: ["Zoekperiode", "Een vaste periode in plaats van begin en einde. ‘Vandaag’ omvat ook de verstreken uren."],
    sv: [
      "Sökintervall",
      "Ett färdigt tidsspann i stället för start och slut. ”I dag” omfattar även timmarna som har gått.",
    ],
  },
  search_start: {
    en: ["Search from"],
    de: ["Suchen ab", "Ohne jeden Beginn: ab jetzt."],
    nb: ["Søk fra", "Uten noen start: fra nå."],
    nl: ["Zoeken vanaf", "Zonder enig begin: vanaf nu."],
    sv: ["Sök från", "Utan någon start: från nu."],
  },
  search_end: {
    en: ["Search until"],
    de: ["Suchen bis", "Ohne jedes Ende: bis zum Ende des morgigen Tages."],
    nb: ["Søk til", "Uten noen slutt: ut morgendagen."],
    nl: ["Zoeken tot", "Zonder enig einde: tot het eind van morgen."],
    sv: ["Sök till", "Utan något slut: till morgondagens slut."],
  },
  search_start_time: {
    en: ["Search from: time of day", "In place of a date and time."],
    de: ["Suchen ab: Uhrzeit", "Anstelle von Datum und Uhrzeit."],
    nb: ["Søk fra: klokkeslett", "I stedet for dato og klokkeslett."],
    nl: ["Zoeken vanaf: tijdstip", "In plaats van datum en tijd."],
    sv: ["Sök från: klockslag", "I stället för datum och tid."],
  },
  search_start_day_offset: {
    en: ["Search from: day", "The day of that time: 0 is today, 1 tomorrow."],
    de: ["Suchen ab: Tag", "Der Tag dieser Uhrzeit: 0 ist heute, 1 morgen."],
    nb: ["Søk fra: dag", "Dagen for det klokkeslettet: 0 er i dag, 1 i morgen."],
    nl: ["Zoeken vanaf: dag", "De dag van dat tijdstip: 0 is vandaag, 1 morgen."],
    sv: ["Sök från: dag", "Dagen för det klockslaget: 0 är i dag, 1 i morgon."],
  },
  search_end_time: {
    en: ["Search until: time of day", "In place of a date and time."],
    de: ["Suchen bis: Uhrzeit", "Anstelle von Datum und Uhrzeit."],
    nb: ["Søk til: klokkeslett", "I stedet for dato og klokkeslett."],
    nl: ["Zoeken tot: tijdstip", "In plaats van datum en tijd."],
    sv: ["Sök till: klockslag", "I stället för datum och tid."],
  },
  search_end_day_offset: {
    en: ["Search until: day", "The day of that time: 0 is today, 1 tomorrow."],
    de: ["Suchen bis: Tag", "Der Tag dieser Uhrzeit: 0 ist heute, 1 morgen."],
    nb: ["Søk til: dag", "Dagen for det klokkeslettet: 0 er i dag, 1 i morgen."],
    nl: ["Zoeken tot: dag", "De dag van dat tijdstip: 0 is vandaag, 1 morgen."],
    sv: ["Sök till: dag", "Dagen för det klockslaget: 0 är i dag, 1 i morgon."],
  },
  search_start_offset_minutes: {
    en: ["Search from: minutes from now"],
    de: ["Suchen ab: Minuten ab jetzt", "Gilt, wenn kein anderer Beginn angegeben ist."],
    nb: ["Søk fra: minutter fra nå", "Gjelder hvis ingen annen start er oppgitt."],
    nl: ["Zoeken vanaf: minuten vanaf nu", "Geldt als er geen ander begin is opgegeven."],
    sv: ["Sök från: minuter från nu", "Gäller om ingen annan start anges."],
  },
  search_end_offset_minutes: {
    en: ["Search until: minutes from now"],
    de: ["Suchen bis: Minuten ab jetzt", "Gilt, wenn kein anderes Ende angegeben ist."],
    nb: ["Søk til: minutter fra nå", "Gjelder hvis ingen annen slutt er oppgitt."],
    nl: ["Zoeken tot: minuten vanaf nu", "Geldt als er geen ander einde is opgegeven."],
    sv: ["Sök till: minuter från nu", "Gäller om inget annat slut anges."],
  },
  include_current_interval: {
    en: ["Use a quarter-hour that has begun"],
    de: [
      "Angebrochene Viertelstunde nutzen",
      "Ob die Viertelstunde zählt, in der die Suche beginnt, obwohl ein Teil vorbei ist.",
    ],
    nb: ["Bruk påbegynt kvarter", "Om kvarteret der søket starter kan brukes, selv om en del av det er over."],
    nl: ["Begonnen kwartier gebruiken", "Of het kwartier waarin het zoeken begint meetelt, al is een deel voorbij."],
    sv: ["Använd påbörjad kvart", "Om kvarten där sökningen börjar får användas, fast en del av den har gått."],
  },
  min_price_level: {
    en: ["Lowest price level"],
    de: ["Niedrigstes Preisniveau", "Nur Viertelstunden mit diesem Niveau oder einem teureren."],
    nb: ["Laveste prisnivå", "Bare kvarter med dette nivået eller et dyrere."],
    nl: ["Laagste prijsniveau", "Alleen kwartieren met dit niveau of een duurder."],
    sv: ["Lägsta prisnivå", "Bara kvartar med denna nivå eller en dyrare."],
  },
  max_price_level: {
    en: ["Highest price level"],
    de: ["Höchstes Preisniveau", "Nur Viertelstunden mit diesem Niveau oder einem günstigeren."],
    nb: ["Høyeste prisnivå", "Bare kvarter med dette nivået eller et billigere."],
    nl: ["Hoogste prijsniveau", "Alleen kwartieren met dit niveau of een goedkoper."],
    sv: ["Högsta prisnivå", "Bara kvartar med denna nivå eller en billigare."],
  },
  smooth_outliers: {
    en: ["Smooth outliers"],
    de: [
      "Ausreißer glätten",
      "Übergeht bei der Wahl einzelne Preisspitzen. Die Antwort zeigt weiter die echten Preise.",
    ],
    nb: ["Jevn ut avvik", "Ser bort fra enkeltstående pristopper ved valget. Svaret viser fortsatt de ekte prisene."],
    nl: [
      "Uitschieters afvlakken",
      "Negeert losse prijspieken bij het kiezen. Het antwoord toont nog de echte prijzen.",
    ],
    sv: ["Jämna ut avvikelser", "Bortser från enstaka pristoppar vid valet. Svaret visar ändå de verkliga priserna."],
  },
  allow_relaxation: {
    en: ["Allow relaxation"],
    de: [
      "Lockern erlauben",
      "Passt nichts, entfällt erst der Abstand zum Mittel, dann die Niveaugrenzen, dann ein Teil der Dauer.",
    ],
    nb: [
      "Tillat lemping",
      "Hvis ingenting passer, oppgis først avstanden til snittet, så nivågrensene, så noe av varigheten.",
    ],
    nl: [
      "Versoepelen toestaan",
      "Past er niets, dan vervalt eerst de afstand tot het gemiddelde, dan de niveaugrenzen, dan een deel van de duur.",
    ],
    sv: [
      "Tillåt lättnad",
      "Om inget passar släpps först avståndet till snittet, sedan nivågränserna, sedan en del av längden.",
    ],
  },
  duration_flexibility_minutes: {
    en: ["Shorten by at most (min)"],
    de: [
      "Höchstens kürzen um (Min.)",
      "So viel darf das Lockern den Lauf kürzen. Ohne Angabe: etwa ein Fünftel, höchstens eine Stunde.",
    ],
    nb: [
      "Kort ned med høyst (min)",
      "Så mye kan lemping korte ned kjøringen. Uten verdi: omtrent en femdel, høyst en time.",
    ],
    nl: [
      "Hoogstens inkorten met (min)",
      "Zoveel mag versoepelen de duur inkorten. Zonder waarde: ongeveer een vijfde, hoogstens een uur.",
    ],
    sv: [
      "Korta med högst (min)",
      "Så mycket får lättnad korta körningen. Utan värde: ungefär en femtedel, högst en timme.",
    ],
  },
  use_base_unit: {
    en: ["In euros or kronor"],
    de: [
      "In Euro oder Kronen",
      "Gilt für angegebene und gelieferte Preise und Kosten, unabhängig von der Anzeigeeinheit.",
    ],
    nb: ["I kroner eller euro", "Gjelder priser og kostnader som oppgis og returneres, uansett visningsenhet."],
    nl: ["In euro of kronen", "Geldt voor opgegeven en teruggegeven prijzen en kosten, ongeacht de weergave."],
    sv: ["I kronor eller euro", "Gäller priser och kostnader som anges och returneras, oavsett visningsenhet."],
  },
  include_comparison_details: {
    en: ["With comparison details"],
    de: ["Mit Vergleichsdetails", "Ergänzt price_comparison um Tiefst- und Höchstpreis und das Ende eines Blocks."],
    nb: ["Med sammenligningsdetaljer", "Legger laveste og høyeste pris, og slutten på en blokk, til price_comparison."],
    nl: [
      "Met vergelijkingsdetails",
      "Voegt de laagste en hoogste prijs en het einde van een blok toe aan price_comparison.",
    ],
    sv: ["Med jämförelsedetaljer", "Lägger till lägsta och högsta pris, och ett blocks slut, i price_comparison."],
  },
  min_distance_from_avg: {
    en: ["Distance from the average (%)"],
    de: [
      "Abstand zum Mittel (%)",
      "Um so viel muss der mittlere Preis des Ergebnisses das Mittel des Suchzeitraums schlagen.",
    ],
    nb: ["Avstand til snittet (%)", "Så mye må resultatets snittpris slå snittet i søkeområdet."],
    nl: [
      "Afstand tot het gemiddelde (%)",
      "Zoveel moet de gemiddelde prijs van het resultaat beter zijn dan die van de zoekperiode.",
    ],
    sv: ["Avstånd till snittet (%)", "Så mycket måste resultatets snittpris slå snittet i sökintervallet."],
  },
  tasks: {
    en: [
      "Tasks",
      "One to four runs, each with a name, a duration of 12 hours at most, and optionally a power profile.",
    ],
    de: [
      "Aufgaben",
      "Ein bis vier Läufe, jeder mit Namen, einer Dauer von höchstens 12 Stunden und wahlweise einem Leistungsprofil.",
    ],
    nb: [
      "Oppgaver",
      "Én til fire kjøringer, hver med navn, en varighet på høyst 12 timer og eventuelt en effektprofil.",
    ],
    nl: [
      "Taken",
      "Eén tot vier taken, elk met een naam, een duur van hoogstens 12 uur en eventueel een vermogensprofiel.",
    ],
    sv: [
      "Uppgifter",
      "En till fyra körningar, var och en med namn, en längd på högst 12 timmar och eventuellt en effektprofil.",
    ],
  },
  name: { en: ["Name"], de: ["Name"], nb: ["Navn"], nl: ["Naam"], sv: ["Namn"] },
  gap_minutes: {
    en: ["Gap (min)"],
    de: ["Abstand (Min.)", "Die Mindestzeit zwischen zwei Aufgaben, auf Viertelstunden aufgerundet."],
    nb: ["Mellomrom (min)", "Minste tid mellom to oppgaver, rundet opp til hele kvarter."],
    nl: ["Tussentijd (min)", "De minimale tijd tussen twee taken, naar boven afgerond op kwartieren."],
    sv: ["Mellanrum (min)", "Minsta tid mellan två uppgifter, avrundad uppåt till hela kvartar."],
  },
  sequential: {
    en: ["In this order"],
    de: ["In dieser Reihenfolge", "Die Aufgaben laufen wie angegeben, etwa Waschmaschine vor Trockner."],
    nb: ["I denne rekkefølgen", "Oppgavene kjøres som oppgitt, som vaskemaskin før tørketrommel."],
    nl: ["In deze volgorde", "De taken draaien zoals opgegeven, zoals wasmachine vóór droger."],
    sv: ["I denna ordning", "Uppgifterna körs som angivet, som tvättmaskin före torktumlare."],
  },
};
