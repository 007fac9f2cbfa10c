"""Reading a condition, such as `if has STS+7+++ZW4`, into its parts."""

import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal

from edi_codecs.conditions import query as q
from edi_codecs.profiles.code_lists import LISTS
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.profiles.processes import ROLES
from edi_codecs.syntax.dates import Moment, first_instant
from edi_codecs.syntax.findings import Kind

_TOKEN = re.compile(r'"[^"]*"|<=|>=|!=|[=<>()\[\],|]|[^\s()\[\],|"=<>]+|\S')
_OPERATORS = ("=", "!=", "<", "<=", ">", ">=")
_WORDS = ("value", "previous", "use-case", "sender", "receiver")
_GROUP = re.compile("SG[0-9]+")
_ELEMENT = re.compile("DE([0-9]{4}(?:#[2-9])?)")


def read_definition(text: str) -> q.Definition:
    """Parse the text of a condition. Raises ValueError."""
    parser = _Parser(text)
    when = must = repeats = fault = None
    if not parser.take("hint"):
        when = parser.query() if parser.take("if") else None
        if parser.take("must"):
            must = parser.query()
            fault = Kind(parser.word("a kind of finding")) if parser.take("as") else None
        elif parser.take("repeats"):
            repeats = parser.repeats()
        elif when is None:
            raise parser.error("if, must, repeats or hint")
        elif parser.take("as"):
            fault = Kind(parser.word("a kind of finding"))
    return q.Definition(when, must, repeats, fault, *read_sentences(parser.rest()))


def read_sentences(text: str) -> tuple[str | None, str | None]:
    """Split what follows a condition's bar into the English sentence and the German one, which starts at `de:`."""
    english, _, german = f" {text}".partition(" de: ")
    return english.strip() or None, german.strip() or None


def read_check(text: str) -> tuple[str, q.Path, str, q.Definition]:
    """Parse a line of `[checks]` into its name, the rows and the versions that it is made on, and its definition."""
    found = re.fullmatch(r"([a-z-]+) on (.+?)(?: for (\S+))?: +(\S.*)", text)
    if found is None:
        raise ValueError('a check reads "total on MOA+77: must ..."')
    parser = _Parser(found[2])
    path = parser.path()
    parser.rest()
    return found[1], path, found[3] or "*", read_definition(found[4])


class _Parser:
    def __init__(self, text: str) -> None:
        self._text = text
        self._tokens = list(_TOKEN.finditer(text))[::-1]

    def _peek(self, ahead: int = 0) -> str:
        return self._tokens[-1 - ahead][0] if ahead < len(self._tokens) else ""

    def take(self, *words: str) -> bool:
        if any(self._peek(ahead) != word for ahead, word in enumerate(words)):
            return False
        del self._tokens[-len(words) :]
        return True

    def _expect(self, word: str) -> None:
        if not self.take(word):
            raise self.error(f'"{word}"')

    def error(self, due: str) -> ValueError:
        found = f'"{self._peek()}" stands' if self._tokens else "the line ends"
        return ValueError(f"{found} where {due} is due")

    def word(self, due: str, among: tuple[str, ...] = ()) -> str:
        if self._peek() in "()[],|" or (among and not {*self._peek().split("/")} <= {*among}):
            raise self.error(f"{due} ({', '.join(among)})" if among else due)
        return self._tokens.pop()[0].strip('"')

    def rest(self) -> str:
        """Take what follows a bar. Nothing else may be left."""
        if self._tokens and self._peek() != "|":
            raise self.error("the end of the condition")
        return self._text[self._tokens[-1].end() :] if self._tokens else ""

    def repeats(self) -> q.Repeats:
        bounds = re.fullmatch(r"([0-9]+)\.\.([0-9]+|n)", self._peek())
        if bounds is None:
            raise self.error("a range such as 1..n")
        self._tokens.pop()
        each: q.Path | q.ElementOf | None = None
        by: list[q.ElementOf] = []
        per_segment = False
        only = Pattern.read(self.word("a segment")) if self.take("of") else None
        within = self.word("a group") if self.take("in") else None
        if self.take("for", "each"):
            each = self._element_of() if _ELEMENT.fullmatch(self._peek()) else self.path()
            if per_segment := isinstance(each, q.Path) and self.take("and", "its"):
                each = q.ElementOf(self._element_of().element, each if isinstance(each, q.Path) else None)
            while isinstance(each, q.ElementOf) and self.take("or" if by else "by"):
                by.append(self._element_of())
        rest = self._unknowable() if self.take("and", "unknowable") else None
        most = None if bounds[2] == "n" else int(bounds[2])
        return q.Repeats(int(bounds[1]), most, each, tuple(by), rest, only, within, per_segment)

    def query(self) -> q.Query:
        return self._chain("or", q.AnyOf, lambda: self._chain("and", q.AllOf, self._statement))

    def _chain(self, word: str, join: type[q.AllOf | q.AnyOf], read: Callable[[], q.Query]) -> q.Query:
        parts = [read()]
        while self.take(word):
            parts.append(read())
        return parts[0] if len(parts) == 1 else join(tuple(parts))

    def _statement(self) -> q.Query:
        if self.take("("):
            inner = self.query()
            self._expect(")")
            return inner
        if self.take("not"):
            return q.Not(self._statement())
        if self.take("perhaps"):
            return q.Perhaps(self._statement())
        if self.take("has"):
            return q.Has(self.path())
        if self.take("lacks"):
            return q.Not(q.Has(self.path()))
        if self.take("no", "rival"):
            return q.NoRival(self.path())
        if self.take("column", "has"):
            return q.ColumnHas(self.path())
        if self.take("same"):
            return q.Same(self._operand())
        if self.take("function"):
            return q.Function(self.word("a function's name"))
        if self.take("unknowable"):
            return self._unknowable()
        left = self._operand()
        if self.take("is", "not"):
            return q.Not(self._property(left))
        if self.take("is"):
            return self._property(left)
        if self._peek() not in _OPERATORS:
            raise self.error('"is" or a comparison')
        return q.Comparison(left, self._tokens.pop()[0], self._operand())

    def _unknowable(self) -> q.Unknowable:
        if self._peek().startswith('"'):
            return q.Unknowable(self.word("a reason"))
        name = self.word("a reason", tuple(q.REASONS))
        return q.Unknowable(q.REASONS[name], name)

    def _property(self, operand: q.Operand) -> q.Query:
        if self.take("filled"):
            return q.Filled(operand)
        if self.take("like"):
            return q.Like(operand, self._expression())
        if self.take("of", "role"):
            return q.OfRole(operand, tuple(self.word("a role", ROLES).split("/")))
        if self.take("of", "sparte"):
            return q.OfSparte(operand, self.word("a Sparte", ("strom", "gas")))
        if self.take("in", "cluster"):
            return q.InCluster(operand, self.word("a cluster"))
        if self.take("in", "list"):
            return q.InList(operand, self.word("a list", LISTS), self._list_cells())
        if self.take("in", "format"):
            name = self.word("a format")
            argument = None
            if self.take("("):
                argument = self.word("the format's argument")
                self._expect(")")
            return q.InFormat(operand, name, argument)
        return q.OneOf(operand, tuple(self.word("a code").split("/")))

    def _expression(self) -> str:
        expression = self.word("a regular expression")
        try:
            re.compile(expression)
        except re.error as error:
            raise ValueError(f'"{expression}" is no regular expression: {error}') from None
        return expression

    def _list_cells(self) -> tuple[q.ListCell, ...]:
        cells: list[q.ListCell] = []
        while self.take("," if cells else "("):
            heading = self._operand()
            self._expect("=")
            cells.append(q.ListCell(heading, self._operand()))
        if cells:
            self._expect(")")
        return tuple(cells)

    def _operand(self) -> q.Operand:
        operand = self._term()
        while self._peek() in ("+", "-"):
            operand = q.Arithmetic(operand, 1 if self._tokens.pop()[0] == "+" else -1, self._term())
        return operand

    def _term(self) -> q.Operand:
        token = self._peek()
        if _ELEMENT.fullmatch(token):
            return self._element_of()
        if token in _WORDS:
            return q.Word(self.word(token))
        if token.startswith('"'):
            return q.Constant(self.word("a text"))
        if re.fullmatch("[0-9]{4}-[0-9]{2}-[0-9]{2}", token):
            return q.Constant(Moment(first_instant(Moment(day=date.fromisoformat(self.word("a day"))))))
        if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", token):
            return q.Constant(Decimal(self.word("a number")))
        if self._peek(1) != "(":
            raise self.error("a value such as DE1154, a number or count(...)")
        function, arguments = self.word("a function"), list[q.Operand]()
        while self.take("," if arguments else "("):
            arguments.append(self.path() if function in ("count", "position") else self._operand())
        self._expect(")")
        return q.Call(function, tuple(arguments))

    def _element_of(self) -> q.ElementOf:
        found = _ELEMENT.fullmatch(self._peek())
        if found is None:
            raise self.error("an element such as DE1154")
        self._tokens.pop()
        if not self.take("of"):
            return q.ElementOf(found[1])
        if self._peek() == "this" or (_GROUP.fullmatch(self._peek()) and self._peek(1) not in ("[", "/", "in")):
            return q.ElementOf(found[1], q.Path((), self.word("a group")))
        return q.ElementOf(found[1], self.path())

    def path(self) -> q.Path:
        steps: list[q.Step] = []
        while not steps or self.take("/"):
            name = self.word("a segment")
            target = name if _GROUP.fullmatch(name) else Pattern.read(name)
            only = None
            if self.take("["):
                only = self.query()
                self._expect("]")
            steps.append(q.Step(target, only))
        if not self.take("in"):
            return q.Path(tuple(steps))
        if not re.fullmatch(f"(this|vorgang|{_GROUP.pattern})(/vorgang)?", self._peek()):
            raise self.error("this, vorgang or a group such as SG8")
        scope, _, otherwise = self.word("a scope").partition("/")
        return q.Path(tuple(steps), scope, may_be_outside=bool(otherwise))
