"""What following processes costs: `python -m benchmarks.processes [PART...]`.

following  files a second of the last release, of the default settings, and with all about processes turned on
linking    the time to decide and record an answer, on a small ledger and on one of a million Vorgänge
deadlines  our business deadlines against makotest's, for every day of a year
"""

import argparse
import json
import statistics
import tempfile
import time
from collections import defaultdict
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from pathlib import Path

import anyio

from benchmarks.worker import FILES_PER_ROUND, Side, report, rotated
from benchmarks.workloads import workload
from devtools import ROOT, last_release
from devtools.broker import PrivateBroker
from devtools.postgres import find_postgres, fresh_database
from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.upkeep import reminders
from edi_adapter.policy.processes.answer_due import counted_from
from edi_codecs import encode
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.dates import GERMANY
from tests.rules.deciding import ALL_TYPES, sample
from tests.shell.company import Company, contents
from tests.shell.workers import Site

PARTS = ("following", "linking", "deadlines")
_ALL_ON = """
[processes]
follow = true
complete_since = 2026-01-01
[sending]
warnings = "refuse"
[payloads]
bo4e = true
[partners]
learn = true
file = "{}"
"""
_ANSWERS, _VORGAENGE, _INVOICES = 300, 1_000_000, 50_000


def following(folder: Path, postgres: str, rounds: int) -> None:
    partners = folder / "partners.csv"
    partners.write_text("MP-ID;Name;Sparte\n" + "".join(f"99{n:011};Partner {n};Strom\n" for n in range(100, 1000)))
    count = FILES_PER_ROUND["A"]
    files = workload("A", count * (rounds + 1), 1)
    sides = (
        ("last release", "", last_release.unpack(folder)),
        ("default", "", {}),
        ("all on", _ALL_ON.format(partners), {}),
    )
    for ledger in ("SQLite", "PostgreSQL"):
        with PrivateBroker() as broker, ExitStack() as stack:
            rates: dict[Side, list[float]] = {}
            for name, tables, environment in sides:
                url = stack.enter_context(fresh_database(postgres)) if ledger == "PostgreSQL" else None
                site = stack.enter_context(Site(folder / f"{ledger}-{name}", broker.url, name.replace(" ", ""), url))
                worker = site.start(tables, EDI_WORKER_POLL_SECONDS="", **environment)
                rates[Side(name, site, worker.process.pid)] = []
            for turn in range(rounds + 1):
                for side in rotated(list(rates), turn):
                    batch = files[turn * count :][:count]
                    rate = side.under_load(lambda load, side=side, batch=batch: load.top_rate(side.pid, batch))
                    # The first round only warms up.
                    rates[side] += [rate] if turn else []
        report(f"{ledger}, files a second", rates, 1)


async def linking(name: str, url: str) -> None:
    async with Company(url, f"{ALL_TYPES}[processes]\nfollow = true\ncomplete_since = 2026-01-01") as company:
        small = await _answer_some(company, "A")
        for start in range(0, _VORGAENGE, 100_000):
            await company.write(_add_requests, start)
        if url.startswith("postgres"):
            await company.write(lambda transaction: transaction.script("ANALYZE"))
        large = await _answer_some(company, "B")
        started = time.perf_counter()
        await company.write(reminders.pass_over_answered, datetime.now(UTC))
        await company.read(reminders.reminders, datetime.now(UTC))
        await company.read(reminders.count_alarms)
        poll = time.perf_counter() - started
        print(f"{name}: an answer takes {1000 * small:.1f} ms, and {1000 * large:.1f} ms among a million Vorgänge")
        print(f"  a look at the deadlines takes {1000 * poll:.1f} ms there")
        print(f"  a REMADV that pays {_INVOICES:,} invoices takes {await _pay_invoices(company):.1f} s", flush=True)


async def _answer_some(company: Company, mark: str) -> float:
    """Give the median time to look an answer's request up, decide it and record it."""
    request, answer, times = sample("55001"), sample("55003"), []
    await company.send([_with(request, id=f"{mark}{number}") for number in range(_ANSWERS)])
    for number in range(_ANSWERS):
        named = _with(answer, referenz_vorgangsnummer=f"{mark}{number}")
        file = encode(named, reference=f"{mark}{number}", now=datetime.now(UTC))
        started = time.perf_counter()
        entry = await company.receive(file)
        times.append(time.perf_counter() - started)
        assert contents(entry)[0]["process"]["request"]["matched"]
    return statistics.median(times)


async def _add_requests(transaction: Transaction, start: int) -> None:
    """Add what is left of requests of ours that wait for their answer. Sending that many would take an hour."""
    now, columns = datetime.now(UTC), "attempt, interchange, position, is_answer, name, ours, pruefidentifikator"
    later = now + timedelta(days=1)
    rows = (
        (
            10**9 + number,
            0,
            0,
            False,
            f"{hash(str(number)) % 2**64:032x}"[::-1],
            True,
            "55001",
            now,
            "55003",
            later,
            later,
        )
        for number in range(start, start + 100_000)
    )
    await transaction.insert("link", f"{columns}, recorded_at, answers, due, remind_at", rows)


async def _pay_invoices(company: Company) -> float:
    invoice, payment = sample("31002"), sample("33001")
    numbers = [f"RE{number}" for number in range(_INVOICES)]
    for start in range(0, _INVOICES, 5000):
        await company.send([_with(invoice, id=number) for number in numbers[start : start + 5000]])
    (paid,) = payment["vorgang"]["rechnungen"]
    payment["envelope"] |= {"sender": invoice["envelope"]["receiver"], "receiver": invoice["envelope"]["sender"]}
    payment = _with(payment, rechnungen=[paid | {"number": number} for number in numbers])
    file = encode(json.dumps(payment).encode(), reference="PAYMENT", now=datetime.now(UTC))
    started = time.perf_counter()
    entry = await company.receive(file)
    seconds = time.perf_counter() - started
    assert sum(each["matched"] for part in contents(entry) for each in part["process"]["requests"]) == _INVOICES
    return seconds


def _with(request: dict, **fields: object) -> dict:
    return request | {"vorgang": request["vorgang"] | fields}


def deadlines() -> None:
    import makotest

    compared, unlike, unknown = 0, defaultdict(list), []
    for key, deadline in sorted(shipped_catalog().processes.deadlines.items()):
        for days in range(365) if deadline.rule != "due-date" else ():
            came = datetime(2026, 10, 1, 14, tzinfo=GERMANY) + timedelta(days=days)
            if (theirs := makotest.antwort_deadline(int(key), came.isoformat())) is None:
                unknown.append(key)
                break
            ours = counted_from(came.date(), deadline.working_days, deadline.at)
            compared += 1
            # It ends a day with its last instant, and we with the first of the next.
            if abs(ours - datetime.fromisoformat(theirs)) > timedelta(seconds=1):
                unlike[key].append(f"{came:%Y-%m-%d}: {ours.astimezone(GERMANY):%Y-%m-%d %H:%M}, not {theirs}")
    print(f"Business deadlines: {compared:,} compared with makotest, which has none for {', '.join(unknown) or '-'}")
    for key, days in unlike.items():
        print(f"  {key} differs on {len(days)} days, as on {days[0]}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help="by default, all")
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    parts = arguments.parts or PARTS
    if "deadlines" in parts:
        deadlines()
    # The ledger lies on the project's disk, since /tmp may be memory, where a commit costs nothing.
    with tempfile.TemporaryDirectory(prefix=".bench-", dir=ROOT) as folder, find_postgres() as postgres:
        if "following" in parts:
            following(Path(folder), postgres, arguments.rounds)
        if "linking" in parts:
            anyio.run(linking, "SQLite", f"sqlite:///{folder}/linking.db")
            with fresh_database(postgres) as url:
                anyio.run(linking, "PostgreSQL", url)


if __name__ == "__main__":
    main()
