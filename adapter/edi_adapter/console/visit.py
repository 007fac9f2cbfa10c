"""One request, with its clerk and language: reading its parameters, and writing its page."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime

from aiohttp import web

from edi_adapter.console.access import Clerk
from edi_adapter.console.addresses import address
from edi_adapter.console.errors import PageError
from edi_adapter.console.question import partners_named
from edi_adapter.console.state import ConsoleState
from edi_adapter.ledger.queries.periods import period_or_month
from edi_adapter.ledger.queries.selection import Selection
from edi_adapter.present.language import Language, language_of

_LONGEST_PARAMETER, _MOST_NAMED = 200, 8


class Visit:
    def __init__(self, request: web.Request, console: ConsoleState, clerk: Clerk) -> None:
        self.request, self.console, self.clerk = request, console, clerk
        self.language = language_in(request)
        self.parameters: Mapping[str, str] = request.query
        self.complaints: list[str] = []
        """About filters that could not be read. The page is shown without them."""

    def text(self, name: str) -> str:
        return self.parameters.get(name, "").strip()[:_LONGEST_PARAMETER]

    def number(self, name: str) -> int:
        text = self.text(name)
        if text and not re.fullmatch("[0-9]{1,9}", text):
            raise PageError(400, f"„{text}“ ist keine Zahl für „{name}“.", f'"{text}" is no number for "{name}".')
        return int(text) if text else 0

    def selection(self) -> Selection:
        """Make a selection from the filters that all lists have. It never reaches beyond the clerk's own ids."""
        own, chosen = self.clerk.own, self.text("own")
        if chosen:
            own = (chosen,) if chosen.isprintable() and (own is None or chosen in own) else ()
        since, until = self._period("since"), self._period("until")
        return Selection(
            wide=True,
            partner=self._partner(),
            type=self.text("type").upper() or None,
            own=own,
            since=since and since[0],
            until=until and until[1],
        )

    def page(self, template: str, status: int = 200, **values: object) -> web.Response:
        console, clerk = self.console, self.clerk
        html = console.templates.get_template(template).render(
            t=self.language,
            clerk=clerk,
            token=console.gate.form_token(clerk),
            names=console.names,
            types=sorted(console.book.catalog.types),
            own_ids=[own.id for own in console.settings.own] if clerk.own is None else clerk.own,
            now=datetime.now(UTC),
            path=self.request.path,
            asked=self.text,
            here=self.here,
            complaints=self.complaints,
            retention=console.settings.ledger,
            **values,
        )
        return web.Response(text=html, status=status, content_type="text/html")

    def here(self, /, **changes: str | int | None) -> str:
        """Give this page's address with other parameters. By default it goes back to the first of several pages."""
        return address(self.request.path, **{**self.request.query, "page": None, "done": None, **changes})

    def _partner(self) -> str | None:
        """Give the id that the filter names. What names no one partner is taken as an id, and so finds nothing."""
        given, names, t = self.text("partner"), self.console.names, self.language
        fitting = [] if given.isdecimal() else partners_named(given, names)
        if fitting[1:]:
            listed = ", ".join(f"{names[each]} ({each})" for each in fitting[:_MOST_NAMED])
            listed += ", …" if fitting[_MOST_NAMED:] else ""
            self.complaints.append(
                t(f"„{given}“ passt zu mehreren Partnern: {listed}.", f'"{given}" fits several partners: {listed}.')
            )
        elif given and not fitting and not any(map(str.isdigit, given)):
            self.complaints.append(
                t(
                    f"Kein Partner heißt „{given}“. Wer hier keinen Namen hat, ist über seine MP-ID zu finden.",
                    f'No partner is called "{given}". One that has no name here is found by its id.',
                )
            )
        return fitting[0] if len(fitting) == 1 else given or None

    def _period(self, name: str) -> tuple[datetime, datetime] | None:
        text = self.text(name)
        span = period_or_month(text)
        if text and not span:
            self.complaints.append(
                self.language(
                    f"„{text}“ ist keine Zeit wie 15.12.2026, 15.12.26 9:30 oder 12.2026. Dieser Filter wirkt nicht.",
                    f'"{text}" is no time like 15.12.2026, 2026-12-15T09:30 or 12.2026. That filter has no effect.',
                )
            )
        return span


def language_in(request: web.Request) -> Language:
    return language_of(request.headers.get("Accept-Language", ""))
