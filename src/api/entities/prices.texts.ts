import { translated } from "../../base/language.ts";
import { entityText, type Words } from "./entity-text.ts";
import { type WindowWords, windowWords } from "./windows.texts.ts";
import type { WindowName } from "./windows.ts";

type Subject = "price" | "dashboard" | "average" | "lowest" | "highest" | "level" | "rating" | "volatility" | "pattern";

/** Home Assistant sorts a device's page by name, and these come first or second there. */
const CURRENT_PRICE = translated("Current Price", {
  de: "Aktueller Strompreis",
  nb: "Aktuell strømpris",
  nl: "Actuele stroomprijs",
  sv: "Aktuellt elpris",
});

const WORDS = translated<Record<Subject, (window: WindowWords) => Words>>(
  {
    price: ({ name, phrase }) => [
      name,
      `Price for ${phrase}.`,
      "The total per kWh: energy, taxes and any fees you entered.",
      "Compare it with a fixed limit to switch a device.",
    ],
    dashboard: ({ phrase }) => [
      "Energy Dashboard Price",
      `Price for ${phrase} in the main currency unit.`,
      "The total per kWh, never in cents or øre, whatever the display unit.",
      "Choose it as the price entity in the Energy dashboard.",
    ],
    average: ({ name, phrase }) => [
      `${name} Average`,
      `Typical price for ${phrase}.`,
      "The median or the mean, as set in the options; both are attributes.",
      "Compare it with the current price to see whether this is a good time.",
    ],
    lowest: ({ name, phrase }) => [
      `${name} Lowest Price`,
      `Lowest price for ${phrase}.`,
      "The timestamp is the start of that quarter-hour, the first one if several tie.",
      "Use the timestamp to time a short, heavy load.",
    ],
    highest: ({ name, phrase }) => [
      `${name} Highest Price`,
      `Highest price for ${phrase}.`,
      "The timestamp is the start of that quarter-hour, the first one if several tie.",
      "Use the timestamp to keep heavy loads away from it.",
    ],
    level: ({ name, phrase }) => [
      `${name} Level`,
      `Price level for ${phrase}.`,
      "Five steps that compare the price with the average of the past three days.",
      "Use it for rules that should hold in every season.",
    ],
    rating: ({ name, phrase }) => [
      `${name} Rating`,
      `Price rating for ${phrase}.`,
      "Compares the price with the average of the 24 hours before it, by your thresholds.",
      "Run flexible loads while it is low, and pause them while it is high.",
    ],
    volatility: ({ name, phrase }) => [
      `${name} Volatility`,
      `Variation of the prices for ${phrase}.`,
      "Classed by the standard deviation as a share of the mean.",
      "While it is low, moving a load saves little.",
    ],
    pattern: ({ name, phrase }) => [
      `${name} Pattern`,
      `Shape of the price curve for ${phrase}.`,
      "Follows from the clear highs and lows of the smoothed curve.",
      "Choose a charging or heating strategy for the whole day by it.",
    ],
  },
  {
    de: {
      price: ({ name, phrase }) => [
        `Strompreis ${name}`,
        `Preis für ${phrase}.`,
        "Der Gesamtpreis je kWh: Energie, Steuern und selbst eingetragene Gebühren.",
        "Vergleiche ihn mit einer festen Grenze, um ein Gerät zu schalten.",
      ],
      dashboard: ({ phrase }) => [
        "Energie-Dashboard-Preis",
        `Preis für ${phrase} in der Hauptwährungseinheit.`,
        "Der Gesamtpreis je kWh, unabhängig von der Anzeige nie in Cent oder Öre.",
        "Wähle ihn im Energie-Dashboard als Preis-Entität.",
      ],
      average: ({ name, phrase }) => [
        `Mittel ${name}`,
        `Typischer Preis für ${phrase}.`,
        "Je nach Option Median oder Mittelwert; beide stehen in den Attributen.",
        "Der Vergleich mit dem aktuellen Preis zeigt, ob jetzt ein guter Zeitpunkt ist.",
      ],
      lowest: ({ name, phrase }) => [
        `Tiefstpreis ${name}`,
        `Niedrigster Preis für ${phrase}.`,
        "Der Zeitstempel ist der Beginn dieser Viertelstunde, bei Gleichstand der ersten.",
        "Lege eine kurze, große Last auf den Zeitstempel.",
      ],
      highest: ({ name, phrase }) => [
        `Höchstpreis ${name}`,
        `Höchster Preis für ${phrase}.`,
        "Der Zeitstempel ist der Beginn dieser Viertelstunde, bei Gleichstand der ersten.",
        "Halte große Lasten von diesem Zeitpunkt fern.",
      ],
      level: ({ name, phrase }) => [
        `Preisniveau ${name}`,
        `Preisniveau für ${phrase}.`,
        "Fünf Stufen, gemessen am Durchschnitt der letzten drei Tage.",
        "Eignet sich für Regeln, die zu jeder Jahreszeit gelten sollen.",
      ],
      rating: ({ name, phrase }) => [
        `Bewertung ${name}`,
        `Preisbewertung für ${phrase}.`,
        "Misst den Preis nach deinen Schwellen am Durchschnitt der 24 Stunden davor.",
        "Lass flexible Lasten bei niedriger Bewertung laufen und bei hoher pausieren.",
      ],
      volatility: ({ name, phrase }) => [
        `Schwankung ${name}`,
        `Schwankung der Preise für ${phrase}.`,
        "Eingestuft nach der Standardabweichung im Verhältnis zum Mittelwert.",
        "Ist sie gering, spart das Verschieben einer Last wenig.",
      ],
      pattern: ({ name, phrase }) => [
        `Preismuster ${name}`,
        `Form der Preiskurve für ${phrase}.`,
        "Ergibt sich aus den deutlichen Hochs und Tiefs der geglätteten Kurve.",
        "Wähle danach die Lade- oder Heizstrategie für den ganzen Tag.",
      ],
    },
    nb: {
      price: ({ name, phrase }) => [
        `Strømpris ${name}`,
        `Pris for ${phrase}.`,
        "Totalprisen per kWh: energi, avgifter og gebyrer du har lagt inn.",
        "Sammenlign den med en fast grense for å styre et apparat.",
      ],
      dashboard: ({ phrase }) => [
        "Energidashbord-pris",
        `Pris for ${phrase} i valutaens hovedenhet.`,
        "Totalprisen per kWh, aldri i øre eller cent, uansett visningsenhet.",
        "Velg den som prisentitet i energidashbordet.",
      ],
      average: ({ name, phrase }) => [
        `Snittpris ${name}`,
        `Typisk pris for ${phrase}.`,
        "Median eller gjennomsnitt, etter innstillingene; begge finnes som attributter.",
        "Sammenlign med prisen nå for å se om tidspunktet er godt.",
      ],
      lowest: ({ name, phrase }) => [
        `Lavest ${name}`,
        `Laveste pris for ${phrase}.`,
        "Tidsstempelet er starten på det kvarteret, det første hvis flere er like.",
        "Legg en kort, tung last til tidsstempelet.",
      ],
      highest: ({ name, phrase }) => [
        `Høyest ${name}`,
        `Høyeste pris for ${phrase}.`,
        "Tidsstempelet er starten på det kvarteret, det første hvis flere er like.",
        "Hold tunge laster unna dette tidspunktet.",
      ],
      level: ({ name, phrase }) => [
        `Prisnivå ${name}`,
        `Prisnivå for ${phrase}.`,
        "Fem trinn, målt mot snittet for de siste tre dagene.",
        "Passer for regler som skal gjelde hele året.",
      ],
      rating: ({ name, phrase }) => [
        `Vurdering ${name}`,
        `Prisvurdering for ${phrase}.`,
        "Måler prisen mot snittet for de 24 timene før, etter dine terskler.",
        "Kjør fleksible laster når den er lav, og sett dem på pause når den er høy.",
      ],
      volatility: ({ name, phrase }) => [
        `Variasjon ${name}`,
        `Variasjon i prisene for ${phrase}.`,
        "Inndelt etter standardavviket som andel av gjennomsnittet.",
        "Når den er lav, er det lite å spare på å flytte en last.",
      ],
      pattern: ({ name, phrase }) => [
        `Mønster ${name}`,
        `Formen på priskurven for ${phrase}.`,
        "Følger av de tydelige toppene og bunnene i den utjevnede kurven.",
        "Bruk det til å velge lade- eller varmestrategi for hele dagen.",
      ],
    },
    nl: {
      price: ({ name, phrase }) => [
        `Stroomprijs ${name}`,
        `Prijs voor ${phrase}.`,
        "De totaalprijs per kWh: energie, belastingen en zelf ingevoerde kosten.",
        "Vergelijk hem met een vaste grens om een apparaat te schakelen.",
      ],
      dashboard: ({ phrase }) => [
        "Energiedashboard-prijs",
        `Prijs voor ${phrase} in de hoofdeenheid van de munt.`,
        "De totaalprijs per kWh, nooit in centen of øre, ongeacht de weergave.",
        "Kies hem als prijsentiteit in het energiedashboard.",
      ],
      average: ({ name, phrase }) => [
        `Gemiddeld ${name}`,
        `Typische prijs voor ${phrase}.`,
        "De mediaan of het gemiddelde, volgens de opties; beide zijn attributen.",
        "Vergelijk met de huidige prijs om te zien of dit een goed moment is.",
      ],
      lowest: ({ name, phrase }) => [
        `Laagste prijs ${name}`,
        `Laagste prijs voor ${phrase}.`,
        "Het tijdstempel is het begin van dat kwartier, bij gelijke prijzen het eerste.",
        "Laat een grote verbruiker die kort draait op dat moment starten.",
      ],
      highest: ({ name, phrase }) => [
        `Hoogste prijs ${name}`,
        `Hoogste prijs voor ${phrase}.`,
        "Het tijdstempel is het begin van dat kwartier, bij gelijke prijzen het eerste.",
        "Vermijd grote verbruikers op dat moment.",
      ],
      level: ({ name, phrase }) => [
        `Prijsniveau ${name}`,
        `Prijsniveau voor ${phrase}.`,
        "Vijf stappen, afgezet tegen het gemiddelde van de afgelopen drie dagen.",
        "Geschikt voor regels die in elk seizoen moeten gelden.",
      ],
      rating: ({ name, phrase }) => [
        `Beoordeling ${name}`,
        `Prijsbeoordeling voor ${phrase}.`,
        "Zet de prijs volgens jouw drempels af tegen het gemiddelde van de 24 uur ervoor.",
        "Laat flexibele verbruikers draaien bij laag en pauzeer ze bij hoog.",
      ],
      volatility: ({ name, phrase }) => [
        `Schommeling ${name}`,
        `Schommeling van de prijzen voor ${phrase}.`,
        "Ingedeeld naar de standaardafwijking als deel van het gemiddelde.",
        "Is ze laag, dan levert het verschuiven van verbruik weinig op.",
      ],
      pattern: ({ name, phrase }) => [
        `Patroon ${name}`,
        `Vorm van de prijscurve voor ${phrase}.`,
        "Volgt uit de duidelijke pieken en dalen van de afgevlakte curve.",
        "Kies er de laad- of verwarmingsstrategie voor de hele dag mee.",
      ],
    },
    sv: {
      price: ({ name, phrase }) => [
        `Elpris ${name}`,
        `Pris för ${phrase}.`,
        "Totalpriset per kWh: energi, skatter och avgifter som du har angett.",
        "Jämför det med en fast gräns för att styra en apparat.",
      ],
      dashboard: ({ phrase }) => [
        "Energipanelens pris",
        `Pris för ${phrase} i valutans huvudenhet.`,
        "Totalpriset per kWh, aldrig i öre eller cent, oavsett visningsenhet.",
        "Välj det som prisentitet i energipanelen.",
      ],
      average: ({ name, phrase }) => [
        `Snittpris ${name}`,
        `Typiskt pris för ${phrase}.`,
        "Median eller medelvärde, enligt inställningarna; båda finns som attribut.",
        "Jämför med priset nu för att se om det är ett bra tillfälle.",
      ],
      lowest: ({ name, phrase }) => [
        `Lägst ${name}`,
        `Lägsta pris för ${phrase}.`,
        "Tidsstämpeln är början på den kvarten, den första om flera är lika.",
        "Lägg en kort, tung last vid tidsstämpeln.",
      ],
      highest: ({ name, phrase }) => [
        `Högst ${name}`,
        `Högsta pris för ${phrase}.`,
        "Tidsstämpeln är början på den kvarten, den första om flera är lika.",
        "Undvik tunga laster vid den tidpunkten.",
      ],
      level: ({ name, phrase }) => [
        `Prisnivå ${name}`,
        `Prisnivå för ${phrase}.`,
        "Fem steg, mätta mot snittet för de senaste tre dagarna.",
        "Passar för regler som ska gälla året runt.",
      ],
      rating: ({ name, phrase }) => [
        `Bedömning ${name}`,
        `Prisbedömning för ${phrase}.`,
        "Mäter priset mot snittet för de 24 timmarna före, enligt dina trösklar.",
        "Kör flexibla laster när priset är lågt och pausa dem när det är högt.",
      ],
      volatility: ({ name, phrase }) => [
        `Variation ${name}`,
        `Variation i priserna för ${phrase}.`,
        "Klassas efter standardavvikelsen som andel av medelvärdet.",
        "När den är låg sparar du inte mycket på att flytta en last.",
      ],
      pattern: ({ name, phrase }) => [
        `Mönster ${name}`,
        `Priskurvans form för ${phrase}.`,
        "Följer av de tydliga topparna och dalarna i den utjämnade kurvan.",
        "Välj ladd- eller värmestrategi för hela dagen utifrån det.",
      ],
    },
  },
);

/** The text of an entity that says one thing about the prices of a window, or of so many hours ahead. */
export const priceText = (subject: Subject, window: WindowName | number) =>
  entityText((language) => {
    const [name, ...sentences] = WORDS[language][subject](windowWords(window, language));
    return [subject === "price" && window === "current_interval" ? CURRENT_PRICE[language] : name, ...sentences];
  });
