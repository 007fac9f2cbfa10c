"""Messages that differ a little from a stored example. They reach the codes and bounds that the search passes by."""

import re
from collections.abc import Iterable, Iterator
from itertools import permutations

from devtools.proofs.examples import Example
from edi_codecs.conditions import query as q
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.syntax.segments import escape

_MOST_BORROWED = 12


def neighbours(texts: list[str], definition: q.Definition, others: Iterable[Example]) -> Iterator[list[str]]:
    """Give the message with another of the condition's codes, or with a segment swapped, left out or doubled."""
    for codes in _code_lists(definition):
        for old, new in permutations(codes, 2):
            for index, changed in enumerate(respelt := [_respelt(text, old, new) for text in texts]):
                if changed != texts[index]:
                    yield respelt
                    yield [*texts[:index], changed, *texts[index + 1 :]]
    borrowed = list(dict.fromkeys(text for each in others for text in each.texts))
    for index, text in enumerate(texts):
        if "BEISPIEL1" in text and text.startswith(("BGM", "IDE")):
            continue
        alike = [each for each in borrowed if each[:3] == text[:3] and each != text]
        alike.sort(key=lambda each: each[:7] != text[:7])
        yield from ([*texts[:index], each, *texts[index + 1 :]] for each in alike[:_MOST_BORROWED])
        yield [*texts[:index], *texts[index + 1 :]]
        yield [*texts[: index + 1], *texts[index:]]


def _code_lists(definition: q.Definition) -> Iterator[tuple[str, ...]]:
    for part in definition.walk():
        if isinstance(part, q.OneOf):
            yield part.codes
        elif isinstance(part, q.Step) and isinstance(part.target, Pattern):
            yield from part.target.wanted.values()


def _respelt(text: str, old: str, new: str) -> str:
    """Put one code in the place of another. Where both have a star, it keeps what it stood for."""
    pattern = re.escape(escape(old)).replace(r"\*", "([^+:]*?)")

    def replacement(found: re.Match[str]) -> str:
        stars = iter(found.groups())
        return re.sub(r"\*", lambda star: next(stars, "1"), escape(new))

    return re.sub(rf"(?<=[+:]){pattern}(?=[+:]|$)", replacement, text)
