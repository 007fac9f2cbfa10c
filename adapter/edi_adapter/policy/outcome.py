"""What goes into a decision and what comes out: all that the policy and the shell know of each other.

The ledger stores these structs by field name. A field may be added, with a default, but never renamed.
"""

from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import chain
from typing import Literal

import msgspec
from msgspec import field

from edi_adapter.policy.partners import Learned
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Confirmer, Mode, Policy, Sparte
from edi_codecs.engine import Finding, Reason

DeliverySource = Literal["inbound", "send", "verdicts", "overdue"]
"""The queue that a delivery came from, less the prefix. An `overdue` one is raised by the ledger."""

Target = Literal[
    "vorgaenge",
    "unvalidated",
    "acknowledgements",
    "outbound",
    "rejected",
    "held",
    "send.refused",
    "verdicts.refused",
    "events",
]
"""Where an output goes, less the prefix: `vorgaenge` is the topic exchange, and all others are queues."""

Verdict = Literal["accepted", "partial", "rejected", "unvalidated", "held"]

BusinessOutcome = Literal["accepts", "refuses"]
AnswerAlarm = Literal["answer-due-soon", "answer-overdue"]
Alarm = Literal["verdict-overdue", AnswerAlarm]
"""What can be said of a deadline."""

LONGEST_ID = 70
"""What is kept of a Vorgangsnummer or location that no profile has passed."""


class Reference(msgspec.Struct, frozen=True, gc=False):
    """What names an interchange in the market."""

    sender: str
    receiver: str
    reference: str


class Output(msgspec.Struct, gc=False):
    target: Target
    message_id: str
    body: bytes
    content_type: str
    headers: dict[str, str]
    """Shared between outputs, so copy it before adding to it."""
    routing_key: str = ""
    """A Vorgang's key, or the name of the `[[forward]]` that takes a forwarded file."""
    correlation_id: str | None = None
    """That of the backend's request to which it belongs. It counts if the delivery brought none."""


class Origin(msgspec.Struct, frozen=True):
    """What an APERAK must know of the file that it answers, and of that file's first message."""

    reference: Reference
    sender_qualifier: str
    receiver_qualifier: str
    prepared_at: datetime
    message_reference: str
    document_number: str
    sparte: Sparte
    test: bool
    aperak: str | None
    """The APERAK version, where it is not simply the one in force."""
    type: str | None = None
    message_is_vorgang: bool = False


class VorgangDecision(msgspec.Struct, gc=False):
    id: str
    pruefidentifikator: str
    accepted: bool
    locations: tuple[str, ...] = ()
    findings: tuple[Finding, ...] = ()
    routing_key: str | None = None
    payload: bytes | None = None
    """The body of its output, which the ledger need not store twice."""
    message_id: str | None = None
    confirmer: Confirmer = "nobody"
    """Who sends its positive APERAK. With `backend`, a verdict is owed by the APERAK's deadline."""
    message_reference: str | None = None
    document_number: str | None = None
    """These two are set where they are neither the Origin's nor the Vorgang's id."""
    more_payloads: tuple[bytes, ...] = ()
    """Where it is too large for one message: its other parts."""


class Reply(msgspec.Struct, gc=False):
    """A CONTRL or APERAK file of ours. In shadow mode it has no output."""

    type: str
    reference: Reference
    edifact: bytes
    message_id: str
    positive: int = 0
    """How many of its messages confirm (CONTRL 7, APERAK 312)."""
    negative: int = 0


class SentVorgang(msgspec.Struct, frozen=True, gc=False):
    id: str
    """Its number in the file."""
    pruefidentifikator: str
    requested_id: str | None = None
    """The id that it had in the request."""


class SentFile(msgspec.Struct, frozen=True):
    """A file of ours that a partner may answer: one that a backend asked for, or a reply."""

    reference: Reference
    type: str
    edifact: bytes
    request_id: str | None = None
    vorgaenge: tuple[SentVorgang, ...] = ()
    owed: Literal["CONTRL", "APERAK"] | None = None
    """A CONTRL is owed once for the file, an APERAK for each Vorgang."""
    due: datetime | None = None
    segments: dict[str, list[str]] | None = None
    """Set in an excerpt, which has no `edifact` and only the Vorgänge that were asked for: their segments."""
    correlation_id: str | None = None
    resent: bool = False
    """These two are filled in when it is looked up."""


class Answer(msgspec.Struct, frozen=True):
    """A partner's CONTRL or APERAK, as far as it settles what is owed for a file of ours."""

    reference: Reference
    """Of our file."""
    type: str
    accepted: bool
    vorgaenge: tuple[str, ...]
    """The Vorgänge that it settles."""
    settles_file: bool
    """Whether nothing more is owed for the file."""
    matched: bool
    code: str | None = None
    reason: str | None = None
    """These two are of a refusal's first error."""
    after_resend: bool = False


class Overdue(msgspec.Struct, frozen=True):
    """The JSON body of an `overdue` delivery. It must not vary, since its receipt makes the event unique."""

    reference: Reference


class Reminder(Overdue, frozen=True):
    """The body of an `overdue` delivery that is about some Vorgänge of this file, theirs or ours."""

    alarm: Alarm
    attempt: int
    interchange: int
    due: datetime


def read_overdue(body: bytes) -> Overdue:
    """Read the body of an `overdue` delivery, which may be a Reminder."""
    fields = msgspec.json.decode(body)
    return msgspec.convert(fields, Reminder if "alarm" in fields else Overdue)


class Awaited(msgspec.Struct, frozen=True, gc=False):
    """A Vorgang that a Reminder is about."""

    id: str
    pruefidentifikator: str
    message_id: str | None
    type: str
    ours: bool
    request_id: str | None
    correlation_id: str | None


class Link(msgspec.Struct, frozen=True, gc=False):
    """One name by which a request and its answer find each other."""

    position: int
    """Of the Vorgang."""
    is_answer: bool
    name: str
    """From `ids.request_name`."""
    pruefidentifikator: str
    answers: str = ""
    """For a request: the use cases that answer it under this name, with blanks between them."""
    due: datetime | None = None
    silence: bool = False
    """Whether saying nothing until then is an answer."""
    outcome: BusinessOutcome | None = None
    reason: Reason | None = None
    """These two are for an answer."""


class KnownRequest(msgspec.Struct, frozen=True, gc=False):
    """A Vorgang that we sent. The last three are None once it is pruned or erased."""

    pruefidentifikator: str
    answers: str
    reference: str | None = None
    request_id: str | None = None
    correlation_id: str | None = None


class Subject(msgspec.Struct, frozen=True):
    """A routed Vorgang that a backend's verdict names."""

    origin: Origin
    id: str
    pruefidentifikator: str
    confirmer: Confirmer
    ruling: str | None = None
    """The fingerprint of the verdict that it already has."""
    message_reference: str | None = None
    document_number: str | None = None


class Ruling(msgspec.Struct, frozen=True):
    """A backend's verdict that is now the Vorgang's one verdict."""

    message_id: str
    fingerprint: str
    accepted: bool


class Decision(msgspec.Struct, kw_only=True):
    """What became of one interchange, request or verdict.

    In shadow mode all fields say what would have happened, but for `outputs`, which only forwards the file.
    """

    verdict: Verdict
    mode: Mode = "live"
    reference: Reference | None = None
    """Of the file that came in or was sent; for a verdict, of the Vorgang's file."""
    type: str | None = None
    """As the sender wrote it, like `version`: not fit for a label."""
    version: str | None = None
    own: str | None = None
    partner: str | None = None
    """Which party of the reference we are, and which is the other."""
    sparte: Sparte | None = None
    """Ours, for a partner's file. It decides the replies and their deadlines."""
    sender_role: str | None = None
    receiver_role: str | None = None
    """As they were known when a partner's file was judged."""
    origin: Origin | None = None
    claim: str | None = None
    """A key that only one receipt may ever hold. If another has it, decide again with it in `Known.taken`."""
    reference_claim: str | None = None
    """A second one, on the reference of a ready file that we send."""
    number_claims: list[str] = []
    """Further ones, on the numbers of the Vorgänge that we send."""
    findings: list[Finding] = []
    warnings: list[Finding] = []
    vorgaenge: Sequence[VorgangDecision] = []
    acknowledgements: list[bytes] = []
    replies: list[Reply] = []
    outputs: list[Output] = []
    """Those for `outbound` are published only when all others are confirmed."""
    sent: SentFile | None = None
    answers: list[Answer] = []
    ruling: Ruling | None = None
    links: list[Link] = []
    learned: list[Learned] = []
    alarm: Alarm | None = None

    def all_findings(self) -> Iterator[Finding]:
        """Yield those of the file, and then those of its Vorgänge."""
        return chain(self.findings, chain.from_iterable(each.findings for each in self.vorgaenge))


class Known(msgspec.Struct, frozen=True):
    """What the ledger has said so far. None stands for: looked up, and not there."""

    taken: frozenset[str] = frozenset()
    sent: dict[Reference, SentFile | None] = field(default_factory=dict)
    unanswered: dict[Reference, tuple[str, ...]] = field(default_factory=dict)
    """For an overdue file, the Vorgänge that still have no APERAK."""
    subjects: dict[str, Subject | None] = field(default_factory=dict)
    requests: dict[str, list[KnownRequest]] = field(default_factory=dict)
    """By name. The newest comes first, and those that are void last."""
    has_all_requests: bool = True
    """False while some of what an earlier release sent has no name yet."""
    payloads: dict[str, bytes | None] = field(default_factory=dict)
    """By message id."""
    awaited: list[Awaited] | None = None
    undelivered: bool = False
    """For a deadline: whether it is about a file of ours on which the gateway has given up."""


class Outcome(msgspec.Struct):
    """The decisions on a delivery. If it wants anything, look that up, add it to `Known`, and decide again.

    `check` has no ledger and takes it as it is.
    """

    decisions: list[Decision]
    wanted_sent: list[Reference] = []
    wanted_subjects: list[str] = []
    wanted_vorgaenge: dict[Reference, list[str]] = field(default_factory=dict)
    """For those of `wanted_sent` of which an excerpt will do, the Vorgänge that it must have."""
    wanted_requests: list[str] = []
    wanted_payload: str | None = None
    wanted_awaited: Reminder | None = None

    @property
    def is_provisional(self) -> bool:
        wants = self.wanted_sent, self.wanted_subjects, self.wanted_requests, self.wanted_payload, self.wanted_awaited
        return any(wants)


class Context(msgspec.Struct, frozen=True, kw_only=True):
    book: Rulebook
    received_at: datetime
    """For date checks and deadlines."""
    now: datetime
    """For dating replies and choosing their version."""
    receipt: str
    """From `ids.receipt_id`."""
    seed: int
    """Of our own references; see `edi_adapter.runtime.seeds`."""
    attempt: int = 0
    """A replay is a new attempt."""
    source: DeliverySource = "inbound"
    authenticated_sender: str | None = None
    transport_receiver: str | None = None
    request_id: str | None = None
    correlation_id: str | None = None
    replaces: str | None = None
    in_reply_to: str | None = None
    has_ledger: bool = False
    """Without one, no answer is matched to a request."""
    known: Known = field(default_factory=Known)

    @property
    def settings(self) -> Policy:
        return self.book.policy
