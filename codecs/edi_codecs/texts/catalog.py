"""Looks a text up in the TOML files of this folder, which are read when the first one is needed."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Literal

LanguageCode = Literal["en", "de"]

_DATIVES = {
    "das kleinste ": "dem kleinsten ",
    "das größte ": "dem größten ",
    "das ": "dem ",
    "der ": "dem ",
    "die ": "der ",
    "diese ": "dieser ",
    "dieses ": "diesem ",
    "seine ": "seiner ",
}


class _Words(str):
    """A part of a phrase, which `{:dative}` puts into that case."""

    def __format__(self, case: str) -> str:
        if case and self == "es":
            return "ihm"
        for opening, dative in _DATIVES.items() if case else ():
            if self.startswith(opening):
                return dative + self.removeprefix(opening)
        return str(self)


@cache
def all_texts() -> dict[str, dict[LanguageCode, str]]:
    """Give both languages of each key."""
    files = [tomllib.loads(path.read_text(encoding="utf-8")) for path in sorted(Path(__file__).parent.glob("*.toml"))]
    return {f"{table}.{name}": text for file in files for table, texts in file.items() for name, text in texts.items()}


def text_of(key: str, language: LanguageCode, *parts: object) -> str:
    """Give the text of that key, with the parts in its placeholders."""
    return all_texts()[key][language].format(*(_Words(each) if isinstance(each, str) else each for each in parts))
