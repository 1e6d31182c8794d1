import type { OptionTexts } from "./option-texts.ts";
import { DATES, ROW_HOME } from "./settings.texts.ts";
import type { feeRow } from "./tariff.ts";

export const OPTION_TEXTS: OptionTexts<{ fees: typeof feeRow }> = {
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
      ...DATES,
      home: ROW_HOME,
    },
  },
};
