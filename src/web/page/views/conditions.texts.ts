import { translated } from "../../../base/language.ts";
import type { Condition } from "../../model.ts";

export const CONDITION_WORDS = translated<Record<Condition, readonly [state: string, advice?: string]>>(
  {
    fetched: ["Prices are arriving"],
    loading: ["Fetching prices…"],
    no_token: [
      "An access token is needed",
      "Sign in at developer.tibber.com and copy your access token. Paste it on the add-on's Configuration tab, save, and restart the add-on.",
    ],
    token_rejected: [
      "Tibber rejects the access token",
      "Create a new one at developer.tibber.com, enter it in the options and restart the add-on.",
    ],
    rate_limited: [
      "Too many requests",
      "The add-on waits and asks again. If this lasts, look for other apps on your network that ask very often.",
    ],
    held_back: ["Pausing, to stay within the request limit"],
    home_not_found: [
      "Tibber does not list this home",
      'Check the home in the Tibber app, that the token is of that account, and the ids under "homes" in the options.',
    ],
    no_prices: [
      "The answer holds no prices",
      "The add-on keeps asking. A Tibber home gets prices only once its contract has begun.",
    ],
    unavailable: [
      "No usable answer",
      "Known prices stay in use and the add-on keeps trying. If this lasts, check your internet connection.",
    ],
    connected: ["Connected"],
    connecting: ["Connecting…"],
    no_broker: ["No broker is set", "Set mqtt.url in the options, or MQTT_URL, and restart."],
    no_broker_add_on: [
      "No broker was found",
      "Install and start the Mosquitto broker add-on; it is then found by itself. For another broker, set mqtt.url in the options.",
    ],
    refused: [
      "The broker refuses the login",
      "Check mqtt.username and mqtt.password in the options. With the Mosquitto add-on, leave both empty.",
    ],
    unreachable: [
      "The broker cannot be reached",
      "Until it is back, the entities are unavailable. Check that it runs, and its address if you set mqtt.url.",
    ],
    dropping: [
      "The broker keeps hanging up",
      "Another instance may be running with a copy of this data folder. Stop it, or look into the broker's log.",
    ],
    twin: ["Another instance uses the same topics", "Stop one of them, or give each its own mqtt.base_topic."],
    link_rejected: [
      "Home Assistant rejects the token",
      "Create a long-lived access token in your profile in Home Assistant, enter it as home_assistant.token and restart the add-on.",
    ],
    link_down: [
      "Home Assistant cannot be reached",
      "Check that it runs, and its address if you set home_assistant.url.",
    ],
    stored: ["No faults"],
    unwritable: [
      "Data cannot be stored",
      "Changes may be lost on a restart. Check the free disk space and the folder's permissions.",
    ],
    newer_version: ["A file is from a newer version", "Update the add-on, or delete the file."],
    set_aside: [
      "A damaged file was set aside",
      "Prices are fetched again by themselves. Check your tuned settings and one-off schedules.",
    ],
  },
  {
    de: {
      fetched: ["Die Preise kommen an"],
      loading: ["Preise werden abgerufen …"],
      no_token: [
        "Ein Zugangstoken fehlt",
        "Melde dich auf developer.tibber.com an und kopiere dein Zugangstoken. Füge es im Tab „Konfiguration“ des Add-ons ein, speichere und starte das Add-on neu.",
      ],
      token_rejected: [
        "Tibber lehnt das Zugangstoken ab",
        "Erstelle auf developer.tibber.com ein neues, trage es in den Optionen ein und starte das Add-on neu.",
      ],
      rate_limited: [
        "Zu viele Anfragen",
        "Das Add-on wartet und fragt erneut. Hält das an, suche nach anderen Apps in deinem Netz, die sehr oft anfragen.",
      ],
      held_back: ["Pause, um das Anfragelimit einzuhalten"],
      home_not_found: [
        "Tibber kennt dieses Zuhause nicht",
        "Prüfe das Zuhause in der Tibber-App, ob das Token zu diesem Konto gehört, und die IDs unter „homes“ in den Optionen.",
      ],
      no_prices: [
        "Die Antwort enthält keine Preise",
        "Das Add-on fragt weiter. Ein Tibber-Zuhause bekommt erst ab Vertragsbeginn Preise.",
      ],
      unavailable: [
        "Keine brauchbare Antwort",
        "Bekannte Preise gelten weiter, und das Add-on versucht es erneut. Hält das an, prüfe deine Internetverbindung.",
      ],
      connected: ["Verbunden"],
      connecting: ["Verbindung wird aufgebaut …"],
      no_broker: ["Kein Broker eingetragen", "Setze mqtt.url in den Optionen oder MQTT_URL und starte neu."],
      no_broker_add_on: [
        "Kein Broker gefunden",
        "Installiere und starte das Add-on Mosquitto broker; es wird dann von selbst gefunden. Für einen anderen Broker setze mqtt.url in den Optionen.",
      ],
      refused: [
        "Der Broker lehnt die Anmeldung ab",
        "Prüfe mqtt.username und mqtt.password in den Optionen. Mit dem Mosquitto-Add-on lass beide leer.",
      ],
      unreachable: [
        "Der Broker ist nicht erreichbar",
        "Bis er zurück ist, sind die Entitäten nicht verfügbar. Prüfe, ob er läuft, und seine Adresse, falls du mqtt.url gesetzt hast.",
      ],
      dropping: [
        "Der Broker trennt immer wieder",
        "Vielleicht läuft eine zweite Instanz mit einer Kopie dieses Datenordners. Beende sie oder sieh ins Protokoll des Brokers.",
      ],
      twin: [
        "Eine zweite Instanz nutzt dieselben Topics",
        "Beende eine davon oder gib jeder ein eigenes mqtt.base_topic.",
      ],
      link_rejected: [
        "Home Assistant lehnt das Token ab",
        "Erstelle in deinem Profil in Home Assistant ein langlebiges Zugriffstoken, trage es als home_assistant.token ein und starte das Add-on neu.",
      ],
      link_down: [
        "Home Assistant ist nicht erreichbar",
        "Prüfe, ob es läuft, und seine Adresse, falls du home_assistant.url gesetzt hast.",
      ],
      stored: ["Keine Fehler"],
      unwritable: [
        "Daten lassen sich nicht speichern",
        "Änderungen können bei einem Neustart verloren gehen. Prüfe den freien Speicherplatz und die Rechte des Ordners.",
      ],
      newer_version: ["Eine Datei stammt von einer neueren Version", "Aktualisiere das Add-on oder lösche die Datei."],
      set_aside: [
        "Eine beschädigte Datei wurde beiseitegelegt",
        "Preise werden von selbst neu abgerufen. Prüfe deine angepassten Einstellungen und einmaligen Zeitpläne.",
      ],
    },
    nb: {
      fetched: ["Prisene kommer inn"],
      loading: ["Henter priser …"],
      no_token: [
        "Det trengs en tilgangsnøkkel",
        "Logg inn på developer.tibber.com og kopier tilgangsnøkkelen din. Lim den inn under tilleggets fane Konfigurasjon, lagre og start tillegget på nytt.",
      ],
      token_rejected: [
        "Tibber avviser tilgangsnøkkelen",
        "Lag en ny på developer.tibber.com, legg den inn i innstillingene og start tillegget på nytt.",
      ],
      rate_limited: [
        "For mange forespørsler",
        "Tillegget venter og spør igjen. Varer det ved, se etter andre apper på nettverket som spør svært ofte.",
      ],
      held_back: ["Tar pause for å holde seg under grensen for forespørsler"],
      home_not_found: [
        "Tibber finner ikke dette hjemmet",
        "Sjekk hjemmet i Tibber-appen, at nøkkelen hører til den kontoen, og ID-ene under «homes» i innstillingene.",
      ],
      no_prices: [
        "Svaret har ingen priser",
        "Tillegget fortsetter å spørre. Et Tibber-hjem får først priser når avtalen har startet.",
      ],
      unavailable: [
        "Ikke noe brukbart svar",
        "Kjente priser brukes fortsatt, og tillegget prøver igjen. Varer det ved, sjekk internettforbindelsen.",
      ],
      connected: ["Tilkoblet"],
      connecting: ["Kobler til …"],
      no_broker: ["Ingen megler er angitt", "Angi mqtt.url i innstillingene, eller MQTT_URL, og start på nytt."],
      no_broker_add_on: [
        "Fant ingen megler",
        "Installer og start tillegget Mosquitto broker; da blir det funnet av seg selv. For en annen megler angir du mqtt.url i innstillingene.",
      ],
      refused: [
        "Megleren avviser innloggingen",
        "Sjekk mqtt.username og mqtt.password i innstillingene. Med Mosquitto-tillegget lar du begge stå tomme.",
      ],
      unreachable: [
        "Får ikke kontakt med megleren",
        "Entitetene er utilgjengelige til den er tilbake. Sjekk at den kjører, og adressen hvis du har angitt mqtt.url.",
      ],
      dropping: [
        "Megleren bryter stadig forbindelsen",
        "Kanskje kjører en annen instans med en kopi av denne datamappen. Stopp den, eller se i meglerens logg.",
      ],
      twin: ["En annen instans bruker de samme emnene", "Stopp en av dem, eller gi hver sin mqtt.base_topic."],
      link_rejected: [
        "Home Assistant avviser nøkkelen",
        "Opprett en langvarig tilgangsnøkkel i profilen din i Home Assistant, legg den inn som home_assistant.token og start tillegget på nytt.",
      ],
      link_down: [
        "Home Assistant kan ikke nås",
        "Sjekk at den kjører, og adressen hvis du har satt home_assistant.url.",
      ],
      stored: ["Ingen feil"],
      unwritable: [
        "Data kan ikke lagres",
        "Endringer kan gå tapt ved omstart. Sjekk ledig diskplass og mappens rettigheter.",
      ],
      newer_version: ["En fil er fra en nyere versjon", "Oppdater tillegget, eller slett filen."],
      set_aside: [
        "En skadet fil ble lagt til side",
        "Prisene hentes på nytt av seg selv. Sjekk justeringene og engangsplanene dine.",
      ],
    },
    nl: {
      fetched: ["De prijzen komen binnen"],
      loading: ["Prijzen worden opgehaald…"],
      no_token: [
        "Er is een toegangstoken nodig",
        "Log in op developer.tibber.com en kopieer je toegangstoken. Plak het op het tabblad Configuratie van de add-on, sla op en herstart de add-on.",
      ],
      token_rejected: [
        "Tibber weigert het toegangstoken",
        "Maak een nieuw token op developer.tibber.com, vul het in bij de opties en herstart de add-on.",
      ],
      rate_limited: [
        "Te veel verzoeken",
        "De add-on wacht en vraagt het opnieuw. Houdt dit aan, zoek dan naar andere apps in je netwerk die heel vaak vragen.",
      ],
      held_back: ["Pauze om binnen de verzoeklimiet te blijven"],
      home_not_found: [
        "Tibber kent deze woning niet",
        'Controleer de woning in de Tibber-app, of het token bij dat account hoort, en de id\'s onder "homes" in de opties.',
      ],
      no_prices: [
        "Het antwoord bevat geen prijzen",
        "De add-on blijft het vragen. Een Tibber-woning krijgt pas prijzen als het contract is ingegaan.",
      ],
      unavailable: [
        "Geen bruikbaar antwoord",
        "Bekende prijzen blijven in gebruik en de add-on blijft het proberen. Houdt dit aan, controleer dan je internetverbinding.",
      ],
      connected: ["Verbonden"],
      connecting: ["Bezig met verbinden…"],
      no_broker: ["Er is geen broker ingesteld", "Stel mqtt.url in de opties in, of MQTT_URL, en herstart."],
      no_broker_add_on: [
        "Geen broker gevonden",
        "Installeer en start de add-on Mosquitto broker; die wordt dan vanzelf gevonden. Stel voor een andere broker mqtt.url in de opties in.",
      ],
      refused: [
        "De broker weigert de aanmelding",
        "Controleer mqtt.username en mqtt.password in de opties. Laat met de Mosquitto-add-on beide leeg.",
      ],
      unreachable: [
        "De broker is niet bereikbaar",
        "Tot hij terug is, zijn de entiteiten niet beschikbaar. Controleer of hij draait, en het adres als je mqtt.url hebt ingesteld.",
      ],
      dropping: [
        "De broker verbreekt steeds de verbinding",
        "Misschien draait er een tweede exemplaar met een kopie van deze gegevensmap. Stop dat, of kijk in het logboek van de broker.",
      ],
      twin: ["Een tweede exemplaar gebruikt dezelfde topics", "Stop er een, of geef elk een eigen mqtt.base_topic."],
      link_rejected: [
        "Home Assistant weigert het token",
        "Maak in je profiel in Home Assistant een toegangstoken met lange levensduur aan, vul het in als home_assistant.token en herstart de add-on.",
      ],
      link_down: [
        "Home Assistant is niet bereikbaar",
        "Controleer of het draait, en het adres als je home_assistant.url hebt ingesteld.",
      ],
      stored: ["Geen fouten"],
      unwritable: [
        "Gegevens kunnen niet worden opgeslagen",
        "Wijzigingen kunnen bij een herstart verloren gaan. Controleer de vrije schijfruimte en de rechten van de map.",
      ],
      newer_version: ["Een bestand is van een nieuwere versie", "Werk de add-on bij, of verwijder het bestand."],
      set_aside: [
        "Een beschadigd bestand is apart gezet",
        "Prijzen worden vanzelf opnieuw opgehaald. Controleer je afgestelde instellingen en eenmalige schema's.",
      ],
    },
    sv: {
      fetched: ["Priserna kommer in"],
      loading: ["Hämtar priser …"],
      no_token: [
        "En åtkomstnyckel behövs",
        "Logga in på developer.tibber.com och kopiera din åtkomstnyckel. Klistra in den på tilläggets flik Konfiguration, spara och starta om tillägget.",
      ],
      token_rejected: [
        "Tibber avvisar åtkomstnyckeln",
        "Skapa en ny på developer.tibber.com, ange den i inställningarna och starta om tillägget.",
      ],
      rate_limited: [
        "För många anrop",
        "Tillägget väntar och frågar igen. Om det fortsätter, leta efter andra appar i nätverket som frågar mycket ofta.",
      ],
      held_back: ["Pausar för att hålla sig under anropsgränsen"],
      home_not_found: [
        "Tibber hittar inte det här hemmet",
        "Kontrollera hemmet i Tibber-appen, att nyckeln hör till det kontot och id:na under ”homes” i inställningarna.",
      ],
      no_prices: [
        "Svaret saknar priser",
        "Tillägget fortsätter fråga. Ett Tibber-hem får priser först när avtalet har börjat gälla.",
      ],
      unavailable: [
        "Inget användbart svar",
        "Kända priser används fortfarande och tillägget försöker igen. Om det fortsätter, kontrollera internetanslutningen.",
      ],
      connected: ["Ansluten"],
      connecting: ["Ansluter …"],
      no_broker: ["Ingen broker är angiven", "Ange mqtt.url i inställningarna, eller MQTT_URL, och starta om."],
      no_broker_add_on: [
        "Ingen broker hittades",
        "Installera och starta tillägget Mosquitto broker, så hittas det av sig självt. För en annan broker anger du mqtt.url i inställningarna.",
      ],
      refused: [
        "Brokern nekar inloggningen",
        "Kontrollera mqtt.username och mqtt.password i inställningarna. Med Mosquitto-tillägget lämnar du båda tomma.",
      ],
      unreachable: [
        "Brokern går inte att nå",
        "Entiteterna är otillgängliga tills den är tillbaka. Kontrollera att den körs, och adressen om du har angett mqtt.url.",
      ],
      dropping: [
        "Brokern bryter anslutningen gång på gång",
        "En annan instans kanske körs med en kopia av den här datamappen. Stoppa den, eller titta i brokerns logg.",
      ],
      twin: [
        "En annan instans använder samma ämnen",
        "Stoppa en av dem, eller ge var och en ett eget mqtt.base_topic.",
      ],
      link_rejected: [
        "Home Assistant avvisar nyckeln",
        "Skapa en långlivad åtkomstnyckel i din profil i Home Assistant, ange den som home_assistant.token och starta om tillägget.",
      ],
      link_down: [
        "Home Assistant kan inte nås",
        "Kontrollera att den körs, och adressen om du har angett home_assistant.url.",
      ],
      stored: ["Inga fel"],
      unwritable: [
        "Data går inte att spara",
        "Ändringar kan gå förlorade vid en omstart. Kontrollera ledigt diskutrymme och mappens behörigheter.",
      ],
      newer_version: ["En fil kommer från en nyare version", "Uppdatera tillägget, eller ta bort filen."],
      set_aside: [
        "En skadad fil har lagts åt sidan",
        "Priserna hämtas igen av sig själva. Kontrollera dina justeringar och engångsscheman.",
      ],
    },
  },
);
