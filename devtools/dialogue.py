"""A Störungsmeldung from report to result, between two adapters. This module plays both gateways and backends."""

import json

from devtools import ROOT
from devtools.queues import Queues

SUPPLIER, OPERATOR = "supplier", "metering operator"
TURNS = (
    ("23001", SUPPLIER, OPERATOR, "reports a fault"),
    ("23004", OPERATOR, SUPPLIER, "confirms the report"),
    ("23008", OPERATOR, SUPPLIER, "reports the result"),
)


def hold_dialogue(supplier: Queues, operator: Queues) -> None:
    parties = {SUPPLIER: supplier, OPERATOR: operator}
    for key, speaker, listener, deed in TURNS:
        sender, receiver, request_id = parties[speaker], parties[listener], f"request-{key}"
        request = ROOT / "examples" / "send" / f"{key}.json"
        print(f"The {speaker} {deed}: {request.name} goes into edi.send as {request_id}")
        sender.put("send", request.read_bytes(), {"edi-request-id": request_id})
        _carry(sender, receiver)

        (message,) = receiver.take("domain.wim.stoerung", 1)
        vorgang = json.loads(message.body)["vorgang"]
        print(f"  the {listener}'s backend gets Vorgang {vorgang['id']} ({vorgang['pruefidentifikator']})")
        _carry(receiver, sender)

        (message,) = sender.take("acknowledgements", 1)
        event = json.loads(message.body)
        answer = event["acknowledgement"]
        if not (answer["accepted"] and event["matched"] and event["request_id"] == request_id):
            raise RuntimeError(f"{request_id} was not acknowledged: {event}")
        print(f"  the {speaker}'s backend learns: {answer['type']} {answer['code']}, matched to {event['request_id']}")


def _carry(sender: Queues, receiver: Queues) -> None:
    for file in sender.take("outbound", 1):
        print(f"  the gateway carries {file.headers['edi-file-name']!s}", flush=True)
        receiver.put("inbound", file.body)
