import { translated } from "../../base/language.ts";

export const CONTROL_TEXTS = translated(
  {
    enable: {
      name: "Enabled",
      description: "While it is off there are no runs.",
      details: "Turning it off stops a run in progress. On demand, it turns itself off when the job is done.",
      tips: "Turn it off for a holiday.",
    },
    skip: {
      name: "Skip",
      description: "No more runs in the open or next window.",
      details: "It turns itself off when that window ends.",
      tips: "For a night away.",
    },
    boost: {
      name: "Boost",
      description: "Runs now, in one piece and at any price.",
      details: "It runs what remains of the open window, else the full time, and turns itself off.",
      tips: "For hot water or a charge that cannot wait.",
    },
    minutes: {
      name: "Running time",
      description: "The minutes in each window.",
      details: "It replaces the row's value until that is edited, and is rounded up to quarter-hours.",
      tips: "Let an automation raise it in cold weather.",
    },
    target: {
      name: "Target",
      description: "The level to charge to.",
      details: "It replaces the row's value until that is edited.",
      tips: "Raise it before a long drive.",
    },
    finish_by: {
      name: "Finish by",
      description: "When the window closes.",
      details: "It replaces the row's value until that is edited, and is rounded down to a quarter-hour.",
      tips: "Let an automation set it from your alarm.",
    },
    plan: {
      name: "Plan",
      description: "The plan in a few words.",
      details: "It names the runs to come, or why there are none.",
      tips: "Show it on a dashboard; automations should use the binary sensor.",
    },
    cost: {
      name: "Cost",
      description: "What its energy has cost in all.",
      details: "The energy is the meter's rise, else the power times the time on.",
      tips: "Chart its change by month in a statistics card.",
    },
    saved: {
      name: "Saved",
      description: "What it has saved in all, against each window's mean price.",
      details: "It can be negative, such as after a boost.",
      tips: "Chart its change by month in a statistics card.",
    },
  },
  {
    de: {
      enable: {
        name: "Aktiv",
        description: "Solange er aus ist, läuft nichts.",
        details: "Ausschalten beendet einen Lauf. Auf Abruf schaltet er sich nach dem Lauf selbst aus.",
        tips: "Schalte ihn für den Urlaub aus.",
      },
      skip: {
        name: "Auslassen",
        description: "Keine Läufe mehr im offenen oder nächsten Zeitfenster.",
        details: "Er schaltet sich am Ende dieses Zeitfensters selbst aus.",
        tips: "Für eine Nacht außer Haus.",
      },
      boost: {
        name: "Sofortstart",
        description: "Läuft jetzt, am Stück und zu jedem Preis.",
        details: "Er läuft den Rest des offenen Zeitfensters, sonst die volle Zeit, und schaltet sich selbst aus.",
        tips: "Für Warmwasser oder eine Ladung, die nicht warten kann.",
      },
      minutes: {
        name: "Laufzeit",
        description: "Die Minuten je Zeitfenster.",
        details: "Sie ersetzt den Wert der Zeile, bis dieser geändert wird, und wird auf Viertelstunden aufgerundet.",
        tips: "Lass eine Automation sie bei Kälte erhöhen.",
      },
      target: {
        name: "Ziel",
        description: "Der Ladestand, bis zu dem geladen wird.",
        details: "Es ersetzt den Wert der Zeile, bis dieser geändert wird.",
        tips: "Erhöhe es vor einer langen Fahrt.",
      },
      finish_by: {
        name: "Fertig bis",
        description: "Wann das Zeitfenster endet.",
        details: "Es ersetzt den Wert der Zeile, bis dieser geändert wird, und wird auf die Viertelstunde abgerundet.",
        tips: "Lass eine Automation es nach deinem Wecker stellen.",
      },
      plan: {
        name: "Plan",
        description: "Der Plan in wenigen Worten.",
        details: "Er nennt die kommenden Läufe, oder warum es keine gibt.",
        tips: "Zeige ihn im Dashboard; Automationen nutzen besser den Binärsensor.",
      },
      cost: {
        name: "Kosten",
        description: "Was seine Energie insgesamt gekostet hat.",
        details: "Die Energie ist der Anstieg des Zählers, sonst Leistung mal Laufzeit.",
        tips: "Zeige die Änderung je Monat in einer Statistikkarte.",
      },
      saved: {
        name: "Gespart",
        description: "Was er insgesamt gespart hat, gegenüber dem Mittelpreis jedes Zeitfensters.",
        details: "Der Wert kann negativ sein, etwa nach einem Sofortstart.",
        tips: "Zeige die Änderung je Monat in einer Statistikkarte.",
      },
    },
    nb: {
      enable: {
        name: "Aktiv",
        description: "Mens den er av, kjøres ingenting.",
        details: "Å slå den av stopper en kjøring. Ved behov slår den seg av når jobben er gjort.",
        tips: "Slå den av i ferien.",
      },
      skip: {
        name: "Hopp over",
        description: "Ingen flere kjøringer i dette eller neste tidsvindu.",
        details: "Den slår seg av når tidsvinduet er over.",
        tips: "For en natt borte.",
      },
      boost: {
        name: "Start nå",
        description: "Går nå, i ett strekk og til enhver pris.",
        details: "Den går det som gjenstår av tidsvinduet, ellers hele tiden, og slår seg av selv.",
        tips: "For varmtvann eller lading som ikke kan vente.",
      },
      minutes: {
        name: "Driftstid",
        description: "Minuttene i hvert tidsvindu.",
        details: "Den erstatter radens verdi til den endres, og rundes opp til hele kvarter.",
        tips: "La en automasjon øke den når det er kaldt.",
      },
      target: {
        name: "Mål",
        description: "Nivået det lades til.",
        details: "Det erstatter radens verdi til den endres.",
        tips: "Øk det før en lang tur.",
      },
      finish_by: {
        name: "Ferdig innen",
        description: "Når tidsvinduet lukker.",
        details: "Det erstatter radens verdi til den endres, og rundes ned til et helt kvarter.",
        tips: "La en automasjon stille det etter vekkerklokken.",
      },
      plan: {
        name: "Plan",
        description: "Planen i få ord.",
        details: "Den nevner kjøringene som kommer, eller hvorfor det ikke er noen.",
        tips: "Vis den på et dashbord; automasjoner bør bruke binærsensoren.",
      },
      cost: {
        name: "Kostnad",
        description: "Hva energien har kostet i alt.",
        details: "Energien er målerens økning, ellers effekt ganger driftstid.",
        tips: "Vis endringen per måned i et statistikkort.",
      },
      saved: {
        name: "Spart",
        description: "Hva den har spart i alt, mot snittprisen i hvert tidsvindu.",
        details: "Verdien kan være negativ, for eksempel etter Start nå.",
        tips: "Vis endringen per måned i et statistikkort.",
      },
    },
    nl: {
      enable: {
        name: "Actief",
        description: "Zolang hij uit staat, draait er niets.",
        details: "Uitzetten stopt een lopende looptijd. Op aanvraag gaat hij vanzelf uit als het klaar is.",
        tips: "Zet hem uit voor de vakantie.",
      },
      skip: {
        name: "Overslaan",
        description: "Geen looptijden meer in het open of volgende tijdvenster.",
        details: "Hij gaat vanzelf uit als dat tijdvenster eindigt.",
        tips: "Voor een nacht van huis.",
      },
      boost: {
        name: "Nu starten",
        description: "Draait nu, aan één stuk en tegen elke prijs.",
        details: "Hij draait wat rest van het open tijdvenster, anders de volle tijd, en gaat vanzelf uit.",
        tips: "Voor warm water of laden dat niet kan wachten.",
      },
      minutes: {
        name: "Looptijd",
        description: "De minuten per tijdvenster.",
        details:
          "Ze vervangt de waarde van de rij tot die wordt gewijzigd, en wordt naar boven afgerond op kwartieren.",
        tips: "Laat een automatisering haar bij kou verhogen.",
      },
      target: {
        name: "Doel",
        description: "Het niveau tot waar wordt geladen.",
        details: "Het vervangt de waarde van de rij tot die wordt gewijzigd.",
        tips: "Verhoog het voor een lange rit.",
      },
      finish_by: {
        name: "Klaar om",
        description: "Wanneer het tijdvenster sluit.",
        details:
          "Het vervangt de waarde van de rij tot die wordt gewijzigd, en wordt naar beneden afgerond op een kwartier.",
        tips: "Laat een automatisering het naar je wekker zetten.",
      },
      plan: {
        name: "Plan",
        description: "Het plan in een paar woorden.",
        details: "Het noemt de komende looptijden, of waarom er geen zijn.",
        tips: "Toon het op een dashboard; automatiseringen gebruiken beter de binaire sensor.",
      },
      cost: {
        name: "Kosten",
        description: "Wat de energie in totaal heeft gekost.",
        details: "De energie is de stijging van de meter, anders vermogen maal looptijd.",
        tips: "Toon de verandering per maand in een statistiekkaart.",
      },
      saved: {
        name: "Bespaard",
        description: "Wat het in totaal heeft bespaard, tegenover de gemiddelde prijs van elk tijdvenster.",
        details: "De waarde kan negatief zijn, zoals na Nu starten.",
        tips: "Toon de verandering per maand in een statistiekkaart.",
      },
    },
    sv: {
      enable: {
        name: "Aktiv",
        description: "Medan den är av körs inget.",
        details: "Att slå av den stoppar en körning. Vid behov slår den av sig själv när jobbet är gjort.",
        tips: "Slå av den på semestern.",
      },
      skip: {
        name: "Hoppa över",
        description: "Inga fler körningar i det öppna eller nästa tidsfönstret.",
        details: "Den slår av sig själv när fönstret är slut.",
        tips: "För en natt borta.",
      },
      boost: {
        name: "Kör nu",
        description: "Körs nu, i ett sträck och till vilket pris som helst.",
        details: "Den kör det som återstår av det öppna fönstret, annars hela tiden, och slår av sig själv.",
        tips: "För varmvatten eller laddning som inte kan vänta.",
      },
      minutes: {
        name: "Drifttid",
        description: "Minuterna i varje tidsfönster.",
        details: "Den ersätter radens värde tills det ändras, och avrundas uppåt till hela kvartar.",
        tips: "Låt en automation höja den när det är kallt.",
      },
      target: {
        name: "Mål",
        description: "Nivån att ladda till.",
        details: "Det ersätter radens värde tills det ändras.",
        tips: "Höj det före en lång resa.",
      },
      finish_by: {
        name: "Klart senast",
        description: "När tidsfönstret stänger.",
        details: "Det ersätter radens värde tills det ändras, och avrundas nedåt till en hel kvart.",
        tips: "Låt en automation ställa det efter väckarklockan.",
      },
      plan: {
        name: "Plan",
        description: "Planen i några ord.",
        details: "Den anger kommande körningar, eller varför det inte finns några.",
        tips: "Visa den på en kontrollpanel; automationer bör använda den binära sensorn.",
      },
      cost: {
        name: "Kostnad",
        description: "Vad energin har kostat totalt.",
        details: "Energin är mätarens ökning, annars effekt gånger drifttid.",
        tips: "Visa förändringen per månad i ett statistikkort.",
      },
      saved: {
        name: "Sparat",
        description: "Vad det har sparat totalt, mot snittpriset i varje tidsfönster.",
        details: "Värdet kan vara negativt, till exempel efter Kör nu.",
        tips: "Visa förändringen per månad i ett statistikkort.",
      },
    },
  },
);
