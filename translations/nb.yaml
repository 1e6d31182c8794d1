# The words of the add-on's options, from the *.texts.ts files in src/inputs.
# Written by `npm run generate`.
configuration:
  access_token:
    name: Tilgangsnøkkel for Tibber
    description: Alt de fleste trenger. Logg inn på developer.tibber.com med Tibber-kontoen din og kopier nøkkelen (access token). La feltet stå tomt hvis du bare bruker boliger uten Tibber.
  language:
    name: Språk
    description: For navn og beskrivelser på entiteter, og for varsler. auto følger Home Assistant. Entitets-ID-er og tilstander er like på alle språk.
  schedules:
    name: Tidsplaner
    description: Hver rad, for eksempel 180 minutter mellom 22:00 og 07:00, gir en binærsensor som er på når strømmen er billigst.
    fields:
      name:
        name: Navn
        description: Gir navn til binærsensoren som er på når strømmen er billigst, for eksempel Bereder.
      minutes:
        name: Driftstid
        description: Minutter i hvert tidsvindu, rundet opp til hele kvarter. Fra 1 til 1440.
      from:
        name: Fra
        description: Når tidsvinduet åpner, på et helt kvarter, for eksempel 22:00.
      to:
        name: Til
        description: Når tidsvinduet lukker, for eksempel 07:00. Er det ikke etter starten, gjelder neste dag.
      days:
        name: Dager
        description: Dagene tidsvinduet åpner, på engelsk, for eksempel mon-fri, workdays eller sat,sun,holidays. Tomt betyr hver dag.
      mode:
        name: Modus
        description: block går i ett strekk og er standard. split kan ta pauser.
      min_run_minutes:
        name: Korteste økt
        description: I minutter, for apparater som ikke bør slås av og på ofte. Fra 1 til 1440.
      max_gap_minutes:
        name: Lengste pause
        description: I minutter, også før første økt og etter den siste. Fra 0 til 1440.
      max_price:
        name: Høyeste pris
        description: Går aldri over denne prisen per kWh, i kroner eller euro. Driftstiden kan da bli for kort. Fra -100 til 100.
      min_price:
        name: Laveste pris
        description: Kjør aldri under denne prisen per kWh, i kroner eller euro. Fra -100 til 100.
      most_expensive:
        name: Velg de dyreste tidene
        description: For eksempel for å tømme et batteri.
      on_demand:
        name: Ved behov
        description: Går én gang hver gang du slår den på, som for en oppvaskmaskin.
      device:
        name: Apparat
        description: Entiteten som slås av og på, for eksempel switch.bereder. Bare tiden den er på, teller.
      only_while:
        name: Bare mens
        description: En entitet som binary_sensor.bil_tilkoblet. Mens den er av, kjøres ingenting.
      level_sensor:
        name: Nivåsensor
        description: Batterinivået i prosent, i stedet for driftstid. Krever mål, kapasitet og effekt.
      target_level:
        name: Målnivå
        description: I prosent. Fra 1 til 100.
      capacity_kwh:
        name: Kapasitet
        description: Batteriets størrelse i kWh. Fra 0,1 til 1000.
      efficiency:
        name: Virkningsgrad
        description: Prosenten av energien som når batteriet. Tomt betyr 90. Fra 10 til 100.
      power_kw:
        name: Effekt
        description: Det apparatet trekker i kW, for kostnaden og den felles grensen. Fra 0,001 til 100.
      energy_sensor:
        name: Energimåler
        description: Apparatets egen måler, for en mer nøyaktig kostnad.
      home:
        name: Bolig
        description: Kortnavnet til én bolig, som i entitets-ID-ene, eller boligens ID. Tomt betyr alle boliger.
  scheduling:
    name: Felles grense
    description: Hindrer at tidsplaner på samme sikring går samtidig.
    fields:
      max_power_kw:
        name: Høyeste effekt
        description: I kW, for alle tidsplaner med effekt til sammen. La det være rom for resten av huset. Fra 0,1 til 500.
  best_price:
    name: Lavprisperioder
    description: Når binærsensoren for lavprisperiode er på.
    fields:
      flex:
        name: Fleksibilitet
        description: Hvor mange prosent over dagens laveste pris som fortsatt regnes som billig. Mer gir lengre perioder. Fortegnet teller ikke. Fra -100 til 100, standard 15.
      min_distance_from_avg:
        name: Minsteavstand
        description: Hvor mange prosent under dagens snitt en pris må ligge. Mer gir færre perioder på flate dager. Fortegnet teller ikke. Fra -20 til 20, standard 5.
      min_period_length:
        name: Minste periodelengde
        description: I minutter. Kortere perioder faller bort. Fra 15 til 240, standard 60.
      max_level:
        name: Nivåfilter
        description: cheap (billig) eller very_cheap (svært billig) slipper bare gjennom kvarter opp til dette prisnivået. any filtrerer ingenting.
      max_level_gap_count:
        name: Hulltoleranse
        description: Hvor mange kvarter i en periode som kan bomme på nivåfilteret med ett trinn. Fra 0 til 10, standard 0.
      enable_min_periods:
        name: Oppnå minste antall
        description: Lemper reglene trinn for trinn på dager med for få perioder.
      min_periods:
        name: Minste antall perioder
        description: Hvor mange perioder per dag lempingen sikter mot. Fra 1 til 10, standard 2.
      relaxation_attempts:
        name: Lempingsforsøk
        description: Hvor mange ganger fleksibiliteten kan øke med 3 poeng. Fra 1 til 12, standard 11.
      relaxation_limit:
        name: Lempingsgrense
        description: Lempingen legger bare til enda en periode hvis snittet i den ligger innenfor så mange prosent av veien fra dagens laveste pris til dagens snitt. 100 godtar alle. Fra 10 til 100, standard 60.
      limit_period_share:
        name: Begrens andelen av døgnet
        description: Hindrer at perioder dekker det meste av en flat dag. En fleksibilitet på 15 gir da rundt en firedel av døgnet.
  peak_price:
    name: Høyprisperioder
    description: Når binærsensoren for høyprisperiode er på.
    fields:
      flex:
        name: Fleksibilitet
        description: Hvor mange prosent under dagens høyeste pris som fortsatt regnes som dyrt. Større tallverdi gir lengre perioder. Fortegnet teller ikke. Fra -100 til 100, standard -15.
      min_distance_from_avg:
        name: Minsteavstand
        description: Hvor mange prosent over dagens snitt en pris må ligge. Mer gir færre perioder på flate dager. Fortegnet teller ikke. Fra -20 til 20, standard 5.
      min_period_length:
        name: Minste periodelengde
        description: I minutter. Kortere perioder faller bort. Fra 15 til 240, standard 30.
      min_level:
        name: Nivåfilter
        description: expensive (dyrt) eller very_expensive (svært dyrt) slipper bare gjennom kvarter fra dette prisnivået og opp. any filtrerer ingenting.
      max_level_gap_count:
        name: Hulltoleranse
        description: Hvor mange kvarter i en periode som kan bomme på nivåfilteret med ett trinn. Fra 0 til 10, standard 0.
      enable_min_periods:
        name: Oppnå minste antall
        description: Lemper reglene trinn for trinn på dager med for få perioder.
      min_periods:
        name: Minste antall perioder
        description: Hvor mange perioder per dag lempingen sikter mot. Fra 1 til 10, standard 2.
      relaxation_attempts:
        name: Lempingsforsøk
        description: Hvor mange ganger fleksibiliteten kan øke med 3 poeng. Fra 1 til 12, standard 11.
      relaxation_limit:
        name: Lempingsgrense
        description: Lempingen legger bare til enda en periode hvis snittet i den ligger innenfor så mange prosent av veien fra dagens høyeste pris til dagens snitt. 100 godtar alle. Fra 10 til 100, standard 60.
      limit_period_share:
        name: Begrens andelen av døgnet
        description: Hindrer at perioder dekker det meste av en flat dag. En fleksibilitet på 15 gir da rundt en firedel av døgnet.
  display:
    name: Visning
    description: Enheter, og hva entitetene viser.
    fields:
      currency_display_mode:
        name: Prisenhet
        description: subunit viser øre eller cent, base viser kroner eller euro. auto betyr subunit for EUR, NOK og SEK. Juster prisgrensene i automasjonene dine etter en endring.
      average_sensor_display:
        name: Gjennomsnitt
        description: Om snittsensorene viser medianen (median), som ser bort fra topper, eller middelverdien (mean). Begge står i attributtene.
      attributes:
        name: Attributter
        description: "lean holder databasen i Home Assistant liten: attributter som endres hvert kvarter utelates, ikonene er faste, og lange nedtellinger går i kvarter. full har alt."
      extended_descriptions:
        name: Utvidede beskrivelser
        description: Legger en lengre forklaring og tips i attributtene til hver entitet.
      expose_home_details:
        name: Publiser opplysninger om boligen
        description: Legger til entiteter for målepunkt-ID, nettselskap, boligstørrelse og mer. Alle som kan lese megleren din, kan lese dem.
      chart_data_config:
        name: Eksport av diagramdata
        description: "Parametere til get_chartdata for eksportsensoren, som YAML-tekst, for eksempel {day: today, resolution: hourly}."
  rating:
    name: Prisvurdering
    description: Vurderingen sammenligner en pris med snittet for de 24 timene før.
    fields:
      threshold_low:
        name: Terskel for lav
        description: Ved dette avviket i prosent eller lavere er vurderingen lav. Fra -50 til -5, standard -10.
      threshold_high:
        name: Terskel for høy
        description: Ved dette avviket i prosent eller høyere er vurderingen høy. Fra 5 til 50, standard 10.
      hysteresis:
        name: Hysterese
        description: Hvor mange poeng avviket må gå tilbake før en lav eller høy vurdering slutter. Fra 0 til 5, standard 2.
      gap_tolerance:
        name: Utjevning av vurderinger
        description: En vurdering som varer høyst så mange kvarter, viker for den rundt. 0 slår dette av. Fra 0 til 4, standard 1.
      level_gap_tolerance:
        name: Utjevning av nivåer
        description: Et prisnivå som varer høyst så mange kvarter, viker for det rundt. 0 slår dette av. Fra 0 til 4, standard 1.
  volatility:
    name: Volatilitet
    description: Hvor mye prisene svinger, som standardavvik i prosent av snittet. Hver terskel må være høyere enn den forrige.
    fields:
      threshold_moderate:
        name: Moderat
        description: Fra denne prosenten er volatiliteten moderat. Fra 5 til 25, standard 15.
      threshold_high:
        name: Høy
        description: Fra denne prosenten er volatiliteten høy. Fra 20 til 40, standard 30.
      threshold_very_high:
        name: Svært høy
        description: Fra denne prosenten er volatiliteten svært høy. Fra 35 til 80, standard 50.
  trend:
    name: Trender
    description: En trend sammenligner de neste timene med prisen nå. Den krever både prosenten og den minste endringen. Prosentene senkes i rolige timer og heves i urolige.
    fields:
      threshold_rising:
        name: Stigende
        description: Endringen i prosent som regnes som stigende. Fra 1 til 50, standard 3.
      threshold_strongly_rising:
        name: Sterkt stigende
        description: Endringen i prosent som regnes som sterkt stigende. Den må være over «Stigende». Fra 2 til 100, standard 9.
      threshold_falling:
        name: Fallende
        description: Endringen i prosent som regnes som fallende. Fra -50 til -1, standard -3.
      threshold_strongly_falling:
        name: Sterkt fallende
        description: Endringen i prosent som regnes som sterkt fallende. Den må være under «Fallende». Fra -100 til -2, standard -9.
      min_price_change:
        name: Minste endring
        description: Per kWh i kroner eller euro. Mindre regnes som stabilt. Fra 0 til 0,05, standard 0,005.
      min_price_change_strongly:
        name: Minste sterke endring
        description: Per kWh i kroner eller euro. Mindre er ingen sterk trend. Fra 0 til 0,1, standard 0,015.
      change_confirmation:
        name: Bekreftelse
        description: Hvor mange kvarter en ny retning må vare før den gjeldende trenden følger etter. Fra 2 til 6, standard 3.
  ticker:
    name: Ticker
    description: Prissignalet, som farger tickeren og styrer lampen på en skjerm.
    fields:
      bands:
        name: Trinn
        description: "fixed går etter faste beløp per kWh. levels følger prisnivået, som sammenligner med de siste dagene: velg det hvis hele dager er oransje og røde."
  tariff:
    name: Egen tariff
    description: Fastpris, timeavregning, strømstøtte og pris for innmating.
    fields:
      fixed_price:
        name: Fastpris
        description: Per kWh i kroner eller euro uten mva., for eksempel 0,40 for Norgespris. Den erstatter spotprisen og strømstøtten, og trenger mva.-satsen. Ordet none avslutter den.
      vat_percent:
        name: Mva.
        description: Prosenten som prisene dine allerede inneholder, for fastpris og strømstøtte. Tomt teller som 0. Fra 0 til 100.
      hourly_prices:
        name: Timepriser
        description: Gir hvert kvarter snittprisen for timen, for avtaler som avregnes per time.
      holidays:
        name: Helligdager
        description: For workdays og holidays i avgifter og tidsplaner. Land, måned-dag, datoer eller dager fra påskedag, for eksempel NO, 12-24, easter-4. Tomt betyr helligdagene i landet der hjemmet ligger.
      subsidy_threshold:
        name: Terskel for strømstøtte
        description: Spotprisen per kWh, i kroner eller euro uten mva., der strømstøtten slår inn. Krever også en andel. Fra 0 til 100.
      subsidy_share:
        name: Andel strømstøtte
        description: Den delen av prisen over terskelen som dekkes, for eksempel 0,9. Fra 0 til 1.
      subsidy_vat:
        name: Mva. på strømstøtten
        description: I prosent, dekkes i tillegg. Tomt betyr mva.-satsen over. Fra 0 til 100.
      feed_in_factor:
        name: Faktor for innmating
        description: Lager en sensor for innmatingsprisen, som er spotpris × faktor + påslag. Tomt teller som 1. Fra -10 til 10.
      feed_in_offset:
        name: Påslag for innmating
        description: Per kWh i kroner eller euro. Lager også sensoren. Sett faktoren til 0 for fast pris. Fra -100 til 100.
  fees:
    name: Nettleie og avgifter
    description: Det du betaler per kWh utover Tibbers pris, for eksempel nettleie. Hver rad som gjelder, legges til prisen.
    fields:
      name:
        name: Navn
        description: For eksempel Nettleie. Hver rad som gjelder, legges til Tibbers pris.
      amount:
        name: Beløp
        description: Per kWh i kroner eller euro med mva., så 8 øre er 0,08. Et negativt beløp trekkes fra. Fra -100 til 100.
      from:
        name: Fra
        description: På et helt kvarter, for eksempel 06:00. Tomt betyr midnatt.
      to:
        name: Til
        description: Slutten, som selv ikke er med, for eksempel 22:00. Tomt betyr midnatt.
      days:
        name: Dager
        description: På engelsk, for eksempel mon-fri, workdays eller sat,sun,holidays. Tomt betyr hver dag.
      months:
        name: Måneder
        description: På engelsk, for eksempel oct-mar eller jan,feb. Tomt betyr hele året.
      valid_from:
        name: Første dag
        description: En dato som 2027-01-01.
      valid_to:
        name: Siste dag
        description: En dato som 2027-12-31.
      home:
        name: Bolig
        description: Kortnavnet til én bolig, som i entitets-ID-ene, eller boligens ID. Tomt betyr alle boliger.
  tariff_changes:
    name: Tariffendringer
    description: Vilkår som gjelder fra en dato. På sine dager erstatter det en rad angir, din egen tariff; den siste raden vinner.
    fields:
      valid_from:
        name: Første dag
        description: En dato som 2027-01-01.
      valid_to:
        name: Siste dag
        description: En dato som 2027-12-31.
      fixed_price:
        name: Fastpris
        description: Per kWh i kroner eller euro uten mva., for eksempel 0,40 for Norgespris. Den erstatter spotprisen og strømstøtten, og trenger mva.-satsen. Ordet none avslutter den.
      vat_percent:
        name: Mva.
        description: Prosenten som prisene dine allerede inneholder, for fastpris og strømstøtte. Tomt teller som 0. Fra 0 til 100.
      hourly_prices:
        name: Timepriser
        description: Gir hvert kvarter snittprisen for timen, for avtaler som avregnes per time.
      holidays:
        name: Helligdager
        description: For workdays og holidays i avgifter og tidsplaner. Land, måned-dag, datoer eller dager fra påskedag, for eksempel NO, 12-24, easter-4. Tomt betyr helligdagene i landet der hjemmet ligger.
      subsidy_threshold:
        name: Terskel for strømstøtte
        description: Spotprisen per kWh, i kroner eller euro uten mva., der strømstøtten slår inn. Krever også en andel. Fra 0 til 100.
      subsidy_share:
        name: Andel strømstøtte
        description: Den delen av prisen over terskelen som dekkes, for eksempel 0,9. Fra 0 til 1.
      subsidy_vat:
        name: Mva. på strømstøtten
        description: I prosent, dekkes i tillegg. Tomt betyr mva.-satsen over. Fra 0 til 100.
      feed_in_factor:
        name: Faktor for innmating
        description: Lager en sensor for innmatingsprisen, som er spotpris × faktor + påslag. Tomt teller som 1. Fra -10 til 10.
      feed_in_offset:
        name: Påslag for innmating
        description: Per kWh i kroner eller euro. Lager også sensoren. Sett faktoren til 0 for fast pris. Fra -100 til 100.
      home:
        name: Bolig
        description: Kortnavnet til én bolig, som i entitets-ID-ene, eller boligens ID. Tomt betyr alle boliger.
  homes:
    name: Boliger
    description: La listen stå tom for å få alle boliger på kontoen din. Med rader brukes bare boligene de nevner.
    fields:
      id:
        name: Boligens ID
        description: Tibbers ID for boligen, som loggen viser ved oppstart. Tomt betyr alle boliger nøkkelen gir tilgang til. Så snart det finnes en rad, fjernes boliger som ingen rad dekker.
      name:
        name: Navn
        description: Erstatter navnet fra Tibber-appen. Entitets-ID-er som allerede finnes, endres ikke.
      access_token:
        name: Tilgangsnøkkel
        description: Bare for en bolig på en annen Tibber-konto.
      overrides:
        name: Egne innstillinger
        description: "Innstillinger bare for denne raden, som YAML-tekst, for eksempel {best_price: {flex: 20}}."
  home_assistant:
    name: Tilkobling til Home Assistant
    description: "For bruk utenfor Home Assistant: fyll ut begge eller ingen. I tillegget trenger du ikke stille inn noe her."
    fields:
      url:
        name: Adresse
        description: Der Home Assistant svarer, for eksempel http://192.168.1.10:8123.
      token:
        name: Langvarig tilgangsnøkkel
        description: Opprett den i profilen din i Home Assistant, under Sikkerhet. For å installere skript og blueprints må den tilhøre en administrator.
  batteries:
    name: Hjemmebatteri
    description: Planlegger når et batteri lader, sparer og lader ut. De tre første feltene er nok.
    fields:
      level_sensor:
        name: Nivåsensor
        description: Entiteten med batterinivået i prosent, for eksempel sensor.batteriniva.
      capacity_kwh:
        name: Kapasitet (kWh)
        description: Batteriets størrelse, fra 0 til 100 %. Fra 0,1 til 500.
      charge_kw:
        name: Ladeeffekt (kW)
        description: Det meste det tar fra nettet. Fra 0,05 til 100.
      discharge_kw:
        name: Utladingseffekt (kW)
        description: Det meste det gir fra seg. Tomt betyr det samme som ladeeffekten. Fra 0,05 til 100.
      min_level:
        name: Laveste nivå (%)
        description: Der vekselretteren slutter å lade ut. Tomt betyr 10. Fra 0 til 100.
      max_level:
        name: Høyeste nivå (%)
        description: Der vekselretteren slutter å lade. Tomt betyr 100. Fra 5 til 100.
      efficiency:
        name: Virkningsgrad (%)
        description: Hvor mye av energien som kommer ut igjen. Tomt betyr 90. Fra 30 til 100.
      wear_cost:
        name: Slitasjekostnad
        description: Per utladet kWh, i kroner eller euro, ikke øre. Tomt betyr 0,20 kroner eller 0,02 euro. Fra 0 til 100.
      load_kw:
        name: Snittforbruk (kW)
        description: Husets kWh i året, delt på 8760. Tomt betyr Tibbers anslag, ellers 0,45. Fra 0 til 100.
      allow_export:
        name: Tillat salg
        description: Lar planen tømme batteriet ut på nettet. Krever en salgspris i tariffen.
      modes:
        name: Moduser
        description: De som vekselretteren har, av hold, charge, delay_charge og export. Tomt betyr alle.
      solar_panels:
        name: Solceller
        description: Med auto har boligen det hvis energidashbordet viser noen eller Tibber kjenner til produksjon.
      home:
        name: Bolig
        description: Kortnavnet til én bolig, som i entitets-ID-ene, eller boligens ID. Tomt betyr alle boliger.
  spot_homes:
    name: Boliger uten Tibber
    description: Boliger med børspriser fra Energy-Charts. De trenger ingen nøkkel.
    fields:
      name:
        name: Navn
        description: Gir navn til enheten og entitetene. ID-ene beholdes når du endrer navnet.
      bidding_zone:
        name: Budområde
        description: Prisområdet, for eksempel NO1, NO2 eller SE3.
      time_zone:
        name: Tidssone
        description: For eksempel Europe/Oslo. Tomt betyr budområdets tidssone.
      currency:
        name: Valuta
        description: Tomt betyr euro. Alle andre trenger en valutakurs.
      exchange_rate:
        name: Valutakurs
        description: Hvor mye av valutaen én euro er, for eksempel 7,46 for DKK. Fra 0,01 til 1000.
      spot_factor:
        name: Spotfaktor
        description: Ganger spotprisen, også en negativ. Tomt teller som 1. Fra 0 til 10.
      fee_percent:
        name: Påslag
        description: Det leverandøren din legger på spotprisen, i prosent. Fra 0 til 100.
      vat_percent:
        name: Mva.
        description: I prosent, på spotprisen og påslaget. Fra 0 til 100.
  mqtt:
    name: MQTT-megler
    description: Med tillegget Mosquitto broker trenger du ikke stille inn noe her.
    fields:
      url:
        name: Adresse
        description: En annen megler, for eksempel mqtt://192.168.1.10:1883, eller mqtts://host:8883 for TLS. Det må være den Home Assistant bruker.
      username:
        name: Brukernavn
        description: For denne megleren.
      password:
        name: Passord
        description: For denne megleren.
      ca_file:
        name: CA-sertifikat
        description: Stien til en PEM-fil, for en megler uten offentlig klarert sertifikat. Tillegget kan lese mappen ssl, for eksempel /ssl/ca.pem.
      base_topic:
        name: Basisemne
        description: Starten på alle MQTT-emnene til tillegget; ikke prefikset for oppdagelse. Skriptene i Home Assistant må bruke det samme.
      discovery_prefix:
        name: Prefiks for oppdagelse
        description: Endre det bare hvis du har endret det i MQTT-integrasjonen i Home Assistant.
  web:
    name: Nettside
    description: For bruk utenfor Home Assistant. La dette stå urørt i tillegget, ellers åpnes ikke siden.
    fields:
      port:
        name: Port
        description: 0 slår av siden. Fra 0 til 65535, standard 8099.
      host:
        name: Lytteadresse
        description: Utenfor Home Assistant betyr tomt 127.0.0.1. Med 0.0.0.0 når andre maskiner siden, som ikke har innlogging.
  log_level:
    name: Loggnivå
    description: Hvor mye loggen forteller. Velg debug før du melder en feil.
