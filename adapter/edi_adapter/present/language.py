"""German or English. Each text stands in both languages where it is used, so that none can lack its translation."""

import re
from datetime import datetime, time, timedelta
from decimal import Decimal
from typing import NamedTuple

from edi_adapter.present.german import code_in_german, error_in_german, reason_in_german, sentence_of
from edi_codecs.engine import GERMANY, Element, Finding, Kind, Profile, ReportedError, all_texts, german_zone, text_of

_WISH = re.compile(r"\s*(de|en)(?:-[\w-]*)?\s*(?:;\s*q=([01](?:\.[0-9]*)?))?\s*", re.IGNORECASE)
_GERMAN_MARKS = str.maketrans(",.", ".,")


class Language(NamedTuple):
    code: str

    def __call__(self, german: str, english: str) -> str:
        return german if self.code == "de" else english

    def day(self, instant: datetime) -> str:
        return instant.astimezone(GERMANY).strftime(self("%d.%m.%Y", "%Y-%m-%d"))

    def time(self, instant: datetime, *, seconds: bool = False) -> str:
        """Write an instant in German legal time, which the market's deadlines go by, whatever the language."""
        return f"{self.day(instant)} {self.clock(instant, seconds=seconds)}"

    def due(self, instant: datetime) -> str:
        """Write a deadline. One that ends with a day would seem to leave all of the next."""
        ends_a_day = instant.astimezone(GERMANY).time() == time()
        return f"{self.day(instant - timedelta(seconds=1))} 24:00" if ends_a_day else self.time(instant)

    def clock(self, instant: datetime, unit: str = "", *, seconds: bool = False) -> str:
        """Write a time of day. In the hour that the end of summer time repeats, it names its zone."""
        local = instant.astimezone(GERMANY)
        is_repeated = local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset()
        zone = f" {self(german_zone(local), f'{local:%Z}')}" if is_repeated else ""
        return f"{local:{'%H:%M:%S' if seconds else '%H:%M'}}{unit}{zone}"

    def span(self, start: datetime, end: datetime) -> str:
        """Write a period, by its days if it has only whole ones."""
        if any(each.astimezone(GERMANY).time() != time() for each in (start, end)):
            first, last = self.time(start), self.time(end)
        else:
            first, last = self.day(start), self.day(end - timedelta(seconds=1))
        return (
            self(f"am {first}", f"on {first}")
            if first == last
            else self(f"vom {first} bis {last}", f"from {first} to {last}")
        )

    def number(self, value: int | float | Decimal, places: int | None = None) -> str:
        text = f"{Decimal(value):,f}" if places is None else f"{value:,.{places}f}"
        return self(text.translate(_GERMAN_MARKS), text)

    def error(self, error: ReportedError) -> str:
        return self(error_in_german(error.code, error.meaning), error.meaning)

    def code_name(self, profile: Profile, element: Element, code: str) -> str:
        """Name a code. An explanation that the profile has only in part is left out."""
        entry = element.codes[code]
        if entry.name.endswith("...") and entry.title:
            return entry.title
        return self(code_in_german(profile, element, code), entry.name)

    def reason(self, code: str | None, stored: str) -> str:
        return self(reason_in_german(code, stored), stored)

    def kind(self, kind: Kind) -> str:
        key = f"clerk.{kind}" if f"clerk.{kind}" in all_texts() else f"partner.{kind}"
        return self(text_of(key, "de"), text_of(key, "en"))

    def finding(self, finding: Finding) -> str:
        english = finding.text or finding.kind.value
        if finding.allowed and finding.allowed not in english:
            english += f" Allowed: {finding.allowed}"
        elif finding.partner_text and finding.rule == "verdict/backend":
            english += f" {finding.partner_text}"
        # What is wrong with a backend's JSON is told to its programmers, and so only in English.
        untranslated = f" {english}" if finding.kind is Kind.BAD_REQUEST and not finding.german else ""
        return self(sentence_of(finding) + untranslated, english)


GERMAN, ENGLISH = Language("de"), Language("en")


def language_of(accept_language: str) -> Language:
    """Choose German, unless the browser likes English better."""
    wishes = filter(None, map(_WISH.fullmatch, accept_language.split(",")))
    weighted = [(float(wish[2] or 1), wish[1].lower()) for wish in wishes]
    weight, code = max(weighted, key=lambda each: each[0], default=(0, ""))
    return ENGLISH if weight and code == "en" else GERMAN
