"""`edi-adapter publish`: send files into an input queue, and wait for the broker to confirm each."""

import argparse
import os
from pathlib import Path

from tqdm import tqdm

from edi_adapter.broker.connection import Broker
from edi_adapter.broker.topology import INPUTS, REPORTS, topology
from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.operations.upload import Upload, files_in, unfinished_among, upload
from edi_adapter.present.wording import counted
from edi_adapter.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file, or a folder of files")
    parser.add_argument("--queue", choices=[*INPUTS, REPORTS], default="inbound", help="where to (default: inbound)")
    parser.add_argument(
        "--header",
        action="append",
        type=_header,
        default=[],
        metavar="NAME=VALUE",
        help="set a header on each message, such as edi-received-at or edi-request-id",
    )
    tooling.add_json(parser, "file")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    if missing := [str(path) for path in arguments.paths if not path.exists()]:
        complain(f"{', '.join(missing)}: no such file or folder; nothing was sent")
        return 2
    files, queue = files_in(arguments.paths), topology(settings).queue(arguments.queue)
    named = set(arguments.paths)
    unfinished, confirmed = await unfinished_among(files, named, settings.limits.gunzipped_bytes), 0
    for path in sorted(unfinished):
        complain(f"{path}: skipped, since its name or its growing says that it is not finished")
        if arguments.json:
            say_json(Upload(os.fsencode(path).decode(errors="backslashreplace"), skipped=True))
    files = [path for path in files if path not in unfinished]
    async with Broker(settings.broker).connect("publish") as connection:
        # With `disable=None` the bar shows only on a terminal.
        with tqdm(total=len(files), unit="file", disable=None, leave=False) as progress:
            async for report in upload(connection, queue, INPUTS.get(arguments.queue), files, dict(arguments.header)):
                confirmed += report.error is None
                progress.update()
                if arguments.json:
                    say_json(report)
                elif report.error:
                    progress.clear()
                    complain(f"{report.file}: {report.error}")
    if not arguments.json:
        say(f"The broker confirmed {confirmed} of {counted(len(files), 'file')} in {queue}.")
    return 0 if confirmed == len(files) and unfinished.isdisjoint(named) else 1


def _header(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name and equals):
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=VALUE")
    return name, value
