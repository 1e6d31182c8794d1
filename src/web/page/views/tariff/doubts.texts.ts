import { translated } from "../../../../base/language.ts";
import type { Doubt } from "../../../tariff/model.ts";

export interface DoubtContext {
  longDate(date: string): string;
}

type DoubtWords = { readonly [D in Doubt as D["name"]]: (doubt: D, context: DoubtContext) => string };

export const DOUBT_WORDS = translated<DoubtWords>(
  {
    no_grid_fee: () =>
      "No fee is entered. Tibber's price holds no grid fee here, so add your grid operator's under fees.",
    fee_gap: ({ date }, { longDate }) =>
      `At some time on ${longDate(date)} no fee is due. Tibber's price holds no grid fee here, so a row seems to be missing.`,
    fee_twice: ({ fee, date }, { longDate }) =>
      `On ${longDate(date)} two rows named "${fee}" are due at once, and both count. If one replaces the other, give the old one a valid_to.`,
    fee_ended: ({ fee, date }, { longDate }) => `"${fee}" ended on ${longDate(date)}, and no fee has followed it.`,
    times_twice: () =>
      "Tibber's price already changes with the time of day, so your fees by the clock may count twice.",
    fixed_at_zero: () => "A fixed_price of 0 makes the energy free. To end a fixed price, write none.",
    subsidy_unused: () => "The subsidy is never paid, as the fixed price excludes it and has no end.",
    subsidy_vat: ({ value, found }) =>
      `The subsidy is paid with ${value} % VAT, but your prices hold ${found} %. Check vat_percent and subsidy_vat.`,
  },
  {
    de: {
      no_grid_fee: () =>
        "Es ist kein Entgelt eingetragen. Tibbers Preis enthält hier kein Netzentgelt; ergänze das deines Netzbetreibers unter fees.",
      fee_gap: ({ date }, { longDate }) =>
        `Am ${longDate(date)} ist zeitweise kein Entgelt fällig. Tibbers Preis enthält hier kein Netzentgelt, also fehlt wohl eine Zeile.`,
      fee_twice: ({ fee, date }, { longDate }) =>
        `Am ${longDate(date)} sind zwei Zeilen namens „${fee}“ zugleich fällig, und beide zählen. Wenn eine die andere ablöst, gib der alten ein valid_to.`,
      fee_ended: ({ fee, date }, { longDate }) =>
        `„${fee}“ endete am ${longDate(date)}, und kein Entgelt ist darauf gefolgt.`,
      times_twice: () =>
        "Tibbers Preis ändert sich schon mit der Tageszeit; deine Entgelte nach Uhrzeit zählen also vielleicht doppelt.",
      fixed_at_zero: () =>
        "Ein fixed_price von 0 macht die Energie kostenlos. Um einen Festpreis zu beenden, schreibe none.",
      subsidy_unused: () => "Der Zuschuss wird nie gezahlt, denn der Festpreis schließt ihn aus und hat kein Ende.",
      subsidy_vat: ({ value, found }) =>
        `Der Zuschuss wird mit ${value} % Mehrwertsteuer gezahlt, deine Preise enthalten aber ${found} %. Prüfe vat_percent und subsidy_vat.`,
    },
    nb: {
      no_grid_fee: () =>
        "Ingen avgift er lagt inn. Tibbers pris inneholder ikke nettleie her, så legg inn nettselskapets under fees.",
      fee_gap: ({ date }, { longDate }) =>
        `Deler av ${longDate(date)} har ingen avgift. Tibbers pris inneholder ikke nettleie her, så det ser ut til å mangle en rad.`,
      fee_twice: ({ fee, date }, { longDate }) =>
        `Den ${longDate(date)} gjelder to rader med navnet «${fee}» samtidig, og begge teller. Hvis den ene erstatter den andre, gir du den gamle en valid_to.`,
      fee_ended: ({ fee, date }, { longDate }) =>
        `«${fee}» opphørte ${longDate(date)}, og ingen avgift har fulgt etter.`,
      times_twice: () =>
        "Tibbers pris endrer seg allerede med tiden på døgnet, så avgiftene dine etter klokkeslett kan telle dobbelt.",
      fixed_at_zero: () => "En fixed_price på 0 gjør energien gratis. Skriv none for å avslutte en fastpris.",
      subsidy_unused: () => "Strømstøtten betales aldri, fordi fastprisen utelukker den og ikke har noen slutt.",
      subsidy_vat: ({ value, found }) =>
        `Strømstøtten betales med ${value} % mva., men prisene dine inneholder ${found} %. Sjekk vat_percent og subsidy_vat.`,
    },
    nl: {
      no_grid_fee: () =>
        "Er is geen toeslag ingevoerd. De prijs van Tibber bevat hier geen netkosten, dus voeg die van je netbeheerder toe onder fees.",
      fee_gap: ({ date }, { longDate }) =>
        `Op ${longDate(date)} geldt een tijdlang geen toeslag. De prijs van Tibber bevat hier geen netkosten, dus er lijkt een rij te ontbreken.`,
      fee_twice: ({ fee, date }, { longDate }) =>
        `Op ${longDate(date)} gelden twee rijen met de naam "${fee}" tegelijk, en beide tellen. Vervangt de ene de andere, geef de oude dan een valid_to.`,
      fee_ended: ({ fee, date }, { longDate }) =>
        `"${fee}" eindigde op ${longDate(date)}, en er is geen toeslag op gevolgd.`,
      times_twice: () =>
        "De prijs van Tibber verandert al met het tijdstip, dus je toeslagen op kloktijd tellen misschien dubbel.",
      fixed_at_zero: () =>
        "Een fixed_price van 0 maakt de energie gratis. Schrijf none om een vaste prijs te beëindigen.",
      subsidy_unused: () =>
        "De subsidie wordt nooit uitgekeerd, want de vaste prijs sluit haar uit en heeft geen einde.",
      subsidy_vat: ({ value, found }) =>
        `De subsidie wordt met ${value} % btw uitgekeerd, maar je prijzen bevatten ${found} %. Controleer vat_percent en subsidy_vat.`,
    },
    sv: {
      no_grid_fee: () =>
        "Ingen avgift är angiven. Tibbers pris innehåller ingen nätavgift här, så lägg till nätbolagets under fees.",
      fee_gap: ({ date }, { longDate }) =>
        `En del av den ${longDate(date)} saknar avgift. Tibbers pris innehåller ingen nätavgift här, så det verkar fattas en rad.`,
      fee_twice: ({ fee, date }, { longDate }) =>
        `Den ${longDate(date)} gäller två rader med namnet ”${fee}” samtidigt, och båda räknas. Om den ena ersätter den andra ger du den gamla ett valid_to.`,
      fee_ended: ({ fee, date }, { longDate }) =>
        `”${fee}” upphörde den ${longDate(date)}, och ingen avgift har följt på den.`,
      times_twice: () =>
        "Tibbers pris ändras redan med tiden på dygnet, så dina avgifter efter klockslag kan räknas dubbelt.",
      fixed_at_zero: () => "Ett fixed_price på 0 gör energin gratis. Skriv none för att avsluta ett fast pris.",
      subsidy_unused: () => "Elstödet betalas aldrig, eftersom det fasta priset utesluter det och saknar slut.",
      subsidy_vat: ({ value, found }) =>
        `Elstödet betalas med ${value} % moms, men dina priser innehåller ${found} %. Kontrollera vat_percent och subsidy_vat.`,
    },
  },
);
