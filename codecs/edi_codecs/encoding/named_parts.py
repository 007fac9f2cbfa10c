"""From the named parts of a name or a street to the array that a segment is written from."""

from typing import NamedTuple

from edi_codecs.decoding.building import Fields
from edi_codecs.encoding.spelling import json_type
from edi_codecs.layout.model import DerivedField, RowLayout
from edi_codecs.layout.parts import COMPANY, cut
from edi_codecs.validation.column import RowRule


class Expansion(NamedTuple):
    fields: Fields
    """The arrays that were made, and the name's format."""
    aliases: dict[str, str]
    """For a place such as `name[1]`, the part that filled it."""
    faults: dict[str, str]
    """By field."""


def parts_with_a_place(layout: RowLayout, rule: RowRule) -> list[DerivedField]:
    """List the parts that the column has an array for, and whose format of a name it allows."""
    formats = _formats(rule) or [COMPANY]
    return [
        each
        for each in layout.derived
        if each.part
        and rule.elements[each.places[0].element.index].is_used
        and (each.part.name_format is None or each.part.name_format in formats)
    ]


def expand(layout: RowLayout, rule: RowRule, given: Fields) -> Expansion:
    """Make each array that is not given. One that is given wins, since a backend may have edited only that."""
    expansion = Expansion({}, {}, {})
    parts = [each for each in parts_with_a_place(layout, rule) if not given.get(each.places[0].name.text)]
    named = [each for each in parts if given.get(each.name) not in (None, "")]
    formats = [each.part.name_format for each in named if each.part and each.part.name_format]
    name_format = given.get("name_format") or next(iter(formats), None)
    for each in parts:
        text, array = given.get(each.name), each.places[0].name.text
        if each.part is None or each.part.name_format not in (None, name_format):
            if each in named:
                expansion.faults[each.name] = "A name is either a person's (`name_format` Z01) or a company's (Z02)."
            continue
        first = each.part.places.start
        expansion.aliases.update({f"{array}[{first + index}]": each.name for index in range(len(each.places))})
        if isinstance(text, str) and text:
            pieces, lengths = expansion.fields.setdefault(array, []), [place.element.longest for place in each.places]
            pieces += [""] * (first - len(pieces)) + cut(text, lengths)
            if len(text) > sum(lengths) and len(pieces[-1]) > lengths[-1]:
                expansion.faults[each.name] = f"It has {len(text)} characters; at most {sum(lengths)} fit."
        elif each in named:
            expansion.faults[each.name] = f"Expected `str`, got `{json_type(text)}`."
    if formats and _formats(rule):
        expansion.fields["name_format"] = name_format
    return expansion


def _formats(rule: RowRule) -> list[str]:
    element = rule.row.element_named.get("3045")
    return list(rule.elements[element.index].codes) if element else []
