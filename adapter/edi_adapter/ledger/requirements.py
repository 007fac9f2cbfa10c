"""What a worker needs of a PostgreSQL database. Tools ask for none of it, so they can still read such a ledger."""

import msgspec

from edi_adapter.ledger import schema
from edi_adapter.ledger.database import LedgerUnfitError, Transaction

_LOWEST_VERSION = 12
_ENCODINGS = ("UTF8", "SQL_ASCII")
"""The second stores any bytes as they come."""
_FACTS = """
SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding,
    quote_ident(current_user) AS user_name, quote_ident(current_schema()) AS schema_name,
    has_schema_privilege(current_schema(), 'CREATE') AS may_create,
    (SELECT quote_ident(tableowner) FROM pg_tables
        WHERE tablename = 'attempt' AND schemaname = current_schema() AND NOT pg_has_role(tableowner, 'USAGE')
    ) AS other_owner
"""


class _Facts(msgspec.Struct):
    version: int
    encoding: str
    user_name: str
    schema_name: str | None
    may_create: bool | None
    other_owner: str | None


async def require_fit(transaction: Transaction) -> None:
    """Raise LedgerUnfitError for a database on which a worker would fail."""
    if transaction.dialect != "postgres":
        return
    (facts,) = await transaction.fetch_as(_Facts, _FACTS)
    user, place = facts.user_name, facts.schema_name
    if facts.version < _LOWEST_VERSION:
        raise LedgerUnfitError(
            f"the ledger needs PostgreSQL {_LOWEST_VERSION} or later, and this is {facts.version}",
            "Upgrade the server.",
        )
    if facts.encoding not in _ENCODINGS:
        raise LedgerUnfitError(
            f"the ledger's database has the encoding {facts.encoding}, which cannot hold every finding",
            "Make one with `createdb --encoding=UTF8 --template=template0`, and restore a backup of this one into it.",
        )
    if place is None:
        raise LedgerUnfitError(
            f"the search_path of the user {user} names no schema that exists and that it may use",
            f"Have the database's owner run: CREATE SCHEMA name AUTHORIZATION {user};",
        )
    if await schema.version_of(transaction) >= schema.VERSION:
        return
    if not facts.may_create:
        raise LedgerUnfitError(
            f"the user {user} may not create the ledger's tables in the schema {place}",
            f"Have the database's owner run, in this database: GRANT CREATE ON SCHEMA {place} TO {user};",
        )
    if facts.other_owner:
        raise LedgerUnfitError(
            f"the ledger's tables need a migration, and belong to {facts.other_owner} and not to the user {user}",
            f"Start one worker as {facts.other_owner}, or have that role granted to {user}.",
        )
