"""What a partner's CONTRL or APERAK refuses, read from the events that the backend got. No I/O."""

from collections.abc import Iterable, Iterator

import msgspec

from edi_adapter.ledger.database import TableRow
from edi_adapter.ledger.packing import storable
from edi_adapter.policy.contract import AnswerEvent
from edi_adapter.policy.outcome import Output

_decode = msgspec.json.Decoder(AnswerEvent).decode


def refusing_events(outputs: Iterable[Output]) -> Iterator[tuple[int, AnswerEvent]]:
    """Each with the position of its interchange."""
    for output in outputs:
        if output.target == "acknowledgements" and b'"accepted":false' in output.body:
            event = _decode(output.body)
            if not event.acknowledgement.accepted:
                yield int(output.message_id.split(".")[2]), event


def refusal_rows(refused_by_us: Iterable[int], outputs: Iterable[Output]) -> list[TableRow]:
    """`refused_by_us` are positions of interchanges."""
    found: dict[int, TableRow] = {each: (each, "refused-by-us", None, None, None) for each in refused_by_us}
    for position, event in refusing_events(outputs):
        answer = event.acknowledgement
        first = answer.errors[0] if answer.errors else None
        code, words = (first.code, [first.meaning, *first.text]) if first else (answer.code, [answer.meaning])
        texts = answer.interchange_reference, code, ": ".join(filter(None, words))
        found.setdefault(position, (position, "refused-by-partner", *map(storable, texts)))
    return list(found.values())
