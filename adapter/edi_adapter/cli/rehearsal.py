"""`check --summary`: what would be refused in an archive. Only counts are kept, never files."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime

import msgspec
from tqdm import tqdm

from edi_adapter.cli.terminal import say, say_json
from edi_adapter.pipeline.offline import decide_offline
from edi_adapter.policy.contents import header_of, pieces_of
from edi_adapter.policy.outcome import Decision
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.policy.settings import Policy
from edi_codecs.engine import Finding

_MOST_ROWS = 20_000
_SHOWN_ROWS = 50


class CountedRule(msgspec.Struct):
    rule: str
    code: str | None
    pruefidentifikator: str | None
    partner: str | None
    count: int
    sample: str
    text: str


class RehearsalSummary:
    def __init__(self) -> None:
        self.files = 0
        self.interchanges: Counter[str] = Counter()
        self.vorgaenge: Counter[str] = Counter()
        self.refusals: dict[tuple[str | None, ...], CountedRule] = {}
        self.warnings: dict[tuple[str | None, ...], CountedRule] = {}

    def add(self, name: str, decision: Decision) -> None:
        partner = decision.partner
        self.interchanges[decision.verdict] += 1
        for finding in decision.findings:
            _count(self.refusals, finding, None, partner, name)
        for vorgang in decision.vorgaenge:
            self.vorgaenge["accepted" if vorgang.accepted else "refused"] += 1
            for finding in vorgang.findings:
                _count(self.refusals, finding, vorgang.pruefidentifikator, partner, name)
        for finding in decision.warnings:
            _count(self.warnings, finding, None, partner, name)


def _count(
    rows: dict[tuple[str | None, ...], CountedRule], finding: Finding, key: str | None, partner: str | None, name: str
) -> None:
    column = finding.rule.split("/")[1]
    key = key or (column if column.isdigit() and len(column) == 5 else None)
    if len(rows) >= _MOST_ROWS and (finding.rule, finding.code, key, partner) not in rows:
        partner = "others"
    row = rows.setdefault(
        (finding.rule, finding.code, key, partner),
        CountedRule(finding.rule, finding.code, key, partner, 0, name, finding.text),
    )
    row.count += 1


def _live(settings: Policy) -> Policy:
    """Set all modes to live, since a rehearsal asks what would happen then."""
    replace = msgspec.structs.replace
    own = tuple(replace(each, mode=None, modes={}) for each in settings.own)
    return replace(settings, own=own, replies=replace(settings.replies, mode="live"))


def _decide_at_own_date(body: bytes, book: Rulebook) -> list[Decision]:
    """Decide each interchange as if it had arrived when its UNB says that it was made."""
    pieces = pieces_of(body, book.policy.limits)
    headers = map(header_of, pieces)
    parts = [body] if len(pieces) == 1 else [piece.raw for piece in pieces]
    return [
        decision
        for part, header in zip(parts, headers, strict=True)
        for decision in decide_offline(part, book, header.prepared_at if header else None)
    ]


def rehearse(
    files: Iterable[tuple[str, bytes]], total: int, settings: Policy, now: datetime | None, *, as_json: bool
) -> bool:
    """Decide the files, print a summary, and say whether anything would be refused."""
    summary, book = RehearsalSummary(), Rulebook(_live(settings))
    for name, body in tqdm(files, total=total, unit=" files", leave=False, disable=None):
        summary.files += 1
        for decision in decide_offline(body, book, now) if now else _decide_at_own_date(body, book):
            summary.add(name, decision)
    refusals, warnings = (
        sorted(rows.values(), key=lambda row: (-row.count, row.rule)) for rows in (summary.refusals, summary.warnings)
    )
    if as_json:
        verdicts = {
            name: summary.interchanges[name] for name in ("accepted", "partial", "rejected", "unvalidated", "held")
        }
        vorgaenge = {name: summary.vorgaenge[name] for name in ("accepted", "refused")}
        say_json(
            {
                "files": summary.files,
                "interchanges": verdicts,
                "vorgaenge": vorgaenge,
                "refusals": refusals,
                "warnings": warnings,
            }
        )
    else:
        say(f"Files: {summary.files:,}")
        for title, counts in (("Interchanges", summary.interchanges), ("Vorgänge", summary.vorgaenge)):
            say(f"{title}: {', '.join(f'{count:,} {name}' for name, count in counts.most_common()) or 'none'}")
        _print_rows("Would be refused", refusals)
        _print_rows("Warnings and waived findings", warnings)
    return bool(refusals)


def _print_rows(title: str, rows: list[CountedRule]) -> None:
    say()
    say(f"{title}:{'' if rows else ' nothing'}")
    for row in rows[:_SHOWN_ROWS]:
        say(f"{row.count:>7,}  {row.rule}{f' ({row.code})' if row.code else ''}")
        say(f"         Prüfidentifikator {row.pruefidentifikator or '-'}, partner {row.partner or '-'}")
        say(f"         sample: {row.sample}")
        say(f"         {row.text}")
    if len(rows) > _SHOWN_ROWS:
        say(f"... and {len(rows) - _SHOWN_ROWS:,} more rows; --json has them all.")
