"""The payloads of sound Vorgänge become outputs with a routing key."""

from collections.abc import Sequence

from edi_adapter.policy.outcome import Decision, Origin, Output, VorgangDecision
from edi_adapter.policy.outputs import JSON
from edi_adapter.policy.rulebook import Rulebook, key_word
from edi_adapter.policy.settings import Confirmer
from edi_codecs.messages.reading import ReadMessage, ReadVorgang
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import quoted

_LONGEST_ID = 70


def refused(vorgang: ReadVorgang, findings: Sequence[Finding]) -> VorgangDecision:
    """Without findings, it falls with its message or file."""
    locations = tuple(dict.fromkeys(location[:_LONGEST_ID] for location in vorgang.locations))
    return VorgangDecision(vorgang.id[:_LONGEST_ID], vorgang.key, False, locations, tuple(findings))


class Router:
    """Adds each Vorgang of one file to its decision. `confirms` says whether a sound one is owed a 312."""

    def __init__(
        self,
        book: Rulebook,
        decision: Decision,
        origin: Origin,
        prefix: str,
        headers: dict[str, str],
        *,
        confirms: bool,
    ) -> None:
        self._book, self._decision, self._origin = book, decision, origin
        self._prefix, self._headers, self._confirms = prefix, headers, confirms
        self._by_key: dict[str, tuple[str, dict[str, str], Confirmer]] = {}
        self._ids: set[str] = set()

    def route(self, message: ReadMessage, vorgang: ReadVorgang, findings: Sequence[Finding]) -> VorgangDecision:
        decision, payloads = self._decision, vorgang.payloads
        if vorgang.id in self._ids:
            self._warn_of_repeat(message, vorgang)
        self._ids.add(vorgang.id)
        if not payloads:
            decision.vorgaenge.append(decided := refused(vorgang, findings))
            return decided
        routing_key, headers, confirmer = self._by_key.get(vorgang.key) or self._way_of(vorgang.key)
        message_id = f"{self._prefix}v{len(decision.vorgaenge)}"
        decided = VorgangDecision(
            vorgang.id, vorgang.key, True, vorgang.locations, (), routing_key, payloads[0], message_id, confirmer
        )
        if message.message.index:
            decided.message_reference = message.message.reference
            decided.document_number = None if message.is_vorgang else message.document_number
        decision.vorgaenge.append(decided)
        if len(payloads) == 1:
            decision.outputs.append(Output("vorgaenge", message_id, payloads[0], JSON, headers, routing_key))
            return decided
        decided.more_payloads = payloads[1:]
        for number, payload in enumerate(payloads, 1):
            own_id, own_headers = f"{message_id}p{number}", headers | {"edi-part": f"{number}/{len(payloads)}"}
            decision.outputs.append(
                Output("vorgaenge", own_id if number > 1 else message_id, payload, JSON, own_headers, routing_key)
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

    def _warn_of_repeat(self, message: ReadMessage, vorgang: ReadVorgang) -> None:
        if len(self._decision.warnings) < 99:
            text = (
                f"An earlier Vorgang also has the number {quoted(vorgang.id)}, so their answers cannot be told apart."
            )
            self._decision.warnings.append(
                Finding(Kind.REPEATED_ID, "file/vorgangsnummer", text, vorgang.segment, message=message.message.index)
            )
