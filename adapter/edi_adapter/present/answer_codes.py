"""What the answer codes in a file mean, by the decision trees that it names."""

from collections.abc import Iterable

from edi_adapter.ledger.queries.history import AnswerMeaning, History
from edi_adapter.policy.contents import Contents, Section, interchanges_in
from edi_adapter.policy.processes.answer_codes import codes_in
from edi_adapter.policy.rulebook import Rulebook
from edi_codecs.engine import SEGMENT, Profile


def meanings_in(segments: Iterable[str], profile: Profile) -> list[AnswerMeaning]:
    """Look up the answer codes in segments, which are in plain form. A code without a tree is the MIG's to explain."""
    codes = codes_in(SEGMENT + SEGMENT.join(segments), profile)
    return [AnswerMeaning(each.code, each.list, cluster or None, each.meaning) for each, cluster in codes if each.list]


def meaning_of(answer: AnswerMeaning) -> str:
    """Give a code's meaning after its cluster, unless it starts with that word anyway."""
    cluster, meaning = answer.cluster or "", answer.meaning or ""
    return meaning if meaning.startswith(cluster) else ": ".join(filter(None, (cluster, meaning)))


def explain_answer_codes(history: History, file: bytes | None, book: Rulebook) -> None:
    """Fill the `answer_codes` of its Vorgänge, or those of an interchange that was only forwarded."""
    if file is None or history.received_at is None:
        return
    for position, interchange in enumerate(interchanges_in(file, book.policy.limits)):
        # Each tree's name has an underscore, and most files have none.
        if "_" not in interchange.text:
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
    return meanings_in(contents.segments[vorgang.start : vorgang.stop], vorgang.profile) if vorgang.profile else []
