"""The templates. Whatever they print is escaped, so a partner's text stays text."""

import re

from jinja2 import Environment, PackageLoader, StrictUndefined
from yarl import URL

from edi_adapter.present import labels
from edi_adapter.present.german import sentence_of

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
    templates.globals.update(url=address, rule_url=rule_address, labels=labels, sentence_of=sentence_of)
    return templates


def address(path: str, /, **query: str | int | None) -> str:
    """Make a page's address, without the parameters that are empty."""
    return str(URL.build(path=path, query={name: value for name, value in query.items() if value not in (None, "")}))


def rule_address(rule: str) -> str | None:
    """Give the address of a rule's line on the page Regeln. Those of the envelope and the MIG stand in no column."""
    profile, _, rest = rule.partition("/")
    use_case, _, path = rest.partition("/")
    if "-" not in profile or use_case == "mig" or not path:
        return None
    row, _, last = path.rpartition("/")
    return f"{address(f'/rules/{use_case}', profile=profile)}#{row if last.islower() else path}"


def _spelled_out(value: object) -> object:
    """Show the characters that a browser would hide, or by which it would turn a line round."""
    if type(value) is str:
        return _INVISIBLE.sub(lambda found: f"‹U+{ord(found[0]):04X}›", value)  # noqa: RUF001
    return "" if value is None else value
