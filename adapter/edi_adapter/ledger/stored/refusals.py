"""What a partner's CONTRL or APERAK refuses, read from the events that the backend got. No I/O."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime

import msgspec

from edi_adapter.ledger.database import TableRow
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.policy.contract import AnswerEvent
from edi_adapter.policy.follow_up.answers import first_error
from edi_adapter.policy.outcome import DeliverySource, Output

_decode = msgspec.json.Decoder(AnswerEvent).decode


class FileHead(msgspec.Struct):
    """What the work list names a file by."""

    own: str | None
    partner: str | None
    type: str | None
    reference: str | None


def refusing_events(outputs: Iterable[Output]) -> Iterator[tuple[int, AnswerEvent]]:
    """Yield the events that refuse a file of ours, each with the position of its interchange."""
    for output in outputs:
        if output.target == "acknowledgements" and b'"accepted":false' in output.body:
            event = _decode(output.body)
            if not event.acknowledgement.accepted:
                yield int(output.message_id.split(".")[2]), event


def refusal_rows(
    delivery: tuple[str, DeliverySource, datetime],
    files: Sequence[FileHead],
    refused_by_us: Iterable[int],
    outputs: Iterable[Output],
) -> list[TableRow]:
    """Make the rows of `refusal`. `delivery` is the receipt, its source and its time."""

    def row(position: int, kind: str, reference: str | None, *error: str | None) -> TableRow:
        file = files[position]
        return position, kind, *delivery, *map(storable, (file.own, file.partner, file.type, reference, *error))

    found = {each: row(each, "refused-by-us", files[each].reference, None, None) for each in refused_by_us}
    for position, event in refusing_events(outputs):
        answer = event.acknowledgement
        texts = answer.interchange_reference, *first_error(answer)
        found.setdefault(position, row(position, "refused-by-partner", *texts))
    return list(found.values())
