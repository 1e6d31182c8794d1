blueprint:
  name: "Tibber Prices: follow a schedule or the best price period"
  description: >-
    Switches devices on while a schedule or the best price period is on, and off otherwise.
    You can still switch them by hand; that holds until the sensor next changes or Home Assistant restarts.
  domain: automation
  homeassistant:
    min_version: 2025.10.0
  input:
    sensor:
      name: Schedule or period
      description: Such as a boiler's "Schedule", or "Best Price Period".
      selector:
        entity:
          filter:
            domain: binary_sensor
            integration: mqtt
    devices:
      name: Devices
      selector:
        entity:
          multiple: true
          filter:
            domain: [switch, input_boolean, light, fan, humidifier]
    more:
      name: More settings
      collapsed: true
      input:
        when_unavailable:
          name: While the sensor is unavailable
          description: Choose "Switch on" for something that must not stay off for long, such as a freezer.
          default: "off"
          selector:
            select:
              options:
                - { value: "off", label: Switch off }
                - { value: "on", label: Switch on }
        patience:
          name: Wait before that
          description: The devices stay as they are for this long, so that restarting the add-on does not switch them.
          default: { minutes: 2 }
          selector:
            duration:
        repeat_after:
          name: Repeat a command after
          description: If a device has not followed by then. Up to seven times, each after twice as long. 0 is never.
          default: 60
          selector:
            number:
              min: 0
              max: 3600
              unit_of_measurement: s
              mode: box

# A run waits for a sensor or device that has dropped out, since only that run knows how it was before.
mode: parallel
max: 200

trigger_variables:
  sensor: !input sensor

variables:
  devices: !input devices
  when_unavailable: !input when_unavailable
  repeat_after: !input repeat_after

# The attribute default_entity_id finds a schedule that has been renamed.
triggers:
  - id: was_on
    trigger: template
    value_template: >-
      {{ not is_state(states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', sensor)
                      | map(attribute='entity_id') | first | default(sensor), 'on') }}
  - id: was_off
    trigger: template
    value_template: >-
      {{ not is_state(states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', sensor)
                      | map(attribute='entity_id') | first | default(sensor), 'off') }}
  - id: device_left
    trigger: state
    entity_id: !input devices
    from: ["on", "off"]
    not_to: ["on", "off"]
  - id: back
    trigger: state
    entity_id: !input sensor
    not_from: ["on", "off"]
    to: ["on", "off"]
  - id: back
    trigger: state
    entity_id: !input devices
    not_from: ["on", "off"]
    to: ["on", "off"]
  - trigger: homeassistant
    event: start

conditions:
  - alias: No run is waiting for what came back
    condition: template
    value_template: "{{ trigger.id | default('') != 'back' or this.attributes.current == 0 }}"

actions:
  - variables:
      cause: "{{ trigger.id | default('') }}"
      before: "{{ {'was_on': 'on', 'was_off': 'off'}.get(cause) }}"
      all_devices: "{{ [devices] if devices is string else devices }}"
      concerned: >-
        {{ [trigger.entity_id] if cause in ['device_left', 'back'] and trigger.entity_id != sensor else all_devices }}
      followed: &followed >-
        {{ states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', sensor)
           | map(attribute='entity_id') | first | default(sensor) }}
  - if: "{{ cause == 'device_left' }}"
    then:
      - &report
        alias: Tell of entities that do not exist
        sequence:
          - variables:
              missing: "{% for each in [followed] + all_devices if states[each] is none %}{{ each }} {% endfor %}"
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
      - wait_template: "{{ has_value(trigger.entity_id) }}"
  - alias: A device that comes back as it left is left alone
    condition: template
    value_template: "{{ cause != 'device_left' or not is_state(trigger.entity_id, trigger.from_state.state) }}"
  - wait_template: &sensor_is_there >-
      {{ has_value(states.binary_sensor | selectattr('attributes.default_entity_id', 'eq', sensor)
                   | map(attribute='entity_id') | first | default(sensor)) }}
    timeout: !input patience
  - if: "{{ not wait.completed }}"
    then:
      - *report
      - variables:
          wanted: "{{ when_unavailable }}"
          owed: "{{ [] if before == wanted == 'off' else concerned }}"
          before: "{{ before if before == wanted else none }}"
      - &switch
        alias: Switch each device as soon as it is there, until the sensor says otherwise
        repeat:
          while: "{{ owed | count > 0 and (not has_value(followed) or is_state(followed, wanted)) }}"
          sequence:
            - variables:
                # Some devices have no known state until they have been switched.
                there: ["on", "off", unknown]
                # Else a late command would undo what was switched because the sensor is unavailable.
                ready: "{{ there if has_value(followed) or wanted == when_unavailable else [] }}"
                due: "{{ owed | select('is_state', ready) | reject('is_state', wanted) | list }}"
                owed: "{{ owed | reject('is_state', ready) | list }}"
                sent: "{{ now().timestamp() }}"
            - if: "{{ due | count > 0 }}"
              then:
                - action: "homeassistant.turn_{{ wanted }}"
                  target:
                    entity_id: "{{ due }}"
                  continue_on_error: true
            - if: "{{ due | count > 0 and repeat_after > 0 and repeat.index <= 7 }}"
              then:
                - variables:
                    unmoved: "{{ 'off' if wanted == 'on' else 'on' }}"
                - wait_template: >-
                    {{ due | select('is_state', unmoved) | list | count == 0
                       or owed | select('is_state', there) | list | count > 0
                       or (has_value(followed) and not is_state(followed, wanted)) }}
                  timeout: "{{ repeat_after * 2 ** (repeat.index - 1) }}"
                - alias: A device that has followed and was switched back by hand is left alone
                  variables:
                    missed: >-
                      {% for each in due if is_state(each, 'unavailable')
                         or (is_state(each, unmoved) and states[each].last_changed.timestamp() <= sent) %}
                      {{ each }}{% endfor %}
                    owed: "{{ owed + missed.split() }}"
                    followed: *followed
            - wait_template: >-
                {{ owed | count == 0 or (has_value(followed) and not is_state(followed, wanted))
                   or (owed | select('is_state', there) | list | count > 0
                       and (has_value(followed) or wanted == when_unavailable)) }}
      - wait_template: *sensor_is_there
  - variables:
      followed: *followed
      wanted: "{{ states(followed) }}"
      owed: "{{ concerned if has_value(followed) and wanted != before else [] }}"
  - *report
  - *switch
