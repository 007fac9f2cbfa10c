"""One file of the ledger, or one of our replies to it: its page and its bytes."""

from collections.abc import Iterator
from typing import NamedTuple

from aiohttp import web

from edi_adapter.console.errors import PageError
from edi_adapter.console.views.letter import letter_about
from edi_adapter.console.views.paging import Bookmark, Paging
from edi_adapter.console.views.sheet import Sheet
from edi_adapter.console.visit import Visit
from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.queries.double_booking import corrected_since
from edi_adapter.ledger.queries.history import History, OurFile, TracedInterchange, load_history, market_file
from edi_adapter.ledger.queries.listing import list_files, related
from edi_adapter.ledger.queries.markers import markers
from edi_adapter.ledger.queries.processes import LinkedVorgang
from edi_adapter.ledger.queries.selection import Selection, within
from edi_adapter.ledger.queries.work import WorkFilter, list_work
from edi_adapter.policy.file_names import market_name
from edi_adapter.present.notices import notices, state_of_reply
from edi_adapter.present.story import timeline
from edi_codecs.engine import Kind

_MOST_RELATED, _MOST_ITEMS = 12, 100
_REQUEST_BYTES = 20_000


class _Shown(NamedTuple):
    history: History
    """With no Vorgänge but the notable ones."""
    reply: OurFile | None
    edifact: bytes | None
    request: bytes | None
    """A backend's JSON, where no file came of it."""


async def show(visit: Visit) -> web.Response:
    console, own = visit.console, visit.clerk.own
    history, reply, edifact, request = await _load(visit)
    receipt, came = history.receipt, history.received_at
    wanted = WorkFilter(Selection(own=own), closed=None, receipts=(receipt,))
    items = await console.read(list_work, wanted=wanted, most=_MOST_ITEMS)
    if not (history.latest and came):
        course = timeline(history, 0, visit.language)
        return visit.page("gone.html", history=history, items=items, course=course, reachable=())

    paging = await console.compute(Paging, edifact, console.book, came, Bookmark.of(visit))
    part = _part_with(history, reply) if reply else min(paging.part, len(history.latest) - 1)
    if not reply:
        history = await console.read(load_history, receipt=receipt, only=paging.vorgaenge)
    listed = await console.read(list_files, receipts=[receipt], part=part)
    if not listed:
        raise _not_found()
    decision, t = history.in_effect(part), visit.language
    ours = reply or (None if history.source == "inbound" else next(iter(decision.our_files), None))
    state = state_of_reply(reply) if reply else listed[0].state
    sheet = await console.compute(
        Sheet, paging, None if reply else decision, history.source, console.names, t, ours, state
    )
    course, to_know = timeline(history, part, t), [] if reply else list(notices(history, part, t))
    # A related file may have come in one delivery with a file that is not this clerk's.
    linked = {each.receipt for each in (*course, *to_know)} | {each.receipt for each in _other_sides(decision)}
    relatives = await console.read(related, receipt=receipt, own=own)
    return visit.page(
        "file.html",
        history=history,
        file=listed[0],
        state=state,
        decision=decision,
        is_misdirected=any(each.kind is Kind.WRONG_RECEIVER for each in decision.findings),
        reply=reply,
        sheet=sheet,
        refused_by_partner=ours.refused_numbers if ours and not reply else set(),
        items=[each for each in items if each.interchange == part and not reply],
        course=course,
        notices=to_know,
        reachable=set(await console.read(within, list(filter(None, linked)), own)),
        letter=None if reply else letter_about(history, part, await console.read(corrected_since, history, decision)),
        related=await console.read(list_files, receipts=relatives[:_MOST_RELATED], part=0),
        has_more_related=len(relatives) > _MOST_RELATED,
        request=request and request[:_REQUEST_BYTES].decode(errors="replace"),
    )


def _other_sides(decision: TracedInterchange) -> Iterator[LinkedVorgang]:
    for vorgang in decision.vorgaenge:
        yield from vorgang.business.answers if vorgang.business else ()
        yield from vorgang.answering.requests if vorgang.answering else ()


async def download(visit: Visit) -> web.Response:
    history, _, edifact, request = await _load(visit)
    if edifact is not None and history.received_at:
        name = market_name(edifact, history.received_at) or f"{history.receipt}.bin"
    elif request is not None:
        name = f"{history.receipt}.json"
    else:
        raise _not_found()
    visit.console.log.info("file.downloaded", receipt=history.receipt, user=visit.clerk.name)
    return web.Response(
        body=request if edifact is None else edifact,
        content_type="application/octet-stream",
        headers={"Content-Disposition": f'attachment; filename="{name}"'},
    )


async def _load(visit: Visit) -> _Shown:
    """Load the file that a page shows. This is the one way to a file, so that the clerk's own ids hold for each."""
    receipt, own, reference = visit.request.match_info["receipt"], visit.clerk.own, visit.text("reply")

    async def load(transaction: Transaction) -> _Shown:
        is_theirs = bool(await within(transaction, [receipt], own))
        if not (is_theirs or await markers(transaction, Selection(term=receipt, own=own), 1)):
            raise _not_found()
        history = await load_history(transaction, receipt, range(0))
        # A marker leads only to the note of the erasure.
        if not (history.attempt_count or history.parked_at) or (history.attempts and not is_theirs):
            raise _not_found()
        if reference:
            replies = (file for each in history.interchanges() for file in each.our_files)
            if not (reply := next((each for each in replies if each.reference == reference), None)):
                raise _not_found()
            return _Shown(history, reply, reply.edifact.encode("latin-1"), None)
        edifact = await market_file(transaction, history)
        if edifact is None and history.attempts and history.source != "overdue":
            return _Shown(history, None, None, await lookups.original(transaction, history.attempts[0].id))
        return _Shown(history, None, edifact, None)

    return await visit.console.read(load)


def _part_with(history: History, reply: OurFile) -> int:
    parts = range(len(history.latest))
    return next((part for part in parts if any(reply in each.our_files for each in history.versions_of(part))), 0)


def _not_found() -> PageError:
    return PageError(
        404,
        "Diese Datei gibt es nicht, oder sie gehört nicht zu Ihren MP-IDs.",
        "There is no such file, or it does not belong to your ids.",
    )
