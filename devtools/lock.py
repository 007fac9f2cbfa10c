"""`./dev lock`: pin the image's dependencies and what builds its wheel, with their hashes, for every platform."""

import subprocess
import sys
import tomllib

from devtools import ROOT

_OPTIONS = ["--universal", "--python-version=3.11", "--generate-hashes", "--no-header", "--no-annotate", "--quiet"]


def write_lock(name: str, *source: str, requirements: str = "") -> None:
    command = [sys.executable, "-m", "uv", "pip", "compile", *source, *_OPTIONS]
    pins = subprocess.run(command, cwd=ROOT, input=requirements, check=True, stdout=subprocess.PIPE, text=True).stdout
    (ROOT / "deploy" / name).write_text(f"# Written by ./dev lock from pyproject.toml.\n{pins}")


def main() -> None:
    write_lock("requirements.lock", "pyproject.toml", "--extra=console", "--extra=http")
    builders = tomllib.loads((ROOT / "pyproject.toml").read_text())["build-system"]["requires"]
    write_lock("build.lock", "-", requirements="\n".join(builders))


if __name__ == "__main__":
    main()
