"""One version of one message type, read from its file. docs/profiles.md describes the format."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from edi_codecs.profiles.conditions import PRECONDITIONS
from edi_codecs.profiles.model import Cell, ProfileError, Row
from edi_codecs.profiles.structure import read_structure
from edi_codecs.profiles.usage import Condition, Usage
from edi_codecs.profiles.value_tests import VALUE_TESTS
from edi_codecs.syntax.findings import Kind

_SECTIONS = ("profile", "use cases", "reply codes", "conditions", "answer codes", "structure")
_KEYS = ("message", "source", "in force", "messages per file", "answered by", "answers")
_SECTION = re.compile(r"^\[([a-z ]+)\][ \t]*$", re.MULTILINE)
_NEEDS = {
    "receiver_is": "the receiver's role",
    "sender_is": "the sender's role",
    "receiver_sparte": "the receiver's Sparte, if its id is a GLN",
    "id_of_sparte": "the party's Sparte, if its id is a GLN",
}


class UseCase(NamedTuple):
    """One column of the AHB."""

    id: str
    key: str
    """What it is routed under: its Prüfidentifikator, where it has one."""
    name: str
    route: str | None
    senders: tuple[str, ...]
    receivers: tuple[str, ...]
    """Roles; `NB/gas` is that role in that Sparte only. Empty where the handbook does not list them all."""
    when: tuple[str, ...]
    """Without a Prüfidentifikator in the message: the conditions that point to this column."""


@contextmanager
def _located(where: str) -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError) as error:
        raise ProfileError(f"{where}: {error}") from None


class Profile:
    """Only the head of the file is read at once; each other section when it is first needed."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self._text = path.read_text(encoding="utf-8-sig")
        except (OSError, UnicodeDecodeError) as error:
            raise ProfileError(f"{path}: cannot be read as UTF-8: {error}") from None
        self._sections = {found[1]: found for found in _SECTION.finditer(self._text)}
        for name, found in self._sections.items():
            if name not in _SECTIONS:
                raise ProfileError(f"{path}:{self._line_at(found.start())}: [{name}] is none of {', '.join(_SECTIONS)}")
        self.identifier = self.source = ""
        self.in_force_from: date | None = None
        self.in_force_until: date | None = None
        self.retired = False
        self.single_message = False
        self.answered_by: str | None = None
        """The APERAK version, where it is not the one in force."""
        self.answers_whole_file = False
        """For an APERAK: it cannot name a Vorgang."""
        for where, line in self._lines("profile"):
            with _located(where):
                self._set(*map(str.strip, line.partition(":")[::2]))
        if not self.identifier:
            raise ProfileError(f'{path}:1: [profile] needs a line such as "message: INSRPT:D:10A:UN:1.1a"')
        self.identifier_parts = self.identifier.split(":")
        self.type, self.version = self.identifier_parts[0], self.identifier_parts[4]
        self.name = f"{self.type.lower()}-{self.version}"
        self._usages: dict[str, Usage] = {}

    def _set(self, key: str, value: str) -> None:
        if key == "message":
            if not re.fullmatch(r"[A-Z]{6}(:[\w.]{1,6}){4}", value, re.ASCII):
                raise ValueError(f'"{value}" is no message identifier such as INSRPT:D:10A:UN:1.1a')
            self.identifier = value
        elif key == "source":
            self.source = value
        elif key == "in force":
            self.retired = value == "retired"
            first, _, last = ("" if self.retired else value).partition("..")
            self.in_force_from = date.fromisoformat(first.strip()) if first else None
            self.in_force_until = date.fromisoformat(last.strip()) if last else None
        elif key == "messages per file" and value in ("1", "many"):
            self.single_message = value == "1"
        elif key == "answered by":
            self.answered_by = value
        elif key == "answers" and value in ("file", "vorgang"):
            self.answers_whole_file = value == "file"
        else:
            raise ValueError(f'"{key}: {value}" is not understood; the keys are {", ".join(_KEYS)}')

    def in_force(self, day: date) -> bool:
        return not self.retired and (self.in_force_from or day) <= day <= (self.in_force_until or day)

    def _line_at(self, offset: int) -> int:
        return self._text.count("\n", 0, offset) + 1

    def _lines(self, section: str) -> Iterator[tuple[str, str]]:
        if heading := self._sections.get(section):
            following = _SECTION.search(self._text, heading.end())
            body = self._text[heading.end() : following.start() if following else None]
            path = str(self.path)
            for number, line in enumerate(body.split("\n"), self._line_at(heading.start())):
                if line.strip() and not line.lstrip().startswith("#"):
                    yield f"{path}:{number}", line

    @cached_property
    def use_cases(self) -> dict[str, UseCase]:
        use_cases = {}
        for where, line in self._lines("use cases"):
            head, *columns = line.split("|")
            number, _, name = head.strip().partition(" ")
            given = {key.strip(): value.split() for key, _, value in (column.partition(":") for column in columns)}
            if unknown := given.keys() - {"key", "route", "from", "to", "when"}:
                raise ProfileError(f'{where}: "{min(unknown)}" is none of key, route, from, to and when')
            key, route = "".join(given.get("key", [number])), "".join(given.get("route", [])) or None
            if not re.fullmatch(r"[\w-]{1,35}", key, re.ASCII) or not re.fullmatch(r"[\w.-]*", route or "", re.ASCII):
                raise ProfileError(f"{where}: a key holds only letters, digits and dashes, and a route also dots")
            when = tuple(word.strip("[]") for word in given.get("when", []))
            if when and not all(name in self.conditions and self.conditions[name].holds for name in when):
                raise ProfileError(f"{where}: `when` names something that is not among the profile's preconditions")
            roles = tuple(given.get("from", [])), tuple(given.get("to", []))
            use_cases[number] = UseCase(number, key, name.strip(), route, *roles, when)
        if not use_cases:
            raise ProfileError(f"{self.path}:1: the profile has no [use cases]")
        return use_cases

    @cached_property
    def reply_codes(self) -> dict[Kind, str]:
        """For a CONTRL or APERAK: the code that it gives to each kind of fault."""
        codes = {}
        for where, line in self._lines("reply codes"):
            code, _, kinds = line.partition(":")
            with _located(where):
                codes.update({Kind(kind): code.strip() for kind in kinds.split()})
        return codes

    @cached_property
    def answer_codes(self) -> dict[str, dict[str, str]]:
        """The codes of each decision tree, with their cluster where it is known."""
        lists: dict[str, dict[str, str]] = {}
        for _, line in self._lines("answer codes"):
            name, _, clusters = line.partition(":")
            for entry in clusters.split("|"):
                cluster, _, codes = entry.rpartition(":")
                lists.setdefault(name.strip(), {}).update(dict.fromkeys(codes.split(), cluster.strip()))
        return lists

    @cached_property
    def conditions(self) -> dict[str, Condition]:
        conditions: dict[str, Condition] = {}
        for where, line in self._lines("conditions"):
            with _located(where):
                condition = _read_condition(line, conditions)
            conditions[condition.name] = condition
        return conditions

    @cached_property
    def root(self) -> Row:
        root = read_structure(self._lines("structure"), self.use_cases)
        if not root.children:
            raise ProfileError(f"{self.path}:1: the profile has no [structure]")
        return root

    def usage(self, cell: Cell) -> Usage:
        if cell.expression not in self._usages:
            with _located(cell.where):
                self._usages[cell.expression] = Usage(cell.expression, self.conditions)
        return self._usages[cell.expression]


def _read_condition(line: str, earlier: dict[str, Condition]) -> Condition:
    definition, text, reason = [*map(str.strip, line.split("|")), "", ""][:3]
    found = re.fullmatch(r"\[([0-9]+P?|UB[0-9])\] +(\S.*)", definition)
    if found is None:
        raise ValueError('a condition reads "[13] function words | what it says"')
    condition = Condition(found[1], text)
    if found[1].endswith("P"):
        if found[2] != "always":
            precondition = Usage(f"X {found[2]}", earlier)
            condition.holds = precondition.clauses[0].applies
            condition.unknowable = next((each.unknowable for each in precondition.conditions if each.unknowable), None)
        return condition
    for call in found[2].split(" then "):
        function, *words = call.split()
        condition.needs = _NEEDS.get(function, condition.needs)
        if function in PRECONDITIONS:
            condition.holds = PRECONDITIONS[function](*words)
        elif function in VALUE_TESTS:
            condition.test = VALUE_TESTS[function](*words)
        elif function == "repeats":
            least, _, most = "".join(words).partition("..")
            condition.repeats = (int(least), None if most == "n" else int(most))
        elif function != "hint":
            raise ValueError(f'"{function}" is no condition that this release knows')
        if function == "unknowable":
            if not reason:
                raise ValueError("an unknowable condition needs the reason, after a second |")
            condition.unknowable = reason
    return condition
