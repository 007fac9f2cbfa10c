"""Laying an offer under what a backend gave, as far as the answer's form has a place for it."""

from collections.abc import Collection
from typing import Any

from edi_codecs.decoding.building import Fields
from edi_codecs.encoding.defaults import fixed_code
from edi_codecs.encoding.form import Form, FormField
from edi_codecs.encoding.spelling import time_field
from edi_codecs.layout.model import FieldSort


def is_absent(content: object) -> bool:
    return content is None or content == "" or content == []


class Merger:
    """Changes neither side. Its paths have no indexes, as in `$.vorgang.marktlokation.id`."""

    def __init__(self, left_out: Collection[str] = ()) -> None:
        self._left_out = left_out
        self.added: set[str] = set()

    def merged(self, given: Fields, offer: Fields, form: Form, path: str = "$") -> Fields:
        result = dict(given)
        for name, offered in offer.items():
            field, here, own = form.fields.get(name), f"{path}.{name}", given.get(name)
            if field is None or is_absent(offered) or here in self._left_out or field.many != isinstance(offered, list):
                continue
            content = own
            if field.values:
                content = offered if is_absent(own) and _suits(field, offered) else own
            elif field.many and (is_absent(own) or isinstance(own, list)):
                content = self._entries(own or [], offered, field, here)
            elif isinstance(offered, dict) and (is_absent(own) or isinstance(own, dict)):
                content = self._object(own or {}, offered, field, here)
            if content and content is not own:
                result[name] = content
                self.added |= {here} if is_absent(own) else set()
        return result

    def _object(self, given: Fields, offer: Fields, field: FormField, path: str) -> Fields:
        form = next((each for each in field.forms if _is_meant(each, given)), field.forms[0])
        result = self.merged(given, offer, form, path)
        # A written struct needs its qualifier even where the use case leaves no choice.
        for name in form.layout.required - result.keys() if result and len(field.forms) == 1 else ():
            if name in form.fields and (
                code := next((fixed_code(each.rule) for each in form.fields[name].values), None)
            ):
                result[name] = code
        return result

    def _entries(self, given: list[Any], offers: list[Any], field: FormField, path: str) -> list[Any]:
        """Complete each entry from the offer that it names by that offer's first field.

        An entry that names none stands for each offer that no other entry names.
        """
        keyed = [(*next(iter(each.items())), each) for each in offers if isinstance(each, dict) and each]
        by_key = {(name, str(key)): offer for name, key, offer in reversed(keyed)}
        names = {name for name, key, _ in keyed if isinstance(key, str)}
        named = [_keys(entry, names) for entry in given or [{}]]
        taken = {key for keys in named for key in keys}
        free = [offer for name, key, offer in keyed if (name, str(key)) not in taken]
        result = []
        for entry, keys in zip(given or [{}], named, strict=True):
            fitting = [by_key[key] for key in keys if key in by_key][:1] if keys else free
            made = [self._object(entry, offer, field, path) for offer in fitting if isinstance(entry, dict)]
            # Offers that differ only in what the form lacks come to the same.
            result += list({repr(each): each for each in made}.values() if made[1:] else made) or [entry]
        return result if given else [each for each in result if each]


def _keys(entry: object, names: set[str]) -> list[tuple[str, str]]:
    return [(name, str(entry[name])) for name in names if isinstance(entry, dict) and not is_absent(entry.get(name))]


def _is_meant(form: Form, given: Fields) -> bool:
    """Say whether the object has the qualifier of this variant."""
    names = [each.name.text for each in form.layout.fields if each.element.index == 0]
    return any(str(given.get(name)) in form.rule.elements[0].codes for name in names)


def _suits(field: FormField, content: object) -> bool:
    value = field.values[0]
    if value.field.sort is FieldSort.TIME:
        layouts = value.row.elements[value.row.row.element_named["2379"].index].codes
        return isinstance(content, dict) and any(content.get(time_field(layout)) for layout in layouts)
    return not isinstance(content, dict) and (not value.rule.codes or str(content) in value.rule.codes)
