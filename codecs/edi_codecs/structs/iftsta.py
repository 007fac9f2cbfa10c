"""IFTSTA, in all its versions: status reports of MaBiS, WiM, GPKE and Redispatch."""

from decimal import Decimal

from edi_codecs.structs.common import Contact, Content, DocumentReference, Party, Vorgang
from edi_codecs.syntax.dates import Moment


class Quantity(Content, kw_only=True):
    kind: str | None = None
    """Z01 the sender's view, Z02 privileged energy."""
    qualifier: str | None = None
    """Z20 to Z29 tariff levels, 136 the amount reached."""
    amount: Decimal
    unit: str | None = None
    start: Moment | None = None
    end: Moment | None = None
    period: Moment | None = None


class Customer(Content, kw_only=True):
    name_parts: list[str]
    name_format: str
    """Z01 a person, Z02 a company."""
    company_name: str | None = None
    last_name: str | None = None
    first_name: str | None = None
    name_addition: str | None = None
    title: str | None = None
    """These five are the parts of `name_parts`. A request may give them instead, and leave that empty."""


class Status(Content, kw_only=True):
    """One STS with all that belongs to it. The comments give the qualifier of the RFF or DTM."""

    category: str
    code: str | None = None
    reason: str | None = None
    code_list: str | None = None
    """The decision tree or list that `reason` comes from; in a Datenstatus (Z04), that `code` comes from."""
    privileges: list[str] = []
    referenced_document: str | None = None  # ACW
    referenced_vorgang: str | None = None  # ADY
    request_vorgang: str | None = None  # TN
    offer_or_request: DocumentReference | None = None  # AAG, AAV
    order_number: str | None = None  # AGI
    counter_proposal: str | None = None  # ACE
    marktlokation: str | None = None  # AVE
    price_key: str | None = None  # Z17
    article_id: str | None = None  # Z45
    completed_at: Moment | None = None  # 293
    planned_at: Moment | None = None  # 76
    valid_at: Moment | None = None  # 7
    changed_at: Moment | None = None  # 334
    contract_end: Moment | None = None  # 93
    earliest_start: Moment | None = None  # 469
    latest_end: Moment | None = None  # 472
    validity: Moment | None = None  # 273
    start: Moment | None = None  # 163
    end: Moment | None = None  # 164
    quantities: list[Quantity] = []
    messstellenbetreiber: Party | None = None
    messdienstleister: Party | None = None
    customer: Customer | None = None
    contact: Contact | None = None
    text: list[str] = []


class IftstaVorgang(Vorgang, kw_only=True):
    meldepunkt: str | None = None
    """By use case a MaBiS-Zählpunkt, Messlokation, Marktlokation, Netzlokation or steuerbare Ressource."""
    time_series_version: str | None = None
    period: Moment | None = None
    status_assigned_at: Moment | None = None
    statuses: list[Status]

    def locations(self) -> tuple[str, ...]:
        found: tuple[str, ...] = (self.meldepunkt,) if self.meldepunkt else ()
        for status in self.statuses:
            if status.marktlokation:
                found += (status.marktlokation,)
        return found
