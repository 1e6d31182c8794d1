// English is in the blueprints' files. Only the build imports this, through scripts/form-words.ts.
import type { Language } from "../../base/language.ts";
import { inLanguage, type Translations } from "../forms.ts";
import type { BlueprintWords } from "./blueprint.ts";

/** By file name. */
const BLUEPRINTS: Translations = {
  charge_by_deadline: {
    de: [
      "Auto oder Akku bis zu einer Frist laden",
      "Schaltet ein Ladegerät in den günstigsten Viertelstunden ein, die den Akku rechtzeitig ans Ziel bringen, und am Ziel aus. Ohne Plan läuft eine begonnene Ladung weiter, und wird die Zeit knapp, beginnt eine. Braucht die Skripte tibber_prices_set_schedule und tibber_prices_clear_schedule.",
    ],
    nb: [
      "lad en bil eller et batteri innen en frist",
      "Slår på en lader i de billigste kvarterene som får batteriet til målet innen fristen, og av ved målet. Uten plan fortsetter en påbegynt lading, og en ny starter når tiden blir knapp. Trenger skriptene tibber_prices_set_schedule og tibber_prices_clear_schedule.",
    ],
    nl: [
      "een auto of accu op tijd laden",
      "Zet een lader aan in de goedkoopste kwartieren die de accu op tijd op het doel brengen, en uit bij het doel. Zonder plan gaat een laadbeurt door, en begint er een als de tijd dringt. Heeft de scripts tibber_prices_set_schedule en tibber_prices_clear_schedule nodig.",
    ],
    sv: [
      "ladda en bil eller ett batteri i tid",
      "Slår på en laddare under de billigaste kvartar som får batteriet till målet i tid, och av vid målet. Utan plan fortsätter en påbörjad laddning, och en ny startar när tiden blir knapp. Behöver skripten tibber_prices_set_schedule och tibber_prices_clear_schedule.",
    ],
  },
  follow_battery_plan: {
    de: [
      "Dem Batterieplan folgen",
      "Führt deine Aktion für einen Modus aus, wenn der Plan zu ihm wechselt, und die für Eigenverbrauch, solange es keinen Plan gibt. Jede Aktion muss nach jedem anderen Modus funktionieren. Zum Pausieren schalte „Speicherplanung“ aus: Schaltest du diese Automation aus, bleibt die Batterie im letzten Modus.",
    ],
    nb: [
      "følg batteriplanen",
      "Kjører handlingen din for en modus når planen bytter til den, og den for eget forbruk mens det ikke finnes noen plan. Hver handling må virke uansett hvilken modus som kom før. Slå av «Planlegg batteri» for å ta en pause: slår du av denne automasjonen, blir batteriet stående i siste modus.",
    ],
    nl: [
      "het batterijplan volgen",
      "Voert je actie voor een modus uit als het plan daarop overgaat, en die voor eigen verbruik zolang er geen plan is. Elke actie moet na elke andere modus werken. Zet ‘Planning batterij’ uit om te pauzeren: zet je deze automatisering uit, dan blijft de batterij in de laatste modus.",
    ],
    sv: [
      "följ batteriplanen",
      "Kör din åtgärd för ett läge när planen byter till det, och den för egenanvändning medan det saknas en plan. Varje åtgärd måste fungera oavsett vilket läge som kom före. Stäng av ”Planera batteri” för att pausa: stänger du av denna automation blir batteriet kvar i sitt senaste läge.",
    ],
  },
  follow_schedule: {
    de: [
      "Einem Zeitplan oder dem Bestpreis-Zeitraum folgen",
      "Schaltet Geräte ein, solange ein Zeitplan oder der Bestpreis-Zeitraum an ist, und sonst aus. Du kannst weiter von Hand schalten; das gilt, bis der Sensor wechselt oder Home Assistant neu startet.",
    ],
    nb: [
      "følg en tidsplan eller lavprisperioden",
      "Slår på apparater mens en tidsplan eller lavprisperioden er på, og ellers av. Du kan fortsatt styre dem for hånd; det gjelder til sensoren endres eller Home Assistant starter på nytt.",
    ],
    nl: [
      "een schema of de dalprijsperiode volgen",
      "Zet apparaten aan zolang een schema of de dalprijsperiode aan is, en anders uit. Je kunt ze nog met de hand schakelen; dat geldt tot de sensor verandert of Home Assistant herstart.",
    ],
    sv: [
      "följ ett schema eller lågprisperioden",
      "Slår på apparater medan ett schema eller lågprisperioden är på, och annars av. Du kan fortfarande styra dem för hand; det gäller tills sensorn ändras eller Home Assistant startar om.",
    ],
  },
  notify_tomorrow: {
    de: ["Die Preise für morgen melden", "Sendet eine Nachricht am Tag, sobald alle Preise für morgen bekannt sind."],
    nb: ["fortell meg morgendagens priser", "Sender én melding om dagen, så snart alle morgendagens priser er kjent."],
    nl: ["de prijzen van morgen melden", "Stuurt één bericht per dag, zodra alle prijzen van morgen bekend zijn."],
    sv: ["berätta morgondagens priser", "Skickar ett meddelande om dagen, så snart alla morgondagens priser är kända."],
  },
  start_appliance: {
    de: [
      "Hausgerät vor einer Frist starten",
      "Schalte einen Helfer ein, wenn Spül- oder Waschmaschine beladen ist. Sie startet dann einmal, zur günstigsten Zeit, mit der sie rechtzeitig fertig wird. Ohne Plan startet sie im letzten Moment, der noch reicht. Braucht die Skripte tibber_prices_set_schedule und tibber_prices_clear_schedule.",
    ],
    nb: [
      "start en maskin før en frist",
      "Slå på en hjelper når oppvask- eller vaskemaskinen er fylt. Den startes så én gang, på det billigste tidspunktet som gjør den ferdig innen fristen. Uten plan starter den i siste øyeblikk som holder. Trenger skriptene tibber_prices_set_schedule og tibber_prices_clear_schedule.",
    ],
    nl: [
      "een apparaat vóór een eindtijd starten",
      "Zet een helper aan als de vaatwasser of wasmachine is ingeladen. Die start dan één keer, op het goedkoopste moment waarmee hij op tijd klaar is. Zonder plan start hij op het laatste moment dat nog volstaat. Heeft de scripts tibber_prices_set_schedule en tibber_prices_clear_schedule nodig.",
    ],
    sv: [
      "starta en maskin före en sluttid",
      "Slå på en hjälpare när disk- eller tvättmaskinen är fylld. Den startas då en gång, vid den billigaste tid som gör den klar i tid. Utan plan startar den i sista stund som räcker. Behöver skripten tibber_prices_set_schedule och tibber_prices_clear_schedule.",
    ],
  },
  start_on_schedule: {
    de: [
      "Hausgerät nach Zeitplan starten",
      "Startet ein Gerät einmal je Auftrag eines Zeitplans und schaltet es nie aus. Ein verpasster Start wird nachgeholt, solange der Zeitplan an ist.",
    ],
    nb: [
      "start en maskin etter en tidsplan",
      "Starter en maskin én gang for hver jobb i en tidsplan, og slår den aldri av. En tapt start tas igjen mens tidsplanen er på.",
    ],
    nl: [
      "een apparaat volgens schema starten",
      "Start een apparaat één keer per taak van een schema en zet het nooit uit. Een gemiste start wordt ingehaald zolang het schema aan is.",
    ],
    sv: [
      "starta en maskin enligt schema",
      "Startar en maskin en gång för varje jobb i ett schema, och stänger aldrig av den. En missad start tas igen medan schemat är på.",
    ],
  },
  thermostat_offset: {
    de: [
      "Thermostat nach Preisniveau verstellen",
      "Stellt ein Thermostat auf die übliche Temperatur plus einen Versatz für das Preisniveau, und zurück, solange das Niveau nicht verfügbar ist. Ein ausgeschaltetes Thermostat bleibt aus. Zum Kühlen kehre die Vorzeichen um.",
    ],
    nb: [
      "juster en termostat etter prisnivået",
      "Setter en termostat til vanlig temperatur pluss et tillegg for prisnivået, og tilbake mens nivået er utilgjengelig. En termostat som er av, forblir av. For kjøling snur du fortegnene.",
    ],
    nl: [
      "een thermostaat naar het prijsniveau verstellen",
      "Zet een thermostaat op de gewone temperatuur plus een verschil voor het prijsniveau, en terug zolang het niveau niet beschikbaar is. Een thermostaat die uit is, blijft uit. Draai voor koelen de tekens om.",
    ],
    sv: [
      "justera en termostat efter prisnivån",
      "Ställer en termostat på vanlig temperatur plus ett tillägg för prisnivån, och tillbaka medan nivån är otillgänglig. En termostat som är av förblir av. För kyla vänder du på tecknen.",
    ],
  },
};

/** By input or section, by `blueprint.input` where they differ, and by `input.value` for a choice. */
const INPUTS: Translations = {
  more: {
    de: ["Weitere Einstellungen"],
    nb: ["Flere innstillinger"],
    nl: ["Meer instellingen"],
    sv: ["Fler inställningar"],
  },
  home: {
    en: ["Home", "The home whose prices count."],
    de: ["Zuhause", "Es zählen die Preise dieses Zuhauses."],
    nb: ["Hjem", "Prisene for dette hjemmet gjelder."],
    nl: ["Woning", "De prijzen van deze woning gelden."],
    sv: ["Hem", "Priserna för detta hem gäller."],
  },
  charger: {
    de: [
      "Ladegerät",
      "Der Schalter, der das Laden startet und beendet. Über seinen Zustand entscheidet von nun an diese Automation.",
    ],
    nb: ["Lader", "Bryteren som starter og stopper ladingen. Fra nå av bestemmer denne automasjonen tilstanden."],
    nl: ["Lader", "De schakelaar die het laden start en stopt. Voortaan bepaalt deze automatisering zijn stand."],
    sv: [
      "Laddare",
      "Strömbrytaren som startar och stoppar laddningen. Från och med nu avgör denna automation dess läge.",
    ],
  },
  battery: {
    de: ["Akkustand", "In Prozent."],
    nb: ["Batterinivå", "I prosent."],
    nl: ["Accuniveau", "In procenten."],
    sv: ["Batterinivå", "I procent."],
  },
  plugged_in: {
    de: ["Angesteckt", "Lass es leer für einen Akku, der immer angeschlossen ist."],
    nb: ["Tilkoblet", "La det stå tomt for et batteri som alltid er tilkoblet."],
    nl: ["Aangesloten", "Laat dit leeg voor een accu die altijd is aangesloten."],
    sv: ["Ansluten", "Lämna tomt för ett batteri som alltid är anslutet."],
  },
  capacity: { de: ["Akkugröße"], nb: ["Kapasitet"], nl: ["Capaciteit"], sv: ["Kapacitet"] },
  power: { de: ["Ladeleistung"], nb: ["Ladeeffekt"], nl: ["Laadvermogen"], sv: ["Laddeffekt"] },
  target: { de: ["Ziel"], nb: ["Mål"], nl: ["Doel"], sv: ["Mål"] },
  "charge_by_deadline.finish_by": {
    de: ["Geladen bis"],
    nb: ["Ladet innen"],
    nl: ["Geladen om"],
    sv: ["Laddat senast"],
  },
  efficiency: {
    de: ["Wirkungsgrad beim Laden", "Ein kleinerer Wert plant mehr Zeit ein."],
    nb: ["Virkningsgrad ved lading", "Et lavere tall gir mer tid i planen."],
    nl: ["Laadrendement", "Een lager getal plant meer tijd."],
    sv: ["Verkningsgrad vid laddning", "Ett lägre tal planerar mer tid."],
  },
  min_run: { de: ["Kürzeste Ladung"], nb: ["Korteste lading"], nl: ["Kortste laadbeurt"], sv: ["Kortaste laddning"] },
  "follow_battery_plan.sensor": {
    de: ["Speichermodus"],
    nb: ["Modus for batteri"],
    nl: ["Thuisbatterijmodus"],
    sv: ["Läge för batteri"],
  },
  self_consumption: {
    de: [
      "Eigenverbrauch",
      "Die Batterie speichert Überschuss und versorgt das Haus. Das muss jede andere Aktion aufheben.",
    ],
    nb: [
      "Eget forbruk",
      "Batteriet lagrer overskudd og forsyner huset. Dette må oppheve hver av de andre handlingene.",
    ],
    nl: [
      "Eigen verbruik",
      "De batterij slaat overschot op en voedt het huis. Dit moet elke andere actie ongedaan maken.",
    ],
    sv: [
      "Egenanvändning",
      "Batteriet lagrar överskott och försörjer huset. Detta måste upphäva alla de andra åtgärderna.",
    ],
  },
  hold: {
    de: ["Halten", "Sie speichert Überschuss, entlädt aber nicht."],
    nb: ["Spar", "Det lagrer overskudd, men lades ikke ut."],
    nl: ["Vasthouden", "Ze slaat overschot op, maar ontlaadt niet."],
    sv: ["Spara", "Det lagrar överskott, men laddas inte ur."],
  },
  charge: {
    de: ["Laden", "Sie lädt mit voller Leistung, bei Bedarf aus dem Netz."],
    nb: ["Lad", "Det lader med full effekt, fra nettet ved behov."],
    nl: ["Laden", "Ze laadt op vol vermogen, zo nodig van het net."],
    sv: ["Ladda", "Det laddar med full effekt, från nätet vid behov."],
  },
  delay_charge: {
    de: ["Später laden", "Sie versorgt das Haus, lässt Überschuss aber ins Netz."],
    nb: ["Utsett lading", "Det forsyner huset, men lar overskudd gå til nettet."],
    nl: ["Later laden", "Ze voedt het huis, maar laat overschot naar het net gaan."],
    sv: ["Ladda senare", "Det försörjer huset, men låter överskott gå till nätet."],
  },
  export: {
    de: ["Einspeisen", "Sie entlädt mit voller Leistung. Wird nur mit allow_export geplant."],
    nb: ["Selg", "Det lades ut med full effekt. Planlegges bare med allow_export."],
    nl: ["Terugleveren", "Ze ontlaadt op vol vermogen. Wordt alleen met allow_export gepland."],
    sv: ["Sälj", "Det laddas ur med full effekt. Planeras bara med allow_export."],
  },
  "follow_battery_plan.patience": {
    de: ["Warten, solange nicht verfügbar", "So lange bleibt der Modus, damit ein Neustart des Add-ons nichts ändert."],
    nb: ["Vent mens utilgjengelig", "Så lenge beholdes modusen, slik at en omstart av tillegget ikke endrer noe."],
    nl: [
      "Wachten zolang niet beschikbaar",
      "Zo lang blijft de modus staan, zodat een herstart van de add-on niets verandert.",
    ],
    sv: ["Vänta medan otillgänglig", "Så länge behålls läget, så att en omstart av tillägget inte ändrar något."],
  },
  time_limit: {
    de: [
      "Zeit für eine Aktion",
      "Dauert sie länger, gilt sie als gescheitert. Das ist auch die erste Pause vor einem neuen Versuch.",
    ],
    nb: [
      "Tid for en handling",
      "Tar den lengre tid, har den mislyktes. Dette er også første pause før et nytt forsøk.",
    ],
    nl: [
      "Tijd voor een actie",
      "Duurt ze langer, dan is ze mislukt. Dit is ook de eerste pauze voor een nieuwe poging.",
    ],
    sv: [
      "Tid för en åtgärd",
      "Tar den längre tid har den misslyckats. Detta är också första pausen före ett nytt försök.",
    ],
  },
  "follow_schedule.sensor": {
    de: ["Zeitplan oder Zeitraum", "Etwa „Zeitplan“ eines Boilers oder „Bestpreis-Zeitraum“."],
    nb: ["Tidsplan eller periode", "Som «Tidsplan» for en bereder, eller «Lavprisperiode»."],
    nl: ["Schema of periode", "Zoals ‘Schema’ van een boiler, of ‘Dalprijsperiode’."],
    sv: ["Schema eller period", "Som ”Schema” för en beredare, eller ”Lågprisperiod”."],
  },
  devices: { de: ["Geräte"], nb: ["Apparater"], nl: ["Apparaten"], sv: ["Apparater"] },
  when_unavailable: {
    de: [
      "Solange der Sensor nicht verfügbar ist",
      "Wähle „Einschalten“ für etwas, das nicht lange aus bleiben darf, etwa eine Kühltruhe.",
    ],
    nb: ["Mens sensoren er utilgjengelig", "Velg «Slå på» for noe som ikke kan stå av lenge, som en fryser."],
    nl: [
      "Zolang de sensor niet beschikbaar is",
      "Kies ‘Inschakelen’ voor iets dat niet lang uit mag blijven, zoals een vriezer.",
    ],
    sv: ["Medan sensorn är otillgänglig", "Välj ”Slå på” för något som inte får vara av länge, som en frys."],
  },
  "when_unavailable.off": { de: ["Ausschalten"], nb: ["Slå av"], nl: ["Uitschakelen"], sv: ["Stäng av"] },
  "when_unavailable.on": { de: ["Einschalten"], nb: ["Slå på"], nl: ["Inschakelen"], sv: ["Slå på"] },
  "follow_schedule.patience": {
    de: [
      "Vorher warten",
      "So lange bleiben die Geräte, wie sie sind, damit ein Neustart des Add-ons sie nicht schaltet.",
    ],
    nb: ["Vent først", "Så lenge står apparatene som de er, slik at en omstart av tillegget ikke styrer dem."],
    nl: [
      "Eerst wachten",
      "Zo lang blijven de apparaten zoals ze zijn, zodat een herstart van de add-on ze niet schakelt.",
    ],
    sv: ["Vänta först", "Så länge förblir apparaterna som de är, så att en omstart av tillägget inte styr dem."],
  },
  repeat_after: {
    de: [
      "Befehl wiederholen nach",
      "Wenn ein Gerät bis dahin nicht geschaltet hat. Bis zu siebenmal, jeweils nach der doppelten Zeit. 0 heißt nie.",
    ],
    nb: [
      "Gjenta en kommando etter",
      "Hvis et apparat ikke har reagert innen da. Opptil sju ganger, hver gang etter dobbelt så lang tid. 0 er aldri.",
    ],
    nl: [
      "Opdracht herhalen na",
      "Als een apparaat dan nog niet heeft geschakeld. Tot zeven keer, telkens na de dubbele tijd. 0 is nooit.",
    ],
    sv: [
      "Upprepa ett kommando efter",
      "Om en apparat inte har reagerat då. Upp till sju gånger, varje gång efter dubbelt så lång tid. 0 är aldrig.",
    ],
  },
  complete: {
    de: ["Preise für morgen verfügbar"],
    nb: ["Morgendagens priser tilgjengelige"],
    nl: ["Prijzen van morgen beschikbaar"],
    sv: ["Morgondagens priser tillgängliga"],
  },
  average: { de: ["Mittel morgen"], nb: ["Snittpris i morgen"], nl: ["Gemiddeld morgen"], sv: ["Snittpris i morgon"] },
  lowest: { de: ["Tiefstpreis morgen"], nb: ["Lavest i morgen"], nl: ["Laagste prijs morgen"], sv: ["Lägst i morgon"] },
  highest: {
    de: ["Höchstpreis morgen"],
    nb: ["Høyest i morgen"],
    nl: ["Hoogste prijs morgen"],
    sv: ["Högst i morgon"],
  },
  message: {
    de: ["Nachricht", "Sie kann average, lowest, lowest_at, highest und highest_at verwenden."],
    nb: ["Melding", "Den kan bruke average, lowest, lowest_at, highest og highest_at."],
    nl: ["Bericht", "Het kan average, lowest, lowest_at, highest en highest_at gebruiken."],
    sv: ["Meddelande", "Det kan använda average, lowest, lowest_at, highest och highest_at."],
  },
  send: {
    de: ["Senden", "Eine Aktion, die {{ message }} sendet, etwa eine Mitteilung an dein Telefon."],
    nb: ["Send", "En handling som sender {{ message }}, som et varsel til telefonen din."],
    nl: ["Versturen", "Een actie die {{ message }} verstuurt, zoals een melding op je telefoon."],
    sv: ["Skicka", "En åtgärd som skickar {{ message }}, som en avisering till din telefon."],
  },
  loaded: {
    de: ["Helfer „Beladen“", "Ein Schalter-Helfer nur für dieses Gerät. Beim Start geht er von selbst aus."],
    nb: ["Hjelperen «Fylt»", "En bryterhjelper bare for denne maskinen. Den slår seg av ved start."],
    nl: ["Helper ‘Ingeladen’", "Een schakelhelper alleen voor dit apparaat. Hij gaat bij de start vanzelf uit."],
    sv: ["Hjälparen ”Fylld”", "En växlingshjälpare bara för denna maskin. Den stänger av sig själv vid start."],
  },
  minutes: {
    de: ["Dauer des Programms"],
    nb: ["Programmets lengde"],
    nl: ["Duur van het programma"],
    sv: ["Programmets längd"],
  },
  "start_appliance.finish_by": {
    de: ["Fertig bis", "Ist das für das Programm zu früh, gilt dieselbe Zeit einen Tag später."],
    nb: ["Ferdig innen", "Er det for tidlig for programmet, gjelder samme tid en dag senere."],
    nl: ["Klaar om", "Is dat te vroeg voor het programma, dan geldt dezelfde tijd een dag later."],
    sv: ["Klart senast", "Är det för tidigt för programmet gäller samma tid en dag senare."],
  },
  start: {
    de: ["Start", "Was das Gerät startet, etwa seine Steckdose einschalten oder seine Starttaste drücken."],
    nb: ["Start", "Det som starter maskinen, som å slå på pluggen eller trykke på startknappen."],
    nl: ["Start", "Wat het apparaat start, zoals de stekker inschakelen of op de startknop drukken."],
    sv: ["Start", "Det som startar maskinen, som att slå på uttaget eller trycka på startknappen."],
  },
  "start_on_schedule.sensor": {
    de: ["Zeitplan", "Etwa „Zeitplan“ einer Spülmaschine."],
    nb: ["Tidsplan", "Som «Tidsplan» for en oppvaskmaskin."],
    nl: ["Schema", "Zoals ‘Schema’ van een vaatwasser."],
    sv: ["Schema", "Som ”Schema” för en diskmaskin."],
  },
  starter: {
    de: ["Was das Gerät startet", "Eine Taste wird gedrückt, alles andere eingeschaltet."],
    nb: ["Det som starter maskinen", "En knapp trykkes, og alt annet slås på."],
    nl: ["Wat het apparaat start", "Een knop wordt ingedrukt, al het andere ingeschakeld."],
    sv: ["Det som startar maskinen", "En knapp trycks in, och allt annat slås på."],
  },
  level: {
    de: ["Preisniveau", "Etwa „Preisniveau jetzt“."],
    nb: ["Prisnivå", "Som «Prisnivå nå»."],
    nl: ["Prijsniveau", "Zoals ‘Prijsniveau nu’."],
    sv: ["Prisnivå", "Som ”Prisnivå nu”."],
  },
  thermostat: { de: ["Thermostat"], nb: ["Termostat"], nl: ["Thermostaat"], sv: ["Termostat"] },
  usual: {
    de: ["Übliche Temperatur"],
    nb: ["Vanlig temperatur"],
    nl: ["Gewone temperatuur"],
    sv: ["Vanlig temperatur"],
  },
  very_cheap: {
    de: ["Versatz, wenn sehr günstig"],
    nb: ["Tillegg når svært billig"],
    nl: ["Verschil bij zeer goedkoop"],
    sv: ["Tillägg när mycket billigt"],
  },
  cheap: {
    de: ["Versatz, wenn günstig"],
    nb: ["Tillegg når billig"],
    nl: ["Verschil bij goedkoop"],
    sv: ["Tillägg när billigt"],
  },
  expensive: {
    de: ["Versatz, wenn teuer"],
    nb: ["Tillegg når dyrt"],
    nl: ["Verschil bij duur"],
    sv: ["Tillägg när dyrt"],
  },
  very_expensive: {
    de: ["Versatz, wenn sehr teuer"],
    nb: ["Tillegg når svært dyrt"],
    nl: ["Verschil bij zeer duur"],
    sv: ["Tillägg när mycket dyrt"],
  },
  "thermostat_offset.patience": {
    de: [
      "Warten, solange nicht verfügbar",
      "So lange bleibt der Versatz, damit ein Neustart des Add-ons nichts ändert.",
    ],
    nb: [
      "Vent mens utilgjengelig",
      "Så lenge beholdes justeringen, slik at en omstart av Tibber Prices ikke endrer noe.",
    ],
    nl: [
      "Wachten zolang niet beschikbaar",
      "Zo lang blijft het verschil staan, zodat een herstart van de add-on niets verandert.",
    ],
    sv: [
      "Vänta medan otillgänglig",
      "Så länge behålls justeringen, så att en omstart av Tibber Prices inte ändrar något.",
    ],
  },
};

export const blueprintWords = (language: Language): BlueprintWords => ({
  blueprints: inLanguage(BLUEPRINTS, language),
  inputs: inLanguage(INPUTS, language),
});
