"""Search, states, the work list, the report and the export, on ledgers that a real worker has filled."""

import csv
import gzip
import hashlib
import io
import json
import os
import pty
import re
import subprocess
import sys
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import anyio
import pytest

from devtools import ROOT, postgres
from devtools.waiting import eventually
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.ledger.queries.periods import period, period_or_month
from edi_adapter.ledger.upkeep import indexing, pruning
from edi_adapter.ledger.upkeep.retention import Retention, RetentionDays
from edi_adapter.present.spreadsheet import csv_of
from edi_adapter.settings import load_settings
from tests.operations.rig import DOMAIN, LOCATION_RULE, REQUEST, unknown_version, waiver
from tests.samples import MALO, MELO, RECEIVER, SENDER, broken, iftsta, insrpt, interchange, recounted, utilmd

INVOICE = (ROOT / "examples" / "traffic" / "rechnung.edi").read_bytes()
LASTGANG = (ROOT / "examples" / "traffic" / "lastgang.edi").read_bytes()


def references(histories):
    return [history["attempts"][0]["interchanges"][0]["reference"] for history in histories]


def on_ledger(site, work):
    async def run():
        settings = load_settings(site.config, {})
        async with open_ledger(settings) as ledger:
            return await work(ledger.database, settings)

    return anyio.run(run)


def sql(site, statement, *values):
    on_ledger(site, lambda database, _: database.write(lambda transaction: transaction.execute(statement, *values)))


def test_any_name_finds_a_file_of_any_type_also_one_stored_before_the_index(either_site):
    site = either_site
    customer = b"RFF+Z13:55001'RFF+TN:Anfrage?+7'CAV+Z30:::1ESY 116047'NAD+Z09+++M\xfcller:Erika:::Z01'NAD+Z04+++Otto"
    master_data = recounted(utilmd("Mixed1").replace(b"RFF+Z13:55001", customer))
    other_separators = utilmd("U2").translate(bytes.maketrans(b":+'", b"|*~"))
    with site.running():
        site.feed(INVOICE, gzip.compress(LASTGANG), master_data, other_separators, broken("B1"))
        site.feed(iftsta("S1"), headers={"edi-transport-id": "mail-7", "edi-received-at": "2026-11-16T23:30:00Z"})
        site.feed(broken("B2").replace(MELO.encode(), b"DE7"), queue="send")
        site.feed(b'{"vorgang": {"id": "Auftrag-9", "locations": ["DE7"], "quantity": "1.5"}}', queue="send")
    names = {
        "de7": ("B2", None),
        "auftrag-9": (None,),
        **dict.fromkeys(("rechnung", "RECHNUNG-0", "lrechnung-0", "30228142243", "31002"), ("RECHNUNG",)),
        **dict.fromkeys(("66416002147", "13025"), ("LASTGANG",)),
        **dict.fromkeys(("MIXED1", "anfrage+7", "1esy116047"), ("Mixed1",)),
        **dict.fromkeys(("Mail-7", "17.11.2026", "17.11.26 0:30"), ("S1",)),
        MALO: ("Mixed1", "U2"),
        MELO.lower(): ("B1", "S1"),
    }

    def search_all():
        assert {term: tuple(references(site.json("trace", term))) for term in names} == names
        assert [item["reference"] for item in site.json("work")] == ["B1", "B2", None]

    search_all()
    assert "Answer code A05 of E_0007: " in site.text("trace", "S1")
    assert "not indexed" in site.text("trace", "Erika", status=1)
    for name in ("Erika Müller", "MUELLER, Erika"):
        assert site.json("erase", name, "--in-content", "--dry-run")[0]["references"] == ["Mixed1"]
    assert site.json("erase", "Otto Müller", "--in-content", "--dry-run", status=1) == [], "two persons' names"

    for statement in ("DELETE FROM search", "DELETE FROM refusal", "INSERT INTO unindexed SELECT max(id) FROM attempt"):
        sql(site, statement)
    assert "may be incomplete" in site.text("trace", "31002", status=1)
    assert len(site.json("trace", SENDER)) == 7, "what the release found is found meanwhile"
    while on_ledger(site, lambda database, settings: indexing.index_some(database, settings.limits)):
        pass
    search_all()
    assert "incomplete" not in site.text("trace", "31002")


def test_states_work_list_report_and_export(either_site, tmp_path):
    """One adapter is both parties, so our files and their answers come back in."""
    site, settings = either_site, '[replies]\npositive = "backend"\n[validation]\nunknown_version = "hold"\n'
    settings += f'[[partner]]\nid = "{SENDER}"\nname = "=Stadtwerke"\n'

    def send(name, errors=None):
        site.feed(REQUEST, queue="send", headers={"edi-request-id": name})
        (file,) = site.outputs()["outbound"]
        if errors is not None:
            site.feed(file.body)
            verdict = {"message_id": site.outputs()[DOMAIN][0].message_id, "accepted": not errors, "errors": errors}
            site.feed(json.dumps(verdict).encode(), queue="verdicts")
            site.feed(site.outputs()["outbound"][0].body)
        return file

    with site.configure(settings).cursed():
        sent = {"accepted": send("accepted", []), "waiting": send("waiting"), "overdue": send("overdue")}
        sent["refused"] = send("refused", [{"code": "Z10", "value": MELO, "text": "Unbekannt"}])
        november = {"edi-received-at": "2026-11-16T09:00:00Z"}
        site.feed(insrpt("R1", 3, faulty=[2, 3]), unknown_version(insrpt("R2")), broken("R3"), headers=november)
        site.feed(insrpt("RAISE"))
        failure = {"file_name": sent["waiting"].headers["edi-file-name"], "state": "failed", "detail": "no route"}
        site.queues.put("reports", json.dumps(failure).encode())
        eventually(lambda: site.json("work", "--kind", "undelivered"), "the gateway's report")
    names = {state: file.headers["edi-reference"] for state, file in sent.items()}
    sql(site, "UPDATE owed SET due = $1 WHERE reference = $2", datetime(2026, 1, 1, tzinfo=UTC), names["overdue"])

    for state in sent:
        (traced,) = site.json("trace", state)[0]["attempts"][0]["interchanges"]
        assert traced["our_files"][0]["state"] == traced["vorgaenge"][0]["state"] == state
    story = site.text("trace", names["refused"])
    assert "refused by the partner" in story and re.search(r"Z10 \w.+: Unbekannt", story), story
    assert f"We sent: LOC+172+{MELO}" in story and story.count("No reply from us") == 1, "only under the APERAK"
    if site.ledger_url.startswith("postgres"):
        rows = postgres.query(site.ledger_url, "SELECT * FROM edi_lookup WHERE sent_state IS NOT NULL")
        assert {row["sent_state"]: row["reference"] for row in rows} == names
        assert [row["partner_code"] for row in rows if row["partner_code"]] == ["Z10"]

    items = site.json("work")
    assert [(each["kind"], each["reference"], each["code"]) for each in items] == [
        ("dead", None, None),
        ("held", "R2", None),
        ("awaiting-verdict", "R1", None),
        ("undelivered", names["waiting"], None),
        ("refused-by-partner", names["refused"], "Z10"),
        ("overdue", names["overdue"], None),
        ("refused-by-us", "R1", "Z35"),
        ("refused-by-us", "R3", "37"),
        ("refused-by-us", names["refused"], "Z10"),
    ]
    closing = ("work", "--close", items[7]["item"], "--note", "rang them", "--operator", "desk-1")
    site.text(*closing)
    assert "no open item" in site.text(*closing, status=1)
    assert "8 open items" in site.text("work") and "by desk-1: rang them" in site.text("work", "--closed")

    rows = {(row["month"] == "2026-11", row["type"], row["direction"]): row for row in site.json("report")}
    figures = ("files", "refused_files", "refusal_rate", "refused_vorgaenge", "missed_deadlines")
    assert [rows[True, "INSRPT", "in"][name] for name in figures] == [3, 2, 0.6667, 3, 3]
    assert [rows[False, "INSRPT", "in"][name] for name in figures] == [2, 1, 0.5, 1, 0]
    assert [rows[False, "INSRPT", "out"][name] for name in figures] == [4, 1, 0.25, 1, 1]
    first = rows[True, "INSRPT", "in"]["causes"][0]
    assert (first["code"], first["rule"], first["count"]) == ("Z35", LOCATION_RULE, 2)
    site.text("report", "--until", "11.2026", "--csv", tmp_path / "report.csv")
    _, row = csv.reader(io.StringIO((tmp_path / "report.csv").read_text(encoding="utf-8-sig")), delimiter=";")
    assert row[1:8] == [f'="{SENDER}"', "'=Stadtwerke", "INSRPT", "Eingang", "3", "2", "66,67"]

    folder = tmp_path / "audit"
    site.text("erase", "R3", "--reason", "ticket 7", "--operator", "desk-2")
    assert "by desk-2: ticket 7" in site.text("trace", "r3", status=1)
    site.text("export", folder, "--partner", RECEIVER, "--since", "1.11.2026")
    assert (folder / "sent" / sent["refused"].headers["edi-file-name"]).read_bytes() == sent["refused"].body
    original = folder / "received" / f"INSRPT__{SENDER}_{RECEIVER}_20261115_R1.txt"
    assert original.read_bytes() == insrpt("R1", 3, faulty=[2, 3])
    manifest = (folder / "manifest.csv").read_text(encoding="utf-8-sig")
    assert hashlib.sha256(original.read_bytes()).hexdigest() in manifest and "16.11.2026 10:00:00" in manifest
    assert "von desk-2: ticket 7" in manifest
    listed = list(csv.DictReader(io.StringIO(manifest), delimiter=";"))
    assert [row["Referenz"] for row in listed if row["Transport"] == "fehlgeschlagen"] == [names["waiting"]]
    subprocess.run(["sha256sum", "--quiet", "-c", "SHA256SUMS"], cwd=folder, check=True)
    site.text("export", folder, "--verify")
    assert "not empty" in site.text("export", folder, "--partner", SENDER, status=2)
    original.write_bytes(b"other")
    (folder / "manifest.csv").rename(folder / "list.csv")
    assert site.json("export", folder, "--verify", status=1)[0]["faults"] == [
        f"received/{original.name} was changed",
        "manifest.csv is missing",
        "list.csv was added",
    ]

    site.restart(settings + waiver())
    site.json("replay", "R1", "--reason", "waived")
    site.json("replay", "--from", "dead", "--reason", "mended")
    left = {(each["kind"], each["reference"]) for each in site.json("work")}
    assert not left & {("refused-by-us", "R1"), ("dead", None)}


def test_a_forwarded_answer_is_explained_and_found(site):
    """The meaning is that of BDEW's tree E_0614. A user's row goes before ours."""
    (site.folder / "mine").mkdir()
    (site.folder / "mine" / "answer-codes.csv").write_text("ebd,code,cluster,meaning\nG_0012,E15,Zustimmung,Passt\n")
    statuses = b"STS+E01++A01:E_0614'IDE+24+V2'STS+E01++E15:G_0012'IDE+24+V3'STS+E01++Z12:S_9954'GIN+BN+1esy77'"
    answer = recounted(utilmd("U1").replace(b"S2.1", b"S2.2").replace(b"LOC+", statuses + b"LOC+"))
    contrl = interchange("contrl-2.0b", [f"UCI+OLDFILE+{RECEIVER}:500+{SENDER}:500+7"], reference="C1")
    with site.configure('[profiles]\ndir = "mine"\n[acknowledgements]\nunmatched = "forward"').running():
        site.feed(answer, contrl)
    story = site.text("trace", "1ESY77")
    assert "Vorgang V1\n    Answer code A01 of E_0614: Ablehnung: Fristüberschreitung" in story
    assert "E15 of G_0012: Zustimmung: Passt" in story and "Z12 of S_9954: our answer-codes.csv does not" in story
    assert "E_0614" not in site.text("trace", "v2")
    assert references(site.json("trace", "oldfile")) == ["C1"]


def test_a_contrl_on_a_resend_does_not_make_an_accepted_file_refused(either_site):
    site = either_site
    with site.running():
        site.feed(REQUEST, queue="send", headers={"edi-request-id": "ours"})
        (file,) = site.outputs()["outbound"]
        for transport_id in ("first", "resent"):
            site.feed(file.body, headers={"edi-transport-id": transport_id})
            site.feed(site.outputs()["outbound"][0].body)
    (sent,) = site.json("trace", "ours")[0]["attempts"][0]["interchanges"]
    assert [each["accepted"] for each in sent["our_files"][0]["answers"]] == [True, False]
    assert sent["our_files"][0]["state"] == sent["vorgaenge"][0]["state"] == "accepted"
    assert [row["refused_files"] for row in site.json("report") if row["direction"] == "out"] == [0]
    assert f"CONTRL on our file {sent['reference']}" in site.text("work")
    if site.ledger_url.startswith("postgres"):
        assert postgres.query(site.ledger_url, "SELECT max(sent_state) FROM edi_lookup")[0][0] == "accepted"


def test_each_type_has_its_own_retention_and_erase_asks_and_warns(either_site):
    site = either_site
    with site.configure(ledger="retention_days_by_type = { INVOIC = 3660, MSCONS = 30, REMADW = 99 }").running():
        assert "retention_days_by_type names REMADW," in site.text("doctor")
        site.feed(INVOICE, LASTGANG, insrpt("R1"), insrpt("R2"))
        site.feed(*(re.sub(rb"(UNZ\+)1", rb"\g<1>2", each) for each in (INVOICE, LASTGANG)))
    refused = {each.headers["edi-answers"]: each for each in site.outputs()["outbound"]}
    for reference in ("RECHNUNG", "LASTGANG"):
        site.text("resend", refused[reference].headers["edi-reference"], "--reason", "lost")
    receipts = {name: each.message_id[:32] for name, each in refused.items()}

    def attempts_of(reference):
        return len(site.json("trace", receipts[reference])[0]["attempts"])

    def kept_after(days):
        async def prune(database, settings):
            retention = Retention(RetentionDays.of(settings.ledger))
            async for before, scope in retention.due(database, datetime.now(UTC) + timedelta(days)):
                await database.write(pruning.prune_content, before=before, scope=scope)

        on_ledger(site, prune)
        return set(references(site.json("trace", SENDER)))

    def erase_at_a_terminal(answers, *options, shown=True):
        keyboard, terminal = pty.openpty()
        os.write(keyboard, answers)
        command = [sys.executable, "-m", "edi_adapter", "erase", "--config", site.config, *options]
        screen = terminal if shown else subprocess.DEVNULL
        status = subprocess.run(command, stdin=terminal, stdout=terminal, stderr=screen, timeout=60).returncode
        os.close(terminal)
        printed = b""
        with suppress(OSError), open(keyboard, "rb", buffering=0) as output:
            while piece := output.read(4096):
                printed += piece
        return status, printed.decode()

    assert erase_at_a_terminal(b"", "R2", shown=False)[0] == 0, "a script that hides the question is not asked"
    assert kept_after(29) == {"RECHNUNG", "LASTGANG", "R1"} and "incomplete" not in site.text("report")
    assert kept_after(31) == {"RECHNUNG", "R1"}
    assert attempts_of("LASTGANG") == 0, "its resend held the original too"
    assert kept_after(3659) == {"RECHNUNG"} and attempts_of("RECHNUNG") == 2
    assert "were pruned" in site.text("report")
    assert "were pruned" in site.text("export", site.folder / "audit", "--partner", SENDER)

    status, printed = erase_at_a_terminal(b"ticket 8\nn\n", "RECHNUNG")
    assert status == 1 and "its retention runs until" in printed
    assert "has not run out" in erase_at_a_terminal(b"ticket 8\nja\n", "RECHNUNG")[1]
    assert ": ticket 8" in site.text("trace", "RECHNUNG", status=1)


@pytest.mark.parametrize(
    ("text", "start", "hours"),
    [
        ("15.12.2026", "2026-12-14T23:00Z", 24),
        ("25.10.26", "2026-10-24T22:00Z", 25),
        ("1. 7. 2026, 9:30 Uhr", "2026-07-01T07:30Z", 1 / 60),
        ("12.2026", "2026-11-30T23:00Z", 31 * 24),
    ],
)
def test_times_as_germans_type_them(text, start, hours):
    first = datetime.fromisoformat(start)
    assert period_or_month(text) == (first, first + timedelta(hours=hours))


def test_what_is_no_time():
    assert [period(text) for text in ("31.02.2026", "12.2026", "1.2.3", "15.12.2026 25:00")] == [None] * 4


def test_a_partners_text_is_no_formula_in_a_spreadsheet():
    texts = ["=1+1", "+49", "-2", "@SUM(A1)", "\t=1", '0";=1', "007", "12/26", "Grüße;\r\n=1"]
    written = csv_of(["a"], [[text] for text in texts])
    cells = [row[0] for row in csv.reader(io.StringIO(written.decode("utf-8-sig")), delimiter=";")]
    assert written.startswith(b"\xef\xbb\xbf")
    assert cells[1:] == ["'=1+1", "'+49", "'-2", "'@SUM(A1)", "' =1", '0";=1', '="007"', '="12/26"', "Grüße;  =1"]
