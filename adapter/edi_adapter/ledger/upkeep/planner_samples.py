"""The values that PostgreSQL has sampled for its planner. They outlast their rows, in the view `pg_stats`."""

import msgspec

from edi_adapter.ledger.database import Database, LedgerError, Transaction

_SAMPLED = """
SELECT quote_ident(tablename), pg_has_role(tableowner, 'USAGE') FROM pg_tables t WHERE schemaname = current_schema()
    AND EXISTS (SELECT 1 FROM pg_stats s WHERE (s.schemaname, s.tablename) = (t.schemaname, t.tablename))
    AND EXISTS (
        SELECT 1 FROM information_schema.columns c WHERE (c.table_schema, c.table_name) = (t.schemaname, t.tablename)
            AND column_name IN ('attempt', 'receipt')
    )
ORDER BY 1
"""
_REQUIRED_COLUMNS = """
SELECT attname, typcategory::text FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
WHERE attrelid = $1::text::regclass AND attnum > 0 AND attnotnull
"""
_BLANKS = {"N": 0, "B": False, "D": "epoch"}
"""By the category of a column's type. Any other takes an empty text."""


async def renew(database: Database) -> list[str]:
    """Have each table that tells of files sampled anew, and name those for which that failed."""
    if database.dialect != "postgres":
        return []
    failed = []
    for table, is_ours in await database.read(lambda transaction: transaction.fetch(_SAMPLED)):
        # For anybody but the owner, ANALYZE would only warn.
        if not is_ours:
            failed.append(table)
            continue
        try:
            await database.write(_sample, table=table)
        except LedgerError:
            failed.append(table)
    return failed


async def _sample(transaction: Transaction, table: str) -> None:
    if await transaction.fetch(f"SELECT 1 FROM {table} LIMIT 1"):
        await transaction.script(f"ANALYZE {table}")
        return
    # Of an empty table PostgreSQL would keep the old samples. So it gets a blank row, which nobody else ever sees.
    blank = {name: _BLANKS.get(kind, "") for name, kind in await transaction.fetch(_REQUIRED_COLUMNS, table)}
    ((place,),) = await transaction.fetch(
        f"INSERT INTO {table} SELECT * FROM jsonb_populate_record(NULL::{table}, $1) RETURNING ctid",
        msgspec.json.encode(blank).decode(),
    )
    await transaction.script(f"ANALYZE {table}")
    await transaction.execute(f"DELETE FROM {table} WHERE ctid = $1", place)
