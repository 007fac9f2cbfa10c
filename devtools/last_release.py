"""The last release as git has it, to run beside today's code."""

import subprocess
from pathlib import Path

from devtools import ROOT

COMMIT, LEDGER_SCHEMA = "22ce222", 4


def unpack(folder: Path) -> dict[str, str]:
    """Put its source into a folder, and give the environment in which a process runs it."""
    archive = subprocess.check_output(["git", "archive", COMMIT, "adapter", "codecs"], cwd=ROOT)
    subprocess.run(["tar", "--extract"], input=archive, cwd=folder, check=True)
    return {"PYTHONPATH": f"{folder / 'adapter'}:{folder / 'codecs'}", "PYTHONDONTWRITEBYTECODE": ""}
