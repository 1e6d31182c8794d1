from datetime import timedelta

from homeassistant.util import dt


async def async_get_solar_forecast(hass, config_entry_id):
    """The sun shines from 10:00 to 15:00, today and tomorrow."""
    wh = 1000 * float(hass.states.get("input_number.sun_kw").state)
    hours = [dt.start_of_local_day() + timedelta(hours=hour) for hour in range(48)]
    return {"wh_hours": {hour.isoformat(): wh if 10 <= hour.hour < 15 else 0 for hour in hours}}
