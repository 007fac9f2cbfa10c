"""The parts that a condition's query is made of. docs/conditions.md describes the language."""

from collections.abc import Iterator
from decimal import Decimal

import msgspec

from edi_codecs.profiles.patterns import Pattern
from edi_codecs.syntax.dates import Moment
from edi_codecs.syntax.findings import Kind

REASONS = {
    "sender": "Only the sender knows it.",
    "master-data": "It rests on master data, which the adapter does not have.",
    "earlier-message": "It rests on an earlier message of the process.",
    "code-list": "It rests on a code list that was not supplied.",
}
"""Why a condition may be unknowable."""


class Part(msgspec.Struct, frozen=True):
    def parts(self) -> "Iterator[Part]":
        """Those that it holds itself."""
        for value in msgspec.structs.astuple(self):
            yield from (inner for inner in (value if type(value) is tuple else (value,)) if isinstance(inner, Part))

    def walk(self) -> "Iterator[Part]":
        """This part and all that it holds."""
        yield self
        for inner in self.parts():
            yield from inner.walk()


class Query(Part, frozen=True):
    """A part that is true, false or unknown."""


class Operand(Part, frozen=True):
    """A part that has a value."""


class Step(Part, frozen=True):
    target: Pattern | str
    """A segment, or the name of a group."""
    filter: Query | None = None


class Path(Operand, frozen=True):
    """`SEQ+Z01 / CCI+++ZA6 in SG4`: each step looks inside what the one before has found."""

    steps: tuple[Step, ...]
    scope: str | None = None
    """`this`, `vorgang`, or the name of an enclosing group."""
    may_be_outside: bool = False
    """Whether the Vorgang stands in for a group that does not enclose the row."""


class ElementOf(Operand, frozen=True):
    """`DE1154 of RFF+Z18`: the element in the first segment that is found. Without a path, in this segment."""

    element: str
    path: Path | None = None


class Constant(Operand, frozen=True):
    value: str | Decimal | Moment


class Word(Operand, frozen=True):
    """`value`, `previous`, `use-case`, `sender` or `receiver`."""

    name: str


class Call(Operand, frozen=True):
    function: str
    arguments: tuple[Operand, ...]


class Arithmetic(Operand, frozen=True):
    left: Operand
    sign: int
    right: Operand


class Has(Query, frozen=True):
    path: Path


class ColumnHas(Query, frozen=True):
    path: Path


class NoRival(Query, frozen=True):
    """For rows that exclude each other. Where both are there, the first counts."""

    path: Path


class Comparison(Query, frozen=True):
    left: Operand
    operator: str
    right: Operand


class Same(Query, frozen=True):
    """In a filter: the operand is the same as in the enclosing group of that name."""

    operand: Operand


class Filled(Query, frozen=True):
    operand: Operand


class OneOf(Query, frozen=True):
    operand: Operand
    codes: tuple[str, ...]


class Like(Query, frozen=True):
    operand: Operand
    expression: str


class InFormat(Query, frozen=True):
    operand: Operand
    name: str
    argument: str | None = None


class OfRole(Query, frozen=True):
    operand: Operand
    roles: tuple[str, ...]


class OfSparte(Query, frozen=True):
    operand: Operand
    sparte: str


class InCluster(Query, frozen=True):
    operand: Operand
    cluster: str


class ListCell(Part, frozen=True):
    heading: Operand
    content: Operand


class InList(Query, frozen=True):
    operand: Operand
    name: str
    cells: tuple[ListCell, ...] = ()


class Function(Query, frozen=True):
    """One of the few conditions that are written in Python."""

    name: str


class Unknowable(Query, frozen=True):
    reason: str
    """In words."""
    name: str = "other"
    """Its key in `REASONS`, unless the words are the writer's own."""


class Not(Query, frozen=True):
    query: Query


class Perhaps(Query, frozen=True):
    """Unknown where its query is true, so that a row is kept there but not demanded."""

    query: Query


class AllOf(Query, frozen=True):
    queries: tuple[Query, ...]


class AnyOf(Query, frozen=True):
    queries: tuple[Query, ...]


class Repeats(Part, frozen=True):
    """How often a row occurs: in all, or for each of something."""

    least: int
    most: int | None
    each: Path | ElementOf | None = None
    """Segments, or the distinct values of their element."""
    by: tuple[ElementOf, ...] = ()
    """The element of the counted group that names the value which it is there for: the first that the group has."""
    rest: Unknowable | None = None
    """Why the exact number is not known."""
    only: Pattern | None = None
    """Where the row has several qualifiers and not all are counted."""
    within: str | None = None
    """The group in which they are counted, where that is not the one that holds the row."""
    per_segment: bool = False
    """Whether a value that several segments have counts once for each of them."""


class Definition(Part, frozen=True):
    """A whole condition. With none of `when`, `must` and `repeats` it is a hint."""

    when: Query | None = None
    must: Query | None = None
    """A test. With `when`, it binds only where that is true."""
    repeats: Repeats | None = None
    fault: Kind | None = None
    """The kind of finding of a failed test, where it is not the usual one. With no test, see `Condition.binds`."""
    sentence: str | None = None
    """What it says in English, where the sentence made from the query would not do."""
    german: str | None = None
    """The same in German."""
