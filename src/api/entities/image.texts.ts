import { translated } from "../../base/language.ts";
import { entityText, type Words } from "./entity-text.ts";

const WORDS = translated<Words>(
  [
    "Price Image",
    "A chart of the coming prices, with their levels, the periods and the schedules' runs.",
    "It is drawn anew each quarter-hour and when a plan changes.",
    "Show it with the built-in picture entity card.",
  ],
  {
    de: [
      "Preisbild",
      "Ein Diagramm der kommenden Preise mit Preisniveaus, Zeiträumen und den Läufen der Zeitpläne.",
      "Es wird jede Viertelstunde neu gezeichnet und wenn sich ein Plan ändert.",
      "Zeige es mit der eingebauten Karte Bild-Entität.",
    ],
    nb: [
      "Prisbilde",
      "Et diagram over kommende priser, med nivåer, perioder og tidsplanenes kjøringer.",
      "Det tegnes på nytt hvert kvarter og når en plan endres.",
      "Vis det med det innebygde kortet for bildeentitet.",
    ],
    nl: [
      "Prijsafbeelding",
      "Een grafiek van de komende prijzen, met niveaus, perioden en de looptijden van de schema's.",
      "Hij wordt elk kwartier opnieuw getekend, en als een plan verandert.",
      "Toon hem met de ingebouwde kaart Afbeelding-entiteit.",
    ],
    sv: [
      "Prisbild",
      "Ett diagram över kommande priser, med nivåer, perioder och schemanas körningar.",
      "Det ritas om varje kvart och när en plan ändras.",
      "Visa det med det inbyggda kortet Bildentitet.",
    ],
  },
);

export const IMAGE_TEXT = entityText((language) => WORDS[language]);
