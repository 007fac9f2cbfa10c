"""Warning of what a request has kept of a received envelope, or wrongly expects of ours."""

from collections.abc import Iterator

from edi_codecs.encoding.requests import MOST_FINDINGS, Item, Request
from edi_codecs.layout.types import WRITTEN
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import quoted


def foreign_envelopes(request: Request) -> list[Finding]:
    """Give the warnings of a request's envelopes. What several items share is said of the first."""
    warnings: dict[str, Finding] = {}
    for item in request.items:
        for name, rule, text in _doubts(request.profile, item):
            if len(warnings) < MOST_FINDINGS:
                field = f"{item.path}.envelope.{name}"
                warnings.setdefault(text, Finding(Kind.FOREIGN_ENVELOPE, f"request/{rule}", text, field=field))
    return list(warnings.values())


def _doubts(profile: Profile, item: Item) -> Iterator[tuple[str, str, str]]:
    envelope = item.envelope
    for name, given, ours in (("type", envelope.type, profile.type), ("version", envelope.version, profile.version)):
        if given and given != ours:
            text = (
                f"The {name} {quoted(given)} is passed over. The file is written in {profile.type} {profile.version}."
            )
            yield name, f"envelope-{name}", text
    if profile.type in WRITTEN or not _is_copied(item) or not profile.processes.requests_of(item.use_case):
        return
    kept = [name for name in ("document_number", "document_date") if getattr(envelope, name)]
    if kept:
        text = (
            f"The answer goes out under the {' and '.join(kept)} of a received envelope."
            " Leave them out, and the adapter gives its own."
        )
        yield kept[0], "partners-document", text


def _is_copied(item: Item) -> bool:
    """Say whether the envelope names a file, as only a received one needs to, and its document is no younger."""
    file, document = item.envelope.interchange_date, item.envelope.document_date
    is_younger = file and document and file.tzinfo and document.tzinfo and document > file
    return bool(item.envelope.interchange_reference) and not is_younger
