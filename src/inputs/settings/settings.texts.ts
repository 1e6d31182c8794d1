/** For the key `home` of a row, which `appliesTo` reads. */
export const ROW_HOME = {
  name: { en: "Home", de: "Zuhause", nb: "Bolig", nl: "Woning", sv: "Hem" },
  description: {
    en: "One home's short name, as in its entity ids, or its id. Empty means every home.",
    de: "Der Kurzname eines Zuhauses, wie in seinen Entitäts-IDs, oder seine ID. Leer gilt für alle.",
    nb: "Kortnavnet til én bolig, som i entitets-ID-ene, eller boligens ID. Tomt betyr alle boliger.",
    nl: "De korte naam van één woning, zoals in de entiteit-ID's, of het ID van de woning. Leeg is elke woning.",
    sv: "Ett hems kortnamn, som i dess entitets-id:n, eller hemmets id. Tomt betyder alla hem.",
  },
};

/** For a row that holds on certain days. */
export const DATES = {
  valid_from: {
    name: { en: "First day", de: "Erster Tag", nb: "Første dag", nl: "Eerste dag", sv: "Första dag" },
    description: {
      en: "A date such as 2027-01-01.",
      de: "Ein Datum wie 2027-01-01.",
      nb: "En dato som 2027-01-01.",
      nl: "Een datum zoals 2027-01-01.",
      sv: "Ett datum som 2027-01-01.",
    },
  },
  valid_to: {
    name: { en: "Last day", de: "Letzter Tag", nb: "Siste dag", nl: "Laatste dag", sv: "Sista dag" },
    description: {
      en: "A date such as 2027-12-31.",
      de: "Ein Datum wie 2027-12-31.",
      nb: "En dato som 2027-12-31.",
      nl: "Een datum zoals 2027-12-31.",
      sv: "Ett datum som 2027-12-31.",
    },
  },
};
