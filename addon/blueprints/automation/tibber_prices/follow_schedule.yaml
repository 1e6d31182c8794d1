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
      description: Such as "Schedule Boiler" or "Best Price Period".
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
    when_unavailable:
      name: While the sensor is unavailable
      description: Choose "on" for something that must not stay off for long, such as a freezer.
      default: "off"
      selector:
        select:
          options: ["off", "on"]
    patience:
      name: Wait before that
      description: The devices stay as they are for this long, so that restarting the add-on does not switch them.
      default: { minutes: 2 }
      selector:
        duration:

mode: restart

variables:
  sensor: !input sensor
  devices: !input devices
  when_unavailable: !input when_unavailable

triggers:
  - trigger: state
    entity_id: !input sensor
    to: null
  - trigger: state
    entity_id: !input devices
    from: [unavailable, unknown]
  - trigger: homeassistant
    event: start

actions:
  - wait_template: "{{ has_value(sensor) }}"
    timeout: !input patience
  - variables:
      wanted: "{{ states(sensor) if has_value(sensor) else when_unavailable }}"
      due: >-
        {{ ([devices] if devices is string else devices)
           | reject('is_state', [wanted, 'unavailable']) | list }}
  - condition: template
    value_template: "{{ due | count > 0 }}"
  - action: "homeassistant.turn_{{ wanted }}"
    target:
      entity_id: "{{ due }}"
