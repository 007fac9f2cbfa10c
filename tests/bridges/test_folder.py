"""The folder bridge: which files it takes, how it writes, and what a crash leaves behind."""

import gzip
import json
import os
import re
import threading
import time
from collections import Counter
from itertools import count
from pathlib import Path

import pytest

from devtools import ROOT
from devtools.waiting import eventually
from edi_adapter.bridges.inbox import Inbox
from edi_adapter.bridges.metrics import BridgeMetrics
from edi_adapter.bridges.outbox import FolderInUseError, OutboxFolder, Parcel
from edi_adapter.bridges.queue_choice import queue_for
from edi_adapter.cli import main
from edi_adapter.pipeline.half_written import looks_cut_off
from edi_adapter.policy.settings import Limits
from edi_adapter.settings import BridgeSettings, Settings
from tests.bridges.rig import Bridge, fetch, files_in, folders
from tests.bridges.test_beside import LASTGANG
from tests.operations.rig import DOMAIN
from tests.samples import RECEIVER, SENDER, insrpt, utilmd

FILE = insrpt("R1")


def test_files_go_both_ways_and_survive_kills(site):
    inbox, outbox, old, billing, reports = folders(site, "in", "out", "old", "billing", "reports")
    site.configure('[[forward]]\nname = "billing"\ntypes = ["INVOIC"]')
    options = ["--inbox", inbox, "--outbox", outbox, "--unvalidated", old, "--reports", reports]
    bridge = Bridge(site, "folder", *options, "--forward", f"billing={billing}", "--receiver", RECEIVER)
    with site.running():
        with bridge.running():
            each_file_finds_its_place(site, inbox, outbox, old, billing, reports)
            a_gateway_that_takes_nothing_shows(site, bridge, outbox)
        kills_lose_nothing_and_repeat_nothing(site, bridge, inbox, outbox)
        publish_skips_what_is_unfinished(site)


def each_file_finds_its_place(site, inbox, outbox, old, billing, reports):
    unfinished = dict.fromkeys(["a.part", "b.TMP", ".c"], insrpt("NEVER")) | {"half.txt": insrpt("SLOW")[:300]}
    odd, invoice = utilmd("../../x"), (ROOT / "examples" / "traffic" / "rechnung.edi").read_bytes()
    given = {"\udcfc sound.txt": FILE, "odd": odd, "invoice.gz": gzip.compress(invoice)}
    for name, body in (unfinished | given).items():
        (inbox / name).write_bytes(body)
    ((name, reply),) = fetch(outbox, 1)
    assert re.fullmatch(rf"APERAK__{RECEIVER}_{SENDER}_\d{{8}}_[0-9A-Z]{{14}}\.txt", name) and b"ACE:R1" in reply
    assert fetch(old, 1) == [(f"UTILMD__{SENDER}_{RECEIVER}_20261115_%2E%2E%2F%2E%2E%2Fx.txt", odd)]
    ((packed_name, packed),) = fetch(billing, 1)
    assert (packed_name[:8], packed_name[-7:], packed) == ("INVOIC__", ".txt.gz", given["invoice.gz"])
    eventually(lambda: len(list(inbox.glob(".edi-adapter/done/*/*"))) == 3, "the files to be moved away")
    assert files_in(inbox) == unfinished

    (reports / "bad.json").write_text('{"state": "delivered"}')
    (reports / "good.json").write_text(json.dumps({"file_name": name, "state": "delivered"}))
    eventually(lambda: site.metric("edi_gateway_reports_total") == 2, "both reports")
    story = site.text("trace", "\\xfc sound.txt")
    assert "Handed over to the gateway at" in story and "1 positive: delivered to the partner" in story
    assert f"arrived for {RECEIVER}" in story
    eventually(lambda: "missing required field `file_name`" in (site.folder / "bridge.log").read_text(), "the log")
    assert (reports / "bad.json").exists()

    (inbox / "half.txt").write_bytes(insrpt("SLOW"))
    assert [b"BGM+312" in body for _, body in fetch(outbox, 1)] == [True]
    site.outputs()


def a_gateway_that_takes_nothing_shows(site, bridge, outbox):
    site.feed(insrpt("LEFT"))
    eventually(lambda: bridge.metric("edi_bridge_waiting_seconds", folder="outbox"), "the reply to wait")
    assert bridge.metric("edi_bridge_waiting_files", folder="outbox") == len(fetch(outbox)) == 1
    eventually(lambda: not bridge.metric("edi_bridge_waiting_files", folder="outbox"), "an empty outbox")
    site.queues.take(DOMAIN)


def kills_lose_nothing_and_repeat_nothing(site, bridge, inbox, outbox):
    references, replies = [], []
    for life in range(3):
        references += [f"K{life}N{number}" for number in range(60)]
        for reference in references[-60:]:
            (inbox / f"{reference}.txt").write_bytes(insrpt(reference))
        with bridge.started() as process:
            # At once, so that the kill falls between a rename and its ack.
            while not any(path.is_file() for path in outbox.iterdir()):
                assert process.poll() is None
                time.sleep(0.001)
        replies += fetch(outbox)
    with bridge.running():
        replies += fetch(outbox, len(references) - len(replies))
        eventually(lambda: not list(inbox.glob("**/moving/*")) and not list(inbox.glob("K*")), "an empty inbox")
        eventually(lambda: not (site.queues.depth("inbound") or site.metric("edi_in_flight")), "the repeats")
    replies += fetch(outbox)
    assert Counter(re.search(rb"ACE:(\w+)", body)[1].decode() for _, body in replies) == Counter(references)
    assert len(site.queues.take(DOMAIN)) == len(references)


def publish_skips_what_is_unfinished(site):
    (folder,), done = folders(site, "by-hand"), threading.Event()
    for name in ("whole.edi", "copy.part", "growing.edi"):
        (folder / name).write_bytes(insrpt("BYHAND"))

    def grow():
        while not done.wait(0.05):
            with (folder / "growing.edi").open("ab") as file:
                file.write(b"\n")

    threading.Thread(target=grow).start()
    try:
        reports = site.json("publish", folder)
    finally:
        done.set()
    skipped = {Path(each["file"]).name: each["skipped"] for each in reports}
    assert skipped == {"whole.edi": False, "copy.part": True, "growing.edi": True}
    (folder / "half.tmp").write_bytes(FILE[:100])
    for path in folder.iterdir():
        os.utime(path, (0, 0))
    reports = site.json("publish", folder / "half.tmp", folder / "copy.part", status=1)
    assert [each["skipped"] for each in reports] == [True, False]


class CrashError(BaseException):
    """Nothing catches it, so the folder is left as a kill would leave it."""


def crash_at(monkeypatch, step):
    steps = count()

    def guarded(call):
        def guard(*arguments, **options):
            if next(steps) == step:
                raise CrashError
            return call(*arguments, **options)

        return guard

    for name in ("open", "fsync", "rename", "mkdir", "stat"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))


def test_the_gateway_gets_each_file_once_wherever_the_bridge_dies(tmp_path, monkeypatch):
    parcels = [Parcel("one", "A.txt", b"first"), Parcel("two", "B.txt", b"second")]
    for step in count():
        (folder := tmp_path / str(step)).mkdir()
        outbox, died = OutboxFolder(folder, merges_equal_files=True), False
        with monkeypatch.context() as patch:
            crash_at(patch, step)
            try:
                outbox.hand_over(parcels)
            except CrashError:
                died = True
        taken = fetch(folder)
        outbox.hand_over(parcels)
        assert sorted(taken + fetch(folder)) == [("A.txt", b"first"), ("B.txt", b"second")], step
        if not died:
            break
    assert step > 10


def test_the_outbox_never_overwrites_and_has_one_writer(tmp_path):
    (tmp_path / "A.txt").write_bytes(b"somebody else's")
    outbox = OutboxFolder(tmp_path, merges_equal_files=True)
    names = outbox.hand_over([Parcel(key, "A.txt", b"ours") for key in ("sent", "resent", "sent")])
    assert names == ["A.2.txt", "A.2.txt", None]
    assert files_in(tmp_path) == {"A.txt": b"somebody else's", "A.2.txt": b"ours"}
    with pytest.raises(FolderInUseError):
        OutboxFolder(tmp_path, merges_equal_files=True).claim()


def inbox_at(folder, complaints, **bridge):
    settings = Settings(bridge=BridgeSettings(**{"settle_seconds": 0} | bridge), limits=Limits(file_bytes=2000))
    return Inbox(folder, None, settings, complaints.append)


def take(inbox):
    return [(seen, body) for seen in inbox.settled(lambda *_: "inbound") if (body := inbox.read(seen))]


def test_a_file_that_is_replaced_before_the_confirm_is_taken_too(tmp_path):
    inbox = inbox_at(tmp_path, [])
    (tmp_path / "a").write_bytes(FILE)
    ((seen, _),) = take(inbox)
    (tmp_path / "a").write_bytes(insrpt("R2", 2))
    inbox.move_away(seen)
    ((seen, body),) = take(inbox)
    assert (seen.path.name, body) == ("a", insrpt("R2", 2))
    inbox.move_away(seen)
    (tmp_path / "a").write_bytes(FILE)
    inbox.move_away(take(inbox)[0][0])
    assert {path.read_bytes() for path in inbox.done.glob("*/a")} == {FILE, insrpt("R2", 2)}
    assert take(inbox) == []

    for name in ("taken-2020-01-01", "taken-2020-01-01.2", "2020-01-01"):
        (inbox.done / name).mkdir()
    inbox.prune()
    assert len(list(inbox.done.iterdir())) == 3 and (inbox.done / "2020-01-01").exists(), "somebody's archive"


def test_a_file_waits_until_it_has_settled_and_a_cut_one_longer(tmp_path):
    complaints = []
    inbox = inbox_at(tmp_path, complaints, settle_seconds=0.1, cut_off_seconds=0.5)
    for name, body in {"whole": FILE, "cut": FILE[:-3], "large": FILE * 9}.items():
        (tmp_path / name).write_bytes(body)
        os.utime(tmp_path / name, (0, 0))
    (tmp_path / "link").symlink_to("whole")
    started, first_taken = time.monotonic(), {}
    while len(first_taken) < 2:
        first_taken = {seen.path.name: time.monotonic() - started for seen, _ in take(inbox)} | first_taken
        time.sleep(0.01)
    assert first_taken.keys() == {"whole", "cut"} and first_taken["whole"] >= 0.1 and first_taken["cut"] >= 0.5
    assert inbox.seen[tmp_path / "whole"].arrived_at.year > 1970
    assert [seen.complaint for seen in complaints] == [f"it has {9 * len(FILE)} bytes, and limits.file_bytes is 2000"]


def test_a_cut_is_noticed_wherever_it_falls():
    for file in (FILE, gzip.compress(FILE)):
        assert [end for end in range(len(file)) if end != 1 and not looks_cut_off(file[:end], 10_000)] == []
        assert not looks_cut_off(file, 10_000)
    assert not any(looks_cut_off(file, 10_000) for file in (FILE + b"\r\n\x1a" + bytes(4096), b"%PDF", b"{}"))


def test_bulk_goes_by_type_and_size_but_an_urgent_file_never():
    large, settings = 2 * 1024 * 1024, BridgeSettings()
    files = [
        (LASTGANG, 1),
        (gzip.compress(LASTGANG), 1),
        (FILE, large),
        (FILE, 1),
        (utilmd("R1"), large),
        (b"\x1f\x8bx", 1),
    ]
    assert [queue_for(*each, settings) for each in files] == ["inbound.bulk"] * 3 + ["inbound"] * 3


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("", "at least one of"),
        ("--inbox nowhere", "--inbox: nowhere: no such folder"),
        ("--inbox . --outbox ./", "--inbox and --outbox name the same folder"),
        ("--forward billing=.", "no [[forward]] of this name"),
        ("--outbox . --receiver 1", "go with --inbox"),
    ],
)
def test_wrong_usage_names_its_cause(options, cause, capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    assert main(["bridge", "folder", *options.split()]) == 2
    assert cause in capsys.readouterr().err


def test_the_manual_lists_the_bridges_metrics_and_settings():
    page = (ROOT / "docs" / "bridges.md").read_text()
    ours = [each for each in BridgeMetrics().registry.collect() if each.name.startswith("edi_")]
    names = {each.name + "_total" * (each.type == "counter") for each in ours}
    assert set(re.findall(r"`(edi_bridge_\w+)`", page)) == names
    assert [key for key in BridgeSettings.__struct_fields__ if f"`{key}`" not in page] == []
