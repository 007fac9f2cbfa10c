"""`edi-adapter`. Each command is a module here, imported only when it is called.

A command has `configure(parser)` and `run(arguments, settings)`, which returns the exit status and may be a coroutine.
"""

import argparse
import gc
import os
import sys
from collections.abc import Coroutine, Sequence
from importlib import import_module
from keyword import iskeyword
from pathlib import Path
from types import ModuleType

COMMANDS = {
    "init": "write the settings that a new installation should have",
    "run": "run the worker",
    "bridge": "connect a gateway that speaks folders or HTTP",
    "console": "serve the clerks' web pages: search, work list, files and rules",
    "check": "validate files and show the replies, without a broker",
    "encode": "turn JSON Vorgänge into an EDIFACT file",
    "profiles": "list the versions and their Prüfidentifikatoren",
    "explain": "print the rules of one use case, or say what a code means",
    "template": "print a request that `encode` accepts for one use case",
    "import": "turn BDEW's MIG and AHB, as XML, into profiles",
    "prove": "name the cells of a profile that no message can satisfy",
    "publish": "send files into the inbound queue",
    "trace": "show what became of a file or Vorgang",
    "work": "list what needs a clerk, or close an item",
    "partners": "list the market partners, with what their PARTIN has taught",
    "report": "count files, refusals and missed deadlines by month, partner and type",
    "export": "write out a period's or a partner's files for an auditor, or verify such a folder",
    "replay": "decide files again, after a fix or a new route",
    "resend": "send a stored reply again, byte for byte",
    "free": "free the reference of a refused file, and judge the file that was taken for its duplicate",
    "erase": "remove personal data from the ledger",
    "retention": "show how long the ledger keeps files, or confirm a shorter time or a long stop",
    "doctor": "check settings, broker, topology, rights and ledger",
    "definitions": "print the topology as RabbitMQ definitions",
    "schema": "print the AsyncAPI document of all queues, or the JSON Schema of one use case",
}
_COMPILE_ALL = ("run", "console", "replay", "free", "doctor", "profiles")
"""These first compile a user's profiles in full. The others compile only what they use, which saves seconds."""


def parser_for(called: str | None) -> argparse.ArgumentParser:
    """Build the parser of one command. For any other word, build one that only lists the commands."""
    parser = argparse.ArgumentParser(prog="edi-adapter", description="EDIFACT adapter for the German energy market.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name in [called] if called in COMMANDS else COMMANDS:
        summary = COMMANDS[name]
        command = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        if name == called:
            command.add_argument("--config", type=Path, metavar="FILE", help="the settings, in TOML")
            _load(name).configure(command)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    arguments = parser_for(words[0] if words else None).parse_args(words)
    module = _load(arguments.command)
    from edi_adapter.settings import SettingsError, load_settings
    from edi_codecs.engine import ProfileError

    try:
        settings = load_settings(arguments.config, in_full=arguments.command in _COMPILE_ALL)
        status: int | Coroutine[None, None, int] = module.run(arguments, settings)
        if not isinstance(status, int):
            from edi_adapter.cli.tooling import run_tool

            status = run_tool(status)
        sys.stdout.flush()
    except (SettingsError, ProfileError) as error:
        print(f"edi-adapter: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader has gone, as `head` does; keep the interpreter from flushing into the closed pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return status


def _load(command: str) -> ModuleType:
    """Import a command. Modules last as long as the process, and collecting them would be a fifth of a short run."""
    name = f"{__name__}.{command}{'_' if iskeyword(command) else ''}"
    if name not in sys.modules:
        gc.disable()
        try:
            import_module(name)
            gc.freeze()
        finally:
            gc.enable()
    return sys.modules[name]
