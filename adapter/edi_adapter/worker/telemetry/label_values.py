"""The values that labels can take."""

from edi_adapter.policy.rulebook import Rulebook

OTHER = "other"

_MARKET_TYPES = frozenset(
    {"APERAK", "COMDIS", "CONTRL", "IFTSTA", "INSRPT", "INVOIC", "MSCONS", "ORDCHG", "ORDERS", "ORDRSP"}
    | {"PARTIN", "PRICAT", "QUOTES", "REMADV", "REQOTE", "UTILMD", "UTILTS"}
)


class Labels:
    """Turns what a sender wrote into one of a closed set."""

    def __init__(self, book: Rulebook) -> None:
        profiles = book.profiles
        self._types = _MARKET_TYPES | {profile.type for profile in profiles}
        self._use_cases = {use_case.key for profile in profiles for use_case in profile.use_cases.values()}
        self._partners = {partner.id for partner in book.policy.partner}

    def type(self, written: str | None) -> str:
        return written if written is not None and written in self._types else OTHER

    def pruefidentifikator(self, written: str) -> str:
        return written if written in self._use_cases else OTHER

    def partner(self, written: str | None) -> str:
        return written if written is not None and written in self._partners else OTHER
