import type { OptionTexts } from "../settings/option-texts.ts";
import type { generalOptions } from "./schema.ts";

export const OPTION_TEXTS: OptionTexts<typeof generalOptions> = {
  access_token: {
    name: {
      en: "Tibber access token",
      de: "Tibber-Zugangstoken",
      nb: "Tilgangsnøkkel for Tibber",
      nl: "Tibber-toegangstoken",
      sv: "Åtkomstnyckel för Tibber",
    },
    description: {
      en: "All that most people need. Sign in at developer.tibber.com with your Tibber account and copy the access token. Leave it empty if you use only homes without Tibber.",
      de: "Mehr brauchen die meisten nicht. Melde dich mit deinem Tibber-Konto auf developer.tibber.com an und kopiere das Access Token. Lass das Feld leer, wenn du nur Haushalte ohne Tibber nutzt.",
      nb: "Alt de fleste trenger. Logg inn på developer.tibber.com med Tibber-kontoen din og kopier nøkkelen (access token). La feltet stå tomt hvis du bare bruker boliger uten Tibber.",
      nl: "Meer hebben de meeste mensen niet nodig. Log met je Tibber-account in op developer.tibber.com en kopieer het access token. Laat het leeg als je alleen woningen zonder Tibber gebruikt.",
      sv: "Allt de flesta behöver. Logga in på developer.tibber.com med ditt Tibber-konto och kopiera nyckeln (access token). Lämna fältet tomt om du bara använder hem utan Tibber.",
    },
  },
  language: {
    name: { en: "Language", de: "Sprache", nb: "Språk", nl: "Taal", sv: "Språk" },
    description: {
      en: "For entity names, descriptions and notifications. auto follows Home Assistant. Entity ids and states are the same in every language.",
      de: "Für Namen und Beschreibungen der Entitäten und für Benachrichtigungen. auto folgt Home Assistant. Entitäts-IDs und Zustände sind in jeder Sprache gleich.",
      nb: "For navn og beskrivelser på entiteter, og for varsler. auto følger Home Assistant. Entitets-ID-er og tilstander er like på alle språk.",
      nl: "Voor namen en beschrijvingen van entiteiten en voor meldingen. auto volgt Home Assistant. Entiteit-ID's en statussen zijn in elke taal gelijk.",
      sv: "För entiteternas namn och beskrivningar och för aviseringar. auto följer Home Assistant. Entitets-id och tillstånd är desamma på alla språk.",
    },
  },
  log_level: {
    name: { en: "Log level", de: "Protokollstufe", nb: "Loggnivå", nl: "Logniveau", sv: "Loggnivå" },
    description: {
      en: "How much the log says. Choose debug before you report a fault.",
      de: "Wie viel im Protokoll steht. Wähle debug, bevor du einen Fehler meldest.",
      nb: "Hvor mye loggen forteller. Velg debug før du melder en feil.",
      nl: "Hoeveel het logboek vertelt. Kies debug voordat je een fout meldt.",
      sv: "Hur mycket loggen berättar. Välj debug innan du rapporterar ett fel.",
    },
  },
  homes: {
    name: { en: "Homes", de: "Haushalte", nb: "Boliger", nl: "Woningen", sv: "Hem" },
    description: {
      en: "Leave it empty to get every home of your account. With rows, only the homes that they name are used.",
      de: "Bleibt die Liste leer, bekommst du jedes Zuhause deines Kontos. Sonst nur die, die in den Zeilen stehen.",
      nb: "La listen stå tom for å få alle boliger på kontoen din. Med rader brukes bare boligene de nevner.",
      nl: "Laat de lijst leeg voor elke woning van je account. Met regels worden alleen de genoemde woningen gebruikt.",
      sv: "Lämna listan tom för att få alla hem på ditt konto. Med rader används bara de hem som anges.",
    },
    fields: {
      id: {
        name: { en: "Home id", de: "ID des Zuhauses", nb: "Boligens ID", nl: "Woning-ID", sv: "Hemmets id" },
        description: {
          en: "Tibber's id of the home, which the log shows at the start. Empty means every home of the token. Once there is a row, homes that no row covers are removed.",
          de: "Tibbers ID des Zuhauses; das Protokoll nennt sie beim Start. Leer heißt jedes Zuhause des Tokens. Sobald es eine Zeile gibt, entfällt jedes Zuhause, das keine Zeile erfasst.",
          nb: "Tibbers ID for boligen, som loggen viser ved oppstart. Tomt betyr alle boliger nøkkelen gir tilgang til. Så snart det finnes en rad, fjernes boliger som ingen rad dekker.",
          nl: "Het ID van de woning bij Tibber; het logboek toont het bij de start. Leeg is elke woning van het token. Zodra er een regel is, verdwijnen woningen die onder geen enkele regel vallen.",
          sv: "Tibbers id för hemmet, som loggen visar vid start. Tomt betyder alla hem som din nyckel når. Så snart det finns en rad tas hem som ingen rad omfattar bort.",
        },
      },
      name: {
        name: { en: "Name", de: "Name", nb: "Navn", nl: "Naam", sv: "Namn" },
        description: {
          en: "Replaces the name from the Tibber app. Entity ids that exist already stay as they are.",
          de: "Ersetzt den Namen aus der Tibber-App. Vorhandene Entitäts-IDs bleiben, wie sie sind.",
          nb: "Erstatter navnet fra Tibber-appen. Entitets-ID-er som allerede finnes, endres ikke.",
          nl: "Vervangt de naam uit de Tibber-app. Bestaande entiteit-ID's blijven zoals ze zijn.",
          sv: "Ersätter namnet från Tibber-appen. Entitets-id som redan finns ändras inte.",
        },
      },
      access_token: {
        name: {
          en: "Access token",
          de: "Zugangstoken",
          nb: "Tilgangsnøkkel",
          nl: "Toegangstoken",
          sv: "Åtkomstnyckel",
        },
        description: {
          en: "Only for a home in another Tibber account.",
          de: "Nur für ein Zuhause in einem anderen Tibber-Konto.",
          nb: "Bare for en bolig på en annen Tibber-konto.",
          nl: "Alleen voor een woning in een ander Tibber-account.",
          sv: "Bara för ett hem på ett annat Tibber-konto.",
        },
      },
      overrides: {
        name: {
          en: "Own settings",
          de: "Eigene Einstellungen",
          nb: "Egne innstillinger",
          nl: "Eigen instellingen",
          sv: "Egna inställningar",
        },
        description: {
          en: "Settings for this row alone, as YAML text such as {best_price: {flex: 20}}.",
          de: "Einstellungen nur für diese Zeile, als YAML-Text wie {best_price: {flex: 20}}.",
          nb: "Innstillinger bare for denne raden, som YAML-tekst, for eksempel {best_price: {flex: 20}}.",
          nl: "Instellingen voor alleen deze regel, als YAML-tekst zoals {best_price: {flex: 20}}.",
          sv: "Inställningar bara för den här raden, som YAML-text, till exempel {best_price: {flex: 20}}.",
        },
      },
    },
  },
  mqtt: {
    name: { en: "MQTT broker", de: "MQTT-Broker", nb: "MQTT-megler", nl: "MQTT-broker", sv: "MQTT-broker" },
    description: {
      en: "With the Mosquitto broker add-on there is nothing to set here.",
      de: "Mit dem Add-on Mosquitto broker ist hier nichts einzustellen.",
      nb: "Med tillegget Mosquitto broker trenger du ikke stille inn noe her.",
      nl: "Met de add-on Mosquitto broker hoef je hier niets in te stellen.",
      sv: "Med tillägget Mosquitto broker behöver du inte ställa in något här.",
    },
    fields: {
      url: {
        name: { en: "Address", de: "Adresse", nb: "Adresse", nl: "Adres", sv: "Adress" },
        description: {
          en: "Another broker, such as mqtt://192.168.1.10:1883, or mqtts://host:8883 for TLS. It must be the one that Home Assistant uses.",
          de: "Ein anderer Broker, etwa mqtt://192.168.1.10:1883 oder mqtts://host:8883 für TLS. Es muss der sein, den Home Assistant nutzt.",
          nb: "En annen megler, for eksempel mqtt://192.168.1.10:1883, eller mqtts://host:8883 for TLS. Det må være den Home Assistant bruker.",
          nl: "Een andere broker, zoals mqtt://192.168.1.10:1883, of mqtts://host:8883 voor TLS. Het moet de broker zijn die Home Assistant gebruikt.",
          sv: "En annan broker, till exempel mqtt://192.168.1.10:1883, eller mqtts://host:8883 för TLS. Det måste vara den som Home Assistant använder.",
        },
      },
      username: {
        name: { en: "User name", de: "Benutzername", nb: "Brukernavn", nl: "Gebruikersnaam", sv: "Användarnamn" },
        description: {
          en: "For that broker.",
          de: "Für diesen Broker.",
          nb: "For denne megleren.",
          nl: "Voor die broker.",
          sv: "För den brokern.",
        },
      },
      password: {
        name: { en: "Password", de: "Passwort", nb: "Passord", nl: "Wachtwoord", sv: "Lösenord" },
        description: {
          en: "For that broker.",
          de: "Für diesen Broker.",
          nb: "For denne megleren.",
          nl: "Voor die broker.",
          sv: "För den brokern.",
        },
      },
      ca_file: {
        name: {
          en: "CA certificate",
          de: "CA-Zertifikat",
          nb: "CA-sertifikat",
          nl: "CA-certificaat",
          sv: "CA-certifikat",
        },
        description: {
          en: "The path of a PEM file, for a broker whose certificate is not publicly trusted. The add-on can read the ssl folder, as in /ssl/ca.pem.",
          de: "Der Pfad einer PEM-Datei, wenn das Zertifikat des Brokers nicht öffentlich anerkannt ist. Das Add-on kann den Ordner ssl lesen, etwa /ssl/ca.pem.",
          nb: "Stien til en PEM-fil, for en megler uten offentlig klarert sertifikat. Tillegget kan lese mappen ssl, for eksempel /ssl/ca.pem.",
          nl: "Het pad van een PEM-bestand, voor een broker zonder openbaar vertrouwd certificaat. De add-on kan de map ssl lezen, zoals /ssl/ca.pem.",
          sv: "Sökvägen till en PEM-fil, för en broker utan allmänt betrott certifikat. Tillägget kan läsa mappen ssl, till exempel /ssl/ca.pem.",
        },
      },
      base_topic: {
        name: { en: "Base topic", de: "Basis-Topic", nb: "Basisemne", nl: "Basistopic", sv: "Basämne" },
        description: {
          en: "The start of all the add-on's topics; not the discovery prefix. The scripts in Home Assistant must use the same one.",
          de: "Der Anfang aller Topics des Add-ons; nicht das Discovery-Präfix. Die Skripte in Home Assistant müssen dasselbe verwenden.",
          nb: "Starten på alle MQTT-emnene til tillegget; ikke prefikset for oppdagelse. Skriptene i Home Assistant må bruke det samme.",
          nl: "Het begin van alle topics van de add-on; niet het discovery-voorvoegsel. De scripts in Home Assistant moeten hetzelfde gebruiken.",
          sv: "Början på alla tilläggets MQTT-ämnen; inte prefixet för upptäckt. Skripten i Home Assistant måste använda samma.",
        },
      },
      discovery_prefix: {
        name: {
          en: "Discovery prefix",
          de: "Discovery-Präfix",
          nb: "Prefiks for oppdagelse",
          nl: "Discovery-voorvoegsel",
          sv: "Prefix för upptäckt",
        },
        description: {
          en: "Change it only if you changed it in Home Assistant's MQTT integration.",
          de: "Ändere es nur, wenn du es in der MQTT-Integration von Home Assistant geändert hast.",
          nb: "Endre det bare hvis du har endret det i MQTT-integrasjonen i Home Assistant.",
          nl: "Wijzig dit alleen als je het in de MQTT-integratie van Home Assistant hebt gewijzigd.",
          sv: "Ändra det bara om du har ändrat det i Home Assistants MQTT-integration.",
        },
      },
    },
  },
  home_assistant: {
    name: {
      en: "Link to Home Assistant",
      de: "Verbindung zu Home Assistant",
      nb: "Tilkobling til Home Assistant",
      nl: "Verbinding met Home Assistant",
      sv: "Anslutning till Home Assistant",
    },
    description: {
      en: "For running outside Home Assistant: set both or neither. As an add-on there is nothing to set here.",
      de: "Für den Betrieb außerhalb von Home Assistant: Setze beides oder nichts. Im Add-on ist hier nichts einzustellen.",
      nb: "For bruk utenfor Home Assistant: fyll ut begge eller ingen. I tillegget trenger du ikke stille inn noe her.",
      nl: "Voor gebruik buiten Home Assistant: vul beide in of geen van beide. In de add-on hoef je hier niets in te stellen.",
      sv: "För drift utanför Home Assistant: ange båda eller ingen. I tillägget behöver du inte ställa in något här.",
    },
    fields: {
      url: {
        name: { en: "Address", de: "Adresse", nb: "Adresse", nl: "Adres", sv: "Adress" },
        description: {
          en: "Where Home Assistant answers, such as http://192.168.1.10:8123.",
          de: "Wo Home Assistant antwortet, etwa http://192.168.1.10:8123.",
          nb: "Der Home Assistant svarer, for eksempel http://192.168.1.10:8123.",
          nl: "Waar Home Assistant antwoordt, zoals http://192.168.1.10:8123.",
          sv: "Där Home Assistant svarar, till exempel http://192.168.1.10:8123.",
        },
      },
      token: {
        name: {
          en: "Long-lived access token",
          de: "Langlebiges Zugriffstoken",
          nb: "Langvarig tilgangsnøkkel",
          nl: "Toegangstoken met lange levensduur",
          sv: "Långlivad åtkomstnyckel",
        },
        description: {
          en: "Create it in your profile in Home Assistant, under Security. Installing scripts and blueprints takes an administrator's.",
          de: "Erstelle es in deinem Profil in Home Assistant unter Sicherheit. Zum Installieren von Skripten und Blueprints muss es einem Administrator gehören.",
          nb: "Opprett den i profilen din i Home Assistant, under Sikkerhet. For å installere skript og blueprints må den tilhøre en administrator.",
          nl: "Maak het aan in je profiel in Home Assistant, onder Beveiliging. Om scripts en blueprints te installeren moet het van een beheerder zijn.",
          sv: "Skapa den i din profil i Home Assistant, under Säkerhet. För att installera skript och blueprints måste den tillhöra en administratör.",
        },
      },
    },
  },
  web: {
    name: { en: "Web page", de: "Webseite", nb: "Nettside", nl: "Webpagina", sv: "Webbsida" },
    description: {
      en: "For running outside Home Assistant. As an add-on, leave these as they are, or the page will not open.",
      de: "Für den Betrieb außerhalb von Home Assistant. Lass im Add-on alles, wie es ist, sonst öffnet sich die Seite nicht.",
      nb: "For bruk utenfor Home Assistant. La dette stå urørt i tillegget, ellers åpnes ikke siden.",
      nl: "Voor gebruik buiten Home Assistant. Laat dit in de add-on ongewijzigd, anders opent de pagina niet.",
      sv: "För drift utanför Home Assistant. Lämna detta orört i tillägget, annars öppnas inte sidan.",
    },
    fields: {
      port: {
        name: { en: "Port", de: "Port", nb: "Port", nl: "Poort", sv: "Port" },
        description: {
          en: "0 turns the page off.",
          de: "0 schaltet die Seite ab.",
          nb: "0 slår av siden.",
          nl: "0 zet de pagina uit.",
          sv: "0 stänger av sidan.",
        },
      },
      host: {
        name: {
          en: "Listening address",
          de: "Adresse der Seite",
          nb: "Lytteadresse",
          nl: "Luisteradres",
          sv: "Lyssningsadress",
        },
        description: {
          en: "Outside Home Assistant, empty means 127.0.0.1. With 0.0.0.0 other machines reach the page, which has no login.",
          de: "Außerhalb von Home Assistant heißt leer 127.0.0.1. Mit 0.0.0.0 erreichen andere Rechner die Seite, die keine Anmeldung hat.",
          nb: "Utenfor Home Assistant betyr tomt 127.0.0.1. Med 0.0.0.0 når andre maskiner siden, som ikke har innlogging.",
          nl: "Buiten Home Assistant is leeg 127.0.0.1. Met 0.0.0.0 bereiken andere computers de pagina, die geen login heeft.",
          sv: "Utanför Home Assistant betyder tomt 127.0.0.1. Med 0.0.0.0 når andra datorer sidan, som saknar inloggning.",
        },
      },
    },
  },
};
