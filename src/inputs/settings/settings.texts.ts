/** For the key `home` of a row, which `appliesTo` reads. */
export const ROW_HOME = {
  name: { en: "Home", de: "Zuhause", nb: "Bolig", nl: "Woning", sv: "Hem" },
  description: {
    en: "The id or slug of one home. Empty means every home.",
    de: "ID oder Kurzname (Slug) eines Zuhauses. Leer gilt für alle.",
    nb: "ID eller kortnavn (slug) for én bolig. Tomt betyr alle boliger.",
    nl: "Het ID of de korte naam (slug) van één woning. Leeg is elke woning.",
    sv: "Id eller kortnamn (slug) för ett hem. Tomt betyder alla hem.",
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
