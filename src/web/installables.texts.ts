import { translated } from "../base/language.ts";

export const HOMES_LOADING = translated("The homes are still being loaded. Try again in a moment.", {
  de: "Die Zuhause werden noch geladen. Versuche es gleich noch einmal.",
  nb: "Hjemmene lastes fortsatt. Prøv igjen om litt.",
  nl: "De woningen worden nog geladen. Probeer het zo opnieuw.",
  sv: "Hemmen läses fortfarande in. Försök igen om en stund.",
});
