"""Going through the Vorgänge of one file: each sound one becomes an output with a routing key."""

from collections.abc import Sequence

from edi_adapter.policy.outcome import LONGEST_ID, Origin, Output, VorgangDecision
from edi_adapter.policy.outputs import JSON
from edi_adapter.policy.replies import Owed
from edi_adapter.policy.rulebook import Rulebook, key_word
from edi_adapter.policy.settings import Confirmer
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
        book: Rulebook,
        origin: Origin,
        aperak: Profile,
        prefix: str,
        headers: dict[str, str],
        budget: FindingsBudget,
    ) -> None:
        self._book, self._origin, self._prefix, self._headers = book, origin, prefix, headers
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

    def route(self, message: ReadMessage) -> None:
        names = message.message.reference, message.document_number
        if message.header_faults:
            findings = [with_code(each, self._codes) for each in message.header_faults]
            self.header_faults += findings[: max(0, self._book.policy.limits.findings - len(self.header_faults))]
            self.vorgaenge.extend(refused(each, ()) for each in message.vorgaenge)
            self.owed.append((Addressed(*names, None), list(map(error_of, findings))))
            return
        for vorgang in message.vorgaenge:
            if vorgang.id in self._ids and len(self.repeats) < MOST_WARNINGS:
                self.repeats.append(_repeated(message, vorgang))
            self._ids.add(vorgang.id)
            if vorgang.payloads:
                decided = self._accept(message, vorgang)
            else:
                decided = refused(vorgang, [with_code(each, self._codes) for each in vorgang.findings])
            self.vorgaenge.append(decided)
            if decided.findings or decided.confirmer == "adapter":
                addressed = Addressed(*names, None if message.is_vorgang else decided.id)
                self.owed.append((addressed, list(map(error_of, decided.findings)) if decided.findings else ()))

    def _accept(self, message: ReadMessage, vorgang: ReadVorgang) -> VorgangDecision:
        routing_key, headers, confirmer = self._by_key.get(vorgang.key) or self._way_of(vorgang.key)
        message_id, payloads = f"{self._prefix}v{len(self.vorgaenge)}", vorgang.payloads
        decided = VorgangDecision(
            vorgang.id, vorgang.key, True, vorgang.locations, (), routing_key, payloads[0], message_id, confirmer
        )
        if message.message.index:
            decided.message_reference = message.message.reference
            decided.document_number = None if message.is_vorgang else message.document_number
        if len(payloads) == 1:
            self.outputs.append(Output("vorgaenge", message_id, payloads[0], JSON, headers, routing_key))
            return decided
        decided.more_payloads = payloads[1:]
        for number, payload in enumerate(payloads, 1):
            own_id = f"{message_id}p{number}" if number > 1 else message_id
            own_headers = headers | {"edi-part": f"{number}/{len(payloads)}"}
            self.outputs.append(Output("vorgaenge", own_id, payload, JSON, own_headers, routing_key))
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
    text = f"An earlier Vorgang also has the number {quoted(vorgang.id)}, so their answers cannot be told apart."
    return Finding(Kind.REPEATED_ID, "file/vorgangsnummer", text, vorgang.segment, message=message.message.index)
