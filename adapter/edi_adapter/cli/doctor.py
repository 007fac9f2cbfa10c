"""`edi-adapter doctor`: what is wrong, and how to mend it. Exits 1 on a fault; a warning is none."""

import argparse
from collections.abc import AsyncIterator
from datetime import UTC, datetime

from edi_adapter.broker.topology import topology
from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import say, say_json
from edi_adapter.operations.doctor import Check
from edi_adapter.operations.doctor.broker import check_broker
from edi_adapter.operations.doctor.ledger import check_ledger
from edi_adapter.operations.doctor.settings import check_settings, check_type_names
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.engine import GERMANY


def configure(parser: argparse.ArgumentParser) -> None:
    tooling.add_json(parser, "check")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    # All first: a reader that goes away, as `head` does, must not break the checks off with their connections open.
    checks = [check async for check in _checks(settings, datetime.now(UTC))]
    for check in checks:
        if arguments.json:
            say_json(check)
            continue
        say(f"{check.level:8} {check.part:9} {check.text}")
        if check.remedy:
            say(f"{'':18} {check.remedy}")
    return 1 if any(check.level == "fault" for check in checks) else 0


async def _checks(settings: Settings, now: datetime) -> AsyncIterator[Check]:
    book = Rulebook(settings)
    wanted = topology(settings, book)
    for check in (*check_settings(book, now.astimezone(GERMANY).date()), *check_type_names(settings, book)):
        yield check
    for checks in (check_broker(settings, wanted), check_ledger(settings, wanted, now)):
        async for check in checks:
            yield check
