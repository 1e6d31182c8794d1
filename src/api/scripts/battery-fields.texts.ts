import type { Labels } from "../forms.ts";

/** The fields of `plan_battery`. */
export const BATTERY_FIELDS: Labels = {
  "plan_battery.capacity_kwh": {
    en: ["Capacity (kWh)"],
    de: ["Kapazität (kWh)", "Die Größe des Speichers, von 0 bis 100 %."],
    nb: ["Kapasitet (kWh)", "Batteriets størrelse, fra 0 til 100 %."],
    nl: ["Capaciteit (kWh)", "De grootte van de batterij, van 0 tot 100 %."],
    sv: ["Kapacitet (kWh)", "Batteriets storlek, från 0 till 100 %."],
  },
  "plan_battery.charge_kw": {
    en: ["Charging power (kW)"],
    de: ["Ladeleistung (kW)", "Das Höchste, was er aus dem Netz aufnimmt."],
    nb: ["Ladeeffekt (kW)", "Det meste det tar fra nettet."],
    nl: ["Laadvermogen (kW)", "Het hoogste dat ze uit het net opneemt."],
    sv: ["Laddeffekt (kW)", "Det mesta som det tar från nätet."],
  },
  "plan_battery.discharge_kw": {
    en: ["Discharging power (kW)"],
    de: ["Entladeleistung (kW)", "Das Höchste, was er abgibt. Leer gilt die Ladeleistung."],
    nb: ["Utladingseffekt (kW)", "Det meste det gir fra seg. Tomt betyr det samme som ladeeffekten."],
    nl: ["Ontlaadvermogen (kW)", "Het hoogste dat ze afgeeft. Leeg is gelijk aan het laadvermogen."],
    sv: ["Urladdningseffekt (kW)", "Det mesta som det lämnar. Tomt betyder samma som laddeffekten."],
  },
  "plan_battery.min_level": {
    en: ["Lowest level (%)"],
    de: ["Niedrigster Ladestand (%)", "Wo der Wechselrichter das Entladen beendet. Leer gilt 10."],
    nb: ["Laveste nivå (%)", "Der vekselretteren slutter å lade ut. Tomt betyr 10."],
    nl: ["Laagste niveau (%)", "Waar de omvormer stopt met ontladen. Leeg is 10."],
    sv: ["Lägsta nivå (%)", "Där växelriktaren slutar ladda ur. Tomt betyder 10."],
  },
  "plan_battery.max_level": {
    en: ["Highest level (%)"],
    de: ["Höchster Ladestand (%)", "Wo der Wechselrichter das Laden beendet. Leer gilt 100."],
    nb: ["Høyeste nivå (%)", "Der vekselretteren slutter å lade. Tomt betyr 100."],
    nl: ["Hoogste niveau (%)", "Waar de omvormer stopt met laden. Leeg is 100."],
    sv: ["Högsta nivå (%)", "Där växelriktaren slutar ladda. Tomt betyder 100."],
  },
  "plan_battery.efficiency": {
    en: ["Efficiency (%)"],
    de: ["Wirkungsgrad (%)", "Wie viel der Energie wieder herauskommt. Leer gilt 90."],
    nb: ["Virkningsgrad (%)", "Hvor mye av energien som kommer ut igjen. Tomt betyr 90."],
    nl: ["Rendement (%)", "Hoeveel van de energie er weer uit komt. Leeg is 90."],
    sv: ["Verkningsgrad (%)", "Hur mycket av energin som kommer ut igen. Tomt betyder 90."],
  },
  "plan_battery.wear_cost": {
    en: ["Wear cost"],
    de: [
      "Verschleißkosten",
      "Je entladener kWh, in Euro oder Kronen, nicht Cent. Leer gilt 0,02 Euro oder 0,20 Kronen.",
    ],
    nb: ["Slitasjekostnad", "Per utladet kWh, i kroner eller euro, ikke øre. Tomt betyr 0,20 kroner eller 0,02 euro."],
    nl: ["Slijtagekosten", "Per ontladen kWh, in euro's of kronen, niet in centen. Leeg is 0,02 euro of 0,20 kronen."],
    sv: [
      "Slitagekostnad",
      "Per urladdad kWh, i kronor eller euro, inte öre. Tomt betyder 0,20 kronor eller 0,02 euro.",
    ],
  },
  "plan_battery.allow_export": {
    en: ["Allow export"],
    de: [
      "Einspeisen erlauben",
      "Der Plan darf den Speicher ins Netz entladen. Dazu gehört ein Einspeisepreis im Tarif.",
    ],
    nb: ["Tillat salg", "Lar planen tømme batteriet ut på nettet. Krever en salgspris i tariffen."],
    nl: [
      "Terugleveren toestaan",
      "Het plan mag de batterij aan het net ontladen. Daarvoor is een terugleverprijs in je tarief nodig.",
    ],
    sv: ["Tillåt försäljning", "Låter planen tömma batteriet ut på nätet. Kräver ett säljpris i tariffen."],
  },
  "plan_battery.modes": {
    en: ["Modes"],
    de: ["Modi", "Die der Wechselrichter hat. Leer gilt alle."],
    nb: ["Moduser", "De som vekselretteren har. Tomt betyr alle."],
    nl: ["Modi", "Die de omvormer heeft. Leeg is alle."],
    sv: ["Lägen", "De som växelriktaren har. Tomt betyder alla."],
  },
  "plan_battery.level": {
    en: ["Level now (%)"],
    de: ["Ladestand jetzt (%)", "Der Ladestand des Speichers in Prozent."],
    nb: ["Nivå nå (%)", "Batteriets nivå i prosent."],
    nl: ["Niveau nu (%)", "Het niveau van de batterij in procent."],
    sv: ["Nivå nu (%)", "Batteriets nivå i procent."],
  },
  "plan_battery.load_kw": {
    en: ["House load (kW)"],
    de: ["Last des Hauses (kW)", "Eine Zahl, oder eine je Viertelstunde ab der laufenden."],
    nb: ["Husets forbruk (kW)", "Ett tall, eller ett per kvarter fra det inneværende."],
    nl: ["Verbruik van het huis (kW)", "Eén getal, of één per kwartier vanaf het huidige."],
    sv: ["Husets förbrukning (kW)", "Ett tal, eller ett per kvart från den pågående."],
  },
  "plan_battery.solar_kw": {
    en: ["Solar power (kW)"],
    de: ["Solarleistung (kW)", "Eine Zahl, oder eine je Viertelstunde ab der laufenden."],
    nb: ["Soleffekt (kW)", "Ett tall, eller ett per kvarter fra det inneværende."],
    nl: ["Zonnevermogen (kW)", "Eén getal, of één per kwartier vanaf het huidige."],
    sv: ["Soleffekt (kW)", "Ett tal, eller ett per kvart från den pågående."],
  },
  "plan_battery.end_value": {
    en: ["Value of what is left"],
    de: ["Wert der Restladung", "Je kWh nach dem letzten bekannten Preis. Leer gelten die Schätzungen."],
    nb: ["Verdi av det som er igjen", "Per kWh etter siste kjente pris. Tomt betyr etter anslagene."],
    nl: ["Waarde van de restlading", "Per kWh na de laatst bekende prijs. Leeg is volgens de schattingen."],
    sv: ["Värde av det som är kvar", "Per kWh efter det sista kända priset. Tomt betyder enligt uppskattningarna."],
  },
};
