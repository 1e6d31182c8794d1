import { translated } from "../../base/language.ts";
import { entityText, type Words } from "./entity-text.ts";

type Subject = "lifecycle" | "connection" | "tomorrow" | "problem";

const WORDS = translated<Record<Subject, Words>>(
  {
    lifecycle: [
      "Data Lifecycle Status",
      "What is happening to the price data.",
      "Shows whether prices are stored, being fetched or awaited, and when the next request is due.",
      "Look here first when prices seem to be missing.",
    ],
    connection: [
      "Tibber API Connection",
      "Whether prices can be had.",
      "Off when the token is rejected, or when requests fail and no stored price covers now.",
      "Fall back to fixed times while it is not on.",
    ],
    tomorrow: [
      "Tomorrow's Data Available",
      "On once all prices of the auction for tomorrow are known.",
      "They usually arrive between 13:00 and 14:00 Central European time. Portugal's last hour is auctioned a day later.",
      "Trigger your planning for the night on it.",
    ],
    problem: [
      "Problem",
      "On while something needs your attention.",
      "The attributes list each open problem by name and in words.",
      "Send the messages to your phone when it turns on.",
    ],
  },
  {
    de: {
      lifecycle: [
        "Datenstatus",
        "Was mit den Preisdaten gerade geschieht.",
        "Zeigt, ob Preise gespeichert sind, abgerufen oder erwartet werden, und wann die nächste Anfrage ansteht.",
        "Sieh zuerst hier nach, wenn Preise zu fehlen scheinen.",
      ],
      connection: [
        "Tibber-API-Verbindung",
        "Ob Preise zu bekommen sind.",
        "Aus, wenn das Token abgelehnt wird oder Anfragen scheitern und kein gespeicherter Preis für jetzt gilt.",
        "Weiche auf feste Zeiten aus, solange sie nicht an ist.",
      ],
      tomorrow: [
        "Preise für morgen verfügbar",
        "An, sobald alle Preise der Auktion für morgen bekannt sind.",
        "Sie kommen meist zwischen 13 und 14 Uhr mitteleuropäischer Zeit. Portugals letzte Stunde wird einen Tag später versteigert.",
        "Löse damit deine Planung für die Nacht aus.",
      ],
      problem: [
        "Problem",
        "An, solange etwas deine Aufmerksamkeit braucht.",
        "Die Attribute nennen jedes offene Problem mit Namen und Text.",
        "Schicke dir die Meldungen beim Einschalten aufs Handy.",
      ],
    },
    nb: {
      lifecycle: [
        "Datastatus",
        "Hva som skjer med prisdataene.",
        "Viser om prisene er lagret, hentes eller ventes, og når neste forespørsel sendes.",
        "Se her først når priser ser ut til å mangle.",
      ],
      connection: [
        "Tibber API-tilkobling",
        "Om priser er å få tak i.",
        "Av når nøkkelen avvises, eller når forespørsler feiler og ingen lagret pris gjelder nå.",
        "Bruk faste tider så lenge den ikke er på.",
      ],
      tomorrow: [
        "Morgendagens priser tilgjengelige",
        "På når alle priser fra auksjonen for i morgen er kjent.",
        "De kommer som regel mellom kl. 13 og 14 sentraleuropeisk tid. Portugals siste time auksjoneres en dag senere.",
        "La den utløse planleggingen for natten.",
      ],
      problem: [
        "Problem",
        "På når noe trenger din oppmerksomhet.",
        "Attributtene viser hvert åpne problem med navn og tekst.",
        "Send meldingene til mobilen når den slås på.",
      ],
    },
    nl: {
      lifecycle: [
        "Gegevensstatus",
        "Wat er met de prijsgegevens gebeurt.",
        "Toont of prijzen opgeslagen zijn, opgehaald of verwacht worden, en wanneer het volgende verzoek komt.",
        "Kijk eerst hier als er prijzen lijken te ontbreken.",
      ],
      connection: [
        "Tibber API-verbinding",
        "Of er prijzen te krijgen zijn.",
        "Uit als het token geweigerd wordt, of als verzoeken mislukken en er geen opgeslagen prijs voor nu is.",
        "Val terug op vaste tijden zolang ze niet aan is.",
      ],
      tomorrow: [
        "Prijzen van morgen beschikbaar",
        "Aan zodra alle prijzen van de veiling voor morgen bekend zijn.",
        "Ze komen meestal tussen 13:00 en 14:00 Midden-Europese tijd. Het laatste uur van Portugal wordt een dag later geveild.",
        "Start er je planning voor de nacht mee.",
      ],
      problem: [
        "Probleem",
        "Aan zolang iets je aandacht vraagt.",
        "De attributen noemen elk open probleem met naam en tekst.",
        "Stuur de berichten naar je telefoon zodra hij aangaat.",
      ],
    },
    sv: {
      lifecycle: [
        "Datastatus",
        "Vad som händer med prisdata.",
        "Visar om priserna är sparade, hämtas eller väntas, och när nästa förfrågan skickas.",
        "Titta här först när priser verkar saknas.",
      ],
      connection: [
        "Tibber API-anslutning",
        "Om det går att få priser.",
        "Av när nyckeln avvisas, eller när förfrågningar misslyckas och inget sparat pris gäller nu.",
        "Använd fasta tider så länge den inte är på.",
      ],
      tomorrow: [
        "Morgondagens priser tillgängliga",
        "På när alla priser från auktionen för i morgon är kända.",
        "De kommer oftast mellan kl. 13 och 14 centraleuropeisk tid. Portugals sista timme auktioneras en dag senare.",
        "Låt den utlösa planeringen för natten.",
      ],
      problem: [
        "Problem",
        "På när något behöver din uppmärksamhet.",
        "Attributen visar varje öppet problem med namn och text.",
        "Skicka meddelandena till mobilen när den slås på.",
      ],
    },
  },
);

export const diagnosticText = (subject: Subject) => entityText((language) => WORDS[language][subject]);
