"""The files that the search box finds, the newest first."""

from aiohttp import web

from edi_adapter.console.question import Question, read_question
from edi_adapter.console.visit import Visit
from edi_adapter.ledger.queries.listing import list_files
from edi_adapter.ledger.queries.markers import Marker, markers
from edi_adapter.ledger.queries.selection import Selection, newest, unindexed_until

_FILES_PER_PAGE, _MOST_PAGES = 50, 40
_MOST_HINTS = 10


async def show(visit: Visit) -> web.Response:
    console, text = visit.console, visit.text("q")
    filters, page = visit.selection(), min(max(visit.number("page"), 1), _MOST_PAGES)
    stop = page * _FILES_PER_PAGE
    # A reference may hold blanks, or look like a date or a name. So the whole text is tried first.
    question = Question(terms=[text] if text else [])
    receipts, erased = await _found(visit, question.narrowing(filters), stop + 1)
    if (
        not (receipts or erased)
        and (meant := read_question(text, console.names, console.book.catalog.types)) != question
    ):
        question = meant
        if question.is_clear:
            receipts, erased = await _found(visit, question.narrowing(filters), stop + 1)
    for each in question.impossible_times:
        visit.complaints.append(visit.language(f"„{each}“ gibt es im Kalender nicht.", f'"{each}" is in no calendar.'))
    return visit.page(
        "search.html",
        question=question,
        files=await console.read(
            list_files, receipts[stop - _FILES_PER_PAGE : stop], wanted=question.narrowing(filters)
        ),
        page=page,
        has_more=len(receipts) > stop,
        is_last_page=page == _MOST_PAGES,
        partners=[each for each in (*question.partners, *question.terms) if each in console.names],
        erased=erased,
        unindexed=await console.read(unindexed_until),
    )


async def _found(visit: Visit, selection: Selection, most: int) -> tuple[list[str], list[Marker]]:
    """Give the receipts, and what was erased. A marker keeps too few names to be asked for several."""
    receipts = await visit.console.read(newest, selection=selection, most=most)
    if not visit.text("q") or selection.more_terms:
        return receipts, []
    return receipts, await visit.console.read(markers, selection=selection, most=_MOST_HINTS)
