import type { OptionTexts } from "./option-texts.ts";
import type { bestPrice, peakPrice } from "./periods.ts";

/** The same for both kinds of period. */
const ALIKE = {
  min_period_length: {
    name: {
      en: "Minimum period length",
      de: "Mindestlänge",
      nb: "Minste periodelengde",
      nl: "Minimale periodeduur",
      sv: "Minsta periodlängd",
    },
    description: {
      en: "In minutes. Shorter periods are dropped.",
      de: "In Minuten. Kürzere Zeiträume entfallen.",
      nb: "I minutter. Kortere perioder faller bort.",
      nl: "In minuten. Kortere perioden vervallen.",
      sv: "I minuter. Kortare perioder faller bort.",
    },
  },
  max_level_gap_count: {
    name: { en: "Gap tolerance", de: "Lückentoleranz", nb: "Hulltoleranse", nl: "Gatentolerantie", sv: "Lucktolerans" },
    description: {
      en: "How many quarter-hours of a period may miss the level filter by one level.",
      de: "Wie viele Viertelstunden eines Zeitraums den Niveaufilter um eine Stufe verfehlen dürfen.",
      nb: "Hvor mange kvarter i en periode som kan bomme på nivåfilteret med ett trinn.",
      nl: "Hoeveel kwartieren van een periode het niveaufilter met één stap mogen missen.",
      sv: "Hur många kvartar i en period som får missa nivåfiltret med ett steg.",
    },
  },
  enable_min_periods: {
    name: {
      en: "Achieve minimum count",
      de: "Mindestanzahl anstreben",
      nb: "Oppnå minste antall",
      nl: "Minimumaantal nastreven",
      sv: "Uppnå minsta antal",
    },
    description: {
      en: "Relax the rules step by step on days with too few periods.",
      de: "Lockert die Regeln schrittweise an Tagen mit zu wenigen Zeiträumen.",
      nb: "Lemper reglene trinn for trinn på dager med for få perioder.",
      nl: "Versoepelt de regels stap voor stap op dagen met te weinig perioden.",
      sv: "Lättar på reglerna steg för steg under dagar med för få perioder.",
    },
  },
  min_periods: {
    name: {
      en: "Minimum periods",
      de: "Mindestanzahl",
      nb: "Minste antall perioder",
      nl: "Minimumaantal perioden",
      sv: "Minsta antal perioder",
    },
    description: {
      en: "How many periods a day relaxation aims for.",
      de: "Wie viele Zeiträume pro Tag die Lockerung anstrebt.",
      nb: "Hvor mange perioder per dag lempingen sikter mot.",
      nl: "Naar hoeveel perioden per dag de versoepeling streeft.",
      sv: "Hur många perioder per dag lättnaden siktar på.",
    },
  },
  relaxation_attempts: {
    name: {
      en: "Relaxation attempts",
      de: "Lockerungsversuche",
      nb: "Lempingsforsøk",
      nl: "Versoepelingspogingen",
      sv: "Lättnadsförsök",
    },
    description: {
      en: "How many times flexibility may grow by 3 points.",
      de: "Wie oft die Flexibilität um 3 Punkte wachsen darf.",
      nb: "Hvor mange ganger fleksibiliteten kan øke med 3 poeng.",
      nl: "Hoe vaak de flexibiliteit met 3 punten mag groeien.",
      sv: "Hur många gånger flexibiliteten får öka med 3 enheter.",
    },
  },
  limit_period_share: {
    name: {
      en: "Limit the share of the day",
      de: "Anteil am Tag begrenzen",
      nb: "Begrens andelen av døgnet",
      nl: "Deel van de dag begrenzen",
      sv: "Begränsa andelen av dygnet",
    },
    description: {
      en: "Keeps periods from covering most of a flat day. A flexibility of 15 then admits about a quarter of it.",
      de: "Verhindert, dass Zeiträume einen flachen Tag fast ganz füllen. Eine Flexibilität von 15 lässt dann etwa ein Viertel des Tages zu.",
      nb: "Hindrer at perioder dekker det meste av en flat dag. En fleksibilitet på 15 gir da rundt en firedel av døgnet.",
      nl: "Voorkomt dat perioden bijna een hele vlakke dag beslaan. Een flexibiliteit van 15 laat dan ongeveer een kwart van de dag toe.",
      sv: "Hindrar perioder från att täcka det mesta av en jämn dag. En flexibilitet på 15 ger då ungefär en fjärdedel av dygnet.",
    },
  },
};

export const OPTION_TEXTS: OptionTexts<{ best_price: typeof bestPrice; peak_price: typeof peakPrice }> = {
  best_price: {
    name: {
      en: "Best price periods",
      de: "Bestpreis-Zeiträume",
      nb: "Lavprisperioder",
      nl: "Dalprijsperioden",
      sv: "Lågprisperioder",
    },
    description: {
      en: "When the binary sensor Best Price Period is on.",
      de: "Wann der Binärsensor für den Bestpreis-Zeitraum an ist.",
      nb: "Når binærsensoren for lavprisperiode er på.",
      nl: "Wanneer de binaire sensor voor de dalprijsperiode aan staat.",
      sv: "När den binära sensorn för lågprisperiod är på.",
    },
    fields: {
      flex: {
        name: { en: "Flexibility", de: "Flexibilität", nb: "Fleksibilitet", nl: "Flexibiliteit", sv: "Flexibilitet" },
        description: {
          en: "How many percent above the day's lowest price still count as cheap. More gives longer periods. The sign is ignored.",
          de: "Wie viel Prozent über dem Tagestiefstpreis noch als günstig gelten. Mehr ergibt längere Zeiträume. Das Vorzeichen zählt nicht.",
          nb: "Hvor mange prosent over dagens laveste pris som fortsatt regnes som billig. Mer gir lengre perioder. Fortegnet teller ikke.",
          nl: "Hoeveel procent boven de laagste prijs van de dag nog als goedkoop telt. Meer geeft langere perioden. Het teken telt niet.",
          sv: "Hur många procent över dagens lägsta pris som ännu räknas som billigt. Mer ger längre perioder. Tecknet saknar betydelse.",
        },
      },
      min_distance_from_avg: {
        name: {
          en: "Minimum distance",
          de: "Mindestabstand",
          nb: "Minsteavstand",
          nl: "Minimale afstand",
          sv: "Minsta avstånd",
        },
        description: {
          en: "How many percent below the day's average a price must be. More gives fewer periods on flat days. The sign is ignored.",
          de: "Wie viel Prozent ein Preis unter dem Tagesmittel liegen muss. Mehr ergibt an flachen Tagen weniger Zeiträume. Das Vorzeichen zählt nicht.",
          nb: "Hvor mange prosent under dagens snitt en pris må ligge. Mer gir færre perioder på flate dager. Fortegnet teller ikke.",
          nl: "Hoeveel procent een prijs onder het daggemiddelde moet liggen. Meer geeft minder perioden op vlakke dagen. Het teken telt niet.",
          sv: "Hur många procent under dagens snitt ett pris måste ligga. Mer ger färre perioder på jämna dagar. Tecknet saknar betydelse.",
        },
      },
      min_period_length: ALIKE.min_period_length,
      max_level: {
        name: { en: "Level filter", de: "Niveaufilter", nb: "Nivåfilter", nl: "Niveaufilter", sv: "Nivåfilter" },
        description: {
          en: "cheap or very_cheap admits only quarter-hours of at most that price level. any filters nothing.",
          de: "cheap (günstig) oder very_cheap (sehr günstig) lässt nur Viertelstunden bis zu diesem Preisniveau zu. any filtert nichts.",
          nb: "cheap (billig) eller very_cheap (svært billig) slipper bare gjennom kvarter opp til dette prisnivået. any filtrerer ingenting.",
          nl: "cheap (goedkoop) of very_cheap (zeer goedkoop) laat alleen kwartieren tot en met dat prijsniveau toe. any filtert niets.",
          sv: "cheap (billigt) eller very_cheap (mycket billigt) släpper bara igenom kvartar upp till den prisnivån. any filtrerar inget.",
        },
      },
      max_level_gap_count: ALIKE.max_level_gap_count,
      enable_min_periods: ALIKE.enable_min_periods,
      min_periods: ALIKE.min_periods,
      relaxation_attempts: ALIKE.relaxation_attempts,
      relaxation_limit: {
        name: {
          en: "Relaxation limit",
          de: "Lockerungsgrenze",
          nb: "Lempingsgrense",
          nl: "Versoepelingsgrens",
          sv: "Lättnadsgräns",
        },
        description: {
          en: "Relaxation adds a further period only if its mean lies within this percentage of the way from the day's lowest price to its average. 100 accepts all.",
          de: "Die Lockerung fügt einen weiteren Zeitraum nur hinzu, wenn sein Mittel höchstens so viel Prozent des Wegs vom Tiefstpreis zum Tagesmittel entfernt liegt. 100 lässt alle zu.",
          nb: "Lempingen legger bare til enda en periode hvis snittet i den ligger innenfor så mange prosent av veien fra dagens laveste pris til dagens snitt. 100 godtar alle.",
          nl: "De versoepeling voegt alleen een extra periode toe als het gemiddelde ervan binnen dit percentage van de weg van de laagste dagprijs naar het daggemiddelde ligt. 100 laat alles toe.",
          sv: "Lättnaden lägger bara till ännu en period om dess medelpris ligger inom så många procent av vägen från dagens lägsta pris till dagens snitt. 100 godtar alla.",
        },
      },
      limit_period_share: ALIKE.limit_period_share,
    },
  },
  peak_price: {
    name: {
      en: "Peak price periods",
      de: "Spitzenpreis-Zeiträume",
      nb: "Høyprisperioder",
      nl: "Piekprijsperioden",
      sv: "Högprisperioder",
    },
    description: {
      en: "When the binary sensor Peak Price Period is on.",
      de: "Wann der Binärsensor für den Spitzenpreis-Zeitraum an ist.",
      nb: "Når binærsensoren for høyprisperiode er på.",
      nl: "Wanneer de binaire sensor voor de piekprijsperiode aan staat.",
      sv: "När den binära sensorn för högprisperiod är på.",
    },
    fields: {
      flex: {
        name: { en: "Flexibility", de: "Flexibilität", nb: "Fleksibilitet", nl: "Flexibiliteit", sv: "Flexibilitet" },
        description: {
          en: "How many percent below the day's highest price still count as dear. A larger amount gives longer periods. The sign is ignored.",
          de: "Wie viel Prozent unter dem Tageshöchstpreis noch als teuer gelten. Ein größerer Betrag ergibt längere Zeiträume. Das Vorzeichen zählt nicht.",
          nb: "Hvor mange prosent under dagens høyeste pris som fortsatt regnes som dyrt. Større tallverdi gir lengre perioder. Fortegnet teller ikke.",
          nl: "Hoeveel procent onder de hoogste prijs van de dag nog als duur telt. Verder van nul geeft langere perioden. Het teken telt niet.",
          sv: "Hur många procent under dagens högsta pris som ännu räknas som dyrt. Längre från noll ger längre perioder. Tecknet saknar betydelse.",
        },
      },
      min_distance_from_avg: {
        name: {
          en: "Minimum distance",
          de: "Mindestabstand",
          nb: "Minsteavstand",
          nl: "Minimale afstand",
          sv: "Minsta avstånd",
        },
        description: {
          en: "How many percent above the day's average a price must be. More gives fewer periods on flat days. The sign is ignored.",
          de: "Wie viel Prozent ein Preis über dem Tagesmittel liegen muss. Mehr ergibt an flachen Tagen weniger Zeiträume. Das Vorzeichen zählt nicht.",
          nb: "Hvor mange prosent over dagens snitt en pris må ligge. Mer gir færre perioder på flate dager. Fortegnet teller ikke.",
          nl: "Hoeveel procent een prijs boven het daggemiddelde moet liggen. Meer geeft minder perioden op vlakke dagen. Het teken telt niet.",
          sv: "Hur många procent över dagens snitt ett pris måste ligga. Mer ger färre perioder på jämna dagar. Tecknet saknar betydelse.",
        },
      },
      min_period_length: ALIKE.min_period_length,
      min_level: {
        name: { en: "Level filter", de: "Niveaufilter", nb: "Nivåfilter", nl: "Niveaufilter", sv: "Nivåfilter" },
        description: {
          en: "expensive or very_expensive admits only quarter-hours of at least that price level. any filters nothing.",
          de: "expensive (teuer) oder very_expensive (sehr teuer) lässt nur Viertelstunden ab diesem Preisniveau zu. any filtert nichts.",
          nb: "expensive (dyrt) eller very_expensive (svært dyrt) slipper bare gjennom kvarter fra dette prisnivået og opp. any filtrerer ingenting.",
          nl: "expensive (duur) of very_expensive (zeer duur) laat alleen kwartieren vanaf dat prijsniveau toe. any filtert niets.",
          sv: "expensive (dyrt) eller very_expensive (mycket dyrt) släpper bara igenom kvartar från den prisnivån och uppåt. any filtrerar inget.",
        },
      },
      max_level_gap_count: ALIKE.max_level_gap_count,
      enable_min_periods: ALIKE.enable_min_periods,
      min_periods: ALIKE.min_periods,
      relaxation_attempts: ALIKE.relaxation_attempts,
      relaxation_limit: {
        name: {
          en: "Relaxation limit",
          de: "Lockerungsgrenze",
          nb: "Lempingsgrense",
          nl: "Versoepelingsgrens",
          sv: "Lättnadsgräns",
        },
        description: {
          en: "Relaxation adds a further period only if its mean lies within this percentage of the way from the day's highest price to its average. 100 accepts all.",
          de: "Die Lockerung fügt einen weiteren Zeitraum nur hinzu, wenn sein Mittel höchstens so viel Prozent des Wegs vom Höchstpreis zum Tagesmittel entfernt liegt. 100 lässt alle zu.",
          nb: "Lempingen legger bare til enda en periode hvis snittet i den ligger innenfor så mange prosent av veien fra dagens høyeste pris til dagens snitt. 100 godtar alle.",
          nl: "De versoepeling voegt alleen een extra periode toe als het gemiddelde ervan binnen dit percentage van de weg van de hoogste dagprijs naar het daggemiddelde ligt. 100 laat alles toe.",
          sv: "Lättnaden lägger bara till ännu en period om dess medelpris ligger inom så många procent av vägen från dagens högsta pris till dagens snitt. 100 godtar alla.",
        },
      },
      limit_period_share: ALIKE.limit_period_share,
    },
  },
};
