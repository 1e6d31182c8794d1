import { translated } from "../../../base/language.ts";

export const BATTERY_PAGE_WORDS = translated(
  {
    title: "Battery",
    level: "Planned battery level",
    gain: (amount: string, time: string) => `Expected gain over self-consumption until ${time}: ${amount}.`,
    load: (kw: string) => `It assumes a steady load of ${kw} kW`,
    solar: "and the solar forecast.",
    noSolar: "and no solar panels.",
  },
  {
    de: {
      title: "Speicher",
      level: "Geplanter Ladestand",
      gain: (amount, time) => `Erwarteter Gewinn gegenüber Eigenverbrauch bis ${time}: ${amount}.`,
      load: (kw) => `Angenommen sind eine gleichmäßige Last von ${kw} kW`,
      solar: "und die Solarprognose.",
      noSolar: "und keine Solaranlage.",
    },
    nb: {
      title: "Batteri",
      level: "Planlagt batterinivå",
      gain: (amount, time) => `Forventet gevinst utover eget forbruk til ${time}: ${amount}.`,
      load: (kw) => `Planen antar et jevnt forbruk på ${kw} kW`,
      solar: "og solprognosen.",
      noSolar: "og ingen solceller.",
    },
    nl: {
      title: "Batterij",
      level: "Gepland batterijniveau",
      gain: (amount, time) => `Verwachte winst boven eigen verbruik tot ${time}: ${amount}.`,
      load: (kw) => `Het plan gaat uit van een gelijkmatig verbruik van ${kw} kW`,
      solar: "en de zonvoorspelling.",
      noSolar: "en geen zonnepanelen.",
    },
    sv: {
      title: "Batteri",
      level: "Planerad batterinivå",
      gain: (amount, time) => `Förväntad vinst utöver egenanvändning till ${time}: ${amount}.`,
      load: (kw) => `Planen antar en jämn förbrukning på ${kw} kW`,
      solar: "och solprognosen.",
      noSolar: "och inga solceller.",
    },
  },
);
