"""Each kind of message: its body, its headers, and the queues that carry it."""

from typing import NamedTuple

from edi_adapter.policy.contract import (
    AnswerEvent,
    BackendVerdict,
    DeadlineEvent,
    GatewayReport,
    OverdueEvent,
    Refusal,
    SentEvent,
)
from edi_codecs.engine import Catalog, struct_in

HEADERS = {
    "edi-type": "The message type, as in INSRPT.",
    "edi-version": "Its version, as in 1.1a.",
    "edi-sender": "The sender's MP-ID.",
    "edi-receiver": "The receiver's MP-ID.",
    "edi-reference": "The interchange reference, UNB 0020.",
    "edi-test": "`true` on all that belongs to a test file.",
    "edi-pruefidentifikator": "The Vorgang's Prüfidentifikator.",
    "edi-part": "As in 2/3, where a Vorgang is too large for one payload.",
    "edi-pruefidentifikatoren": "The Prüfidentifikatoren found in the file, with commas.",
    "edi-file-name": "The name that the market's rules give the file.",
    "edi-answers": "On a CONTRL or APERAK, the reference of the file that it answers.",
    "edi-received-at": "When the file reached the company, in ISO 8601. Date checks and deadlines count from it.",
    "edi-transport-id": "The AS4 or mail message id. The same bytes under a new one are the partner's duplicate.",
    "edi-authenticated-sender": "The MP-ID that the transport proved. A file that names another sender is refused.",
    "edi-request-id": "The backend's own id of a request. A request repeated under it is sent once.",
    "edi-replaces": "The request id or interchange reference of the request that this one corrects.",
    "edi-in-reply-to": "The message id of the Vorgang that a request answers. The adapter fills in what follows.",
    "edi-transport-receiver": "The MP-ID of ours at which the gateway received the file.",
    "edi-transport-sender": "On the reply to a file for a foreign id, the MP-ID of ours under which it is to travel.",
    "edi-mode": "`shadow` or `off`, if that is why the file is forwarded.",
    "edi-duplicate": "`true` if shadow mode forwards a file whose reference the partner has used before.",
    "edi-verdict": "`partial` or `rejected`.",
    "edi-findings": "The first findings, as a JSON list of ReportedFinding. The ledger has them all.",
    "edi-source": "The queue that it came from, less the prefix, or `overdue` for our own event.",
    "edi-reason": "Why it was parked: `exception`, `unpublishable`, `crash`, `unreadable` or `refused`.",
    "edi-error": "The failure in words. It may quote the file.",
    "traceparent": "W3C trace context, passed from an input to all its outputs.",
    "tracestate": "Passed on with `traceparent`.",
}

_TRACE = ("traceparent", "tracestate")
_PARTIES = ("edi-sender", "edi-receiver", "edi-reference")
_FILE = ("edi-type", "edi-version", *_PARTIES)
_TRANSPORT = ("edi-transport-id", "edi-authenticated-sender", "edi-transport-receiver")
_GATEWAY = ("edi-received-at", *_TRANSPORT)
_COPY = (*_FILE, "edi-test", *_TRANSPORT, *_TRACE)
_REQUEST = ("edi-request-id", "edi-replaces", "edi-in-reply-to")
_VORGANG = (*_FILE, "edi-pruefidentifikator")


class MessageKind(NamedTuple):
    summary: str
    structs: tuple[type, ...]
    """The body is JSON of one of these. With none, it is a file's bytes."""
    always: tuple[str, ...]
    sometimes: tuple[str, ...]
    as_list: bool = False
    """Whether a list of them will do too."""


_MESSAGES = {
    "inboundFile": MessageKind("A partner's EDIFACT file, plain or in gzip.", (), (), (*_GATEWAY, *_TRACE)),
    "sendFile": MessageKind(
        "One ready EDIFACT file, to be sent unchanged.", (), (), ("edi-request-id", "edi-replaces", *_TRACE)
    ),
    "verdict": MessageKind("A backend's one verdict on a Vorgang.", (BackendVerdict,), (), ("edi-request-id", *_TRACE)),
    "report": MessageKind("What a gateway did with a file of ours.", (GatewayReport,), (), _TRACE),
    "outboundFile": MessageKind(
        "One EDIFACT file of ours in ISO 8859-1, for the gateway to send.",
        (),
        (*_FILE, "edi-file-name"),
        ("edi-answers", "edi-transport-sender", "edi-request-id", "edi-test", *_TRACE),
    ),
    "answer": MessageKind(
        "A partner's CONTRL or APERAK.", (AnswerEvent,), _FILE, ("edi-request-id", "edi-test", *_TRACE)
    ),
    "overdue": MessageKind(
        "A partner has not answered by the deadline.", (OverdueEvent,), ("edi-type", *_PARTIES), ("edi-request-id",)
    ),
    "sent": MessageKind("A request has become a file.", (SentEvent,), _FILE, ("edi-request-id", "edi-test", *_TRACE)),
    "deadline": MessageKind(
        "A verdict is late, or a business answer is due soon or late.",
        (DeadlineEvent,),
        ("edi-type", *_PARTIES, "edi-pruefidentifikator"),
        ("edi-request-id",),
    ),
    "refusal": MessageKind(
        "Why a request or a verdict was not carried out.",
        (Refusal,),
        ("edi-findings",),
        (*_PARTIES, "edi-request-id", *_TRACE),
    ),
    "unvalidatedFile": MessageKind(
        "A file that is forwarded unchanged. Its reader owes the replies.",
        (),
        ("edi-received-at",),
        (*_COPY, "edi-pruefidentifikatoren", "edi-mode", "edi-duplicate"),
    ),
    "rejectedFile": MessageKind(
        "A file that was refused in whole or in part.", (), ("edi-received-at", "edi-verdict", "edi-findings"), _COPY
    ),
    "heldFile": MessageKind(
        "An unanswered file of an unknown version.", (), ("edi-received-at",), (*_COPY, "edi-pruefidentifikatoren")
    ),
    "deadDelivery": MessageKind(
        "A delivery that the adapter failed on, unchanged.",
        (),
        ("edi-received-at", "edi-source", "edi-reason", "edi-error"),
        (*_TRANSPORT, *_REQUEST, *_TRACE),
    ),
}


def vorgang_message(message_type: str) -> str:
    return f"{message_type.lower()}Vorgang"


def messages(catalog: Catalog, types: list[str]) -> dict[str, MessageKind]:
    """Describe each kind of message of an installation that has Vorgänge of these types."""
    summary = "One Vorgang to send, or a list for one partner. An unknown field is refused."
    requests = tuple(struct_in(catalog, name, "Request") for name in types)
    found = {"sendRequest": MessageKind(summary, requests, (), (*_REQUEST, *_TRACE), as_list=True)}
    for name in types:
        found[vorgang_message(name)] = MessageKind(
            f"A valid {name} Vorgang.",
            (struct_in(catalog, name, "Payload"),),
            _VORGANG,
            ("edi-part", "edi-test", *_TRACE),
        )
    return _MESSAGES | found


CARRIED = {
    "inbound": ("inboundFile",),
    "inbound.bulk": ("inboundFile",),
    "send": ("sendRequest", "sendFile"),
    "verdicts": ("verdict",),
    "reports": ("report",),
    "outbound": ("outboundFile",),
    "unvalidated": ("unvalidatedFile",),
    "acknowledgements": ("answer", "overdue"),
    "events": ("sent", "deadline"),
    "send.refused": ("refusal",),
    "verdicts.refused": ("refusal",),
    "rejected": ("rejectedFile",),
    "held": ("heldFile",),
    "dead": ("deadDelivery",),
}
"""By the role of the queue. What a domain queue carries follows from its bindings; `unrouted` takes any Vorgang."""
