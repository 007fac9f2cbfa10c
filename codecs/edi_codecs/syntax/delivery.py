"""A delivery as it really arrives, cut into its interchanges."""

import re
import zlib
from collections.abc import Iterator
from typing import NamedTuple

from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import USUAL, ServiceCharacters, quoted

GZIP = b"\x1f\x8b"

_PADDING = re.compile(rb"(?:[\x00-\x1a ']+|\xef\xbb\xbf)*+")
_BOM = b"\xef\xbb\xbf"
_OUTER_TAG = re.compile(rb"UN[ZAB]")
_OPENING = re.compile(rb"UNA.{6}[ \t]*UNB|UNB\+UNO", re.DOTALL)
_SIGNATURES = (
    (
        rb"\xff\xfe\x00\x00|\x00\x00\xfe\xff|U\x00\x00\x00N|\x00\x00\x00U",
        "text in UTF-32; EDIFACT must be ISO 8859-1",
        "Text in UTF-32; EDIFACT verlangt ISO 8859-1",
    ),
    (
        rb"\xff\xfe|\xfe\xff|\x00?U\x00N\x00",
        "text in UTF-16; EDIFACT must be ISO 8859-1",
        "Text in UTF-16; EDIFACT verlangt ISO 8859-1",
    ),
    (rb"%PDF", "a PDF document", "ein PDF-Dokument"),
    (
        rb"PK[\x03\x05\x07]",
        "a ZIP archive or an Office document; only gzip is unpacked",
        "ein ZIP-Archiv oder ein Office-Dokument; entpackt wird nur gzip",
    ),
    (rb"\x1f\x8b", "a gzip file inside another file", "eine gzip-Datei innerhalb einer anderen Datei"),
    (rb"(?i:<!doctype html|<html)", "an HTML page", "eine HTML-Seite"),
    (rb"<", "XML", "XML"),
    (rb"[\[{]", "JSON", "JSON"),
    (rb"VU5[BC]", "EDIFACT that is still in Base64", "EDIFACT, das noch in Base64 kodiert ist"),
    (
        rb"(?i:mime-version|content-type|received|return-path|from):",
        "an e-mail, not its attachment",
        "eine ganze E-Mail statt ihres Anhangs",
    ),
    (rb"\x30[\x80-\x84]|-----BEGIN", "still encrypted or signed", "noch verschlüsselte oder signierte Daten"),
    (rb"\xe4\xd5[\xc1\xc2]", "EDIFACT in EBCDIC; it must be ISO 8859-1", "EDIFACT in EBCDIC; verlangt ist ISO 8859-1"),
    (
        rb"UN[HGTZ]",
        "a part of an EDIFACT file, without the UNB that must open it",
        "einen Teil einer EDIFACT-Datei, dem das UNB am Anfang fehlt",
    ),
)
"""How a content starts, and what it then seems to be, in English and in German."""


class Piece(NamedTuple):
    """One interchange, or what stands where one should."""

    raw: bytes
    """Its own bytes, as they came but unpacked."""
    segments: bytes = b""
    """From UNB on, without line breaks."""
    characters: ServiceCharacters = USUAL
    fault: Finding | None = None


def split_delivery(data: bytes, *, max_unpacked: int, max_interchanges: int) -> list[Piece]:
    """Cut a delivery into at least one piece. What is not EDIFACT is a piece with a fault and no segments."""
    if data.startswith(GZIP):
        unpacked = _gunzip(data, max_unpacked)
        if isinstance(unpacked, Finding):
            return [Piece(data, fault=unpacked)]
        data = unpacked
    unwrapped = data.translate(None, b"\r\n") if b"\n" in data or b"\r" in data else data
    pieces: list[Piece] = []
    ends: list[int] = []
    start = _after_padding(unwrapped, 0)
    if not unwrapped.startswith((b"UNA", b"UNB"), start):
        return [Piece(data, fault=_not_edifact("The file", "Die Datei", data))]
    while start < len(unwrapped):
        if len(pieces) == max_interchanges:
            text = f"The delivery holds more than {max_interchanges:,} interchanges."
            german = f"Die Lieferung enthält mehr als die erlaubten {max_interchanges} Übertragungsdateien."
            return [Piece(data, fault=over_limit("interchanges", text, german))]
        if unwrapped.startswith((b"UNA", b"UNB"), start):
            characters, fault, start = _read_una(unwrapped, start)
            end = _end_of_interchange(unwrapped, start, characters)
            pieces.append(Piece(data, unwrapped[start:end].rstrip(b"\x00\x1a"), characters, fault))
        else:
            following = _OPENING.search(unwrapped, start)
            end = following.start() if following else len(unwrapped)
            fault = _not_edifact("What follows the UNZ", "Der Inhalt nach dem UNZ", unwrapped[start:end])
            pieces.append(Piece(data, fault=fault))
        start = _after_padding(unwrapped, end)
        ends.append(start)
    if len(pieces) == 1:
        return pieces
    cuts = [0, *_wrapped_offsets(data, ends[: len(pieces) - 1]), len(data)]
    return [piece._replace(raw=data[cuts[index] : cuts[index + 1]]) for index, piece in enumerate(pieces)]


def over_limit(setting: str, text: str, german: str | None = None) -> Finding:
    text = f"{text} The setting limits.{setting} allows no more."
    return Finding(Kind.LIMIT_EXCEEDED, f"limits/{setting}", text, german=german)


def _gunzip(data: bytes, limit: int) -> bytes | Finding:
    members: list[bytes] = []
    size = position = 0
    view = memoryview(data)
    try:
        while data.startswith(GZIP, position):
            stream = zlib.decompressobj(wbits=31)
            while not stream.eof:
                # Small steps, since zlib copies what is left over after each member.
                step = view[position : position + 4096]
                if not step:
                    raise zlib.error("it ends too early")
                if member := stream.decompress(step):
                    members.append(member)
                position += len(step) - len(stream.unused_data)
                size += len(member)
                if size > limit:
                    german = f"Entpackt hat die Datei mehr als die erlaubten {limit} Bytes."
                    return over_limit("gunzipped_bytes", f"Unpacked, the file has more than {limit:,} bytes.", german)
        if data[position:].strip(b"\x00\x1a\r\n "):
            raise zlib.error("other data follows it")
    except zlib.error as error:
        german = "Die Datei ist mit gzip gepackt, aber beschädigt, und lässt sich nicht entpacken."
        return Finding(Kind.NOT_EDIFACT, "file/gzip", f"The file is a damaged gzip file: {error}.", german=german)
    return b"".join(members)


def _after_padding(data: bytes, start: int) -> int:
    padding = _PADDING.match(data, start)
    return padding.end() if padding else start


def _not_edifact(subject: str, german_subject: str, data: bytes) -> Finding:
    content = data.removeprefix(_BOM).lstrip()
    if not content.strip(b"\x00\x1a"):
        return Finding(Kind.NOT_EDIFACT, "file/content", f"{subject} is empty.", german=f"{german_subject} ist leer.")
    guess, german_guess = _guess(content)
    text = f"{subject} is not EDIFACT, which starts with UNA or UNB. It seems to be {guess}."
    german = f"{german_subject} ist kein EDIFACT: Am Anfang steht weder UNA noch UNB."
    return Finding(
        Kind.NOT_EDIFACT, "file/content", text, german=f"{german} Anscheinend handelt es sich um {german_guess}."
    )


def _guess(content: bytes) -> tuple[str, str]:
    opening = _OPENING.search(content, 0, 80)
    if opening and opening.start() and (before := content[: opening.start()].decode("latin-1").strip()).isprintable():
        return (
            f"EDIFACT with the text {quoted(before)} before it, which a gateway may have put there",
            f"EDIFACT mit dem vorangestellten Text {quoted(before)}, der von einem Gateway stammen kann",
        )
    for signature, english, german in _SIGNATURES:
        if re.match(signature, content):
            return english, german
    is_binary = re.search(rb"[\x00-\x08\x0e-\x1f]", content[:512])
    return ("binary data", "Binärdaten") if is_binary else ("plain text", "gewöhnlichen Text")


def _read_una(data: bytes, start: int) -> tuple[ServiceCharacters, Finding | None, int]:
    """Read the service characters, and give them with what is wrong with them, and where the UNB starts."""
    if data.startswith(b"UNA:+.? 'UNB", start):
        return USUAL, None, start + 9
    if data.startswith(b"UNB", start):
        return ServiceCharacters(), None, start
    advice = data[start + 3 : start + 9].decode("latin-1").ljust(6)
    component, element, decimal_mark, release, _, terminator = list(advice)
    characters = ServiceCharacters(component, element, decimal_mark, release.strip(" "), terminator)
    separators = component + element + characters.release + terminator
    if any(char.isalnum() or char == " " or "\x80" <= char <= "\x9f" for char in separators):
        reason = "a separator is a letter, a digit, a blank or a control character"
    elif len(set(separators + decimal_mark)) <= len(separators):
        reason = "it gives one character two meanings"
    elif decimal_mark not in ".,":
        reason = "its decimal mark is neither a point nor a comma"
    else:
        return characters, None, _after_padding(data, start + 9)
    text = f'The UNA "{advice}" cannot be used: {reason}.'
    fault = Finding(Kind.SERVICE_CHARACTER, "envelope/UNA", text, value=advice, service_tag="UNA")
    # The sender is owed a CONTRL, so try to read the UNB all the same.
    unb = data.find(b"UNB", start + 3, start + 16)
    if unb < 0:
        return USUAL, fault, start + 9
    guess = data[unb + 3 : unb + 9].decode("latin-1").ljust(6)
    readable = ServiceCharacters(guess[5], guess[0], ".", "", "'" if guess[0] == "+" else terminator)
    return readable, fault, unb


def _end_of_interchange(data: bytes, start: int, characters: ServiceCharacters) -> int:
    """Find the end: after the UNZ, or, in an interchange that was cut off, where the next one opens."""
    terminator, release = characters.terminator.encode("latin-1"), characters.release.encode("latin-1")
    for tag in _OUTER_TAG.finditer(data, start + 1):
        # A byte order mark and blanks may stand between a terminator and the next tag.
        before = tag.start() - (4 if data.endswith(_BOM, start, tag.start()) else 1)
        while before > start and data[before] in b" \t" and data[before] != terminator[0]:
            before -= 1
        if before < start or data[before] != terminator[0] or _is_released(data, before, release):
            continue
        if tag[0] != b"UNZ":
            return before + 1
        end = data.find(terminator, before + 1)
        while end >= 0 and _is_released(data, end, release):
            end = data.find(terminator, end + 1)
        return end + 1 if end >= 0 else len(data)
    return len(data)


def _is_released(data: bytes, position: int, release: bytes) -> bool:
    """Say whether an odd number of release characters stands before that position."""
    if data[position - 1 : position] != release:
        return False
    window = 16
    while release and window < position and not data[position - window : position].strip(release):
        window *= 16
    before = data[max(0, position - window) : position]
    return bool(release) and (len(before) - len(before.rstrip(release))) % 2 == 1


def _wrapped_offsets(data: bytes, offsets: list[int]) -> Iterator[int]:
    """Yield where rising offsets into the text without line breaks lie in the text with them."""
    position = counted = 0
    for offset in offsets:
        while missing := offset - counted:
            step = data[position : position + max(missing, 1)]
            counted += len(step.translate(None, b"\r\n"))
            position = _after_breaks(data, position + len(step))
        yield position


def _after_breaks(data: bytes, position: int) -> int:
    breaks = re.compile(rb"[\r\n]*").match(data, position)
    return breaks.end() if breaks else position
