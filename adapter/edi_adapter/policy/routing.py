"""Checked Vorgänge become payloads with a routing key."""

import msgspec

from edi_adapter.policy.outcome import Decision, Output, VorgangDecision
from edi_adapter.policy.outputs import JSON
from edi_adapter.policy.rulebook import Rulebook, key_word
from edi_adapter.policy.settings import Confirmer
from edi_codecs.messages.common import Vorgang
from edi_codecs.messages.payload import SCHEMA
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import quoted
from edi_codecs.validation.message import CheckedVorgang, MessageCheck

_ROLE_FAULTS = (Kind.RECEIVER_ROLE, Kind.SENDER_ROLE)
_encode = msgspec.json.Encoder().encode


def route_vorgaenge(
    book: Rulebook, decision: Decision, check: MessageCheck, prefix: str, headers: dict[str, str], *, confirms: bool
) -> list[Finding]:
    """Fill the decision's Vorgänge and outputs, and return the faults of the header.

    Each use case judges the header by its own column. A fault is the header's only if every column finds one;
    otherwise it is a fault of those Vorgänge whose column does.
    """
    vorgaenge, outputs = decision.vorgaenge, decision.outputs
    receiver = decision.reference.receiver if decision.reference else ""
    shared: dict[int, tuple[bytes, str, dict[str, str], Confirmer]] = {}
    header_faults: list[Finding] = []
    header_is_sound = False
    ids: set[str] = set()
    for index, checked in enumerate(check.vorgaenge()):
        heading, content, key = checked.heading, checked.content, checked.key
        if heading.findings:
            header_faults = header_faults or heading.findings
        else:
            header_is_sound = True
        if checked.id in ids:
            _warn_of_repeat(decision, checked)
        ids.add(checked.id)
        if checked.findings or heading.findings or heading.content is None or not isinstance(content, Vorgang):
            vorgaenge.append(_refused(checked))
            continue
        if id(heading) not in shared:
            shared[id(heading)] = (
                b'{"schema":%d,"envelope":%b,"vorgang":' % (SCHEMA, _encode(heading.content)),
                f"{check.profile.type.lower()}.{key}.{key_word(receiver)}",
                headers | {"edi-pruefidentifikator": key},
                book.confirmer(receiver, key) if confirms else "nobody",
            )
        opening, routing_key, own_headers, confirmer = shared[id(heading)]
        payload = b"".join((opening, _encode(content), b"}"))
        message_id = f"{prefix}v{index}"
        vorgaenge.append(
            VorgangDecision(checked.id, key, True, content.locations(), (), routing_key, payload, message_id, confirmer)
        )
        outputs.append(Output("vorgaenge", message_id, payload, JSON, own_headers, routing_key))
    return [] if header_is_sound else header_faults


def _refused(checked: CheckedVorgang) -> VorgangDecision:
    ends_the_check = checked.findings and checked.findings[0].kind in _ROLE_FAULTS
    findings = checked.findings if ends_the_check else checked.heading.findings + checked.findings
    if isinstance(checked.content, Vorgang):
        locations = checked.content.locations()
    else:
        locations = tuple(
            dict.fromkeys(value[:70] for node in checked.node.descendants() if (value := node.value("3225")))
        )
    return VorgangDecision(checked.id[:70], checked.key, False, locations, tuple(findings))


def _warn_of_repeat(decision: Decision, checked: CheckedVorgang) -> None:
    if len(decision.warnings) < 99:
        text = f"An earlier Vorgang also has the number {quoted(checked.id)}, so their answers cannot be told apart."
        decision.warnings.append(Finding(Kind.REPEATED_ID, "file/vorgangsnummer", text, checked.node.number, message=0))


def withdraw(decision: Decision, *, keep_findings: bool) -> None:
    """The whole message is refused, so none of its Vorgänge goes on."""
    decision.outputs = [output for output in decision.outputs if output.target != "vorgaenge"]
    of_the_file = {id(finding) for finding in decision.findings}
    decision.vorgaenge = [
        VorgangDecision(
            each.id,
            each.pruefidentifikator,
            False,
            each.locations,
            tuple(finding for finding in each.findings if keep_findings and id(finding) not in of_the_file),
        )
        for each in decision.vorgaenge
    ]
