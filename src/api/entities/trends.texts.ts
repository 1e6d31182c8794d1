import { translated } from "../../base/language.ts";
import { entityText, type Words } from "./entity-text.ts";

type Subject = "outlook" | "trajectory" | "current" | "change" | "change_in";

const WORDS = translated<Record<Subject, (hours: number) => Words>>(
  {
    outlook: (n) => [
      `Trend (${n}h)`,
      `The next ${n} h against the price now.`,
      "Compares their mean with the current price. The thresholds grow with volatility.",
      "Rising means that now is cheaper; falling means that waiting pays.",
    ],
    trajectory: (n) => [
      `Trajectory (${n}h)`,
      `Where prices head within the next ${n} h.`,
      "Compares the mean of the second half with that of the first.",
      "A falling trend with a rising trajectory means that the low comes soon.",
    ],
    current: (n) => [
      "Current Price Trend",
      "The confirmed direction of prices.",
      `Follows the ${n} h trend, but turns only for a direction that lasts several quarter-hours.`,
      "Use it where the hourly trends would switch a device too often.",
    ],
    change: (n) => [
      "Next Trend Change",
      "When the trend next turns.",
      `The next lasting turn of the ${n} h trend. Unavailable if none lies within 24 hours.`,
      "Use it as a time trigger, and check the direction attribute.",
    ],
    change_in: (n) => [
      "Trend Change In",
      "Minutes until the trend turns.",
      `Counts to the next lasting turn of the ${n} h trend. Unavailable if none lies within 24 hours.`,
      "Trigger below 15 to act just before the turn.",
    ],
  },
  {
    de: {
      outlook: (n) => [
        `Preistrend (${n} h)`,
        `Die nächsten ${n} h gegenüber dem Preis jetzt.`,
        "Vergleicht ihren Mittelwert mit dem aktuellen Preis. Die Schwellen wachsen mit der Schwankung.",
        "Steigend heißt, jetzt ist es günstiger; fallend heißt, Warten lohnt sich.",
      ],
      trajectory: (n) => [
        `Preisverlauf (${n} h)`,
        `Richtung der Preise in den nächsten ${n} h.`,
        "Vergleicht den Mittelwert der zweiten Hälfte mit dem der ersten.",
        "Fallender Trend bei steigendem Verlauf heißt, das Tief kommt bald.",
      ],
      current: (n) => [
        "Preistrend jetzt",
        "Die bestätigte Richtung der Preise.",
        `Folgt dem ${n}-h-Trend, dreht aber erst, wenn eine Richtung mehrere Viertelstunden anhält.`,
        "Nutze ihn, wo die Stundentrends ein Gerät zu oft schalten würden.",
      ],
      change: (n) => [
        "Nächste Trendwende",
        "Wann der Trend das nächste Mal dreht.",
        `Die nächste anhaltende Wende des ${n}-h-Trends. Nicht verfügbar, wenn in 24 Stunden keine kommt.`,
        "Nutze sie als Zeitauslöser und prüfe das Attribut direction.",
      ],
      change_in: (n) => [
        "Trendwende in",
        "Minuten bis zur Trendwende.",
        `Zählt bis zur nächsten anhaltenden Wende des ${n}-h-Trends. Nicht verfügbar, wenn in 24 Stunden keine kommt.`,
        "Löse unter 15 aus, um kurz vor der Wende zu handeln.",
      ],
    },
    nb: {
      outlook: (n) => [
        `Pristrend (${n} t)`,
        `Neste ${n} t mot prisen nå.`,
        "Sammenligner snittet med prisen nå. Tersklene øker med variasjonen.",
        "Stigende betyr at det er billigere nå; fallende at det lønner seg å vente.",
      ],
      trajectory: (n) => [
        `Prisforløp (${n} t)`,
        `Hvilken vei prisene går de neste ${n} t.`,
        "Sammenligner snittet i andre halvdel med snittet i første.",
        "Fallende trend med stigende forløp betyr at bunnen kommer snart.",
      ],
      current: (n) => [
        "Pristrend nå",
        "Den bekreftede retningen på prisene.",
        `Følger trenden for ${n} t, men snur først når en retning varer i flere kvarter.`,
        "Bruk den der timetrendene ville slått et apparat av og på for ofte.",
      ],
      change: (n) => [
        "Neste trendskifte",
        "Når trenden snur neste gang.",
        `Neste varige skifte i trenden for ${n} t. Utilgjengelig hvis ingen kommer innen 24 timer.`,
        "Bruk det som tidsutløser, og sjekk attributtet direction.",
      ],
      change_in: (n) => [
        "Trendskifte om",
        "Minutter til trenden snur.",
        `Teller ned til neste varige skifte i trenden for ${n} t. Utilgjengelig hvis ingen kommer innen 24 timer.`,
        "Utløs under 15 for å handle like før skiftet.",
      ],
    },
    nl: {
      outlook: (n) => [
        `Prijstrend (${n} u)`,
        `De komende ${n} u tegenover de prijs nu.`,
        "Vergelijkt het gemiddelde met de huidige prijs. De drempels groeien mee met de schommeling.",
        "Stijgend betekent dat nu goedkoper is; dalend dat wachten loont.",
      ],
      trajectory: (n) => [
        `Prijsverloop (${n} u)`,
        `Richting van de prijzen in de komende ${n} u.`,
        "Vergelijkt het gemiddelde van de tweede helft met dat van de eerste.",
        "Een dalende trend met een stijgend verloop betekent dat het dal snel komt.",
      ],
      current: (n) => [
        "Huidige prijstrend",
        "De bevestigde richting van de prijzen.",
        `Volgt de ${n}-uurstrend, maar draait pas als een richting meerdere kwartieren aanhoudt.`,
        "Gebruik hem waar de uurtrends een apparaat te vaak zouden schakelen.",
      ],
      change: (n) => [
        "Volgende trendomslag",
        "Wanneer de trend weer omslaat.",
        `De volgende blijvende omslag van de ${n}-uurstrend. Niet beschikbaar als er binnen 24 uur geen komt.`,
        "Gebruik dit als tijdtrigger en controleer het attribuut direction.",
      ],
      change_in: (n) => [
        "Trendomslag over",
        "Minuten tot de trend omslaat.",
        `Telt af tot de volgende blijvende omslag van de ${n}-uurstrend. Niet beschikbaar als er binnen 24 uur geen komt.`,
        "Trigger onder 15 om vlak voor de omslag te handelen.",
      ],
    },
    sv: {
      outlook: (n) => [
        `Pristrend (${n} h)`,
        `Kommande ${n} h mot priset nu.`,
        "Jämför medelpriset med priset nu. Trösklarna växer med variationen.",
        "Stigande betyder att det är billigare nu; fallande att det lönar sig att vänta.",
      ],
      trajectory: (n) => [
        `Prisförlopp (${n} h)`,
        `Vart priserna går under kommande ${n} h.`,
        "Jämför medelpriset i andra halvan med det i första.",
        "Fallande trend med stigande förlopp betyder att botten kommer snart.",
      ],
      current: (n) => [
        "Pristrend nu",
        "Prisernas bekräftade riktning.",
        `Följer trenden för ${n} h, men vänder först när en riktning håller i sig flera kvartar.`,
        "Använd den där timtrenderna skulle slå av och på en apparat för ofta.",
      ],
      change: (n) => [
        "Nästa trendskifte",
        "När trenden vänder nästa gång.",
        `Nästa varaktiga skifte i trenden för ${n} h. Otillgängligt om inget kommer inom 24 timmar.`,
        "Använd det som tidsutlösare och kontrollera attributet direction.",
      ],
      change_in: (n) => [
        "Trendskifte om",
        "Minuter tills trenden vänder.",
        `Räknar ned till nästa varaktiga skifte i trenden för ${n} h. Otillgängligt om inget kommer inom 24 timmar.`,
        "Utlös under 15 för att agera strax före skiftet.",
      ],
    },
  },
);

export const trendText = (subject: Subject, hours: number) => entityText((language) => WORDS[language][subject](hours));
