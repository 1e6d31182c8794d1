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
