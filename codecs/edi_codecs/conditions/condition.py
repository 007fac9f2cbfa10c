"""A profile's numbered conditions, each read when it is first needed."""

from collections.abc import Iterator
from functools import cache, cached_property
from typing import NamedTuple

from edi_codecs.conditions import query as q
from edi_codecs.conditions.expressions import AND, OR, XOR, Expression, operands, parse_cell
from edi_codecs.conditions.formats import format_named
from edi_codecs.conditions.functions import NO_OTHER_CODE
from edi_codecs.conditions.grammar import read_definition, read_sentences
from edi_codecs.conditions.sentences import Speaker
from edi_codecs.profiles.overlay import UNWRITTEN
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import Line, located
from edi_codecs.syntax.findings import Kind

HINTS = range(500, 900)
_FORMATS = range(900, 1000)
_NOT_WRITTEN = "Nobody has written it yet."


class Condition:
    """One condition of an AHB, one of its packages, or one of the market's own checks."""

    def __init__(self, name: str, definition: q.Definition, where: str, profile: Profile) -> None:
        self.name, self.definition, self.where, self._profile = name, definition, where, profile
        self.package: Expression | None = None
        """For a package, when it applies. None is always."""
        self.is_unwritten = False

    @property
    def is_package(self) -> bool:
        return self.name.endswith("P")

    @property
    def is_hint(self) -> bool:
        definition = self.definition
        return not (definition.when or definition.must or definition.repeats or self.is_package)

    @cached_property
    def text(self) -> str:
        """What it says, in English."""
        with located(self.where):
            return self.definition.sentence or Speaker(self._profile.root, "en").sentence(self.definition)

    @cached_property
    def german_text(self) -> str:
        """The same in German. Empty for a hint without a written one."""
        return self.definition.german or Speaker(self._profile.root, "de").sentence(self.definition)

    @cached_property
    def german_clause(self) -> str:
        """Its precondition in German, to follow "weil" or "wenn". A remark after a semicolon is left out."""
        definition = self.definition
        if (definition.german or "").startswith("Wenn ") and not (definition.must or definition.repeats):
            return self.german_text.removeprefix("Wenn ").removesuffix(".").partition("; ")[0]
        return Speaker(self._profile.root, "de").statement(definition.when) if definition.when else ""

    @cached_property
    def german_expectation(self) -> str:
        """What its test expects, for the partner, as made from the query."""
        return Speaker(self._profile.root, "de").expectation(self.definition.must) if self.definition.must else ""

    @cached_property
    def fault(self) -> Kind:
        """The kind of finding that its failed test gives."""
        test = self.definition.must
        if self.definition.fault or test is None:
            return self.definition.fault or Kind.CODE_NOT_ALLOWED
        if isinstance(test, q.InFormat):
            return format_named(test.name, test.argument).fault
        if not self.name.isdigit() or int(self.name) in _FORMATS:
            return Kind.BAD_FORMAT
        return Kind.ANSWER_CODE if isinstance(test, q.InCluster) else Kind.CODE_NOT_ALLOWED

    @cached_property
    def binds(self) -> bool:
        """Whether a code that it rules out is refused even where no other code is left: the sender could mend that."""
        return any(isinstance(part, q.Definition) and part.fault and not part.must for part in self._parts())

    @cached_property
    def asks_other_codes(self) -> bool:
        return q.Function(NO_OTHER_CODE) in self._parts()

    @cached_property
    def unknowable(self) -> str | None:
        """Why the adapter cannot decide it, or not all of it."""
        for part in self._parts():
            if isinstance(part, q.Unknowable):
                return part.reason
            if isinstance(part, q.InList) and self._profile.code_lists.get(part.name) is None:
                return f"It rests on a code list that was not supplied: {part.name}.csv."
        return None

    @cached_property
    def needs(self) -> str | None:
        """What the settings must give for it to be decided."""
        for part in self._parts():
            if isinstance(part, q.OfRole | q.OfSparte):
                who = next((name for name in ("sender", "receiver") if part.operand == q.Word(name)), "party")
                return f"the {who}'s role" if isinstance(part, q.OfRole) else f"the {who}'s Sparte, if its id is a GLN"
        return None

    @cached_property
    def copies(self) -> str:
        """The titles of the shipped code lists that it rests on."""
        lists = (self._profile.code_lists.get(part.name) for part in self._parts() if isinstance(part, q.InList))
        return " and ".join(dict.fromkeys(each.title for each in lists if each and each.is_copy))

    def _parts(self) -> Iterator[q.Part]:
        yield from self.definition.walk()
        for operand in operands(self.package):
            yield from condition_of(self._profile, operand.name)._parts()


@cache
def condition_of(profile: Profile, name: str) -> Condition:
    """Read a condition. Raises ValueError if the profile lacks it, and ProfileError if it is wrongly written."""
    if name not in profile.definitions:
        if profile.wordings and name.isdigit() and int(name) in HINTS:
            return Condition(name, q.Definition(), "", profile)
        raise ValueError(f"[{name}] is not among the profile's conditions")
    line = profile.definitions[name]
    with located(line.where):
        return _package(name, line, profile) if name.endswith("P") else _condition(name, line, profile)


def conditions_of(profile: Profile) -> list[Condition]:
    """List all that are neither hint nor package."""
    named = (condition_of(profile, name) for name in profile.definitions)
    return [condition for condition in named if not (condition.is_hint or condition.is_package)]


class ConditionCounts(NamedTuple):
    decided: int
    unknowable: int
    """Wholly or in part."""
    unwritten: int


def count_conditions(profile: Profile) -> ConditionCounts:
    conditions = conditions_of(profile)
    unwritten = sum(each.is_unwritten for each in conditions)
    decided = sum(each.unknowable is None for each in conditions)
    return ConditionCounts(decided, len(conditions) - decided - unwritten, unwritten)


def _condition(name: str, line: Line, profile: Profile) -> Condition:
    if not line.text.startswith(UNWRITTEN):
        return Condition(name, read_definition(line.text), line.where, profile)
    unknown, (english, german) = q.Unknowable(_NOT_WRITTEN), read_sentences(line.text.partition("|")[2])
    is_test = not name.isdigit() or int(name) in _FORMATS
    when, must = (None, unknown) if is_test else (unknown, None)
    definition = q.Definition(when, must, sentence=english or "(Not written.)", german=german)
    condition = Condition(name, definition, line.where, profile)
    condition.is_unwritten = True
    return condition


def _package(name: str, line: Line, profile: Profile) -> Condition:
    expression, _, sentences = map(str.strip, line.text.partition("|"))
    english, german = read_sentences(sentences)
    default = "The standard package." if expression == "always" else f"The package applies if {expression}."
    in_words = expression.replace(AND, "und").replace(OR, "oder").replace(XOR, "oder")
    in_german = "Das Standardpaket." if expression == "always" else f"Das Paket gilt unter der Bedingung {in_words}."
    package = Condition(
        name, q.Definition(sentence=english or default, german=german or in_german), line.where, profile
    )
    if expression != "always":
        package.package = parse_cell(f"X {expression}")[0][1]
        if any(operand.name.endswith("P") for operand in operands(package.package)):
            raise ValueError("a package cannot rest on a package")
        for operand in operands(package.package):
            condition_of(profile, operand.name)
    return package
