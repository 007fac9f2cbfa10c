"""The values that labels can take."""

from datetime import datetime

from edi_adapter.policy.rulebook import Rulebook

OTHER = "other"


class Labels:
    """Turns what a sender wrote into one of a closed set."""

    def __init__(self, book: Rulebook) -> None:
        self._types = book.catalog.types
        self._use_cases = {use_case.key for profile in book.profiles for use_case in profile.use_cases.values()}
        self._book = book

    def type(self, written: str | None) -> str:
        return written if written is not None and written in self._types else OTHER

    def pruefidentifikator(self, written: str) -> str:
        return written if written in self._use_cases else OTHER

    def partner(self, written: str | None, at: datetime) -> str:
        book = self._book.at(at)
        return written if written in book.partner_by_id and written in book.vouched_for else OTHER
