"""Working out what tells the variants of one place apart."""

from edi_codecs.profiles.model import Mark, Place, Row
from edi_codecs.profiles.text import ProfileError

_FIRST: Place = (2, 1)


def mark_variants(parent: Row) -> None:
    """Give each child its place and its marks. Raises ProfileError where two variants cannot be told apart."""
    for before, child in zip(parent.children, parent.children[1:], strict=False):
        is_variant = (before.group, before.tag) == (child.group, child.tag)
        child.place = before.place if is_variant else before.place + 1
    for child in parent.children:
        child.marks, rivals = _marks(child, [row for row in child.variants if row is not child])
        if rivals:
            child.later_mark = _later_mark(child, rivals)


def _allowed(row: Row, place: Place) -> tuple[str, ...] | None:
    """Give the values that the row allows there, with an empty text for none, or None if it allows any."""
    element = row.element_at.get(place)
    if element is None:
        return ("",)
    if not element.codes or element.code_list_at:
        return None
    return tuple(element.codes) if row.always_holds(element) else (*element.codes, "")


def _differ(codes: tuple[str, ...], other: tuple[str, ...] | None) -> bool:
    return other is not None and set(codes).isdisjoint(other)


def _marks(row: Row, rivals: list[Row]) -> tuple[tuple[Mark, ...], list[Row]]:
    """Choose a row's marks, its own codes before the places that it leaves empty. Also give the rivals that remain."""
    marks = [Mark(_FIRST, _allowed(row, _FIRST) or row.qualifiers)] if row.qualifiers else []
    rivals = [rival for rival in rivals if not (marks and _differ(marks[0].codes, _allowed(rival, _FIRST)))]
    for place in dict.fromkeys(place for each in (row, *rivals) for place in each.element_at) if rivals else ():
        codes = _allowed(row, place)
        if codes and (told := [rival for rival in rivals if _differ(codes, _allowed(rival, place))]):
            marks.append(Mark(place, codes))
            rivals = [rival for rival in rivals if rival not in told]
    return tuple(sorted(marks)), rivals


def _later_mark(row: Row, rivals: list[Row]) -> tuple[Row, Mark]:
    """Find a segment that each of these groups must have, and whose codes differ in this one."""
    for child in row.children:
        counterparts = [
            next((each for each in rival.children if _is_counterpart(each, child)), None) for rival in rivals
        ]
        for element in child.elements if child.required else ():
            codes = _allowed(child, element.place)
            if codes and all(each and _differ(codes, _allowed(each, element.place)) for each in counterparts):
                return child, Mark(element.place, codes)
    raise ProfileError(f"{row.where}: no code tells this {row.tag} from its variant in {rivals[0].where}")


def _is_counterpart(row: Row, other: Row) -> bool:
    return row.required and (row.tag, row.index) == (other.tag, other.index)
