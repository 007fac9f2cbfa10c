"""One suite for both ledgers."""

import asyncio
import random
import sqlite3
from collections.abc import AsyncIterator
from datetime import UTC, datetime, timedelta
from functools import partial
from hashlib import sha256

import asyncpg
import pytest
from msgspec import json
from msgspec.structs import replace

from devtools.postgres import query
from edi_adapter.ledger import schema
from edi_adapter.ledger.database import LedgerError, LedgerMissingError, LedgerRefusedError, TableRow
from edi_adapter.ledger.entries import AlreadyRecorded, Arrival, ClaimsLost, Entry, KnownReceipt, Shipment
from edi_adapter.ledger.ledger import Ledger, open_ledger
from edi_adapter.ledger.queries import lookups
from edi_adapter.ledger.stored.packing import unpacker
from edi_adapter.ledger.stored.rows import CONTENT
from edi_adapter.ledger.stored.slices import slices_of
from edi_adapter.ledger.stored.zstd_dictionary import DICTIONARY
from edi_adapter.ledger.upkeep import pruning, unfinished
from edi_adapter.ledger.writing import partial_content, trials, waiting
from edi_adapter.ledger.writing.waiting import Waiting
from edi_adapter.policy.outcome import (
    Answer,
    Decision,
    Known,
    Origin,
    Outcome,
    Output,
    Overdue,
    Reference,
    Reply,
    Ruling,
    SentFile,
    SentVorgang,
    Subject,
    VorgangDecision,
)
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import LedgerSettings, Settings
from edi_codecs.syntax.findings import Finding, Kind
from tests.samples import MELO, iftsta

MONDAY = datetime(2026, 10, 5, 8, tzinfo=UTC)
LATER = MONDAY + timedelta(days=100)
THEIRS, OURS = Reference("P", "US", "R1"), Reference("US", "P", "OURS1")
BOOK = Rulebook(Settings())
ORIGIN = Origin(THEIRS, "500", "500", MONDAY, "1", "D1", "strom", False, None)


def settings_for(url: str) -> Settings:
    return Settings(ledger=LedgerSettings(url=url))


def entry(receipt: str, *decisions: Decision, number: int = 0) -> Entry:
    arrival = Arrival(source="inbound", body=b"UNB\0\xff", receipt=receipt, received_at=MONDAY, correlation_id="c")
    outputs = [Output("outbound", f"{receipt}.{number}", b"\0reply", "text/plain", {"edi-type": "APERAK"})]
    return Entry(arrival=arrival, decided_at=MONDAY, decisions=list(decisions), outputs=outputs, number=number)


def with_body(what: Entry, body: bytes) -> Entry:
    return replace(what, arrival=replace(what.arrival, body=body))


def claiming(claim: str) -> Decision:
    return Decision(verdict="accepted", reference=THEIRS, claim=claim)


async def write(ledger: Ledger, what: Entry) -> Shipment | AlreadyRecorded | ClaimsLost:
    return await ledger.record(what, BOOK)


async def look_up(ledger: Ledger, wanted: Outcome, **options: float) -> Known:
    return await ledger.database.read(lookups.look_up, wanted=wanted, known=Known(), **options)


async def record(ledger: Ledger, what: Entry, *, done: bool = True) -> int:
    result = await write(ledger, what)
    assert isinstance(result, Shipment)
    if done:
        await ledger.mark_done(result.attempt)
    return result.attempt


async def rows(ledger: Ledger, sql: str) -> list[TableRow]:
    return [tuple(row) for row in await ledger.database.read(lambda transaction: transaction.fetch(sql))]


@pytest.fixture
async def ledger(ledger_url: str) -> AsyncIterator[Ledger]:
    ledger = Ledger(settings_for(ledger_url), worker=True)
    await schema.migrate(ledger.database)
    yield ledger
    await ledger.close()


async def test_a_receipt_is_recorded_once_and_gives_back_its_bytes(ledger: Ledger) -> None:
    assert await ledger.known_receipt("a") is None
    attempt = await record(ledger, entry("a", claiming("k")), done=False)
    assert await write(ledger, entry("a", claiming("other"))) == AlreadyRecorded()
    assert await ledger.known_receipt("a") == KnownReceipt(attempt)
    assert await ledger.stored(attempt) == entry("a")
    await ledger.mark_done(attempt)
    await asyncio.gather(ledger.count_repeat("a"), ledger.count_repeat("a"))
    assert await ledger.known_receipt("a") == KnownReceipt(None)
    assert await rows(ledger, "SELECT repeats FROM receipt") == [(2,)]
    assert await rows(ledger, "SELECT id FROM claim") == [("k",)]


async def test_many_outputs_come_back_in_order(ledger: Ledger) -> None:
    outputs = [Output("vorgaenge", str(n), b"%d" % n * 300, "application/json", {}, "key") for n in range(10_000)]
    stored = await ledger.stored(await record(ledger, replace(entry("a"), outputs=outputs)))
    assert stored
    assert stored.outputs == outputs


async def stored_bytes(ledger: Ledger) -> int:
    columns = {"original": "body", "outbox": "outputs", "our_file": "file"}
    lengths = " UNION ALL ".join(f"SELECT length({column}) FROM {table}" for table, column in columns.items())
    return sum(length for (length,) in await rows(ledger, lengths))


@pytest.mark.parametrize("size", [5000, 700_000])
@pytest.mark.parametrize("pieces", [1, 3])
async def test_a_copy_of_the_original_and_a_reply_are_stored_once(ledger: Ledger, size: int, pieces: int) -> None:
    """Random bytes cannot be compressed."""
    reply, *interchanges = (random.randbytes(size) for _ in range(pieces + 1))
    outputs = [Output("unvalidated", str(n), body, "text/plain", {}) for n, body in enumerate(interchanges)]
    outputs.append(Output("outbound", "reply", reply, "text/plain", {}))
    decision = Decision(verdict="unvalidated", replies=[Reply("CONTRL", OURS, reply, "reply")])
    whole = replace(with_body(entry("a", decision), b"\n".join(interchanges)), outputs=outputs)
    assert await ledger.stored(await record(ledger, whole)) == replace(whole, decisions=[])
    assert (await look_up(ledger, Outcome([], [OURS]))).sent == {OURS: SentFile(OURS, "CONTRL", reply)}
    assert await stored_bytes(ledger) < (pieces + 1.2) * size


async def test_a_file_of_ours_that_was_not_published_is_kept_all_the_same(ledger: Ledger) -> None:
    shadow = Decision(verdict="accepted", mode="shadow", replies=[Reply("CONTRL", OURS, b"UNB", "reply")])
    attempt = await record(ledger, replace(entry("a", shadow), outputs=[]))
    found = await ledger.database.read(lookups.our_file, attempt=attempt, interchange=0, position=0)
    assert found == SentFile(OURS, "CONTRL", b"UNB")
    assert (await ledger.stored(attempt)).arrival == entry("a").arrival


def test_the_phrases_that_stored_values_rest_on_never_change() -> None:
    assert sha256(DICTIONARY).hexdigest()[:16] == "3bb4e0cdb03846c8"


async def test_a_loser_leaves_nothing_behind_and_spares_its_group(ledger: Ledger) -> None:
    await record(ledger, entry("first", claiming("k")))
    loser, heir, bystander = await asyncio.gather(
        write(ledger, entry("loser", claiming("free"), claiming("k"))),
        write(ledger, entry("heir", claiming("free"))),
        write(ledger, entry("bystander", claiming("own"))),
    )
    assert loser == ClaimsLost(frozenset({"k"}))
    assert isinstance(heir, Shipment)
    assert isinstance(bystander, Shipment)
    assert await ledger.known_receipt("loser") is None


async def test_two_writers_agree_on_one_winner_for_each_claim(ledger: Ledger, ledger_url: str) -> None:
    async with open_ledger(settings_for(ledger_url)) as rival:
        for wave in range(10):
            keys = [f"{wave}.{n}" for n in range(20)]
            ours = [write(ledger, entry(f"a{key}", claiming(key))) for key in keys]
            theirs = [write(rival, entry(f"b{key}", claiming(key))) for key in reversed(keys)]
            results = await asyncio.gather(*ours, *theirs)
            for one, other in zip(results[:20], reversed(results[20:]), strict=True):
                assert {type(one), type(other)} == {Shipment, ClaimsLost}


async def test_an_entry_that_cannot_be_stored_fails_alone(ledger: Ledger) -> None:
    faulty = entry("faulty", Decision(verdict=None))
    bad, good = await asyncio.gather(write(ledger, faulty), write(ledger, entry("good")), return_exceptions=True)
    assert isinstance(bad, sqlite3.IntegrityError | asyncpg.IntegrityConstraintViolationError)
    assert isinstance(good, Shipment)


@pytest.mark.parametrize(
    "text", ["a\0b", "a\ud800b", "".join(map(chr, range(0x4E00, 0x6000)))], ids=["nul", "lone", "long"]
)
async def test_a_senders_text_breaks_neither_database(ledger: Ledger, text: str) -> None:
    finding, reference = Finding(Kind.MISSING, "rule", text, partner_text=text), Reference(text, text, text)
    decision = Decision(
        verdict="rejected",
        reference=reference,
        type=text,
        origin=replace(ORIGIN, reference=reference),
        claim=text,
        findings=[finding],
        vorgaenge=[VorgangDecision(text, text, False, (text, text), (finding,))],
        replies=[Reply("CONTRL", reference, b"", "id")],
        answers=[Answer(reference, "APERAK", True, (text,), False, True)],
    )
    await record(ledger, entry("a", decision))
    assert await write(ledger, entry("b", claiming(text))) == ClaimsLost(frozenset({text}))
    await record(ledger, entry("c", claiming(text + "!")))
    known = await look_up(ledger, Outcome([], [Reference("x", "y", text)], [text]))
    assert known.subjects == {text: None}


async def test_a_replay_keeps_its_own_claim_and_ends_the_hold(ledger: Ledger) -> None:
    await record(ledger, entry("a", claiming("k"), Decision(verdict="held")))
    assert (await ledger.database.read(unfinished.backlog, now=LATER)).held_due == MONDAY + timedelta(hours=6)
    assert await ledger.database.write(pruning.prune_content, before=LATER) == 0
    replay = entry("a", claiming("k"), number=await ledger.database.read(lookups.attempts, "a"))
    await record(ledger, replay)
    assert await write(ledger, replay) == AlreadyRecorded()
    assert (await ledger.database.read(unfinished.backlog, now=LATER)).held == 0


async def test_keys_outlive_content_and_unfinished_work_outlives_retention(ledger: Ledger) -> None:
    done = await record(ledger, entry("done", claiming("k")))
    unfinished = await record(ledger, entry("unfinished", claiming("u")), done=False)
    assert await ledger.database.write(pruning.prune_content, before=MONDAY) == 0
    assert await ledger.database.write(pruning.prune_content, before=LATER) == 1
    assert await ledger.stored(done) is None
    assert await ledger.known_receipt("done") == KnownReceipt(None)
    assert await write(ledger, entry("duplicate", claiming("k"))) == ClaimsLost(frozenset({"k"}))
    assert await ledger.database.write(pruning.prune_keys, before=LATER) == 2
    assert await ledger.known_receipt("done") is None
    assert await ledger.known_receipt("unfinished") == KnownReceipt(unfinished)


async def test_pruning_goes_in_small_batches(ledger: Ledger) -> None:
    await asyncio.gather(*(record(ledger, entry(str(n))) for n in range(150)))
    assert [await ledger.database.write(pruning.prune_content, before=LATER) for _ in range(3)] == [100, 50, 0]
    assert await rows(ledger, "SELECT attempt FROM original UNION SELECT attempt FROM outbox") == []


def large_entry(receipt: str, claim: str) -> Entry:
    vorgaenge = [VorgangDecision(str(n), "21000", True, ("DE01",), (), "key", b"{}", f"m{n}") for n in range(5000)]
    return entry(receipt, replace(claiming(claim), origin=ORIGIN, vorgaenge=vorgaenge))


async def remove_loose_content(ledger: Ledger, now: datetime) -> int:
    """Give the number of transactions that it took."""
    steps = 0
    while await ledger.database.write(partial_content.remove_some, now=now):
        steps += 1
    return steps


async def attempts_with_content(ledger: Ledger) -> set[int]:
    return {row[0] for row in await rows(ledger, " UNION ".join(f"SELECT attempt FROM {table}" for table in CONTENT))}


async def test_a_large_entry_is_written_in_slices_and_counts_only_with_the_last(ledger: Ledger) -> None:
    *slices, last = slices_of(with_body(large_entry("large", "k"), b"UNB" * 500_000), BOOK)
    assert len(slices) > 3
    recording = ledger.begin(entry("large").arrival)
    for number, content in enumerate(slices):
        await recording.add(content)
        await record(ledger, entry(f"small{number}"))
    assert await ledger.known_receipt("large") is None
    assert (await look_up(ledger, Outcome([], [], ["m0"]))).subjects == {"m0": None}
    assert await remove_loose_content(ledger, datetime.now(UTC)) == 0, "its writer lives"

    attempt = (await recording.finish(last)).attempt
    assert (await ledger.stored(attempt)).arrival.body == b"UNB" * 500_000
    assert (await look_up(ledger, Outcome([], [], ["m0"]))).subjects["m0"].id == "0"
    assert await rows(ledger, "SELECT count(*) FROM vorgang UNION ALL SELECT count(*) FROM loose") == [(5000,), (0,)]


async def test_the_slices_of_a_loser_and_of_a_dead_writer_are_removed(ledger: Ledger) -> None:
    winner = await record(ledger, entry("first", claiming("k")))
    assert await write(ledger, large_entry("loser", "k")) == ClaimsLost(frozenset({"k"}))
    await remove_loose_content(ledger, datetime.now(UTC))
    assert await attempts_with_content(ledger) == {winner}

    content, *_, last = slices_of(large_entry("frozen", "other"), BOOK)
    recording = ledger.begin(entry("large").arrival)
    await recording.add(content)
    await remove_loose_content(ledger, datetime.now(UTC) + timedelta(hours=1))
    assert await attempts_with_content(ledger) == {winner}
    with pytest.raises(LedgerError, match="given up"):
        await recording.finish(last)
    assert await ledger.known_receipt("frozen") is None


async def test_a_file_whose_recording_broke_off_is_never_overdue(ledger: Ledger) -> None:
    vorgaenge = tuple(SentVorgang(str(number), "21000") for number in range(5000))
    sent = SentFile(OURS, "IFTSTA", b"UNB", "request", vorgaenge, "APERAK", MONDAY)
    content, *_ = slices_of(entry("sent", Decision(verdict="accepted", sent=sent)), BOOK)
    await ledger.begin(entry("large").arrival).add(content)
    assert await rows(ledger, "SELECT DISTINCT reference FROM owed") == [("OURS1",)]
    assert await ledger.database.read(unfinished.overdue, now=LATER) == []


async def test_a_large_entry_is_pruned_in_slices(ledger: Ledger) -> None:
    attempt = await record(ledger, large_entry("large", "k"))
    assert await ledger.database.write(pruning.prune_content, before=LATER) == 1
    assert await ledger.stored(attempt) is None
    assert await remove_loose_content(ledger, LATER) > 6
    assert await attempts_with_content(ledger) == set()


async def test_past_the_limit_findings_are_kept_without_their_sentences(ledger: Ledger) -> None:
    findings = tuple(Finding(Kind.REQUIRED, f"rule/{n}", "It is missing.", n, code="Z29") for n in range(600))
    vorgaenge = [VorgangDecision(f"V{n}", "23008", False, (), findings) for n in range(3)]
    await record(ledger, entry("a", Decision(verdict="rejected", vorgaenge=vorgaenge)))
    stored = [
        unpacker(list[Finding])(row[0]) for row in await rows(ledger, "SELECT findings FROM vorgang ORDER BY position")
    ]
    assert [sum(bool(finding.text) for finding in each) for each in stored] == [600, 399, 1]
    assert [replace(finding, text="It is missing.") for finding in stored[2]] == list(findings)


async def test_an_answer_to_one_vorgang_loads_only_that_one(ledger: Ledger) -> None:
    vorgaenge = tuple(SentVorgang(str(number), "21000") for number in range(1, 501))
    sent = SentFile(OURS, "IFTSTA", iftsta("OURS1", 500), "request", vorgaenge, "APERAK", MONDAY)
    await record(ledger, entry("sent", Decision(verdict="accepted", sent=sent)))
    excerpt = (await look_up(ledger, Outcome([], [OURS], [], {OURS: ["7", "none"]}), most_bytes=1000)).sent[OURS]
    assert replace(excerpt, segments=None) == replace(sent, edifact=b"", vorgaenge=(vorgaenge[6],))
    assert [segment[:3] for segment in excerpt.segments["7"]] == ["EQD", "RFF", "RFF", "LOC", "DTM", "DTM", "STS"]
    assert excerpt.segments["7"][3].endswith(MELO)
    assert (await look_up(ledger, Outcome([], [OURS]))).sent == {OURS: sent}
    with pytest.raises(lookups.TooLargeError):
        await look_up(ledger, Outcome([], [OURS]), most_bytes=len(sent.edifact))


async def test_a_reply_waits_until_all_that_it_vouches_for_has_gone(ledger: Ledger) -> None:
    attempt, transact = await record(ledger, entry("a"), done=False), ledger.database.write
    reply = Waiting(attempt, 1, "outbound", [9], held=True)
    await ledger.leave_waiting([Waiting(attempt, 0, "domain.a", [0, 1]), Waiting(attempt, 0, "domain.b", [1]), reply])
    assert await transact(unfinished.lease, before=LATER, now=LATER) == [], "no sweep repeats the rest"

    async def lease(queue: str) -> list[Waiting]:
        until = datetime.now(UTC) + timedelta(hours=1)
        return await transact(waiting.lease, queue=queue, most_rows=10, until=until)

    for queue, before, after in (("domain.a", [0, 1], [1]), ("domain.b", [1], []), ("domain.a", [1], [])):
        assert await lease("outbound") == []
        (leased,) = await lease(queue)
        assert (leased.positions, await lease(queue)) == (before, [])
        await transact(waiting.settle, leased=[replace(leased, positions=after)])
    assert list(await ledger.database.read(waiting.piles)) == ["outbound"]
    assert await ledger.known_receipt("a") == KnownReceipt(attempt)
    (leased,) = await lease("outbound")
    await transact(waiting.settle, leased=[replace(leased, positions=[])])
    assert await ledger.known_receipt("a") == KnownReceipt(None)


async def test_one_sweep_at_a_time_gets_an_unfinished_attempt(ledger: Ledger) -> None:
    attempt = await record(ledger, entry("a"), done=False)
    lease = partial(unfinished.lease, before=LATER, now=LATER)
    assert [await ledger.database.write(lease) for _ in range(2)] == [[(attempt, "a")], []]


async def test_the_leases_of_a_wrong_clock_hold_nothing_up(ledger: Ledger) -> None:
    swept, left = [await record(ledger, entry(name), done=False) for name in "ab"]
    await ledger.leave_waiting([Waiting(left, 0, "outbound", [0])])
    now, transact = datetime.now(UTC), ledger.database.write
    for time in (now + timedelta(days=365), now):
        assert await transact(unfinished.lease, before=time, now=time) == [(swept, "a")]
        assert len(await transact(waiting.lease, queue="outbound", most_rows=1, until=time)) == 1


async def test_what_is_owed_shrinks_with_each_answer(ledger: Ledger) -> None:
    vorgaenge = tuple(SentVorgang(number, "23001") for number in ("V2", "V10", "V1"))
    sent = SentFile(OURS, "INSRPT", b"UNB", "request", vorgaenge, "APERAK", MONDAY)
    await record(ledger, entry("sent", Decision(verdict="accepted", sent=sent)))
    stranger = replace(OURS, receiver="somebody else")
    assert (await look_up(ledger, Outcome([], [OURS, stranger]))).sent == {OURS: sent, stranger: None}
    answer = Answer(OURS, "APERAK", True, ("V10",), settles_file=False, matched=True)
    await record(ledger, entry("first", Decision(verdict="accepted", answers=[answer])))
    assert await ledger.database.read(lookups.unanswered, reference=OURS) == ("V2", "V1")
    assert await ledger.database.read(unfinished.overdue, now=MONDAY) == []
    assert await ledger.database.read(unfinished.overdue, now=LATER) == [OURS]
    await record(ledger, entry("last", Decision(verdict="accepted", answers=[replace(answer, settles_file=True)])))
    assert await ledger.database.read(unfinished.overdue, now=LATER) == []


async def test_a_backends_verdict_is_owed_until_noon_of_the_next_working_day(ledger: Ledger) -> None:
    vorgang = VorgangDecision("V1", "23001", True, (), (), "insrpt.23001.US", b"{}", "m", "backend")
    await record(ledger, entry("file", Decision(verdict="accepted", origin=ORIGIN, vorgaenge=[vorgang])))
    noon = datetime(2026, 10, 6, 10, tzinfo=UTC)
    for now, late in ((noon, 0), (noon + timedelta(seconds=1), 1)):
        assert (await ledger.database.read(unfinished.backlog, now=now)).verdicts_late == late
    await record(ledger, entry("verdict", Decision(verdict="accepted", ruling=Ruling("m", "print", True))))
    assert (await ledger.database.read(unfinished.backlog, now=LATER)).verdicts_owed == 0
    known = await look_up(ledger, Outcome([], [], ["m"]))
    assert known.subjects == {"m": Subject(ORIGIN, "V1", "23001", "backend", "print")}


async def test_a_verdict_finds_no_vorgang_that_was_only_shadowed(ledger: Ledger) -> None:
    vorgang = VorgangDecision("V1", "23001", True, (), (), "insrpt.23001.US", b"{}", "m", "backend")
    await record(ledger, entry("file", Decision(verdict="accepted", mode="shadow", origin=ORIGIN, vorgaenge=[vorgang])))
    assert (await look_up(ledger, Outcome([], [], ["m"]))).subjects == {"m": None}


@pytest.mark.parametrize("is_parked", [False, True])
async def test_a_file_that_was_reported_is_no_longer_overdue(ledger: Ledger, is_parked: bool) -> None:
    sent = SentFile(OURS, "INSRPT", b"UNB", "request", (SentVorgang("V1", "23001"),), "APERAK", MONDAY)
    await record(ledger, entry("sent", Decision(verdict="accepted", sent=sent)))
    assert await ledger.database.read(unfinished.overdue, now=LATER) == [OURS]
    report = entry("report", Decision(verdict="accepted"))
    report = replace(report, arrival=replace(report.arrival, source="overdue", body=json.encode(Overdue(OURS))))
    if is_parked:
        await ledger.database.write(trials.note_parked, arrival=report.arrival, reason="fault", now=LATER)
    else:
        await record(ledger, report)
    assert await ledger.database.read(unfinished.overdue, now=LATER) == []


async def test_only_the_trials_of_other_processes_count_as_crashes(ledger: Ledger) -> None:
    async def trial(process: str) -> int:
        return await ledger.database.write(trials.open_trial, receipt="a", process=process, now=MONDAY)

    assert [await trial(process) for process in ("one", "one", "two")] == [0, 0, 1]
    await ledger.database.write(trials.withdraw_trials, process="one")
    assert await trial("two") == 0


async def test_a_newer_schema_is_refused(ledger: Ledger) -> None:
    await ledger.database.write(lambda transaction: transaction.execute("INSERT INTO schema_version VALUES (99)"))
    for check in (schema.migrate, schema.require_current):
        with pytest.raises(LedgerRefusedError, match=r"version 99.*upgrade"):
            await check(ledger.database)


async def test_a_tool_makes_no_ledger(ledger_url: str) -> None:
    with pytest.raises(LedgerMissingError):
        async with open_ledger(settings_for(ledger_url)):
            pass


async def test_workers_that_start_together_migrate_once(postgres_url: str) -> None:
    ledgers = [Ledger(settings_for(postgres_url), worker=True) for _ in range(6)]
    await asyncio.gather(*(schema.migrate(ledger.database) for ledger in ledgers))
    assert await rows(ledgers[0], "SELECT version FROM schema_step ORDER BY 1") == [(n,) for n in schema.OLDEST_USER]
    await asyncio.gather(*(ledger.close() for ledger in ledgers))


@pytest.mark.parametrize("ledger_url", ["postgres"], indirect=True)
async def test_the_clerks_view_shows_rule_and_text_in_german_time(ledger: Ledger, ledger_url: str) -> None:
    finding = Finding(Kind.REQUIRED, "some/rule", "missing", code="Z29", partner_text="fehlt")
    vorgang = VorgangDecision("V1", "23001", False, ("DE01",), (finding,))
    reply = Reply("APERAK", OURS, b"", "id", negative=1)
    await record(
        ledger, entry("a", Decision(verdict="rejected", reference=THEIRS, vorgaenge=[vorgang], replies=[reply]))
    )
    columns = "received_german_time::text, partner, vorgang, verdict, rule, partner_text, replies"
    (row,) = query(ledger_url, f"SELECT {columns} FROM edi_lookup WHERE location = 'DE01'")
    assert tuple(row) == ("2026-10-05 10:00:00", "P", "V1", "rejected", "some/rule", "fehlt", "APERAK OURS1")
