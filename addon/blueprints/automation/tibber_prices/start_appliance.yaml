blueprint:
  name: "Tibber Prices: start an appliance before a deadline"
  description: >-
    Turn a toggle on when the dishwasher or washing machine is loaded. It is then started once, at the cheapest time
    that lets it finish by the deadline. Without a plan it starts at the last moment that still meets the deadline.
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
    loaded:
      name: Loaded toggle
      description: A toggle helper for this appliance alone. It turns itself off at the start.
      selector:
        entity:
          filter:
            domain: input_boolean
    minutes:
      name: Length of the programme
      default: 120
      selector:
        number: { min: 15, max: 720, step: 15, unit_of_measurement: min, mode: box }
    finish_by:
      name: Finished by
      description: If that is too soon for the programme, the same time a day later counts.
      default: "07:00:00"
      selector:
        time:
    start:
      name: Start
      description: What starts the appliance, such as switching on its plug or pressing its start button.
      selector:
        action:

mode: queued
max_exceeded: silent

trigger_variables:
  home: !input home
  loaded: !input loaded
  schedule_name: "{{ loaded.split('.')[1][:48] | replace('_', ' ') | trim | capitalize }}"
  schedule_id: "binary_sensor.{{ home | trim | lower }}_schedule_{{ schedule_name | lower | replace(' ', '_') }}"

triggers:
  - id: loaded
    trigger: state
    entity_id: !input loaded
    from: "off"
    to: "on"
  - id: unloaded
    trigger: state
    entity_id: !input loaded
    from: "on"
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

conditions:
  - condition: template
    value_template: "{{ trigger.platform != 'time_pattern' or not is_state(loaded, 'off') }}"

actions:
  - variables:
      cause: "{{ trigger.id | default('') }}"
  - if: "{{ cause in ['loaded', 'unloaded'] }}"
    then:
      - alias: Keep the toggle through a crash
        action: homeassistant.save_persistent_states
  - if: "{{ cause == 'start' and is_state(loaded, 'on') }}"
    then:
      - wait_template: >-
          {{ has_value(states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', schedule_id)
                       | map(attribute='entity_id') | first | default(schedule_id)) }}
        timeout: { minutes: 2 }
  - alias: Tell of entities that do not exist
    sequence:
      - variables:
          missing: "{% for each in [loaded] if states[each] is none %}{{ each }} {% endfor %}"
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
      schedule: >-
        {{ states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', schedule_id)
           | map(attribute='entity_id') | first | default(schedule_id) }}
      remaining: "{{ state_attr(schedule, 'remaining_minutes') or 0 }}"
  - alias: Clear a job that is not wanted any more
    if: >-
      {{ is_state(loaded, 'off') and has_value('script.tibber_prices_clear_schedule')
         and ((is_state(schedule, 'off') and remaining > 0) or is_state_attr(schedule, 'status', 'short')) }}
    then:
      - action: script.tibber_prices_clear_schedule
        data:
          entry_id: "{{ home }}"
          name: "{{ schedule_name }}"
        continue_on_error: true
      - stop: Cleared
  - &is_loaded
    condition: template
    value_template: "{{ is_state(loaded, 'on') }}"
  - variables:
      minutes: !input minutes
      finish_by: !input finish_by
      seconds: "{{ (minutes / 15) | round(0, 'ceil') * 900 }}"
      # A restart makes the toggle look new, so the deadline is the job's while that has not had its turn.
      pending: >-
        {% set starts = (state_attr(schedule, 'runs') or []) | map(attribute='start') | map('as_timestamp') | list %}
        {{ cause != 'loaded'
           and (remaining > 0 or starts | first | default(0) > as_timestamp(this.attributes.last_triggered, 0)) }}
      deadline: >-
        {% set since = states[loaded].last_changed | as_local %}
        {% set clock = today_at(finish_by) %}
        {% set first = since.replace(hour=clock.hour, minute=clock.minute // 15 * 15, second=0, microsecond=0) %}
        {{ as_timestamp(state_attr(schedule, 'window_end')) if pending
           else [first, first + timedelta(days=1), first + timedelta(days=2)]
                | map('as_timestamp') | select('ge', as_timestamp(since) + seconds) | first }}
      due: "{{ as_timestamp(now()) >= deadline - seconds or (pending and is_state(schedule, 'on')) }}"
  - if: "{{ not due and not (pending and remaining > 0) }}"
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
              duration: { minutes: !input minutes }
              must_finish_by: "{{ (deadline | as_datetime).isoformat() }}"
              # Without a later start, the run of the load before would go on.
              search_start: "{{ (now() + timedelta(minutes=1)).isoformat() if is_state(schedule, 'on') else none }}"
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
      - variables:
          due: "{{ reply.running | default(false) }}"
  - condition: template
    value_template: "{{ due }}"
  - variables:
      start_action: []
  # Reading the start action fails if its templates need variables of their own. Side by side, that stops nothing.
  - parallel:
      - variables:
          start_action: !input start
      - sequence:
          - variables:
              targets: >-
                {{ start_action | string | regex_findall("'entity_id': \[?'(\w+\.\w+)'") }}
              away: >-
                {% for each in targets if states[each] is none or is_state(each, 'unavailable') %}{{ each }} {% endfor %}
          - if: "{{ 0 < targets | count == away.split() | count }}"
            then:
              - action: persistent_notification.create
                data:
                  notification_id: "{{ this.entity_id }}_start"
                  title: "{{ this.attributes.friendly_name }} has not started"
                  message: "Unavailable or renamed: {{ away }}. The appliance is started once that is back."
            else:
              - *is_loaded
              # The toggle is saved as off first, so that not even a crash leads to a second start.
              - action: input_boolean.turn_off
                target:
                  entity_id: !input loaded
              - action: homeassistant.save_persistent_states
              - action: persistent_notification.create
                data:
                  notification_id: "{{ this.entity_id }}_start"
                  title: "{{ this.attributes.friendly_name }} is being started"
                  message: >-
                    This goes away when the start action ends. If it stays longer, the start action has failed, and you
                    can turn the toggle on to try again.
              - sequence: !input start
              - action: persistent_notification.dismiss
                data:
                  notification_id: "{{ this.entity_id }}_start"
