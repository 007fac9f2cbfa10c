"""The ids that we give: to receipts, to claims, to outputs and to our own interchanges."""

import re
from contextlib import suppress
from hashlib import sha256
from math import inf

import msgspec

from edi_adapter.policy.outcome import Context, DeliverySource, Reference
from edi_codecs.engine import Header, escape

SERIALS = 36**6
"""A seed is a tick times this, plus a first serial. One decision's references count up from that serial."""

_MESSAGE_ID = re.compile(r"([0-9a-f]{32})(\.\S+)?")
_VORGANG_ID = re.compile(r"[^.]+\.\d+\.\d+\.v\d+")
_PLACE = re.compile(r"[^.]+\.\d+\.(\d{1,9})\.(?:v(\d{1,9})(?:p(\d{1,9}))?)?", re.ASCII)
_MOST_JSON_BYTES = 8 * 1024 * 1024
_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
_PAIRS = [first + second for first in _DIGITS for second in _DIGITS]
_PAIR_WEIGHTS = [len(_PAIRS) ** power for power in range(6, -1, -1)]


def receipt_id(source: DeliverySource, body: bytes, given_id: str | None = None) -> str:
    """Name a delivery by its bytes and by the `edi-transport-id` or `edi-request-id` that came with it."""
    if source == "send" and len(body) <= _MOST_JSON_BYTES:
        # A backend that repeats a request may order and space its JSON anew.
        with suppress(ValueError, RecursionError):
            body = msgspec.json.encode(msgspec.json.decode(body), order="sorted")
    name = (given_id or "").encode(errors="backslashreplace")
    digest = sha256(b"%s %d %s" % (source.encode(), len(name), name))
    digest.update(body)
    return digest.hexdigest()[:32]


def file_claim(file: Header | Reference) -> str:
    return "file:" + "+".join(map(escape, (file.sender, file.receiver, file.reference)))


def request_claim(sender: str, request_id: str) -> str:
    return f"request:{sender[:35]!a}:{request_id!a}"


def request_name(asker: str, answerer: str, test: bool, *numbers: str) -> str:
    """Give the name under which a request and its answers are linked. As a digest it may outlive both."""
    return sha256("\0".join((asker, answerer, "T" * test, *numbers)).encode(errors="replace")).hexdigest()[:32]


def number_claim(message_type: str, name: str) -> str:
    """Give the claim on a Vorgangsnummer of ours, by its `request_name`."""
    return f"number:{message_type}:{name}"


def output_prefix(context: Context, interchange: int) -> str:
    """Give the start of a message id, which is `<receipt>.<attempt>.<interchange>.<place>`.

    The place of Vorgang n, from 0, is `v<n>`. The further parts of a split Vorgang are `v<n>p2` and so on.
    """
    return f"{context.receipt}.{context.attempt}.{interchange}."


def receipt_in(message_id: str) -> str | None:
    """Give the receipt that an id of ours names."""
    match = _MESSAGE_ID.fullmatch(message_id)
    return match[1] if match else None


def vorgang_id_of(message_id: str) -> str:
    """Give the id that all parts of a split Vorgang have in common."""
    match = _VORGANG_ID.match(message_id)
    return match[0] if match else message_id


def place_of(message_id: str) -> tuple[int, float, int]:
    """Give what sorts the outputs of an attempt: its interchanges, and in each the Vorgänge before all else."""
    match = _PLACE.match(message_id)
    interchange, vorgang, part = match.groups() if match else (0, None, None)
    return int(interchange), int(vorgang) if vorgang else inf, int(part or 1)


class References:
    """The interchange references of one decision: 14 capitals and digits each."""

    def __init__(self, seed: int) -> None:
        self._tick, self._serial = divmod(seed, SERIALS)

    def __call__(self) -> str:
        number = self._tick * SERIALS + self._serial % SERIALS
        self._serial += 1
        return "".join([_PAIRS[number // weight % 1296] for weight in _PAIR_WEIGHTS])
