"""Ports on loopback for private servers."""

import random
import socket

# Below the kernel's range for outgoing connections, so that a stopped server finds its port free again.
_RANGE = range(20000, 32000)
_given: set[int] = set()


def free_port() -> int:
    while True:
        port = random.SystemRandom().choice(_RANGE)
        if port in _given:
            continue
        with socket.socket() as probe:
            try:
                probe.bind(("127.0.0.1", port))
            except OSError:
                continue
        _given.add(port)
        return port


def listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
