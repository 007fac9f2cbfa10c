"""What AMQP does not tell of queues and nodes, from RabbitMQ's management API."""

import http.client
from base64 import b64encode
from contextlib import closing, suppress
from typing import TypeVar
from urllib.parse import quote, unquote, urlsplit

import msgspec
from anyio import to_thread

from edi_adapter.broker.connection import BrokerError
from edi_adapter.runtime.tls import verifying_context
from edi_adapter.settings import BrokerSettings, shown

_SECONDS = 10


T = TypeVar("T")


class QueueFacts(msgspec.Struct):
    """As of the broker's last statistics, which are some seconds old."""

    name: str
    messages_ready: int
    messages_unacknowledged: int
    consumers: int | None = None
    """A broker that collects no metrics does not tell."""
    arguments: dict[str, object] = {}


class OpenFiles(msgspec.Struct):
    """Of one node. A broker that collects no metrics tells neither figure."""

    name: str
    fd_total: int | None = None
    fd_used: int = 0


async def queue_facts(settings: BrokerSettings, url: str) -> dict[str, QueueFacts]:
    """Fetch the facts of each queue in the virtual host of `broker.url`, by name. One without counts is left out."""
    path = f"queues/{quote(settings.virtual_host, safe='')}?columns={','.join(QueueFacts.__struct_fields__)}"
    found: dict[str, QueueFacts] = {}
    # With `disable_metrics_collector`, only the second way of asking gives counts, and only the first the consumers.
    for options in ("", "&disable_stats=true&enable_queue_totals=true"):
        queues = await _ask(settings, url, path + options, list[dict[str, object]])
        for queue in queues:
            with suppress(msgspec.ValidationError):
                facts = msgspec.convert(queue, QueueFacts)
                found.setdefault(facts.name, facts)
        if len(found) >= len(queues):
            break
    return found


async def open_files(settings: BrokerSettings, url: str) -> list[OpenFiles]:
    """Fetch each node's figures on open files, for which the user needs the tag `monitoring`."""
    return await _ask(settings, url, f"nodes?columns={','.join(OpenFiles.__struct_fields__)}", list[OpenFiles])


async def count_queues(settings: BrokerSettings, url: str) -> int:
    """Count the queues in all virtual hosts that the user may see."""
    return len(await _ask(settings, url, "queues?columns=name&disable_stats=true", list[object]))


async def _ask(settings: BrokerSettings, url: str, path: str, kind: type[T]) -> T:
    try:
        body = await to_thread.run_sync(_get, settings, url, path, abandon_on_cancel=True)
        return msgspec.json.decode(body, type=kind)
    except (OSError, http.client.HTTPException, msgspec.DecodeError) as error:
        raise BrokerError(f"{shown(url)}: {settings.redact(str(error) or type(error).__name__)}") from None


def _get(settings: BrokerSettings, url: str, path: str) -> bytes:
    """Fetch a path of the API with http.client, since neither a proxy nor a redirect may get the password."""
    api = urlsplit(url)
    login = api if api.username else urlsplit(settings.urls[0])
    secret = b64encode(f"{unquote(login.username or 'guest')}:{unquote(login.password or 'guest')}".encode()).decode()
    host = api.hostname or "localhost"
    server = (
        http.client.HTTPSConnection(
            host,
            api.port,
            timeout=_SECONDS,
            context=verifying_context(settings.ca_file, settings.cert_file, settings.key_file),
        )
        if api.scheme == "https"
        else http.client.HTTPConnection(host, api.port, timeout=_SECONDS)
    )
    with closing(server):
        server.request("GET", f"{api.path.rstrip('/')}/api/{path}", headers={"Authorization": f"Basic {secret}"})
        response = server.getresponse()
        if response.status != http.client.OK:
            raise http.client.HTTPException(f"it answers {response.status} {response.reason}")
        return response.read()
