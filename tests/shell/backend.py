"""What a backend puts into `send` and `verdicts`, and what a partner makes of a file of ours."""

import json
from datetime import UTC, datetime
from functools import cache
from typing import Any

from edi_adapter.policy.decide import decide
from edi_adapter.policy.outcome import Context, Decision, DeliverySource
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Policy
from tests.samples import RECEIVER, SENDER, iftsta, insrpt
from tests.shell.traffic import Letter

_BOOK = Rulebook(Policy())


def decided(file: bytes, book: Rulebook = _BOOK, source: DeliverySource = "inbound") -> Decision:
    now = datetime.now(UTC)
    return decide(file, Context(book=book, received_at=now, now=now, receipt="", seed=0, source=source)).decisions[0]


@cache
def _vorgang_of(file: bytes) -> dict[str, Any]:
    return json.loads(decided(file).outputs[0].body)["vorgang"]


def request(request_id: str, vorgaenge: int = 1) -> Letter:
    """Störungsmeldungen."""
    return _request(request_id, _vorgang_of(insrpt("R")), [f"V{number}" for number in range(vorgaenge)])


def status_request(request_id: str, vorgaenge: int) -> Letter:
    """An IFTSTA, which may have far more Vorgänge."""
    return _request(request_id, _vorgang_of(iftsta("R")), [str(number + 1) for number in range(vorgaenge)])


def _request(request_id: str, vorgang: dict[str, Any], ids: list[str]) -> Letter:
    items = [{"envelope": {"sender": SENDER, "receiver": RECEIVER}, "vorgang": vorgang | {"id": each}} for each in ids]
    return Letter(json.dumps(items).encode(), {"edi-request-id": request_id})


def verdict(message_id: str, accepted: bool) -> Letter:
    errors = [] if accepted else [{"code": "Z10", "value": "DE0001234567890ABCDEFGHIJ12345678"}]
    return Letter(json.dumps({"message_id": message_id, "accepted": accepted, "errors": errors}).encode())
