"""The console's addresses, and what every request goes through: the gate, the headers, and its errors."""

import time
from collections.abc import Awaitable, Callable
from importlib.resources import files

from aiohttp import web
from aiohttp.typedefs import Handler

from edi_adapter.console.errors import PageError
from edi_adapter.console.pages import check, file, partners, rules, search, work
from edi_adapter.console.state import ConsoleState
from edi_adapter.console.visit import Visit, language_in
from edi_adapter.ledger.database import LedgerError
from edi_adapter.runtime.logs import whereabouts

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; form-action 'self';"
        " base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    # A page holds personal data, which no cache on the way or on the disk may keep.
    "Cache-Control": "no-store",
}
_STATIC = {"console.css": "text/css", "console.js": "text/javascript", "icon.svg": "image/svg+xml"}
_RECEIPT = "{receipt:[0-9a-f]{32}}"
_VISIT = web.RequestKey("visit", Visit)


async def _static(visit: Visit) -> web.Response:
    name = visit.request.match_info["name"]
    text = (files(__package__) / "static" / name).read_text(encoding="utf-8")
    return web.Response(text=text, content_type=_STATIC[name])


_ROUTES: list[tuple[str, str, str, Callable[[Visit], Awaitable[web.Response]]]] = [
    ("work", "GET", "/", work.show),
    ("close", "POST", "/close", work.close),
    ("search", "GET", "/search", search.show),
    ("file", "GET", f"/files/{_RECEIPT}", file.show),
    ("download", "GET", f"/files/{_RECEIPT}/download", file.download),
    ("partners", "GET", "/partners", partners.show_all),
    ("partner", "GET", "/partner", partners.show_one),
    ("check", "GET", "/check", check.show_form),
    ("checked", "POST", "/checked", check.show_result),
    ("rules", "GET", "/rules", rules.show_all),
    ("rule", "GET", "/rules/{name}", rules.show_one),
    ("static", "GET", f"/static/{{name:{'|'.join(_STATIC).replace('.', '[.]')}}}", _static),
]


def application(console: ConsoleState) -> web.Application:
    @web.middleware
    async def answer(request: web.Request, handler: Handler) -> web.StreamResponse:
        started, page = time.monotonic(), request.match_info.route.name or "none"
        try:
            request[_VISIT] = Visit(request, console, console.gate.admit(request))
            response = await handler(request)
        except Exception as error:
            response = _explain(console, request, _as_page_error(console, page, error))
        response.headers.update(_HEADERS)
        console.metrics.requests.labels(page, response.status).inc()
        console.metrics.seconds.labels(page).observe(time.monotonic() - started)
        return response

    app = web.Application(middlewares=[answer])
    for name, method, path, page in _ROUTES:
        app.router.add_route(method, path, _handler(page), name=name)
    return app


def _handler(page: Callable[[Visit], Awaitable[web.Response]]) -> Handler:
    async def handle(request: web.Request) -> web.Response:
        return await page(request[_VISIT])

    return handle


def _as_page_error(console: ConsoleState, page: str, error: Exception) -> PageError:
    if isinstance(error, PageError):
        return error
    if isinstance(error, web.HTTPNotFound | web.HTTPMethodNotAllowed):
        return PageError(error.status, "Diese Seite gibt es nicht.", "There is no such page.")
    if isinstance(error, LedgerError):
        console.hindered(error)
        return PageError(
            503,
            "Die Datenbank antwortet nicht, oder noch kein Worker hat sie eingerichtet. Das Log der Konsole nennt den"
            " Grund. „Prüfen“ und „Regeln“ gehen auch ohne sie.",
            "The ledger does not answer, or no worker has set it up yet. The console's log has the cause."
            ' "Check" and "Rules" work without it.',
        )
    console.log.error("request.failed", page=page, error=whereabouts(error))
    return PageError(
        500,
        "Die Konsole hat einen Fehler gemacht. Ihr Log nennt die Stelle.",
        "The console has made a mistake. Its log names the place.",
    )


def _explain(console: ConsoleState, request: web.Request, error: PageError) -> web.Response:
    text = language_in(request)(*error.texts)
    if error.status in (403, 421):
        console.log.warning("request.turned_away", status=error.status, peer=request.remote)
    if _VISIT in request:
        return request[_VISIT].page("error.html", error.status, text=text)
    # Whoever is not let in gets no style sheet either.
    return web.Response(text=f"{text}\n", status=error.status)
