blueprint:
  name: "Tibber Prices: start an appliance on a schedule"
  description: >-
    Starts an appliance once for each job of a schedule, and never switches it off.
    A start that was missed is made up for while the schedule is on.
  domain: automation
  homeassistant:
    min_version: 2025.10.0
  input:
    sensor:
      name: Schedule
      description: Such as a dishwasher's "Schedule".
      selector:
        entity:
          filter:
            domain: binary_sensor
            integration: mqtt
    starter:
      name: What starts the appliance
      description: A button is pressed, and anything else is turned on.
      selector:
        entity:
          filter:
            domain: [button, input_button, script, switch, input_boolean]

mode: single
max_exceeded: silent

trigger_variables:
  sensor: !input sensor
  starter: !input starter

# The attribute default_entity_id finds a schedule that has been renamed. A job waits until its start has come by this
# clock too, or last_triggered could lie before it. A button that was never pressed is unknown, and can be pressed.
triggers:
  - alias: A job can be started
    trigger: template
    value_template: &can_start >-
      {% set followed = states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', sensor)
                        | map(attribute='entity_id') | first | default(sensor) %}
      {{ is_state(followed, 'on') and states[starter] is not none and not is_state(starter, 'unavailable')
         and as_timestamp(state_attr(followed, 'started_at'), 1e12) <= now().timestamp() }}
  - alias: A job follows another without a pause
    trigger: template
    value_template: >-
      {% set followed = states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', sensor)
                        | map(attribute='entity_id') | first | default(sensor) %}
      {{ 0 <= now().timestamp() - as_timestamp(state_attr(followed, 'started_at'), 0) < 120 }}
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - condition: template
    value_template: *can_start
  - alias: This job has not been started
    condition: template
    value_template: >-
      {% set followed = states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', sensor)
                        | map(attribute='entity_id') | first | default(sensor) %}
      {{ as_timestamp(state_attr(this.entity_id, 'last_triggered'), 0)
         < as_timestamp(state_attr(followed, 'started_at'), 0) }}

actions:
  - alias: Keep last_triggered through a power cut
    action: homeassistant.save_persistent_states
    continue_on_error: true
  - action: "{{ starter.split('.')[0] }}.{{ 'press' if starter is match('(input_)?button[.]') else 'turn_on' }}"
    target:
      entity_id: !input starter
