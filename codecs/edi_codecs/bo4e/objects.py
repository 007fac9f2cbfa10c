"""Which business objects a payload has."""

from collections.abc import Iterator

from edi_codecs.bo4e.master_data import Source, master_data
from edi_codecs.bo4e.table import Json, make

VERSION = "202607.1.0"

_LASTGANG, _READINGS, _ENERGY = ("13008", "13018", "13025"), ("13002", "13017"), ("13009", "13019")


def bo4e_of(payload: Json) -> list[Json]:
    """Make the BO4E objects of a received payload, given as decoded JSON. Most types have none."""
    objects = []
    for table, source in () if lacks_its_context(payload) else _sources(payload["envelope"], payload["vorgang"]):
        if made := make(table, source, payload):
            # A Lastgang has no place for the schema's version.
            objects.append(made if table == "Lastgang" else made | {"_version": VERSION})
    return objects


def lacks_its_context(payload: Json) -> bool:
    """Tell whether it is a part of master data, whose groups refer to those in other parts. It has no objects."""
    vorgang = payload["vorgang"]
    return payload["envelope"]["type"] == "UTILMD" and "part" in vorgang and "entries" not in vorgang


def _sources(envelope: Json, vorgang: Json) -> Iterator[Source]:
    match envelope["type"]:
        case "MSCONS":
            for location in vorgang.get("locations", ()):
                yield from _metered(vorgang["pruefidentifikator"], location)
        case "INVOIC":
            sides = {"absender": envelope["sender"], "empfaenger": envelope["receiver"]}
            parties = {name: vorgang.get(name, {}) | {"role": name, "market_id": each} for name, each in sides.items()}
            yield "Rechnung", vorgang | parties
        case "PARTIN":
            contacts = [each | {"role": name} for name, each in vorgang.items() if name.startswith("ansprechpartner_")]
            company = vorgang.get("unternehmen", {}) | {"role": "unternehmen", "ansprechpartner": contacts}
            yield "Marktteilnehmer", vorgang | ({"unternehmen": company} if "unternehmen" in vorgang else {})
        case "UTILMD":
            yield from master_data(vorgang)


def _metered(use_case: str, location: Json) -> Iterator[Source]:
    positions = location.get("positions", [])
    if use_case in _LASTGANG:
        yield from (("Lastgang", position | {"location": location}) for position in positions)
    elif use_case in _READINGS:
        yield "Zaehler.Ablesung", location | {"positions": [each | {"values": _values(each)} for each in positions]}
    elif use_case in _ENERGY:
        for position in positions:
            yield from (
                ("Energiemenge", each | {"position": position, "location": location}) for each in _values(position)
            )


def _values(position: Json) -> list[Json]:
    """Give each value the unit of its position, unless it has its own."""
    return [{"unit": position.get("unit")} | value for value in position.get("values", ())]
