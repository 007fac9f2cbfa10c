"""Bytes to text. UNOC is ISO 8859-1, but some senders write UTF-8 under its name."""

import re
import unicodedata

# Latin letters and punctuation in UTF-8. Ä and Å may open such a letter, but not between two capitals or signs.
_UTF8_AMONG_LATIN = re.compile(
    "[\xc2\xc3][\x80-\xbf]|(?<=[a-z])[\xc4\xc5][\x80-\xbf]|[\xc4\xc5][\x80-\xbf](?=[a-z])|\xe2[\x80-\x9f][\x80-\xbf]"
)
# "ß»" and its like are sound German and, by chance, sound UTF-8 for scripts that no market partner writes.
_UNLIKELY_AS_LATIN = re.compile(rb"[\x80-\x9f\xc2-\xd5\xd7-\xdb\xdd\xde\xe0-\xe3\xe5-\xf4]")


def decode(data: bytes) -> tuple[str, bool]:
    """Decode the bytes, and say whether any of the text came as UTF-8."""
    if data.isascii():
        return data.decode("ascii"), False
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("latin-1")
        if not any(map(text.__contains__, "\xc2\xc3\xc4\xc5\xe2")):
            return text, False
        # One field in UTF-8 among others in ISO 8859-1: a converter passed it through.
        text, repaired = _UTF8_AMONG_LATIN.subn(lambda found: found[0].encode("latin-1").decode("utf-8"), text)
        return text, repaired > 0
    if _UNLIKELY_AS_LATIN.search(data):
        return unicodedata.normalize("NFC", text), True
    return data.decode("latin-1"), False
