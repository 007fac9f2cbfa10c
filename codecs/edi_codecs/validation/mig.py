"""The MIG walk: order, nesting, repeats and status of a message's segments."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import msgspec
from msgspec.structs import replace

from edi_codecs.conditions.scope import Facts
from edi_codecs.profiles.model import LIST, Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.profiles.profile import Profile
from edi_codecs.syntax.dates import LAYOUTS, MOMENT_LAYOUTS, TERMS, Moment, read_moment
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import ServiceCharacters, as_received, part, quoted, split_segment
from edi_codecs.validation.elements import Fault, faults_of, listed, unused_but_filled, values_of
from edi_codecs.validation.lean_nodes import LONG_VORGANG, LeanNodes
from edi_codecs.validation.recovery import Placement, Recovery
from edi_codecs.validation.states import State, first_state, tag_of

_MOST_MOMENTS = 4096
_LOOKAHEAD = 20


class Segments(msgspec.Struct, frozen=True, gc=False):
    """One message as text, and what its file says of how to read it."""

    plain: Sequence[str]
    """From the UNH up to, but without, the UNT."""
    message: int
    """Its index in the file."""
    characters: ServiceCharacters
    moments: dict[str, Moment]
    """The file's DTM segments that were read last, since most files repeat them."""
    has_samples: bool = False
    """Whether the fast lane has put samples in the place of the metered values."""

    def source(self, number: int) -> str:
        return as_received(self.plain[number - 1][:4096], self.characters)


class Surplus(NamedTuple):
    """A value in an element of status N."""

    row: Row
    number: int
    element: Element
    value: str


class Walk:
    """Builds the tree of one message. A group that is a Vorgang is handed out when it is whole, and is not kept."""

    def __init__(self, profile: Profile, segments: Segments, facts: Facts) -> None:
        self.profile, self.segments, self.facts = profile, segments, facts
        first = first_state(profile, segments.characters.decimal_marks)
        self.root = Node(profile.root, 1, first.values_in(segments.plain[0]) if profile.root.elements else (), [])
        self.findings: list[Finding] = []
        self.waived: list[Finding] = []
        self.key: str | None = None
        """The first Prüfidentifikator of the Vorgang that was last handed out, or of the message if that is one."""
        self.list_head: Node | None = None
        """The group that makes one Vorgang of all that follow it."""
        self.locations: list[str] = []
        self.surplus: list[Surplus] = []
        """This and `locations` grow as the walk goes on. The reader takes what belongs to each Vorgang."""
        self._states = [first]
        self._nodes = [self.root]
        """The groups that are open, from the message inward."""
        self._repeats: dict[State, int] = {}
        self._excess: Node | None = None
        """The last node that went beyond its row's repeats."""
        self._unknown_variant = 0
        """The last segment whose qualifier fits no variant. Faults that follow from guessing one are not reported."""
        self._left_out: list[int] = []
        """The segments that found no place."""

    def vorgaenge(self) -> Iterator[Node]:
        states, nodes, repeats, moments = self._states, self._nodes, self._repeats, self.segments.moments
        state, depth, parent = states[0], 1, self.root
        segments = enumerate(self.segments.plain, 1)
        next(segments)
        lean, lean_from = None, LONG_VORGANG
        for number, segment in segments:
            headless = None
            if known := state.by_text.get(segment):
                target, values = known
            elif (
                likely := state.by_tag.get(segment[:3])
                or state.by_opening.get(segment[:7])
                or state.by_opening.get(segment[:6])
            ) and (ordinary := likely.match(segment)):
                target, values = likely, ordinary.groups()
                if target.may_hold_only_codes:
                    _remember_if_only_codes(state, segment, target, values)
            else:
                if len(self.findings) >= self.facts.max_findings:
                    self.hold_firm()
                    return
                placed, headless = self._place(state, number, segment)
                if placed is None:
                    continue
                if vorgang := self._close_to((headless or placed).depth):
                    yield vorgang
                if headless:
                    self._open_without_head(headless, number)
                target, depth, parent = placed, len(nodes), nodes[-1]
                values = self._check_elements(state, target, number, segment)
            if depth > target.depth:
                depth = target.depth
                # Most groups are whole, and no Vorgang.
                while len(states) > depth and not (states[-1].is_vorgang or states[-1].required_bits & ~nodes[-1].seen):
                    states.pop()
                    nodes.pop()
                parent = nodes[depth - 1]
                if len(states) > depth and (vorgang := self._close_to(depth)):
                    yield vorgang
            state = target
            if state.is_vorgang:
                lean_from = number + LONG_VORGANG
            if number < lean_from:
                node = Node(state.row, number, values)
            else:
                lean = lean or LeanNodes(self.segments.plain, self.facts.max_segment)
                node = lean.new(state, number)
            kept = True
            if parent.seen & state.bit:
                kept = self._may_repeat(state, node)
            else:
                parent.seen |= state.bit
                repeats[state] = 1
            if kept and not state.is_vorgang:
                parent.children.append(node)  # type: ignore[union-attr]
            if not state.is_special:
                continue
            if state.date_at:
                node.moment = moments.get(segment) or _new_moment(moments, segment, values, state.date_at)
                if node.moment is None:
                    self._check_date(node, *state.date_at)
            elif state.location_index is not None:
                if location := values[state.location_index]:
                    self.locations.append(location)
            elif state.key_index is not None and self.key is None:
                self.key = values[state.key_index]
            if state.opens_group:
                node.children = []
                states.append(state)
                nodes.append(node)
                depth, parent = depth + 1, node
                if depth == 2:
                    self._enter(node)
        if vorgang := self._close_to(1):
            yield vorgang
        self._close_to(0)

    def _enter(self, group: Node) -> None:
        """Note that a group right below the message begins. The entries of a list keep its Prüfidentifikator."""
        if group.row.field_name == LIST:
            self.list_head = self.list_head or group
        elif group.row.is_vorgang and self.list_head is None:
            self.key = None

    def _may_repeat(self, state: State, node: Node) -> bool:
        """Count a repeat, and tell whether it joins the tree. The MIG's limit thus bounds the AHB check's work."""
        count = self._repeats[state] = self._repeats[state] + 1
        row = state.row
        if count <= row.most:
            return True
        if count == row.most + 1:
            what = f"The group {row.group} with {row.title}" if row.group else row.title
            text = f"{what} occurs more often than the MIG allows, which is {row.most}."
            kind = Kind.GROUP_REPEATED if row.group else Kind.SEGMENT_REPEATED
            finding = self._report(row, node.number, Fault(kind, text, allowed=str(row.most)))
            # Only a row that repeats anyway has a list in the payload to take the excess.
            if finding and row.most > 1 and self.facts.waives and self.facts.waives(finding, self.key):
                self.waived.append(replace(self.findings.pop(), waived=True))
                self._repeats[state] = -len(self.segments.plain)
                return True
            if finding:
                self.hold_firm()
        if state.is_vorgang:
            self._excess = node
        return False

    def _close_to(self, depth: int) -> Node | None:
        """Close the groups below this depth and report what they lack. Gives the Vorgang that is then whole, if any."""
        states, nodes = self._states, self._nodes
        vorgang = None
        while len(states) > depth:
            state, node = states.pop(), nodes[-1]
            if state.required_bits & ~node.seen:
                for child in state.children:
                    if child.row.required and not node.seen & child.bit:
                        self.report_missing(child.row, node.number_before(child.row))
            nodes.pop()
            if state.is_vorgang and node is not self._excess:
                vorgang = node
        return vorgang

    def _check_date(self, node: Node, value_index: int, layout_index: int) -> None:
        """Report a DTM that gave no moment, unless it is a sound term, such as a time of day."""
        value, layout = node.values[value_index], node.values[layout_index]
        if not value or layout not in LAYOUTS:
            return
        if layout in TERMS and TERMS[layout].read(value):
            return
        element = node.row.elements[value_index]
        if not any((each.segment, each.component) == (node.number, element.component) for each in self.findings[-9:]):
            text = f"In {node.row.title}, {quoted(value)} is no real date in the format {layout} ({LAYOUTS[layout]})."
            fault = Fault(Kind.BAD_DATE, text, element.id, element.element, element.component, value, LAYOUTS[layout])
            self._report(node.row, node.number, fault)

    def _place(self, state: State, number: int, segment: str) -> Placement:
        """Find the row of a segment that is out of the ordinary, or report that it has none."""
        if fitting := state.fitting(segment):
            return Placement(next((each for each in fitting if self._has_later_mark(each.row, number)), fitting[0]))
        recovery = Recovery(state, self._states, self._nodes, has_key=self.key is not None)
        placement = recovery.place(self.segments.plain, number - 1)
        if placement.state is None:
            self._left_out.append(number)
            tag = tag_of(segment)
            allowed = ", ".join(dict.fromkeys(each.row.label for each in recovery.may_follow())) or "UNT"
            if any(row.tag == tag for row in self.profile.root.descendants()):
                text = f"The segment {tag} may not stand here."
                self._report(None, number, Fault(Kind.UNEXPECTED_SEGMENT, text, "order", allowed=allowed), firm=True)
            else:
                text = f"The MIG has no segment {quoted(tag)}."
                self._report(None, number, Fault(Kind.UNEXPECTED_SEGMENT, text, "unknown-segment", allowed=allowed))
        return placement

    def _has_later_mark(self, row: Row, number: int) -> bool:
        if row.later_mark is None:
            return True
        later, mark = row.later_mark
        for segment in self.segments.plain[number : number + _LOOKAHEAD]:
            parts = split_segment(segment[:4096])
            if parts[0][0] == later.tag and part(parts, 2) in (later.qualifiers or [part(parts, 2)]):
                return part(parts, *mark.place) in mark.codes
        return False

    def hold_firm(self) -> None:
        """Keep any waiver from lifting the last finding, since the tree is a guess or lacks part of the message."""
        self.findings[-1] = replace(self.findings[-1], waivable=False)

    def _open_without_head(self, state: State, number: int) -> None:
        # A mistyped head has been left out by now, and the group was due before it.
        after = number - 1
        for left_out in reversed(self._left_out):
            if left_out != after:
                break
            after -= 1
        if self.report_missing(state.row, after):
            self.hold_firm()
        parent, node = self._nodes[-1], Node(state.row, number - 1, (None,) * len(state.row.elements), [])
        parent.seen |= state.bit
        self._repeats[state] = 1
        if parent.children is not None and not state.is_vorgang:
            parent.children.append(node)
        self._states.append(state)
        self._nodes.append(node)
        if parent is self.root:
            self._enter(node)

    def _check_elements(self, before: State, state: State, number: int, segment: str) -> tuple[str | None, ...]:
        row, limit = state.row, self.facts.max_segment
        if ordinary := state.match(segment):
            if state.may_hold_only_codes and not row.later_mark and before.fitting(segment)[:1] == [state]:
                _remember_if_only_codes(before, segment, state, ordinary.groups())
            return ordinary.groups()
        parts = split_segment(segment[:limit])
        if len(segment) > limit:
            text = f"The segment has {len(segment):,} characters. The setting limits.segment_bytes allows {limit:,}."
            component = len(parts[-1]) if len(parts[-1]) > 1 else None
            fault = Fault(Kind.TOO_LONG, text, None, len(parts), component, parts[-1][-1] or None)
            self._report(row, number, fault, firm=True)
        elif len(row.variants) > 1 and (fault_of_mark := _wrong_mark(row, parts)):
            self._report(row, number, fault_of_mark, firm=True)
            self._unknown_variant = number
        else:
            for fault in faults_of(row, parts, self.segments.characters.decimal_marks):
                self._report(row, number, fault)
            self.surplus += [Surplus(row, number, *each) for each in unused_but_filled(row, parts)]
        return values_of(row, parts)

    def report_missing(self, row: Row, after: int, why: str = "the MIG requires it") -> Finding | None:
        what = f"The group {row.group} that opens with {row.title}" if row.group else row.title
        fault = Fault(Kind.MISSING, f"{what} is missing after segment {after}; {why}.")
        return self._report(row, after, fault, present=False)

    def _report(
        self, row: Row | None, number: int, fault: Fault, *, present: bool = True, firm: bool = False
    ) -> Finding | None:
        in_guess = self._unknown_variant in (number if present else -1, *(node.number for node in self._nodes))
        if in_guess:
            return None
        if len(self.findings) >= self.facts.max_findings:
            self.hold_firm()
            return None
        rule = "/".join(filter(None, (self.profile.name, "mig", row.path if row else None, fault.id)))
        finding = Finding(
            *(fault.kind, rule, fault.text, number, fault.element, fault.component, fault.value, fault.allowed),
            name=row.name if row else None,
            source=self.segments.source(number) if present else None,
            message=self.segments.message,
            waivable=not firm,
        )
        self.findings.append(finding)
        return finding


def _new_moment(
    moments: dict[str, Moment], segment: str, values: tuple[str | None, ...], date_at: tuple[int, int]
) -> Moment | None:
    """Read and remember a DTM. Gives None unless it names a real place in the calendar."""
    moment = None
    value, layout = values[date_at[0]], values[date_at[1]]
    if value and layout in MOMENT_LAYOUTS and (moment := read_moment(value, layout)):
        if len(moments) == _MOST_MOMENTS:
            moments.clear()
        moments[segment] = moment
    return moment


def _remember_if_only_codes(before: State, segment: str, state: State, values: tuple[str | None, ...]) -> None:
    """Remember where a segment of nothing but codes leads. A MIG has only so many, so the memory is bounded."""
    for index in state.free_indexes:
        if values[index] is not None:
            return
    before.by_text[segment] = state, values


def _wrong_mark(row: Row, parts: list[list[str]]) -> Fault | None:
    """Give the fault of a segment that fits none of the variants of its place."""
    wrong = [mark for mark in row.marks if any(mark.codes) and part(parts, *mark.place) not in mark.codes]
    if not wrong:
        return None
    # The fault lies where the segment has a value that tells variants apart, if it has any.
    places = sorted({mark.place for variant in row.variants for mark in variant.marks if any(mark.codes)})
    place = (
        next((each for each in places if part(parts, *each)), wrong[0].place)
        if len(wrong) == len(row.marks)
        else wrong[0].place
    )
    elements = [variant.element_at[place] for variant in row.variants if place in variant.element_at]
    value, first = part(parts, *place), elements[0]
    allowed = ", ".join(filter(None, map(listed, elements)))
    kind, text = (
        (Kind.UNKNOWN_CODE, f"{row.tag} has the qualifier {quoted(value)}, which the MIG does not list there.")
        if value
        else (Kind.MISSING, f"{row.tag} lacks its qualifier.")
    )
    return Fault(kind, text, first.id, first.element, first.component, value or None, allowed)
