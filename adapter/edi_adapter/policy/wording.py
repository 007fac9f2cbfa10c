"""Giving a finding its sentence in both languages."""

from datetime import date

from msgspec.structs import replace

from edi_codecs.engine import Finding, text_of


def worded(finding: Finding, key: str, *parts: object) -> Finding:
    german = (f"{each:%d.%m.%Y}" if isinstance(each, date) else each for each in parts)
    return replace(finding, text=text_of(key, "en", *parts), german=text_of(key, "de", *german))
