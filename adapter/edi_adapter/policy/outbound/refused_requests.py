"""What a faulty request still tells of itself, so that the clerk whose it is can find it."""

import re
from contextlib import suppress

from edi_adapter.policy.outcome import LONGEST_ID, Context, Decision, VorgangDecision
from edi_codecs.engine import GERMANY, Finding, InvalidError, read_json


def describe_refused(decision: Decision, body: bytes, context: Context) -> Decision:
    """Fill in the parties, the type and the Vorgänge, as far as the JSON has them and its items agree."""
    items: list[object] = []
    with suppress(InvalidError):
        items = content if isinstance(content := read_json(body), list) else [content]
    named = [(_text(each, "vorgang", "id"), _text(each, "vorgang", "pruefidentifikator")) for each in items]
    if all(key for _, key in named):
        decision.vorgaenge = [VorgangDecision(number, key, False) for number, key in named]
    if key := next((key for _, key in named if key), None):
        profile = context.book.catalog.with_use_case(key, context.now.astimezone(GERMANY).date())
        decision.type = profile.type if profile else None
    sender, receiver = "sender", "receiver"
    if answered := context.known.payloads.get(context.in_reply_to or ""):
        items, sender, receiver = [read_json(answered)], receiver, sender
    own, partner = (_party(items, name) for name in (sender, receiver))
    decision.own, decision.partner = own if own and context.book.is_own(own) else None, partner
    return decision


def item_of(finding: Finding) -> int:
    """Give the position of the Vorgang that a finding on a request is about. Without an index it is the first."""
    return int(found[1]) if (found := re.match(r"\$\[([0-9]+)\]", finding.field or "")) else 0


def _party(items: list[object], name: str) -> str | None:
    ids = {_text(each, "envelope", name) for each in items} - {""}
    return ids.pop() if len(ids) == 1 else None


def _text(item: object, *path: str) -> str:
    for name in path:
        item = item.get(name) if isinstance(item, dict) else None
    return str(item)[:LONGEST_ID] if isinstance(item, str | int) else ""
