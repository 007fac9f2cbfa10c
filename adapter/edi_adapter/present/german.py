"""Findings and the codes of a CONTRL or APERAK in German, for clerks and their partners. Programs get English."""

import re

from edi_adapter.present.general_rules import GENERAL_RULES, general_rule
from edi_codecs.engine import (
    OUTSIDE_UNOC,
    Element,
    Finding,
    Kind,
    Profile,
    all_texts,
    general_sentence,
    name_by_label,
    quoted,
    text_of,
)

_FORMAT = re.compile(r"(an|a|n)(\.\.)?([0-9]+)")
_CHARACTERS = {"an": "Zeichen", "a": "Buchstaben", "n": "Ziffern"}
_COUNTED = (Kind.TOO_MANY_PARTS, Kind.SEGMENT_REPEATED, Kind.GROUP_REPEATED)
_OF_ONE_CHARACTER = (Kind.INVALID_CHARACTER, Kind.DECIMAL_MARK, Kind.NO_LEADING_DIGIT)
_QUOTING_THE_FILE = (Kind.BACKEND_REFUSAL, Kind.INCOMPLETE_SERIES)
_VAGUE = (Kind.INVALID_VALUE, Kind.ENVELOPE_INCOMPLETE, Kind.DOUBTFUL, Kind.ENCODING, Kind.NOT_EDIFACT)
"""The kinds that say little without the sentence of their rule."""
_DATE_LETTERS = (("CCYY", "JJJJ"), ("DD", "TT"))


def sentence_of(finding: Finding, *, quoting: bool = True) -> str:
    """Put a finding into German. Without `quoting` it holds nothing of the file, and fits all findings of one rule."""
    if quoting and finding.german:
        return finding.german
    text = _german(f"clerk.{finding.kind}", general_sentence(finding.kind) or "")
    if finding.kind is Kind.BACKEND_REFUSAL and finding.code:
        text = f"{text}: {error_in_german(finding.code, finding.code)}"
    elif finding.kind is Kind.INVALID_VALUE and finding.element is None:
        text = "Die Datei ist falsch aufgebaut"
    elif finding.kind is Kind.ENVELOPE_INCOMPLETE and finding.element:
        text = "Die Angabe fehlt"
    if place := _place_of(finding):
        text = f"{place}: {text}"
    is_stray = finding.kind is Kind.UNEXPECTED_SEGMENT
    if quoting and (value := finding.value or (is_stray and finding.source)):
        text += _found(finding, value)
    return f"{text}. {demand.rstrip('.')}." if (demand := _demand_of(finding, quoting)) else f"{text}."


def _place_of(finding: Finding) -> str:
    """Name the segment and the element, which a rule's name ends in."""
    *_, before, last = ["", *finding.rule.split("/")]
    element = last if re.fullmatch("[0-9]{4}|[CS][0-9]{3}", last) else None
    label = next((each for each in (last, before) if re.match(r"[A-Z]{3}($|[+(])", each)), finding.service_tag)
    segment = f"{label} ({finding.name})" if label and finding.name else label or finding.name or finding.field or ""
    if element and element.isdigit():
        name = name_by_label(finding.rule.partition("-")[0].upper(), label or "", element)
        element = f"DE{element} ({name})" if name else f"DE{element}"
    return ", ".join(filter(None, (segment, element)))


def _found(finding: Finding, value: str) -> str:
    kind, shown = finding.kind, f"„{quoted(value)[1:-1]}“"
    if kind in (Kind.TOO_LONG, Kind.TOO_SHORT):
        is_number = (finding.allowed or "").startswith("n")
        shown += f", {sum(map(str.isdigit, value))} Ziffern" if is_number else f", {len(value)} Zeichen"
    elif kind is Kind.INVALID_CHARACTER and (bad := OUTSIDE_UNOC.search(value)):
        shown += f", Zeichen U+{ord(bad[0]):04X}"
    return f" ({shown})"


def _demand_of(finding: Finding, quoting: bool) -> str | None:
    """Say what is expected. A finding that an earlier release stored has that in its partner's text, if anywhere."""
    kind, told, allowed = finding.kind, finding.partner_text, finding.allowed
    if finding.german:
        return finding.demand
    if told and told != general_sentence(kind) and (quoting or kind not in _QUOTING_THE_FILE):
        return told
    if not allowed and kind in _VAGUE and (line := general_rule(finding.rule)):
        return GENERAL_RULES[line][0]
    # What `allowed` says of a condition is an English sentence.
    if not allowed or allowed == "no code" or allowed.endswith("."):
        return None
    if kind in _COUNTED:
        return f"Erlaubt {'ist nur eines' if allowed == '1' else f'sind höchstens {allowed}'}"
    if kind is Kind.BAD_DATE:
        for english, german in _DATE_LETTERS:
            allowed = allowed.replace(english, german)
        return f"Erwartet wird die Form {allowed}"
    if form := _FORMAT.fullmatch(allowed):
        size = f"{'höchstens' if form[2] else 'genau'} {form[3]} {_CHARACTERS[form[1]]}"
        return None if kind in _OF_ONE_CHARACTER else f"Erwartet wird ein Wert mit {size} ({allowed})"
    if finding.rule.endswith("/3039") and kind is Kind.INVALID_VALUE:
        return "Erwartet wird dieselbe MP-ID wie im UNB" + (f": {allowed}" if quoting else "")
    return f"{'Hier dürfen folgen' if kind is Kind.UNEXPECTED_SEGMENT else 'Erlaubt'}: {allowed}"


def error_in_german(code: str, meaning: str) -> str:
    """Give the meaning of an error's code. One that only a user's profile has keeps that profile's `meaning`."""
    return _german(f"error.{code}", meaning)


def code_in_german(profile: Profile, element: Element, code: str) -> str:
    """Give the name of any code. The profiles have it in German, but for what a CONTRL or APERAK reports."""
    name = element.codes[code].name
    if profile.is_acknowledgement and element.id in ("0083", "1001"):
        return _german(f"answer.{code}{'-of-a-file' if profile.answers_whole_file else ''}", name)
    return error_in_german(code, name) if element.id in ("0085", "9321") else name


def reason_in_german(code: str | None, stored: str) -> str:
    """Translate a partner's refusal from the ledger by its code. A code that the catalog lacks keeps the stored text.

    An error is stored as its English meaning, and perhaps the partner's own words after a colon. Only those are kept.
    """
    if f"error.{code}" in all_texts():
        _, colon, words = stored.partition(": ")
        return f"{text_of(f'error.{code}', 'de')}{colon}{words}"
    return _german(f"answer.{code}", stored)


def _german(key: str, otherwise: str) -> str:
    return text_of(key, "de") if key in all_texts() else otherwise
