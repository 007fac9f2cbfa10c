"""`edi-adapter bridge`: between the broker and a gateway. It exits 0 after SIGTERM or SIGINT."""

import argparse
import os
from importlib.util import find_spec
from pathlib import Path

import anyio

from edi_adapter.bridges.from_folder import FromFolder
from edi_adapter.bridges.service import Lane, serve
from edi_adapter.bridges.state import BridgeState
from edi_adapter.bridges.to_folder import ToFolder
from edi_adapter.broker.topology import REPORTS, forward_role
from edi_adapter.settings import Settings, SettingsError

METRICS_PORTS = {"folder": 9465, "http": 9466}


def configure(parser: argparse.ArgumentParser) -> None:
    kinds = parser.add_subparsers(dest="kind", required=True, metavar="KIND")
    folder = kinds.add_parser(
        "folder", help="for a gateway that speaks folders", description="Give at least one folder."
    )
    http = kinds.add_parser("http", help="for one that speaks HTTP", description="Its settings are in [bridge].")
    for kind in (folder, http):
        kind.add_argument(
            "--config", type=Path, default=argparse.SUPPRESS, metavar="FILE", help="the settings, in TOML"
        )
    for option, meaning in {
        "--inbox": "take partners' files from here",
        "--outbox": "write our files into this folder",
        "--unvalidated": "write the forwarded files into this one, for another converter",
        "--reports": "take the gateway's reports on our files from here",
        "--done": "keep what was taken from the inbox here (default: .edi-adapter/done in the inbox)",
    }.items():
        folder.add_argument(option, type=Path, metavar="DIR", help=meaning)
    folder.add_argument(
        "--forward",
        action="append",
        type=_forward,
        default=[],
        metavar="NAME=DIR",
        help="write the files that this [[forward]] takes into a folder",
    )
    folder.add_argument("--receiver", metavar="ID", help="the id of ours at which the inbox's files have arrived")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    state = BridgeState(settings)
    lanes = _folder_lanes(arguments, state) if arguments.kind == "folder" else _http_lanes(state)
    port = METRICS_PORTS[arguments.kind] if settings.bridge.metrics_port is None else settings.bridge.metrics_port
    return anyio.run(serve, state, lanes, port, backend_options={"use_uvloop": True})


def _folder_lanes(arguments: argparse.Namespace, state: BridgeState) -> list[Lane]:
    _check_folders(arguments, state.settings)
    written = [("outbound", arguments.outbox), ("unvalidated", arguments.unvalidated)]
    written += [(forward_role(name), folder) for name, folder in arguments.forward]
    lanes: list[Lane] = [ToFolder(state, role, folder) for role, folder in written if folder]
    if arguments.inbox:
        lanes.append(FromFolder(state, "inbound", arguments.inbox, arguments.done, arguments.receiver))
    if arguments.reports:
        lanes.append(FromFolder(state, REPORTS, arguments.reports))
    if not lanes:
        raise SettingsError("give at least one of --inbox, --outbox, --unvalidated, --forward and --reports")
    return lanes


def _check_folders(arguments: argparse.Namespace, settings: Settings) -> None:
    """Check the folders, and create none: a mistyped or unmounted one would swallow files that nobody fetches."""
    options = [
        (f"--{name}", getattr(arguments, name)) for name in ("inbox", "outbox", "unvalidated", "reports", "done")
    ]
    options += [(f"--forward {name}", folder) for name, folder in arguments.forward]
    used: dict[Path, str] = {}
    for option, folder in ((option, folder) for option, folder in options if folder):
        if not os.path.isdir(folder):
            raise SettingsError(f"{option}: {folder}: no such folder")
        if not os.access(folder, os.R_OK | os.W_OK | os.X_OK):
            raise SettingsError(f"{option}: {folder}: this user may not read and write it")
        if option in used.values():
            raise SettingsError(f"{option} is given twice")
        if (other := used.setdefault(folder.resolve(), option)) != option:
            raise SettingsError(f"{other} and {option} name the same folder")
    if unknown := {name for name, _ in arguments.forward} - {rule.name for rule in settings.forward}:
        raise SettingsError(f"--forward {min(unknown)}: the settings have no [[forward]] of this name")
    if (arguments.done or arguments.receiver) and not arguments.inbox:
        raise SettingsError("--done and --receiver go with --inbox")
    if arguments.done and arguments.done.stat().st_dev != arguments.inbox.stat().st_dev:
        raise SettingsError(f"--done: {arguments.done} must be on the file system of the inbox")
    if arguments.receiver and settings.own and arguments.receiver not in {own.id for own in settings.own}:
        raise SettingsError(f"--receiver: {arguments.receiver} is not among [[own]]")


def _http_lanes(state: BridgeState) -> list[Lane]:
    if not find_spec("aiohttp"):
        raise SettingsError("the HTTP bridge needs an extra: pip install 'edi-adapter[http]'")
    from edi_adapter.bridges.from_http import FromHttp
    from edi_adapter.bridges.to_http import ToHttp

    lanes: list[Lane] = [FromHttp(state)]
    if url := state.settings.bridge.outbound_url:
        lanes.append(ToHttp(state, url))
    else:
        state.log.warning(
            "bridge.inbound_only", hint="without bridge.outbound_url, this bridge sends none of our files"
        )
    return lanes


def _forward(text: str) -> tuple[str, Path]:
    name, equals, folder = text.partition("=")
    if not (name and equals and folder):
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=DIR")
    return name, Path(folder)
