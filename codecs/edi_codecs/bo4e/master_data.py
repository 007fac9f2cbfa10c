"""Gathering, for each location, meter and customer of a UTILMD, the groups that refer to it."""

from collections.abc import Callable, Iterator

from edi_codecs.bo4e.conversions import only_marktlokation, only_messlokation
from edi_codecs.bo4e.table import Json, mapping

Source = tuple[str, Json]
"""A table of the mapping, and what its rows read."""

_PARTIES = {
    "kunde_des_lieferanten": "korrespondenzanschrift_des_kunden_des_lieferanten",
    "kunde_des_messstellenbetreibers": "korrespondenzanschrift_des_kunden_des_messstellenbetreibers",
    "kunde_des_netzbetreibers": "korrespondenzanschrift_des_kunden_des_netzbetreibers",
    "anschlussnehmer": None,
    "hausverwalter": None,
}
_DORMANT = "ruhende_marktlokation"
_TO_MARKTLOKATION, _TO_MESSLOKATION = "referenz_auf_marktlokation", "referenz_auf_messlokation"


def master_data(vorgang: Json) -> Iterator[Source]:
    """Yield the sources once for each Zeitraum whose data holds. A Vorgang without any has one."""
    for period in _holding(vorgang, "verwendungszeitraeume") if "verwendungszeitraeume" in vorgang else [{}]:
        data = _Period(vorgang, period.get("zeitraum_id"))
        for table, source in (*data.marktlokationen(), *data.messlokationen(), *data.meters(), *data.parties()):
            yield table, source | {"period": period}


def _holding(vorgang: Json, name: str) -> list[Json]:
    qualifiers = mapping()["holding"].get(name)
    return [each for each in vorgang.get(name, ()) if not qualifiers or each.get("qualifier") in (None, *qualifiers)]


class _Period:
    def __init__(self, vorgang: Json, zeitraum_id: str | None) -> None:
        self._vorgang, self._ids = vorgang, (None, zeitraum_id)

    def _groups(self, name: str) -> list[Json]:
        return [each for each in _holding(self._vorgang, name) if each.get("zeitraum_id") in self._ids]

    def marktlokationen(self) -> Iterator[Source]:
        groups = self._groups("daten_der_marktlokation"), self._groups("marktlokationsanschrift")
        ids = self._locations("marktlokation", only_marktlokation, _TO_MARKTLOKATION, *groups)
        dormant = [each.get("id") for each in self._groups(_DORMANT)]
        for location in ids:
            daten, anschriften, obis = (
                _referring(each, _TO_MARKTLOKATION, location, ids)
                for each in (*groups, self._groups("obis_daten_der_marktlokation"))
            )
            source = {"id": location, "daten": _only(daten), "anschrift": _only(anschriften), "obis_daten": obis}
            yield "Marktlokation", source | {"role": _DORMANT if location in dormant else None}
        # Data that names no location is that of the Kundenanlage, and not of one that rests behind it.
        for location in dict.fromkeys(each for each in dormant if each not in ids):
            yield "Marktlokation", {"id": location, "role": _DORMANT}

    def messlokationen(self) -> Iterator[Source]:
        groups = self._groups("daten_der_messlokation"), self._groups("messlokationsadresse")
        ids = self._locations("messlokation", only_messlokation, _TO_MESSLOKATION, *groups)
        for location in ids:
            daten, anschriften = (_referring(each, _TO_MESSLOKATION, location, ids) for each in groups)
            yield "Messlokation", {"id": location, "daten": _only(daten), "anschrift": _only(anschriften)}

    def _locations(
        self, name: str, has_its_form: Callable[[str], str | None], reference: str, *groups: list[Json]
    ) -> list[str | None]:
        """List the ids of one kind. Where there is data but no id, as in a search by address, None stands for it."""
        named = [each.get("id") for each in self._groups(name)]
        others = [each.get("id") for each in self._groups("meldepunkt")] + [each.get(reference) for each in groups[0]]
        ids: list[str | None] = list(
            dict.fromkeys(filter(None, [*named, *(each and has_its_form(each) for each in others)]))
        )
        return ids or ([None] if any(groups) else [])

    def meters(self) -> Iterator[Source]:
        meters = self._groups("zaehleinrichtungsdaten")
        numbers = [each.get("zaehleinrichtung", {}).get("geraetenummer", {}).get("number") for each in meters]
        registers = [
            each | {"meter": each.get("referenz_auf_geraetenummer", {}).get("id")}
            for each in self._groups("obis_daten_der_zaehleinrichtung")
        ]
        for meter, number in zip(meters, numbers, strict=True):
            yield "Zaehler", meter | {"obis_daten": _referring(registers, "meter", number, numbers)}

    def parties(self) -> Iterator[Source]:
        for role, address_field in _PARTIES.items():
            addresses = self._groups(address_field) if address_field else []
            for party in self._groups(role):
                own = [
                    each
                    for each in addresses
                    if all(each.get(name) in (None, party.get(name)) for name in (_TO_MARKTLOKATION, _TO_MESSLOKATION))
                ]
                yield "Geschaeftspartner", party | {"role": role, "korrespondenzanschrift": _only(own)}


def _referring(groups: list[Json], reference: str, own: str | None, all_ids: list[str | None]) -> list[Json]:
    """Give the groups that name this id. One that names none belongs to it only if there is no other."""
    return [each for each in groups if each.get(reference) == own or not (each.get(reference) or all_ids[1:])]


def _only(groups: list[Json]) -> Json | None:
    return groups[0] if len(groups) == 1 else None
