"""Going through the Vorgänge of one file: each sound one becomes an output with a routing key."""

from collections.abc import Sequence

from msgspec.structs import replace

from edi_adapter.policy.deadlines import aperak_due
from edi_adapter.policy.inbound.additions import Additions
from edi_adapter.policy.outcome import LONGEST_ID, Context, Link, Origin, Output, VorgangDecision
from edi_adapter.policy.outputs import JSON
from edi_adapter.policy.processes.matching import unknown_request
from edi_adapter.policy.processes.steps import Step, Steps
from edi_adapter.policy.replies import Owed
from edi_adapter.policy.rulebook import key_word
from edi_adapter.policy.settings import Confirmer
from edi_adapter.policy.wording import worded
from edi_codecs.engine import (
    Addressed,
    Finding,
    FindingsBudget,
    Kind,
    Profile,
    ReadMessage,
    ReadVorgang,
    error_of,
    quoted,
    with_code,
)

MOST_WARNINGS = 99
"""Past so many warnings on a file, a repeated number adds none."""


def refused(vorgang: ReadVorgang, findings: Sequence[Finding]) -> VorgangDecision:
    """Note a Vorgang as refused. Without findings, it falls with its message or file."""
    locations = tuple(dict.fromkeys(location[:LONGEST_ID] for location in vorgang.locations))
    return VorgangDecision(vorgang.id[:LONGEST_ID], vorgang.key, False, locations, tuple(findings))


class Router:
    """Routes the Vorgänge of one file, and collects what comes of them."""

    def __init__(
        self,
        context: Context,
        origin: Origin,
        aperak: Profile,
        prefix: str,
        headers: dict[str, str],
        budget: FindingsBudget,
    ) -> None:
        self._context, self._origin, self._prefix, self._headers = context, origin, prefix, headers
        self._book = book = context.book
        self._codes = book.catalog.reply_codes(aperak)
        self._confirms = origin.sparte == "strom" and not aperak.answers_whole_file
        """Whether a sound Vorgang is owed a 312."""
        self._by_key: dict[str, tuple[str, dict[str, str], Confirmer]] = {}
        self._ids: set[str] = set()
        self.vorgaenge = budget.new_list(list[VorgangDecision]())
        self.outputs: list[Output] = []
        self.owed = budget.new_list(list[Owed]())
        self.header_faults: list[Finding] = []
        self.repeats: list[Finding] = []
        """A warning for each Vorgang whose number an earlier one has."""
        self.links: list[Link] = []

    def route(self, message: ReadMessage, steps: Steps, warnings: Sequence[Finding]) -> None:
        """Route a message. `warnings` are those of the file as a whole."""
        names = message.message.reference, message.document_number
        if message.header_faults:
            findings = [with_code(each, self._codes) for each in message.header_faults]
            self.header_faults += findings[: max(0, self._book.policy.limits.findings - len(self.header_faults))]
            self.vorgaenge.extend(refused(each, ()) for each in message.vorgaenge)
            self.owed.append((Addressed(*names, None), list(map(error_of, findings))))
            return
        for vorgang in message.vorgaenge:
            shared = warnings
            if vorgang.id in self._ids:
                shared = [*warnings, repeat := _repeated(message, vorgang)]
                self.repeats += [repeat] if len(self.repeats) < MOST_WARNINGS else []
            self._ids.add(vorgang.id)
            step = steps.at(len(self.vorgaenge), vorgang.id) if vorgang.payloads else None
            faults = vorgang.findings or (self._unknown_request(message, vorgang, step) if step else [])
            if vorgang.payloads and not faults:
                decided = self._accept(message, vorgang, step, shared)
            else:
                decided = refused(vorgang, [with_code(each, self._codes) for each in faults])
            self.vorgaenge.append(decided)
            if decided.findings or decided.confirmer == "adapter":
                addressed = Addressed(*names, None if message.is_vorgang else decided.id)
                self.owed.append((addressed, list(map(error_of, decided.findings)) if decided.findings else ()))

    def _unknown_request(self, message: ReadMessage, vorgang: ReadVorgang, step: Step) -> list[Finding]:
        # In the shadow, what we ask of the partners goes by another way.
        origin = self._origin
        if not step.must_name_a_request or self._book.mode(origin.reference.receiver, origin.type) != "live":
            return []
        fault = unknown_request(step, self._context) if Kind.UNKNOWN_REQUEST in self._codes else None
        return [replace(fault, segment=vorgang.segment, message=message.message.index)] if fault else []

    def _accept(
        self, message: ReadMessage, vorgang: ReadVorgang, step: Step | None, warnings: Sequence[Finding]
    ) -> VorgangDecision:
        routing_key, headers, confirmer = self._by_key.get(vorgang.key) or self._way_of(vorgang.key)
        came, origin = self._context.received_at, self._origin
        verdict_due = aperak_due(came, origin.type, origin.sparte) if confirmer == "backend" else None
        additions = Additions(self._context, vorgang, step, warnings, verdict_due)
        message_id, payloads = f"{self._prefix}v{len(self.vorgaenge)}", additions.payloads()
        # Or a large file would be held twice.
        vorgang.payloads = ()
        self.links += step.links() if step else ()
        decided = VorgangDecision(
            vorgang.id, vorgang.key, True, vorgang.locations, (), routing_key, payloads[0], message_id, confirmer
        )
        if message.message.index:
            decided.message_reference = message.message.reference
            decided.document_number = None if message.is_vorgang else message.document_number
        if len(payloads) == 1:
            self.outputs.append(
                Output("vorgaenge", message_id, payloads[0], JSON, headers, routing_key, additions.correlation_id)
            )
            return decided
        decided.more_payloads = tuple(payloads[1:])
        for number, payload in enumerate(payloads, 1):
            own_id = f"{message_id}p{number}" if number > 1 else message_id
            own_headers = headers | {"edi-part": f"{number}/{len(payloads)}"}
            self.outputs.append(
                Output("vorgaenge", own_id, payload, JSON, own_headers, routing_key, additions.correlation_id)
            )
        return decided

    def _way_of(self, key: str) -> tuple[str, dict[str, str], Confirmer]:
        message_type, receiver = self._origin.type or "", self._origin.reference.receiver
        way = self._by_key[key] = (
            f"{message_type.lower()}.{key}.{key_word(receiver)}",
            self._headers | {"edi-pruefidentifikator": key},
            self._book.confirmer(receiver, message_type, key) if self._confirms else "nobody",
        )
        return way


def _repeated(message: ReadMessage, vorgang: ReadVorgang) -> Finding:
    warning = Finding(Kind.REPEATED_ID, "file/vorgangsnummer", "", vorgang.segment, message=message.message.index)
    return worded(warning, "policy.repeated-id", quoted(vorgang.id))
