"""The AHB check's findings in German, for a partner who reads them in an APERAK and has no file at hand.

Each says what was found, what the use case asks and why, and where it stands. They keep to ISO 8859-1.
"""

from collections.abc import Iterable
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from edi_codecs.conditions import query as q
from edi_codecs.conditions.compiler import select
from edi_codecs.conditions.condition import Condition
from edi_codecs.conditions.formats import ID_FORMATS, has_wrong_check_digit, running_number
from edi_codecs.conditions.operands import Sort, compile_operand, sort_of
from edi_codecs.conditions.reasons import what_it_needs, why_it_applies, why_it_is_due
from edi_codecs.conditions.repeats import Miscount
from edi_codecs.conditions.scope import Scope
from edi_codecs.conditions.selection import rows_named
from edi_codecs.conditions.sentences import capitalized, how_often
from edi_codecs.conditions.site import Reach
from edi_codecs.conditions.source import Compiled, compiled
from edi_codecs.conditions.usage import Clause, Usage
from edi_codecs.profiles.model import Element, Row
from edi_codecs.profiles.nodes import Node
from edi_codecs.syntax.dates import Moment, german_clock, german_day
from edi_codecs.syntax.findings import Kind
from edi_codecs.syntax.segments import quoted
from edi_codecs.validation.column import Column
from edi_codecs.validation.places import places_of, short_name
from edi_codecs.validation.series import MOST_GAPS, Interval, Irregularity

_EXPECTED = "Erwartet wird "
_LONGEST_LIST = 420
"""In characters. A list of codes loses first their names, and then its end."""
_MOST_RULED_OUT, _MOST_KEYS, _SEEN_AT_A_GLANCE = 2, 4, 6
_WHOLE_SEGMENT = {
    Kind.TOO_MANY_CODES: "wiederholt einen Code",
    Kind.TOO_MANY_REPEATS: "kommt zu oft vor",
    Kind.INCONSISTENT: "passt nicht zu den übrigen Angaben",
}


class Told(NamedTuple):
    found: str
    demand: str = ""
    """What the rule asks. It holds nothing of the file."""
    place: str = ""

    def also(self, sentence: str) -> "Told":
        return self._replace(place=f"{self.place} {sentence}".strip())

    @property
    def whole(self) -> str:
        return " ".join(filter(None, self))


class German:
    """Words the findings of one column, at the place that the scope has reached."""

    def __init__(self, column: Column, scope: Scope) -> None:
        self._column, self._scope, self._names = column, scope, places_of(column)
        self._in_use_case = f"im Anwendungsfall {column.use_case.key}"

    def ignored(self, node: Node, element: Element | None, usage: Usage | None, value: str | None = None) -> Told:
        what = self._names.segment(node)
        if element:
            shown = quoted(value) if value else self._names.value(node, element)
            what = f"In {what} wird {self._names.element(node.row, element)} mit dem Wert {shown}"
        else:
            what = f"{_group(node.row)}{what} wird"
        if usage is None:
            demand = f"Die Angabe ist {self._in_use_case} nicht vorgesehen."
        elif needed := what_it_needs(usage, self._scope, node):
            demand = f"Die Angabe ist {self._in_use_case} nur vorgesehen, wenn {needed}."
        else:
            demand = f"Für die Angabe gibt es hier keinen Anlass. {_counts(usage.conditions)}".strip()
        return Told(f"{what} nicht ausgewertet.", demand, self._place(node, element))

    def missing(self, row: Row, usage: Usage) -> Told:
        counts = (each for clause in usage.clauses for way in clause.alternatives for each in way.counts)
        owed = {each.condition: keys for each in counts if (keys := list(each.rule.keys(self._scope)))}
        occasion = next((f" für {self._occasion(each)} {_some(keys)}" for each, keys in owed.items()), "")
        why, how_many = why_it_is_due(usage, self._scope, None), _counts(owed or usage.conditions)
        due = "" if how_many and not why else self._due("Sie" if row.group else "Es", why)
        found = f"{_group(row)}{self._names.absent(row)} fehlt{occasion}."
        return Told(found, f"{due} {how_many}".strip(), self._place(None))

    def missing_code(self, row: Row, element: Element, code: str, least: int, usage: Usage, first: Node) -> Told:
        what = f"{self._names.absent(row)} mit dem Code {_code(element, code)} in DE{element.id}"
        why = why_it_applies(usage.clauses[0], self._scope, first)
        due = f"Der Code {code} muss {self._in_use_case} {how_often(least, None, 'de')} vorkommen"
        return Told(f"Es fehlt ein {what}.", f"{due}, weil {why}." if why else f"{due}.", self._place(None))

    def missing_element(self, node: Node, element: Element, usage: Usage, codes: list[str]) -> Told:
        found = f"In {self._names.segment(node)} fehlt {self._names.element(node.row, element)}."
        due = self._due("Es", why_it_is_due(usage, self._scope, node))
        return Told(found, f"{due} {_allowed(element, codes)}" if codes else due, self._place(node))

    def wrong_code(self, node: Node, element: Element, usage: Usage | None, codes: list[str]) -> Told:
        found = f"{self._holds(node, element, 'den Code')}."
        if usage and (needed := what_it_needs(usage, self._scope, node)):
            why = f"Der Code {node.values[element.index]} ist nur erlaubt, wenn {needed}."
        else:
            why = f"Dieser Code ist {self._in_use_case} dort nicht erlaubt."
        others = _allowed(element, codes) if codes else self._ruled_out(node, element)
        return Told(found, f"{why} {others}".strip(), self._place(node, element))

    def unknown_answer(self, node: Node, element: Element, tree: str) -> Told:
        found = f"{self._holds(node, element, 'den Antwortcode')} zum Entscheidungsbaum {quoted(tree)}."
        demand = "Unsere Fassung dieses Entscheidungsbaums kennt den Code nicht; sie ist allerdings unvollständig."
        return Told(found, demand, self._place(node, element))

    def failed(
        self, node: Node, element: Element | None, ways: list[tuple[Condition, ...]], clause: Clause | None = None
    ) -> Told:
        """Tell of the failed tests of each alternative. With `clause`, tell also why those are the ones that bind."""
        kind, value = ways[0][0].fault, element and node.values[element.index]
        if kind is Kind.REQUIRED:
            found, element = f"Zu {self._names.segment(node)} fehlt eine Angabe.", None
        elif element and value:
            found = f"{self._holds(node, element, 'den Wert')}{_flaw_of_id(value, ways)}."
        else:
            found = f"{self._names.segment(node)} {_WHOLE_SEGMENT.get(kind, 'ist so nicht zulässig')}."
        demand = _expected(ways)
        if clause and (why := why_it_applies(clause, self._scope, node)):
            demand += f" Das gilt hier, weil {why}."
        compared = dict.fromkeys(self._compared_with(test, node, element) for tests in ways for test in tests)
        return Told(found, demand, " ".join(filter(None, (*compared, self._place(node, element)))))

    def miscount(self, row: Row, count: Miscount, condition: Condition | None) -> Told:
        name = self._names.segment(count.excess) if count.excess else self._names.absent(row)
        occasion = f" für {self._occasion(condition)} {count.key}" if count.key and condition else ""
        if count.excess:
            found = f"kommt{occasion} {_times(count.found)} vor"
            verb, right = "darf", how_often(0, count.most, "de")
        else:
            found = f"kommt{occasion} nur {_times(count.found)} vor" if count.found else f"fehlt{occasion}"
            verb, right = "muss", how_often(count.least, count.most, "de")
        place, repeats = self._place(count.excess), condition and condition.definition.repeats
        if not (condition and repeats and (condition.definition.german or condition.definition.when)):
            number = _number(condition) if condition else ""
            return Told(f"{name} {found}.", f"Es {verb} {self._in_use_case} {right} vorkommen{number}.", place)
        # Several occasions multiply the count that the sentence gives.
        total = (
            "" if count.least <= repeats.least and count.most == repeats.most else f"Hier {verb} es {right} vorkommen."
        )
        return Told(f"{name} {found}.", _numbered(condition), f"{total} {place}".strip())

    def too_many_codes(self, excess: Node, element: Element, found: int, most: int) -> Told:
        segment, code = self._names.absent(excess.row), self._names.value(excess, element)
        text = f"{segment} kommt {_times(found)} mit dem Code {code} vor."
        return Told(text, f"Erlaubt ist er {self._in_use_case} {how_often(0, most, 'de')}.", self._place(excess))

    def empty_interval(self, start: Node, end: Node) -> Told:
        first, last = (f"{self._names.segment(each)} ist {_time(each.moment)}" for each in (start, end))
        return Told(f"{first}, und {last}.", "Das Ende muss nach dem Beginn liegen.", self._place(end))

    def incomplete_series(self, position: Node, gaps: list[Interval]) -> Told:
        spans = [f"vom {german_clock(start)} bis zum {german_clock(end)}" for start, end in gaps[:MOST_GAPS]]
        if more := len(gaps) - len(spans):
            spans.append("in einer weiteren Lücke" if more == 1 else f"in {more} weiteren Lücken")
        demand = "Die Werte jeder Position müssen den Zeitraum lückenlos abdecken."
        return Told(f"Es fehlen Werte {_joined(spans, 'und')}.", demand, self._place(position))

    def irregular_series(self, position: Node, irregularity: Irregularity) -> Told:
        place = self._names.around([*self._scope.groups, position], irregularity.value)
        kept = "Genannt ist nur der erste solche Wert der Position; alle werden übernommen, wie sie gesendet wurden."
        return Told(f"Ein Wert {irregularity.german}.", kept, place)

    def wrong_application(self, given: str) -> Told:
        found = f"steht in DE0026 die Anwendungsreferenz {quoted(given)}" if given else "fehlt DE0026"
        allowed = _joined(list(self._column.use_case.application_references), "oder")
        return Told(f"Im UNB {found}.", f"Erwartet wird {self._in_use_case} die Anwendungsreferenz {allowed}.")

    def unfit_value(self, node: Node, element: Element) -> Told:
        wanted = "eine Zeitangabe im genannten Format" if element.id == "2380" else "eine Zahl"
        found = f"{self._holds(node, element, 'den Wert')}."
        return Told(found, f"Erwartet wird {wanted}.", f"Stelle: Segment {node.number}.")

    def _holds(self, node: Node, element: Element, noun: str) -> str:
        names = self._names
        return (
            f"In {names.segment(node)} enthält {names.element(node.row, element)} {noun} {names.value(node, element)}"
        )

    def _ruled_out(self, node: Node, element: Element) -> str:
        """Tell what the use case's other codes would need, where the message allows none."""
        listed = self._column.rules[node.row].elements[element.index].codes
        others = [(code, usage) for code, usage in listed.items() if code != node.values[element.index]]
        needs = [(code, what_it_needs(usage, self._scope, node)) for code, usage in others[:_MOST_RULED_OUT]]
        return " ".join(f"{_code(element, code)} wäre erlaubt, wenn {needed}." for code, needed in needs if needed)

    def _due(self, pronoun: str, why: str) -> str:
        return f"{pronoun} ist anzugeben, weil {why}." if why else f"{pronoun} ist {self._in_use_case} anzugeben."

    def _place(self, node: Node | None, element: Element | None = None) -> str:
        return self._names.around(self._scope.groups, node, element)

    def _occasion(self, condition: Condition) -> str:
        """Name what a count goes by, such as Zeitraum-ID."""
        each = condition.definition.repeats and condition.definition.repeats.each
        if not (isinstance(each, q.ElementOf) and each.path and each.path.steps):
            return "die ID"
        rows = rows_named(self._column.profile.root, each.path.steps[-1].target)
        holding = [row for row in rows if each.element in row.element_named]
        names = {self._names.content(row, row.element_named[each.element]) for row in holding}
        return names.pop() if len(names) == 1 else "die ID"

    def _compared_with(self, test: Condition, node: Node, element: Element | None) -> str:
        """Give the other side of a failed comparison, since the reader cannot look it up."""
        must = test.definition.must
        if self._scope.document_date and _goes_by_document_date(test):
            return f"Das Dokumentendatum ist {_time(self._scope.document_date)}."
        if must == q.InFormat(q.Word("value"), "start-of-day") and self._scope.receiver_sparte:
            return f"Der Empfänger gehört zur Sparte {self._scope.receiver_sparte.title()}."
        if isinstance(must, q.InFormat) and must.name == "consecutive":
            return f"Richtig wäre hier {running_number(self._scope)}."
        if sums := _sums(test, self._column, node.row):
            left, right = (each(self._scope, node) for each in sums)
            return f"Die erste Summe ist hier {left}, die zweite {right}."
        other = _other_side(test, self._column, node.row, element) if element else None
        if not (other and isinstance(must, q.Comparison)):
            return ""
        value = other(self._scope, node)
        if isinstance(value, Moment):
            return f"Der Vergleichszeitpunkt ist {_time(value)}."
        is_known = isinstance(value, int) or (isinstance(value, Decimal) and not value.is_nan())
        return f"Richtig wäre hier {value}." if is_known and must.operator == "=" else ""


@cache
def _goes_by_document_date(test: Condition) -> bool:
    return any(
        (isinstance(part, q.InFormat) and part.name.endswith("after-document"))
        or (isinstance(part, q.Step) and getattr(part.target, "text", "") == "DTM+137")
        for part in test.definition.walk()
    )


@cache
def _other_side(condition: Condition, column: Column, row: Row, element: Element) -> Compiled | None:
    """Compile what a segment's own value is compared with, unless the sentence names it already."""
    if not isinstance(test := condition.definition.must, q.Comparison):
        return None
    is_own = test.left == q.Word("value") or (isinstance(test.left, q.ElementOf) and test.left.path is None)
    if not is_own or isinstance(test.right, q.Constant):
        return None
    site = column.site(row, element)._replace(reach=Reach())
    sort = max(sort_of(test.left, site), sort_of(test.right, site), Sort.NUMBER)
    try:
        return compiled(compile_operand(test.right, sort, site, select).source)
    except ValueError:
        return None


@cache
def _sums(condition: Condition, column: Column, row: Row) -> list[Compiled]:
    """Compile both sides of a test that compares two sums."""
    match condition.definition.must:
        case q.Comparison(q.Call("sum") as left, _, q.Call("sum") as right):
            site = column.site(row)._replace(reach=Reach())
            return [compiled(compile_operand(each, Sort.NUMBER, site, select).source) for each in (left, right)]
    return []


def _flaw_of_id(value: str, ways: list[tuple[Condition, ...]]) -> str:
    """Say what a reader would not see in a wrong id: that it refers to nothing, its check digit, or its length."""
    if ways[0][0].fault is Kind.BROKEN_REFERENCE:
        return ", der auf nichts Passendes verweist"
    formats = {name for tests in ways for test in tests for name in _formats_of_ids(test)}
    if any(has_wrong_check_digit(name, value) for name in formats):
        return ", dessen Prüfziffer nicht stimmt"
    return f" mit {len(value)} Zeichen" if formats and len(value) > _SEEN_AT_A_GLANCE else ""


@cache
def _formats_of_ids(test: Condition) -> frozenset[str]:
    named = {part.name for part in test.definition.walk() if isinstance(part, q.InFormat)}
    return (ID_FORMATS - {"blocks"}) & named


def _some(keys: list[str]) -> str:
    more = [f"{len(keys) - _MOST_KEYS} weitere"] if keys[_MOST_KEYS:] else []
    return _joined([*(each[:35] or "0" for each in keys[:_MOST_KEYS]), *more], "und")


def _expected(ways: list[tuple[Condition, ...]]) -> str:
    """Tell what the failed tests of each alternative expect. Sentences of their own stand one after another."""
    if any(test.definition.german or test.definition.when for tests in ways for test in tests):
        sentences = [" ".join(map(_numbered, tests)) for tests in ways]
        if all(len(tests) == 1 for tests in ways) and all(each.startswith(_EXPECTED) for each in sentences):
            return _EXPECTED + "; oder ".join(each.removeprefix(_EXPECTED)[:-1] for each in sentences) + "."
        return " Oder: ".join(sentences)
    each = (" und ".join(f"{test.german_expectation}{_number(test)}" for test in tests) for tests in ways)
    return f"{_EXPECTED}{' oder '.join(each)}."


def _number(condition: Condition) -> str:
    """Give the number by which the AHB knows a condition. A check of our own has none."""
    return "" if condition.name.islower() else f" [{condition.name}]"


def _numbered(condition: Condition) -> str:
    return f"{capitalized(condition.german_text).removesuffix('.')}{_number(condition)}."


def _counts(conditions: Iterable[Condition]) -> str:
    """Give the counts that ask for more than that the row is there."""
    counts = ((each, each.definition.repeats) for each in conditions)
    return " ".join(_numbered(each) for each, count in counts if count and (count.each or count.least > 1))


def _group(row: Row) -> str:
    return f"Die Segmentgruppe {row.group} mit " if row.group and row.parent else ""


def _times(count: int) -> str:
    return {1: "einmal", 2: "zweimal"}.get(count, f"{count}-mal")


def _time(moment: Moment | None) -> str:
    if moment is None:
        return "unlesbar"
    return f"der {german_clock(moment.instant)}" if moment.instant else f"der {german_day(moment):%d.%m.%Y}"


def _code(element: Element, code: str) -> str:
    return f"{code} ({name})" if (name := short_name(element, code)) else code


def _allowed(element: Element, codes: list[str]) -> str:
    if len(codes) == 1:
        return f"Erlaubt ist hier nur {_code(element, codes[0])}."
    listed = _joined([_code(element, code) for code in codes], "und")
    if len(listed) > _LONGEST_LIST:
        fitting = codes[: _LONGEST_LIST // (max(map(len, codes)) + 2)]
        listed = _joined([*fitting, f"{len(codes) - len(fitting)} weitere"] if fitting != codes else codes, "und")
    return f"Erlaubt sind hier {listed}."


def _joined(words: list[str], conjunction: str) -> str:
    return f" {conjunction} ".join(filter(None, (", ".join(words[:-1]), words[-1])))
