"""Reading one message into its Vorgänge: each judged by its column and, if it is sound, made into a payload."""

from collections.abc import Sequence

import msgspec
from msgspec.structs import replace

from edi_codecs.conditions.scope import Scope
from edi_codecs.decoding.building import Fields
from edi_codecs.decoding.series_lane import Shortened, shorten
from edi_codecs.decoding.splitting import split_vorgang
from edi_codecs.decoding.steps import Judged, MessageReader, OpenFile
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.structs.payload import SCHEMA
from edi_codecs.syntax.envelope import Message
from edi_codecs.syntax.findings import Finding
from edi_codecs.syntax.segment_index import segments_of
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
    """Empty if it is refused, and more than one if it had to be split."""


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
    reader.warn(judged.warnings)
    findings = judged.findings and file.budget.shorten(judged.findings)
    vorgang = ReadVorgang(number, key, 1, tuple(dict.fromkeys(reader.walk.locations)), findings)
    if judged.content is not None and not (judged.findings or reader.syntax_faults):
        # A long payload needs the room.
        reader.root.children = []
        vorgang.payloads = _whole_payloads(reader, envelope, judged.content, judged.ignored, short)
    read.vorgaenge = [vorgang]
    return read


def _whole_payloads(
    reader: MessageReader, envelope: Fields, content: Fields, ignored: list[int], short: Shortened | None
) -> tuple[bytes, ...]:
    if not reader.file.wants_payloads:
        return ()
    return _payloads(
        reader, _OPENING % _encode(envelope), short.as_json(content) if short else _encode(content), ignored
    )


def _payloads(reader: MessageReader, opening: bytes, content: bytes, ignored: list[int]) -> tuple[bytes, ...]:
    if ignored:
        content = b'%b,"ignored":%b}' % (content[:-1], _encode(reader.texts(ignored)))
    most = reader.facts.max_payload
    if most is None or len(opening) + len(content) < most:
        return (b"".join((opening, content, b"}")),)
    parts = split_vorgang(content, most - len(opening) - 1)
    for index, part in enumerate(parts):
        # In place, so that only one part is held twice.
        parts[index] = b"".join((opening, part, b"}"))
    return tuple(parts)


class _Waiting(msgspec.Struct, gc=False):
    """A Vorgang that is judged, but whose header is not yet."""

    vorgang: ReadVorgang
    use_case: str
    content: bytes | None
    ignored: list[int] | None
    ends_the_check: bool = False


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
        if judged.warnings:
            reader.warn(judged.warnings)
        locations = walk.locations
        vorgang = ReadVorgang(
            number,
            use_case.key,
            node.number,
            tuple(dict.fromkeys(locations) if locations[1:] else locations),
            judged.findings and reader.file.budget.shorten(judged.findings),
        )
        locations.clear()
        content = None if judged.content is None or judged.findings else _encode(judged.content)
        wrong_role = bool(self._role_faults[use_case.id])
        self._waiting.append(_Waiting(vorgang, use_case.id, content, judged.ignored or None, wrong_role))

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
                ignored = heading.ignored + lost + (waiting.ignored or [])
                vorgang.payloads = _payloads(reader, openings[waiting.use_case], waiting.content, ignored)
            waiting.content = None
        read.vorgaenge = reader.file.budget.new_list(waiting.vorgang for waiting in self._waiting)
        return read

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
        entries.clear()
        return _Waiting(vorgang, key, None if findings else _encode(content), ignored)


def _pruned(node: Node, rows: frozenset[Row]) -> Node:
    """Copy a node with only what it holds on these rows."""
    children = [_pruned(child, rows) for child in node.children or () if child.row in rows]
    return Node(node.row, node.number, node.values, children or None, node.seen, node.moment)


def _rank(use_case: UseCase, judged: Judged) -> tuple[int, int, bool]:
    """Rank a column for a Vorgang: fewest faults, then least ignored, then one with a Prüfidentifikator of today."""
    return len(judged.findings) + (judged.content is None), len(judged.warnings), not use_case.key.isdigit()
