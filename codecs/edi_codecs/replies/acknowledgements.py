"""A partner's CONTRL or APERAK in one shape, whatever its version, with each code explained."""

import msgspec

from edi_codecs.profiles.profile import Profile
from edi_codecs.replies.aperak import Aperak
from edi_codecs.replies.contrl import Contrl
from edi_codecs.structs.common import Contact, Content, Envelope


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
