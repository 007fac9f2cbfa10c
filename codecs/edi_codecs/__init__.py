"""EDI@Energy messages as a library: `decode` a file, `encode` Vorgänge. docs/library.md has examples."""

from edi_codecs.library import decode, encode
from edi_codecs.messages.errors import InvalidError
from edi_codecs.structs.common import Channel, Contact, DocumentReference, Envelope, Party
from edi_codecs.structs.iftsta import Customer, IftstaVorgang, Quantity, Status
from edi_codecs.structs.insrpt import DeviceStatus, InsrptVorgang, Position
from edi_codecs.structs.payload import IftstaPayload, IftstaRequest, InsrptPayload, InsrptRequest, RequestEnvelope
from edi_codecs.syntax.dates import Moment
from edi_codecs.syntax.findings import Finding, Kind

__all__ = [
    "Channel",
    "Contact",
    "Customer",
    "DeviceStatus",
    "DocumentReference",
    "Envelope",
    "Finding",
    "IftstaPayload",
    "IftstaRequest",
    "IftstaVorgang",
    "InsrptPayload",
    "InsrptRequest",
    "InsrptVorgang",
    "InvalidError",
    "Kind",
    "Moment",
    "Party",
    "Position",
    "Quantity",
    "RequestEnvelope",
    "Status",
    "decode",
    "encode",
]
