"""A folder for an auditor: the files as they came and went, a manifest, and the digests that prove both unchanged."""

import hashlib
import re
from collections.abc import Callable, Iterator
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from edi_adapter.ledger.ledger import Ledger
from edi_adapter.ledger.queries.history import History, OurFile, load_history
from edi_adapter.ledger.queries.markers import Marker
from edi_adapter.policy.file_names import market_name
from edi_adapter.present.spreadsheet import csv_of

MANIFEST, SUMS = "manifest.csv", "SHA256SUMS"

_HEADINGS = (
    *("Datei", "Richtung", "Zeit", "Zeit (UTC)", "Typ", "Absender", "Empfänger", "Referenz", "Antwort auf"),
    *("Ergebnis", "Bytes", "SHA-256", "Eingang", "Bemerkung", "Transport", "Transport (Zeit)"),
)
_SUM = re.compile(r"([0-9a-f]{64})  ((?:[\w%-][\w%.-]*/)*[\w%-][\w%.-]*)", re.ASCII)
_VERDICTS = {
    "accepted": "angenommen",
    "partial": "teilweise abgelehnt",
    "rejected": "abgelehnt",
    "unvalidated": "ungeprüft weitergeleitet",
    "held": "zurückgehalten",
}
_STATES = {None: "", "waiting": "offen", "overdue": "überfällig", "accepted": "angenommen", "refused": "abgelehnt"}
_TRANSIT = {
    "queued": "bereitgestellt",
    "handed-over": "übergeben",
    "delivered": "zugestellt",
    "failed": "fehlgeschlagen",
}


class Exported(NamedTuple):
    files: int
    digest: str
    """Of the list of digests. Whoever keeps it elsewhere can prove the whole folder."""


async def export(
    ledger: Ledger, receipts: list[str], erased: list[Marker], folder: Path, advance: Callable[[], object]
) -> Exported:
    """Write the files, the manifest and the digests into an empty folder. Raises OSError."""
    writer = _Writer(folder)
    for receipt in receipts:
        history = await ledger.database.read(load_history, receipt=receipt, only=range(0))
        await _export_one(ledger, history, writer)
        advance()
    for each in erased:
        names = each.type, each.sender, each.receiver, each.reference
        note = f"gelöscht am {each.erased_at:%Y-%m-%dT%H:%M:%SZ} von {each.operator}: {each.reason or 'ohne Grund'}"
        writer.rows.append(("", "", *_times(each.received_at), *names, "", "gelöscht", "", "", each.receipt, note))
    count = len(writer.sums)
    writer.write(MANIFEST, csv_of(_HEADINGS, writer.rows))
    return Exported(count, writer.write(SUMS, "".join(writer.sums).encode()))


async def _export_one(ledger: Ledger, history: History, writer: "_Writer") -> None:
    ours = {file.reference: file for each in history.interchanges() for file in each.our_files}
    for attempt in history.attempts:
        entry = await ledger.stored(attempt.id)
        if entry is None:
            continue
        arrival = entry.arrival
        if attempt is history.attempts[0] and history.source == "inbound":
            name = market_name(arrival.body, arrival.received_at) or f"{history.receipt}.bin"
            path = writer.free_path("received", name)
            digest = writer.write(path, arrival.body)
            for each in history.latest:
                verdict = _VERDICTS[each.verdict if each.mode == "live" else "unvalidated"]
                facts = each.type, each.sender, each.receiver, each.reference, "", verdict, len(arrival.body), digest
                writer.rows.append((path, "Eingang", *_times(arrival.received_at), *facts, history.receipt))
        note = f"erneut durch {attempt.operator}: {attempt.reason}" if attempt.operator else ""
        note = note if attempt.done_at else "noch nicht an das Gateway übergeben"
        for output in (each for each in entry.outputs if each.target == "outbound"):
            path = writer.free_path("sent", output.headers["edi-file-name"])
            names = [
                output.headers.get(f"edi-{name}") for name in ("type", "sender", "receiver", "reference", "answers")
            ]
            file, times = ours.get(names[3] or ""), _times(attempt.done_at or attempt.decided_at)
            result = file and _STATES[file.state], len(output.body), writer.write(path, output.body), history.receipt
            writer.rows.append((path, "Ausgang", *times, *names, *result, note, *_transport(file)))


def _transport(file: OurFile | None) -> tuple[object, ...]:
    """Say how far the gateway has reported a file to have come, and when."""
    steps = [step for step in file.transit if step.state == file.transit_state] if file else []
    return (_TRANSIT[steps[-1].state], steps[-1].at) if steps else ()


def _times(instant: datetime) -> tuple[datetime, str]:
    return instant, f"{instant:%Y-%m-%dT%H:%M:%SZ}"


class _Writer:
    def __init__(self, folder: Path) -> None:
        self._folder, self._taken = folder, dict[str, int]()
        self.rows: list[tuple[object, ...]] = []
        self.sums: list[str] = []

    def free_path(self, direction: str, name: str) -> str:
        """Find a path for a name. A duplicate goes into a numbered folder, also if only its case differs."""
        key = f"{direction}/{name}".lower()
        count = self._taken[key] = self._taken.get(key, 0) + 1
        return f"{direction}/{name}" if count == 1 else f"{direction}/{count}/{name}"

    def write(self, name: str, content: bytes) -> str:
        path, digest = self._folder / name, hashlib.sha256(content).hexdigest()
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.touch(0o600, exist_ok=False)
        path.write_bytes(content)
        self.sums.append(f"{digest}  {name}\n")
        return digest


def faults_of(folder: Path, advance: Callable[[], object]) -> Iterator[str]:
    """Yield whatever is missing, changed or added. Raises OSError without the list of digests."""
    listed = {SUMS}
    for number, line in enumerate((folder / SUMS).read_text(encoding="latin-1").splitlines(), 1):
        if not (match := _SUM.fullmatch(line)):
            yield f"{SUMS}:{number}: not a digest and a name within the folder"
            continue
        listed.add(name := match[2])
        if not (folder / name).is_file():
            yield f"{name} is missing"
        elif digest_of(folder / name) != match[1]:
            yield f"{name} was changed"
        advance()
    if MANIFEST not in listed:
        yield f"{SUMS} does not list {MANIFEST}"
    present = (path.relative_to(folder).as_posix() for path in folder.rglob("*") if not path.is_dir())
    yield from (f"{name} was added" for name in sorted(set(present) - listed))


def digest_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
