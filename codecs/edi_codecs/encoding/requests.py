"""Reading a request to send: one payload, or a list of them for one partner."""

from codecs import BOM_UTF8
from datetime import datetime
from decimal import Decimal
from typing import Any, Literal, NamedTuple

import msgspec

from edi_codecs.decoding.building import Fields
from edi_codecs.encoding.tidying import read_exactly, tidied
from edi_codecs.errors import InvalidError, bad_field, bad_json
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError
from edi_codecs.structs.iftsta import Customer, IftstaVorgang, Status
from edi_codecs.structs.payload import IftstaRequest, InsrptRequest, RequestEnvelope
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.segments import quoted

MOST_FINDINGS = 999

_as_fields = msgspec.json.Decoder(dict[str, Any], float_hook=Decimal).decode


class _Names(msgspec.Struct):
    pruefidentifikator: str
    id: str = ""


class _Outline(msgspec.Struct, forbid_unknown_fields=True):
    envelope: RequestEnvelope
    vorgang: _Names
    schema: Literal[1] = 1
    # What the adapter adds to a received payload is skipped.
    receipt: msgspec.Raw = msgspec.Raw()
    process: msgspec.Raw = msgspec.Raw()
    about: msgspec.Raw = msgspec.Raw()
    bo4e: msgspec.Raw = msgspec.Raw()


class _Customer(Customer, kw_only=True):
    """The public struct requires both, as a payload always has them. A request may give the named parts instead."""

    name_parts: list[str] = []
    name_format: str = ""


class _Status(Status, kw_only=True):
    customer: _Customer | None = None


class _IftstaVorgang(IftstaVorgang, kw_only=True):
    statuses: list[_Status]  # type: ignore[assignment]


class _IftstaRequest(IftstaRequest, kw_only=True):
    vorgang: _IftstaVorgang


_WRITTEN_REQUESTS = {"INSRPT": InsrptRequest, "IFTSTA": _IftstaRequest}


class Item(NamedTuple):
    """One payload of a request."""

    path: str
    """In the request's JSON."""
    envelope: RequestEnvelope
    id: str
    use_case: str
    json: msgspec.Raw

    def fields(self) -> tuple[Fields, Fields]:
        """Read the fields of the envelope and of the Vorgang, anew on each call."""
        payload = _as_fields(self.json)
        return payload["envelope"], payload["vorgang"]


class Request(NamedTuple):
    profile: Profile
    items: list[Item]


def read_request(body: bytes, catalog: Catalog, now: datetime) -> Request:
    """Read a request into its items and their profile. Raises InvalidError.

    The first Prüfidentifikator picks the type, and the day its version.
    """
    body = body.removeprefix(BOM_UTF8)
    try:
        is_list = body.lstrip().startswith(b"[")
        parts = msgspec.json.decode(body, type=list[msgspec.Raw]) if is_list else [msgspec.Raw(body)]
    except (ValueError, RecursionError) as error:
        raise InvalidError([bad_json(error)]) from None
    chosen: Profile | None = None
    items: list[Item] = []
    findings = [] if parts else [bad_field("$", "The list is empty.")]
    for index, raw in enumerate(parts):
        path = f"$[{index}]" if is_list else "$"
        try:
            part = msgspec.Raw(tidied(bytes(raw) if is_list else body))
            outline = msgspec.json.decode(part, type=_Outline)
            key = outline.vorgang.pruefidentifikator
            chosen = chosen or catalog.with_use_case(key, now.astimezone(GERMANY).date())
            if chosen is None or key not in chosen.use_cases:
                findings.append(_unknown_key(key, path, chosen))
            else:
                if struct := _WRITTEN_REQUESTS.get(chosen.type):
                    msgspec.json.decode(part, type=struct)
                items.append(Item(path, outline.envelope, outline.vorgang.id, key, part))
        except ProfileError:
            raise
        except (ValueError, RecursionError) as error:
            findings.append(bad_json(error, path))
        if len(findings) == MOST_FINDINGS:
            break
    if findings or chosen is None:
        raise InvalidError(findings)
    return Request(chosen, items)


def read_json(body: bytes) -> Any:
    """Read any JSON, without rounding its numbers. Raises InvalidError."""
    try:
        return read_exactly(body.removeprefix(BOM_UTF8))
    except (ValueError, RecursionError) as error:
        raise InvalidError([bad_json(error)]) from None


def profile_to_send(catalog: Catalog, key: str, now: datetime) -> Profile:
    """Give the version in force that has this Prüfidentifikator. Raises InvalidError."""
    if profile := catalog.with_use_case(key, now.astimezone(GERMANY).date()):
        return profile
    raise InvalidError([_unknown_key(key, "$", None)])


def _unknown_key(key: str, path: str, chosen: Profile | None) -> Finding:
    where = f"of {chosen.name}. A file holds one type, in the version in force" if chosen else "of a version in force"
    return bad_field(f"{path}.vorgang.pruefidentifikator", f"{quoted(key)} is no Prüfidentifikator {where}.")
