"""The parts of a name and of a street by their own names, beside the arrays in which only their places tell them."""

from collections.abc import Sequence
from typing import NamedTuple

PERSON, COMPANY = "Z01", "Z02"
NAME, STREET = "3036", "3042"


class Part(NamedTuple):
    name: str
    places: slice
    """In the array. A text that is too long for one place goes on in the next."""
    note: str
    name_format: str | None = None


PARTS = {
    NAME: (
        Part("company_name", slice(0, 5), "A company's whole name.", COMPANY),
        Part("last_name", slice(0, 1), "A person's last name.", PERSON),
        Part("first_name", slice(1, 2), "A person's first name.", PERSON),
        Part("name_addition", slice(2, 4), "Further parts of a person's name.", PERSON),
        Part("title", slice(4, 5), "A person's title, such as Dr.", PERSON),
    ),
    STREET: (
        Part("street_name", slice(0, 2), "The street, or the word Postfach."),
        Part("house_number", slice(2, 3), "The house number with its addition, or the number of the post box."),
        Part("district", slice(3, 4), "The Ortsteil."),
    ),
}
"""By the element whose repeats fill the array."""

PART_NAMES = frozenset(part.name for parts in PARTS.values() for part in parts)


def joined(pieces: Sequence[str], lengths: Sequence[int]) -> str:
    """Join a part's pieces. One that fills its place was cut within a word, and any other between two."""
    text, gap = "", ""
    for piece, length in zip(pieces, lengths, strict=False):
        if piece:
            text += piece if piece[0] == " " else gap + piece
            gap = "" if len(piece) >= length or piece[-1] == " " else " "
    return text


def cut(text: str, lengths: Sequence[int]) -> list[str]:
    """Cut a part so that `joined` restores it, between words if there is room. The last piece takes all the rest."""
    for between_words in (True, False):
        pieces, rest = [], text
        for length in lengths[:-1]:
            space = rest.rfind(" ", 1, length) if between_words and len(rest) > length else -1
            pieces.append(rest[:space] if space > 0 else rest[:length])
            rest = rest[space + 1 :] if space > 0 else rest[length:]
        if len(rest) <= lengths[-1] and joined([*pieces, rest], lengths) == text:
            break
    return [*pieces, rest]
