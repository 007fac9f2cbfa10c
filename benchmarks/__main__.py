"""`./dev bench [PART...]`. docs/performance.md has the method and today's figures."""

import argparse
import subprocess
import sys

from benchmarks import decide, startup
from benchmarks.worker import PARTS as WORKER_PARTS

PARTS = ("decide", "startup", *WORKER_PARTS)

parser = argparse.ArgumentParser(prog="./dev bench")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)} (default: all)")
parser.add_argument("--rounds", type=int, default=5)
arguments = parser.parse_args()
if unknown := set(arguments.parts) - set(PARTS):
    parser.error(f"there is no part {min(unknown)}")
parts = arguments.parts or PARTS
if "decide" in parts:
    decide.main(arguments.rounds)
if "startup" in parts:
    startup.main(arguments.rounds)
if worker_parts := [part for part in parts if part in WORKER_PARTS]:
    sys.stdout.flush()
    command = [sys.executable, "-m", "benchmarks.worker", "--rounds", str(arguments.rounds), *worker_parts]
    sys.exit(subprocess.call(command))
