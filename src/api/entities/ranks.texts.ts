import { translated } from "../../base/language.ts";
import { entityText, type Words } from "./entity-text.ts";
import { type WindowWords, windowWords } from "./windows.texts.ts";
import type { WindowName } from "./windows.ts";

/** The English names of windows are made to stand first. These take their place after "Rank". */
const IN_RANK: Readonly<Record<string, string>> = {
  "Current Price": "Now",
  "Next Price": "In 15 min",
  "Previous Price": "15 min Ago",
  "Today's": "Today",
  "Tomorrow's": "Tomorrow",
  "Today + Tomorrow": "2 Days",
};

const WORDS = translated<(subject: WindowWords, among: WindowWords) => Words>(
  (subject, among) => [
    `Rank ${IN_RANK[among.name] ?? among.name}: ${IN_RANK[subject.name] ?? subject.name}`,
    `Share of the prices for ${among.phrase} below that for ${subject.phrase}.`,
    "0 is the cheapest; equal prices share a rank.",
    "Below 25 picks about the cheapest quarter of the time.",
  ],
  {
    de: (subject, among) => [
      `Rang ${among.name}: ${subject.name}`,
      `Anteil der Preise für ${among.phrase} unter dem für ${subject.phrase}.`,
      "0 ist am günstigsten; gleiche Preise teilen sich einen Rang.",
      "Unter 25 trifft etwa das günstigste Viertel der Zeit.",
    ],
    nb: (subject, among) => [
      `Rang ${among.name}: ${subject.name}`,
      `Andel av prisene for ${among.phrase} under prisen for ${subject.phrase}.`,
      "0 er billigst; like priser deler plass.",
      "Under 25 gir omtrent den billigste firedelen av tiden.",
    ],
    nl: (subject, among) => [
      `Rang ${among.name}: ${subject.name}`,
      `Deel van de prijzen voor ${among.phrase} onder die voor ${subject.phrase}.`,
      "0 is het goedkoopst; gelijke prijzen delen een rang.",
      "Onder 25 geeft ongeveer het goedkoopste kwart van de tijd.",
    ],
    sv: (subject, among) => [
      `Rang ${among.name}: ${subject.name}`,
      `Andel av priserna för ${among.phrase} under priset för ${subject.phrase}.`,
      "0 är billigast; lika priser delar plats.",
      "Under 25 ger ungefär den billigaste fjärdedelen av tiden.",
    ],
  },
);

export const rankText = (subject: WindowName, among: WindowName) =>
  entityText((language) => WORDS[language](windowWords(subject, language), windowWords(among, language)));
