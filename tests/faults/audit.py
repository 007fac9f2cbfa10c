"""Holding what came out of the queues against what went in."""

import json
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta

from edi_adapter.broker.topology import INPUTS
from edi_adapter.pipeline.arrivals import read_arrival
from edi_adapter.policy.outcome import DeliverySource
from tests.shell.traffic import Letter, Received

Counts = Mapping[str, int]
"""Distinct messages by queue. All domain queues and `unrouted` count as `vorgaenge`."""


@dataclass
class Case:
    """One file or request, or several that bear on each other."""

    name: str
    queue: str
    letters: Sequence[Letter]
    expected: Counts
    if_one_is_deleted: Counts = field(default_factory=dict)

    @property
    def source(self) -> DeliverySource:
        return INPUTS[self.queue]

    @property
    def receipts(self) -> set[str]:
        now = datetime.now(UTC)
        return {read_arrival(self.source, each.body, each.headers, None, now).receipt for each in self.letters}


@dataclass
class Audit:
    cases: int
    outputs: int = 0
    repeats: int = 0
    excused: int = 0
    """Cases that lack outputs because they lay in the inbound queue when it was deleted."""
    overdue: int = 0
    """No partner answers here, so these come of the time that passes, or that seems to."""
    reminders: int = 0
    megabytes: float = 0
    faults: list[str] = field(default_factory=list)


def unreminded(outputs: Mapping[str, Sequence[Received]]) -> set[str]:
    """The message ids of the Störungsmeldungen that are overdue, and have no event that says so."""
    now, late = datetime.now(UTC), set()
    for message in outputs.get("domain.wim.stoerung", ()):
        due = json.loads(message.body).get("process", {}).get("answer_due")
        if due and datetime.fromisoformat(due) < now - timedelta(hours=1):
            late.add(message.message_id)
    events = (json.loads(message.body) for message in outputs.get("events", ()))
    return late - {event["message_id"] for event in events if event["event"] == "answer-overdue"}


def audit(cases: Sequence[Case], outputs: Mapping[str, Sequence[Received]], deleted: set[bytes]) -> Audit:
    result = Audit(len(cases))
    case_of = {receipt: case.name for case in cases for receipt in case.receipts}
    first: dict[str, Received] = {}
    counts: defaultdict[str | None, Counter[str]] = defaultdict(Counter)
    references: Counter[str] = Counter()
    reminded: Counter[tuple[str, ...]] = Counter()
    for queue, messages in outputs.items():
        kind = "vorgaenge" if queue.startswith(("domain.", "unrouted")) else queue
        for message in messages:
            if message.message_id in first:
                result.repeats += 1
                if first[message.message_id] != message:
                    result.faults.append(f"two different messages in {queue} have the id {message.message_id}")
                continue
            first[message.message_id] = message
            if queue == "acknowledgements" and json.loads(message.body)["event"] == "overdue":
                result.overdue += 1
                continue
            if queue == "events" and (event := json.loads(message.body))["event"] != "sent":
                reminded[event["event"], event["sender"], event["interchange_reference"], event["id"]] += 1
                continue
            counts[case_of.get(message.message_id.partition(".")[0])][kind] += 1
            if queue == "outbound":
                references[message.headers["edi-reference"]] += 1
    result.outputs = len(first)
    result.faults += [f"our reference {name} was used {count} times" for name, count in references.items() if count > 1]
    result.reminders = len(reminded)
    result.faults += [f"{name} was told {count} times" for name, count in reminded.items() if count > 1]
    result.faults += [f"nobody was told that {each} is overdue" for each in unreminded(outputs)]
    if None in counts:
        result.faults.append(f"outputs of nothing that was sent: {dict(counts[None])}")
    for case in cases:
        found = dict(counts[case.name])
        if found == case.expected:
            continue
        # Even then it is all or nothing: the sweep finishes whatever was recorded.
        if found in ({}, case.if_one_is_deleted) and any(letter.body in deleted for letter in case.letters):
            result.excused += 1
        else:
            result.faults.append(f"{case.name} has {found}, not {dict(case.expected)}")
    return result
