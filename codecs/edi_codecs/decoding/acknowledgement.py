"""Reading one message that is a partner's CONTRL or APERAK."""

from typing import NamedTuple

import msgspec

from edi_codecs.decoding.building import Builder
from edi_codecs.decoding.steps import MessageReader, OpenFile
from edi_codecs.layout.types import WRITTEN
from edi_codecs.profiles.profile import Profile
from edi_codecs.replies.aperak import Aperak
from edi_codecs.replies.contrl import Contrl
from edi_codecs.syntax.envelope import Message
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.validation.choice import fitting_use_cases
from edi_codecs.validation.column import column_of
from edi_codecs.validation.report import Report


class ReadAcknowledgement(NamedTuple):
    content: Contrl | Aperak | None
    """None only where there is a syntax fault."""
    syntax_faults: list[Finding]
    warnings: list[Finding]


def read_acknowledgement(file: OpenFile, message: Message, profile: Profile) -> ReadAcknowledgement:
    """Read the message. Nobody answers its faults against the AHB, so they only warn, and drop nothing."""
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
