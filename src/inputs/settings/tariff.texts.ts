import type { OptionTexts } from "./option-texts.ts";
import { DATES, ROW_HOME } from "./settings.texts.ts";
import type { changeRow, tariff } from "./tariff.ts";

const TERMS = {
  fixed_price: {
    name: { en: "Fixed price", de: "Festpreis", nb: "Fastpris", nl: "Vaste prijs", sv: "Fast pris" },
    description: {
      en: "Per kWh in euros or kronor without VAT, such as 0.40 for Norgespris. It replaces the spot price and the subsidy, and needs the VAT. The word none ends it.",
      de: "Je kWh in Euro oder Kronen ohne Mehrwertsteuer, etwa 0,40 für Norgespris. Er ersetzt Börsenpreis und Zuschuss und braucht die Mehrwertsteuer. Das Wort none beendet ihn.",
      nb: "Per kWh i kroner eller euro uten mva., for eksempel 0,40 for Norgespris. Den erstatter spotprisen og strømstøtten, og trenger mva.-satsen. Ordet none avslutter den.",
      nl: "Per kWh in euro's of kronen zonder btw, zoals 0,40 voor Norgespris. Die vervangt de beursprijs en de subsidie, en heeft de btw nodig. Het woord none beëindigt hem.",
      sv: "Per kWh i kronor eller euro utan moms, till exempel 0,40 för Norgespris. Det ersätter spotpriset och elstödet, och kräver momsen. Ordet none avslutar det.",
    },
  },
  vat_percent: {
    name: { en: "VAT", de: "Mehrwertsteuer", nb: "Mva.", nl: "Btw", sv: "Moms" },
    description: {
      en: "The percent that your prices already hold, for a fixed price and a subsidy. Empty counts as 0.",
      de: "Die Prozent, die deine Preise schon enthalten, für Festpreis und Zuschuss. Leer zählt als 0.",
      nb: "Prosenten som prisene dine allerede inneholder, for fastpris og strømstøtte. Tomt teller som 0.",
      nl: "Het percentage dat al in je prijzen zit, voor een vaste prijs en subsidie. Leeg telt als 0.",
      sv: "Den procent som dina priser redan innehåller, för fast pris och elstöd. Tomt räknas som 0.",
    },
  },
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
      en: "In percent, paid back on top. Empty means the VAT above.",
      de: "In Prozent, wird zusätzlich erstattet. Leer heißt die Mehrwertsteuer oben.",
      nb: "I prosent, dekkes i tillegg. Tomt betyr mva.-satsen over.",
      nl: "In procent, wordt erbovenop vergoed. Leeg is de btw hierboven.",
      sv: "I procent, ersätts därutöver. Tomt betyder momsen ovan.",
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
};

export const OPTION_TEXTS: OptionTexts<{ tariff: typeof tariff; tariff_changes: typeof changeRow }> = {
  tariff: {
    name: { en: "Own tariff", de: "Eigener Tarif", nb: "Egen tariff", nl: "Eigen tarief", sv: "Egen tariff" },
    description: {
      en: "A fixed price, hourly billing, a subsidy and the feed-in price.",
      de: "Festpreis, stündliche Abrechnung, Zuschuss und Einspeisepreis.",
      nb: "Fastpris, timeavregning, strømstøtte og pris for innmating.",
      nl: "Een vaste prijs, afrekening per uur, subsidie en de terugleverprijs.",
      sv: "Fast pris, timdebitering, elstöd och pris för såld el.",
    },
    fields: TERMS,
  },
  tariff_changes: {
    name: {
      en: "Tariff changes",
      de: "Tarifänderungen",
      nb: "Tariffendringer",
      nl: "Tariefwijzigingen",
      sv: "Tariffändringar",
    },
    description: {
      en: "Terms that hold from a date on. On its days, what a row sets replaces your own tariff; a later row wins.",
      de: "Bedingungen, die ab einem Datum gelten. An ihren Tagen ersetzen die Angaben einer Zeile deinen eigenen Tarif; die spätere Zeile gewinnt.",
      nb: "Vilkår som gjelder fra en dato. På sine dager erstatter det en rad angir, din egen tariff; den siste raden vinner.",
      nl: "Voorwaarden die vanaf een datum gelden. Op haar dagen vervangt wat een rij instelt je eigen tarief; de latere rij wint.",
      sv: "Villkor som gäller från ett datum. På sina dagar ersätter det en rad anger din egen tariff; den senare raden vinner.",
    },
    fields: { ...DATES, ...TERMS, home: ROW_HOME },
  },
};
