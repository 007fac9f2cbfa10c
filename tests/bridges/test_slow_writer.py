"""A gateway that keeps its file open, and adds to it after the bridge has taken it."""

import gzip
import os
import re

import pytest

from devtools.waiting import eventually
from edi_adapter.pipeline.half_written import looks_cut_off
from tests.bridges.rig import Bridge, fetch, folders
from tests.bridges.test_folder import CrashError, crash_at, inbox_at, take
from tests.samples import insrpt

FIRST, SECOND, THIRD = (insrpt(f"R{number}") for number in (1, 2, 3))


def test_each_interchange_is_answered_once_also_if_the_bridge_was_off_meanwhile(site):
    inbox, outbox = folders(site, "in", "out")
    bridge, replies = Bridge(site, "folder", "--inbox", inbox, "--outbox", outbox), []

    def await_the_reply(so_far):
        replies.extend(fetch(outbox, 1))
        eventually(lambda: [path.read_bytes() for path in inbox.glob("*/done/*/*")] == [so_far], "it to be done")

    with site.running(), (inbox / "slow.edi").open("wb", buffering=0) as writer:
        with bridge.running():
            writer.write(FIRST)
            await_the_reply(FIRST)
            writer.write(SECOND)
            await_the_reply(FIRST + SECOND)
        writer.write(THIRD)
        with bridge.running():
            await_the_reply(FIRST + SECOND + THIRD)
        assert site.metric("edi_deliveries_total") == 3
    assert [re.findall(rb"BGM\+312|ACE:\w+", body) for _, body in replies] == [
        [b"BGM+312", b"ACE:R%d" % number] for number in (1, 2, 3)
    ]
    assert len(site.json("trace", "slow.edi")) == 3 and bridge.log.read_text().count("file.changed") == 2


def sent_from(inbox):
    """What the bridge would publish, if the broker confirmed all."""
    sent = []
    for seen, body in take(inbox):
        sent += [body[part] for part in seen.parts]
        inbox.move_away(seen)
    return sent


def reviewed(inbox):
    inbox.prune()
    return inbox


@pytest.mark.parametrize(
    "steps",
    [
        [(FIRST, [FIRST]), (b"\r\n", []), (SECOND + THIRD, [SECOND + THIRD])],
        [(member, [member]) for member in map(gzip.compress, (FIRST, SECOND))],
        [(FIRST + SECOND[:20], [FIRST, SECOND[:20]]), (SECOND[20:], [SECOND])],
        [(FIRST[:200], [FIRST[:200]]), (FIRST[200:], [FIRST])],
    ],
    ids=["line break", "gzip", "second cut off", "first cut off"],
)
def test_only_what_is_new_is_sent_and_never_half_an_interchange_alone(tmp_path, steps):
    inbox = inbox_at(tmp_path, [], cut_off_seconds=0)
    with (tmp_path / "a").open("wb", buffering=0) as writer:
        for written, expected in steps:
            writer.write(written)
            assert sent_from(reviewed(inbox)) == expected
    assert [path.read_bytes() for path in inbox.done.glob("*/a")] == [b"".join(written for written, _ in steps)]


def test_a_file_that_grows_before_the_confirm_or_is_written_over_or_put_back(tmp_path):
    inbox = inbox_at(tmp_path, [])
    with (tmp_path / "a").open("wb", buffering=0) as writer:
        writer.write(FIRST)
        ((seen, _),) = take(inbox)
        writer.write(SECOND)
        inbox.move_away(seen)
        assert sent_from(inbox) == [SECOND]
        (tmp_path / "a").write_bytes(FIRST + SECOND)
        assert sent_from(inbox) == [FIRST, SECOND], "each is a repeat"
        writer.seek(0)
        writer.write(THIRD + SECOND + FIRST)
        assert sent_from(reviewed(inbox)) == [THIRD + SECOND + FIRST]


def test_an_old_day_is_not_deleted_over_a_file_that_has_grown(tmp_path):
    with (tmp_path / "a").open("wb", buffering=0) as writer:
        writer.write(FIRST)
        sent_from(inbox := inbox_at(tmp_path, []))
        old_day = next(inbox.done.iterdir()).rename(inbox.done / "taken-2020-01-01")
        (old_day / "of an earlier release").write_bytes(THIRD)
        os.utime(next(tmp_path.glob("*/taken/a")), (0, 0))
        writer.write(SECOND)
    inbox = inbox_at(tmp_path, [])
    assert sent_from(reviewed(inbox)) == [SECOND]
    assert [path.read_bytes() for path in reviewed(inbox).done.glob("*/*")] == [FIRST + SECOND]


def test_the_parts_are_the_same_wherever_the_bridge_dies(tmp_path, monkeypatch):
    step, died = 0, True
    while died:
        (folder := tmp_path / str(step := step + 1)).mkdir()
        inbox, sent, died = inbox_at(folder, []), set(), False
        with (folder / "a").open("wb", buffering=0) as writer:
            writer.write(FIRST)
            with monkeypatch.context() as patch:
                crash_at(patch, step)
                try:
                    for seen, body in take(inbox):
                        sent.add(body)
                        inbox.move_away(seen)
                except CrashError:
                    died = True
            writer.write(SECOND)
        sent.update(sent_from(reviewed(inbox_at(folder, []))))
        assert sent in ({FIRST, SECOND}, {FIRST + SECOND}), step
    assert step > 5


def test_a_cut_in_a_later_interchange_or_gzip_member_is_noticed():
    for first, second in ((FIRST, SECOND), (gzip.compress(FIRST), gzip.compress(SECOND))):
        assert [end for end in range(1, len(second)) if not looks_cut_off(first + second[:end], 10_000)] == []
        assert not looks_cut_off(first + second, 10_000)
    halves = gzip.compress(FIRST[:100]), gzip.compress(FIRST[100:])
    assert looks_cut_off(halves[0], 10_000) and not looks_cut_off(b"".join(halves), 10_000)
