import { type Language, translated } from "../../base/language.ts";
import { round } from "../../core/prices/rounding.ts";
import type { PlainRowNotice, Row } from "../../inputs/settings/row-notices.ts";
import type { Wording } from "./wording.ts";

const ROW = translated("row", { de: "Zeile", nb: "rad", nl: "rij", sv: "rad" });

/** Such as `"Grid" (fees, row 2)`. It stands before each message. */
export function rowLabel({ place, number, name }: Row, language: Language): string {
  const where = number === undefined ? place : `${place}, ${ROW[language]} ${number}`;
  return name === undefined ? where : `"${name}" (${where})`;
}

const hundredth = (value: number) => round(value / 100, 8);
const hundredfold = (value: number) => round(value * 100, 6);

export const ROW_WORDING = translated<Wording<PlainRowNotice>>(
  {
    unknown_home: ({ home, slugs }) => [
      "A row is not used",
      `It is not used, as there is no home "${home}". Set home to an id or to one of these: ${slugs.join(", ")}.`,
    ],
    row_overridden: () => [
      "A row does not reach its home",
      "It is not used, as the home that it names takes its list from elsewhere. A list in a home's overrides replaces the general one and holds for that home alone, so move the row.",
    ],
    home_name_unused: () => [
      "A name is not used",
      "The name is not used, as the account has several homes. Add the id of the one that it is for.",
    ],
    currencies_differ: ({ option, currencies }) => [
      "One amount for several currencies",
      `The same ${option} holds for homes that pay in ${currencies.join(" and ")}. Give each its own, with home in the row or in that home's overrides.`,
    ],
    amount_implausible: ({ option, value, currency }, { home }) => [
      "An amount looks too high",
      `${option} is ${value}, which for ${home} means ${value} ${currency} per kWh. If you meant cents or øre, write ${hundredth(value)}.`,
    ],
    vat_implausible: ({ option, value }) => [
      "VAT looks too low",
      `${option} is ${value}, which means ${value} %. For ${hundredfold(value)} %, write ${hundredfold(value)}.`,
    ],
    zone_without_homes: ({ zone, instead }) => [
      "No home is in this zone",
      `${zone} is a cable, or a zone that has ended, so it does not have your prices. You probably want ${instead} as bidding_zone.`,
    ],
    holidays_unknown: ({ timeZone }) => [
      "Holidays are not known",
      `It goes by holidays, but none are known for the time zone ${timeZone}, so no day counts as one. List them in tariff.holidays.`,
    ],
    gap_across_windows: ({ limit, least }) => [
      "A longest pause cannot be kept",
      `Its windows follow one another without a break, and across them its runs cannot keep to a max_gap_minutes of ${limit}. Set at least ${least}, or allow more runs with mode split or a lower min_run_minutes.`,
    ],
    one_off_replaced: () => [
      "A one-off schedule was dropped",
      "This job will not run as you set it, as a row of schedules has taken its name. Set it again under another name.",
    ],
    schedule_over_limit: ({ window, got, wanted, limit }, { span }) => [
      "Too dear for a schedule",
      `Prices above its max_price of ${limit} leave it ${got} of ${wanted} minutes in the window ${span(window)}. Raise the limit if the device has to run.`,
    ],
    schedule_waits: ({ window, got, wanted, limit }, { span }) => [
      "A schedule waits for free power",
      `As you asked, it runs only at a price of ${limit} or less. That gives it ${got} of ${wanted} minutes in the window ${span(window)}.`,
    ],
    schedule_short: ({ window, got, wanted }, { span }) => [
      "A schedule falls short",
      `Time for no more than ${got} of ${wanted} minutes in the window ${span(window)}. It was set late, the clocks changed, or something was down. Check whether the device needs more.`,
    ],
    schedule_pause_too_long: ({ window, limit }, { span }) => [
      "A pause is too long",
      `A pause in the window ${span(window)} is longer than its max_gap_minutes of ${limit}. Check whether the device can bear that, and whether max_price is too low.`,
    ],
  },
  {
    de: {
      unknown_home: ({ home, slugs }) => [
        "Eine Zeile wird nicht verwendet",
        `Sie wird nicht verwendet, denn ein Zuhause „${home}“ gibt es nicht. Setze home auf eine ID oder eines von diesen: ${slugs.join(", ")}.`,
      ],
      row_overridden: () => [
        "Eine Zeile erreicht ihr Zuhause nicht",
        "Sie wird nicht verwendet, denn das genannte Zuhause nimmt seine Liste von anderswo. Eine Liste in overrides ersetzt die allgemeine und gilt nur für dieses Zuhause; verschiebe also die Zeile.",
      ],
      home_name_unused: () => [
        "Ein Name wird nicht verwendet",
        "Der Name wird nicht verwendet, denn das Konto hat mehrere Zuhause. Ergänze die id des gemeinten.",
      ],
      currencies_differ: ({ option, currencies }) => [
        "Ein Betrag für mehrere Währungen",
        `Derselbe Wert für ${option} gilt für Zuhause, die in ${currencies.join(" und ")} zahlen. Gib jedem einen eigenen, mit home in der Zeile oder in seinen overrides.`,
      ],
      amount_implausible: ({ option, value, currency }, { home }) => [
        "Ein Betrag wirkt zu hoch",
        `${option} ist ${value}, für ${home} also ${value} ${currency} pro kWh. Falls du Cent oder Öre meintest, schreibe ${hundredth(value)}.`,
      ],
      vat_implausible: ({ option, value }) => [
        "Die Mehrwertsteuer wirkt zu niedrig",
        `${option} ist ${value}, also ${value} %. Für ${hundredfold(value)} % schreibe ${hundredfold(value)}.`,
      ],
      zone_without_homes: ({ zone, instead }) => [
        "In dieser Zone liegt kein Zuhause",
        `${zone} ist ein Kabel oder eine aufgelöste Zone und hat daher nicht deine Preise. Vermutlich brauchst du ${instead} als bidding_zone.`,
      ],
      holidays_unknown: ({ timeZone }) => [
        "Feiertage sind nicht bekannt",
        `Sie richtet sich nach Feiertagen, aber für die Zeitzone ${timeZone} sind keine bekannt, also gilt kein Tag als Feiertag. Trage sie in tariff.holidays ein.`,
      ],
      gap_across_windows: ({ limit, least }) => [
        "Eine längste Pause ist nicht einzuhalten",
        `Seine Fenster schließen aneinander an, und über sie hinweg können seine Läufe max_gap_minutes (${limit}) nicht einhalten. Setze mindestens ${least}, oder erlaube mehr Läufe mit mode split oder kleinerem min_run_minutes.`,
      ],
      one_off_replaced: () => [
        "Ein einmaliger Zeitplan ist entfallen",
        "Dieser Auftrag läuft nicht wie gesetzt, denn eine Zeile in schedules hat seinen Namen übernommen. Setze ihn unter anderem Namen neu.",
      ],
      schedule_over_limit: ({ window, got, wanted, limit }, { span }) => [
        "Zu teuer für einen Zeitplan",
        `Preise über seinem max_price von ${limit} lassen ihm ${got} von ${wanted} Minuten im Fenster ${span(window)}. Erhöhe die Grenze, wenn das Gerät laufen muss.`,
      ],
      schedule_waits: ({ window, got, wanted, limit }, { span }) => [
        "Ein Zeitplan wartet auf kostenlosen Strom",
        `Wie gewünscht läuft er nur bei einem Preis von höchstens ${limit}. Das ergibt ${got} von ${wanted} Minuten im Fenster ${span(window)}.`,
      ],
      schedule_short: ({ window, got, wanted }, { span }) => [
        "Ein Zeitplan kommt zu kurz",
        `Zeit für höchstens ${got} von ${wanted} Minuten im Fenster ${span(window)}. Er wurde spät gesetzt, die Uhr wurde umgestellt oder etwas war ausgefallen. Prüfe, ob das Gerät mehr braucht.`,
      ],
      schedule_pause_too_long: ({ window, limit }, { span }) => [
        "Eine Pause ist zu lang",
        `Eine Pause im Fenster ${span(window)} ist länger als max_gap_minutes (${limit}). Prüfe, ob das Gerät das verträgt und ob max_price zu niedrig ist.`,
      ],
    },
    nb: {
      unknown_home: ({ home, slugs }) => [
        "En rad brukes ikke",
        `Den brukes ikke, for det finnes ingen bolig «${home}». Sett home til en id eller en av disse: ${slugs.join(", ")}.`,
      ],
      row_overridden: () => [
        "En rad når ikke boligen sin",
        "Den brukes ikke, for boligen den nevner, henter listen sin et annet sted. En liste i overrides erstatter den generelle og gjelder bare den boligen, så flytt raden.",
      ],
      home_name_unused: () => [
        "Et navn brukes ikke",
        "Navnet brukes ikke, for kontoen har flere boliger. Legg til id for boligen det gjelder.",
      ],
      currencies_differ: ({ option, currencies }) => [
        "Ett beløp for flere valutaer",
        `Samme ${option} gjelder boliger som betaler i ${currencies.join(" og ")}. Gi hver sin verdi, med home i raden eller i boligens overrides.`,
      ],
      amount_implausible: ({ option, value, currency }, { home }) => [
        "Et beløp ser for høyt ut",
        `${option} er ${value}, som for ${home} betyr ${value} ${currency} per kWh. Mente du øre eller cent, skriver du ${hundredth(value)}.`,
      ],
      vat_implausible: ({ option, value }) => [
        "Merverdiavgiften ser for lav ut",
        `${option} er ${value}, som betyr ${value} %. For ${hundredfold(value)} % skriver du ${hundredfold(value)}.`,
      ],
      zone_without_homes: ({ zone, instead }) => [
        "Ingen boliger ligger i dette området",
        `${zone} er en kabel eller et nedlagt prisområde, og har derfor ikke dine priser. Du skal trolig ha ${instead} som bidding_zone.`,
      ],
      holidays_unknown: ({ timeZone }) => [
        "Helligdagene er ukjente",
        `Den følger helligdager, men ingen er kjent for tidssonen ${timeZone}, så ingen dag regnes som helligdag. Før dem opp i tariff.holidays.`,
      ],
      gap_across_windows: ({ limit, least }) => [
        "Lengste pause kan ikke holdes",
        `Vinduene følger rett etter hverandre, og på tvers av dem kan ikke øktene holde max_gap_minutes på ${limit}. Sett minst ${least}, eller tillat flere økter med mode split eller lavere min_run_minutes.`,
      ],
      one_off_replaced: () => [
        "En engangsplan falt bort",
        "Denne jobben kjører ikke slik du satte den, for en rad i schedules har tatt navnet. Sett den på nytt med et annet navn.",
      ],
      schedule_over_limit: ({ window, got, wanted, limit }, { span }) => [
        "For dyrt for en tidsplan",
        `Priser over max_price på ${limit} gir den ${got} av ${wanted} minutter i vinduet ${span(window)}. Hev grensen hvis enheten må gå.`,
      ],
      schedule_waits: ({ window, got, wanted, limit }, { span }) => [
        "En tidsplan venter på gratis strøm",
        `Som du ba om, går den bare når prisen er ${limit} eller lavere. Det gir ${got} av ${wanted} minutter i vinduet ${span(window)}.`,
      ],
      schedule_short: ({ window, got, wanted }, { span }) => [
        "En tidsplan får for lite tid",
        `Tid til høyst ${got} av ${wanted} minutter i vinduet ${span(window)}. Den ble satt sent, klokken ble stilt, eller noe var nede. Sjekk om enheten trenger mer.`,
      ],
      schedule_pause_too_long: ({ window, limit }, { span }) => [
        "En pause er for lang",
        `En pause i vinduet ${span(window)} er lengre enn max_gap_minutes på ${limit}. Sjekk om enheten tåler det, og om max_price er for lav.`,
      ],
    },
    nl: {
      unknown_home: ({ home, slugs }) => [
        "Een rij wordt niet gebruikt",
        `Ze wordt niet gebruikt, want er is geen woning "${home}". Zet home op een id of op een van deze: ${slugs.join(", ")}.`,
      ],
      row_overridden: () => [
        "Een rij bereikt haar woning niet",
        "Ze wordt niet gebruikt, want de genoemde woning haalt haar lijst ergens anders. Een lijst in overrides vervangt de algemene en geldt alleen voor die woning, dus verplaats de rij.",
      ],
      home_name_unused: () => [
        "Een naam wordt niet gebruikt",
        "De naam wordt niet gebruikt, want het account heeft meerdere woningen. Voeg de id van de bedoelde woning toe.",
      ],
      currencies_differ: ({ option, currencies }) => [
        "Eén bedrag voor meerdere valuta",
        `Dezelfde ${option} geldt voor woningen die in ${currencies.join(" en ")} betalen. Geef elke een eigen waarde, met home in de rij of in de overrides van die woning.`,
      ],
      amount_implausible: ({ option, value, currency }, { home }) => [
        "Een bedrag lijkt te hoog",
        `${option} is ${value}, voor ${home} dus ${value} ${currency} per kWh. Bedoelde je centen of øre, schrijf dan ${hundredth(value)}.`,
      ],
      vat_implausible: ({ option, value }) => [
        "De btw lijkt te laag",
        `${option} is ${value}, dus ${value} %. Schrijf ${hundredfold(value)} voor ${hundredfold(value)} %.`,
      ],
      zone_without_homes: ({ zone, instead }) => [
        "In deze zone ligt geen woning",
        `${zone} is een kabel of een opgeheven zone en heeft dus niet jouw prijzen. Waarschijnlijk heb je ${instead} nodig als bidding_zone.`,
      ],
      holidays_unknown: ({ timeZone }) => [
        "Feestdagen zijn niet bekend",
        `Ze gaat uit van feestdagen, maar voor de tijdzone ${timeZone} zijn er geen bekend, dus geen enkele dag telt als feestdag. Zet ze in tariff.holidays.`,
      ],
      gap_across_windows: ({ limit, least }) => [
        "Een langste pauze is niet haalbaar",
        `De vensters sluiten op elkaar aan, en daaroverheen is de max_gap_minutes van ${limit} niet haalbaar. Stel minstens ${least} in, of sta meer inschakelingen toe met mode split of een lagere min_run_minutes.`,
      ],
      one_off_replaced: () => [
        "Een eenmalig schema is vervallen",
        "Deze taak loopt niet zoals je haar instelde, want een rij in schedules heeft de naam overgenomen. Stel haar opnieuw in onder een andere naam.",
      ],
      schedule_over_limit: ({ window, got, wanted, limit }, { span }) => [
        "Te duur voor een schema",
        `Prijzen boven de max_price van ${limit} laten ${got} van de ${wanted} minuten over in het venster ${span(window)}. Verhoog de grens als het apparaat moet draaien.`,
      ],
      schedule_waits: ({ window, got, wanted, limit }, { span }) => [
        "Een schema wacht op gratis stroom",
        `Zoals gevraagd draait het alleen bij een prijs van hoogstens ${limit}. Dat geeft ${got} van de ${wanted} minuten in het venster ${span(window)}.`,
      ],
      schedule_short: ({ window, got, wanted }, { span }) => [
        "Een schema komt tijd tekort",
        `Tijd voor hoogstens ${got} van de ${wanted} minuten in het venster ${span(window)}. Het is laat ingesteld, de klok is verzet of er lag iets plat. Controleer of het apparaat meer nodig heeft.`,
      ],
      schedule_pause_too_long: ({ window, limit }, { span }) => [
        "Een pauze is te lang",
        `Een pauze in het venster ${span(window)} is langer dan de max_gap_minutes van ${limit}. Controleer of het apparaat dat verdraagt en of max_price te laag is.`,
      ],
    },
    sv: {
      unknown_home: ({ home, slugs }) => [
        "En rad används inte",
        `Den används inte, eftersom det inte finns något hem ”${home}”. Sätt home till ett id eller ett av dessa: ${slugs.join(", ")}.`,
      ],
      row_overridden: () => [
        "En rad når inte sitt hem",
        "Den används inte, eftersom hemmet som den anger tar sin lista från annat håll. En lista i overrides ersätter den allmänna och gäller bara det hemmet, så flytta raden.",
      ],
      home_name_unused: () => [
        "Ett namn används inte",
        "Namnet används inte, eftersom kontot har flera hem. Lägg till id för det hem som avses.",
      ],
      currencies_differ: ({ option, currencies }) => [
        "Ett belopp för flera valutor",
        `Samma ${option} gäller hem som betalar i ${currencies.join(" och ")}. Ge vart och ett sitt eget värde, med home på raden eller i hemmets overrides.`,
      ],
      amount_implausible: ({ option, value, currency }, { home }) => [
        "Ett belopp verkar för högt",
        `${option} är ${value}, vilket för ${home} betyder ${value} ${currency} per kWh. Om du menade öre eller cent skriver du ${hundredth(value)}.`,
      ],
      vat_implausible: ({ option, value }) => [
        "Momsen verkar för låg",
        `${option} är ${value}, vilket betyder ${value} %. För ${hundredfold(value)} % skriver du ${hundredfold(value)}.`,
      ],
      zone_without_homes: ({ zone, instead }) => [
        "Inga hem ligger i det här området",
        `${zone} är en kabel eller ett elområde som har upphört, och har därför inte dina priser. Du vill troligen ha ${instead} som bidding_zone.`,
      ],
      holidays_unknown: ({ timeZone }) => [
        "Helgdagarna är okända",
        `Den följer helgdagar, men inga är kända för tidszonen ${timeZone}, så ingen dag räknas som helgdag. Ange dem i tariff.holidays.`,
      ],
      gap_across_windows: ({ limit, least }) => [
        "Längsta paus kan inte hållas",
        `Fönstren följer direkt på varandra, och över dem kan körningarna inte hålla max_gap_minutes på ${limit}. Ange minst ${least}, eller tillåt fler körningar med mode split eller lägre min_run_minutes.`,
      ],
      one_off_replaced: () => [
        "Ett engångsschema föll bort",
        "Det här jobbet körs inte som du angav, eftersom en rad i schedules har tagit namnet. Ange det på nytt under ett annat namn.",
      ],
      schedule_over_limit: ({ window, got, wanted, limit }, { span }) => [
        "För dyrt för ett schema",
        `Priser över max_price på ${limit} ger det ${got} av ${wanted} minuter i fönstret ${span(window)}. Höj gränsen om enheten måste gå.`,
      ],
      schedule_waits: ({ window, got, wanted, limit }, { span }) => [
        "Ett schema väntar på gratis el",
        `Som du bad om körs det bara när priset är högst ${limit}. Det ger ${got} av ${wanted} minuter i fönstret ${span(window)}.`,
      ],
      schedule_short: ({ window, got, wanted }, { span }) => [
        "Ett schema får för lite tid",
        `Tid för högst ${got} av ${wanted} minuter i fönstret ${span(window)}. Det angavs sent, klockan ställdes om eller något låg nere. Kontrollera om enheten behöver mer.`,
      ],
      schedule_pause_too_long: ({ window, limit }, { span }) => [
        "En paus är för lång",
        `En paus i fönstret ${span(window)} är längre än max_gap_minutes på ${limit}. Kontrollera om enheten tål det, och om max_price är för lågt.`,
      ],
    },
  },
);
