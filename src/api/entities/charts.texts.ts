import { translated } from "../../base/language.ts";
import { entityText, type Words } from "./entity-text.ts";

export const CHART_STATE_LABELS = translated(
  { pending: "Waiting for prices", ready: "Ready", error: "Error" },
  {
    de: { pending: "Wartet auf Preise", ready: "Bereit", error: "Fehler" },
    nb: { pending: "Venter på priser", ready: "Klar", error: "Feil" },
    nl: { pending: "Wacht op prijzen", ready: "Gereed", error: "Fout" },
    sv: { pending: "Väntar på priser", ready: "Klar", error: "Fel" },
  },
);

type Key = "price_chart" | "chart_metadata" | "chart_data_export";

const WORDS = translated<Record<Key, Words>>(
  {
    price_chart: [
      "Price Chart",
      "The prices and periods that the chart cards draw.",
      "Its attributes hold yesterday to tomorrow, by the quarter-hour and by the hour.",
      "Keep it enabled while you use a card from get_apexcharts_yaml.",
    ],
    chart_metadata: [
      "Chart Metadata",
      "A price axis that fits the rolling two days.",
      "It leaves 8 % of the price range free below and 15 % above.",
      "Use yaxis_min and yaxis_max to give several charts one scale.",
    ],
    chart_data_export: [
      "Chart Data Export",
      "A series from get_chartdata, for cards that can only read attributes.",
      "The option chart_data_config holds the parameters.",
      "Exclude it from the recorder: the series can be large.",
    ],
  },
  {
    de: {
      price_chart: [
        "Preisdiagramm",
        "Die Preise und Zeiträume, die die Diagrammkarten zeichnen.",
        "Die Attribute enthalten gestern bis morgen, je Viertelstunde und je Stunde.",
        "Lass ihn aktiviert, solange du eine Karte aus get_apexcharts_yaml nutzt.",
      ],
      chart_metadata: [
        "Diagramm-Metadaten",
        "Eine Preisachse, die zu den beiden aktuellen Tagen passt.",
        "Sie lässt unten 8 % und oben 15 % der Preisspanne frei.",
        "Mit yaxis_min und yaxis_max bekommen mehrere Diagramme dieselbe Skala.",
      ],
      chart_data_export: [
        "Diagrammdaten-Export",
        "Eine Reihe aus get_chartdata für Karten, die nur Attribute lesen können.",
        "Die Parameter stehen in der Option chart_data_config.",
        "Schließe ihn vom Recorder aus: Die Reihe kann groß werden.",
      ],
    },
    nb: {
      price_chart: [
        "Prisdiagram",
        "Prisene og periodene som diagramkortene tegner.",
        "Attributtene dekker i går til i morgen, per kvarter og per time.",
        "La den være aktivert så lenge du bruker et kort fra get_apexcharts_yaml.",
      ],
      chart_metadata: [
        "Diagrammetadata",
        "En prisakse som passer til de to aktuelle dagene.",
        "Den gir 8 % av prisspennet som luft under og 15 % over.",
        "Bruk yaxis_min og yaxis_max for å gi flere diagrammer samme skala.",
      ],
      chart_data_export: [
        "Eksport av diagramdata",
        "En serie fra get_chartdata, for kort som bare kan lese attributter.",
        "Parameterne står i innstillingen chart_data_config.",
        "Utelat den fra recorder: serien kan bli stor.",
      ],
    },
    nl: {
      price_chart: [
        "Prijsgrafiek",
        "De prijzen en perioden die de grafiekkaarten tekenen.",
        "De attributen bevatten gisteren tot en met morgen, per kwartier en per uur.",
        "Laat hem ingeschakeld zolang je een kaart van get_apexcharts_yaml gebruikt.",
      ],
      chart_metadata: [
        "Grafiekmetadata",
        "Een prijsas die bij de twee actuele dagen past.",
        "Onder blijft 8 % van het prijsbereik vrij en boven 15 %.",
        "Met yaxis_min en yaxis_max geef je meerdere grafieken dezelfde schaal.",
      ],
      chart_data_export: [
        "Export van grafiekdata",
        "Een reeks van get_chartdata, voor kaarten die alleen attributen kunnen lezen.",
        "De parameters staan in de optie chart_data_config.",
        "Sluit hem uit van de recorder: de reeks kan groot zijn.",
      ],
    },
    sv: {
      price_chart: [
        "Prisdiagram",
        "Priserna och perioderna som diagramkorten ritar.",
        "Attributen täcker i går till i morgon, per kvart och per timme.",
        "Låt den vara aktiverad så länge du använder ett kort från get_apexcharts_yaml.",
      ],
      chart_metadata: [
        "Diagrammetadata",
        "En prisaxel som passar de två aktuella dagarna.",
        "Den lämnar 8 % av prisspannet fritt nedtill och 15 % upptill.",
        "Använd yaxis_min och yaxis_max för att ge flera diagram samma skala.",
      ],
      chart_data_export: [
        "Export av diagramdata",
        "En serie från get_chartdata, för kort som bara kan läsa attribut.",
        "Parametrarna står i inställningen chart_data_config.",
        "Uteslut den från recorder: serien kan bli stor.",
      ],
    },
  },
);

export const chartText = (key: Key) => entityText((language) => WORDS[language][key]);
