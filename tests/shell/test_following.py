"""Processes through real workers: every pair between two adapters, the reminders, and partners without a restart."""

import json
import signal
import subprocess
import sys
from datetime import UTC, datetime, timedelta

from devtools import ROOT
from devtools.waiting import eventually
from edi_codecs.templates.parties import PARTIES
from tests.rules.answering import exchanges
from tests.rules.deciding import ALL_TYPES, NOW
from tests.rules.test_partner_file import partin
from tests.samples import SENDER, iftsta, insrpt
from tests.shell.test_pruning import sql
from tests.shell.traffic import Letter
from tests.shell.workers import Site

ONE_ROUTE = '[routes]\nall = ["*"]\n'
FOLLOWING = "[processes]\nfollow = true\n"
LONG_AGO = {"edi-received-at": "2026-11-16T08:00:00Z"}


def test_every_pair_goes_through_two_adapters_and_is_linked_on_both_sides(site, postgres_url):
    roles = "".join(
        f'[[partner]]\nid = "{each.id}"\nrole = "{each.role}"\nsparte = "{each.sparte}"\n' for each in PARTIES
    )
    tables = f'{ALL_TYPES}{ONE_ROUTE}[replies]\npositive = "nobody"\n{roles}{FOLLOWING}'
    with Site(site.folder / "other", site.broker_url, f"{site.prefix}-other", postgres_url) as other:
        # Some requests are answers themselves, and the other side has sent nothing for them.
        complete = site.launch(f"{tables}complete_since = 2026-01-01", sabotage="settable-clock")
        workers = [complete, other.launch(tables, sabotage="settable-clock")]
        for worker in workers:
            # Some witnesses name a day that must lie ahead.
            worker.shift_clock((NOW - datetime.now(UTC)) / timedelta(days=1))
        by_name = {f"{each.pair.request}-{each.pair.answer}": each for each in exchanges()}
        for worker in workers:
            worker.await_ready()

        def carry(sender, receiver, letters):
            """Send each request, and give what the other backend gets, by the request's name."""
            sender.put("send", *letters)
            eventually(lambda: sender.depth("events") + sender.depth("send.refused") >= len(letters), "the requests")
            assert [json.loads(each.body)["findings"][0] for each in sender.take("send.refused")] == []
            sender.purge("events")
            files = [each for each in sender.take("outbound", len(letters)) if "edi-request-id" in each.headers]
            receiver.put("inbound", *(Letter(each.body, {}, each.headers["edi-request-id"]) for each in files))
            eventually(lambda: receiver.depth("domain.all") + receiver.depth("rejected") >= len(letters), "the files")
            assert [each.headers["edi-findings"] for each in receiver.take("rejected")] == []
            return {each.correlation_id: json.loads(each.body) for each in receiver.take("domain.all", len(letters))}

        def letter(name, request):
            return Letter(json.dumps(request).encode(), {"edi-request-id": name})

        # A few pairs link by an invoice's number, and the witnesses all have the same one.
        requests = [
            letter(name, json.loads(json.dumps(each.request).replace("BEISPIEL1", name)))
            for name, each in by_name.items()
        ]
        received = carry(site, other, requests)
        eventually(lambda: workers[1].metric("edi_unfinished") == 0, "the CONTRL of Gas")
        other.purge("outbound")
        answered = carry(other, site, [letter(name, each.answer(received[name])) for name, each in by_name.items()])

        for name, (pair, *_) in by_name.items():
            process = answered[name]["process"]
            named = process.get("requests", [process["request"]])
            assert [each["request_id"] for each in named if each["matched"]] == [name], name
            assert pair.outcome in ("by-code", process.get("outcome")), name
        for side in (site, other):
            linked = sql(side, "SELECT DISTINCT request, answer FROM business_answer")
            assert {f"{request}-{answer}" for request, answer in linked} == by_name.keys()


def test_each_reminder_comes_once_however_many_workers_run(either_site):
    site = either_site
    tables = f'{FOLLOWING}[replies]\npositive = "backend"'
    count = 1 if "sqlite" in site.ledger_url else 3
    workers = [site.launch(tables, EDI_WORKER_POLL_SECONDS="0.05") for _ in range(count)]
    for worker in workers:
        assert "23001" in worker.await_ready().events("settings.backend_owes_aperak")[0]["use_cases"]
    site.put("inbound", *(Letter(insrpt(f"R{number}", 2), LONG_AGO) for number in range(15)))
    ids = [each.message_id for each in site.take("domain.wim.stoerung", 30)]
    events = [json.loads(each.body) for each in site.take("events", 60)]
    workers[0].await_metric("edi_business_answers_due", 30, owed_by="us", state="overdue")
    assert "15 answer-overdue" in workers[0].tool("work").stdout and "23001" in workers[0].tool("doctor").stdout
    for worker in workers:
        worker.stop()
    expected = [(event, each) for each in ids for event in ("answer-overdue", "verdict-overdue")]
    assert sorted((each["event"], each["message_id"]) for each in events) == sorted(expected)
    assert site.take("events") == site.take("acknowledgements") == []


def test_without_the_setting_there_is_no_queue_of_events(site):
    site.start()
    assert not site.exists("events")


def test_the_example_consumer_gives_the_verdicts_that_are_due(site):
    site.start('[replies]\nbackend_confirms = ["23001"]')
    site.put("inbound", insrpt("R1", 2))
    eventually(lambda: site.depth("domain.wim.stoerung") == 2, "the Vorgänge")
    command = [sys.executable, ROOT / "examples" / "consumer.py", f"{site.prefix}.domain.wim.stoerung", "--idle", "0.5"]
    subprocess.run(command, cwd=site.folder, env={"EDI_BROKER_URL": site.broker_url}, check=True, capture_output=True)
    assert [b"BGM+312" in each.body for each in site.take("outbound", 2)] == [True, True]


def test_the_partners_change_without_a_restart_also_for_large_files_and_a_replay_tells(site):
    path = site.folder / "partners.csv"
    path.write_text(f"MP-ID;Rolle\n{SENDER};BKV\n")
    worker = site.start(f'[partners]\nfile = "{path}"')
    worker.await_event("partners.read")

    def is_refused(reference):
        small, large = (b"ERC+Z37" in site.ask(insrpt(f"{reference}{count}", count)).body for count in (1, 99))
        assert small == large
        return small

    assert is_refused("FIRST")
    path.write_text(f"MP-ID;Rolle\n{SENDER};LF\n9,9E+12;NB\n")
    assert "partners.csv:3: the spreadsheet has rounded" in worker.await_event("partners.refused")["error"]
    assert is_refused("FAULTY") and worker.metric("edi_partner_file_faulty") == 1
    path.write_text(f"MP-ID;Rolle\n{SENDER};LF\n")
    worker.await_event("partners.read", 2)
    assert not is_refused("MENDED") and worker.metric("edi_partner_file_faulty") == 0
    worker.process.send_signal(signal.SIGHUP)
    worker.await_event("partners.read", 3)
    told = worker.tool("replay", "FIRST1", "--dry-run").stdout
    assert "first judged as from BKV to an unknown role, and now as from LF to" in told


def test_a_partin_teaches_every_worker_until_it_is_erased(either_site):
    site = either_site
    tables = f'[validation]\ntypes = ["PARTIN", "IFTSTA"]\ndirections = "refuse"\n{ONE_ROUTE}'
    tables += '[replies]\nadapter_confirms = ["37*"]\n[partners]\nlearn = true'
    worker = site.start(tables)
    site.ask(partin()[1])
    (partner,) = map(json.loads, worker.tool("partners", "--json").stdout.splitlines())
    assert (partner["id"], partner["role"], partner["sources"]) == (SENDER, "LF", ["PARTIN"]) and partner["contacts"]
    worker.await_event("partners.learned")
    # 21001 goes from one grid operator to another.
    status = iftsta("S", 1).replace(b"Z13:21000", b"Z13:21001").replace(b"E_0007", b"E_0040")
    assert b"ERC+Z37" in site.ask(status).body
    assert worker.tool("erase", "P1").returncode == 0 and worker.tool("partners").returncode == 1
