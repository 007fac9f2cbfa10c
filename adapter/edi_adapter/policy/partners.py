"""Who is who on a given day: by the settings, then by the file of partners, and then by their own PARTIN."""

from datetime import date
from itertools import chain

import msgspec

from edi_adapter.policy.settings import Partner


class Listed(msgspec.Struct, frozen=True):
    """A row of `partners.file`."""

    partner: Partner
    valid_from: date = date.min
    valid_until: date = date.max
    """The last day on which it holds."""


class PartnerContact(msgspec.Struct, frozen=True):
    topic: str
    """Its field in the PARTIN's payload, such as `ansprechpartner_datenaustausch`."""
    name: str
    addresses: tuple[str, ...]


class Learned(msgspec.Struct, frozen=True):
    """What a PARTIN says of its sender."""

    partner: Partner
    valid_from: date
    contacts: tuple[PartnerContact, ...] = ()


class Roster(msgspec.Struct, frozen=True):
    """What is known of the partners beyond the settings. It may change while a worker runs."""

    listed: tuple[Listed, ...] = ()
    learned: tuple[Learned, ...] = ()
    """Of two that hold on a day, the later one counts."""
    learned_version: str = ""
    """Changes whenever those do."""

    def listed_on(self, day: date) -> dict[str, Partner]:
        return {each.partner.id: each.partner for each in self.listed if each.valid_from <= day <= each.valid_until}

    def learned_on(self, day: date) -> dict[str, Learned]:
        return {each.partner.id: each for each in self.learned if each.valid_from <= day}

    def partners_on(self, day: date, settings: tuple[Partner, ...]) -> dict[str, Partner]:
        """Give all partners. Each fact comes from the first source that has it."""
        partners: dict[str, Partner] = {}
        learned = (each.partner for each in self.learned_on(day).values())
        for partner in chain(learned, self.listed_on(day).values(), settings):
            facts = {name: value for name, value in msgspec.structs.asdict(partner).items() if value}
            partners[partner.id] = msgspec.structs.replace(partners.get(partner.id, partner), **facts)
        return partners
