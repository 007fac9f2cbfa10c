"""What the table of processes says of one use case, in sentences."""

from collections.abc import Iterator

from edi_codecs.engine import Deadline, Pair, Processes

_OUTCOMES = {"accepts": "which accepts", "refuses": "which refuses", "by-code": "whose codes decide"}
_NUMBERS = {
    "vorgang": "the Vorgangsnummer",
    "document": "the document number",
    "invoice": "the invoice's number",
    "lieferschein": "the Lieferschein's number",
}


def process_lines(table: Processes, use_case: str) -> Iterator[str]:
    """Say what a use case answers, what answers it, and by when."""
    by_reference: dict[str, list[str]] = {}
    for pair in table.requests_of(use_case):
        by_reference.setdefault(_reference(pair), []).append(pair.request)
    for reference, requests in by_reference.items():
        yield f"It answers {', '.join(requests)}, with {reference}."
    for pair in table.answers_to(use_case):
        doubt = "" if pair.is_sure else " Only the AHB suggests this pair."
        yield f"It is answered by {pair.answer}, {_OUTCOMES[pair.outcome]}, with {_reference(pair)}.{doubt}"
    if deadline := table.deadlines.get(use_case):
        yield from _deadline_lines(deadline)
    elif table.answers_to(use_case):
        yield "No deadline is known for the answer."


def _reference(pair: Pair) -> str:
    named = zip(pair.numbers, pair.segments, strict=True)
    return " and ".join(f"{_NUMBERS[number]} in {segment}" for number, segment in named)


def _deadline_lines(deadline: Deadline) -> Iterator[str]:
    sparte = f"In {deadline.sparte.capitalize()}, the" if deadline.sparte else "The"
    yield f"{sparte} answer is due {_when(deadline, deadline.working_days)} ({deadline.source})."
    for code, days in deadline.by_document:
        yield f"  With BGM+{code}, {'no answer is owed' if days is None else 'it is due ' + _when(deadline, days)}."
    for role, days in deadline.by_receiver:
        yield f"  Towards the role {role}, it is due {_when(deadline, days)}."
    if deadline.none_if_it_agrees:
        yield "  No answer is owed if all its codes agree."
    if deadline.silence:
        yield "  Silence is an answer too, so none is ever overdue."


def _when(deadline: Deadline, days: int) -> str:
    start = f"the day in DTM+{deadline.start}" if deadline.start else "the day of receipt"
    start = "the invoice's due date" if deadline.rule == "due-date" else start
    day = f"working day {abs(days)} {'after' if days > 0 else 'before'} {start}" if days else start
    return f"at {deadline.at:%H:%M} on {day}" if deadline.at is not None else f"at the end of {day}"
