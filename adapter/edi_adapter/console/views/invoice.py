"""An INVOIC as a table. It shows the sender's figures, and works none out."""

from typing import NamedTuple

from edi_adapter.console.views.amounts import amount_of, child_of, children_of, code_name, value_in
from edi_adapter.console.views.segments import moment_text
from edi_adapter.present.language import Language
from edi_codecs.engine import Node

_MOST_POSITIONS = 500
_MIDNIGHT = " 00:00"


class InvoiceLine(NamedTuple):
    number: str
    article: str
    period: str
    quantity: str
    price: str
    tax: str
    net: str
    adjustments: list[str]


class Invoice(NamedTuple):
    title: str
    facts: list[tuple[str, str]]
    lines: list[InvoiceLine]
    more_lines: int
    totals: list[tuple[str, str]]
    currency: str


def invoice_in(message: Node, language: Language) -> Invoice:
    writer, positions = _InvoiceWriter(language), children_of(message, "LIN")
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
    def __init__(self, language: Language) -> None:
        self._language = language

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
        quantities = (f"{self._number(each, '6060')} {value_in(each, '6411')}" for each in children_of(position, "QTY"))
        price, surcharge = child_of(position, "PRI"), child_of(position, "MOA", "131")
        adjustments = [
            f"{each.row.name} {self._percent(child_of(each, 'PCD'), '5482')}" for each in children_of(position, "ALC")
        ]
        return InvoiceLine(
            number=value_in(position, "1082"),
            article=value_in(position, "7140"),
            period=self._period(position) or self._date(child_of(position, "DTM", "203")),
            quantity=" × ".join(each.strip() for each in quantities),
            price=" / ".join(filter(None, (self._number(price, "5118"), value_in(price, "6411")))),
            tax=self._percent(child_of(position, "TAX"), "5278"),
            net=self._money(child_of(position, "MOA", "203")),
            adjustments=adjustments + ([f"{surcharge.row.name} {self._money(surcharge)}"] if surcharge else []),
        )

    def totals(self, message: Node) -> list[tuple[str, str]]:
        by_rate = [
            (f"{each.row.name.partition(' (')[0]} ({self._percent(tax, '5278')})", self._money(each))
            for tax in children_of(message, "TAX")
            for each in children_of(tax, "MOA")
        ]
        return by_rate + [(each.row.name, self._money(each)) for each in children_of(message, "MOA")]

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
