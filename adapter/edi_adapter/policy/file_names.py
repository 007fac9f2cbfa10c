"""The market's name for a file of ours, and the way back from a name to the file."""

import re
from datetime import datetime
from urllib.parse import unquote

from edi_adapter.policy.contents import head_of
from edi_adapter.policy.outcome import Reference
from edi_adapter.policy.rulebook import key_word
from edi_codecs.engine import GZIP, Header, write_instant

_NOT_IN_A_NAME = re.compile(r"[^0-9A-Za-z-]")


def file_name(message_type: str, header: Header, now: datetime) -> str:
    words = map(key_word, (message_type, header.application_reference, header.sender, header.receiver))
    return f"{'_'.join(words)}_{write_instant(now, '303')[:8]}_{reference_word(header.reference)}.txt"


def reference_word(reference: str) -> str:
    """Percent-encode a slash, a dot or the like in another converter's reference, so that names differ."""
    if reference.isalnum() and reference.isascii():
        return reference
    return _NOT_IN_A_NAME.sub(lambda found: f"%{ord(found[0]):02X}", reference)


def reference_in(name: str) -> str:
    return unquote(name.rpartition("_")[2].partition(".")[0], encoding="latin-1")


def names_the_parties(name: str, reference: Reference) -> bool:
    return f"_{key_word(reference.sender)}_{key_word(reference.receiver)}_" in name


def market_name(file: bytes, received_at: datetime) -> str | None:
    """Give the name that a file should have by its own UNB, or None if that cannot be read."""
    head = head_of(file)
    if head.header is None:
        return None
    name = file_name(head.first_type()[0][:6] or "UNKNOWN", head.header, head.header.prepared_at or received_at)
    return f"{name}.gz" if file.startswith(GZIP) else name
