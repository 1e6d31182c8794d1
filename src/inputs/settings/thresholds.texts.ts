import type { OptionTexts } from "./option-texts.ts";
import type { rating, trend, volatility } from "./thresholds.ts";

export const OPTION_TEXTS: OptionTexts<{ rating: typeof rating; volatility: typeof volatility; trend: typeof trend }> =
  {
    rating: {
      name: {
        en: "Price rating",
        de: "Preisbewertung",
        nb: "Prisvurdering",
        nl: "Prijsbeoordeling",
        sv: "Prisbedömning",
      },
      description: {
        en: "The rating compares a price with the mean of the 24 hours before it.",
        de: "Die Bewertung vergleicht einen Preis mit dem Mittel der 24 Stunden davor.",
        nb: "Vurderingen sammenligner en pris med snittet for de 24 timene før.",
        nl: "De beoordeling vergelijkt een prijs met het gemiddelde van de 24 uur ervoor.",
        sv: "Bedömningen jämför ett pris med snittet för de 24 timmarna före.",
      },
      fields: {
        threshold_low: {
          name: {
            en: "Low threshold",
            de: "Schwelle für niedrig",
            nb: "Terskel for lav",
            nl: "Drempel voor laag",
            sv: "Tröskel för låg",
          },
          description: {
            en: "At this difference in percent or below, the rating is low.",
            de: "Bis zu dieser Abweichung in Prozent ist die Bewertung niedrig.",
            nb: "Ved dette avviket i prosent eller lavere er vurderingen lav.",
            nl: "Bij dit verschil in procent of lager is de beoordeling laag.",
            sv: "Vid den här skillnaden i procent eller lägre är bedömningen låg.",
          },
        },
        threshold_high: {
          name: {
            en: "High threshold",
            de: "Schwelle für hoch",
            nb: "Terskel for høy",
            nl: "Drempel voor hoog",
            sv: "Tröskel för hög",
          },
          description: {
            en: "At this difference in percent or above, the rating is high.",
            de: "Ab dieser Abweichung in Prozent ist die Bewertung hoch.",
            nb: "Ved dette avviket i prosent eller høyere er vurderingen høy.",
            nl: "Bij dit verschil in procent of hoger is de beoordeling hoog.",
            sv: "Vid den här skillnaden i procent eller högre är bedömningen hög.",
          },
        },
        hysteresis: {
          name: { en: "Hysteresis", de: "Hysterese", nb: "Hysterese", nl: "Hysterese", sv: "Hysteres" },
          description: {
            en: "By how many points the difference must come back before a low or high rating ends.",
            de: "Um wie viele Punkte die Abweichung zurückgehen muss, bis eine niedrige oder hohe Bewertung endet.",
            nb: "Hvor mange poeng avviket må gå tilbake før en lav eller høy vurdering slutter.",
            nl: "Hoeveel punten het verschil moet teruglopen voordat een lage of hoge beoordeling eindigt.",
            sv: "Hur många procentenheter skillnaden måste gå tillbaka innan en låg eller hög bedömning upphör.",
          },
        },
        gap_tolerance: {
          name: {
            en: "Smoothing of ratings",
            de: "Glättung der Bewertung",
            nb: "Utjevning av vurderinger",
            nl: "Beoordelingen afvlakken",
            sv: "Utjämning av bedömningar",
          },
          description: {
            en: "A rating that lasts this many quarter-hours or fewer gives way to the one around it. 0 turns that off.",
            de: "Eine Bewertung, die höchstens so viele Viertelstunden dauert, weicht der umgebenden. 0 schaltet das ab.",
            nb: "En vurdering som varer høyst så mange kvarter, viker for den rundt. 0 slår dette av.",
            nl: "Een beoordeling die hoogstens zoveel kwartieren duurt, wijkt voor de omringende. 0 zet dit uit.",
            sv: "En bedömning som varar högst så många kvartar ger vika för den omgivande. 0 stänger av det.",
          },
        },
        level_gap_tolerance: {
          name: {
            en: "Smoothing of levels",
            de: "Glättung des Niveaus",
            nb: "Utjevning av nivåer",
            nl: "Niveaus afvlakken",
            sv: "Utjämning av nivåer",
          },
          description: {
            en: "A price level that lasts this many quarter-hours or fewer gives way to the one around it. 0 turns that off.",
            de: "Ein Preisniveau, das höchstens so viele Viertelstunden dauert, weicht dem umgebenden. 0 schaltet das ab.",
            nb: "Et prisnivå som varer høyst så mange kvarter, viker for det rundt. 0 slår dette av.",
            nl: "Een prijsniveau dat hoogstens zoveel kwartieren duurt, wijkt voor het omringende. 0 zet dit uit.",
            sv: "En prisnivå som varar högst så många kvartar ger vika för den omgivande. 0 stänger av det.",
          },
        },
      },
    },
    volatility: {
      name: { en: "Volatility", de: "Volatilität", nb: "Volatilitet", nl: "Volatiliteit", sv: "Volatilitet" },
      description: {
        en: "How much prices vary, as their standard deviation in percent of their mean. Each threshold must be above the one before.",
        de: "Wie stark die Preise schwanken, als Standardabweichung in Prozent ihres Mittels. Jede Schwelle muss über der vorigen liegen.",
        nb: "Hvor mye prisene svinger, som standardavvik i prosent av snittet. Hver terskel må være høyere enn den forrige.",
        nl: "Hoe sterk de prijzen schommelen, als standaardafwijking in procent van hun gemiddelde. Elke drempel moet boven de vorige liggen.",
        sv: "Hur mycket priserna svänger, som standardavvikelse i procent av snittet. Varje tröskel måste ligga över den föregående.",
      },
      fields: {
        threshold_moderate: {
          name: { en: "Moderate", de: "Mäßig", nb: "Moderat", nl: "Matig", sv: "Måttlig" },
          description: {
            en: "Volatility is moderate from this percentage on.",
            de: "Ab diesem Prozentwert ist die Volatilität mäßig.",
            nb: "Fra denne prosenten er volatiliteten moderat.",
            nl: "Vanaf dit percentage is de volatiliteit matig.",
            sv: "Från det här procenttalet är volatiliteten måttlig.",
          },
        },
        threshold_high: {
          name: { en: "High", de: "Hoch", nb: "Høy", nl: "Hoog", sv: "Hög" },
          description: {
            en: "Volatility is high from this percentage on.",
            de: "Ab diesem Prozentwert ist die Volatilität hoch.",
            nb: "Fra denne prosenten er volatiliteten høy.",
            nl: "Vanaf dit percentage is de volatiliteit hoog.",
            sv: "Från det här procenttalet är volatiliteten hög.",
          },
        },
        threshold_very_high: {
          name: { en: "Very high", de: "Sehr hoch", nb: "Svært høy", nl: "Zeer hoog", sv: "Mycket hög" },
          description: {
            en: "Volatility is very high from this percentage on.",
            de: "Ab diesem Prozentwert ist die Volatilität sehr hoch.",
            nb: "Fra denne prosenten er volatiliteten svært høy.",
            nl: "Vanaf dit percentage is de volatiliteit zeer hoog.",
            sv: "Från det här procenttalet är volatiliteten mycket hög.",
          },
        },
      },
    },
    trend: {
      name: { en: "Trends", de: "Trends", nb: "Trender", nl: "Trends", sv: "Trender" },
      description: {
        en: "A trend compares the coming hours with the price now. It needs both the percentage and the smallest change. The percentages shrink in calm hours and grow in volatile ones.",
        de: "Ein Trend vergleicht die nächsten Stunden mit dem aktuellen Preis. Er braucht sowohl den Prozentwert als auch die Mindeständerung. Die Prozentwerte sinken in ruhigen Stunden und steigen in unruhigen.",
        nb: "En trend sammenligner de neste timene med prisen nå. Den krever både prosenten og den minste endringen. Prosentene senkes i rolige timer og heves i urolige.",
        nl: "Een trend vergelijkt de komende uren met de prijs van nu. Daarvoor zijn zowel het percentage als de kleinste verandering nodig. De percentages worden kleiner in rustige uren en groter in onrustige.",
        sv: "En trend jämför de närmaste timmarna med priset nu. Den kräver både procenttalet och den minsta ändringen. Procenttalen sänks under lugna timmar och höjs under oroliga.",
      },
      fields: {
        threshold_rising: {
          name: { en: "Rising", de: "Steigend", nb: "Stigende", nl: "Stijgend", sv: "Stigande" },
          description: {
            en: "The change in percent at which prices are rising.",
            de: "Die Änderung in Prozent, ab der Preise steigen.",
            nb: "Endringen i prosent som regnes som stigende.",
            nl: "De verandering in procent waarbij prijzen stijgen.",
            sv: "Den ändring i procent som räknas som stigande.",
          },
        },
        threshold_strongly_rising: {
          name: {
            en: "Strongly rising",
            de: "Stark steigend",
            nb: "Sterkt stigende",
            nl: "Sterk stijgend",
            sv: "Kraftigt stigande",
          },
          description: {
            en: "The change in percent at which prices are strongly rising. It must be above Rising.",
            de: "Die Änderung in Prozent, ab der Preise stark steigen. Sie muss über „Steigend“ liegen.",
            nb: "Endringen i prosent som regnes som sterkt stigende. Den må være over «Stigende».",
            nl: "De verandering in procent waarbij prijzen sterk stijgen. Moet boven ‘Stijgend’ liggen.",
            sv: "Den ändring i procent som räknas som kraftigt stigande. Den måste ligga över ”Stigande”.",
          },
        },
        threshold_falling: {
          name: { en: "Falling", de: "Fallend", nb: "Fallende", nl: "Dalend", sv: "Fallande" },
          description: {
            en: "The change in percent at which prices are falling.",
            de: "Die Änderung in Prozent, ab der Preise fallen.",
            nb: "Endringen i prosent som regnes som fallende.",
            nl: "De verandering in procent waarbij prijzen dalen.",
            sv: "Den ändring i procent som räknas som fallande.",
          },
        },
        threshold_strongly_falling: {
          name: {
            en: "Strongly falling",
            de: "Stark fallend",
            nb: "Sterkt fallende",
            nl: "Sterk dalend",
            sv: "Kraftigt fallande",
          },
          description: {
            en: "The change in percent at which prices are strongly falling. It must be below Falling.",
            de: "Die Änderung in Prozent, ab der Preise stark fallen. Sie muss unter „Fallend“ liegen.",
            nb: "Endringen i prosent som regnes som sterkt fallende. Den må være under «Fallende».",
            nl: "De verandering in procent waarbij prijzen sterk dalen. Moet onder ‘Dalend’ liggen.",
            sv: "Den ändring i procent som räknas som kraftigt fallande. Den måste ligga under ”Fallande”.",
          },
        },
        min_price_change: {
          name: {
            en: "Smallest change",
            de: "Mindeständerung",
            nb: "Minste endring",
            nl: "Kleinste verandering",
            sv: "Minsta ändring",
          },
          description: {
            en: "Per kWh in euros or kronor. Anything less is stable.",
            de: "Je kWh in Euro oder Kronen. Weniger gilt als stabil.",
            nb: "Per kWh i kroner eller euro. Mindre regnes som stabilt.",
            nl: "Per kWh in euro's of kronen. Minder telt als stabiel.",
            sv: "Per kWh i kronor eller euro. Mindre räknas som stabilt.",
          },
        },
        min_price_change_strongly: {
          name: {
            en: "Smallest strong change",
            de: "Mindeständerung für starke Trends",
            nb: "Minste sterke endring",
            nl: "Kleinste sterke verandering",
            sv: "Minsta kraftiga ändring",
          },
          description: {
            en: "Per kWh in euros or kronor. Anything less is no strong trend.",
            de: "Je kWh in Euro oder Kronen. Weniger ist kein starker Trend.",
            nb: "Per kWh i kroner eller euro. Mindre er ingen sterk trend.",
            nl: "Per kWh in euro's of kronen. Minder is geen sterke trend.",
            sv: "Per kWh i kronor eller euro. Mindre är ingen kraftig trend.",
          },
        },
        change_confirmation: {
          name: { en: "Confirmation", de: "Bestätigung", nb: "Bekreftelse", nl: "Bevestiging", sv: "Bekräftelse" },
          description: {
            en: "How many quarter-hours a new direction must last before the current trend follows it.",
            de: "Wie viele Viertelstunden eine neue Richtung anhalten muss, bis der aktuelle Trend ihr folgt.",
            nb: "Hvor mange kvarter en ny retning må vare før den gjeldende trenden følger etter.",
            nl: "Hoeveel kwartieren een nieuwe richting moet aanhouden voordat de huidige trend volgt.",
            sv: "Hur många kvartar en ny riktning måste hålla i sig innan den aktuella trenden följer med.",
          },
        },
      },
    },
  };
