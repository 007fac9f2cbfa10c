"""The few conditions that the query language cannot say. An overlay names them as `function NAME`."""

from datetime import date, timedelta
from typing import NamedTuple

from edi_codecs.conditions.scope import Predicate, Scope, Truth
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import GERMANY, first_instant, german_day


class PythonCondition(NamedTuple):
    holds: Predicate
    english: str
    german: str
    """With the verb at its end, as after "wenn"."""


def _child(parent: Node, label: str) -> Node | None:
    return next((node for node in parent.children or () if node.row.label == label), None)


def _used_within_a_day(scope: Scope) -> Truth:
    """On German clocks, so that the limit is 23 or 25 hours across a change of summer time."""
    used = scope.moment
    others = (_child(scope.groups[-1], label) for label in ("DTM+60", "DTM+9"))
    instants = [other.moment.instant for other in others if other and other.moment and other.moment.instant]
    if not (used and used.instant and instants):
        return None
    clocks = [instant.astimezone(GERMANY).replace(tzinfo=None) for instant in (used.instant, *instants)]
    return all(abs(clock - clocks[0]) < timedelta(days=1) for clock in clocks[1:])


def _next_bill_not_before_start(scope: Scope) -> Truth:
    """DTM+Z21 has a day of the year, or weeks of months; a span of weeks is taken to its month's end."""
    year = scope.moment.year if scope.moment else None
    term, start = _child(scope.groups[-1], "DTM+Z21"), _child(scope.groups[1], "DTM+92")
    value = term and term.value("2380")
    if not (year and value and value.isdecimal() and start and start.moment):
        return None
    first_month, last_month = int(value[:2]), int(value[-4:-2])
    last = (year + (last_month < first_month), last_month, int(value[2:]) if len(value) == 4 else 31)
    first_day: date = german_day(start.moment)
    return last >= (first_day.year, first_day.month, first_day.day)


def _spans_a_month(scope: Scope) -> Truth:
    """Of the values inside the enclosing group, on German clocks."""
    times = [node for node in scope.groups[-1].descendants() if node.moment and node.row.ancestors[-1].tag == "QTY"]
    clocks = [first_instant(node.moment).astimezone(GERMANY).timetuple()[:5] for node in times if node.moment]
    if not clocks:
        return False
    year, month, *rest = min(clocks)
    return max(clocks) >= (year + month // 12, month % 12 + 1, *rest)


def _first_with_its_document_code(scope: Scope) -> Truth:
    bgm = _child(scope.root, "BGM")
    return None if bgm is None else bgm.value("1001") not in scope.earlier_documents


FUNCTIONS = {
    "used-within-a-day": PythonCondition(
        _used_within_a_day,
        "the time lies less than a day from DTM+60 and DTM+9",
        "der Zeitpunkt weniger als einen Tag von DTM+60 und DTM+9 entfernt ist",
    ),
    "next-bill-not-before-start": PythonCondition(
        _next_bill_not_before_start,
        "the date made of DTM+Z21 and this year is not before DTM+92",
        "das Datum aus DTM+Z21 und diesem Jahr nicht vor DTM+92 liegt",
    ),
    "spans-a-month": PythonCondition(
        _spans_a_month, "the values span at least a month", "die Werte mindestens einen Monat umfassen"
    ),
    "first-with-its-document-code": PythonCondition(
        _first_with_its_document_code,
        "no earlier message of the file has this code in its BGM",
        "keine frühere Nachricht der Datei diesen Code im BGM hat",
    ),
}
