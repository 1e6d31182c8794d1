name: Tibber Prices
version: "1.1.0"
slug: tibber_prices
description: Quarter-hourly electricity prices, cheap periods, schedules and charts. Not a product of Tibber.
arch: [aarch64, amd64]
# The first version that takes entity ids from MQTT discovery's default_entity_id.
homeassistant: "2025.10.0"
# Before Home Assistant, so that its automations find current states when it starts.
startup: services
# "want", since mqtt.url may name a broker elsewhere.
services: ["mqtt:want"]
# For the language, notifications, and installing scripts and blueprints from the web page.
homeassistant_api: true
ingress: true
panel_icon: mdi:chart-bar
panel_title: Tibber Prices
# For mqtt.ca_file.
map: [ssl]

# `npm run generate` writes the rest of this file from the options' schema in src/inputs.

# The form hides an optional key that has no value here, and null would block the start. Empty counts as not set.
options:
  access_token: ""
  language: auto
  schedules: []
  scheduling: {}
  best_price:
    flex: 15
    min_distance_from_avg: 5
    min_period_length: 60
    max_level: any
    max_level_gap_count: 0
    enable_min_periods: true
    min_periods: 2
    relaxation_attempts: 11
    relaxation_limit: 60
    limit_period_share: true
  peak_price:
    flex: -15
    min_distance_from_avg: 5
    min_period_length: 30
    min_level: any
    max_level_gap_count: 0
    enable_min_periods: true
    min_periods: 2
    relaxation_attempts: 11
    relaxation_limit: 60
    limit_period_share: true
  display:
    currency_display_mode: auto
    average_sensor_display: median
    attributes: full
    extended_descriptions: false
    expose_home_details: false
  rating:
    threshold_low: -10
    threshold_high: 10
    hysteresis: 2
    gap_tolerance: 1
    level_gap_tolerance: 1
  volatility:
    threshold_moderate: 15
    threshold_high: 30
    threshold_very_high: 50
  trend:
    threshold_rising: 3
    threshold_strongly_rising: 9
    threshold_falling: -3
    threshold_strongly_falling: -9
    min_price_change: 0.005
    min_price_change_strongly: 0.015
    change_confirmation: 3
  ticker:
    bands: fixed
  tariff:
    hourly_prices: false
  fees: []
  tariff_changes: []
  homes: []
  home_assistant: {}
  batteries: []
  spot_homes: []
  mqtt:
    base_topic: tibber_prices
    discovery_prefix: homeassistant
  web:
    port: 8099
  log_level: info

# A key with a default is optional too, so that emptying its field brings the default back.
schema:
  access_token: password?
  language: list(auto|en|de|nb|nl|sv)?
  schedules:
    - name: str
      minutes: int(1,1440)?
      from: str?
      to: str
      days: str?
      mode: list(block|split)?
      min_run_minutes: int(1,1440)?
      max_gap_minutes: int(0,1440)?
      max_price: float(-100,100)?
      min_price: float(-100,100)?
      most_expensive: bool?
      on_demand: bool?
      device: str?
      only_while: str?
      level_sensor: str?
      target_level: float(1,100)?
      capacity_kwh: float(0.1,1000)?
      efficiency: float(10,100)?
      power_kw: float(0.001,100)?
      energy_sensor: str?
      home: str?
  scheduling:
    max_power_kw: float(0.1,500)?
  best_price:
    flex: float(-100,100)?
    min_distance_from_avg: float(-20,20)?
    min_period_length: int(15,240)?
    max_level: list(any|cheap|very_cheap)?
    max_level_gap_count: int(0,10)?
    enable_min_periods: bool?
    min_periods: int(1,10)?
    relaxation_attempts: int(1,12)?
    relaxation_limit: int(10,100)?
    limit_period_share: bool?
  peak_price:
    flex: float(-100,100)?
    min_distance_from_avg: float(-20,20)?
    min_period_length: int(15,240)?
    min_level: list(any|expensive|very_expensive)?
    max_level_gap_count: int(0,10)?
    enable_min_periods: bool?
    min_periods: int(1,10)?
    relaxation_attempts: int(1,12)?
    relaxation_limit: int(10,100)?
    limit_period_share: bool?
  display:
    currency_display_mode: list(auto|base|subunit)?
    average_sensor_display: list(median|mean)?
    attributes: list(full|lean)?
    extended_descriptions: bool?
    expose_home_details: bool?
    chart_data_config: str?
  rating:
    threshold_low: float(-50,-5)?
    threshold_high: float(5,50)?
    hysteresis: float(0,5)?
    gap_tolerance: int(0,4)?
    level_gap_tolerance: int(0,4)?
  volatility:
    threshold_moderate: float(5,25)?
    threshold_high: float(20,40)?
    threshold_very_high: float(35,80)?
  trend:
    threshold_rising: float(1,50)?
    threshold_strongly_rising: float(2,100)?
    threshold_falling: float(-50,-1)?
    threshold_strongly_falling: float(-100,-2)?
    min_price_change: float(0,0.05)?
    min_price_change_strongly: float(0,0.1)?
    change_confirmation: int(2,6)?
  ticker:
    bands: list(fixed|levels)?
  tariff:
    fixed_price: match(.*)?
    vat_percent: float(0,100)?
    hourly_prices: bool?
    holidays: str?
    subsidy_threshold: float(0,100)?
    subsidy_share: float(0,1)?
    subsidy_vat: float(0,100)?
    feed_in_factor: float(-10,10)?
    feed_in_offset: float(-100,100)?
  fees:
    - name: str
      amount: float(-100,100)
      from: str?
      to: str?
      days: str?
      months: str?
      valid_from: str?
      valid_to: str?
      home: str?
  tariff_changes:
    - valid_from: str
      valid_to: str?
      fixed_price: match(.*)?
      vat_percent: float(0,100)?
      hourly_prices: bool?
      holidays: str?
      subsidy_threshold: float(0,100)?
      subsidy_share: float(0,1)?
      subsidy_vat: float(0,100)?
      feed_in_factor: float(-10,10)?
      feed_in_offset: float(-100,100)?
      home: str?
  homes:
    - id: str?
      name: str?
      access_token: password?
      overrides: str?
  home_assistant:
    url: str?
    token: password?
  batteries:
    - level_sensor: str
      capacity_kwh: float(0.1,500)
      charge_kw: float(0.05,100)
      discharge_kw: float(0.05,100)?
      min_level: float(0,100)?
      max_level: float(5,100)?
      efficiency: float(30,100)?
      wear_cost: float(0,100)?
      load_kw: float(0,100)?
      allow_export: bool?
      modes: str?
      solar_panels: list(auto|present|absent)?
      home: str?
  spot_homes:
    - name: str
      bidding_zone: list(AT|BE|BG|CH|CZ|DE-AT-LU|DE-LU|DK1|DK2|EE|ES|FI|FR|GR|HR|HU|IT-Calabria|IT-Centre-North|IT-Centre-South|IT-North|IT-SACOAC|IT-SACODC|IT-Sardinia|IT-Sicily|IT-South|LT|LV|ME|NL|NO1|NO2|NO2NSL|NO3|NO4|NO5|PL|PT|RO|RS|SE1|SE2|SE3|SE4|SI|SK)
      time_zone: str?
      currency: list(CHF|CZK|DKK|EUR|GBP|HUF|NOK|PLN|RON|RSD|SEK|USD)?
      exchange_rate: float(0.01,1000)?
      spot_factor: float(0,10)?
      fee_percent: float(0,100)?
      vat_percent: float(0,100)?
  mqtt:
    url: str?
    username: str?
    password: password?
    ca_file: str?
    base_topic: str?
    discovery_prefix: str?
  web:
    port: int(0,65535)?
    host: str?
  log_level: list(trace|debug|info|warn|warning|error|fatal|silent)?
