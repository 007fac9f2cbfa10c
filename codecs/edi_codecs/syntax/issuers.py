"""The three issuers of market partners' ids, and the codes that name them."""

from typing import Literal, NamedTuple


class Issuer(NamedTuple):
    qualifier: str
    """In the UNB (0007)."""
    agency: str
    """In a NAD (3055)."""
    sparte: Literal["strom", "gas"] | None


BDEW, DVGW, GS1 = Issuer("500", "293", "strom"), Issuer("502", "332", "gas"), Issuer("14", "9", None)
BY_QUALIFIER = {issuer.qualifier: issuer for issuer in (BDEW, DVGW, GS1)}
_BY_AGENCY = {issuer.agency: issuer for issuer in (BDEW, DVGW, GS1)}


def issuer_of(market_id: str, agency: str | None = None) -> Issuer:
    """Tell who issued an id: by the agency if it is given, and else by the id's first digits."""
    return _BY_AGENCY.get(agency or "") or {"99": BDEW, "98": DVGW}.get(market_id[:2], GS1)


def sparte_of_agency(agency: str | None) -> str | None:
    return _BY_AGENCY.get(agency or "", GS1).sparte
