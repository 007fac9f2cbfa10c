"""The parameters of a PostgreSQL URL. The driver knows some of libpq's, and sends all others to the server."""

from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode

_NUMBERS = (
    "connect_timeout",
    "tcp_user_timeout",
    "keepalives",
    "keepalives_idle",
    "keepalives_interval",
    "keepalives_count",
)
_WHAT_THE_DRIVER_DOES = {
    "channel_binding": ("disable", "prefer"),
    "gssdelegation": ("0",),
    "gssencmode": ("disable", "prefer"),
    "load_balance_hosts": ("disable",),
    "requiressl": ("0",),
    "sslcertmode": ("allow",),
    "sslcompression": ("0",),
    "sslsni": ("1",),
    **dict.fromkeys(("hostaddr", "max_protocol_version", "min_protocol_version", "replication", "require_auth"), ()),
    **dict.fromkeys(("requirepeer", "sslcrldir", "sslkeylogfile", "scram_client_key", "scram_server_key"), ()),
    **dict.fromkeys(("oauth_client_id", "oauth_client_secret", "oauth_issuer", "oauth_scope"), ()),
}
"""Parameters that it does not know, each with the values that describe how it behaves anyway."""
_BESIDE_THE_SYSTEM_CAS = ("sslcrl", "ssl_min_protocol_version", "ssl_max_protocol_version")


class Target(NamedTuple):
    url: str
    """With only what the driver or the server understands."""
    numbers: dict[str, int]
    """Those of `_NUMBERS` that are set."""
    application_name: str
    system_tls: dict[str, str] | None
    """With `sslrootcert=system`, all parameters, since we then make the TLS context ourselves."""


def read_url(url: str) -> Target:
    """Read a libpq URL. Raise ValueError for a parameter that we cannot honour, with its name and no secret."""
    base, _, query = url.partition("?")
    try:
        given = dict(parse_qsl(query, strict_parsing=bool(query)))
    except ValueError:
        raise ValueError("each parameter must be written as name=value") from None
    for name in sorted(given.keys() & _WHAT_THE_DRIVER_DOES):
        if given.pop(name) not in (values := _WHAT_THE_DRIVER_DOES[name]):
            remedy = f"remove it, or set it to {' or '.join(values)}" if values else "remove it"
            raise ValueError(f"the database driver cannot honour the parameter {name}; {remedy}")
    numbers = {name: _number(name, given.pop(name)) for name in _NUMBERS if name in given}
    fallback = given.pop("fallback_application_name", "edi-adapter")
    application_name = given.pop("application_name", fallback)
    system_tls = _take_system_tls(given) if given.get("sslrootcert") == "system" else None
    return Target(f"{base}?{urlencode(given)}" if given else base, numbers, application_name, system_tls)


def _number(name: str, text: str) -> int:
    if not (text.isdecimal() and len(text) < 10):
        raise ValueError(f"the parameter {name} must be a whole number")
    return int(text)


def _take_system_tls(given: dict[str, str]) -> dict[str, str]:
    del given["sslrootcert"]
    if given.setdefault("sslmode", "verify-full") != "verify-full":
        raise ValueError("sslrootcert=system needs sslmode=verify-full")
    for name in _BESIDE_THE_SYSTEM_CAS:
        if name in given:
            raise ValueError(f"the parameter {name} cannot be honoured beside sslrootcert=system; name a CA file")
    return dict(given)
