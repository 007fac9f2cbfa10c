"""From an interchange to its messages' checks: which profile, and which structs."""

from edi_codecs.messages.aperak import Aperak
from edi_codecs.messages.common import Envelope
from edi_codecs.messages.contrl import Contrl
from edi_codecs.messages.iftsta import IftstaVorgang
from edi_codecs.messages.insrpt import InsrptVorgang
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.model import ProfileError
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.scope import Facts
from edi_codecs.syntax.envelope import Header, Interchange, Message, read_own
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.issuers import BY_QUALIFIER
from edi_codecs.syntax.segments import part, quoted, write_segment
from edi_codecs.validation.binding import Struct
from edi_codecs.validation.column import Column, column_of
from edi_codecs.validation.message import MessageCheck

STRUCTS: dict[str, tuple[Struct, Struct | None]] = {
    "INSRPT": (Envelope, InsrptVorgang),
    "IFTSTA": (Envelope, IftstaVorgang),
    "APERAK": (Aperak, None),
    "CONTRL": (Contrl, None),
}
"""For each type, the struct of the message and that of its Vorgänge."""

_IDENTIFIER = ("0065", "0052", "0054", "0051", "0057")


def column(profile: Profile, use_case: str) -> Column:
    if profile.type not in STRUCTS:
        raise ProfileError(f"{profile.path}:1: there are payloads only for {', '.join(STRUCTS)}, not {profile.type}")
    return column_of(profile, use_case, *STRUCTS[profile.type])


def unh_fault(message: Message, kind: Kind, text: str, element: int, component: int | None, rule: str) -> Finding:
    value = part(message.unh, element, component or 1) or None
    finding = Finding(kind, f"envelope/UNH/{rule}", text, 1, element, component, value)
    finding.source, finding.service_tag, finding.message = write_segment(message.unh)[:-1], "UNH", message.index
    return finding


def choose_profile(catalog: Catalog, message: Message) -> Profile | Finding:
    profile = catalog.find(message.type, message.version)
    if profile is None:
        if not message.version:
            return unh_fault(message, Kind.ENVELOPE_INCOMPLETE, "The UNH names no version.", 3, 5, "0057")
        text = f"There is no profile for {message.type} in the version {quoted(message.version)}."
        finding = unh_fault(message, Kind.UNKNOWN_VERSION, text, 3, 5, "0057")
        finding.allowed = ", ".join(each.version for each in catalog.profiles if each.type == message.type)
        return finding
    unh = message.unh
    if len(unh) == 3 and len(unh[1]) == 1 and unh[2] == profile.identifier_parts:
        return profile
    for component, wanted in enumerate(profile.identifier_parts, 1):
        if (value := part(unh, 3, component)) != wanted:
            kind = Kind.INVALID_VALUE if value else Kind.ENVELOPE_INCOMPLETE
            text = f"The UNH has {quoted(value)} where {profile.identifier} has {wanted}."
            return unh_fault(message, kind, text, 3, component, _IDENTIFIER[component - 1])
    for element, components in enumerate(unh, 1):
        size = (1, 1, 5)[element - 1] if element <= 3 else 0
        if any(components[size:]):
            text = "The UNH has more elements or components than the MIG allows."
            return unh_fault(message, Kind.TOO_MANY_PARTS, text, element, size + 1 if size else None, "parts")
    return profile


def check_message(
    interchange: Interchange, header: Header, message: Message, profile: Profile, facts: Facts
) -> MessageCheck:
    given = {
        "type": profile.type,
        "version": profile.version,
        "sender": header.sender,
        "sender_agency": BY_QUALIFIER[header.sender_qualifier].agency,
        "receiver": header.receiver,
        "receiver_agency": BY_QUALIFIER[header.receiver_qualifier].agency,
        "interchange_reference": header.reference,
        "interchange_date": header.prepared_at,
        "message_reference": message.reference,
        "test": header.test,
    }
    return MessageCheck(interchange, message, profile, facts, STRUCTS[profile.type], given)


def file_faults(interchange: Interchange, catalog: Catalog) -> list[Finding]:
    """A file holds messages of one type, and of most types only one."""
    first, *others = interchange.messages
    if any(other.type != first.type for other in others):
        return [Finding(Kind.INVALID_VALUE, "envelope/messages", "The file mixes messages of different types.")]
    if others and any(each.single_message for each in catalog.profiles if each.type == first.type):
        text = f"The file holds {len(others) + 1} messages, but an {first.type} file may hold only one."
        return [Finding(Kind.INVALID_VALUE, "envelope/messages", text)]
    return []


def objections(edifact: bytes, profile: Profile, facts: Facts) -> tuple[list[Finding], list[Finding]]:
    """For a file of ours: what a partner would refuse or ignore, and the warnings of answer codes."""
    interchange = read_own(edifact)
    if interchange.findings or interchange.header is None:
        return interchange.findings, []
    found: dict[int, Finding] = {}
    for message in interchange.messages:
        check = check_message(interchange, interchange.header, message, profile, facts)
        if STRUCTS[profile.type][1] is None:
            check.whole()
        else:
            found |= {id(each): each for one in check.vorgaenge() for each in (*one.heading.findings, *one.findings)}
        found |= {id(each): each for each in (*check.syntax_faults, *check.warnings)}
    findings = sorted(found.values(), key=lambda each: each.segment or 0)
    return (
        [each for each in findings if each.kind is not Kind.ANSWER_CODE],
        [each for each in findings if each.kind is Kind.ANSWER_CODE],
    )
