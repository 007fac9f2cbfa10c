"""What builds and runs the image: Docker where an engine runs, and else buildah on a stand-in for the base image."""

import os
import re
import shutil
import signal
import ssl
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Protocol

from devtools import ROOT
from devtools.containers import docker_runs
from devtools.programs import Unavailable

DOCKERFILE = ROOT / "deploy" / "Dockerfile"
_TAG = "edi-adapter:verify"
_PACKAGES = "python3,python3-pip,python3-venv,python-is-python3,ca-certificates"


class Engine(Protocol):
    description: str

    def build(self) -> None: ...

    def command(self, words: Sequence[str], environment: Mapping[str, str]) -> list[str]:
        """Give what runs these words in a new container that shares this machine's network."""
        ...

    def terminate(self, running: subprocess.Popen[bytes]) -> None:
        """Send SIGTERM to the container's program."""
        ...


@contextmanager
def find_engine() -> Iterator[Engine]:
    if docker_runs():
        yield _Docker()
        return
    if os.geteuid() or not (shutil.which("buildah") and shutil.which("debootstrap")):
        raise Unavailable("it takes a Docker engine, or else root and Debian's packages buildah and debootstrap")
    with tempfile.TemporaryDirectory(prefix="edi-image-") as folder:
        yield _Buildah(Path(folder))


class _Docker:
    description = "Docker, with a read-only root and no capabilities"

    def build(self) -> None:
        _output("docker", "build", "--file", DOCKERFILE, "--tag", _TAG, ROOT)

    def command(self, words: Sequence[str], environment: Mapping[str, str]) -> list[str]:
        options = ["--rm", "--network=host", "--read-only", "--cap-drop=ALL", "--security-opt=no-new-privileges:true"]
        return ["docker", "run", *options, *_variables(environment), f"--entrypoint={words[0]}", _TAG, *words[1:]]

    def terminate(self, running: subprocess.Popen[bytes]) -> None:
        running.terminate()


class _Buildah:
    description = "buildah in a chroot, on Debian 12 with its Python as a stand-in for the base image"

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._buildah = ["buildah", f"--root={folder}/store", f"--runroot={folder}/run", "--storage-driver=vfs"]

    def build(self) -> None:
        (base,) = set(re.findall(r"^FROM (\S+)", DOCKERFILE.read_text(), re.M))
        container = _output(*self._buildah, "from", "scratch")
        _output(*self._buildah, "add", container, self._debian(), "/")
        _output(
            *self._buildah, "config", "--env=PATH=/usr/local/bin:/usr/sbin:/usr/bin", "--env=LANG=C.UTF-8", container
        )
        _output(*self._buildah, "commit", "--rm", container, base)
        options = ["--pull-never", "--isolation=chroot", "--format=docker", f"--file={DOCKERFILE}", f"--tag={_TAG}"]
        _output(*self._buildah, "bud", *options, ROOT)

    def command(self, words: Sequence[str], environment: Mapping[str, str]) -> list[str]:
        container = _output(*self._buildah, "from", "--pull-never", _TAG)
        return [*self._buildah, "run", "--isolation=chroot", *_variables(environment), container, "--", *words]

    def terminate(self, running: subprocess.Popen[bytes]) -> None:
        """buildah would answer the signal by killing the program, which is its last descendant."""
        pid = running.pid
        while children := " ".join(each.read_text() for each in Path(f"/proc/{pid}/task").glob("*/children")).split():
            pid = int(children[0])
        os.kill(pid, signal.SIGTERM)

    def _debian(self) -> Path:
        """From this machine's mirror, and with its CAs and its index for pip."""
        root, archive = self._folder / "debian", self._folder / "debian.tar"
        mirror = _output("apt-get", "indextargets", "--format=$(REPO_URI)", "Codename: bookworm").split()[:1]
        _output("debootstrap", "--variant=minbase", f"--include={_PACKAGES}", "bookworm", root, *mirror)
        shutil.copy(ssl.get_default_verify_paths().cafile, root / "etc" / "pip-ca.crt")
        index = re.findall(r"\.index-url='(.*)'", _output(sys.executable, "-m", "pip", "config", "list"))
        keys = ["cert = /etc/pip-ca.crt", *(f"index-url = {url}" for url in index[-1:])]
        (root / "etc" / "pip.conf").write_text("\n".join(["[global]", *keys]))
        _output("tar", "--directory", root, "--create", "--file", archive, ".")
        return archive


def _variables(environment: Mapping[str, str]) -> list[str]:
    return [f"--env={name}={value}" for name, value in environment.items()]


def _output(*command: str | Path) -> str:
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode:
        raise Unavailable(f"`{' '.join(map(str, command))}` failed:\n{(done.stdout + done.stderr)[-3000:]}")
    return done.stdout.strip()
