// The words for enum states, which themselves stay English tokens. Each list is in the order of its scale.
import { translated } from "../base/language.ts";

export const LEVEL_LABELS = translated(
  {
    very_cheap: "Very cheap",
    cheap: "Cheap",
    normal: "Normal",
    expensive: "Expensive",
    very_expensive: "Very expensive",
  },
  {
    de: {
      very_cheap: "Sehr günstig",
      cheap: "Günstig",
      normal: "Normal",
      expensive: "Teuer",
      very_expensive: "Sehr teuer",
    },
    nb: {
      very_cheap: "Svært billig",
      cheap: "Billig",
      normal: "Normal",
      expensive: "Dyr",
      very_expensive: "Svært dyr",
    },
    nl: {
      very_cheap: "Zeer goedkoop",
      cheap: "Goedkoop",
      normal: "Normaal",
      expensive: "Duur",
      very_expensive: "Zeer duur",
    },
    sv: {
      very_cheap: "Mycket billigt",
      cheap: "Billigt",
      normal: "Normalt",
      expensive: "Dyrt",
      very_expensive: "Mycket dyrt",
    },
  },
);

export const RATING_LABELS = translated(
  { low: "Low", normal: "Normal", high: "High" },
  {
    de: { low: "Niedrig", normal: "Normal", high: "Hoch" },
    nb: { low: "Lav", normal: "Normal", high: "Høy" },
    nl: { low: "Laag", normal: "Normaal", high: "Hoog" },
    sv: { low: "Lågt", normal: "Normalt", high: "Högt" },
  },
);

export const VOLATILITY_LABELS = translated(
  { low: "Low", moderate: "Moderate", high: "High", very_high: "Very high" },
  {
    de: { low: "Gering", moderate: "Mäßig", high: "Hoch", very_high: "Sehr hoch" },
    nb: { low: "Lav", moderate: "Moderat", high: "Høy", very_high: "Svært høy" },
    nl: { low: "Laag", moderate: "Matig", high: "Hoog", very_high: "Zeer hoog" },
    sv: { low: "Låg", moderate: "Måttlig", high: "Hög", very_high: "Mycket hög" },
  },
);

export const TREND_LABELS = translated(
  {
    strongly_falling: "Strongly falling",
    falling: "Falling",
    stable: "Stable",
    rising: "Rising",
    strongly_rising: "Strongly rising",
  },
  {
    de: {
      strongly_falling: "Stark fallend",
      falling: "Fallend",
      stable: "Stabil",
      rising: "Steigend",
      strongly_rising: "Stark steigend",
    },
    nb: {
      strongly_falling: "Sterkt fallende",
      falling: "Fallende",
      stable: "Stabil",
      rising: "Stigende",
      strongly_rising: "Sterkt stigende",
    },
    nl: {
      strongly_falling: "Sterk dalend",
      falling: "Dalend",
      stable: "Stabiel",
      rising: "Stijgend",
      strongly_rising: "Sterk stijgend",
    },
    sv: {
      strongly_falling: "Kraftigt fallande",
      falling: "Fallande",
      stable: "Stabil",
      rising: "Stigande",
      strongly_rising: "Kraftigt stigande",
    },
  },
);

export const PHASE_LABELS = translated(
  { rising: "Rising", falling: "Falling", flat: "Flat" },
  {
    de: { rising: "Steigend", falling: "Fallend", flat: "Gleichbleibend" },
    nb: { rising: "Stigende", falling: "Fallende", flat: "Flat" },
    nl: { rising: "Stijgend", falling: "Dalend", flat: "Vlak" },
    sv: { rising: "Stigande", falling: "Fallande", flat: "Jämn" },
  },
);

export const PATTERN_LABELS = translated(
  {
    valley: "Valley",
    peak: "Peak",
    double_dip: "Double dip",
    duck_curve: "Duck curve",
    flat: "Flat",
    rising: "Rising",
    falling: "Falling",
    mixed: "Mixed",
  },
  {
    de: {
      valley: "Tal",
      peak: "Gipfel",
      double_dip: "Doppeltal",
      duck_curve: "Entenkurve",
      flat: "Flach",
      rising: "Steigend",
      falling: "Fallend",
      mixed: "Wechselhaft",
    },
    nb: {
      valley: "Dal",
      peak: "Topp",
      double_dip: "Dobbel dal",
      duck_curve: "Andekurve",
      flat: "Flat",
      rising: "Stigende",
      falling: "Fallende",
      mixed: "Vekslende",
    },
    nl: {
      valley: "Dal",
      peak: "Piek",
      double_dip: "Dubbel dal",
      duck_curve: "Eendencurve",
      flat: "Vlak",
      rising: "Stijgend",
      falling: "Dalend",
      mixed: "Wisselend",
    },
    sv: {
      valley: "Dal",
      peak: "Topp",
      double_dip: "Dubbel dal",
      duck_curve: "Ankkurva",
      flat: "Jämnt",
      rising: "Stigande",
      falling: "Fallande",
      mixed: "Växlande",
    },
  },
);

export const PERIOD_LABELS = translated(
  { best_price: "Best Price", peak_price: "Peak Price" },
  {
    de: { best_price: "Bestpreis", peak_price: "Spitzenpreis" },
    nb: { best_price: "Lavpris", peak_price: "Høypris" },
    nl: { best_price: "Dalprijs", peak_price: "Piekprijs" },
    sv: { best_price: "Lågpris", peak_price: "Högpris" },
  },
);

export const LIFECYCLE_LABELS = translated(
  {
    cached: "Stored",
    fresh: "Just fetched",
    refreshing: "Fetching",
    searching_tomorrow: "Waiting for tomorrow's prices",
    turnover_pending: "Day about to change",
    error: "Error",
  },
  {
    de: {
      cached: "Gespeichert",
      fresh: "Gerade abgerufen",
      refreshing: "Abruf läuft",
      searching_tomorrow: "Wartet auf die Preise für morgen",
      turnover_pending: "Tageswechsel steht bevor",
      error: "Fehler",
    },
    nb: {
      cached: "Lagret",
      fresh: "Nettopp hentet",
      refreshing: "Henter",
      searching_tomorrow: "Venter på morgendagens priser",
      turnover_pending: "Døgnskifte snart",
      error: "Feil",
    },
    nl: {
      cached: "Opgeslagen",
      fresh: "Net opgehaald",
      refreshing: "Bezig met ophalen",
      searching_tomorrow: "Wacht op de prijzen van morgen",
      turnover_pending: "Dagwissel op komst",
      error: "Fout",
    },
    sv: {
      cached: "Sparat",
      fresh: "Nyss hämtat",
      refreshing: "Hämtar",
      searching_tomorrow: "Väntar på morgondagens priser",
      turnover_pending: "Dygnsskifte snart",
      error: "Fel",
    },
  },
);

export const HOME_TYPE_LABELS = translated(
  { apartment: "Apartment", rowhouse: "Row house", house: "House", cottage: "Cottage" },
  {
    de: { apartment: "Wohnung", rowhouse: "Reihenhaus", house: "Haus", cottage: "Ferienhaus" },
    nb: { apartment: "Leilighet", rowhouse: "Rekkehus", house: "Enebolig", cottage: "Hytte" },
    nl: { apartment: "Appartement", rowhouse: "Rijtjeshuis", house: "Huis", cottage: "Vakantiehuis" },
    sv: { apartment: "Lägenhet", rowhouse: "Radhus", house: "Villa", cottage: "Fritidshus" },
  },
);
