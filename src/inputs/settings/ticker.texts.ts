import type { OptionTexts } from "./option-texts.ts";
import type { ticker } from "./ticker.ts";

export const OPTION_TEXTS: OptionTexts<{ ticker: typeof ticker }> = {
  ticker: {
    name: { en: "Ticker", de: "Ticker", nb: "Ticker", nl: "Ticker", sv: "Ticker" },
    description: {
      en: "The price signal, which colours the ticker and drives a display's lamp.",
      de: "Das Preissignal, das den Ticker färbt und die Lampe einer Anzeige steuert.",
      nb: "Prissignalet, som farger tickeren og styrer lampen på en skjerm.",
      nl: "Het prijssignaal, dat de ticker kleurt en het lampje van een display aanstuurt.",
      sv: "Prissignalen, som färgar tickern och styr lampan på en display.",
    },
    fields: {
      bands: {
        name: { en: "Bands", de: "Stufen", nb: "Trinn", nl: "Klassen", sv: "Intervall" },
        description: {
          en: "fixed goes by set amounts per kWh. levels follows the price level, which compares with the last days: choose it if whole days are orange and red.",
          de: "fixed richtet sich nach festen Beträgen je kWh. levels folgt dem Preisniveau, das mit den letzten Tagen vergleicht: Wähle es, wenn ganze Tage orange und rot sind.",
          nb: "fixed går etter faste beløp per kWh. levels følger prisnivået, som sammenligner med de siste dagene: velg det hvis hele dager er oransje og røde.",
          nl: "fixed gaat uit van vaste bedragen per kWh. levels volgt het prijsniveau, dat met de laatste dagen vergelijkt: kies dit als hele dagen oranje en rood zijn.",
          sv: "fixed går efter fasta belopp per kWh. levels följer prisnivån, som jämför med de senaste dagarna: välj det om hela dagar är orange och röda.",
        },
      },
    },
  },
};
