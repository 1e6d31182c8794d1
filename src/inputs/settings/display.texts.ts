import type { display } from "./display.ts";
import type { OptionTexts } from "./option-texts.ts";

export const OPTION_TEXTS: OptionTexts<{ display: typeof display }> = {
  display: {
    name: { en: "Display", de: "Anzeige", nb: "Visning", nl: "Weergave", sv: "Visning" },
    description: {
      en: "Units, and what the entities show.",
      de: "Einheiten und was die Entitäten zeigen.",
      nb: "Enheter, og hva entitetene viser.",
      nl: "Eenheden, en wat de entiteiten tonen.",
      sv: "Enheter, och vad entiteterna visar.",
    },
    fields: {
      currency_display_mode: {
        name: { en: "Price unit", de: "Preiseinheit", nb: "Prisenhet", nl: "Prijseenheid", sv: "Prisenhet" },
        description: {
          en: "subunit shows cents or øre, base shows euros or kronor. auto is subunit for EUR, NOK and SEK. After a change, adjust the price limits in your automations.",
          de: "subunit zeigt Cent oder Öre, base zeigt Euro oder Kronen. auto heißt subunit bei EUR, NOK und SEK. Passe nach einer Änderung die Preisgrenzen deiner Automationen an.",
          nb: "subunit viser øre eller cent, base viser kroner eller euro. auto betyr subunit for EUR, NOK og SEK. Juster prisgrensene i automasjonene dine etter en endring.",
          nl: "subunit toont centen of øre, base toont euro's of kronen. auto is subunit bij EUR, NOK en SEK. Pas na een wijziging de prijsgrenzen in je automatiseringen aan.",
          sv: "subunit visar öre eller cent, base visar kronor eller euro. auto betyder subunit för EUR, NOK och SEK. Justera prisgränserna i dina automationer efter en ändring.",
        },
      },
      average_sensor_display: {
        name: { en: "Average", de: "Durchschnitt", nb: "Gjennomsnitt", nl: "Gemiddelde", sv: "Genomsnitt" },
        description: {
          en: "Whether average sensors show the median, which ignores spikes, or the mean. Both are among their attributes.",
          de: "Ob Durchschnittssensoren den Median (median) zeigen, der Ausreißer übergeht, oder den Mittelwert (mean). Beide stehen in den Attributen.",
          nb: "Om snittsensorene viser medianen (median), som ser bort fra topper, eller middelverdien (mean). Begge står i attributtene.",
          nl: "Of sensoren voor gemiddelden de mediaan (median) tonen, die uitschieters negeert, of het rekenkundig gemiddelde (mean). Beide staan in de attributen.",
          sv: "Om snittsensorerna visar medianen (median), som bortser från toppar, eller medelvärdet (mean). Båda finns bland attributen.",
        },
      },
      attributes: {
        name: { en: "Attributes", de: "Attribute", nb: "Attributter", nl: "Attributen", sv: "Attribut" },
        description: {
          en: "lean keeps Home Assistant's database small: it drops attributes that change every quarter-hour, fixes the icons, and steps long countdowns by the quarter-hour. full has everything.",
          de: "lean hält die Datenbank von Home Assistant klein: Attribute, die sich jede Viertelstunde ändern, entfallen, Symbole bleiben gleich, und lange Countdowns springen viertelstündlich. full hat alles.",
          nb: "lean holder databasen i Home Assistant liten: attributter som endres hvert kvarter utelates, ikonene er faste, og lange nedtellinger går i kvarter. full har alt.",
          nl: "lean houdt de database van Home Assistant klein: attributen die elk kwartier veranderen vervallen, pictogrammen staan vast en lange aftellers verspringen per kwartier. full heeft alles.",
          sv: "lean håller databasen i Home Assistant liten: attribut som ändras varje kvart utelämnas, ikonerna är fasta och långa nedräkningar går kvartsvis. full har allt.",
        },
      },
      extended_descriptions: {
        name: {
          en: "Extended descriptions",
          de: "Ausführliche Beschreibungen",
          nb: "Utvidede beskrivelser",
          nl: "Uitgebreide beschrijvingen",
          sv: "Utförliga beskrivningar",
        },
        description: {
          en: "Adds a longer explanation and tips to the attributes of each entity.",
          de: "Ergänzt die Attribute jeder Entität um eine längere Erklärung und Tipps.",
          nb: "Legger en lengre forklaring og tips i attributtene til hver entitet.",
          nl: "Voegt aan de attributen van elke entiteit een langere uitleg en tips toe.",
          sv: "Lägger till en längre förklaring och tips bland varje entitets attribut.",
        },
      },
      expose_home_details: {
        name: {
          en: "Publish home details",
          de: "Angaben zum Zuhause veröffentlichen",
          nb: "Publiser opplysninger om boligen",
          nl: "Woninggegevens publiceren",
          sv: "Publicera uppgifter om hemmet",
        },
        description: {
          en: "Adds entities for the meter's number, the grid company, the size of the home and more. Whoever can read your broker can read them.",
          de: "Legt Entitäten für Zählpunkt, Netzbetreiber, Wohnfläche und mehr an. Wer deinen Broker lesen darf, sieht auch sie.",
          nb: "Legger til entiteter for målepunkt-ID, nettselskap, boligstørrelse og mer. Alle som kan lese megleren din, kan lese dem.",
          nl: "Voegt entiteiten toe voor de EAN-code, de netbeheerder, de woonoppervlakte en meer. Wie je broker kan lezen, ziet ze ook.",
          sv: "Lägger till entiteter för anläggnings-id, nätbolag, boyta med mera. Den som kan läsa din broker kan läsa dem.",
        },
      },
      chart_data_config: {
        name: {
          en: "Chart data export",
          de: "Export der Diagrammdaten",
          nb: "Eksport av diagramdata",
          nl: "Export van grafiekgegevens",
          sv: "Export av diagramdata",
        },
        description: {
          en: "Parameters of get_chartdata for the sensor Chart Data Export, as YAML text such as {day: today, resolution: hourly}.",
          de: "Parameter von get_chartdata für den Export-Sensor, als YAML-Text wie {day: today, resolution: hourly}.",
          nb: "Parametere til get_chartdata for eksportsensoren, som YAML-tekst, for eksempel {day: today, resolution: hourly}.",
          nl: "Parameters van get_chartdata voor de exportsensor, als YAML-tekst zoals {day: today, resolution: hourly}.",
          sv: "Parametrar till get_chartdata för exportsensorn, som YAML-text, till exempel {day: today, resolution: hourly}.",
        },
      },
    },
  },
};
