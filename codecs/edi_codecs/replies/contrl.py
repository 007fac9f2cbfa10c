"""CONTRL, read and written: the answer to a file's syntax."""

from collections.abc import Mapping
from itertools import groupby

from edi_codecs.profiles.profile import Profile
from edi_codecs.structs.common import Content, Envelope
from edi_codecs.syntax.envelope import Header, Message
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.segments import OUTSIDE_UNOC, escape, part
from edi_codecs.syntax.writer import write_message

_MOST_UCS, _MOST_UCD, _LAST_PLACE = 999, 99, 999


class ElementFault(Content, kw_only=True):
    code: str
    element: int
    component: int | None = None


class SegmentFault(Content, kw_only=True):
    segment: int
    code: str | None = None
    elements: list[ElementFault] = []


class MessageFault(Content, kw_only=True):
    reference: str
    type: str
    version: str
    code: str | None = None
    service_segment: str | None = None
    element: int | None = None
    component: int | None = None
    segments: list[SegmentFault] = []


class Contrl(Envelope, kw_only=True):
    answered_reference: str
    answered_sender: str
    answered_receiver: str
    action: str
    code: str | None = None
    service_segment: str | None = None
    element: int | None = None
    component: int | None = None
    messages: list[MessageFault] = []


def can_name(profile: Profile, message: Message) -> bool:
    """Tell whether a UCM can copy the message's UNH."""
    ucm = next(row for row in profile.root.children if row.tag == "UCM")
    values = [message.reference, *(part(message.unh, 3, component) for component in range(1, 6))]
    return all(
        0 < len(value) <= element.longest
        and not OUTSIDE_UNOC.search(value)
        and (value in element.codes or not element.codes)
        for value, element in zip(values, ucm.elements, strict=False)
    )


def write_contrl(
    profile: Profile, answered: Header, fault: Finding | None, faulty: Mapping[int, tuple[Message, list[Finding]]]
) -> str:
    """Write a CONTRL that confirms a file, or refuses it for one fault of its own or for those of its messages.

    Each finding must have its code already.
    """
    uci = (
        f"UCI+{escape(answered.reference)}+{escape(answered.sender)}:{answered.sender_qualifier}"
        f"+{escape(answered.receiver)}:{answered.receiver_qualifier}"
    )
    segments = [f"{uci}+4{_service_fault(fault, ('UNA', 'UNB', 'UNZ'))}" if fault else f"{uci}+{4 if faulty else 7}"]
    for message, findings in faulty.values():
        identifier = ":".join(escape(part(message.unh, 3, component)) for component in range(1, 6))
        ucm = f"UCM+{escape(message.reference)}+{identifier}+4"
        if findings[0].service_tag:
            segments.append(ucm + _service_fault(findings[0], ("UNH", "UNT")))
        else:
            segments += [ucm, *_segment_faults(findings)]
    return write_message(1, profile.identifier, "'".join(segments) + "'", len(segments))


def _place(finding: Finding) -> str:
    component = f":{min(finding.component, _LAST_PLACE)}" if finding.component else ""
    return f"{min(finding.element or 1, _LAST_PLACE)}{component}"


def _service_fault(finding: Finding, tags: tuple[str, ...]) -> str:
    if finding.service_tag not in tags:
        return f"+{finding.code}"
    return f"+{finding.code}+{finding.service_tag}" + (f"+{_place(finding)}" if finding.element else "")


def _segment_faults(findings: list[Finding]) -> list[str]:
    groups = []
    for number, found in groupby(findings, key=lambda finding: finding.segment):
        faults = list(found)
        if details := [f"UCD+{each.code}+{_place(each)}" for each in faults if each.element]:
            groups.append([f"UCS+{number}", *details[:_MOST_UCD]])
        groups += [[f"UCS+{number}+{each.code}"] for each in faults if not each.element]
    return [segment for group in groups[:_MOST_UCS] for segment in group]
