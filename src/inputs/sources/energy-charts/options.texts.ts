import type { OptionTexts } from "../../settings/option-texts.ts";
import type { spotHomeRows } from "./options.ts";

export const OPTION_TEXTS: OptionTexts<{ spot_homes: typeof spotHomeRows }> = {
  spot_homes: {
    name: {
      en: "Homes without Tibber",
      de: "Haushalte ohne Tibber",
      nb: "Boliger uten Tibber",
      nl: "Woningen zonder Tibber",
      sv: "Hem utan Tibber",
    },
    description: {
      en: "Homes with exchange prices from Energy-Charts. They need no token.",
      de: "Haushalte mit Börsenpreisen von Energy-Charts. Sie brauchen kein Token.",
      nb: "Boliger med børspriser fra Energy-Charts. De trenger ingen nøkkel.",
      nl: "Woningen met beursprijzen van Energy-Charts. Ze hebben geen token nodig.",
      sv: "Hem med börspriser från Energy-Charts. De behöver ingen nyckel.",
    },
    fields: {
      name: {
        name: { en: "Name", de: "Name", nb: "Navn", nl: "Naam", sv: "Namn" },
        description: {
          en: "Names the device and its entities. Their ids stay when you rename it.",
          de: "Benennt das Gerät und seine Entitäten. Ihre IDs bleiben beim Umbenennen erhalten.",
          nb: "Gir navn til enheten og entitetene. ID-ene beholdes når du endrer navnet.",
          nl: "Geeft het apparaat en zijn entiteiten hun naam. Hun id's blijven gelijk als je de naam wijzigt.",
          sv: "Ger enheten och dess entiteter deras namn. Deras id:n behålls när du byter namn.",
        },
      },
      bidding_zone: {
        name: { en: "Bidding zone", de: "Gebotszone", nb: "Budområde", nl: "Biedzone", sv: "Elområde" },
        description: {
          en: "The price area, such as DE-LU, NL or SE3.",
          de: "Das Preisgebiet, etwa DE-LU, AT oder CH.",
          nb: "Prisområdet, for eksempel NO1, NO2 eller SE3.",
          nl: "Het prijsgebied, zoals NL, BE of DE-LU.",
          sv: "Prisområdet, till exempel SE3, SE4 eller FI.",
        },
      },
      time_zone: {
        name: { en: "Time zone", de: "Zeitzone", nb: "Tidssone", nl: "Tijdzone", sv: "Tidszon" },
        description: {
          en: "Such as Europe/Berlin. Empty means that of the bidding zone.",
          de: "Etwa Europe/Berlin. Leer heißt die der Gebotszone.",
          nb: "For eksempel Europe/Oslo. Tomt betyr budområdets tidssone.",
          nl: "Zoals Europe/Amsterdam. Leeg is die van de biedzone.",
          sv: "Till exempel Europe/Stockholm. Tomt betyder elområdets tidszon.",
        },
      },
      currency: {
        name: { en: "Currency", de: "Währung", nb: "Valuta", nl: "Valuta", sv: "Valuta" },
        description: {
          en: "Empty means euros. Any other needs an exchange rate.",
          de: "Leer heißt Euro. Jede andere braucht einen Wechselkurs.",
          nb: "Tomt betyr euro. Alle andre trenger en valutakurs.",
          nl: "Leeg is euro. Elke andere heeft een wisselkoers nodig.",
          sv: "Tomt betyder euro. Alla andra kräver en växelkurs.",
        },
      },
      exchange_rate: {
        name: { en: "Exchange rate", de: "Wechselkurs", nb: "Valutakurs", nl: "Wisselkoers", sv: "Växelkurs" },
        description: {
          en: "How many of that currency make one euro, such as 7.46 for DKK.",
          de: "Wie viel von dieser Währung ein Euro ist, etwa 7,46 für DKK.",
          nb: "Hvor mye av valutaen én euro er, for eksempel 7,46 for DKK.",
          nl: "Hoeveel van die valuta één euro is, zoals 7,46 voor DKK.",
          sv: "Hur mycket av valutan en euro är, till exempel 7,46 för DKK.",
        },
      },
      spot_factor: {
        name: { en: "Spot factor", de: "Börsenfaktor", nb: "Spotfaktor", nl: "Beursfactor", sv: "Spotfaktor" },
        description: {
          en: "Multiplies the spot price, a negative one too. Empty counts as 1.",
          de: "Multipliziert den Börsenpreis, auch einen negativen. Leer zählt als 1.",
          nb: "Ganger spotprisen, også en negativ. Tomt teller som 1.",
          nl: "Vermenigvuldigt de beursprijs, ook een negatieve. Leeg telt als 1.",
          sv: "Multiplicerar spotpriset, även ett negativt. Tomt räknas som 1.",
        },
      },
      fee_percent: {
        name: { en: "Markup", de: "Aufschlag", nb: "Påslag", nl: "Opslag", sv: "Påslag" },
        description: {
          en: "What your supplier adds to the spot price, in percent.",
          de: "Was dein Anbieter auf den Börsenpreis aufschlägt, in Prozent.",
          nb: "Det leverandøren din legger på spotprisen, i prosent.",
          nl: "Wat je leverancier boven op de beursprijs rekent, in procent.",
          sv: "Det din elhandlare lägger på spotpriset, i procent.",
        },
      },
      vat_percent: {
        name: { en: "VAT", de: "Mehrwertsteuer", nb: "Mva.", nl: "Btw", sv: "Moms" },
        description: {
          en: "In percent, on the spot price and the markup.",
          de: "In Prozent, auf Börsenpreis und Aufschlag.",
          nb: "I prosent, på spotprisen og påslaget.",
          nl: "In procent, over de beursprijs en de opslag.",
          sv: "I procent, på spotpriset och påslaget.",
        },
      },
    },
  },
};
