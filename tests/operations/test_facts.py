"""Each fact is decided once, so the worker, the tools, the console's list and the SQL views all say the same."""

import gzip
import json
import re
from datetime import UTC, datetime, timedelta

from devtools import ROOT, postgres
from devtools.waiting import eventually
from edi_adapter.ledger.queries.listing import list_files
from tests.operations.rig import DOMAIN, REQUEST, own
from tests.operations.test_clerks_tools import on_ledger, sql
from tests.rules.deciding import outcome
from tests.samples import MELO, RECEIVER, SENDER, insrpt, interchange, utilmd

UTILMD_ON = '[validation]\ntypes = ["UTILMD"]\nunknown_version = "hold"\n[routes]\nall = ["*"]\n'
GAS_GLN = "4012345000009"


def view(site, statement):
    """Its rows on PostgreSQL, and None on SQLite, which has no public views."""
    return [tuple(row) for row in postgres.query(site.ledger_url, statement)] if "postgres" in site.ledger_url else None


def listed(site, term):
    receipt = site.json("trace", term)[0]["receipt"]
    return on_ledger(site, lambda database, _: database.read(list_files, [receipt]))[0]


def send(site, name, request=REQUEST):
    site.feed(request, queue="send", headers={"edi-request-id": name})
    return site.outputs()["outbound"][0]


def report_failure(site, file):
    before = site.metric("edi_gateway_reports_total")
    site.queues.put("reports", json.dumps({"file_name": file.headers["edi-file-name"], "state": "failed"}).encode())
    eventually(lambda: site.metric("edi_gateway_reports_total") > before, "the gateway's report")


def refusing_contrl(reference, answered):
    """From the receiver of a request to its sender."""
    file = interchange("contrl-2.0b", [f"UCI+{answered}+{SENDER}:500+{RECEIVER}:500+4+26"], reference=reference)
    return file.replace(f"3+{SENDER}:500+{RECEIVER}".encode(), f"3+{RECEIVER}:500+{SENDER}".encode())


def test_only_in_strom_is_a_utilmd_due_within_minutes(either_site):
    """The CONTRL is due within 6 hours, and for a UTILMD in Strom within 15 minutes (CONTRL AHB 2.3.1, 2.4.1)."""
    site, came = either_site, datetime.now(UTC).replace(microsecond=0) - timedelta(hours=1)
    strom, gas = utilmd("STROM"), utilmd("GAS").replace(b":500+", b":502+")
    by_settings = utilmd("GLN").replace(f"{RECEIVER}:500".encode(), f"{GAS_GLN}:14".encode())
    held = [file.replace(b":S2.1", b":S9.9") for file in (gas, by_settings, strom)]
    faulty = gas.replace(b"+GAS", b"+CUT").replace(b"UNZ+1", b"UNZ+2")
    due = {"STROM": came + timedelta(minutes=15), "GAS": came + timedelta(hours=6), "GLN": came + timedelta(hours=6)}

    def await_deadline(instant):
        eventually(lambda: site.metric("edi_held_deadline_timestamp_seconds") == instant.timestamp(), "the gauge")

    def due_by_the_work_list():
        items = site.json("work", "--kind", "held")
        return {each["reference"]: each["due"] and datetime.fromisoformat(each["due"]) for each in items}

    settings = UTILMD_ON + own(RECEIVER) + own(GAS_GLN, 'sparte = "gas"') + "[worker]\npoll_seconds = 0.2\n"
    with site.configure(settings).running():
        site.feed(*held[:2], faulty, headers={"edi-received-at": came.isoformat()})
        await_deadline(due["GAS"])
        assert [row["missed_deadlines"] for row in site.json("report")] == [0]
        site.feed(held[2], headers={"edi-received-at": came.isoformat()})
        await_deadline(due["STROM"])
        assert [row["missed_deadlines"] for row in site.json("report")] == [1]
        assert due_by_the_work_list() == due
        if rows := view(site, "SELECT reference, due FROM edi_work WHERE kind = 'held'"):
            assert dict(rows) == due

        sql(site, "UPDATE interchange SET sparte = NULL, held_due = NULL")
        eventually(lambda: due_by_the_work_list() == due, "the worker to date what an earlier release has held")


def test_a_file_that_the_partner_has_answered_is_not_undelivered(either_site):
    """One adapter is both parties, so our file and its answer come back in."""
    site = either_site
    with site.running():
        files = {name: send(site, name) for name in ("accepted", "refused", "lost", "lost-again")}
        site.feed(refusing_contrl("C1", files["lost-again"].headers["edi-reference"]))
        site.text("resend", files["lost-again"].headers["edi-reference"], "--reason", "the partner's mistake")
        site.outputs()
        for file in files.values():
            report_failure(site, file)
        assert len(site.json("work", "--kind", "undelivered")) == 4
        site.feed(files["accepted"].body)
        site.feed(site.outputs()["outbound"][0].body, refusing_contrl("C2", files["refused"].headers["edi-reference"]))
    states = [listed(site, name).state for name in files]
    assert states == ["accepted-by-partner", "refused-by-partner", "undelivered", "undelivered"]
    lost = [files[name].headers["edi-reference"] for name in ("lost", "lost-again")]
    assert [each["reference"] for each in site.json("work", "--kind", "undelivered")] == lost
    undelivered = view(site, "SELECT reference FROM edi_work WHERE kind = 'undelivered' ORDER BY received_at")
    assert undelivered in (None, [(each,) for each in lost])


def test_a_contrl_refuses_no_vorgang_of_a_file_that_the_partner_has_read(postgres_site):
    site, request = postgres_site, json.loads(REQUEST)
    two = [request | {"vorgang": request["vorgang"] | {"id": number}} for number in ("V1", "V2")]
    with site.configure('[replies]\npositive = "backend"').running():
        file = send(site, "ours", json.dumps(two).encode())
        site.feed(file.body)
        first = next(each for each in site.outputs()[DOMAIN] if each.message_id.endswith(".v0"))
        site.feed(json.dumps({"message_id": first.message_id, "accepted": True}).encode(), queue="verdicts")
        site.feed(site.outputs()["outbound"][0].body, refusing_contrl("C1", file.headers["edi-reference"]))
    (sent,) = site.json("trace", "ours")[0]["attempts"][0]["interchanges"]
    states = [(each["id"], each["state"]) for each in sent["vorgaenge"]]
    assert states[0] == ("V1", "accepted") and states[1][1] != "refused"
    assert view(site, "SELECT vorgang, sent_state FROM edi_lookup WHERE source = 'send' ORDER BY 1") == states
    assert listed(site, "ours").state == "accepted-by-partner"


def test_we_are_the_sender_of_what_we_sent_and_else_the_receiver(either_site):
    site = either_site
    with site.configure('[replies]\npositive = "backend"\n[worker]\npoll_seconds = 0.2').running():
        send(site, "ours")
        sql(site, "UPDATE owed SET due = $1", datetime(2026, 1, 1, tzinfo=UTC))
        site.queues.take("acknowledgements", 1)
        site.feed(insrpt("R1"))
        verdict = {"message_id": site.outputs()[DOMAIN][0].message_id, "accepted": True}
        site.feed(json.dumps(verdict).encode(), queue="verdicts")
    ours, theirs = (SENDER, RECEIVER), (RECEIVER, SENDER)

    def parties(table):
        statement = f"SELECT own, partner FROM {table} ORDER BY attempt"
        rows = on_ledger(site, lambda database, _: database.read(lambda transaction: transaction.fetch(statement)))
        return list(map(tuple, rows))

    assert parties("interchange") == parties("decision") == [ours, ours, theirs, theirs]
    sql(site, "UPDATE interchange SET own = NULL, partner = NULL")
    assert parties("decision") == [ours, ours, theirs, theirs], "also where an earlier release has stored neither"


def test_a_term_selects_a_dead_delivery_as_it_would_a_recorded_one(either_site):
    site = either_site
    with site.cursed():
        site.feed(refusing_contrl("RAISE1", "OLDFILE"), insrpt("RAISE2"))
    contrl, file = (each["receipt"] for each in site.json("work", "--kind", "dead"))

    def selected(*arguments):
        return {each["receipt"] for each in site.json("replay", "--from", "dead", "--dry-run", *arguments)}

    assert selected("OLDFILE") == {contrl}
    assert selected(MELO, "--partner", SENDER) == selected(file) == {file}
    assert selected("RAISE2", "--until", "2020-01-01") == selected("--partner", GAS_GLN) == set()
    assert site.json("trace", SENDER, status=1) == [], "asking has left nothing in the ledger"


def test_the_vorgaenge_of_a_file_of_ours_are_found_by_the_users_own_profile(tmp_path):
    """In this INSRPT, an IDE opens each Vorgang."""
    profile = gzip.decompress((ROOT / "tests/rules/format1/insrpt-1.1a.profile.gz").read_bytes()).decode()
    (tmp_path / "insrpt-1.1a.profile").write_text(re.sub(r"\bDOC\b", "IDE", profile), encoding="utf-8")
    settings = f'[profiles]\ndir = "{tmp_path}"\nallow_unwritten = true\n[validation]\ntypes = ["CONTRL"]'
    (decision,) = outcome(insrpt("R1", 2).replace(b"DOC+", b"IDE+"), settings, source="send").decisions
    assert [each.id for each in decision.sent.vorgaenge] == ["V1", "V2"]


def test_all_sql_is_in_the_ledger():
    package = ROOT / "adapter" / "edi_adapter"
    statement = re.compile(r"transaction\.(fetch|count|execute|insert|script)|\b(SELECT|INSERT INTO|DELETE FROM) ")
    with_sql = {
        path.relative_to(package).parts[0] for path in package.rglob("*.py") if statement.search(path.read_text())
    }
    assert with_sql == {"ledger"}
