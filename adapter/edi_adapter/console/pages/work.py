"""The start page with the work list, and closing its items, which is all that the console ever writes."""

import re

from aiohttp import web
from yarl import URL

from edi_adapter.console.errors import PageError
from edi_adapter.console.forms import read_form
from edi_adapter.console.visit import Visit
from edi_adapter.ledger.queries.selection import unindexed_until
from edi_adapter.ledger.queries.work import KINDS, WorkFilter, find_items, page_of_work
from edi_adapter.ledger.writing.by_hand import NOTE_CHARACTERS, close_items, is_closed_with

_ITEMS_PER_PAGE = 50
_FORM_BYTES = 64 * 1024
_LEADS_BACK = re.compile(r"/(files/[0-9a-f]{32})?(\?[!-~]*)?")


async def show(visit: Visit) -> web.Response:
    files, is_closed = visit.selection(), bool(visit.text("closed"))
    kinds = tuple(kind for kind in KINDS if kind == visit.text("kind"))
    wanted, page = WorkFilter(files, kinds, is_closed), visit.number("page")
    return visit.page(
        "work.html",
        work=await visit.console.read(page_of_work, wanted=wanted, page=page, size=_ITEMS_PER_PAGE),
        is_closed=is_closed,
        unindexed=await visit.console.read(unindexed_until),
    )


async def close(visit: Visit) -> web.Response:
    too_long = PageError(
        413,
        f"Eine Notiz darf {NOTE_CHARACTERS} Zeichen haben.",
        f"A note may have {NOTE_CHARACTERS} characters.",
    )
    form, console, clerk = await read_form(visit, _FORM_BYTES, too_long), visit.console, visit.clerk
    items, note = set(form.texts("item")), form.text("note").strip()
    if not items:
        raise PageError(400, "Bitte wählen Sie mindestens einen Eintrag.", "Please choose at least one item.")
    back = form.text("back") if _LEADS_BACK.fullmatch(form.text("back")) else "/"
    done = set[str]()
    if not note:
        visit.complaints.append(visit.language("Bitte schreiben Sie eine Notiz.", "Please write a note."))
    elif len(note) > NOTE_CHARACTERS:
        visit.complaints.append(visit.language(*too_long.texts))
    else:
        await console.probe()
        done = await console.ledger.database.write(close_items, items, clerk.name, note, clerk.own)
    for item in sorted(done):
        console.log.info("item.closed", item=item, user=clerk.name)
    others = await console.read(find_items, items - done, clerk.own)
    # The second click of a double click finds what the first has closed.
    done |= {each.item for each in others if is_closed_with(each, clerk.name, note)}
    if done == items:
        return web.Response(status=303, headers={"Location": str(URL(back).update_query(done=len(done)))})
    return visit.page(
        "not_closed.html",
        400 if visit.complaints else 409,
        closed=len(done),
        taken=[each for each in others if each.closed_at and each.item not in done],
        still_open=[each for each in others if not each.closed_at],
        gone=len(items - done - {each.item for each in others}),
        note=note,
        back=back,
    )
