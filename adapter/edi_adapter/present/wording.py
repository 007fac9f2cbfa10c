"""Times and counts as the terminal prints them."""

from datetime import datetime

from edi_codecs.engine import GERMANY


def german_time(instant: datetime) -> str:
    return f"{instant.astimezone(GERMANY):%Y-%m-%d %H:%M:%S %Z}"


def counted(number: int, one: str, many: str | None = None) -> str:
    return f"{number} {one if number == 1 else many or one + 's'}"
