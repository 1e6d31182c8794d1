import { translated } from "../../base/language.ts";
import type { BatteryMode } from "../../core/battery/model.ts";
import { entityText, type Words } from "./entity-text.ts";

export const BATTERY_MODE_LABELS = translated<Record<BatteryMode, string>>(
  {
    self_consumption: "Self-consumption",
    hold: "Hold",
    charge: "Charge",
    delay_charge: "Delay charging",
    export: "Export",
  },
  {
    de: {
      self_consumption: "Eigenverbrauch",
      hold: "Halten",
      charge: "Laden",
      delay_charge: "Später laden",
      export: "Einspeisen",
    },
    nb: {
      self_consumption: "Eget forbruk",
      hold: "Spar",
      charge: "Lad",
      delay_charge: "Utsett lading",
      export: "Selg",
    },
    nl: {
      self_consumption: "Eigen verbruik",
      hold: "Vasthouden",
      charge: "Laden",
      delay_charge: "Later laden",
      export: "Terugleveren",
    },
    sv: {
      self_consumption: "Egenanvändning",
      hold: "Spara",
      charge: "Ladda",
      delay_charge: "Ladda senare",
      export: "Sälj",
    },
  },
);

const WORDS = translated<Record<"mode" | "planning" | "gain", Words>>(
  {
    mode: [
      "Home Battery Mode",
      "What the home battery should do now, with the reason and the plan.",
      "It is planned from the real level each quarter-hour. Without a level, a price or a needed forecast it is self-consumption.",
      "Let the battery blueprint run your inverter's action for each mode.",
    ],
    planning: [
      "Plan Home Battery",
      "Whether the home battery is planned.",
      "While it is off, the mode is self-consumption.",
      "Switch it off before you control the inverter yourself.",
    ],
    gain: [
      "Expected Battery Gain",
      "What the plan is expected to gain over self-consumption, from now to the last known price.",
      "It assumes a steady load and a true forecast, and counts what is left in the battery. It is no measured saving.",
      "It falls as the plan is carried out, and rises when tomorrow's prices come.",
    ],
  },
  {
    de: {
      mode: [
        "Speichermodus",
        "Was der Hausspeicher jetzt tun soll, mit Grund und Plan.",
        "Er wird jede Viertelstunde vom echten Ladestand aus geplant. Ohne Ladestand, Preis oder nötige Prognose gilt Eigenverbrauch.",
        "Lass die Speicher-Blaupause für jeden Modus die Aktion deines Wechselrichters ausführen.",
      ],
      planning: [
        "Speicherplanung",
        "Ob der Hausspeicher geplant wird.",
        "Solange sie aus ist, gilt Eigenverbrauch.",
        "Schalte sie aus, bevor du den Wechselrichter selbst steuerst.",
      ],
      gain: [
        "Erwarteter Speichergewinn",
        "Was der Plan von jetzt bis zum letzten bekannten Preis voraussichtlich gegenüber Eigenverbrauch bringt.",
        "Er nimmt eine gleichmäßige Last und eine richtige Prognose an und zählt die Restladung mit. Er ist keine gemessene Ersparnis.",
        "Er sinkt, während der Plan abläuft, und steigt, wenn die Preise für morgen kommen.",
      ],
    },
    nb: {
      mode: [
        "Modus for batteri",
        "Hva hjemmebatteriet bør gjøre nå, med begrunnelse og plan.",
        "Det planlegges fra det faktiske nivået hvert kvarter. Uten nivå, pris eller nødvendig prognose gjelder eget forbruk.",
        "La batterimalen kjøre vekselretterens handling for hver modus.",
      ],
      planning: [
        "Planlegg batteri",
        "Om hjemmebatteriet planlegges.",
        "Mens den er av, er modusen eget forbruk.",
        "Slå den av før du styrer vekselretteren selv.",
      ],
      gain: [
        "Forventet batterigevinst",
        "Hva planen ventes å gi utover eget forbruk, fra nå til siste kjente pris.",
        "Den antar jevnt forbruk og riktig prognose, og teller med det som er igjen i batteriet. Den er ingen målt besparelse.",
        "Den synker mens planen gjennomføres, og stiger når morgendagens priser kommer.",
      ],
    },
    nl: {
      mode: [
        "Thuisbatterijmodus",
        "Wat de thuisbatterij nu moet doen, met de reden en het plan.",
        "Elk kwartier wordt vanaf het echte niveau gepland. Zonder niveau, prijs of benodigde voorspelling geldt eigen verbruik.",
        "Laat de batterijblueprint voor elke modus de actie van je omvormer uitvoeren.",
      ],
      planning: [
        "Planning batterij",
        "Of de thuisbatterij wordt gepland.",
        "Zolang ze uit staat, is de modus eigen verbruik.",
        "Zet haar uit voordat je de omvormer zelf aanstuurt.",
      ],
      gain: [
        "Verwachte batterijwinst",
        "Wat het plan naar verwachting meer oplevert dan eigen verbruik, van nu tot de laatst bekende prijs.",
        "Het gaat uit van een gelijkmatig verbruik en een juiste voorspelling, en telt de restlading mee. Het is geen gemeten besparing.",
        "Het daalt terwijl het plan wordt uitgevoerd, en stijgt als de prijzen van morgen komen.",
      ],
    },
    sv: {
      mode: [
        "Läge för batteri",
        "Vad hembatteriet ska göra nu, med skäl och plan.",
        "Det planeras från den verkliga nivån varje kvart. Utan nivå, pris eller nödvändig prognos gäller egenanvändning.",
        "Låt batteriritningen köra växelriktarens åtgärd för varje läge.",
      ],
      planning: [
        "Planera batteri",
        "Om hembatteriet planeras.",
        "Medan den är av är läget egenanvändning.",
        "Stäng av den innan du styr växelriktaren själv.",
      ],
      gain: [
        "Förväntad batterivinst",
        "Vad planen väntas ge utöver egenanvändning, från nu till det sista kända priset.",
        "Den antar jämn förbrukning och en riktig prognos, och räknar med det som är kvar i batteriet. Den är ingen uppmätt besparing.",
        "Den sjunker medan planen genomförs och stiger när morgondagens priser kommer.",
      ],
    },
  },
);

export const batteryText = (part: keyof typeof WORDS.en) => entityText((language) => WORDS[language][part]);
