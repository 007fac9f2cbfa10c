"""`edi-adapter erase`: remove whole files from the ledger, and keep their duplicate keys."""

import argparse
from functools import partial

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.cli.tooling import counted, german
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.operations.erasure import Erasure, erase, find
from edi_adapter.operations.selection import with_relatives
from edi_adapter.settings import Settings

_MOST_UNASKED = 10


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("term", type=tooling.words, metavar="TERM", help=tooling.TERM)
    parser.add_argument(
        "--in-content", action="store_true", help="also search the text of every stored file, as for a name"
    )
    parser.add_argument("--many", action="store_true", help=f"go on even if more than {_MOST_UNASKED} files match")
    tooling.add_filters(parser)
    tooling.add_dry_run(parser)
    tooling.add_json(parser, "receipt")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    return tooling.run_tool(_erase(arguments, settings))


async def _erase(arguments: argparse.Namespace, settings: Settings) -> int:
    kept = 0
    async with open_ledger(settings) as ledger:
        selection, limit = tooling.selection_of(arguments), settings.limits.gunzipped_bytes
        found = await find(ledger, selection, in_content=arguments.in_content, gunzipped_bytes=limit)
        # A term such as 1, a partner or a day names far more than one person's files, and erasure is for good.
        if len(found) > _MOST_UNASKED and not (arguments.many or arguments.dry_run):
            complain(f"{len(found)} files match, so nothing was erased; see them with --dry-run, then add --many")
            return 1
        receipts = await ledger.database.read(partial(with_relatives, receipts=found))
        for receipt in receipts:
            erasure = await erase(ledger, receipt, dry_run=arguments.dry_run)
            kept += erasure.kept_because is not None
            if arguments.json:
                say_json(erasure)
            else:
                say(_line(erasure))
    if not receipts:
        complain(f"the ledger holds nothing for {arguments.term}")
    elif not arguments.json:
        done = "Would erase" if arguments.dry_run else "Erased"
        say(f"{done} {counted(len(receipts) - kept, 'file')}, and kept {kept}. Queues and backups are not touched.")
    return 1 if kept or not receipts else 0


def _line(erasure: Erasure) -> str:
    came = f" of {german(erasure.received_at)}" if erasure.received_at else ""
    name = ", ".join(erasure.references) or erasure.receipt
    fate = (
        "erased" if erasure.erased else f"kept: {erasure.kept_because}" if erasure.kept_because else "would be erased"
    )
    return f"{name} ({erasure.source}{came}, {counted(erasure.vorgaenge, 'Vorgang', 'Vorgänge')}): {fate}"
