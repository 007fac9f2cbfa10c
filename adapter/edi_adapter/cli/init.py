"""`edi-adapter init`: the settings that a new installation should have."""

import argparse
from importlib.resources import files
from pathlib import Path
from typing import get_args

import msgspec

from edi_adapter.cli.terminal import complain, say
from edi_adapter.policy.settings import Own, Role
from edi_adapter.settings import Settings

_NO_OWN_ID = """\
# Until you name yours, a file for any receiver counts as ours.
# [[own]]
# id = "9900000000003"
# role = "NB"
# sparte = "strom"
"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--own",
        action="append",
        type=_own,
        default=[],
        metavar="ID:ROLE:SPARTE",
        help="one of your ids, as 9900000000003:NB:strom; may be repeated",
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="write a new file (default: standard output)")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    ids = [each.id for each in arguments.own]
    if len(set(ids)) < len(ids):
        complain(f"--own: the id {max(ids, key=ids.count)} occurs twice")
        return 2
    text = first_settings(arguments.own)
    if arguments.out is None:
        print(text, end="")
        return 0
    try:
        with arguments.out.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        complain(f"{arguments.out}: {error.strerror}; nothing was written")
        return 1
    say(f"Wrote {arguments.out}. Read it, and then try `edi-adapter doctor --config {arguments.out}`.")
    return 0


def first_settings(own_ids: list[Own]) -> str:
    facts = ({"id": each.id, "role": each.role, "sparte": each.sparte} for each in own_ids)
    tables = ("[[own]]\n" + "".join(f'{key} = "{value}"\n' for key, value in each.items() if value) for each in facts)
    return (files(__package__) / "first_settings.toml").read_text(encoding="utf-8") + ("\n".join(tables) or _NO_OWN_ID)


def _own(text: str) -> Own:
    market_id, role, sparte = parts if len(parts := text.split(":")) == 3 else ("", "", "")
    facts = {"id": market_id, "role": role.upper().replace("UENB", "ÜNB"), "sparte": sparte.lower()}
    try:
        if len(market_id) == 13 and market_id.isascii() and market_id.isdigit():
            return msgspec.convert(facts, Own)
    except msgspec.ValidationError:
        pass
    raise argparse.ArgumentTypeError(
        f"{text!r} is not like 9900000000003:NB:strom. The id has 13 digits, the role is one of"
        f" {', '.join(get_args(Role))}, and the Sparte is strom or gas"
    )
