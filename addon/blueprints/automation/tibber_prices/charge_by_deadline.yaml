blueprint:
  name: "Tibber Prices: charge a car or battery by a deadline"
  description: >-
    Switches a charger on in the cheapest quarter-hours that bring a battery to its target by the deadline, and off at
    the target. Without a plan it keeps a running charge going, and starts one when time is running out.
    Needs the scripts tibber_prices_set_schedule and tibber_prices_clear_schedule.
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
    capacity:
      name: Capacity
      selector:
        number: { min: 0.1, max: 1000, step: 0.1, unit_of_measurement: kWh, mode: box }
    power:
      name: Charging power
      selector:
        number: { min: 0.1, max: 100, step: 0.1, unit_of_measurement: kW, mode: box }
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
    more:
      name: More settings
      collapsed: true
      input:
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

mode: queued
max_exceeded: silent

trigger_variables:
  home: !input home
  charger: !input charger
  schedule_name: "{{ charger.split('.')[1][:48] | replace('_', ' ') | trim | capitalize }}"
  schedule_id: "binary_sensor.{{ home | trim | lower }}_schedule_{{ schedule_name | lower | replace(' ', '_') }}"

triggers:
  - id: level
    trigger: state
    entity_id: !input battery
    to: null
  - id: plug
    trigger: state
    entity_id: !input plugged_in
    to: null
  - id: charger
    trigger: state
    entity_id: !input charger
    from: [unavailable, unknown]
  # The attribute default_entity_id finds the schedule even if it has been renamed.
  - trigger: template
    value_template: >-
      {{ is_state(states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', schedule_id)
                  | map(attribute='entity_id') | first | default(schedule_id), 'on') }}
  - trigger: template
    value_template: >-
      {{ is_state(states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', schedule_id)
                  | map(attribute='entity_id') | first | default(schedule_id), 'off') }}
  - trigger: time_pattern
    minutes: /5
  - id: start
    trigger: homeassistant
    event: start

# The job is this automation's memory: there is one from plugging in to unplugging, of 0 minutes at the target.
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
      plugs: "{{ [plugged_in] if plugged_in is string else plugged_in }}"
      unplugged: &unplugged "{{ plugs | select('is_state', 'off') | list | count > 0 }}"
      cause: "{{ trigger.id | default('') }}"
      was: "{{ trigger.from_state.state if cause in ['level', 'plug', 'charger'] and trigger.from_state else none }}"
      last_level: "{{ was | float(none) if cause == 'level' else none }}"
  - choose:
      - alias: Keep a level that has just dropped out, for a car that is about to be plugged in
        conditions: "{{ unplugged and last_level is not none and not is_number(states(battery)) }}"
        sequence:
          - wait_template: "{{ is_number(states(battery)) or plugs | select('is_state', 'off') | list | count == 0 }}"
            timeout: { minutes: 15 }
      - alias: After a restart the job may come into sight a little later than the rest
        conditions: "{{ not unplugged and (cause == 'start' or was in ['unavailable', 'unknown']) }}"
        sequence:
          - wait_template: >-
              {{ has_value(states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', schedule_id)
                           | map(attribute='entity_id') | first | default(schedule_id)) }}
            timeout: { seconds: "{{ 120 if cause == 'start' else 5 }}" }
  - alias: Tell of entities that do not exist
    sequence:
      - variables:
          missing: "{% for each in [charger, battery] + plugs if states[each] is none %}{{ each }} {% endfor %}"
      - if: "{{ missing != '' }}"
        then:
          - action: persistent_notification.create
            data:
              notification_id: "{{ this.entity_id }}_missing"
              title: "{{ this.attributes.friendly_name }} misses an entity"
              message: "Not found: {{ missing }}. If it was renamed, choose it again in the automation."
        else:
          - action: persistent_notification.dismiss
            data:
              notification_id: "{{ this.entity_id }}_missing"
  - variables:
      schedule: &schedule >-
        {{ states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', schedule_id)
           | map(attribute='entity_id') | first | default(schedule_id) }}
      unplugged: *unplugged
      # A plug sensor that drops out leaves a job standing, and makes none.
      connected: "{{ not unplugged and (has_value(schedule) or plugs | reject('has_value') | list | count == 0) }}"
      measured: "{{ is_number(states(battery)) }}"
      level: "{{ states(battery) | float(last_level or 0) }}"
      deadline: >-
        {% set clock = today_at(finish_by) %}
        {% set first = clock.replace(minute=clock.minute // 15 * 15, second=0) %}
        {{ as_timestamp(first if first > now() else first + timedelta(days=1)) }}
      # These are minutes.
      left: "{{ deadline // 60 - as_timestamp(now()) // 60 }}"
      room: "{{ [left // 15 * 15, 1440] | min | int }}"
      needed: >-
        {% set kwh = [target - level, 0] | max / efficiency * capacity %}
        {{ (kwh / power * 4) | round(3) | round(0, 'ceil') | int * 15 }}
      planned: &planned "{{ state_attr(schedule, 'planned_minutes') or 0 }}"
      remaining: &remaining "{{ state_attr(schedule, 'remaining_minutes') or 0 }}"
      # What the job counts as run although the charger was not on, or Home Assistant was not there to switch it.
      lost: >-
        {% set device = trigger.from_state if cause == 'charger' else states[charger] %}
        {% set looked = as_timestamp(this.attributes.last_triggered, 0) %}
        {% set sum = namespace(seconds=0) %}
        {% for run in state_attr(schedule, 'runs') or [] if device and device.state != 'on' %}
          {% set start = as_timestamp(run.start) %}
          {% set since = start if start > looked else [start, as_timestamp(device.last_changed)] | max %}
          {% set until = [as_timestamp(run.end), as_timestamp(now())] | min %}
          {% set sum.seconds = sum.seconds + [until - since, 0] | max %}
        {% endfor %}
        {{ (sum.seconds // 60) | int }}
      current: >-
        {% set end = as_timestamp(state_attr(schedule, 'window_end'), 0) %}
        {{ end == deadline or (planned == 0 and end >= deadline - 86400) }}
      # Some cars report their level rarely, and the level that a job was made for must not have it made again.
      job_stands: >-
        {% if not measured %}
          {{ current or (has_value(schedule) and plugs | count > 0) }}
        {% else %}
          {% set changed = [states[battery].last_changed, this.last_changed] | map('as_timestamp') | max %}
          {% set made_since = changed < as_timestamp(state_attr(schedule, 'window_start'), 0) - 900 %}
          {% set made_for_it = needed == planned and (last_level is none or remaining >= 15) %}
          {% set takes_all_time = needed > room and remaining >= room %}
          {{ current and (made_since or made_for_it or takes_all_time) }}
        {% endif %}
      minutes: "{{ [remaining + lost if job_stands else needed, needed, room] | min }}"
      replan: >-
        {% if needed == 0 %} {{ planned > 0 or not current }}
        {% elif job_stands %} {{ lost >= 2 and minutes > remaining }}
        {% else %} {{ minutes > 0 }}
        {% endif %}
      reply: {}
  - if: "{{ connected and replan }}"
    then:
      - variables:
          reply:
            { error: { code: no_script, message: script.tibber_prices_set_schedule is not installed or was renamed. } }
      - if: "{{ has_value('script.tibber_prices_set_schedule') }}"
        then:
          - variables:
              reply: {}
          - action: script.tibber_prices_set_schedule
            data:
              entry_id: "{{ home }}"
              name: "{{ schedule_name }}"
              duration: { minutes: "{{ minutes }}" }
              must_finish_by: "{{ (deadline | as_datetime).isoformat() }}"
              mode: split
              min_run_minutes: "{{ [min_run, minutes or 15] | min | int }}"
            response_variable: reply
            continue_on_error: true
      - if: "{{ 'error' in reply and reply.error.code not in ['not_running', 'no_broker'] }}"
        then:
          - action: persistent_notification.create
            data:
              notification_id: "{{ this.entity_id }}"
              title: "{{ this.attributes.friendly_name }} has no plan"
              message: "{{ reply.error.message }}"
      - if: "{{ 'runs' in reply }}"
        then:
          - action: persistent_notification.dismiss
            data:
              notification_id: "{{ this.entity_id }}"
          - alias: The next run must see this plan
            wait_template: >-
              {{ is_state_attr(states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', schedule_id)
                               | map(attribute='entity_id') | first | default(schedule_id), 'runs', reply.runs) }}
            timeout: { seconds: 10 }
  - choose:
      - conditions: "{{ measured or unplugged }}"
        sequence:
          - action: persistent_notification.dismiss
            data:
              notification_id: "{{ this.entity_id }}_level"
      - conditions: "{{ 'runs' in reply and needed > 0 and not job_stands }}"
        sequence:
          - action: persistent_notification.create
            data:
              notification_id: "{{ this.entity_id }}_level"
              title: "{{ this.attributes.friendly_name }} has no battery level"
              message: >-
                {{ battery }} has no value, so the charge is planned
                {{ 'for an empty battery' if last_level is none else 'from its last level, %g %%' % last_level }}.
  - variables:
      schedule: *schedule
      planned: *planned
      remaining: *remaining
      no_time_to_wait: "{{ planned == remaining >= room > 0 and (needed > planned or is_state(charger, 'on')) }}"
      wanted: >-
        {% if unplugged or needed == 0 %} off
        {% elif is_state(schedule, 'on') or reply.running | default(false) %} on
        {% elif job_stands or 'runs' in reply %} {{ 'on' if no_time_to_wait else 'off' }}
        {% elif is_state(charger, 'on') or needed >= left %} on
        {% else %} off
        {% endif %}
  - if: "{{ states[charger] is not none and not is_state(charger, [wanted, 'unavailable']) }}"
    then:
      - action: "homeassistant.turn_{{ wanted }}"
        target:
          entity_id: !input charger
        continue_on_error: true
  - if: "{{ is_state(charger, 'unavailable') and connected and needed > 0 }}"
    then:
      - condition: template
        value_template: "{{ wanted == 'on' and now() - states[charger].last_changed > timedelta(minutes=2) }}"
      - action: persistent_notification.create
        data:
          notification_id: "{{ this.entity_id }}_charger"
          title: "{{ this.attributes.friendly_name }} cannot charge"
          message: "{{ charger }} is unavailable. The time is made up for once it is back."
    else:
      - action: persistent_notification.dismiss
        data:
          notification_id: "{{ this.entity_id }}_charger"
  - if: "{{ unplugged and has_value(schedule) and has_value('script.tibber_prices_clear_schedule') }}"
    then:
      - action: script.tibber_prices_clear_schedule
        data:
          entry_id: "{{ home }}"
          name: "{{ schedule_name }}"
        continue_on_error: true
