"""The main structs of every type, for type checkers. Written by `./dev generate` from the profiles and the overlay."""

from edi_codecs.structs.comdis import ComdisPayload, ComdisRequest, ComdisVorgang
from edi_codecs.structs.invoic import InvoicPayload, InvoicRequest, InvoicVorgang
from edi_codecs.structs.mscons import MsconsPayload, MsconsRequest, MsconsVorgang
from edi_codecs.structs.ordchg import OrdchgPayload, OrdchgRequest, OrdchgVorgang
from edi_codecs.structs.orders import OrdersPayload, OrdersRequest, OrdersVorgang
from edi_codecs.structs.ordrsp import OrdrspPayload, OrdrspRequest, OrdrspVorgang
from edi_codecs.structs.partin import PartinPayload, PartinRequest, PartinVorgang
from edi_codecs.structs.payload import IftstaPayload, InsrptPayload
from edi_codecs.structs.pricat import PricatPayload, PricatRequest, PricatVorgang
from edi_codecs.structs.quotes import QuotesPayload, QuotesRequest, QuotesVorgang
from edi_codecs.structs.remadv import RemadvPayload, RemadvRequest, RemadvVorgang
from edi_codecs.structs.reqote import ReqotePayload, ReqoteRequest, ReqoteVorgang
from edi_codecs.structs.utilmd import UtilmdPayload, UtilmdRequest, UtilmdVorgang
from edi_codecs.structs.utilts import UtiltsPayload, UtiltsRequest, UtiltsVorgang

__all__ = [
    "ComdisPayload",
    "ComdisRequest",
    "ComdisVorgang",
    "InvoicPayload",
    "InvoicRequest",
    "InvoicVorgang",
    "MsconsPayload",
    "MsconsRequest",
    "MsconsVorgang",
    "OrdchgPayload",
    "OrdchgRequest",
    "OrdchgVorgang",
    "OrdersPayload",
    "OrdersRequest",
    "OrdersVorgang",
    "OrdrspPayload",
    "OrdrspRequest",
    "OrdrspVorgang",
    "PartinPayload",
    "PartinRequest",
    "PartinVorgang",
    "PricatPayload",
    "PricatRequest",
    "PricatVorgang",
    "QuotesPayload",
    "QuotesRequest",
    "QuotesVorgang",
    "RemadvPayload",
    "RemadvRequest",
    "RemadvVorgang",
    "ReqotePayload",
    "ReqoteRequest",
    "ReqoteVorgang",
    "UtilmdPayload",
    "UtilmdRequest",
    "UtilmdVorgang",
    "UtiltsPayload",
    "UtiltsRequest",
    "UtiltsVorgang",
]

Payload = (
    ComdisPayload
    | IftstaPayload
    | InsrptPayload
    | InvoicPayload
    | MsconsPayload
    | OrdchgPayload
    | OrdersPayload
    | OrdrspPayload
    | PartinPayload
    | PricatPayload
    | QuotesPayload
    | RemadvPayload
    | ReqotePayload
    | UtilmdPayload
    | UtiltsPayload
)
