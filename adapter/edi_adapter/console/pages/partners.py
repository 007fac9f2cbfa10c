"""The partners, and for each its traffic and its commonest faults."""

from collections import Counter
from datetime import datetime, time, timedelta
from typing import NamedTuple

from aiohttp import web
from msgspec.structs import replace

from edi_adapter.console.errors import PageError
from edi_adapter.console.question import partners_named
from edi_adapter.console.visit import Visit
from edi_adapter.ledger.queries.causes import Cause, Causes
from edi_adapter.ledger.queries.listing import RECENT_DELIVERIES, list_files, recent_partners
from edi_adapter.ledger.queries.selection import Selection, newest
from edi_adapter.ledger.queries.statistics import Figures, statistics
from edi_adapter.ledger.queries.work import WorkFilter, count_work
from edi_adapter.policy.states import BusinessState
from edi_codecs.engine import GERMANY

_USUAL_DAYS = 30
_MOST_CAUSES = _MOST_FILES = 10
_MOST_UNLISTED = 2000
_ALL_CAUSES = 1000
_ACKNOWLEDGEMENTS = ("CONTRL", "APERAK")


class _Totals(NamedTuple):
    files: int
    refused: int
    missed_deadlines: int
    requests: Counter[BusinessState]
    late_answers: int
    causes: list[Cause]


async def show_all(visit: Visit, ids: list[str] | None = None, status: int = 200) -> web.Response:
    """List these partners, or else all that are known, have open items or had a file lately."""
    console, own = visit.console, visit.clerk.own
    open_items = await console.read(count_work, WorkFilter(Selection(own=own)), by="partner")
    last_files, listed = await console.read(recent_partners, own=own), console.today.partner_by_id

    names = console.names

    def rank(market_id: str) -> tuple[int, bool, str]:
        return -open_items.get(market_id, 0), market_id not in names, names.get(market_id, market_id)

    everyone = sorted(ids or {*listed, *open_items, *last_files}, key=rank)
    unlisted = [each for each in everyone if each not in listed]
    left_out = set(unlisted[_MOST_UNLISTED:])
    return visit.page(
        "partners.html",
        status,
        ids=[each for each in everyone if each not in left_out],
        left_out=len(left_out),
        listed=listed,
        open_items=open_items,
        last_files=last_files,
        recent_deliveries=RECENT_DELIVERIES,
    )


async def show_one(visit: Visit) -> web.Response:
    console, selection = visit.console, visit.selection()
    if not (market_id := selection.partner):
        raise PageError(400, "Bitte nennen Sie die MP-ID des Partners.", "Please give the partner's id.")
    at_any_time = replace(selection, since=None, until=None)
    anything = Selection(wide=True, partner=market_id, own=visit.clerk.own)
    if market_id not in console.today.partner_by_id and not await console.read(newest, selection=anything, most=1):
        fitting = [] if market_id.isdecimal() else partners_named(market_id, console.names)
        visit.complaints = visit.complaints or [
            visit.language(
                f"„{market_id}“ ist kein bekannter Partner, und keine aufbewahrte Datei nennt ihn.",
                f'"{market_id}" is no known partner, and no file that is kept names it.',
            )
        ]
        return await show_all(visit, fitting, 200 if fitting else 404)
    if not (selection.since or selection.until):
        first_day = datetime.now(GERMANY).date() - timedelta(days=_USUAL_DAYS - 1)
        selection = replace(selection, since=datetime.combine(first_day, time(), GERMANY))
    receipts = await console.read(newest, selection=at_any_time, most=_MOST_FILES)
    figures = await statistics(console.ledger.database, selection, most_causes=_ALL_CAUSES)
    return visit.page(
        "partner.html",
        market_id=market_id,
        partner=console.today.partner_by_id.get(market_id),
        learned=console.book.roster.learned_on(datetime.now(GERMANY).date()).get(market_id),
        selection=selection,
        figures=sorted(figures, key=lambda each: each.month, reverse=True),
        totals={direction: _totals(figures, direction) for direction in ("in", "out")},
        open_items=sum((await console.read(count_work, wanted=WorkFilter(at_any_time))).values()),
        files=await console.read(list_files, receipts=receipts, wanted=at_any_time),
    )


def _totals(figures: list[Figures], direction: str) -> _Totals:
    """Add up one direction over all months and types. An acknowledgement is no file of the business."""
    rows, causes = [each for each in figures if each.direction == direction], Causes()
    causes.add(cause for each in rows for cause in each.causes)
    files = [each for each in rows if each.type not in _ACKNOWLEDGEMENTS]
    return _Totals(
        files=sum(each.files for each in files),
        refused=sum(each.refused_files for each in files),
        missed_deadlines=sum(each.missed_deadlines for each in rows),
        requests=sum((Counter(each.requests) for each in rows), Counter[BusinessState]()),
        late_answers=sum(each.late_answers for each in rows),
        causes=causes.commonest(_MOST_CAUSES),
    )
