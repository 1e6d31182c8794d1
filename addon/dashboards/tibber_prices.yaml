# An example dashboard. It needs apexcharts-card and config-template-card. See docs/charts.md.
# It is for a home called Flat with prices in ct/kWh: replace ".flat_" and the unit with yours.
# Written by `npm run generate`.
views:
  - title: Electricity
    path: electricity
    type: sections
    max_columns: 2
    sections:
      - type: grid
        cards:
          - type: heading
            heading: Now
          - type: tile
            entity: sensor.flat_current_electricity_price
            name: Price
            color: green
            visibility:
              - condition: state
                entity: sensor.flat_current_price_level
                state:
                  - very_cheap
                  - cheap
          - type: tile
            entity: sensor.flat_current_electricity_price
            name: Price
            color: blue
            visibility:
              - condition: state
                entity: sensor.flat_current_price_level
                state_not:
                  - very_cheap
                  - cheap
                  - expensive
                  - very_expensive
          - type: tile
            entity: sensor.flat_current_electricity_price
            name: Price
            color: red
            visibility:
              - condition: state
                entity: sensor.flat_current_price_level
                state:
                  - expensive
                  - very_expensive
          - type: tile
            entity: sensor.flat_current_price_level
            name: Level
            color: green
            state_content: label
            visibility:
              - condition: state
                entity: sensor.flat_current_price_level
                state:
                  - very_cheap
                  - cheap
          - type: tile
            entity: sensor.flat_current_price_level
            name: Level
            color: blue
            state_content: label
            visibility:
              - condition: state
                entity: sensor.flat_current_price_level
                state_not:
                  - very_cheap
                  - cheap
                  - expensive
                  - very_expensive
          - type: tile
            entity: sensor.flat_current_price_level
            name: Level
            color: red
            state_content: label
            visibility:
              - condition: state
                entity: sensor.flat_current_price_level
                state:
                  - expensive
                  - very_expensive
          - type: tile
            entity: sensor.flat_today_s_lowest_price
            name: Lowest today
            color: green
          - type: tile
            entity: sensor.flat_today_s_highest_price
            name: Highest today
            color: red
      - type: grid
        cards:
          - type: heading
            heading: Periods
          - type: tile
            entity: binary_sensor.flat_best_price_period
            name: Cheap period
            color: green
          - type: tile
            entity: binary_sensor.flat_peak_price_period
            name: Peak period
            color: red
          - type: tile
            entity: sensor.flat_best_price_next_in_minutes
            name: Next cheap period in
            color: amber
            visibility:
              - condition: state
                entity: binary_sensor.flat_best_price_period
                state: "off"
          - type: tile
            entity: sensor.flat_best_price_remaining_minutes
            name: Cheap for another
            color: green
            visibility:
              - condition: state
                entity: binary_sensor.flat_best_price_period
                state: "on"
          - type: tile
            entity: binary_sensor.flat_best_price_period
            name: Its mean price
            color: green
            icon: mdi:cash
            state_content: price_mean
      - type: grid
        column_span: 2
        cards:
          - type: custom:config-template-card
            entities:
              - binary_sensor.flat_tomorrow_s_data_available
              - sensor.flat_chart_metadata
              - sensor.flat_price_chart
            variables:
              days: states['sensor.flat_price_chart']?.attributes.days
              metadata: states['sensor.flat_chart_metadata']
            card:
              type: custom:apexcharts-card
              header:
                show: true
                title: Price Phases Daily Progress
                show_states: false
              span: "${days && days.rolling[0] < days.today[0] ? { start: 'day', offset: '-' + (days.today[0] - days.rolling[0]) / 60000 + 'min' } : { start: 'day' }}"
              graph_span: "${days ? (days.rolling[1] - days.rolling[0]) / 60000 + 'min' : '48h'}"
              update_interval: 1min
              show:
                loading: false
              now:
                show: true
                color: "#8e24aa"
              color_list:
                - "#2ecc71"
                - "#2ecc71"
                - "#3498db"
                - "#e74c3c"
              yaxis:
                - id: price
                  min: "${metadata?.state === 'ready' ? metadata.attributes.yaxis_min : 'auto'}"
                  max: "${metadata?.state === 'ready' ? metadata.attributes.yaxis_max : 'auto'}"
                  decimals: 1
                  apex_config:
                    title:
                      text: ct/kWh
                - id: highlight
                  min: 0
                  max: 1
                  show: false
              apex_config:
                chart:
                  animations:
                    enabled: false
                fill:
                  type: gradient
                legend:
                  show: false
                noData:
                  text: No prices yet
              series:
                - entity: sensor.flat_price_chart
                  name: Best Price Period
                  type: area
                  curve: stepline
                  extend_to: false
                  float_precision: 2
                  unit: " "
                  yaxis_id: highlight
                  opacity: 0.15
                  stroke_width: 0
                  show:
                    in_header: false
                    legend_value: false
                  data_generator: |
                    const { days, best_price: periods } = entity.attributes;
                    if (!days) return [];
                    const [first, last] = days.rolling;
                    return periods
                      .map(([from, to]) => [Math.max(from, first), Math.min(to, last)])
                      .flatMap(([from, to]) => (from < to ? [[from, 1], [to, 1], [to, null]] : []));
                - entity: sensor.flat_price_chart
                  name: Low
                  type: area
                  curve: stepline
                  extend_to: false
                  float_precision: 2
                  unit: ct/kWh
                  yaxis_id: price
                  opacity: 0.45
                  stroke_width: 1.5
                  show:
                    in_header: false
                    legend_value: false
                  data_generator: |
                    const { days, interval: columns } = entity.attributes;
                    if (!days) return [];
                    const span = days.rolling, step = 900000, own = -1;
                    const cut = (column) => column.slice(...span.map((time) => (time - days.yesterday[0]) / step));
                    const prices = cut(columns.total), ranks = cut(columns.rating), points = [];
                    const lower = (i) => prices[i] != null && (ranks[i] ?? -Infinity) < own;
                    prices.forEach((price, i) => {
                      if (ranks[i] !== own) return;
                      const from = span[0] + i * step, to = from + step;
                      if (lower(i - 1)) points.push([from, price], [from, prices[i - 1]], [from, null]);
                      points.push([from, price]);
                      if (ranks[i + 1] !== own) points.push([to, lower(i + 1) ? prices[i + 1] : price], [to, null]);
                    });
                    return points.slice(0, -1);
                - entity: sensor.flat_price_chart
                  name: Normal
                  type: area
                  curve: stepline
                  extend_to: false
                  float_precision: 2
                  unit: ct/kWh
                  yaxis_id: price
                  opacity: 0.45
                  stroke_width: 1.5
                  show:
                    in_header: false
                    legend_value: false
                  data_generator: |
                    const { days, interval: columns } = entity.attributes;
                    if (!days) return [];
                    const span = days.rolling, step = 900000, own = 0;
                    const cut = (column) => column.slice(...span.map((time) => (time - days.yesterday[0]) / step));
                    const prices = cut(columns.total), ranks = cut(columns.rating), points = [];
                    const lower = (i) => prices[i] != null && (ranks[i] ?? -Infinity) < own;
                    prices.forEach((price, i) => {
                      if (ranks[i] !== own) return;
                      const from = span[0] + i * step, to = from + step;
                      if (lower(i - 1)) points.push([from, price], [from, prices[i - 1]], [from, null]);
                      points.push([from, price]);
                      if (ranks[i + 1] !== own) points.push([to, lower(i + 1) ? prices[i + 1] : price], [to, null]);
                    });
                    return points.slice(0, -1);
                - entity: sensor.flat_price_chart
                  name: High
                  type: area
                  curve: stepline
                  extend_to: false
                  float_precision: 2
                  unit: ct/kWh
                  yaxis_id: price
                  opacity: 0.45
                  stroke_width: 1.5
                  show:
                    in_header: false
                    legend_value: false
                  data_generator: |
                    const { days, interval: columns } = entity.attributes;
                    if (!days) return [];
                    const span = days.rolling, step = 900000, own = 1;
                    const cut = (column) => column.slice(...span.map((time) => (time - days.yesterday[0]) / step));
                    const prices = cut(columns.total), ranks = cut(columns.rating), points = [];
                    const lower = (i) => prices[i] != null && (ranks[i] ?? -Infinity) < own;
                    prices.forEach((price, i) => {
                      if (ranks[i] !== own) return;
                      const from = span[0] + i * step, to = from + step;
                      if (lower(i - 1)) points.push([from, price], [from, prices[i - 1]], [from, null]);
                      points.push([from, price]);
                      if (ranks[i + 1] !== own) points.push([to, lower(i + 1) ? prices[i + 1] : price], [to, null]);
                    });
                    return points.slice(0, -1);
            grid_options:
              columns: full
