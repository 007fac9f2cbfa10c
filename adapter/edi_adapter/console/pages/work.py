"""The start page with the work list, and closing its items, which is all that the console ever writes."""

import re

from aiohttp import web
from yarl import URL

from edi_adapter.console.errors import PageError
from edi_adapter.console.forms import read_form
from edi_adapter.console.visit import Visit
from edi_adapter.ledger.queries.selection import unindexed_until
from edi_adapter.ledger.queries.work import KINDS, WorkFilter, page_of_work
from edi_adapter.ledger.writing.by_hand import NOTE_CHARACTERS, close_items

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
    if len(note) > NOTE_CHARACTERS:
        raise too_long
    if not (items and note):
        raise PageError(
            400,
            "Bitte wählen Sie mindestens einen Eintrag, und schreiben Sie eine Notiz.",
            "Please choose at least one item, and write a note.",
        )
    await console.probe()
    done = await console.ledger.database.write(close_items, items, clerk.name, note, clerk.own)
    for item in sorted(done):
        console.log.info("item.closed", item=item, user=clerk.name)
    closed = len(done)
    if missed := len(items) - closed:
        raise PageError(
            409,
            f"Nicht mehr offen: {missed} von {len(items)}. Vielleicht war jemand schneller. Erledigt wurden: {closed}.",
            f"No longer open: {missed} of {len(items)}. Somebody may have been quicker. Closed now: {closed}.",
        )
    back = form.text("back") if _LEADS_BACK.fullmatch(form.text("back")) else "/"
    return web.Response(status=303, headers={"Location": str(URL(back).update_query(done=closed))})
