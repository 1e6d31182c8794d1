blueprint:
  name: "Tibber Prices: follow the battery plan"
  description: >-
    Runs your action for a mode when the plan changes to it, and that for self-consumption while there is no plan.
    Each action must work whichever mode came before. To pause, turn off "Plan Home Battery": turning off this
    automation leaves the battery in its last mode.
  domain: automation
  homeassistant:
    min_version: 2025.10.0
  input:
    sensor:
      name: Home Battery Mode
      selector:
        entity:
          filter:
            domain: sensor
            integration: mqtt
            device_class: enum
    self_consumption:
      name: Self-consumption
      description: The battery stores surplus and covers the house. This must undo each of the other actions.
      selector:
        action:
    hold:
      name: Hold
      description: It stores surplus, but does not discharge.
      default: []
      selector:
        action:
    charge:
      name: Charge
      description: It charges at full power, from the grid as needed.
      default: []
      selector:
        action:
    delay_charge:
      name: Delay charging
      description: It covers the house, but lets surplus go to the grid.
      default: []
      selector:
        action:
    export:
      name: Export
      description: It discharges at full power. Only planned with allow_export.
      default: []
      selector:
        action:
    more:
      name: More settings
      collapsed: true
      input:
        patience:
          name: Wait while unavailable
          description: The battery keeps its mode for this long, so that restarting the add-on changes nothing.
          default: { seconds: 30 }
          selector:
            duration:
        time_limit:
          name: Time for an action
          description: One that takes longer has failed. This is also the first pause before it is tried again.
          default: 120
          selector:
            number:
              min: 1
              max: 900
              unit_of_measurement: s
              mode: box

# A run makes one attempt at a mode, and lasts until another is due, since only it knows what the battery was told.
# It then starts the next run by an event, which also ends an action that hangs.
mode: restart

# The actions share our variables, hence the prefix.
variables:
  plan_sensor: !input sensor
  plan_time_limit: !input time_limit
  plan_automation: "{{ this.attributes.id | default(this.entity_id) }}"

triggers:
  - id: next
    trigger: event
    event_type: tibber_prices_battery_attempt
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
  - alias: The automation may have been turned on
    trigger: time_pattern
    minutes: "*"

conditions:
  - alias: Our last run asks for it, or there is none
    condition: template
    value_template: >-
      {{ trigger.event.data.automation == plan_automation if trigger.id | default('') == 'next'
         else this.attributes.current == 0 }}

actions:
  - if: "{{ trigger.id | default('') == 'next' }}"
    then:
      - variables:
          plan_mode: "{{ trigger.event.data.mode }}"
          plan_attempt: "{{ trigger.event.data.attempt }}"
          plan_told: "{{ trigger.event.data.told }}"
    else:
      - &look
        alias: Read the mode, once the sensor has had time to come back
        sequence:
          # The attribute default_entity_id finds a sensor that has been renamed.
          - wait_template: >-
              {{ has_value(states.sensor | selectattr('attributes.default_entity_id', 'eq', plan_sensor)
                           | map(attribute='entity_id') | first | default(plan_sensor)) }}
            timeout: !input patience
          - variables:
              plan_followed: >-
                {{ states.sensor | selectattr('attributes.default_entity_id', 'eq', plan_sensor)
                   | map(attribute='entity_id') | first | default(plan_sensor) }}
              # In a list, a state that looks like a number stays text.
              plan_seen: "{{ [states(plan_followed)] }}"
              plan_wanted: "{{ plan_seen[0] if has_value(plan_followed) else 'self_consumption' }}"
          - if: "{{ states[plan_followed] is none }}"
            then:
              - action: persistent_notification.create
                data:
                  notification_id: "{{ this.entity_id }}_missing"
                  title: "{{ this.attributes.friendly_name }} misses an entity"
                  message: "Not found: {{ plan_sensor }}. If it was renamed, choose it again in the automation."
            else:
              - action: persistent_notification.dismiss
                data:
                  notification_id: "{{ this.entity_id }}_missing"
      - variables: { plan_mode: "{{ plan_wanted }}", plan_attempt: 0, plan_told: [] }
  # Side by side, no error stops the last branch. Reading an action fails if its templates need variables of their own.
  - parallel:
      - variables: { plan_self_consumption: !input self_consumption }
      - variables: { plan_hold: !input hold }
      - variables: { plan_charge: !input charge }
      - variables: { plan_delay_charge: !input delay_charge }
      - variables: { plan_export: !input export }
      - sequence:
          - variables:
              plan_actions:
                self_consumption: "{{ plan_self_consumption | default('unread') }}"
                hold: "{{ plan_hold | default('unread') }}"
                charge: "{{ plan_charge | default('unread') }}"
                delay_charge: "{{ plan_delay_charge | default('unread') }}"
                export: "{{ plan_export | default('unread') }}"
              plan_goal: "{{ plan_mode if plan_actions.get(plan_mode) else 'self_consumption' }}"
              # Each of six rounds is two attempts and then self-consumption, which undoes what they have half done.
              plan_round_ends: "{{ plan_attempt % 3 == 2 }}"
              plan_action: "{{ 'self_consumption' if plan_round_ends else plan_goal }}"
              # Home Assistant skips an entity that is away, without an error.
              plan_away_before: &away >-
                {% set steps = plan_actions[plan_goal] | string %}
                {% for each in steps | regex_findall("'entity_id': (\[.*?\]|'.*?')") | join | regex_findall('\w+\.\w+')
                   | unique if states[each] is none or is_state(each, 'unavailable') %}{{ each }} {% endfor %}
                {%- for all in steps | regex_findall("'device_id': \[?'(\w+)'") | unique | map('device_entities')
                   if all and all == all | select('is_state', 'unavailable') | list %}{{ all[0] }} {% endfor %}
              plan_ended: false
              plan_done: false
          - if: "{{ plan_goal != plan_mode and plan_mode not in plan_told }}"
            then:
              - variables: { plan_told: "{{ plan_told + [plan_mode] }}" }
              - action: persistent_notification.create
                data:
                  notification_id: "{{ this.entity_id }}_{{ plan_mode }}"
                  title: "{{ this.attributes.friendly_name }} has no action for {{ plan_mode }}"
                  message: >-
                    Self-consumption runs instead. Add an action for {{ plan_mode }}, or list your inverter's modes
                    under `modes` in the add-on's `batteries` option, so that only those are planned.
          - parallel:
              - sequence:
                  - sequence:
                      - choose:
                          - { conditions: "{{ plan_action == 'hold' }}", sequence: !input hold }
                          - { conditions: "{{ plan_action == 'charge' }}", sequence: !input charge }
                          - { conditions: "{{ plan_action == 'delay_charge' }}", sequence: !input delay_charge }
                          - { conditions: "{{ plan_action == 'export' }}", sequence: !input export }
                        default: !input self_consumption
                      - variables: { plan_done: true }
                    continue_on_error: true
                  - variables: { plan_ended: true }
              - sequence:
                  - alias: Some errors end the other branch without a word
                    repeat:
                      while: "{{ not plan_ended and repeat.index <= plan_time_limit * 4 }}"
                      sequence:
                        - delay: 0.25
                  - variables:
                      plan_away: *away
                      plan_worked: "{{ plan_done and plan_action == plan_goal and not plan_away_before ~ plan_away }}"
                      plan_retries: "{{ not plan_worked and plan_attempt < 17 }}"
                      plan_again: "{{ not plan_worked and not plan_round_ends }}"
                  - if: "{{ plan_worked }}"
                    then:
                      - action: persistent_notification.dismiss
                        data:
                          notification_id: "{{ this.entity_id }}_{{ plan_goal }}"
                  - if: "{{ not plan_worked and plan_round_ends }}"
                    then:
                      - action: persistent_notification.create
                        data:
                          notification_id: "{{ this.entity_id }}_{{ plan_goal }}"
                          title: "{{ this.attributes.friendly_name }} could not set {{ plan_goal }}"
                          message: >-
                            {{ 'Unavailable or renamed: ' ~ plan_away if plan_away
                               else 'The action failed or took too long' }}.
                            The action for self-consumption was run; check that the battery has followed it.
                            {{ 'It is tried again.' if plan_retries else 'Nothing is tried until the mode changes.' }}
                  - *look
                  - repeat:
                      while: "{{ plan_wanted == plan_mode and not plan_again }}"
                      sequence:
                        - alias: Wait for another state, or for the next round
                          wait_template: >-
                            {{ states(plan_followed if has_value(plan_followed) else
                                      states.sensor | selectattr('attributes.default_entity_id', 'eq', plan_sensor)
                                      | map(attribute='entity_id') | first | default(plan_sensor)) not in plan_seen }}
                          timeout: "{{ plan_time_limit * 2 ** (plan_attempt // 3) if plan_retries else {'days': 30} }}"
                        - *look
                        - alias: No round is spent on an inverter that is away
                          variables:
                            plan_away: *away
                            plan_again: "{{ plan_retries and not plan_away }}"
                  - event: tibber_prices_battery_attempt
                    event_data:
                      automation: "{{ plan_automation }}"
                      mode: "{{ plan_wanted }}"
                      attempt: "{{ plan_attempt + 1 if plan_wanted == plan_mode else 0 }}"
                      told: "{{ plan_told }}"
