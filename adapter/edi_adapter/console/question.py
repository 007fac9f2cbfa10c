"""What a clerk means by the words in the search box: numbers, a partner, a type and a time."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import datetime

from msgspec.structs import replace

from edi_adapter.ledger.queries.periods import ANY_TIME, period_or_month
from edi_adapter.ledger.queries.selection import Selection

_QUOTED = re.compile("[\"„“”»«]([^\"„“”»«]*)[\"„“”»«]|(?<!\\S)['‚‘]([^'‘’]*)['‘’]")  # noqa: RUF001
_LABELS = re.compile(
    "(?:rechnung|malo|melo|nelo|marktlokation|messlokation|netzlokation|lokation|meldepunkt|zählpunkt|zähler|gerät|datei"
    "|vorgang|dokument|nachricht|referenz|datenaustauschreferenz|partner|mp|prüfidentifikator|prüfi|prüf|pi|invoice|file"
    "|location|meter|reference)(?:s|e|en)?-?(?:id|nr|nummer)?|id|nr|nummer|vom|von|am|an|zu|zur|zum|für|und|im|from|of|on"
)
"""Words that only say what the next one is."""
_MOST_TERMS = 6
_SHORTEST_NAME = 3


@dataclass
class Question:
    terms: list[str] = field(default_factory=list)
    partners: list[str] = field(default_factory=list)
    type: str | None = None
    times: dict[str, tuple[datetime, datetime]] = field(default_factory=dict)
    """By the words that name them."""
    impossible_times: list[str] = field(default_factory=list)
    candidates: dict[str, list[str]] = field(default_factory=dict)
    """The words that fit several partners, each with their ids."""

    @property
    def is_clear(self) -> bool:
        return not (self.impossible_times or self.candidates)

    def narrowing(self, selection: Selection) -> Selection:
        """Add all that is asked to the page's filters. Two days together are the time from one to the other."""
        # An id is a term too, so that it narrows a filter on another partner, and does not replace it.
        partner = selection.partner or next(iter(self.partners), None)
        first, *more = [*self.terms, *(each for each in self.partners if each != partner)][:_MOST_TERMS] or [""]
        selection = replace(selection, term=first or None, more_terms=tuple(more), partner=partner)
        if self.times:
            starts, ends = zip(*self.times.values(), strict=True)
            since, until = min(starts), max(ends)
            since, until = max(since, selection.since or since), min(until, selection.until or until)
            selection = replace(selection, since=since, until=until)
        return replace(selection, type=self.type or selection.type)


def read_question(text: str, names: Mapping[str, str], types: Collection[str]) -> Question:
    """Take the words apart. What stands in quotation marks is one term, or a partner's whole name."""
    question = Question()
    for quoted in filter(None, ("".join(each).strip() for each in _QUOTED.findall(text))):
        named = [market_id for market_id, name in names.items() if name.casefold() == quoted.casefold()]
        question.partners += named[:1]
        question.terms += [] if named else [quoted]
    text = _QUOTED.sub(" ", text)
    for found in ANY_TIME.finditer(text):
        if span := period_or_month(found[0], looks_back=True):
            question.times[found[0]] = span
        else:
            question.impossible_times.append(found[0])
    words = [word for each in ANY_TIME.sub(" ", text).split() if (word := each.strip(",;:"))]
    labels = []
    while words:
        if words[0].upper() in types:
            question.type = words.pop(0).upper()
        elif _LABELS.fullmatch(words[0].casefold().rstrip(".")) or (words[0] == "bis" and question.times):
            labels.append(words.pop(0))
        elif not _take_partner(words, names, question):
            question.terms.append(words.pop(0))
    return question if question != Question() else Question(terms=labels)


def _take_partner(words: list[str], names: Mapping[str, str], question: Question) -> bool:
    """Take the longest run of first words that is part of a partner's name. A number alone is none."""
    for count in range(len(words), 0, -1):
        asked = " ".join(words[:count])
        is_name = len(asked) >= _SHORTEST_NAME and any(map(str.isalpha, asked))
        if is_name and (fitting := partners_named(asked, names)):
            del words[:count]
            if fitting[1:]:
                question.candidates[asked] = fitting
            else:
                question.partners += fitting
            return True
    return False


def partners_named(text: str, names: Mapping[str, str]) -> list[str]:
    """Give the ids of the partners with just this name, or else of those whose name holds each of the words."""
    folded = {market_id: name.casefold() for market_id, name in names.items()}
    words = text.casefold().split()
    whole = [market_id for market_id, name in folded.items() if name.split() == words]
    return whole or [market_id for market_id, name in folded.items() if words and all(each in name for each in words)]
