"""What only RabbitMQ's management API tells: what readers hold, the queues' arguments, and the limit on open files."""

from contextlib import suppress

from edi_adapter.broker import management
from edi_adapter.broker.connection import BrokerError
from edi_adapter.broker.management import QueueFacts
from edi_adapter.broker.topology import QUEUE_ARGUMENTS, Topology
from edi_adapter.operations.doctor import Check
from edi_adapter.settings import BrokerSettings

_FILES_PER_QUEUE = 3
"""RabbitMQ 3.10 sets so many aside for each quorum queue, and does not count them as used."""
_FEWEST_FILES, _ADVISED_FILES = 4096, 65536


async def check_management(settings: BrokerSettings, wanted: Topology) -> list[Check]:
    if not (url := settings.management_url):
        text = "Without broker.management_url, neither what a hung reader holds nor the broker's limits are seen."
        return [Check("queues", "ok", text, "Set it to RabbitMQ's management API.")]
    try:
        facts = await management.queue_facts(settings, url)
    except BrokerError as error:
        remedy = "Check broker.management_url; its user needs the tag management."
        return [Check("broker", "warning", f"{error}.", remedy)]
    checks = _unacked(wanted, facts) + ([] if settings.declare else _arguments(wanted, facts))
    return checks + await _open_files(settings, url, sum(queue.name not in facts for queue in wanted.queues))


def other_arguments(name: str) -> Check:
    remedy = "Empty and delete it, so that it can be made anew, or set another broker.prefix."
    return Check("topology", "fault", f"{name} exists with other arguments than ours.", remedy)


def _unacked(wanted: Topology, facts: dict[str, QueueFacts]) -> list[Check]:
    outputs = [facts[queue.name] for queue in wanted.queues if queue.kind == "output" and queue.name in facts]
    remedy = "If the number does not fall, that reader hangs; restart it."
    return [
        Check("queues", "warning", f"The reader of {each.name} holds {each.messages_unacknowledged} unacked.", remedy)
        for each in outputs
        if each.messages_unacknowledged
    ]


def _arguments(wanted: Topology, facts: dict[str, QueueFacts]) -> list[Check]:
    ours = [facts[queue.name] for queue in wanted.queues if queue.name in facts and not queue.foreign]
    return [other_arguments(each.name) for each in ours if not QUEUE_ARGUMENTS.items() <= each.arguments.items()]


async def _open_files(settings: BrokerSettings, url: str, queues_to_come: int) -> list[Check]:
    with suppress(BrokerError):
        if nodes := [node for node in await management.open_files(settings, url) if node.fd_total]:
            queues = await management.count_queues(settings, url) + queues_to_come
            remedy = f"Raise its limit to {_ADVISED_FILES}. RabbitMQ 3.10 stops answering for good when it runs out."
            return [
                Check(
                    "broker",
                    "warning",
                    f"{node.name} may open only {node.fd_total} files, for {queues} queues.",
                    remedy,
                )
                for node in nodes
                if (node.fd_total or 0) < max(_FEWEST_FILES, 2 * (node.fd_used + _FILES_PER_QUEUE * queues))
            ]
    text = "The broker does not show how many files it may open."
    return [Check("broker", "ok", text, "That takes the tag monitoring, and a broker that collects metrics.")]
