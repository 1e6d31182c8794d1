# The words of the add-on's options, from the *.texts.ts files in src/inputs.
# Written by `npm run generate`.
configuration:
  access_token:
    name: Tibber access token
    description: All that most people need. Sign in at developer.tibber.com with your Tibber account and copy the access token. Leave it empty if you use only homes without Tibber.
  language:
    name: Language
    description: For entity names, descriptions and notifications. auto follows Home Assistant. Entity ids and states are the same in every language.
  schedules:
    name: Schedules
    description: Each row, such as 180 minutes between 22:00 and 07:00, gives a binary sensor that is on at the cheapest times.
    fields:
      name:
        name: Name
        description: Names the binary sensor that is on at the cheapest times, such as Boiler.
      minutes:
        name: Running time
        description: Minutes in each window, rounded up to quarter-hours. From 1 to 1440.
      from:
        name: From
        description: When the window opens, on a quarter-hour, such as 22:00.
      to:
        name: To
        description: When the window closes, such as 07:00. A time at or before the start is on the next day.
      days:
        name: Days
        description: The days on which the window opens, in English, such as mon-fri, workdays or sat,sun,holidays. Empty means every day.
      mode:
        name: Mode
        description: block runs in one piece and is the default. split may pause.
      min_run_minutes:
        name: Shortest run
        description: In minutes, for devices that should not be switched often. From 1 to 1440.
      max_gap_minutes:
        name: Longest pause
        description: In minutes, also before the first run and after the last. From 0 to 1440.
      max_price:
        name: Highest price
        description: Never run above this price per kWh, in euros or kronor. The run may then fall short. From -100 to 100.
      min_price:
        name: Lowest price
        description: Never run below this price per kWh, in euros or kronor. From -100 to 100.
      most_expensive:
        name: Choose the dearest times
        description: For emptying a battery, for example.
      on_demand:
        name: On demand
        description: Runs once each time you enable it, as for a dishwasher.
      device:
        name: Device
        description: The entity that is switched, such as switch.boiler. Only the time in which it is on counts.
      only_while:
        name: Only while
        description: An entity such as binary_sensor.car_plugged_in. While it is off there are no runs.
      level_sensor:
        name: Level sensor
        description: A battery's level in percent, instead of a running time. It needs a target, a capacity and a power.
      target_level:
        name: Target level
        description: In percent. From 1 to 100.
      capacity_kwh:
        name: Capacity
        description: The battery's size in kWh. From 0.1 to 1000.
      efficiency:
        name: Efficiency
        description: The percent of the energy that reaches the battery. Empty means 90. From 10 to 100.
      power_kw:
        name: Power
        description: What the device draws in kW, for its cost and the shared limit. From 0.001 to 100.
      energy_sensor:
        name: Energy meter
        description: The device's own meter, for a more exact cost.
      home:
        name: Home
        description: One home's short name, as in its entity ids, or its id. Empty means every home.
  scheduling:
    name: Shared limit
    description: Keeps schedules that share a fuse from all running at once.
    fields:
      max_power_kw:
        name: Highest power
        description: In kW, for all schedules that have a power together. Leave room for the rest of the house. From 0.1 to 500.
  best_price:
    name: Best price periods
    description: When the binary sensor Best Price Period is on.
    fields:
      flex:
        name: Flexibility
        description: How many percent above the day's lowest price still count as cheap. More gives longer periods. The sign is ignored. From -100 to 100, default 15.
      min_distance_from_avg:
        name: Minimum distance
        description: How many percent below the day's average a price must be. More gives fewer periods on flat days. The sign is ignored. From -20 to 20, default 5.
      min_period_length:
        name: Minimum period length
        description: In minutes. Shorter periods are dropped. From 15 to 240, default 60.
      max_level:
        name: Level filter
        description: cheap or very_cheap admits only quarter-hours of at most that price level. any filters nothing.
      max_level_gap_count:
        name: Gap tolerance
        description: How many quarter-hours of a period may miss the level filter by one level. From 0 to 10, default 0.
      enable_min_periods:
        name: Achieve minimum count
        description: Relax the rules step by step on days with too few periods.
      min_periods:
        name: Minimum periods
        description: How many periods a day relaxation aims for. From 1 to 10, default 2.
      relaxation_attempts:
        name: Relaxation attempts
        description: How many times flexibility may grow by 3 points. From 1 to 12, default 11.
      relaxation_limit:
        name: Relaxation limit
        description: Relaxation adds a further period only if its mean lies within this percentage of the way from the day's lowest price to its average. 100 accepts all. From 10 to 100, default 60.
      limit_period_share:
        name: Limit the share of the day
        description: Keeps periods from covering most of a flat day. A flexibility of 15 then admits about a quarter of it.
  peak_price:
    name: Peak price periods
    description: When the binary sensor Peak Price Period is on.
    fields:
      flex:
        name: Flexibility
        description: How many percent below the day's highest price still count as dear. A larger amount gives longer periods. The sign is ignored. From -100 to 100, default -15.
      min_distance_from_avg:
        name: Minimum distance
        description: How many percent above the day's average a price must be. More gives fewer periods on flat days. The sign is ignored. From -20 to 20, default 5.
      min_period_length:
        name: Minimum period length
        description: In minutes. Shorter periods are dropped. From 15 to 240, default 30.
      min_level:
        name: Level filter
        description: expensive or very_expensive admits only quarter-hours of at least that price level. any filters nothing.
      max_level_gap_count:
        name: Gap tolerance
        description: How many quarter-hours of a period may miss the level filter by one level. From 0 to 10, default 0.
      enable_min_periods:
        name: Achieve minimum count
        description: Relax the rules step by step on days with too few periods.
      min_periods:
        name: Minimum periods
        description: How many periods a day relaxation aims for. From 1 to 10, default 2.
      relaxation_attempts:
        name: Relaxation attempts
        description: How many times flexibility may grow by 3 points. From 1 to 12, default 11.
      relaxation_limit:
        name: Relaxation limit
        description: Relaxation adds a further period only if its mean lies within this percentage of the way from the day's highest price to its average. 100 accepts all. From 10 to 100, default 60.
      limit_period_share:
        name: Limit the share of the day
        description: Keeps periods from covering most of a flat day. A flexibility of 15 then admits about a quarter of it.
  display:
    name: Display
    description: Units, and what the entities show.
    fields:
      currency_display_mode:
        name: Price unit
        description: subunit shows cents or øre, base shows euros or kronor. auto is subunit for EUR, NOK and SEK. After a change, adjust the price limits in your automations.
      average_sensor_display:
        name: Average
        description: Whether average sensors show the median, which ignores spikes, or the mean. Both are among their attributes.
      attributes:
        name: Attributes
        description: "lean keeps Home Assistant's database small: it drops attributes that change every quarter-hour, fixes the icons, and steps long countdowns by the quarter-hour. full has everything."
      extended_descriptions:
        name: Extended descriptions
        description: Adds a longer explanation and tips to the attributes of each entity.
      expose_home_details:
        name: Publish home details
        description: Adds entities for the meter's number, the grid company, the size of the home and more. Whoever can read your broker can read them.
      chart_data_config:
        name: Chart data export
        description: "Parameters of get_chartdata for the sensor Chart Data Export, as YAML text such as {day: today, resolution: hourly}."
  rating:
    name: Price rating
    description: The rating compares a price with the mean of the 24 hours before it.
    fields:
      threshold_low:
        name: Low threshold
        description: At this difference in percent or below, the rating is low. From -50 to -5, default -10.
      threshold_high:
        name: High threshold
        description: At this difference in percent or above, the rating is high. From 5 to 50, default 10.
      hysteresis:
        name: Hysteresis
        description: By how many points the difference must come back before a low or high rating ends. From 0 to 5, default 2.
      gap_tolerance:
        name: Smoothing of ratings
        description: A rating that lasts this many quarter-hours or fewer gives way to the one around it. 0 turns that off. From 0 to 4, default 1.
      level_gap_tolerance:
        name: Smoothing of levels
        description: A price level that lasts this many quarter-hours or fewer gives way to the one around it. 0 turns that off. From 0 to 4, default 1.
  volatility:
    name: Volatility
    description: How much prices vary, as their standard deviation in percent of their mean. Each threshold must be above the one before.
    fields:
      threshold_moderate:
        name: Moderate
        description: Volatility is moderate from this percentage on. From 5 to 25, default 15.
      threshold_high:
        name: High
        description: Volatility is high from this percentage on. From 20 to 40, default 30.
      threshold_very_high:
        name: Very high
        description: Volatility is very high from this percentage on. From 35 to 80, default 50.
  trend:
    name: Trends
    description: A trend compares the coming hours with the price now. It needs both the percentage and the smallest change. The percentages shrink in calm hours and grow in volatile ones.
    fields:
      threshold_rising:
        name: Rising
        description: The change in percent at which prices are rising. From 1 to 50, default 3.
      threshold_strongly_rising:
        name: Strongly rising
        description: The change in percent at which prices are strongly rising. It must be above Rising. From 2 to 100, default 9.
      threshold_falling:
        name: Falling
        description: The change in percent at which prices are falling. From -50 to -1, default -3.
      threshold_strongly_falling:
        name: Strongly falling
        description: The change in percent at which prices are strongly falling. It must be below Falling. From -100 to -2, default -9.
      min_price_change:
        name: Smallest change
        description: Per kWh in euros or kronor. Anything less is stable. From 0 to 0.05, default 0.005.
      min_price_change_strongly:
        name: Smallest strong change
        description: Per kWh in euros or kronor. Anything less is no strong trend. From 0 to 0.1, default 0.015.
      change_confirmation:
        name: Confirmation
        description: How many quarter-hours a new direction must last before the current trend follows it. From 2 to 6, default 3.
  ticker:
    name: Ticker
    description: The price signal, which colours the ticker and drives a display's lamp.
    fields:
      bands:
        name: Bands
        description: "fixed goes by set amounts per kWh. levels follows the price level, which compares with the last days: choose it if whole days are orange and red."
  tariff:
    name: Own tariff
    description: A fixed price, hourly billing, a subsidy and the feed-in price.
    fields:
      fixed_price:
        name: Fixed price
        description: Per kWh in euros or kronor without VAT, such as 0.40 for Norgespris. It replaces the spot price and the subsidy, and needs the VAT. The word none ends it.
      vat_percent:
        name: VAT
        description: The percent that your prices already hold, for a fixed price and a subsidy. Empty counts as 0. From 0 to 100.
      hourly_prices:
        name: Hourly prices
        description: Gives each quarter-hour the mean price of its hour, for contracts that bill by the hour.
      holidays:
        name: Holidays
        description: For workdays and holidays in fees and schedules. Countries, month-day, dates or days from Easter, such as NO, 12-24, easter-3. Empty means the public holidays of the home's country.
      subsidy_threshold:
        name: Subsidy threshold
        description: The spot price per kWh, in euros or kronor without VAT, above which a subsidy such as Norway's pays. It needs a share too. From 0 to 100.
      subsidy_share:
        name: Subsidy share
        description: The part of the price above the threshold that is paid back, such as 0.9. From 0 to 1.
      subsidy_vat:
        name: VAT on the subsidy
        description: In percent, paid back on top. Empty means the VAT above. From 0 to 100.
      feed_in_factor:
        name: Feed-in factor
        description: Creates a sensor for the feed-in price, which is spot price × factor + offset. Empty counts as 1. From -10 to 10.
      feed_in_offset:
        name: Feed-in offset
        description: Per kWh in euros or kronor. It creates the sensor too. For a fixed rate, set the factor to 0. From -100 to 100.
  fees:
    name: Fees
    description: What you pay per kWh beyond Tibber's price, such as a grid fee. Every row that applies is added to the price.
    fields:
      name:
        name: Name
        description: Such as Grid fee. Every row that applies is added to Tibber's price.
      amount:
        name: Amount
        description: Per kWh in euros or kronor with VAT, so 8 cents are 0.08. A negative amount is taken off. From -100 to 100.
      from:
        name: From
        description: On a quarter-hour, such as 06:00. Empty means midnight.
      to:
        name: To
        description: The end, itself not included, such as 22:00. Empty means midnight.
      days:
        name: Days
        description: In English, such as mon-fri, workdays or sat,sun,holidays. Empty means every day.
      months:
        name: Months
        description: In English, such as oct-mar or jan,feb. Empty means all year.
      valid_from:
        name: First day
        description: A date such as 2027-01-01.
      valid_to:
        name: Last day
        description: A date such as 2027-12-31.
      home:
        name: Home
        description: One home's short name, as in its entity ids, or its id. Empty means every home.
  tariff_changes:
    name: Tariff changes
    description: Terms that hold from a date on. On its days, what a row sets replaces your own tariff; a later row wins.
    fields:
      valid_from:
        name: First day
        description: A date such as 2027-01-01.
      valid_to:
        name: Last day
        description: A date such as 2027-12-31.
      fixed_price:
        name: Fixed price
        description: Per kWh in euros or kronor without VAT, such as 0.40 for Norgespris. It replaces the spot price and the subsidy, and needs the VAT. The word none ends it.
      vat_percent:
        name: VAT
        description: The percent that your prices already hold, for a fixed price and a subsidy. Empty counts as 0. From 0 to 100.
      hourly_prices:
        name: Hourly prices
        description: Gives each quarter-hour the mean price of its hour, for contracts that bill by the hour.
      holidays:
        name: Holidays
        description: For workdays and holidays in fees and schedules. Countries, month-day, dates or days from Easter, such as NO, 12-24, easter-3. Empty means the public holidays of the home's country.
      subsidy_threshold:
        name: Subsidy threshold
        description: The spot price per kWh, in euros or kronor without VAT, above which a subsidy such as Norway's pays. It needs a share too. From 0 to 100.
      subsidy_share:
        name: Subsidy share
        description: The part of the price above the threshold that is paid back, such as 0.9. From 0 to 1.
      subsidy_vat:
        name: VAT on the subsidy
        description: In percent, paid back on top. Empty means the VAT above. From 0 to 100.
      feed_in_factor:
        name: Feed-in factor
        description: Creates a sensor for the feed-in price, which is spot price × factor + offset. Empty counts as 1. From -10 to 10.
      feed_in_offset:
        name: Feed-in offset
        description: Per kWh in euros or kronor. It creates the sensor too. For a fixed rate, set the factor to 0. From -100 to 100.
      home:
        name: Home
        description: One home's short name, as in its entity ids, or its id. Empty means every home.
  homes:
    name: Homes
    description: Leave it empty to get every home of your account. With rows, only the homes that they name are used.
    fields:
      id:
        name: Home id
        description: Tibber's id of the home, which the log shows at the start. Empty means every home of the token. Once there is a row, homes that no row covers are removed.
      name:
        name: Name
        description: Replaces the name from the Tibber app. Entity ids that exist already stay as they are.
      access_token:
        name: Access token
        description: Only for a home in another Tibber account.
      overrides:
        name: Own settings
        description: "Settings for this row alone, as YAML text such as {best_price: {flex: 20}}."
  home_assistant:
    name: Link to Home Assistant
    description: "For running outside Home Assistant: set both or neither. As an add-on there is nothing to set here."
    fields:
      url:
        name: Address
        description: Where Home Assistant answers, such as http://192.168.1.10:8123.
      token:
        name: Long-lived access token
        description: Create it in your profile in Home Assistant, under Security. Installing scripts and blueprints takes an administrator's.
  batteries:
    name: Home battery
    description: Plans when a battery charges, holds and discharges. The first three fields are enough.
    fields:
      level_sensor:
        name: Level sensor
        description: The entity with the battery's level in percent, such as sensor.battery_level.
      capacity_kwh:
        name: Capacity (kWh)
        description: The battery's size, from 0 to 100 %. From 0.1 to 500.
      charge_kw:
        name: Charging power (kW)
        description: The most that it takes from the grid. From 0.05 to 100.
      discharge_kw:
        name: Discharging power (kW)
        description: The most that it gives out. Empty means the same as the charging power. From 0.05 to 100.
      min_level:
        name: Lowest level (%)
        description: Where the inverter stops discharging. Empty means 10. From 0 to 100.
      max_level:
        name: Highest level (%)
        description: Where the inverter stops charging. Empty means 100. From 5 to 100.
      efficiency:
        name: Efficiency (%)
        description: How much of the energy comes back out. Empty means 90. From 30 to 100.
      wear_cost:
        name: Wear cost
        description: Per kWh discharged, in euros or kronor, not cents. Empty means 0.02 euros or 0.20 kronor. From 0 to 100.
      load_kw:
        name: Mean load (kW)
        description: The house's kWh in a year, divided by 8760. Empty means Tibber's estimate, else 0.45. From 0 to 100.
      allow_export:
        name: Allow export
        description: Lets the plan empty the battery into the grid. It needs a feed-in price in your tariff.
      modes:
        name: Modes
        description: Those that your inverter has, of hold, charge, delay_charge and export. Empty means all.
      solar_panels:
        name: Solar panels
        description: With auto, the home has them if the Energy dashboard lists any or Tibber knows of production.
      home:
        name: Home
        description: One home's short name, as in its entity ids, or its id. Empty means every home.
  spot_homes:
    name: Homes without Tibber
    description: Homes with exchange prices from Energy-Charts. They need no token.
    fields:
      name:
        name: Name
        description: Names the device and its entities. Their ids stay when you rename it.
      bidding_zone:
        name: Bidding zone
        description: The price area, such as DE-LU, NL or SE3.
      time_zone:
        name: Time zone
        description: Such as Europe/Berlin. Empty means that of the bidding zone.
      currency:
        name: Currency
        description: Empty means euros. Any other needs an exchange rate.
      exchange_rate:
        name: Exchange rate
        description: How many of that currency make one euro, such as 7.46 for DKK. From 0.01 to 1000.
      spot_factor:
        name: Spot factor
        description: Multiplies the spot price, a negative one too. Empty counts as 1. From 0 to 10.
      fee_percent:
        name: Markup
        description: What your supplier adds to the spot price, in percent. From 0 to 100.
      vat_percent:
        name: VAT
        description: In percent, on the spot price and the markup. From 0 to 100.
  mqtt:
    name: MQTT broker
    description: With the Mosquitto broker add-on there is nothing to set here.
    fields:
      url:
        name: Address
        description: Another broker, such as mqtt://192.168.1.10:1883, or mqtts://host:8883 for TLS. It must be the one that Home Assistant uses.
      username:
        name: User name
        description: For that broker.
      password:
        name: Password
        description: For that broker.
      ca_file:
        name: CA certificate
        description: The path of a PEM file, for a broker whose certificate is not publicly trusted. The add-on can read the ssl folder, as in /ssl/ca.pem.
      base_topic:
        name: Base topic
        description: The start of all the add-on's topics; not the discovery prefix. The scripts in Home Assistant must use the same one.
      discovery_prefix:
        name: Discovery prefix
        description: Change it only if you changed it in Home Assistant's MQTT integration.
  web:
    name: Web page
    description: For running outside Home Assistant. As an add-on, leave these as they are, or the page will not open.
    fields:
      port:
        name: Port
        description: 0 turns the page off. From 0 to 65535, default 8099.
      host:
        name: Listening address
        description: Outside Home Assistant, empty means 127.0.0.1. With 0.0.0.0 other machines reach the page, which has no login.
  log_level:
    name: Log level
    description: How much the log says. Choose debug before you report a fault.
