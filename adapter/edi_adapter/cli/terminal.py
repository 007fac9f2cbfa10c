"""Printing a partner's text so that it stays text, and asking the person at the terminal."""

import sys

import msgspec


def printable(text: str) -> str:
    """Spell out whatever a terminal would obey or hide."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else char.encode("unicode_escape").decode() for char in text)


def say(line: str = "") -> None:
    encoding = sys.stdout.encoding or "utf-8"
    print(printable(line).encode(encoding, "backslashreplace").decode(encoding))


def complain(line: str) -> None:
    print(f"edi-adapter: {printable(line)}", file=sys.stderr)


def can_ask() -> bool:
    """Say whether a person is at the terminal. A script that hides what we say must not wait for an answer."""
    return all(stream and stream.isatty() for stream in (sys.stdin, sys.stderr))


def ask(question: str) -> str:
    print(question, end=" ", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip()


def agrees(question: str) -> bool:
    return ask(f"{question} [y/N]").lower() in ("y", "yes", "j", "ja")


def say_json(value: object, *, indented: bool = False) -> None:
    """Print JSON, in one line unless it is indented, and in UTF-8 whatever the locale."""
    sys.stdout.flush()
    text = msgspec.json.encode(value)
    sys.stdout.buffer.write((msgspec.json.format(text) if indented else text) + b"\n")
