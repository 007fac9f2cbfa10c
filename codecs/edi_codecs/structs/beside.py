"""What a payload has beside its content: its receipt, its place in a process, and what it is about."""

from datetime import datetime
from typing import Literal

from edi_codecs.structs.common import Content


class ReceiptWarning(Content, kw_only=True):
    """Something doubtful for which the adapter may not refuse. The backend may."""

    kind: str
    rule: str
    text: str
    field: str | None = None
    """The path of the JSON field that it concerns, as in `$.vorgang.rechnungsbetrag`."""
    waived: bool = False
    """True for a fault that a waiver let pass."""


class Receipt(Content, kw_only=True):
    received_at: datetime
    """When the file reached the company. Every deadline runs from it."""
    verdict_due: datetime | None = None
    """Set if the backend owes the APERAK: by when the partner must have it."""
    warnings: list[ReceiptWarning] = []
    more_warnings: int | None = None
    """How many further warnings found no room."""


class Reason(Content, kw_only=True):
    """An answer code."""

    code: str
    list: str | None = None
    """The decision tree or code list, such as E_0622."""
    meaning: str | None = None


class AnsweredRequest(Content, kw_only=True):
    """The request of ours that an answer names."""

    reference: str
    """Its number, as the answer gives it."""
    matched: bool | None = None
    """Whether this adapter sent it. Left out where no ledger was asked."""
    pruefidentifikator: str | None = None
    request_id: str | None = None
    correlation_id: str | None = None
    """These two are the `edi-request-id` and the AMQP correlation id with which the backend asked for it."""


class Process(Content, kw_only=True):
    answers: list[str] = []
    """On a request: the use cases that answer it."""
    answer_due: datetime | None = None
    """On a request: by when the partner must have the answer."""
    outcome: Literal["accepts", "refuses"] | None = None
    reasons: list[Reason] = []
    request: AnsweredRequest | None = None
    requests: list[AnsweredRequest] = []
    """Set where the answer names several, as a REMADV does. `request` is the first of them."""


class About(Content, kw_only=True):
    """The ids that a Vorgang names, wherever its type has them."""

    marktlokationen: list[str] = []
    messlokationen: list[str] = []
    other_locations: list[str] = []
    """Netzlokationen, Tranchen, MaBiS-Zählpunkte, resources, and ids of any other form."""
    meters: list[str] = []
    other_devices: list[str] = []
    """In master data: gateways, transformers, Mengenumwerter and the like."""
