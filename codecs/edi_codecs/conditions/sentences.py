"""A condition in words, made from its query: in English for a finding, and in German for the partner."""

from decimal import Decimal

from edi_codecs.conditions import query as q
from edi_codecs.conditions.formats import format_named
from edi_codecs.conditions.functions import FUNCTIONS
from edi_codecs.conditions.selection import rows_named
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.syntax.dates import german_day

# Each phrase in English and in German. A German statement has its verb at the end, as after "wenn".
_PHRASES = {
    "and": (" and ", " und "),
    "or": (" or ", " oder "),
    "not": ("it is not so that {}", "nicht gilt, dass {}"),
    "perhaps": ("it may stand since {}", "es stehen darf, weil {}"),
    "is": ("{} is {}", "{} {} ist"),
    "is not": ("{} is not {}", "{} nicht {} ist"),
    "has": ("{} has {}", "{} {} enthält"),
    "has not": ("{} has no {}", "{} kein {} enthält"),
    "there is": ("there is {}", "{} vorhanden ist"),
    "there is no": ("there is no {}", "kein {} vorhanden ist"),
    "rival": ("{} has no {} before this", "{} davor kein {} enthält"),
    "column": ("the use case", "der Anwendungsfall"),
    "vorgang": ("the Vorgang", "der Vorgang"),
    "this": ("this segment", "dieses Segment"),
    "group": ("this {}", "diese {}"),
    "it": ("it", "es"),
    "with": ("{} with {}", "{} mit {}"),
    "where": ("{} (where {})", "{} (bei dem {})"),
    "in": ("{} in {}", "{} ({})"),
    "element": ("DE{}", "DE{}"),
    "of": ("DE{} of {}", "DE{} aus {:dative}"),
    "same": ("the same as here", "wie hier"),
    "filled": ("filled", "gefüllt"),
    "like": ("of the form {}", "von der Form {}"),
    "role": ("of the role {}", "in der Rolle {}"),
    "sparte": ("of the Sparte {}", "aus der Sparte {}"),
    "cluster": ('in the cluster "{}"', 'im Cluster "{}"'),
    "list": ("in the list {}", "in der Codeliste {}"),
    q.REASONS["sender"]: ("something holds that only the sender knows", "zutrifft, was nur der Absender weiß"),
    q.REASONS["master-data"]: ("something holds of the master data", "eine Angabe der Stammdaten zutrifft"),
    q.REASONS["earlier-message"]: ("something holds of an earlier message", "eine frühere Nachricht es so verlangt"),
    "unknowable": ("something outside the message agrees", "eine Angabe außerhalb der Nachricht zutrifft"),
    "value": ("the value", "der Wert"),
    "previous": ("the element before it", "das Datenelement davor"),
    "use-case": ("the Prüfidentifikator", "der Prüfidentifikator"),
    "sender": ("the sender", "der Absender"),
    "receiver": ("the receiver", "der Empfänger"),
    "midnight": ("00:00 German time on {:%Y-%m-%d}", "{:%d.%m.%Y} 00:00 Uhr deutscher Zeit"),
    "count": ("the number of {}", "die Anzahl von {:dative}"),
    "position": ("its place among {}", "seine Stelle unter {}"),
    "sum": ("the sum of {}", "die Summe von {:dative}"),
    "min": ("the least {}", "das kleinste {}"),
    "max": ("the greatest {}", "das größte {}"),
    "distinct": ("the number of different {}", "die Anzahl verschiedener {}"),
    "day": ("the German day of {}", "der Tag von {:dative}"),
    "just-before": ("the minute before {}", "die Minute vor {:dative}"),
    "part": ("the part {1} of {0}", "der Teil {1} von {0:dative}"),
    "working-days": (
        "the number of working days from {} to {}",
        "die Zahl der Werktage von {:dative} bis zu {:dative}",
    ),
    "=": ("{}", "gleich {:dative}"),
    "!=": ("other than {}", "ungleich {:dative}"),
    "<": ("less than {}", "kleiner als {}"),
    "<=": ("at most {}", "höchstens {}"),
    ">": ("more than {}", "größer als {}"),
    ">=": ("at least {}", "mindestens {}"),
    "time <": ("before {}", "vor {:dative}"),
    "time <=": ("not after {}", "nicht nach {:dative}"),
    "time >": ("after {}", "nach {:dative}"),
    "time >=": ("not before {}", "nicht vor {:dative}"),
}

_DATIVES = {
    "das kleinste ": "dem kleinsten ",
    "das größte ": "dem größten ",
    "das ": "dem ",
    "der ": "dem ",
    "die ": "der ",
    "diese ": "dieser ",
    "dieses ": "diesem ",
    "seine ": "seiner ",
}


class _Words(str):
    """A part of a phrase, which `{:dative}` puts into that case."""

    def __format__(self, case: str) -> str:
        if case and self == "es":
            return "ihm"
        for opening, dative in _DATIVES.items() if case else ():
            if self.startswith(opening):
                return dative + self.removeprefix(opening)
        return str(self)


def english(definition: q.Definition, root: Row) -> str:
    """One whole sentence, or nothing for a hint without words."""
    if definition.sentence:
        return definition.sentence
    speaker = _Speaker(root, 0)
    when = speaker.statement(definition.when) if definition.when else ""
    then = ""
    if definition.must:
        simple = not isinstance(definition.must, q.AllOf | q.AnyOf | q.Has | q.Not | q.Function | q.Unknowable)
        text = speaker.statement(definition.must)
        then = (
            " must be ".join(text.split(" is ", 1)) if simple and "(where" not in text else f"it must hold that {text}"
        )
    elif definition.repeats:
        then = f"it must occur {speaker.repeats(definition.repeats)}"
    text = f"if {when}, {then}" if when and then else when or then
    return f"{text[0].upper()}{text[1:]}." if text else ""


def german(definition: q.Definition, root: Row) -> str:
    """The whole condition, for a clerk. Nothing for a hint, which has no query to put into words."""
    speaker = _Speaker(root, 1)
    when = f"wenn {speaker.statement(definition.when)}" if definition.when else ""
    then = ""
    if definition.must:
        then = f"erwartet wird {german_expectation(definition.must, root)}"
    elif definition.repeats:
        then = f"Anzahl: {speaker.german_repeats(definition.repeats)}"
    text = ", ".join(filter(None, (then, when)))
    return f"{text[0].upper()}{text[1:]}." if text else ""


def german_expectation(test: q.Query, root: Row) -> str:
    """What follows "Erwartet wird"."""
    match test:
        case q.InFormat(q.Word("value"), name, argument):
            return format_named(name, argument).german
        case q.OneOf(q.Word("value"), codes):
            return f"der Code {' oder '.join(codes)}"
        case q.OfSparte(q.Word("value"), sparte):
            return f"eine MP-ID der Sparte {sparte.title()}"
    return f"eine Angabe, bei der {_Speaker(root, 1).statement(test)}"


def how_often(least: int, most: int | None) -> str:
    def times(count: int) -> str:
        return {1: "once", 2: "twice"}.get(count, f"{count} times")

    if most is None:
        return f"at least {times(least)}"
    return times(most) if least == most else f"at most {times(most)}" if least == 0 else f"{least} to {most} times"


class _Speaker:
    def __init__(self, root: Row, language: int) -> None:
        self._root, self._language = root, language
        self._in_filter = False

    def _say(self, phrase: str, *parts: object) -> str:
        return _PHRASES[phrase][self._language].format(
            *(_Words(each) if isinstance(each, str) else each for each in parts)
        )

    def statement(self, query: q.Query, negated: bool = False) -> str:
        match query:
            case q.Not(inner):
                return self.statement(inner, not negated)
            case q.Perhaps(inner) if not negated:
                return self._say("perhaps", self.statement(inner))
            case q.Has(path) if path.scope is None and not self._in_filter:
                return self._say("there is no" if negated else "there is", self._steps(path))
            case q.Has(path):
                return self._say("has not" if negated else "has", self._scope(path), self._steps(path))
            case q.ColumnHas(path):
                return self._say("has not" if negated else "has", self._say("column"), self._steps(path))
        if said := self._property(query):
            return self._say("is not" if negated else "is", self._operand(said[0]), said[1])
        text = self._other(query)
        return self._say("not", text) if negated else text

    def _other(self, query: q.Query) -> str:
        match query:
            case q.AllOf(parts) | q.AnyOf(parts):
                texts = [
                    f"({self.statement(part)})" if isinstance(part, q.AllOf | q.AnyOf) else self.statement(part)
                    for part in parts
                ]
                return self._say("and" if isinstance(query, q.AllOf) else "or").join(texts)
            case q.NoRival(path):
                return self._say("rival", self._scope(path), self._steps(path))
            case q.Function(name):
                return FUNCTIONS[name].german if self._language else FUNCTIONS[name].english
            case q.Unknowable(reason) if reason in _PHRASES:
                return self._say(reason)
        return self._say("unknowable")

    def _property(self, query: q.Query) -> tuple[q.Operand, str] | None:
        """For a statement of the form "A is B": A, and the words for B."""
        match query:
            case q.Comparison(left, sign, right):
                is_time = any(_is_time(each) for each in (left, right)) and f"time {sign}" in _PHRASES
                return left, self._say(f"time {sign}" if is_time else sign, self._operand(right))
            case q.Same(operand):
                return operand, self._say("same")
            case q.Filled(operand):
                return operand, self._say("filled")
            case q.OneOf(operand, codes):
                return operand, self._say("or").join(codes)
            case q.Like(operand, expression):
                return operand, self._say("like", expression)
            case q.InFormat(operand, name, argument):
                form = format_named(name, argument)
                return operand, form.german if self._language else form.english
            case q.OfRole(operand, roles):
                return operand, self._say("role", self._say("or").join(roles))
            case q.OfSparte(operand, sparte):
                return operand, self._say("sparte", sparte.title())
            case q.InCluster(operand, cluster):
                return operand, self._say("cluster", cluster)
            case q.InList(operand, name, cells):
                details = ", ".join(f"{self._operand(each.heading)}: {self._operand(each.content)}" for each in cells)
                return operand, self._say("list", f"{name} ({details})" if details else name)
        return None

    def _operand(self, operand: q.Operand) -> str:
        match operand:
            case q.Constant(str() | Decimal() as value):
                return str(value)
            case q.Constant(moment):
                return self._say("midnight", german_day(moment))  # type: ignore[arg-type]
            case q.Word(name):
                return self._say(name)
            case q.ElementOf(name, path):
                return self._say("of", name, self._operand(path)) if path else self._say("element", name)
            case q.Call(function, arguments):
                return self._say(function, *map(self._operand, arguments))
            case q.Arithmetic(left, sign, right):
                return f"{self._operand(left)} {'plus' if sign > 0 else 'minus'} {self._operand(right)}"
            case q.Path(steps, scope) if steps and scope not in (None, "vorgang"):
                return self._say("in", self._steps(operand), self._scope(operand))
            case q.Path(steps):
                return self._steps(operand) if steps else self._scope(operand)
        raise TypeError(operand)

    def _scope(self, path: q.Path) -> str:
        if path.scope is None and self._in_filter:
            return self._say("it")
        if path.scope in (None, "vorgang", "this"):
            return self._say(path.scope or "vorgang")
        return self._say("group", path.scope)

    def _steps(self, path: q.Path) -> str:
        text = ""
        for step in path.steps:
            name = step.target.text.replace("?", "") if isinstance(step.target, Pattern) else step.target
            names = {row.name for row in rows_named(self._root, step.target)}
            if len(names) == 1 and step is path.steps[-1] and not step.filter:
                name += f" ({names.pop()})"
            if step.filter:
                outside, self._in_filter = self._in_filter, True
                name = self._say("where", name, self.statement(step.filter))
                self._in_filter = outside
            text = self._say("with", text, name) if text else name
        return text

    def repeats(self, repeats: q.Repeats) -> str:
        each = f" for each {self._operand(repeats.each)}" if repeats.each else ""
        if repeats.rest and (repeats.least, repeats.most) == (0, None):
            return "as often as a fact outside the message demands"
        return how_often(repeats.least, repeats.most) + each + (f" in this {repeats.within}" if repeats.within else "")

    def german_repeats(self, repeats: q.Repeats) -> str:
        least, most = repeats.least, repeats.most
        if repeats.rest and (least, most) == (0, None):
            return "so oft, wie eine Angabe außerhalb der Nachricht es verlangt"
        if most is None:
            count = f"mindestens {least}"
        else:
            count = f"genau {most}" if least == most else f"{least} bis {most}" if least else f"höchstens {most}"
        each = self._operand(repeats.each) if repeats.each else repeats.within
        return f"{count} je {each}" if each else count


def _is_time(operand: q.Operand) -> bool:
    if isinstance(operand, q.Constant):
        return not isinstance(operand.value, str | Decimal)
    return isinstance(operand, q.ElementOf) and operand.element == "2380"
