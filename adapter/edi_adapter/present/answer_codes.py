"""What the answer codes in a file mean, by the decision trees that it names."""

import re

from edi_adapter.ledger.queries.history import AnswerMeaning, History
from edi_adapter.policy.contents import Contents, Section, interchanges_in
from edi_adapter.policy.rulebook import Rulebook
from edi_codecs.engine import COMPONENT, ELEMENT, Profile, decision_tree

_CODE_AND_TREE = re.compile(
    f"[{ELEMENT}{COMPONENT}]([0-9A-Z*]{{1,3}})[{ELEMENT}{COMPONENT}]([A-Z]{{1,2}}_[0-9]{{3,4}})\\b"
)


def meanings_in(segment: str, profile: Profile) -> list[AnswerMeaning]:
    """Look up the answer codes in a segment, which is in plain form."""
    meanings = []
    for code, name in _CODE_AND_TREE.findall(segment) if segment.startswith(("STS", "AJT")) else ():
        known = (decision_tree(profile, name) or {}).get(code)
        meanings.append(AnswerMeaning(code, name, *(each or None for each in known or ("", ""))))
    return meanings


def explain_answer_codes(history: History, file: bytes | None, book: Rulebook) -> None:
    """Fill the `answer_codes` of its Vorgänge, or those of an interchange that was only forwarded."""
    if file is None or history.received_at is None:
        return
    for position, interchange in enumerate(interchanges_in(file, book.policy.limits)):
        if not _CODE_AND_TREE.search(interchange.text):
            continue
        contents = Contents(interchange, book.catalog, history.received_at)
        sections = dict(enumerate(contents.vorgaenge))
        for version in history.versions_of(position):
            for vorgang in version.vorgaenge:
                if (section := sections.get(vorgang.position)) and section.number == vorgang.id:
                    vorgang.answer_codes = _meanings_of(contents, section)
            if version.verdict == "unvalidated":
                found = ((each.number, _meanings_of(contents, each)) for each in sections.values())
                version.answer_codes = {number: meanings for number, meanings in found if meanings}


def _meanings_of(contents: Contents, vorgang: Section) -> list[AnswerMeaning]:
    profile, segments = vorgang.profile, dict.fromkeys(contents.segments[vorgang.start : vorgang.stop])
    return [each for segment in segments for each in meanings_in(segment, profile)] if profile else []
