# The words of the add-on's options, from the *.texts.ts files in src/inputs.
# Written by `npm run generate`.
configuration:
  access_token:
    name: Tibber-Zugangstoken
    description: Mehr brauchen die meisten nicht. Melde dich mit deinem Tibber-Konto auf developer.tibber.com an und kopiere das Access Token. Lass das Feld leer, wenn du nur Haushalte ohne Tibber nutzt.
  language:
    name: Sprache
    description: Für Namen und Beschreibungen der Entitäten und für Benachrichtigungen. auto folgt Home Assistant. Entitäts-IDs und Zustände sind in jeder Sprache gleich.
  schedules:
    name: Zeitpläne
    description: Jede Zeile, etwa 180 Minuten zwischen 22:00 und 07:00, ergibt einen Binärsensor, der zu den günstigsten Zeiten an ist.
    fields:
      name:
        name: Name
        description: Benennt den Binärsensor, der zu den günstigsten Zeiten an ist, etwa Boiler.
      minutes:
        name: Laufzeit
        description: Minuten je Zeitfenster, auf Viertelstunden aufgerundet. Von 1 bis 1440.
      from:
        name: Von
        description: Beginn des Zeitfensters, zur Viertelstunde, etwa 22:00.
      to:
        name: Bis
        description: Ende des Zeitfensters, etwa 07:00. Liegt es nicht nach dem Beginn, gilt der nächste Tag.
      days:
        name: Tage
        description: Die Tage, an denen das Zeitfenster beginnt, auf Englisch, etwa mon-fri, workdays oder sat,sun,holidays. Leer heißt täglich.
      mode:
        name: Modus
        description: block läuft am Stück und ist der Standard. split darf pausieren.
      min_run_minutes:
        name: Kürzester Lauf
        description: In Minuten, für Geräte, die nicht oft geschaltet werden sollen. Von 1 bis 1440.
      max_gap_minutes:
        name: Längste Pause
        description: In Minuten, auch vor dem ersten und nach dem letzten Lauf. Von 0 bis 1440.
      max_price:
        name: Höchstpreis
        description: Läuft nie über diesem Preis je kWh, in Euro oder Kronen. Die Laufzeit kann dann kürzer ausfallen. Von -100 bis 100.
      min_price:
        name: Niedrigster Preis
        description: Nie unter diesem Preis je kWh laufen, in Euro oder Kronen. Von -100 bis 100.
      most_expensive:
        name: Teuerste Zeiten wählen
        description: Zum Beispiel zum Entladen eines Speichers.
      on_demand:
        name: Auf Abruf
        description: Läuft einmal, sooft du ihn einschaltest, etwa für eine Spülmaschine.
      device:
        name: Gerät
        description: Die Entität, die geschaltet wird, etwa switch.boiler. Nur die Zeit, in der sie an ist, zählt.
      only_while:
        name: Nur solange
        description: Eine Entität wie binary_sensor.auto_eingesteckt. Solange sie aus ist, läuft nichts.
      level_sensor:
        name: Ladestandssensor
        description: Der Ladestand eines Akkus in Prozent, statt einer Laufzeit. Dazu gehören Ziel, Kapazität und Leistung.
      target_level:
        name: Ziel-Ladestand
        description: In Prozent. Von 1 bis 100.
      capacity_kwh:
        name: Kapazität
        description: Die Größe des Akkus in kWh. Von 0,1 bis 1000.
      efficiency:
        name: Wirkungsgrad
        description: Die Prozent der Energie, die im Akku ankommen. Leer heißt 90. Von 10 bis 100.
      power_kw:
        name: Leistung
        description: Was das Gerät in kW aufnimmt, für seine Kosten und die gemeinsame Grenze. Von 0,001 bis 100.
      energy_sensor:
        name: Energiezähler
        description: Der eigene Zähler des Geräts, für genauere Kosten.
      home:
        name: Zuhause
        description: Der Kurzname eines Zuhauses, wie in seinen Entitäts-IDs, oder seine ID. Leer gilt für alle.
  scheduling:
    name: Gemeinsame Grenze
    description: Verhindert, dass Zeitpläne an einer Sicherung alle zugleich laufen.
    fields:
      max_power_kw:
        name: Höchste Leistung
        description: In kW, für alle Zeitpläne mit Leistung zusammen. Lass Platz für den Rest des Hauses. Von 0,1 bis 500.
  best_price:
    name: Bestpreis-Zeiträume
    description: Wann der Binärsensor für den Bestpreis-Zeitraum an ist.
    fields:
      flex:
        name: Flexibilität
        description: Wie viel Prozent über dem Tagestiefstpreis noch als günstig gelten. Mehr ergibt längere Zeiträume. Das Vorzeichen zählt nicht. Von -100 bis 100, Standard 15.
      min_distance_from_avg:
        name: Mindestabstand
        description: Wie viel Prozent ein Preis unter dem Tagesmittel liegen muss. Mehr ergibt an flachen Tagen weniger Zeiträume. Das Vorzeichen zählt nicht. Von -20 bis 20, Standard 5.
      min_period_length:
        name: Mindestlänge
        description: In Minuten. Kürzere Zeiträume entfallen. Von 15 bis 240, Standard 60.
      max_level:
        name: Niveaufilter
        description: cheap (günstig) oder very_cheap (sehr günstig) lässt nur Viertelstunden bis zu diesem Preisniveau zu. any filtert nichts.
      max_level_gap_count:
        name: Lückentoleranz
        description: Wie viele Viertelstunden eines Zeitraums den Niveaufilter um eine Stufe verfehlen dürfen. Von 0 bis 10, Standard 0.
      enable_min_periods:
        name: Mindestanzahl anstreben
        description: Lockert die Regeln schrittweise an Tagen mit zu wenigen Zeiträumen.
      min_periods:
        name: Mindestanzahl
        description: Wie viele Zeiträume pro Tag die Lockerung anstrebt. Von 1 bis 10, Standard 2.
      relaxation_attempts:
        name: Lockerungsversuche
        description: Wie oft die Flexibilität um 3 Punkte wachsen darf. Von 1 bis 12, Standard 11.
      relaxation_limit:
        name: Lockerungsgrenze
        description: Die Lockerung fügt einen weiteren Zeitraum nur hinzu, wenn sein Mittel höchstens so viel Prozent des Wegs vom Tiefstpreis zum Tagesmittel entfernt liegt. 100 lässt alle zu. Von 10 bis 100, Standard 60.
      limit_period_share:
        name: Anteil am Tag begrenzen
        description: Verhindert, dass Zeiträume einen flachen Tag fast ganz füllen. Eine Flexibilität von 15 lässt dann etwa ein Viertel des Tages zu.
  peak_price:
    name: Spitzenpreis-Zeiträume
    description: Wann der Binärsensor für den Spitzenpreis-Zeitraum an ist.
    fields:
      flex:
        name: Flexibilität
        description: Wie viel Prozent unter dem Tageshöchstpreis noch als teuer gelten. Ein größerer Betrag ergibt längere Zeiträume. Das Vorzeichen zählt nicht. Von -100 bis 100, Standard -15.
      min_distance_from_avg:
        name: Mindestabstand
        description: Wie viel Prozent ein Preis über dem Tagesmittel liegen muss. Mehr ergibt an flachen Tagen weniger Zeiträume. Das Vorzeichen zählt nicht. Von -20 bis 20, Standard 5.
      min_period_length:
        name: Mindestlänge
        description: In Minuten. Kürzere Zeiträume entfallen. Von 15 bis 240, Standard 30.
      min_level:
        name: Niveaufilter
        description: expensive (teuer) oder very_expensive (sehr teuer) lässt nur Viertelstunden ab diesem Preisniveau zu. any filtert nichts.
      max_level_gap_count:
        name: Lückentoleranz
        description: Wie viele Viertelstunden eines Zeitraums den Niveaufilter um eine Stufe verfehlen dürfen. Von 0 bis 10, Standard 0.
      enable_min_periods:
        name: Mindestanzahl anstreben
        description: Lockert die Regeln schrittweise an Tagen mit zu wenigen Zeiträumen.
      min_periods:
        name: Mindestanzahl
        description: Wie viele Zeiträume pro Tag die Lockerung anstrebt. Von 1 bis 10, Standard 2.
      relaxation_attempts:
        name: Lockerungsversuche
        description: Wie oft die Flexibilität um 3 Punkte wachsen darf. Von 1 bis 12, Standard 11.
      relaxation_limit:
        name: Lockerungsgrenze
        description: Die Lockerung fügt einen weiteren Zeitraum nur hinzu, wenn sein Mittel höchstens so viel Prozent des Wegs vom Höchstpreis zum Tagesmittel entfernt liegt. 100 lässt alle zu. Von 10 bis 100, Standard 60.
      limit_period_share:
        name: Anteil am Tag begrenzen
        description: Verhindert, dass Zeiträume einen flachen Tag fast ganz füllen. Eine Flexibilität von 15 lässt dann etwa ein Viertel des Tages zu.
  display:
    name: Anzeige
    description: Einheiten und was die Entitäten zeigen.
    fields:
      currency_display_mode:
        name: Preiseinheit
        description: subunit zeigt Cent oder Öre, base zeigt Euro oder Kronen. auto heißt subunit bei EUR, NOK und SEK. Passe nach einer Änderung die Preisgrenzen deiner Automationen an.
      average_sensor_display:
        name: Durchschnitt
        description: Ob Durchschnittssensoren den Median (median) zeigen, der Ausreißer übergeht, oder den Mittelwert (mean). Beide stehen in den Attributen.
      attributes:
        name: Attribute
        description: "lean hält die Datenbank von Home Assistant klein: Attribute, die sich jede Viertelstunde ändern, entfallen, Symbole bleiben gleich, und lange Countdowns springen viertelstündlich. full hat alles."
      extended_descriptions:
        name: Ausführliche Beschreibungen
        description: Ergänzt die Attribute jeder Entität um eine längere Erklärung und Tipps.
      expose_home_details:
        name: Angaben zum Zuhause veröffentlichen
        description: Legt Entitäten für Zählpunkt, Netzbetreiber, Wohnfläche und mehr an. Wer deinen Broker lesen darf, sieht auch sie.
      chart_data_config:
        name: Export der Diagrammdaten
        description: "Parameter von get_chartdata für den Export-Sensor, als YAML-Text wie {day: today, resolution: hourly}."
  rating:
    name: Preisbewertung
    description: Die Bewertung vergleicht einen Preis mit dem Mittel der 24 Stunden davor.
    fields:
      threshold_low:
        name: Schwelle für niedrig
        description: Bis zu dieser Abweichung in Prozent ist die Bewertung niedrig. Von -50 bis -5, Standard -10.
      threshold_high:
        name: Schwelle für hoch
        description: Ab dieser Abweichung in Prozent ist die Bewertung hoch. Von 5 bis 50, Standard 10.
      hysteresis:
        name: Hysterese
        description: Um wie viele Punkte die Abweichung zurückgehen muss, bis eine niedrige oder hohe Bewertung endet. Von 0 bis 5, Standard 2.
      gap_tolerance:
        name: Glättung der Bewertung
        description: Eine Bewertung, die höchstens so viele Viertelstunden dauert, weicht der umgebenden. 0 schaltet das ab. Von 0 bis 4, Standard 1.
      level_gap_tolerance:
        name: Glättung des Niveaus
        description: Ein Preisniveau, das höchstens so viele Viertelstunden dauert, weicht dem umgebenden. 0 schaltet das ab. Von 0 bis 4, Standard 1.
  volatility:
    name: Volatilität
    description: Wie stark die Preise schwanken, als Standardabweichung in Prozent ihres Mittels. Jede Schwelle muss über der vorigen liegen.
    fields:
      threshold_moderate:
        name: Mäßig
        description: Ab diesem Prozentwert ist die Volatilität mäßig. Von 5 bis 25, Standard 15.
      threshold_high:
        name: Hoch
        description: Ab diesem Prozentwert ist die Volatilität hoch. Von 20 bis 40, Standard 30.
      threshold_very_high:
        name: Sehr hoch
        description: Ab diesem Prozentwert ist die Volatilität sehr hoch. Von 35 bis 80, Standard 50.
  trend:
    name: Trends
    description: Ein Trend vergleicht die nächsten Stunden mit dem aktuellen Preis. Er braucht sowohl den Prozentwert als auch die Mindeständerung. Die Prozentwerte sinken in ruhigen Stunden und steigen in unruhigen.
    fields:
      threshold_rising:
        name: Steigend
        description: Die Änderung in Prozent, ab der Preise steigen. Von 1 bis 50, Standard 3.
      threshold_strongly_rising:
        name: Stark steigend
        description: Die Änderung in Prozent, ab der Preise stark steigen. Sie muss über „Steigend“ liegen. Von 2 bis 100, Standard 9.
      threshold_falling:
        name: Fallend
        description: Die Änderung in Prozent, ab der Preise fallen. Von -50 bis -1, Standard -3.
      threshold_strongly_falling:
        name: Stark fallend
        description: Die Änderung in Prozent, ab der Preise stark fallen. Sie muss unter „Fallend“ liegen. Von -100 bis -2, Standard -9.
      min_price_change:
        name: Mindeständerung
        description: Je kWh in Euro oder Kronen. Weniger gilt als stabil. Von 0 bis 0,05, Standard 0,005.
      min_price_change_strongly:
        name: Mindeständerung für starke Trends
        description: Je kWh in Euro oder Kronen. Weniger ist kein starker Trend. Von 0 bis 0,1, Standard 0,015.
      change_confirmation:
        name: Bestätigung
        description: Wie viele Viertelstunden eine neue Richtung anhalten muss, bis der aktuelle Trend ihr folgt. Von 2 bis 6, Standard 3.
  ticker:
    name: Ticker
    description: Das Preissignal, das den Ticker färbt und die Lampe einer Anzeige steuert.
    fields:
      bands:
        name: Stufen
        description: "fixed richtet sich nach festen Beträgen je kWh. levels folgt dem Preisniveau, das mit den letzten Tagen vergleicht: Wähle es, wenn ganze Tage orange und rot sind."
  tariff:
    name: Eigener Tarif
    description: Festpreis, stündliche Abrechnung, Zuschuss und Einspeisepreis.
    fields:
      fixed_price:
        name: Festpreis
        description: Je kWh in Euro oder Kronen ohne Mehrwertsteuer, etwa 0,40 für Norgespris. Er ersetzt Börsenpreis und Zuschuss und braucht die Mehrwertsteuer. Das Wort none beendet ihn.
      vat_percent:
        name: Mehrwertsteuer
        description: Die Prozent, die deine Preise schon enthalten, für Festpreis und Zuschuss. Leer zählt als 0. Von 0 bis 100.
      hourly_prices:
        name: Stundenpreise
        description: Gibt jeder Viertelstunde den mittleren Preis ihrer Stunde, für Verträge mit stündlicher Abrechnung.
      holidays:
        name: Feiertage
        description: Für workdays und holidays in Entgelten und Zeitplänen. Länder, Monat-Tag, Daten oder Tage ab Ostern, etwa DE, 12-24, easter+60. Leer heißt die landesweiten Feiertage am Ort des Zuhauses.
      subsidy_threshold:
        name: Schwelle des Zuschusses
        description: Der Börsenpreis je kWh, in Euro oder Kronen ohne Mehrwertsteuer, ab dem ein Zuschuss wie der norwegische greift. Dazu gehört ein Anteil. Von 0 bis 100.
      subsidy_share:
        name: Anteil des Zuschusses
        description: Der Teil des Preises über der Schwelle, der erstattet wird, etwa 0,9. Von 0 bis 1.
      subsidy_vat:
        name: Mehrwertsteuer auf den Zuschuss
        description: In Prozent, wird zusätzlich erstattet. Leer heißt die Mehrwertsteuer oben. Von 0 bis 100.
      feed_in_factor:
        name: Einspeisefaktor
        description: Legt einen Sensor für den Einspeisepreis an, also Börsenpreis × Faktor + Aufschlag. Leer zählt als 1. Von -10 bis 10.
      feed_in_offset:
        name: Einspeiseaufschlag
        description: Je kWh in Euro oder Kronen. Legt den Sensor ebenfalls an. Setze für eine feste Vergütung den Faktor auf 0. Von -100 bis 100.
  fees:
    name: Entgelte
    description: Was du je kWh über Tibbers Preis hinaus zahlst, etwa ein Netzentgelt. Jede zutreffende Zeile wird zum Preis addiert.
    fields:
      name:
        name: Name
        description: Etwa Netzentgelt. Jede zutreffende Zeile wird zu Tibbers Preis addiert.
      amount:
        name: Betrag
        description: Je kWh in Euro oder Kronen mit Mehrwertsteuer, 8 Cent sind also 0,08. Ein negativer Betrag wird abgezogen. Von -100 bis 100.
      from:
        name: Von
        description: Zur Viertelstunde, etwa 06:00. Leer heißt Mitternacht.
      to:
        name: Bis
        description: Das Ende, das selbst nicht mehr dazugehört, etwa 22:00. Leer heißt Mitternacht.
      days:
        name: Tage
        description: Auf Englisch, etwa mon-fri, workdays oder sat,sun,holidays. Leer heißt täglich.
      months:
        name: Monate
        description: Auf Englisch, etwa oct-mar oder jan,feb. Leer heißt ganzjährig.
      valid_from:
        name: Erster Tag
        description: Ein Datum wie 2027-01-01.
      valid_to:
        name: Letzter Tag
        description: Ein Datum wie 2027-12-31.
      home:
        name: Zuhause
        description: Der Kurzname eines Zuhauses, wie in seinen Entitäts-IDs, oder seine ID. Leer gilt für alle.
  tariff_changes:
    name: Tarifänderungen
    description: Bedingungen, die ab einem Datum gelten. An ihren Tagen ersetzen die Angaben einer Zeile deinen eigenen Tarif; die spätere Zeile gewinnt.
    fields:
      valid_from:
        name: Erster Tag
        description: Ein Datum wie 2027-01-01.
      valid_to:
        name: Letzter Tag
        description: Ein Datum wie 2027-12-31.
      fixed_price:
        name: Festpreis
        description: Je kWh in Euro oder Kronen ohne Mehrwertsteuer, etwa 0,40 für Norgespris. Er ersetzt Börsenpreis und Zuschuss und braucht die Mehrwertsteuer. Das Wort none beendet ihn.
      vat_percent:
        name: Mehrwertsteuer
        description: Die Prozent, die deine Preise schon enthalten, für Festpreis und Zuschuss. Leer zählt als 0. Von 0 bis 100.
      hourly_prices:
        name: Stundenpreise
        description: Gibt jeder Viertelstunde den mittleren Preis ihrer Stunde, für Verträge mit stündlicher Abrechnung.
      holidays:
        name: Feiertage
        description: Für workdays und holidays in Entgelten und Zeitplänen. Länder, Monat-Tag, Daten oder Tage ab Ostern, etwa DE, 12-24, easter+60. Leer heißt die landesweiten Feiertage am Ort des Zuhauses.
      subsidy_threshold:
        name: Schwelle des Zuschusses
        description: Der Börsenpreis je kWh, in Euro oder Kronen ohne Mehrwertsteuer, ab dem ein Zuschuss wie der norwegische greift. Dazu gehört ein Anteil. Von 0 bis 100.
      subsidy_share:
        name: Anteil des Zuschusses
        description: Der Teil des Preises über der Schwelle, der erstattet wird, etwa 0,9. Von 0 bis 1.
      subsidy_vat:
        name: Mehrwertsteuer auf den Zuschuss
        description: In Prozent, wird zusätzlich erstattet. Leer heißt die Mehrwertsteuer oben. Von 0 bis 100.
      feed_in_factor:
        name: Einspeisefaktor
        description: Legt einen Sensor für den Einspeisepreis an, also Börsenpreis × Faktor + Aufschlag. Leer zählt als 1. Von -10 bis 10.
      feed_in_offset:
        name: Einspeiseaufschlag
        description: Je kWh in Euro oder Kronen. Legt den Sensor ebenfalls an. Setze für eine feste Vergütung den Faktor auf 0. Von -100 bis 100.
      home:
        name: Zuhause
        description: Der Kurzname eines Zuhauses, wie in seinen Entitäts-IDs, oder seine ID. Leer gilt für alle.
  homes:
    name: Haushalte
    description: Bleibt die Liste leer, bekommst du jedes Zuhause deines Kontos. Sonst nur die, die in den Zeilen stehen.
    fields:
      id:
        name: ID des Zuhauses
        description: Tibbers ID des Zuhauses; das Protokoll nennt sie beim Start. Leer heißt jedes Zuhause des Tokens. Sobald es eine Zeile gibt, entfällt jedes Zuhause, das keine Zeile erfasst.
      name:
        name: Name
        description: Ersetzt den Namen aus der Tibber-App. Vorhandene Entitäts-IDs bleiben, wie sie sind.
      access_token:
        name: Zugangstoken
        description: Nur für ein Zuhause in einem anderen Tibber-Konto.
      overrides:
        name: Eigene Einstellungen
        description: "Einstellungen nur für diese Zeile, als YAML-Text wie {best_price: {flex: 20}}."
  home_assistant:
    name: Verbindung zu Home Assistant
    description: "Für den Betrieb außerhalb von Home Assistant: Setze beides oder nichts. Im Add-on ist hier nichts einzustellen."
    fields:
      url:
        name: Adresse
        description: Wo Home Assistant antwortet, etwa http://192.168.1.10:8123.
      token:
        name: Langlebiges Zugriffstoken
        description: Erstelle es in deinem Profil in Home Assistant unter Sicherheit. Zum Installieren von Skripten und Blueprints muss es einem Administrator gehören.
  batteries:
    name: Hausspeicher
    description: Plant, wann ein Speicher lädt, hält und entlädt. Die ersten drei Felder genügen.
    fields:
      level_sensor:
        name: Ladestandssensor
        description: Die Entität mit dem Ladestand in Prozent, etwa sensor.speicher_ladestand.
      capacity_kwh:
        name: Kapazität (kWh)
        description: Die Größe des Speichers, von 0 bis 100 %. Von 0,1 bis 500.
      charge_kw:
        name: Ladeleistung (kW)
        description: Das Höchste, was er aus dem Netz aufnimmt. Von 0,05 bis 100.
      discharge_kw:
        name: Entladeleistung (kW)
        description: Das Höchste, was er abgibt. Leer gilt die Ladeleistung. Von 0,05 bis 100.
      min_level:
        name: Niedrigster Ladestand (%)
        description: Wo der Wechselrichter das Entladen beendet. Leer gilt 10. Von 0 bis 100.
      max_level:
        name: Höchster Ladestand (%)
        description: Wo der Wechselrichter das Laden beendet. Leer gilt 100. Von 5 bis 100.
      efficiency:
        name: Wirkungsgrad (%)
        description: Wie viel der Energie wieder herauskommt. Leer gilt 90. Von 30 bis 100.
      wear_cost:
        name: Verschleißkosten
        description: Je entladener kWh, in Euro oder Kronen, nicht Cent. Leer gilt 0,02 Euro oder 0,20 Kronen. Von 0 bis 100.
      load_kw:
        name: Mittlere Last (kW)
        description: Die kWh des Hauses im Jahr, geteilt durch 8760. Leer gilt Tibbers Schätzung, sonst 0,45. Von 0 bis 100.
      allow_export:
        name: Einspeisen erlauben
        description: Der Plan darf den Speicher ins Netz entladen. Dazu gehört ein Einspeisepreis im Tarif.
      modes:
        name: Modi
        description: Die dein Wechselrichter hat, aus hold, charge, delay_charge und export. Leer gilt alle.
      solar_panels:
        name: Solaranlage
        description: Bei auto hat das Zuhause eine, wenn das Energie-Dashboard eine führt oder Tibber von Erzeugung weiß.
      home:
        name: Zuhause
        description: Der Kurzname eines Zuhauses, wie in seinen Entitäts-IDs, oder seine ID. Leer gilt für alle.
  spot_homes:
    name: Haushalte ohne Tibber
    description: Haushalte mit Börsenpreisen von Energy-Charts. Sie brauchen kein Token.
    fields:
      name:
        name: Name
        description: Benennt das Gerät und seine Entitäten. Ihre IDs bleiben beim Umbenennen erhalten.
      bidding_zone:
        name: Gebotszone
        description: Das Preisgebiet, etwa DE-LU, AT oder CH.
      time_zone:
        name: Zeitzone
        description: Etwa Europe/Berlin. Leer heißt die der Gebotszone.
      currency:
        name: Währung
        description: Leer heißt Euro. Jede andere braucht einen Wechselkurs.
      exchange_rate:
        name: Wechselkurs
        description: Wie viel von dieser Währung ein Euro ist, etwa 7,46 für DKK. Von 0,01 bis 1000.
      spot_factor:
        name: Börsenfaktor
        description: Multipliziert den Börsenpreis, auch einen negativen. Leer zählt als 1. Von 0 bis 10.
      fee_percent:
        name: Aufschlag
        description: Was dein Anbieter auf den Börsenpreis aufschlägt, in Prozent. Von 0 bis 100.
      vat_percent:
        name: Mehrwertsteuer
        description: In Prozent, auf Börsenpreis und Aufschlag. Von 0 bis 100.
  mqtt:
    name: MQTT-Broker
    description: Mit dem Add-on Mosquitto broker ist hier nichts einzustellen.
    fields:
      url:
        name: Adresse
        description: Ein anderer Broker, etwa mqtt://192.168.1.10:1883 oder mqtts://host:8883 für TLS. Es muss der sein, den Home Assistant nutzt.
      username:
        name: Benutzername
        description: Für diesen Broker.
      password:
        name: Passwort
        description: Für diesen Broker.
      ca_file:
        name: CA-Zertifikat
        description: Der Pfad einer PEM-Datei, wenn das Zertifikat des Brokers nicht öffentlich anerkannt ist. Das Add-on kann den Ordner ssl lesen, etwa /ssl/ca.pem.
      base_topic:
        name: Basis-Topic
        description: Der Anfang aller Topics des Add-ons; nicht das Discovery-Präfix. Die Skripte in Home Assistant müssen dasselbe verwenden.
      discovery_prefix:
        name: Discovery-Präfix
        description: Ändere es nur, wenn du es in der MQTT-Integration von Home Assistant geändert hast.
  web:
    name: Webseite
    description: Für den Betrieb außerhalb von Home Assistant. Lass im Add-on alles, wie es ist, sonst öffnet sich die Seite nicht.
    fields:
      port:
        name: Port
        description: 0 schaltet die Seite ab. Von 0 bis 65535, Standard 8099.
      host:
        name: Adresse der Seite
        description: Außerhalb von Home Assistant heißt leer 127.0.0.1. Mit 0.0.0.0 erreichen andere Rechner die Seite, die keine Anmeldung hat.
  log_level:
    name: Protokollstufe
    description: Wie viel im Protokoll steht. Wähle debug, bevor du einen Fehler meldest.
