"""Translating the formulaic ones among BDEW's conditions into queries, for a person to read and take over."""

import re
from collections.abc import Callable, Collection

from edi_codecs.profiles.processes import ROLES

_SEGMENT = r"[A-Z]{3}\+[A-Za-z0-9+:/_.?*-]*[A-Za-z0-9*]|[A-Z]{3}(?![\w+-])"
_GROUP = r"SG[0-9]+"
_THIS = (
    r"(?:in|im|innerhalb) "
    r"(?:dieser|diesem|dieses|derselben|der selben|demselben|dem selben|selben|gleichen|der gleichen)"
)
_FILLER = r"(?:das|die|der|ein|eine|ein Segment|das Segment|mit|im|in|in der|in einer|einer)"
_PATH = rf"(?P<path>(?:(?:{_FILLER} )*(?:{_GROUP} )?(?:{_SEGMENT}) )+)"
_CODES = r"[A-Z0-9][A-Z0-9_]*(?:(?:/|, | oder )[A-Z0-9][A-Z0-9_]*)*"
_THERE = r"(?P<not>nicht )?(?:vorhanden|enthalten|angegeben)(?: ist)?"
_TIMES = {"einmal": "1", "ein Mal": "1", "zweimal": "2", "zwei Mal": "2", "dreimal": "3", "drei Mal": "3"}
_LONGEST = 400
_OPENERS = ("AJT", "ALC", "CCI", "IDE", "LIN", "LOC", "NAD", "QTY", "RFF", "SEQ")
"""The segments that mostly open a group. A query that starts with one finds the enclosing instance by itself."""
_PRESENCE = (
    rf"[Ww]enn (?:{_THIS} (?P<scope>{_GROUP}|Vorgang) )?(?P<none>keine? )?{_PATH}"
    rf"(?:{_THIS} (?P<scope_behind>{_GROUP}) )?{_THERE}"
)
_OWN = "(?:[A-Z]{3}|Segment)"
_ROLE = "|".join(ROLES)
_SENDER_KNOWS = r"(?:[Ww]enn|Falls|Sofern) (?:vorhanden|bekannt|Informationen? vorhanden)(?: ist| sind)?"


def propose_condition(text: str, enclosing: Collection[str] = ()) -> str | None:
    """Propose a definition, if the text follows a formula. `enclosing` are the groups around all its cells."""
    # What stands in brackets only names the codes before it.
    plain = re.sub(r"\((?:[^()]|\([^()]*\))*\)", " ", text)
    plain = re.sub(r" ?([/+]) ?", r"\1", " ".join(plain.split())).rstrip(". ")
    if len(plain) > _LONGEST:
        return None
    if found := re.fullmatch(_PRESENCE, plain):
        return _presence(found, enclosing)
    return next((translate(found) for formula, translate in _FORMULAS if (found := re.fullmatch(formula, plain))), None)


def _presence(found: re.Match[str], enclosing: Collection[str]) -> str:
    """Write a test of presence. A group that encloses the row means that instance, even without "in dieser"."""
    words = re.findall(rf"{_GROUP}|{_SEGMENT}", found["path"])
    steps = [_pattern(word) for word in words if not re.fullmatch(_GROUP, word)]
    named = words[0] if words[0] in enclosing and not steps[0].startswith(_OPENERS) else None
    scope = found["scope"] or found["scope_behind"] or named
    steps = steps[1:] if scope and steps[1:] and "+" not in steps[0] else steps
    within = f" in {scope}" if scope and scope != "Vorgang" else ""
    return f"if {'lacks' if found['not'] or found['none'] else 'has'} {' / '.join(steps)}{within}"


def _pattern(segment: str) -> str:
    """Turn BDEW's segment into a pattern. `xxx` is any code; in an OBIS code, `b` is any channel and `e` any tariff."""
    segment = re.sub("(?i)(?<=[+:])xxx?(?=[+:]|$)", "", segment).rstrip("+:")
    return re.sub(r"(?<=[0-9]-)b(?=\?:)|(?<=[0-9]\.)e\b", "*", segment)


def _element_of(found: re.Match[str]) -> str:
    holder = found["group"] or found["tag"]
    return f"if {found['element']}{f' of {holder}' if holder else ''} is {found['codes']}"


def _own_element(found: re.Match[str]) -> str:
    codes = re.sub(", | oder ", "/", found["codes"])
    return f"if {found['element']} is {'not ' if found['not'] else ''}{codes}"


def _party(found: re.Match[str]) -> str:
    who = "sender" if found["who"] == "MS" else "receiver"
    what = f"role {found['role']}" if found["role"] else f"sparte {found['sparte'].lower()}"
    return f"if {who} is {'not ' if found['not'] else ''}of {what}"


def _repeats(found: re.Match[str]) -> str:
    times = _TIMES[found["times"]]
    least, most = (
        (times if found["how"] in ("genau", "mindestens") else "0"),
        "n" if found["how"] == "mindestens" else times,
    )
    return f"repeats {least}..{most}"


_FORMULAS: list[tuple[str, Callable[[re.Match[str]], str]]] = [
    (_SENDER_KNOWS, lambda found: "if unknowable sender"),
    (
        rf"[Ww]enn (?:{_THIS} {_OWN} )?(?:im|in|das) (?P<element>DE[0-9]{{4}}) (?:(?:{_THIS}|dieses) {_OWN}s? )?"
        rf"(?:der|mit dem) Code (?P<codes>{_CODES}) {_THERE}",
        _own_element,
    ),
    (
        rf"[Ww]enn {_THIS} {_OWN} der Code (?P<codes>{_CODES}) im (?P<element>DE[0-9]{{4}}) {_THERE}",
        _own_element,
    ),
    (
        rf"[Ww]enn {_THIS} (?:(?P<group>{_GROUP}) )?(?:(?P<tag>[A-Z]{{3}})|Segment) (?P<element>DE[0-9]{{4}})"
        rf" ?= ?(?P<codes>{_CODES})",
        _element_of,
    ),
    (
        rf"[Ww]enn (?:die )?MP-ID in (?:{_GROUP} )?NAD\+(?P<who>MS|MR) (?P<not>nicht )?(?:(?:in der|mit) Rolle"
        rf" (?P<role>(?:{_ROLE})(?:/(?:{_ROLE}))*)|aus (?:der )?Sparte (?P<sparte>Strom|Gas))(?: vorhanden)?(?: ist)?",
        _party,
    ),
    (r"(?:Nur MP-ID|MP-ID nur) aus Sparte (Strom|Gas)", lambda found: f"must value is of sparte {found[1].lower()}"),
    (
        r"(?:Das |Die )?(?:Segment|Segmentgruppe|Segment bzw\. Segmentgruppe)"
        r" ist (?P<how>genau|nur|maximal|max\.|mindestens)"
        rf" (?P<times>{'|'.join(_TIMES)})(?: (?:je|pro) (?:UNH|Nachricht|SG4 IDE))? anzugeben",
        _repeats,
    ),
]
