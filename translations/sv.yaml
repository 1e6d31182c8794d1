# The words of the add-on's options, from the *.texts.ts files in src/inputs.
# Written by `npm run generate`.
configuration:
  access_token:
    name: Åtkomstnyckel för Tibber
    description: Allt de flesta behöver. Logga in på developer.tibber.com med ditt Tibber-konto och kopiera nyckeln (access token). Lämna fältet tomt om du bara använder hem utan Tibber.
  language:
    name: Språk
    description: För entiteternas namn och beskrivningar och för aviseringar. auto följer Home Assistant. Entitets-id och tillstånd är desamma på alla språk.
  schedules:
    name: Scheman
    description: Varje rad, till exempel 180 minuter mellan 22:00 och 07:00, ger en binär sensor som är på när elen är billigast.
    fields:
      name:
        name: Namn
        description: Namnet på den binära sensor som är på när elen är billigast, till exempel Beredare.
      minutes:
        name: Drifttid
        description: Minuter i varje tidsfönster, avrundat uppåt till hela kvartar. Från 1 till 1440.
      from:
        name: Från
        description: När tidsfönstret öppnar, på en hel kvart, till exempel 22:00.
      to:
        name: Till
        description: När tidsfönstret stänger, till exempel 07:00. Ligger det inte efter starten gäller nästa dag.
      days:
        name: Dagar
        description: Dagarna då tidsfönstret öppnar, på engelska, till exempel mon-fri, workdays eller sat,sun,holidays. Tomt betyder varje dag.
      mode:
        name: Läge
        description: block kör i ett sträck och är standard. split får pausa.
      min_run_minutes:
        name: Kortaste körning
        description: I minuter, för apparater som inte bör slås av och på ofta. Från 1 till 1440.
      max_gap_minutes:
        name: Längsta paus
        description: I minuter, även före den första körningen och efter den sista. Från 0 till 1440.
      max_price:
        name: Högsta pris
        description: Kör aldrig över det här priset per kWh, i kronor eller euro. Drifttiden kan då bli för kort. Från -100 till 100.
      min_price:
        name: Lägsta pris
        description: Kör aldrig under detta pris per kWh, i kronor eller euro. Från -100 till 100.
      most_expensive:
        name: Välj de dyraste tiderna
        description: Till exempel för att tömma ett batteri.
      on_demand:
        name: Vid behov
        description: Körs en gång varje gång du slår på det, som för en diskmaskin.
      device:
        name: Enhet
        description: Entiteten som styrs, till exempel switch.beredare. Bara tiden då den är på räknas.
      only_while:
        name: Bara medan
        description: En entitet som binary_sensor.bil_inkopplad. Medan den är av körs inget.
      level_sensor:
        name: Nivåsensor
        description: Batterinivån i procent, i stället för drifttid. Kräver mål, kapacitet och effekt.
      target_level:
        name: Målnivå
        description: I procent. Från 1 till 100.
      capacity_kwh:
        name: Kapacitet
        description: Batteriets storlek i kWh. Från 0,1 till 1000.
      efficiency:
        name: Verkningsgrad
        description: Den procent av energin som når batteriet. Tomt betyder 90. Från 10 till 100.
      power_kw:
        name: Effekt
        description: Vad enheten drar i kW, för kostnaden och den gemensamma gränsen. Från 0,001 till 100.
      energy_sensor:
        name: Energimätare
        description: Enhetens egen mätare, för en mer exakt kostnad.
      home:
        name: Hem
        description: Ett hems kortnamn, som i dess entitets-id:n, eller hemmets id. Tomt betyder alla hem.
  scheduling:
    name: Gemensam gräns
    description: Hindrar scheman på samma säkring från att köras samtidigt.
    fields:
      max_power_kw:
        name: Högsta effekt
        description: I kW, för alla scheman med effekt tillsammans. Lämna utrymme för resten av huset. Från 0,1 till 500.
  best_price:
    name: Lågprisperioder
    description: När den binära sensorn för lågprisperiod är på.
    fields:
      flex:
        name: Flexibilitet
        description: Hur många procent över dagens lägsta pris som ännu räknas som billigt. Mer ger längre perioder. Tecknet saknar betydelse. Från -100 till 100, standard 15.
      min_distance_from_avg:
        name: Minsta avstånd
        description: Hur många procent under dagens snitt ett pris måste ligga. Mer ger färre perioder på jämna dagar. Tecknet saknar betydelse. Från -20 till 20, standard 5.
      min_period_length:
        name: Minsta periodlängd
        description: I minuter. Kortare perioder faller bort. Från 15 till 240, standard 60.
      max_level:
        name: Nivåfilter
        description: cheap (billigt) eller very_cheap (mycket billigt) släpper bara igenom kvartar upp till den prisnivån. any filtrerar inget.
      max_level_gap_count:
        name: Lucktolerans
        description: Hur många kvartar i en period som får missa nivåfiltret med ett steg. Från 0 till 10, standard 0.
      enable_min_periods:
        name: Uppnå minsta antal
        description: Lättar på reglerna steg för steg under dagar med för få perioder.
      min_periods:
        name: Minsta antal perioder
        description: Hur många perioder per dag lättnaden siktar på. Från 1 till 10, standard 2.
      relaxation_attempts:
        name: Lättnadsförsök
        description: Hur många gånger flexibiliteten får öka med 3 enheter. Från 1 till 12, standard 11.
      relaxation_limit:
        name: Lättnadsgräns
        description: Lättnaden lägger bara till ännu en period om dess medelpris ligger inom så många procent av vägen från dagens lägsta pris till dagens snitt. 100 godtar alla. Från 10 till 100, standard 60.
      limit_period_share:
        name: Begränsa andelen av dygnet
        description: Hindrar perioder från att täcka det mesta av en jämn dag. En flexibilitet på 15 ger då ungefär en fjärdedel av dygnet.
  peak_price:
    name: Högprisperioder
    description: När den binära sensorn för högprisperiod är på.
    fields:
      flex:
        name: Flexibilitet
        description: Hur många procent under dagens högsta pris som ännu räknas som dyrt. Längre från noll ger längre perioder. Tecknet saknar betydelse. Från -100 till 100, standard -15.
      min_distance_from_avg:
        name: Minsta avstånd
        description: Hur många procent över dagens snitt ett pris måste ligga. Mer ger färre perioder på jämna dagar. Tecknet saknar betydelse. Från -20 till 20, standard 5.
      min_period_length:
        name: Minsta periodlängd
        description: I minuter. Kortare perioder faller bort. Från 15 till 240, standard 30.
      min_level:
        name: Nivåfilter
        description: expensive (dyrt) eller very_expensive (mycket dyrt) släpper bara igenom kvartar från den prisnivån och uppåt. any filtrerar inget.
      max_level_gap_count:
        name: Lucktolerans
        description: Hur många kvartar i en period som får missa nivåfiltret med ett steg. Från 0 till 10, standard 0.
      enable_min_periods:
        name: Uppnå minsta antal
        description: Lättar på reglerna steg för steg under dagar med för få perioder.
      min_periods:
        name: Minsta antal perioder
        description: Hur många perioder per dag lättnaden siktar på. Från 1 till 10, standard 2.
      relaxation_attempts:
        name: Lättnadsförsök
        description: Hur många gånger flexibiliteten får öka med 3 enheter. Från 1 till 12, standard 11.
      relaxation_limit:
        name: Lättnadsgräns
        description: Lättnaden lägger bara till ännu en period om dess medelpris ligger inom så många procent av vägen från dagens högsta pris till dagens snitt. 100 godtar alla. Från 10 till 100, standard 60.
      limit_period_share:
        name: Begränsa andelen av dygnet
        description: Hindrar perioder från att täcka det mesta av en jämn dag. En flexibilitet på 15 ger då ungefär en fjärdedel av dygnet.
  display:
    name: Visning
    description: Enheter, och vad entiteterna visar.
    fields:
      currency_display_mode:
        name: Prisenhet
        description: subunit visar öre eller cent, base visar kronor eller euro. auto betyder subunit för EUR, NOK och SEK. Justera prisgränserna i dina automationer efter en ändring.
      average_sensor_display:
        name: Genomsnitt
        description: Om snittsensorerna visar medianen (median), som bortser från toppar, eller medelvärdet (mean). Båda finns bland attributen.
      attributes:
        name: Attribut
        description: "lean håller databasen i Home Assistant liten: attribut som ändras varje kvart utelämnas, ikonerna är fasta och långa nedräkningar går kvartsvis. full har allt."
      extended_descriptions:
        name: Utförliga beskrivningar
        description: Lägger till en längre förklaring och tips bland varje entitets attribut.
      expose_home_details:
        name: Publicera uppgifter om hemmet
        description: Lägger till entiteter för anläggnings-id, nätbolag, boyta med mera. Den som kan läsa din broker kan läsa dem.
      chart_data_config:
        name: Export av diagramdata
        description: "Parametrar till get_chartdata för exportsensorn, som YAML-text, till exempel {day: today, resolution: hourly}."
  rating:
    name: Prisbedömning
    description: Bedömningen jämför ett pris med snittet för de 24 timmarna före.
    fields:
      threshold_low:
        name: Tröskel för låg
        description: Vid den här skillnaden i procent eller lägre är bedömningen låg. Från -50 till -5, standard -10.
      threshold_high:
        name: Tröskel för hög
        description: Vid den här skillnaden i procent eller högre är bedömningen hög. Från 5 till 50, standard 10.
      hysteresis:
        name: Hysteres
        description: Hur många procentenheter skillnaden måste gå tillbaka innan en låg eller hög bedömning upphör. Från 0 till 5, standard 2.
      gap_tolerance:
        name: Utjämning av bedömningar
        description: En bedömning som varar högst så många kvartar ger vika för den omgivande. 0 stänger av det. Från 0 till 4, standard 1.
      level_gap_tolerance:
        name: Utjämning av nivåer
        description: En prisnivå som varar högst så många kvartar ger vika för den omgivande. 0 stänger av det. Från 0 till 4, standard 1.
  volatility:
    name: Volatilitet
    description: Hur mycket priserna svänger, som standardavvikelse i procent av snittet. Varje tröskel måste ligga över den föregående.
    fields:
      threshold_moderate:
        name: Måttlig
        description: Från det här procenttalet är volatiliteten måttlig. Från 5 till 25, standard 15.
      threshold_high:
        name: Hög
        description: Från det här procenttalet är volatiliteten hög. Från 20 till 40, standard 30.
      threshold_very_high:
        name: Mycket hög
        description: Från det här procenttalet är volatiliteten mycket hög. Från 35 till 80, standard 50.
  trend:
    name: Trender
    description: En trend jämför de närmaste timmarna med priset nu. Den kräver både procenttalet och den minsta ändringen. Procenttalen sänks under lugna timmar och höjs under oroliga.
    fields:
      threshold_rising:
        name: Stigande
        description: Den ändring i procent som räknas som stigande. Från 1 till 50, standard 3.
      threshold_strongly_rising:
        name: Kraftigt stigande
        description: Den ändring i procent som räknas som kraftigt stigande. Den måste ligga över ”Stigande”. Från 2 till 100, standard 9.
      threshold_falling:
        name: Fallande
        description: Den ändring i procent som räknas som fallande. Från -50 till -1, standard -3.
      threshold_strongly_falling:
        name: Kraftigt fallande
        description: Den ändring i procent som räknas som kraftigt fallande. Den måste ligga under ”Fallande”. Från -100 till -2, standard -9.
      min_price_change:
        name: Minsta ändring
        description: Per kWh i kronor eller euro. Mindre räknas som stabilt. Från 0 till 0,05, standard 0,005.
      min_price_change_strongly:
        name: Minsta kraftiga ändring
        description: Per kWh i kronor eller euro. Mindre är ingen kraftig trend. Från 0 till 0,1, standard 0,015.
      change_confirmation:
        name: Bekräftelse
        description: Hur många kvartar en ny riktning måste hålla i sig innan den aktuella trenden följer med. Från 2 till 6, standard 3.
  ticker:
    name: Ticker
    description: Prissignalen, som färgar tickern och styr lampan på en display.
    fields:
      bands:
        name: Intervall
        description: "fixed går efter fasta belopp per kWh. levels följer prisnivån, som jämför med de senaste dagarna: välj det om hela dagar är orange och röda."
  tariff:
    name: Egen tariff
    description: Fast pris, timdebitering, elstöd och pris för såld el.
    fields:
      fixed_price:
        name: Fast pris
        description: Per kWh i kronor eller euro utan moms, till exempel 0,40 för Norgespris. Det ersätter spotpriset och elstödet, och kräver momsen. Ordet none avslutar det.
      vat_percent:
        name: Moms
        description: Den procent som dina priser redan innehåller, för fast pris och elstöd. Tomt räknas som 0. Från 0 till 100.
      hourly_prices:
        name: Timpriser
        description: Ger varje kvart timmens snittpris, för avtal som debiteras per timme.
      holidays:
        name: Helgdagar
        description: För workdays och holidays i avgifter och scheman. Länder, månad-dag, datum eller dagar från påskdagen, till exempel SE, 12-24, easter-3. Tomt betyder helgdagarna i hemmets land.
      subsidy_threshold:
        name: Tröskel för elstöd
        description: Det spotpris per kWh, i kronor eller euro utan moms, över vilket ett stöd som det norska betalas ut. Kräver också en andel. Från 0 till 100.
      subsidy_share:
        name: Andel elstöd
        description: Den del av priset över tröskeln som ersätts, till exempel 0,9. Från 0 till 1.
      subsidy_vat:
        name: Moms på elstödet
        description: I procent, ersätts därutöver. Tomt betyder momsen ovan. Från 0 till 100.
      feed_in_factor:
        name: Faktor för såld el
        description: Skapar en sensor för priset på såld el, som är spotpris × faktor + påslag. Tomt räknas som 1. Från -10 till 10.
      feed_in_offset:
        name: Påslag för såld el
        description: Per kWh i kronor eller euro. Skapar också sensorn. Sätt faktorn till 0 för en fast ersättning. Från -100 till 100.
  fees:
    name: Avgifter
    description: Det du betalar per kWh utöver Tibbers pris, till exempel nätavgift. Varje rad som gäller läggs till priset.
    fields:
      name:
        name: Namn
        description: Till exempel Nätavgift. Varje rad som gäller läggs till Tibbers pris.
      amount:
        name: Belopp
        description: Per kWh i kronor eller euro med moms, så 8 öre är 0,08. Ett negativt belopp dras av. Från -100 till 100.
      from:
        name: Från
        description: På en hel kvart, till exempel 06:00. Tomt betyder midnatt.
      to:
        name: Till
        description: Slutet, som självt inte ingår, till exempel 22:00. Tomt betyder midnatt.
      days:
        name: Dagar
        description: På engelska, till exempel mon-fri, workdays eller sat,sun,holidays. Tomt betyder varje dag.
      months:
        name: Månader
        description: På engelska, till exempel oct-mar eller jan,feb. Tomt betyder hela året.
      valid_from:
        name: Första dag
        description: Ett datum som 2027-01-01.
      valid_to:
        name: Sista dag
        description: Ett datum som 2027-12-31.
      home:
        name: Hem
        description: Ett hems kortnamn, som i dess entitets-id:n, eller hemmets id. Tomt betyder alla hem.
  tariff_changes:
    name: Tariffändringar
    description: Villkor som gäller från ett datum. På sina dagar ersätter det en rad anger din egen tariff; den senare raden vinner.
    fields:
      valid_from:
        name: Första dag
        description: Ett datum som 2027-01-01.
      valid_to:
        name: Sista dag
        description: Ett datum som 2027-12-31.
      fixed_price:
        name: Fast pris
        description: Per kWh i kronor eller euro utan moms, till exempel 0,40 för Norgespris. Det ersätter spotpriset och elstödet, och kräver momsen. Ordet none avslutar det.
      vat_percent:
        name: Moms
        description: Den procent som dina priser redan innehåller, för fast pris och elstöd. Tomt räknas som 0. Från 0 till 100.
      hourly_prices:
        name: Timpriser
        description: Ger varje kvart timmens snittpris, för avtal som debiteras per timme.
      holidays:
        name: Helgdagar
        description: För workdays och holidays i avgifter och scheman. Länder, månad-dag, datum eller dagar från påskdagen, till exempel SE, 12-24, easter-3. Tomt betyder helgdagarna i hemmets land.
      subsidy_threshold:
        name: Tröskel för elstöd
        description: Det spotpris per kWh, i kronor eller euro utan moms, över vilket ett stöd som det norska betalas ut. Kräver också en andel. Från 0 till 100.
      subsidy_share:
        name: Andel elstöd
        description: Den del av priset över tröskeln som ersätts, till exempel 0,9. Från 0 till 1.
      subsidy_vat:
        name: Moms på elstödet
        description: I procent, ersätts därutöver. Tomt betyder momsen ovan. Från 0 till 100.
      feed_in_factor:
        name: Faktor för såld el
        description: Skapar en sensor för priset på såld el, som är spotpris × faktor + påslag. Tomt räknas som 1. Från -10 till 10.
      feed_in_offset:
        name: Påslag för såld el
        description: Per kWh i kronor eller euro. Skapar också sensorn. Sätt faktorn till 0 för en fast ersättning. Från -100 till 100.
      home:
        name: Hem
        description: Ett hems kortnamn, som i dess entitets-id:n, eller hemmets id. Tomt betyder alla hem.
  homes:
    name: Hem
    description: Lämna listan tom för att få alla hem på ditt konto. Med rader används bara de hem som anges.
    fields:
      id:
        name: Hemmets id
        description: Tibbers id för hemmet, som loggen visar vid start. Tomt betyder alla hem som din nyckel når. Så snart det finns en rad tas hem som ingen rad omfattar bort.
      name:
        name: Namn
        description: Ersätter namnet från Tibber-appen. Entitets-id som redan finns ändras inte.
      access_token:
        name: Åtkomstnyckel
        description: Bara för ett hem på ett annat Tibber-konto.
      overrides:
        name: Egna inställningar
        description: "Inställningar bara för den här raden, som YAML-text, till exempel {best_price: {flex: 20}}."
  home_assistant:
    name: Anslutning till Home Assistant
    description: "För drift utanför Home Assistant: ange båda eller ingen. I tillägget behöver du inte ställa in något här."
    fields:
      url:
        name: Adress
        description: Där Home Assistant svarar, till exempel http://192.168.1.10:8123.
      token:
        name: Långlivad åtkomstnyckel
        description: Skapa den i din profil i Home Assistant, under Säkerhet. För att installera skript och blueprints måste den tillhöra en administratör.
  batteries:
    name: Hembatteri
    description: Planerar när ett batteri laddar, sparar och laddar ur. De tre första fälten räcker.
    fields:
      level_sensor:
        name: Nivåsensor
        description: Entiteten med batteriets nivå i procent, till exempel sensor.batteriniva.
      capacity_kwh:
        name: Kapacitet (kWh)
        description: Batteriets storlek, från 0 till 100 %. Från 0,1 till 500.
      charge_kw:
        name: Laddeffekt (kW)
        description: Det mesta som det tar från nätet. Från 0,05 till 100.
      discharge_kw:
        name: Urladdningseffekt (kW)
        description: Det mesta som det lämnar. Tomt betyder samma som laddeffekten. Från 0,05 till 100.
      min_level:
        name: Lägsta nivå (%)
        description: Där växelriktaren slutar ladda ur. Tomt betyder 10. Från 0 till 100.
      max_level:
        name: Högsta nivå (%)
        description: Där växelriktaren slutar ladda. Tomt betyder 100. Från 5 till 100.
      efficiency:
        name: Verkningsgrad (%)
        description: Hur mycket av energin som kommer ut igen. Tomt betyder 90. Från 30 till 100.
      wear_cost:
        name: Slitagekostnad
        description: Per urladdad kWh, i kronor eller euro, inte öre. Tomt betyder 0,20 kronor eller 0,02 euro. Från 0 till 100.
      load_kw:
        name: Medelförbrukning (kW)
        description: Husets kWh per år, delat med 8760. Tomt betyder Tibbers uppskattning, annars 0,45. Från 0 till 100.
      allow_export:
        name: Tillåt försäljning
        description: Låter planen tömma batteriet ut på nätet. Kräver ett säljpris i tariffen.
      modes:
        name: Lägen
        description: De som växelriktaren har, av hold, charge, delay_charge och export. Tomt betyder alla.
      solar_panels:
        name: Solceller
        description: Med auto har hemmet det om energipanelen visar några eller Tibber känner till produktion.
      home:
        name: Hem
        description: Ett hems kortnamn, som i dess entitets-id:n, eller hemmets id. Tomt betyder alla hem.
  spot_homes:
    name: Hem utan Tibber
    description: Hem med börspriser från Energy-Charts. De behöver ingen nyckel.
    fields:
      name:
        name: Namn
        description: Ger enheten och dess entiteter deras namn. Deras id:n behålls när du byter namn.
      bidding_zone:
        name: Elområde
        description: Prisområdet, till exempel SE3, SE4 eller FI.
      time_zone:
        name: Tidszon
        description: Till exempel Europe/Stockholm. Tomt betyder elområdets tidszon.
      currency:
        name: Valuta
        description: Tomt betyder euro. Alla andra kräver en växelkurs.
      exchange_rate:
        name: Växelkurs
        description: Hur mycket av valutan en euro är, till exempel 7,46 för DKK. Från 0,01 till 1000.
      spot_factor:
        name: Spotfaktor
        description: Multiplicerar spotpriset, även ett negativt. Tomt räknas som 1. Från 0 till 10.
      fee_percent:
        name: Påslag
        description: Det din elhandlare lägger på spotpriset, i procent. Från 0 till 100.
      vat_percent:
        name: Moms
        description: I procent, på spotpriset och påslaget. Från 0 till 100.
  mqtt:
    name: MQTT-broker
    description: Med tillägget Mosquitto broker behöver du inte ställa in något här.
    fields:
      url:
        name: Adress
        description: En annan broker, till exempel mqtt://192.168.1.10:1883, eller mqtts://host:8883 för TLS. Det måste vara den som Home Assistant använder.
      username:
        name: Användarnamn
        description: För den brokern.
      password:
        name: Lösenord
        description: För den brokern.
      ca_file:
        name: CA-certifikat
        description: Sökvägen till en PEM-fil, för en broker utan allmänt betrott certifikat. Tillägget kan läsa mappen ssl, till exempel /ssl/ca.pem.
      base_topic:
        name: Basämne
        description: Början på alla tilläggets MQTT-ämnen; inte prefixet för upptäckt. Skripten i Home Assistant måste använda samma.
      discovery_prefix:
        name: Prefix för upptäckt
        description: Ändra det bara om du har ändrat det i Home Assistants MQTT-integration.
  web:
    name: Webbsida
    description: För drift utanför Home Assistant. Lämna detta orört i tillägget, annars öppnas inte sidan.
    fields:
      port:
        name: Port
        description: 0 stänger av sidan. Från 0 till 65535, standard 8099.
      host:
        name: Lyssningsadress
        description: Utanför Home Assistant betyder tomt 127.0.0.1. Med 0.0.0.0 når andra datorer sidan, som saknar inloggning.
  log_level:
    name: Loggnivå
    description: Hur mycket loggen berättar. Välj debug innan du rapporterar ett fel.
