blueprint:
  name: "Tibber Prices: start an appliance before a deadline"
  description: >-
    Turn a toggle on when the dishwasher or washing machine is loaded. It is then started once, at the cheapest time
    that lets it finish by the deadline. Without a plan it starts at the last moment that still meets the deadline.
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

trigger_variables:
  home: !input home
  loaded: !input loaded
  schedule_name: "{{ loaded.split('.')[1][:48] | replace('_', ' ') | trim | capitalize }}"
  schedule: "binary_sensor.{{ home | trim | lower }}_schedule_{{ schedule_name | lower | replace(' ', '_') }}"

triggers:
  - id: loaded
    trigger: state
    entity_id: !input loaded
    from: "off"
    to: "on"
  - trigger: template
    value_template: "{{ is_state(schedule, 'on') }}"
  - trigger: template
    value_template: "{{ is_state(schedule, 'off') }}"
  - trigger: time_pattern
    minutes: /5
  - trigger: homeassistant
    event: start

conditions:
  - &is_loaded
    condition: state
    entity_id: !input loaded
    state: "on"

actions:
  # Asked again, since a run that was ahead in the queue may have started the appliance.
  - *is_loaded
  - variables:
      minutes: !input minutes
      finish_by: !input finish_by
      seconds: "{{ (minutes / 15) | round(0, 'ceil') * 900 }}"
      deadline: >-
        {% set since = states[loaded].last_changed | as_local %}
        {% set clock = today_at(finish_by) %}
        {% set first = since.replace(hour=clock.hour, minute=clock.minute // 15 * 15, second=0, microsecond=0) %}
        {{ [first, first + timedelta(days=1), first + timedelta(days=2)]
           | map('as_timestamp') | select('ge', as_timestamp(since) + seconds) | first }}
      due: >-
        {{ as_timestamp(now()) >= deadline - seconds
           or (trigger.id | default('') != 'loaded' and is_state(schedule, 'on')) }}
  - if: "{{ not due and (trigger.id | default('') == 'loaded' or not state_attr(schedule, 'remaining_minutes')) }}"
    then:
      - variables:
          reply: { error: { code: no_script, message: The script tibber_prices_set_schedule is not installed. } }
      - if: "{{ has_value('script.tibber_prices_set_schedule') }}"
        then:
          - action: script.tibber_prices_set_schedule
            data:
              entry_id: "{{ home }}"
              name: "{{ schedule_name }}"
              duration: { minutes: !input minutes }
              must_finish_by: "{{ (deadline | as_datetime).isoformat() }}"
            response_variable: reply
      - if: "{{ 'error' in reply and reply.error.code != 'not_running' }}"
        then:
          - action: persistent_notification.create
            data:
              notification_id: "{{ this.entity_id }}"
              title: "{{ this.attributes.friendly_name }} has no plan"
              message: "{{ reply.error.message }}"
      - variables:
          due: "{{ reply.running | default(false) }}"
  - condition: template
    value_template: "{{ due }}"
  - *is_loaded
  # The toggle is saved as off first, so that not even a crash leads to a second start.
  - action: input_boolean.turn_off
    target:
      entity_id: !input loaded
  - action: homeassistant.save_persistent_states
  - sequence: !input start
