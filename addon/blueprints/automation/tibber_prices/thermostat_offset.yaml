blueprint:
  name: "Tibber Prices: shift a thermostat by the price level"
  description: >-
    Sets a thermostat to its usual temperature plus an offset for the current price level, and back to the usual
    temperature while the level is unavailable. A thermostat that is off stays off. For cooling, reverse the signs.
  domain: automation
  homeassistant:
    min_version: 2025.10.0
  input:
    level:
      name: Price level
      description: Such as "Current Price Level".
      selector:
        entity:
          filter:
            domain: sensor
            device_class: enum
            integration: mqtt
    thermostat:
      name: Thermostat
      selector:
        entity:
          filter:
            domain: climate
    usual:
      name: Usual temperature
      default: 21
      selector:
        number: { min: 0, max: 180, step: 0.5, unit_of_measurement: °, mode: box }
    very_cheap:
      name: Offset when very cheap
      default: 1
      selector: &offset
        number: { min: -10, max: 10, step: 0.5, unit_of_measurement: ° }
    cheap:
      name: Offset when cheap
      default: 0.5
      selector: *offset
    expensive:
      name: Offset when expensive
      default: -1
      selector: *offset
    very_expensive:
      name: Offset when very expensive
      default: -2
      selector: *offset
    patience:
      name: Wait while unavailable
      description: The offset holds for this long, so that restarting the add-on changes nothing.
      default: { minutes: 2 }
      selector:
        duration:

mode: restart

variables:
  level: !input level
  thermostat: !input thermostat
  usual: !input usual
  offsets:
    very_cheap: !input very_cheap
    cheap: !input cheap
    expensive: !input expensive
    very_expensive: !input very_expensive

triggers:
  - trigger: state
    entity_id: !input level
    to: null
  - trigger: state
    entity_id: !input thermostat
    from: ["off", unavailable, unknown]
  - trigger: homeassistant
    event: start

actions:
  - wait_template: "{{ has_value(level) }}"
    timeout: !input patience
  - condition: template
    value_template: "{{ has_value(thermostat) and not is_state(thermostat, 'off') }}"
  # Always from the usual temperature, never from the one that is set, so that offsets cannot add up.
  - variables:
      wanted: >-
        {{ [state_attr(thermostat, 'min_temp'), usual + offsets.get(states(level), 0), state_attr(thermostat, 'max_temp')]
           | median }}
  - condition: template
    value_template: "{{ state_attr(thermostat, 'temperature') != wanted }}"
  - action: climate.set_temperature
    target:
      entity_id: !input thermostat
    data:
      temperature: "{{ wanted }}"
