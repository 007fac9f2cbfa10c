"""Prüfen: what the worker would do with a file. Nothing is stored or sent."""

import base64
from datetime import UTC, datetime
from functools import cache

import msgspec
from aiohttp import web
from msgspec.structs import asdict, replace

from edi_adapter.console.errors import PageError
from edi_adapter.console.forms import Form, read_form
from edi_adapter.console.state import ConsoleState
from edi_adapter.console.views.letter import letter_about_a_trial
from edi_adapter.console.views.paging import Bookmark, Paging
from edi_adapter.console.views.sheet import Sheet
from edi_adapter.console.visit import Visit
from edi_adapter.ledger.queries.answers import PartnerAnswer
from edi_adapter.ledger.queries.history import OurFile, TracedInterchange, TracedVorgang
from edi_adapter.pipeline.offline import decide_offline
from edi_adapter.policy.contract import AnswerEvent
from edi_adapter.policy.file_names import market_name
from edi_adapter.policy.outcome import Decision, Reply
from edi_adapter.policy.partners import Roster
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.states import FileFacts, file_state
from edi_adapter.settings import Settings

_EDITABLE_BYTES = 256 * 1024
_OTHER_FIELDS_BYTES = 2 * _EDITABLE_BYTES + 16 * 1024


async def show_form(visit: Visit) -> web.Response:
    return visit.page("check.html", most_bytes=_most_bytes(visit.console.settings), text="", all_types=False)


async def show_result(visit: Visit) -> web.Response:
    most = _most_bytes(visit.console.settings)
    too_large = PageError(
        413,
        f"Die Datei darf hier {visit.language.number(most)} Bytes haben (console.check_bytes)."
        " Größere prüft `edi-adapter check`.",
        f"A file may have {most:,} bytes here (console.check_bytes). `edi-adapter check` takes larger ones.",
    )
    form = await read_form(visit, most * 4 // 3 + _OTHER_FIELDS_BYTES, too_large)
    body = _file_in(form)
    if len(body) > most:
        raise too_large
    # Each link of the result posts the file again, and says in `go` what to show.
    visit.parameters = dict(pair.partition("=")[::2] for pair in form.text("go").split("&"))
    visit.parameters = {"find": form.text("find"), **visit.parameters}
    all_types = bool(form.text("all_types"))
    book = _rulebook(visit.console, all_types)
    decisions = await visit.console.compute(_decide, body, book, visit.console.book.roster)
    is_our_limit = most < visit.console.settings.limits.gunzipped_bytes
    if is_our_limit and any(each.rule == "limits/gunzipped_bytes" for one in decisions for each in one.findings):
        # A worker might take it, so it must not look refused.
        raise too_large
    if visit.text("download"):
        return _download(_asked_reply(visit, decisions)[1])
    values = await visit.console.compute(_lay_out, visit, body, book, decisions)
    return visit.page(
        "checked.html",
        200,
        most_bytes=most,
        text=_editable(body),
        again=base64.b64encode(body).decode(),
        all_types=all_types,
        shown="&".join(f"{name}={visit.number(name)}" for name in ("part", "page", "at") if visit.text(name)),
        **values,
    )


def _most_bytes(settings: Settings) -> int:
    return min(settings.console.check_bytes, settings.limits.file_bytes)


def _file_in(form: Form) -> bytes:
    if upload := b"".join(form["file"][:1]):
        return upload
    if pasted := form.text("text").strip():
        try:
            return pasted.encode("latin-1")
        except UnicodeEncodeError:
            # The finding then names the character that UNOC lacks.
            return pasted.encode()
    try:
        if again := base64.b64decode(form.text("again"), validate=True):
            return again
    except ValueError:
        pass
    raise PageError(
        400,
        "Bitte fügen Sie einen Text ein, oder wählen Sie eine Datei, die nicht leer ist.",
        "Please paste a text, or choose a file that is not empty.",
    )


def _editable(body: bytes) -> str:
    """Give the file as text to change and try again, if it would come back from the browser as the same bytes."""
    text = body[:_EDITABLE_BYTES].decode("latin-1")
    return text if len(text) == len(body) and text.replace("\r", "").replace("\n", "").isprintable() else ""


@cache
def _rulebook(console: ConsoleState, all_types: bool) -> Rulebook:
    """Give the rulebook of this page. It is made once, since a new one would load and keep a user's profiles anew."""
    settings = console.settings
    limits = replace(settings.limits, gunzipped_bytes=min(settings.limits.gunzipped_bytes, _most_bytes(settings)))
    validation = replace(settings.validation, types=("*",)) if all_types else settings.validation
    return Rulebook(replace(settings, limits=limits, validation=validation), console.book.roster)


def _decide(body: bytes, book: Rulebook, roster: Roster) -> list[Decision]:
    if book.roster is not roster:
        book.take(roster)
    return decide_offline(body, book, None)


def _asked_reply(visit: Visit, decisions: list[Decision]) -> tuple[int, Reply]:
    """Give the reply that is asked for as "0.1": by the place of its file in the delivery, and its own."""
    for part, decision in enumerate(decisions):
        for index, reply in enumerate(decision.replies):
            if visit.text("reply") == f"{part}.{index}":
                return part, reply
    raise PageError(404, "Diese Antwort gibt es nicht.", "There is no such reply.")


def _download(reply: Reply) -> web.Response:
    name = market_name(reply.edifact, datetime.now(UTC)) or f"{reply.type}.txt"
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return web.Response(body=reply.edifact, content_type="application/octet-stream", headers=headers)


def _lay_out(visit: Visit, body: bytes, book: Rulebook, decisions: list[Decision]) -> dict[str, object]:
    now = datetime.now(UTC)
    part, reply = _asked_reply(visit, decisions) if visit.text("reply") else (0, None)
    paging = Paging(reply.edifact if reply else body, book, now, Bookmark.of(visit))
    part = part if reply else paging.part
    decision = _as_traced(decisions[part], book, now)
    refuses = any(not each.accepted for each in decision.answers)
    return {
        "decision": decision,
        "part": part,
        "reply": reply,
        "state": file_state(FileFacts("inbound", decision.verdict, decision.mode, refuses=refuses), now),
        "is_turned_off": decision.type in book.catalog.types - book.types,
        "sheet": Sheet(paging, None if reply else decision, "inbound", visit.console.names, visit.language),
        "letter": None if reply else letter_about_a_trial(decision),
        "awaits_backend": any(each.confirmer == "backend" for each in decisions[part].vorgaenge),
    }


def _as_answer(event: bytes, now: datetime) -> PartnerAnswer:
    said = msgspec.json.decode(event, type=AnswerEvent).acknowledgement
    return PartnerAnswer(
        reference=said.interchange_reference,
        type=said.type,
        accepted=said.accepted,
        matched=False,
        received_at=now,
        vorgaenge=said.vorgaenge,
        receipt="",
        counts=False,
        errors=said.errors,
    )


def _as_traced(decision: Decision, book: Rulebook, now: datetime) -> TracedInterchange:
    """Tell a decision as the ledger would, so that one view serves both."""
    vorgaenge = [
        TracedVorgang(
            *(each.id, each.pruefidentifikator, each.accepted, each.message_id, each.routing_key),
            routes=book.routes_of(each.routing_key) if each.routing_key else [],
            findings=list(each.findings),
            position=position,
        )
        for position, each in enumerate(decision.vorgaenge)
    ]
    replies = [
        OurFile(
            *(each.type, each.reference.reference, each.reference.receiver, False, each.positive, each.negative),
            each.edifact.decode("latin-1"),
        )
        for each in decision.replies
    ]
    return TracedInterchange(
        *(decision.verdict, decision.mode, decision.type, decision.version),
        **(asdict(decision.reference) if decision.reference else {}),
        findings=decision.findings,
        warnings=decision.warnings,
        vorgaenge=vorgaenge,
        our_files=replies,
        answers=[_as_answer(each, now) for each in decision.acknowledgements],
        vorgang_count=len(vorgaenge),
        refused_count=sum(not each.accepted for each in vorgaenge),
    )
