"""The faults. Each begins with all workers frozen in mid-stream, and ends with everything mended and thawed."""

import json
import os
import random
import signal
import time
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from devtools.broker import PrivateBroker
from devtools.cluster import leader_of, node_at, together
from devtools.disks import SmallDisk
from devtools.postgres import PrivatePostgres
from devtools.waiting import eventually
from edi_adapter.bridges.folders import OWN_FOLDER
from edi_adapter.bridges.takings import Takings
from edi_adapter.broker.topology import INPUTS
from tests.bridges.rig import Bridge
from tests.faults.audit import Case
from tests.samples import insrpt
from tests.shell.traffic import Letter, Received
from tests.shell.workers import Site

HEARTBEAT_SECONDS = 2
CLUSTER_CONFIG = "net_ticktime = 12"
"""By default the nodes take a minute to give up on a frozen one."""
_SETTLING_SECONDS = 4
"""A queue that is younger than three seconds may not survive a crash of the broker."""


class Faults:
    def __init__(
        self,
        site: Site,
        nodes: Sequence[PrivateBroker],
        database: PrivatePostgres | None,
        seed: int,
        disk: SmallDisk | None = None,
    ) -> None:
        """`disk` is the one that the ledger lies on."""
        self.site, self.nodes, self.database, self.disk = site, nodes, database, disk
        self.cases: list[Case] = []
        """What a fault has sent itself."""
        self.broker = nodes[0]
        self.chance = random.Random(seed)
        self.outputs: defaultdict[str, list[Received]] = defaultdict(list)
        """What a consumer took from an output queue before it was deleted."""
        self.deleted: set[bytes] = set()
        """What lay in the inbound queue when it was deleted."""
        self._declared_at = time.monotonic()

    def all(self) -> list[Callable[[], None]]:
        return [
            *(self.kill_worker, self.freeze_worker, self.kill_deciding_process, self.cut_connections, self.raise_alarm),
            *(self.restart_workers_node, self.kill_leader, self.freeze_node, self.lose_quorum),
            *(self.fill_queue, self.delete_output_queue, self.delete_inbound_queue),
            *(self.write_slowly, self.jump_clock, self.fill_disk),
            *([self.restart_database] if self.database else []),
        ]

    def freeze(self) -> None:
        for worker in self.site.workers:
            worker.process.send_signal(signal.SIGSTOP)

    def thaw(self) -> None:
        for worker in self.site.workers:
            worker.process.send_signal(signal.SIGCONT)

    def kill_worker(self) -> None:
        worker = self.chance.choice(self.site.workers)
        worker.kill()
        self.thaw()
        worker.launch()

    def freeze_worker(self) -> None:
        frozen = self.chance.choice(self.site.workers)
        for worker in self.site.workers:
            if worker is not frozen:
                worker.process.send_signal(signal.SIGCONT)
        time.sleep(3 * HEARTBEAT_SECONDS + 1)
        self.thaw()

    def kill_deciding_process(self) -> None:
        self.thaw()
        for child in self.chance.choice(self.site.workers).children():
            with suppress(ProcessLookupError):
                os.kill(child, signal.SIGKILL)

    def restart_workers_node(self) -> None:
        node = self._workers_node()
        self._let_queues_settle()
        self.thaw()
        self.chance.choice((node.kill, node.stop))()
        self._restart([node])

    def kill_leader(self) -> None:
        node = leader_of(self.nodes, f"{self.site.prefix}.{self.chance.choice(('inbound', 'outbound'))}")
        self._let_queues_settle()
        self.thaw()
        time.sleep(self.chance.uniform(0, 1))
        node.kill()
        self._restart([node])

    def freeze_node(self) -> None:
        """As a machine that hangs, and is then reset."""
        node = self._workers_node()
        self._let_queues_settle()
        with node.frozen():
            self.thaw()
            time.sleep(self.chance.uniform(3, 10) * HEARTBEAT_SECONDS)
            node.kill()
        self._restart([node])

    def lose_quorum(self) -> None:
        majority = self.chance.sample(self.nodes, 2)
        self._let_queues_settle()
        self.thaw()
        together(PrivateBroker.kill, majority)
        self._restart(majority)

    def fill_queue(self) -> None:
        queue = self.chance.choice(("outbound", "domain.wim.stoerung", "rejected"))
        self.broker.cap(f"{self.site.prefix}.{queue}", 1)
        self.thaw()
        time.sleep(self.chance.uniform(2, 5))
        self.broker.cap(f"{self.site.prefix}.{queue}", None)

    def cut_connections(self) -> None:
        self._close_connections()
        self.thaw()

    def raise_alarm(self) -> None:
        self.broker.rabbitmqctl("set_vm_memory_high_watermark", "0")
        self.thaw()
        time.sleep(self.chance.uniform(1, 3))
        self.broker.rabbitmqctl("set_vm_memory_high_watermark", "0.4")

    def delete_output_queue(self) -> None:
        queue = self.chance.choice(("outbound", "domain.wim.stoerung", "rejected"))
        self.outputs[queue] += self._take_all(queue)
        self._delete(queue)

    def delete_inbound_queue(self) -> None:
        # That returns the unacked files too, so that we can see exactly which ones go with the queue.
        self._close_connections()
        eventually(lambda: self.site.consumers("inbound") == 0, "the consumers to go")
        self.deleted |= {message.body for message in self._take_all("inbound")}
        self._delete("inbound")

    def restart_database(self) -> None:
        assert self.database
        self.thaw()
        self.chance.choice((self.database.kill, self.database.stop))()
        time.sleep(self.chance.uniform(0, 2))
        self.database.start()

    def fill_disk(self) -> None:
        assert self.disk
        self.disk.leave(self.chance.uniform(0, 0.5))
        self.thaw()
        workers = self.site.workers
        eventually(lambda: not all(each.metric("edi_ledger_up") for each in workers) or self.is_idle(), "a notice", 300)
        time.sleep(self.chance.uniform(0, 2))
        self.disk.leave(None)
        if self.database:
            # PostgreSQL ends when it cannot write its log.
            self.database.kill()
            self.database.start()

    def jump_clock(self) -> None:
        """It takes workers with the sabotage `settable-clock`."""
        worker = self.chance.choice(self.site.workers)
        worker.shift_clock(self.chance.choice((366, 11 * 366)))
        self.thaw()
        worker.await_metric("edi_pruning_paused", 1)
        time.sleep(self.chance.uniform(2, 5))
        assert not any(each.metric("edi_pruned_total") for each in self.site.workers), "a young ledger was pruned"
        worker.shift_clock(0)
        worker.await_event("pruning.resumed", len(worker.events("pruning.paused")))

    def write_slowly(self) -> None:
        """A gateway adds to a file that the folder bridge has taken, and the bridge is killed each time."""
        self.thaw()
        name = f"SLOW{len(self.cases)}"
        (inbox := self.site.folder / name).mkdir()
        bridge, written = Bridge(self.site.workers[0], "folder", "--inbox", inbox), b""
        with (inbox / name).open("wb", buffering=0) as writer:
            for number in range(4):
                file = insrpt(f"{name}N{number}")
                letters = [Letter(file, {"edi-transport-id": name})]
                self.cases.append(Case(f"{name}N{number}", "inbound", letters, {"vorgaenge": 1, "outbound": 1}))
                with bridge.started():
                    eventually(lambda: bridge.get("/readyz"), "the bridge")
                    writer.write(file)
                    written += file
                    time.sleep(self.chance.uniform(0, 1))
                with bridge.started():
                    eventually(partial(_is_taken, inbox, written), "the bridge to take what is new")

    def is_idle(self) -> bool:
        waiting = any(self.site.depth(queue) for queue in INPUTS)
        return not waiting and all(each.ready and not each.metric("edi_in_flight") for each in self.site.workers)

    def _close_connections(self) -> None:
        self.broker.rabbitmqctl("close_all_connections", "--global", "fault test")

    def _workers_node(self) -> PrivateBroker:
        return node_at(self.nodes, self.chance.choice(self.site.workers).await_event("worker.ready")["broker"])

    def _let_queues_settle(self) -> None:
        time.sleep(max(0, self._declared_at + _SETTLING_SECONDS - time.monotonic()))

    def _restart(self, nodes: Sequence[PrivateBroker]) -> None:
        together(PrivateBroker.start, nodes)
        # The next fault must find each queue with all its members.
        eventually(self._is_whole, "all members of all queues to be back", 120)

    def _is_whole(self) -> bool:
        with suppress(RuntimeError, ValueError):
            queues = json.loads(self.broker.rabbitmqctl("list_queues", "online", "--formatter", "json"))
            return all(len(queue["online"]) == len(self.nodes) for queue in queues)
        return False

    def _take_all(self, queue: str) -> list[Received]:
        """What the frozen workers wrote last may still be on its way through the broker."""
        taken = self.site.take(queue)
        while time.sleep(1) or (more := self.site.take(queue)):
            taken += more
        return taken

    def _delete(self, queue: str) -> None:
        self.site.delete(queue)
        self.thaw()
        eventually(lambda: self.site.exists(queue), f"{queue} to be declared again")
        self._declared_at = time.monotonic()


def _is_taken(inbox: Path, written: bytes) -> bool:
    """The file grows where it lies, so only the bridge's note tells that it has read the rest."""
    taken = Takings(inbox / OWN_FOLDER / "taken", keep_days=1).within(inbox.name, written)
    return bool(taken and taken[-1].cut == len(written) and list(inbox.glob("*/done/*/*")))
