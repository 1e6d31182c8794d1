import { translated } from "../../base/language.ts";

export const AUTOMATION_WORDS = translated(
  {
    device: (name: string) => `${name}: follow the schedule`,
    starter: (name: string) => `${name}: start on schedule`,
    description: "Written by Tibber Prices, which leaves it alone once you edit it.",
  },
  {
    de: {
      device: (name) => `${name}: dem Zeitplan folgen`,
      starter: (name) => `${name}: nach Zeitplan starten`,
      description: "Von Tibber Prices geschrieben. Sobald du sie bearbeitest, lässt das Add-on sie in Ruhe.",
    },
    nb: {
      device: (name) => `${name}: følg tidsplanen`,
      starter: (name) => `${name}: start etter tidsplanen`,
      description: "Skrevet av Tibber Prices, som lar den være i fred når du har redigert den.",
    },
    nl: {
      device: (name) => `${name}: het schema volgen`,
      starter: (name) => `${name}: starten volgens schema`,
      description: "Geschreven door Tibber Prices, dat er afblijft zodra je haar bewerkt.",
    },
    sv: {
      device: (name) => `${name}: följ schemat`,
      starter: (name) => `${name}: starta enligt schemat`,
      description: "Skriven av Tibber Prices, som låter den vara när du har redigerat den.",
    },
  },
);
