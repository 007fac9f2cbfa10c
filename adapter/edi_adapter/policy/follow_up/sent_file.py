"""Finding the Vorgänge and segments that a partner's answer means, in a file of ours."""

from functools import cached_property
from itertools import chain

from edi_adapter.policy.contents import Contents, message_is_vorgang
from edi_adapter.policy.outcome import SentFile, SentVorgang
from edi_codecs.engine import (
    Acknowledgement,
    Catalog,
    ReportedError,
    as_received,
    read_interchange,
    split_delivery,
    split_segment,
)

_HEAD = ""
"""Stands for the segments that belong to no Vorgang."""


class SentFileIndex:
    """A file of ours, or an excerpt of it, with its segments by message and by Vorgang."""

    def __init__(self, file: SentFile, catalog: Catalog) -> None:
        self.file, self._catalog = file, catalog
        self.by_id = {vorgang.id: vorgang for vorgang in file.vorgaenge}
        self._message_is_vorgang = message_is_vorgang(catalog, file.type)

    @cached_property
    def _messages(self) -> dict[str, list[tuple[str | None, str]]]:
        """Give the segments of each message before its UNT, each after the number of its Vorgang."""
        # A ready file may have its own separators, and line breaks.
        piece = split_delivery(self.file.edifact, max_unpacked=0, max_interchanges=1)[0]
        contents = Contents(read_interchange(piece, own=True), self._catalog)
        numbers: dict[int | None, str] = dict(enumerate(vorgang.id for vorgang in self.file.vorgaenge))
        messages: dict[str, list[tuple[str | None, str]]] = {}
        for section in contents.sections:
            if section.message is not None:
                owner, segments = numbers.get(section.vorgang), contents.segments[section.start : section.stop]
                owned = messages.setdefault(contents.interchange.messages[section.message].reference, [])
                owned += [(owner, each) for each in segments if not each.startswith("UNT")]
        return messages

    @cached_property
    def by_vorgang(self) -> dict[str, list[str]]:
        if self.file.segments is not None:
            return self.file.segments
        by_vorgang: dict[str, list[str]] = {}
        for owner, segment in chain.from_iterable(self._messages.values()):
            by_vorgang.setdefault(owner or _HEAD, []).append(segment)
        return by_vorgang

    def _vorgang_of(self, error: ReportedError) -> str | None:
        """Give the Vorgang of an error. Where the message is the Vorgang, an APERAK names only its document number."""
        is_document = self._message_is_vorgang and error.document_number in self.by_id
        return error.document_number if is_document else error.vorgang

    def suffices_for(self, acknowledgement: Acknowledgement) -> bool:
        return self.file.segments is None or all(map(self._vorgang_of, acknowledgement.errors))

    def concerned(self, acknowledgement: Acknowledgement) -> list[SentVorgang] | None:
        """List the Vorgänge that an answer settles. None stands for the whole file."""
        if acknowledgement.type == "CONTRL":
            return None
        numbers = names_of_vorgaenge(acknowledgement) if self._message_is_vorgang else list(acknowledgement.vorgaenge)
        for reference in {error.message_reference for error in acknowledgement.errors if not self._vorgang_of(error)}:
            # A fault in a header refuses all Vorgänge of its message.
            if len(self._messages) == 1 or reference not in self._messages:
                return None
            numbers += [owner for owner, _ in self._messages[reference] if owner]
        return [self.by_id[number] for number in dict.fromkeys(numbers) if number in self.by_id]

    def locate(self, error: ReportedError) -> None:
        if error.segment:
            segments = self._messages.get(error.message_reference or "", [])
            if error.segment <= len(segments):
                owner, segment = segments[error.segment - 1]
                error.vorgang, error.sent_segment = error.vorgang or owner, as_received(segment)
            return
        candidates = self.by_vorgang.get(self._vorgang_of(error) or _HEAD, [])
        values = set(error.values[:1])
        quote = "".join(error.location[1:])
        guesses = (
            [each for each in candidates if as_received(each) in (quote, *error.values)],
            [each for each in candidates if any(values.intersection(parts) for parts in split_segment(each)[1:])],
            [each for each in candidates if each[:3] == quote[:3]],
        )
        # The first guess that leaves no doubt.
        found = next((set(guess) for guess in guesses if len(set(guess)) == 1), None)
        error.sent_segment = as_received(found.pop()) if found else None


def names_of_vorgaenge(acknowledgement: Acknowledgement) -> list[str]:
    """List all in an answer that may be the number of a Vorgang."""
    documents = [acknowledgement.document_number, *(error.document_number for error in acknowledgement.errors)]
    return [*acknowledgement.vorgaenge, *filter(None, documents)]
