"""INSRPT, in all its versions: faults of a metering device, and what became of them."""

from edi_codecs.structs.common import Contact, Content, DocumentReference, Vorgang
from edi_codecs.syntax.dates import Moment


class DeviceStatus(Content, kw_only=True):
    code: str
    """Z09 free of faults, Z10 faulty, Z11 fault found, Z12 fault suspected."""
    reason: str | None = None


class Position(Content, kw_only=True):
    """The state of the device at one location."""

    number: int | None = None
    messlokation: str | None = None
    marktlokation: str | None = None
    affected_messlokationen: list[str] = []
    device_status: DeviceStatus | None = None
    answer: str | None = None
    """E15 agreed; Z29 and ZB8 refused."""
    determined_at: Moment | None = None
    start: Moment | None = None
    end: Moment | None = None
    planned_end: Moment | None = None
    text_qualifier: str | None = None
    text: list[str] = []

    def __post_init__(self) -> None:
        if self.messlokation is None and self.marktlokation is None:
            raise ValueError("A position needs a `messlokation` or a `marktlokation`")


class InsrptVorgang(Vorgang, kw_only=True):
    document_code: str | None = None
    """21 request, 22 answer, 23 information, 293 report."""
    reference: DocumentReference | None = None
    sender_contact: Contact | None = None
    customer_contact: Contact | None = None
    positions: list[Position]

    def locations(self) -> tuple[str, ...]:
        found: dict[str, None] = {}
        for position in self.positions:
            found[position.messlokation or position.marktlokation or ""] = None
            for messlokation in position.affected_messlokationen:
                found[messlokation] = None
        return tuple(found)
