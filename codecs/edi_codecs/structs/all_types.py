"""The payload of any type. Written by `./dev generate` from the profiles and the overlay."""

from edi_codecs.structs.comdis import ComdisPayload
from edi_codecs.structs.invoic import InvoicPayload
from edi_codecs.structs.mscons import MsconsPayload
from edi_codecs.structs.ordchg import OrdchgPayload
from edi_codecs.structs.orders import OrdersPayload
from edi_codecs.structs.ordrsp import OrdrspPayload
from edi_codecs.structs.partin import PartinPayload
from edi_codecs.structs.payload import IftstaPayload, InsrptPayload
from edi_codecs.structs.pricat import PricatPayload
from edi_codecs.structs.quotes import QuotesPayload
from edi_codecs.structs.remadv import RemadvPayload
from edi_codecs.structs.reqote import ReqotePayload
from edi_codecs.structs.utilmd import UtilmdPayload
from edi_codecs.structs.utilts import UtiltsPayload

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
