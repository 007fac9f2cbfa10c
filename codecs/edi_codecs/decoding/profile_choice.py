"""Before a message is read: which profile it has, and what its UNB and UNH must hold for that."""

import re
from datetime import date

from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.envelope import Header, Interchange, Message
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import part, quoted, write_segment
from edi_codecs.validation.elements import faults_of

_IDENTIFIER = ("0065", "0052", "0054", "0051", "0057")
_KINDS_OF_A_UCM = {Kind.MISSING: Kind.ENVELOPE_INCOMPLETE, Kind.TOO_LONG: Kind.ENVELOPE_TOO_LONG}
_KINDS_OF_A_UCM |= {kind: kind for kind in (Kind.TOO_MANY_PARTS, Kind.INVALID_CHARACTER)}


def unh_fault(
    message: Message, kind: Kind, text: str, place: tuple[int | None, int | None], rule: str, allowed: str | None = None
) -> Finding:
    element, component = place
    return Finding(
        *(kind, f"envelope/UNH/{rule}", text, 1, element, component),
        value=(element and part(message.unh, element, component or 1)) or None,
        allowed=allowed,
        source=write_segment(message.unh)[:-1],
        service_tag="UNH",
        message=message.index,
    )


def choose_profile(catalog: Catalog, message: Message, day: date | None = None) -> Profile | Finding:
    """Give the profile that the UNH names, or the UNH's fault. Where a version has two AHBs, the day decides."""
    profile = catalog.find(message.type, message.version, day)
    if profile is None:
        if not message.version:
            return unh_fault(message, Kind.ENVELOPE_INCOMPLETE, "The UNH names no version.", (3, 5), "0057")
        versions = sorted({each.version for each in catalog.versions(message.type)})
        text = _why_unknown(message, versions)
        return unh_fault(message, Kind.UNKNOWN_VERSION, text, (3, 5), "0057", ", ".join(versions))
    unh = message.unh
    if len(unh) == 3 and len(unh[1]) == 1 and unh[2] == profile.identifier_parts:
        return profile
    for component, wanted in enumerate(profile.identifier_parts, 1):
        if (value := part(unh, 3, component)) != wanted:
            kind = Kind.INVALID_VALUE if value else Kind.ENVELOPE_INCOMPLETE
            text = f"The UNH has {quoted(value)} where {profile.identifier} has {wanted}."
            return unh_fault(message, kind, text, (3, component), _IDENTIFIER[component - 1])
    if profile.root.slots:
        for fault in faults_of(profile.root, unh, ""):
            kind = _KINDS_OF_A_UCM.get(fault.kind, Kind.INVALID_VALUE)
            return unh_fault(message, kind, fault.text, (fault.element, fault.component), fault.id or "parts")
        return profile
    for element, components in enumerate(unh, 1):
        size = (1, 1, 5)[element - 1] if element <= 3 else 0
        if any(components[size:]):
            text = "The UNH has more elements or components than the MIG allows."
            return unh_fault(message, Kind.TOO_MANY_PARTS, text, (element, size + 1 if size else None), "parts")
    return profile


def _why_unknown(message: Message, versions: list[str]) -> str:
    text = f"There is no profile for {message.type} in the version {quoted(message.version)}."
    if own := _age(message.version):
        ages = [(age, each) for each in versions if (age := _age(each))]
        # UTILMD had no letter until it was split into S for Strom and G for Gas.
        line = [(age, each) for age, each in ages if age[0] == own[0]] or ([] if own[0] else ages)
        if newer := [each for age, each in line if age > own]:
            text += f" It is older than {', '.join(newer)}, so the partner has probably missed a format change."
    return (
        f"{text} `edi-adapter import` adds a version, and with `validation.unknown_version` such files can be held"
        " instead of refused."
    )


def _age(version: str) -> tuple[str, int, int, str] | None:
    found = re.fullmatch(r"([A-Z]?)([0-9]{1,3})\.([0-9]{1,3})([a-z]?)", version)
    return (found[1], int(found[2]), int(found[3]), found[4]) if found else None


def file_faults(interchange: Interchange, catalog: Catalog) -> list[Finding]:
    """Check that the file holds messages of one type, and only one message where the type demands that."""
    first, *others = interchange.messages
    if any(other.type != first.type for other in others):
        return [Finding(Kind.INVALID_VALUE, "envelope/messages", "The file mixes messages of different types.")]
    own = catalog.find(first.type, first.version)
    if others and any(each.single_message for each in ([own] if own else catalog.versions(first.type))):
        text = f"The file holds {len(others) + 1} messages, but an {first.type} file may hold only one."
        return [Finding(Kind.INVALID_VALUE, "envelope/messages", text)]
    return []


def unb_faults(header: Header, profile: Profile) -> list[Finding]:
    """Check the UNB's references, for a type whose MIG describes the UNB. Gives at most one fault or warning."""
    if not profile.application_references:
        return []
    given, allowed = header.application_reference, ", ".join(profile.application_references)
    if given not in profile.application_references:
        kind = Kind.INVALID_VALUE if given else Kind.ENVELOPE_INCOMPLETE
        says = f"has the application reference {quoted(given)}" if given else "lacks its application reference"
        text = f"The UNB {says}; an {profile.type} needs one of {allowed}."
        return [Finding(kind, "envelope/UNB/0026", text, None, 8, None, given or None, allowed, service_tag="UNB")]
    if header.reference != header.reference.upper():
        text = (
            f"The interchange reference {quoted(header.reference)} has small letters, but the AHB allows only capitals."
        )
        return [Finding(Kind.DOUBTFUL, "envelope/UNB/0020", text, None, 6, None, header.reference, service_tag="UNB")]
    return []
