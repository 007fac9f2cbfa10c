"""How time and peak memory of `decide` grow with the file, for sound files and for those that are all faults."""

import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from benchmarks.bulk_files import (
    Style,
    anmeldungen,
    day_of_many_meters,
    invoices,
    price_list,
    remittance,
    year_of_values,
)
from benchmarks.decide import ours
from edi_adapter.worker.deciding.computing import tune_garbage_collector

WRITERS: dict[str, tuple[int, Callable[[int, bool], bytes]]] = {
    "years of values": (1, lambda size, faulty: year_of_values("G", size, Style(faulty=faulty))),
    "meters' days": (800, lambda size, faulty: day_of_many_meters("G", size, Style(faulty=faulty))),
    "Anmeldungen": (1000, lambda size, faulty: anmeldungen("G", size, faulty=faulty)),
    "invoices": (200, lambda size, faulty: invoices("G", size, faulty=faulty)),
    "articles in one PRICAT": (10_000, lambda size, faulty: price_list("G", size, faulty=faulty)),
    "articles in four zones": (10_000, lambda size, faulty: price_list("G", size, zones=4, faulty=faulty)),
    "invoices in one REMADV": (5000, lambda size, faulty: remittance("G", size, faulty=faulty)),
}
"""Ten times 800 days stays below the limit of 64 MiB."""


def _kilobytes(name: str) -> int:
    return int(re.findall(rf"{name}:\s*([0-9]+)", Path("/proc/self/status").read_text())[0])


def _measure(small: Path, large: Path) -> None:
    """In a process like a deciding one. The small file compiles the profile; the peak is counted from there."""
    ours(small.read_bytes())
    tune_garbage_collector()
    Path("/proc/self/clear_refs").write_text("5")
    before, body, start = _kilobytes("VmRSS"), large.read_bytes(), time.process_time()
    vorgaenge = ours(body).decisions[0].vorgaenge
    seconds, peak = time.process_time() - start, (_kilobytes("VmHWM") - before) * 1024
    print(seconds, peak, sum(each.accepted for each in vorgaenge), sum(bool(each.findings) for each in vorgaenge))


def main() -> None:
    print("From one size to ten times that: CPU time and peak memory, and the peak against the larger file")
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small"), Path(folder, "large")
        for name, (size, write) in WRITERS.items():
            for faulty in (False, True):
                small.write_bytes(day_of_many_meters("W", 1, Style(faulty=faulty)) if size == 1 else write(1, faulty))
                figures = []
                for factor in (1, 10):
                    length = large.write_bytes(write(size * factor, faulty))
                    printed = subprocess.check_output([sys.executable, "-m", "benchmarks.growth", small, large])
                    figures.append([float(each) for each in printed.split()])
                (seconds, peak, *_), (more_seconds, higher_peak, accepted, refused) = figures
                if (bool(accepted), bool(refused)) != (not faulty, faulty):
                    raise SystemExit(
                        f"{name}: {accepted:.0f} accepted and {refused:.0f} refused, so it measures something else"
                    )
                print(
                    f"  {size * 10:>6,} {name}{', all faulty' * faulty}: time {more_seconds / seconds:.1f} times"
                    f" ({more_seconds:.2f} s), memory {higher_peak / peak:.1f} times ({higher_peak / 1e6:,.0f} MB),"
                    f" {higher_peak / length:.1f} times the file",
                    flush=True,
                )


if __name__ == "__main__":
    _measure(*map(Path, sys.argv[1:]))
