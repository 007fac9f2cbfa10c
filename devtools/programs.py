"""Find a program on PATH, or install it into the project's own .tools/ from conda-forge, Debian or npm."""

import fcntl
import hashlib
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from devtools import ROOT

TOOLS = ROOT / ".tools"


class Unavailable(Exception):
    """A program or server cannot be had here. The message says what to install."""


def program(name: str, package: str | None = None) -> Path:
    """The program on PATH, or else the one in the conda-forge package."""
    found = shutil.which(name)
    return Path(found) if found else conda_prefix(package or name) / "bin" / name


def debian_program(name: str, package: str, *libraries: str) -> Path:
    """The program on PATH, or else the one in Debian's package, which is unpacked with those of its libraries."""
    found = shutil.which(name)
    if found:
        return Path(found)
    return next(debian_root(package, *libraries).glob(f"usr/*bin/{name}"))


def debian_root(package: str, *others: str, with_dependencies: bool = False) -> Path:
    """The folder into which Debian's packages are unpacked; on request with all that this system lacks for them."""
    if not shutil.which("apt-get"):
        raise Unavailable(f"install {package}, so that its programs are on PATH")
    return _once(f"debian-{package}", lambda folder: _unpack_debian([package, *others], folder, with_dependencies))


def conda_prefix(package: str) -> Path:
    """The environment that holds a conda-forge package, such as `rabbitmq-server>=4`."""

    def create(folder: Path) -> None:
        if not shutil.which("micromamba"):
            raise Unavailable(f"install {package}, or put micromamba on PATH so that it can be fetched into .tools/")
        _run(["micromamba", "create", "-qy", "-p", folder, "--override-channels", "-c", "conda-forge", package])

    return _once(re.sub(r"[^\w.]+", "-", package), create)


def node_path() -> str:
    """A PATH on which npm and its node are found."""
    return f"{program('npm', 'nodejs').parent}{os.pathsep}{os.environ['PATH']}"


def node_modules(project: Path) -> Path:
    """The folder that holds the packages in an npm project's lock file."""

    def install(folder: Path) -> None:
        folder.mkdir()
        for name in ("package.json", "package-lock.json"):
            shutil.copy(project / name, folder)
        _run(["env", f"PATH={node_path()}", "npm", "ci", "--no-audit", "--no-fund", "--ignore-scripts"], str(folder))

    digest = hashlib.sha256((project / "package-lock.json").read_bytes()).hexdigest()
    return _once(f"npm-{digest[:12]}", install) / "node_modules"


def _once(name: str, install: Callable[[Path], None]) -> Path:
    """Install under a lock, so that parallel test processes wait for the first one."""
    folder, complete = TOOLS / name, TOOLS / f"{name}.complete"
    if complete.exists() and folder.exists():
        return folder
    TOOLS.mkdir(exist_ok=True)
    with (TOOLS / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (complete.exists() and folder.exists()):
            shutil.rmtree(folder, ignore_errors=True)
            install(folder)
            complete.touch()
    return folder


def _unpack_debian(packages: Sequence[str], folder: Path, with_dependencies: bool) -> None:
    # Package lists of our own need no root, and leave the system's as they are.
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "lists", "partial").mkdir(parents=True)
        options = [f"Dir::State::Lists={scratch}/lists", f"Dir::Cache={scratch}"]
        apt = ["apt-get", "-qq", *(word for option in options for word in ("-o", option))]
        _run([*apt, "update"], scratch)
        if with_dependencies:
            plan = _run([*apt, "install", "--simulate", "--no-install-recommends", *packages], scratch)
            packages = [*packages, *re.findall(r"^Inst (\S+)", plan, re.M)]
        _run([*apt, "download", *packages], scratch)
        for archive in Path(scratch).glob("*.deb"):
            _run(["dpkg-deb", "--extract", archive, folder])


def _run(command: Sequence[str | Path], folder: str | None = None) -> str:
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode:
        raise Unavailable(f"`{' '.join(map(str, command))}` failed:\n{done.stdout}{done.stderr}")
    return done.stdout
