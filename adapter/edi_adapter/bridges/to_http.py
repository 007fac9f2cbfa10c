"""Posting our files to a gateway, until it takes each or refuses it for good."""

import random
from base64 import b64encode
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager, suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from hashlib import sha256
from itertools import count
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

import aiohttp
import anyio
from aio_pika.abc import AbstractIncomingMessage
from yarl import URL

from edi_adapter.bridges.link import Link, text_headers
from edi_adapter.bridges.state import BridgeState
from edi_adapter.broker.reader import Reader
from edi_adapter.policy.outputs import EDIFACT
from edi_adapter.runtime.concurrency import task_group
from edi_adapter.runtime.tls import verifying_context
from edi_adapter.settings import SettingsError, read_secret, shown

_REFUSED_FOR_GOOD = (400, 413, 415, 422)
"""These speak of the file. A 401 or 404 speaks of our settings, and would send every file to the dead queue."""
_FIRST_PAUSE, _LONGEST_PAUSE = 0.5, 30.0
_LONGEST_ASKED_PAUSE = 300
_TRIES_BEFORE_GIVING_WAY = 6
_ANSWER_BYTES = 500


class _Answer(NamedTuple):
    status: int | None
    """None if there was no answer."""
    text: str
    asked_pause: float = 0


class ToHttp:
    _client: aiohttp.ClientSession

    def __init__(self, state: BridgeState, url: str) -> None:
        """Set up the lane from the URL and the bridge's settings, or raise SettingsError."""
        self.roles = ["outbound", "dead"]
        self._state, self._url = state, URL(url).with_user(None)
        self._settings = settings = state.settings.bridge
        self._tls = verifying_context(
            settings.outbound_ca_file, settings.outbound_cert_file, settings.outbound_key_file
        )
        self._headers = {"Content-Type": EDIFACT}
        if (login := urlsplit(url)).username is not None:
            self._headers["Authorization"] = _basic(unquote(f"{login.username}:{login.password or ''}"))
        if settings.outbound_token_file:
            token = read_secret("bridge.outbound_token_file", settings.outbound_token_file).strip()
            if not (token and token.isprintable()):
                raise SettingsError("bridge.outbound_token_file: the token must be one line of text")
            self._headers["Authorization"] = f"Bearer {token}"

    @asynccontextmanager
    async def opened(self) -> AsyncIterator[None]:
        for result in ("handed-over", "refused"):
            self._state.metrics.given.labels("outbound", result)
        timeout = aiohttp.ClientTimeout(total=self._settings.timeout_seconds)
        connector = aiohttp.TCPConnector(ssl=self._tls)
        async with aiohttp.ClientSession(connector=connector, timeout=timeout) as self._client:
            yield

    async def run(self, link: Link) -> None:
        reader = await link.reader("outbound", self._settings.outbound_parallel)
        async with task_group() as posts:
            while True:
                for message in await reader.take():
                    posts.start_soon(self._deliver, link, reader, message)

    async def _deliver(self, link: Link, reader: Reader, message: AbstractIncomingMessage) -> None:
        state, pause = self._state, _FIRST_PAUSE
        for tries in count(1):
            at = datetime.now(UTC)
            status, text, asked_pause = await self._post(message)
            if status and (200 <= status < 300 or status in _REFUSED_FOR_GOOD):
                state.works("gateway")
                await (self._refused(link, message, at, text) if status >= 300 else self._taken(link, message, at))
                break
            # The body of an answer may quote the file.
            state.failed("gateway", f"{shown(str(self._url))}: {f'it answers {status}' if status else text}")
            await anyio.sleep(max(asked_pause, pause * random.uniform(0.75, 1)))
            pause = min(2 * pause, _LONGEST_PAUSE)
            # A few files that the gateway always fails on would otherwise hold up all others.
            if status and tries >= _TRIES_BEFORE_GIVING_WAY and self._settings.outbound_parallel > 1:
                await link.queue_again(message)
                break
        await reader.ack(message)

    async def _taken(self, link: Link, message: AbstractIncomingMessage, at: datetime) -> None:
        await link.report(message, "handed-over", at)
        self._state.metrics.given.labels("outbound", "handed-over").inc()

    async def _refused(self, link: Link, message: AbstractIncomingMessage, at: datetime, text: str) -> None:
        await link.park(message, text)
        await link.report(message, "failed", at, text)
        self._state.metrics.given.labels("outbound", "refused").inc()
        self._state.log.error("file.refused", file=text_headers(message).get("edi-file-name"))

    async def _post(self, message: AbstractIncomingMessage) -> _Answer:
        key = message.message_id or ""
        key = key if key and key.isprintable() else sha256(message.body).hexdigest()
        headers = text_headers(message) | self._headers | {"Idempotency-Key": key}
        try:
            # A redirect could take the token elsewhere, and turn the POST into a GET that seems to succeed.
            async with self._client.post(
                self._url, data=message.body, headers=headers, allow_redirects=False
            ) as answer:
                said = b""
                # The status stands, whatever becomes of the body.
                with suppress(aiohttp.ClientError, TimeoutError):
                    said = await answer.content.read(_ANSWER_BYTES)
                words = "".join(char if char.isprintable() else " " for char in said.decode(errors="replace")).strip()
                asked_pause = min(seconds_asked_for(answer.headers, datetime.now(UTC)), _LONGEST_ASKED_PAUSE)
                return _Answer(answer.status, f"The gateway answered {answer.status}. {words}".strip(), asked_pause)
        except TimeoutError:
            return _Answer(None, f"no answer for {self._settings.timeout_seconds:g} s")
        except aiohttp.ClientConnectorError as error:
            return _Answer(None, str(error))
        except (aiohttp.ClientError, OSError) as error:
            return _Answer(None, type(error).__name__)


def seconds_asked_for(headers: Mapping[str, str], now: datetime) -> float:
    """Read `Retry-After`, which is a number of seconds or a date. A date is held against the gateway's own clock."""
    asked = headers.get("Retry-After", "").strip()
    if asked.isdecimal():
        return int(asked[:9])
    until = _http_date(asked)
    return max(0, (until - (_http_date(headers.get("Date", "")) or now)).total_seconds()) if until else 0


def _http_date(text: str) -> datetime | None:
    try:
        instant = parsedate_to_datetime(text)
    except (ValueError, OverflowError):
        return None
    return instant if instant.tzinfo else instant.replace(tzinfo=UTC)


def _basic(login: str) -> str:
    """Encode a login for basic authentication: in Latin-1, as older servers expect, unless it needs UTF-8."""
    try:
        encoded = login.encode("latin-1")
    except UnicodeEncodeError:
        encoded = login.encode(errors="surrogateescape")
    return f"Basic {b64encode(encoded).decode()}"
