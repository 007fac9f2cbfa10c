"""Splitting a payload that is too large for the broker, between the items of its longest lists."""

from collections.abc import Iterator

import msgspec

_encode = msgspec.json.Encoder().encode
_as_object = msgspec.json.Decoder(dict[str, msgspec.Raw]).decode
_as_list = msgspec.json.Decoder(list[msgspec.Raw]).decode
_PART_FIELD_BYTES = 48
_NO_ITEMS = msgspec.Raw(b"[]")


def split_vorgang(vorgang: bytes, room: int) -> list[bytes]:
    """Split a Vorgang into parts that fit the room. Each has all short fields, a run of one long list, and `part`."""
    parts = list(_parts(msgspec.Raw(vorgang), room - _PART_FIELD_BYTES))
    if len(parts) == 1:
        return [vorgang]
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
