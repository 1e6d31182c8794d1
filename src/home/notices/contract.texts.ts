import { translated } from "../../base/language.ts";
import type { ContractNotice } from "../../inputs/settings/row-notices.ts";
import type { CurrencyNotice } from "./notices.ts";
import type { Wording } from "./wording.ts";

export const CONTRACT_WORDING = translated<Wording<ContractNotice | CurrencyNotice>>(
  {
    vat_differs: ({ value, found }, { home }) => [
      "The fixed price is not fixed",
      `vat_percent is ${value}, but the prices of ${home} hold ${found} % VAT, so a part of the spot price stays in the fixed price. Set vat_percent to ${found} beside fixed_price.`,
    ],
    markup_follows_spot: (_, { home }) => [
      "The fixed price is not fixed",
      `${home} has a fee_percent or a spot_factor, and what they add still follows the spot price. Take them out for a price that is really fixed.`,
    ],
    spot_unknown: (_, { source }) => [
      "The price lacks a part",
      `${source} gives no spot price, so its own markup cannot be told from it. Until it does, the price is fixed_price with VAT and your fees alone.`,
    ],
    change_hidden: ({ option }) => [
      "A change never holds",
      `Its ${option} is not used, as a row further down sets it for all the same days. A later row wins, so put the rows in the order of their dates.`,
    ],
    rate_implausible: ({ value, currency }) => [
      "The exchange rate looks wrong",
      `exchange_rate is ${value}, which means that one euro is ${value} ${currency}. Write how many ${currency} you get for one euro.`,
    ],
    currency_differs: ({ currency, other }, { home }) => [
      "Home Assistant has another currency",
      `The prices of ${home} are in ${currency}, and Home Assistant is set to ${other}. Its Energy dashboard does not convert, and would call these amounts ${other}. Set the currency under Settings, System, or give a home without Tibber currency and exchange_rate.`,
    ],
  },
  {
    de: {
      vat_differs: ({ value, found }, { home }) => [
        "Der Festpreis ist nicht fest",
        `vat_percent ist ${value}, aber die Preise für ${home} enthalten ${found} % Mehrwertsteuer. So bleibt ein Teil des Börsenpreises im Festpreis. Setze vat_percent neben fixed_price auf ${found}.`,
      ],
      markup_follows_spot: (_, { home }) => [
        "Der Festpreis ist nicht fest",
        `${home} hat ein fee_percent oder einen spot_factor, und was diese aufschlagen, folgt weiter dem Börsenpreis. Entferne sie für einen wirklich festen Preis.`,
      ],
      spot_unknown: (_, { source }) => [
        "Dem Preis fehlt ein Teil",
        `${source} nennt keinen Börsenpreis, daher lässt sich der eigene Aufschlag nicht davon trennen. Bis dahin besteht der Preis nur aus fixed_price mit Mehrwertsteuer und deinen Entgelten.`,
      ],
      change_hidden: ({ option }) => [
        "Eine Änderung gilt nie",
        `Ihr Wert für ${option} wird nicht verwendet, denn eine Zeile weiter unten setzt ihn für alle dieselben Tage. Die spätere Zeile gewinnt; ordne die Zeilen also nach ihrem Datum.`,
      ],
      rate_implausible: ({ value, currency }) => [
        "Der Wechselkurs wirkt falsch",
        `exchange_rate ist ${value}, ein Euro wären also ${value} ${currency}. Schreibe, wie viele ${currency} du für einen Euro bekommst.`,
      ],
      currency_differs: ({ currency, other }, { home }) => [
        "Home Assistant hat eine andere Währung",
        `Die Preise für ${home} sind in ${currency}, Home Assistant ist auf ${other} eingestellt. Das Energie-Dashboard rechnet nicht um und würde diese Beträge ${other} nennen. Stelle die Währung unter Einstellungen, System um, oder gib einem Haushalt ohne Tibber currency und exchange_rate.`,
      ],
    },
    nb: {
      vat_differs: ({ value, found }, { home }) => [
        "Fastprisen er ikke fast",
        `vat_percent er ${value}, men prisene for ${home} inneholder ${found} % mva., så en del av spotprisen blir igjen i fastprisen. Sett vat_percent til ${found} ved siden av fixed_price.`,
      ],
      markup_follows_spot: (_, { home }) => [
        "Fastprisen er ikke fast",
        `${home} har fee_percent eller spot_factor, og det de legger til, følger fortsatt spotprisen. Fjern dem for en pris som virkelig er fast.`,
      ],
      spot_unknown: (_, { source }) => [
        "Prisen mangler en del",
        `${source} oppgir ingen spotpris, så påslaget kan ikke skilles fra den. Inntil videre er prisen bare fixed_price med mva. og avgiftene dine.`,
      ],
      change_hidden: ({ option }) => [
        "En endring gjelder aldri",
        `Verdien for ${option} brukes ikke, fordi en rad lenger ned setter den for alle de samme dagene. Den siste raden vinner, så sorter radene etter dato.`,
      ],
      rate_implausible: ({ value, currency }) => [
        "Valutakursen ser feil ut",
        `exchange_rate er ${value}, altså at én euro er ${value} ${currency}. Skriv hvor mange ${currency} du får for én euro.`,
      ],
      currency_differs: ({ currency, other }, { home }) => [
        "Home Assistant har en annen valuta",
        `Prisene for ${home} er i ${currency}, mens Home Assistant er satt til ${other}. Energipanelet regner ikke om, og vil kalle beløpene ${other}. Endre valutaen under Innstillinger, System, eller gi en bolig uten Tibber currency og exchange_rate.`,
      ],
    },
    nl: {
      vat_differs: ({ value, found }, { home }) => [
        "De vaste prijs is niet vast",
        `vat_percent is ${value}, maar de prijzen van ${home} bevatten ${found} % btw, zodat een deel van de beursprijs in de vaste prijs blijft. Zet vat_percent naast fixed_price op ${found}.`,
      ],
      markup_follows_spot: (_, { home }) => [
        "De vaste prijs is niet vast",
        `${home} heeft een fee_percent of een spot_factor, en wat die toevoegen volgt nog steeds de beursprijs. Haal ze weg voor een echt vaste prijs.`,
      ],
      spot_unknown: (_, { source }) => [
        "De prijs mist een deel",
        `${source} geeft geen beursprijs, dus de eigen opslag is er niet van te scheiden. Tot die tijd is de prijs alleen fixed_price met btw en je toeslagen.`,
      ],
      change_hidden: ({ option }) => [
        "Een wijziging geldt nooit",
        `De waarde voor ${option} wordt niet gebruikt, want een rij verderop stelt die voor al dezelfde dagen in. De latere rij wint, dus zet de rijen op volgorde van datum.`,
      ],
      rate_implausible: ({ value, currency }) => [
        "De wisselkoers lijkt onjuist",
        `exchange_rate is ${value}, dus één euro zou ${value} ${currency} zijn. Schrijf hoeveel ${currency} je voor één euro krijgt.`,
      ],
      currency_differs: ({ currency, other }, { home }) => [
        "Home Assistant heeft een andere valuta",
        `De prijzen van ${home} zijn in ${currency}, en Home Assistant staat op ${other}. Het energiedashboard rekent niet om en zou deze bedragen ${other} noemen. Wijzig de valuta onder Instellingen, Systeem, of geef een woning zonder Tibber currency en exchange_rate.`,
      ],
    },
    sv: {
      vat_differs: ({ value, found }, { home }) => [
        "Det fasta priset är inte fast",
        `vat_percent är ${value}, men priserna för ${home} innehåller ${found} % moms, så en del av spotpriset blir kvar i det fasta priset. Sätt vat_percent till ${found} bredvid fixed_price.`,
      ],
      markup_follows_spot: (_, { home }) => [
        "Det fasta priset är inte fast",
        `${home} har fee_percent eller spot_factor, och det de lägger till följer fortfarande spotpriset. Ta bort dem för ett pris som verkligen är fast.`,
      ],
      spot_unknown: (_, { source }) => [
        "Priset saknar en del",
        `${source} anger inget spotpris, så påslaget går inte att skilja från det. Tills vidare är priset bara fixed_price med moms och dina avgifter.`,
      ],
      change_hidden: ({ option }) => [
        "En ändring gäller aldrig",
        `Värdet för ${option} används inte, eftersom en rad längre ned anger det för alla samma dagar. Den senare raden vinner, så ordna raderna efter datum.`,
      ],
      rate_implausible: ({ value, currency }) => [
        "Växelkursen ser fel ut",
        `exchange_rate är ${value}, alltså att en euro är ${value} ${currency}. Skriv hur många ${currency} du får för en euro.`,
      ],
      currency_differs: ({ currency, other }, { home }) => [
        "Home Assistant har en annan valuta",
        `Priserna för ${home} är i ${currency}, medan Home Assistant är inställt på ${other}. Energipanelen räknar inte om och skulle kalla beloppen ${other}. Ändra valutan under Inställningar, System, eller ge ett hem utan Tibber currency och exchange_rate.`,
      ],
    },
  },
);
