"""A request becomes an interchange, which must then pass our own validation."""

from codecs import BOM_UTF8
from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple

import msgspec

from edi_codecs.messages.common import Envelope, Vorgang
from edi_codecs.messages.payload import IftstaRequest, InsrptRequest, InvalidError, Item, bad_field, bad_json
from edi_codecs.messages.reading import column, objections
from edi_codecs.messages.segments import Draft
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.model import VORGANG
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.scope import Facts
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.syntax.envelope import Header
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.issuers import BY_QUALIFIER, issuer_of
from edi_codecs.syntax.segments import quoted
from edi_codecs.syntax.writer import write_interchange, write_message
from edi_codecs.validation.column import Column

_REQUESTS: dict[str, type[InsrptRequest | IftstaRequest]] = {"INSRPT": InsrptRequest, "IFTSTA": IftstaRequest}
_IN_THE_ENVELOPE = ("type", "version", "interchange_reference", "interchange_date", "message_reference", "test")
_MOST_FINDINGS = 999


class _Key(msgspec.Struct):
    pruefidentifikator: str


class _Peek(msgspec.Struct):
    vorgang: _Key


class Request(NamedTuple):
    profile: Profile
    items: list[Item]


class Encoded(NamedTuple):
    edifact: bytes
    header: Header
    vorgaenge: list[Vorgang]
    """With the numbers that they have in the file."""
    warnings: list[Finding]


def read_request(body: bytes, catalog: Catalog, now: datetime) -> Request:
    """One payload, or a list of them for one partner. Raises InvalidError."""
    body = body.removeprefix(BOM_UTF8)
    try:
        is_list = body.lstrip().startswith(b"[")
        parts = msgspec.json.decode(body, type=list[msgspec.Raw]) if is_list else [msgspec.Raw(body)]
    except (ValueError, RecursionError) as error:
        raise InvalidError([bad_json(error)]) from None
    day = now.astimezone(GERMANY).date()
    profiles = [catalog.in_force(message_type, day) for message_type in _REQUESTS]
    chosen: Profile | None = None
    items: list[Item] = []
    findings = [] if parts else [bad_field("$", "The list is empty.")]
    for index, part in enumerate(parts):
        path = f"$[{index}]" if is_list else "$"
        try:
            key = msgspec.json.decode(part, type=_Peek).vorgang.pruefidentifikator
            profile = next((each for each in profiles if key in each.use_cases), None)
            chosen = chosen or profile
            if profile is None or profile is not chosen:
                names = chosen.name if chosen else " and ".join(each.name for each in profiles)
                text = (
                    f"{quoted(key)} is no Prüfidentifikator of {names}. A file holds one type, in the version in force."
                )
                findings.append(bad_field(f"{path}.vorgang.pruefidentifikator", text))
            else:
                request = msgspec.json.decode(part, type=_REQUESTS[profile.type])
                items.append(Item(path, request.envelope, request.vorgang))
        except (ValueError, RecursionError) as error:
            findings.append(bad_json(error, path))
        if len(findings) == _MOST_FINDINGS:
            break
    if findings or chosen is None:
        raise InvalidError(findings)
    return Request(chosen, items)


def encode_request(request: Request, reference: Callable[[], str], now: datetime, facts: Facts) -> Encoded:
    """Raises InvalidError, whose findings name the JSON fields."""
    profile, items = request
    header = _header(items, reference(), now)
    vorgaenge = _numbered(request, header.reference)
    first = column(profile, vorgaenge[0].pruefidentifikator)
    envelope = Envelope(
        type=profile.type,
        version=profile.version,
        sender=header.sender,
        sender_agency=BY_QUALIFIER[header.sender_qualifier].agency,
        receiver=header.receiver,
        receiver_agency=BY_QUALIFIER[header.receiver_qualifier].agency,
        interchange_reference=header.reference,
        interchange_date=now,
        message_reference="1",
        document_number=header.reference,
        document_date=now,
        contact=items[0].envelope.contact,
    )
    draft = Draft(header.sender)
    draft.add(first.root, envelope, f"{items[0].path}.envelope", first.id, given=_IN_THE_ENVELOPE)
    for item, vorgang in zip(items, vorgaenge, strict=True):
        own = column(profile, vorgang.pruefidentifikator)
        if _document_codes(own) != _document_codes(first):
            text = f"Use cases {first.id} and {own.id} need different codes in BGM, so they cannot share a file."
            draft.findings.append(bad_field(f"{item.path}.vorgang.pruefidentifikator", text))
        rule = next(rule for rule in own.root.children if rule and rule.row.binding == VORGANG)
        draft.add(rule, vorgang, f"{item.path}.vorgang", own.id, given=("pruefidentifikator",))
    if draft.findings:
        raise InvalidError(draft.findings[:_MOST_FINDINGS])
    message = write_message(1, profile.identifier, "".join(draft.segments), len(draft.segments))
    edifact = write_interchange(header, now, [message])
    findings, warnings = objections(edifact, profile, facts)
    for finding in findings + warnings:
        finding.field = draft.field_of(finding) or f"{items[0].path}.envelope"
    if findings:
        raise InvalidError(findings[:_MOST_FINDINGS])
    return Encoded(edifact, header, vorgaenge, warnings)


def _document_codes(of: Column) -> list[str]:
    return [code for rule in of.root.children if rule and rule.row.tag == "BGM" for code in rule.elements[0].codes]


def _header(items: list[Item], reference: str, now: datetime) -> Header:
    first = items[0].envelope
    findings = [
        bad_field(f"{items[0].path}.envelope.{name}", "An MP-ID has 13 digits.")
        for name, value in (("sender", first.sender), ("receiver", first.receiver))
        if not (len(value) == 13 and value.isascii() and value.isdigit())
    ]
    findings += [
        bad_field(
            f"{item.path}.envelope.{name}", "It differs from that of the first Vorgang, but one request is one file."
        )
        for item in items
        for name in ("sender", "receiver", "test", "contact")
        if getattr(item.envelope, name) != getattr(first, name)
    ]
    if findings:
        raise InvalidError(findings[:_MOST_FINDINGS])
    sender_qualifier = issuer_of(first.sender, first.sender_agency).qualifier
    receiver_qualifier = issuer_of(first.receiver, first.receiver_agency).qualifier
    return Header(first.sender, sender_qualifier, first.receiver, receiver_qualifier, reference, now, first.test)


def _numbered(request: Request, reference: str) -> list[Vorgang]:
    """A number that is a counter is ours to give. Any other is the backend's, if it gave one."""
    rows = [row for row in request.profile.root.children if row.binding == VORGANG]
    counted = any(element.binding == "id" and element.characters == "n" for element in rows[0].elements)
    vorgaenge: dict[str, Vorgang] = {}
    for number, item in enumerate(request.items, 1):
        given = str(number) if counted else item.vorgang.id or f"{reference}-{number}"
        if given in vorgaenge:
            text = "An earlier Vorgang has this id too, so the partner's answers could not be told apart."
            raise InvalidError([bad_field(f"{item.path}.vorgang.id", text)])
        vorgaenge[given] = msgspec.structs.replace(item.vorgang, id=given)
    return list(vorgaenge.values())
