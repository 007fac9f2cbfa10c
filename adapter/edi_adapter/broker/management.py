"""What AMQP does not tell of a queue, from RabbitMQ's management API."""

import http.client
from base64 import b64encode
from contextlib import closing
from urllib.parse import quote, unquote, urlsplit

import msgspec
from anyio import to_thread

from edi_adapter.broker.connection import BrokerError
from edi_adapter.settings import BrokerSettings, shown
from edi_adapter.tls import client_context

_SECONDS = 10


class QueueFacts(msgspec.Struct):
    """As of the broker's last statistics, which are some seconds old."""

    name: str
    messages_ready: int = 0
    messages_unacknowledged: int = 0
    consumers: int = 0


async def queue_facts(settings: BrokerSettings, url: str) -> dict[str, QueueFacts]:
    """By name, for the virtual host of `broker.url`."""
    try:
        body = await to_thread.run_sync(_get_queues, settings, url, abandon_on_cancel=True)
        return {queue.name: queue for queue in msgspec.json.decode(body, type=list[QueueFacts])}
    except (OSError, http.client.HTTPException, msgspec.DecodeError) as error:
        raise BrokerError(f"{shown(url)}: {settings.redact(str(error) or type(error).__name__)}") from None


def _get_queues(settings: BrokerSettings, url: str) -> bytes:
    """With http.client, since neither a proxy nor a redirect may get the password."""
    api = urlsplit(url)
    login = api if api.username else urlsplit(settings.urls[0])
    secret = b64encode(f"{unquote(login.username or 'guest')}:{unquote(login.password or 'guest')}".encode()).decode()
    host, columns = api.hostname or "localhost", ",".join(QueueFacts.__struct_fields__)
    path = f"{api.path.rstrip('/')}/api/queues/{quote(settings.virtual_host, safe='')}?columns={columns}"
    server = (
        http.client.HTTPSConnection(host, api.port, timeout=_SECONDS, context=client_context(settings))
        if api.scheme == "https"
        else http.client.HTTPConnection(host, api.port, timeout=_SECONDS)
    )
    with closing(server):
        server.request("GET", path, headers={"Authorization": f"Basic {secret}"})
        response = server.getresponse()
        if response.status != http.client.OK:
            raise http.client.HTTPException(f"it answers {response.status} {response.reason}")
        return response.read()
