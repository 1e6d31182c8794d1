# Every option is described in docs/options.md. After a change, run `docker compose restart`.

# From https://developer.tibber.com/settings/access-token
access_token:
# en, de, nb, nl or sv; auto follows Home Assistant, if it is linked below
language: en

mqtt:
  # The broker that Home Assistant uses, such as mqtt://192.168.1.10:1883. "localhost" would be the container itself.
  url:
  username:
  password:

# Optional: brings notifications, the one-click install, and schedules that see their devices.
home_assistant:
  # Such as http://192.168.1.10:8123
  url:
  # A long-lived access token, from your profile in Home Assistant
  token:

web:
  # Lets Docker's port mapping reach the page.
  host: 0.0.0.0
