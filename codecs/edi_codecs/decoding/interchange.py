"""Reading all messages of an interchange. The adapter, the library and the check of our own files share this."""

from collections.abc import Callable
from typing import NamedTuple

import msgspec

from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.acknowledgement import read_acknowledgement
from edi_codecs.decoding.message import ReadMessage, read_message
from edi_codecs.decoding.profile_choice import file_faults, unb_faults
from edi_codecs.decoding.steps import OpenFile
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.profile import Profile
from edi_codecs.replies.aperak import Aperak
from edi_codecs.replies.contrl import Contrl
from edi_codecs.syntax.envelope import Interchange, Message, read_own
from edi_codecs.syntax.findings import WARNINGS, Finding, Kind

Choose = Callable[[Message], Profile | Finding]


class Profiled(msgspec.Struct, frozen=True):
    """The messages of a file with their profiles, before any body is read."""

    sound: list[tuple[Message, Profile]]
    faults: list[Finding]
    """One for each other message, in their order."""


class ReadFile(msgspec.Struct):
    syntax_faults: list[Finding]
    """Any of them refuses the whole file."""
    warnings: list[Finding] = []
    messages: list[ReadMessage] = []
    acknowledgements: list[tuple[Contrl | Aperak, Profile]] = []

    def all_findings(self) -> list[Finding]:
        """Give all findings of the file. A fault of a header that several Vorgänge share is given once."""
        findings = list(self.syntax_faults)
        for message in self.messages:
            findings += [*message.header_faults, *(each for vorgang in message.vorgaenge for each in vorgang.findings)]
        return list(dict.fromkeys(findings))


def choose_profiles(
    interchange: Interchange, envelope_faults: list[Finding], choose: Choose | None, most: int
) -> Profiled:
    """Choose the profile of each message whose UNH and UNT are sound. Without `choose`, no body is to be read."""
    faults = {finding.message: finding for finding in reversed(envelope_faults)} if envelope_faults else {}
    sound = []
    for message in interchange.messages:
        if choose is None or len(faults) >= most:
            break
        if message.index not in faults:
            chosen = choose(message)
            if isinstance(chosen, Finding):
                faults[message.index] = chosen
            else:
                sound.append((message, chosen))
    return Profiled(sound, sorted(faults.values(), key=_message_index) if faults else [])


def _message_index(finding: Finding) -> int:
    return finding.message or 0


def read_file(file: OpenFile, profiled: Profiled) -> ReadFile:
    read, most, waives = ReadFile(list(profiled.faults)), file.facts.max_findings, file.facts.waives
    for finding in unb_faults(file.header, profiled.sound[0][1]) if profiled.sound else ():
        if finding.kind in WARNINGS:
            read.warnings.append(finding)
        elif waives and waives(finding, None):
            read.warnings.append(msgspec.structs.replace(finding, waived=True))
            file.waives_application = True
        else:
            return ReadFile([finding])
    for message, profile in profiled.sound:
        if profile.is_acknowledgement:
            content, faults, warnings = read_acknowledgement(file, message, profile)
            read.acknowledgements += [(content, profile)] if content else []
        else:
            read.messages.append(one := read_message(file, message, profile))
            faults, warnings = one.syntax_faults, one.warnings
        read.syntax_faults += faults
        if len(read.warnings) < most:
            read.warnings += warnings
        # Or each message would hold on to those that the file has no room for.
        warnings.clear()
        if len(read.syntax_faults) >= most:
            break
    read.syntax_faults.sort(key=_message_index)
    return read


def read_alone(
    interchange: Interchange, catalog: Catalog, choose: Choose, facts: Facts, *, wants_payloads: bool = True
) -> ReadFile:
    """Read an interchange that gets no reply: it may be for anybody, and no fault of its envelope is waived."""
    faults = interchange.findings or file_faults(interchange, catalog)
    if faults or interchange.header is None:
        return ReadFile(faults)
    file = OpenFile(interchange, interchange.header, facts, wants_payloads=wants_payloads)
    return read_file(file, choose_profiles(interchange, [], choose, facts.max_findings))


class Objections(NamedTuple):
    findings: list[Finding]
    """What a partner would refuse or ignore."""
    warnings: list[Finding]
    messages: list[ReadMessage]


def objections(edifact: bytes, profile: Profile, facts: Facts) -> Objections:
    """Check a file of ours as a partner would."""
    interchange = read_own(edifact)
    if interchange.findings or interchange.header is None:
        return Objections(interchange.findings, [], [])
    file = OpenFile(interchange, interchange.header, facts, wants_payloads=False)
    read = read_file(file, Profiled([(message, profile) for message in interchange.messages], []))
    found = sorted([*read.all_findings(), *read.warnings], key=lambda each: (each.message or 0, each.segment or 0))
    harmless = WARNINGS - {Kind.IGNORED}
    return Objections(
        [each for each in found if each.kind not in harmless],
        [each for each in found if each.kind in harmless],
        read.messages,
    )
