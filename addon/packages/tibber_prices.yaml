# A Home Assistant package with one script for each action of Tibber Prices. See Actions in the manual.
# If you changed the option mqtt.base_topic, replace "tibber_prices/" with your topic and a slash.
# Written by `npm run generate`.
script:
  tibber_prices_get_price:
    alias: "Tibber Prices: Get prices"
    description: Returns the prices of up to 31 days as the source gave them, past ones included.
    mode: parallel
    max: 100
    fields:
      start_time:
        name: From
        description: The start of the range.
        required: true
        example: 2026-01-12T06:00
        selector:
          datetime: null
      end_time:
        name: Until
        description: The end of the range, itself not included.
        required: true
        example: 2026-01-12T09:00
        selector:
          datetime: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/get_price
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('start_time', start_time),
                  ('end_time', end_time),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/get_price/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/get_price/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/get_price/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_get_price_estimate:
    alias: "Tibber Prices: Get price estimate"
    description: Returns estimated prices for the 6 days after the last known price, with your tariff, in the main currency per kWh.
    mode: parallel
    max: 100
    fields:
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/get_price_estimate
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/get_price_estimate/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/get_price_estimate/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_get_chartdata:
    alias: "Tibber Prices: Get chart data"
    description: Returns the prices or periods of yesterday, today and tomorrow, filtered and shaped for a chart.
    mode: parallel
    max: 100
    fields:
      day:
        name: Days
        description: "The days to show. Without it: today and tomorrow once tomorrow has prices, else yesterday and today."
        example: '["today"]'
        selector:
          select:
            options:
              - value: yesterday
                label: Yesterday
              - value: today
                label: Today
              - value: tomorrow
                label: Tomorrow
            multiple: true
      resolution:
        name: Resolution
        description: One point per quarter-hour, or each hour's mean.
        default: interval
        example: hourly
        selector:
          select:
            options:
              - value: interval
                label: Quarter-hours
              - value: hourly
                label: Hours
      minor_currency:
        name: In cents or øre
        description: Give prices in ct, øre or öre instead of € or kr.
        example: "true"
        selector:
          boolean: null
      round_decimals:
        name: Decimals
        description: "Decimals of each price. Without it: 4, or 2 in minor units."
        selector:
          number:
            min: 0
            max: 10
            step: 1
            mode: box
      price_source:
        name: Part of the price
        description: The part of the price that the price field, the average and the metadata use.
        default: total
        selector:
          select:
            options:
              - value: total
                label: Total
              - value: energy
                label: Energy
              - value: tax
                label: Taxes and fees
      include_level:
        name: With level
        description: Add the price level.
        default: false
        example: "true"
        selector:
          boolean: null
      include_rating_level:
        name: With rating
        description: Add the rating.
        default: false
        selector:
          boolean: null
      include_average:
        name: With the day's mean
        description: Add the mean price of the point's whole day.
        default: false
        selector:
          boolean: null
      include_energy:
        name: With energy part
        description: Add the energy part of the price.
        default: false
        selector:
          boolean: null
      include_tax:
        name: With tax part
        description: Add the part of the price that is taxes and fees.
        default: false
        selector:
          boolean: null
      level_filter:
        name: Only these levels
        description: Keep only points with one of these levels.
        selector:
          select:
            options:
              - value: VERY_CHEAP
                label: Very cheap
              - value: CHEAP
                label: Cheap
              - value: NORMAL
                label: Normal
              - value: EXPENSIVE
                label: Expensive
              - value: VERY_EXPENSIVE
                label: Very expensive
            multiple: true
      rating_level_filter:
        name: Only these ratings
        description: Keep only points with one of these ratings.
        selector:
          select:
            options:
              - value: LOW
                label: Low
              - value: NORMAL
                label: Normal
              - value: HIGH
                label: High
            multiple: true
      period_filter:
        name: Periods instead of prices
        description: Return these periods, each with its median price.
        selector:
          select:
            options:
              - value: best_price
                label: Best Price
              - value: peak_price
                label: Peak Price
      metadata:
        name: Metadata
        description: Currency, statistics and a suggested axis. With metadata only, filters are ignored.
        default: include
        selector:
          select:
            options:
              - value: include
                label: With metadata
              - value: only
                label: Metadata only
              - value: none
                label: No metadata
      output_format:
        name: Output format
        description: Whether an item has named fields or is a plain list.
        default: array_of_objects
        selector:
          select:
            options:
              - value: array_of_objects
                label: Named fields
              - value: array_of_arrays
                label: Plain lists
      array_fields:
        name: Columns
        description: "The columns of plain lists, each name in braces. Without it: start time and price."
        selector:
          text: null
      insert_nulls:
        name: Filtered-out points
        description: What becomes of the points that a filter does not keep.
        default: none
        selector:
          select:
            options:
              - value: none
                label: Drop them
              - value: segments
                label: A null after each segment
              - value: all
                label: Keep them with a null price
      connect_segments:
        name: Connect segments
        description: "With segments: add the vertical edges that join a run to its neighbours."
        default: false
        selector:
          boolean: null
      add_trailing_null:
        name: End with a null
        description: End with a null, so that a chart does not drag the last price on.
        default: false
        selector:
          boolean: null
      data_key:
        name: "Name in the result: list"
        description: The name of the list in the result.
        default: data
        selector:
          text: null
      start_time_field:
        name: "Name in the result: start"
        description: The name of the start time.
        default: start_time
        selector:
          text: null
      end_time_field:
        name: "Name in the result: a period's end"
        description: The name of a period's end time.
        default: end_time
        selector:
          text: null
      price_field:
        name: "Name in the result: price"
        description: The name of the price.
        default: price_per_kwh
        selector:
          text: null
      level_field:
        name: "Name in the result: level"
        description: The name of the level.
        default: level
        selector:
          text: null
      rating_level_field:
        name: "Name in the result: rating"
        description: The name of the rating.
        default: rating_level
        selector:
          text: null
      average_field:
        name: "Name in the result: day's mean"
        description: The name of the day's mean.
        default: average
        selector:
          text: null
      energy_field:
        name: "Name in the result: energy part"
        description: The name of the energy part.
        default: energy_price
        selector:
          text: null
      tax_field:
        name: "Name in the result: tax part"
        description: The name of the tax part.
        default: tax
        selector:
          text: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/get_chartdata
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('day', day),
                  ('resolution', resolution),
                  ('output_format', output_format),
                  ('minor_currency', minor_currency),
                  ('subunit_currency', subunit_currency),
                  ('round_decimals', round_decimals),
                  ('price_source', price_source),
                  ('include_level', include_level),
                  ('include_rating_level', include_rating_level),
                  ('include_average', include_average),
                  ('include_energy', include_energy),
                  ('include_tax', include_tax),
                  ('level_filter', level_filter),
                  ('rating_level_filter', rating_level_filter),
                  ('period_filter', period_filter),
                  ('insert_nulls', insert_nulls),
                  ('connect_segments', connect_segments),
                  ('add_trailing_null', add_trailing_null),
                  ('array_fields', array_fields),
                  ('metadata', metadata),
                  ('data_key', data_key),
                  ('start_time_field', start_time_field),
                  ('end_time_field', end_time_field),
                  ('price_field', price_field),
                  ('level_field', level_field),
                  ('rating_level_field', rating_level_field),
                  ('average_field', average_field),
                  ('energy_field', energy_field),
                  ('tax_field', tax_field),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/get_chartdata/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/get_chartdata/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_get_apexcharts_yaml:
    alias: "Tibber Prices: Get ApexCharts card"
    description: Returns a price chart to paste into a dashboard. It needs apexcharts-card.
    mode: parallel
    max: 100
    fields:
      day:
        name: Shows
        description: One day, or a window that moves with the prices. The rolling ones also need config-template-card.
        default: rolling_window
        example: today
        selector:
          select:
            options:
              - value: yesterday
                label: Yesterday
              - value: today
                label: Today
              - value: tomorrow
                label: Tomorrow
              - value: rolling_window
                label: Rolling window
              - value: rolling_window_autozoom
                label: Rolling window that zooms in
      resolution:
        name: Resolution
        description: One point per quarter-hour, or each hour's mean.
        default: interval
        selector:
          select:
            options:
              - value: interval
                label: Quarter-hours
              - value: hourly
                label: Hours
      level_type:
        name: Coloured by
        description: Colour by the three ratings, or by the five price levels.
        default: rating_level
        example: level
        selector:
          select:
            options:
              - value: rating_level
                label: Rating
              - value: level
                label: Price level
      highlight_best_price:
        name: Best price periods
        description: Shade the best price periods.
        default: true
        selector:
          boolean: null
      highlight_peak_price:
        name: Peak price periods
        description: Offer the peak price periods too. A click in the legend shows them.
        default: false
        selector:
          boolean: null
      price_source:
        name: Part of the price
        description: The part of the price to draw.
        default: total
        selector:
          select:
            options:
              - value: total
                label: Total
              - value: energy
                label: Energy
              - value: tax
                label: Taxes and fees
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/get_apexcharts_yaml
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('day', day),
                  ('level_type', level_type),
                  ('highlight_best_price', highlight_best_price),
                  ('highlight_peak_price', highlight_peak_price),
                  ('resolution', resolution),
                  ('price_source', price_source),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/get_apexcharts_yaml/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/get_apexcharts_yaml/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_refresh_prices:
    alias: "Tibber Prices: Refresh prices"
    description: Fetches the prices now, unless that would exceed the request limit.
    mode: parallel
    max: 100
    fields:
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/refresh_prices
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/refresh_prices/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/refresh_prices/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/refresh_prices/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_refresh_user_data:
    alias: "Tibber Prices: Refresh user data"
    description: Reads the homes of your Tibber account again now, instead of once a day.
    mode: parallel
    max: 100
    fields:
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/refresh_user_data
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/refresh_user_data/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/refresh_user_data/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/refresh_user_data/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_find_cheapest_block:
    alias: "Tibber Prices: Find the cheapest block"
    description: Finds the cheapest time for one unbroken run, as a dishwasher or washing machine needs it.
    mode: parallel
    max: 100
    fields:
      duration:
        name: Duration
        description: How long the run takes, 12 hours at most. It is rounded up to quarter-hours.
        required: true
        example: "02:00:00"
        selector:
          duration: null
      must_finish_by:
        name: Finish by
        description: The latest time at which to be done; a time of day means the next. It ends the search, rounded down to a quarter-hour.
        selector:
          datetime: null
      search_scope:
        name: Search range
        description: A ready-made range, in place of any start or end. "Today" includes the hours that have passed.
        selector:
          select:
            options:
              - value: today
                label: Today
              - value: tomorrow
                label: Tomorrow
              - value: remaining_today
                label: The rest of today
              - value: next_24h
                label: The next 24 hours
              - value: next_48h
                label: The next 48 hours
      search_start:
        name: Search from
        description: "When the search begins. Without any start: now."
        selector:
          datetime: null
      search_end:
        name: Search until
        description: "When the search ends. Without any end: at the end of tomorrow."
        selector:
          datetime: null
      max_price_level:
        name: Highest price level
        description: Use only quarter-hours of this level or a cheaper one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      min_price_level:
        name: Lowest price level
        description: Use only quarter-hours of this level or a dearer one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      power_profile:
        name: Power profile (W)
        description: The watts that the device draws in each quarter-hour of its run, such as [2000, 2000, 300, 300]. Without it, 1000 W throughout.
        selector:
          object: null
      min_distance_from_avg:
        name: Distance from the average (%)
        description: By how many percent the result's mean price must beat the average of the searched range.
        selector:
          number:
            min: 0.1
            max: 50
            step: any
            mode: box
      search_start_time:
        name: "Search from: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_start_day_offset:
        name: "Search from: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_end_time:
        name: "Search until: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_end_day_offset:
        name: "Search until: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_start_offset_minutes:
        name: "Search from: minutes from now"
        description: The start in minutes from now, if no other start is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      search_end_offset_minutes:
        name: "Search until: minutes from now"
        description: The end in minutes from now, if no other end is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      include_current_interval:
        name: Use a quarter-hour that has begun
        description: Whether the quarter-hour in which the search begins may be used, though part of it has passed.
        default: true
        selector:
          boolean: null
      smooth_outliers:
        name: Smooth outliers
        description: Overlook lone price spikes when choosing. The reply still shows the real prices.
        default: false
        selector:
          boolean: null
      allow_relaxation:
        name: Allow relaxation
        description: If nothing fits, give up the distance from the average, then the level limits, then some duration.
        default: true
        selector:
          boolean: null
      duration_flexibility_minutes:
        name: Shorten by at most (min)
        description: By how much relaxation may shorten the run. Without it, by about a fifth and an hour at most.
        selector:
          number:
            min: 0
            max: 120
            step: 1
            mode: box
      use_base_unit:
        name: In euros or kronor
        description: Prices and costs, given and returned, are in euros or kronor whatever the display unit is.
        default: false
        selector:
          boolean: null
      include_comparison_details:
        name: With comparison details
        description: Add the lowest and highest price, and a block's end, to price_comparison.
        default: false
        selector:
          boolean: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/find_cheapest_block
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('duration', duration),
                  ('power_profile', power_profile),
                  ('must_finish_by', must_finish_by),
                  ('search_scope', search_scope),
                  ('search_start', search_start),
                  ('search_end', search_end),
                  ('search_start_time', search_start_time),
                  ('search_start_day_offset', search_start_day_offset),
                  ('search_end_time', search_end_time),
                  ('search_end_day_offset', search_end_day_offset),
                  ('search_start_offset_minutes', search_start_offset_minutes),
                  ('search_end_offset_minutes', search_end_offset_minutes),
                  ('include_current_interval', include_current_interval),
                  ('min_price_level', min_price_level),
                  ('max_price_level', max_price_level),
                  ('smooth_outliers', smooth_outliers),
                  ('allow_relaxation', allow_relaxation),
                  ('duration_flexibility_minutes', duration_flexibility_minutes),
                  ('use_base_unit', use_base_unit),
                  ('include_comparison_details', include_comparison_details),
                  ('min_distance_from_avg', min_distance_from_avg),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/find_cheapest_block/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/find_cheapest_block/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/find_cheapest_block/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_find_most_expensive_block:
    alias: "Tibber Prices: Find the most expensive block"
    description: Finds the dearest unbroken stretch of time, in which to pause a heat pump or run on a battery.
    mode: parallel
    max: 100
    fields:
      duration:
        name: Duration
        description: How long the run takes, 12 hours at most. It is rounded up to quarter-hours.
        required: true
        example: "01:00:00"
        selector:
          duration: null
      must_finish_by:
        name: Finish by
        description: The latest time at which to be done; a time of day means the next. It ends the search, rounded down to a quarter-hour.
        selector:
          datetime: null
      search_scope:
        name: Search range
        description: A ready-made range, in place of any start or end. "Today" includes the hours that have passed.
        selector:
          select:
            options:
              - value: today
                label: Today
              - value: tomorrow
                label: Tomorrow
              - value: remaining_today
                label: The rest of today
              - value: next_24h
                label: The next 24 hours
              - value: next_48h
                label: The next 48 hours
      search_start:
        name: Search from
        description: "When the search begins. Without any start: now."
        selector:
          datetime: null
      search_end:
        name: Search until
        description: "When the search ends. Without any end: at the end of tomorrow."
        selector:
          datetime: null
      max_price_level:
        name: Highest price level
        description: Use only quarter-hours of this level or a cheaper one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      min_price_level:
        name: Lowest price level
        description: Use only quarter-hours of this level or a dearer one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      power_profile:
        name: Power profile (W)
        description: The watts that the device draws in each quarter-hour of its run, such as [2000, 2000, 300, 300]. Without it, 1000 W throughout.
        selector:
          object: null
      min_distance_from_avg:
        name: Distance from the average (%)
        description: By how many percent the result's mean price must beat the average of the searched range.
        selector:
          number:
            min: 0.1
            max: 50
            step: any
            mode: box
      search_start_time:
        name: "Search from: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_start_day_offset:
        name: "Search from: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_end_time:
        name: "Search until: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_end_day_offset:
        name: "Search until: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_start_offset_minutes:
        name: "Search from: minutes from now"
        description: The start in minutes from now, if no other start is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      search_end_offset_minutes:
        name: "Search until: minutes from now"
        description: The end in minutes from now, if no other end is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      include_current_interval:
        name: Use a quarter-hour that has begun
        description: Whether the quarter-hour in which the search begins may be used, though part of it has passed.
        default: true
        selector:
          boolean: null
      smooth_outliers:
        name: Smooth outliers
        description: Overlook lone price spikes when choosing. The reply still shows the real prices.
        default: false
        selector:
          boolean: null
      allow_relaxation:
        name: Allow relaxation
        description: If nothing fits, give up the distance from the average, then the level limits, then some duration.
        default: true
        selector:
          boolean: null
      duration_flexibility_minutes:
        name: Shorten by at most (min)
        description: By how much relaxation may shorten the run. Without it, by about a fifth and an hour at most.
        selector:
          number:
            min: 0
            max: 120
            step: 1
            mode: box
      use_base_unit:
        name: In euros or kronor
        description: Prices and costs, given and returned, are in euros or kronor whatever the display unit is.
        default: false
        selector:
          boolean: null
      include_comparison_details:
        name: With comparison details
        description: Add the lowest and highest price, and a block's end, to price_comparison.
        default: false
        selector:
          boolean: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/find_most_expensive_block
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('duration', duration),
                  ('power_profile', power_profile),
                  ('must_finish_by', must_finish_by),
                  ('search_scope', search_scope),
                  ('search_start', search_start),
                  ('search_end', search_end),
                  ('search_start_time', search_start_time),
                  ('search_start_day_offset', search_start_day_offset),
                  ('search_end_time', search_end_time),
                  ('search_end_day_offset', search_end_day_offset),
                  ('search_start_offset_minutes', search_start_offset_minutes),
                  ('search_end_offset_minutes', search_end_offset_minutes),
                  ('include_current_interval', include_current_interval),
                  ('min_price_level', min_price_level),
                  ('max_price_level', max_price_level),
                  ('smooth_outliers', smooth_outliers),
                  ('allow_relaxation', allow_relaxation),
                  ('duration_flexibility_minutes', duration_flexibility_minutes),
                  ('use_base_unit', use_base_unit),
                  ('include_comparison_details', include_comparison_details),
                  ('min_distance_from_avg', min_distance_from_avg),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/find_most_expensive_block/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/find_most_expensive_block/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/find_most_expensive_block/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_find_cheapest_hours:
    alias: "Tibber Prices: Find the cheapest hours"
    description: Finds the cheapest quarter-hours for a device that may pause, such as a water heater or pool pump.
    mode: parallel
    max: 100
    fields:
      duration:
        name: Duration
        description: The time needed in all, 24 hours at most. It is rounded up to quarter-hours.
        required: true
        example: "03:00:00"
        selector:
          duration: null
      must_finish_by:
        name: Finish by
        description: The latest time at which to be done; a time of day means the next. It ends the search, rounded down to a quarter-hour.
        selector:
          datetime: null
      search_scope:
        name: Search range
        description: A ready-made range, in place of any start or end. "Today" includes the hours that have passed.
        selector:
          select:
            options:
              - value: today
                label: Today
              - value: tomorrow
                label: Tomorrow
              - value: remaining_today
                label: The rest of today
              - value: next_24h
                label: The next 24 hours
              - value: next_48h
                label: The next 48 hours
      search_start:
        name: Search from
        description: "When the search begins. Without any start: now."
        selector:
          datetime: null
      search_end:
        name: Search until
        description: "When the search ends. Without any end: at the end of tomorrow."
        selector:
          datetime: null
      min_segment_duration:
        name: Shortest run
        description: The shortest time that the device may be on at a stretch, 4 hours at most. Without it, 15 minutes.
        example: "00:30:00"
        selector:
          duration: null
      max_price_level:
        name: Highest price level
        description: Use only quarter-hours of this level or a cheaper one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      min_price_level:
        name: Lowest price level
        description: Use only quarter-hours of this level or a dearer one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      power_profile:
        name: Power profile (W)
        description: The watts that the device draws in each quarter-hour of its run, such as [2000, 2000, 300, 300]. Without it, 1000 W throughout.
        selector:
          object: null
      min_distance_from_avg:
        name: Distance from the average (%)
        description: By how many percent the result's mean price must beat the average of the searched range.
        selector:
          number:
            min: 0.1
            max: 50
            step: any
            mode: box
      search_start_time:
        name: "Search from: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_start_day_offset:
        name: "Search from: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_end_time:
        name: "Search until: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_end_day_offset:
        name: "Search until: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_start_offset_minutes:
        name: "Search from: minutes from now"
        description: The start in minutes from now, if no other start is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      search_end_offset_minutes:
        name: "Search until: minutes from now"
        description: The end in minutes from now, if no other end is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      include_current_interval:
        name: Use a quarter-hour that has begun
        description: Whether the quarter-hour in which the search begins may be used, though part of it has passed.
        default: true
        selector:
          boolean: null
      smooth_outliers:
        name: Smooth outliers
        description: Overlook lone price spikes when choosing. The reply still shows the real prices.
        default: false
        selector:
          boolean: null
      allow_relaxation:
        name: Allow relaxation
        description: If nothing fits, give up the distance from the average, then the level limits, then some duration.
        default: true
        selector:
          boolean: null
      duration_flexibility_minutes:
        name: Shorten by at most (min)
        description: By how much relaxation may shorten the run. Without it, by about a fifth and an hour at most.
        selector:
          number:
            min: 0
            max: 120
            step: 1
            mode: box
      use_base_unit:
        name: In euros or kronor
        description: Prices and costs, given and returned, are in euros or kronor whatever the display unit is.
        default: false
        selector:
          boolean: null
      include_comparison_details:
        name: With comparison details
        description: Add the lowest and highest price, and a block's end, to price_comparison.
        default: false
        selector:
          boolean: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/find_cheapest_hours
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('duration', duration),
                  ('min_segment_duration', min_segment_duration),
                  ('power_profile', power_profile),
                  ('must_finish_by', must_finish_by),
                  ('search_scope', search_scope),
                  ('search_start', search_start),
                  ('search_end', search_end),
                  ('search_start_time', search_start_time),
                  ('search_start_day_offset', search_start_day_offset),
                  ('search_end_time', search_end_time),
                  ('search_end_day_offset', search_end_day_offset),
                  ('search_start_offset_minutes', search_start_offset_minutes),
                  ('search_end_offset_minutes', search_end_offset_minutes),
                  ('include_current_interval', include_current_interval),
                  ('min_price_level', min_price_level),
                  ('max_price_level', max_price_level),
                  ('smooth_outliers', smooth_outliers),
                  ('allow_relaxation', allow_relaxation),
                  ('duration_flexibility_minutes', duration_flexibility_minutes),
                  ('use_base_unit', use_base_unit),
                  ('include_comparison_details', include_comparison_details),
                  ('min_distance_from_avg', min_distance_from_avg),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/find_cheapest_hours/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/find_cheapest_hours/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/find_cheapest_hours/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_find_most_expensive_hours:
    alias: "Tibber Prices: Find the most expensive hours"
    description: Finds the dearest quarter-hours, adjacent or not, in which to save power or discharge a battery.
    mode: parallel
    max: 100
    fields:
      duration:
        name: Duration
        description: The time needed in all, 24 hours at most. It is rounded up to quarter-hours.
        required: true
        example: "02:00:00"
        selector:
          duration: null
      must_finish_by:
        name: Finish by
        description: The latest time at which to be done; a time of day means the next. It ends the search, rounded down to a quarter-hour.
        selector:
          datetime: null
      search_scope:
        name: Search range
        description: A ready-made range, in place of any start or end. "Today" includes the hours that have passed.
        selector:
          select:
            options:
              - value: today
                label: Today
              - value: tomorrow
                label: Tomorrow
              - value: remaining_today
                label: The rest of today
              - value: next_24h
                label: The next 24 hours
              - value: next_48h
                label: The next 48 hours
      search_start:
        name: Search from
        description: "When the search begins. Without any start: now."
        selector:
          datetime: null
      search_end:
        name: Search until
        description: "When the search ends. Without any end: at the end of tomorrow."
        selector:
          datetime: null
      min_segment_duration:
        name: Shortest run
        description: The shortest time that the device may be on at a stretch, 4 hours at most. Without it, 15 minutes.
        selector:
          duration: null
      max_price_level:
        name: Highest price level
        description: Use only quarter-hours of this level or a cheaper one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      min_price_level:
        name: Lowest price level
        description: Use only quarter-hours of this level or a dearer one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      power_profile:
        name: Power profile (W)
        description: The watts that the device draws in each quarter-hour of its run, such as [2000, 2000, 300, 300]. Without it, 1000 W throughout.
        selector:
          object: null
      min_distance_from_avg:
        name: Distance from the average (%)
        description: By how many percent the result's mean price must beat the average of the searched range.
        selector:
          number:
            min: 0.1
            max: 50
            step: any
            mode: box
      search_start_time:
        name: "Search from: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_start_day_offset:
        name: "Search from: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_end_time:
        name: "Search until: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_end_day_offset:
        name: "Search until: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_start_offset_minutes:
        name: "Search from: minutes from now"
        description: The start in minutes from now, if no other start is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      search_end_offset_minutes:
        name: "Search until: minutes from now"
        description: The end in minutes from now, if no other end is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      include_current_interval:
        name: Use a quarter-hour that has begun
        description: Whether the quarter-hour in which the search begins may be used, though part of it has passed.
        default: true
        selector:
          boolean: null
      smooth_outliers:
        name: Smooth outliers
        description: Overlook lone price spikes when choosing. The reply still shows the real prices.
        default: false
        selector:
          boolean: null
      allow_relaxation:
        name: Allow relaxation
        description: If nothing fits, give up the distance from the average, then the level limits, then some duration.
        default: true
        selector:
          boolean: null
      duration_flexibility_minutes:
        name: Shorten by at most (min)
        description: By how much relaxation may shorten the run. Without it, by about a fifth and an hour at most.
        selector:
          number:
            min: 0
            max: 120
            step: 1
            mode: box
      use_base_unit:
        name: In euros or kronor
        description: Prices and costs, given and returned, are in euros or kronor whatever the display unit is.
        default: false
        selector:
          boolean: null
      include_comparison_details:
        name: With comparison details
        description: Add the lowest and highest price, and a block's end, to price_comparison.
        default: false
        selector:
          boolean: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/find_most_expensive_hours
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('duration', duration),
                  ('min_segment_duration', min_segment_duration),
                  ('power_profile', power_profile),
                  ('must_finish_by', must_finish_by),
                  ('search_scope', search_scope),
                  ('search_start', search_start),
                  ('search_end', search_end),
                  ('search_start_time', search_start_time),
                  ('search_start_day_offset', search_start_day_offset),
                  ('search_end_time', search_end_time),
                  ('search_end_day_offset', search_end_day_offset),
                  ('search_start_offset_minutes', search_start_offset_minutes),
                  ('search_end_offset_minutes', search_end_offset_minutes),
                  ('include_current_interval', include_current_interval),
                  ('min_price_level', min_price_level),
                  ('max_price_level', max_price_level),
                  ('smooth_outliers', smooth_outliers),
                  ('allow_relaxation', allow_relaxation),
                  ('duration_flexibility_minutes', duration_flexibility_minutes),
                  ('use_base_unit', use_base_unit),
                  ('include_comparison_details', include_comparison_details),
                  ('min_distance_from_avg', min_distance_from_avg),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/find_most_expensive_hours/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/find_most_expensive_hours/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/find_most_expensive_hours/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_find_cheapest_schedule:
    alias: "Tibber Prices: Find the cheapest schedule"
    description: Finds the cheapest times for up to four appliances that must not run at once.
    mode: parallel
    max: 100
    fields:
      tasks:
        name: Tasks
        description: One to four runs, each with a name, a duration of 12 hours at most, and optionally a power profile.
        required: true
        example: '[{"name":"washer","duration":"01:30:00"},{"name":"dryer","duration":"01:00:00"}]'
        selector:
          object:
            fields:
              name:
                label: Name
                required: true
                selector:
                  text: null
              duration:
                label: Duration
                required: true
                selector:
                  duration: null
              power_profile:
                label: Power profile (W)
                required: false
                selector:
                  object: null
            multiple: true
      must_finish_by:
        name: Finish by
        description: The latest time at which to be done; a time of day means the next. It ends the search, rounded down to a quarter-hour.
        selector:
          datetime: null
      search_scope:
        name: Search range
        description: A ready-made range, in place of any start or end. "Today" includes the hours that have passed.
        selector:
          select:
            options:
              - value: today
                label: Today
              - value: tomorrow
                label: Tomorrow
              - value: remaining_today
                label: The rest of today
              - value: next_24h
                label: The next 24 hours
              - value: next_48h
                label: The next 48 hours
      search_start:
        name: Search from
        description: "When the search begins. Without any start: now."
        selector:
          datetime: null
      search_end:
        name: Search until
        description: "When the search ends. Without any end: at the end of tomorrow."
        selector:
          datetime: null
      sequential:
        name: In this order
        description: Run the tasks in the order given, such as washer before dryer.
        default: false
        example: "true"
        selector:
          boolean: null
      max_price_level:
        name: Highest price level
        description: Use only quarter-hours of this level or a cheaper one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      min_price_level:
        name: Lowest price level
        description: Use only quarter-hours of this level or a dearer one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      gap_minutes:
        name: Gap (min)
        description: The least time between two tasks, rounded up to quarter-hours.
        default: 0
        example: "15"
        selector:
          number:
            min: 0
            max: 120
            step: 1
            mode: box
      search_start_time:
        name: "Search from: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_start_day_offset:
        name: "Search from: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_end_time:
        name: "Search until: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_end_day_offset:
        name: "Search until: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_start_offset_minutes:
        name: "Search from: minutes from now"
        description: The start in minutes from now, if no other start is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      search_end_offset_minutes:
        name: "Search until: minutes from now"
        description: The end in minutes from now, if no other end is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      include_current_interval:
        name: Use a quarter-hour that has begun
        description: Whether the quarter-hour in which the search begins may be used, though part of it has passed.
        default: true
        selector:
          boolean: null
      smooth_outliers:
        name: Smooth outliers
        description: Overlook lone price spikes when choosing. The reply still shows the real prices.
        default: false
        selector:
          boolean: null
      allow_relaxation:
        name: Allow relaxation
        description: If nothing fits, give up the distance from the average, then the level limits, then some duration.
        default: true
        selector:
          boolean: null
      duration_flexibility_minutes:
        name: Shorten by at most (min)
        description: By how much relaxation may shorten the run. Without it, by about a fifth and an hour at most.
        selector:
          number:
            min: 0
            max: 120
            step: 1
            mode: box
      use_base_unit:
        name: In euros or kronor
        description: Prices and costs, given and returned, are in euros or kronor whatever the display unit is.
        default: false
        selector:
          boolean: null
      include_comparison_details:
        name: With comparison details
        description: Add the lowest and highest price, and a block's end, to price_comparison.
        default: false
        selector:
          boolean: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/find_cheapest_schedule
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('tasks', tasks),
                  ('gap_minutes', gap_minutes),
                  ('sequential', sequential),
                  ('must_finish_by', must_finish_by),
                  ('search_scope', search_scope),
                  ('search_start', search_start),
                  ('search_end', search_end),
                  ('search_start_time', search_start_time),
                  ('search_start_day_offset', search_start_day_offset),
                  ('search_end_time', search_end_time),
                  ('search_end_day_offset', search_end_day_offset),
                  ('search_start_offset_minutes', search_start_offset_minutes),
                  ('search_end_offset_minutes', search_end_offset_minutes),
                  ('include_current_interval', include_current_interval),
                  ('min_price_level', min_price_level),
                  ('max_price_level', max_price_level),
                  ('smooth_outliers', smooth_outliers),
                  ('allow_relaxation', allow_relaxation),
                  ('duration_flexibility_minutes', duration_flexibility_minutes),
                  ('use_base_unit', use_base_unit),
                  ('include_comparison_details', include_comparison_details),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/find_cheapest_schedule/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/find_cheapest_schedule/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/find_cheapest_schedule/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_plan_charging:
    alias: "Tibber Prices: Plan charging"
    description: Plans when, and at what power, to charge a car or home battery to a target at the least cost.
    mode: parallel
    max: 100
    fields:
      battery_capacity_kwh:
        name: Battery size (kWh)
        description: The usable capacity. Needed for any charge in percent.
        example: "60"
        selector:
          number:
            min: 0.1
            max: 1000
            step: any
            mode: box
      current_soc_percent:
        name: Charge now (%)
        description: Give it in percent, or further down in kWh.
        example: "50"
        selector:
          number:
            min: 0
            max: 100
            step: any
            mode: box
      target_soc_percent:
        name: Target (%)
        description: The charge to reach by the end of the search. Give it in percent, or further down in kWh.
        example: "80"
        selector:
          number:
            min: 0
            max: 100
            step: any
            mode: box
      max_charge_power_w:
        name: Highest charging power (W)
        description: The charger's highest power. Given alone, the charger is either off or at this.
        required: true
        example: "11000"
        selector:
          number:
            min: 1
            max: 100000
            step: 1
            mode: box
      must_finish_by:
        name: Finish by
        description: The latest time at which to be done; a time of day means the next. It ends the search, rounded down to a quarter-hour.
        selector:
          datetime: null
      search_scope:
        name: Search range
        description: A ready-made range, in place of any start or end. "Today" includes the hours that have passed.
        selector:
          select:
            options:
              - value: today
                label: Today
              - value: tomorrow
                label: Tomorrow
              - value: remaining_today
                label: The rest of today
              - value: next_24h
                label: The next 24 hours
              - value: next_48h
                label: The next 48 hours
      search_start:
        name: Search from
        description: "When the search begins. Without any start: now."
        selector:
          datetime: null
      search_end:
        name: Search until
        description: "When the search ends. Without any end: at the end of tomorrow."
        selector:
          datetime: null
      max_price_level:
        name: Highest price level
        description: Use only quarter-hours of this level or a cheaper one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      min_price_level:
        name: Lowest price level
        description: Use only quarter-hours of this level or a dearer one.
        selector:
          select:
            options:
              - value: very_cheap
                label: Very cheap
              - value: cheap
                label: Cheap
              - value: normal
                label: Normal
              - value: expensive
                label: Expensive
              - value: very_expensive
                label: Very expensive
      charging_efficiency:
        name: Charging efficiency
        description: The share of the energy bought that the battery stores.
        default: 1
        selector:
          number:
            min: 0.5
            max: 1
            step: any
            mode: box
      min_charge_power_w:
        name: Lowest charging power (W)
        description: "For a charger that can be set freely: its lowest power."
        selector:
          number:
            min: 1
            max: 100000
            step: 1
            mode: box
      charge_power_steps_w:
        name: Power steps (W)
        description: "For a charger with fixed settings: the power of each, such as [4140, 6900, 11040]."
        selector:
          object: null
      grid_import_limit_w:
        name: Grid limit (W)
        description: The most that charging may draw from the grid.
        selector:
          number:
            min: 1
            max: 100000
            step: 1
            mode: box
      min_charge_duration_minutes:
        name: Shortest charge (min)
        description: The shortest time to charge at a stretch.
        selector:
          number:
            min: 15
            max: 240
            step: 1
            mode: box
      max_cycles_per_day:
        name: Most starts
        description: How often charging may start. It counts for the whole plan, even one that spans two days.
        selector:
          number:
            min: 1
            max: 20
            step: 1
            mode: box
      max_cost_per_kwh:
        name: Highest price per kWh
        description: Never charge above this price, in the reply's price_unit. It is never relaxed.
        selector:
          number:
            min: -100000
            max: 100000
            step: any
            mode: box
      min_distance_from_avg:
        name: Distance from the average (%)
        description: By how many percent the result's mean price must beat the average of the searched range.
        selector:
          number:
            min: 0.1
            max: 50
            step: any
            mode: box
      current_soc_kwh:
        name: Charge now (kWh)
        description: The charge now, in kWh.
        selector:
          number:
            min: 0
            max: 1000000
            step: any
            mode: box
      target_soc_kwh:
        name: Target (kWh)
        description: The charge to reach, in kWh.
        selector:
          number:
            min: 0
            max: 1000000
            step: any
            mode: box
      must_reach_soc_percent:
        name: Interim target (%)
        description: A charge between the current one and the target that is needed earlier, by a time or an event.
        selector:
          number:
            min: 0
            max: 100
            step: any
            mode: box
      must_reach_soc_kwh:
        name: Interim target (kWh)
        description: That earlier charge, in kWh.
        selector:
          number:
            min: 0
            max: 1000000
            step: any
            mode: box
      must_reach_by:
        name: "Interim target by: time"
        description: For the target itself use "Finish by".
        selector:
          datetime: null
      must_reach_by_event:
        name: "Interim target by: event"
        description: In place of a time.
        selector:
          select:
            options:
              - value: midnight
                label: Midnight
              - value: next_peak_period
                label: Next start of a peak price period
              - value: next_best_period_end
                label: Next end of a best price period
      expected_discharge_price:
        name: Worth of a stored kWh
        description: What a kWh from the battery will be worth, in the reply's price_unit.
        selector:
          number:
            min: -100000
            max: 100000
            step: any
            mode: box
      discharging_efficiency:
        name: Discharging efficiency
        description: The share of the stored energy that can be used again.
        default: 1
        selector:
          number:
            min: 0.5
            max: 1
            step: any
            mode: box
      reserve_for_discharge:
        name: Only if it pays
        description: Charge only at prices that pay off after both losses. It needs the worth of a stored kWh.
        default: false
        selector:
          boolean: null
      search_start_time:
        name: "Search from: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_start_day_offset:
        name: "Search from: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_end_time:
        name: "Search until: time of day"
        description: In place of a date and time.
        selector:
          time: null
      search_end_day_offset:
        name: "Search until: day"
        description: "The day of that time: 0 is today, 1 tomorrow."
        default: 0
        selector:
          number:
            min: -7
            max: 2
            step: 1
            mode: box
      search_start_offset_minutes:
        name: "Search from: minutes from now"
        description: The start in minutes from now, if no other start is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      search_end_offset_minutes:
        name: "Search until: minutes from now"
        description: The end in minutes from now, if no other end is given.
        selector:
          number:
            min: -10080
            max: 10080
            step: 1
            mode: box
      include_current_interval:
        name: Use a quarter-hour that has begun
        description: Whether the quarter-hour in which the search begins may be used, though part of it has passed.
        default: true
        selector:
          boolean: null
      smooth_outliers:
        name: Smooth outliers
        description: Overlook lone price spikes when choosing. The reply still shows the real prices.
        default: false
        selector:
          boolean: null
      allow_relaxation:
        name: Allow relaxation
        description: If nothing fits, give up the distance from the average, then the level limits, then some duration.
        default: true
        selector:
          boolean: null
      duration_flexibility_minutes:
        name: Shorten by at most (min)
        description: By how much relaxation may shorten the run. Without it, by about a fifth and an hour at most.
        selector:
          number:
            min: 0
            max: 120
            step: 1
            mode: box
      use_base_unit:
        name: In euros or kronor
        description: Prices and costs, given and returned, are in euros or kronor whatever the display unit is.
        default: false
        selector:
          boolean: null
      include_comparison_details:
        name: With comparison details
        description: Add the lowest and highest price, and a block's end, to price_comparison.
        default: false
        selector:
          boolean: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/plan_charging
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('battery_capacity_kwh', battery_capacity_kwh),
                  ('current_soc_percent', current_soc_percent),
                  ('current_soc_kwh', current_soc_kwh),
                  ('target_soc_percent', target_soc_percent),
                  ('target_soc_kwh', target_soc_kwh),
                  ('must_reach_soc_percent', must_reach_soc_percent),
                  ('must_reach_soc_kwh', must_reach_soc_kwh),
                  ('charging_efficiency', charging_efficiency),
                  ('must_reach_by', must_reach_by),
                  ('must_reach_by_event', must_reach_by_event),
                  ('max_charge_power_w', max_charge_power_w),
                  ('min_charge_power_w', min_charge_power_w),
                  ('charge_power_steps_w', charge_power_steps_w),
                  ('grid_import_limit_w', grid_import_limit_w),
                  ('min_charge_duration_minutes', min_charge_duration_minutes),
                  ('max_cycles_per_day', max_cycles_per_day),
                  ('max_cost_per_kwh', max_cost_per_kwh),
                  ('expected_discharge_price', expected_discharge_price),
                  ('discharging_efficiency', discharging_efficiency),
                  ('reserve_for_discharge', reserve_for_discharge),
                  ('must_finish_by', must_finish_by),
                  ('search_scope', search_scope),
                  ('search_start', search_start),
                  ('search_end', search_end),
                  ('search_start_time', search_start_time),
                  ('search_start_day_offset', search_start_day_offset),
                  ('search_end_time', search_end_time),
                  ('search_end_day_offset', search_end_day_offset),
                  ('search_start_offset_minutes', search_start_offset_minutes),
                  ('search_end_offset_minutes', search_end_offset_minutes),
                  ('include_current_interval', include_current_interval),
                  ('min_price_level', min_price_level),
                  ('max_price_level', max_price_level),
                  ('smooth_outliers', smooth_outliers),
                  ('allow_relaxation', allow_relaxation),
                  ('duration_flexibility_minutes', duration_flexibility_minutes),
                  ('use_base_unit', use_base_unit),
                  ('include_comparison_details', include_comparison_details),
                  ('min_distance_from_avg', min_distance_from_avg),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/plan_charging/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Wait on for the price source, if the add-on is online
            if:
              - condition: template
                value_template: "{{ not wait.completed }}"
            then:
              - wait_for_trigger:
                  - trigger: mqtt
                    topic: tibber_prices/status
                    payload: online
                    id: online
                timeout:
                  seconds: 1
              - if:
                  - condition: template
                    value_template: "{{ wait.completed }}"
                then:
                  - wait_for_trigger:
                      - trigger: mqtt
                        topic: tibber_prices/response/plan_charging/{{ request_id }}
                        id: reply
                      - trigger: mqtt
                        topic: tibber_prices/status
                        payload: offline
                        id: offline
                    timeout:
                      seconds: 32
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/plan_charging/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_plan_battery:
    alias: "Tibber Prices: Plan a home battery"
    description: Returns the cheapest mode of a home battery for each quarter-hour with a known price. It switches and keeps nothing.
    mode: parallel
    max: 100
    fields:
      level:
        name: Level now (%)
        description: The battery's level now, in percent.
        required: true
        example: "40"
        selector:
          number:
            min: 0
            max: 100
            step: any
            mode: box
      capacity_kwh:
        name: Capacity (kWh)
        description: The battery's size, from 0 to 100 %.
        required: true
        example: "10"
        selector:
          number:
            min: 0.1
            max: 500
            step: any
            mode: box
      charge_kw:
        name: Charging power (kW)
        description: Its highest charging power.
        required: true
        example: "5"
        selector:
          number:
            min: 0.05
            max: 100
            step: any
            mode: box
      discharge_kw:
        name: Discharging power (kW)
        description: "Its highest discharging power. Without it: as charge_kw."
        selector:
          number:
            min: 0.05
            max: 100
            step: any
            mode: box
      min_level:
        name: Lowest level (%)
        description: The level in percent at which it stops discharging.
        default: 10
        selector:
          number:
            min: 0
            max: 100
            step: any
            mode: box
      max_level:
        name: Highest level (%)
        description: The level in percent at which it stops charging.
        default: 100
        selector:
          number:
            min: 5
            max: 100
            step: any
            mode: box
      efficiency:
        name: Efficiency (%)
        description: The percent of the energy that comes back out.
        default: 90
        selector:
          number:
            min: 30
            max: 100
            step: any
            mode: box
      wear_cost:
        name: Wear cost
        description: "Per kWh discharged, in euros or kronor, not cents. Without it: 0.02 euros, or 0.20 kroner."
        selector:
          number:
            min: 0
            max: 100
            step: any
            mode: box
      allow_export:
        name: Allow export
        description: Whether the battery may be emptied into the grid.
        default: false
        selector:
          boolean: null
      modes:
        name: Modes
        description: "The modes that the inverter has. Without it: all."
        selector:
          select:
            options:
              - value: self_consumption
                label: Self-consumption
              - value: hold
                label: Hold
              - value: delay_charge
                label: Delay charging
              - value: charge
                label: Charge
              - value: export
                label: Export
            multiple: true
      load_kw:
        name: House load (kW)
        description: "The house's load: one number, or one for each quarter-hour from the current one. Without it: by Tibber's estimate of the year, else 0.45."
        selector:
          object: null
      solar_kw:
        name: Solar power (kW)
        description: "The solar power: one number, or one for each quarter-hour from the current one."
        selector:
          object: null
      end_value:
        name: Value of what is left
        description: "What a kWh left in the battery after the last known price is worth. Without it: by the estimates."
        selector:
          number:
            min: -100
            max: 100
            step: any
            mode: box
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/plan_battery
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('level', level),
                  ('capacity_kwh', capacity_kwh),
                  ('charge_kw', charge_kw),
                  ('discharge_kw', discharge_kw),
                  ('min_level', min_level),
                  ('max_level', max_level),
                  ('efficiency', efficiency),
                  ('wear_cost', wear_cost),
                  ('allow_export', allow_export),
                  ('modes', modes),
                  ('load_kw', load_kw),
                  ('solar_kw', solar_kw),
                  ('end_value', end_value),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/plan_battery/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/plan_battery/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_set_schedule:
    alias: "Tibber Prices: Set a one-off schedule"
    description: Plans one job before a deadline and gives it a binary sensor that is on while it should run. It replaces an earlier one-off of that name, whose run in progress goes on.
    mode: parallel
    max: 100
    fields:
      name:
        name: Name
        description: "It names the entities: Dishwasher gives binary_sensor.<home>_schedule_dishwasher."
        required: true
        example: Dryer
        selector:
          text: null
      duration:
        name: Duration
        description: How long to run from now on. It is rounded up to quarter-hours; 0 ends the job.
        required: true
        example: "02:00:00"
        selector:
          duration: null
      must_finish_by:
        name: Finish by
        description: When to be done, at most 7 days ahead. A time of day means the next.
        required: true
        example: 2026-01-13T07:00
        selector:
          datetime: null
      search_start:
        name: Not before
        description: "The earliest start. Without it: now."
        selector:
          datetime: null
      mode:
        name: Runs
        description: Whether the device may pause between runs.
        default: block
        selector:
          select:
            options:
              - value: block
                label: In one piece
              - value: split
                label: With pauses
      min_run_minutes:
        name: Shortest run (min)
        description: No run is shorter than this.
        selector:
          number:
            min: 1
            max: 1440
            step: 1
            mode: box
      max_price:
        name: Highest price per kWh
        description: Never run at a higher price per kWh, in euros or kronor, not cents. It may leave the schedule short.
        selector:
          number:
            min: -100
            max: 100
            step: any
            mode: box
      max_gap_minutes:
        name: Longest pause (min)
        description: No pause is longer than this, not even at the start or end of the window.
        selector:
          number:
            min: 0
            max: 1440
            step: 1
            mode: box
      most_expensive:
        name: Dearest time
        description: Choose the dearest time instead, such as for emptying a battery.
        default: false
        selector:
          boolean: null
      min_price:
        name: Lowest price per kWh
        description: Never run at a lower price per kWh, in euros or kronor, not cents. It may leave the schedule short.
        selector:
          number:
            min: -100
            max: 100
            step: any
            mode: box
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/set_schedule
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('name', name),
                  ('duration', duration),
                  ('must_finish_by', must_finish_by),
                  ('search_start', search_start),
                  ('mode', mode),
                  ('min_run_minutes', min_run_minutes),
                  ('max_gap_minutes', max_gap_minutes),
                  ('max_price', max_price),
                  ('most_expensive', most_expensive),
                  ('min_price', min_price),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/set_schedule/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/set_schedule/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_save_schedule:
    alias: "Tibber Prices: Save a schedule"
    description: Keeps a recurring or on-demand schedule, as a row of the options would, with no restart. It replaces a saved one of that name.
    mode: parallel
    max: 100
    fields:
      name:
        name: Name
        description: "It names the entities: Boiler gives binary_sensor.<home>_schedule_boiler."
        required: true
        example: Water heater
        selector:
          text: null
      minutes:
        name: Running time (min)
        description: The running time in each window. Not with a battery level.
        example: "180"
        selector:
          number:
            min: 1
            max: 1440
            step: 1
            mode: box
      from:
        name: Not before
        description: When the window opens, such as 22:00. On demand or with a battery level it may be left out.
        example: "22:00"
        selector:
          text: null
      to:
        name: Finish by
        description: When the window closes, such as 07:00.
        required: true
        example: "07:00"
        selector:
          text: null
      days:
        name: Days
        description: "The days on which it opens, such as mon-fri or workdays. Without it: all."
        selector:
          text: null
      on_demand:
        name: On demand
        description: Run once each time that it is enabled.
        selector:
          boolean: null
      device:
        name: Switch
        description: The entity that is switched. Only the time in which it is on counts.
        selector:
          entity: null
      power_kw:
        name: Power (kW)
        description: What the device draws, for money and the shared limit.
        selector:
          number:
            min: 0.001
            max: 100
            step: any
            mode: box
      mode:
        name: Runs
        description: Whether the device may pause between runs.
        default: block
        selector:
          select:
            options:
              - value: block
                label: In one piece
              - value: split
                label: With pauses
      min_run_minutes:
        name: Shortest run (min)
        description: No run is shorter than this.
        selector:
          number:
            min: 1
            max: 1440
            step: 1
            mode: box
      max_price:
        name: Highest price per kWh
        description: Never run at a higher price per kWh, in euros or kronor, not cents. It may leave the schedule short.
        selector:
          number:
            min: -100
            max: 100
            step: any
            mode: box
      only_while:
        name: Only while
        description: There are no runs while this entity is off.
        selector:
          entity: null
      level_sensor:
        name: Battery level
        description: A battery's level in percent, which gives the running time.
        selector:
          entity: null
      target_level:
        name: Target (%)
        description: The level to reach, in percent.
        selector:
          number:
            min: 1
            max: 100
            step: any
            mode: box
      capacity_kwh:
        name: Battery size (kWh)
        description: The battery's size.
        selector:
          number:
            min: 0.1
            max: 1000
            step: any
            mode: box
      efficiency:
        name: Efficiency (%)
        description: "The percent of the energy that reaches the battery. Without it: 90."
        selector:
          number:
            min: 10
            max: 100
            step: any
            mode: box
      energy_sensor:
        name: Energy meter
        description: The device's meter, for money.
        selector:
          entity: null
      max_gap_minutes:
        name: Longest pause (min)
        description: No pause is longer than this, not even at the start or end of the window.
        selector:
          number:
            min: 0
            max: 1440
            step: 1
            mode: box
      most_expensive:
        name: Dearest time
        description: Choose the dearest time instead, such as for emptying a battery.
        default: false
        selector:
          boolean: null
      min_price:
        name: Lowest price per kWh
        description: Never run at a lower price per kWh, in euros or kronor, not cents. It may leave the schedule short.
        selector:
          number:
            min: -100
            max: 100
            step: any
            mode: box
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/save_schedule
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('name', name),
                  ('minutes', minutes),
                  ('from', from),
                  ('to', to),
                  ('days', days),
                  ('mode', mode),
                  ('min_run_minutes', min_run_minutes),
                  ('max_gap_minutes', max_gap_minutes),
                  ('max_price', max_price),
                  ('most_expensive', most_expensive),
                  ('min_price', min_price),
                  ('on_demand', on_demand),
                  ('device', device),
                  ('only_while', only_while),
                  ('level_sensor', level_sensor),
                  ('target_level', target_level),
                  ('capacity_kwh', capacity_kwh),
                  ('efficiency', efficiency),
                  ('power_kw', power_kw),
                  ('energy_sensor', energy_sensor),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/save_schedule/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/save_schedule/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
  tibber_prices_clear_schedule:
    alias: "Tibber Prices: Clear a schedule"
    description: Removes a schedule that set_schedule or save_schedule made, with its entities and totals, even while it runs.
    mode: parallel
    max: 100
    fields:
      name:
        name: Name
        description: The name that it was set or saved with.
        required: true
        example: Dryer
        selector:
          text: null
      entry_id:
        name: Home
        description: The home that this is for. Needed only if there are several.
        selector:
          text: null
    sequence:
      - variables:
          request_id: "{{ context.id }}-{{ range(100000) | random }}-{{ range(100000) | random }}"
          published: false
      - alias: Send the fields that were given
        sequence:
          - variables:
              published: false
          - action: mqtt.publish
            data:
              topic: tibber_prices/request/clear_schedule
              payload: |-
                {%- macro json(value) -%}
                  {%- if value is mapping -%}
                    { {%- for key in value %}{{ key | string | to_json }}:{{ json(value[key]) }}{{ '' if loop.last else ',' }}{% endfor -%} }
                  {%- elif value is iterable and value is not string -%}
                    [{% for item in value %}{{ json(item) }}{{ '' if loop.last else ',' }}{% endfor %}]
                  {%- else -%}
                    {{ (value if value is number or value is none else value | string) | to_json }}
                  {%- endif -%}
                {%- endmacro -%}
                { {%- for name, value in [
                  ('entry_id', entry_id),
                  ('name', name),
                ] if value is defined and value is not none and value is not callable -%}
                  "{{ name }}":{{ json(value) }},
                {%- endfor -%}
                "request_id":"{{ request_id }}","retain_response":true}
              qos: 0
          - variables:
              published: true
        continue_on_error: true
      - if:
          - condition: template
            value_template: "{{ published }}"
        then:
          - alias: Wait for the reply
            wait_for_trigger:
              - trigger: mqtt
                topic: tibber_prices/response/clear_schedule/{{ request_id }}
                id: reply
              - trigger: mqtt
                topic: tibber_prices/status
                payload: offline
                id: offline
            timeout:
              seconds: 8
          - alias: Clear the retained reply
            sequence:
              - variables:
                  published: false
              - action: mqtt.publish
                data:
                  topic: tibber_prices/response/clear_schedule/{{ request_id }}
                  retain: true
                  payload: ""
                  qos: 0
              - variables:
                  published: true
            continue_on_error: true
      - variables:
          response: |-
            {%- set heard = wait.trigger if wait is defined else none -%}
            {%- set reply = heard.payload_json if heard and heard.id == 'reply' else none -%}
            {%- if not heard and not published -%}
              {{ {'success': false, 'error': {'code': 'no_broker', 'message': 'Home Assistant is not connected to the MQTT broker.'} } }}
            {%- elif not heard -%}
              {{ {'success': false, 'error': {'code': 'no_answer', 'message': 'The Tibber Prices add-on did not answer. Check that it runs and that its base topic is tibber_prices.'} } }}
            {%- elif reply is none -%}
              {{ {'success': false, 'error': {'code': 'not_running', 'message': 'The Tibber Prices add-on is not running.'} } }}
            {%- elif not reply.ok -%}
              {{ {'success': false, 'error': reply.error} }}
            {%- elif reply.result | string | length > 262144 -%}
              {{ {'success': false, 'error': {'code': 'reply_too_large', 'message': 'The result is too large for a script. Ask for a shorter range.'} } }}
            {%- else -%}
              {{ reply.result }}
            {%- endif -%}
      - stop: Done
        response_variable: response
