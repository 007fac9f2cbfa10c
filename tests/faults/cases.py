"""A mixed load, with the outputs that the market's rules and the contract promise for each part of it."""

import itertools
import random
from collections.abc import Iterator

from tests.faults.audit import Case
from tests.samples import broken, iftsta, insrpt, utilmd
from tests.shell.backend import request, verdict
from tests.shell.traffic import Letter

SETTINGS = '[replies]\nbackend_confirms = ["21000"]'
"""So the Vorgänge of an IFTSTA wait for a verdict."""
_KINDS = (*["valid"] * 4, "gas", "partial", "iftsta", "broken", "other", "repeat", "duplicate", "send", "verdict")


def awaiting_verdicts(count: int) -> Case:
    return Case("awaiting verdicts", "inbound", [Letter(iftsta("AWAITING", count))], {"vorgaenge": count})


def mixed_cases(seed: int, awaiting: list[str]) -> Iterator[Case]:
    """`awaiting` has the message ids of Vorgänge that a backend may judge."""
    chance = random.Random(seed)
    for number in itertools.count():
        name, size = f"F{number}", chance.choice([1, 1, 1, 1, 2, 3, 5, 20])
        answered, refused = {"vorgaenge": size, "outbound": 1}, {"outbound": 1, "rejected": 1}
        file = Letter(insrpt(name, size))
        match chance.choice(
            [
                "valid",
                "valid",
                "valid",
                "valid",
                "gas",
                "partial",
                "iftsta",
                "broken",
                "other",
                "repeat",
                "duplicate",
                "send",
                "verdict",
            ]
        ):
            case "gas":
                yield Case(name, "inbound", [Letter(insrpt(name, size, gas=True))], answered)
            case "partial":
                yield Case(name, "inbound", [Letter(insrpt(name, size + 1, faulty=[1]))], answered | refused)
            case "iftsta":
                yield Case(name, "inbound", [Letter(iftsta(name, size))], {"vorgaenge": size})
            case "broken":
                yield Case(name, "inbound", [Letter(broken(name))], refused)
            case "other":
                yield Case(name, "inbound", [Letter(utilmd(name))], {"unvalidated": 1})
            case "repeat":
                yield Case(name, "inbound", [file, file], answered)
            case "duplicate":
                again = Letter(file.body, {"edi-transport-id": "again"})
                yield Case(name, "inbound", [file, again], answered | refused | {"outbound": 2}, answered)
            case "send":
                yield Case(name, "send", [request(name, size)], {"outbound": 1})
            case "verdict" if awaiting:
                subject = awaiting.pop()
                letters = [verdict(subject, True), verdict(subject, False)]
                yield Case(name, "verdicts", letters, {"outbound": 1, "verdicts.refused": 1})
            case _:
                yield Case(name, "inbound", [file], answered)
