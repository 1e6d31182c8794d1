import type { Translations } from "../forms.ts";

/** By action. English is in its declaration. */
export const ACTION_LABELS: Translations = {
  get_price: {
    de: ["Preise abrufen", "Liefert die Preise von bis zu 31 Tagen, wie die Quelle sie nennt, auch vergangene."],
    nb: ["Hent priser", "Gir prisene for opptil 31 dager slik kilden oppga dem, også tidligere."],
    nl: ["Prijzen ophalen", "Geeft de prijzen van maximaal 31 dagen zoals de bron ze gaf, ook die uit het verleden."],
    sv: ["Hämta priser", "Ger priserna för upp till 31 dagar som källan angav dem, även tidigare."],
  },
  get_price_estimate: {
    de: [
      "Preisschätzung abrufen",
      "Liefert geschätzte Preise für die 6 Tage nach dem letzten bekannten Preis, mit deinem Tarif, in Euro oder Kronen je kWh.",
    ],
    nb: [
      "Hent prisanslag",
      "Gir anslåtte priser for de 6 dagene etter siste kjente pris, med din tariff, i kroner eller euro per kWh.",
    ],
    nl: [
      "Prijsschatting ophalen",
      "Geeft geschatte prijzen voor de 6 dagen na de laatst bekende prijs, met jouw tarief, in euro of kronen per kWh.",
    ],
    sv: [
      "Hämta prisuppskattning",
      "Ger uppskattade priser för de 6 dagarna efter det sista kända priset, med din tariff, i kronor eller euro per kWh.",
    ],
  },
  get_chartdata: {
    de: [
      "Diagrammdaten abrufen",
      "Liefert Preise oder Zeiträume von gestern, heute und morgen, gefiltert und für ein Diagramm aufbereitet.",
    ],
    nb: [
      "Hent diagramdata",
      "Gir priser eller perioder for i går, i dag og i morgen, filtrert og tilpasset et diagram.",
    ],
    nl: [
      "Grafiekgegevens ophalen",
      "Geeft de prijzen of perioden van gisteren, vandaag en morgen, gefilterd en geschikt voor een grafiek.",
    ],
    sv: [
      "Hämta diagramdata",
      "Ger priser eller perioder för i går, i dag och i morgon, filtrerade och anpassade för ett diagram.",
    ],
  },
  get_apexcharts_yaml: {
    de: [
      "ApexCharts-Karte abrufen",
      "Liefert ein Preisdiagramm zum Einfügen in ein Dashboard. Es braucht apexcharts-card.",
    ],
    nb: ["Hent ApexCharts-kort", "Gir et prisdiagram til å lime inn i et dashbord. Det trenger apexcharts-card."],
    nl: [
      "ApexCharts-kaart ophalen",
      "Geeft een prijsgrafiek om in een dashboard te plakken. Die heeft apexcharts-card nodig.",
    ],
    sv: ["Hämta ApexCharts-kort", "Ger ett prisdiagram att klistra in på en panel. Det behöver apexcharts-card."],
  },
  refresh_prices: {
    de: ["Preise aktualisieren", "Holt die Preise jetzt, sofern das Anfragelimit es erlaubt."],
    nb: ["Oppdater priser", "Henter prisene nå, hvis grensen for forespørsler tillater det."],
    nl: ["Prijzen vernieuwen", "Haalt de prijzen nu op, als de limiet voor verzoeken dat toelaat."],
    sv: ["Uppdatera priser", "Hämtar priserna nu, om gränsen för anrop tillåter det."],
  },
  refresh_user_data: {
    de: ["Kontodaten aktualisieren", "Liest jetzt neu ein, welche Zuhause dein Tibber-Konto hat, statt einmal am Tag."],
    nb: ["Oppdater kontodata", "Leser hjemmene i Tibber-kontoen din på nytt nå, i stedet for én gang om dagen."],
    nl: [
      "Accountgegevens vernieuwen",
      "Leest de woningen van je Tibber-account nu opnieuw, in plaats van eens per dag.",
    ],
    sv: ["Uppdatera kontodata", "Läser in hemmen i ditt Tibber-konto på nytt nu, i stället för en gång om dagen."],
  },
  find_cheapest_block: {
    de: [
      "Günstigsten Block finden",
      "Findet die günstigste Zeit für einen Lauf am Stück, wie ihn Spül- oder Waschmaschine brauchen.",
    ],
    nb: [
      "Finn billigste blokk",
      "Finner den billigste tiden for én sammenhengende kjøring, slik en oppvask- eller vaskemaskin trenger.",
    ],
    nl: [
      "Goedkoopste blok zoeken",
      "Zoekt de goedkoopste tijd om aan één stuk te draaien, zoals een vaatwasser of wasmachine nodig heeft.",
    ],
    sv: [
      "Hitta billigaste blocket",
      "Hittar den billigaste tiden för en sammanhängande körning, som en disk- eller tvättmaskin behöver.",
    ],
  },
  find_most_expensive_block: {
    de: [
      "Teuersten Block finden",
      "Findet die teuerste Zeit am Stück, um eine Wärmepumpe zu pausieren oder aus dem Akku zu leben.",
    ],
    nb: [
      "Finn dyreste blokk",
      "Finner den dyreste sammenhengende tiden, for å pause en varmepumpe eller bruke et batteri.",
    ],
    nl: [
      "Duurste blok zoeken",
      "Zoekt de duurste aaneengesloten tijd, om een warmtepomp te pauzeren of op een accu te draaien.",
    ],
    sv: [
      "Hitta dyraste blocket",
      "Hittar den dyraste sammanhängande tiden, för att pausa en värmepump eller gå på batteri.",
    ],
  },
  find_cheapest_hours: {
    de: [
      "Günstigste Stunden finden",
      "Findet die günstigsten Viertelstunden für ein Gerät, das pausieren darf, etwa Boiler oder Poolpumpe.",
    ],
    nb: [
      "Finn billigste timer",
      "Finner de billigste kvarterene for et apparat som tåler pauser, som en bereder eller bassengpumpe.",
    ],
    nl: [
      "Goedkoopste uren zoeken",
      "Zoekt de goedkoopste kwartieren voor een apparaat dat mag pauzeren, zoals een boiler of zwembadpomp.",
    ],
    sv: [
      "Hitta billigaste timmarna",
      "Hittar de billigaste kvartarna för en apparat som får pausa, som en beredare eller poolpump.",
    ],
  },
  find_most_expensive_hours: {
    de: [
      "Teuerste Stunden finden",
      "Findet die teuersten Viertelstunden, auch verstreute, um Strom zu sparen oder einen Akku zu entladen.",
    ],
    nb: ["Finn dyreste timer", "Finner de dyreste kvarterene, også spredte, for å spare strøm eller tømme et batteri."],
    nl: [
      "Duurste uren zoeken",
      "Zoekt de duurste kwartieren, ook verspreide, om stroom te besparen of een accu te ontladen.",
    ],
    sv: [
      "Hitta dyraste timmarna",
      "Hittar de dyraste kvartarna, även spridda, för att spara el eller ladda ur ett batteri.",
    ],
  },
  find_cheapest_schedule: {
    de: [
      "Günstigsten Ablauf finden",
      "Findet die günstigsten Zeiten für bis zu vier Geräte, die nicht gleichzeitig laufen dürfen.",
    ],
    nb: ["Finn billigste kjøreplan", "Finner de billigste tidene for opptil fire maskiner som ikke kan gå samtidig."],
    nl: [
      "Goedkoopste planning zoeken",
      "Zoekt de goedkoopste tijden voor maximaal vier apparaten die niet tegelijk mogen draaien.",
    ],
    sv: [
      "Hitta billigaste körplanen",
      "Hittar de billigaste tiderna för upp till fyra maskiner som inte får gå samtidigt.",
    ],
  },
  plan_charging: {
    de: [
      "Laden planen",
      "Plant, wann und mit welcher Leistung ein Auto oder Heimspeicher am günstigsten bis zum Ziel lädt.",
    ],
    nb: [
      "Planlegg lading",
      "Planlegger når og med hvilken effekt en bil eller et hjemmebatteri lades billigst til et mål.",
    ],
    nl: [
      "Laden plannen",
      "Plant wanneer en met welk vermogen een auto of thuisaccu het goedkoopst tot een doel laadt.",
    ],
    sv: [
      "Planera laddning",
      "Planerar när och med vilken effekt en bil eller ett hembatteri laddas billigast till ett mål.",
    ],
  },
  plan_battery: {
    de: [
      "Hausspeicher planen",
      "Liefert den günstigsten Modus eines Hausspeichers für jede Viertelstunde mit bekanntem Preis. Schaltet und speichert nichts.",
    ],
    nb: [
      "Planlegg et hjemmebatteri",
      "Gir den billigste modusen for et hjemmebatteri i hvert kvarter med kjent pris. Styrer og lagrer ingenting.",
    ],
    nl: [
      "Een thuisbatterij plannen",
      "Geeft de goedkoopste modus van een thuisbatterij voor elk kwartier met een bekende prijs. Schakelt en bewaart niets.",
    ],
    sv: [
      "Planera ett hembatteri",
      "Ger det billigaste läget för ett hembatteri i varje kvart med känt pris. Styr och sparar ingenting.",
    ],
  },
  set_schedule: {
    de: [
      "Einmaligen Zeitplan setzen",
      "Plant einen Auftrag vor einer Frist, mit einem Binärsensor, der an ist, solange er laufen soll. Ersetzt einen einmaligen Zeitplan gleichen Namens; dessen begonnener Lauf geht weiter.",
    ],
    nb: [
      "Sett en engangsplan",
      "Planlegger én jobb før en frist, med en binærsensor som er på mens den skal gå. Erstatter en engangsplan med samme navn; en påbegynt kjøring fortsetter.",
    ],
    nl: [
      "Eenmalig schema instellen",
      "Plant één taak vóór een eindtijd, met een binaire sensor die aan is zolang ze moet draaien. Vervangt een eenmalig schema met die naam; wat al draait, gaat door.",
    ],
    sv: [
      "Sätt ett engångsschema",
      "Planerar ett jobb före en sluttid, med en binär sensor som är på medan det ska köras. Ersätter ett engångsschema med samma namn; en påbörjad körning fortsätter.",
    ],
  },
  save_schedule: {
    de: [
      "Zeitplan speichern",
      "Speichert einen wiederkehrenden Zeitplan oder einen auf Abruf, wie eine Zeile der Optionen, ohne Neustart. Ersetzt einen gespeicherten gleichen Namens.",
    ],
    nb: [
      "Lagre en tidsplan",
      "Lagrer en tidsplan som gjentas eller går ved behov, som en rad i innstillingene, uten omstart. Erstatter en lagret med samme navn.",
    ],
    nl: [
      "Schema opslaan",
      "Bewaart een terugkerend schema of een op afroep, zoals een rij in de opties, zonder herstart. Vervangt een opgeslagen schema met die naam.",
    ],
    sv: [
      "Spara ett schema",
      "Sparar ett schema som återkommer eller körs vid behov, som en rad i inställningarna, utan omstart. Ersätter ett sparat med samma namn.",
    ],
  },
  clear_schedule: {
    de: [
      "Zeitplan löschen",
      "Entfernt einen gesetzten oder gespeicherten Zeitplan samt Entitäten und Summen, auch während er läuft.",
    ],
    nb: ["Slett en tidsplan", "Fjerner en satt eller lagret tidsplan med entiteter og summer, også mens den går."],
    nl: [
      "Schema wissen",
      "Verwijdert een ingesteld of opgeslagen schema met zijn entiteiten en totalen, ook terwijl het draait.",
    ],
    sv: ["Ta bort ett schema", "Tar bort ett satt eller sparat schema med entiteter och summor, även medan det körs."],
  },
};
