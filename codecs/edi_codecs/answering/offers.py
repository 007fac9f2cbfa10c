"""What a received request offers to its answer. Each offer is a part of an answer's JSON, for any use case."""

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from typing import Any

from edi_codecs.decoding.building import Fields
from edi_codecs.encoding.form import Form
from edi_codecs.profiles.processes import Pair
from edi_codecs.syntax.issuers import issuer_of

_SAME_NAME = (
    *("beginn", "ende", "aenderung_zum", "bilanzierungsbeginn", "bilanzierungsende", "geplanter_leistungsbeginn"),
    *("ausfuehrungsdatum", "verschobener_abmeldetermin", "datum_zum_geplanten_leistungsbeginn", "start"),
    *("transaktionsgrund", "abonnement", "produkt_leistungsbeschreibung"),
    *("nachricht_der_betroffenen_antwort", "vorgang_der_betroffenen_antwort"),
)
"""What an answer repeats under the request's own name. Master data is not among it: that is the answerer's word."""
_LOCATIONS = (
    *("marktlokation", "messlokation", "netzlokation", "tranche", "ruhende_marktlokation", "meldepunkt"),
    *("technische_ressource", "steuerbare_ressource", "mabis_zaehlpunkt"),
)
_OF_A_LIST = ("mabis_zaehlpunkt", "daten_der_summenzeitreihe")
_LOCATION_BY_LENGTH = {11: "marktlokation", 33: "messlokation"}
_SELF_BILLED = ("389", "Z25")
"""The invoices that a REMADV pays with the opposite sign."""
_NUMBER_OF = {"RFF": "1154", "DOC": "1004"}


def parties(envelope: Fields, given: Fields) -> Fields:
    """Turn the request's envelope round. An agency is named only where the id does not tell it."""
    turned: Fields = {"test": True} if envelope.get("test") else {}
    for ours, theirs in (("sender", "receiver"), ("receiver", "sender")):
        party = turned[ours] = envelope[theirs]
        agency = envelope.get(f"{theirs}_agency")
        if given.get(ours) in (None, "", party) and agency not in (None, issuer_of(party).agency):
            turned[f"{ours}_agency"] = agency
    return turned


def reference(pair: Pair, request: Fields, form: Form) -> Fields | None:
    """Put the request's numbers where the answer's form has them. Gives None if either is lacking."""
    offer: Fields = {}
    for segment, number in zip(pair.segments, pair.numbers, strict=True):
        tag, _, qualifier = segment.partition("+")
        paths = (
            path
            for path, value in form.values()
            if (value.row.row.tag, value.field.element.id) == (tag, _NUMBER_OF[tag])
            and (not qualifier or qualifier in value.row.elements[0].codes)
        )
        path, numbers = next(paths, None), _numbers(request, number)
        if path is None or not numbers:
            return None
        holders = [offer]
        for name in path[:-1]:
            if name.many:
                holders = holders[0].setdefault(name.text, [{} for _ in numbers])
            else:
                holders = [holder.setdefault(name.text, {}) for holder in holders]
        for holder, text in zip(holders, numbers, strict=False):
            holder[path[-1].text] = text
            holder |= {"qualifier": qualifier} if qualifier and path[-1].text in ("id", "number") else {}
    return offer


def _numbers(request: Fields, name: str) -> list[str]:
    vorgang = request["vorgang"]
    found = {
        "vorgang": [vorgang["id"]],
        "document": [request["envelope"].get("document_number")],
        "invoice": [each.get("number") for each in entries(vorgang, "rechnungen") or entries(vorgang, "dokumente")],
        "lieferschein": [each.get("referenced_document") for each in entries(vorgang, "statuses")],
    }
    return list(dict.fromkeys(each for each in found[name] if isinstance(each, str) and each))


def amounts(request: Fields, *, pays: bool) -> Fields:
    """Give what a REMADV or a COMDIS says of the invoices that the request is, or names."""
    envelope, vorgang = request["envelope"], request["vorgang"]
    invoices = [
        _paid(each.get("number"), each.get("code"), each.get("angeforderter_betrag"), pays)
        for each in entries(vorgang, "dokumente")
    ]
    if is_invoice(request):
        invoice = _paid(vorgang["id"], envelope.get("document_code"), vorgang["faelliger_betrag"], pays)
        invoices.append(invoice | {"rechnungsdatum": {"instant": envelope.get("document_date")}})
    disputed = [
        {"number": each.get("number"), "code": each.get("code"), "angeforderter_betrag": each.get("geforderter_betrag")}
        for each in entries(vorgang, "rechnungen")
    ]
    return {"vorgang": {"waehrung": vorgang.get("waehrung"), "rechnungen": invoices, "dokumente": disputed}}


def is_invoice(request: Fields) -> bool:
    return "faelliger_betrag" in request["vorgang"]


def _paid(number: object, code: object, due: object, pays: bool) -> Fields:
    amount = as_decimal(due) if pays else Decimal(0)
    if amount and code in _SELF_BILLED:
        amount = amount.copy_negate()
    paid = None if amount is None else f"{amount:f}"
    return {"number": number, "code": code, "geforderter_betrag": due, "ueberweisungsbetrag": paid}


def repeats(request: Fields) -> Iterator[Fields]:
    """Yield what the answer may have to repeat. The types spell a location in several ways, so each is offered."""
    envelope, vorgang = request["envelope"], request["vorgang"]
    yield {"envelope": _picked(envelope, "document_code", "gueltig_ab")}
    same = _picked(vorgang, *_SAME_NAME)
    same |= {name: [_picked(each, "id", "zeitraum_id") for each in entries(vorgang, name)] for name in _LOCATIONS}
    same["list_head"] = _picked(vorgang.get("list_head"), *_OF_A_LIST)
    same["positions"] = [_picked(each, "messlokation", "marktlokation") for each in entries(vorgang, "positions")]
    same["status_der_antwort"] = [_picked(each, "zeitraum_id") for each in entries(vorgang, "verwendungszeitraeume")]
    same["rechnungen"] = [
        _picked(each, "number") | {"referenz_auf_comdis": vorgang["id"]} for each in entries(vorgang, "dokumente")
    ]
    yield {"vorgang": same}
    place = vorgang.get("meldepunkt") or _picked(vorgang.get("lieferort"), "meldepunkt").get("meldepunkt")
    if isinstance(place, str):
        listed = [{"id": place}]
        yield {"vorgang": {"meldepunkt": place, "lieferort": {"meldepunkt": place}, "locations": listed}}
        yield {"vorgang": {"meldepunkt": listed, _LOCATION_BY_LENGTH.get(len(place), "meldepunkt"): listed}}


def entries(holder: Fields, name: str) -> list[Fields]:
    """Give the objects in a list field, and none if it holds anything else."""
    listed = holder.get(name)
    return [each for each in listed if isinstance(each, dict)] if isinstance(listed, list) else []


def as_decimal(amount: Any) -> Decimal | None:
    try:
        number = Decimal(str(amount))
    except InvalidOperation:
        return None
    return number if number.is_finite() and abs(number.adjusted()) < 99 else None


def _picked(holder: object, *names: str) -> Fields:
    return {name: holder[name] for name in names if name in holder} if isinstance(holder, dict) else {}
