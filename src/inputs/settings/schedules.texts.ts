import type { OptionTexts } from "./option-texts.ts";
import { DEVICE_FIELDS } from "./schedule-devices.texts.ts";
import type { scheduleRows, scheduling } from "./schedules.ts";
import { ROW_HOME } from "./settings.texts.ts";

export const OPTION_TEXTS: OptionTexts<{ schedules: typeof scheduleRows; scheduling: typeof scheduling }> = {
  scheduling: {
    name: {
      en: "Shared limit",
      de: "Gemeinsame Grenze",
      nb: "Felles grense",
      nl: "Gedeelde grens",
      sv: "Gemensam gräns",
    },
    description: {
      en: "Keeps schedules that share a fuse from all running at once.",
      de: "Verhindert, dass Zeitpläne an einer Sicherung alle zugleich laufen.",
      nb: "Hindrer at tidsplaner på samme sikring går samtidig.",
      nl: "Voorkomt dat schema's op één zekering allemaal tegelijk draaien.",
      sv: "Hindrar scheman på samma säkring från att köras samtidigt.",
    },
    fields: {
      max_power_kw: {
        name: {
          en: "Highest power",
          de: "Höchste Leistung",
          nb: "Høyeste effekt",
          nl: "Hoogste vermogen",
          sv: "Högsta effekt",
        },
        description: {
          en: "In kW, for all schedules that have a power together. Leave room for the rest of the house.",
          de: "In kW, für alle Zeitpläne mit Leistung zusammen. Lass Platz für den Rest des Hauses.",
          nb: "I kW, for alle tidsplaner med effekt til sammen. La det være rom for resten av huset.",
          nl: "In kW, voor alle schema's met een vermogen samen. Laat ruimte voor de rest van het huis.",
          sv: "I kW, för alla scheman med effekt tillsammans. Lämna utrymme för resten av huset.",
        },
      },
    },
  },
  schedules: {
    name: { en: "Schedules", de: "Zeitpläne", nb: "Tidsplaner", nl: "Schema's", sv: "Scheman" },
    description: {
      en: "Each row, such as 180 minutes between 22:00 and 07:00, gives a binary sensor that is on at the cheapest times.",
      de: "Jede Zeile, etwa 180 Minuten zwischen 22:00 und 07:00, ergibt einen Binärsensor, der zu den günstigsten Zeiten an ist.",
      nb: "Hver rad, for eksempel 180 minutter mellom 22:00 og 07:00, gir en binærsensor som er på når strømmen er billigst.",
      nl: "Elke regel, zoals 180 minuten tussen 22:00 en 07:00, geeft een binaire sensor die op de goedkoopste momenten aan staat.",
      sv: "Varje rad, till exempel 180 minuter mellan 22:00 och 07:00, ger en binär sensor som är på när elen är billigast.",
    },
    fields: {
      name: {
        name: { en: "Name", de: "Name", nb: "Navn", nl: "Naam", sv: "Namn" },
        description: {
          en: "Names the binary sensor that is on at the cheapest times, such as Boiler.",
          de: "Benennt den Binärsensor, der zu den günstigsten Zeiten an ist, etwa Boiler.",
          nb: "Gir navn til binærsensoren som er på når strømmen er billigst, for eksempel Bereder.",
          nl: "De naam van de binaire sensor die op de goedkoopste momenten aan staat, zoals Boiler.",
          sv: "Namnet på den binära sensor som är på när elen är billigast, till exempel Beredare.",
        },
      },
      minutes: {
        name: { en: "Running time", de: "Laufzeit", nb: "Driftstid", nl: "Looptijd", sv: "Drifttid" },
        description: {
          en: "Minutes in each window, rounded up to quarter-hours.",
          de: "Minuten je Zeitfenster, auf Viertelstunden aufgerundet.",
          nb: "Minutter i hvert tidsvindu, rundet opp til hele kvarter.",
          nl: "Minuten per tijdvenster, naar boven afgerond op kwartieren.",
          sv: "Minuter i varje tidsfönster, avrundat uppåt till hela kvartar.",
        },
      },
      from: {
        name: { en: "From", de: "Von", nb: "Fra", nl: "Van", sv: "Från" },
        description: {
          en: "When the window opens, on a quarter-hour, such as 22:00.",
          de: "Beginn des Zeitfensters, zur Viertelstunde, etwa 22:00.",
          nb: "Når tidsvinduet åpner, på et helt kvarter, for eksempel 22:00.",
          nl: "Wanneer het tijdvenster opent, op een heel kwartier, zoals 22:00.",
          sv: "När tidsfönstret öppnar, på en hel kvart, till exempel 22:00.",
        },
      },
      to: {
        name: { en: "To", de: "Bis", nb: "Til", nl: "Tot", sv: "Till" },
        description: {
          en: "When the window closes, such as 07:00. A time at or before the start is on the next day.",
          de: "Ende des Zeitfensters, etwa 07:00. Liegt es nicht nach dem Beginn, gilt der nächste Tag.",
          nb: "Når tidsvinduet lukker, for eksempel 07:00. Er det ikke etter starten, gjelder neste dag.",
          nl: "Wanneer het tijdvenster sluit, zoals 07:00. Ligt dat niet na het begin, dan geldt de volgende dag.",
          sv: "När tidsfönstret stänger, till exempel 07:00. Ligger det inte efter starten gäller nästa dag.",
        },
      },
      days: {
        name: { en: "Days", de: "Tage", nb: "Dager", nl: "Dagen", sv: "Dagar" },
        description: {
          en: "The days on which the window opens, in English, such as mon-fri, workdays or sat,sun,holidays. Empty means every day.",
          de: "Die Tage, an denen das Zeitfenster beginnt, auf Englisch, etwa mon-fri, workdays oder sat,sun,holidays. Leer heißt täglich.",
          nb: "Dagene tidsvinduet åpner, på engelsk, for eksempel mon-fri, workdays eller sat,sun,holidays. Tomt betyr hver dag.",
          nl: "De dagen waarop het tijdvenster opent, in het Engels, zoals mon-fri, workdays of sat,sun,holidays. Leeg is elke dag.",
          sv: "Dagarna då tidsfönstret öppnar, på engelska, till exempel mon-fri, workdays eller sat,sun,holidays. Tomt betyder varje dag.",
        },
      },
      mode: {
        name: { en: "Mode", de: "Modus", nb: "Modus", nl: "Modus", sv: "Läge" },
        description: {
          en: "block runs in one piece and is the default. split may pause.",
          de: "block läuft am Stück und ist der Standard. split darf pausieren.",
          nb: "block går i ett strekk og er standard. split kan ta pauser.",
          nl: "block loopt aan één stuk en is de standaard. split mag pauzeren.",
          sv: "block kör i ett sträck och är standard. split får pausa.",
        },
      },
      min_run_minutes: {
        name: {
          en: "Shortest run",
          de: "Kürzester Lauf",
          nb: "Korteste økt",
          nl: "Kortste inschakeling",
          sv: "Kortaste körning",
        },
        description: {
          en: "In minutes, for devices that should not be switched often.",
          de: "In Minuten, für Geräte, die nicht oft geschaltet werden sollen.",
          nb: "I minutter, for apparater som ikke bør slås av og på ofte.",
          nl: "In minuten, voor apparaten die niet vaak mogen schakelen.",
          sv: "I minuter, för apparater som inte bör slås av och på ofta.",
        },
      },
      max_gap_minutes: {
        name: {
          en: "Longest pause",
          de: "Längste Pause",
          nb: "Lengste pause",
          nl: "Langste pauze",
          sv: "Längsta paus",
        },
        description: {
          en: "In minutes, also before the first run and after the last.",
          de: "In Minuten, auch vor dem ersten und nach dem letzten Lauf.",
          nb: "I minutter, også før første økt og etter den siste.",
          nl: "In minuten, ook voor de eerste inschakeling en na de laatste.",
          sv: "I minuter, även före den första körningen och efter den sista.",
        },
      },
      max_price: {
        name: { en: "Highest price", de: "Höchstpreis", nb: "Høyeste pris", nl: "Hoogste prijs", sv: "Högsta pris" },
        description: {
          en: "Never run above this price per kWh, in euros or kronor. The run may then fall short.",
          de: "Läuft nie über diesem Preis je kWh, in Euro oder Kronen. Die Laufzeit kann dann kürzer ausfallen.",
          nb: "Går aldri over denne prisen per kWh, i kroner eller euro. Driftstiden kan da bli for kort.",
          nl: "Loopt nooit boven deze prijs per kWh, in euro's of kronen. De looptijd kan dan korter uitvallen.",
          sv: "Kör aldrig över det här priset per kWh, i kronor eller euro. Drifttiden kan då bli för kort.",
        },
      },
      min_price: {
        name: {
          en: "Lowest price",
          de: "Niedrigster Preis",
          nb: "Laveste pris",
          nl: "Laagste prijs",
          sv: "Lägsta pris",
        },
        description: {
          en: "Never run below this price per kWh, in euros or kronor.",
          de: "Nie unter diesem Preis je kWh laufen, in Euro oder Kronen.",
          nb: "Kjør aldri under denne prisen per kWh, i kroner eller euro.",
          nl: "Nooit draaien onder deze prijs per kWh, in euro's of kronen.",
          sv: "Kör aldrig under detta pris per kWh, i kronor eller euro.",
        },
      },
      most_expensive: {
        name: {
          en: "Choose the dearest times",
          de: "Teuerste Zeiten wählen",
          nb: "Velg de dyreste tidene",
          nl: "Duurste momenten kiezen",
          sv: "Välj de dyraste tiderna",
        },
        description: {
          en: "For emptying a battery, for example.",
          de: "Zum Beispiel zum Entladen eines Speichers.",
          nb: "For eksempel for å tømme et batteri.",
          nl: "Bijvoorbeeld om een batterij te ontladen.",
          sv: "Till exempel för att tömma ett batteri.",
        },
      },
      ...DEVICE_FIELDS,
      home: ROW_HOME,
    },
  },
};
