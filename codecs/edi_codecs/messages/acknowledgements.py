"""A partner's CONTRL or APERAK in one shape, whatever its version, with each code explained."""

from typing import NamedTuple

import msgspec

from edi_codecs.messages.aperak import Aperak
from edi_codecs.messages.building import Builder
from edi_codecs.messages.contrl import Contrl
from edi_codecs.messages.reader import MessageReader, OpenFile
from edi_codecs.messages.types import WRITTEN
from edi_codecs.profiles.profile import Profile
from edi_codecs.structs.common import Contact, Content, Envelope
from edi_codecs.syntax.envelope import Message
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.validation.choice import fitting_use_cases
from edi_codecs.validation.column import column_of
from edi_codecs.validation.report import Report


class ReportedError(Content, kw_only=True):
    code: str
    meaning: str
    message_reference: str | None = None
    document_number: str | None = None
    vorgang: str | None = None
    service_segment: str | None = None
    segment: int | None = None
    element: int | None = None
    component: int | None = None
    values: list[str] = []
    """The faulty content."""
    text: list[str] = []
    location: list[str] = []
    """The name of the faulty segment, and the segment as the partner quotes it."""
    next_grid_operator: str | None = None
    sent_segment: str | None = None
    """The segment that we sent, where the adapter knows the file and can tell which is meant."""


class Acknowledgement(Content, kw_only=True):
    type: str
    code: str
    """CONTRL 7 or 4, APERAK 312 or 313."""
    meaning: str
    accepted: bool
    interchange_reference: str
    """Of the file that it answers."""
    document_number: str | None = None
    vorgaenge: list[str] = []
    """Those that it names. A refusal that names none refuses the whole file."""
    errors: list[ReportedError] = []


class ReadAcknowledgement(NamedTuple):
    content: Contrl | Aperak | None
    """None only where there is a syntax fault."""
    syntax_faults: list[Finding]
    warnings: list[Finding]


def read_acknowledgement(file: OpenFile, message: Message, profile: Profile) -> ReadAcknowledgement:
    """Nobody answers its faults against the AHB, so they only warn, and drop nothing."""
    reader = MessageReader(file, message, profile, file.interchange.segments(message))
    for _ in reader.walk.vorgaenge():
        pass
    reader.compare_parties()
    scope, root, plan, fields = reader.new_scope(), reader.root, reader.plan(None), reader.new_envelope()
    column = column_of(profile, fitting_use_cases(profile, scope, root)[0].id)
    builder = Builder({}, fields)
    builder.fill(plan, root, fields)
    content = None
    if builder.fits and plan.required <= fields.keys():
        content = msgspec.convert(fields, WRITTEN[profile.type][0])
        reader.waive_syntax(None)
    elif not reader.syntax_faults:
        # A number with a sign or a fraction is within the MIG's format, but is no count.
        report = Report(column, reader.segments, file.facts)
        for unfit in builder.unfit:
            report.unfit_value(*unfit)
        for finding in report.findings + report.waived:
            rule = finding.rule.replace(f"/{column.id}/", "/mig/", 1)
            reader.syntax_faults.append(msgspec.structs.replace(finding, kind=Kind.INVALID_VALUE, rule=rule))
    if not reader.syntax_faults:
        report = reader.check(column, scope, root, reader.walk.surplus)
        reader.warn(report.findings + report.waived + report.warnings)
    reader.syntax_faults.sort(key=lambda finding: finding.segment or 0)
    return ReadAcknowledgement(
        content if isinstance(content, Contrl | Aperak) else None, reader.syntax_faults, reader.warnings
    )


def acknowledgement_of(content: Contrl | Aperak, profile: Profile) -> tuple[Envelope, Acknowledgement]:
    envelope = Envelope(**{name: getattr(content, name) for name in Envelope.__struct_fields__})
    if isinstance(content, Contrl):
        return envelope, _from_contrl(content, _meanings(profile, "0083"), _meanings(profile, "0085"))
    if content.contact_name:
        envelope.contact = Contact(
            name=content.contact_name, channels=content.contact_channels, number=content.contact_number
        )
    return envelope, _from_aperak(content, _meanings(profile, "1001"), _meanings(profile, "9321"))


def _meanings(profile: Profile, element_id: str) -> dict[str, str]:
    elements = [element for row in profile.root.descendants() for element in row.elements if element.id == element_id]
    return {code: entry.name for element in elements for code, entry in element.codes.items()}


def _from_contrl(contrl: Contrl, actions: dict[str, str], meanings: dict[str, str]) -> Acknowledgement:
    errors = []

    def add(code: str | None, **place: object) -> None:
        if code:
            errors.append(msgspec.structs.replace(ReportedError(code=code, meaning=meanings.get(code, "")), **place))

    add(contrl.code, service_segment=contrl.service_segment, element=contrl.element, component=contrl.component)
    for message in contrl.messages:
        reference = message.reference
        place = {"service_segment": message.service_segment, "element": message.element, "component": message.component}
        add(message.code, message_reference=reference, **place)
        for segment in message.segments:
            add(segment.code, message_reference=reference, segment=segment.segment)
            for each in segment.elements:
                add(
                    each.code,
                    message_reference=reference,
                    segment=segment.segment,
                    element=each.element,
                    component=each.component,
                )
    return Acknowledgement(
        type="CONTRL",
        code=contrl.action,
        meaning=actions.get(contrl.action, ""),
        accepted=contrl.action == "7",
        interchange_reference=contrl.answered_reference,
        errors=errors,
    )


def _from_aperak(aperak: Aperak, kinds: dict[str, str], meanings: dict[str, str]) -> Acknowledgement:
    errors = [
        ReportedError(
            code=error.code,
            meaning=meanings.get(error.code, ""),
            message_reference=None if error.reference_qualifier == "ACE" else error.message_reference,
            service_segment="UNB" if error.reference_qualifier == "ACE" else None,
            document_number=error.document_number,
            vorgang=error.vorgang or aperak.answered_vorgang,
            segment=int(error.segment) if error.segment and error.segment.isdecimal() else None,
            values=error.values,
            text=error.text,
            location=error.location,
            next_grid_operator=error.next_grid_operator,
        )
        for error in aperak.errors
    ]
    named = [aperak.answered_vorgang, *(error.vorgang for error in errors)]
    documents = [aperak.answered_document, *(error.document_number for error in errors)]
    code = aperak.document_code or ""
    return Acknowledgement(
        type="APERAK",
        code=code,
        meaning=kinds.get(code, ""),
        accepted=code == "312",
        interchange_reference=aperak.answered_reference,
        document_number=next(filter(None, documents), None),
        vorgaenge=list(dict.fromkeys(filter(None, named))),
        errors=errors,
    )
