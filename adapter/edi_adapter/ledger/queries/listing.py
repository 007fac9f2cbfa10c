"""Files as the rows of a list: who, what and when, and one word for how each stands."""

from datetime import UTC, datetime
from typing import Literal

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries.history import SentState, sent_state
from edi_adapter.ledger.queries.lookups import same_file
from edi_adapter.ledger.queries.selection import with_relatives, within
from edi_adapter.policy.outcome import DeliverySource, Verdict
from edi_adapter.policy.settings import Mode

FileState = Literal[
    Verdict,
    "shadow",
    "refuses-ours",
    "awaiting-verdict",
    "refused-by-backend",
    "accepted-by-backend",
    "not-carried-out",
    "sent",
    "undelivered",
    "waiting",
    "overdue",
    "accepted-by-partner",
    "refused-by-partner",
]

BY_PARTNER: dict[SentState | None, FileState] = {
    None: "sent",
    "waiting": "waiting",
    "overdue": "overdue",
    "accepted": "accepted-by-partner",
    "refused": "refused-by-partner",
}
_FIRST_PARTS = range(10)
_MOST_RELATIVES = 200
_ITS = "v.attempt = a.id AND v.interchange = i.position"
_SAME_FILE = same_file("x", "i")
_ANSWERED = f"a.source = 'send' AND EXISTS (SELECT 1 FROM answer x WHERE {_SAME_FILE} AND x.matched AND {{}})"
_FACTS = (
    f"(SELECT count(*) FROM vorgang v WHERE {_ITS})",
    f"(SELECT pruefidentifikator FROM vorgang v WHERE {_ITS} AND v.position = 0)",
    "EXISTS (SELECT 1 FROM refusal r WHERE r.attempt = a.id AND r.interchange = i.position)",
    f"EXISTS (SELECT 1 FROM vorgang v JOIN ruling r ON r.id = v.message_id WHERE {_ITS}"
    " AND v.confirmer <> 'adapter' AND NOT r.accepted)",
    f"EXISTS (SELECT 1 FROM vorgang v WHERE {_ITS} AND v.verdict_due IS NOT NULL)",
    _ANSWERED.format("x.accepted"),
    _ANSWERED.format("NOT x.accepted AND x.type <> 'CONTRL'"),
    _ANSWERED.format("NOT x.accepted AND x.type = 'CONTRL'"),
    "EXISTS (SELECT 1 FROM owed o WHERE o.attempt = a.id)",
    "EXISTS (SELECT 1 FROM owed o WHERE o.attempt = a.id AND o.due < $2)",
    "(SELECT state FROM transit t WHERE t.attempt = a.id AND state <> 'handed-over' ORDER BY happened_at DESC LIMIT 1)",
)


class ListedFile(msgspec.Struct):
    """One interchange of a receipt, by its last decision."""

    receipt: str
    interchange: int
    source: DeliverySource
    received_at: datetime
    type: str | None
    version: str | None
    reference: str | None
    own: str | None
    partner: str | None
    vorgaenge: int
    pruefidentifikator: str | None
    """Of the first Vorgang."""
    state: FileState


def state_on_arrival(verdict: Verdict, mode: Mode) -> FileState:
    return "shadow" if mode == "shadow" else verdict


async def list_files(transaction: Transaction, receipts: list[str], parts: range = _FIRST_PARTS) -> list[ListedFile]:
    """In the order of the receipts. `parts` are the positions of the interchanges that are wanted of each."""
    files, now = [], datetime.now(UTC)
    for row in await transaction.fetch(
        "SELECT a.receipt, i.position, a.source, a.received_at, i.type, i.version, i.reference, i.sender, i.receiver,"
        f" i.verdict, i.mode, {', '.join(_FACTS)} FROM attempt a JOIN interchange i ON i.attempt = a.id"
        f" WHERE a.receipt = ANY($1) AND i.position BETWEEN {parts.start} AND {parts.stop - 1} AND NOT EXISTS"
        " (SELECT 1 FROM attempt b JOIN interchange j ON j.attempt = b.id"
        " WHERE b.receipt = a.receipt AND b.number > a.number)",
        *(receipts, now),
    ):
        *names, sender, receiver, verdict, mode, count, key = tuple(row)[:13]
        has_refusal, backend_refused, awaits_verdict = tuple(row)[13:16]
        accepted, refused, unreadable, is_owed, is_late, transit = tuple(row)[16:]
        # As in `standing_answers`, a CONTRL's refusal counts only while there is no other answer.
        refused = refused or (unreadable and not accepted)
        source, state = names[2], state_on_arrival(verdict, mode)
        if source == "inbound":
            if state == "accepted" and has_refusal:
                state = "refuses-ours"
            elif state == "accepted" and (backend_refused or awaits_verdict):
                state = "refused-by-backend" if backend_refused else "awaiting-verdict"
        elif verdict != "accepted":
            state = "not-carried-out"
        elif source == "verdicts":
            state = "refused-by-backend" if has_refusal else "accepted-by-backend"
        elif source == "overdue":
            state = "overdue"
        elif transit == "failed" and not (accepted or refused):
            state = "undelivered"
        else:
            state = BY_PARTNER[sent_state(refused, is_owed, is_late, accepted)]
        names += (sender, receiver) if source in ("send", "overdue") else (receiver, sender)
        names += count, key, state
        files.append(ListedFile(*names))
    order = {receipt: index for index, receipt in enumerate(receipts)}
    return sorted(files, key=lambda each: (order[each.receipt], each.interchange))


async def related(transaction: Transaction, receipt: str, own: tuple[str, ...] | None) -> list[str]:
    """The file of ours that it answers, and then its duplicates, verdicts and answers."""
    answered = await transaction.fetch(
        "SELECT DISTINCT r.receipt FROM attempt a JOIN answer x ON x.attempt = a.id"
        f" JOIN our_file i ON {_SAME_FILE} JOIN attempt r ON r.id = i.attempt WHERE a.receipt = $1",
        receipt,
    )
    found = dict.fromkeys([*(row[0] for row in answered), *await with_relatives(transaction, [receipt])])
    return await within(transaction, [each for each in found if each != receipt][:_MOST_RELATIVES], own)
