"""The made-up market partners of sample messages. Each id stands for one role in one Sparte."""

from datetime import datetime
from typing import NamedTuple

from edi_codecs.conditions.formats import check_digit
from edi_codecs.conditions.scope import Facts
from edi_codecs.profiles.processes import ROLES
from edi_codecs.syntax.issuers import GS1, issuer_of

_ROLES = ("NB", "LF", "MSB", *(role for role in ROLES if role not in ("NB", "LF", "MSB", "MDL")))


class SampleParty(NamedTuple):
    id: str
    role: str
    sparte: str

    @property
    def agency(self) -> str:
        return issuer_of(self.id).agency


def _party(stem: str, number: int, sparte: str) -> SampleParty:
    """Make a sample party. Each role has two, since some use cases go from one grid operator to another."""
    body = f"{stem}{number:03}"
    digit = check_digit(body)
    if issuer_of(body) is GS1:
        digit = str(-sum(int(each) * (3 if place % 2 else 1) for place, each in enumerate(body)) % 10)
    return SampleParty(body + digit, _ROLES[number % 100], sparte)


_STEMS = {"990000000": "strom", "980000000": "gas", "400000100": "strom", "400000200": "gas"}
PARTIES = [
    _party(stem, first + number, sparte)
    for stem, sparte in _STEMS.items()
    for first in (0, 100)
    for number in range(len(_ROLES))
]
PARTY_BY_ID = {party.id: party for party in PARTIES}
_SPARTE_BY_ID = {party.id: party.sparte for party in PARTIES}
_ROLE_BY_ID = {party.id: party.role for party in PARTIES}


def sample_facts(sender: str, receiver: str, now: datetime) -> Facts:
    """Give what a receiver knows who has all the sample parties in its settings."""
    return Facts(
        created_by=now,
        sender_role=_ROLE_BY_ID.get(sender),
        receiver_role=_ROLE_BY_ID.get(receiver),
        receiver_sparte=_SPARTE_BY_ID.get(receiver),
        sparte_by_id=_SPARTE_BY_ID,
        role_by_id=_ROLE_BY_ID,
    )
