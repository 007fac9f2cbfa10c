"""The source of the payload structs of each imported type, made from all its versions and its overlay.

A class is named after the path of fields that leads to it, so a later version never renames one.
"""

import subprocess
import sys
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

import msgspec

from devtools import ROOT
from edi_codecs.layout.extending import TYPE_OF_SORT
from edi_codecs.layout.model import ElementField, Name, RowLayout
from edi_codecs.layout.types import WRITTEN, layout_of
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.model import LIST, Row
from edi_codecs.structs import common, shapes

FOLDER = ROOT / "codecs" / "edi_codecs" / "structs"

_NOTICE = "Written by `./dev generate` from the profiles and the overlay."
_LONGEST_NOTE = 108


@dataclass
class _Field:
    many: bool
    note: str
    types: dict[str, None] = field(default_factory=dict)
    inner: "_Class | None" = None


@dataclass
class _Class:
    name: str
    base: type[msgspec.Struct]
    fields: dict[str, _Field] = field(default_factory=dict)

    def own_fields(self) -> dict[str, _Field]:
        return {name: each for name, each in self.fields.items() if name not in self.base.__struct_fields__}

    def reference(self) -> str:
        """An object with nothing beyond its shared shape needs no class of its own."""
        return self.name if self.own_fields() or self.base is common.Content else self.base.__name__


def sources() -> dict[Path, str]:
    types = sorted(shipped_catalog().types - WRITTEN.keys())
    texts = {FOLDER / f"{name.lower()}.py": _module(name) for name in types}
    texts[FOLDER / "all_types.py"] = _all_types(types)
    return {path: _formatted(path, text) for path, text in texts.items()}


def _module(message_type: str) -> str:
    prefix = message_type.title()
    envelope, vorgang = _Class(f"{prefix}Envelope", common.Envelope), _Class(f"{prefix}Vorgang", common.Vorgang)
    # The newest version comes first, so that its names of the rows are those in the notes.
    for profile in reversed(shipped_catalog().versions(message_type)):
        layout = layout_of(profile, None)
        _collect(layout, vorgang if layout.row.is_vorgang else envelope, envelope, prefix)
        for child in filter(None, layout.children):
            if child.row.is_vorgang:
                _collect(child, vorgang, envelope, prefix)
    if head := envelope.fields.pop("list_head", None):
        vorgang.fields["list_head"] = head
        note = "In a list, its entries. Each has the fields of a Vorgang."
        vorgang.fields["entries"] = _Field(True, note, {vorgang.name: None})
    parts = [*_classes(envelope), *_classes(vorgang)]
    asked = "RequestEnvelope"
    if envelope.own_fields():
        asked = f"{prefix}RequestEnvelope"
        parts.append(_definition(asked, "RequestEnvelope", envelope.own_fields()))
    shared = ", ".join(name for name in vars(shapes) if name.endswith("Info"))
    return f'''"""{message_type}, in all its versions. {_NOTICE}"""

from datetime import datetime
from decimal import Decimal
from typing import Literal

from edi_codecs.structs.common import Channel, Content, Envelope, Vorgang
from edi_codecs.structs.payload import RequestEnvelope, WithAdditions
from edi_codecs.structs.shapes import {shared}

{"".join(parts)}
class {prefix}Payload(WithAdditions):
    schema: int
    envelope: {envelope.reference()}
    vorgang: {vorgang.name}

class {prefix}Request(Content, kw_only=True):
    schema: Literal[1] = 1
    envelope: {asked}
    vorgang: {vorgang.name}
'''


def _collect(layout: RowLayout, owner: _Class, envelope: _Class, prefix: str) -> None:
    for name, row, member in _members(layout):
        target = envelope if name.in_envelope else owner
        if name.text in target.base.__struct_fields__ and target is envelope:
            continue
        found = target.fields.setdefault(name.text, _Field(name.many, _note(row, member)))
        if isinstance(member, ElementField):
            found.types[TYPE_OF_SORT.get(member.sort, str).__name__] = None
            continue
        is_head = member.row.field_name == LIST
        stem = prefix if is_head or target.base is common.Vorgang else target.name
        found.inner = found.inner or _Class(stem + name.text.title().replace("_", ""), member.struct or common.Content)
        _collect(member, found.inner, envelope, prefix)
    for each in layout.derived:
        owner.fields.setdefault(each.name, _Field(False, each.note, {each.type.__name__: None}))


def _members(layout: RowLayout) -> list[tuple[Name, Row, ElementField | RowLayout]]:
    rows = {id(element): each.row for each in (layout, *layout.descendants()) for element in each.fields}
    return [
        (name, member.row if isinstance(member, RowLayout) else rows[id(member)], member)
        for name, member in layout.members()
    ]


def _note(row: Row, member: ElementField | RowLayout) -> str:
    element = f", DE{member.element.id}" if isinstance(member, ElementField) and row.tag != "DTM" else ""
    name = row.name.replace('"', "'").replace("\\", "/").replace("–", "-").replace("’", "'")  # noqa: RUF001
    return textwrap.shorten(f"{row.label}{element}: {name}", _LONGEST_NOTE, placeholder=" ...")


def _classes(each: _Class) -> list[str]:
    """Those that it refers to come first."""
    inner = [text for one in each.own_fields().values() if one.inner for text in _classes(one.inner)]
    if each.reference() != each.name:
        return inner
    return [*inner, _definition(each.name, each.base.__name__, each.own_fields())]


def _definition(name: str, base: str, fields: dict[str, _Field]) -> str:
    lines = [f"class {name}({base}, kw_only=True):"]
    for field_name, each in fields.items():
        kind = " | ".join([*each.types, *([each.inner.reference()] if each.inner else [])])
        annotation = f"list[{kind}]" if each.many else f"{kind} | None"
        annotation = f'"{annotation}"' if kind == name else annotation
        lines += [f"    {field_name}: {annotation} = {'[]' if each.many else 'None'}", f'    """{each.note}"""']
    return "\n".join(lines if fields else [*lines, '    """Its segment holds nothing but fixed codes."""']) + "\n\n"


def _all_types(types: list[str]) -> str:
    names = {name.lower(): [name.title() + role for role in ("Payload", "Request", "Vorgang")] for name in types}
    payloads = sorted([*(each[0] for each in names.values()), "IftstaPayload", "InsrptPayload"])
    return "\n".join(
        [
            f'"""The main structs of every type, for type checkers. {_NOTICE}"""\n',
            "from edi_codecs.structs.payload import IftstaPayload, InsrptPayload",
            *(f"from edi_codecs.structs.{module} import {', '.join(each)}" for module, each in names.items()),
            f"\n__all__ = {[name for each in names.values() for name in each]}",
            f"\nPayload = ({' | '.join(payloads)})\n",
        ]
    )


def _formatted(path: Path, text: str) -> str:
    for command in (["check", "--quiet", "--fix-only", "--select", "I,F401"], ["format", "--quiet"]):
        words = [sys.executable, "-m", "ruff", *command, "--stdin-filename", str(path)]
        text = subprocess.run(words, input=text, capture_output=True, text=True, check=True, cwd=ROOT).stdout
    return text
