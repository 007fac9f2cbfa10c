"""The few conditions that the query language cannot say. An overlay names them as `function NAME`."""

from collections.abc import Callable
from datetime import date, timedelta
from decimal import Decimal

from edi_codecs.conditions.expressions import named_in
from edi_codecs.conditions.operands import NOT_A_NUMBER, to_number
from edi_codecs.conditions.scope import Scope, Truth
from edi_codecs.conditions.site import Site
from edi_codecs.conditions.source import Predicate, answer_of, any_of, fixed, name_of, negation
from edi_codecs.profiles.code_lists import CodeList
from edi_codecs.profiles.model import cell_for
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import GERMANY, first_instant, german_day

NO_OTHER_CODE = "no-other-code"

_ZERO, _CENT, _ONE = Decimal(0), Decimal("0.01"), Decimal(1)
_ROUNDING_OF_A_PRICE = Decimal("0.00005")
_UNITS_IN = {("DAY", "ANN"): (365, 366), ("DAY", "MON"): (28, 29, 30, 31), ("MON", "ANN"): (12,)}
"""How many of a position's units of time the unit of its price can hold."""


def _anywhere(function: Callable[[Scope, Node | None], Truth]) -> Callable[[Site], Predicate]:
    return lambda site: answer_of(function, "scope", "node")


def _child(parent: Node, label: str) -> Node | None:
    for child in parent.children or ():
        if child.row.label == label:
            return child
    return None


def _used_within_a_day(scope: Scope, node: Node | None) -> Truth:
    """Tell whether the time lies less than a day from DTM+60 and DTM+9. A day of a clock change has 23 or 25 hours."""
    used = node and node.moment
    others = (_child(scope.groups[-1], label) for label in ("DTM+60", "DTM+9"))
    instants = [other.moment.instant for other in others if other and other.moment and other.moment.instant]
    if not (used and used.instant and instants):
        return None
    clocks = [instant.astimezone(GERMANY).replace(tzinfo=None) for instant in (used.instant, *instants)]
    return all(abs(clock - clocks[0]) < timedelta(days=1) for clock in clocks[1:])


def _next_bill_not_before_start(scope: Scope, node: Node | None) -> Truth:
    """Tell whether the next bill is not before DTM+92. Where DTM+Z21 names weeks, their month's end counts."""
    year = node.moment.year if node and node.moment else None
    term, start = _child(scope.groups[-1], "DTM+Z21"), _child(scope.groups[1], "DTM+92")
    value = term and term.value("2380")
    if not (year and value and value.isdecimal() and start and start.moment):
        return None
    first_month, last_month = int(value[:2]), int(value[-4:-2])
    last = (year + (last_month < first_month), last_month, int(value[2:]) if len(value) == 4 else 31)
    first_day: date = german_day(start.moment)
    return last >= (first_day.year, first_day.month, first_day.day)


def _spans_a_month(scope: Scope, node: Node | None) -> Truth:
    """Tell whether the values inside the enclosing group span a month, on German clocks."""
    times = [each for each in scope.groups[-1].descendants() if each.moment and each.row.ancestors[-1].tag == "QTY"]
    clocks = [first_instant(each.moment).astimezone(GERMANY).timetuple()[:5] for each in times if each.moment]
    if not clocks:
        return False
    year, month, *rest = min(clocks)
    return max(clocks) >= (year + month // 12, month % 12 + 1, *rest)


def _first_with_its_document_code(scope: Scope, node: Node | None) -> Truth:
    bgm = _child(scope.root, "BGM")
    return None if bgm is None else bgm.value("1001") not in scope.earlier_documents


def _obis_is_listed(site: Site) -> Predicate:
    codes = site.profile.code_lists.get("obis")
    site.reach.has_copies |= bool(codes and codes.is_copy)
    return answer_of(_has_listed_obis, "scope", "node", name_of(codes), repr(site.use_case))


def _has_listed_obis(scope: Scope, node: Node | None, codes: CodeList | None, use_case: str | None) -> Truth:
    """Look up the OBIS code of an MSCONS's PIA. A row of the list holds for all that it does not narrow down."""
    code, bgm = node and node.value("7140"), _child(scope.root, "BGM")
    if not (codes and code and bgm) or (codes.is_copy and not scope.trusts_copies):
        return None
    for entry in codes.rows_of(code):
        if use_case not in entry.get("prüfidentifikatoren", "").split() and "prüfidentifikatoren" in codes.headings:
            continue
        last_day = entry.get("gültigbis")
        is_for_document = not entry.get("bgm") or bgm.value("1001") in entry["bgm"].split()
        if is_for_document and (not last_day or _day_of_first_value(scope.groups[-1]) <= last_day):
            return True
    return False


def _day_of_first_value(position: Node) -> str:
    value = _child(position, "QTY")
    moment = next((each.moment for each in (value and value.children) or () if each.moment), None)
    return german_day(moment).isoformat() if moment else ""


def _number(node: Node | None, element: str, otherwise: Decimal = NOT_A_NUMBER) -> Decimal:
    text = node and node.value(element)
    return to_number(text) if text else otherwise


def _amount_is_quantity_times_price(scope: Scope, node: Node | None) -> Truth:
    """Recompute the net amount of an INVOIC's position, which may or may not hold its Zu- and Abschläge."""
    found = {each.row.label: each for each in scope.groups[-1].children or ()}
    price, period = found.get("PRI+CAL"), found.get("QTY+136")
    units = (period and period.value("6411")) or "", (price and price.value("6411")) or ""
    quantity = _number(found.get("QTY+47"), "6060") * _number(found.get("QTY+Z17"), "6060", _ONE)
    quantity *= _number(period, "6060") if units[1] else 1
    product = quantity * _number(price, "5118")
    amount, extra = _number(found.get("MOA+203"), "5004"), abs(_number(found.get("MOA+131"), "5004", _ZERO))
    divisors = (1,) if units[1] in ("", units[0]) else _UNITS_IN.get(units)
    if divisors is None or (product + amount + extra).is_nan():
        return None
    if abs(product / divisors[0] - amount) <= _CENT:
        return True
    # A period across a turn of the year or month has days of both lengths.
    least, most = sorted(product / divisor for divisor in (divisors[0], divisors[-1]))
    rounding = _CENT + abs(quantity) * _ROUNDING_OF_A_PRICE / divisors[0]
    return any(least - rounding <= net <= most + rounding for net in (amount, amount - extra, amount + extra))


def _no_other_code(site: Site) -> Predicate:
    """Compile the statement that the column allows none of the element's other codes."""
    # A cell is made of conditions, and this one is made of cells.
    from edi_codecs.conditions.condition import condition_of
    from edi_codecs.conditions.usage import Usage

    codes = site.element.codes.values() if site.element and site.use_case else ()
    others = []
    for text in dict.fromkeys(cell.expression for code in codes if (cell := cell_for(code.cells, site.use_case or ""))):
        if not any(condition_of(site.profile, name).asks_other_codes for name in named_in(text)):
            others += [clause.allows or fixed(True) for clause in Usage(text, site).clauses]
    return negation(any_of(others))


FUNCTIONS: dict[str, Callable[[Site], Predicate]] = {
    NO_OTHER_CODE: _no_other_code,
    "obis-is-listed": _obis_is_listed,
    "amount-is-quantity-times-price": _anywhere(_amount_is_quantity_times_price),
    "used-within-a-day": _anywhere(_used_within_a_day),
    "next-bill-not-before-start": _anywhere(_next_bill_not_before_start),
    "spans-a-month": _anywhere(_spans_a_month),
    "first-with-its-document-code": _anywhere(_first_with_its_document_code),
}
"""What compiles each. Its words stand in the catalog of texts, as `function.NAME`."""
