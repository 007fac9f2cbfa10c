"""Reading the envelope: UNB, UNH, UNT and UNZ, with their counts and references."""

import re
from datetime import datetime

import msgspec

from edi_codecs.syntax import charset
from edi_codecs.syntax.dates import read_moment
from edi_codecs.syntax.delivery import Piece
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.issuers import BY_QUALIFIER
from edi_codecs.syntax.segments import (
    COMPONENT,
    ELEMENT,
    OUTSIDE_UNOC,
    SEGMENT,
    UNA,
    UNOC,
    Segment,
    ServiceCharacters,
    as_received,
    describe_character,
    part,
    quoted,
    split_segment,
    to_plain,
)

WAIVABLE_RULES = frozenset(
    {"envelope/UNT/0074", "envelope/UNT/0062", "envelope/UNZ/0036", "envelope/UNZ/0020", "envelope/UNB/0026"}
)
"""The faults of an envelope after which its content can still be read."""

MAX_COUNT = 999_999
"""What the six digits of a UNT or UNZ can count."""

_MOST_FAULTS = 10_000
_MAX_SERVICE_SEGMENT = 1024
_NEXT_SERVICE_SEGMENT = re.compile(f"{SEGMENT}(UN[HTZGE](?![^{ELEMENT}{SEGMENT}])[^{SEGMENT}]*)(?={SEGMENT})")
_NO_TAG = re.compile(f"{SEGMENT}(?![A-Z]{{3}}{ELEMENT})([^{SEGMENT}]{{0,80}})")
# As for the rows of a MIG, these patterns refuse nothing; they spare the ordinary segment a closer look.
_PARTY = f"{ELEMENT}([{UNOC}]{{1,35}}){COMPONENT}({'|'.join(BY_QUALIFIER)})"
_REFERENCE = f"{ELEMENT}([{UNOC}]{{1,14}})"
_ORDINARY_UNB = re.compile(
    f"UNB{ELEMENT}UNOC{COMPONENT}3{_PARTY}{_PARTY}{ELEMENT}([0-9]{{6}}){COMPONENT}([0-9]{{4}}){_REFERENCE}"
    f"(?:{ELEMENT}{ELEMENT}([A-Z]{{2}}))?"
).fullmatch
_ORDINARY_UNH = re.compile(f"UNH{_REFERENCE}{ELEMENT}[A-Z]{{6}}(?:{COMPONENT}[{UNOC}]{{1,6}}){{4}}").fullmatch
_COMPONENTS = {"UNB": (1, 2, 3, 3, 2, 1, 2, 1, 1, 1, 1, 1), "UNZ": (1, 1, 1), "UNT": (1, 1, 1)}


class Header(msgspec.Struct, frozen=True, gc=False):
    """A UNB, as far as a CONTRL must be able to copy it."""

    sender: str
    sender_qualifier: str
    receiver: str
    receiver_qualifier: str
    reference: str
    prepared_at: datetime | None
    test: bool
    application_reference: str = ""
    """DE 0026: in an MSCONS, the kind of its values."""


class Message(msgspec.Struct, gc=False):
    """Where one message lies in its interchange, and what its UNH says."""

    index: int
    unh: Segment
    reference: str
    type: str
    version: str
    start: int
    """Where its UNH starts in the plain text."""
    end: int
    """Where the segment before its UNT ends."""


class Interchange(msgspec.Struct):
    """One file from UNB to UNZ, with its envelope read and its messages found."""

    raw: bytes
    text: str
    """In plain form, from UNB on."""
    characters: ServiceCharacters
    header: Header | None = None
    messages: list[Message] = []
    findings: list[Finding] = []
    """Those of the file first, then those of each UNH and UNT."""
    warnings: list[Finding] = []

    def first_type(self) -> tuple[str, str]:
        """Give the type and version in the first UNH, even where a fault before it has stopped the reading."""
        if self.messages:
            return self.messages[0].type, self.messages[0].version
        start = self.text.find(f"{SEGMENT}UNH{ELEMENT}") + 1
        unh = split_segment(self.text[start : start + _MAX_SERVICE_SEGMENT].partition(SEGMENT)[0]) if start else []
        return part(unh, 3, 1), part(unh, 3, 5)

    def segments(self, message: Message) -> list[str]:
        """List a message's segments from the UNH up to, but without, the UNT."""
        return self.text[message.start : message.end].split(SEGMENT)


class _ServiceSegment:
    """A UNB, UNH, UNT or UNZ that is out of the ordinary. Its faults go to the interchange."""

    def __init__(self, plain: str, into: Interchange, message: int | None = None, number: int | None = None) -> None:
        self.plain, self.into, self.message, self.number = plain[:_MAX_SERVICE_SEGMENT], into, message, number
        self.parts = split_segment(self.plain)
        self.tag = plain[:3]

    def fault(
        self, kind: Kind, rule: str, text: str, element: int, component: int | None = None, german: str | None = None
    ) -> None:
        self.into.findings.append(
            Finding(
                kind,
                f"envelope/{self.tag}/{rule}",
                text,
                self.number,
                element,
                component,
                part(self.parts, element, component or 1) or None,
                source=as_received(self.plain, self.into.characters),
                service_tag=self.tag,
                message=self.message,
                german=german,
            )
        )

    def require(self, rule: str, name: str, longest: int, element: int, component: int | None = None) -> str:
        """Give a value that must be there, or note a fault and give an empty string."""
        value = part(self.parts, element, component or 1)
        if not value:
            self.fault(Kind.ENVELOPE_INCOMPLETE, rule, f"The {self.tag} lacks {name}.", element, component)
        elif len(value) > longest:
            text = f"In the {self.tag}, {name} has {len(value)} characters; at most {longest} are allowed."
            kind = Kind.INVALID_VALUE if self.message is None else Kind.ENVELOPE_TOO_LONG
            german = f"Im {self.tag} hat DE{rule} {len(value)} Zeichen. Erlaubt sind höchstens {longest}."
            self.fault(kind, rule, text, element, component, german)
        elif not OUTSIDE_UNOC.search(value):
            return value
        return ""

    def check_shape(self) -> None:
        sizes = _COMPONENTS.get(self.tag)
        for element, components in enumerate(self.parts, 1):
            size = len(components) if sizes is None else sizes[element - 1] if element <= len(sizes) else 0
            if len(components) > size and any(components[size:]):
                text = f"The {self.tag} has more elements or components than the syntax allows."
                self.fault(Kind.TOO_MANY_PARTS, "parts", text, element, size + 1 if size else None)
                return
            for component, value in enumerate(components, 1):
                if not value.isascii() or not value.isprintable():
                    self._check_characters(value, element, component if size > 1 else None)

    def _check_characters(self, value: str, element: int, component: int | None) -> None:
        if bad := OUTSIDE_UNOC.search(value):
            text = f"The {self.tag} holds the character {describe_character(bad[0])}, which UNOC lacks."
            self.fault(Kind.INVALID_CHARACTER, "characters", text, element, component)

    def check_trailer(
        self,
        rules: tuple[str, str],
        counted: str,
        count: int,
        opener: str,
        reference: str,
        cause: tuple[str, str] = ("", ""),
    ) -> None:
        """Check a UNT or UNZ. `cause` explains, in English and German, why it may count too few."""
        self.check_shape()
        if stated := self.require(rules[0], f"the number of {counted}", 6, 2):
            if not (stated.isascii() and stated.isdigit()):
                self.fault(Kind.INVALID_VALUE, rules[0], f"The {self.tag} counts {quoted(stated)}, not a number.", 2)
            elif int(stated) != count:
                text = f"The {self.tag} counts {int(stated)} {counted}, but there are {count}."
                what = "Segmente" if self.tag == "UNT" else "Nachrichten"
                german = f"Das {self.tag} nennt {int(stated)} als Zahl der {what} (DE{rules[0]}). Richtig ist {count}."
                why = cause if int(stated) < count else ("", "")
                self.fault(Kind.COUNT_MISMATCH, rules[0], text + why[0], 2, german=german + why[1])
        repeated = self.require(rules[1], "the reference", _MAX_SERVICE_SEGMENT, 3)
        if repeated and repeated != reference:
            text = f"The {self.tag} names the reference {quoted(repeated)}, but the {opener} has {quoted(reference)}."
            german = (
                f"Das {self.tag} nennt die Referenz {quoted(repeated)} (DE{rules[1]})."
                f" Es muss die des {opener} wiederholen: {quoted(reference)}."
            )
            self.fault(Kind.REFERENCE_MISMATCH, rules[1], text, 3, german=german)


def read_interchange(piece: Piece, *, own: bool = False) -> Interchange:
    """Read a piece's envelope. `own` is for a file that we wrote, whose character set needs no guessing."""
    text, came_as_utf8 = (piece.segments.decode("latin-1"), False) if own else charset.decode(piece.segments)
    text, needless_release = to_plain(text, piece.characters)
    interchange = Interchange(piece.raw, text, piece.characters, findings=[piece.fault] if piece.fault else [])
    if piece.fault and not text:
        return interchange
    if came_as_utf8:
        warning = "The file says UNOC (ISO 8859-1) but holds UTF-8, and was read as such. Ask the sender to mend that."
        interchange.warnings.append(Finding(Kind.ENCODING, "file/utf-8", warning))
    if needless_release:
        warning = f'A release character "{piece.characters.release}" releases no separator, and was kept as text.'
        interchange.warnings.append(Finding(Kind.ENCODING, "file/release-character", warning))
    unb_end = text.find(SEGMENT) if SEGMENT in text else len(text)
    if not text.startswith("UNB" + ELEMENT):
        interchange.findings.append(_missing("UNB", _why_no_unb(text[:unb_end], piece.characters)))
        return interchange
    _read_messages(interchange, unb_end, _read_unb(text[:unb_end], interchange))
    if interchange.findings:
        interchange.findings.sort(key=lambda finding: -1 if finding.message is None else finding.message)
    return interchange


def _why_no_unb(first_segment: str, characters: ServiceCharacters) -> str:
    before, unb, _ = first_segment[:_MAX_SERVICE_SEGMENT].partition("UNB" + ELEMENT)
    found = quoted(as_received(before, characters))
    if unb:
        return f"The text {found} stands before the UNB, where nothing may. A gateway may have put it there."
    return f"The file has no UNB that can be read; it starts with {found}." if before else "The file has no UNB."


def read_own(edifact: bytes) -> Interchange:
    return read_interchange(Piece(edifact, edifact.removeprefix(UNA.encode())), own=True)


def _read_unb(plain: str, interchange: Interchange) -> str:
    """Set the interchange's header, if a CONTRL could copy it, and return the reference."""
    if ordinary := _ORDINARY_UNB(plain):
        sender, sender_qualifier, receiver, receiver_qualifier, day, time, reference, application = ordinary.groups("")
        if moment := read_moment(f"20{day}{time}+00", "303"):
            interchange.header = Header(
                sender, sender_qualifier, receiver, receiver_qualifier, reference, moment.instant, False, application
            )
            return reference
    unb = _ServiceSegment(plain, interchange)
    for component, rule, wanted in ((1, "0001", "UNOC"), (2, "0002", "3")):
        if unb.require(rule, "the syntax identifier", 35, 2, component) not in ("", wanted):
            text = f"The file uses the syntax {quoted(':'.join(unb.parts[1]))}; the market uses UNOC:3."
            german = f"Das UNB nennt die Syntax {quoted(':'.join(unb.parts[1]))}. Erwartet wird UNOC:3."
            unb.fault(Kind.SYNTAX_VERSION, rule, text, 2, component, german)
    unb.check_shape()
    parties: list[str] = []
    for element, rule, name in ((3, "0004", "the sender"), (4, "0010", "the receiver")):
        parties.append(unb.require(rule, name, 35, element, 1))
        qualifier = unb.require("0007", f"the qualifier of {name}", 4, element, 2)
        if qualifier and qualifier not in BY_QUALIFIER:
            text = f"The qualifier {quoted(qualifier)} of {name} is none of 500 (BDEW), 502 (DVGW) and 14 (GS1)."
            german = (
                f"Im UNB hat der {'Absender' if element == 3 else 'Empfänger'} den Qualifier {quoted(qualifier)}"
                " (DE0007). Erlaubt sind 500 (BDEW), 502 (DVGW) und 14 (GS1)."
            )
            unb.fault(Kind.INVALID_VALUE, "0007", text, element, 2, german)
        parties.append(qualifier if qualifier in BY_QUALIFIER else "")
    prepared_at = _read_time_of_preparation(unb)
    reference = unb.require("0020", "the interchange reference", 14, 6)
    test_flag = part(unb.parts, 12)
    if test_flag not in ("", "1"):
        text = f"The test flag is {quoted(test_flag)}; it must be 1 or empty."
        german = f"Im UNB ist das Test-Kennzeichen (DE0035) {quoted(test_flag)}. Es muss 1 oder leer sein."
        unb.fault(Kind.INVALID_VALUE, "0035", text, 12, german=german)
    if reference and all(parties):
        unb.into.header = Header(
            parties[0],
            parties[1],
            parties[2],
            parties[3],
            reference,
            prepared_at,
            test_flag == "1",
            part(unb.parts, 8)[:35],
        )
    return part(unb.parts, 6)


def _read_time_of_preparation(unb: _ServiceSegment) -> datetime | None:
    day = unb.require("0017", "the date", 6, 5, 1)
    time = unb.require("0019", "the time", 4, 5, 2)
    if not day or not time:
        return None
    if len(day) == 6 and (moment := read_moment(f"20{day}{time}+00", "303")):
        return moment.instant
    if read_moment(f"20{day}", "102"):
        text = f"The UNB's time {quoted(time)} is no time in the form HHMM."
        german = f"Im UNB ist {quoted(time)} (DE0019) keine Uhrzeit in der Form HHMM."
        unb.fault(Kind.INVALID_VALUE, "0019", text, 5, 2, german)
    else:
        text = f"The UNB's date {quoted(day)} is no day in the form YYMMDD."
        german = f"Im UNB ist {quoted(day)} (DE0017) kein Datum in der Form JJMMTT."
        unb.fault(Kind.INVALID_VALUE, "0017", text, 5, 1, german)
    return None


def _read_messages(interchange: Interchange, position: int, reference: str) -> None:
    text, messages, findings = interchange.text, interchange.messages, interchange.findings
    references: set[str] = set()
    opened: Message | None = None
    for found in _NEXT_SERVICE_SEGMENT.finditer(text, position):
        plain, tag = found[1], found[1][:3]
        if tag in ("UNG", "UNE"):
            english = "The file groups its messages with UNG, which the market does not use."
            findings.append(_invalid("UNG", english, "Die Datei gruppiert Nachrichten mit UNG. Das ist nicht erlaubt."))
            return
        if opened is not None:
            _close_message(interchange, opened, found.start(), plain)
        elif tag == "UNT":
            findings.append(
                _missing("UNH", "The file has a UNT, but no UNH before it.", "Vor einem UNT fehlt das UNH.")
            )
            return
        elif found.start() != position:
            english = "A segment stands outside any message, where a UNH or the UNZ is due."
            german = "Ein Segment steht außerhalb jeder Nachricht, wo ein UNH oder das UNZ stehen muss."
            findings.append(_invalid("UNH", english, german))
            return
        position, opened = found.end(), None
        if tag == "UNZ":
            if not messages:
                findings.append(Finding(Kind.NO_MESSAGE, "envelope/UNH", "The file holds no message."))
            if plain != f"UNZ{ELEMENT}{len(messages)}{ELEMENT}{reference}":
                unz = _ServiceSegment(plain, interchange)
                unz.check_trailer(("0036", "0020"), "messages", len(messages), "UNB", reference)
            return
        if tag == "UNH":
            if len(messages) == MAX_COUNT:
                german = "Die Datei enthält mehr Nachrichten, als ein UNZ zählen kann."
                findings.append(_invalid("UNH", "The file holds more messages than a UNZ can count.", german))
                return
            if len(findings) >= _MOST_FAULTS:
                german = "So viele Nachrichten haben ein fehlerhaftes UNH oder UNT, dass die Prüfung hier endet."
                findings.append(
                    _invalid("UNH", "So many messages have a faulty UNH or UNT that reading stops.", german)
                )
                return
            opened = _open_message(interchange, plain, found.start(1), references)
    german = "Die Datei endet ohne vollständiges UNZ. Sie scheint abgeschnitten zu sein."
    findings.append(_missing("UNZ", "The file ends without a whole UNZ. It seems to be cut off.", german))


def _open_message(interchange: Interchange, plain: str, start: int, references: set[str]) -> Message:
    index, parts = len(interchange.messages), split_segment(plain[:_MAX_SERVICE_SEGMENT])
    ordinary = _ORDINARY_UNH(plain)
    named = (parts[1][0], parts[2][0], parts[2][4]) if ordinary else (part(parts, 2), part(parts, 3), part(parts, 3, 5))
    message = Message(index, parts, *named, start, start)
    if message.reference in references or not ordinary:
        unh = _ServiceSegment(plain, interchange, index, 1)
        unh.check_shape()
        reference = unh.require("0062", "the message reference", 14, 2)
        unh.require("0065", "the message type", 6, 3, 1)
        if reference and reference in references:
            text = f"An earlier message also has the reference {quoted(reference)}."
            unh.fault(Kind.DUPLICATE_MESSAGE, "0062", text, 2)
    references.add(message.reference)
    interchange.messages.append(message)
    return message


def _close_message(interchange: Interchange, message: Message, end: int, trailer: str) -> None:
    message.end = end
    count = interchange.text.count(SEGMENT, message.start, end) + 2
    if trailer == f"UNT{ELEMENT}{count}{ELEMENT}{message.reference}" and count <= MAX_COUNT:
        return
    if trailer.startswith("UNT"):
        unt = _ServiceSegment(trailer, interchange, message.index, count)
        cause = _stray_terminator(interchange, message)
        unt.check_trailer(("0074", "0062"), "segments", count, "UNH", message.reference, cause)
    else:
        finding = _missing("UNT", "The message ends without a UNT.", "Die Nachricht endet ohne UNT.")
        interchange.findings.append(msgspec.structs.replace(finding, message=message.index, segment=count - 1))


def _stray_terminator(interchange: Interchange, message: Message) -> tuple[str, str]:
    """Explain more segments than the sender counted, if a name such as O'Brien was written without release."""
    stray = _NO_TAG.search(interchange.text, message.start, message.end)
    if stray is None:
        return "", ""
    characters, number = interchange.characters, interchange.text.count(SEGMENT, message.start, stray.start()) + 1
    name = "an apostrophe" if characters.terminator == "'" else f'a "{characters.terminator}"'
    return (
        f" Segment {number} seems to hold {name} that is not released, since what follows it,"
        f" {quoted(as_received(stray[1], characters))}, starts with no tag."
        f" Inside a value it must be written {characters.release}{characters.terminator}.",
        f" Segment {number} scheint das Zeichen {characters.terminator} ohne Freigabezeichen zu enthalten."
        f" Innerhalb eines Wertes ist es {characters.release}{characters.terminator} zu schreiben.",
    )


def _missing(tag: str, text: str, german: str | None = None) -> Finding:
    return Finding(Kind.ENVELOPE_INCOMPLETE, f"envelope/{tag}", text, service_tag=tag, german=german)


def _invalid(tag: str, text: str, german: str) -> Finding:
    return Finding(Kind.INVALID_VALUE, f"envelope/{tag}", text, german=german)
