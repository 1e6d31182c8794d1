blueprint:
  name: "Tibber Prices: charge a car or battery by a deadline"
  description: >-
    Switches a charger on in the cheapest quarter-hours that bring a battery to its target by the deadline, and off at
    the target. Without a plan it keeps a running charge going, and starts one when time is running out.
    Needs the script tibber_prices_set_schedule.
  domain: automation
  homeassistant:
    min_version: 2025.10.0
  input:
    home:
      name: Home
      description: 'As it stands in the entity ids: "flat" for sensor.flat_current_electricity_price.'
      selector:
        text:
    charger:
      name: Charger
      description: The switch that starts and stops charging. From now on this automation decides its state.
      selector:
        entity:
          filter:
            domain: [switch, input_boolean]
    battery:
      name: Battery level
      description: In percent.
      selector:
        entity:
          filter:
            domain: [sensor, input_number]
    plugged_in:
      name: Plugged in
      description: Leave it empty for a battery that is always connected.
      default: []
      selector:
        entity:
          multiple: true
          filter:
            domain: [binary_sensor, input_boolean]
    target:
      name: Target
      default: 80
      selector:
        number: { min: 1, max: 100, unit_of_measurement: "%" }
    finish_by:
      name: Charged by
      default: "07:00:00"
      selector:
        time:
    capacity:
      name: Capacity
      selector:
        number: { min: 0.1, max: 1000, step: 0.1, unit_of_measurement: kWh, mode: box }
    power:
      name: Charging power
      selector:
        number: { min: 0.1, max: 100, step: 0.1, unit_of_measurement: kW, mode: box }
    efficiency:
      name: Charging efficiency
      description: A lower figure plans more time.
      default: 90
      selector:
        number: { min: 50, max: 100, unit_of_measurement: "%" }
    min_run:
      name: Shortest charge
      default: 30
      selector:
        number: { min: 15, max: 240, step: 15, unit_of_measurement: min }

# Each run reads the states afresh, so one waiting run is enough.
mode: queued
max: 2
max_exceeded: silent

trigger_variables:
  home: !input home
  charger: !input charger
  schedule_name: "{{ charger.split('.')[1][:48] | replace('_', ' ') | trim | capitalize }}"
  schedule: "binary_sensor.{{ home | trim | lower }}_schedule_{{ schedule_name | lower | replace(' ', '_') }}"

triggers:
  - trigger: state
    entity_id: !input battery
    to: null
  - trigger: state
    entity_id: !input plugged_in
    to: null
  - trigger: state
    entity_id: !input charger
    from: [unavailable, unknown]
  - trigger: template
    value_template: "{{ is_state(schedule, 'on') }}"
  - trigger: template
    value_template: "{{ is_state(schedule, 'off') }}"
  - trigger: template
    value_template: "{{ not has_value(schedule) }}"
  - trigger: time_pattern
    minutes: /5
  - id: start
    trigger: homeassistant
    event: start

actions:
  - variables:
      battery: !input battery
      plugged_in: !input plugged_in
      target: !input target
      finish_by: !input finish_by
      capacity: !input capacity
      power: !input power
      efficiency: !input efficiency
      min_run: !input min_run
  - if: "{{ trigger.id | default('') == 'start' }}"
    then:
      - wait_template: "{{ has_value(schedule) or has_value(battery) }}"
        timeout: { minutes: 2 }
  - variables:
      plugs: "{{ [plugged_in] if plugged_in is string else plugged_in }}"
      # A plug or battery sensor that drops out must not stop a planned charge.
      needless: "{{ plugs | select('is_state', 'off') | list | count > 0 or states(battery) | float(0) >= target }}"
      deadline: >-
        {% set clock = today_at(finish_by) %}
        {% set first = clock.replace(minute=clock.minute // 15 * 15, second=0) %}
        {{ as_timestamp(first if first > now() else first + timedelta(days=1)) }}
      minutes_left: "{{ (deadline - as_timestamp(now())) / 60 }}"
      minutes_needed: >-
        {% set kwh = (target - states(battery) | float(target)) / efficiency * capacity %}
        {{ (kwh / power * 4) | round(3) | round(0, 'ceil') * 15 }}
      minutes: "{{ [minutes_needed, minutes_left // 15 * 15, 1440] | min | int }}"
      # Some cars report their level rarely. One from before the last charge must not have that charge made again.
      outdated: >-
        {% set ends = (state_attr(schedule, 'runs') or []) | map(attribute='end') | map('as_timestamp')
                      | select('le', as_timestamp(now())) | list %}
        {% set changes = expand(battery, plugs) | map(attribute='last_changed') | map('as_timestamp') | list %}
        {{ ends | count > 0 and changes | max | default(0) < ends | last - 900 }}
      current: "{{ as_timestamp(state_attr(schedule, 'window_end'), 0) == deadline }}"
      # When time is short, a plan may hold the quarter-hour that has just begun, which `minutes` no longer counts.
      covered: >-
        {{ current and (outdated or minutes <= state_attr(schedule, 'remaining_minutes') <= minutes_needed) }}
      reply: {}
      # A plan that is out of sight for a moment may be running, and must not be replaced.
      replaceable: >-
        {{ states[schedule] is none or is_state(schedule, 'off')
           or (not has_value(schedule) and now() - states[schedule].last_changed > timedelta(minutes=10)) }}
  - if: "{{ not needless and minutes > 0 and replaceable and not covered }}"
    then:
      - variables:
          reply: { error: { code: no_script, message: The script tibber_prices_set_schedule is not installed. } }
      - if: "{{ has_value('script.tibber_prices_set_schedule') }}"
        then:
          - action: script.tibber_prices_set_schedule
            data:
              entry_id: "{{ home }}"
              name: "{{ schedule_name }}"
              duration: { minutes: "{{ minutes }}" }
              must_finish_by: "{{ (deadline | as_datetime).isoformat() }}"
              mode: split
              min_run_minutes: "{{ [min_run, minutes] | min | int }}"
            response_variable: reply
      - if: "{{ 'error' in reply and reply.error.code != 'not_running' }}"
        then:
          - action: persistent_notification.create
            data:
              notification_id: "{{ this.entity_id }}"
              title: "{{ this.attributes.friendly_name }} has no plan"
              message: "{{ reply.error.message }}"
  - variables:
      # An earlier day's plan that could not be replaced says nothing about this charge.
      planned: "{{ is_state(schedule, 'on') or (has_value(schedule) and (current or reply.success | default(false))) }}"
      wanted: >-
        {% if needless %} off
        {% elif planned %} {{ states(schedule) }}
        {% elif minutes_needed > 0 and (is_state(charger, 'on') or minutes_needed >= minutes_left) %} on
        {% else %} off
        {% endif %}
  - condition: template
    value_template: "{{ not is_state(charger, [wanted, 'unavailable']) }}"
  - action: "homeassistant.turn_{{ wanted }}"
    target:
      entity_id: !input charger
