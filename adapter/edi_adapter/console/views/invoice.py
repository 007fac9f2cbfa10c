"""An INVOIC as a table. It shows the sender's figures, and works none out."""

from collections.abc import Callable
from typing import NamedTuple

from edi_adapter.console.views.amounts import amount_of, child_of, children_of, code_name, listed_as, value_in
from edi_adapter.console.views.remarks import Remark
from edi_adapter.console.views.segments import moment_text
from edi_adapter.present.language import Language
from edi_codecs.engine import Node, Profile

_MOST_POSITIONS = 500
_MIDNIGHT = " 00:00"
_MEASURES = {"KWH": "kWh", "KWT": "kW", "KVR": "kvar", "K3": "kvarh"}
_COUNTED_UNITS = {
    "H87": (("Stück", "piece"), ("Stück", "pieces")),
    "DAY": (("Tag", "day"), ("Tage", "days")),
    "MON": (("Monat", "month"), ("Monate", "months")),
    "ANN": (("Jahr", "year"), ("Jahre", "years")),
}
"""One and several, in German and in English."""

RemarksOn = Callable[[Node], list[Remark]]


class InvoiceLine(NamedTuple):
    number: str
    article: str
    period: str
    quantity: str
    price: str
    tax: str
    net: str
    notes: list[str]
    """The article's name, and each discount and surcharge."""
    remarks: list[Remark]
    net_remarks: list[Remark]


class Total(NamedTuple):
    name: str
    amount: str
    remarks: list[Remark]


class Invoice(NamedTuple):
    title: str
    facts: list[tuple[str, str]]
    lines: list[InvoiceLine]
    more_lines: int
    totals: list[Total]
    currency: str


def invoice_in(message: Node, profile: Profile, remarks_on: RemarksOn, language: Language) -> Invoice:
    writer, positions = _InvoiceWriter(profile, remarks_on, language), children_of(message, "LIN")
    kinds = code_name(child_of(message, "BGM"), "1001"), code_name(child_of(message, "IMD"), "7081")
    return Invoice(
        title=", ".join(filter(None, kinds)),
        facts=[(name, text) for name, text in writer.facts(message) if text],
        lines=list(map(writer.line, positions[:_MOST_POSITIONS])),
        more_lines=max(0, len(positions) - _MOST_POSITIONS),
        totals=writer.totals(message),
        currency=value_in(child_of(message, "CUX"), "6345"),
    )


class _InvoiceWriter:
    def __init__(self, profile: Profile, remarks_on: RemarksOn, language: Language) -> None:
        self._profile, self._remarks_on, self._language = profile, remarks_on, language

    def facts(self, message: Node) -> list[tuple[str, str]]:
        t, place, terms = self._language, child_of(message, "NAD", "DP"), child_of(message, "PYT")
        return [
            (t("Rechnungssteller", "From"), _address(child_of(message, "NAD", "MS"))),
            (t("Empfänger", "To"), _address(child_of(message, "NAD", "MR"))),
            (t("Leistungsort", "Place of supply"), _address(place)),
            (t("Meldepunkt", "Location"), value_in(place and child_of(place, "LOC"), "3225")),
            (t("Rechnungsdatum", "Date"), self._date(child_of(message, "DTM", "137"))),
            (t("Zeitraum", "Period"), self._period(message)),
            (t("Fällig", "Due"), self._date(terms and child_of(terms, "DTM"))),
            (t("Ursprungsrechnung", "Original invoice"), value_in(child_of(message, "RFF", "OI"), "1154")),
        ]

    def line(self, position: Node) -> InvoiceLine:
        t, article, net = self._language, value_in(position, "7140"), child_of(position, "MOA", "203")
        price, extra = child_of(position, "PRI"), child_of(position, "MOA", "131")
        notes = [listed_as(self._profile, "artikel", article).get("bezeichnung", "")]
        notes += map(self._adjustment, children_of(position, "ALC"))
        notes += [f"{extra.row.name}: {self._money(extra)}"] if extra else []
        per = self._unit(price, is_one=True)
        return InvoiceLine(
            number=value_in(position, "1082"),
            article=article,
            period=self._period(position) or self._date(child_of(position, "DTM", "203")),
            quantity=" × ".join(map(self._quantity, children_of(position, "QTY"))),
            price=t(" je ", " per ").join(filter(None, (self._number(price, "5118"), per))),
            tax=self._percent(child_of(position, "TAX"), "5278"),
            net=self._money(net),
            notes=list(filter(None, notes)),
            remarks=[remark for node in (position, *position.descendants()) for remark in self._remarks_on(node)],
            net_remarks=self._remarks_on(net) if net else [],
        )

    def totals(self, message: Node) -> list[Total]:
        named = [
            (f"{each.row.name.partition(' (')[0]} ({self._percent(tax, '5278')})", each)
            for tax in children_of(message, "TAX")
            for each in children_of(tax, "MOA")
        ]
        named += [(self._with_its_invoice(each), each) for each in children_of(message, "MOA")]
        return [Total(name, self._money(each), self._remarks_on(each)) for name, each in named]

    def _with_its_invoice(self, amount: Node) -> str:
        """Name an amount and, for a prepayment, the invoice that asked for it."""
        t, reference = self._language, child_of(amount, "RFF")
        if reference is None:
            return amount.row.name
        day = self._date(child_of(reference, "DTM"))
        dated = day and f" {t('vom', 'of')} {day}"
        return f"{amount.row.name}, {t('Rechnung', 'invoice')} {value_in(reference, '1154')}{dated}"

    def _adjustment(self, node: Node) -> str:
        base, amount = child_of(node, "MOA", "25"), child_of(node, "MOA", "Z01")
        share = self._percent(child_of(node, "PCD"), "5482")
        share += f" {self._language('von', 'of')} {self._money(base)}" if base else ""
        figures = " = ".join(filter(None, (share.strip(), self._money(amount))))
        return ": ".join(filter(None, (f"{node.row.name} ({code_name(node, '5189')})", figures)))

    def _quantity(self, node: Node) -> str:
        unit = self._unit(node, is_one=amount_of(value_in(node, "6060")) == 1)
        return f"{self._number(node, '6060')} {unit or f'({node.row.name})'}"

    def _unit(self, node: Node | None, *, is_one: bool) -> str:
        code = value_in(node, "6411")
        return (
            self._language(*_COUNTED_UNITS[code][not is_one]) if code in _COUNTED_UNITS else _MEASURES.get(code, code)
        )

    def _date(self, node: Node | None) -> str:
        if node and node.moment:
            return moment_text(node.moment, self._language).removesuffix(_MIDNIGHT)
        return value_in(node, "2380")

    def _period(self, node: Node) -> str:
        dates = (self._date(child_of(node, "DTM", qualifier)) for qualifier in ("155", "156"))
        return self._language(" bis ", " to ").join(filter(None, dates))

    def _number(self, node: Node | None, element: str) -> str:
        amount = amount_of(value_in(node, element))
        return value_in(node, element) if amount is None else self._language.number(amount)

    def _percent(self, node: Node | None, element: str) -> str:
        return (text := self._number(node, element)) and f"{text} %"

    def _money(self, node: Node | None) -> str:
        """Write an amount with two places, unless the sender wrote more."""
        amount = amount_of(value_in(node, "5004"))
        if amount is not None and int(amount.as_tuple().exponent) > -2:
            return self._language.number(amount, 2)
        return self._number(node, "5004")


def _address(party: Node | None) -> str:
    def joined(*ids: str) -> str:
        pairs = zip(party.row.elements, party.values, strict=True) if party else ()
        values = [(ids.index(element.id), value) for element, value in pairs if value and element.id in ids]
        return " ".join(value for _, value in sorted(values, key=lambda each: each[0]))

    return ", ".join(filter(None, (joined("3036"), joined("3042"), joined("3251", "3164"))))
