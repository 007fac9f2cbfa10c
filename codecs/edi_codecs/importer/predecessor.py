"""Taking over from the shipped version of a type what BDEW's XML does not say."""

from collections.abc import Iterator

from edi_codecs.importer.pairing import paired_rows
from edi_codecs.profiles.model import Row
from edi_codecs.profiles.profile import Profile, UseCase

_OWN_FROM = 9000
"""The conditions that tell columns apart are ours. They move to numbers that BDEW does not use."""


def keep_code_names(old: Profile, root: Row) -> None:
    """Give the codes of a CONTRL or APERAK their released names, since payloads show them."""
    for old_row, row in paired_rows(old.root, root):
        for element in row.elements if row else ():
            if old_row and (before := old_row.element_at.get(element.place)) and before.id == element.id:
                for code in before.codes.keys() & element.codes.keys():
                    element.codes[code] = element.codes[code]._replace(name=before.codes[code].name)


def roles_and_pointers(use_case: UseCase) -> Iterator[str]:
    """Give the `from`, `to` and `when` of a use case, as its line has them."""
    when = tuple(f"[{_OWN_FROM + int(name)}]" for name in use_case.when)
    for key, words in (("from", use_case.senders), ("to", use_case.receivers), ("when", when)):
        if words:
            yield f"{key}: {' '.join(words)}"


def pointer_conditions(old: Profile) -> list[str]:
    """Give the lines of the conditions that a `when` names."""
    names = sorted({name for use_case in old.use_cases.values() for name in use_case.when})
    return [f"[{_OWN_FROM + int(name)}] {old.definitions[name].text}" for name in names]
