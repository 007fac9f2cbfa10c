"""Frames, acks, sizes and headers: the parts of the shell that need no server."""

import asyncio
import gzip
import random
from datetime import UTC, datetime

import pytest
from pamqp import body, commands, decode, exceptions, frame, header, heartbeat

from edi_adapter.broker.acks import Acks
from edi_adapter.broker.connection import Broker
from edi_adapter.broker.header_guard import HeaderGuard
from edi_adapter.broker.messages import BrokerMessage, Ceilings, UnpublishableError
from edi_adapter.broker.publisher import Publisher
from edi_adapter.pipeline.arrivals import read_arrival, read_time
from edi_adapter.settings import BrokerSettings
from edi_adapter.worker.deciding.sizes import MEDIUM_BYTES, plain_size
from edi_adapter.worker.intake.shelves import Shelf

NOW = datetime(2026, 10, 5, 12, tzinfo=UTC)
HEADERS = {"edi-transport-id": "mail-1", "name": "x", "sent": NOW, "tree": {"leaf": [1]}, "x-delivery-count": 2}
SOUND = commands.Basic.Properties(
    "text/plain", headers=HEADERS, delivery_mode=2, correlation_id="order", message_id="id", timestamp=NOW
)
DELIVERY = b"".join(
    frame.marshal(each, 1)
    for each in (
        commands.Basic.Deliver("tag", 1, False, "", "queue"),
        header.ContentHeader(body_size=300, properties=SOUND),
        body.ContentBody(b"\x02\x00\x01" * 100),
        heartbeat.Heartbeat(),
    )
)
DAMAGE = {
    "a binary id": (b"order", b"\xff\xferd\x00"),
    "a binary header name": (b"name", b"n\xffme"),
    "a binary name in a nested table": (b"leaf", b"l\xffaf"),
    "times in nanoseconds": (int(NOW.timestamp()).to_bytes(8), (int(NOW.timestamp()) * 10**9).to_bytes(8)),
    "an unknown delivery mode": (b"\x02\x05order", b"\x07\x05order"),
}


def guarded(stream: bytes, step: int) -> bytes:
    guard = HeaderGuard()
    return b"".join(guard.whole_frames(stream[start : start + step]) for start in range(0, len(stream), step))


def frames_in(stream: bytes) -> list:
    frames = []
    while stream:
        length, _, found = frame.unmarshal(stream)
        frames.append(found)
        stream = stream[length:]
    return frames


@pytest.mark.parametrize("step", [1, 7, 100, 10_000])
def test_the_guard_passes_sound_frames_unchanged_however_they_are_cut(step: int) -> None:
    assert guarded(DELIVERY * 3, step) == DELIVERY * 3


@pytest.mark.parametrize("damage", DAMAGE)
def test_the_guard_keeps_what_can_be_read_of_odd_properties(damage: str) -> None:
    odd = DELIVERY.replace(*DAMAGE[damage])
    if damage != "an unknown delivery mode":
        # If a release of pamqp reads them all, the guard can go.
        with pytest.raises((exceptions.UnmarshalingException, ValueError)):
            frames_in(odd)
    _, mended, content, _, _, following, *_ = frames_in(guarded(odd + DELIVERY, 50))
    assert (mended.body_size, len(content.value), mended.properties.message_id) == (300, 300, "id")
    assert {"edi-transport-id": "mail-1", "x-delivery-count": 2}.items() <= mended.properties.headers.items()
    assert mended.properties.delivery_mode is None
    assert following.properties == SOUND
    assert decode.METHODS["table"] is decode.field_table, "other users of pamqp are left alone"


@pytest.mark.parametrize(("key", "headers"), [("ü" * 128, {}), ("k", {"edi-findings": "x" * 5000})])
def test_what_would_close_the_connection_is_not_published(key: str, headers: dict[str, str]) -> None:
    Ceilings(None, 8000).check_properties("k", {"edi-findings": "x" * 4000})
    with pytest.raises(UnpublishableError):
        Ceilings(None, 8000).check_properties(key, headers)


async def test_a_gzip_file_counts_as_what_it_unpacks_to() -> None:
    noise = random.Random(1).randbytes(100_000)
    assert await plain_size(gzip.compress(b"A" * 5000)) == 5000
    assert await plain_size(gzip.compress(noise * 11)) == pytest.approx(1_100_000, rel=0.01)
    # The last member, whose size the file states, is the smallest.
    assert await plain_size(gzip.compress(b"A" * 200_000) + gzip.compress(b"A")) == 200_001
    assert MEDIUM_BYTES < await plain_size(gzip.compress(b"A" * 50_000_000)) < 2 * MEDIUM_BYTES
    assert await plain_size(b"\x1f\x8b damaged") == 10


def test_what_does_not_fit_is_set_aside_and_comes_back_in_turn() -> None:
    shelf = Shelf(100)
    assert [shelf.admit(tag, size, redelivered=False) for tag, size in enumerate((60, 60, 10, 500))] == [
        True,
        False,
        False,
        False,
    ]
    assert shelf.due_back() == []
    shelf.used -= 60
    assert shelf.due_back() == [1, 2]
    assert shelf.due_back() == [3], "one that is larger than the limit is held alone"
    assert shelf.admit(4, 500, redelivered=True)


@pytest.mark.parametrize("seed", range(20))
def test_acks_cover_exactly_what_is_finished(seed: int) -> None:
    chance, acks = random.Random(seed), Acks()
    finished, acked = set(), set()
    for tag in sorted(range(1, 200), key=lambda tag: tag + chance.uniform(0, seed)):
        acks.finish(tag)
        finished.add(tag)
        if chance.random() < 0.3:
            for sent, multiple in acks.take():
                assert sent not in acked, "the broker closes the channel at a second ack"
                acked |= set(range(1, sent + 1)) if multiple else {sent}
            assert acked == finished


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ("2026-10-05T14:00:00+02:00", NOW),
        (b"2026-10-05T12:00:00Z", NOW),
        ("2026-10-05T12:00:00", NOW),
        (NOW, NOW),
        ("yesterday", None),
        ("2026-10-05", None),
        ("20261005", None),
        ("0001-01-01T00:00:00+14:00", None),
        ("9999-12-31T23:59:59-14:00", None),
        (b"\xff", None),
        ({"a": 1}, None),
    ],
)
def test_the_time_of_receipt(value: object, expected: datetime | None) -> None:
    assert read_time(value) == expected


def test_an_unreadable_sender_is_not_taken_for_no_sender() -> None:
    assert read_arrival("inbound", b"", {"edi-authenticated-sender": b"\xff"}, None, NOW).authenticated_sender


def test_an_invalid_traceparent_is_dropped_with_its_state() -> None:
    arrival = read_arrival(
        "inbound", b"", {"traceparent": f"00-{'0' * 32}-{'1' * 16}-01", "tracestate": "a=1"}, "", NOW
    )
    assert (arrival.traceparent, arrival.tracestate) == (None, None)


async def test_messages_leave_in_the_order_in_which_they_were_published(broker_url: str, prefix: str) -> None:
    chance, name, called = random.Random(1), f"{prefix}.order", []
    async with Broker(BrokerSettings(url=broker_url)).connect("test") as connection:
        publisher = await Publisher.open(connection)
        queue = await (await connection.channel()).declare_queue(name, exclusive=True)

        async def publish(number: int, turns: int) -> None:
            for _ in range(turns):
                await asyncio.sleep(0)
            called.append(str(number))
            await publisher.to_queue(name, BrokerMessage(b"", str(number), "text/plain", {}))

        # In bursts, so that some have to wait for their turn and others do not.
        turns = [turn for turn in range(60) for _ in range(chance.choice([1, 1, 2, 12]))]
        chance.shuffle(turns)
        await asyncio.gather(*(publish(*each) for each in enumerate(turns)))
        assert [(await queue.get(no_ack=True)).message_id for _ in called] == called
