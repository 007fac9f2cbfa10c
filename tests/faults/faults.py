"""The faults. Each begins with all workers frozen in mid-stream, and ends with everything mended and thawed."""

import random
import resource
import signal
import time
from collections import defaultdict
from collections.abc import Callable

from devtools.broker import PrivateBroker
from devtools.postgres import PrivatePostgres
from devtools.waiting import eventually
from tests.shell.traffic import Received
from tests.shell.workers import Site

HEARTBEAT_SECONDS = 2
_SETTLING_SECONDS = 4
"""A queue that is younger than three seconds may not survive a crash of the broker."""


class Faults:
    def __init__(self, site: Site, broker: PrivateBroker, database: PrivatePostgres | None, seed: int) -> None:
        self.site, self.broker, self.database = site, broker, database
        self.chance = random.Random(seed)
        self.outputs: defaultdict[str, list[Received]] = defaultdict(list)
        """What a consumer took from an output queue before it was deleted."""
        self.deleted: set[bytes] = set()
        """What lay in the inbound queue when it was deleted."""
        self._declared_at = time.monotonic()

    def all(self) -> list[Callable[[], None]]:
        return [
            *(self.kill_worker, self.freeze_worker, self.restart_broker, self.cut_connections, self.raise_alarm),
            *(self.delete_output_queue, self.delete_inbound_queue),
            self.stop_database if self.database else self.fill_disk,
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

    def restart_broker(self) -> None:
        time.sleep(max(0, self._declared_at + _SETTLING_SECONDS - time.monotonic()))
        self.thaw()
        self.chance.choice((self.broker.kill, self.broker.stop))()
        self.broker.start()

    def cut_connections(self) -> None:
        self.broker.rabbitmqctl("close_all_connections", "fault test")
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
        self.broker.rabbitmqctl("close_all_connections", "fault test")
        eventually(lambda: self.site.consumers("inbound") == 0, "the consumers to go")
        self.deleted |= {message.body for message in self._take_all("inbound")}
        self._delete("inbound")

    def stop_database(self) -> None:
        assert self.database
        self.thaw()
        self.chance.choice((self.database.kill, self.database.stop))()
        time.sleep(self.chance.uniform(0, 2))
        self.database.start()

    def fill_disk(self) -> None:
        """A limit on the size of files makes writes fail as a full disk does, and needs no right to mount one."""
        (worker,) = self.site.workers
        unlimited = resource.RLIM_INFINITY
        resource.prlimit(worker.process.pid, resource.RLIMIT_FSIZE, (self.chance.randrange(1, 100_000), unlimited))
        self.thaw()
        eventually(lambda: not worker.metric("edi_ledger_up") or self.is_idle(), "the worker to notice")
        time.sleep(self.chance.uniform(0, 2))
        resource.prlimit(worker.process.pid, resource.RLIMIT_FSIZE, (unlimited, unlimited))

    def is_idle(self) -> bool:
        waiting = any(self.site.depth(queue) for queue in ("inbound", "send", "verdicts"))
        return not waiting and all(each.ready and not each.metric("edi_in_flight") for each in self.site.workers)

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
