"""Taking a gateway's files and reports by POST. The answer comes only after the broker's confirm."""

import secrets
import ssl
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import UTC, datetime

import anyio
from aiohttp import ClientPayloadError, web
from aiohttp.http import HttpProcessingError

from edi_adapter.bridges.link import Link
from edi_adapter.bridges.queue_choice import queue_for
from edi_adapter.bridges.state import BridgeState
from edi_adapter.broker.connection import BrokerError
from edi_adapter.broker.messages import UnpublishableError
from edi_adapter.broker.topology import REPORTS
from edi_adapter.pipeline import reports
from edi_adapter.pipeline.arrivals import gateway_headers, read_arrival, trace_headers
from edi_adapter.runtime.endpoints import is_loopback
from edi_adapter.runtime.web_server import serving
from edi_adapter.settings import BridgeSettings, SettingsError, read_secret

_SHORTEST_TOKEN = 16
_SMALL_BYTES = 1024 * 1024
_REQUESTS_AT_ONCE, _LARGE_ONES_AT_ONCE = 100, 2
_RETRY_SECONDS = "5"


class _TurnedAwayError(Exception):
    def __init__(self, status: int, text: str) -> None:
        self.status, self.text = status, text


class FromHttp:
    def __init__(self, state: BridgeState) -> None:
        """Set up the lane from the bridge's settings, or raise SettingsError."""
        self.roles = ["inbound"]
        self._state, self._settings = state, state.settings.bridge
        self._token, self._tls = _token(self._settings), _server_context(self._settings)
        if not (self._token or self._settings.client_ca_file or is_loopback(self._settings.host)):
            remedy = "set bridge.token_file, or bridge.client_ca_file for client certificates"
            raise SettingsError(f"bridge.host: anyone who reaches {self._settings.host} could send files; {remedy}")
        self._link: Link | None = None
        self._requests, self._large_ones = anyio.Semaphore(_REQUESTS_AT_ONCE), anyio.Semaphore(_LARGE_ONES_AT_ONCE)

    @asynccontextmanager
    async def opened(self) -> AsyncIterator[None]:
        host, port, seconds = self._settings.host, self._settings.port, self._settings.timeout_seconds
        app = web.Application()
        app.router.add_route("*", "/{path:.*}", self._answer)
        async with serving(app, host, port, "bridge.port", idle_seconds=seconds, tls=self._tls) as port:
            self._state.log.info("bridge.listening", host=host, port=port, tls=bool(self._tls))
            if not (self._tls or is_loopback(host)):
                self._state.log.warning("bridge.unencrypted", hint="set bridge.cert_file, or put a TLS proxy in front")
            yield

    async def run(self, link: Link) -> None:
        self._link = link
        try:
            await anyio.sleep_forever()
        finally:
            self._link = None

    async def _answer(self, request: web.BaseRequest) -> web.StreamResponse:
        try:
            self._admit(request)
            async with AsyncExitStack() as slots:
                body = await self._body(request, slots)
                return web.json_response(await self._publish(request, body), status=202)
        except _TurnedAwayError as refusal:
            self._state.metrics.turned_away.labels(refusal.status).inc()
            self._state.log.warning("request.turned_away", status=refusal.status, peer=request.remote)
            headers = {
                401: {"WWW-Authenticate": "Bearer"},
                405: {"Allow": "POST"},
                503: {"Retry-After": _RETRY_SECONDS},
            }
            response = web.json_response(
                {"error": refusal.text}, status=refusal.status, headers=headers.get(refusal.status)
            )
            response.force_close()
            return response

    def _admit(self, request: web.BaseRequest) -> None:
        scheme, _, given = request.headers.get("Authorization", "").partition(" ")
        proof = given.strip().encode(errors="backslashreplace") if scheme.lower() == "bearer" else b""
        if self._token and not secrets.compare_digest(proof, self._token):
            raise _TurnedAwayError(401, "Send the bridge's token, as in `Authorization: Bearer TOKEN`.")
        if "Origin" in request.headers:
            # Any web page can make a browser post to its own machine.
            raise _TurnedAwayError(403, "A request from a browser is not taken.")
        if request.path not in ("/inbound", "/reports"):
            raise _TurnedAwayError(404, "Post a file to /inbound, or a report to /reports.")
        if request.method != "POST":
            raise _TurnedAwayError(405, "Only POST is taken.")
        encoding = request.headers.get("Content-Encoding", "identity").lower()
        if request.content_type.startswith("multipart/") or encoding not in ("identity", "gzip"):
            raise _TurnedAwayError(415, "The body must be the file itself, plain or in gzip, and no multipart form.")

    async def _body(self, request: web.BaseRequest, slots: AsyncExitStack) -> bytes:
        most = reports.MOST_BYTES if request.path == "/reports" else self._state.settings.limits.file_bytes
        too_large = _TurnedAwayError(413, f"The body may have {most} bytes.")
        if (request.content_length or 0) > most:
            raise too_large
        body = bytearray()
        try:
            with anyio.fail_after(self._settings.timeout_seconds):
                await slots.enter_async_context(self._requests)
                async for chunk in request.content.iter_any():
                    if len(body) <= _SMALL_BYTES < len(body) + len(chunk):
                        await slots.enter_async_context(self._large_ones)
                    body += chunk
                    if len(body) > most:
                        raise too_large
        except TimeoutError:
            raise _TurnedAwayError(408, f"The body was not read within {self._settings.timeout_seconds:g} s.") from None
        except (ClientPayloadError, HttpProcessingError, web.RequestPayloadError, OSError):
            raise _TurnedAwayError(400, "The body was cut off.") from None
        if not body:
            raise _TurnedAwayError(400, "The body is empty.")
        return bytes(body)

    async def _publish(self, request: web.BaseRequest, body: bytes) -> dict[str, str]:
        if request.path == "/reports":
            try:
                reports.read_report(body)
            except ValueError as error:
                raise _TurnedAwayError(400, f"The report cannot be read: {error}") from None
        try:
            with anyio.fail_after(self._settings.timeout_seconds):
                if self._link is None:
                    raise BrokerError
                return await self._put(self._link, request, body)
        except UnpublishableError as error:
            raise _TurnedAwayError(413, f"The file is too large: {error}.") from None
        except (BrokerError, TimeoutError):
            raise _TurnedAwayError(503, "The broker has not confirmed it. Send it again, unchanged.") from None

    async def _put(self, link: Link, request: web.BaseRequest, body: bytes) -> dict[str, str]:
        role, headers, answer = REPORTS, {}, {}
        if request.path == "/inbound":
            role, body = queue_for(body, len(body), self._settings), await link.fitting(body)
            arrival = read_arrival("inbound", body, request.headers, None, datetime.now(UTC))
            headers, answer = gateway_headers(arrival) | trace_headers(arrival), {"receipt": arrival.receipt}
        if not await link.put(role, body, headers):
            queue = self._state.topology.queue(role)
            raise _TurnedAwayError(503, f"The queue {queue} is full or missing. Send it again, unchanged.")
        return answer


def _token(settings: BridgeSettings) -> bytes | None:
    if not settings.token_file:
        return None
    token = read_secret("bridge.token_file", settings.token_file).strip()
    if len(token) < _SHORTEST_TOKEN:
        raise SettingsError(f"bridge.token_file: the token must have at least {_SHORTEST_TOKEN} characters")
    return token.encode()


def _server_context(settings: BridgeSettings) -> ssl.SSLContext | None:
    if not settings.cert_file:
        if settings.client_ca_file:
            raise SettingsError("bridge.client_ca_file: client certificates need TLS; set bridge.cert_file too")
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        context.load_cert_chain(settings.cert_file, settings.key_file, password="")
        if settings.client_ca_file:
            context.load_verify_locations(settings.client_ca_file)
            context.verify_mode = ssl.CERT_REQUIRED
    except OSError as error:
        files = ", ".join(filter(None, (settings.cert_file, settings.key_file, settings.client_ca_file)))
        raise SettingsError(f"cannot load the TLS files {files}: {error}") from None
    return context
