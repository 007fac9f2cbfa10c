"""`./dev bench [PART...]`. docs/performance.md has the method and today's figures."""

import argparse
import subprocess
import sys

from benchmarks import decide, growth, startup
from benchmarks.bulk import PARTS as BULK_PARTS
from benchmarks.isolation import PARTS as ISOLATION_PARTS
from benchmarks.processes import PARTS as PROCESS_PARTS
from benchmarks.worker import PARTS as WORKER_PARTS

PARTS = ("decide", "growth", "startup", *WORKER_PARTS, *BULK_PARTS, *ISOLATION_PARTS, *PROCESS_PARTS, "console")

parser = argparse.ArgumentParser(prog="./dev bench")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)} (default: all)")
parser.add_argument("--rounds", type=int, default=5)
arguments = parser.parse_args()
if unknown := set(arguments.parts) - set(PARTS):
    parser.error(f"there is no part {min(unknown)}")
parts = arguments.parts or PARTS
if "decide" in parts:
    decide.main(arguments.rounds)
if "growth" in parts:
    growth.main()
if "startup" in parts:
    startup.main(arguments.rounds)
sys.stdout.flush()
for module, own_parts, options in (
    ("worker", WORKER_PARTS, ["--rounds", str(arguments.rounds)]),
    ("bulk", BULK_PARTS, ["--rounds", str(arguments.rounds)]),
    ("isolation", ISOLATION_PARTS, []),
    ("processes", PROCESS_PARTS, ["--rounds", str(arguments.rounds)]),
    ("console", ("console",), ["--rounds", str(arguments.rounds)]),
):
    chosen = [part for part in parts if part in own_parts]
    if chosen and (status := subprocess.call([sys.executable, "-m", f"benchmarks.{module}", *options, *chosen])):
        sys.exit(status)
