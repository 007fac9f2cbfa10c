"""`decide` with everything on, against makotest's validation, pydifact's parse and the floor: split, then JSON."""

import statistics
import time
import warnings
from collections.abc import Callable
from datetime import UTC, datetime
from functools import partial
from typing import NamedTuple

import makotest
import msgspec
from pydifact.segmentcollection import Interchange

from benchmarks.bulk_files import Style, anmeldungen, day_of_many_meters, invoices, year_of_values
from benchmarks.unlike_files import one_of_each_use_case, utilmd_by_document_code
from benchmarks.workloads import RECEIVER, WORKLOADS, workload
from edi_adapter.policy.decide import decide
from edi_adapter.policy.ids import receipt_id
from edi_adapter.policy.outcome import Context, DeliverySource, Outcome
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Partner, Policy, Replies, Validation

_NOW = datetime(2026, 12, 15, 12, tzinfo=UTC)
_BOOK = Rulebook(Policy(validation=Validation(types=("*",)), replies=Replies(adapter_confirms=("*",))))
_SMALL_FILES_BOOK = Rulebook(Policy(partner=(Partner(id=RECEIVER, role="MSB"),)))
_FILES_PER_ROUND = {"A": 500, "B": 20, "C": 3, "D": 60}


class Workload(NamedTuple):
    files: Callable[[int], list[bytes]]
    """From the number of the round, so that no file is seen twice."""
    book: Rulebook = _BOOK
    refused: float = 0


def _one(write: Callable[..., bytes], refused: float = 0, **options: object) -> Workload:
    return Workload(lambda seed: [write(f"R{seed}", **options)], refused=refused)


YEAR, METERS = "MSCONS, 35,040 values in 12 messages", "MSCONS, 1,000 messages of 96 values"
ALL = {
    "A file for each use case": Workload(one_of_each_use_case),
    "UTILMD, with unlike Vorgänge in one message": Workload(utilmd_by_document_code),
    **{
        text: Workload(partial(workload, name, _FILES_PER_ROUND[name]), _SMALL_FILES_BOOK, 0.1 * (name == "D"))
        for name, text in WORKLOADS.items()
    },
    YEAR: _one(year_of_values),
    METERS: _one(day_of_many_meters),
    "  with a decimal comma and line breaks": _one(day_of_many_meters, style=Style(0.02, ",", "\r\n")),
    "  with a status on every tenth value": _one(day_of_many_meters, style=Style(0.1)),
    "  with a status on every value": _one(day_of_many_meters, style=Style(1)),
    "  with a gap in every tenth message": _one(day_of_many_meters, 0.1, style=Style(gap_every=10)),
    "  as Gas days of 24 hours": _one(day_of_many_meters, style=Style(gas=True)),
    "UTILMD, 1,000 Anmeldungen": _one(anmeldungen),
    "INVOIC, 200 invoices of 12 positions": _one(invoices),
}


def ours(body: bytes, book: Rulebook = _BOOK, source: DeliverySource = "inbound") -> Outcome:
    receipt = receipt_id(source, body)
    return decide(body, Context(book=book, received_at=_NOW, now=_NOW, receipt=receipt, seed=36**13, source=source))


def _with_makotest(body: bytes) -> object:
    return makotest.validate_edifact(body, "2026-12-15")


def _with_pydifact(body: bytes) -> object:
    return Interchange.from_str(body.decode("latin-1"))


def _floor(body: bytes) -> bytes:
    """It knows no release character, and checks nothing."""
    segments = body.decode("latin-1").split("'")
    return msgspec.json.encode([[element.split(":") for element in segment.split("+")] for segment in segments])


def _milliseconds(work: Callable[[bytes], object], files: list[bytes]) -> float:
    start = time.process_time()
    for body in files:
        work(body)
    return (time.process_time() - start) * 1000 / len(files)


def _verify(name: str, load: Workload) -> None:
    vorgaenge = [each for body in load.files(0) for each in ours(body, load.book).decisions[0].vorgaenge]
    refused = sum(not each.accepted for each in vorgaenge) / len(vorgaenge)
    if abs(refused - load.refused) > load.refused / 2:
        raise SystemExit(f"{name}: {refused:.0%} of the Vorgänge are refused, so it measures something else")


def _compare(name: str, load: Workload, rounds: int) -> None:
    _verify(name, load)
    own, peer, floor = [], [], []
    _with_makotest(load.files(0)[0][9:].lstrip())
    for seed in range(1, rounds + 1):
        files = load.files(seed)
        own.append(_milliseconds(partial(ours, book=load.book), files))
        # makotest takes no UNA.
        peer.append(_milliseconds(_with_makotest, [body[9:].lstrip() for body in files]))
        floor.append(_milliseconds(_floor, files))
    times = [*map(statistics.median, (own, peer, floor)), _milliseconds(_with_pydifact, files)]
    ratio = statistics.median(theirs / mine for mine, theirs in zip(own, peer, strict=True))
    print(f"{''.join(f'{each:>10,.{2 if each < 10 else 0}f}' for each in times)}{ratio:>8.1f}  {name}", flush=True)


def _sending(name: str, rounds: int) -> None:
    ratios = []
    for seed in range(rounds + 1):
        files = ALL[name].files(seed)
        request = b"[%b]" % b",".join(each.payload for each in ours(files[0]).decisions[0].vorgaenge)
        if seed == 0 and not ours(request, source="send").decisions[0].sent:
            raise SystemExit(f"{name}: the request is refused, so it measures something else")
        ratios.append(_milliseconds(partial(ours, source="send"), [request]) / _milliseconds(ours, files))
    print(f"  sending takes {statistics.median(ratios[1:]):.1f} times as long as receiving: {name}")


def main(rounds: int) -> None:
    warnings.simplefilter("ignore")
    print(f"CPU time for each file in ms, median of {rounds} rounds (pydifact: one)")
    print(f"{'decide':>10}{'makotest':>10}{'floor':>10}{'pydifact':>10}{'gain':>8}")
    for name, load in ALL.items():
        _compare(name, load, rounds)
    for name in (YEAR, METERS):
        _sending(name, rounds)
