"""The text that profiles and overlays share: sections, comments and continued lines."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

_HEADING = re.compile(r"^\[([a-z ]+)\][ \t]*$", re.MULTILINE)


class ProfileError(ValueError):
    """A profile, an overlay or a code list is wrong. The message names the file and the line."""


class Line(NamedTuple):
    where: str
    """The file and the line's number."""
    text: str


@contextmanager
def located(where: str) -> Iterator[None]:
    """Turn a complaint about a line into a ProfileError that names it."""
    try:
        yield
    except ProfileError:
        raise
    except ValueError as error:
        raise ProfileError(f"{where}: {error}") from None


class Sections:
    """A file of sections such as `[conditions]`. Only the section that is asked for is taken apart."""

    def __init__(self, path: Path, known: Collection[str]) -> None:
        self.path = path
        try:
            self._text = path.read_text(encoding="utf-8-sig")
        except (OSError, UnicodeDecodeError) as error:
            raise ProfileError(f"{path}: cannot be read as UTF-8: {error}") from None
        self._headings = list(_HEADING.finditer(self._text))
        for heading in self._headings:
            if heading[1] not in known:
                where = f"{path}:{self._line_at(heading.start())}"
                raise ProfileError(f"{where}: [{heading[1]}] is none of {', '.join(known)}")

    def lines(self, section: str) -> list[Line]:
        """List a section's lines. One that starts with a bar, or follows a backslash, goes on from the one before."""
        lines: list[Line] = []
        path = str(self.path)
        for heading, following in zip(self._headings, [*self._headings[1:], None], strict=False):
            if heading[1] != section:
                continue
            body = self._text[heading.end() : following.start() if following else None]
            for number, text in enumerate(body.split("\n"), self._line_at(heading.start())):
                content = text.strip()
                if not content or content[0] == "#":
                    continue
                if lines and (content[0] == "|" or lines[-1].text[-1] == "\\"):
                    where, before = lines.pop()
                    lines.append(Line(where, f"{before.removesuffix(chr(92)).rstrip()} {content}"))
                else:
                    lines.append(Line(f"{path}:{number}", text.rstrip()))
        return lines

    def _line_at(self, offset: int) -> int:
        return self._text.count("\n", 0, offset) + 1
