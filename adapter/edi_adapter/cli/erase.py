"""`edi-adapter erase`: remove whole files from the ledger, and keep their duplicate keys."""

import argparse
import sys
from collections.abc import Callable

from msgspec.structs import replace

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import agrees, ask, can_ask, complain, printable, say, say_json
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.ledger import Ledger, open_ledger
from edi_adapter.ledger.queries.selection import select, with_relatives
from edi_adapter.operations.erasure import ONLY_IN_A_NOTE, Erasure, Finds, Leftovers, erase, remove_traces
from edi_adapter.operations.text_search import Phrase, notes_quoting, quoting
from edi_adapter.present.wording import counted, german_time
from edi_adapter.settings import Settings

_MOST_UNASKED = 10


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("term", type=tooling.words, metavar="TERM", help=tooling.TERM)
    parser.add_argument(
        "--in-content", action="store_true", help="also search the text of every stored file and note, as for a name"
    )
    parser.add_argument("--many", action="store_true", help=f"go on even if more than {_MOST_UNASKED} files match")
    parser.add_argument("--reason", type=tooling.words, help="why; kept in the ledger, so name no customer in it")
    tooling.add_operator(parser)
    parser.add_argument("--yes", action="store_true", help="do not ask at a terminal")
    tooling.add_filters(parser)
    tooling.add_dry_run(parser)
    tooling.add_json(parser, "receipt")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    async with open_ledger(settings) as ledger:
        finds = await _find(ledger, arguments, settings)
        # A term such as 1, a partner or a day names far more than one person's files, and erasure is for good.
        if len(finds.receipts) > _MOST_UNASKED and not (arguments.many or arguments.dry_run):
            complain(
                f"{len(finds.receipts)} files match, so nothing was erased; see them with --dry-run, then add --many"
            )
            return 1
        finds = finds._replace(files=await ledger.database.read(with_relatives, receipts=finds.files))
        signature = None if arguments.dry_run else Signature(arguments.operator, arguments.reason)
        if signature and finds.receipts and not arguments.yes and can_ask():
            await _erase_each(
                ledger, finds, settings, None, lambda each: print(printable(_line(each)), file=sys.stderr)
            )
            if not (signature := _confirmed(signature, finds)):
                complain("nothing was erased")
                return 1
        show = say_json if arguments.json else lambda each: say(_line(each))
        try:
            erasures = await _erase_each(ledger, finds, settings, signature, show)
        finally:
            # Also if nothing matches: the files may have been pruned, or erased by a run that broke off.
            if signature:
                _warn_of(await remove_traces(ledger))
    return _sum_up(arguments, erasures)


async def _find(ledger: Ledger, arguments: argparse.Namespace, settings: Settings) -> Finds:
    selection = tooling.selection_of(arguments, wide=True)
    found = await ledger.database.read(select, selection=selection)
    if not arguments.in_content:
        await tooling.warn_if_unindexed(ledger)
        return Finds(found, {})
    allowed = set(await ledger.database.read(select, selection=replace(selection, term=None)))
    phrase = Phrase(arguments.term)
    with tooling.progress("files", len(allowed)) as bar:
        found += await quoting(ledger, phrase, allowed, settings.limits.gunzipped_bytes, bar.update)
    notes = await notes_quoting(ledger, phrase)
    if arguments.partner or arguments.since or arguments.until:
        notes = {receipt: texts for receipt, texts in notes.items() if receipt in allowed}
    if arguments.reason and phrase.is_in(arguments.reason):
        complain("warning: --reason holds the term, and stays in the ledger")
    return Finds(list(dict.fromkeys(found)), notes)


async def _erase_each(
    ledger: Ledger, finds: Finds, settings: Settings, signature: Signature | None, show: Callable[[Erasure], None]
) -> list[Erasure]:
    erasures, files = [], set(finds.files)
    for receipt in finds.receipts:
        notes = finds.notes.get(receipt, [])
        erasures.append(await erase(ledger, receipt, settings.ledger, signature, notes, whole=receipt in files))
        show(erasures[-1])
    return erasures


def _warn_of(leftovers: Leftovers) -> None:
    if leftovers.half_recorded:
        complain(
            f"warning: not searched: {counted(leftovers.half_recorded, 'large file')} that a worker is recording,"
            " or was when it died; run this again in ten minutes, while a worker runs"
        )
    if leftovers.sampled:
        complain(
            f"warning: PostgreSQL's pg_stats may still hold erased values of {', '.join(leftovers.sampled)};"
            " run this again as the owner of these tables"
        )


def _sum_up(arguments: argparse.Namespace, erasures: list[Erasure]) -> int:
    files = [each for each in erasures if each.kept_because != ONLY_IN_A_NOTE]
    kept, notes = sum(each.kept_because is not None for each in files), sum(each.notes for each in erasures)
    if retained := sum(bool(each.retained_until and not each.kept_because) for each in files):
        complain(f"warning: the retention of {counted(retained, 'file')} has not run out; see that the law allows this")
    if not erasures:
        hint = "" if arguments.in_content else "; a name, an address or a note is found only with --in-content"
        complain(f"the ledger holds nothing for {arguments.term}{hint}")
    elif not arguments.json:
        done = f"{'Would erase' if arguments.dry_run else 'Erased'} {counted(len(files) - kept, 'file')}"
        done += f" and {counted(notes, 'note')} on other files" if notes else ""
        unsearched = "" if arguments.in_content else " Free text and notes are searched only with --in-content."
        say(f"{done}, and kept {kept}. Queues and backups are not touched.{unsearched}")
    return 1 if kept or not erasures else 0


def _confirmed(signature: Signature, finds: Finds) -> Signature | None:
    reason = signature.reason or ask("Why? It stays in the ledger, so name no customer:")
    notes = " and these notes" if finds.notes else ""
    if reason and agrees(f"Erase {counted(len(finds.files), 'file')}{notes} for good?"):
        return Signature(signature.operator, reason)
    return None


def _line(erasure: Erasure) -> str:
    came = f" of {german_time(erasure.received_at)}" if erasure.received_at else ""
    name, source = ", ".join(erasure.references) or erasure.receipt, erasure.source or "no longer stored"
    fate = (
        "erased" if erasure.erased else f"kept: {erasure.kept_because}" if erasure.kept_because else "would be erased"
    )
    if erasure.notes:
        fate += f"; {counted(erasure.notes, 'note goes', 'notes go')}"
    if erasure.retained_until:
        fate += f"; its retention runs until {german_time(erasure.retained_until)}"
    return f"{name} ({source}{came}, {counted(erasure.vorgaenge, 'Vorgang', 'Vorgänge')}): {fate}"
