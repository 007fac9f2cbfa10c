"""`edi-adapter erase`: remove whole files from the ledger, and keep their duplicate keys."""

import argparse
import sys
from functools import partial

from msgspec.structs import replace

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import agrees, ask, can_ask, complain, printable, say, say_json
from edi_adapter.cli.tooling import counted, german
from edi_adapter.ledger.ledger import Ledger, open_ledger
from edi_adapter.operations.erasure import Erasure, erase
from edi_adapter.operations.markers import Signature
from edi_adapter.operations.selection import select, with_relatives
from edi_adapter.operations.text_search import quoting
from edi_adapter.settings import Settings

_MOST_UNASKED = 10


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("term", type=tooling.words, metavar="TERM", help=tooling.TERM)
    parser.add_argument(
        "--in-content", action="store_true", help="also search the text of every stored file, as for a name"
    )
    parser.add_argument("--many", action="store_true", help=f"go on even if more than {_MOST_UNASKED} files match")
    parser.add_argument("--reason", type=tooling.words, help="why; kept in the ledger, so name no customer in it")
    tooling.add_operator(parser)
    parser.add_argument("--yes", action="store_true", help="do not ask at a terminal")
    tooling.add_filters(parser)
    tooling.add_dry_run(parser)
    tooling.add_json(parser, "receipt")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    return tooling.run_tool(_erase(arguments, settings))


async def _erase(arguments: argparse.Namespace, settings: Settings) -> int:
    async with open_ledger(settings) as ledger:
        found = await _find(ledger, arguments, settings)
        # A term such as 1, a partner or a day names far more than one person's files, and erasure is for good.
        if len(found) > _MOST_UNASKED and not (arguments.many or arguments.dry_run):
            complain(f"{len(found)} files match, so nothing was erased; see them with --dry-run, then add --many")
            return 1
        receipts = await ledger.database.read(partial(with_relatives, receipts=found))
        signature = None if arguments.dry_run else Signature(arguments.operator, arguments.reason)
        if signature and receipts and not arguments.yes and can_ask():
            for receipt in receipts:
                print(printable(_line(await erase(ledger, receipt, settings.ledger, None))), file=sys.stderr)
            if not (signature := _confirmed(signature, len(receipts))):
                complain("nothing was erased")
                return 1
        kept = retained = 0
        for receipt in receipts:
            erasure = await erase(ledger, receipt, settings.ledger, signature)
            kept += erasure.kept_because is not None
            retained += bool(erasure.retained_until and not erasure.kept_because)
            if arguments.json:
                say_json(erasure)
            else:
                say(_line(erasure))
    if retained:
        complain(f"warning: the retention of {counted(retained, 'file')} has not run out; see that the law allows this")
    if not receipts:
        hint = "" if arguments.in_content else "; a name or an address is found only with --in-content"
        complain(f"the ledger holds nothing for {arguments.term}{hint}")
    elif not arguments.json:
        done = "Would erase" if arguments.dry_run else "Erased"
        say(f"{done} {counted(len(receipts) - kept, 'file')}, and kept {kept}. Queues and backups are not touched.")
    return 1 if kept or not receipts else 0


async def _find(ledger: Ledger, arguments: argparse.Namespace, settings: Settings) -> list[str]:
    selection = tooling.selection_of(arguments, wide=True)
    found = await ledger.database.read(partial(select, selection=selection))
    if not arguments.in_content:
        await tooling.warn_if_unindexed(ledger)
        return found
    allowed = set(await ledger.database.read(partial(select, selection=replace(selection, term=None))))
    with tooling.progress("files", len(allowed)) as bar:
        found += await quoting(ledger, arguments.term, allowed, settings.limits.gunzipped_bytes, bar.update)
    return list(dict.fromkeys(found))


def _confirmed(signature: Signature, count: int) -> Signature | None:
    reason = signature.reason or ask("Why? It stays in the ledger, so name no customer:")
    if reason and agrees(f"Erase {counted(count, 'file')} for good?"):
        return Signature(signature.operator, reason)
    return None


def _line(erasure: Erasure) -> str:
    came = f" of {german(erasure.received_at)}" if erasure.received_at else ""
    name = ", ".join(erasure.references) or erasure.receipt
    fate = (
        "erased" if erasure.erased else f"kept: {erasure.kept_because}" if erasure.kept_because else "would be erased"
    )
    if erasure.retained_until:
        fate += f"; its retention runs until {german(erasure.retained_until)}"
    return f"{name} ({erasure.source}{came}, {counted(erasure.vorgaenge, 'Vorgang', 'Vorgänge')}): {fate}"
