import { translated } from "../../base/language.ts";

export const CURVE_TEXTS = translated(
  {
    price_curve: {
      name: "Price Curve",
      description: "The current price, with today's and tomorrow's in the form of a Nord Pool sensor.",
      details:
        "The lists raw_today and raw_tomorrow hold each quarter-hour's start and price. Prices are in the main currency unit and include your own tariff.",
      tips: "Choose it as the price sensor in cards and planners made for Nord Pool.",
    },
    price_curve_epex: {
      name: "Price Curve (EPEX Format)",
      description: "The current price, with today's and tomorrow's in the form of an EPEX Spot sensor.",
      details:
        "The list data holds each quarter-hour's start, end and price. Prices are in the main currency unit and include your own tariff.",
      tips: "Exclude it from the recorder: two days are more than that stores.",
    },
    feed_in_price: {
      name: "Feed-in Price",
      description: "What a kWh fed into the grid earns in this quarter-hour.",
      details: "The spot price times feed_in_factor, plus feed_in_offset. Fees and subsidy do not count.",
      tips: "Throttle the inverter or charge the battery while it is below zero.",
    },
    feed_in_price_base: {
      name: "Feed-in (Energy Dashboard)",
      description: "What a kWh fed into the grid earns in this quarter-hour, in the main currency unit.",
      details: "Never in cents or øre, whatever the display unit.",
      tips: "Choose it as the price entity for the return to the grid in the Energy dashboard.",
    },
  },
  {
    de: {
      price_curve: {
        name: "Preiskurve",
        description: "Der aktuelle Preis, dazu die Preise von heute und morgen im Format eines Nord-Pool-Sensors.",
        details:
          "Die Listen raw_today und raw_tomorrow enthalten Beginn und Preis jeder Viertelstunde. Die Preise stehen in der Hauptwährungseinheit und schließen deinen eigenen Tarif ein.",
        tips: "Wähle ihn als Preissensor in Karten und Planern, die für Nord Pool gemacht sind.",
      },
      price_curve_epex: {
        name: "Preiskurve (EPEX-Format)",
        description: "Der aktuelle Preis, dazu die Preise von heute und morgen im Format eines EPEX-Spot-Sensors.",
        details:
          "Die Liste data enthält Beginn, Ende und Preis jeder Viertelstunde. Die Preise stehen in der Hauptwährungseinheit und schließen deinen eigenen Tarif ein.",
        tips: "Schließe ihn vom Recorder aus: Zwei Tage sind mehr, als dieser speichert.",
      },
      feed_in_price: {
        name: "Einspeisepreis",
        description: "Was eine eingespeiste kWh in dieser Viertelstunde einbringt.",
        details: "Der Börsenpreis mal feed_in_factor, plus feed_in_offset. Entgelte und Zuschuss zählen nicht mit.",
        tips: "Drossle den Wechselrichter oder lade den Speicher, solange er unter null liegt.",
      },
      feed_in_price_base: {
        name: "Einspeisung (Energie-Dashboard)",
        description: "Was eine eingespeiste kWh in dieser Viertelstunde einbringt, in der Hauptwährungseinheit.",
        details: "Unabhängig von der Anzeige nie in Cent oder Öre.",
        tips: "Wähle ihn im Energie-Dashboard als Preis-Entität für die Einspeisung.",
      },
    },
    nb: {
      price_curve: {
        name: "Priskurve",
        description: "Prisen nå, med prisene for i dag og i morgen i samme format som en Nord Pool-sensor.",
        details:
          "Listene raw_today og raw_tomorrow har start og pris for hvert kvarter. Prisene er i valutaens hovedenhet og inkluderer din egen tariff.",
        tips: "Velg den som prissensor i kort og planleggere som er laget for Nord Pool.",
      },
      price_curve_epex: {
        name: "Priskurve (EPEX-format)",
        description: "Prisen nå, med prisene for i dag og i morgen i samme format som en EPEX Spot-sensor.",
        details:
          "Listen data har start, slutt og pris for hvert kvarter. Prisene er i valutaens hovedenhet og inkluderer din egen tariff.",
        tips: "Utelat den fra Recorder: to døgn er mer enn den lagrer.",
      },
      feed_in_price: {
        name: "Innmatingspris",
        description: "Hva du får for en kWh som mates inn på nettet dette kvarteret.",
        details: "Spotprisen ganger feed_in_factor, pluss feed_in_offset. Nettleie og strømstøtte regnes ikke med.",
        tips: "Strup vekselretteren eller lad batteriet så lenge den er under null.",
      },
      feed_in_price_base: {
        name: "Innmating (energidashbord)",
        description: "Hva du får for en kWh som mates inn på nettet dette kvarteret, i valutaens hovedenhet.",
        details: "Aldri i øre eller cent, uansett visningsenhet.",
        tips: "Velg den som prisentitet for innmating i energidashbordet.",
      },
    },
    nl: {
      price_curve: {
        name: "Prijscurve",
        description: "De huidige prijs, met de prijzen van vandaag en morgen in de vorm van een Nord Pool-sensor.",
        details:
          "De lijsten raw_today en raw_tomorrow bevatten begin en prijs van elk kwartier. De prijzen staan in de hoofdeenheid van de munt en zijn inclusief je eigen tarief.",
        tips: "Kies hem als prijssensor in kaarten en planners die voor Nord Pool zijn gemaakt.",
      },
      price_curve_epex: {
        name: "Prijscurve (EPEX-formaat)",
        description: "De huidige prijs, met de prijzen van vandaag en morgen in de vorm van een EPEX Spot-sensor.",
        details:
          "De lijst data bevat begin, einde en prijs van elk kwartier. De prijzen staan in de hoofdeenheid van de munt en zijn inclusief je eigen tarief.",
        tips: "Sluit hem uit van de recorder: twee dagen is meer dan die opslaat.",
      },
      feed_in_price: {
        name: "Terugleverprijs",
        description: "Wat een teruggeleverde kWh in dit kwartier oplevert.",
        details: "De spotprijs maal feed_in_factor, plus feed_in_offset. Toeslagen en subsidie tellen niet mee.",
        tips: "Regel de omvormer terug of laad de batterij zolang de prijs onder nul ligt.",
      },
      feed_in_price_base: {
        name: "Teruglevering (energiedashboard)",
        description: "Wat een teruggeleverde kWh in dit kwartier oplevert, in de hoofdeenheid van de munt.",
        details: "Nooit in centen of øre, ongeacht de weergave.",
        tips: "Kies hem in het energiedashboard als prijsentiteit voor teruglevering.",
      },
    },
    sv: {
      price_curve: {
        name: "Priskurva",
        description: "Priset just nu, med dagens och morgondagens priser i samma format som en Nord Pool-sensor.",
        details:
          "Listorna raw_today och raw_tomorrow innehåller start och pris för varje kvart. Priserna anges i valutans huvudenhet och inkluderar din egen tariff.",
        tips: "Välj den som prissensor i kort och planerare som är gjorda för Nord Pool.",
      },
      price_curve_epex: {
        name: "Priskurva (EPEX-format)",
        description: "Priset just nu, med dagens och morgondagens priser i samma format som en EPEX Spot-sensor.",
        details:
          "Listan data innehåller start, slut och pris för varje kvart. Priserna anges i valutans huvudenhet och inkluderar din egen tariff.",
        tips: "Undanta den från Recorder: två dygn är mer än den sparar.",
      },
      feed_in_price: {
        name: "Inmatningspris",
        description: "Vad du får för en kWh som matas in på nätet den här kvarten.",
        details: "Spotpriset gånger feed_in_factor, plus feed_in_offset. Avgifter och stöd räknas inte med.",
        tips: "Stryp växelriktaren eller ladda batteriet så länge priset är under noll.",
      },
      feed_in_price_base: {
        name: "Inmatning (energipanel)",
        description: "Vad du får för en kWh som matas in på nätet den här kvarten, i valutans huvudenhet.",
        details: "Aldrig i öre eller cent, oavsett visningsenhet.",
        tips: "Välj det som prisentitet för inmatning i energipanelen.",
      },
    },
  },
);
