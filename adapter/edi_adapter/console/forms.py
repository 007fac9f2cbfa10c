"""Reading a posted form. It stays in memory, where aiohttp's own `post` would put an upload on the disk."""

from collections import defaultdict

import anyio
from aiohttp import BodyPartReader, web
from aiohttp.http import HttpProcessingError

from edi_adapter.console.errors import PageError
from edi_adapter.console.visit import Visit

_MOST_FIELDS = 200
_UPLOAD_SECONDS = 60
_CHUNK_BYTES = 256 * 1024
_UNREADABLE = "Das Formular ist nicht vollständig angekommen.", "The form did not arrive whole."


class Form(defaultdict[str, list[bytes]]):
    def texts(self, name: str) -> list[str]:
        return [value.decode(errors="replace") for value in self[name]]

    def text(self, name: str) -> str:
        return "".join(self.texts(name)[:1])


async def read_form(visit: Visit, most_bytes: int, too_large: PageError) -> Form:
    """Read a posted form. Raise PageError if it is too large or unreadable, or lacks the clerk's token."""
    form, request = Form(list), visit.request
    if (request.content_length or 0) > most_bytes:
        raise too_large
    try:
        with anyio.fail_after(_UPLOAD_SECONDS):
            if request.content_type == "multipart/form-data" and not await _read_parts(request, form, most_bytes):
                raise too_large
    except (ValueError, AssertionError, RuntimeError, OSError, HttpProcessingError, web.RequestPayloadError):
        raise PageError(400, *_UNREADABLE) from None
    visit.console.gate.check_form(visit.clerk, form.text("token"))
    return form


async def _read_parts(request: web.Request, form: Form, room: int) -> bool:
    """Read a request's parts into the form, or give False if they do not fit."""
    parts = await request.multipart()
    for _ in range(_MOST_FIELDS):
        if (part := await parts.next()) is None:
            return True
        if not isinstance(part, BodyPartReader):
            raise ValueError("a form has no nested parts")
        value = bytearray()
        while not part.at_eof():
            value += await part.read_chunk(_CHUNK_BYTES)
            if len(value) > room:
                return False
        room -= len(value)
        form[part.name or ""].append(bytes(value))
    return False
