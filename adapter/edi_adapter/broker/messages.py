"""A message to publish, and what the broker would never take."""

import msgspec

_ID_BYTES = 255
_BYTES_PER_HEADER = 6
_OTHER_PROPERTIES_BYTES = 3072
"""Ids, content type, and the headers that the outbox adds to an output's own."""


class UnpublishableError(Exception):
    """The broker would never take this message. The text quotes nothing of it."""


class BrokerMessage(msgspec.Struct, gc=False):
    body: bytes
    message_id: str
    content_type: str
    headers: dict[str, str]
    correlation_id: str | None = None
    routing_key: str = ""
    """Only a Vorgang has one of its own."""


class Ceilings(msgspec.Struct, frozen=True):
    """A larger body closes the channel, and headers that outgrow a frame close the whole connection."""

    body_bytes: int | None
    frame_bytes: int

    def check_body(self, body: bytes) -> None:
        if self.body_bytes and len(body) > self.body_bytes:
            raise UnpublishableError(f"an output has {len(body)} bytes, and the limit is {self.body_bytes}")

    def check_properties(self, routing_key: str, headers: dict[str, str]) -> None:
        if (longest := max(map(_size, (routing_key, *headers)))) > _ID_BYTES:
            raise UnpublishableError(f"a routing key or header name has {longest} bytes, and AMQP allows {_ID_BYTES}")
        size = _size("".join((*headers, *headers.values()))) + _BYTES_PER_HEADER * len(headers)
        if size + _OTHER_PROPERTIES_BYTES > self.frame_bytes:
            raise UnpublishableError(f"headers of {size} bytes do not fit a frame of {self.frame_bytes}")


def _size(text: str) -> int:
    return len(text) if text.isascii() else len(text.encode(errors="backslashreplace"))
