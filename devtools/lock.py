"""`./dev lock`: pin the image's dependencies, with their hashes, for every platform."""

import subprocess
import sys

from devtools import ROOT

LOCK = ROOT / "deploy" / "requirements.lock"


def main() -> None:
    options = ["--universal", "--python-version=3.11", "--generate-hashes", "--no-header", "--no-annotate", "--quiet"]
    extras = ["--extra=console", "--extra=http"]
    command = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", *extras, *options]
    pins = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout
    LOCK.write_text(f"# Written by ./dev lock from pyproject.toml.\n{pins}")


if __name__ == "__main__":
    main()
