# Tibber Prices without the Supervisor. Fill in options.yaml, then run `docker compose up --detach --build` here.
name: tibber-prices

services:
  tibber-prices:
    build: ..
    command: [--data, /data, --options, /options.yaml]
    init: true
    restart: unless-stopped
    # For the token and the broker, if you would rather keep them out of options.yaml.
    environment: [TIBBER_TOKEN, MQTT_URL]
    volumes:
      - ./options.yaml:/options.yaml:ro
      - data:/data
    # The web page has no login, so only this machine gets to see it.
    ports: ["127.0.0.1:8099:8099"]

volumes:
  data:
