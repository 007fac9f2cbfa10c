"""A real file system that is small enough to fill. It exists only for the commands that are run inside it."""

import os
import shutil
import subprocess
from pathlib import Path

from devtools.programs import Unavailable
from devtools.servers import PrivateServer


class SmallDisk(PrivateServer):
    """A tmpfs at `folder`, in a mount namespace of its own. Without root it needs Linux's user namespaces."""

    def __init__(self, folder: Path, megabytes: int) -> None:
        self.folder = folder
        self._megabytes = megabytes
        self._holder: subprocess.Popen[bytes] | None = None

    def start(self) -> None:
        self.folder.mkdir(parents=True)
        as_user = ["--map-current-user", "--keep-caps"] if os.geteuid() else []
        mount = f'mount -t tmpfs -o size={self._megabytes}m tmpfs "$0" && echo && exec cat'
        command = ["unshare", "--mount", *as_user, "sh", "-c", mount, str(self.folder)]
        self._holder = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        if not (self._holder.stdout and self._holder.stdout.readline()):
            raise Unavailable("cannot mount a tmpfs; run as root, or allow unprivileged user namespaces")

    def close(self) -> None:
        if self._holder:
            self._holder.communicate()

    @property
    def inside(self) -> list[str]:
        """What goes before a command that is to see the disk."""
        as_user = ["--user", "--preserve-credentials"] if os.geteuid() else []
        return ["nsenter", f"--target={self._pid}", "--mount", "--wd=.", *as_user]

    @property
    def from_outside(self) -> Path:
        """The path by which this process reaches it."""
        return Path(f"/proc/{self._pid}/root{self.folder}")

    def leave(self, megabytes: float | None) -> None:
        """Shrink it until only so much is free, or with None give it its whole size again."""
        for tries_left in reversed(range(10)):
            size = f"{self._megabytes}m"
            if megabytes is not None:
                size = str(shutil.disk_usage(self.from_outside).used + int(megabytes * 1_000_000))
            command = [*self.inside, "mount", "-o", f"remount,size={size}", str(self.folder)]
            # It fails if a writer has just passed that size.
            if not subprocess.run(command, capture_output=True, check=not tries_left).returncode:
                return

    @property
    def _pid(self) -> int:
        if self._holder is None:
            raise RuntimeError("the disk is not mounted")
        return self._holder.pid
