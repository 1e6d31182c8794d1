import { translated } from "../../../base/language.ts";

export const STATUS_WORDS = translated(
  {
    title: "How things stand",
    parts: { broker: "MQTT broker", store: "Data folder" },
    lastFetch: (time: string) => `Last fetch: ${time}`,
    nextFetch: (time: string) => `Next fetch: ${time}`,
    notices: "Open notices",
    diagnostics: "Diagnostics",
    diagnosticsHint:
      "A file for a bug report, with this status, the settings and the last two weeks' prices. It holds no token, names, ids or addresses.",
    download: "Download diagnostics",
  },
  {
    de: {
      title: "Stand der Dinge",
      parts: { broker: "MQTT-Broker", store: "Datenordner" },
      lastFetch: (time) => `Letzter Abruf: ${time}`,
      nextFetch: (time) => `Nächster Abruf: ${time}`,
      notices: "Offene Hinweise",
      diagnostics: "Diagnose",
      diagnosticsHint:
        "Eine Datei für Fehlerberichte, mit diesem Status, den Einstellungen und den Preisen der letzten zwei Wochen. Sie enthält weder Token noch Namen, IDs oder Adressen.",
      download: "Diagnose herunterladen",
    },
    nb: {
      title: "Slik står det til",
      parts: { broker: "MQTT-megler", store: "Datamappe" },
      lastFetch: (time) => `Sist hentet: ${time}`,
      nextFetch: (time) => `Neste henting: ${time}`,
      notices: "Åpne varsler",
      diagnostics: "Diagnostikk",
      diagnosticsHint:
        "En fil til feilrapporter, med denne statusen, innstillingene og de siste to ukenes priser. Den inneholder verken tilgangsnøkkel, navn, ID-er eller adresser.",
      download: "Last ned diagnostikk",
    },
    nl: {
      title: "Stand van zaken",
      parts: { broker: "MQTT-broker", store: "Gegevensmap" },
      lastFetch: (time) => `Laatst opgehaald: ${time}`,
      nextFetch: (time) => `Volgende keer: ${time}`,
      notices: "Open meldingen",
      diagnostics: "Diagnose",
      diagnosticsHint:
        "Een bestand voor een foutmelding, met deze status, de instellingen en de prijzen van de afgelopen twee weken. Het bevat geen token, namen, id's of adressen.",
      download: "Diagnose downloaden",
    },
    sv: {
      title: "Så ser det ut",
      parts: { broker: "MQTT-broker", store: "Datamapp" },
      lastFetch: (time) => `Senaste hämtning: ${time}`,
      nextFetch: (time) => `Nästa hämtning: ${time}`,
      notices: "Öppna meddelanden",
      diagnostics: "Diagnostik",
      diagnosticsHint:
        "En fil för felrapporter, med den här statusen, inställningarna och de senaste två veckornas priser. Den innehåller varken åtkomstnyckel, namn, id:n eller adresser.",
      download: "Ladda ner diagnostik",
    },
  },
);
