"""EDI@Energy messages as a library: `decode` a file, `encode` Vorgänge. docs/library.md has examples."""

from typing import TYPE_CHECKING

from edi_codecs.errors import InvalidError
from edi_codecs.layout.types import struct_of
from edi_codecs.library import answer, decode, encode
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.structs.common import Channel, Contact, DocumentReference, Envelope, Party
from edi_codecs.structs.iftsta import Customer, IftstaVorgang, Quantity, Status
from edi_codecs.structs.insrpt import DeviceStatus, InsrptVorgang, Position
from edi_codecs.structs.payload import IftstaPayload, IftstaRequest, InsrptPayload, InsrptRequest, RequestEnvelope
from edi_codecs.syntax.dates import Moment
from edi_codecs.syntax.findings import Finding, Kind

if TYPE_CHECKING:
    from edi_codecs.structs.all_types import *  # noqa: F403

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
    "answer",
    "decode",
    "encode",
]


if not TYPE_CHECKING:

    def __getattr__(name: str) -> type:
        """`MsconsPayload`, `UtilmdRequest` and the like. A type's structs are loaded when they are first asked for."""
        message_type, role = name[:6].upper(), name[6:]
        is_known = name[:6].istitle() and message_type in shipped_catalog().types - {"APERAK", "CONTRL"}
        if is_known and role in ("Payload", "Request", "Vorgang"):
            return struct_of(message_type, role)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
