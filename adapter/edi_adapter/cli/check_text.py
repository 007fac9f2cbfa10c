"""`check` for people: each finding under its segment, with the place marked."""

import msgspec

from edi_adapter.cli.terminal import printable, say
from edi_adapter.policy.contents import pieces_of
from edi_adapter.policy.contract import AnswerEvent
from edi_adapter.policy.outcome import Decision
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import DEFAULT_TYPES
from edi_codecs.engine import SEGMENT, Acknowledgement, Finding, Interchange, as_received, read_interchange

_WIDTH = 100
_VERDICTS = {
    "accepted": "accepted",
    "partial": "partly refused",
    "rejected": "refused",
    "unvalidated": "forwarded without validation",
    "held": "held until its version has a profile",
}


def print_report(name: str, body: bytes, decisions: list[Decision], book: Rulebook) -> None:
    pieces = pieces_of(body, book.policy.limits)
    for index, decision in enumerate(decisions):
        _print_heading(name if len(decisions) == 1 else f"{name}, part {index + 1}", decision)
        printer = _Printer(read_interchange(pieces[index]))
        for finding in decision.findings:
            printer.show(finding, "error", "  ")
        for vorgang in decision.vorgaenge:
            if vorgang.routing_key:
                routes = ", ".join(book.routes_of(vorgang.routing_key)) or "no route"
                say(f"  Vorgang {vorgang.id} ({vorgang.pruefidentifikator}): accepted, to {routes}")
            elif vorgang.findings:
                say(f"  Vorgang {vorgang.id} ({vorgang.pruefidentifikator}): refused")
            for finding in vorgang.findings:
                printer.show(finding, "error", "    ")
        for finding in decision.warnings:
            printer.show(finding, "waived" if finding.waived else "warning", "  ")
        for event in decision.acknowledgements:
            _print_acknowledgement(msgspec.json.decode(event, type=AnswerEvent).acknowledgement)
        for reply in decision.replies:
            counts = [
                f"{count} {word}"
                for count, word in ((reply.positive, "positive"), (reply.negative, "negative"))
                if count
            ]
            say(f"  Reply: {reply.type} ({', '.join(counts)})")
        if not decision.replies:
            say("  Reply: none")
        _print_hints(decision, book)


def _print_hints(decision: Decision, book: Rulebook) -> None:
    """Print a hint where the default settings give an outcome that a new user would not expect."""
    if (
        decision.verdict == "unvalidated"
        and decision.mode != "off"
        and decision.type in book.catalog.types - book.types
    ):
        say(f'  {decision.type} is not turned on. Validate it with --all-types, or with types = ["*"] in [validation].')
    if decision.type not in DEFAULT_TYPES and any(each.confirmer == "backend" for each in decision.vorgaenge):
        say("  The APERAK 312 is left to the backend's verdict. With replies.adapter_confirms the adapter sends it.")


def _print_heading(name: str, decision: Decision) -> None:
    verdict = _VERDICTS[decision.verdict]
    say(f"{name}: {f'forwarded in shadow mode; live, it would be {verdict}' if decision.mode == 'shadow' else verdict}")
    if reference := decision.reference:
        what = " ".join(filter(None, (decision.type, decision.version))) or "File"
        say(f"  {what} from {reference.sender} to {reference.receiver}, reference {reference.reference}")


def _print_acknowledgement(answer: Acknowledgement) -> None:
    about = f", Vorgang {', '.join(answer.vorgaenge)}" if answer.vorgaenge else ""
    say(f"  {answer.type} {answer.code} for our file {answer.interchange_reference}{about}: {answer.meaning}")
    for error in answer.errors:
        details = [f"segment {error.segment}"] if error.segment else []
        say(f"    {'; '.join([f'{error.code}: {error.meaning}', *details, *error.values, *error.text])}")


class _Printer:
    def __init__(self, interchange: Interchange) -> None:
        self._interchange = interchange
        self._characters = interchange.characters
        self._segments: dict[int, list[str]] = {}

    def show(self, finding: Finding, severity: str, indent: str) -> None:
        if finding.service_tag == "UNB" and finding.element and not finding.source:
            unb = self._interchange.text[:1024].partition(SEGMENT)[0]
            finding = msgspec.structs.replace(finding, source=as_received(unb, self._characters))
        source = finding.source or self._segment(finding)
        if source:
            label = f"{self._message_of(finding)}{finding.segment or '':>4} | "
            start, end = self._span(source, finding) if finding.source else (len(source), len(source))
            first = max(0, min(start - _WIDTH // 2, len(source) - _WIDTH))
            before, marked = printable(source[first:start]), printable(source[start : min(end, first + _WIDTH)])
            say(f"{indent}{label}{source[first : first + _WIDTH]}")
            say(f"{indent}{' ' * (len(label) - 2)}| {' ' * len(before)}{'^' * max(1, len(marked))}")
            indent += " " * len(label)
        say(f"{indent}{severity}{f' {finding.code}' if finding.code else ''}: {finding.text}")
        if finding.allowed and finding.allowed not in finding.text:
            say(f"{indent}allowed: {finding.allowed}")
        say(f"{indent}rule: {finding.rule}")

    def _message_of(self, finding: Finding) -> str:
        messages = self._interchange.messages
        is_one_of_many = finding.message is not None and len(messages) > 1
        return f"UNH {printable(messages[finding.message or 0].reference[:14])}," if is_one_of_many else ""

    def _segment(self, finding: Finding) -> str | None:
        """Give a finding's segment as it came, or for what is missing, the segment after which it was due."""
        interchange = self._interchange
        if finding.message is None or not finding.segment:
            return None
        if finding.message not in self._segments:
            self._segments[finding.message] = interchange.segments(interchange.messages[finding.message])
        segments = self._segments[finding.message][finding.segment - 1 : finding.segment]
        return as_received(segments[0][:4096], self._characters) if segments else None

    def _span(self, source: str, finding: Finding) -> tuple[int, int]:
        """Find where the finding's element or component stands in the segment."""
        if finding.element is None:
            return 0, len(source)
        characters = self._characters
        element = component = 1
        released = False
        inside = []
        for position, character in enumerate(source):
            if not released and character == characters.element:
                element, component = element + 1, 1
            elif not released and character == characters.component:
                component += 1
            elif element == finding.element and finding.component in (None, component):
                inside.append(position)
            if not inside and (element, component) >= (finding.element, finding.component or 1):
                following = source[position + 1 : position + 2]
                if following in ("", characters.element, characters.component):
                    return position + 1, position + 1
            released = not released and character == characters.release
        return (inside[0], inside[-1] + 1) if inside else (len(source), len(source))
