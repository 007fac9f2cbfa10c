"""Reading mapping.toml, and making an object by its rows."""

import tomllib
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from edi_codecs.bo4e.conversions import FUNCTIONS

Json = dict[str, Any]
Reader = Callable[[Any, Json], Any]
"""From an object's source and the whole payload."""


class _Row(NamedTuple):
    name: str
    is_extra: bool
    """Whether it goes into `zusatzAttribute`."""
    gathers: bool
    """Whether it is a list of all that its readers give, and not the first of that."""
    may_be_null: bool
    readers: list[Reader]


@cache
def mapping() -> Json:
    return tomllib.loads(Path(__file__).with_name("mapping.toml").read_text(encoding="utf-8"))


def make(table: str, source: Any, payload: Json) -> Any:
    """Make the object of that table, or one for each item of a list. Gives None if no row has a value."""
    if isinstance(source, list):
        return list(filter(None, (make(table, each, payload) for each in source)))
    kind, rows = _rows(table)
    made: Json = {"_typ": kind}
    nulls = []
    for name, is_extra, gathers, may_be_null, readers in rows:
        if gathers:
            value: Any = _flat([read(source, payload) for read in readers]) or None
        else:
            for read in readers:
                if (value := read(source, payload)) is not None:
                    break
        if value is None:
            nulls += [name] if may_be_null else []
        elif is_extra:
            made.setdefault("zusatzAttribute", []).append({"name": name, "wert": value})
        else:
            made[name] = value
    return None if len(made) == 1 else made | dict.fromkeys(nulls) if nulls else made


@cache
def _rows(table: str) -> tuple[str, list[_Row]]:
    rows = [
        _Row(
            key.strip("+[]?"),
            key[0] == "+",
            key[-1] == "]",
            key[-1] == "?",
            [_reader(each) for each in _flat([written])],
        )
        for key, written in mapping()["objects"][table].items()
    ]
    return table.partition(".")[0].upper(), rows


def _reader(written: str) -> Reader:
    if written.startswith("= "):
        return lambda source, payload: written[2:]
    fields, *names = (each.strip() for each in written.split("|"))
    main, *others = map(_field, fields.split())
    steps = list(map(_step, names))

    def read(source: Any, payload: Json) -> Any:
        value = main(source, payload)
        further = [each(source, payload) for each in others] if others else ()
        for step in steps:
            if value is None or value == []:
                return None
            value, further = step(payload, value, *further), ()
        return None if value == [] or value == "" else value

    return read


def _field(path: str) -> Reader:
    names = [] if path == "." else path.split(".")
    if path.startswith(("envelope.", "vorgang.")):
        return lambda source, payload: _at(payload, names)
    if len(names) == 1:
        return lambda source, payload: source.get(path)
    return lambda source, payload: _at(source, names)


def _at(content: Any, names: list[str]) -> Any:
    """Follow a path. Through a list, it gives what each item has there."""
    for name in names:
        if isinstance(content, list):
            content = _flat([each.get(name) for each in content])
        elif content is not None:
            content = content.get(name)
    return content


def _step(name: str) -> Callable[..., Any]:
    if name in mapping()["objects"]:
        maker = partial(make, name)
        return lambda payload, value: maker(value, payload)
    convert = FUNCTIONS.get(name) or mapping()["codes"][name].get
    return lambda payload, *values: convert(*values)


def _flat(items: list[Any]) -> list[Any]:
    return [each for item in items if item is not None for each in (item if isinstance(item, list) else [item])]
