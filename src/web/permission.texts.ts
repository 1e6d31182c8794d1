import { translated } from "../base/language.ts";

export const PERMISSION_WORDS = translated(
  {
    denied: "You can look around, but only an administrator of Home Assistant can apply settings or install.",
    noUser:
      "Only administrators can make changes, and Home Assistant did not say who you are. Reload Home Assistant in your browser.",
    unchecked: (cause: string) =>
      `Only administrators can make changes, and whether you are one could not be checked (${cause}). Try again in a moment.`,
  },
  {
    de: {
      denied:
        "Du kannst dich umsehen, aber nur ein Administrator von Home Assistant kann Einstellungen übernehmen oder installieren.",
      noUser:
        "Nur Administratoren können etwas ändern, und Home Assistant hat nicht mitgeteilt, wer du bist. Lade Home Assistant im Browser neu.",
      unchecked: (cause) =>
        `Nur Administratoren können etwas ändern, und ob du einer bist, ließ sich nicht prüfen (${cause}). Versuche es gleich noch einmal.`,
    },
    nb: {
      denied:
        "Du kan se deg rundt, men bare en administrator i Home Assistant kan ta i bruk innstillinger eller installere.",
      noUser:
        "Bare administratorer kan gjøre endringer, og Home Assistant oppga ikke hvem du er. Last inn Home Assistant på nytt i nettleseren.",
      unchecked: (cause) =>
        `Bare administratorer kan gjøre endringer, og det lot seg ikke sjekke om du er det (${cause}). Prøv igjen om litt.`,
    },
    nl: {
      denied:
        "Je kunt rondkijken, maar alleen een beheerder van Home Assistant kan instellingen toepassen of installeren.",
      noUser:
        "Alleen beheerders kunnen iets wijzigen, en Home Assistant gaf niet door wie je bent. Laad Home Assistant opnieuw in je browser.",
      unchecked: (cause) =>
        `Alleen beheerders kunnen iets wijzigen, en of jij dat bent kon niet worden nagegaan (${cause}). Probeer het zo opnieuw.`,
    },
    sv: {
      denied:
        "Du kan se dig omkring, men bara en administratör i Home Assistant kan tillämpa inställningar eller installera.",
      noUser:
        "Bara administratörer kan göra ändringar, och Home Assistant angav inte vem du är. Ladda om Home Assistant i webbläsaren.",
      unchecked: (cause) =>
        `Bara administratörer kan göra ändringar, och det gick inte att kontrollera om du är det (${cause}). Försök igen om en stund.`,
    },
  },
);
