import { translated } from "../../base/language.ts";
import type { Signal } from "../../core/prices/signal.ts";
import type { EntityText } from "./entity.ts";

export const SIGNAL_LABELS = translated<Record<Signal, string>>(
  {
    negative: "Negative",
    very_low: "Very low",
    low: "Low",
    medium: "Medium",
    high: "High",
    very_high: "Very high",
    extreme: "Extreme",
  },
  {
    de: {
      negative: "Negativ",
      very_low: "Sehr niedrig",
      low: "Niedrig",
      medium: "Mittel",
      high: "Hoch",
      very_high: "Sehr hoch",
      extreme: "Extrem",
    },
    nb: {
      negative: "Negativ",
      very_low: "Svært lav",
      low: "Lav",
      medium: "Middels",
      high: "Høy",
      very_high: "Svært høy",
      extreme: "Ekstrem",
    },
    nl: {
      negative: "Negatief",
      very_low: "Zeer laag",
      low: "Laag",
      medium: "Gemiddeld",
      high: "Hoog",
      very_high: "Zeer hoog",
      extreme: "Extreem",
    },
    sv: {
      negative: "Negativt",
      very_low: "Mycket lågt",
      low: "Lågt",
      medium: "Medel",
      high: "Högt",
      very_high: "Mycket högt",
      extreme: "Extremt",
    },
  },
);

export const SIGNAL_TEXT = translated<EntityText>(
  {
    name: "Price Signal",
    description: "The price band that this quarter-hour falls into.",
    details:
      "Unless they follow the levels, the bands end at 0.05, 0.15, 0.25, 0.35 and 0.50 per kWh, or at ten times that in crowns. A price below zero has a band of its own.",
    tips: "Let it colour a lamp, so that everybody at home sees what power costs.",
  },
  {
    de: {
      name: "Preissignal",
      description: "Die Preisstufe, in die diese Viertelstunde fällt.",
      details:
        "Folgen sie nicht den Niveaus, enden die Stufen bei 0,05, 0,15, 0,25, 0,35 und 0,50 je kWh, in Kronen beim Zehnfachen. Preise unter null haben eine eigene Stufe.",
      tips: "Färbe damit eine Lampe, dann sehen alle im Haus, was Strom gerade kostet.",
    },
    nb: {
      name: "Prissignal",
      description: "Pristrinnet som dette kvarteret havner i.",
      details:
        "Følger de ikke nivåene, slutter trinnene ved 0,05, 0,15, 0,25, 0,35 og 0,50 per kWh, i kroner ved det tidobbelte. Priser under null har et eget trinn.",
      tips: "La det styre fargen på en lampe, så ser alle hjemme hva strømmen koster.",
    },
    nl: {
      name: "Prijssignaal",
      description: "De prijsklasse waarin dit kwartier valt.",
      details:
        "Volgen ze de niveaus niet, dan eindigen de klassen bij 0,05, 0,15, 0,25, 0,35 en 0,50 per kWh, in kronen bij het tienvoudige. Prijzen onder nul hebben een eigen klasse.",
      tips: "Laat er een lamp mee van kleur veranderen, zodat iedereen thuis ziet wat stroom kost.",
    },
    sv: {
      name: "Prissignal",
      description: "Det prisintervall som den här kvarten hamnar i.",
      details:
        "Följer de inte nivåerna slutar intervallen vid 0,05, 0,15, 0,25, 0,35 och 0,50 per kWh, i kronor vid det tiodubbla. Priser under noll har ett eget intervall.",
      tips: "Låt den styra färgen på en lampa, så ser alla hemma vad elen kostar.",
    },
  },
);
