"""Frames, acks and headers: the parts of the shell that need no server."""

import random
from datetime import UTC, datetime

import pytest
from pamqp import body, commands, frame, header

from edi_adapter.broker.acks import Acks
from edi_adapter.broker.frames import FrameWriter, Message, UnpublishableError
from edi_adapter.worker.headers import read_arrival, read_time

NOW = datetime(2026, 10, 5, 12, tzinfo=UTC)


@pytest.mark.parametrize("size", [0, 1, 4088, 4089, 10_000])
@pytest.mark.parametrize("correlation_id", [None, "Vorgänge"])
def test_our_frames_are_those_that_pamqp_writes(size: int, correlation_id: str | None) -> None:
    content, headers = random.Random(size).randbytes(size), {"a": "ä", "edi-type": ""}
    properties = commands.Basic.Properties(
        content_type="text/plain", headers=dict(headers), delivery_mode=2, correlation_id=correlation_id, message_id="1"
    )
    expected = [
        commands.Basic.Publish(exchange="x", routing_key="k.ü", mandatory=True),
        header.ContentHeader(body_size=size, properties=properties),
        *(body.ContentBody(content[start : start + 4088]) for start in range(0, size, 4088)),
    ]
    written = FrameWriter(3, 4096).frames(Message("x", "k.ü", content, "1", "text/plain", headers, correlation_id))
    assert written == b"".join(frame.marshal(each, 3) for each in expected)


@pytest.mark.parametrize(("key", "headers"), [("ü" * 128, {}), ("k", {"edi-findings": "x" * 5000})])
def test_what_would_close_the_connection_is_not_written(key: str, headers: dict[str, str]) -> None:
    with pytest.raises(UnpublishableError):
        FrameWriter(1, 4096).frames(Message("", key, b"", "1", "text/plain", headers))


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
