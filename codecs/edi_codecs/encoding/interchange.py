"""A request becomes an interchange, which must then pass our own validation."""

from datetime import datetime
from typing import NamedTuple

from msgspec.structs import replace

from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import objections
from edi_codecs.decoding.message import ReadVorgang
from edi_codecs.decoding.series_lane import value_path
from edi_codecs.encoding.advice import advised, without_consequences
from edi_codecs.encoding.drafting import Draft, Parties, RequestObject, Spelt
from edi_codecs.encoding.foreign import foreign_envelopes
from edi_codecs.encoding.requests import MOST_FINDINGS, Item, Request
from edi_codecs.encoding.spelling import json_type
from edi_codecs.errors import InvalidError, bad_field
from edi_codecs.layout.model import RowLayout
from edi_codecs.layout.types import WRITTEN, layout_of
from edi_codecs.profiles.model import LIST
from edi_codecs.profiles.profile import Profile
from edi_codecs.structs.payload import RequestEnvelope
from edi_codecs.syntax.envelope import Header
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.issuers import BY_QUALIFIER, issuer_of
from edi_codecs.syntax.segments import OUTSIDE_UNOC
from edi_codecs.syntax.writer import write_interchange, write_message
from edi_codecs.validation.column import Column, column_of

_OF_THE_FILE = ("type", "version", "interchange_reference", "interchange_date", "message_reference")
"""What a request may repeat from a payload, and what the adapter gives anew."""
NEEDS_NO_SEGMENT = (*_OF_THE_FILE, "test", "application_reference")
_DIFFERS = "It differs from that of the first Vorgang, but one request is one file."
_SKIPPED = ("pruefidentifikator", "ignored")


class Encoded(NamedTuple):
    edifact: bytes
    header: Header
    vorgaenge: list[ReadVorgang]
    """One for each item of the request, with the number that it has in the file."""
    warnings: list[Finding]


def encode_request(
    request: Request, reference: str, now: datetime, facts: Facts, *, transliterate: bool = False
) -> Encoded:
    """Write a request as an interchange, and validate it. Raises InvalidError, whose findings name JSON fields."""
    replaced: list[Finding] = []
    if transliterate:
        from edi_codecs.encoding.transliteration import transliterated

        request, replaced = transliterated(request)
    profile, items = request
    header = _header(request, reference, now)
    parties = _parties(request, header, facts)
    numbered = _numbered(request, reference)
    # Each list, and each Vorgang that is a message, has a UNH of its own.
    alone = profile.root.is_vorgang or any(_is_list(column_of(profile, item.use_case)) for item in items)
    messages = [[each] for each in numbered] if alone else [numbered]

    spelt: Spelt = {}

    def drafted(index: int, *, traced: bool) -> Draft:
        document = f"{reference}-{index + 1}" if alone else reference
        return _MessageWriter(profile, header, parties, document, spelt, traced=traced).write(messages[index])

    texts = []
    for index in range(len(messages)):
        draft = drafted(index, traced=False)
        if draft.findings:
            findings = [
                each for later in range(index, len(messages))[:99] for each in drafted(later, traced=True).findings
            ]
            raise InvalidError((findings or draft.findings)[:MOST_FINDINGS])
        texts.append(write_message(index + 1, profile.identifier + draft.unh, "".join(draft.texts), draft.segments))
    edifact = write_interchange(header, now, texts)
    findings, warnings, read = objections(edifact, profile, facts)
    traces: dict[int, Draft] = {}

    def with_field(finding: Finding) -> Finding:
        index = finding.message or 0
        if index not in traces:
            traces.clear()
            traces[index] = drafted(index, traced=True)
        envelope = f"{messages[index][0].path}.envelope"
        in_unb = f"{envelope}.application_reference" if finding.rule.endswith("UNB/0026") else None
        field = in_unb or traces[index].field_of(finding) or envelope
        return advised(replace(finding, field=field), traces[index].values, profile)

    if findings:
        raise InvalidError(without_consequences(list(map(with_field, findings[:MOST_FINDINGS])), profile))
    vorgaenge = [vorgang for message in read for vorgang in message.vorgaenge]
    return Encoded(edifact, header, vorgaenge, [*replaced, *foreign_envelopes(request), *map(with_field, warnings)])


def draft_alone(request: Request, reference: str, now: datetime) -> Draft:
    """Draft a request of one item, however incomplete, without validating it."""
    header = _header(request, reference, now)
    writer = _MessageWriter(request.profile, header, _parties(request, header, Facts()), reference, {}, traced=True)
    return writer.write(_numbered(request, reference))


class _MessageWriter:
    def __init__(
        self, profile: Profile, header: Header, parties: Parties, document_number: str, spelt: Spelt, *, traced: bool
    ) -> None:
        self._parties, self._spelt = parties, spelt
        self._profile, self._header, self._document_number, self._traced = profile, header, document_number, traced

    def write(self, items: list[Item]) -> Draft:
        profile, first = self._profile, items[0]
        column, layout = column_of(profile, first.use_case), layout_of(profile, first.use_case)
        given, fields = first.fields()
        envelope = RequestObject(given | self._our_fields(first), f"{first.path}.envelope", NEEDS_NO_SEGMENT)
        series = value_path(profile)
        draft = Draft(envelope, self._parties, self._spelt, traced=self._traced, series=series[-1] if series else None)
        draft.use_case = first.use_case
        vorgang = RequestObject(fields | {"id": first.id}, f"{first.path}.vorgang", _SKIPPED)
        if profile.root.is_vorgang:
            vorgang.placed.add("id")
            draft.add(layout, column.root, vorgang)
            draft.refuse_unplaced(envelope, None, RequestEnvelope.__struct_fields__)
        elif _is_list(column):
            self._write_list(draft, column, layout, vorgang)
        else:
            draft.add_header(layout, column.root)
            for item in items:
                self._write_vorgang(draft, item, first, given)
        return draft

    def _our_fields(self, item: Item) -> dict[str, object]:
        """Give the envelope's fields that the adapter sets, over those of the request."""
        header, theirs = self._header, item.envelope
        # INSRPT and IFTSTA always get our document number and date; the other types only if they bring none.
        keeps_theirs = self._profile.type not in WRITTEN
        number = item.id if self._profile.root.is_vorgang else keeps_theirs and theirs.document_number
        ours: dict[str, object] = {
            "sender_agency": BY_QUALIFIER[header.sender_qualifier].agency,
            "receiver_agency": BY_QUALIFIER[header.receiver_qualifier].agency,
            "document_number": number or self._document_number,
        }
        if not (keeps_theirs and theirs.document_date):
            ours["document_date"] = header.prepared_at and header.prepared_at.isoformat()
        return ours | {"document_code": None} if sets_document_code(self._profile, item.use_case) else ours

    def _write_vorgang(self, draft: Draft, item: Item, first: Item, first_envelope: dict[str, object]) -> None:
        column = column_of(self._profile, item.use_case)
        given, fields = item.fields()
        if item is not first:
            draft.findings += self._differences(item, given, first, first_envelope)
        rule = next(rule for rule in column.root.children if rule and rule.is_vorgang)
        layout = layout_of(self._profile, item.use_case).children[rule.row.index]
        draft.use_case = item.use_case
        if layout:
            draft.add(layout, rule, RequestObject(fields | {"id": item.id}, f"{item.path}.vorgang", _SKIPPED))

    def _differences(
        self, item: Item, given: dict[str, object], first: Item, wanted: dict[str, object]
    ) -> list[Finding]:
        """Refuse what an item's header has unlike the first item's, since one message has only one header."""
        findings = []
        own, first_column = column_of(self._profile, item.use_case), column_of(self._profile, first.use_case)
        if own is not first_column and _document_codes(own).isdisjoint(_document_codes(first_column)):
            text = f"Use cases {first.use_case} and {own.id} need different codes in BGM, so they cannot share a file."
            findings.append(bad_field(f"{item.path}.vorgang.pruefidentifikator", text))
        free = {*_OF_THE_FILE, "document_number", "document_date", "sender_agency", "receiver_agency", "test"}
        free |= {"document_code"} if sets_document_code(self._profile, item.use_case) else set()
        for name in sorted((given.keys() | wanted.keys()) - free):
            is_known = name in RequestEnvelope.__struct_fields__ or name in wanted
            if given.get(name) != wanted.get(name) and (
                name != "contact" or item.envelope.contact != first.envelope.contact
            ):
                findings.append(
                    bad_field(f"{item.path}.envelope.{name[:80]}", _DIFFERS if is_known else "There is no such field.")
                )
        return findings

    def _write_list(self, draft: Draft, column: Column, layout: RowLayout, vorgang: RequestObject) -> None:
        head, entries = vorgang.get("list_head") or {}, vorgang.get("entries") or []
        if not (isinstance(head, dict) and isinstance(entries, list)):
            name, wanted, got = (
                ("entries", "array", entries) if isinstance(head, dict) else ("list_head", "object", head)
            )
            draft.findings.append(bad_field(f"{vorgang.path}.{name}", f"Expected `{wanted}`, got `{json_type(got)}`."))
            return
        number = vorgang.fields["id"]
        vorgang.placed.update(("id", "list_head", "entries"))
        draft.add_header(layout, column.root)
        for child, rule in zip(layout.children, column.root.children, strict=True):
            if child and rule and child.row.field_name == LIST:
                draft.add(child, rule, RequestObject(head | {"id": number}, f"{vorgang.path}.list_head"))
            elif child and rule and rule.is_vorgang:
                draft.refuse_unplaced(vorgang, child)
                for index, entry in enumerate(entries):
                    path = f"{vorgang.path}.entries[{index}]"
                    if isinstance(entry, dict):
                        draft.add(
                            child,
                            rule,
                            RequestObject(entry | {"id": entry.get("id") or f"{number}-{index + 1}"}, path, _SKIPPED),
                        )
                    else:
                        draft.findings.append(bad_field(path, f"Expected `object`, got `{json_type(entry)}`."))


def sets_document_code(profile: Profile, use_case: str) -> bool:
    """Tell whether the request's code is passed over: in INSRPT and IFTSTA, where the column has just one."""
    return profile.type in WRITTEN and len(_document_codes(column_of(profile, use_case))) == 1


def _is_list(column: Column) -> bool:
    return any(rule and rule.row.field_name == LIST for rule in column.root.children)


def _document_codes(column: Column) -> set[str]:
    return {code for rule in column.root.children if rule and rule.row.tag == "BGM" for code in rule.elements[0].codes}


def _header(request: Request, reference: str, now: datetime) -> Header:
    profile, items = request
    first, path = items[0].envelope, f"{items[0].path}.envelope"
    findings = [
        bad_field(f"{path}.{name}", "An MP-ID has 13 digits.")
        for name, value in (("sender", first.sender), ("receiver", first.receiver))
        if not (len(value) == 13 and value.isascii() and value.isdigit())
    ]
    findings += [
        bad_field(f"{item.path}.envelope.{name}", _DIFFERS)
        for item in items
        for name in ("sender", "receiver", "test")
        if getattr(item.envelope, name) != getattr(first, name)
    ]
    application = _application_reference(profile, items[0])
    if len(application) > 14 or OUTSIDE_UNOC.search(application):
        findings.append(bad_field(f"{path}.application_reference", "It may have 14 characters of ISO 8859-1."))
    findings += [
        bad_field(f"{item.path}.envelope.application_reference", f"{_DIFFERS} That has {application or 'none'}.")
        for item in items
        if _application_reference(profile, item) != application
    ]
    if findings:
        raise InvalidError(findings[:MOST_FINDINGS])
    sender = first.sender, issuer_of(first.sender, first.sender_agency).qualifier
    receiver = first.receiver, issuer_of(first.receiver, first.receiver_agency).qualifier
    return Header(*sender, *receiver, reference, now, first.test, application)


def _parties(request: Request, header: Header, facts: Facts) -> Parties:
    """Take the receiver's Sparte from the settings, or else from its id, or else from the use case."""
    directions = request.profile.processes.directions.get(request.items[0].use_case)
    sparte = facts.receiver_sparte or BY_QUALIFIER[header.receiver_qualifier].sparte
    return Parties(header.sender, sparte or (directions.sparte if directions else None))


def _application_reference(profile: Profile, item: Item) -> str:
    allowed = profile.use_cases[item.use_case].application_references
    return item.envelope.application_reference or (allowed[0] if len(allowed) == 1 else "")


def _numbered(request: Request, reference: str) -> list[Item]:
    """Give each item its id. A counter is ours to give; any other id is the backend's, if it gave one."""
    row = request.profile.vorgang_rows[0]
    counted = row.parent is not None and row.elements[row.id_index].characters == "n"
    items: dict[str, Item] = {}
    for number, item in enumerate(request.items, 1):
        document_number = item.envelope.document_number if row.parent is None else None
        theirs = item.id or document_number
        if document_number and document_number != theirs:
            text = "It differs from vorgang.id, but both are the number of this document. Give only one of them."
            raise InvalidError([bad_field(f"{item.path}.envelope.document_number", text)])
        given = str(number) if counted else theirs or f"{reference}-{number}"
        if given in items:
            text = "An earlier Vorgang has this id too, so the partner's answers could not be told apart."
            raise InvalidError([bad_field(f"{item.path}.vorgang.id", text)])
        items[given] = item._replace(id=given)
    return list(items.values())
