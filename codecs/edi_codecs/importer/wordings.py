"""The digest by which an overlay knows that BDEW's text of a condition is still the one that was read."""

import re
from hashlib import sha256

_MEANINGLESS = re.compile(r"[^\w+<>=≥≤≠∧∨⊻-]|-(?![0-9])")


def digest_of(text: str) -> str:
    """Digest a condition's text, ignoring blanks, punctuation, capitals and a word broken at a line's end."""
    return sha256(_MEANINGLESS.sub("", text.casefold()).encode()).hexdigest()[:6]
