"""The fields that no element holds, but that say plainly what follows from those which do."""

from datetime import timedelta
from functools import lru_cache, partial
from typing import Any

from edi_codecs.layout.model import DerivedField, RowLayout
from edi_codecs.layout.parts import COMPANY, PARTS, Part, joined
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile
from edi_codecs.validation.series import interval_of, series_of

INTERVAL = "interval_minutes"

_UNIT_NOTE = "The unit of its values, such as kWh, where the OBIS code tells it."
_INTERVAL_NOTE = "The length of each of its values, if all have the same and that is at most a day."
_MINUTE, _DAY = timedelta(minutes=1), timedelta(days=1)


def derived_fields(profile: Profile, layout: RowLayout) -> list[DerivedField]:
    """Give those of an object. A name that the overlay has given to something else stays with that."""
    series = series_of(profile) if layout.row.tag == "LIN" else None
    found = _parts(layout) if layout.row.tag == "NAD" else []
    if series and series.value.parent is layout.row:
        found.append(DerivedField("unit", str, _UNIT_NOTE, partial(_unit, profile)))
        found.append(DerivedField(INTERVAL, int, _INTERVAL_NOTE, partial(_interval, series.value.index)))
    taken = {name.text for name, _ in layout.members()} if found else set()
    return [each for each in found if each.name not in taken]


def _parts(layout: RowLayout) -> list[DerivedField]:
    found = []
    for element, parts in PARTS.items():
        array = [each for each in layout.fields if each.element.id == element and each.name.many]
        for part in parts:
            if places := array[part.places]:
                read = partial(_part, part, array[0].name.text, [each.element.longest for each in places])
                found.append(DerivedField(part.name, str, part.note, read, part, places))
    return found


def _part(part: Part, array: str, lengths: list[int], node: Node, fields: dict[str, Any]) -> str | None:
    pieces = fields[array][part.places] if array in fields else None
    # A use case that asks for no format has only companies.
    if not pieces or part.name_format not in (None, fields.get("name_format", COMPANY)):
        return None
    return (joined(pieces, lengths) if pieces[1:] else pieces[0]) or None


def _unit(profile: Profile, node: Node, fields: dict[str, Any]) -> str | None:
    return _unit_of(profile, fields.get("product", ""))


@lru_cache(maxsize=1024)
def _unit_of(profile: Profile, code: str) -> str | None:
    obis = profile.code_lists.get("obis")
    units = {row.get("einheit", "").strip() for row in obis.rows_of(code)} if obis else set()
    return units.pop() or None if len(units) == 1 and " oder " not in min(units) else None


def _interval(value_index: int, node: Node, fields: dict[str, Any]) -> int | None:
    length = None
    for value in node.children or ():
        if value.row.index == value_index:
            interval = interval_of(value.children or ())
            if interval is None or length not in (None, interval[1] - interval[0]):
                return None
            length = interval[1] - interval[0]
    return in_minutes(length) if length else None


def in_minutes(length: timedelta) -> int | None:
    """Give the length of a series' values as its payload says it, or None for one that it does not name."""
    return length // _MINUTE if length <= _DAY and not length % _MINUTE else None
