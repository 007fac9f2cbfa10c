"""`decide` with everything on, against pydifact's parse alone."""

import statistics
import time
import warnings
from collections.abc import Callable
from datetime import UTC, datetime

from pydifact.segmentcollection import Interchange

from benchmarks.workloads import RECEIVER, WORKLOADS, workload
from edi_adapter.policy.decide import decide
from edi_adapter.policy.ids import receipt_id
from edi_adapter.policy.outcome import Context, Outcome
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Own, Policy

FILES_PER_ROUND = {"A": 500, "B": 20, "C": 3, "D": 60}
_SLICES = 3
_NOW = datetime(2026, 12, 15, 12, tzinfo=UTC)
_BOOK = Rulebook(Policy(own=(Own(id=RECEIVER, role="MSB", sparte="strom"),)))


def ours(body: bytes) -> Outcome:
    receipt = receipt_id("inbound", body)
    return decide(body, Context(book=_BOOK, received_at=_NOW, now=_NOW, receipt=receipt, seed=36**13))


def theirs(body: bytes) -> object:
    return Interchange.from_str(body.decode("latin-1"))


def _seconds(work: Callable[[bytes], object], files: list[bytes]) -> float:
    start = time.process_time()
    for body in files:
        work(body)
    return time.process_time() - start


def _warm_up(name: str) -> None:
    files = workload(name, FILES_PER_ROUND[name], seed=0)
    vorgaenge = [each for body in files for each in ours(body).decisions[0].vorgaenge]
    refused = sum(not each.accepted for each in vorgaenge) / len(vorgaenge)
    if not (0.05 < refused < 0.15 if name == "D" else refused == 0):
        raise SystemExit(f"workload {name}: {refused:.0%} of the Vorgänge are refused, so it measures something else")
    theirs(files[0])


def main(rounds: int) -> None:
    warnings.simplefilter("ignore")
    print(f"decide against pydifact, CPU time for each file, median of {rounds} rounds")
    for name, description in WORKLOADS.items():
        _warm_up(name)
        times: dict[object, list[float]] = {ours: [], theirs: []}
        for seed in range(1, rounds + 1):
            files = workload(name, FILES_PER_ROUND[name], seed)
            spent = dict.fromkeys(times, 0.0)
            for turn in range(_SLICES):
                for side in (ours, theirs) if (seed + turn) % 2 else (theirs, ours):
                    spent[side] += _seconds(side, files[turn::_SLICES])
            for side, seconds in spent.items():
                times[side].append(seconds / len(files))
        ratios = [slow / fast for fast, slow in zip(times[ours], times[theirs], strict=True)]
        print(
            f"  {name}: {statistics.median(ratios):4.1f} times as fast ({min(ratios):.1f} to {max(ratios):.1f});"
            f" {statistics.median(times[ours]) * 1e6:,.0f} µs against {statistics.median(times[theirs]) * 1e6:,.0f} µs;"
            f" {description}"
        )
