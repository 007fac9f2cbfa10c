"""EDI@Energy messages as a library: `decode` a file, `encode` Vorgänge. docs/library.md has examples."""

from typing import TYPE_CHECKING

from edi_codecs.errors import InvalidError
from edi_codecs.library import answer, decode, encode, struct_named, to_bo4e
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
    "struct_named",
    "to_bo4e",
]


if not TYPE_CHECKING:

    def __getattr__(name: str) -> type:
        """`MsconsPayload`, `UtilmdRequest` and the like. A type's structs are loaded when they are first asked for."""
        try:
            return struct_named(name)
        except LookupError:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}") from None
