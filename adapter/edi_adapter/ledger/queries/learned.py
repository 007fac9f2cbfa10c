"""What partners have said of themselves in a PARTIN."""

from msgspec.structs import replace

from edi_adapter.ledger.database import Database, Transaction
from edi_adapter.ledger.stored.packing import unpacker
from edi_adapter.policy.partners import Learned
from edi_adapter.policy.rulebook import Rulebook

_unpack = unpacker(Learned)


async def meet_learned(database: Database, book: Rulebook) -> None:
    """Bring a rulebook up to date, if its settings ask for that. It is cheap while nothing has changed."""
    if book.policy.partners.learn and (changed := await database.read(_load, book.roster.learned_version)):
        book.take(replace(book.roster, learned_version=changed[0], learned=changed[1]))


async def _load(transaction: Transaction, known: str) -> tuple[str, tuple[Learned, ...]] | None:
    ((count, total),) = await transaction.fetch("SELECT count(*), sum(attempt) FROM learned")
    if (version := f"{count} {total}") == known:
        return None
    sql = "SELECT facts FROM learned ORDER BY valid_from, received_at, attempt, position"
    return version, tuple(map(_unpack, await transaction.fetch_as(bytes, sql)))
