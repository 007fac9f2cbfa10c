"""The settings file: the policy's tables and those of the shell, with overrides from the environment.

Every command loads this module, so it imports nothing that is slow to import.
"""

import os
import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, get_origin, get_type_hints
from urllib.parse import parse_qs, quote, unquote, urlsplit

import msgspec
from msgspec import Meta

from edi_adapter.policy.rulebook import PolicyError, checked_rulebook
from edi_adapter.policy.settings import Policy, Positive, Table
from edi_adapter.settings import libpq

Seconds = Annotated[float, Meta(gt=0, le=86400)]
Days = Annotated[int, Meta(gt=0, le=36500)]

_SQLITE = "sqlite:///"
_SCHEMES = {"broker": ("amqp://", "amqps://"), "ledger": (_SQLITE, "postgresql://", "postgres://")}
_BETWEEN_NODES = re.compile(r"[\s,]+(?=amqps?://)")
_SERVICE_LINK = re.compile(r".*_(SERVICE_HOST|SERVICE_PORT(_.+)?|PORT_\d+_(TCP|UDP|SCTP)(_PROTO|_PORT|_ADDR)?)")


class SettingsError(Exception):
    """A fault in the settings or the command line. Its text says where it is, and never holds a secret."""


def shown(url: str) -> str:
    """Give the URL without credentials and query."""
    if url.startswith(_SQLITE):
        return url
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}"


class Server(Table, frozen=True, kw_only=True):
    """How to reach a server. Once loaded, `url` holds what `url_file` and `password_file` said."""

    url: str | tuple[str, ...]
    url_file: str | None = None
    password_file: str | None = None
    ca_file: str | None = None
    cert_file: str | None = None
    key_file: str | None = None

    @property
    def urls(self) -> tuple[str, ...]:
        return (self.url,) if isinstance(self.url, str) else self.url

    @property
    def address(self) -> str:
        """Give the URLs in a form that is fit to be shown."""
        return ", ".join(map(shown, self.urls))

    def redact(self, text: str) -> str:
        """Take the password out of what a driver says."""
        for url in self.urls:
            parts = urlsplit(url)
            query = parse_qs(parts.query)
            text = text.replace(url, shown(url))
            for secret in (parts.password, *query.get("password", ()), *query.get("sslpassword", ())):
                if secret:
                    text = text.replace(secret, "***").replace(unquote(secret), "***")
        return text

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.address!r})"


class BrokerSettings(Server, frozen=True, kw_only=True):
    url: str | Annotated[tuple[str, ...], Meta(min_length=1)] = "amqp://guest:guest@localhost/"
    """One node, or those of a cluster."""
    prefix: Annotated[str, Meta(pattern=r"^(?!amq(\.|\Z))[0-9A-Za-z_.:-]{1,100}\Z")] = "edi"
    inbound_queue: Annotated[str, Meta(pattern=r"^[0-9A-Za-z_.:@#,/+ -]{1,255}\Z")] | None = None
    """A queue that somebody else declares, to be read in place of `<prefix>.inbound`."""
    declare: bool = True
    """If false, the topology must exist, and the worker needs no right to configure."""
    heartbeat_seconds: Annotated[int, Meta(ge=1, le=3600)] = 30
    management_url: str | None = None
    """Of RabbitMQ's management API, which alone tells how many messages a reader holds unacked."""
    foreign_bindings: bool = False
    """Whether somebody has bound a queue of their own to a key that two of our routes share."""

    @property
    def virtual_host(self) -> str:
        return unquote(urlsplit(self.urls[0]).path[1:]) or "/"


class LedgerSettings(Server, frozen=True, kw_only=True):
    url: str = "sqlite:///edi-adapter.db"
    retention_days: Days = 90
    """For files, outputs and findings."""
    retention_days_by_type: dict[Annotated[str, Meta(pattern=r"^[A-Z]{6}\Z")], Days] = {}
    """In place of that, for single types."""
    key_retention_days: Days = 3660
    """For what tells a duplicate or a repeat. Keys never go before their files."""
    timeout_seconds: Seconds = 30

    @property
    def sqlite_path(self) -> Path | None:
        return Path(self.url.removeprefix(_SQLITE)) if self.url.startswith(_SQLITE) else None


class HttpSettings(Table, frozen=True, kw_only=True):
    host: str = "127.0.0.1"
    port: Annotated[int, Meta(ge=0, le=65535)] = 9464
    """With 0 the system picks one, and the `worker.started` log line names it."""


class LogSettings(Table, frozen=True, kw_only=True):
    level: Literal["info", "warning", "error"] = "info"


class WorkerSettings(Table, frozen=True, kw_only=True):
    prefetch: Annotated[int, Meta(ge=1, le=2000)] = 400
    """Deliveries in flight from each queue."""
    bulk_prefetch: Annotated[int, Meta(ge=1, le=2000)] = 50
    """The same for the bulk queue."""
    bulk_processes: Annotated[int, Meta(ge=1, le=64)] = 1
    """Processes that decide the bulk queue's files."""
    process_bytes: Annotated[int, Meta(ge=128 * 1024 * 1024)] | None = None
    """The memory that one deciding process may take. By default it follows from the byte limits."""
    waiting_files: Annotated[int, Meta(ge=0)] = 100_000
    """How many files may have outputs waiting in the ledger for one full queue, before the worker takes no more."""
    tries: Positive = 3
    """How often a file, tried alone, may kill the process before it is parked."""
    sweep_seconds: Seconds = 60
    """How long a recorded answer may stay unpublished before any worker takes it up."""
    poll_seconds: Seconds = 10
    """How often queues and ledger are looked at: for metrics, the sweep, overdue answers and pruning."""
    stop_seconds: Seconds = 20
    """How long work in flight may take after SIGTERM."""


class BridgeSettings(Table, frozen=True, kw_only=True):
    metrics_port: Annotated[int, Meta(ge=0, le=65535)] | None = None
    """On `http.host`. Each kind of bridge has a default of its own, so that both can run beside a worker."""
    bulk_types: tuple[Annotated[str, Meta(pattern=r"^[A-Z]{6}\Z")], ...] = ("MSCONS", "INVOIC")
    bulk_bytes: Positive = 1024 * 1024

    poll_seconds: Seconds = 1
    settle_seconds: Seconds = 3
    """How long a file must stay as it is before it is taken."""
    cut_off_seconds: Seconds = 120
    """The same for one that lacks its end."""
    keep_days: Days = 7
    """For the files that were taken, and for what tells that one was handed over."""

    host: Annotated[str, Meta(min_length=1)] = "127.0.0.1"
    port: Annotated[int, Meta(ge=0, le=65535)] = 9470
    token_file: str | None = None
    cert_file: str | None = None
    key_file: str | None = None
    client_ca_file: str | None = None
    timeout_seconds: Seconds = 60
    outbound_url: str | None = None
    outbound_token_file: str | None = None
    outbound_ca_file: str | None = None
    outbound_cert_file: str | None = None
    outbound_key_file: str | None = None
    outbound_parallel: Annotated[int, Meta(ge=1, le=100)] = 8


class ConsoleSettings(Table, frozen=True, kw_only=True):
    host: Annotated[str, Meta(min_length=1)] = "127.0.0.1"
    port: Annotated[int, Meta(ge=0, le=65535)] = 9480
    metrics_port: Annotated[int, Meta(ge=0, le=65535)] = 9467
    """On `http.host`."""
    check_bytes: Positive = 8 * 1024 * 1024
    """The largest file that the page Prüfen takes, packed or not."""
    secret_file: str | None = None
    """Holds what a reverse proxy proves itself with. Without it the console serves loopback only."""
    host_names: tuple[str, ...] = ()
    """Those under which browsers reach it, beside localhost."""
    users: dict[str, tuple[str, ...]] = {}
    """The own ids whose files each user sees; a star stands for all. If it names any, nobody else is let in."""


class Settings(Policy, frozen=True, kw_only=True):
    broker: BrokerSettings = BrokerSettings()
    ledger: LedgerSettings = LedgerSettings()
    http: HttpSettings = HttpSettings()
    log: LogSettings = LogSettings()
    worker: WorkerSettings = WorkerSettings()
    console: ConsoleSettings = ConsoleSettings()
    bridge: BridgeSettings = BridgeSettings()


def load_settings(
    path: Path | None = None, environment: Mapping[str, str] = os.environ, *, in_full: bool = True
) -> Settings:
    """Read the file, or the one that EDI_CONFIG names, and lay `EDI_<TABLE>_<KEY>` over it."""
    if path is None and environment.get("EDI_CONFIG"):
        path = Path(environment["EDI_CONFIG"])
    tables = _read(path) if path else {}
    try:
        msgspec.convert(tables, Settings)
    except msgspec.ValidationError as error:
        raise SettingsError(f"{path}: {_explain(error)}") from None
    if path:
        _anchor_paths(tables, path.absolute().parent)
    for table, key, value in _overrides(environment):
        tables.setdefault(table, {})[key] = value
    if environment.get("EDI_BROKER_URL") and not environment.get("EDI_BROKER_URL_FILE"):
        tables["broker"].pop("url_file", None)
    if environment.get("EDI_LEDGER_URL") and not environment.get("EDI_LEDGER_URL_FILE"):
        tables["ledger"].pop("url_file", None)
    settings = msgspec.convert(tables, Settings)
    settings = msgspec.structs.replace(
        settings,
        broker=msgspec.structs.replace(settings.broker, url=_broker_urls(settings.broker)),
        ledger=msgspec.structs.replace(settings.ledger, url=_ledger_url(settings.ledger)),
    )
    _check_gateway_url(settings.bridge)
    try:
        checked_rulebook(settings, in_full=in_full)
    except PolicyError as error:
        raise SettingsError(f"{path or 'settings'}: {error}") from None
    return settings


def _read(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise SettingsError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise SettingsError(f"{path}: not UTF-8") from None
    except tomllib.TOMLDecodeError as error:
        raise SettingsError(f"{path}: {error}") from None


def _explain(error: msgspec.ValidationError) -> str:
    fault, _, place = str(error).partition(" - at `$")
    fault = fault.replace("Object contains unknown field", "unknown key")
    fault = fault.replace("Object missing required field", "missing key")
    return f"{place.strip('.`')}: {fault}" if place else fault


def _anchor_paths(tables: dict[str, Any], folder: Path) -> None:
    """Make the paths in the settings relative to their own folder."""
    for table in ("profiles", "broker", "ledger", "bridge", "console", "partners"):
        for key in (key for key in tables.get(table, {}) if key in ("dir", "file") or key.endswith("_file")):
            tables[table][key] = str(folder / tables[table][key])


def _overrides(environment: Mapping[str, str]) -> Iterator[tuple[str, str, object]]:
    for name, text in environment.items():
        if not name.startswith("EDI_") or not text or _is_service_link(name, text):
            continue
        table, _, key = name.removeprefix("EDI_").lower().partition("_")
        default = getattr(Settings(), table, None)
        if not key or not isinstance(default, Table):
            continue
        if key not in default.__struct_fields__:
            # Docker's links set further variables of these kinds.
            if key.startswith(("port", "service_")):
                continue
            raise SettingsError(f"{name}: [{table}] has no key `{key}`")
        kind = get_type_hints(type(default), include_extras=True)[key]
        listed = get_origin(kind) in (tuple, dict) or (name == "EDI_BROKER_URL" and text.startswith("["))
        try:
            yield table, key, msgspec.convert(_words(text) if listed else text, kind, strict=False)
        except msgspec.DecodeError as error:
            raise SettingsError(f"{name}: {error}") from None


def _is_service_link(name: str, text: str) -> bool:
    """Tell the likes of EDI_LEDGER_RW_SERVICE_HOST, which Kubernetes sets beside a service called edi-ledger-rw."""
    return bool(_SERVICE_LINK.fullmatch(name)) or (
        name.endswith("_PORT") and text.startswith(("tcp:", "udp:", "sctp:"))
    )


def _words(text: str) -> object:
    """Read a list, which is written as JSON or with commas, or a table, which is written as JSON."""
    return msgspec.json.decode(text) if text.startswith(("[", "{")) else [word.strip() for word in text.split(",")]


def _broker_urls(broker: BrokerSettings) -> str | tuple[str, ...]:
    """Give the nodes' full URLs. In a file or a variable, spaces, commas or line breaks stand between them."""
    if broker.management_url and not _is_sound(broker.management_url, ("http://", "https://")):
        raise SettingsError("broker.management_url: not a valid URL that starts with http:// or https://")
    given = [read_secret("broker.url_file", broker.url_file)] if broker.url_file else broker.urls
    urls = tuple(_full_url("broker", broker, url) for text in given for url in _BETWEEN_NODES.split(text))
    if len({unquote(urlsplit(url).path[1:]) or "/" for url in urls}) > 1:
        raise SettingsError("broker.url: all nodes must name the same virtual host")
    return urls if urls[1:] else urls[0]


def _check_gateway_url(bridge: BridgeSettings) -> None:
    if not (url := bridge.outbound_url):
        return
    if not (_is_sound(url, ("http://", "https://")) and urlsplit(url).hostname):
        raise SettingsError("bridge.outbound_url: not a valid URL that starts with http:// or https://")
    if url.startswith("http://") and (bridge.outbound_ca_file or bridge.outbound_cert_file):
        raise SettingsError("bridge.outbound_url: must start with https:// when a CA or a certificate is set")
    if urlsplit(url).username is not None and bridge.outbound_token_file:
        raise SettingsError("bridge.outbound_url: must name no user when bridge.outbound_token_file is set")


def _ledger_url(ledger: LedgerSettings) -> str:
    url = _full_url(
        "ledger", ledger, read_secret("ledger.url_file", ledger.url_file) if ledger.url_file else ledger.url
    )
    try:
        if not url.startswith(_SQLITE):
            libpq.read_url(url)
    except ValueError as error:
        raise SettingsError(f"ledger.url: {error}") from None
    return url


def _is_sound(url: str, schemes: tuple[str, ...]) -> bool:
    try:
        parts = urlsplit(url)
        # A bare / ? or # in a password ends the host early, and the rest would be shown as if it were no secret.
        bare = "@" in parts.path + parts.query + parts.fragment
        # Only PostgreSQL's URL may list several hosts and ports.
        return url.startswith(schemes) and not bare and (url.startswith("postgres") or parts.port != 0)
    except ValueError:
        return False


def _full_url(table: str, server: Server, url: str) -> str:
    if not url.startswith(_SCHEMES[table]):
        raise SettingsError(f"{table}.url: must start with {' or '.join(_SCHEMES[table])}")
    if url.startswith(_SQLITE):
        if url.removeprefix(_SQLITE) in ("", ":memory:"):
            raise SettingsError("ledger.url: must name a file, since the ledger has to outlast the process")
        return url
    if not _is_sound(url, _SCHEMES[table]):
        raise SettingsError(f"{table}.url: not a valid URL; percent-encode any / ? # @ [ or ] in the password")
    if url.startswith("amqp://") and (server.ca_file or server.cert_file):
        raise SettingsError("broker.url: must start with amqps:// when a CA or a certificate is set")
    if not server.password_file:
        return url
    parts = urlsplit(url)
    if not parts.username:
        raise SettingsError(f"{table}.url: must name the user whose password is in {table}.password_file")
    password = quote(read_secret(f"{table}.password_file", server.password_file), safe="")
    return parts._replace(netloc=f"{parts.username}:{password}@{parts.netloc.rpartition('@')[2]}").geturl()


def read_secret(key: str, file: str) -> str:
    try:
        return Path(file).read_text(encoding="utf-8").rstrip("\r\n")
    except OSError as error:
        raise SettingsError(f"{key}: {file}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise SettingsError(f"{key}: {file}: not UTF-8") from None
