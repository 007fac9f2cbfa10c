"""The calls for a program that has no broker. docs/library.md has examples."""

from datetime import UTC, datetime
from decimal import Decimal
from functools import cache
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import msgspec

from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import read_alone
from edi_codecs.decoding.profile_choice import choose_profile
from edi_codecs.decoding.receipt import concerns_the_file, receipt_of
from edi_codecs.errors import InvalidError, bad_json
from edi_codecs.layout.extending import struct_in
from edi_codecs.profiles.catalog import Catalog, shipped_catalog
from edi_codecs.structs.common import Envelope
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.syntax.delivery import split_delivery
from edi_codecs.syntax.envelope import Interchange, read_interchange
from edi_codecs.syntax.findings import Finding, Kind

if TYPE_CHECKING:
    from edi_codecs.structs.all_types import Payload

Folder = str | PathLike[str]


def decode(data: bytes, *, received_at: datetime | None = None, profiles: Folder | None = None) -> "list[Payload]":
    """The Vorgänge of a file. Raises InvalidError, with every finding, if any of them is refused.

    With `received_at`, each has a `receipt` with its warnings. `profiles` is a folder of your own profiles, overlays
    and code lists, which a process reads once.
    """
    if received_at and received_at.tzinfo is None:
        raise ValueError("`received_at` needs a time zone")
    pieces = split_delivery(data, max_unpacked=64 * 1024 * 1024, max_interchanges=1000)
    payloads: list[Payload] = []
    findings: list[Finding] = []
    for piece in pieces:
        payloads += _payloads(read_interchange(piece), _catalog(profiles), received_at, findings)
    if findings:
        raise InvalidError(findings)
    return payloads


def _payloads(
    interchange: Interchange, catalog: Catalog, received_at: datetime | None, findings: list[Finding]
) -> "list[Payload]":
    message_type = interchange.first_type()[0]
    made = interchange.header and interchange.header.prepared_at
    day = made.astimezone(GERMANY).date() if made else None
    if not interchange.findings and not _has_vorgaenge(catalog, message_type):
        findings.append(Finding(Kind.INVALID_VALUE, "envelope/UNH/0065", "It is of no type that has Vorgänge."))
        return []
    read = read_alone(interchange, catalog, lambda message: choose_profile(catalog, message, day), Facts())
    findings += read.all_findings()
    if findings:
        # Beside a syntax fault, a payload may lack what its struct needs.
        return []
    payloads: list[Payload] = []
    of_the_file = list(filter(concerns_the_file, [*interchange.warnings, *read.warnings]))
    for vorgang in (each for message in read.messages for each in message.vorgaenge if each.payloads):
        payload = cast(
            "Payload", msgspec.json.decode(vorgang.payloads[0], type=struct_in(catalog, message_type, "Payload"))
        )
        if received_at:
            payload.receipt = receipt_of(received_at.astimezone(UTC), None, vorgang, of_the_file)
        payloads.append(payload)
    return payloads


def encode(
    request: object,
    *,
    reference: str,
    now: datetime,
    profiles: Folder | None = None,
    transliterate: bool = False,
    warnings: list[Finding] | None = None,
) -> bytes:
    """One EDIFACT file, in the version in force at `now`. Raises InvalidError; each finding names its field.

    `request` is a payload or a list of them for one partner: as JSON bytes, as dicts or as structs.
    `reference` is the interchange reference: up to 14 capitals and digits, never used before with that partner.
    `transliterate` replaces the characters that ISO 8859-1 lacks. What is doubtful is appended to `warnings`.
    """
    from edi_codecs.encoding.interchange import encode_request
    from edi_codecs.encoding.requests import read_request

    if now.tzinfo is None:
        raise ValueError("`now` needs a time zone")
    if not (reference.isascii() and reference.isalnum() and reference == reference.upper() and len(reference) <= 14):
        raise ValueError("`reference` must be 1 to 14 capitals and digits")
    read = read_request(_as_json(request), _catalog(profiles), now)
    encoded = encode_request(read, reference, now, Facts(), transliterate=transliterate)
    if warnings is not None:
        warnings += encoded.warnings
    return encoded.edifact


def answer(decision: object, request: object, *, now: datetime, profiles: Folder | None = None) -> dict[str, Any]:
    """A request for `encode`: the decision, with all that follows from the received `request`. Raises InvalidError.

    Both are JSON bytes, dicts or structs. A REMADV may answer a list of invoices.
    """
    from edi_codecs.answering.filling import fill_answer
    from edi_codecs.encoding.requests import read_json

    if now.tzinfo is None:
        raise ValueError("`now` needs a time zone")
    return fill_answer(read_json(_as_json(decision)), read_json(_as_json(request)), _catalog(profiles), now)


def to_bo4e(payload: object) -> list[dict[str, Any]]:
    """The BO4E objects of a received payload, which is JSON bytes, a dict or a struct. Raises InvalidError."""
    from edi_codecs.bo4e.objects import bo4e_of

    try:
        message_type = msgspec.json.decode(body := _as_json(payload), type=_Enveloped).envelope.type
        if not _has_vorgaenge(shipped_catalog(), message_type):
            return []
        # The struct vouches for the shape that the mapping counts on.
        typed = msgspec.json.decode(body, type=struct_in(shipped_catalog(), message_type, "Payload"))
    except (ValueError, RecursionError) as error:
        raise InvalidError([bad_json(error)]) from None
    return bo4e_of(_as_published(msgspec.to_builtins(typed, builtin_types=(Decimal, datetime))))


def _as_published(content: Any) -> Any:
    """Spell numbers without an exponent and instants in UTC, whatever has rewritten the payload since."""
    if isinstance(content, dict):
        return {name: _as_published(each) for name, each in content.items()}
    if isinstance(content, list):
        return list(map(_as_published, content))
    if isinstance(content, datetime):
        return msgspec.to_builtins(content.astimezone(UTC) if content.tzinfo else content)
    return f"{content:f}" if isinstance(content, Decimal) else content


def struct_named(name: str, *, profiles: Folder | None = None) -> type[msgspec.Struct]:
    """A struct such as `UtilmdPayload`, with the fields that the profiles in that folder add. Raises LookupError."""
    catalog, message_type, role = _catalog(profiles), name[:6].upper(), name[6:]
    if name[:6].istitle() and _has_vorgaenge(catalog, message_type) and role in ("Payload", "Request", "Vorgang"):
        return struct_in(catalog, message_type, role)
    raise LookupError(f"there is no struct {name!r}; the names are like UtilmdPayload, UtilmdRequest and UtilmdVorgang")


class _Enveloped(msgspec.Struct):
    envelope: Envelope


def _has_vorgaenge(catalog: Catalog, message_type: str) -> bool:
    return message_type in catalog.types - {"APERAK", "CONTRL"}


def _catalog(profiles: Folder | None) -> Catalog:
    return shipped_catalog() if profiles is None else _catalog_in(Path(profiles).resolve())


@cache
def _catalog_in(folder: Path) -> Catalog:
    return Catalog(folder)


def _as_json(content: object) -> bytes:
    return content if isinstance(content, bytes) else msgspec.json.encode(content)
