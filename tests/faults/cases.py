"""A mixed load, with the outputs that the market's rules and the contract promise for each part of it."""

import gzip
import itertools
import json
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import UTC, datetime
from functools import cache

from devtools import ROOT
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Processes, Replies, Validation
from edi_adapter.settings import Settings
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.templates.request import template
from tests.faults.audit import Case
from tests.samples import broken, iftsta, insrpt
from tests.shell.backend import decided, request, verdict
from tests.shell.large_files import mscons
from tests.shell.traffic import Letter

TYPES = tuple(sorted(Catalog().types))
"""All that the adapter can validate."""
SETTINGS = Settings(
    validation=Validation(types=TYPES), replies=Replies(backend_confirms=("21000",)), processes=Processes(follow=True)
)
"""So the Vorgänge of our IFTSTA wait for a verdict."""
TABLES = f'[validation]\ntypes = {list(TYPES)}\n[replies]\nbackend_confirms = ["21000"]\n[processes]\nfollow = true'

_BOOK = Rulebook(SETTINGS)
_WEIGHTS = {"valid": 200, "example": 300, "bulk": 100, "medium": 2, "large": 0.3}
_WEIGHTS |= dict.fromkeys(("gas", "partial", "iftsta", "broken", "other", "repeat", "duplicate", "send", "verdict"), 45)
_WEIGHTS["late"] = 45
_OUR_REFERENCE = re.compile(rb"(UNB\+(?:[^+']*\+){4}|UNZ\+\d+\+)[^+']*")


def awaiting_verdicts(count: int) -> Case:
    return Case("awaiting verdicts", "inbound", [Letter(iftsta("AWAITING", count))], {"vorgaenge": count})


@cache
def requests() -> dict[str, bytes]:
    """For each type that can be sent, the template of its first use case."""
    catalog, now, found = _BOOK.catalog, datetime.now(UTC), {}
    for name in TYPES:
        if not (profile := catalog.versions(name)[-1]).is_acknowledgement:
            found[name] = json.dumps(template(catalog, profile, min(profile.use_cases), now)).encode()
    return found


@cache
def examples() -> dict[str, list[bytes]]:
    """Valid files by type: those in examples/valid, one from each request, and a CONTRL and an APERAK of our own."""
    files = [path.read_bytes() for path in sorted((ROOT / "examples" / "valid").rglob("*.edi"))]
    files += [decided(each, _BOOK, "send").outputs[0].body for each in requests().values()]
    files += [decided(file).replies[0].edifact for file in (insrpt("R"), broken("R"))]
    by_type = defaultdict(list)
    for file in files:
        by_type[decided(file, _BOOK).type].append(file)
    if missing := set(TYPES) - set(by_type):
        raise LookupError(f"there is no file of {', '.join(sorted(missing))}")
    return by_type


def mixed_cases(seed: int, awaiting: list[str]) -> Iterator[Case]:
    """`awaiting` has the message ids of Vorgänge that a backend may judge."""
    chance = random.Random(seed)
    sizeable = {"bulk": mscons("M"), "medium": mscons("M", 160), "large": mscons("M", 700)}
    # A short run has each size too.
    kinds = itertools.chain(sizeable, iter(lambda: chance.choices(list(_WEIGHTS), list(_WEIGHTS.values()))[0], None))
    for number, kind in enumerate(kinds):
        name, size = f"F{number}", chance.choice([1, 1, 1, 1, 2, 3, 5, 20])
        answered, refused = {"vorgaenge": size, "outbound": 1}, {"outbound": 1, "rejected": 1}
        file = Letter(insrpt(name, size))
        match kind:
            case "example":
                yield _copy_of(chance.choice(examples()[chance.choice(TYPES)]), name, "inbound")
            case "bulk":
                yield _copy_of(sizeable[kind], name, "inbound.bulk")
            case "medium" | "large":
                queue = chance.choice(["inbound", "inbound.bulk"])
                yield _copy_of(sizeable[kind], name, queue, packed=chance.random() < 0.5)
            case "gas":
                yield Case(name, "inbound", [Letter(insrpt(name, size, gas=True))], answered)
            case "partial":
                yield Case(name, "inbound", [Letter(insrpt(name, size + 1, faulty=[1]))], answered | refused)
            case "iftsta":
                size = 3000 if chance.random() < 0.005 else size
                yield Case(name, "inbound", [Letter(iftsta(name, size))], {"vorgaenge": size})
            case "broken":
                yield Case(name, "inbound", [Letter(broken(name))], refused)
            case "other":
                yield Case(name, "inbound", [Letter(file.body.replace(b"INSRPT", b"DELFOR"))], {"unvalidated": 1})
            case "late":
                yield Case(name, "inbound", [Letter(file.body, {"edi-received-at": "2026-11-16T08:00:00Z"})], answered)
            case "repeat":
                yield Case(name, "inbound", [file, file], answered)
            case "duplicate":
                again = Letter(file.body, {"edi-transport-id": "again"})
                yield Case(name, "inbound", [file, again], answered | refused | {"outbound": 2}, answered)
            case "send" if chance.random() < 0.5:
                letter = Letter(chance.choice(list(requests().values())), {"edi-request-id": name})
                yield Case(name, "send", [letter], {"outbound": 1, "events": 1})
            case "send":
                yield Case(name, "send", [request(name, size)], {"outbound": 1, "events": 1})
            case "verdict" if awaiting:
                subject = awaiting.pop()
                letters = [verdict(subject, True), verdict(subject, False)]
                yield Case(name, "verdicts", letters, {"outbound": 1, "verdicts.refused": 1})
            case _:
                yield Case(name, "inbound", [file], answered)


def _copy_of(file: bytes, reference: str, queue: str, *, packed: bool = False) -> Case:
    body, replaced = _OUR_REFERENCE.subn(rb"\g<1>" + reference.encode(), file)
    if replaced != 2:
        raise ValueError(f"cannot give a new reference to {file[:80]!r}")
    return Case(reference, queue, [Letter(gzip.compress(body, 1) if packed else body)], _outputs_of(file))


@cache
def _outputs_of(file: bytes) -> dict[str, int]:
    """What a decision without any fault publishes. Whether that is right is for the tests of the rules."""
    return dict(Counter(output.target for output in decided(file, _BOOK).outputs))
