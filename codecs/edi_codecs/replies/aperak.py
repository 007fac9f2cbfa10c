"""APERAK, read and written: the answer to a Vorgang or, in the old layout, to a whole file."""

from collections.abc import Mapping, Sequence
from datetime import datetime

import msgspec
from msgspec.structs import replace

from edi_codecs.profiles.profile import Profile
from edi_codecs.structs.common import Channel, Content, Envelope
from edi_codecs.syntax.dates import write_instant
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import OUTSIDE_UNOC, escape
from edi_codecs.syntax.writer import write_message
from edi_codecs.texts.catalog import all_texts, text_of

_LONGEST_TEXT = 512
_LOCATED = {
    *(Kind.REQUIRED, Kind.BAD_FORMAT, Kind.CODE_NOT_ALLOWED, Kind.TOO_MANY_CODES, Kind.TOO_MANY_REPEATS),
    *(Kind.IMPLAUSIBLE_TIME, Kind.BROKEN_REFERENCE),
}
"""The kinds of finding for which an APERAK names the segment."""


class ApplicationError(Content, kw_only=True):
    code: str
    values: list[str] = []
    reference_qualifier: str | None = None
    """In the old layout, ACE says that `message_reference` is that of the file."""
    message_reference: str | None = None
    segment: str | None = None
    document_number: str | None = None
    vorgang: str | None = None
    text: list[str] = []
    location: list[str] = []
    next_grid_operator: str | None = None


class Aperak(Envelope, kw_only=True):
    answered_reference: str
    answered_date: datetime
    answered_document: str | None = None
    answered_vorgang: str | None = None
    contact_number: str | None = None
    contact_name: str | None = None
    contact_channels: list[Channel] = []
    errors: list[ApplicationError] = []


class Answered(msgspec.Struct, frozen=True, gc=False):
    """The file that is answered, and who answers it."""

    reference: str
    prepared_at: datetime
    sender: str
    sender_agency: str
    receiver: str
    receiver_agency: str


class Addressed(msgspec.Struct, frozen=True, gc=False):
    """What one message of an APERAK answers."""

    message_reference: str
    document_number: str
    vorgang: str | None
    """None for the whole message: where it is the Vorgang, or has a fault in its header."""


def _text(value: str, longest: int = _LONGEST_TEXT) -> str:
    """Make a value fit the reply, even one that a waiver let through."""
    if value.isalnum() and value.isascii() and len(value) <= longest:
        return value
    return escape(OUTSIDE_UNOC.sub("?", value[:longest])) or "-"


def general_sentence(kind: Kind) -> str | None:
    """Give what an APERAK says of a finding without words of its own. Only the faults against the AHB have one."""
    key = f"partner.{kind}"
    return text_of(key, "de") if key in all_texts() else None


def with_code(finding: Finding, codes: Mapping[Kind, str]) -> Finding:
    """Give a finding the code of that reply version and, for a fault against the AHB, a German sentence."""
    general = general_sentence(finding.kind)
    sentence = finding.partner_text or (general and (finding.german or general))
    return replace(finding, code=codes[finding.kind], partner_text=sentence)


def error_of(finding: Finding) -> ApplicationError:
    """Make the APERAK's error of a finding that has its code."""
    error = ApplicationError(code=finding.code or "", segment=str(finding.segment) if finding.segment else None)
    if finding.interval_start and finding.source:
        error.values = [finding.interval_start, finding.source]
    elif finding.value:
        error.values = [finding.value]
    if finding.partner_text:
        error.text = _in_two_parts(finding.partner_text)
    if finding.kind in _LOCATED and finding.name:
        error.location = [finding.name, finding.source] if finding.source else [finding.name]
    return error


def _in_two_parts(text: str) -> list[str]:
    """Spread a long text over the two parts of an FTX. It breaks after a sentence if the rest then fits."""
    if len(text) <= _LONGEST_TEXT:
        return [text]
    ends = (text.rfind(". ", 0, _LONGEST_TEXT) + 1, text.rfind(" ", 0, _LONGEST_TEXT + 1))
    cut = ends[0] if ends[0] and len(text) - ends[0] <= _LONGEST_TEXT else ends[1] if ends[1] > 0 else _LONGEST_TEXT
    rest = text[cut:].strip()
    return [text[:cut], rest if len(rest) <= _LONGEST_TEXT else f"{rest[: _LONGEST_TEXT - 4]} ..."]


class AperakWriter:
    """Messages that answer one file. `number` counts them within their file, whose reference is `file`."""

    def __init__(self, profile: Profile, answered: Answered, now: datetime) -> None:
        self._identifier, self._answered = profile.identifier, answered
        layout = "203" if profile.answers_whole_file else "303"
        # DTM+171 repeats the digits of the UNB, whatever the layout.
        prepared_at = write_instant(answered.prepared_at, "303")[: 12 if layout == "203" else None]
        self._head = (
            f"'DTM+137:{write_instant(now, layout).replace('+', '?+')}:{layout}'"
            f"RFF+ACE:{escape(answered.reference)}'DTM+171:{prepared_at.replace('+', '?+')}:{layout}'"
        )
        self._parties = (
            f"NAD+MS+{escape(answered.receiver)}::{answered.receiver_agency}'"
            f"NAD+MR+{escape(answered.sender)}::{answered.sender_agency}'"
        )

    def confirm(self, file: str, number: int, addressed: Addressed) -> str:
        document, vorgang = addressed.document_number, addressed.vorgang
        named = f"RFF+AGO:{_text(document, 70)}'" + ("" if vorgang is None else f"RFF+TN:{_text(vorgang, 70)}'")
        body = f"BGM+312+{file}-{number}{self._head}{named}{self._parties}"
        return write_message(number, self._identifier, body, 7 if vorgang is None else 8)

    def refuse(self, file: str, number: int, addressed: Addressed, errors: Sequence[ApplicationError]) -> str:
        named = [f"RFF+ACW:{escape(addressed.message_reference)}'", f"RFF+AGO:{_text(addressed.document_number, 70)}'"]
        if addressed.vorgang is not None:
            named.append(f"RFF+TN:{_text(addressed.vorgang, 70)}'")
        segments = []
        for error in errors:
            segments += [f"ERC+{error.code}'", *_free_text("ABO", error.values), *named]
            segments += _free_text("AAO", error.text) + _free_text("Z02", error.location)
            if error.next_grid_operator:
                segments.append(f"RFF+Z08:{_text(error.next_grid_operator, 35)}'")
        return self._refusal(file, number, segments)

    def refuse_file(self, file: str, findings: Sequence[Finding], message_references: Sequence[str]) -> str:
        """Write, in the old layout, all faults of the file, each placed by its message and segment."""
        segments = []
        for finding in findings:
            segments.append(f"ERC+{finding.code}'")
            if finding.code != "Z03":
                segments += _free_text("ABO", [finding.value or finding.source or ""])
            if finding.message is None:
                segments.append(f"RFF+ACE:{escape(self._answered.reference)}'")
            else:
                segments.append(f"RFF+ACW:{escape(message_references[finding.message])}:{finding.segment or 1}'")
        return self._refusal(file, 1, segments)

    def _refusal(self, file: str, number: int, segments: list[str]) -> str:
        body = f"BGM+313+{file}-{number}{self._head}{self._parties}{''.join(segments)}"
        return write_message(number, self._identifier, body, 6 + len(segments))


def _free_text(qualifier: str, lines: list[str]) -> list[str]:
    return [f"FTX+{qualifier}+++{':'.join(map(_text, lines[:2]))}'"] if lines else []
