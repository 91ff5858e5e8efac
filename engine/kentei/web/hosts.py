"""Which Host and Origin headers are the server's own.

Another site can point its own name at this machine, but it cannot make a browser send an address
as the Host. So a server that is open to the network takes any address, and only known names.
"""

import re
import socket
from ipaddress import IPv4Address, IPv6Address, ip_address

from kentei.web.settings import Settings

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def is_own_host(header: str, settings: Settings) -> bool:
    """The port is not compared, as a tunnel or a container may change it."""
    if (found := _HOST.fullmatch(header.lower())) is None:
        return False
    name = found[1] or found[2]
    if is_loopback(name) or name in (each.lower() for each in settings.names):
        return True
    if is_loopback(settings.host):
        return False
    machine = socket.gethostname().lower()
    return bool(_address(name)) or name in (settings.host.lower(), machine, f"{machine}.local")


def is_own_origin(origin: str, host: str) -> bool:
    return origin.lower() in (f"{scheme}://{host.lower()}" for scheme in ("http", "https"))


def _address(host: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(host)
    except ValueError:
        return None
