import { translated } from "../../base/language.ts";
import type { BatteryNotice } from "../../inputs/settings/row-notices.ts";
import type { Wording } from "./wording.ts";

export const BATTERY_WORDING = translated<Wording<BatteryNotice>>(
  {
    battery_link_needed: () => [
      "The battery's level cannot be read",
      "The battery is not planned, as there is no link to Home Assistant. Set home_assistant.url and home_assistant.token.",
    ],
    battery_sensor_missing: ({ entity }) => [
      "The battery's sensor is not found",
      `The battery is not planned, as Home Assistant has no ${entity}. If it was renamed, change level_sensor.`,
    ],
    battery_level_unreadable: ({ entity, state }) => [
      "The battery's level is unknown",
      `The battery is not planned while ${entity} is "${state}". It needs a percentage from 0 to 100.`,
    ],
    battery_not_following: ({ entity, mode }) => [
      "The battery does not follow its plan",
      `${entity} has not moved after half an hour or more of ${mode}. Check the automation's action for that mode, that the sensor still reports, and that min_level and max_level are within the inverter's own limits.`,
    ],
    battery_forecast_missing: () => [
      "The solar forecast is missing",
      "The battery is not planned, as a plan that ignores the sun would lose money. Link a forecast to the solar panels in the Energy dashboard's settings, and check that it works. If this home has no panels, set solar_panels to absent.",
    ],
    battery_implausible: ({ option, value, capacity }) => [
      "The battery's figures do not go together",
      `The battery is not planned, as a ${option} of ${value} kW does not fit a capacity of ${capacity} kWh. Give both in kW and kWh, not in W or Wh.`,
    ],
    battery_export_unpaid: () => [
      "Export earns nothing",
      "allow_export is on, but the tariff has no feed-in price, so exporting counts as earning nothing. Set tariff.feed_in_factor or feed_in_offset.",
    ],
  },
  {
    de: {
      battery_link_needed: () => [
        "Ladestand nicht lesbar",
        "Der Speicher wird nicht geplant, da die Verbindung zu Home Assistant fehlt. Setze home_assistant.url und home_assistant.token.",
      ],
      battery_sensor_missing: ({ entity }) => [
        "Sensor des Speichers nicht gefunden",
        `Der Speicher wird nicht geplant, da Home Assistant ${entity} nicht kennt. Wurde er umbenannt, ändere level_sensor.`,
      ],
      battery_level_unreadable: ({ entity, state }) => [
        "Ladestand unbekannt",
        `Der Speicher wird nicht geplant, solange ${entity} „${state}“ ist. Nötig ist ein Prozentwert von 0 bis 100.`,
      ],
      battery_not_following: ({ entity, mode }) => [
        "Der Speicher folgt dem Plan nicht",
        `${entity} hat sich nach mindestens einer halben Stunde ${mode} nicht bewegt. Prüfe die Aktion der Automation für diesen Modus, ob der Sensor noch meldet und ob min_level und max_level innerhalb der Grenzen des Wechselrichters liegen.`,
      ],
      battery_forecast_missing: () => [
        "Solarprognose fehlt",
        "Der Speicher wird nicht geplant, da ein Plan ohne die Sonne Geld kosten würde. Verknüpfe in den Einstellungen des Energie-Dashboards eine Prognose mit der Solaranlage und prüfe, ob sie funktioniert. Hat dieses Zuhause keine Anlage, setze solar_panels auf absent.",
      ],
      battery_implausible: ({ option, value, capacity }) => [
        "Die Werte des Speichers passen nicht zusammen",
        `Der Speicher wird nicht geplant, da ${option} mit ${value} kW nicht zu einer Kapazität von ${capacity} kWh passt. Gib beides in kW und kWh an, nicht in W oder Wh.`,
      ],
      battery_export_unpaid: () => [
        "Einspeisen bringt nichts",
        "allow_export ist an, aber der Tarif hat keinen Einspeisepreis, also zählt Einspeisen als unvergütet. Setze tariff.feed_in_factor oder feed_in_offset.",
      ],
    },
    nb: {
      battery_link_needed: () => [
        "Får ikke lest batterinivået",
        "Batteriet planlegges ikke, fordi koblingen til Home Assistant mangler. Angi home_assistant.url og home_assistant.token.",
      ],
      battery_sensor_missing: ({ entity }) => [
        "Fant ikke batteriets sensor",
        `Batteriet planlegges ikke, fordi Home Assistant ikke har ${entity}. Har den fått nytt navn, må du endre level_sensor.`,
      ],
      battery_level_unreadable: ({ entity, state }) => [
        "Batterinivået er ukjent",
        `Batteriet planlegges ikke mens ${entity} er «${state}». Det trengs en prosent fra 0 til 100.`,
      ],
      battery_not_following: ({ entity, mode }) => [
        "Batteriet følger ikke planen",
        `${entity} har ikke endret seg etter minst en halvtime med ${mode}. Sjekk automasjonens handling for den modusen, at sensoren fortsatt melder, og at min_level og max_level ligger innenfor vekselretterens egne grenser.`,
      ],
      battery_forecast_missing: () => [
        "Solprognosen mangler",
        "Batteriet planlegges ikke, fordi en plan som ser bort fra sola ville tape penger. Koble en prognose til solcellene i innstillingene for energidashbordet, og sjekk at den virker. Har ikke denne boligen solceller, setter du solar_panels til absent.",
      ],
      battery_implausible: ({ option, value, capacity }) => [
        "Batteriets tall passer ikke sammen",
        `Batteriet planlegges ikke, fordi ${option} på ${value} kW ikke passer til en kapasitet på ${capacity} kWh. Oppgi begge i kW og kWh, ikke i W eller Wh.`,
      ],
      battery_export_unpaid: () => [
        "Salg gir ingenting",
        "allow_export er på, men tariffen har ingen salgspris, så salg regnes som ubetalt. Angi tariff.feed_in_factor eller feed_in_offset.",
      ],
    },
    nl: {
      battery_link_needed: () => [
        "Het batterijniveau is niet te lezen",
        "De batterij wordt niet gepland, omdat de koppeling met Home Assistant ontbreekt. Stel home_assistant.url en home_assistant.token in.",
      ],
      battery_sensor_missing: ({ entity }) => [
        "Sensor van de batterij niet gevonden",
        `De batterij wordt niet gepland, omdat Home Assistant ${entity} niet kent. Is hij hernoemd, pas dan level_sensor aan.`,
      ],
      battery_level_unreadable: ({ entity, state }) => [
        "Het batterijniveau is onbekend",
        `De batterij wordt niet gepland zolang ${entity} "${state}" is. Er is een percentage van 0 tot 100 nodig.`,
      ],
      battery_not_following: ({ entity, mode }) => [
        "De batterij volgt het plan niet",
        `${entity} is na minstens een half uur ${mode} niet veranderd. Controleer de actie van de automatisering voor die modus, of de sensor nog meldt, en of min_level en max_level binnen de grenzen van de omvormer liggen.`,
      ],
      battery_forecast_missing: () => [
        "De zonvoorspelling ontbreekt",
        "De batterij wordt niet gepland, omdat een plan zonder de zon geld zou kosten. Koppel in de instellingen van het energiedashboard een voorspelling aan de zonnepanelen, en controleer of die werkt. Heeft deze woning geen panelen, zet dan solar_panels op absent.",
      ],
      battery_implausible: ({ option, value, capacity }) => [
        "De waarden van de batterij passen niet bij elkaar",
        `De batterij wordt niet gepland, omdat een ${option} van ${value} kW niet past bij een capaciteit van ${capacity} kWh. Geef beide op in kW en kWh, niet in W of Wh.`,
      ],
      battery_export_unpaid: () => [
        "Terugleveren levert niets op",
        "allow_export staat aan, maar het tarief heeft geen terugleverprijs, dus terugleveren telt als onbetaald. Stel tariff.feed_in_factor of feed_in_offset in.",
      ],
    },
    sv: {
      battery_link_needed: () => [
        "Batterinivån går inte att läsa",
        "Batteriet planeras inte, eftersom länken till Home Assistant saknas. Ange home_assistant.url och home_assistant.token.",
      ],
      battery_sensor_missing: ({ entity }) => [
        "Batteriets sensor hittas inte",
        `Batteriet planeras inte, eftersom Home Assistant inte har ${entity}. Ändra level_sensor om den har bytt namn.`,
      ],
      battery_level_unreadable: ({ entity, state }) => [
        "Batterinivån är okänd",
        `Batteriet planeras inte medan ${entity} är ”${state}”. Det behövs en procent från 0 till 100.`,
      ],
      battery_not_following: ({ entity, mode }) => [
        "Batteriet följer inte planen",
        `${entity} har inte ändrats efter minst en halvtimme med ${mode}. Kontrollera automationens åtgärd för det läget, att sensorn fortfarande rapporterar och att min_level och max_level ligger inom växelriktarens egna gränser.`,
      ],
      battery_forecast_missing: () => [
        "Solprognosen saknas",
        "Batteriet planeras inte, eftersom en plan som bortser från solen skulle kosta pengar. Koppla en prognos till solcellerna i energipanelens inställningar och kontrollera att den fungerar. Sätt solar_panels till absent om det här hemmet inte har solceller.",
      ],
      battery_implausible: ({ option, value, capacity }) => [
        "Batteriets värden går inte ihop",
        `Batteriet planeras inte, eftersom ${option} på ${value} kW inte passar en kapacitet på ${capacity} kWh. Ange båda i kW och kWh, inte i W eller Wh.`,
      ],
      battery_export_unpaid: () => [
        "Försäljning ger ingenting",
        "allow_export är på, men tariffen har inget säljpris, så försäljning räknas som obetald. Ange tariff.feed_in_factor eller feed_in_offset.",
      ],
    },
  },
);
