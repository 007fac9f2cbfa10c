"""The templates. Whatever they print is escaped, so a partner's text stays text."""

import re

from jinja2 import Environment, PackageLoader, StrictUndefined

from edi_adapter.console.addresses import address, place_in_rule, rule_address
from edi_adapter.present import business, labels, work_items
from edi_adapter.present.causes import text_of_cause
from edi_codecs.engine import element_name

_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b-\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def environment() -> Environment:
    templates = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_spelled_out,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    templates.globals.update(url=address, rule_url=rule_address, place_in_rule=place_in_rule, labels=labels)
    templates.globals.update(text_of_cause=text_of_cause, element_name=element_name)
    templates.globals.update(business=business, work_words=work_items)
    return templates


def _spelled_out(value: object) -> object:
    """Show the characters that a browser would hide, or by which it would turn a line round."""
    if type(value) is str:
        return _INVISIBLE.sub(lambda found: f"‹U+{ord(found[0]):04X}›", value)  # noqa: RUF001
    return "" if value is None else value
