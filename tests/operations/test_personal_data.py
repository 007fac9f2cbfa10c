"""Erasure, and the restore of a backup."""

import gzip
import json
import sqlite3
import subprocess
from contextlib import closing

from devtools import postgres
from devtools.waiting import eventually
from tests.operations.rig import DOMAIN, REQUEST, unknown_version
from tests.samples import MELO, broken, insrpt

NAME = "Jörg O'Müller"
OTHER_PLACE = "DE0009999999999ABCDEFGHIJ12345678"


def naming(file: bytes) -> bytes:
    return file.replace(b"Marktkommunikation", "Jörg O?'Mül\r\nler".encode("latin-1"))


def dump(site) -> bytes:
    if site.ledger_url.startswith("sqlite"):
        return b"".join(path.read_bytes() for path in site.folder.glob("ledger.db*"))
    return subprocess.run([postgres.programs() / "pg_dump", site.ledger_url], check=True, capture_output=True).stdout


def holds(site, text: str) -> bool:
    content = dump(site)
    return text.encode() in content or text.encode().hex().encode() in content


def test_erase_removes_the_content_and_keeps_the_keys(either_site):
    site = either_site
    with site.running():
        site.feed(insrpt("R1"), insrpt("R1", 2), insrpt("R2").replace(MELO.encode(), OTHER_PLACE.encode()))
        site.json("resend", site.outputs()["outbound"][0].headers["edi-reference"], "--reason", "lost")
        site.outputs()
        planned = site.json("erase", MELO, "--dry-run")
        assert [(each["references"], each["erased"]) for each in planned] == [(["R1"], False)] * 2
        assert holds(site, MELO)
        assert "Erased 2 files" in site.text("erase", MELO)
        assert not holds(site, MELO) and holds(site, OTHER_PLACE), "also while the worker runs"
        assert not holds(site, "DOKR1") and holds(site, "DOKR2"), "the search index"
    assert "holds nothing" in site.text("trace", "R1", status=1)
    assert "erased" in site.text("trace", planned[0]["receipt"])
    (report,) = site.json("replay", "--from", "rejected", "--reason", "a test")
    assert report["result"] == "skipped"

    with site.running():
        site.feed(insrpt("R1"))
        assert site.outputs() == {}, "a repeat is still dropped"
        site.feed(insrpt("R1", 3))
        assert b"+4+26" in site.outputs()["outbound"][0].body, "a duplicate is still refused"


def test_a_name_is_found_in_the_content_and_what_is_still_needed_stays(either_site):
    site = either_site
    with site.configure('[validation]\nunknown_version = "hold"').running():
        site.feed(naming(insrpt("R1")), gzip.compress(naming(broken("R2"))), insrpt("R3"))
        site.feed(naming(unknown_version(insrpt("R4"))))
        site.feed(REQUEST.replace(b"STOERUNG-1", rb"J\u00f6rg O'M\u00fcller"), queue="send")
    (numbered,) = site.json("erase", NAME.upper(), status=1)
    assert not numbered["erased"], "by its keys, only our request is found, whose Vorgang has the name as its number"
    erasures = site.json("erase", NAME.upper(), "--in-content", status=1)
    assert [each["references"] for each in erasures if each["erased"]] == [["R1"], ["R2"]]
    assert sorted(each["kept_because"] for each in erasures if not each["erased"]) == [
        "it is held and unanswered",
        "the partner's answer is not due yet",
    ]
    assert len(site.json("trace", "R3")) == 1


def test_a_name_is_found_however_it_is_packed_and_spelt(site):
    files = [insrpt(f"R{number}").replace(b"Marktkommunikation", "René Sahin".encode("latin-1")) for number in range(3)]
    two_members = gzip.compress(files[0][:100]) + gzip.compress(files[0][100:])
    wrong_checksum = gzip.compress(files[1])[:-8] + bytes(8)
    with site.running():
        site.feed(two_members, wrong_checksum, files[2].decode("latin-1").encode("utf-16"), insrpt("R4"))
    for name in ("Rene Şahin", "ŞAHIN, Rene\u0301"):
        assert len(site.json("erase", name, "--in-content", "--dry-run")) == 3


def test_after_a_restore_our_references_are_never_used_again(either_site):
    """By the runbook's steps."""
    site, backup = either_site, either_site.folder / "backup"
    with site.running():
        site.feed(insrpt("R0"))
        if site.ledger_url.startswith("sqlite"):
            with closing(sqlite3.connect(site.folder / "ledger.db")) as database:
                database.execute(f"VACUUM INTO '{backup}'")
        else:
            subprocess.run(
                [postgres.programs() / "pg_dump", "--format=custom", "-f", backup, site.ledger_url], check=True
            )
        site.feed(insrpt("R1"), broken("R2"))
    before = site.outputs()

    if site.ledger_url.startswith("sqlite"):
        for path in site.folder.glob("ledger.db*"):
            path.unlink()
        backup.rename(site.folder / "ledger.db")
    else:
        postgres.query(site.ledger_url, "DROP SCHEMA public CASCADE")
        postgres.query(site.ledger_url, "CREATE SCHEMA public")
        options = ["--no-owner", "--no-privileges", f"--dbname={site.ledger_url}"]
        subprocess.run([postgres.programs() / "pg_restore", *options, backup], check=True)
    with site.running():
        site.feed(insrpt("R0"), insrpt("R1"), broken("R2"), insrpt("R3"))
    after = site.outputs()

    assert [message.headers["edi-answers"] for message in after["outbound"]] == ["R1", "R2", "R3"]
    assert len({message.headers["edi-reference"] for message in before["outbound"] + after["outbound"]}) == 6
    again, first = after[DOMAIN][0], before[DOMAIN][1]
    assert (again.message_id, json.loads(again.body)["vorgang"]) == (
        first.message_id,
        json.loads(first.body)["vorgang"],
    )


def test_a_broad_term_erases_nothing_unasked(site):
    with site.running():
        site.feed(*(insrpt(f"R{number}") for number in range(11)))
    assert "11 files match" in site.text("erase", "V1", status=1)
    assert len(site.json("trace", "V1")) == 11
    assert "Erased 11 files" in site.text("erase", "V1", "--many")


def test_a_name_that_stands_only_in_notes_is_erased_there_and_the_files_stay(either_site):
    site = either_site
    with site.running():
        site.feed(broken("R1"), broken("R2"), insrpt("R3"), insrpt("R4"))
        report = {"file_name": site.outputs()["outbound"][2].headers["edi-file-name"], "state": "delivered"}
        site.queues.put("reports", json.dumps(report | {"detail": "signed by Quandt"}).encode())
        eventually(lambda: site.metric("edi_gateway_reports_total"), "the report")
    for item, note in zip(site.json("work"), ("rang Frau Quandt", "rang the partner"), strict=True):
        site.text("work", "--close", item["item"], "--note", note)
    site.text("resend", "R1", "--reason", "QUANDT asked")
    site.text("free", "R2", "--reason", "for Quandt")
    site.text("erase", "R4", "--reason", "Quandt's request")

    assert "only with --in-content" in site.text("erase", "Quandt", status=1)
    assert [each["notes"] for each in site.json("erase", "Quandt", "--in-content", "--dry-run")] == [2, 1, 1, 1]
    assert holds(site, "Quandt")
    assert "Erased 0 files and 5 notes" in site.text("erase", "Quandt", "--in-content")
    assert not holds(site, "Quandt") and not holds(site, "QUANDT")
    assert sorted(item["note"] for item in site.json("work", "--closed")) == ["[erased]", "rang the partner"]
    assert len(site.json("trace", "V1")) == 3


def test_postgresqls_samples_forget_what_is_erased(postgres_site):
    site = postgres_site

    def sampled(text):
        rows = postgres.query(site.ledger_url, "SELECT s::text FROM pg_stats s WHERE schemaname = current_schema()")
        return any(text in row[0] for row in rows)

    with site.running():
        site.feed(insrpt("R1", 3), insrpt("R2", 3).replace(MELO.encode(), OTHER_PLACE.encode()))
    postgres.query(site.ledger_url, "ANALYZE")
    assert sampled(MELO)
    site.text("erase", MELO)
    assert not sampled(MELO) and sampled(OTHER_PLACE)
    assert "warning" not in site.text("erase", OTHER_PLACE)
    assert not sampled(OTHER_PLACE), "although the table is empty now"
    assert postgres.query(site.ledger_url, "SELECT 1 FROM location UNION ALL SELECT 1 FROM attempt") == []
