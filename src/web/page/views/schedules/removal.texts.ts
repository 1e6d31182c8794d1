import { translated } from "../../../../base/language.ts";

export const REMOVAL_WORDS = translated(
  {
    title: (name: string) => `Remove ${name}?`,
    goes: "The schedule goes with its entities and its totals.",
    automationToo: "Remove its automation too",
    editedStays: "Its automation has been edited, so it stays. Delete it in Home Assistant.",
    unknownStays: "Home Assistant could not be asked. If there is an automation for this schedule, it stays.",
    mayStayOn: (name: string) => `${name} may stay on. Check it yourself.`,
    turnedOff: "The schedule is turned off now. If you keep it, enable it again.",
    removed: (name: string) => `${name} is removed.`,
  },
  {
    de: {
      title: (name) => `${name} entfernen?`,
      goes: "Der Zeitplan verschwindet samt seinen Entitäten und Summen.",
      automationToo: "Auch die Automation entfernen",
      editedStays: "Die Automation wurde bearbeitet und bleibt deshalb. Lösche sie in Home Assistant.",
      unknownStays: "Home Assistant ließ sich nicht fragen. Gibt es eine Automation für diesen Zeitplan, bleibt sie.",
      mayStayOn: (name) => `${name} bleibt womöglich an. Sieh selbst nach.`,
      turnedOff: "Der Zeitplan ist jetzt aus. Wenn du ihn behältst, aktiviere ihn wieder.",
      removed: (name) => `${name} ist entfernt.`,
    },
    nb: {
      title: (name) => `Fjerne ${name}?`,
      goes: "Tidsplanen forsvinner med entitetene og summene sine.",
      automationToo: "Fjern også automasjonen",
      editedStays: "Automasjonen er redigert, så den blir stående. Slett den i Home Assistant.",
      unknownStays:
        "Det lot seg ikke spørre Home Assistant. Finnes det en automasjon for tidsplanen, blir den stående.",
      mayStayOn: (name) => `${name} kan bli stående på. Sjekk det selv.`,
      turnedOff: "Tidsplanen er nå slått av. Beholder du den, må du aktivere den igjen.",
      removed: (name) => `${name} er fjernet.`,
    },
    nl: {
      title: (name) => `${name} verwijderen?`,
      goes: "Het schema verdwijnt met zijn entiteiten en totalen.",
      automationToo: "Ook de automatisering verwijderen",
      editedStays: "De automatisering is bewerkt en blijft dus staan. Verwijder haar in Home Assistant.",
      unknownStays:
        "Home Assistant kon niet worden gevraagd. Is er een automatisering voor dit schema, dan blijft die staan.",
      mayStayOn: (name) => `${name} blijft mogelijk aan. Controleer het zelf.`,
      turnedOff: "Het schema staat nu uit. Als je het houdt, zet het dan weer aan.",
      removed: (name) => `${name} is verwijderd.`,
    },
    sv: {
      title: (name) => `Ta bort ${name}?`,
      goes: "Schemat försvinner med sina entiteter och summor.",
      automationToo: "Ta även bort automationen",
      editedStays: "Automationen har redigerats och blir därför kvar. Radera den i Home Assistant.",
      unknownStays: "Det gick inte att fråga Home Assistant. Finns det en automation för schemat blir den kvar.",
      mayStayOn: (name) => `${name} kan förbli på. Kontrollera det själv.`,
      turnedOff: "Schemat är nu avstängt. Om du behåller det, aktivera det igen.",
      removed: (name) => `${name} har tagits bort.`,
    },
  },
);
