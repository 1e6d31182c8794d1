/** The keys of a schedule that are about its device. */
export const DEVICE_FIELDS = {
  on_demand: {
    name: { en: "On demand", de: "Auf Abruf", nb: "Ved behov", nl: "Op aanvraag", sv: "Vid behov" },
    description: {
      en: "Runs once each time you enable it, as for a dishwasher.",
      de: "Läuft einmal, sooft du ihn einschaltest, etwa für eine Spülmaschine.",
      nb: "Går én gang hver gang du slår den på, som for en oppvaskmaskin.",
      nl: "Draait één keer telkens als je het inschakelt, zoals voor een vaatwasser.",
      sv: "Körs en gång varje gång du slår på det, som för en diskmaskin.",
    },
  },
  device: {
    name: { en: "Device", de: "Gerät", nb: "Apparat", nl: "Apparaat", sv: "Enhet" },
    description: {
      en: "The entity that is switched, such as switch.boiler. Only the time in which it is on counts.",
      de: "Die Entität, die geschaltet wird, etwa switch.boiler. Nur die Zeit, in der sie an ist, zählt.",
      nb: "Entiteten som slås av og på, for eksempel switch.bereder. Bare tiden den er på, teller.",
      nl: "De entiteit die wordt geschakeld, zoals switch.boiler. Alleen de tijd waarin ze aan staat telt.",
      sv: "Entiteten som styrs, till exempel switch.beredare. Bara tiden då den är på räknas.",
    },
  },
  only_while: {
    name: { en: "Only while", de: "Nur solange", nb: "Bare mens", nl: "Alleen zolang", sv: "Bara medan" },
    description: {
      en: "An entity such as binary_sensor.car_plugged_in. While it is off there are no runs.",
      de: "Eine Entität wie binary_sensor.auto_eingesteckt. Solange sie aus ist, läuft nichts.",
      nb: "En entitet som binary_sensor.bil_tilkoblet. Mens den er av, kjøres ingenting.",
      nl: "Een entiteit zoals binary_sensor.auto_aangesloten. Zolang ze uit is, draait er niets.",
      sv: "En entitet som binary_sensor.bil_inkopplad. Medan den är av körs inget.",
    },
  },
  level_sensor: {
    name: { en: "Level sensor", de: "Ladestandssensor", nb: "Nivåsensor", nl: "Niveausensor", sv: "Nivåsensor" },
    description: {
      en: "A battery's level in percent, instead of a running time. It needs a target, a capacity and a power.",
      de: "Der Ladestand eines Akkus in Prozent, statt einer Laufzeit. Dazu gehören Ziel, Kapazität und Leistung.",
      nb: "Batterinivået i prosent, i stedet for driftstid. Krever mål, kapasitet og effekt.",
      nl: "Het niveau van een accu in procent, in plaats van een looptijd. Er horen een doel, capaciteit en vermogen bij.",
      sv: "Batterinivån i procent, i stället för drifttid. Kräver mål, kapacitet och effekt.",
    },
  },
  target_level: {
    name: { en: "Target level", de: "Ziel-Ladestand", nb: "Målnivå", nl: "Doelniveau", sv: "Målnivå" },
    description: { en: "In percent.", de: "In Prozent.", nb: "I prosent.", nl: "In procent.", sv: "I procent." },
  },
  capacity_kwh: {
    name: { en: "Capacity", de: "Kapazität", nb: "Kapasitet", nl: "Capaciteit", sv: "Kapacitet" },
    description: {
      en: "The battery's size in kWh.",
      de: "Die Größe des Akkus in kWh.",
      nb: "Batteriets størrelse i kWh.",
      nl: "De grootte van de accu in kWh.",
      sv: "Batteriets storlek i kWh.",
    },
  },
  efficiency: {
    name: { en: "Efficiency", de: "Wirkungsgrad", nb: "Virkningsgrad", nl: "Rendement", sv: "Verkningsgrad" },
    description: {
      en: "The percent of the energy that reaches the battery. Empty means 90.",
      de: "Die Prozent der Energie, die im Akku ankommen. Leer heißt 90.",
      nb: "Prosenten av energien som når batteriet. Tomt betyr 90.",
      nl: "Het percentage van de energie dat de accu bereikt. Leeg is 90.",
      sv: "Den procent av energin som når batteriet. Tomt betyder 90.",
    },
  },
  power_kw: {
    name: { en: "Power", de: "Leistung", nb: "Effekt", nl: "Vermogen", sv: "Effekt" },
    description: {
      en: "What the device draws in kW, for its cost and the shared limit.",
      de: "Was das Gerät in kW aufnimmt, für seine Kosten und die gemeinsame Grenze.",
      nb: "Det apparatet trekker i kW, for kostnaden og den felles grensen.",
      nl: "Wat het apparaat in kW opneemt, voor de kosten en de gedeelde grens.",
      sv: "Vad enheten drar i kW, för kostnaden och den gemensamma gränsen.",
    },
  },
  energy_sensor: {
    name: { en: "Energy meter", de: "Energiezähler", nb: "Energimåler", nl: "Energiemeter", sv: "Energimätare" },
    description: {
      en: "The device's own meter, for a more exact cost.",
      de: "Der eigene Zähler des Geräts, für genauere Kosten.",
      nb: "Apparatets egen måler, for en mer nøyaktig kostnad.",
      nl: "De eigen meter van het apparaat, voor nauwkeuriger kosten.",
      sv: "Enhetens egen mätare, för en mer exakt kostnad.",
    },
  },
};
