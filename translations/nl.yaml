# The words of the add-on's options, from the *.texts.ts files in src/inputs.
# Written by `npm run generate`.
configuration:
  access_token:
    name: Tibber-toegangstoken
    description: Meer hebben de meeste mensen niet nodig. Log met je Tibber-account in op developer.tibber.com en kopieer het access token. Laat het leeg als je alleen woningen zonder Tibber gebruikt.
  language:
    name: Taal
    description: Voor namen en beschrijvingen van entiteiten en voor meldingen. auto volgt Home Assistant. Entiteit-ID's en statussen zijn in elke taal gelijk.
  schedules:
    name: Schema's
    description: Elke regel, zoals 180 minuten tussen 22:00 en 07:00, geeft een binaire sensor die op de goedkoopste momenten aan staat.
    fields:
      name:
        name: Naam
        description: De naam van de binaire sensor die op de goedkoopste momenten aan staat, zoals Boiler.
      minutes:
        name: Looptijd
        description: Minuten per tijdvenster, naar boven afgerond op kwartieren. Van 1 tot 1440.
      from:
        name: Van
        description: Wanneer het tijdvenster opent, op een heel kwartier, zoals 22:00.
      to:
        name: Tot
        description: Wanneer het tijdvenster sluit, zoals 07:00. Ligt dat niet na het begin, dan geldt de volgende dag.
      days:
        name: Dagen
        description: De dagen waarop het tijdvenster opent, in het Engels, zoals mon-fri, workdays of sat,sun,holidays. Leeg is elke dag.
      mode:
        name: Modus
        description: block loopt aan één stuk en is de standaard. split mag pauzeren.
      min_run_minutes:
        name: Kortste inschakeling
        description: In minuten, voor apparaten die niet vaak mogen schakelen. Van 1 tot 1440.
      max_gap_minutes:
        name: Langste pauze
        description: In minuten, ook voor de eerste inschakeling en na de laatste. Van 0 tot 1440.
      max_price:
        name: Hoogste prijs
        description: Loopt nooit boven deze prijs per kWh, in euro's of kronen. De looptijd kan dan korter uitvallen. Van -100 tot 100.
      min_price:
        name: Laagste prijs
        description: Nooit draaien onder deze prijs per kWh, in euro's of kronen. Van -100 tot 100.
      most_expensive:
        name: Duurste momenten kiezen
        description: Bijvoorbeeld om een batterij te ontladen.
      on_demand:
        name: Op aanvraag
        description: Draait één keer telkens als je het inschakelt, zoals voor een vaatwasser.
      device:
        name: Apparaat
        description: De entiteit die wordt geschakeld, zoals switch.boiler. Alleen de tijd waarin ze aan staat telt.
      only_while:
        name: Alleen zolang
        description: Een entiteit zoals binary_sensor.auto_aangesloten. Zolang ze uit is, draait er niets.
      level_sensor:
        name: Niveausensor
        description: Het niveau van een accu in procent, in plaats van een looptijd. Er horen een doel, capaciteit en vermogen bij.
      target_level:
        name: Doelniveau
        description: In procent. Van 1 tot 100.
      capacity_kwh:
        name: Capaciteit
        description: De grootte van de accu in kWh. Van 0,1 tot 1000.
      efficiency:
        name: Rendement
        description: Het percentage van de energie dat de accu bereikt. Leeg is 90. Van 10 tot 100.
      power_kw:
        name: Vermogen
        description: Wat het apparaat in kW opneemt, voor de kosten en de gedeelde grens. Van 0,001 tot 100.
      energy_sensor:
        name: Energiemeter
        description: De eigen meter van het apparaat, voor nauwkeuriger kosten.
      home:
        name: Woning
        description: De korte naam van één woning, zoals in de entiteit-ID's, of het ID van de woning. Leeg is elke woning.
  scheduling:
    name: Gedeelde grens
    description: Voorkomt dat schema's op één zekering allemaal tegelijk draaien.
    fields:
      max_power_kw:
        name: Hoogste vermogen
        description: In kW, voor alle schema's met een vermogen samen. Laat ruimte voor de rest van het huis. Van 0,1 tot 500.
  best_price:
    name: Dalprijsperioden
    description: Wanneer de binaire sensor voor de dalprijsperiode aan staat.
    fields:
      flex:
        name: Flexibiliteit
        description: Hoeveel procent boven de laagste prijs van de dag nog als goedkoop telt. Meer geeft langere perioden. Het teken telt niet. Van -100 tot 100, standaard 15.
      min_distance_from_avg:
        name: Minimale afstand
        description: Hoeveel procent een prijs onder het daggemiddelde moet liggen. Meer geeft minder perioden op vlakke dagen. Het teken telt niet. Van -20 tot 20, standaard 5.
      min_period_length:
        name: Minimale periodeduur
        description: In minuten. Kortere perioden vervallen. Van 15 tot 240, standaard 60.
      max_level:
        name: Niveaufilter
        description: cheap (goedkoop) of very_cheap (zeer goedkoop) laat alleen kwartieren tot en met dat prijsniveau toe. any filtert niets.
      max_level_gap_count:
        name: Gatentolerantie
        description: Hoeveel kwartieren van een periode het niveaufilter met één stap mogen missen. Van 0 tot 10, standaard 0.
      enable_min_periods:
        name: Minimumaantal nastreven
        description: Versoepelt de regels stap voor stap op dagen met te weinig perioden.
      min_periods:
        name: Minimumaantal perioden
        description: Naar hoeveel perioden per dag de versoepeling streeft. Van 1 tot 10, standaard 2.
      relaxation_attempts:
        name: Versoepelingspogingen
        description: Hoe vaak de flexibiliteit met 3 punten mag groeien. Van 1 tot 12, standaard 11.
      relaxation_limit:
        name: Versoepelingsgrens
        description: De versoepeling voegt alleen een extra periode toe als het gemiddelde ervan binnen dit percentage van de weg van de laagste dagprijs naar het daggemiddelde ligt. 100 laat alles toe. Van 10 tot 100, standaard 60.
      limit_period_share:
        name: Deel van de dag begrenzen
        description: Voorkomt dat perioden bijna een hele vlakke dag beslaan. Een flexibiliteit van 15 laat dan ongeveer een kwart van de dag toe.
  peak_price:
    name: Piekprijsperioden
    description: Wanneer de binaire sensor voor de piekprijsperiode aan staat.
    fields:
      flex:
        name: Flexibiliteit
        description: Hoeveel procent onder de hoogste prijs van de dag nog als duur telt. Verder van nul geeft langere perioden. Het teken telt niet. Van -100 tot 100, standaard -15.
      min_distance_from_avg:
        name: Minimale afstand
        description: Hoeveel procent een prijs boven het daggemiddelde moet liggen. Meer geeft minder perioden op vlakke dagen. Het teken telt niet. Van -20 tot 20, standaard 5.
      min_period_length:
        name: Minimale periodeduur
        description: In minuten. Kortere perioden vervallen. Van 15 tot 240, standaard 30.
      min_level:
        name: Niveaufilter
        description: expensive (duur) of very_expensive (zeer duur) laat alleen kwartieren vanaf dat prijsniveau toe. any filtert niets.
      max_level_gap_count:
        name: Gatentolerantie
        description: Hoeveel kwartieren van een periode het niveaufilter met één stap mogen missen. Van 0 tot 10, standaard 0.
      enable_min_periods:
        name: Minimumaantal nastreven
        description: Versoepelt de regels stap voor stap op dagen met te weinig perioden.
      min_periods:
        name: Minimumaantal perioden
        description: Naar hoeveel perioden per dag de versoepeling streeft. Van 1 tot 10, standaard 2.
      relaxation_attempts:
        name: Versoepelingspogingen
        description: Hoe vaak de flexibiliteit met 3 punten mag groeien. Van 1 tot 12, standaard 11.
      relaxation_limit:
        name: Versoepelingsgrens
        description: De versoepeling voegt alleen een extra periode toe als het gemiddelde ervan binnen dit percentage van de weg van de hoogste dagprijs naar het daggemiddelde ligt. 100 laat alles toe. Van 10 tot 100, standaard 60.
      limit_period_share:
        name: Deel van de dag begrenzen
        description: Voorkomt dat perioden bijna een hele vlakke dag beslaan. Een flexibiliteit van 15 laat dan ongeveer een kwart van de dag toe.
  display:
    name: Weergave
    description: Eenheden, en wat de entiteiten tonen.
    fields:
      currency_display_mode:
        name: Prijseenheid
        description: subunit toont centen of øre, base toont euro's of kronen. auto is subunit bij EUR, NOK en SEK. Pas na een wijziging de prijsgrenzen in je automatiseringen aan.
      average_sensor_display:
        name: Gemiddelde
        description: Of sensoren voor gemiddelden de mediaan (median) tonen, die uitschieters negeert, of het rekenkundig gemiddelde (mean). Beide staan in de attributen.
      attributes:
        name: Attributen
        description: "lean houdt de database van Home Assistant klein: attributen die elk kwartier veranderen vervallen, pictogrammen staan vast en lange aftellers verspringen per kwartier. full heeft alles."
      extended_descriptions:
        name: Uitgebreide beschrijvingen
        description: Voegt aan de attributen van elke entiteit een langere uitleg en tips toe.
      expose_home_details:
        name: Woninggegevens publiceren
        description: Voegt entiteiten toe voor de EAN-code, de netbeheerder, de woonoppervlakte en meer. Wie je broker kan lezen, ziet ze ook.
      chart_data_config:
        name: Export van grafiekgegevens
        description: "Parameters van get_chartdata voor de exportsensor, als YAML-tekst zoals {day: today, resolution: hourly}."
  rating:
    name: Prijsbeoordeling
    description: De beoordeling vergelijkt een prijs met het gemiddelde van de 24 uur ervoor.
    fields:
      threshold_low:
        name: Drempel voor laag
        description: Bij dit verschil in procent of lager is de beoordeling laag. Van -50 tot -5, standaard -10.
      threshold_high:
        name: Drempel voor hoog
        description: Bij dit verschil in procent of hoger is de beoordeling hoog. Van 5 tot 50, standaard 10.
      hysteresis:
        name: Hysterese
        description: Hoeveel punten het verschil moet teruglopen voordat een lage of hoge beoordeling eindigt. Van 0 tot 5, standaard 2.
      gap_tolerance:
        name: Beoordelingen afvlakken
        description: Een beoordeling die hoogstens zoveel kwartieren duurt, wijkt voor de omringende. 0 zet dit uit. Van 0 tot 4, standaard 1.
      level_gap_tolerance:
        name: Niveaus afvlakken
        description: Een prijsniveau dat hoogstens zoveel kwartieren duurt, wijkt voor het omringende. 0 zet dit uit. Van 0 tot 4, standaard 1.
  volatility:
    name: Volatiliteit
    description: Hoe sterk de prijzen schommelen, als standaardafwijking in procent van hun gemiddelde. Elke drempel moet boven de vorige liggen.
    fields:
      threshold_moderate:
        name: Matig
        description: Vanaf dit percentage is de volatiliteit matig. Van 5 tot 25, standaard 15.
      threshold_high:
        name: Hoog
        description: Vanaf dit percentage is de volatiliteit hoog. Van 20 tot 40, standaard 30.
      threshold_very_high:
        name: Zeer hoog
        description: Vanaf dit percentage is de volatiliteit zeer hoog. Van 35 tot 80, standaard 50.
  trend:
    name: Trends
    description: Een trend vergelijkt de komende uren met de prijs van nu. Daarvoor zijn zowel het percentage als de kleinste verandering nodig. De percentages worden kleiner in rustige uren en groter in onrustige.
    fields:
      threshold_rising:
        name: Stijgend
        description: De verandering in procent waarbij prijzen stijgen. Van 1 tot 50, standaard 3.
      threshold_strongly_rising:
        name: Sterk stijgend
        description: De verandering in procent waarbij prijzen sterk stijgen. Moet boven ‘Stijgend’ liggen. Van 2 tot 100, standaard 9.
      threshold_falling:
        name: Dalend
        description: De verandering in procent waarbij prijzen dalen. Van -50 tot -1, standaard -3.
      threshold_strongly_falling:
        name: Sterk dalend
        description: De verandering in procent waarbij prijzen sterk dalen. Moet onder ‘Dalend’ liggen. Van -100 tot -2, standaard -9.
      min_price_change:
        name: Kleinste verandering
        description: Per kWh in euro's of kronen. Minder telt als stabiel. Van 0 tot 0,05, standaard 0,005.
      min_price_change_strongly:
        name: Kleinste sterke verandering
        description: Per kWh in euro's of kronen. Minder is geen sterke trend. Van 0 tot 0,1, standaard 0,015.
      change_confirmation:
        name: Bevestiging
        description: Hoeveel kwartieren een nieuwe richting moet aanhouden voordat de huidige trend volgt. Van 2 tot 6, standaard 3.
  ticker:
    name: Ticker
    description: Het prijssignaal, dat de ticker kleurt en het lampje van een display aanstuurt.
    fields:
      bands:
        name: Klassen
        description: "fixed gaat uit van vaste bedragen per kWh. levels volgt het prijsniveau, dat met de laatste dagen vergelijkt: kies dit als hele dagen oranje en rood zijn."
  tariff:
    name: Eigen tarief
    description: Een vaste prijs, afrekening per uur, subsidie en de terugleverprijs.
    fields:
      fixed_price:
        name: Vaste prijs
        description: Per kWh in euro's of kronen zonder btw, zoals 0,40 voor Norgespris. Die vervangt de beursprijs en de subsidie, en heeft de btw nodig. Het woord none beëindigt hem.
      vat_percent:
        name: Btw
        description: Het percentage dat al in je prijzen zit, voor een vaste prijs en subsidie. Leeg telt als 0. Van 0 tot 100.
      hourly_prices:
        name: Uurprijzen
        description: Geeft elk kwartier de gemiddelde prijs van zijn uur, voor contracten die per uur afrekenen.
      holidays:
        name: Feestdagen
        description: Voor workdays en holidays in toeslagen en schema's. Landen, maand-dag, datums of dagen vanaf Pasen, zoals NL, 05-05, easter-2. Leeg zijn de feestdagen van het land van de woning.
      subsidy_threshold:
        name: Subsidiedrempel
        description: De beursprijs per kWh, in euro's of kronen zonder btw, waarboven een subsidie zoals de Noorse uitkeert. Er hoort een aandeel bij. Van 0 tot 100.
      subsidy_share:
        name: Subsidieaandeel
        description: Het deel van de prijs boven de drempel dat wordt vergoed, zoals 0,9. Van 0 tot 1.
      subsidy_vat:
        name: Btw over de subsidie
        description: In procent, wordt erbovenop vergoed. Leeg is de btw hierboven. Van 0 tot 100.
      feed_in_factor:
        name: Terugleverfactor
        description: Maakt een sensor voor de terugleverprijs, dus beursprijs × factor + opslag. Leeg telt als 1. Van -10 tot 10.
      feed_in_offset:
        name: Terugleveropslag
        description: Per kWh in euro's of kronen. Maakt de sensor ook. Zet voor een vaste vergoeding de factor op 0. Van -100 tot 100.
  fees:
    name: Toeslagen
    description: Wat je per kWh boven op de prijs van Tibber betaalt, zoals netkosten. Elke regel die geldt, wordt bij de prijs opgeteld.
    fields:
      name:
        name: Naam
        description: Zoals Netkosten. Elke regel die geldt, komt boven op de prijs van Tibber.
      amount:
        name: Bedrag
        description: Per kWh in euro's of kronen met btw, dus 8 cent is 0,08. Een negatief bedrag gaat eraf. Van -100 tot 100.
      from:
        name: Van
        description: Op een heel kwartier, zoals 06:00. Leeg is middernacht.
      to:
        name: Tot
        description: Het einde, dat zelf niet meetelt, zoals 22:00. Leeg is middernacht.
      days:
        name: Dagen
        description: In het Engels, zoals mon-fri, workdays of sat,sun,holidays. Leeg is elke dag.
      months:
        name: Maanden
        description: In het Engels, zoals oct-mar of jan,feb. Leeg is het hele jaar.
      valid_from:
        name: Eerste dag
        description: Een datum zoals 2027-01-01.
      valid_to:
        name: Laatste dag
        description: Een datum zoals 2027-12-31.
      home:
        name: Woning
        description: De korte naam van één woning, zoals in de entiteit-ID's, of het ID van de woning. Leeg is elke woning.
  tariff_changes:
    name: Tariefwijzigingen
    description: Voorwaarden die vanaf een datum gelden. Op haar dagen vervangt wat een rij instelt je eigen tarief; de latere rij wint.
    fields:
      valid_from:
        name: Eerste dag
        description: Een datum zoals 2027-01-01.
      valid_to:
        name: Laatste dag
        description: Een datum zoals 2027-12-31.
      fixed_price:
        name: Vaste prijs
        description: Per kWh in euro's of kronen zonder btw, zoals 0,40 voor Norgespris. Die vervangt de beursprijs en de subsidie, en heeft de btw nodig. Het woord none beëindigt hem.
      vat_percent:
        name: Btw
        description: Het percentage dat al in je prijzen zit, voor een vaste prijs en subsidie. Leeg telt als 0. Van 0 tot 100.
      hourly_prices:
        name: Uurprijzen
        description: Geeft elk kwartier de gemiddelde prijs van zijn uur, voor contracten die per uur afrekenen.
      holidays:
        name: Feestdagen
        description: Voor workdays en holidays in toeslagen en schema's. Landen, maand-dag, datums of dagen vanaf Pasen, zoals NL, 05-05, easter-2. Leeg zijn de feestdagen van het land van de woning.
      subsidy_threshold:
        name: Subsidiedrempel
        description: De beursprijs per kWh, in euro's of kronen zonder btw, waarboven een subsidie zoals de Noorse uitkeert. Er hoort een aandeel bij. Van 0 tot 100.
      subsidy_share:
        name: Subsidieaandeel
        description: Het deel van de prijs boven de drempel dat wordt vergoed, zoals 0,9. Van 0 tot 1.
      subsidy_vat:
        name: Btw over de subsidie
        description: In procent, wordt erbovenop vergoed. Leeg is de btw hierboven. Van 0 tot 100.
      feed_in_factor:
        name: Terugleverfactor
        description: Maakt een sensor voor de terugleverprijs, dus beursprijs × factor + opslag. Leeg telt als 1. Van -10 tot 10.
      feed_in_offset:
        name: Terugleveropslag
        description: Per kWh in euro's of kronen. Maakt de sensor ook. Zet voor een vaste vergoeding de factor op 0. Van -100 tot 100.
      home:
        name: Woning
        description: De korte naam van één woning, zoals in de entiteit-ID's, of het ID van de woning. Leeg is elke woning.
  homes:
    name: Woningen
    description: Laat de lijst leeg voor elke woning van je account. Met regels worden alleen de genoemde woningen gebruikt.
    fields:
      id:
        name: Woning-ID
        description: Het ID van de woning bij Tibber; het logboek toont het bij de start. Leeg is elke woning van het token. Zodra er een regel is, verdwijnen woningen die onder geen enkele regel vallen.
      name:
        name: Naam
        description: Vervangt de naam uit de Tibber-app. Bestaande entiteit-ID's blijven zoals ze zijn.
      access_token:
        name: Toegangstoken
        description: Alleen voor een woning in een ander Tibber-account.
      overrides:
        name: Eigen instellingen
        description: "Instellingen voor alleen deze regel, als YAML-tekst zoals {best_price: {flex: 20}}."
  home_assistant:
    name: Verbinding met Home Assistant
    description: "Voor gebruik buiten Home Assistant: vul beide in of geen van beide. In de add-on hoef je hier niets in te stellen."
    fields:
      url:
        name: Adres
        description: Waar Home Assistant antwoordt, zoals http://192.168.1.10:8123.
      token:
        name: Toegangstoken met lange levensduur
        description: Maak het aan in je profiel in Home Assistant, onder Beveiliging. Om scripts en blueprints te installeren moet het van een beheerder zijn.
  batteries:
    name: Thuisbatterij
    description: Plant wanneer een batterij laadt, vasthoudt en ontlaadt. De eerste drie velden volstaan.
    fields:
      level_sensor:
        name: Niveausensor
        description: De entiteit met het niveau in procent, zoals sensor.batterij_niveau.
      capacity_kwh:
        name: Capaciteit (kWh)
        description: De grootte van de batterij, van 0 tot 100 %. Van 0,1 tot 500.
      charge_kw:
        name: Laadvermogen (kW)
        description: Het hoogste dat ze uit het net opneemt. Van 0,05 tot 100.
      discharge_kw:
        name: Ontlaadvermogen (kW)
        description: Het hoogste dat ze afgeeft. Leeg is gelijk aan het laadvermogen. Van 0,05 tot 100.
      min_level:
        name: Laagste niveau (%)
        description: Waar de omvormer stopt met ontladen. Leeg is 10. Van 0 tot 100.
      max_level:
        name: Hoogste niveau (%)
        description: Waar de omvormer stopt met laden. Leeg is 100. Van 5 tot 100.
      efficiency:
        name: Rendement (%)
        description: Hoeveel van de energie er weer uit komt. Leeg is 90. Van 30 tot 100.
      wear_cost:
        name: Slijtagekosten
        description: Per ontladen kWh, in euro's of kronen, niet in centen. Leeg is 0,02 euro of 0,20 kronen. Van 0 tot 100.
      load_kw:
        name: Gemiddeld verbruik (kW)
        description: De kWh van het huis per jaar, gedeeld door 8760. Leeg is de schatting van Tibber, anders 0,45. Van 0 tot 100.
      allow_export:
        name: Terugleveren toestaan
        description: Het plan mag de batterij aan het net ontladen. Daarvoor is een terugleverprijs in je tarief nodig.
      modes:
        name: Modi
        description: Die je omvormer heeft, uit hold, charge, delay_charge en export. Leeg is alle.
      solar_panels:
        name: Zonnepanelen
        description: Bij auto heeft de woning ze als het energiedashboard ze noemt of Tibber van opwek weet.
      home:
        name: Woning
        description: De korte naam van één woning, zoals in de entiteit-ID's, of het ID van de woning. Leeg is elke woning.
  spot_homes:
    name: Woningen zonder Tibber
    description: Woningen met beursprijzen van Energy-Charts. Ze hebben geen token nodig.
    fields:
      name:
        name: Naam
        description: Geeft het apparaat en zijn entiteiten hun naam. Hun id's blijven gelijk als je de naam wijzigt.
      bidding_zone:
        name: Biedzone
        description: Het prijsgebied, zoals NL, BE of DE-LU.
      time_zone:
        name: Tijdzone
        description: Zoals Europe/Amsterdam. Leeg is die van de biedzone.
      currency:
        name: Valuta
        description: Leeg is euro. Elke andere heeft een wisselkoers nodig.
      exchange_rate:
        name: Wisselkoers
        description: Hoeveel van die valuta één euro is, zoals 7,46 voor DKK. Van 0,01 tot 1000.
      spot_factor:
        name: Beursfactor
        description: Vermenigvuldigt de beursprijs, ook een negatieve. Leeg telt als 1. Van 0 tot 10.
      fee_percent:
        name: Opslag
        description: Wat je leverancier boven op de beursprijs rekent, in procent. Van 0 tot 100.
      vat_percent:
        name: Btw
        description: In procent, over de beursprijs en de opslag. Van 0 tot 100.
  mqtt:
    name: MQTT-broker
    description: Met de add-on Mosquitto broker hoef je hier niets in te stellen.
    fields:
      url:
        name: Adres
        description: Een andere broker, zoals mqtt://192.168.1.10:1883, of mqtts://host:8883 voor TLS. Het moet de broker zijn die Home Assistant gebruikt.
      username:
        name: Gebruikersnaam
        description: Voor die broker.
      password:
        name: Wachtwoord
        description: Voor die broker.
      ca_file:
        name: CA-certificaat
        description: Het pad van een PEM-bestand, voor een broker zonder openbaar vertrouwd certificaat. De add-on kan de map ssl lezen, zoals /ssl/ca.pem.
      base_topic:
        name: Basistopic
        description: Het begin van alle topics van de add-on; niet het discovery-voorvoegsel. De scripts in Home Assistant moeten hetzelfde gebruiken.
      discovery_prefix:
        name: Discovery-voorvoegsel
        description: Wijzig dit alleen als je het in de MQTT-integratie van Home Assistant hebt gewijzigd.
  web:
    name: Webpagina
    description: Voor gebruik buiten Home Assistant. Laat dit in de add-on ongewijzigd, anders opent de pagina niet.
    fields:
      port:
        name: Poort
        description: 0 zet de pagina uit. Van 0 tot 65535, standaard 8099.
      host:
        name: Luisteradres
        description: Buiten Home Assistant is leeg 127.0.0.1. Met 0.0.0.0 bereiken andere computers de pagina, die geen login heeft.
  log_level:
    name: Logniveau
    description: Hoeveel het logboek vertelt. Kies debug voordat je een fout meldt.
