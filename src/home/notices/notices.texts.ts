import { type Language, translated } from "../../base/language.ts";
import { formatTime } from "../../core/time/calendar.ts";
import { DAY_MS, type Span } from "../../core/time/time.ts";
import { BATTERY_WORDING } from "./battery.texts.ts";
import { CONTRACT_WORDING } from "./contract.texts.ts";
import { DEVICE_WORDING } from "./devices.texts.ts";
import type { HomeNotice, Notice } from "./notices.ts";
import { ROW_WORDING, rowLabel } from "./rows.texts.ts";
import { SERVICE_WORDING } from "./service.texts.ts";
import type { Context, NoticeWords, Wording } from "./wording.ts";

export interface NoticeSubject {
  /** The home's name. */
  readonly name: string;
  readonly timeZone: string;
  /** The name of its price source, if it has one. */
  readonly source?: string;
}

const WORDING = translated<Wording<HomeNotice>>(
  {
    tomorrow_data_missing: ({ date, hour }, { home, source }) => [
      "Prices are missing",
      `The prices of ${date} for ${home} were due by ${hour}:00 the day before and are still incomplete. The add-on keeps asking ${source}. Check automations that need these prices, and the add-on's log if this lasts.`,
    ],
    rate_limit_exceeded: ({ count }, { home, source }) => [
      "Too many requests",
      `${source} has turned down ${count} requests for ${home} as too frequent. The add-on now asks less often and keeps using the prices it has. Check whether other apps on your network ask ${source} very often.`,
    ],
    home_not_found: ({ entryId }, { home }) => [
      "Home not found",
      `Your Tibber account no longer lists ${home} (id ${entryId}). Check the home in the Tibber app. If it is gone for good, list only the homes you still have under "homes" in the add-on's options.`,
    ],
    api_outage: ({ since }, { home, source, time }) => [
      "Prices cannot be fetched",
      `Every request to ${source} for ${home} has failed since ${time(since)}. Stored prices stay in use while they last, and the add-on keeps trying. Check your internet connection and the add-on's log.`,
    ],
    token_rejected: (_, { home }) => [
      "Access token rejected",
      `Tibber does not accept the access token for ${home}. Create a new one at developer.tibber.com, enter it in the add-on's options and restart the add-on.`,
    ],
    store_failed: ({ file }, { home }) => [
      "Data cannot be stored",
      `The add-on cannot use its file ${file}, so prices and settings of ${home} may be lost on a restart. Check the free disk space and the add-on's log.`,
    ],
    currency_display_mode_changed: ({ from, to }, { home }) => [
      "Price unit changed",
      `Prices of ${home} are now shown in ${to} instead of ${from}. Adjust the price limits in your automations, and correct the unit in Home Assistant's statistics.`,
    ],
  },
  {
    de: {
      tomorrow_data_missing: ({ date, hour }, { home, source }) => [
        "Preise fehlen",
        `Die Preise vom ${date} für ${home} waren bis ${hour}:00 Uhr am Vortag fällig und sind noch unvollständig. Das Add-on fragt weiter bei ${source} nach. Prüfe Automationen, die diese Preise brauchen, und das Protokoll des Add-ons, falls es dabei bleibt.`,
      ],
      rate_limit_exceeded: ({ count }, { home, source }) => [
        "Zu viele Anfragen",
        `${source} hat ${count} Anfragen für ${home} als zu häufig abgelehnt. Das Add-on fragt jetzt seltener und nutzt die vorhandenen Preise weiter. Prüfe, ob andere Apps in deinem Netz ${source} sehr oft abfragen.`,
      ],
      home_not_found: ({ entryId }, { home }) => [
        "Zuhause nicht gefunden",
        `Dein Tibber-Konto führt ${home} (ID ${entryId}) nicht mehr. Sieh in der Tibber-App nach. Ist es dauerhaft entfallen, trage in den Optionen des Add-ons unter „homes“ nur die verbliebenen ein.`,
      ],
      api_outage: ({ since }, { home, source, time }) => [
        "Preise nicht abrufbar",
        `Seit ${time(since)} schlägt jede Anfrage an ${source} für ${home} fehl. Gespeicherte Preise gelten weiter, solange sie reichen, und das Add-on versucht es erneut. Prüfe deine Internetverbindung und das Protokoll des Add-ons.`,
      ],
      token_rejected: (_, { home }) => [
        "Zugangstoken abgelehnt",
        `Tibber akzeptiert das Zugangstoken für ${home} nicht. Erstelle auf developer.tibber.com ein neues, trage es in den Optionen ein und starte das Add-on neu.`,
      ],
      store_failed: ({ file }, { home }) => [
        "Daten nicht speicherbar",
        `Das Add-on kann seine Datei ${file} nicht nutzen. Preise und Einstellungen von ${home} können bei einem Neustart verloren gehen. Prüfe den freien Speicherplatz und das Protokoll des Add-ons.`,
      ],
      currency_display_mode_changed: ({ from, to }, { home }) => [
        "Preiseinheit geändert",
        `Die Preise von ${home} erscheinen jetzt in ${to} statt ${from}. Passe die Preisgrenzen in deinen Automationen an und korrigiere die Einheit in der Statistik von Home Assistant.`,
      ],
    },
    nb: {
      tomorrow_data_missing: ({ date, hour }, { home, source }) => [
        "Priser mangler",
        `Prisene for ${date} til ${home} skulle ha kommet innen kl. ${hour} dagen før og er fortsatt ufullstendige. Tillegget fortsetter å spørre ${source}. Sjekk automasjoner som trenger disse prisene, og loggen til tillegget hvis det varer.`,
      ],
      rate_limit_exceeded: ({ count }, { home, source }) => [
        "For mange forespørsler",
        `${source} har avvist ${count} forespørsler for ${home} fordi de kom for ofte. Tillegget spør nå sjeldnere og bruker prisene det har. Sjekk om andre apper på nettverket ditt spør ${source} svært ofte.`,
      ],
      home_not_found: ({ entryId }, { home }) => [
        "Fant ikke boligen",
        `Tibber-kontoen din viser ikke lenger ${home} (id ${entryId}). Sjekk boligen i Tibber-appen. Er den borte for godt, fører du bare opp boligene du fortsatt har under «homes» i innstillingene til tillegget.`,
      ],
      api_outage: ({ since }, { home, source, time }) => [
        "Får ikke hentet priser",
        `Alle forespørsler til ${source} for ${home} har feilet siden ${time(since)}. Lagrede priser brukes så langt de rekker, og tillegget prøver videre. Sjekk internettforbindelsen og loggen til tillegget.`,
      ],
      token_rejected: (_, { home }) => [
        "Tilgangsnøkkelen ble avvist",
        `Tibber godtar ikke tilgangsnøkkelen for ${home}. Lag en ny på developer.tibber.com, legg den inn i innstillingene og start tillegget på nytt.`,
      ],
      store_failed: ({ file }, { home }) => [
        "Får ikke lagret data",
        `Tillegget kan ikke bruke filen ${file}, så priser og innstillinger for ${home} kan gå tapt ved omstart. Sjekk ledig diskplass og loggen til tillegget.`,
      ],
      currency_display_mode_changed: ({ from, to }, { home }) => [
        "Prisenheten er endret",
        `Prisene for ${home} vises nå i ${to} i stedet for ${from}. Juster prisgrensene i automasjonene dine, og rett enheten i statistikken i Home Assistant.`,
      ],
    },
    nl: {
      tomorrow_data_missing: ({ date, hour }, { home, source }) => [
        "Prijzen ontbreken",
        `De prijzen van ${date} voor ${home} hadden er de dag ervoor om ${hour}:00 moeten zijn en zijn nog onvolledig. De add-on blijft ze bij ${source} opvragen. Controleer automatiseringen die deze prijzen nodig hebben, en het logboek van de add-on als dit aanhoudt.`,
      ],
      rate_limit_exceeded: ({ count }, { home, source }) => [
        "Te veel verzoeken",
        `${source} heeft ${count} verzoeken voor ${home} geweigerd omdat ze te vaak kwamen. De add-on vraagt nu minder vaak en gebruikt de bekende prijzen. Controleer of andere apps in je netwerk ${source} heel vaak bevragen.`,
      ],
      home_not_found: ({ entryId }, { home }) => [
        "Woning niet gevonden",
        `${home} (id ${entryId}) staat niet meer in je Tibber-account. Controleer de woning in de Tibber-app. Is ze definitief weg, zet dan alleen je overige woningen onder "homes" in de opties van de add-on.`,
      ],
      api_outage: ({ since }, { home, source, time }) => [
        "Prijzen ophalen lukt niet",
        `Sinds ${time(since)} mislukt elk verzoek aan ${source} voor ${home}. Opgeslagen prijzen blijven gelden zolang ze strekken, en de add-on blijft het proberen. Controleer je internetverbinding en het logboek van de add-on.`,
      ],
      token_rejected: (_, { home }) => [
        "Toegangstoken geweigerd",
        `Tibber accepteert het toegangstoken voor ${home} niet. Maak een nieuw token op developer.tibber.com, vul het in bij de opties en herstart de add-on.`,
      ],
      store_failed: ({ file }, { home }) => [
        "Gegevens opslaan lukt niet",
        `De add-on kan het bestand ${file} niet gebruiken, dus prijzen en instellingen van ${home} kunnen bij een herstart verloren gaan. Controleer de vrije schijfruimte en het logboek van de add-on.`,
      ],
      currency_display_mode_changed: ({ from, to }, { home }) => [
        "Prijseenheid gewijzigd",
        `De prijzen van ${home} staan nu in ${to} in plaats van ${from}. Pas de prijsgrenzen in je automatiseringen aan en herstel de eenheid in de statistieken van Home Assistant.`,
      ],
    },
    sv: {
      tomorrow_data_missing: ({ date, hour }, { home, source }) => [
        "Priser saknas",
        `Priserna för ${date} till ${home} skulle ha kommit senast kl. ${hour} dagen före och är fortfarande ofullständiga. Tillägget fortsätter att fråga ${source}. Se över automationer som behöver priserna, och tilläggets logg om det dröjer.`,
      ],
      rate_limit_exceeded: ({ count }, { home, source }) => [
        "För många förfrågningar",
        `${source} har avvisat ${count} förfrågningar för ${home} eftersom de kom för tätt. Tillägget frågar nu mer sällan och använder de priser det har. Kontrollera om andra appar i ditt nätverk frågar ${source} mycket ofta.`,
      ],
      home_not_found: ({ entryId }, { home }) => [
        "Hemmet hittades inte",
        `${home} (id ${entryId}) finns inte längre på ditt Tibber-konto. Kontrollera hemmet i Tibber-appen. Om det är borta för gott anger du bara de hem du har kvar under ”homes” i tilläggets inställningar.`,
      ],
      api_outage: ({ since }, { home, source, time }) => [
        "Priserna går inte att hämta",
        `Alla förfrågningar till ${source} för ${home} har misslyckats sedan ${time(since)}. Sparade priser används så länge de räcker, och tillägget fortsätter att försöka. Kontrollera internetanslutningen och tilläggets logg.`,
      ],
      token_rejected: (_, { home }) => [
        "Åtkomstnyckeln avvisades",
        `Tibber godtar inte åtkomstnyckeln för ${home}. Skapa en ny på developer.tibber.com, ange den i inställningarna och starta om tillägget.`,
      ],
      store_failed: ({ file }, { home }) => [
        "Data går inte att spara",
        `Tillägget kan inte använda filen ${file}, så priser och inställningar för ${home} kan gå förlorade vid en omstart. Kontrollera ledigt diskutrymme och tilläggets logg.`,
      ],
      currency_display_mode_changed: ({ from, to }, { home }) => [
        "Prisenheten har ändrats",
        `Priserna för ${home} visas nu i ${to} i stället för ${from}. Justera prisgränserna i dina automationer och rätta enheten i statistiken i Home Assistant.`,
      ],
    },
  },
);

function worded(notice: Notice, context: Context, language: Language): NoticeWords {
  const wording: Wording<Notice> = {
    ...WORDING[language],
    ...BATTERY_WORDING[language],
    ...CONTRACT_WORDING[language],
    ...DEVICE_WORDING[language],
    ...ROW_WORDING[language],
    ...SERVICE_WORDING[language],
  };
  const [title, message] = (wording[notice.name] as (notice: Notice, context: Context) => NoticeWords)(notice, context);
  return [title, "row" in notice ? `${rowLabel(notice.row, language)}: ${message}` : message];
}

/** Plain text: the home's name is in it as the user typed it. */
export function noticeText(
  notice: Notice,
  about: NoticeSubject,
  language: Language,
): { title: string; message: string } {
  const time = (instant: number) => formatTime(instant, about.timeZone).slice(0, 16).replace("T", " ");
  const span = ({ start, end }: Span) => `${time(start)} – ${end - start < DAY_MS ? time(end).slice(-5) : time(end)}`;
  const [title, message] = worded(notice, { home: about.name, source: about.source ?? "", time, span }, language);
  return { title: `${about.name}: ${title}`, message };
}
