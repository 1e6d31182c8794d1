"""Home Assistant's own command line, confined to loopback and tied to the process that started it."""

import os
import sys
import threading

from aiohttp import ThreadedResolver, web
from homeassistant import __main__ as command_line, bootstrap, config_entries
from homeassistant.helpers import aiohttp_client

LOOPBACK = {"127.0.0.1", "::1", "localhost"}
ADDRESSED = {"socket.connect", "socket.sendmsg", "socket.sendto"}
LOOKUPS = {"socket.getaddrinfo", "socket.gethostbyname"}


def refuse_other_hosts(event, arguments):
    host = None
    if event in LOOKUPS:
        host = arguments[0]
    elif event in ADDRESSED and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    if host is not None and host not in LOOPBACK:
        raise OSError(f"Tests stay on loopback; refused {host!r}")


class AuditedResolver(ThreadedResolver):
    """The usual resolver asks name servers from C code, which an audit hook does not see."""

    async def real_close(self):
        await self.close()


def end_with_parent():
    os.read(0, 1)
    os._exit(1)


sys.addaudithook(refuse_other_hosts)
aiohttp_client._async_make_resolver = lambda _hass: AuditedResolver()
bootstrap.DEFAULT_INTEGRATIONS.discard("marketplace")
# Enabling an entity reloads its integration after this many seconds, normally 30.
config_entries.RELOAD_AFTER_UPDATE_DELAY = 1
# A stop would otherwise wait ten seconds for the WebSockets that are open.
shutdown = web.Server.shutdown
web.Server.shutdown = lambda server, _timeout=None: shutdown(server, 0.5)
if os.environ.get("BRISK") == "true":
    from homeassistant.components.mqtt import client as mqtt_client

    # Normally 0.5 s until the birth message, which each new subscription puts off, and 10 s.
    mqtt_client.INITIAL_SUBSCRIBE_COOLDOWN = mqtt_client.SUBSCRIBE_COOLDOWN
    mqtt_client.RECONNECT_INTERVAL_SECONDS = 3
threading.Thread(target=end_with_parent, daemon=True).start()
sys.exit(command_line.main())
