"""Splitting a payload that is too large for the broker, between the items of its longest lists."""

import re
from collections.abc import Callable, Iterator

import msgspec

_encode = msgspec.json.Encoder().encode
_as_object = msgspec.json.Decoder(dict[str, msgspec.Raw]).decode
_as_list = msgspec.json.Decoder(list[msgspec.Raw]).decode
_PART_FIELD_BYTES = 48
_NO_ITEMS = msgspec.Raw(b"[]")
_TEXTS = re.compile(rb'"[^"\\]*(?:\\.[^"\\]*)*"')
_LEAST_ROOM = 4096

Additions = Callable[[bytes | None], bytes]
"""Gives further members of a payload as JSON, each after a comma. It gets a part of the Vorgang, or None for all."""


def with_additions(payload: bytes, additions: Additions, most_bytes: int) -> list[bytes]:
    """Add to a payload, and split it if it is too large then. `about` has only what its own part names."""
    if len(payload) < most_bytes and len(payload) + len(added := additions(None)) <= most_bytes:
        return [b"".join((memoryview(payload)[:-1], added, b"}"))]
    members = _as_object(payload)
    vorgang, about = members.pop("vorgang"), members.pop("about", None)
    named = {name: list(map(bytes, _as_list(ids))) for name, ids in _as_object(about or b"{}").items()}
    opening = _encode(members)[:-1] + b',"vorgang":'

    def closing(part: bytes) -> bytes:
        texts = texts_in(part) if named else ()
        own = {
            name: kept for name, ids in named.items() if (kept := [msgspec.Raw(each) for each in ids if each in texts])
        }
        return b"%b%b}" % (b',"about":' + _encode(own) if own else b"", additions(part))

    room = most_bytes - len(opening) - _LEAST_ROOM
    while True:
        parts = split_vorgang(vorgang, room)
        closings = list(map(closing, parts))
        fitting = [(part, end) for part, end in zip(parts, closings, strict=True) if len(part) <= room]
        longest = max((len(opening) + len(part) + len(end) for part, end in fitting), default=0)
        if longest <= most_bytes or room < _LEAST_ROOM:
            break
        room = int(0.95 * room * most_bytes / longest)
    del fitting
    for index, end in enumerate(closings):
        # In place, so that only one part is held twice.
        parts[index] = b"".join((opening, parts[index], end))
    return parts


def texts_in(json: bytes) -> set[bytes]:
    """Give all strings of some JSON, as they are written there."""
    return set(_TEXTS.findall(json))


def split_vorgang(vorgang: bytes | msgspec.Raw, room: int) -> list[bytes]:
    """Split a Vorgang into parts that fit the room. Each has all short fields, a run of one long list, and `part`."""
    parts = list(_parts(msgspec.Raw(memoryview(vorgang)), room - _PART_FIELD_BYTES))
    if len(parts) == 1:
        return parts
    for index, part in enumerate(parts):
        parts[index] = b'%b,"part":{"number":%d,"of":%d}}' % (part[:-1], index + 1, len(parts))
    return parts


def _parts(content: msgspec.Raw, room: int) -> Iterator[bytes]:
    """Split an object between the items of its longest lists. What cannot be split is given whole."""
    if len(content) <= room or not _opens(content, b"{"):
        yield bytes(content)
        return
    short, long = _as_object(content), dict[str, msgspec.Raw]()
    size = len(content)
    for name in sorted(short, key=lambda name: -len(short[name])):
        if size > room // 2 and _opens(short[name], b"[{"):
            long[name] = short[name]
            size -= len(long[name]) - len(_NO_ITEMS)
    if not long:
        yield bytes(content)
    # A consumer may count on a list being there, so the other long ones stay, empty.
    rest = {
        name: _NO_ITEMS if name in long else value
        for name, value in short.items()
        if name not in long or _opens(value, b"[")
    }
    for name in [name for name in short if name in long]:
        runs = _runs(long[name], room - size) if _opens(long[name], b"[") else _parts(long[name], room - size)
        for run in runs:
            yield _encode(rest | {name: msgspec.Raw(run)})


def _runs(items: msgspec.Raw, room: int) -> Iterator[bytes]:
    run: list[bytes] = []
    size = 2
    for item in _as_list(items):
        for piece in _parts(item, room - 2):
            if run and size + len(piece) > room:
                yield b"[%b]" % b",".join(run)
                run, size = [], 2
            run.append(piece)
            size += len(piece) + 1
    yield b"[%b]" % b",".join(run)


def _opens(content: msgspec.Raw, brackets: bytes) -> bool:
    return memoryview(content)[0] in brackets
