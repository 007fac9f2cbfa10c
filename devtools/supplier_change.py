"""A supplier change between two adapters, up to the payment. This module plays both gateways and both backends."""

import json
from datetime import UTC, datetime, time, timedelta
from typing import Any, NamedTuple

from devtools.adapter import Adapter
from devtools.demo_day import MARKTLOKATION, METERING, STROM, SUPPLIER, lastgang
from devtools.queues import Queues
from edi_codecs.syntax.dates import GERMANY

Json = dict[str, Any]
_OTHER_LOCATIONS = "51238696799", "51238696806"
_SUPPLIERS_QUEUE, _CHANGES, _PAYMENTS = "domain.kunden", "domain.gpke.wechsel", "domain.abrechnung.avis"


class Company(NamedTuple):
    name: str
    adapter: Adapter
    queues: Queues


class _Received(NamedTuple):
    message_id: str
    payload: Json


def change_supplier(supplier: Company, grid: Company) -> None:
    for company in (supplier, grid):
        company.queues.take("events")
    print("The supplier registers three customers.")
    first, second = (_register(supplier, grid, *each) for each in (("1", MARKTLOKATION), ("2", _OTHER_LOCATIONS[0])))
    # Its gateway says that the third one came ten days ago, so that nobody has to wait for the deadline.
    _register(supplier, grid, "3", _OTHER_LOCATIONS[1], datetime.now(UTC) - timedelta(days=10))

    print("The grid operator confirms the first, refuses the second, and forgets the third.")
    confirmation = {"status_der_antwort": [{"code": "A51"}], "transaktionsgrund": {"ergaenzung": "ZW6"}}
    _answer(grid, supplier, _SUPPLIERS_QUEUE, first, "55002", confirmation | {"geplantes_produktpaket": "1"})
    refusal = {"status_der_antwort": [{"code": "A07", "code_list": "E_0622"}]}
    _answer(grid, supplier, _SUPPLIERS_QUEUE, second, "55003", refusal)
    late = _event(grid, "answer-overdue")
    print(f"  the grid operator's backend learns: {late['event']} for {late['id']}, due {late['due']}")

    print("The metering operator sends the supplier a Lastgang.")
    curve = lastgang("LG0100", datetime.now(UTC) - timedelta(days=2)).replace(STROM.encode(), SUPPLIER.encode())
    supplier.queues.put("inbound", curve)
    values = _take(supplier, _SUPPLIERS_QUEUE).payload
    print(f"  the supplier's backend gets a 13025 from {METERING} about {values['about']['marktlokationen'][0]}")
    supplier.queues.take("outbound", 1)

    print("The grid operator bills the use of its grid, and the supplier pays.")
    invoice = _template(grid, "31002", STROM, SUPPLIER)
    invoice["vorgang"] |= {"id": "NN-4711", "faelligkeitsdatum": {"instant": _midnight_in(30).isoformat()}}
    billed = _exchange(grid, supplier, _SUPPLIERS_QUEUE, invoice, {"edi-request-id": "rechnung-4711"})
    print(f"  the supplier's backend gets invoice NN-4711, to be answered by {billed.payload['process']['answer_due']}")
    _answer(supplier, grid, _PAYMENTS, billed, "33001", {})

    for number in ("ANM-2", "ANM-3"):
        print(f"\nThe supplier's `edi-adapter trace {number}` says:")
        lines = supplier.adapter.tool("trace", number).stdout.splitlines()
        print(*(line for line in lines if f"Vorgang {number} (55001) at" in line), sep="\n")


def _register(supplier: Company, grid: Company, number: str, location: str, came: datetime | None = None) -> _Received:
    request = _template(supplier, "55001", SUPPLIER, STROM)
    request["vorgang"] |= {"id": f"ANM-{number}", "marktlokation": [{"id": location}]}
    if came:
        request["envelope"]["document_date"] = came.isoformat(timespec="minutes").replace("+00:00", ":00Z")
    received = _exchange(supplier, grid, _CHANGES, request, {"edi-request-id": f"kunde-{number}"}, came)
    answers, due = (received.payload["process"][name] for name in ("answers", "answer_due"))
    print(f"  the grid operator's backend gets ANM-{number}, and owes {' or '.join(answers)} by {due}")
    return received


def _answer(sender: Company, receiver: Company, queue: str, request: _Received, key: str, decision: Json) -> None:
    answer = {"vorgang": {"pruefidentifikator": key, **decision}}
    process = _exchange(sender, receiver, queue, answer, {"edi-in-reply-to": request.message_id}).payload["process"]
    reasons = "".join(f", {each['code']} {each.get('meaning', '')}".rstrip() for each in process.get("reasons", ()))
    request_id = process["request"]["request_id"]
    print(f"  the {receiver.name}'s backend learns: {key} {process['outcome']} {request_id}{reasons}")


def _exchange(
    sender: Company, receiver: Company, queue: str, request: Json, headers: dict[str, str], came: datetime | None = None
) -> _Received:
    """Send a request, carry its file to the other side, and carry the APERAK back."""
    sender.adapter.process(sender.queues, "send", json.dumps(request).encode(), headers)
    if refusals := sender.queues.take("send.refused"):
        raise RuntimeError(f"a request of the {sender.name} was refused: {refusals[0].body.decode()}")
    (file,) = sender.queues.take("outbound", 1)
    receiver.queues.put("inbound", file.body, {"edi-received-at": came.isoformat()} if came else {})
    received = _take(receiver, queue)
    (aperak,) = receiver.queues.take("outbound", 1)
    sender.adapter.process(sender.queues, "inbound", aperak.body)
    sender.queues.take("acknowledgements", 1)
    return received


def _take(company: Company, queue: str) -> _Received:
    """Take a Vorgang, and give the verdict if the backend owes one."""
    (message,) = company.queues.take(queue, 1)
    received = _Received(message.message_id or "", json.loads(message.body))
    if "verdict_due" in received.payload["receipt"]:
        company.queues.put("verdicts", json.dumps({"message_id": received.message_id, "accepted": True}).encode())
    return received


def _event(company: Company, name: str) -> Json:
    while True:
        for event in (json.loads(each.body) for each in company.queues.take("events", 1)):
            if event["event"] == name:
                return dict(event)


def _midnight_in(days: int) -> datetime:
    return datetime.combine(datetime.now(GERMANY).date() + timedelta(days=days), time(), GERMANY)


def _template(company: Company, key: str, sender: str, receiver: str) -> Json:
    request: Json = json.loads(company.adapter.tool("template", key).stdout)
    request["envelope"] |= {"sender": sender, "receiver": receiver}
    return request
