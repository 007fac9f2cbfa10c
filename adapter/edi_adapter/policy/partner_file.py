"""Reading `partners.file`, a CSV as a spreadsheet saves it. docs/partners.md describes the columns."""

import re
from collections.abc import Collection
from contextlib import suppress
from datetime import date, datetime
from pathlib import Path
from typing import get_args

import msgspec

from edi_adapter.policy.partners import Listed
from edi_adapter.policy.settings import Partner, Role
from edi_codecs.engine import ProfileError, heading_key, quoted, read_rows

_ID_HEADINGS = re.compile(r"(mp|marktpartner|partner)?id|(bdew|dvgw)?code(nummer)?|gln")
_HEADINGS = {
    "name": "name|firma|unternehmen|marktpartner",
    "role": "(markt)?rolle|role",
    "sparte": "sparte",
    "aperak": "aperak",
    # An old encoding garbles the umlaut, and the dates must not be passed over for that.
    "valid_from": "g.{0,2}ltig(ab|von)|validfrom",
    "valid_until": "g.{0,2}ltigbis|validuntil",
}
_ROLES = {heading_key(role): role for role in get_args(Role)} | {
    "lieferant": "LF",
    "netzbetreiber": "NB",
    "messstellenbetreiber": "MSB",
    "uenb": "ÜNB",
    "übertragungsnetzbetreiber": "ÜNB",
    "bilanzkoordinator": "BIKO",
    "bilanzkreisverantwortlicher": "BKV",
    "marktgebietsverantwortlicher": "MGV",
}
_DAYS = ("%d.%m.%Y", "%Y-%m-%d")
_MOST_FAULTS = 10


def read_partner_file(path: Path, aperak_versions: Collection[str]) -> tuple[Listed, ...]:
    """Read all rows, or raise ProfileError with the first faults and their lines."""
    by_id: dict[str, list[tuple[int, Listed]]] = {}
    faults = []
    for line, row in read_rows(path, _ID_HEADINGS, "MP-ID"):
        try:
            listed = _listed(row, aperak_versions)
            for earlier_line, earlier in by_id.setdefault(listed.partner.id, []):
                if earlier.valid_from <= listed.valid_until and listed.valid_from <= earlier.valid_until:
                    raise ValueError(f"line {earlier_line} has {listed.partner.id} too, for some of the same days")
            by_id[listed.partner.id].append((line, listed))
        except ValueError as error:
            faults.append(f"{path}:{line}: {error}")
    if faults:
        more = [f"and {len(faults) - _MOST_FAULTS} more"] if faults[_MOST_FAULTS:] else []
        raise ProfileError("; ".join(faults[:_MOST_FAULTS] + more))
    return tuple(listed for rows in by_id.values() for _, listed in rows)


def _listed(row: dict[str, str], aperak_versions: Collection[str]) -> Listed:
    cells = {
        name: next((cell for heading, cell in row.items() if cell and re.fullmatch(pattern, heading)), "")
        for name, pattern in _HEADINGS.items()
    }
    if any(re.search("[0-9]{13}[;,].*[;,]|[;,].* [0-9]{13}\\b", cell) for cell in row.values()):
        raise ValueError("a quotation mark before this line is not closed, so several rows run into one")
    # People keep a spreadsheet from rounding a long number by writing '990… or ="990…".
    market_id = row["code"].strip("'=\"").replace(" ", "")
    if re.fullmatch(r"[0-9][.,]?[0-9]*E\+[0-9]+", market_id):
        raise ValueError(f"the spreadsheet has rounded the MP-ID to {market_id}; format its column as text")
    if not re.fullmatch("[0-9]{13}", market_id):
        raise ValueError(f"{quoted(market_id)} is no MP-ID, which has 13 digits")
    if cells["role"] and heading_key(cells["role"]) not in _ROLES:
        raise ValueError(f"the role {quoted(cells['role'])} is none of {', '.join(get_args(Role))}")
    if cells["sparte"].lower() not in ("", "strom", "gas"):
        raise ValueError(f"the Sparte {quoted(cells['sparte'])} is neither Strom nor Gas")
    if cells["aperak"] and cells["aperak"] not in aperak_versions:
        raise ValueError(f"the APERAK version {quoted(cells['aperak'])} is none of {', '.join(aperak_versions)}")
    facts = {"id": market_id, "name": cells["name"], "role": _ROLES.get(heading_key(cells["role"]))}
    facts |= {"sparte": cells["sparte"].lower(), "aperak": cells["aperak"]}
    partner = msgspec.convert({name: value for name, value in facts.items() if value}, Partner)
    listed = Listed(partner, _day(cells["valid_from"]) or date.min, _day(cells["valid_until"]) or date.max)
    if listed.valid_until < listed.valid_from:
        raise ValueError(f"it ends on {cells['valid_until']}, before it begins")
    return listed


def _day(cell: str) -> date | None:
    if not cell:
        return None
    # A year of two digits is one of this century, also 99.
    day = re.sub(r"\.([0-9]{2})$", r".20\1", cell.split()[0])
    for layout in _DAYS:
        with suppress(ValueError):
            return datetime.strptime(day, layout).date()  # noqa: DTZ007
    raise ValueError(f"{quoted(cell)} is no day such as 31.12.2026")
