"""A field of a request as the text of an element."""

import re
from datetime import datetime, timedelta
from decimal import Decimal, InvalidOperation

import msgspec

from edi_codecs.layout.model import FieldSort
from edi_codecs.syntax.dates import TERMS, Moment, write_moment

FIRST_YEAR = 1001
COUNTRY, COUNTRY_PATTERN = "3207", "^[A-Za-z]{2}$"
_TERMS = {term.field: (layout, term) for layout, term in TERMS.items()}
_TIME_FIELDS = (*Moment.__struct_fields__, *_TERMS)
_FIELD_OF_LAYOUT = {"102": "day", "610": "month", "602": "year"}
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?").fullmatch


class UnknownFieldError(ValueError):
    """A time has a field that no time can have. The argument is that field's name."""


def spell_value(content: object, sort: FieldSort) -> str:
    """Give a field's content as an element's text. Raises ValueError, which says what is wrong with it."""
    if sort is FieldSort.DECIMAL:
        return _decimal(content)
    is_counter = sort in (FieldSort.INTEGER, FieldSort.NUMERAL) and type(content) is int
    if not (isinstance(content, str) or is_counter):
        raise ValueError(f"Expected `str`, got `{json_type(content)}`.")
    return str(content)


def spell_country(content: object) -> str:
    """Give a country's code in capitals. Raises ValueError."""
    if not (isinstance(content, str) and re.fullmatch(COUNTRY_PATTERN, content)):
        raise ValueError('A country is two letters of ISO 3166, such as "DE".')
    return content.upper()


def _decimal(content: object) -> str:
    if isinstance(content, str) and _PLAIN_NUMBER(content):
        return content
    try:
        number = Decimal(content) if isinstance(content, str | Decimal) or type(content) is int else None
    except InvalidOperation:
        number = None
    # Python reads "1_0" as ten.
    if number is None or "_" in str(content) or not number.is_finite() or abs(number.adjusted()) >= 99:
        raise ValueError('It must be a decimal number with a point, such as "12.50".')
    return f"{number:f}"


def time_field(layout: str) -> str:
    """Name the field of a time that is written in this format."""
    return TERMS[layout].field if layout in TERMS else _FIELD_OF_LAYOUT.get(layout, "instant")


def spell_time(content: object, sort: FieldSort, layouts: list[str]) -> tuple[str, str]:
    """Give a time's text and format, which is one of `layouts` if any of them suits. Raises ValueError."""
    if sort is FieldSort.INSTANT:
        content = {"instant": content}
    if not isinstance(content, dict):
        raise ValueError(
            f'Expected an object such as {{"instant": "2027-01-01T00:00:00+01:00"}}, got `{json_type(content)}`.'
        )
    if unknown := content.keys() - {*_TIME_FIELDS}:
        raise UnknownFieldError(min(unknown))
    given = {name: value for name, value in content.items() if value is not None}
    fitting = list(dict.fromkeys(map(time_field, layouts))) or _TIME_FIELDS
    if len(given) != 1 or not given.keys() <= {*fitting}:
        choice = f"exactly one of {', '.join(fitting)}" if fitting[1:] else f"the field {fitting[0]}, and no other"
        raise ValueError(f"This time needs {choice}.")
    ((name, value),) = given.items()
    if name in _TERMS:
        layout, term = _TERMS[name]
        if (text := term.write(str(value))) is None:
            raise ValueError(f"Its {name} does not fit the format {layout} ({term.layout}).")
        return text, layout
    try:
        moment = msgspec.convert(given, Moment)
    except msgspec.ValidationError as error:
        raise ValueError(f"{str(error).partition(' - at ')[0]}.") from None
    if moment.instant:
        _verify_instant(moment.instant)
    return write_moment(moment, layouts)


def _verify_instant(instant: datetime) -> None:
    if instant.tzinfo is None:
        raise ValueError('The instant needs a time zone, such as a closing "Z".')
    if not FIRST_YEAR <= instant.year <= 9999 - (instant.utcoffset() != timedelta(0)):
        raise ValueError("The year is out of range.")


def json_type(content: object) -> str:
    return {dict: "object", list: "array", Decimal: "float"}.get(type(content), type(content).__name__)
