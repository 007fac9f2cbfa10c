"""Mending the typos that BDEW's editors leave in an AHB's cells."""

import re

from edi_codecs.conditions.expressions import parse_cell
from edi_codecs.importer.documents import plain_text

_TOKEN = re.compile(r"\[[^\[\]]*\]|[A-Za-z]+|\S")
_WORDS = {word.lower(): word for word in ("Muss", "Soll", "Kann", "X", "M", "S", "K", "O", "U")}
_WORDS |= {"mus": "Muss", "muß": "Muss", "sol": "Soll", "kan": "Kann", "v": "∨"}
_OF_A_ROW = {"X": "Muss", "M": "Muss", "S": "Soll", "K": "Kann"}
_OPERATORS = ("∧", "∨", "⊻")


def mend(printed: str, *, of_a_row: bool) -> str | None:
    """Give the cell in its usual spelling, or None if it cannot be understood."""
    tokens = [_mended(token) for token in _TOKEN.findall(plain_text(printed)) if token not in "[]"]
    if tokens and tokens[0][0] in "[(":
        tokens.insert(0, "X")
    if tokens and of_a_row:
        tokens[0] = _OF_A_ROW.get(tokens[0], tokens[0])
    while tokens and tokens[-1] in _OPERATORS:
        tokens.pop()
    text = " ".join(tokens).replace("( ", "(").replace(" )", ")")
    try:
        parse_cell(text)
    except ValueError:
        return None
    return text


def _mended(token: str) -> str:
    return "".join(token.split()) if token[0] == "[" else _WORDS.get(token.lower(), token)
