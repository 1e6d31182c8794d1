import { translated } from "../../../base/language.ts";

const fact = (term: string, text: string) => [term, text] as const;

export const LEAN_WORDS = translated(
  {
    title: "A smaller database",
    saves: "With lean attributes, Home Assistant's database grows by about 1 MB a day instead of 6.",
    goes: fact(
      "What goes",
      "Attributes that change every quarter-hour, such as tax or difference, icon colours and changing icons. Countdowns of over an hour step by the quarter-hour. Check your own templates first.",
    ),
    stays: fact("What stays", "Every entity, and all that our dashboard, cards, scripts and blueprints need."),
    useLean: "Use lean attributes",
    useFull: "Use full attributes",
    isLean: (home: string) => `${home} has lean attributes.`,
    isFull: (home: string) => `${home} has full attributes.`,
  },
  {
    de: {
      title: "Eine kleinere Datenbank",
      saves: "Mit schlanken Attributen wächst die Datenbank von Home Assistant um etwa 1 statt 6 MB am Tag.",
      goes: fact(
        "Entfällt",
        "Attribute, die sich jede Viertelstunde ändern, etwa tax oder difference, Symbolfarben und wechselnde Symbole. Countdowns über einer Stunde springen viertelstündlich. Prüfe vorher deine eigenen Templates.",
      ),
      stays: fact(
        "Bleibt",
        "Jede Entität und alles, was unser Dashboard, unsere Karten, Skripte und Blueprints brauchen.",
      ),
      useLean: "Schlanke Attribute verwenden",
      useFull: "Alle Attribute verwenden",
      isLean: (home) => `${home} hat schlanke Attribute.`,
      isFull: (home) => `${home} hat alle Attribute.`,
    },
    nb: {
      title: "En mindre database",
      saves: "Med slanke attributter vokser databasen i Home Assistant med omtrent 1 MB om dagen i stedet for 6.",
      goes: fact(
        "Forsvinner",
        "Attributter som endres hvert kvarter, som tax og difference, ikonfarger og skiftende ikoner. Nedtellinger på over en time går i kvarter. Sjekk dine egne maler først.",
      ),
      stays: fact("Blir", "Alle entiteter, og alt som dashbordet, kortene, skriptene og blueprintene våre trenger."),
      useLean: "Bruk slanke attributter",
      useFull: "Bruk alle attributter",
      isLean: (home) => `${home} har slanke attributter.`,
      isFull: (home) => `${home} har alle attributter.`,
    },
    nl: {
      title: "Een kleinere database",
      saves: "Met slanke attributen groeit de database van Home Assistant met ongeveer 1 in plaats van 6 MB per dag.",
      goes: fact(
        "Vervalt",
        "Attributen die elk kwartier veranderen, zoals tax of difference, pictogramkleuren en wisselende pictogrammen. Aftellers van meer dan een uur verspringen per kwartier. Controleer eerst je eigen sjablonen.",
      ),
      stays: fact(
        "Blijft",
        "Elke entiteit, en alles wat ons dashboard en onze kaarten, scripts en blueprints nodig hebben.",
      ),
      useLean: "Slanke attributen gebruiken",
      useFull: "Alle attributen gebruiken",
      isLean: (home) => `${home} heeft slanke attributen.`,
      isFull: (home) => `${home} heeft alle attributen.`,
    },
    sv: {
      title: "En mindre databas",
      saves: "Med slimmade attribut växer databasen i Home Assistant med ungefär 1 MB om dagen i stället för 6.",
      goes: fact(
        "Försvinner",
        "Attribut som ändras varje kvart, som tax och difference, ikonfärger och växlande ikoner. Nedräkningar på över en timme går kvartsvis. Kontrollera dina egna mallar först.",
      ),
      stays: fact("Finns kvar", "Alla entiteter, och allt som vår panel och våra kort, skript och blueprints behöver."),
      useLean: "Använd slimmade attribut",
      useFull: "Använd alla attribut",
      isLean: (home) => `${home} har slimmade attribut.`,
      isFull: (home) => `${home} har alla attribut.`,
    },
  },
);
