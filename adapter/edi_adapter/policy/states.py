"""How a file or a Vorgang stands, in one word. The ledger's queries gather the facts, and the words are chosen here."""

from collections.abc import Iterable
from datetime import datetime
from typing import Literal

import msgspec

from edi_adapter.policy.contract import ReportedState
from edi_adapter.policy.outcome import BusinessOutcome, DeliverySource, Verdict
from edi_adapter.policy.settings import Mode

SentState = Literal["waiting", "overdue", "accepted", "refused"]
"""Of a file or Vorgang that we sent."""

BusinessState = Literal[
    "confirmed", "refused", "answered", "void", "unanswered", "waiting", "ended-by-silence", "overdue"
]
"""Of a request, ours or theirs, by its business answer. The APERAK says only that it was received."""

TransitState = Literal["queued", ReportedState]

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
    "partly-refused-by-partner",
    "replaced",
    "reported",
]

BY_PARTNER: dict[SentState | None, FileState] = {
    None: "sent",
    "waiting": "waiting",
    "overdue": "overdue",
    "accepted": "accepted-by-partner",
    "refused": "refused-by-partner",
}
_ENDED_BY_A_CORRECTION = ("not-carried-out", "sent", "undelivered", "refused-by-partner")


class FileFacts(msgspec.Struct):
    """What the ledger holds of one decision and of all that followed it."""

    source: DeliverySource
    verdict: Verdict
    mode: Mode
    refuses: bool = False
    """It is a refusal: the partner's of a file of ours, or a backend's of a Vorgang."""
    backend_refused: bool = False
    awaits_verdict: bool = False
    undelivered: bool = False
    partner_refused: bool = False
    partner_refused_all: bool = True
    """If it has refused anything."""
    partner_accepted: bool = False
    replaced: bool = False
    answer_due: datetime | None = None


def file_state(file: FileFacts, now: datetime) -> FileState:
    if file.source == "inbound":
        return _state_of_theirs(file)
    state = _state_of_ours(file, now)
    # What the partner has taken or still owes stays, whatever a correction says.
    return "replaced" if file.replaced and state in _ENDED_BY_A_CORRECTION else state


def _state_of_ours(file: FileFacts, now: datetime) -> FileState:
    if file.verdict != "accepted":
        return "not-carried-out"
    if file.source == "verdicts":
        return "refused-by-backend" if file.refuses else "accepted-by-backend"
    if file.source == "overdue":
        return "reported"
    if file.undelivered:
        return "undelivered"
    if file.partner_refused and not file.partner_refused_all:
        return "partly-refused-by-partner"
    return BY_PARTNER[sent_state(file.partner_refused, file.partner_accepted, file.answer_due, now)]


def _state_of_theirs(file: FileFacts) -> FileState:
    if file.mode == "shadow":
        return "shadow"
    if file.verdict != "accepted":
        return file.verdict
    if file.refuses:
        return "refuses-ours"
    if file.backend_refused:
        return "refused-by-backend"
    return "awaiting-verdict" if file.awaits_verdict else "accepted"


def sent_state(refused: bool, accepted: bool, answer_due: datetime | None, now: datetime) -> SentState | None:
    """Give the state of what we sent, or None if no answer has come and none is owed."""
    if refused:
        return "refused"
    if answer_due:
        return "overdue" if answer_due < now else "waiting"
    return "accepted" if accepted else None


class RequestFacts(msgspec.Struct):
    """What the ledger holds of one request, and of the last answer to it that counts."""

    due: datetime | None = None
    silence: bool | None = None
    void: str | None = None
    answered_at: datetime | None = None
    outcome: BusinessOutcome | None = None


def business_state(request: RequestFacts, now: datetime) -> BusinessState:
    if request.answered_at:
        return "answered" if request.outcome is None else "confirmed" if request.outcome == "accepts" else "refused"
    if request.void:
        return "void"
    if request.due is None:
        return "unanswered"
    if request.due >= now:
        return "waiting"
    return "ended-by-silence" if request.silence else "overdue"


def transit_state(steps: Iterable[TransitState]) -> TransitState | None:
    """Say how far a file's last sending has come. The report of its handing over may come after that of the result."""
    state = None
    for step in steps:
        if step != "handed-over" or state not in ("delivered", "failed"):
            state = step
    return state
