"""Refusing a file or a request to send."""

import re

import msgspec

from edi_codecs.syntax.findings import Finding, Kind


class InvalidError(ValueError):
    """A file or a request is refused."""

    def __init__(self, findings: list[Finding]) -> None:
        first = findings[0]
        more = f" (and {len(findings) - 1} more)" if len(findings) > 1 else ""
        super().__init__(f"{first.field}: {first.text}{more}" if first.field else first.text + more)
        self.findings = findings


def bad_field(field: str, text: str, rule: str = "request/field") -> Finding:
    return Finding(Kind.BAD_REQUEST, rule, text, field=field)


def bad_json(error: Exception, path: str = "$") -> Finding:
    """msgspec's complaint as a finding."""
    if not isinstance(error, msgspec.ValidationError):
        return bad_field(path, f"It is not JSON in UTF-8: {str(error)[:200]}.", "request/json")
    text, _, inner = str(error).partition(" - at `$")
    path += inner.removesuffix("`")
    if named := re.fullmatch(r"Object (?:missing required|contains unknown) field `(.{1,80})`", text):
        path += f".{named[1]}"
    return bad_field(path, f"{text[:200]}.")
