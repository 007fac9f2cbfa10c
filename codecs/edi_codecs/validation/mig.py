"""The MIG walk: order, nesting, repeats and status of a message's segments."""

from collections.abc import Iterator

from edi_codecs.profiles.model import Node, Row
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.scope import Facts
from edi_codecs.syntax.dates import LAYOUTS, read_moment
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import ServiceCharacters, as_received, part, quoted, split_segment
from edi_codecs.validation.elements import Fault, faults_of, listed, values_of
from edi_codecs.validation.recovery import Placement, Recovery, name_of, successor
from edi_codecs.validation.states import State, first_state


class Walk:
    """Builds the tree of one message. Each Vorgang is handed out when it is whole, and is not kept."""

    def __init__(self, profile: Profile, segments: list[str], characters: ServiceCharacters, facts: Facts) -> None:
        self.profile, self.segments, self.characters, self.facts = profile, segments, characters, facts
        self.root = Node(profile.root, 1, (), [])
        self.findings: list[Finding] = []
        self.waived: list[Finding] = []
        self.firm: set[int] = set()
        self.key: str | None = None
        """The first Prüfidentifikator of the Vorgang that was last handed out."""
        self._states, self._nodes = [first_state(profile)], [self.root]
        """The groups that are open, from the message inward."""
        self._repeats: dict[State, int] = {}
        self._unknown_variant = 0
        """The last segment whose qualifier fits no variant. Faults that follow from guessing one are not reported."""

    def vorgaenge(self) -> Iterator[Node]:
        states, nodes, repeats = self._states, self._nodes, self._repeats
        state, depth, parent = states[0], 1, self.root
        segments = enumerate(self.segments, 1)
        next(segments)
        for number, segment in segments:
            target = state.by_tag.get(segment[:3]) or state.by_qualifier.get(segment[:7])
            ordinary = target.match(segment) if target else None
            if ordinary is None or target is None:
                if len(self.findings) >= self.facts.max_findings:
                    self.hold_firm(self.findings[-1])
                    return
                target, headless = self._place(state, number, segment)
                if target is None:
                    continue
                ordinary = target.match(segment)
                if headless:
                    if vorgang := self._close_to(headless.depth):
                        yield vorgang
                    depth, parent = headless.depth + 1, self._open_without_head(headless, number)
            if depth > target.depth:
                depth = target.depth
                if vorgang := self._close_to(depth):
                    yield vorgang
                parent = nodes[-1]
            state = target
            values = ordinary.groups() if ordinary else self._inspect(state, number, segment)
            node = Node(state.row, number, values)
            if parent.seen & state.bit:
                node.ignored = self._is_excess(state, node)
            else:
                parent.seen |= state.bit
                repeats[state] = 1
            if state.is_vorgang:
                self.key = None
            elif parent.children is not None and not node.ignored:
                parent.children.append(node)
            if state.opens_group:
                node.children = []
                states.append(state)
                nodes.append(node)
                depth, parent = depth + 1, node
            if state.date_at:
                value, layout = values[state.date_at[0]], values[state.date_at[1]]
                if value and layout in LAYOUTS:
                    node.moment = read_moment(value, layout)
                    if node.moment is None:
                        self._report_date(node, value, layout)
            elif state.key_index is not None and self.key is None:
                self.key = values[state.key_index]
        if vorgang := self._close_to(1):
            yield vorgang
        self._close_to(0)

    def _is_excess(self, state: State, node: Node) -> bool:
        """Count a repeat. One beyond the MIG's limit stays out of the tree, which bounds the AHB check's work."""
        count = self._repeats[state] = self._repeats[state] + 1
        row = state.row
        if count == row.most + 1:
            what = f"The group {row.group} with {row.title}" if row.group else row.title
            text = f"{what} occurs more often than the MIG allows, which is {row.most}."
            fault = Fault(Kind.GROUP_REPEATED if row.group else Kind.SEGMENT_REPEATED, text)
            finding, waives = self._report(row, node.number, fault), self.facts.waives
            # Only a row that repeats anyway has a list in the payload to take the excess.
            if finding and row.most > 1 and waives and waives(finding, self.key):
                finding.waived = True
                self.waived.append(self.findings.pop())
                self._repeats[state] = -len(self.segments)
                return False
            self.hold_firm(finding)
        return count > row.most

    def _close_to(self, depth: int) -> Node | None:
        """The Vorgang that this completes, if any."""
        states, nodes = self._states, self._nodes
        vorgang = None
        while len(states) > depth:
            state, node = states.pop(), nodes[-1]
            if state.required_bits & ~node.seen:
                for child in state.children:
                    if child.row.required and not node.seen & child.bit:
                        self.report_missing(child.row, node.number_before(child.row))
            nodes.pop()
            if state.is_vorgang and not node.ignored:
                vorgang = node
        return vorgang

    def _report_date(self, node: Node, value: str, layout: str) -> None:
        element = node.row.elements[node.row.index_of["2380"]]
        if not any((each.segment, each.component) == (node.number, element.component) for each in self.findings[-9:]):
            text = f"In {node.row.title}, {quoted(value)} is no real date in the format {layout} ({LAYOUTS[layout]})."
            fault = Fault(Kind.BAD_DATE, text, element.id, element.element, element.component, value, LAYOUTS[layout])
            self._report(node.row, node.number, fault)

    def _place(self, state: State, number: int, segment: str) -> Placement:
        """For a segment that is out of the ordinary."""
        if fitting := successor(state, segment):
            return Placement(fitting)
        recovery = Recovery(state, self._states, self._nodes, has_key=self.key is not None)
        placement = recovery.place(self.segments, number - 1)
        if placement.state is None:
            tag = name_of(segment)[0]
            allowed = ", ".join(dict.fromkeys(each.row.label for each in recovery.may_follow())) or "UNT"
            if any(row.tag == tag for row in self.profile.root.descendants()):
                fault = Fault(
                    Kind.UNEXPECTED_SEGMENT, f"The segment {tag} may not stand here.", "order", allowed=allowed
                )
                self.hold_firm(self._report(None, number, fault))
            else:
                text = f"The MIG has no segment {quoted(tag)}."
                self._report(None, number, Fault(Kind.UNEXPECTED_SEGMENT, text, "unknown-segment", allowed=allowed))
        return placement

    def hold_firm(self, finding: Finding | None) -> None:
        """No waiver lifts this one: the tree is a guess, or something of the message is not in it."""
        if finding:
            self.firm.add(id(finding))

    def _open_without_head(self, state: State, number: int) -> Node:
        self.hold_firm(self.report_missing(state.row, number - 1))
        if state.is_vorgang:
            self.key = None
        parent, node = self._nodes[-1], Node(state.row, number - 1, (None,) * len(state.row.elements), [])
        parent.seen |= state.bit
        self._repeats[state] = 1
        if parent.children is not None and not state.is_vorgang:
            parent.children.append(node)
        self._states.append(state)
        self._nodes.append(node)
        return node

    def _inspect(self, state: State, number: int, segment: str) -> tuple[str | None, ...]:
        row, limit = state.row, self.facts.max_segment
        parts = split_segment(segment[:limit])
        qualifier = part(parts, 2)
        variants = [each.row for each in state.parent.children if each.row.place == row.place] if state.parent else []
        if len(segment) > limit:
            text = f"The segment has {len(segment):,} characters. The setting limits.segment_bytes allows {limit:,}."
            component = len(parts[-1]) if len(parts[-1]) > 1 else None
            self.hold_firm(
                self._report(
                    row, number, Fault(Kind.TOO_LONG, text, None, len(parts), component, parts[-1][-1] or None)
                )
            )
        elif len(variants) > 1 and qualifier not in row.qualifiers:
            first = row.elements[0]
            allowed = ", ".join(listed(variant.elements[0]) for variant in variants)
            says = f"has the qualifier {quoted(qualifier)}, which the MIG does not list there"
            kind, text = (
                (Kind.UNKNOWN_CODE, f"{row.tag} {says}.")
                if qualifier
                else (Kind.MISSING, f"{row.tag} lacks its qualifier.")
            )
            self.hold_firm(
                self._report(row, number, Fault(kind, text, first.id, 2, first.component, qualifier or None, allowed))
            )
            self._unknown_variant = number
        else:
            for fault in faults_of(row, parts, self.characters.decimal_marks):
                self._report(row, number, fault)
        return values_of(row, parts)

    def report_missing(self, row: Row, after: int, why: str = "the MIG requires it") -> Finding | None:
        what = f"The group {row.group} that opens with {row.title}" if row.group else row.title
        return self._report(
            row, after, Fault(Kind.MISSING, f"{what} is missing after segment {after}; {why}."), present=False
        )

    def _report(self, row: Row | None, number: int, fault: Fault, *, present: bool = True) -> Finding | None:
        in_guess = self._unknown_variant in (number if present else -1, *(node.number for node in self._nodes))
        if in_guess:
            return None
        if len(self.findings) >= self.facts.max_findings:
            self.hold_firm(self.findings[-1])
            return None
        self.findings.append(
            Finding(
                fault.kind,
                "/".join(filter(None, (self.profile.name, "mig", row.path if row else None, fault.id))),
                fault.text,
                number,
                fault.element,
                fault.component,
                fault.value,
                fault.allowed,
                row.name if row else None,
                self.source(number) if present else None,
            )
        )
        return self.findings[-1]

    def source(self, number: int) -> str:
        return as_received(self.segments[number - 1][:4096], self.characters)
