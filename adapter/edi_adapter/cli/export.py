"""`edi-adapter export`: a period's or a partner's files for an auditor, and the check of such a folder."""

import argparse
from pathlib import Path

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.ledger.queries.markers import markers
from edi_adapter.ledger.queries.selection import Selection, select, with_relatives
from edi_adapter.operations.export import SUMS, digest_of, export, faults_of
from edi_adapter.present.wording import counted
from edi_adapter.settings import Settings, SettingsError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    tooling.add_filters(parser)
    tooling.add_type(parser)
    parser.add_argument("--verify", action="store_true", help="check an export against its digests; needs no ledger")
    tooling.add_json(parser, "folder")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    try:
        if arguments.verify:
            return _verify(arguments)
        if tooling.selection_of(arguments) == Selection():
            raise SettingsError("say what to export, with --since, --until, --partner or --type")
        if arguments.folder.exists() and any(arguments.folder.iterdir()):
            raise SettingsError(f"{arguments.folder}: not empty")
        return await _export(arguments, settings)
    except OSError as error:
        complain(f"{error.filename}: {error.strerror}")
        return 1


async def _export(arguments: argparse.Namespace, settings: Settings) -> int:
    selection = tooling.selection_of(arguments)
    async with open_ledger(settings) as ledger:
        receipts = await ledger.database.read(select, selection=selection)
        # An answer belongs to its file, whatever its own type and day.
        receipts = await ledger.database.read(with_relatives, receipts=receipts)
        erased = await ledger.database.read(markers, selection=selection)
        await tooling.warn_if_pruned(ledger, selection)
        if not (receipts or erased):
            complain("the ledger holds no file of that kind")
            return 1
        arguments.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tooling.progress("files", len(receipts)) as bar:
            done = await export(ledger, receipts, erased, arguments.folder, bar.update)
    if arguments.json:
        say_json({"files": done.files, "erased": len(erased), "sha256": done.digest})
    else:
        gone = f" The manifest also lists {counted(len(erased), 'erased file')}." if erased else ""
        say(f"Wrote {counted(done.files, 'file')} to {arguments.folder}.{gone}")
        say(f"Keep this digest of {SUMS} apart from the folder: {done.digest}")
    return 0


def _verify(arguments: argparse.Namespace) -> int:
    with tooling.progress("files") as bar:
        faults = list(faults_of(arguments.folder, bar.update))
    digest = digest_of(arguments.folder / SUMS)
    if arguments.json:
        say_json({"faults": faults, "sha256": digest})
    else:
        for line in faults or [f"All files are as {SUMS} lists them. Its own digest is {digest}"]:
            say(line)
    return 1 if faults else 0
