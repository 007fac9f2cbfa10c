"""Which row of one version of a MIG is which row of another."""

from collections.abc import Iterator

from edi_codecs.profiles.fields import FieldEntry
from edi_codecs.profiles.model import Row, spell
from edi_codecs.profiles.patterns import Pattern

_MOST_CODES = 7
_TOLD_BY_QUALIFIER = ("CCI", "DTM", "FTX", "LOC", "MOA", "NAD", "QTY", "RFF", "SEQ", "STS")


def pattern_of(row: Row) -> Pattern:
    """Give the codes by which the row is known, also in a version that gives it further variants."""
    codes = {mark.place: [*filter(None, mark.codes)] for mark in row.marks}
    if len(row.variants) == 1:
        first = next((element for element in row.elements if element.codes and row.tag != "BGM"), None)
        most = _MOST_CODES if row.tag in _TOLD_BY_QUALIFIER else 1
        is_telling = first is not None and len(first.codes) <= most and (first.index == 0 or row.tag == "CCI")
        codes = {first.place: [*first.codes]} if first and is_telling else {}
    return Pattern.read(spell(row.tag, {place: "/".join(each[:_MOST_CODES]) for place, each in codes.items()}))


def paired_rows(old: Row, new: Row) -> Iterator[tuple[Row | None, Row | None]]:
    """Pair all rows below these two. Below a row that only one version has, nothing is given."""
    rows = {FieldEntry(pattern_of(row), "", "any[]"): row for row in old.children}
    matched = FieldEntry(Pattern.read(old.tag), "", children=list(rows)).match(new.children)
    for row in new.children:
        yield rows[matched[row]] if row in matched else None, row
        if row in matched:
            yield from paired_rows(rows[matched[row]], row)
    yield from ((row, None) for entry, row in rows.items() if entry not in matched.values())
