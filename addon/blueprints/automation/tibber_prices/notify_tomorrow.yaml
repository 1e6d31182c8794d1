blueprint:
  name: "Tibber Prices: tell me tomorrow's prices"
  description: Sends one message a day, as soon as all of tomorrow's prices are known.
  domain: automation
  homeassistant:
    min_version: 2025.10.0
  input:
    complete:
      name: Tomorrow's Data Available
      selector:
        entity:
          filter:
            domain: binary_sensor
            integration: mqtt
    average:
      name: Tomorrow's Average
      selector: &price
        entity:
          filter:
            domain: sensor
            integration: mqtt
    lowest:
      name: Tomorrow's Lowest Price
      selector: *price
    highest:
      name: Tomorrow's Highest Price
      selector: *price
    message:
      name: Message
      description: It can use average, lowest, lowest_at, highest and highest_at.
      default: >-
        Electricity tomorrow: {{ average }} on average, {{ lowest }} at {{ lowest_at }},
        {{ highest }} at {{ highest_at }}.
      selector:
        template:
    send:
      name: Send
      description: Any action that sends {{ message }}, such as a notification to your phone.
      default:
        - action: persistent_notification.create
          data:
            notification_id: tibber_prices_tomorrow
            message: "{{ message }}"
      selector:
        action:

mode: single
max_exceeded: silent

trigger_variables:
  complete: !input complete
  prices:
    - !input average
    - !input lowest
    - !input highest

triggers:
  - trigger: template
    value_template: "{{ is_state(complete, 'on') and prices | map('has_value') | min }}"
  - trigger: time_pattern
    minutes: /5
  - trigger: homeassistant
    event: start

# A run counts as the day's message, so all waiting is done here.
conditions:
  - alias: Tomorrow is known, and a sensor that lacks its price has had ten minutes
    condition: template
    # Just after midnight the sensors still speak of the day that has begun.
    value_template: >-
      {% set known = prices | select('has_value') | list | count %}
      {% if states[complete] is none %}
        {{ known > 0 and now() > today_at('00:05') }}
      {% else %}
        {% set since = states[complete].last_changed %}
        {{ is_state(complete, 'on') and since >= today_at() and (known == 3 or now() - since > timedelta(minutes=10)) }}
      {% endif %}
  - alias: Not sent yet today
    condition: template
    value_template: >-
      {% set last = state_attr(this.entity_id, 'last_triggered') %}
      {{ last is none or last < today_at() }}

actions:
  - variables:
      whole_day: "{{ is_state(complete, 'on') }}"
      average: "{{ states(prices[0], with_unit=true) if has_value(prices[0]) else '?' }}"
      lowest: "{{ states(prices[1], with_unit=true) if has_value(prices[1]) else '?' }}"
      lowest_at: "{{ state_attr(prices[1], 'timestamp')[11:16] if has_value(prices[1]) else '?' }}"
      highest: "{{ states(prices[2], with_unit=true) if has_value(prices[2]) else '?' }}"
      highest_at: "{{ state_attr(prices[2], 'timestamp')[11:16] if has_value(prices[2]) else '?' }}"
  # This keeps the time of the last message through a crash.
  - action: homeassistant.save_persistent_states
  - alias: Tell of entities that do not exist
    sequence:
      - variables:
          missing: "{% for each in [complete] + prices if states[each] is none %}{{ each }} {% endfor %}"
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
  - condition: template
    value_template: "{{ whole_day }}"
  - variables:
      message: !input message
  - alias: The message stays here if sending fails
    action: persistent_notification.create
    data:
      notification_id: "{{ this.entity_id }}"
      message: "{{ message }}"
  - sequence: !input send
  - action: persistent_notification.dismiss
    data:
      notification_id: "{{ this.entity_id }}"
