"""Files that are large, or become so when they are answered. All are dated in the past."""

import random
from datetime import UTC, datetime, timedelta
from itertools import pairwise

from tests.samples import MALO, RECEIVER, SENDER, header, interchange

_LAST_MIDNIGHT = datetime(2026, 11, 13, 23, tzinfo=UTC)
_TIMES = [f"{_LAST_MIDNIGHT - timedelta(minutes=15 * number):%Y%m%d%H%M}?+00:303" for number in range(96, -1, -1)]


def mscons(reference: str, messages: int = 1) -> bytes:
    """Each message is one day's Lastgang (13025), of some 7 kB."""
    chance, body = random.Random(reference), []
    for number in range(1, messages + 1):
        segments = [f"UNH+{number}+MSCONS:D:04B:UN:2.5", f"BGM+Z48+{reference}-{number}+9"]
        segments += ["DTM+137:202611150930?+00:303", "RFF+Z13:13025", f"NAD+MS+{SENDER}::293"]
        segments += [f"NAD+MR+{RECEIVER}::293", "UNS+D", "NAD+DP", f"LOC+172+{MALO}"]
        segments += [f"DTM+163:{_TIMES[0]}", f"DTM+164:{_TIMES[-1]}", "LIN+1", "PIA+5+1-1?:1.29.0:SRW"]
        for start, end in pairwise(_TIMES):
            segments += [f"QTY+220:{chance.random():.3f}", f"DTM+163:{start}", f"DTM+164:{end}"]
        body += [*segments, f"UNT+{len(segments) + 1}+{number}"]
    opening = f"UNA:+.? 'UNB+UNOC:3+{SENDER}:500+{RECEIVER}:500+261115:0931+{reference}++TL"
    return "'".join([opening, *body, f"UNZ+{messages}+{reference}'"]).encode("latin-1")


def all_findings(reference: str) -> bytes:
    """237 kB: 99 Vorgänge of 99 positions, each of which has several faults."""
    positions = [segment for number in range(1, 100) for segment in (f"LIN+{number}", "NAD+DP", "LOC+172+X")]
    body = [segment for number in range(1, 100) for segment in (f"DOC+21+V{number}", "RFF+Z13:23008", *positions)]
    return interchange("insrpt-1.1a", header("insrpt-1.1a", "4", reference=reference) + body, reference=reference)


def one_by_one(aperak: bytes, count: int) -> list[bytes]:
    """The first messages of an APERAK, each in a file of its own, as many partners send them."""
    opening, *messages = aperak[: aperak.rindex(b"UNZ+")].split(b"UNH+")
    opening = opening.rpartition(b"+")[0]
    return [b"%b+A%d'UNH+%bUNZ+1+A%d'" % (opening, n, message, n) for n, message in enumerate(messages[:count])]
