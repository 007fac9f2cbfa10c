"""What the operator's commands share: their options, their errors, and German time."""

import argparse
import getpass
import os
from collections.abc import Coroutine
from datetime import datetime
from typing import NoReturn

import anyio
from tqdm import tqdm

from edi_adapter.broker.connection import BrokerError
from edi_adapter.cli.terminal import complain
from edi_adapter.ledger.database import LedgerError
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries.periods import period_or_month
from edi_adapter.ledger.queries.selection import Selection, unindexed_until
from edi_adapter.ledger.stored.packing import storable
from edi_adapter.ledger.upkeep.retention import has_pruned
from edi_adapter.present.wording import german_time
from edi_adapter.runtime.logs import silence_the_client
from edi_adapter.settings import SettingsError

TERM = "a reference, document or Vorgang number, partner, location, meter, Prüfidentifikator, id or time"


def run_tool(work: Coroutine[None, None, int]) -> int:
    silence_the_client()
    try:
        return anyio.run(lambda: work)
    except LedgerError as error:
        complain(f"ledger: {error}")
    except BrokerError as error:
        complain(f"broker: {error}")
    return 1


def add_json(parser: argparse.ArgumentParser, unit: str) -> None:
    parser.add_argument("--json", action="store_true", help=f"print one line of JSON for each {unit}")


def add_dry_run(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--dry-run", action="store_true", help="show what would happen, and change nothing")


def add_signature(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--reason", type=words, help="why; kept in the ledger, and needed unless it is a dry run")
    add_operator(parser)


def signature_of(arguments: argparse.Namespace) -> Signature | None:
    """Say who runs the tool and why, or give None for a dry run."""
    if not (arguments.reason or arguments.dry_run):
        raise SettingsError("give a --reason, which the ledger keeps, or try it with --dry-run")
    return None if arguments.dry_run else Signature(arguments.operator, arguments.reason)


def add_operator(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--operator", type=words, default=login(), metavar="NAME", help="who (default: your login)")


def add_filters(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--partner", type=words, metavar="ID", help="only files from or to this market partner")
    parser.add_argument(
        "--since",
        type=_period,
        metavar="TIME",
        help="only what came then or later, as 15.12.2026, 2026-12-15T09:30 or 12.2026",
    )
    parser.add_argument(
        "--until",
        type=_period,
        metavar="TIME",
        help="only what came then or earlier; times are German without an offset",
    )


def add_type(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--type", type=lambda text: storable(words(text).upper()), help="only files of this type, as INVOIC"
    )


def selection_of(arguments: argparse.Namespace, *, wide: bool = False) -> Selection:
    return Selection(
        term=getattr(arguments, "term", None),
        wide=wide,
        type=getattr(arguments, "type", None),
        partner=arguments.partner,
        since=arguments.since[0] if arguments.since else None,
        until=arguments.until[1] if arguments.until else None,
    )


async def warn_if_unindexed(ledger: Ledger) -> None:
    if until := await ledger.database.read(unindexed_until):
        complain(f"this may be incomplete: a worker has yet to index the files of {german_time(until)} and before")


async def warn_if_pruned(ledger: Ledger, selection: Selection) -> None:
    if await ledger.database.read(has_pruned, since=selection.since, until=selection.until):
        complain("this may be incomplete: some files of this period are past their retention, and were pruned")


def progress(unit: str, total: int | None = None) -> "tqdm[NoReturn]":
    """Make a progress bar. It shows at a terminal only, once the work has taken a second."""
    return tqdm(total=total, unit=f" {unit}", leave=False, disable=None, delay=1)


def words(text: str) -> str:
    """Refuse an empty argument, as from an unset shell variable, which must not stand for everything."""
    if not text.strip():
        raise argparse.ArgumentTypeError("must not be empty")
    return text.strip()


def _period(text: str) -> tuple[datetime, datetime]:
    span = period_or_month(text)
    if span is None:
        raise argparse.ArgumentTypeError(f"{text!r} is no time like 15.12.2026, 2026-12-15T09:30 or 12.2026")
    return span


def login() -> str:
    try:
        return os.environ.get("SUDO_USER") or getpass.getuser()
    except (KeyError, OSError):
        return f"uid {os.getuid()}"
