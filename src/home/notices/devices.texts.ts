import { type Language, translated } from "../../base/language.ts";
import type { CommandFault, DeviceNotice } from "../../inputs/settings/row-notices.ts";
import type { EntityKey } from "../../inputs/settings/schedule-row.ts";
import type { Wording } from "./wording.ts";

const NEEDS = translated<Record<EntityKey, string>>(
  {
    device: "on or off",
    only_while: "on or off",
    level_sensor: "a percentage from 0 to 100",
    energy_sensor: "a reading in Wh, kWh or MWh",
  },
  {
    de: {
      device: "an oder aus",
      only_while: "an oder aus",
      level_sensor: "einen Prozentwert von 0 bis 100",
      energy_sensor: "einen Zählerstand in Wh, kWh oder MWh",
    },
    nb: {
      device: "på eller av",
      only_while: "på eller av",
      level_sensor: "en prosent fra 0 til 100",
      energy_sensor: "en målerstand i Wh, kWh eller MWh",
    },
    nl: {
      device: "aan of uit",
      only_while: "aan of uit",
      level_sensor: "een percentage van 0 tot 100",
      energy_sensor: "een meterstand in Wh, kWh of MWh",
    },
    sv: {
      device: "på eller av",
      only_while: "på eller av",
      level_sensor: "en procent från 0 till 100",
      energy_sensor: "en mätarställning i Wh, kWh eller MWh",
    },
  },
);

/** What was last known of these stays in force when they are gone. */
const canHoldBack = (option: EntityKey) => option === "only_while" || option === "level_sensor";

type Refusals = { readonly [Why in CommandFault["why"]]: (fault: CommandFault & { readonly why: Why }) => string };

const REFUSALS = translated<Refusals>(
  {
    unreadable: ({ value, allowed }) => `${value} is not valid; allowed: ${allowed}.`,
    too_long: ({ value }) => `With ${value}, the running time would not fit into the window.`,
    conflict: ({ value, rule }) => `With ${value}, its ${rule} could not be kept.`,
    waiting: () => "It cannot be boosted while it waits for its only_while.",
    at_target: () => "There is nothing to boost, as the battery is at its target. Raise that first.",
    no_room: () =>
      "A boost would exceed max_power_kw beside what cannot give way: another boost, or an appliance at work.",
  },
  {
    de: {
      unreadable: ({ value, allowed }) => `${value} ist nicht gültig; erlaubt: ${allowed}.`,
      too_long: ({ value }) => `Mit ${value} würde die Laufzeit nicht ins Zeitfenster passen.`,
      conflict: ({ value, rule }) => `Mit ${value} ließe sich ${rule} nicht einhalten.`,
      waiting: () => "Ein Sofortstart geht nicht, solange er auf only_while wartet.",
      at_target: () => "Ein Sofortstart bringt nichts, denn der Akku hat sein Ziel erreicht. Erhöhe es zuerst.",
      no_room: () =>
        "Ein Sofortstart würde max_power_kw überschreiten, neben dem, was nicht weichen kann: ein anderer Sofortstart oder ein laufendes Haushaltsgerät.",
    },
    nb: {
      unreadable: ({ value, allowed }) => `${value} er ikke gyldig; tillatt: ${allowed}.`,
      too_long: ({ value }) => `Med ${value} ville ikke driftstiden få plass i tidsvinduet.`,
      conflict: ({ value, rule }) => `Med ${value} kunne ikke ${rule} overholdes.`,
      waiting: () => "Den kan ikke startes nå mens den venter på only_while.",
      at_target: () => "Det er ingenting å starte, for batteriet har nådd målet. Øk det først.",
      no_room: () =>
        "Å starte nå ville overskride max_power_kw sammen med det som ikke kan vike: en annen hurtigstart eller en maskin som går.",
    },
    nl: {
      unreadable: ({ value, allowed }) => `${value} is niet geldig; toegestaan: ${allowed}.`,
      too_long: ({ value }) => `Met ${value} zou de looptijd niet in het tijdvenster passen.`,
      conflict: ({ value, rule }) => `Met ${value} zou ${rule} niet haalbaar zijn.`,
      waiting: () => "Nu starten kan niet zolang het op only_while wacht.",
      at_target: () => "Er valt niets te starten, want de accu heeft zijn doel bereikt. Verhoog dat eerst.",
      no_room: () =>
        "Nu starten zou max_power_kw overschrijden naast wat niet kan wijken: een andere directe start of een draaiende machine.",
    },
    sv: {
      unreadable: ({ value, allowed }) => `${value} är inte giltigt; tillåtet: ${allowed}.`,
      too_long: ({ value }) => `Med ${value} skulle drifttiden inte rymmas i tidsfönstret.`,
      conflict: ({ value, rule }) => `Med ${value} skulle ${rule} inte kunna hållas.`,
      waiting: () => "Det går inte att köra nu medan det väntar på only_while.",
      at_target: () => "Det finns inget att köra, eftersom batteriet har nått målet. Höj det först.",
      no_room: () =>
        "Att köra nu skulle överskrida max_power_kw tillsammans med det som inte kan vika: en annan direktstart eller en maskin som är igång.",
    },
  },
);

export const refusalText = (fault: CommandFault, language: Language): string =>
  (REFUSALS[language][fault.why] as (fault: CommandFault) => string)(fault);

export const DEVICE_WORDING = translated<Wording<DeviceNotice>>(
  {
    entity_missing: ({ option, entity }) => [
      "An entity does not exist",
      `Home Assistant has no ${entity}, which is its ${option}. ${canHoldBack(option) ? "The schedule goes by what it last knew, and may not run." : "The schedule goes on without it."} If it was renamed, choose it again.`,
    ],
    entity_unreadable: ({ option, entity, state }) => [
      "A state cannot be used",
      `${entity} is "${state}", and ${option} needs ${NEEDS.en[option]}. The schedule goes by what it last knew.`,
    ],
    link_needed: () => [
      "A schedule cannot see its device",
      "It names entities, but the add-on has no link to Home Assistant, so it counts what it publishes. Set home_assistant.url and home_assistant.token.",
    ],
    level_unknown: ({ entity }) => [
      "A level is not known",
      `${entity} has never given a level, so it plans for an empty battery.`,
    ],
    device_stays_off: ({ entity }) => [
      "A device does not follow",
      `${entity} has not been on for ten minutes of a run. The time is made up for while the window lasts. Check the device and its automation, or skip the window.`,
    ],
    device_stays_on: ({ entity }) => [
      "A device stays on",
      `${entity} is still on, although its run ended more than ten minutes ago. Check the device and its automation.`,
    ],
    command_refused: ({ fault }) => ["A change was not made", refusalText(fault, "en")],
    saved_row_unused: () => [
      "A saved schedule is not used",
      "A row of schedules in the options has taken its name. Remove that row, or clear the saved schedule.",
    ],
    schedule_over_power: ({ window, got, wanted, limit }, { span }) => [
      "Too little power for a schedule",
      `The max_power_kw of ${limit} leaves it ${got} of ${wanted} minutes in the window ${span(window)}. Widen a window, or raise the limit if the fuse allows.`,
    ],
    schedule_under_limit: ({ window, got, wanted, limit }, { span }) => [
      "A schedule waits for higher prices",
      `As you asked, it runs only at a price of ${limit} or more. That gives it ${got} of ${wanted} minutes in the window ${span(window)}.`,
    ],
  },
  {
    de: {
      entity_missing: ({ option, entity }) => [
        "Eine Entität gibt es nicht",
        `Home Assistant kennt ${entity} nicht, angegeben als ${option}. ${canHoldBack(option) ? "Der Zeitplan richtet sich nach dem letzten bekannten Stand und läuft womöglich nicht." : "Der Zeitplan läuft ohne sie weiter."} Wurde sie umbenannt, wähle sie neu.`,
      ],
      entity_unreadable: ({ option, entity, state }) => [
        "Ein Zustand ist nicht verwendbar",
        `${entity} ist „${state}“, und ${option} braucht ${NEEDS.de[option]}. Der Zeitplan hält sich an das zuletzt Bekannte.`,
      ],
      link_needed: () => [
        "Ein Zeitplan sieht sein Gerät nicht",
        "Er nennt Entitäten, aber das Add-on hat keine Verbindung zu Home Assistant und zählt daher, was es veröffentlicht. Setze home_assistant.url und home_assistant.token.",
      ],
      level_unknown: ({ entity }) => [
        "Ein Ladestand ist unbekannt",
        `${entity} hat noch nie einen Ladestand gemeldet, daher wird für einen leeren Akku geplant.`,
      ],
      device_stays_off: ({ entity }) => [
        "Ein Gerät folgt nicht",
        `${entity} war zehn Minuten eines Laufs nicht an. Die Zeit wird nachgeholt, solange das Zeitfenster dauert. Prüfe das Gerät und seine Automation, oder lass das Zeitfenster aus.`,
      ],
      device_stays_on: ({ entity }) => [
        "Ein Gerät bleibt an",
        `${entity} ist noch an, obwohl sein Lauf vor mehr als zehn Minuten endete. Prüfe das Gerät und seine Automation.`,
      ],
      command_refused: ({ fault }) => ["Eine Änderung wurde nicht übernommen", refusalText(fault, "de")],
      saved_row_unused: () => [
        "Ein gespeicherter Zeitplan wird nicht verwendet",
        "Eine Zeile in schedules der Optionen hat seinen Namen übernommen. Entferne diese Zeile, oder lösche den gespeicherten Zeitplan.",
      ],
      schedule_over_power: ({ window, got, wanted, limit }, { span }) => [
        "Zu wenig Leistung für einen Zeitplan",
        `Mit max_power_kw von ${limit} bleiben ihm ${got} von ${wanted} Minuten im Zeitfenster ${span(window)}. Erweitere ein Zeitfenster, oder erhöhe die Grenze, wenn die Sicherung es erlaubt.`,
      ],
      schedule_under_limit: ({ window, got, wanted, limit }, { span }) => [
        "Ein Zeitplan wartet auf höhere Preise",
        `Wie gewünscht läuft er nur ab einem Preis von ${limit}. Das ergibt ${got} von ${wanted} Minuten im Zeitfenster ${span(window)}.`,
      ],
    },
    nb: {
      entity_missing: ({ option, entity }) => [
        "En entitet finnes ikke",
        `Home Assistant har ingen ${entity}, som er oppgitt som ${option}. ${canHoldBack(option) ? "Tidsplanen bruker det den sist visste, og kjører kanskje ikke." : "Tidsplanen fortsetter uten den."} Velg den på nytt hvis den har fått nytt navn.`,
      ],
      entity_unreadable: ({ option, entity, state }) => [
        "En tilstand kan ikke brukes",
        `${entity} er «${state}», og ${option} trenger ${NEEDS.nb[option]}. Tidsplanen bruker det den sist visste.`,
      ],
      link_needed: () => [
        "En tidsplan ser ikke apparatet",
        "Den nevner entiteter, men tillegget har ingen forbindelse til Home Assistant, så den teller det den publiserer. Angi home_assistant.url og home_assistant.token.",
      ],
      level_unknown: ({ entity }) => [
        "Et batterinivå er ukjent",
        `${entity} har aldri oppgitt et nivå, så det planlegges for tomt batteri.`,
      ],
      device_stays_off: ({ entity }) => [
        "Et apparat følger ikke",
        `${entity} har ikke vært på i ti minutter av en kjøring. Tiden tas igjen så lenge tidsvinduet varer. Sjekk apparatet og automasjonen, eller hopp over tidsvinduet.`,
      ],
      device_stays_on: ({ entity }) => [
        "Et apparat blir stående på",
        `${entity} er fortsatt på, selv om kjøringen sluttet for over ti minutter siden. Sjekk apparatet og automasjonen.`,
      ],
      command_refused: ({ fault }) => ["En endring ble ikke gjort", refusalText(fault, "nb")],
      saved_row_unused: () => [
        "En lagret tidsplan brukes ikke",
        "En rad i schedules i innstillingene har tatt navnet. Fjern den raden, eller slett den lagrede tidsplanen.",
      ],
      schedule_over_power: ({ window, got, wanted, limit }, { span }) => [
        "For lite effekt til en tidsplan",
        `Med max_power_kw på ${limit} får den ${got} av ${wanted} minutter i tidsvinduet ${span(window)}. Utvid et tidsvindu, eller øk grensen hvis sikringen tåler det.`,
      ],
      schedule_under_limit: ({ window, got, wanted, limit }, { span }) => [
        "En tidsplan venter på høyere priser",
        `Som du ba om, går den bare når prisen er minst ${limit}. Det gir ${got} av ${wanted} minutter i tidsvinduet ${span(window)}.`,
      ],
    },
    nl: {
      entity_missing: ({ option, entity }) => [
        "Een entiteit bestaat niet",
        `Home Assistant kent ${entity} niet, opgegeven als ${option}. ${canHoldBack(option) ? "Het schema gaat uit van wat het laatst wist, en draait mogelijk niet." : "Het schema gaat zonder verder."} Is ze hernoemd, kies haar dan opnieuw.`,
      ],
      entity_unreadable: ({ option, entity, state }) => [
        "Een toestand is onbruikbaar",
        `${entity} is "${state}", en ${option} heeft ${NEEDS.nl[option]} nodig. Het schema gaat uit van wat het laatst wist.`,
      ],
      link_needed: () => [
        "Een schema ziet zijn apparaat niet",
        "Het noemt entiteiten, maar de add-on heeft geen verbinding met Home Assistant en telt dus wat hij publiceert. Stel home_assistant.url en home_assistant.token in.",
      ],
      level_unknown: ({ entity }) => [
        "Een laadniveau is onbekend",
        `${entity} heeft nog nooit een niveau gegeven, dus wordt er voor een lege accu gepland.`,
      ],
      device_stays_off: ({ entity }) => [
        "Een apparaat volgt niet",
        `${entity} stond tien minuten van een looptijd niet aan. De tijd wordt ingehaald zolang het tijdvenster duurt. Controleer het apparaat en de automatisering, of sla het tijdvenster over.`,
      ],
      device_stays_on: ({ entity }) => [
        "Een apparaat blijft aan",
        `${entity} staat nog aan, hoewel de looptijd meer dan tien minuten geleden eindigde. Controleer het apparaat en de automatisering.`,
      ],
      command_refused: ({ fault }) => ["Een wijziging is niet doorgevoerd", refusalText(fault, "nl")],
      saved_row_unused: () => [
        "Een opgeslagen schema wordt niet gebruikt",
        "Een rij van schedules in de opties heeft de naam overgenomen. Verwijder die rij, of wis het opgeslagen schema.",
      ],
      schedule_over_power: ({ window, got, wanted, limit }, { span }) => [
        "Te weinig vermogen voor een schema",
        `Met max_power_kw van ${limit} krijgt het ${got} van ${wanted} minuten in het tijdvenster ${span(window)}. Verruim een tijdvenster, of verhoog de grens als de zekering dat toelaat.`,
      ],
      schedule_under_limit: ({ window, got, wanted, limit }, { span }) => [
        "Een schema wacht op hogere prijzen",
        `Zoals gevraagd draait het alleen bij een prijs van ${limit} of meer. Dat geeft ${got} van ${wanted} minuten in het tijdvenster ${span(window)}.`,
      ],
    },
    sv: {
      entity_missing: ({ option, entity }) => [
        "En entitet finns inte",
        `Home Assistant har ingen ${entity}, som är angiven som ${option}. ${canHoldBack(option) ? "Schemat följer det senast kända och körs kanske inte." : "Schemat fortsätter utan den."} Välj den igen om den har bytt namn.`,
      ],
      entity_unreadable: ({ option, entity, state }) => [
        "Ett tillstånd går inte att använda",
        `${entity} är ”${state}”, och ${option} kräver ${NEEDS.sv[option]}. Schemat följer det senast kända.`,
      ],
      link_needed: () => [
        "Ett schema ser inte sin enhet",
        "Det anger entiteter, men tillägget har ingen förbindelse med Home Assistant, så det räknar det som publiceras. Ange home_assistant.url och home_assistant.token.",
      ],
      level_unknown: ({ entity }) => [
        "En batterinivå är okänd",
        `${entity} har aldrig angett någon nivå, så det planeras för ett tomt batteri.`,
      ],
      device_stays_off: ({ entity }) => [
        "En enhet följer inte",
        `${entity} har inte varit på under tio minuter av en körning. Tiden tas igen så länge tidsfönstret varar. Kontrollera enheten och dess automation, eller hoppa över tidsfönstret.`,
      ],
      device_stays_on: ({ entity }) => [
        "En enhet förblir på",
        `${entity} är fortfarande på, fast körningen slutade för mer än tio minuter sedan. Kontrollera enheten och dess automation.`,
      ],
      command_refused: ({ fault }) => ["En ändring gjordes inte", refusalText(fault, "sv")],
      saved_row_unused: () => [
        "Ett sparat schema används inte",
        "En rad i schedules i inställningarna har tagit namnet. Ta bort den raden, eller radera det sparade schemat.",
      ],
      schedule_over_power: ({ window, got, wanted, limit }, { span }) => [
        "För lite effekt för ett schema",
        `Med max_power_kw på ${limit} får det ${got} av ${wanted} minuter i fönstret ${span(window)}. Vidga ett fönster, eller höj gränsen om säkringen tål det.`,
      ],
      schedule_under_limit: ({ window, got, wanted, limit }, { span }) => [
        "Ett schema väntar på högre priser",
        `Som du bad om körs det bara när priset är minst ${limit}. Det ger ${got} av ${wanted} minuter i fönstret ${span(window)}.`,
      ],
    },
  },
);
