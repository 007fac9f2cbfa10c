"""What people and gateways have written about a file: a clerk's note, an operator's reason, a report's detail."""

from collections import defaultdict
from collections.abc import Sequence

from edi_adapter.ledger.database import Transaction

ERASED = "[erased]"

_ITS_OWN = "{table}.receipt"
_OF_ITS_ATTEMPT = "(SELECT receipt FROM attempt WHERE id = {table}.attempt)"
_COLUMNS = [
    (table, column, receipt.format(table=table))
    for table, column, receipt in (
        ("closing", "note", _ITS_OWN),
        ("attempt", "reason", _ITS_OWN),
        ("erasure", "reason", _ITS_OWN),
        ("freed", "reason", _OF_ITS_ATTEMPT),
        ("transit", "detail", _OF_ITS_ATTEMPT),
    )
]


async def all_notes(transaction: Transaction) -> set[str]:
    found: set[str] = set()
    for table, column, _ in _COLUMNS:
        found.update(row[0] for row in await transaction.fetch(f"SELECT DISTINCT {column} FROM {table}") if row[0])
    return found - {ERASED}


async def by_receipt(transaction: Transaction, notes: list[str]) -> dict[str, list[str]]:
    """Say which receipts have which of these notes."""
    found = defaultdict(list)
    for table, column, receipt in _COLUMNS if notes else ():
        sql = f"SELECT DISTINCT {receipt}, {column} FROM {table} WHERE {column} = ANY($1)"
        for owner, note in await transaction.fetch(sql, notes):
            found[owner].append(note)
    return {owner: its_notes for owner, its_notes in found.items() if owner}


async def erase_notes(transaction: Transaction, receipt: str, notes: Sequence[str]) -> None:
    """Replace the text of these notes. Who wrote each, and when, stays."""
    for table, column, its_receipt in _COLUMNS:
        sql = f"UPDATE {table} SET {column} = $1 WHERE {column} = ANY($2) AND {its_receipt} = $3"
        await transaction.execute(sql, ERASED, list(notes), receipt)
