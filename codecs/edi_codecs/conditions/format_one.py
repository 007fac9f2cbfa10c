"""Conditions written as a function with its arguments, such as `present SG7 STS+Z06`, turned into queries."""

from collections.abc import Callable
from inspect import signature

from edi_codecs.conditions import query as q
from edi_codecs.profiles.patterns import Pattern
from edi_codecs.profiles.processes import ROLES

_VALUE = q.Word("value")


def read_functions(text: str) -> q.Definition:
    """`function words | what it says | why it is unknowable`; `A then B` binds B where A is true. Raises ValueError."""
    calls, sentence, reason = [*map(str.strip, text.split("|")), "", ""][:3]
    when: q.Query | None = None
    must = repeats = None
    for call in calls.split(" then "):
        name, *words = call.split() or [""]
        if name == "unknowable":
            if not reason:
                raise ValueError("an unknowable condition needs the reason, after a second |")
            when = q.Unknowable(reason)
        elif name in _PRECONDITIONS:
            when = _called(name, _PRECONDITIONS[name], words)
        elif name in _TESTS:
            must = _called(name, _TESTS[name], words)
        elif name == "repeats":
            least, _, most = "".join(words).partition("..")
            repeats = q.Repeats(int(least), None if most == "n" else int(most))
        elif name != "hint":
            raise ValueError(f'"{name}" is no condition that this release knows')
    return q.Definition(when, must, repeats, sentence=sentence or None)


def _called(name: str, function: Callable[..., q.Query], words: list[str]) -> q.Query:
    try:
        signature(function).bind(*words)
    except TypeError as error:
        raise ValueError(f"{name}: {error}") from None
    return function(*words)


def _within(group: str, *steps: q.Step) -> q.Path:
    return q.Path(steps, "vorgang" if group == "message" else group, may_be_outside=True)


def _step(pattern: str) -> q.Step:
    return q.Step(Pattern.read(pattern))


def _same(element: str, pattern: str) -> q.Same:
    return q.Same(q.ElementOf(element, q.Path((_step(pattern),))))


def _present(group: str, pattern: str, *others: str) -> q.Query:
    return q.AllOf(tuple(q.Has(_within(group, _step(each))) for each in (pattern, *others)))


def _none_at_same_location(outer: str, group: str, pattern: str) -> q.Query:
    return q.Not(q.Has(_within(outer, q.Step(group, _same("3225", "LOC")), _step(pattern))))


def _other_reference_than(outer: str, pattern: str, reference: str) -> q.Query:
    # It speaks of this group, so it is unknown for one that is absent.
    alike = q.Has(_within(outer, q.Step(Pattern.read(pattern), _same("1154", reference))))
    return q.AllOf((q.Has(q.Path((), "this")), q.Not(alike)))


def _role(who: str) -> Callable[[str], q.Query]:
    def of_role(role: str) -> q.Query:
        if role not in ROLES:
            raise ValueError(f'"{role}" is none of the roles {", ".join(ROLES)}')
        return q.OfRole(q.Word(who), (role,))

    return of_role


def _sparte(who: str) -> Callable[[str], q.Query]:
    def of_sparte(sparte: str) -> q.Query:
        if sparte not in ("strom", "gas"):
            raise ValueError(f"{sparte} is neither strom nor gas")
        return q.OfSparte(q.Word(who), sparte)

    return of_sparte


def _format(name: str) -> Callable[[], q.Query]:
    return lambda: q.InFormat(_VALUE, name.replace("_", "-"))


_PRECONDITIONS: dict[str, Callable[..., q.Query]] = {
    "present": _present,
    "absent": lambda group, pattern, *others: q.Not(_present(group, pattern, *others)),
    "no_rival": lambda group, pattern: q.NoRival(_within(group, _step(pattern))),
    "element_is": lambda element, *codes: q.OneOf(q.ElementOf(element), codes),
    "element_is_not": lambda element, *codes: q.Not(q.OneOf(q.ElementOf(element), codes)),
    "element_empty": lambda element: q.Not(q.Filled(q.ElementOf(element))),
    "element_filled": lambda element: q.Filled(q.ElementOf(element)),
    "receiver_is": _role("receiver"),
    "sender_is": _role("sender"),
    "receiver_sparte": _sparte("receiver"),
    "none_at_same_location": _none_at_same_location,
    "other_reference_than": _other_reference_than,
}
_TESTS: dict[str, Callable[..., q.Query]] = {
    **{name: _format(name) for name in ("marktlokation", "netzlokation", "steuerbare_ressource", "zaehlpunkt")},
    **{name: _format(name) for name in ("mail_address", "phone_number", "not_negative", "exactly_one", "from_one")},
    **{name: _format(name) for name in ("consecutive", "utc", "not_after_receipt", "not_after_document")},
    "after_document": _format("after_document"),
    "decimals": lambda most: q.InFormat(_VALUE, "decimals", most),
    "start_of_day": lambda sparte=None: q.InFormat(_VALUE, "start-of-day", sparte),
    "id_of_sparte": _sparte("value"),
    "code_is": lambda *codes: q.OneOf(_VALUE, codes),
    "cluster": lambda *words: q.InCluster(_VALUE, " ".join(words)),
}
