# An example dashboard. It needs apexcharts-card and config-template-card. See the manual.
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
            heading: Cheap period
          - type: tile
            entity: sensor.flat_best_price_next_start_time
            name: Starts
            color: amber
            visibility:
              - condition: state
                entity: binary_sensor.flat_best_price_period
                state: "off"
          - type: tile
            entity: sensor.flat_best_price_remaining_minutes
            name: Time left
            color: green
            visibility:
              - condition: state
                entity: binary_sensor.flat_best_price_period
                state: "on"
          - type: tile
            entity: binary_sensor.flat_best_price_period
            name: Cheap now
            color: green
          - type: markdown
            content: |
              {% set start = state_attr('binary_sensor.flat_best_price_period', 'start') %}
              {% if start %}
              {% set start, end = as_datetime(start), as_datetime(state_attr('binary_sensor.flat_best_price_period', 'end')) %}
              **{{ start.strftime('%H:%M') }}–{{ end.strftime('%H:%M') }}**{{ ' tomorrow' if start.date() > now().date() }} at {{ state_attr('binary_sensor.flat_best_price_period', 'price_mean') }} ct/kWh
              {% else %}
              None ahead yet
              {% endif %}
            grid_options:
              columns: 12
              rows: 1
      - type: grid
        column_span: 2
        cards:
          - type: custom:config-template-card
            entities:
              - binary_sensor.flat_tomorrow_s_data_available
              - sensor.flat_price_chart
            variables:
              days: states['sensor.flat_price_chart']?.attributes.days
            card:
              type: custom:apexcharts-card
              header:
                show: true
                title: Price Phases Daily Progress
                show_states: false
              span: "${days && days.rolling[0] < days.today[0] ? { start: 'day', offset: '-' + (days.today[0] - days.rolling[0]) / 60000 + 'min' } : { start: 'day' }}"
              graph_span: "${(days ? days.rolling[1] - days.rolling[0] : 172800000) / 60000 + 'min'}"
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
              apex_config:
                chart:
                  height: 300
                  animations:
                    enabled: false
                fill:
                  type:
                    - solid
                    - gradient
                    - gradient
                    - gradient
                  gradient:
                    type: vertical
                    shadeIntensity: 0
                    opacityFrom: 0.6
                    opacityTo: 0.15
                    stops:
                      - 0
                      - 100
                grid:
                  borderColor: var(--divider-color)
                xaxis:
                  tickAmount: "${(days ? days.rolling[1] - days.rolling[0] : 172800000) / 3600000}"
                  labels:
                    formatter: |-
                      EVAL:(_, time, { w } = {}) => {
                        if (!w) return "";
                        const date = new Date(Math.round(time / 60000) * 60000);
                        const hourWidth = ((w.globals.svgWidth - 70) * 3600000) / (w.globals.maxX - w.globals.minX);
                        const every = [1, 2, 3, 6].find((hours) => hours * hourWidth > 45) ?? 12;
                        if (date.getMinutes() !== 0 || date.getHours() % every !== 0) return "";
                        const twelve = w.config.xaxis.labels.datetimeFormatter.hour.startsWith("h");
                        return twelve ? date.toLocaleTimeString("en-US", { hour: "numeric" }) : date.toTimeString().slice(0, 5);
                      }
                    rotate: 0
                    hideOverlappingLabels: false
                    showDuplicates: true
                  axisTicks:
                    show: false
                  tooltip:
                    enabled: false
                yaxis:
                  - seriesName:
                      - Low
                      - Normal
                      - High
                    title:
                      text: ct/kWh
                      style:
                        fontWeight: 400
                    labels:
                      formatter: 'EVAL:(value) => value == null ? "" : (Math.round(value * 1e6) / 1e6 + 0).toLocaleString("en", { maximumFractionDigits: 6 })'
                  - seriesName:
                      - Best Price Period
                    min: "EVAL:(least) => (least === 1 ? 0 : least)"
                    max: EVAL:(most) => most
                    show: false
                annotations:
                  xaxis:
                    - x: "${new Date().setHours(days && days.rolling[0] < days.today[0] ? 0 : 24, 0, 0, 0)}"
                      borderColor: var(--disabled-text-color)
                      strokeDashArray: 0
                      label:
                        text: '${days && days.rolling[0] < days.today[0] ? "Today" : "Tomorrow"}'
                        orientation: horizontal
                        textAnchor: start
                        offsetX: 4
                        offsetY: -6
                        borderWidth: 0
                        style:
                          background: transparent
                          color: var(--secondary-text-color)
                legend:
                  show: false
                  clusterGroupedSeries: false
                tooltip:
                  "y":
                    formatter: |-
                      EVAL:(value, { seriesIndex } = {}) => {
                        if (seriesIndex < 1) return "✓";
                        if (value == null) return value;
                        return value.toLocaleString("en", { maximumFractionDigits: 2 }) + " ct/kWh";
                      }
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
                  opacity: 0.15
                  stroke_width: 0
                  show:
                    in_header: false
                    legend_value: false
                  data_generator: |
                    const { days, best_price: periods } = entity.attributes;
                    if (!days) return [];
                    const [first, last] = days.rolling;
                    const time = (quarter) => days.yesterday[0] + quarter * 900000;
                    return periods
                      .map(([from, to]) => [Math.max(time(from), first), Math.min(time(to), last)])
                      .flatMap(([from, to]) => (from < to ? [[from, 1], [to, 1], [to, null]] : []));
                - entity: sensor.flat_price_chart
                  name: Low
                  type: area
                  curve: stepline
                  extend_to: false
                  float_precision: 2
                  unit: ct/kWh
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
