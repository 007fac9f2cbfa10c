"""A segment beside its name in the MIG and the meanings of its codes."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from edi_adapter.console.views.remarks import Remark
from edi_adapter.policy.contents import Contents, Section
from edi_adapter.present.answer_codes import meaning_of, meanings_in
from edi_adapter.present.language import Language
from edi_codecs.engine import (
    USE_CASE,
    Facts,
    Moment,
    Node,
    Profile,
    Segments,
    ServiceCharacters,
    Walk,
    as_received,
    part,
    split_segment,
)

_LONGEST_SHOWN = 2000
_SERVICE_SEGMENTS = {
    "UNB": "Nutzdaten-Kopfsegment",
    "UNH": "Nachrichten-Kopfsegment",
    "UNT": "Nachrichten-Endesegment",
    "UNZ": "Nutzdaten-Endesegment",
}
_DATE_FORMAT, _PARTY, _ISSUER = "2379", "3039", "3055"
_SEARCHABLE = ("1154", "3225")
"""A reference and a location."""


class Meaning(NamedTuple):
    value: str
    text: str
    use_case: str | None = None
    """The profile that has this Prüfidentifikator."""


class ShownSegment(NamedTuple):
    at: int
    number: int | None
    """As a CONTRL counts: from the UNH."""
    pieces: list[tuple[str, bool]]
    """Its text as it came, and for each piece whether a remark points at it."""
    name: str | None
    depth: int
    meanings: list[Meaning]
    search_term: str | None
    remarks: list[Remark]


def nodes_of(contents: Contents, section: Section, stop: int) -> dict[int, Node]:
    """Put the segments of a section up to `stop` on their rows of the MIG. One that fits no row is left out.

    Only the head of its message is walked before it, so the last Vorgang of a file costs no more than the first.
    """
    if section.profile is None or section.message is None:
        return {}
    first = contents.sections[bisect_left(contents.sections, section.unh, key=lambda each: each.start)]
    head_stop = first.stop if first.vorgang is None and first != section else section.unh
    places = [*range(section.unh, head_stop), *range(section.start, stop)]
    if contents.segments[places[-1]].startswith("UNT"):
        places.pop()
    if not places:
        return {}
    plain = [contents.segments[index] for index in places]
    walk = Walk(section.profile, Segments(plain, section.message, contents.interchange.characters, {}), Facts())
    tops = [*walk.vorgaenge(), walk.root]
    nodes = (node for top in tops for node in (top, *top.descendants()))
    # A group that lacks its first segment borrows the number of the one before it.
    return {places[node.number - 1]: node for node in nodes if plain[node.number - 1].startswith(node.row.tag)}


class SegmentWriter:
    def __init__(self, contents: Contents, names: Mapping[str, str], language: Language) -> None:
        self._contents, self._names, self._language = contents, names, language

    def show(self, at: int, section: Section, node: Node | None, remarks: list[Remark]) -> ShownSegment:
        whole = self._contents.segments[at]
        plain = whole[:_LONGEST_SHOWN]
        pieces = _pieces(plain, self._contents.interchange.characters, remarks)
        pieces += [(" …", False)] if plain != whole else []
        number = None if section.message is None else at - section.unh + 1
        name = _SERVICE_SEGMENTS.get(plain[:3]) or (node.row.name if node else None)
        if node is None or section.profile is None or plain[:3] in _SERVICE_SEGMENTS:
            parties = [part(split_segment(plain), element) for element in (3, 4) if plain.startswith("UNB")]
            meanings = [Meaning("", self._names[each]) for each in parties if each in self._names]
            return ShownSegment(at, number, pieces, name, 0, meanings, None, remarks)
        term = None if node.row.holds_key else next(filter(None, map(node.value, _SEARCHABLE)), None)
        meanings = list(self._meanings(node, plain, section.profile))
        return ShownSegment(at, number, pieces, name, max(0, len(node.row.ancestors) - 1), meanings, term, remarks)

    def _meanings(self, node: Node, plain: str, profile: Profile) -> Iterator[Meaning]:
        answers = meanings_in([plain], profile)
        for element, value in zip(node.row.elements, node.values, strict=True):
            if not value or element.id in (_DATE_FORMAT, _ISSUER):
                continue
            if element.field_name == USE_CASE and value in profile.use_cases:
                yield Meaning(value, profile.use_cases[value].name, profile.name)
            elif element.id == _PARTY and value in self._names:
                yield Meaning("", self._names[value])
            elif value in element.codes and not any(value == each.code and each.meaning for each in answers):
                # A qualifier that its row always has says no more than the row's name.
                is_the_rows_own = element.place == (2, 1) and len(element.codes) == 1 and node.row.tag != "BGM"
                if element.codes[value].name and not is_the_rows_own:
                    yield Meaning(value, self._language.code_name(profile, element, value))
        for each in answers:
            if text := meaning_of(each):
                yield Meaning(each.code, text)
        if node.moment:
            yield Meaning("", moment_text(node.moment, self._language))


def moment_text(moment: Moment, language: Language) -> str:
    if moment.instant:
        return language.time(moment.instant)
    if moment.day:
        return language(f"{moment.day:%d.%m.%Y}", moment.day.isoformat())
    return language(".".join(moment.month.split("-")[::-1]), moment.month) if moment.month else str(moment.year)


def _pieces(plain: str, characters: ServiceCharacters, remarks: list[Remark]) -> list[tuple[str, bool]]:
    places = {(each.element, each.component) for each in remarks if not each.is_after}
    if not places or (None, None) in places:
        return [(as_received(plain, characters), bool(places))]
    pieces = []
    for element, components in enumerate(split_segment(plain), 1):
        for component, value in enumerate(components, 1):
            is_marked = bool(places & {(element, component), (element, None)})
            if component > 1:
                pieces.append((characters.component, (element, None) in places))
            elif element > 1:
                pieces.append((characters.element, False))
            pieces.append((as_received(value, characters), is_marked))
    if not any(is_marked for _, is_marked in pieces):
        # The element is missing at the end.
        pieces.append(("", True))
    return [("".join(text for text, _ in run), mark) for mark, run in groupby(pieces, key=lambda each: each[1])]
