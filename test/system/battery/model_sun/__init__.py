"""A solar forecast for the Energy dashboard, whose power is that of input_number.sun_kw."""


async def async_setup_entry(hass, entry):
    return True
