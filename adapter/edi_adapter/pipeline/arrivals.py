"""The headers that we read from a delivery, and those that we pass on. No value, however odd, is an error."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime

from edi_adapter.ledger.entries import Arrival
from edi_adapter.ledger.stored.packing import storable_key
from edi_adapter.policy.ids import receipt_id
from edi_adapter.policy.outcome import DeliverySource

_TRACEPARENT = re.compile(r"(?!ff)[0-9a-f]{2}-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}(-[!-~]{1,200})?")
_TRACESTATE = re.compile(r"[ -~]{1,512}")
_UNB_SENDER = re.compile(rb"UNB.UNO[A-Z].[0-9].([0-9A-Za-z-]+)", re.DOTALL)
_PLAUSIBLE_YEARS = range(2000, 2100)


def read_arrival(
    source: DeliverySource, body: bytes, headers: Mapping[str, object], correlation_id: str | None, now: datetime
) -> Arrival:
    transport_id = _text(headers.get("edi-transport-id")) if source == "inbound" else None
    request_id = _text(headers.get("edi-request-id")) if source != "inbound" else None
    proven = _text(headers.get("edi-authenticated-sender"))
    given_id = transport_id or request_id
    if source == "inbound" and proven and proven != _apparent_sender(body):
        # Else the true sender's file would pass for a repeat of this one, which is going to be refused.
        given_id = f"{given_id or ''}\0{proven}"
    if in_reply_to := _text(headers.get("edi-in-reply-to")) if source == "send" else None:
        # The same few words may answer many requests.
        given_id = f"{given_id or ''}\0{in_reply_to}"
    traceparent = _matching(_TRACEPARENT, headers.get("traceparent"))
    if correlation_id and ("\0" in correlation_id or len(correlation_id.encode()) > 255):
        correlation_id = None
    return Arrival(
        source=source,
        body=body,
        receipt=receipt_id(source, body, given_id),
        received_at=read_time(headers.get("edi-received-at")) or now,
        transport_id=transport_id,
        request_id=request_id,
        authenticated_sender=proven,
        correlation_id=correlation_id or None,
        traceparent=traceparent,
        tracestate=traceparent and _matching(_TRACESTATE, headers.get("tracestate")),
        transport_receiver=_text(headers.get("edi-transport-receiver")) if source == "inbound" else None,
        replaces=_text(headers.get("edi-replaces")) if source == "send" else None,
        in_reply_to=in_reply_to,
    )


def read_time(value: object) -> datetime | None:
    """Read ISO 8601 or an AMQP timestamp. With no offset it is UTC, the later reading, which refuses no sound date.

    A bare day is no time: as midnight, it would put all that day's documents into the future.
    """
    if value is None or not (isinstance(value, datetime) or len(_text(value) or "") > len("2026-12-15")):
        return None
    try:
        instant = value if isinstance(value, datetime) else datetime.fromisoformat(_text(value) or "")
    except ValueError:
        return None
    if instant.year not in _PLAUSIBLE_YEARS:
        return None
    return instant.astimezone(UTC) if instant.tzinfo else instant.replace(tzinfo=UTC)


def trace_headers(arrival: Arrival) -> dict[str, str]:
    """Give the headers of tracing, which every output gets."""
    return _present({"traceparent": arrival.traceparent, "tracestate": arrival.tracestate})


def gateway_headers(arrival: Arrival) -> dict[str, str]:
    """Give the headers for a copy of the original, whose reader owes the reply or may send it in again."""
    return _present(
        {
            "edi-received-at": arrival.received_at.isoformat(),
            "edi-transport-id": arrival.transport_id,
            "edi-request-id": arrival.request_id,
            "edi-authenticated-sender": arrival.authenticated_sender,
            "edi-transport-receiver": arrival.transport_receiver,
            "edi-replaces": arrival.replaces,
            "edi-in-reply-to": arrival.in_reply_to,
        }
    )


def _apparent_sender(body: bytes) -> str | None:
    """Guess the sender from the first bytes. Where that fails, the receipt merely depends on one header more."""
    found = _UNB_SENDER.search(body, 0, 200)
    return found[1].decode() if found else None


def _present(headers: dict[str, str | None]) -> dict[str, str]:
    return {name: value for name, value in headers.items() if value is not None}


def _text(value: object) -> str | None:
    if value is None:
        return None
    text = value.decode(errors="backslashreplace") if isinstance(value, bytes | bytearray) else str(value)
    return storable_key(text.strip()) or None


def _matching(pattern: re.Pattern[str], value: object) -> str | None:
    text = value.decode("latin-1") if isinstance(value, bytes | bytearray) else value
    return text if isinstance(text, str) and pattern.fullmatch(text) else None
