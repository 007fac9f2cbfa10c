"""The JSON that the adapter reads and writes besides Vorgänge, which `edi_codecs.structs.payload` has."""

from datetime import datetime
from typing import Literal

import msgspec

from edi_adapter.policy.outcome import SentVorgang
from edi_codecs.engine import Acknowledgement, Content, Envelope, Finding, Kind


class ReportedFinding(msgspec.Struct):
    """A finding, as programs see it. Places count as in a CONTRL, and are null where they do not apply."""

    kind: Kind
    rule: str
    code: str | None
    segment: int | None
    element: int | None
    component: int | None
    text: str
    field: str | None = None
    """In a backend's request, the path of the JSON field."""
    waived: bool = False


def reported(finding: Finding) -> ReportedFinding:
    place = finding.segment, finding.element, finding.component
    return ReportedFinding(
        finding.kind, finding.rule, finding.code, *place, finding.text, finding.field, finding.waived
    )


class AnswerEvent(msgspec.Struct, kw_only=True):
    """A partner's CONTRL or APERAK."""

    schema: int
    event: Literal["answer"] = "answer"
    envelope: Envelope
    acknowledgement: Acknowledgement
    matched: bool
    """Whether it answers a file that this adapter sent."""
    request_id: str | None = None
    """The `edi-request-id` under which the backend asked for that file."""
    vorgaenge: list[SentVorgang] = []
    """The Vorgänge of that file which it concerns."""


class OverdueEvent(msgspec.Struct, kw_only=True):
    """A partner has not answered a file of ours by the deadline."""

    schema: int
    event: Literal["overdue"] = "overdue"
    sender: str
    receiver: str
    interchange_reference: str
    owed: Literal["CONTRL", "APERAK"]
    due: datetime
    request_id: str | None
    vorgaenge: list[SentVorgang]
    """Those that have no answer."""


class VerdictError(Content, kw_only=True, forbid_unknown_fields=True):
    code: str
    """A code of the APERAK, such as Z10."""
    value: str | None = None
    """The faulty content."""
    text: str | None = None
    """For the partner, so in German."""
    location: str | None = None
    """The German name of the faulty segment; Z21, Z29, Z35 and Z38 to Z41 need it."""
    next_grid_operator: str | None = None
    """An MP-ID; Z16 needs it."""


class BackendVerdict(Content, kw_only=True, forbid_unknown_fields=True):
    """What a backend says of a Vorgang that it got."""

    schema: Literal[1] = 1
    message_id: str
    """The AMQP message id of the Vorgang, or of any of its parts."""
    accepted: bool
    errors: list[VerdictError] = []


ReportedState = Literal["handed-over", "delivered", "failed"]


class GatewayReport(msgspec.Struct, kw_only=True, forbid_unknown_fields=True, omit_defaults=True):
    """What became of a file of ours: the gateway has it, the partner has it, or the gateway has given up."""

    schema: Literal[1] = 1
    file_name: str
    """The file's `edi-file-name`."""
    state: ReportedState
    at: datetime | None = None
    """When it happened, in UTC if it has no offset. By default, when the adapter reads the report."""
    detail: str | None = None
    """For a person: the reason of a failure, or the id of the partner's receipt."""


class Refusal(msgspec.Struct, kw_only=True):
    """Why a request to send, or a verdict, was not carried out."""

    schema: int
    request_id: str | None
    findings: list[ReportedFinding]
    request: str | None
    """The body as it came. Null if it is too large to repeat; the ledger has it."""
