"""The files that a term finds, the newest first."""

from aiohttp import web

from edi_adapter.console.visit import Visit
from edi_adapter.ledger.queries.listing import list_files
from edi_adapter.ledger.queries.markers import markers
from edi_adapter.ledger.queries.selection import newest, unindexed_until

_FILES_PER_PAGE, _MOST_PAGES = 50, 40
_MOST_HINTS = 10


async def show(visit: Visit) -> web.Response:
    console, term = visit.console, visit.text("q")
    selection, page = visit.selection(term or None), min(max(visit.number("page"), 1), _MOST_PAGES)
    stop = page * _FILES_PER_PAGE
    receipts = await console.read(newest, selection=selection, most=stop + 1)
    partners = [each for each, name in console.names.items() if term == each or term.casefold() in name.casefold()]
    return visit.page(
        "search.html",
        files=await console.read(list_files, receipts=receipts[stop - _FILES_PER_PAGE : stop]),
        page=page,
        has_more=len(receipts) > stop,
        is_last_page=page == _MOST_PAGES,
        partners=partners[:_MOST_HINTS] if term else [],
        erased=await console.read(markers, selection=selection, most=_MOST_HINTS) if term else [],
        unindexed=await console.read(unindexed_until),
        retention=console.settings.ledger,
    )
