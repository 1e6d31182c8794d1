import { translated } from "../../../base/language.ts";

export const INSTALL_WORDS = translated(
  {
    title: "Scripts and blueprints",
    intro:
      "The scripts let automations call this add-on's actions. The blueprints are ready-made automations for appliances, heating and charging.",
    byHand:
      "To have them installed for you, set home_assistant.url and home_assistant.token. Or copy the folders addon/packages and addon/blueprints from the project into Home Assistant's configuration folder, as the Manual tab describes.",
    kinds: { script: "Scripts in", blueprint: "Blueprints in" },
    states: {
      new: "Will be added",
      outdated: "Will be updated",
      current: "Up to date",
      edited: "Edited, left as it is",
      foreign: "May be edited, left as it is",
      elsewhere: "In another file, left as it is",
    },
    keptHint:
      "What you may have edited is never replaced. To get our version, delete yours in Home Assistant and check again.",
    elsewhereHint:
      "Scripts from a package file are updated by replacing that file. Or remove it, reload the scripts and install them here.",
    commentsHint:
      "Home Assistant writes these files anew, as its own editor does: your other scripts stay, but YAML comments do not.",
    notLoaded:
      "The scripts are written, but Home Assistant has not loaded them. Make sure that configuration.yaml has this line, then restart Home Assistant:",
    install: "Install in Home Assistant",
    check: "Check again",
    checking: "Asking Home Assistant…",
    writing: "Writing…",
    unfinished: "The install did not finish. Run it again: what is written stays, and the rest follows.",
    toWrite: (count: number) => `${count} to write.`,
    upToDate: "Everything is installed.",
    nothingToWrite: "Nothing is left to write.",
  },
  {
    de: {
      title: "Skripte und Blueprints",
      intro:
        "Mit den Skripten rufen Automationen die Aktionen dieses Add-ons auf. Die Blueprints sind fertige Automationen für Geräte, Heizung und Laden.",
      byHand:
        "Mit home_assistant.url und home_assistant.token werden sie für dich installiert. Oder kopiere die Ordner addon/packages und addon/blueprints aus dem Projekt in den Konfigurationsordner von Home Assistant, wie im Tab Handbuch beschrieben.",
      kinds: { script: "Skripte in", blueprint: "Blueprints in" },
      states: {
        new: "Wird hinzugefügt",
        outdated: "Wird aktualisiert",
        current: "Aktuell",
        edited: "Bearbeitet, bleibt so",
        foreign: "Vielleicht bearbeitet, bleibt so",
        elsewhere: "In anderer Datei, bleibt so",
      },
      keptHint:
        "Was du bearbeitet haben könntest, wird nie ersetzt. Für unsere Fassung lösche deine in Home Assistant und prüfe erneut.",
      elsewhereHint:
        "Skripte aus einer Paketdatei aktualisierst du, indem du die Datei ersetzt. Oder entferne sie, lade die Skripte neu und installiere sie hier.",
      commentsHint:
        "Home Assistant schreibt diese Dateien neu, wie es auch sein Editor tut: Deine anderen Skripte bleiben, YAML-Kommentare nicht.",
      notLoaded:
        "Die Skripte sind geschrieben, aber Home Assistant hat sie nicht geladen. Sorge dafür, dass diese Zeile in configuration.yaml steht, und starte Home Assistant neu:",
      install: "In Home Assistant installieren",
      check: "Erneut prüfen",
      checking: "Home Assistant wird gefragt …",
      writing: "Wird geschrieben …",
      unfinished:
        "Die Installation wurde nicht fertig. Starte sie erneut: Was geschrieben ist, bleibt, und der Rest folgt.",
      toWrite: (count) => `${count} zu schreiben.`,
      upToDate: "Alles ist installiert.",
      nothingToWrite: "Es gibt nichts mehr zu schreiben.",
    },
    nb: {
      title: "Skript og blueprints",
      intro:
        "Skriptene lar automasjoner kalle tilleggets handlinger. Blueprints er ferdige automasjoner for apparater, oppvarming og lading.",
      byHand:
        "Med home_assistant.url og home_assistant.token blir de installert for deg. Eller kopier mappene addon/packages og addon/blueprints fra prosjektet til Home Assistants konfigurasjonsmappe, slik fanen Håndbok beskriver.",
      kinds: { script: "Skript i", blueprint: "Blueprints i" },
      states: {
        new: "Legges til",
        outdated: "Oppdateres",
        current: "Oppdatert",
        edited: "Endret, blir stående",
        foreign: "Kan være endret, blir stående",
        elsewhere: "I en annen fil, blir stående",
      },
      keptHint:
        "Det du kan ha endret, blir aldri erstattet. Vil du ha vår versjon, sletter du din i Home Assistant og sjekker på nytt.",
      elsewhereHint:
        "Skript fra en pakkefil oppdaterer du ved å bytte ut filen. Eller fjern den, last inn skriptene på nytt og installer dem her.",
      commentsHint:
        "Home Assistant skriver disse filene på nytt, slik redigeringsverktøyet også gjør: de andre skriptene dine beholdes, men ikke YAML-kommentarer.",
      notLoaded:
        "Skriptene er skrevet, men Home Assistant har ikke lastet dem. Sørg for at configuration.yaml har denne linjen, og start Home Assistant på nytt:",
      install: "Installer i Home Assistant",
      check: "Sjekk på nytt",
      checking: "Spør Home Assistant …",
      writing: "Skriver …",
      unfinished:
        "Installasjonen ble ikke ferdig. Kjør den på nytt: Det som er skrevet, blir stående, og resten følger.",
      toWrite: (count) => `${count} skal skrives.`,
      upToDate: "Alt er installert.",
      nothingToWrite: "Det er ikke mer å skrive.",
    },
    nl: {
      title: "Scripts en blueprints",
      intro:
        "Met de scripts roepen automatiseringen de acties van deze add-on aan. De blueprints zijn kant-en-klare automatiseringen voor apparaten, verwarming en laden.",
      byHand:
        "Met home_assistant.url en home_assistant.token worden ze voor je geïnstalleerd. Of kopieer de mappen addon/packages en addon/blueprints uit het project naar de configuratiemap van Home Assistant, zoals het tabblad Handleiding beschrijft.",
      kinds: { script: "Scripts in", blueprint: "Blueprints in" },
      states: {
        new: "Wordt toegevoegd",
        outdated: "Wordt bijgewerkt",
        current: "Actueel",
        edited: "Bewerkt, blijft zo",
        foreign: "Mogelijk bewerkt, blijft zo",
        elsewhere: "In een ander bestand, blijft zo",
      },
      keptHint:
        "Wat je bewerkt kunt hebben, wordt nooit vervangen. Wil je onze versie, verwijder dan de jouwe in Home Assistant en controleer opnieuw.",
      elsewhereHint:
        "Scripts uit een pakketbestand werk je bij door dat bestand te vervangen. Of verwijder het, herlaad de scripts en installeer ze hier.",
      commentsHint:
        "Home Assistant schrijft deze bestanden opnieuw, net als zijn eigen editor: je andere scripts blijven, YAML-commentaar niet.",
      notLoaded:
        "De scripts zijn geschreven, maar Home Assistant heeft ze niet geladen. Zorg dat deze regel in configuration.yaml staat en herstart Home Assistant:",
      install: "Installeren in Home Assistant",
      check: "Opnieuw controleren",
      checking: "Home Assistant wordt geraadpleegd…",
      writing: "Bezig met schrijven…",
      unfinished:
        "De installatie is niet afgerond. Start haar opnieuw: wat geschreven is blijft staan, en de rest volgt.",
      toWrite: (count) => `${count} te schrijven.`,
      upToDate: "Alles is geïnstalleerd.",
      nothingToWrite: "Er valt niets meer te schrijven.",
    },
    sv: {
      title: "Skript och blueprints",
      intro:
        "Med skripten kan automationer anropa tilläggets åtgärder. Blueprints är färdiga automationer för apparater, värme och laddning.",
      byHand:
        "Med home_assistant.url och home_assistant.token installeras de åt dig. Eller kopiera mapparna addon/packages och addon/blueprints från projektet till Home Assistants konfigurationsmapp, som fliken Handbok beskriver.",
      kinds: { script: "Skript i", blueprint: "Blueprints i" },
      states: {
        new: "Läggs till",
        outdated: "Uppdateras",
        current: "Aktuell",
        edited: "Ändrad, lämnas orörd",
        foreign: "Kan vara ändrad, lämnas orörd",
        elsewhere: "I en annan fil, lämnas orörd",
      },
      keptHint:
        "Det du kan ha ändrat ersätts aldrig. Vill du ha vår version tar du bort din i Home Assistant och kontrollerar igen.",
      elsewhereHint:
        "Skript från en paketfil uppdaterar du genom att byta ut filen. Eller ta bort den, ladda om skripten och installera dem här.",
      commentsHint:
        "Home Assistant skriver om de här filerna, precis som dess egen redigerare: dina andra skript blir kvar, men inte YAML-kommentarer.",
      notLoaded:
        "Skripten är skrivna, men Home Assistant har inte läst in dem. Se till att configuration.yaml har den här raden och starta om Home Assistant:",
      install: "Installera i Home Assistant",
      check: "Kontrollera igen",
      checking: "Frågar Home Assistant …",
      writing: "Skriver …",
      unfinished: "Installationen blev inte klar. Kör den igen: det som är skrivet ligger kvar, och resten följer.",
      toWrite: (count) => `${count} att skriva.`,
      upToDate: "Allt är installerat.",
      nothingToWrite: "Det finns inget mer att skriva.",
    },
  },
);
