"""Reading one message into its Vorgänge: each judged by its column and, if it is sound, made into a payload."""

from collections.abc import Sequence

import msgspec
from msgspec.structs import replace

from edi_codecs.conditions.scope import Scope
from edi_codecs.decoding.about import about_of
from edi_codecs.decoding.field_paths import ENVELOPE, VORGANG
from edi_codecs.decoding.series_lane import Shortened, shorten
from edi_codecs.decoding.steps import NO_WARNINGS, Judged, MessageReader, OpenFile, Warnings
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.structs.payload import SCHEMA
from edi_codecs.syntax.envelope import Message
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.segment_index import segments_of
from edi_codecs.syntax.segments import SEGMENT
from edi_codecs.validation.choice import fitting_use_cases
from edi_codecs.validation.column import column_of, rows_that_the_header_sees
from edi_codecs.validation.mig import Surplus

_encode = msgspec.json.Encoder().encode
_OPENING = b'{"schema":%d,"envelope":%%b,"vorgang":' % SCHEMA


class ReadVorgang(msgspec.Struct, gc=False):
    id: str
    key: str
    """Its Prüfidentifikator, or what stands for one in a version that has none."""
    segment: int
    locations: tuple[str, ...]
    findings: list[Finding]
    payloads: tuple[bytes, ...] = ()
    """Its one payload, or none if it is refused."""
    warnings: Warnings = NO_WARNINGS


class ReadMessage(msgspec.Struct, gc=False):
    """What was read from one message. With any syntax fault, the rest only tells what it seemed to hold."""

    message: Message
    document_number: str
    document_code: str
    syntax_faults: list[Finding]
    header_faults: list[Finding]
    """Those that every column finds, so that the message is refused as a whole."""
    warnings: list[Finding]
    vorgaenge: Sequence[ReadVorgang]
    is_vorgang: bool = False
    """Whether the message is itself its one Vorgang."""


def read_message(file: OpenFile, message: Message, profile: Profile, *, takes_lane: bool = True) -> ReadMessage:
    """Read a message of any type but CONTRL and APERAK. Only tests turn the lane for series off."""
    read = None
    if takes_lane and profile.root.is_vorgang and (short := shorten(file, message, profile)):
        read = _read_whole(file, message, profile, short.segments, short)
        findings = [*read.syntax_faults, *read.vorgaenge[0].findings] if read.vorgaenge else read.syntax_faults
        if findings or any((each.segment or 0) >= short.first_value for each in read.warnings):
            read = None
    if read is None and profile.root.is_vorgang:
        read = _read_whole(file, message, profile, segments_of(file.interchange, message))
    elif read is None:
        reader = MessageReader(file, message, profile, segments_of(file.interchange, message))
        read = _GroupsReader(reader).read()
    if read.document_code not in file.document_codes and len(file.document_codes) < 99:
        file.document_codes.append(read.document_code)
    if read.syntax_faults:
        read.syntax_faults.sort(key=lambda finding: finding.segment or 0)
    return read


def _read_whole(
    file: OpenFile,
    message: Message,
    profile: Profile,
    plain: Sequence[str],
    short: Shortened | None = None,
) -> ReadMessage:
    """Read a message that is itself its one Vorgang."""
    reader = MessageReader(file, message, profile, plain, short is not None)
    for _ in reader.walk.vorgaenge():
        pass
    scope, key = reader.new_scope(), reader.walk.key
    reader.compare_parties()
    number = reader.document_number
    read = ReadMessage(message, number, reader.document_code, reader.syntax_faults, [], reader.warnings, [], True)
    if key is None or key not in profile.use_cases:
        reader.report_no_key(reader.root)
        return read
    if wrong_roles := reader.wrong_roles(scope, profile.use_cases[key]):
        findings = [replace(wrong_roles[0], segment=1, name=reader.root.row.name)]
        read.vorgaenge = [ReadVorgang(number, key, 1, tuple(dict.fromkeys(reader.walk.locations)), findings)]
        return read
    report = reader.check(column_of(profile, key), scope, reader.root, reader.walk.surplus)
    scope.forget()
    envelope = reader.new_envelope()
    judged = reader.build(report, reader.plan(key), reader.root, {"id": number, "pruefidentifikator": key}, envelope)
    if judged.content is not None and number:
        judged.ignored += reader.waive_syntax(key)
    warnings = [*reader.warnings, *judged.warnings]
    reader.warn(judged.warnings)
    findings = judged.findings and file.budget.shorten(judged.findings)
    vorgang = ReadVorgang(number, key, 1, tuple(dict.fromkeys(reader.walk.locations)), findings)
    if judged.content is not None and not (judged.findings or reader.syntax_faults) and file.wants_payloads:
        vorgang.warnings = reader.for_payload(warnings, judged, reader.plan(key), reader.root, VORGANG)
        # A long payload needs the room.
        reader.root.children = []
        content = short.as_json(judged.content) if short else _encode(judged.content)
        about = _about(reader, key, plain if short else None)
        vorgang.payloads = (_payload(reader, _OPENING % _encode(envelope), content, judged.ignored, about),)
    read.vorgaenge = [vorgang]
    return read


def _about(reader: MessageReader, key: str, plain: Sequence[str] | None = None) -> bytes:
    """Give `about` for these segments, or for the whole message."""
    is_of_mabis = key in reader.profile.overlay.with_mabis_zaehlpunkt
    if plain is None:
        return about_of(reader.file.interchange.text, reader.message.start, reader.message.end, is_of_mabis=is_of_mabis)
    text = SEGMENT.join(plain)
    return about_of(text, 0, len(text), is_of_mabis=is_of_mabis)


def _payload(reader: MessageReader, opening: bytes, content: bytes, ignored: list[int], about: bytes) -> bytes:
    if ignored:
        content = b'%b,"ignored":%b}' % (content[:-1], _encode(reader.texts(ignored)))
    return b"".join((opening, content, b',"about":%b}' % about if about else b"}"))


class _Waiting(msgspec.Struct, gc=False):
    """A Vorgang that is judged, but whose header is not yet."""

    vorgang: ReadVorgang
    use_case: str
    content: bytes | None
    ignored: list[int] | None
    ends_the_check: bool = False
    about: bytes = b""


class _GroupsReader:
    """Reads a message whose Vorgänge are groups. Each is let go as soon as it is judged; the header comes last."""

    def __init__(self, reader: MessageReader) -> None:
        self._reader, self._walk, self._profile = reader, reader.walk, reader.profile
        self._waiting: list[_Waiting] = []
        self._kept: list[Node] = []
        """As much of each Vorgang as the header's conditions ask about."""
        self._header_surplus: list[Surplus] = []
        self._header_locations: list[str] = []
        self._role_faults: dict[str, list[Finding]] = {}
        self._warnings_before = 0
        """How many the reader had after the last Vorgang."""

    def read(self) -> ReadMessage:
        reader, walk, use_cases = self._reader, self._walk, self._profile.use_cases
        seen_by_header = rows_that_the_header_sees(self._profile)
        scope, header_end, header_length = None, len(reader.segments.plain), 0
        for node in walk.vorgaenge():
            if scope is None:
                scope, header_end, header_length = reader.new_scope(), node.number - 1, len(reader.root.children or ())
                self._header_locations = walk.locations[:] if walk.list_head else []
            if walk.key in use_cases:
                self._judge(scope, node, [use_cases[walk.key]])
            elif walk.list_head is None and not any(row.holds_key for row in node.row.descendants()):
                self._judge(scope, node, fitting_use_cases(self._profile, scope, node))
            else:
                reader.report_no_key(walk.list_head or node)
            if node.row in seen_by_header:
                self._kept.append(_pruned(node, seen_by_header))
        if walk.list_head and walk.key not in use_cases:
            reader.report_no_key(walk.list_head)
        elif scope is None and walk.list_head is None and not reader.syntax_faults:
            walk.report_missing(self._profile.vorgang_rows[0], header_end, "a message holds at least one Vorgang")
        self._header_surplus += walk.surplus
        reader.compare_parties()
        if scope is None or len(reader.root.children or ()) > header_length:
            scope = reader.new_scope()
        return self._conclude(scope, header_end)

    def _judge(self, scope: Scope, node: Node, candidates: list[UseCase]) -> None:
        reader, walk = self._reader, self._walk
        surplus: list[Surplus] = []
        if walk.surplus:
            self._header_surplus += [each for each in walk.surplus if each.number < node.number]
            surplus = [each for each in walk.surplus if each.number >= node.number]
            walk.surplus.clear()
        use_case, judged = candidates[0], self._judge_by(scope, node, candidates[0], surplus)
        for candidate in candidates[1:]:
            other = self._judge_by(scope, node, candidate, surplus)
            if _rank(candidate, other) < _rank(use_case, judged):
                use_case, judged = candidate, other
        number = node.values[node.row.id_index] or ""
        if reader.syntax_faults:
            if judged.content is not None and number:
                judged.ignored += reader.waive_syntax(use_case.key, first=node.number)
            reader.settle()
        warnings = self._warnings_of(node, use_case, judged) if reader.warnings or judged.warnings else NO_WARNINGS
        locations = walk.locations
        vorgang = ReadVorgang(
            number,
            use_case.key,
            node.number,
            tuple(dict.fromkeys(locations) if locations[1:] else locations),
            judged.findings and reader.file.budget.shorten(judged.findings),
            warnings=warnings,
        )
        locations.clear()
        content = None if judged.content is None or judged.findings else _encode(judged.content)
        wrong_role = bool(self._role_faults[use_case.id])
        waiting = _Waiting(vorgang, use_case.id, content, judged.ignored or None, wrong_role)
        if content and reader.file.wants_payloads and not walk.list_head:
            waiting.about = _about(reader, use_case.key, reader.segments.plain[node.number - 1 : node.last_number()])
        self._waiting.append(waiting)

    def _warnings_of(self, node: Node, use_case: UseCase, judged: Judged) -> Warnings:
        """Hand a Vorgang's warnings to the reader, and give those for its payload."""
        reader = self._reader
        waived = [each for each in reader.warnings[self._warnings_before :] if (each.segment or 0) >= node.number]
        reader.warn(judged.warnings)
        self._warnings_before = len(reader.warnings)
        if judged.findings:
            return NO_WARNINGS
        path = f"{VORGANG}.entries[{len(self._waiting)}]" if self._walk.list_head else VORGANG
        plan = reader.plan(use_case.id).children[node.row.index]
        return reader.for_payload(waived + judged.warnings, judged, plan, node, path)

    def _judge_by(self, scope: Scope, node: Node, use_case: UseCase, surplus: list[Surplus]) -> Judged:
        reader = self._reader
        if use_case.id not in self._role_faults:
            self._role_faults[use_case.id] = reader.wrong_roles(scope, use_case)
        if wrong_roles := self._role_faults[use_case.id]:
            return Judged(None, [replace(wrong_roles[0], segment=node.number, name=node.row.name)], [], [])
        plan = reader.plan(use_case.id).children[node.row.index]
        if plan is None or not any(node.values):
            return Judged(None, [], [], [])
        report = reader.check(column_of(self._profile, use_case.id), scope, node, surplus)
        if report.ignored and report.is_ignored(node):
            return Judged(None, [], report.warnings, sorted(report.ignored))
        return reader.build(report, plan, node, {"id": "", "pruefidentifikator": use_case.key}, {})

    def _conclude(self, scope: Scope, header_end: int) -> ReadMessage:
        reader, walk = self._reader, self._walk
        is_list = walk.list_head is not None and walk.key in self._profile.use_cases
        columns = [walk.key or ""] if is_list else [each.use_case for each in self._waiting]
        headings: dict[str, Judged] = {}
        for use_case in columns:
            if use_case not in headings:
                headings[use_case] = self._judge_header(scope, use_case)
        self._kept.clear()
        lost = []
        if reader.syntax_faults and headings and all(heading.content is not None for heading in headings.values()):
            lost = reader.waive_syntax(None, last=header_end)
        of_header = self._header_warnings(headings, header_end)
        if warnings := [each for heading in headings.values() for each in heading.warnings]:
            reader.warnings[:0] = {(each.segment, each.element, each.component): each for each in warnings}.values()
        read = ReadMessage(
            reader.message, reader.document_number, reader.document_code, reader.syntax_faults, [], reader.warnings, []
        )
        if is_list and walk.list_head:
            self._waiting = [self._as_list(walk.list_head, headings[walk.key or ""])]
        openings, faulted = {}, []
        for name, heading in headings.items():
            openings[name] = _OPENING % _encode(heading.content)
            faulted += [heading.findings] if heading.findings else []
        if faulted and len(faulted) == len(headings):
            read.header_faults = reader.file.budget.shorten(faulted[0])
        for waiting in self._waiting:
            vorgang, heading = waiting.vorgang, headings[waiting.use_case]
            if heading.findings:
                # Where only some columns fault the header, it is a fault of their Vorgänge.
                if not (read.header_faults or waiting.ends_the_check):
                    vorgang.findings = reader.file.budget.shorten(heading.findings) + vorgang.findings
            elif waiting.content and heading.content:
                ignored, opening = heading.ignored + lost + (waiting.ignored or []), openings[waiting.use_case]
                vorgang.payloads = (_payload(reader, opening, waiting.content, ignored, waiting.about),)
                vorgang.warnings = of_header[waiting.use_case] + vorgang.warnings
            waiting.content = None
        read.vorgaenge = reader.file.budget.new_list(waiting.vorgang for waiting in self._waiting)
        return read

    def _header_warnings(self, headings: dict[str, Judged], header_end: int) -> dict[str, Warnings]:
        """Give for each use case the warnings that all its Vorgänge share."""
        reader, shared = self._reader, {}
        waived = [each for each in reader.warnings if each.waived and 0 < (each.segment or 0) <= header_end]
        for use_case, heading in headings.items():
            warnings = [*reader.role_warnings.get(use_case, ()), *waived, *heading.warnings]
            shared[use_case] = reader.for_payload(warnings, heading, reader.plan(use_case), reader.root, ENVELOPE)
        return shared

    def _judge_header(self, scope: Scope, use_case: str) -> Judged:
        reader, root = self._reader, self._reader.root
        header = root.children or []
        scope.forget()
        root.children = sorted(header + self._kept, key=lambda node: node.number) if self._kept else header
        report = reader.check(column_of(self._profile, use_case), scope, root, self._header_surplus)
        root.children = header
        envelope = reader.new_envelope()
        return reader.build(report, reader.plan(use_case), root, envelope, envelope)

    def _as_list(self, head: Node, heading: Judged) -> _Waiting:
        """Join the head and the entries of a list into one Vorgang.

        The head's faults become the list's, not the message's, and its content moves out of the envelope.
        """
        entries, key = self._waiting, self._walk.key or ""
        inside = [each for each in heading.findings if (each.segment or 0) >= head.number]
        heading.findings = [each for each in heading.findings if (each.segment or 0) < head.number]
        findings = inside + [finding for entry in entries for finding in entry.vorgang.findings]
        located = [self._header_locations, self._walk.locations, *(entry.vorgang.locations for entry in entries)]
        locations = tuple(dict.fromkeys(location for each in located for location in each))
        number = head.values[head.row.id_index] or ""
        vorgang = ReadVorgang(number, key, head.number, locations, findings[: self._reader.facts.max_findings])
        fields = heading.content.pop("list_head", {}) if heading.content else {}
        fields.pop("id", None)
        content = {"id": number, "pruefidentifikator": key, "list_head": fields}
        content["entries"] = [msgspec.Raw(entry.content) for entry in entries if entry.content]
        ignored = [segment for entry in entries for segment in entry.ignored or ()]
        vorgang.warnings = sum((entry.vorgang.warnings for entry in entries), NO_WARNINGS)
        entries.clear()
        about = _about(self._reader, key)
        return _Waiting(vorgang, key, None if findings else _encode(content), ignored, about=about)


def _pruned(node: Node, rows: frozenset[Row]) -> Node:
    """Copy a node with only what it holds on these rows."""
    children = [_pruned(child, rows) for child in node.children or () if child.row in rows]
    return Node(node.row, node.number, node.values, children or None, node.seen, node.moment)


def _rank(use_case: UseCase, judged: Judged) -> tuple[int, int, bool]:
    """Rank a column for a Vorgang: fewest faults, then least ignored, then one with a Prüfidentifikator of today."""
    return len(judged.findings) + (judged.content is None), len(judged.warnings), not use_case.key.isdigit()
