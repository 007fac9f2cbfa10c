"""Findings and the codes of a CONTRL or APERAK in German, for clerks and their partners. Programs get English."""

from edi_codecs.engine import Element, Finding, Kind, Profile, all_texts, general_sentence, quoted, text_of

_WITH_CODES = (Kind.UNKNOWN_CODE, Kind.UNKNOWN_VERSION, Kind.UNEXPECTED_SEGMENT, Kind.CODE_NOT_ALLOWED)
_WITH_FORMAT = (Kind.TOO_LONG, Kind.TOO_SHORT, Kind.CHARACTER_TYPE, Kind.BAD_DATE)
_QUOTING_THE_FILE = (Kind.BACKEND_REFUSAL, Kind.INCOMPLETE_SERIES)


def sentence_of(finding: Finding, *, quoting: bool = True) -> str:
    """Put a finding into German. Without `quoting` it holds nothing of the file, and fits all findings of one rule."""
    general, told = general_sentence(finding.kind), finding.partner_text
    text = _german(f"clerk.{finding.kind}", general or "")
    if place := finding.name or finding.service_tag or finding.field:
        text = f"{place}: {text}"
    if quoting and finding.value:
        text += f" („{quoted(finding.value)[1:-1]}“)"
    # What `allowed` says of a condition is English, and then the partner's text has the same in German.
    if told and told != general and (quoting or finding.kind not in _QUOTING_THE_FILE):
        text += f". {told.rstrip('.')}"
    elif finding.allowed and finding.kind in _WITH_FORMAT:
        text += f". {text_of('detail.format', 'de', finding.allowed)}"
    elif finding.allowed and finding.allowed != "no code" and finding.kind in _WITH_CODES:
        text += "" if finding.allowed.endswith(".") else f". {text_of('detail.allowed', 'de', finding.allowed)}"
    return f"{text}."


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
