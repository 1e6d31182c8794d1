# A price display for Tibber Prices: an ESP32, a 20x4 LCD with an I2C backpack, an LED and a button.
# secrets.yaml needs wifi_ssid, wifi_password, mqtt_broker, mqtt_username and mqtt_password.

substitutions:
  base_topic: tibber_prices
  home: flat
  sda_pin: GPIO21
  scl_pin: GPIO22
  led_pin: GPIO18
  button_pin: GPIO19

esphome:
  name: price-ticker

esp32:
  variant: esp32
  framework:
    type: esp-idf

logger:

wifi:
  id: wireless
  ssid: !secret wifi_ssid
  password: !secret wifi_password

# Only to tell whether the last message is still valid. Every time on the display comes from the add-on.
time:
  - platform: sntp
    id: wall_clock
    timezone: UTC

globals:
  - { id: add_on_online, type: bool, initial_value: "false" }
  - { id: valid_until, type: int64_t, initial_value: "0" }
  - { id: price_signal, type: std::string }
  - { id: price_rows, type: "std::array<std::string, 4>" }
  - { id: status_rows, type: "std::array<std::string, 4>" }

mqtt:
  broker: !secret mqtt_broker
  username: !secret mqtt_username
  password: !secret mqtt_password
  discovery: false
  on_disconnect:
    - lambda: id(add_on_online) = false;
  on_message:
    - topic: ${base_topic}/status
      qos: 1
      then:
        - lambda: id(add_on_online) = x == "online";
  on_json_message:
    - topic: ${base_topic}/homes/${home}/ticker
      qos: 1
      then:
        - lambda: |-
            auto text = [&](const std::string &key) { return std::string(x[key] | ""); };
            auto number = [&](const std::string &key, const char *format, double factor = 1) {
              if (x[key].isNull()) return std::string("---");
              char digits[24];
              snprintf(digits, sizeof digits, format, x[key].as<double>() * factor);
              return std::string(strcmp(digits, "-0") == 0 ? "0" : digits);
            };
            auto right = [](const std::string &value, size_t width) {
              return std::string(width - std::min(width, value.size()), ' ') + value;
            };

            std::string quarters;
            for (int quarter = 1; quarter <= 4; quarter++) {
              bool past = quarter < x["current_quarter"].as<int>();
              quarters += right(past ? ">" : number("quarter_" + std::to_string(quarter), "%.0f", 100), 5);
            }
            id(price_rows)[0] = quarters;

            for (int hour = 1; hour <= 3; hour++) {
              std::string key = "hour_" + std::to_string(hour);
              std::string mark = text(key + "_mark");
              const char *arrow = mark == "lowest" ? "\x01" : mark == "highest" ? "\x02" : " ";
              id(price_rows)[hour] =
                  text(key + "_time") + right(number(key + "_price", "%.4f"), 9) + " " + text("currency") + " " + arrow;
            }

            std::string updated = text("last_update");
            id(status_rows)[0] = "Day mean" + right(number("day_mean", "%.4f"), 12);
            id(status_rows)[1] =
                "Updated" + right(updated.empty() ? "---" : updated.substr(5, 5) + " " + updated.substr(11, 5), 13);
            id(status_rows)[2] = "Requests OK" + right(number("success_rate", "%.0f%%"), 9);
            id(status_rows)[3] = text("source");

            id(price_signal) = text("signal");
            id(valid_until) = x["valid_until_unix"].as<int64_t>();

binary_sensor:
  - platform: template
    id: fresh
    lambda: |-
      auto now = id(wall_clock).utcnow();
      return id(add_on_online) && now.is_valid() && now.timestamp < id(valid_until);

  - platform: gpio
    id: push_button
    pin:
      number: ${button_pin}
      mode: INPUT_PULLUP
      inverted: true
    filters:
      - delayed_on_off: 20ms
    on_click:
      - min_length: 20ms
        max_length: 1s
        then:
          - script.execute: status_page
      - min_length: 3s
        max_length: 30s
        then:
          - mqtt.publish:
              topic: ${base_topic}/request/refresh_prices
              payload: '{"entry_id": "${home}"}'
          - script.execute: status_page

# The status page shows for as long as this runs.
script:
  - id: status_page
    mode: restart
    then:
      - delay: 10s

i2c:
  sda: ${sda_pin}
  scl: ${scl_pin}

display:
  - platform: lcd_pcf8574
    dimensions: 20x4
    address: 0x27
    user_characters:
      - position: 1 # arrow down
        data: [0b00100, 0b00100, 0b00100, 0b00100, 0b10101, 0b01110, 0b00100, 0b00000]
      - position: 2 # arrow up
        data: [0b00100, 0b01110, 0b10101, 0b00100, 0b00100, 0b00100, 0b00100, 0b00000]
    lambda: |-
      if (!id(fresh).state) {
        it.print(0, 1, "No current prices");
        if (!id(wireless).is_connected()) it.print(0, 2, "No Wi-Fi");
        else if (!id(add_on_online)) it.print(0, 2, "Add-on not reachable");
        else if (!id(wall_clock).utcnow().is_valid()) it.print(0, 2, "Clock not set");
        else it.print(0, 2, "Waiting for data");
        return;
      }
      auto &rows = id(status_page).is_running() ? id(status_rows) : id(price_rows);
      for (int row = 0; row < 4; row++) it.print(0, row, rows[row].substr(0, 20));

output:
  - platform: ledc
    id: led
    pin: ${led_pin}

interval:
  - interval: 25ms
    then:
      - lambda: |-
          auto breathe = [](uint32_t period) { return (1 - cosf(millis() % period * 6.2832f / period)) / 2; };
          // One character for each eighth of a second.
          auto blink = [](const char *steps) { return steps[millis() / 125 % strlen(steps)] == '#' ? 1.0f : 0.0f; };
          std::string band = id(fresh).state ? id(price_signal) : "";
          float level = 0;
          if (band == "negative") level = breathe(800);
          else if (band == "very_low") level = breathe(4000);
          else if (band == "low") level = 1;
          else if (band == "medium") level = blink("########........");
          else if (band == "high") level = blink("####....");
          else if (band == "very_high") level = blink("#.#.........");
          else if (band == "extreme") level = blink("#.#.######......");
          id(led).set_level(level);
