import { translated } from "../../base/language.ts";

/** The texts of a schedule's two entities, given its name; on a device of its own they need none. */
export const SCHEDULE_TEXTS = translated(
  {
    running: (name: string | null) => ({
      name: name ? `Schedule ${name}` : "Schedule",
      description: "On while the device should run.",
      details: "The runs are the best choice within the window. New prices move only those that have not begun.",
      tips: "Let a switch follow this sensor, and switch it off when the sensor is unavailable.",
    }),
    nextStart: (name: string | null) => ({
      name: name ? `Start: ${name}` : "Next start",
      description: "When the schedule's next run begins.",
      details: "Once a window has no run left, this looks into the next one. It can move when new prices come.",
      tips: "Show it on a dashboard, or send a reminder shortly before.",
    }),
  },
  {
    de: {
      running: (name) => ({
        name: name ? `Zeitplan ${name}` : "Zeitplan",
        description: "An, solange das Gerät laufen soll.",
        details:
          "Die Laufzeiten sind die beste Wahl im Zeitfenster. Neue Preise verschieben nur, was noch nicht begonnen hat.",
        tips: "Lass einen Schalter diesem Sensor folgen und schalte ihn aus, wenn der Sensor nicht verfügbar ist.",
      }),
      nextStart: (name) => ({
        name: name ? `Start: ${name}` : "Nächster Start",
        description: "Wann der nächste Lauf des Zeitplans beginnt.",
        details: "Steht im Zeitfenster kein Lauf mehr an, gilt das nächste. Neue Preise können den Start verschieben.",
        tips: "Zeige ihn im Dashboard an oder lass dich kurz vorher erinnern.",
      }),
    },
    nb: {
      running: (name) => ({
        name: name ? `Tidsplan ${name}` : "Tidsplan",
        description: "På mens apparatet skal gå.",
        details: "Driftstidene er det beste valget i tidsrommet. Nye priser flytter bare det som ikke har startet.",
        tips: "La en bryter følge denne sensoren, og slå den av når sensoren er utilgjengelig.",
      }),
      nextStart: (name) => ({
        name: name ? `Start: ${name}` : "Neste start",
        description: "Når tidsplanens neste kjøring starter.",
        details: "Når tidsrommet ikke har flere kjøringer igjen, gjelder det neste. Nye priser kan flytte starten.",
        tips: "Vis den på et dashbord, eller send en påminnelse like før.",
      }),
    },
    nl: {
      running: (name) => ({
        name: name ? `Schema ${name}` : "Schema",
        description: "Aan zolang het apparaat moet draaien.",
        details:
          "De looptijden zijn de beste keuze binnen het tijdvak. Nieuwe prijzen verschuiven alleen wat nog niet is begonnen.",
        tips: "Laat een schakelaar deze sensor volgen en zet hem uit als de sensor niet beschikbaar is.",
      }),
      nextStart: (name) => ({
        name: name ? `Start: ${name}` : "Volgende start",
        description: "Wanneer het schema weer inschakelt.",
        details:
          "Staat er in het tijdvak niets meer gepland, dan telt het volgende. Nieuwe prijzen kunnen de start verschuiven.",
        tips: "Toon dit op een dashboard of stuur kort van tevoren een herinnering.",
      }),
    },
    sv: {
      running: (name) => ({
        name: name ? `Schema ${name}` : "Schema",
        description: "På medan apparaten ska vara igång.",
        details: "Körningarna är det bästa valet inom tidsfönstret. Nya priser flyttar bara det som inte har börjat.",
        tips: "Låt en brytare följa den här sensorn och slå av den när sensorn är otillgänglig.",
      }),
      nextStart: (name) => ({
        name: name ? `Start: ${name}` : "Nästa start",
        description: "När schemats nästa körning börjar.",
        details: "När tidsfönstret inte har fler körningar kvar gäller nästa. Nya priser kan flytta starten.",
        tips: "Visa den på en kontrollpanel eller skicka en påminnelse strax innan.",
      }),
    },
  },
);
