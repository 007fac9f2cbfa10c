"""What differs between two versions of a description, in words."""

from collections.abc import Iterable, Iterator

from edi_codecs.importer.pairing import paired_rows
from edi_codecs.layout.model import RowLayout
from edi_codecs.layout.types import layout_of
from edi_codecs.profiles.model import Cells, Element, Row, cell_for
from edi_codecs.profiles.profile import Profile


def changes(old: Profile, new: Profile) -> dict[str, list[str]]:
    """List the changes between two versions by heading, without the headings that have none."""
    shared = [each for each in new.use_cases if each in old.use_cases]
    pairs = list(paired_rows(old.root, new.root))
    both = [(before, row) for before, row in pairs if before and row]
    found = {
        "Use cases": _comings_and_goings(
            *({each.id: each.name for each in one.use_cases.values()} for one in (old, new))
        ),
        "Rows": [line for before, row in pairs for line in _row_changes(before, row)],
        "Codes": [line for before, row in both for line in _code_changes(before, row)],
        "Cells": [line for before, row in both for line in _cell_changes(before, row, shared)],
        "Payload fields": _comings_and_goings(_payload_fields(old), _payload_fields(new)),
    }
    return {heading: lines for heading, lines in found.items() if lines}


def _comings_and_goings(old: dict[str, str], new: dict[str, str]) -> list[str]:
    return [
        f"{sign} {key} {text}".rstrip()
        for sign, these, those in (("+", new, old), ("-", old, new))
        for key, text in these.items()
        if key not in those
    ]


def _row_changes(old: Row | None, new: Row | None) -> Iterator[str]:
    if old is None or new is None:
        yield from (f"{sign} {row.path} ({row.name})" for sign, row in (("+", new), ("-", old)) if row)
        return
    if (old.status, old.most) != (new.status, new.most):
        yield f"~ {new.path}: {old.status} {old.most} becomes {new.status} {new.most}"
    for place in sorted(old.element_at.keys() | new.element_at.keys()):
        before, after = old.element_at.get(place), new.element_at.get(place)
        if (was := _described(before)) != (becomes := _described(after)) and (element := after or before):
            yield f"~ {new.path}/{element.id}: {was} becomes {becomes}"


def _described(element: Element | None) -> str:
    return f"{element.status} {element.format}" if element else "unused"


def _element_pairs(old: Row, new: Row) -> Iterator[tuple[Element, Element]]:
    return ((old.element_at[place], element) for place, element in new.element_at.items() if place in old.element_at)


def _code_changes(old: Row, new: Row) -> Iterator[str]:
    for before, after in _element_pairs(old, new):
        named = (
            {f"{new.path}/{after.id} = {code}": entry.name for code, entry in each.codes.items()}
            for each in (before, after)
        )
        yield from _comings_and_goings(*named) if not new.holds_key else ()


def _cell_changes(old: Row, new: Row, shared: list[str]) -> Iterator[str]:
    """Yield the changed cells of the use cases that both versions have, but none inside a row that comes or goes."""
    listing = [each for each in shared if all(_lists(each, row.ancestors[1:]) for row in (old, new))]
    yield from _differences(new.path, old.cells, new.cells, listing)
    listing = [each for each in listing if _lists(each, (old, new))]
    for before, after in _element_pairs(old, new):
        yield from _differences(f"{new.path}/{after.id}", before.cells, after.cells, listing)
        for code in (each for each in after.codes if each in before.codes):
            yield from _differences(
                f"{new.path}/{after.id} = {code}", before.codes[code].cells, after.codes[code].cells, listing
            )


def _lists(use_case: str, rows: Iterable[Row]) -> bool:
    return all(cell_for(row.cells, use_case) for row in rows)


def _differences(place: str, old: Cells, new: Cells, use_cases: list[str]) -> Iterator[str]:
    differing: dict[tuple[str, ...], list[str]] = {}
    for use_case in use_cases:
        texts = tuple(cell.expression if (cell := cell_for(cells, use_case)) else "not listed" for cells in (old, new))
        if texts[0] != texts[1]:
            differing.setdefault(texts, []).append(use_case)
    for (was, becomes), members in differing.items():
        more = f" and {len(members) - 3} more" if members[3:] else ""
        yield f'~ {place}: "{was}" becomes "{becomes}" in {", ".join(members[:3])}{more}'


def _payload_fields(profile: Profile) -> dict[str, str]:
    if profile.is_acknowledgement:
        return {}
    layouts = dict.fromkeys(layout_of(profile, use_case) for use_case in profile.use_cases)
    paths: list[str] = []
    for layout in layouts:
        paths += _paths(layout, "vorgang" if layout.row.is_vorgang else "envelope")
        paths += [
            path for child in layout.children if child and child.row.is_vorgang for path in _paths(child, "vorgang")
        ]
    return dict.fromkeys(paths, "")


def _paths(layout: RowLayout, prefix: str) -> Iterator[str]:
    for name, member in layout.members():
        holder = "envelope" if name.in_envelope else "vorgang" if name.text == "list_head" else prefix
        yield (path := f"{holder}.{name.text}{'[]' if name.many else ''}")
        if isinstance(member, RowLayout):
            yield from _paths(member, path)
