"""What is written into the ledger, and what it says back."""

from datetime import datetime
from typing import NamedTuple

import msgspec

from edi_adapter.policy.outcome import Decision, DeliverySource, Output, Overdue, read_overdue


class Arrival(msgspec.Struct, frozen=True, kw_only=True):
    """A delivery's bytes, and those of its headers that we act on or pass on."""

    source: DeliverySource
    body: bytes
    receipt: str
    received_at: datetime
    transport_id: str | None = None
    request_id: str | None = None
    authenticated_sender: str | None = None
    correlation_id: str | None = None
    traceparent: str | None = None
    tracestate: str | None = None
    transport_receiver: str | None = None
    replaces: str | None = None
    in_reply_to: str | None = None

    @property
    def overdue(self) -> Overdue | None:
        """Give what an `overdue` delivery is about."""
        return read_overdue(self.body) if self.source == "overdue" else None


class Entry(msgspec.Struct, frozen=True, kw_only=True):
    """One attempt at a receipt. A resend has outputs and no decisions."""

    arrival: Arrival
    decided_at: datetime
    decisions: list[Decision]
    outputs: list[Output]
    """What is to be published."""
    number: int = 0
    """For a replay, `Ledger.attempts` of the receipt."""
    operator: str | None = None
    reason: str | None = None
    route: str | None = None
    """If set, the Vorgänge go to this route's queue alone."""

    @property
    def decides_anew(self) -> bool:
        """Say whether it takes the place of the earlier attempts, as a replay does and a resend does not."""
        return bool(self.number and self.decisions)

    @property
    def claims(self) -> set[str]:
        claims = ((each.claim, each.reference_claim, *each.number_claims) for each in self.decisions)
        return {claim for some in claims for claim in some if claim is not None}


class Shipment(msgspec.Struct, frozen=True):
    """A recorded attempt, as far as it takes to publish it part by part."""

    attempt: int
    arrival: Arrival
    """Its body may be left empty."""
    number: int
    route: str | None
    parts: int
    outputs: list[Output] | None = None
    """Those of its only part, if they are at hand and need not be read."""


class AlreadyRecorded(msgspec.Struct, frozen=True):
    """The receipt has an attempt of this number. Nothing was written."""


class ClaimsLost(msgspec.Struct, frozen=True):
    """Other receipts hold these claims. Nothing was written."""

    claims: frozenset[str]


NotRecorded = AlreadyRecorded | ClaimsLost


class KnownReceipt(msgspec.Struct, frozen=True):
    """A receipt that the ledger has."""

    unfinished: int | None
    """Its first attempt, unless that is done."""


class Signature(NamedTuple):
    """Who has had a tool change the ledger, and why."""

    operator: str
    reason: str | None
