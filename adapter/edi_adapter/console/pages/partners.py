"""The partners, and for each its traffic and its commonest faults."""

from datetime import datetime, time, timedelta

from aiohttp import web
from msgspec.structs import replace

from edi_adapter.console.errors import PageError
from edi_adapter.console.visit import Visit
from edi_adapter.ledger.queries.listing import list_files
from edi_adapter.ledger.queries.selection import Selection, newest
from edi_adapter.ledger.queries.statistics import Cause, Figures, statistics
from edi_adapter.ledger.queries.work import WorkFilter, count_work
from edi_codecs.engine import GERMANY

_USUAL_DAYS = 30
_MOST_CAUSES = _MOST_FILES = 10
_MOST_UNLISTED = 200
_ALL_CAUSES = 1000


async def show_all(visit: Visit) -> web.Response:
    console = visit.console
    open_items = await console.read(count_work, WorkFilter(Selection(own=visit.clerk.own)), by="partner")
    listed = console.book.partner_by_id
    unlisted = sorted(open_items.keys() - listed.keys(), key=lambda each: -open_items[each])[:_MOST_UNLISTED]
    ids = sorted([*listed, *unlisted], key=lambda each: (-open_items.get(each, 0), console.names.get(each, each)))
    return visit.page("partners.html", ids=ids, listed=listed, open_items=open_items)


async def show_one(visit: Visit) -> web.Response:
    console, selection = visit.console, visit.selection()
    if not selection.partner:
        raise PageError(400, "Bitte nennen Sie die MP-ID des Partners.", "Please give the partner's id.")
    at_any_time = replace(selection, since=None, until=None)
    if not (selection.since or selection.until):
        first_day = datetime.now(GERMANY).date() - timedelta(days=_USUAL_DAYS - 1)
        selection = replace(selection, since=datetime.combine(first_day, time(), GERMANY))
    receipts = await console.read(newest, selection=at_any_time, most=_MOST_FILES)
    figures = await statistics(console.ledger.database, selection, most_causes=_ALL_CAUSES)
    return visit.page(
        "partner.html",
        market_id=selection.partner,
        partner=console.book.partner_by_id.get(selection.partner or ""),
        selection=selection,
        figures=sorted(figures, key=lambda each: each.month, reverse=True),
        causes={direction: _commonest(figures, direction) for direction in ("in", "out")},
        open_items=sum((await console.read(count_work, wanted=WorkFilter(at_any_time))).values()),
        files=await console.read(list_files, receipts=receipts),
    )


def _commonest(figures: list[Figures], direction: str) -> list[Cause]:
    """List the commonest causes of refusal in one direction, over all months and types."""
    merged: dict[tuple[str | None, str | None], Cause] = {}
    for cause in (cause for each in figures if each.direction == direction for cause in each.causes):
        merged.setdefault((cause.code, cause.rule), replace(cause, count=0)).count += cause.count
    return sorted(merged.values(), key=lambda each: -each.count)[:_MOST_CAUSES]
