"""Writing the replies to one interchange, split over as many files as their size needs."""

from collections.abc import Callable, Sequence
from itertools import count
from typing import TypeVar

from msgspec.structs import replace

from edi_adapter.policy.outcome import Context, Origin, Output, Reference, Reply
from edi_adapter.policy.outputs import outbound
from edi_codecs.engine import (
    BY_QUALIFIER,
    GERMANY,
    Addressed,
    Answered,
    AperakWriter,
    ApplicationError,
    Finding,
    Header,
    Kind,
    Message,
    Profile,
    can_name,
    write_contrl,
    write_interchange,
)

Item = TypeVar("Item")
Owed = tuple[Addressed, Sequence[ApplicationError]]
"""One message of an APERAK. Without errors it confirms."""
Written = list[tuple[Reply, Output]]

_ENVELOPE_BYTES = 512


def reply_profile(context: Context, message_type: str, version: str | None = None) -> Profile:
    """Choose the given version, or else the one in force at the time of the reply."""
    catalog = context.book.catalog
    named = catalog.find(message_type, version) if version else None
    return named or catalog.in_force(message_type, context.now.astimezone(GERMANY).date())


class Replier:
    """Writes the replies to one interchange, each with the output that carries it."""

    def __init__(self, context: Context, answered: Header, prefix: str, references: Callable[[], str]) -> None:
        self._context, self._answered, self._prefix, self._references = context, answered, prefix, references
        self._places = count()
        self._room = context.settings.limits.message_bytes - _ENVELOPE_BYTES

    def confirm_syntax(self) -> Written:
        profile = reply_profile(self._context, "CONTRL")
        return [self._file(profile, self._references(), [write_contrl(profile, self._answered, None, {})], positive=1)]

    def refuse_syntax(self, findings: list[Finding], messages: list[Message]) -> tuple[Written, list[Finding]]:
        """Write the CONTRL for a fault of the file, or those of its messages. Also give them with its codes."""
        profile = reply_profile(self._context, "CONTRL")
        fault = findings[0] if findings[0].message is None else None
        named = [messages[index] for index in dict.fromkeys(each.message for each in findings) if index is not None]
        if fault is None and not all(can_name(profile, message) for message in named):
            code = self._context.book.catalog.reply_codes(profile)[Kind.INVALID_VALUE]
            fault = Finding(Kind.INVALID_VALUE, "", "", code=code)
            findings = [replace(finding, code=code) for finding in findings]

        def write(shown: Sequence[Finding]) -> str:
            faulty: dict[int, tuple[Message, list[Finding]]] = {}
            for finding in shown if fault is None else ():
                index = finding.message or 0
                faulty.setdefault(index, (messages[index], []))[1].append(finding)
            return write_contrl(profile, self._answered, fault, faulty)

        return [self._file(profile, self._references(), [self._fitting(write, findings)], positive=0)], findings

    def refuse_file(self, profile: Profile, origin: Origin, findings: list[Finding], references: list[str]) -> Written:
        """Write an APERAK that cannot name a Vorgang. `references` are those of the file's messages."""
        writer, file = self._writer(profile, origin), self._references()
        findings = findings[: self._context.settings.limits.findings]
        message = self._fitting(lambda shown: writer.refuse_file(file, shown, references), findings)
        return [self._file(profile, file, [message], positive=0)]

    def answer(self, profile: Profile, origin: Origin, owed: Sequence[Owed]) -> Written:
        """Write one APERAK message for each that is owed, in as few files as they fit into."""
        if not owed:
            return []
        writer, written, waiting = self._writer(profile, origin), [], iter(owed)
        due = next(waiting, None)
        while due:
            file, messages, size, positive = self._references(), list[str](), 0, 0
            while due:
                (addressed, errors), number = due, len(messages) + 1
                message = (
                    self._refusal(writer, file, number, due) if errors else writer.confirm(file, number, addressed)
                )
                size += len(message)
                if size > self._room and messages:
                    break
                messages.append(message)
                positive += not errors
                due = next(waiting, None)
            written.append(self._file(profile, file, messages, positive))
        return written

    def _refusal(self, writer: AperakWriter, file: str, number: int, owed: Owed) -> str:
        addressed, errors = owed
        return self._fitting(lambda shown: writer.refuse(file, number, addressed, shown), errors)

    def _fitting(self, write: Callable[[Sequence[Item]], str], items: Sequence[Item]) -> str:
        """Write a message with as many of the faults as fit, since it cannot be split."""
        while len(message := write(items)) > self._room and len(items) > 1:
            items = items[: len(items) // 2]
        return message

    def _writer(self, profile: Profile, origin: Origin) -> AperakWriter:
        own_agency = BY_QUALIFIER[origin.receiver_qualifier].agency
        if own_agency == "332" and origin.sparte == "strom":
            # The sender took us for Gas. A 312 may not come from a DVGW id.
            own_agency = "293"
        reference = origin.reference
        answered = Answered(
            reference.reference,
            origin.prepared_at,
            reference.sender,
            BY_QUALIFIER[origin.sender_qualifier].agency,
            reference.receiver,
            own_agency,
        )
        return AperakWriter(profile, answered, self._context.now)

    def _file(self, profile: Profile, reference: str, messages: list[str], positive: int) -> tuple[Reply, Output]:
        theirs, now = self._answered, self._context.now
        ours = Header(
            theirs.receiver,
            theirs.receiver_qualifier,
            theirs.sender,
            theirs.sender_qualifier,
            reference,
            now,
            theirs.test,
        )
        edifact = write_interchange(ours, now, messages)
        message_id = f"{self._prefix}r{next(self._places)}"
        own_reference = Reference(ours.sender, ours.receiver, reference)
        reply = Reply(profile.type, own_reference, edifact, message_id, positive, len(messages) - positive)
        output = outbound(self._context, message_id, profile.type, profile.version, ours, edifact)
        output.headers["edi-answers"] = theirs.reference
        book, arrived_for = self._context.book, self._context.transport_receiver
        if arrived_for and not book.is_own(ours.sender) and book.is_own(arrived_for):
            output.headers["edi-transport-sender"] = arrived_for
        return reply, output
