"""What a backend puts into `send` and `verdicts`."""

import json
from datetime import UTC, datetime
from functools import cache
from typing import Any

from edi_adapter.policy.decide import decide
from edi_adapter.policy.outcome import Context
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Policy
from tests.samples import RECEIVER, SENDER, insrpt
from tests.shell.traffic import Letter


@cache
def _stoerungsmeldung() -> dict[str, Any]:
    now = datetime.now(UTC)
    outcome = decide(insrpt("R"), Context(book=Rulebook(Policy()), received_at=now, now=now, receipt="", seed=0))
    return json.loads(outcome.decisions[0].outputs[0].body)["vorgang"]


def request(request_id: str, vorgaenge: int = 1) -> Letter:
    envelope = {"sender": SENDER, "receiver": RECEIVER}
    items = [{"envelope": envelope, "vorgang": _stoerungsmeldung() | {"id": f"V{n}"}} for n in range(vorgaenge)]
    return Letter(json.dumps(items).encode(), {"edi-request-id": request_id})


def verdict(message_id: str, accepted: bool) -> Letter:
    errors = [] if accepted else [{"code": "Z10", "value": "DE0001234567890ABCDEFGHIJ12345678"}]
    return Letter(json.dumps({"message_id": message_id, "accepted": accepted, "errors": errors}).encode())
