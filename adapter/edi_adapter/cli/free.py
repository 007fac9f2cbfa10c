"""`edi-adapter free`: for a reference that a file took through a fault of ours, as by being picked up half-written."""

import argparse

import msgspec

from edi_adapter.cli import tooling
from edi_adapter.cli.replay import report_lines, settings_fit
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.operations.dispatch import OvertakenError, open_dispatch
from edi_adapter.operations.freeing import CannotFreeError, Freed, free
from edi_adapter.operations.replay.plan import ReplayOptions
from edi_adapter.operations.replay.replayer import Replayed, Replayer
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("reference", type=tooling.words, metavar="REFERENCE", help="of the partner's file")
    parser.add_argument("--partner", type=tooling.words, metavar="ID", help="where two partners used that reference")
    tooling.add_signature(parser)
    tooling.add_dry_run(parser)
    tooling.add_json(parser, "reference")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    book, dry_run, signature, judged = Rulebook(settings), arguments.dry_run, tooling.signature_of(arguments), None
    async with open_ledger(settings) as ledger, open_dispatch(settings, book, ledger, signature, complain) as dispatch:
        if not await settings_fit(settings, dispatch):
            return 1
        try:
            transact = ledger.database.read if dry_run else ledger.database.write
            freed = await transact(free, arguments.reference, arguments.partner, signature)
            if freed.duplicate:
                # The partner was told that it sent a duplicate, so it is owed the true answer.
                options = ReplayOptions(answer_again=True, freed_from=freed.freed_from if dry_run else None)
                replayer = Replayer(dispatch, options)
                judged = await replayer.replay(await replayer.history(freed.duplicate))
        except (CannotFreeError, OvertakenError) as error:
            complain(f"{arguments.reference}: {error}")
            return 1
    if arguments.json:
        say_json(msgspec.structs.asdict(freed) | {"judged": judged, "dry_run": dry_run})
    else:
        _tell(freed, judged, dry_run)
    return 1 if judged and judged.result == "skipped" else 0


def _tell(freed: Freed, judged: Replayed | None, dry_run: bool) -> None:
    name = f"{freed.reference} from {freed.sender} to {freed.receiver}"
    if freed.freed_from:
        say(f"{'Would free' if dry_run else 'Freed'} {name}, which receipt {freed.freed_from} had.")
    else:
        say(f"{name} is free already.")
    if judged is None:
        say("No file was refused as its duplicate. The next one with this reference is judged as new.")
        return
    say(f"The file that was refused as its duplicate {'would be' if dry_run else 'is'} judged again.")
    for line in report_lines(judged, "ledger"):
        say(line)
