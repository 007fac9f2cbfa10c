"""`edi-adapter trace`: what became of a file or Vorgang."""

import argparse
from pathlib import Path

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.ledger.ledger import Ledger, open_ledger
from edi_adapter.ledger.queries.history import History, OurFile, load_history, market_file
from edi_adapter.ledger.queries.markers import markers
from edi_adapter.ledger.queries.selection import newest, select
from edi_adapter.policy.contents import is_edifact
from edi_adapter.policy.file_names import reference_word
from edi_adapter.policy.ids import receipt_in
from edi_adapter.policy.rulebook import Rulebook, key_word
from edi_adapter.present.answer_codes import explain_answer_codes
from edi_adapter.present.story import erasure, outline
from edi_adapter.present.wording import german_time
from edi_adapter.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("term", type=tooling.words, metavar="TERM", help=tooling.TERM)
    tooling.add_filters(parser)
    parser.add_argument("--limit", type=int, default=20, metavar="N", help="the newest N files (default 20; 0 for all)")
    parser.add_argument("--write", type=Path, metavar="DIR", help="write out each original and each file of ours")
    tooling.add_json(parser, "receipt")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    selection, most, book = tooling.selection_of(arguments, wide=True), min(arguments.limit, 10**9), Rulebook(settings)
    async with open_ledger(settings) as ledger:
        if most > 0:
            receipts = (await ledger.database.read(newest, selection=selection, most=most + 1))[::-1]
        else:
            receipts = await ledger.database.read(select, selection=selection)
        if not receipts and (named := await _keys_only(ledger, arguments.term)):
            receipts = [named]
        shown = receipts[-most:] if most > 0 else receipts
        for receipt in shown:
            history = await ledger.database.read(load_history, receipt=receipt)
            explain_answer_codes(history, await ledger.database.read(market_file, history=history), book)
            if arguments.json:
                say_json(history)
            else:
                for line in (*outline(history, arguments.term), ""):
                    say(line)
            if arguments.write and not await _write_out(ledger, history, arguments.write):
                return 1
        if not receipts:
            complain(f"the ledger holds nothing for {arguments.term}; {_limits_of_a_search(settings)}")
        for each in await ledger.database.read(markers, selection=selection, most=most or None):
            if each.receipt not in shown:
                name = f"{each.type or 'File'} {each.reference} from {each.sender} to {each.receiver}"
                deed = erasure(each.erased_at, each.operator, each.reason)
                complain(f"{name}, which came at {german_time(each.received_at)}, was {deed}")
        await tooling.warn_if_unindexed(ledger)
    if len(shown) < len(receipts):
        complain(f"these are the newest {len(shown)}, and there are more; narrow it with --since, or use --limit 0")
    return 0 if receipts else 1


def _limits_of_a_search(settings: Settings) -> str:
    by_type = "".join(f", {name} for {days}" for name, days in settings.ledger.retention_days_by_type.items())
    return (
        f"it keeps files for {settings.ledger.retention_days} days{by_type}, unless they are erased. Names, addresses"
        " and free text are not indexed; `erase --in-content --dry-run` searches those"
    )


async def _keys_only(ledger: Ledger, term: str) -> str | None:
    """Find a receipt that was parked, pruned or erased, which only its id can name."""
    if receipt := receipt_in(term):
        history = await ledger.database.read(load_history, receipt=receipt)
        if history.attempt_count or history.parked_at:
            return receipt
    return None


def _name_of(file: OurFile) -> str:
    """Name a file to be written. Nobody's text gets into the name as it is, so nobody chooses a path."""
    return f"{key_word(file.type)}.{reference_word(file.reference)}{'' if file.sent else '.not-sent'}.edi"


async def _write_out(ledger: Ledger, history: History, folder: Path) -> bool:
    files = {
        f"{history.receipt}.{_name_of(file)}": file.edifact.encode("latin-1")
        for interchange in history.interchanges()
        for file in interchange.our_files
    }
    if history.attempts and (entry := await ledger.stored(history.attempts[0].id)):
        is_file = history.source == "inbound" or (history.source == "send" and is_edifact(entry.arrival.body))
        files[f"{history.receipt}.original.{'edi' if is_file else 'json'}"] = entry.arrival.body
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        for name, content in files.items():
            (folder / name).touch(0o600)
            (folder / name).write_bytes(content)
    except OSError as error:
        complain(f"{error.filename}: {error.strerror}")
        return False
    return True
