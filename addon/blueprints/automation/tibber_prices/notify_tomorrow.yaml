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
      name: Average Price Tomorrow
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
    value_template: &known "{{ is_state(complete, 'on') and prices | map('has_value') | min }}"
  - trigger: homeassistant
    event: start

conditions:
  - condition: template
    value_template: *known
  - alias: Not sent yet today
    condition: template
    value_template: >-
      {% set last = state_attr(this.entity_id, 'last_triggered') %}
      {{ last is none or last < today_at() }}

actions:
  # This keeps the time of the last message through a crash.
  - action: homeassistant.save_persistent_states
  - variables:
      average: "{{ states(prices[0], with_unit=true) }}"
      lowest: "{{ states(prices[1], with_unit=true) }}"
      lowest_at: "{{ state_attr(prices[1], 'timestamp')[11:16] }}"
      highest: "{{ states(prices[2], with_unit=true) }}"
      highest_at: "{{ state_attr(prices[2], 'timestamp')[11:16] }}"
      message: !input message
  - sequence: !input send
