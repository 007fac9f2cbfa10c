"""Proposing the lines of an overlay's `[fields]` for the rows that have none yet."""

import re
import unicodedata
from collections.abc import Iterator
from copy import deepcopy

from edi_codecs.importer.pairing import pattern_of
from edi_codecs.layout.making import RESERVED, is_content, shape_name
from edi_codecs.profiles.fields import INLINE, FieldEntry
from edi_codecs.profiles.model import Row

_LONGEST_NAME = 60
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})
_OF_THE_HEADER = {
    "BGM": ".",
    "DTM+137": ". 2380=envelope.document_date",
    "NAD+MS": ". 3039=envelope.sender 3055=envelope.sender_agency",
    "NAD+MR": ". 3039=envelope.receiver 3055=envelope.receiver_agency",
    "NAD+MS/CTA+IC": "envelope.contact",
    "NAD+MS/CTA+IC/COM": "channels[]",
    "IDE+24": "@vorgang 7402=id",
    "IDE+Z01": "@list 7402=id",
}


def propose_fields(table: FieldEntry, roots: list[Row]) -> list[str]:
    """Propose lines, each with those above it, for the one table of all these versions. The first gives the names."""
    is_vorgang = not table.children and not any(row.tag == "IDE" for row in roots[0].children)
    return ["UNH @vorgang"] * is_vorgang + list(_lines(deepcopy(table), roots, "", None))


def _lines(entry: FieldEntry, parents: list[Row], indent: str, inherited: str | None) -> Iterator[str]:
    known = set(entry.children)
    rows_of = _match_all(entry, parents)
    taken = {*RESERVED, *_names_in(entry), *(shape_name(row, name) for row in parents for name in row.element_named)}
    for child, rows in rows_of.items():
        if child in known:
            inner = list(_lines(child, rows, indent + "  ", None))
            yield from [indent + child.pattern.text, *inner] if inner else ()
            continue
        name = inherited or _unused(field_name(rows[0].name), rows[0], taken)
        taken.add(name)
        written = _OF_THE_HEADER.get(rows[0].path) or _written(child, rows, name, stands_for_its_group=bool(inherited))
        yield f"{indent}{child.pattern.text} {written}"
        yield from _lines(child, rows, indent + "  ", name if written == INLINE and _wraps_one(child, rows) else None)


def _match_all(entry: FieldEntry, parents: list[Row]) -> dict[FieldEntry, list[Row]]:
    """Match rows to entries, and add a new entry, which takes any number of repeats, for each row that has none."""
    for parent in parents:
        entry.children += [FieldEntry(pattern_of(row), "", "new-entry[]") for row in _unmatched(entry, parent)]
    rows_of: dict[FieldEntry, list[Row]] = {child: [] for child in entry.children}
    for parent in parents:
        for row, child in entry.match(parent.children).items():
            rows_of[child].append(row)
    return {child: rows for child, rows in rows_of.items() if rows}


def _unmatched(entry: FieldEntry, parent: Row) -> list[Row]:
    matched = entry.match(parent.children)
    return [row for row in parent.children if row not in matched]


def _names_in(entry: FieldEntry) -> Iterator[str]:
    for child in entry.children:
        yield child.name.removesuffix("[]")
        if child.name == INLINE:
            yield from (*(name.removesuffix("[]") for name in child.element_names.values()), *_names_in(child))


def field_name(name: str) -> str:
    """Make a field's name from BDEW's: in small letters, without what stands in brackets."""
    text = unicodedata.normalize("NFKD", re.sub(r"\(.*?\)", "", name).casefold().translate(_UMLAUTS))
    words = re.findall("[a-z0-9]+", text.encode("ascii", "ignore").decode())
    while len("_".join(words)) > _LONGEST_NAME and words[1:]:
        words.pop()
    return "_".join(words) if words and words[0][0].isalpha() else "_".join(["field", *words])


def _unused(name: str, row: Row, taken: set[str]) -> str:
    codes = [code for mark in row.marks for code in mark.codes[:1] if code]
    suffixes = ["_".join(codes) or row.tag, *map(str, range(2, len(taken) + 3))]
    candidates = (name, *(f"{name}_{re.sub('[^a-z0-9]', '_', suffix.lower())}" for suffix in suffixes))
    return next(each for each in candidates if each not in taken)


def _content(entry: FieldEntry, rows: list[Row]) -> list[str]:
    """Name the elements that hold something, with the parts of a text as one."""
    names = (
        element.id if shape_name(row, name).endswith("[]") else name
        for row in rows
        for name, element in row.element_named.items()
        if is_content(row, element, entry)
    )
    return list(dict.fromkeys(names))


def _wraps_one(entry: FieldEntry, rows: list[Row]) -> bool:
    """Say whether a group only wraps one segment, such as a CCI that only says what its one CAV is."""
    patterns = {pattern_of(child).tag for row in rows for child in row.children}
    return (
        not _content(entry, rows)
        and len(patterns) == 1
        and all([each.required for each in row.children] == [True] for row in rows)
    )


def _written(entry: FieldEntry, rows: list[Row], name: str, *, stands_for_its_group: bool) -> str:
    first, content = rows[0], _content(entry, rows)
    if first.tag == "RFF" and first.qualifiers == ("Z13",):
        return ". 1154=@use-case"
    if any(row.most > 1 for row in rows):
        return f"{name}[]"
    if _wraps_one(entry, rows):
        return INLINE
    if first.tag == "DTM" or len(content) > 1 or any(row.children for row in rows):
        return name
    if content:
        return f". {content[0]}={name}{'[]' if shape_name(first, content[0]).endswith('[]') else ''}"
    # It says something only by being there, so its code is kept.
    says_nothing = all(row.required for row in rows) and not stands_for_its_group
    return INLINE if says_nothing else f". {[*first.element_named][-1]}={name}"
