import { translated } from "../../../base/language.ts";

export const SETUP_WORDS = translated(
  {
    entities: "Find your entities",
    entitiesHint: (home: string) =>
      `In Home Assistant, open Settings → Devices & services → MQTT, and there the device "${home}". If MQTT is only listed as discovered, add it first.`,
    card: "An interactive chart card",
    cardHint:
      "Add a manual card to a dashboard and paste this in. It needs apexcharts-card from HACS; the moving windows also need config-template-card.",
    shows: "Shows",
    windows: { rolling_window: "Moving window", rolling_window_autozoom: "Moving window, zoomed in" },
    colouredBy: "Coloured by",
    colours: { level: "Five price levels", rating_level: "Three ratings" },
    copy: "Copy card",
  },
  {
    de: {
      entities: "Deine Entitäten finden",
      entitiesHint: (home) =>
        `Öffne in Home Assistant Einstellungen → Geräte & Dienste → MQTT und dort das Gerät „${home}“. Steht MQTT nur unter „Entdeckt“, füge es zuerst hinzu.`,
      card: "Eine interaktive Diagrammkarte",
      cardHint:
        "Füge einem Dashboard eine manuelle Karte hinzu und setze dies ein. Sie braucht apexcharts-card aus HACS, die gleitenden Fenster auch config-template-card.",
      shows: "Zeigt",
      windows: { rolling_window: "Gleitendes Fenster", rolling_window_autozoom: "Gleitendes Fenster mit Zoom" },
      colouredBy: "Farben nach",
      colours: { level: "Fünf Preisniveaus", rating_level: "Drei Bewertungen" },
      copy: "Karte kopieren",
    },
    nb: {
      entities: "Finn entitetene dine",
      entitiesHint: (home) =>
        `Åpne Innstillinger → Enheter og tjenester → MQTT i Home Assistant, og der enheten «${home}». Står MQTT bare som oppdaget, legger du det til først.`,
      card: "Et interaktivt grafkort",
      cardHint:
        "Legg til et manuelt kort på et dashbord og lim inn dette. Det trenger apexcharts-card fra HACS; de glidende vinduene trenger også config-template-card.",
      shows: "Viser",
      windows: { rolling_window: "Glidende vindu", rolling_window_autozoom: "Glidende vindu med zoom" },
      colouredBy: "Farget etter",
      colours: { level: "Fem prisnivåer", rating_level: "Tre vurderinger" },
      copy: "Kopier kort",
    },
    nl: {
      entities: "Vind je entiteiten",
      entitiesHint: (home) =>
        `Open in Home Assistant Instellingen → Apparaten & diensten → MQTT en daar het apparaat "${home}". Staat MQTT alleen bij ontdekt, voeg het dan eerst toe.`,
      card: "Een interactieve grafiekkaart",
      cardHint:
        "Voeg een handmatige kaart aan een dashboard toe en plak dit erin. Hiervoor is apexcharts-card uit HACS nodig, voor de schuivende vensters ook config-template-card.",
      shows: "Toont",
      windows: { rolling_window: "Schuivend venster", rolling_window_autozoom: "Schuivend venster met zoom" },
      colouredBy: "Gekleurd naar",
      colours: { level: "Vijf prijsniveaus", rating_level: "Drie beoordelingen" },
      copy: "Kaart kopiëren",
    },
    sv: {
      entities: "Hitta dina entiteter",
      entitiesHint: (home) =>
        `Öppna Inställningar → Enheter & tjänster → MQTT i Home Assistant och där enheten ”${home}”. Står MQTT bara som upptäckt lägger du först till det.`,
      card: "Ett interaktivt diagramkort",
      cardHint:
        "Lägg till ett manuellt kort på en panel och klistra in det här. Det kräver apexcharts-card från HACS; de rullande fönstren kräver också config-template-card.",
      shows: "Visar",
      windows: { rolling_window: "Rullande fönster", rolling_window_autozoom: "Rullande fönster med zoom" },
      colouredBy: "Färgat efter",
      colours: { level: "Fem prisnivåer", rating_level: "Tre omdömen" },
      copy: "Kopiera kort",
    },
  },
);
