"""A segment named by its values, as in `STS+Z37++A04/A05:E_0472`."""

import re
from typing import NamedTuple

from edi_codecs.profiles.model import Place, Row, spell

_RELEASED = re.compile(r"\?(.)")


class Pattern(NamedTuple):
    """An empty place fits any value, `/` is or, `*` is any text, and `?` releases a separator."""

    text: str
    tag: str
    wanted: dict[Place, tuple[str, ...]]

    @classmethod
    def read(cls, text: str) -> "Pattern":
        tag, *elements = _split(text, "+")
        if not re.fullmatch("[A-Z]{3}", tag):
            raise ValueError(f'"{text}" is no segment such as STS+Z06')
        wanted = {
            (element, component): tuple(_RELEASED.sub(r"\1", code) for code in codes.split("/"))
            for element, components in enumerate(elements, 2)
            for component, codes in enumerate(_split(components, ":"), 1)
            if codes
        }
        return cls(text, tag, wanted)

    @classmethod
    def of(cls, tag: str, wanted: dict[Place, tuple[str, ...]]) -> "Pattern":
        codes = {place: "/".join(re.sub("([+:?])", r"?\1", code) for code in each) for place, each in wanted.items()}
        return cls(spell(tag, codes), tag, wanted)

    def can_fit(self, row: Row) -> bool:
        """Say whether a segment that is sound on this row can have these values."""
        return row.tag == self.tag and all(self.possible_codes(row, place) for place in self.wanted)

    def possible_codes(self, row: Row, place: Place) -> list[str]:
        element = row.element_at.get(place)
        if element is None:
            return []
        is_open = not element.codes or element.code_list_at is not None
        return [code for code in self.wanted[place] if is_open or code in element.codes]


def _split(text: str, separator: str) -> list[str]:
    return re.split(rf"(?<!\?){re.escape(separator)}", text)
