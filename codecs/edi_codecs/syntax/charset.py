"""Bytes to text. UNOC is ISO 8859-1, but some senders write UTF-8 under its name."""

import re
import unicodedata

_TWO_BYTE_LATIN = re.compile("[\xc2\xc3][\x80-\xbf]")
# "ß»" and its like are sound German and, by chance, sound UTF-8 for scripts that no market partner writes.
_UNLIKELY_AS_LATIN = re.compile(rb"[\x80-\x9f\xc2-\xd5\xd7-\xdb\xdd\xde\xe0-\xe3\xe5-\xf4]")


def decode(data: bytes) -> tuple[str, bool]:
    """The text, and whether any of it came as UTF-8."""
    if data.isascii():
        return data.decode("ascii"), False
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("latin-1")
        if "\xc3" not in text and "\xc2" not in text:
            return text, False
        # One field in UTF-8 among others in ISO 8859-1: a converter passed it through.
        text, repaired = _TWO_BYTE_LATIN.subn(lambda pair: pair[0].encode("latin-1").decode("utf-8"), text)
        return text, repaired > 0
    if _UNLIKELY_AS_LATIN.search(data):
        return unicodedata.normalize("NFC", text), True
    return data.decode("latin-1"), False
