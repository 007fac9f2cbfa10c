"""Which Vorgänge a partner has sent again in another file, so that a replay would book them twice."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from hashlib import sha256
from typing import NamedTuple

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.queries.history import History, TracedInterchange, TracedVorgang
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.stored.rows import named
from edi_adapter.policy.outcome import Reference, VorgangDecision

_COUNTER_DIGITS = 5
_VORGAENGE = (
    "vorgang v JOIN interchange i ON i.attempt = v.attempt AND i.position = v.interchange"
    " JOIN attempt a ON a.id = v.attempt"
)
_ACCEPTED = "v.accepted AND v.message_id IS NOT NULL"


class SentAgain(NamedTuple):
    """The positions of the Vorgänge that have come again."""

    surely: set[int]
    perhaps: set[int]
    """IFTSTA counts its Vorgänge from 1 in each file, so such a number proves nothing, even at the same location."""


async def find_sent_again(
    transaction: Transaction,
    receipt: str,
    since: datetime,
    file: Reference | None,
    vorgaenge: Sequence[VorgangDecision | TracedVorgang],
) -> SentAgain:
    """Find the Vorgänge that another file has brought since then, and that were accepted there."""
    sent_again = SentAgain(set(), set())
    if file is None:
        return sent_again
    sender, receiver, _ = named(file)
    locations: defaultdict[tuple[str, str], set[str | None]] = defaultdict(set)
    for number, pruefidentifikator, location in await transaction.fetch(
        f"SELECT v.number, v.pruefidentifikator, l.id FROM {_VORGAENGE}"
        " LEFT JOIN location l ON l.attempt = v.attempt AND l.interchange = v.interchange AND l.vorgang = v.position"
        f" WHERE v.number = ANY($1) AND {_ACCEPTED} AND i.sender = $2 AND i.receiver = $3"
        " AND a.receipt <> $4 AND a.decided_at >= $5",
        [storable(vorgang.id) for vorgang in vorgaenge],
        *(sender, receiver, receipt, since),
    ):
        locations[number, pruefidentifikator].add(location)
    digests = [_digest(sender, receiver, each.pruefidentifikator, storable(each.id)) for each in vorgaenge]
    sql = "SELECT id FROM erased WHERE id = ANY($1) AND recorded_at >= $2"
    erased = set(await transaction.fetch_as(str, sql, digests, since))
    for position, vorgang in enumerate(vorgaenge):
        places = locations.get((storable(vorgang.id), vorgang.pruefidentifikator))
        is_counter = vorgang.id.isdigit() and len(vorgang.id) <= _COUNTER_DIGITS
        same = places and not (is_counter and places.isdisjoint(vorgang.locations or [None]))
        if same or digests[position] in erased:
            (sent_again.perhaps if is_counter else sent_again.surely).add(position)
    return sent_again


async def corrected_since(transaction: Transaction, history: History, decision: TracedInterchange) -> set[int]:
    """Give the positions of the Vorgänge that this file did not bring in, and that a later one surely has."""
    missing = [each for each in decision.vorgaenge if not each.message_id]
    if not (missing and history.source == "inbound" and decision.sender and decision.receiver and decision.reference):
        return set()
    file, since = Reference(decision.sender, decision.receiver, decision.reference), history.attempts[0].decided_at
    return {
        missing[index].position
        for index in (await find_sent_again(transaction, history.receipt, since, file, missing)).surely
    }


async def accepted_digests(transaction: Transaction, attempts: list[int]) -> list[tuple[str, datetime]]:
    """Give what is to stay of each accepted Vorgang when it is erased: a digest of its number, and its time."""
    rows = await transaction.fetch(
        f"SELECT a.decided_at, i.sender, i.receiver, v.pruefidentifikator, v.number FROM {_VORGAENGE}"
        f" WHERE v.attempt = ANY($1) AND {_ACCEPTED}",
        attempts,
    )
    return [(_digest(*names), decided_at) for decided_at, *names in rows]


def _digest(*names: str) -> str:
    return sha256(msgspec.json.encode(names)).hexdigest()[:32]
