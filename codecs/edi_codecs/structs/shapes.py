"""The shapes that all imported types share: what a segment holds, whichever row of a MIG it stands on.

A `qualifier` is there only where the field's name does not already say it.
"""

from datetime import date, datetime
from decimal import Decimal

from edi_codecs.structs.common import Channel, Content


class TimeInfo(Content, kw_only=True):
    """A DTM, as exact as the sender gave it. Exactly one field besides `qualifier` is set."""

    qualifier: str | None = None
    instant: datetime | None = None
    day: date | None = None
    month: str | None = None
    year: int | None = None
    day_of_year: str | None = None
    """Month and day, as in 12-31."""
    weeks_of_year: str | None = None
    """From a month and week to a month and week, as in 0501-0504."""
    time_of_day: str | None = None
    hours_of_day: str | None = None
    """As in 08:00-17:00."""
    months: str | None = None
    weeks: str | None = None
    days: str | None = None
    notice_period: str | None = None
    """A count, its unit (T days, W weeks, M months) and what it runs up to, as in 03MQ."""


class ReferenceInfo(Content, kw_only=True):
    """An RFF."""

    qualifier: str | None = None
    id: str | None = None
    number: str | None = None
    version: str | None = None


class PartyInfo(Content, kw_only=True):
    """A NAD. An empty text in a list keeps the place of a part that was left out."""

    qualifier: str | None = None
    id: str | None = None
    agency: str | None = None
    """Who issued the id: 293 BDEW, 332 DVGW, 9 GS1."""
    description: list[str] = []
    """What helps to find a place that has no street."""
    name: list[str] = []
    """For a person: the last name, the first name, two further parts and the title."""
    name_format: str | None = None
    """Z01 a person, Z02 a company."""
    street: list[str] = []
    """The street or post box in two parts, the house number, and the district."""
    city: str | None = None
    postcode: str | None = None
    country: str | None = None
    """Two letters of ISO 3166, such as DE."""
    company_name: str | None = None
    last_name: str | None = None
    first_name: str | None = None
    name_addition: str | None = None
    title: str | None = None
    """These five are the parts of `name`. A request may give them instead; if it has both, `name` wins."""
    street_name: str | None = None
    house_number: str | None = None
    district: str | None = None
    """These three are the parts of `street`, likewise."""


class ContactInfo(Content, kw_only=True):
    """A CTA."""

    qualifier: str | None = None
    name: str | None = None


class BankInfo(Content, kw_only=True):
    """An FII."""

    qualifier: str | None = None
    iban: str | None = None
    holder: list[str] = []
    bic: str | None = None
    bank: str | None = None


class LocationInfo(Content, kw_only=True):
    """A LOC."""

    qualifier: str | None = None
    id: str | None = None
    zeitraum_id: str | None = None
    second_id: str | None = None


class QuantityInfo(Content, kw_only=True):
    """A QTY."""

    qualifier: str | None = None
    quantity: Decimal
    unit: str | None = None


class AmountInfo(Content, kw_only=True):
    """A MOA."""

    qualifier: str | None = None
    amount: Decimal


class PriceInfo(Content, kw_only=True):
    """A PRI."""

    qualifier: str | None = None
    price: Decimal | None = None
    kind: str | None = None
    per: Decimal | None = None
    """How many units the price is for."""
    unit: str | None = None


class TaxInfo(Content, kw_only=True):
    """A TAX."""

    qualifier: str | None = None
    kind: str | None = None
    rate: Decimal | None = None
    """In per cent."""
    category: str | None = None
    """S the standard rate, O not taxable, AE reverse charge."""


class RangeInfo(Content, kw_only=True):
    """An RNG."""

    qualifier: str | None = None
    unit: str | None = None
    minimum: Decimal | None = None
    maximum: Decimal | None = None


class StatusInfo(Content, kw_only=True):
    """An STS, or an AJT."""

    qualifier: str | None = None
    status: str | None = None
    code: str | None = None
    code_list: str | None = None
    """The decision tree or list that `code` comes from."""
    zeitraum_id: str | None = None
    second_code: str | None = None
    third_code: str | None = None


class CharacteristicInfo(Content, kw_only=True):
    """A CCI."""

    qualifier: str | None = None
    code: str | None = None
    code_list: str | None = None
    agency: str | None = None
    value: str | None = None
    second_value: str | None = None
    relevance: str | None = None


class CharacteristicValueInfo(Content, kw_only=True):
    """A CAV."""

    code: str | None = None
    code_list: str | None = None
    agency: str | None = None
    value: str | None = None
    second_value: str | None = None


class ProductInfo(Content, kw_only=True):
    """A PIA: an OBIS code, a product or an Artikel-ID."""

    qualifier: str | None = None
    code: str | None = None
    code_type: str | None = None
    """SRW an OBIS code, Z09 an Artikel-ID, Z11 a product, and so on."""


class LineInfo(Content, kw_only=True):
    """A LIN, or a DLI."""

    number: str | None = None
    qualifier: str | None = None
    article: str | None = None
    article_type: str | None = None
    """Z01 an Artikelnummer, Z09 an Artikel-ID."""


class DescriptionInfo(Content, kw_only=True):
    """An IMD."""

    kind: str | None = None
    code: str | None = None
    detail: str | None = None
    text: list[str] = []


class TextInfo(Content, kw_only=True):
    """An FTX."""

    qualifier: str | None = None
    code: str | None = None
    code_list: str | None = None
    text: list[str] = []


class CodeInfo(Content, kw_only=True):
    """Any other segment that holds a code or a number."""

    qualifier: str | None = None
    code: str | None = None
    number: str | None = None
    percent: Decimal | None = None
    currency: str | None = None
    currency_use: str | None = None


_STATUS = {"9015": "qualifier", "4405": "status", "9013": "code", "1131": "code_list", "9012": "zeitraum_id"}
_PARTY = {"3035": "qualifier", "3039": "id", "3055": "agency", "3124": "description[]", "3036": "name[]"}
_ADDRESS = {"3045": "name_format", "3042": "street[]", "3164": "city", "3251": "postcode", "3207": "country"}
_CHARACTERISTIC = {"7059": "qualifier", "7037": "code", "1131": "code_list", "3055": "agency", "4051": "relevance"}
_DOCUMENT = {"1001": "code", "1004": "number", "1225": "function", "1373": "status"}
_SPLIT = {"0068": "reference", "0070": "number", "0073": "mark"}

SHAPES: dict[str, tuple[type[Content], dict[str, str]]] = {
    "UNH": (Content, {element: f"envelope.split_{name}" for element, name in _SPLIT.items()}),
    "BGM": (Content, {element: f"envelope.document_{name}" for element, name in _DOCUMENT.items()}),
    "DTM": (TimeInfo, {"2005": "qualifier"}),
    "RFF": (ReferenceInfo, {"1153": "qualifier", "1154": "id", "1156": "number", "1056": "version"}),
    "NAD": (PartyInfo, _PARTY | _ADDRESS),
    "CTA": (ContactInfo, {"3139": "qualifier", "3412": "name"}),
    "COM": (Channel, {"3148": "address", "3155": "kind"}),
    "FII": (BankInfo, {"3035": "qualifier", "3194": "iban", "3192": "holder[]", "3433": "bic", "3432": "bank"}),
    "LOC": (LocationInfo, {"3227": "qualifier", "3225": "id", "3224": "zeitraum_id", "3223": "second_id"}),
    "QTY": (QuantityInfo, {"6063": "qualifier", "6060": "quantity", "6411": "unit"}),
    "MOA": (AmountInfo, {"5025": "qualifier", "5004": "amount"}),
    "PRI": (PriceInfo, {"5125": "qualifier", "5118": "price", "5387": "kind", "5284": "per", "6411": "unit"}),
    "TAX": (TaxInfo, {"5283": "qualifier", "5153": "kind", "5278": "rate", "5305": "category"}),
    "RNG": (RangeInfo, {"6167": "qualifier", "6411": "unit", "6162": "minimum", "6152": "maximum"}),
    "STS": (StatusInfo, _STATUS | {"9013#2": "second_code", "9013#3": "third_code"}),
    "AJT": (StatusInfo, {"4465": "code", "1082": "code_list"}),
    "CCI": (CharacteristicInfo, _CHARACTERISTIC | {"7036": "value", "7036#2": "second_value"}),
    "CAV": (
        CharacteristicValueInfo,
        {"7111": "code", "1131": "code_list", "3055": "agency", "7110": "value", "7110#2": "second_value"},
    ),
    "PIA": (ProductInfo, {"4347": "qualifier", "7140": "code", "7143": "code_type"}),
    "LIN": (LineInfo, {"1082": "number", "1229": "qualifier", "7140": "article", "7143": "article_type"}),
    "DLI": (LineInfo, {"1073": "qualifier", "1082": "number"}),
    "IMD": (DescriptionInfo, {"7077": "kind", "7081": "code", "7009": "detail", "7008": "text[]"}),
    "FTX": (TextInfo, {"4451": "qualifier", "4441": "code", "1131": "code_list", "4440": "text[]"}),
    "AGR": (CodeInfo, {"7431": "qualifier", "7433": "code"}),
    "ALC": (CodeInfo, {"5463": "qualifier", "5189": "code"}),
    "CUX": (CodeInfo, {"6347": "qualifier", "6345": "currency", "6343": "currency_use"}),
    "DOC": (CodeInfo, {"1001": "code", "1004": "number"}),
    "GEI": (CodeInfo, {"9649": "qualifier", "7365": "code"}),
    "GIN": (CodeInfo, {"7405": "qualifier", "7402": "number"}),
    "IDE": (CodeInfo, {"7495": "qualifier", "7402": "number"}),
    "PCD": (CodeInfo, {"5245": "qualifier", "5482": "percent"}),
    "PGI": (CodeInfo, {"5379": "qualifier"}),
    "PYT": (CodeInfo, {"4279": "qualifier"}),
    "SEQ": (CodeInfo, {"1229": "qualifier", "1050": "number"}),
    "UNS": (CodeInfo, {"0081": "qualifier"}),
}
"""For each tag, its shape and the field of each element. A name that ends in [] takes all repeats of its element."""

IDENTIFYING = frozenset({"7037", "7111", "7081", "5153", "6343", "1131"})
"""Besides qualifiers, the elements whose one possible code says nothing that the row's name does not."""

DECIMALS = frozenset({"6060", "5004", "5118", "5284", "5278", "5482", "6162", "6152"})
"""The elements that hold a quantity or an amount."""
