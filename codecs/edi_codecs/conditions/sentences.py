"""A condition in words, made from its query."""

from collections.abc import Sequence
from decimal import Decimal

from edi_codecs.conditions import query as q
from edi_codecs.conditions.formats import format_named
from edi_codecs.conditions.selection import rows_named
from edi_codecs.profiles.element_names import general_name
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.syntax.dates import german_day
from edi_codecs.texts.catalog import LanguageCode, all_texts, text_of

_LONGEST_MEANING, _LONGEST_ROW_NAME = 70, 60


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def how_often(least: int, most: int | None, language: LanguageCode) -> str:
    def times(count: int) -> str:
        return text_of({1: "count.once", 2: "count.twice"}.get(count, "count.times"), language, count)

    if most is None:
        return text_of("count.at-least", language, times(least))
    if least in (0, most):
        return text_of("count.exactly" if least == most else "count.at-most", language, times(most))
    return text_of("count.range", language, least, most)


class Speaker:
    """Puts the queries of one profile into the words of one language."""

    def __init__(self, root: Row, language: LanguageCode) -> None:
        self._root, self._language = root, language
        self._in_filter = False

    def _say(self, key: str, *parts: object) -> str:
        return text_of(key, self._language, *parts)

    def sentence(self, definition: q.Definition) -> str:
        """Make one whole sentence, or nothing for a hint, which has no query."""
        text = ""
        if definition.must:
            text = self._demand(definition.must)
        elif definition.repeats:
            is_limit = not definition.repeats.least and definition.repeats.most is not None
            text = self._say(
                "sentence.may-repeat" if is_limit else "sentence.repeats", self._repeats(definition.repeats)
            )
        if definition.when:
            when = self.statement(definition.when)
            text = self._say("sentence.if-then", when, text) if text else self._say("sentence.if", when)
        return text and f"{capitalized(text)}."

    def _demand(self, test: q.Query) -> str:
        if self._language == "de":
            return self._say("sentence.expected", self.expectation(test))
        text = self.statement(test)
        if self._property(test) and "(where" not in text:
            return text.replace(" is ", " must be ", 1)
        return self._say("sentence.must-hold", text)

    def expectation(self, test: q.Query) -> str:
        """Name what a test expects, as in "Erwartet wird ..."."""
        return self._written_expectation(test) or self._say("expected.other", self.statement(test))

    def _written_expectation(self, test: q.Query) -> str | None:
        """Give the catalog's words for one of the common tests of a segment's own value."""
        match test:
            case q.AnyOf(parts) | q.AllOf(parts):
                # What nobody can decide has not failed.
                words = [self._written_expectation(each) for each in parts if not isinstance(each, q.Unknowable)]
                joint = self._say("statement.or" if isinstance(test, q.AnyOf) else "statement.and")
                return joint.join(filter(None, words)) if all(words) else None
            case q.InFormat(q.Word("value") | q.ElementOf(_, None), name, argument):
                return format_named(name, argument).words(self._language)
            case q.OneOf(q.Word("value"), codes):
                return self._say("expected.code", self._either(codes))
            case q.OfSparte(q.Word("value"), sparte):
                return self._say("expected.sparte", sparte.title())
            case q.OfRole(q.Word("value"), roles):
                return self._say("expected.role", self._either(roles))
            case q.InCluster(q.Word("value"), cluster):
                return self._say("expected.cluster", cluster)
            case q.InList(q.Word("value") | q.ElementOf(_, None)):
                return self._say("expected.listed", self._list(test))
            case q.Comparison(q.Word("value"), "=" | "!=" as sign, q.Constant(Decimal() as number)):
                return self._say("expected.equal" if sign == "=" else "expected.unequal", number)
            case q.Comparison(q.Word("value"), _, q.Constant() as bound) if said := self._property(test):
                return self._say("expected.time" if _is_time(bound) else "expected.number", said[1])
        return None

    def statement(self, query: q.Query, negated: bool = False) -> str:
        has = "statement.has-not" if negated else "statement.has"
        match query:
            case q.Not(inner):
                return self.statement(inner, not negated)
            case q.Perhaps(inner) if not negated:
                return self._say("statement.perhaps", self.statement(inner))
            case q.Has(path) if path.scope is None and not self._in_filter:
                return self._say("statement.there-is-no" if negated else "statement.there-is", self._steps(path))
            case q.Has(path):
                return self._say(has, self._scope(path), self._steps(path))
            case q.ColumnHas(path):
                return self._say(has, self._say("path.column"), self._steps(path))
            case q.AllOf(parts) if negated:
                return self.statement(q.AnyOf(tuple(map(q.Not, parts))))
            case q.AnyOf(parts) if negated:
                return self.statement(q.AllOf(tuple(map(q.Not, parts))))
            case q.OneOf(operand, codes):
                key = "statement.is-not-code" if negated else "statement.is-code"
                return self._say(key, self._operand(operand), self._either(self._named_codes(operand, codes)))
        if said := self._property(query):
            is_order = isinstance(query, q.Comparison) and _orders_times(query)
            key = "statement.is-not" if negated else "statement.lies" if is_order else "statement.is"
            return self._say(key, self._operand(said[0]), said[1])
        text = self._other(query)
        return self._say("statement.not", text) if negated else text

    def _other(self, query: q.Query) -> str:
        match query:
            case q.AllOf(parts) | q.AnyOf(parts):
                texts = [
                    f"({self.statement(part)})" if isinstance(part, q.AllOf | q.AnyOf) else self.statement(part)
                    for part in parts
                ]
                return self._say("statement.and" if isinstance(query, q.AllOf) else "statement.or").join(texts)
            case q.NoRival(path):
                return self._say("statement.rival", self._scope(path), self._steps(path))
            case q.Function(name):
                return self._say(f"function.{name}")
            case q.Unknowable(_, name):
                return self._say(f"unknowable.{name if f'unknowable.{name}' in all_texts() else 'other'}")
            case q.Perhaps():
                return self.statement(query)
        raise NotImplementedError(f"{type(query).__name__} has no words")

    def _property(self, query: q.Query) -> tuple[q.Operand, str] | None:
        """Split a statement of the form "A is B" into A and the words for B."""
        match query:
            case q.Comparison(left, sign, right):
                key = f"time-comparison.{sign}" if _orders_times(query) else f"comparison.{sign}"
                return left, self._say(key, self._operand(right))
            case q.Same(operand):
                return operand, self._say("property.same")
            case q.Filled(operand):
                return operand, self._say("property.filled")
            case q.OneOf(operand, codes):
                return operand, self._either(codes)
            case q.Like(operand, expression):
                return operand, self._say("property.like", expression)
            case q.InFormat(operand, name, argument):
                return operand, format_named(name, argument).words(self._language)
            case q.OfRole(operand, roles):
                return operand, self._say("property.role", self._say("statement.or").join(roles))
            case q.OfSparte(operand, sparte):
                return operand, self._say("property.sparte", sparte.title())
            case q.InCluster(operand, cluster):
                return operand, self._say("property.cluster", cluster)
            case q.InList(operand):
                return operand, self._say("property.list", self._list(query))
        return None

    def _either(self, words: Sequence[str]) -> str:
        return self._say("statement.or").join(filter(None, (", ".join(words[:-1]), words[-1])))

    def _named_codes(self, operand: q.Operand, codes: tuple[str, ...]) -> Sequence[str]:
        """Give one or two codes of another segment their names."""
        if not (isinstance(operand, q.ElementOf) and operand.path and operand.path.steps and len(codes) <= 2):
            return codes
        rows = rows_named(self._root, operand.path.steps[-1].target)
        known = [row.element_named[operand.element].codes for row in rows if operand.element in row.element_named]
        names = {code: entry.title for each in known for code, entry in each.items() if code not in entry.name}
        return [f"{code} ({names[code]})" if names.get(code) else code for code in codes]

    def _list(self, query: q.InList) -> str:
        """Name a code list, and the rows of it that count."""
        title = self._say(f"list.{query.name}" if f"list.{query.name}" in all_texts() else "list.other", query.name)
        details = []
        for cell in query.cells:
            heading, content = (
                self._say(key) if each == q.Word("use-case") else self._operand(each)
                for each, key in ((cell.heading, "path.this-use-case"), (cell.content, "path.in-this-use-case"))
            )
            details.append(self._say("property.marked", heading) if content in ("X", "*") else f"{heading}: {content}")
        return f"{title} ({', '.join(details)})" if details else title

    def _operand(self, operand: q.Operand) -> str:
        match operand:
            case q.Constant(str() | Decimal() as value):
                return str(value)
            case q.Constant(moment):
                return self._say("operand.midnight", german_day(moment))  # type: ignore[arg-type]
            case q.Word(name):
                return self._say(f"operand.{name}")
            case q.ElementOf(name, q.Path() as path):
                return self._say("operand.of", name, self._operand(path))
            case q.ElementOf(name):
                meaning = general_name(name) if self._language == "de" else ""
                return self._say("operand.element", f"{name} ({meaning})" if meaning else name)
            case q.Call(function, arguments):
                return self._say(f"operand.{function}", *map(self._operand, arguments))
            case q.Arithmetic(left, sign, right):
                return f"{self._operand(left)} {'plus' if sign > 0 else 'minus'} {self._operand(right)}"
            case q.Path(steps, scope) if steps and scope not in (None, "vorgang"):
                return self._say("path.in", self._steps(operand), self._scope(operand))
            case q.Path(steps):
                return self._steps(operand) if steps else self._scope(operand)
        raise TypeError(operand)

    def _scope(self, path: q.Path) -> str:
        if path.scope is None and self._in_filter:
            return self._say("path.it")
        if path.scope in (None, "vorgang", "this"):
            return self._say("path.this" if path.scope == "this" else "path.vorgang")
        return self._say("path.group", path.scope)

    def _steps(self, path: q.Path) -> str:
        text = ""
        for step in path.steps:
            name = step.target.text.replace("?", "") if isinstance(step.target, Pattern) else step.target
            if step is path.steps[-1] and not step.filter and (meaning := self._meaning(step.target)):
                name += f" ({meaning})"
            if step.filter:
                outside, self._in_filter = self._in_filter, True
                name = self._say("path.where", name, self.statement(step.filter))
                self._in_filter = outside
            text = self._say("path.with", text, name) if text else name
        return text

    def _meaning(self, target: Pattern | str) -> str:
        """Give the names of the codes that a pattern asks for last, or else the name of its one row."""
        rows = rows_named(self._root, target)
        if isinstance(target, Pattern) and target.wanted:
            place, codes = max((each for each in target.wanted.items() if each[0][1] == 1), default=((0, 0), ()))
            elements = [row.element_at[place] for row in rows if place in row.element_at]
            meanings = [next((each.codes[code].title for each in elements if code in each.codes), "") for code in codes]
            # A row's own qualifier says less than the row's name.
            is_choice = any(len(each.codes) > 1 for each in elements) or len({row.name for row in rows}) > 1
            if is_choice and meanings and all(meanings) and len("".join(meanings)) <= _LONGEST_MEANING:
                return self._either(list(dict.fromkeys(meanings)))
        names = {row.name for row in rows}
        return names.pop() if len(names) == 1 and len(rows[0].name) <= _LONGEST_ROW_NAME else ""

    def _repeats(self, repeats: q.Repeats) -> str:
        if repeats.rest and (repeats.least, repeats.most) == (0, None):
            return self._say("count.unknowable")
        text = how_often(repeats.least, repeats.most, self._language)
        if repeats.each:
            text = self._say("count.for-each", text, self._operand(repeats.each))
        return self._say("count.within", text, repeats.within) if repeats.within else text


def _orders_times(query: q.Comparison) -> bool:
    return (_is_time(query.left) or _is_time(query.right)) and query.operator not in ("=", "!=")


def _is_time(operand: q.Operand) -> bool:
    if isinstance(operand, q.Constant):
        return not isinstance(operand.value, str | Decimal)
    return isinstance(operand, q.ElementOf) and operand.element == "2380"
