"""The JSON that the adapter reads and writes besides Vorgänge, which `edi_codecs.structs.payload` has."""

from datetime import datetime
from typing import Literal

import msgspec

from edi_adapter.policy.outcome import Alarm, SentVorgang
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
    correlation_id: str | None = None
    """The AMQP correlation id with which the backend asked for that file."""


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
    correlation_id: str | None = None
    undelivered: bool = False
    """The gateway has given up on our file, so the partner is not to blame."""


class SentItem(msgspec.Struct, kw_only=True):
    id: str
    """Its number in the file."""
    pruefidentifikator: str
    requested_id: str | None
    """The id that it had in the request."""
    document_number: str | None
    answers: list[str]
    """The use cases that answer it."""
    answer_due: datetime | None


class SentEvent(msgspec.Struct, kw_only=True):
    """A request has become a file. One with very many Vorgänge gives several events, which share them."""

    schema: int
    event: Literal["sent"] = "sent"
    type: str
    sender: str
    receiver: str
    interchange_reference: str
    request_id: str | None
    correlation_id: str | None
    vorgaenge: list[SentItem]
    warnings: list[ReportedFinding]
    """The first ones with which it has left."""


class DeadlineEvent(msgspec.Struct, kw_only=True):
    """The backend's verdict on a Vorgang is late, or the business answer to it is due soon or late."""

    schema: int
    event: Alarm
    owed_by: Literal["us", "partner"]
    due: datetime
    type: str
    sender: str
    receiver: str
    interchange_reference: str
    """These four are of the file that has the Vorgang."""
    id: str
    pruefidentifikator: str
    message_id: str | None
    """For one that we received: the AMQP message id under which the backend got it."""
    request_id: str | None
    correlation_id: str | None
    """For one that we sent: those with which the backend asked for it."""
    undelivered: bool = False
    """The gateway has given up on our file, so the partner is not to blame."""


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
