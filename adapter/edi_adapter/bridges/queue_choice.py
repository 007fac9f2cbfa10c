"""Which of the two inbound queues a file goes to."""

from edi_adapter.broker.topology import BULK
from edi_adapter.policy.contents import head_of
from edi_adapter.policy.deadlines import URGENT_TYPES
from edi_adapter.settings import BridgeSettings


def queue_for(head: bytes, size: int, settings: BridgeSettings) -> str:
    """Give the role of the queue. A type that may have to be answered within minutes never goes by its size."""
    message_type = head_of(head).first_type()[0]
    is_large = size >= settings.bulk_bytes and message_type not in URGENT_TYPES
    return BULK if is_large or message_type in settings.bulk_types else "inbound"
