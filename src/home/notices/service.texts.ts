import { translated } from "../../base/language.ts";
import type { ServiceNotice } from "./notices.ts";
import type { Wording } from "./wording.ts";

export const SERVICE_WORDING = translated<Wording<ServiceNotice>>(
  {
    broker_lost: () => [
      "The MQTT broker is away",
      "The add-on has had no steady connection to the MQTT broker for some minutes, so its entities are unavailable and schedules switch nothing. Check that the broker runs. The add-on's web page and log name the cause.",
    ],
    subscription_refused: () => [
      "The broker withholds messages",
      "The MQTT broker does not let the add-on listen, so actions and sliders may do nothing. Let its user read and write below the base topic and the discovery prefix, and restart the add-on.",
    ],
    link_rejected: () => [
      "Home Assistant rejects the token",
      "Prices still arrive, but without its link to Home Assistant the add-on sees no devices. Create a long-lived access token in your profile in Home Assistant, enter it as home_assistant.token and restart the add-on.",
    ],
    link_lost: () => [
      "Home Assistant cannot be reached",
      "Prices still arrive, but without its link to Home Assistant the add-on sees no devices. Check that it runs, and its address if you set home_assistant.url.",
    ],
    second_instance: () => [
      "A second instance is running",
      "Another instance publishes on the same topics, so entities may jump between the two. Stop one, or give each its own mqtt.base_topic.",
    ],
    file_set_aside: ({ file }) => [
      "A damaged file was set aside",
      `The add-on could not read its file ${file} and began a new one. Prices come back by themselves; check your sliders and one-off schedules. This notice goes with the add-on's next start.`,
    ],
    home_failed: ({ home }) => [
      "A home has stopped",
      `A fault in the add-on keeps the entities of ${home} unavailable. Please report it, with the add-on's log.`,
    ],
    entity_failed: ({ key }) => [
      "An entity has stopped",
      `A fault in the add-on keeps ${key} unavailable. Please report it, with the add-on's log.`,
    ],
    page_off: ({ port }) => [
      "The web page is off",
      `It cannot listen on port ${port}. Set another web.port or web.host; the add-on's log has the cause.`,
    ],
    source_ending: ({ source }) => [
      "The price source will change",
      `${source} has announced the end of the service that the add-on uses. Prices still arrive; look out for an update of the add-on.`,
    ],
  },
  {
    de: {
      broker_lost: () => [
        "Der MQTT-Broker ist weg",
        "Das Add-on hat seit einigen Minuten keine stabile Verbindung zum MQTT-Broker. Seine Entitäten sind nicht verfügbar, und Zeitpläne schalten nichts. Prüfe, ob der Broker läuft. Webseite und Protokoll des Add-ons nennen die Ursache.",
      ],
      subscription_refused: () => [
        "Der Broker hält Nachrichten zurück",
        "Der MQTT-Broker lässt das Add-on nicht zuhören, daher bleiben Aktionen und Regler womöglich ohne Wirkung. Erlaube seinem Benutzer Lesen und Schreiben unter dem Basis-Topic und dem Discovery-Präfix, und starte das Add-on neu.",
      ],
      link_rejected: () => [
        "Home Assistant lehnt das Token ab",
        "Die Preise kommen weiter an, aber ohne Verbindung zu Home Assistant sieht das Add-on keine Geräte. Erstelle in deinem Profil in Home Assistant ein langlebiges Zugriffstoken, trage es als home_assistant.token ein und starte das Add-on neu.",
      ],
      link_lost: () => [
        "Home Assistant ist nicht erreichbar",
        "Die Preise kommen weiter an, aber ohne Verbindung zu Home Assistant sieht das Add-on keine Geräte. Prüfe, ob es läuft, und seine Adresse, falls du home_assistant.url gesetzt hast.",
      ],
      second_instance: () => [
        "Eine zweite Instanz läuft",
        "Eine andere Instanz sendet auf denselben Topics, daher können Entitäten zwischen beiden springen. Stoppe eine, oder gib jeder ihr eigenes mqtt.base_topic.",
      ],
      file_set_aside: ({ file }) => [
        "Eine beschädigte Datei wurde beiseitegelegt",
        `Das Add-on konnte seine Datei ${file} nicht lesen und hat eine neue begonnen. Preise kommen von selbst wieder; prüfe deine Regler und einmaligen Zeitpläne. Dieser Hinweis verschwindet beim nächsten Start des Add-ons.`,
      ],
      home_failed: ({ home }) => [
        "Ein Zuhause steht still",
        `Wegen eines Fehlers im Add-on sind die Entitäten von ${home} nicht verfügbar. Bitte melde ihn, mit dem Protokoll des Add-ons.`,
      ],
      entity_failed: ({ key }) => [
        "Eine Entität steht still",
        `Wegen eines Fehlers im Add-on ist ${key} nicht verfügbar. Bitte melde ihn, mit dem Protokoll des Add-ons.`,
      ],
      page_off: ({ port }) => [
        "Die Webseite ist aus",
        `Sie kann Port ${port} nicht öffnen. Ändere web.port oder web.host; den Grund nennt das Protokoll des Add-ons.`,
      ],
      source_ending: ({ source }) => [
        "Die Preisquelle wird sich ändern",
        `${source} hat das Ende des Dienstes angekündigt, den das Add-on nutzt. Noch kommen Preise; achte auf ein Update des Add-ons.`,
      ],
    },
    nb: {
      broker_lost: () => [
        "MQTT-megleren er borte",
        "Tillegget har ikke hatt stabil forbindelse til MQTT-megleren på noen minutter, så entitetene er utilgjengelige og tidsplaner slår ikke på noe. Sjekk at megleren kjører. Nettsiden og loggen til tillegget oppgir årsaken.",
      ],
      subscription_refused: () => [
        "Megleren holder tilbake meldinger",
        "MQTT-megleren lar ikke tillegget lytte, så handlinger og glidebrytere kan være uten virkning. La brukeren lese og skrive under basisemnet og discovery-prefikset, og start tillegget på nytt.",
      ],
      link_rejected: () => [
        "Home Assistant avviser nøkkelen",
        "Prisene kommer fortsatt, men uten tilkobling til Home Assistant ser ikke tillegget noen enheter. Opprett en langvarig tilgangsnøkkel i profilen din i Home Assistant, legg den inn som home_assistant.token og start tillegget på nytt.",
      ],
      link_lost: () => [
        "Home Assistant kan ikke nås",
        "Prisene kommer fortsatt, men uten tilkobling til Home Assistant ser ikke tillegget noen enheter. Sjekk at den kjører, og adressen hvis du har satt home_assistant.url.",
      ],
      second_instance: () => [
        "En annen instans kjører",
        "En annen instans publiserer på de samme emnene, så entitetene kan hoppe mellom de to. Stopp den ene, eller gi hver sin mqtt.base_topic.",
      ],
      file_set_aside: ({ file }) => [
        "En skadet fil ble lagt til side",
        `Tillegget kunne ikke lese filen ${file} og begynte på en ny. Prisene kommer tilbake av seg selv; sjekk glidebryterne og engangsplanene dine. Varselet forsvinner neste gang tillegget starter.`,
      ],
      home_failed: ({ home }) => [
        "En bolig har stoppet",
        `En feil i tillegget gjør entitetene til ${home} utilgjengelige. Meld gjerne fra, med loggen til tillegget.`,
      ],
      entity_failed: ({ key }) => [
        "En entitet har stoppet",
        `En feil i tillegget gjør ${key} utilgjengelig. Meld gjerne fra, med loggen til tillegget.`,
      ],
      page_off: ({ port }) => [
        "Nettsiden er av",
        `Den kan ikke lytte på port ${port}. Endre web.port eller web.host; årsaken står i loggen til tillegget.`,
      ],
      source_ending: ({ source }) => [
        "Priskilden blir endret",
        `${source} har varslet at tjenesten tillegget bruker, legges ned. Prisene kommer fortsatt; se etter en oppdatering av tillegget.`,
      ],
    },
    nl: {
      broker_lost: () => [
        "De MQTT-broker is weg",
        "De add-on heeft al enkele minuten geen stabiele verbinding met de MQTT-broker, dus de entiteiten zijn niet beschikbaar en schema's schakelen niets. Controleer of de broker draait. De webpagina en het logboek van de add-on noemen de oorzaak.",
      ],
      subscription_refused: () => [
        "De broker houdt berichten achter",
        "De MQTT-broker laat de add-on niet luisteren, dus acties en schuifregelaars doen mogelijk niets. Laat de gebruiker lezen en schrijven onder het basistopic en het discovery-voorvoegsel, en herstart de add-on.",
      ],
      link_rejected: () => [
        "Home Assistant weigert het token",
        "De prijzen blijven binnenkomen, maar zonder verbinding met Home Assistant ziet de add-on geen apparaten. Maak in je profiel in Home Assistant een toegangstoken met lange levensduur aan, vul het in als home_assistant.token en herstart de add-on.",
      ],
      link_lost: () => [
        "Home Assistant is niet bereikbaar",
        "De prijzen blijven binnenkomen, maar zonder verbinding met Home Assistant ziet de add-on geen apparaten. Controleer of het draait, en het adres als je home_assistant.url hebt ingesteld.",
      ],
      second_instance: () => [
        "Er draait een tweede instantie",
        "Een andere instantie publiceert op dezelfde topics, dus entiteiten kunnen tussen beide verspringen. Stop er een, of geef elk een eigen mqtt.base_topic.",
      ],
      file_set_aside: ({ file }) => [
        "Een beschadigd bestand is opzijgezet",
        `De add-on kon het bestand ${file} niet lezen en is een nieuw begonnen. Prijzen komen vanzelf terug; controleer je schuifregelaars en eenmalige schema's. Deze melding verdwijnt bij de volgende start van de add-on.`,
      ],
      home_failed: ({ home }) => [
        "Een woning staat stil",
        `Door een fout in de add-on zijn de entiteiten van ${home} niet beschikbaar. Meld dit alsjeblieft, met het logboek van de add-on.`,
      ],
      entity_failed: ({ key }) => [
        "Een entiteit staat stil",
        `Door een fout in de add-on is ${key} niet beschikbaar. Meld dit alsjeblieft, met het logboek van de add-on.`,
      ],
      page_off: ({ port }) => [
        "De webpagina staat uit",
        `Ze kan poort ${port} niet openen. Wijzig web.port of web.host; de oorzaak staat in het logboek van de add-on.`,
      ],
      source_ending: ({ source }) => [
        "De prijsbron gaat veranderen",
        `${source} heeft het einde aangekondigd van de dienst die de add-on gebruikt. De prijzen komen nog binnen; let op een update van de add-on.`,
      ],
    },
    sv: {
      broker_lost: () => [
        "MQTT-brokern är borta",
        "Tillägget har inte haft någon stabil anslutning till MQTT-brokern på några minuter, så entiteterna är otillgängliga och scheman slår inte på något. Kontrollera att brokern är igång. Tilläggets webbsida och logg anger orsaken.",
      ],
      subscription_refused: () => [
        "Brokern håller inne meddelanden",
        "MQTT-brokern låter inte tillägget lyssna, så åtgärder och reglage kan sakna verkan. Låt användaren läsa och skriva under basämnet och discovery-prefixet, och starta om tillägget.",
      ],
      link_rejected: () => [
        "Home Assistant avvisar nyckeln",
        "Priserna kommer fortfarande, men utan anslutning till Home Assistant ser tillägget inga enheter. Skapa en långlivad åtkomstnyckel i din profil i Home Assistant, ange den som home_assistant.token och starta om tillägget.",
      ],
      link_lost: () => [
        "Home Assistant kan inte nås",
        "Priserna kommer fortfarande, men utan anslutning till Home Assistant ser tillägget inga enheter. Kontrollera att den körs, och adressen om du har angett home_assistant.url.",
      ],
      second_instance: () => [
        "En andra instans körs",
        "En annan instans publicerar på samma ämnen, så entiteterna kan hoppa mellan de två. Stoppa den ena, eller ge var och en sitt eget mqtt.base_topic.",
      ],
      file_set_aside: ({ file }) => [
        "En skadad fil lades åt sidan",
        `Tillägget kunde inte läsa filen ${file} och började på en ny. Priserna kommer tillbaka av sig själva; kontrollera dina reglage och engångsscheman. Meddelandet försvinner när tillägget startar nästa gång.`,
      ],
      home_failed: ({ home }) => [
        "Ett hem har stannat",
        `Ett fel i tillägget gör entiteterna för ${home} otillgängliga. Rapportera det gärna, med tilläggets logg.`,
      ],
      entity_failed: ({ key }) => [
        "En entitet har stannat",
        `Ett fel i tillägget gör ${key} otillgänglig. Rapportera det gärna, med tilläggets logg.`,
      ],
      page_off: ({ port }) => [
        "Webbsidan är avstängd",
        `Den kan inte lyssna på port ${port}. Ändra web.port eller web.host; orsaken står i tilläggets logg.`,
      ],
      source_ending: ({ source }) => [
        "Priskällan kommer att ändras",
        `${source} har meddelat att tjänsten som tillägget använder ska upphöra. Priserna kommer fortfarande; håll utkik efter en uppdatering av tillägget.`,
      ],
    },
  },
);
