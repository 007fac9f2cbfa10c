"""Servers in containers, where a Docker engine runs."""

import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager


def docker_runs() -> bool:
    if not shutil.which("docker"):
        return False
    try:
        return subprocess.run(["docker", "info"], capture_output=True, timeout=20).returncode == 0
    except subprocess.TimeoutExpired:
        return False


@contextmanager
def container(image: str, port: int, **environment: str) -> Iterator[str]:
    """Run the image, and yield the `host:port` at which its port is published."""
    from testcontainers.core.container import DockerContainer

    with DockerContainer(image, env=environment).with_exposed_ports(port) as running:
        yield f"{running.get_container_host_ip()}:{running.get_exposed_port(port)}"
