"""What an accepted PARTIN says of its own sender."""

from collections.abc import Iterator
from datetime import date
from typing import Any, cast

import msgspec

from edi_adapter.policy.partners import Learned, PartnerContact
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Partner, Role
from edi_codecs.engine import Envelope, Moment, german_day

_WITHDRAWN = "11"
_MOST_CONTACTS = 50


class _Payload(msgspec.Struct):
    envelope: Envelope
    vorgang: dict[str, Any]


def learned_from(payload: bytes, book: Rulebook, received_on: date) -> Iterator[Learned]:
    """Yield what is to be kept. A test, a withdrawn document and a PARTIN of our own teach nothing."""
    content = msgspec.json.decode(payload, type=_Payload)
    envelope, vorgang = content.envelope, content.vorgang
    if envelope.test or envelope.document_status == _WITHDRAWN or envelope.sender in book.own_by_id:
        return
    directions = book.catalog.processes.directions.get(vorgang["pruefidentifikator"])
    roles = {sender for sender, _ in directions.pairs} if directions else set()
    partner = Partner(
        id=envelope.sender,
        name=" ".join(filter(None, vorgang.get("unternehmen", {}).get("name", ()))) or None,
        role=cast(Role, roles.pop()) if len(roles) == 1 else None,
    )
    start = vorgang.get("version", {}).get("gueltig_ab")
    valid_from = german_day(msgspec.convert(start, Moment)) if start else received_on
    yield Learned(partner, valid_from, tuple(_contacts(vorgang))[:_MOST_CONTACTS])


def _contacts(vorgang: dict[str, Any]) -> Iterator[PartnerContact]:
    for topic, party in vorgang.items():
        if isinstance(party, dict) and (contact := party.get("kontakt")):
            addresses = tuple(each["address"] for each in contact.get("channels", ()) if "address" in each)
            yield PartnerContact(topic, contact.get("name", ""), addresses)
