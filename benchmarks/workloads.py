"""The four workloads. Ids, dates and texts vary from file to file, so no cache can answer for the work."""

import random
import string
from datetime import UTC, datetime, timedelta

WORKLOADS = {
    "A": "an INSRPT with 1 Vorgang",
    "B": "an INSRPT with 99 Vorgänge",
    "C": "an IFTSTA with 1,000 Vorgänge",
    "D": "INSRPT and IFTSTA with 1 to 99 Vorgänge, a tenth of them invalid",
}
RECEIVER = "9900000000003"

_WORDS = "Zähler Anzeige dunkel Gerät blinkt Kunde meldet Ausfall seit Montag Plombe beschädigt 50?+ kWh Tür".split()  # noqa: SIM905
_LAST_DAY = datetime(2026, 11, 15, tzinfo=UTC)


class WorkloadWriter:
    def __init__(self, seed: int) -> None:
        self.random, self.last_day = random.Random(seed), _LAST_DAY

    def code(self, length: int) -> str:
        return "".join(self.random.choices(string.ascii_uppercase + string.digits, k=length))

    def before(self, instant: datetime) -> datetime:
        return instant - timedelta(seconds=self.random.randrange(60, 30 * 86400))

    def location(self, faulty: bool) -> str:
        return f"DE{self.random.randrange(10**11):011}{self.code(12 if faulty else 20)}"

    def insrpt(self, number: int, sender: str, made: datetime, faulty: bool) -> str:
        text = " ".join(self.random.choices(_WORDS, k=5))
        return (
            f"DOC+21+{self.code(12)}'RFF+Z13:23001'NAD+MS+{sender}::293'CTA+IC+:Team {self.code(5)}'"
            f"COM+{self.code(7).lower()}@example.org:EM'LIN+1'DTM+163:{self.before(made):%Y%m%d%H%M}?+00:303'"
            f"STS+Z06+{self.random.choice(['Z11', 'Z12'])}'FTX+ACD+++{text}'NAD+DP'LOC+172+{self.location(faulty)}'"
        )

    def iftsta(self, number: int, sender: str, made: datetime, faulty: bool) -> str:
        status = self.random.choice(["Z01+Z08+A05", "Z01+Z07+A06", "Z02++A01", "Z02++A03"])
        return (
            f"EQD+Z01+{number}'RFF+Z13:21000'RFF+AUU:{self.before(made):%Y%m%d%H%M%S}?+00'"
            f"LOC+172+{self.location(faulty)}'DTM+492:{self.before(made):%Y%m}:610'"
            f"DTM+334:{self.before(made):%Y%m%d%H%M%S}?+00:304'STS+{status}:E_0007'"
        )

    def file(self, message_type: str, vorgaenge: int, faulty_share: float = 0, sender: str | None = None) -> bytes:
        sender = sender or f"99{self.random.randrange(10**11):011}"
        reference, made = self.code(14), self.before(self.last_day)
        write, identifier, document_code, size = {
            "INSRPT": (self.insrpt, "INSRPT:D:10A:UN:1.1a", "4", 11),
            "IFTSTA": (self.iftsta, "IFTSTA:D:18A:UN:2.1", "Z03", 7),
        }[message_type]
        body = "".join(write(n, sender, made, self.random.random() < faulty_share) for n in range(1, vorgaenge + 1))
        return (
            f"UNA:+.? 'UNB+UNOC:3+{sender}:500+{RECEIVER}:500+{made:%y%m%d:%H%M}+{reference}'UNH+1+{identifier}'"
            f"BGM+{document_code}+{self.code(16)}'DTM+137:{made:%Y%m%d%H%M}?+00:303'NAD+MR+{RECEIVER}::293'"
            f"NAD+MS+{sender}::293'{body}UNT+{6 + size * vorgaenge}+1'UNZ+1+{reference}'"
        ).encode("latin-1")


def large_file(vorgaenge: int, seed: int = 0) -> bytes:
    return WorkloadWriter(seed).file("IFTSTA", vorgaenge)


def workload(name: str, count: int, seed: int) -> list[bytes]:
    writer = WorkloadWriter(seed)
    if name == "D":
        pick = writer.random.choice
        return [writer.file(pick(["INSRPT", "IFTSTA"]), pick([1, 1, 1, 3, 10, 30, 99]), 0.1) for _ in range(count)]
    message_type, vorgaenge = {"A": ("INSRPT", 1), "B": ("INSRPT", 99), "C": ("IFTSTA", 1000)}[name]
    return [writer.file(message_type, vorgaenge) for _ in range(count)]
