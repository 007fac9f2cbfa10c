"""The settings and bindings with which the workers run, so that tools and later workers can compare theirs."""

from collections.abc import Sequence

from edi_adapter.ledger.database import Transaction

Binding = tuple[str, str, str]
"""Exchange, queue and routing key."""


async def note_settings(transaction: Transaction, prefix: str, digests: dict[str, str]) -> None:
    rows = [(prefix, name, digest) for name, digest in digests.items()]
    conflict = "ON CONFLICT (prefix, name) DO UPDATE SET digest = excluded.digest"
    await transaction.insert("setting", "prefix, name, digest", rows, conflict)


async def noted_settings(transaction: Transaction, prefix: str) -> dict[str, str]:
    rows = await transaction.fetch("SELECT name, digest FROM setting WHERE prefix = $1", prefix)
    return {row[0]: row[1] for row in rows}


async def note_bindings(transaction: Transaction, bindings: Sequence[Binding]) -> None:
    await transaction.insert("binding", "exchange, queue, routing_key", sorted(bindings), "ON CONFLICT DO NOTHING")


async def noted_bindings(transaction: Transaction, exchanges: list[str]) -> set[Binding]:
    sql = "SELECT exchange, queue, routing_key FROM binding WHERE exchange = ANY($1)"
    return {(exchange, queue, key) for exchange, queue, key in await transaction.fetch(sql, exchanges)}


async def forget_bindings(transaction: Transaction, bindings: Sequence[Binding]) -> None:
    for binding in bindings:
        await transaction.execute(
            "DELETE FROM binding WHERE exchange = $1 AND queue = $2 AND routing_key = $3", *binding
        )
