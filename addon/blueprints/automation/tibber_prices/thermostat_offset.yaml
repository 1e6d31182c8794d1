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
    more:
      name: More settings
      collapsed: true
      input:
        patience:
          name: Wait while unavailable
          description: The offset holds for this long, so that restarting the add-on changes nothing.
          default: { minutes: 2 }
          selector:
            duration:

# A run waits for a level or thermostat that has dropped out, since only that run knows how it was before.
mode: parallel
max: 50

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
  - id: level
    trigger: state
    entity_id: !input level
    not_from: &away [unavailable, unknown]
  - id: thermostat
    trigger: state
    entity_id: !input thermostat
    not_from: *away
  - id: back
    trigger: state
    entity_id:
      - !input level
      - !input thermostat
    from: *away
  - trigger: homeassistant
    event: start

conditions:
  - alias: No run is waiting for what came back
    condition: template
    value_template: "{{ trigger.id | default('') != 'back' or this.attributes.current == 0 }}"

actions:
  - variables:
      cause: "{{ trigger.id | default('') if trigger.from_state | default(none) else '' }}"
      before: "{{ trigger.from_state.state if cause == 'level' else none }}"
      dropped_out: "{{ cause == 'thermostat' and not has_value(thermostat) }}"
  - if: "{{ dropped_out }}"
    then:
      - &report
        alias: Tell of entities that do not exist
        sequence:
          - variables:
              missing: "{% for each in [level, thermostat] if states[each] is none %}{{ each }} {% endfor %}"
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
      - wait_template: "{{ has_value(thermostat) }}"
  - alias: A thermostat is left alone unless it was off, or comes back with another temperature
    condition: template
    value_template: >-
      {{ cause != 'thermostat' or trigger.from_state.state == 'off'
         or (dropped_out and state_attr(thermostat, 'temperature') != trigger.from_state.attributes.get('temperature')) }}
  - wait_template: "{{ has_value(level) }}"
    timeout: !input patience
  - if: "{{ not wait.completed }}"
    then:
      - *report
      - if: "{{ before is none or offsets.get(before, 0) != 0 }}"
        then:
          - variables:
              before: null
          - &shift
            alias: Set the thermostat as soon as it is there, unless the level changes first
            sequence:
              - variables:
                  seen: "{{ states(level) }}"
              - wait_template: "{{ has_value(thermostat) or (has_value(level) and not is_state(level, seen)) }}"
              - condition: template
                value_template: "{{ has_value(thermostat) and not is_state(thermostat, 'off') }}"
              # Always from the usual temperature, never from the one that is set, so that offsets cannot add up.
              - variables:
                  wanted: >-
                    {{ [state_attr(thermostat, 'min_temp'), state_attr(thermostat, 'max_temp'),
                        usual + offsets.get(states(level) if has_value(level) else seen, 0)] | median }}
              - condition: template
                value_template: "{{ state_attr(thermostat, 'temperature') != wanted }}"
              - action: climate.set_temperature
                target:
                  entity_id: !input thermostat
                data:
                  temperature: "{{ wanted }}"
                continue_on_error: true
      - wait_template: "{{ has_value(level) }}"
  - *report
  - condition: template
    value_template: "{{ states(level) != before }}"
  - *shift
