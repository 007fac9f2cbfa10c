"""A real RabbitMQ cluster on loopback, for the fault tests."""

import json
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor

from devtools.broker import PrivateBroker
from devtools.servers import PrivateServer


class PrivateCluster(PrivateServer):
    """Three nodes, so that a queue keeps its quorum when one fails."""

    def __init__(self, *, config: str = "") -> None:
        self._config = config
        self.nodes = [PrivateBroker(config=config)]

    @property
    def urls(self) -> list[str]:
        return [node.url for node in self.nodes]

    def start(self) -> None:
        first = self.nodes[0]
        first.start()
        self.nodes += [PrivateBroker(config=self._config, joining=first) for _ in range(2)]
        for node in self.nodes[1:]:
            node.start()

    def close(self) -> None:
        for node in reversed(self.nodes):
            node.close()


def node_at(nodes: Sequence[PrivateBroker], address: str) -> PrivateBroker:
    """The one that a worker's log names."""
    return next(node for node in nodes if f":{node.port}/" in address)


def leader_of(nodes: Sequence[PrivateBroker], queue: str) -> PrivateBroker:
    listed = json.loads(nodes[0].rabbitmqctl("list_queues", "name", "leader", "--formatter", "json"))
    leader = next(each["leader"] for each in listed if each["name"] == queue)
    return next(node for node in nodes if node.name == leader)


def together(action: Callable[[PrivateBroker], object], nodes: Iterable[PrivateBroker]) -> None:
    """Nodes that were down together may wait for each other when they start."""
    with ThreadPoolExecutor() as threads:
        list(threads.map(action, nodes))
