"""A backend that books each Vorgang once and gives its verdict, although the broker may deliver it more than once.

    python examples/consumer.py edi.domain.wim.stoerung

The message id is stored in the same transaction as the booking, and the message is acknowledged after the commit.
A crash in between brings the message back, and the stored id drops it.

Where the payload has `receipt.verdict_due`, the partner waits for an APERAK that only the backend can decide.
"""

import argparse
import asyncio
import json
import os
import sqlite3

import aio_pika

TABLES = """
CREATE TABLE IF NOT EXISTS seen (message_id TEXT PRIMARY KEY);
CREATE TABLE IF NOT EXISTS bookings (sender TEXT, pruefidentifikator TEXT, vorgang TEXT);
"""


def book(database: sqlite3.Connection, message: aio_pika.abc.AbstractIncomingMessage) -> bool:
    """Return False for a repeat."""
    with database:
        if not database.execute("INSERT OR IGNORE INTO seen VALUES (?)", [message.message_id]).rowcount:
            return False
        vorgang = json.loads(message.body)["vorgang"]
        row = [message.headers["edi-sender"], message.headers["edi-pruefidentifikator"], json.dumps(vorgang)]
        database.execute("INSERT INTO bookings VALUES (?, ?, ?)", row)
    return True


def verdict_on(message: aio_pika.abc.AbstractIncomingMessage) -> dict[str, object] | None:
    """Give the verdict, if one is owed. It must be the same for a repeat, which the adapter then drops."""
    payload = json.loads(message.body)
    if "verdict_due" not in payload.get("receipt", {}):
        return None
    # A real backend looks the locations in payload["about"] up, and refuses one that it does not know:
    # {"message_id": ..., "accepted": False, "errors": [{"code": "Z10", "value": location}]}
    return {"message_id": message.message_id, "accepted": True}


async def consume(url: str, queue_name: str, database: sqlite3.Connection, idle_seconds: float | None) -> None:
    async with await aio_pika.connect_robust(url) as connection:
        channel = await connection.channel(on_return_raises=True)
        await channel.set_qos(prefetch_count=100)
        # The adapter declares the queue; a consumer only finds it.
        queue = await channel.get_queue(queue_name)
        inbox: asyncio.Queue[aio_pika.abc.AbstractIncomingMessage] = asyncio.Queue()
        await queue.consume(inbox.put)
        while True:
            try:
                message = await asyncio.wait_for(inbox.get(), idle_seconds)
            except TimeoutError:
                return
            print("booked" if book(database, message) else "repeat", message.message_id, flush=True)
            if verdict := verdict_on(message):
                letter = aio_pika.Message(json.dumps(verdict).encode(), delivery_mode=aio_pika.DeliveryMode.PERSISTENT)
                await channel.default_exchange.publish(letter, queue_name.partition(".domain.")[0] + ".verdicts")
            await message.ack()


def main() -> None:
    parser = argparse.ArgumentParser(description="Book each Vorgang of a queue once. The broker is in EDI_BROKER_URL.")
    parser.add_argument("queue")
    parser.add_argument("--database", default="backend.db")
    parser.add_argument("--idle", type=float, metavar="SECONDS", help="stop when nothing has come for so long")
    arguments = parser.parse_args()
    database = sqlite3.connect(arguments.database)
    database.executescript(TABLES)
    url = os.environ.get("EDI_BROKER_URL", "amqp://guest:guest@localhost/")
    asyncio.run(consume(url, arguments.queue, database, arguments.idle))


if __name__ == "__main__":
    main()
