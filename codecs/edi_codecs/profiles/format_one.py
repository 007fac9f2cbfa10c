"""The converter for a user's profile of format 1, which names fields by `->` and writes conditions as functions.

It gives field entries and queries as an overlay would, so nothing beyond the loader knows that format.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from inspect import signature

from edi_codecs.profiles.fields import INLINE, NO_FIELD, FieldEntry
from edi_codecs.profiles.model import Row, cell_for
from edi_codecs.profiles.overlay import UNWRITTEN
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.profiles.structure import read_cells
from edi_codecs.profiles.text import Line, located

TYPES = ("INSRPT", "IFTSTA", "APERAK", "CONTRL")
"""Those that can have a profile of format 1."""


def without_arrows(structure: list[Line]) -> list[Line]:
    return [Line(line.where, re.sub(r"->[^|]*", "", line.text)) if "->" in line.text else line for line in structure]


def entries_from_arrows(
    root: Row, structure: list[Line], use_cases: Collection[str], sets: Mapping[str, list[str]]
) -> dict[Row, FieldEntry]:
    """Make each row's field entry from the arrows on its lines. An arrow in a cell names the field for that column."""
    lines = {where: text.partition("|")[::2] for where, text in structure}

    def name_at(where: str, use_case: str | None) -> str:
        head, columns = lines.get(where, ("", ""))
        cell = cell_for(read_cells(columns, use_cases, sets), use_case) if use_case and "->" in columns else None
        return (cell.expression.partition("->")[2] if cell else "").strip() or head.partition("->")[2].strip()

    def entry_of(row: Row, use_case: str | None) -> FieldEntry:
        names = {name: name_at(element.where, use_case) or NO_FIELD for name, element in row.element_named.items()}
        return FieldEntry(Pattern.read(row.tag), "", name_at(row.where, use_case) or INLINE, names, adds_fields=False)

    entries = {row: entry_of(row, None) for row in (root, *root.descendants())}
    for row, entry in entries.items():
        if any("->" in lines[where][1] for where in (row.where, *(each.where for each in row.elements)) if where):
            entry.by_use_case = {use_case: entry_of(row, use_case) for use_case in use_cases}
    return entries


def as_query(line: Line) -> Line:
    """Turn `function words | what it says | why it is unknowable` into a query, and leave a query as it is.

    Raises ProfileError.
    """
    if re.match(rf"(if|must|repeats|{UNWRITTEN})(?![^\s|])", line.text):
        return line
    calls, sentence, reason = [*map(str.strip, line.text.split("|")), "", ""][:3]
    with located(line.where):
        clauses = dict(_clauses(calls, reason))
    query = " ".join(f"{word} {clauses[word]}" for word in ("if", "must", "repeats") if word in clauses) or "hint"
    return Line(line.where, f"{query} | {sentence}" if sentence else query)


def _clauses(calls: str, reason: str) -> Iterator[tuple[str, str]]:
    """Give each function of `A then B` as a query, with the word that opens its clause."""
    for call in calls.split(" then "):
        name, *words = call.split() or [""]
        if name == "unknowable":
            if not reason:
                raise ValueError("an unknowable condition needs the reason, after a second |")
            yield "if", 'unknowable "{}"'.format(reason.replace('"', "'"))
        elif name == "repeats":
            yield "repeats", "".join(words)
        elif name in _FORMATS:
            yield "must", f"value is in format {name.replace('_', '-')}" + "".join(f"({word})" for word in words)
        elif function := _PRECONDITIONS.get(name) or _TESTS.get(name):
            try:
                signature(function).bind(*words)
            except TypeError as error:
                raise ValueError(f"{name}: {error}") from None
            yield "if" if name in _PRECONDITIONS else "must", function(*words)
        elif name != "hint":
            raise ValueError(f'"{name}" is no condition that this release knows')


def _within(group: str, path: str) -> str:
    return f"{path} in vorgang" if group == "message" else f"{path} in {group}/vorgang"


def _other_reference_than(outer: str, pattern: str, reference: str) -> str:
    # It speaks of this group, and the first bracket makes it unknown for one that is absent.
    alike = _within(outer, f"{pattern}[same DE1154 of {reference}]")
    return f"(has {pattern} in this or lacks {pattern} in this) and lacks {alike}"


_PRECONDITIONS: dict[str, Callable[..., str]] = {
    "present": lambda group, first, *more: " and ".join(f"has {_within(group, each)}" for each in (first, *more)),
    "absent": lambda group, first, *more: " or ".join(f"lacks {_within(group, each)}" for each in (first, *more)),
    "no_rival": lambda group, pattern: f"no rival {_within(group, pattern)}",
    "element_is": lambda element, *codes: f"DE{element} is {'/'.join(codes)}",
    "element_is_not": lambda element, *codes: f"DE{element} is not {'/'.join(codes)}",
    "element_empty": lambda element: f"DE{element} is not filled",
    "element_filled": lambda element: f"DE{element} is filled",
    "receiver_is": lambda role: f"receiver is of role {role}",
    "sender_is": lambda role: f"sender is of role {role}",
    "receiver_sparte": lambda sparte: f"receiver is of sparte {sparte}",
    "none_at_same_location": lambda outer, group, pattern: (
        f"lacks {_within(outer, f'{group}[same DE3225 of LOC] / {pattern}')}"
    ),
    "other_reference_than": _other_reference_than,
}
_TESTS: dict[str, Callable[..., str]] = {
    "id_of_sparte": lambda sparte: f"value is of sparte {sparte}",
    "code_is": lambda first, *more: f"value is {'/'.join((first, *more))}",
    "cluster": lambda *words: f'value is in cluster "{" ".join(words)}"',
}
_FORMATS = (
    *("marktlokation", "netzlokation", "steuerbare_ressource", "zaehlpunkt", "mail_address", "phone_number"),
    *("not_negative", "exactly_one", "from_one", "consecutive", "decimals"),
    *("utc", "start_of_day", "not_after_receipt", "not_after_document", "after_document"),
)
