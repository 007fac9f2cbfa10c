"""Matching partners' CONTRL and APERAK to what we sent."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import msgspec

from edi_adapter.policy.contract import AnswerEvent
from edi_adapter.policy.follow_up.sent_file import SentFileIndex, names_of_vorgaenge
from edi_adapter.policy.outcome import Answer, Context, Reference
from edi_codecs.engine import (
    COMPONENT,
    ELEMENT,
    SCHEMA,
    SEGMENT,
    Acknowledgement,
    Aperak,
    Contrl,
    Interchange,
    Profile,
    ReportedError,
    acknowledgement_of,
    all_texts,
)

_ANSWERED_FILE = re.compile(
    f"{SEGMENT}(?:UCI{ELEMENT}|RFF{ELEMENT}ACE{COMPONENT})([^{COMPONENT}{ELEMENT}{SEGMENT}]{{1,35}})"
)
_MOST_LOOKED_UP = 1000


class FollowedUp(NamedTuple):
    """What comes of one message of a partner's CONTRL or APERAK."""

    answer: Answer
    events: list[bytes]
    request_id: str | None
    correlation_id: str | None


class FollowUp:
    """Serves all interchanges of one delivery, and collects what they want from the ledger."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._forwards = context.settings.acknowledgements.unmatched == "forward"
        catalog, sent = context.book.catalog, context.known.sent
        self._sent = {reference: SentFileIndex(file, catalog) for reference, file in sent.items() if file}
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
            numbers += names_of_vorgaenge(acknowledgement)

    def match(self, content: Contrl | Aperak, profile: Profile) -> FollowedUp | None:
        """Match an answer to the file that it names. None if it is another converter's, and is to be forwarded."""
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
            return None
        if sent and event.matched:
            event.request_id, event.correlation_id = sent.file.request_id, sent.file.correlation_id
            for error in acknowledgement.errors:
                sent.locate(error)
        settles_file = bool(sent and whole and (not acknowledgement.accepted or sent.file.owed == "CONTRL"))
        settled = () if whole else tuple(each.id for each in event.vorgaenge)
        said = acknowledgement.type, acknowledgement.accepted, settled, settles_file, event.matched
        answer = Answer(reference, *said, *(() if acknowledgement.accepted else first_error(acknowledgement)))
        if sent and sent.file.resent:
            answer = msgspec.structs.replace(answer, after_resend=True)
        bodies = list(_bodies(event, self._context.settings.limits.message_bytes))
        return FollowedUp(answer, bodies, event.request_id, event.correlation_id)

    def is_for_another(self, interchange: Interchange) -> bool:
        """Say whether an answer that we cannot read seems to name only files that we did not send."""
        header = interchange.header
        if not (self._forwards and header and interchange.first_type()[0] in ("CONTRL", "APERAK")):
            return False
        numbers = list(dict.fromkeys(_ANSWERED_FILE.findall(interchange.text)))[:_MOST_LOOKED_UP]
        references = [Reference(header.receiver, header.sender, number) for number in numbers]
        for reference in references:
            if reference not in self._context.known.sent:
                self.wanted.setdefault(reference, [])
        return bool(references) and self._sent.keys().isdisjoint(references)


def first_error(refusal: Acknowledgement) -> tuple[str, str]:
    """Give the code and the reason of a refusal's first error, or its own if it names none."""
    return (refusal.errors[0].code, reason_of(refusal.errors[0])) if refusal.errors else (refusal.code, refusal.meaning)


def reason_of(error: ReportedError) -> str:
    """Give an error's English meaning, and the partner's own words after a colon."""
    # A code that its profile lacks needs a meaning too, or the partner's words would be translated away as one.
    meaning = error.meaning or all_texts().get(f"error.{error.code}", {}).get("en", "")
    return ": ".join(filter(None, [meaning, *error.text]))


def _names_our_parties(content: Contrl | Aperak) -> bool:
    """Say whether it names the two parties of our file. Some converters swap them in a UCI, which leaves no doubt."""
    parties = {content.sender, content.receiver}
    return not isinstance(content, Contrl) or {content.answered_sender, content.answered_receiver} == parties


def _bodies(event: AnswerEvent, most_bytes: int) -> Iterator[bytes]:
    """Encode an event. One too large for the broker becomes several, which share its errors and Vorgänge."""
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
