import type { batteryRows } from "./batteries.ts";
import type { OptionTexts } from "./option-texts.ts";
import { ROW_HOME } from "./settings.texts.ts";

export const OPTION_TEXTS: OptionTexts<{ batteries: typeof batteryRows }> = {
  batteries: {
    name: { en: "Home battery", de: "Hausspeicher", nb: "Hjemmebatteri", nl: "Thuisbatterij", sv: "Hembatteri" },
    description: {
      en: "Plans when a battery charges, holds and discharges. The first three fields are enough.",
      de: "Plant, wann ein Speicher lädt, hält und entlädt. Die ersten drei Felder genügen.",
      nb: "Planlegger når et batteri lader, sparer og lader ut. De tre første feltene er nok.",
      nl: "Plant wanneer een batterij laadt, vasthoudt en ontlaadt. De eerste drie velden volstaan.",
      sv: "Planerar när ett batteri laddar, sparar och laddar ur. De tre första fälten räcker.",
    },
    fields: {
      level_sensor: {
        name: { en: "Level sensor", de: "Ladestandssensor", nb: "Nivåsensor", nl: "Niveausensor", sv: "Nivåsensor" },
        description: {
          en: "The entity with the battery's level in percent, such as sensor.battery_level.",
          de: "Die Entität mit dem Ladestand in Prozent, etwa sensor.speicher_ladestand.",
          nb: "Entiteten med batterinivået i prosent, for eksempel sensor.batteriniva.",
          nl: "De entiteit met het niveau in procent, zoals sensor.batterij_niveau.",
          sv: "Entiteten med batteriets nivå i procent, till exempel sensor.batteriniva.",
        },
      },
      capacity_kwh: {
        name: {
          en: "Capacity (kWh)",
          de: "Kapazität (kWh)",
          nb: "Kapasitet (kWh)",
          nl: "Capaciteit (kWh)",
          sv: "Kapacitet (kWh)",
        },
        description: {
          en: "The battery's size, from 0 to 100 %.",
          de: "Die Größe des Speichers, von 0 bis 100 %.",
          nb: "Batteriets størrelse, fra 0 til 100 %.",
          nl: "De grootte van de batterij, van 0 tot 100 %.",
          sv: "Batteriets storlek, från 0 till 100 %.",
        },
      },
      charge_kw: {
        name: {
          en: "Charging power (kW)",
          de: "Ladeleistung (kW)",
          nb: "Ladeeffekt (kW)",
          nl: "Laadvermogen (kW)",
          sv: "Laddeffekt (kW)",
        },
        description: {
          en: "The most that it takes from the grid.",
          de: "Das Höchste, was er aus dem Netz aufnimmt.",
          nb: "Det meste det tar fra nettet.",
          nl: "Het hoogste dat ze uit het net opneemt.",
          sv: "Det mesta som det tar från nätet.",
        },
      },
      discharge_kw: {
        name: {
          en: "Discharging power (kW)",
          de: "Entladeleistung (kW)",
          nb: "Utladingseffekt (kW)",
          nl: "Ontlaadvermogen (kW)",
          sv: "Urladdningseffekt (kW)",
        },
        description: {
          en: "The most that it gives out. Empty means the same as the charging power.",
          de: "Das Höchste, was er abgibt. Leer gilt die Ladeleistung.",
          nb: "Det meste det gir fra seg. Tomt betyr det samme som ladeeffekten.",
          nl: "Het hoogste dat ze afgeeft. Leeg is gelijk aan het laadvermogen.",
          sv: "Det mesta som det lämnar. Tomt betyder samma som laddeffekten.",
        },
      },
      min_level: {
        name: {
          en: "Lowest level (%)",
          de: "Niedrigster Ladestand (%)",
          nb: "Laveste nivå (%)",
          nl: "Laagste niveau (%)",
          sv: "Lägsta nivå (%)",
        },
        description: {
          en: "Where the inverter stops discharging. Empty means 10.",
          de: "Wo der Wechselrichter das Entladen beendet. Leer gilt 10.",
          nb: "Der vekselretteren slutter å lade ut. Tomt betyr 10.",
          nl: "Waar de omvormer stopt met ontladen. Leeg is 10.",
          sv: "Där växelriktaren slutar ladda ur. Tomt betyder 10.",
        },
      },
      max_level: {
        name: {
          en: "Highest level (%)",
          de: "Höchster Ladestand (%)",
          nb: "Høyeste nivå (%)",
          nl: "Hoogste niveau (%)",
          sv: "Högsta nivå (%)",
        },
        description: {
          en: "Where the inverter stops charging. Empty means 100.",
          de: "Wo der Wechselrichter das Laden beendet. Leer gilt 100.",
          nb: "Der vekselretteren slutter å lade. Tomt betyr 100.",
          nl: "Waar de omvormer stopt met laden. Leeg is 100.",
          sv: "Där växelriktaren slutar ladda. Tomt betyder 100.",
        },
      },
      efficiency: {
        name: {
          en: "Efficiency (%)",
          de: "Wirkungsgrad (%)",
          nb: "Virkningsgrad (%)",
          nl: "Rendement (%)",
          sv: "Verkningsgrad (%)",
        },
        description: {
          en: "How much of the energy comes back out. Empty means 90.",
          de: "Wie viel der Energie wieder herauskommt. Leer gilt 90.",
          nb: "Hvor mye av energien som kommer ut igjen. Tomt betyr 90.",
          nl: "Hoeveel van de energie er weer uit komt. Leeg is 90.",
          sv: "Hur mycket av energin som kommer ut igen. Tomt betyder 90.",
        },
      },
      wear_cost: {
        name: {
          en: "Wear cost",
          de: "Verschleißkosten",
          nb: "Slitasjekostnad",
          nl: "Slijtagekosten",
          sv: "Slitagekostnad",
        },
        description: {
          en: "Per kWh discharged, in euros or kronor, not cents. Empty means 0.02 euros or 0.20 kronor.",
          de: "Je entladener kWh, in Euro oder Kronen, nicht Cent. Leer gilt 0,02 Euro oder 0,20 Kronen.",
          nb: "Per utladet kWh, i kroner eller euro, ikke øre. Tomt betyr 0,20 kroner eller 0,02 euro.",
          nl: "Per ontladen kWh, in euro's of kronen, niet in centen. Leeg is 0,02 euro of 0,20 kronen.",
          sv: "Per urladdad kWh, i kronor eller euro, inte öre. Tomt betyder 0,20 kronor eller 0,02 euro.",
        },
      },
      load_kw: {
        name: {
          en: "Mean load (kW)",
          de: "Mittlere Last (kW)",
          nb: "Snittforbruk (kW)",
          nl: "Gemiddeld verbruik (kW)",
          sv: "Medelförbrukning (kW)",
        },
        description: {
          en: "The house's kWh in a year, divided by 8760. Empty means Tibber's estimate, else 0.45.",
          de: "Die kWh des Hauses im Jahr, geteilt durch 8760. Leer gilt Tibbers Schätzung, sonst 0,45.",
          nb: "Husets kWh i året, delt på 8760. Tomt betyr Tibbers anslag, ellers 0,45.",
          nl: "De kWh van het huis per jaar, gedeeld door 8760. Leeg is de schatting van Tibber, anders 0,45.",
          sv: "Husets kWh per år, delat med 8760. Tomt betyder Tibbers uppskattning, annars 0,45.",
        },
      },
      allow_export: {
        name: {
          en: "Allow export",
          de: "Einspeisen erlauben",
          nb: "Tillat salg",
          nl: "Terugleveren toestaan",
          sv: "Tillåt försäljning",
        },
        description: {
          en: "Lets the plan empty the battery into the grid. It needs a feed-in price in your tariff.",
          de: "Der Plan darf den Speicher ins Netz entladen. Dazu gehört ein Einspeisepreis im Tarif.",
          nb: "Lar planen tømme batteriet ut på nettet. Krever en salgspris i tariffen.",
          nl: "Het plan mag de batterij aan het net ontladen. Daarvoor is een terugleverprijs in je tarief nodig.",
          sv: "Låter planen tömma batteriet ut på nätet. Kräver ett säljpris i tariffen.",
        },
      },
      modes: {
        name: { en: "Modes", de: "Modi", nb: "Moduser", nl: "Modi", sv: "Lägen" },
        description: {
          en: "Those that your inverter has, of hold, charge, delay_charge and export. Empty means all.",
          de: "Die dein Wechselrichter hat, aus hold, charge, delay_charge und export. Leer gilt alle.",
          nb: "De som vekselretteren har, av hold, charge, delay_charge og export. Tomt betyr alle.",
          nl: "Die je omvormer heeft, uit hold, charge, delay_charge en export. Leeg is alle.",
          sv: "De som växelriktaren har, av hold, charge, delay_charge och export. Tomt betyder alla.",
        },
      },
      solar_panels: {
        name: { en: "Solar panels", de: "Solaranlage", nb: "Solceller", nl: "Zonnepanelen", sv: "Solceller" },
        description: {
          en: "With auto, the home has them if the Energy dashboard lists any or Tibber knows of production.",
          de: "Bei auto hat das Zuhause eine, wenn das Energie-Dashboard eine führt oder Tibber von Erzeugung weiß.",
          nb: "Med auto har boligen det hvis energidashbordet viser noen eller Tibber kjenner til produksjon.",
          nl: "Bij auto heeft de woning ze als het energiedashboard ze noemt of Tibber van opwek weet.",
          sv: "Med auto har hemmet det om energipanelen visar några eller Tibber känner till produktion.",
        },
      },
      home: ROW_HOME,
    },
  },
};
