"""What the commands share that decide without a broker or a ledger."""

import argparse
import sys
from datetime import UTC, datetime
from pathlib import Path
from typing import TypeVar

from msgspec.structs import replace

from edi_adapter.policy.settings import Policy
from edi_codecs.engine import GERMANY

_Policy = TypeVar("_Policy", bound=Policy)


def add_now(parser: argparse.ArgumentParser, help_text: str) -> None:
    parser.add_argument("--now", type=_instant, metavar="ISO-TIME", help=f"{help_text}; German without an offset")


def add_all_types(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--all-types", action="store_true", help='as if validation.types were ["*"]')


def offline_policy(arguments: argparse.Namespace, settings: _Policy) -> _Policy:
    return replace(settings, validation=replace(settings.validation, types=("*",))) if arguments.all_types else settings


def _instant(text: str) -> datetime:
    try:
        instant = datetime.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is no time such as 2026-12-15T12:00:00+01:00") from None
    if not 2000 <= instant.year <= 2099:
        raise argparse.ArgumentTypeError(f"{text!r} lies outside the years 2000 to 2099, which a UNB can name")
    return (instant if instant.tzinfo else instant.replace(tzinfo=GERMANY)).astimezone(UTC)


def read_file(path: Path) -> bytes:
    return sys.stdin.buffer.read() if str(path) == "-" else path.read_bytes()
