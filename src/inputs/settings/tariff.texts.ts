import type { OptionTexts } from "./option-texts.ts";
import { ROW_HOME } from "./settings.texts.ts";
import type { feeRow, tariff } from "./tariff.ts";

export const OPTION_TEXTS: OptionTexts<{ tariff: typeof tariff; fees: typeof feeRow }> = {
  tariff: {
    name: { en: "Own tariff", de: "Eigener Tarif", nb: "Egen tariff", nl: "Eigen tarief", sv: "Egen tariff" },
    description: {
      en: "Hourly billing, a subsidy and the feed-in price.",
      de: "Stündliche Abrechnung, Zuschuss und Einspeisepreis.",
      nb: "Timeavregning, strømstøtte og pris for innmating.",
      nl: "Afrekening per uur, subsidie en de terugleverprijs.",
      sv: "Timdebitering, elstöd och pris för såld el.",
    },
    fields: {
      hourly_prices: {
        name: { en: "Hourly prices", de: "Stundenpreise", nb: "Timepriser", nl: "Uurprijzen", sv: "Timpriser" },
        description: {
          en: "Gives each quarter-hour the mean price of its hour, for contracts that bill by the hour.",
          de: "Gibt jeder Viertelstunde den mittleren Preis ihrer Stunde, für Verträge mit stündlicher Abrechnung.",
          nb: "Gir hvert kvarter snittprisen for timen, for avtaler som avregnes per time.",
          nl: "Geeft elk kwartier de gemiddelde prijs van zijn uur, voor contracten die per uur afrekenen.",
          sv: "Ger varje kvart timmens snittpris, för avtal som debiteras per timme.",
        },
      },
      holidays: {
        name: { en: "Holidays", de: "Feiertage", nb: "Helligdager", nl: "Feestdagen", sv: "Helgdagar" },
        description: {
          en: "For workdays and holidays in fees and schedules. Countries, month-day, dates or days from Easter, such as NO, 12-24, easter-3. Empty means the public holidays of the home's country.",
          de: "Für workdays und holidays in Entgelten und Zeitplänen. Länder, Monat-Tag, Daten oder Tage ab Ostern, etwa DE, 12-24, easter+60. Leer heißt die landesweiten Feiertage am Ort des Zuhauses.",
          nb: "For workdays og holidays i avgifter og tidsplaner. Land, måned-dag, datoer eller dager fra påskedag, for eksempel NO, 12-24, easter-4. Tomt betyr helligdagene i landet der hjemmet ligger.",
          nl: "Voor workdays en holidays in toeslagen en schema's. Landen, maand-dag, datums of dagen vanaf Pasen, zoals NL, 05-05, easter-2. Leeg zijn de feestdagen van het land van de woning.",
          sv: "För workdays och holidays i avgifter och scheman. Länder, månad-dag, datum eller dagar från påskdagen, till exempel SE, 12-24, easter-3. Tomt betyder helgdagarna i hemmets land.",
        },
      },
      subsidy_threshold: {
        name: {
          en: "Subsidy threshold",
          de: "Schwelle des Zuschusses",
          nb: "Terskel for strømstøtte",
          nl: "Subsidiedrempel",
          sv: "Tröskel för elstöd",
        },
        description: {
          en: "The spot price per kWh, in euros or kronor without VAT, above which a subsidy such as Norway's pays. It needs a share too.",
          de: "Der Börsenpreis je kWh, in Euro oder Kronen ohne Mehrwertsteuer, ab dem ein Zuschuss wie der norwegische greift. Dazu gehört ein Anteil.",
          nb: "Spotprisen per kWh, i kroner eller euro uten mva., der strømstøtten slår inn. Krever også en andel.",
          nl: "De beursprijs per kWh, in euro's of kronen zonder btw, waarboven een subsidie zoals de Noorse uitkeert. Er hoort een aandeel bij.",
          sv: "Det spotpris per kWh, i kronor eller euro utan moms, över vilket ett stöd som det norska betalas ut. Kräver också en andel.",
        },
      },
      subsidy_share: {
        name: {
          en: "Subsidy share",
          de: "Anteil des Zuschusses",
          nb: "Andel strømstøtte",
          nl: "Subsidieaandeel",
          sv: "Andel elstöd",
        },
        description: {
          en: "The part of the price above the threshold that is paid back, such as 0.9.",
          de: "Der Teil des Preises über der Schwelle, der erstattet wird, etwa 0,9.",
          nb: "Den delen av prisen over terskelen som dekkes, for eksempel 0,9.",
          nl: "Het deel van de prijs boven de drempel dat wordt vergoed, zoals 0,9.",
          sv: "Den del av priset över tröskeln som ersätts, till exempel 0,9.",
        },
      },
      subsidy_vat: {
        name: {
          en: "VAT on the subsidy",
          de: "Mehrwertsteuer auf den Zuschuss",
          nb: "Mva. på strømstøtten",
          nl: "Btw over de subsidie",
          sv: "Moms på elstödet",
        },
        description: {
          en: "In percent, paid back on top.",
          de: "In Prozent, wird zusätzlich erstattet.",
          nb: "I prosent, dekkes i tillegg.",
          nl: "In procent, wordt erbovenop vergoed.",
          sv: "I procent, ersätts därutöver.",
        },
      },
      feed_in_factor: {
        name: {
          en: "Feed-in factor",
          de: "Einspeisefaktor",
          nb: "Faktor for innmating",
          nl: "Terugleverfactor",
          sv: "Faktor för såld el",
        },
        description: {
          en: "Creates a sensor for the feed-in price, which is spot price × factor + offset. Empty counts as 1.",
          de: "Legt einen Sensor für den Einspeisepreis an, also Börsenpreis × Faktor + Aufschlag. Leer zählt als 1.",
          nb: "Lager en sensor for innmatingsprisen, som er spotpris × faktor + påslag. Tomt teller som 1.",
          nl: "Maakt een sensor voor de terugleverprijs, dus beursprijs × factor + opslag. Leeg telt als 1.",
          sv: "Skapar en sensor för priset på såld el, som är spotpris × faktor + påslag. Tomt räknas som 1.",
        },
      },
      feed_in_offset: {
        name: {
          en: "Feed-in offset",
          de: "Einspeiseaufschlag",
          nb: "Påslag for innmating",
          nl: "Terugleveropslag",
          sv: "Påslag för såld el",
        },
        description: {
          en: "Per kWh in euros or kronor. It creates the sensor too. For a fixed rate, set the factor to 0.",
          de: "Je kWh in Euro oder Kronen. Legt den Sensor ebenfalls an. Setze für eine feste Vergütung den Faktor auf 0.",
          nb: "Per kWh i kroner eller euro. Lager også sensoren. Sett faktoren til 0 for fast pris.",
          nl: "Per kWh in euro's of kronen. Maakt de sensor ook. Zet voor een vaste vergoeding de factor op 0.",
          sv: "Per kWh i kronor eller euro. Skapar också sensorn. Sätt faktorn till 0 för en fast ersättning.",
        },
      },
    },
  },
  fees: {
    name: { en: "Fees", de: "Entgelte", nb: "Nettleie og avgifter", nl: "Toeslagen", sv: "Avgifter" },
    description: {
      en: "What you pay per kWh beyond Tibber's price, such as a grid fee. Every row that applies is added to the price.",
      de: "Was du je kWh über Tibbers Preis hinaus zahlst, etwa ein Netzentgelt. Jede zutreffende Zeile wird zum Preis addiert.",
      nb: "Det du betaler per kWh utover Tibbers pris, for eksempel nettleie. Hver rad som gjelder, legges til prisen.",
      nl: "Wat je per kWh boven op de prijs van Tibber betaalt, zoals netkosten. Elke regel die geldt, wordt bij de prijs opgeteld.",
      sv: "Det du betalar per kWh utöver Tibbers pris, till exempel nätavgift. Varje rad som gäller läggs till priset.",
    },
    fields: {
      name: {
        name: { en: "Name", de: "Name", nb: "Navn", nl: "Naam", sv: "Namn" },
        description: {
          en: "Such as Grid fee. Every row that applies is added to Tibber's price.",
          de: "Etwa Netzentgelt. Jede zutreffende Zeile wird zu Tibbers Preis addiert.",
          nb: "For eksempel Nettleie. Hver rad som gjelder, legges til Tibbers pris.",
          nl: "Zoals Netkosten. Elke regel die geldt, komt boven op de prijs van Tibber.",
          sv: "Till exempel Nätavgift. Varje rad som gäller läggs till Tibbers pris.",
        },
      },
      amount: {
        name: { en: "Amount", de: "Betrag", nb: "Beløp", nl: "Bedrag", sv: "Belopp" },
        description: {
          en: "Per kWh in euros or kronor with VAT, so 8 cents are 0.08. A negative amount is taken off.",
          de: "Je kWh in Euro oder Kronen mit Mehrwertsteuer, 8 Cent sind also 0,08. Ein negativer Betrag wird abgezogen.",
          nb: "Per kWh i kroner eller euro med mva., så 8 øre er 0,08. Et negativt beløp trekkes fra.",
          nl: "Per kWh in euro's of kronen met btw, dus 8 cent is 0,08. Een negatief bedrag gaat eraf.",
          sv: "Per kWh i kronor eller euro med moms, så 8 öre är 0,08. Ett negativt belopp dras av.",
        },
      },
      from: {
        name: { en: "From", de: "Von", nb: "Fra", nl: "Van", sv: "Från" },
        description: {
          en: "On a quarter-hour, such as 06:00. Empty means midnight.",
          de: "Zur Viertelstunde, etwa 06:00. Leer heißt Mitternacht.",
          nb: "På et helt kvarter, for eksempel 06:00. Tomt betyr midnatt.",
          nl: "Op een heel kwartier, zoals 06:00. Leeg is middernacht.",
          sv: "På en hel kvart, till exempel 06:00. Tomt betyder midnatt.",
        },
      },
      to: {
        name: { en: "To", de: "Bis", nb: "Til", nl: "Tot", sv: "Till" },
        description: {
          en: "The end, itself not included, such as 22:00. Empty means midnight.",
          de: "Das Ende, das selbst nicht mehr dazugehört, etwa 22:00. Leer heißt Mitternacht.",
          nb: "Slutten, som selv ikke er med, for eksempel 22:00. Tomt betyr midnatt.",
          nl: "Het einde, dat zelf niet meetelt, zoals 22:00. Leeg is middernacht.",
          sv: "Slutet, som självt inte ingår, till exempel 22:00. Tomt betyder midnatt.",
        },
      },
      days: {
        name: { en: "Days", de: "Tage", nb: "Dager", nl: "Dagen", sv: "Dagar" },
        description: {
          en: "In English, such as mon-fri, workdays or sat,sun,holidays. Empty means every day.",
          de: "Auf Englisch, etwa mon-fri, workdays oder sat,sun,holidays. Leer heißt täglich.",
          nb: "På engelsk, for eksempel mon-fri, workdays eller sat,sun,holidays. Tomt betyr hver dag.",
          nl: "In het Engels, zoals mon-fri, workdays of sat,sun,holidays. Leeg is elke dag.",
          sv: "På engelska, till exempel mon-fri, workdays eller sat,sun,holidays. Tomt betyder varje dag.",
        },
      },
      months: {
        name: { en: "Months", de: "Monate", nb: "Måneder", nl: "Maanden", sv: "Månader" },
        description: {
          en: "In English, such as oct-mar or jan,feb. Empty means all year.",
          de: "Auf Englisch, etwa oct-mar oder jan,feb. Leer heißt ganzjährig.",
          nb: "På engelsk, for eksempel oct-mar eller jan,feb. Tomt betyr hele året.",
          nl: "In het Engels, zoals oct-mar of jan,feb. Leeg is het hele jaar.",
          sv: "På engelska, till exempel oct-mar eller jan,feb. Tomt betyder hela året.",
        },
      },
      valid_from: {
        name: { en: "First day", de: "Erster Tag", nb: "Første dag", nl: "Eerste dag", sv: "Första dag" },
        description: {
          en: "A date such as 2027-01-01.",
          de: "Ein Datum wie 2027-01-01.",
          nb: "En dato som 2027-01-01.",
          nl: "Een datum zoals 2027-01-01.",
          sv: "Ett datum som 2027-01-01.",
        },
      },
      valid_to: {
        name: { en: "Last day", de: "Letzter Tag", nb: "Siste dag", nl: "Laatste dag", sv: "Sista dag" },
        description: {
          en: "A date such as 2027-12-31.",
          de: "Ein Datum wie 2027-12-31.",
          nb: "En dato som 2027-12-31.",
          nl: "Een datum zoals 2027-12-31.",
          sv: "Ett datum som 2027-12-31.",
        },
      },
      home: ROW_HOME,
    },
  },
};
