"""Partners' CONTRL and APERAK, matched to what we sent; and the event for an answer that stays out."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

import msgspec

from edi_adapter.policy.contract import AnswerEvent, OverdueEvent
from edi_adapter.policy.follow_up.sent_file import (
    HEADER,
    OwnedSegment,
    message_is_vorgang,
    segments_by_message,
    segments_by_vorgang,
)
from edi_adapter.policy.ids import output_prefix
from edi_adapter.policy.outcome import (
    Answer,
    Context,
    Decision,
    Outcome,
    Output,
    Overdue,
    Reference,
    SentFile,
    SentVorgang,
)
from edi_adapter.policy.outputs import JSON, headers_of, request_header
from edi_codecs.messages.acknowledgements import Acknowledgement, ReportedError, acknowledgement_of
from edi_codecs.messages.aperak import Aperak
from edi_codecs.messages.contrl import Contrl
from edi_codecs.profiles.profile import Profile
from edi_codecs.structs.payload import SCHEMA
from edi_codecs.syntax.envelope import Interchange
from edi_codecs.syntax.segments import COMPONENT, ELEMENT, SEGMENT, as_received, split_segment

_ANSWERED_FILE = re.compile(
    f"{SEGMENT}(?:UCI{ELEMENT}|RFF{ELEMENT}ACE{COMPONENT})([^{COMPONENT}{ELEMENT}{SEGMENT}]{{1,35}})"
)
_MOST_GLANCED = 1000


class _Sent:
    """A file of ours, or an excerpt of it, for finding the segment that an error means."""

    def __init__(self, file: SentFile) -> None:
        self.file = file
        self.by_id = {vorgang.id: vorgang for vorgang in file.vorgaenge}

    @cached_property
    def _messages(self) -> dict[str, list[OwnedSegment]]:
        return segments_by_message(self.file)

    @cached_property
    def _by_vorgang(self) -> Mapping[str, list[str]]:
        return segments_by_vorgang(self._messages) if self.file.segments is None else self.file.segments

    def _vorgang_of(self, error: ReportedError) -> str | None:
        """Where the message is the Vorgang, an APERAK names it by its document number alone."""
        is_document = message_is_vorgang(self.file.type) and error.document_number in self.by_id
        return error.document_number if is_document else error.vorgang

    def suffices_for(self, acknowledgement: Acknowledgement) -> bool:
        return self.file.segments is None or all(map(self._vorgang_of, acknowledgement.errors))

    def concerned(self, acknowledgement: Acknowledgement) -> list[SentVorgang] | None:
        """The Vorgänge that an answer settles. None for the whole file."""
        if acknowledgement.type == "CONTRL":
            return None
        numbers = _names_in(acknowledgement) if message_is_vorgang(self.file.type) else list(acknowledgement.vorgaenge)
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
        candidates = self._by_vorgang.get(self._vorgang_of(error) or HEADER, [])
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


class FollowUp:
    """Serves all interchanges of one delivery, and collects what they want from the ledger."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._forwards = context.settings.acknowledgements.unmatched == "forward"
        self._sent = {reference: _Sent(file) for reference, file in context.known.sent.items() if file}
        self.wanted: dict[Reference, list[str] | None] = {}
        """The files to look up, each with the Vorgänge that are named, or with None if all of it is needed."""

    def wanted_vorgaenge(self) -> dict[Reference, list[str]]:
        return {reference: numbers for reference, numbers in self.wanted.items() if numbers is not None}

    def _want(self, reference: Reference, acknowledgement: Acknowledgement, *, whole: bool) -> None:
        numbers = self.wanted.setdefault(reference, [])
        # A segment's number counts from the start of the message.
        if whole or any(error.segment for error in acknowledgement.errors):
            self.wanted[reference] = None
        elif numbers is not None:
            numbers += _names_in(acknowledgement)

    def publish(
        self, decision: Decision, content: Contrl | Aperak, profile: Profile, prefix: str, headers: dict[str, str]
    ) -> bool:
        """False if it is another converter's answer, and is to be forwarded instead."""
        envelope, acknowledgement = acknowledgement_of(content, profile)
        reference = Reference(envelope.receiver, envelope.sender, acknowledgement.interchange_reference)
        event = AnswerEvent(schema=SCHEMA, envelope=envelope, acknowledgement=acknowledgement, matched=False)
        sent = self._sent.get(reference) if _names_our_parties(content) else None
        whole = False
        if reference not in self._context.known.sent:
            self._want(reference, acknowledgement, whole=isinstance(content, Contrl))
        elif sent and not sent.suffices_for(acknowledgement):
            self._want(reference, acknowledgement, whole=True)
        elif sent:
            named = sent.concerned(acknowledgement)
            whole, event.vorgaenge = named is None, list(sent.file.vorgaenge) if named is None else named
            event.matched = whole or bool(named)
        if self._forwards and reference not in self._sent:
            return False
        if sent and event.matched:
            event.request_id = sent.file.request_id
            for error in acknowledgement.errors:
                sent.locate(error)
        settles_file = bool(sent and whole and (not acknowledgement.accepted or sent.file.owed == "CONTRL"))
        settled = () if whole else tuple(each.id for each in event.vorgaenge)
        decision.answers.append(
            Answer(reference, acknowledgement.type, acknowledgement.accepted, settled, settles_file, event.matched)
        )
        for body in _bodies(event, self._context.settings.limits.message_bytes):
            message_id = f"{prefix}a{len(decision.acknowledgements)}"
            decision.acknowledgements.append(body)
            decision.outputs.append(
                Output("acknowledgements", message_id, body, JSON, headers | request_header(event.request_id))
            )
        return True

    def is_for_another(self, interchange: Interchange) -> bool:
        """At a glance, for an answer that we cannot read: whether it names only files that we did not send."""
        header = interchange.header
        if not (self._forwards and header and interchange.first_type()[0] in ("CONTRL", "APERAK")):
            return False
        numbers = list(dict.fromkeys(_ANSWERED_FILE.findall(interchange.text)))[:_MOST_GLANCED]
        references = [Reference(header.receiver, header.sender, number) for number in numbers]
        for reference in references:
            if reference not in self._context.known.sent:
                self.wanted.setdefault(reference, [])
        return bool(references) and self._sent.keys().isdisjoint(references)


def _names_in(acknowledgement: Acknowledgement) -> list[str]:
    """All that may be the number of a Vorgang."""
    documents = [acknowledgement.document_number, *(error.document_number for error in acknowledgement.errors)]
    return [*acknowledgement.vorgaenge, *filter(None, documents)]


def _names_our_parties(content: Contrl | Aperak) -> bool:
    """Some converters swap the two in a UCI, which leaves no doubt about the file."""
    parties = {content.sender, content.receiver}
    return not isinstance(content, Contrl) or {content.answered_sender, content.answered_receiver} == parties


def _bodies(event: AnswerEvent, most_bytes: int) -> Iterator[bytes]:
    """An event too large for the broker becomes several, which share its errors and Vorgänge among them."""
    body = msgspec.json.encode(event)
    acknowledgement = event.acknowledgement
    errors, named, vorgaenge = acknowledgement.errors, acknowledgement.vorgaenge, event.vorgaenge
    middle = (max(len(errors), len(named), len(vorgaenge)) + 1) // 2
    if len(body) <= most_bytes or not (errors[1:] or named[1:] or vorgaenge[1:]):
        yield body
        return
    for half in (slice(middle), slice(middle, None)):
        part = msgspec.structs.replace(acknowledgement, errors=errors[half], vorgaenge=named[half])
        yield from _bodies(msgspec.structs.replace(event, acknowledgement=part, vorgaenge=vorgaenge[half]), most_bytes)


def decide_overdue(body: bytes, context: Context) -> Outcome:
    reference = msgspec.json.decode(body, type=Overdue).reference
    if reference not in context.known.sent:
        return Outcome([], wanted_sent=[reference])
    decision = Decision(verdict="accepted", reference=reference)
    sent = context.known.sent[reference]
    if sent and sent.owed and sent.due:
        unanswered = set(context.known.unanswered.get(reference, ()))
        event = OverdueEvent(
            schema=SCHEMA,
            sender=reference.sender,
            receiver=reference.receiver,
            interchange_reference=reference.reference,
            owed=sent.owed,
            due=sent.due,
            request_id=sent.request_id,
            vorgaenge=[each for each in sent.vorgaenge if sent.owed == "CONTRL" or each.id in unanswered],
        )
        decision.type = sent.type
        if event.vorgaenge:
            content = msgspec.json.encode(event)
            headers = headers_of(sent.type, None, reference, False) | request_header(sent.request_id)
            decision.acknowledgements = [content]
            decision.outputs = [Output("acknowledgements", output_prefix(context, 0) + "a0", content, JSON, headers)]
    return Outcome([decision])
