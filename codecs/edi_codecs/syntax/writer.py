"""Writing the envelope."""

from datetime import datetime

from edi_codecs.syntax.dates import write_instant
from edi_codecs.syntax.envelope import Header
from edi_codecs.syntax.segments import UNA, escape


def write_message(number: int, identifier: str, body: str, segments: int) -> str:
    """Put UNH and UNT around a body of so many segments. `identifier` may go on with the UNH's later elements."""
    return f"UNH+{number}+{identifier}'{body}UNT+{segments + 2}+{number}'"


def write_interchange(header: Header, now: datetime, messages: list[str]) -> bytes:
    minute = write_instant(now, "303")
    reference = escape(header.reference)
    rest = f"++{escape(header.application_reference)}{'++++1' if header.test else ''}".rstrip("+")
    unb = (
        f"{UNA}UNB+UNOC:3+{escape(header.sender)}:{header.sender_qualifier}"
        f"+{escape(header.receiver)}:{header.receiver_qualifier}+{minute[2:8]}:{minute[8:12]}+{reference}{rest}'"
    )
    return "".join([unb, *messages, f"UNZ+{len(messages)}+{reference}'"]).encode("latin-1")
