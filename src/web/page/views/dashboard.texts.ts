import { translated } from "../../../base/language.ts";

export const DASHBOARD_CARD_WORDS = translated(
  {
    title: "A dashboard",
    intro:
      "The chart, the price now, the next periods, and each schedule's plan and controls. It is made of Home Assistant's own cards, so there is nothing else to install.",
    writes: (title: string) =>
      `This writes the dashboard "${title}" in the sidebar, with a tab for each home. Your other dashboards stay as they are.`,
    noSchedules: "No schedules",
    create: "Create dashboard",
    update: "Update dashboard",
    open: "Open dashboard",
    states: {
      new: "",
      outdated: "A newer version is ready.",
      current: "The dashboard is up to date.",
      edited:
        "You have edited it, so it stays as it is. For ours, delete it under Settings → Dashboards and check again.",
      foreign:
        "A dashboard that may be your own has the address tibber-prices, and stays. Delete it, or copy ours into another.",
      elsewhere:
        "A dashboard from a YAML file has the address tibber-prices, and stays. You can copy ours into that file.",
    },
    unlinked: "To have it created with one click, set home_assistant.url and home_assistant.token.",
    byHand: "Copy it by hand",
    pasteHint:
      "Add a dashboard from scratch under Settings → Dashboards. Edit it, choose ⋮ → Raw configuration editor, and replace all with this.",
    copy: "Copy dashboard",
  },
  {
    de: {
      title: "Ein Dashboard",
      intro:
        "Das Diagramm, der Preis jetzt, die nächsten Zeiträume und zu jedem Zeitplan Plan und Bedienung. Es besteht aus den Karten von Home Assistant, du musst also nichts weiter installieren.",
      writes: (title) =>
        `Geschrieben wird das Dashboard „${title}“ in der Seitenleiste, mit einem Tab je Zuhause. Deine anderen Dashboards bleiben, wie sie sind.`,
      noSchedules: "Keine Zeitpläne",
      create: "Dashboard erstellen",
      update: "Dashboard aktualisieren",
      open: "Dashboard öffnen",
      states: {
        new: "",
        outdated: "Eine neuere Fassung steht bereit.",
        current: "Das Dashboard ist aktuell.",
        edited:
          "Du hast es bearbeitet, also bleibt es so. Für unseres lösche es unter Einstellungen → Dashboards und prüfe erneut.",
        foreign:
          "Ein Dashboard, das dein eigenes sein kann, hat die Adresse tibber-prices und bleibt. Lösche es, oder kopiere unseres in ein anderes.",
        elsewhere:
          "Ein Dashboard aus einer YAML-Datei hat die Adresse tibber-prices und bleibt. Du kannst unseres in diese Datei kopieren.",
      },
      unlinked: "Mit home_assistant.url und home_assistant.token wird es mit einem Klick erstellt.",
      byHand: "Von Hand kopieren",
      pasteHint:
        "Füge unter Einstellungen → Dashboards ein leeres Dashboard hinzu. Bearbeite es, wähle ⋮ → Raw-Konfigurationseditor und ersetze alles hierdurch.",
      copy: "Dashboard kopieren",
    },
    nb: {
      title: "Et dashbord",
      intro:
        "Grafen, prisen nå, de neste periodene, og plan og styring for hver tidsplan. Det er laget av Home Assistants egne kort, så du trenger ikke installere noe mer.",
      writes: (title) =>
        `Dette skriver dashbordet «${title}» i sidepanelet, med en fane for hvert hjem. De andre dashbordene dine forblir som de er.`,
      noSchedules: "Ingen tidsplaner",
      create: "Opprett dashbord",
      update: "Oppdater dashbord",
      open: "Åpne dashbord",
      states: {
        new: "",
        outdated: "En nyere versjon er klar.",
        current: "Dashbordet er oppdatert.",
        edited:
          "Du har endret det, så det blir stående. Vil du ha vårt, sletter du det under Innstillinger → Dashbord og sjekker på nytt.",
        foreign:
          "Et dashbord som kan være ditt eget, har adressen tibber-prices og blir stående. Slett det, eller kopier vårt inn i et annet.",
        elsewhere:
          "Et dashbord fra en YAML-fil har adressen tibber-prices og blir stående. Du kan kopiere vårt inn i den filen.",
      },
      unlinked: "Med home_assistant.url og home_assistant.token opprettes det med ett klikk.",
      byHand: "Kopier det for hånd",
      pasteHint:
        "Legg til et tomt dashbord under Innstillinger → Dashbord. Rediger det, åpne redigering av rå konfigurasjon under ⋮, og erstatt alt med dette.",
      copy: "Kopier dashbord",
    },
    nl: {
      title: "Een dashboard",
      intro:
        "De grafiek, de prijs van nu, de volgende periodes, en van elk schema het plan en de bediening. Het bestaat uit de eigen kaarten van Home Assistant, dus je hoeft verder niets te installeren.",
      writes: (title) =>
        `Dit schrijft het dashboard "${title}" in de zijbalk, met een tabblad per woning. Je andere dashboards blijven zoals ze zijn.`,
      noSchedules: "Geen schema's",
      create: "Dashboard maken",
      update: "Dashboard bijwerken",
      open: "Dashboard openen",
      states: {
        new: "",
        outdated: "Er staat een nieuwere versie klaar.",
        current: "Het dashboard is actueel.",
        edited:
          "Je hebt het bewerkt, dus het blijft zo. Wil je het onze, verwijder het dan onder Instellingen → Dashboards en controleer opnieuw.",
        foreign:
          "Een dashboard dat van jou kan zijn, heeft het adres tibber-prices en blijft staan. Verwijder het, of kopieer het onze naar een ander.",
        elsewhere:
          "Een dashboard uit een YAML-bestand heeft het adres tibber-prices en blijft staan. Je kunt het onze naar dat bestand kopiëren.",
      },
      unlinked: "Met home_assistant.url en home_assistant.token wordt het met één klik gemaakt.",
      byHand: "Met de hand kopiëren",
      pasteHint:
        "Voeg onder Instellingen → Dashboards een leeg dashboard toe. Bewerk het, kies ⋮ → Ruwe configuratie-editor en vervang alles hierdoor.",
      copy: "Dashboard kopiëren",
    },
    sv: {
      title: "En kontrollpanel",
      intro:
        "Diagrammet, priset nu, nästa perioder, och plan och reglage för varje schema. Den består av Home Assistants egna kort, så inget mer behöver installeras.",
      writes: (title) =>
        `Det här skriver panelen ”${title}” i sidofältet, med en flik för varje hem. Dina andra paneler lämnas orörda.`,
      noSchedules: "Inga scheman",
      create: "Skapa panel",
      update: "Uppdatera panel",
      open: "Öppna panel",
      states: {
        new: "",
        outdated: "En nyare version är klar.",
        current: "Panelen är aktuell.",
        edited:
          "Du har ändrat den, så den lämnas orörd. Vill du ha vår tar du bort den under Inställningar → Kontrollpaneler och kontrollerar igen.",
        foreign:
          "En panel som kan vara din egen har adressen tibber-prices och lämnas orörd. Ta bort den, eller kopiera vår till en annan.",
        elsewhere:
          "En panel från en YAML-fil har adressen tibber-prices och lämnas orörd. Du kan kopiera vår till den filen.",
      },
      unlinked: "Med home_assistant.url och home_assistant.token skapas den med ett klick.",
      byHand: "Kopiera den för hand",
      pasteHint:
        "Lägg till en tom panel under Inställningar → Kontrollpaneler. Redigera den, öppna redigeraren för rå konfiguration under ⋮ och ersätt allt med det här.",
      copy: "Kopiera panel",
    },
  },
);
