"""Whether pruning may go on, and by which retention. It cannot be undone, so it pauses when in doubt.

The ledger keeps the last time that nothing contradicted, and the retention in force. A clock far from that time and a
shorter retention count only once an operator has confirmed them.
"""

from datetime import UTC, datetime, timedelta
from typing import Literal

import msgspec

from edi_adapter.ledger.database import Transaction
from edi_adapter.ledger.upkeep.retention import RetentionDays
from edi_adapter.ledger.writing import clock

PauseReason = Literal["clock", "gap", "retention"]

_CONFIRM = "run `edi-adapter retention --confirm`"
_MOST_COUNTED = 1_000_000


class Pause(msgspec.Struct, frozen=True):
    reason: PauseReason
    """The database's clock contradicts ours; the ledger's last time does; or the settings shorten the retention."""
    text: str
    remedy: str


class Review(msgspec.Struct, kw_only=True):
    now: datetime
    """By the database's clock, if that contradicts ours."""
    trusted_at: datetime
    retention: RetentionDays
    """For each type, the longer of the ledger's and the settings'."""
    doubt: Pause | None
    """What speaks against our clock. Nothing may be pruned by it."""
    shortened: Pause | None
    noted_doubt: Pause | None
    """What a worker has found against its own clock, which may be another machine's."""
    doubted_at: datetime | None

    @property
    def pauses(self) -> list[Pause]:
        """List the pauses that an operator should hear of."""
        return [each for each in (self.doubt or self.noted_doubt, self.shortened) if each]


async def review(transaction: Transaction, wanted: RetentionDays) -> Review:
    skew = await clock.skew(transaction)
    now = datetime.now(UTC) - (skew or timedelta())
    found = await transaction.fetch("SELECT trusted_at, retention, doubt, doubted_at FROM pruning")
    trusted_at, stored, doubt, doubted_at = found[0] if found else (now, None, None, None)
    if not await transaction.fetch("SELECT 1 FROM receipt LIMIT 1"):
        # An empty ledger has nothing to lose.
        trusted_at, stored = now, None
    retention = wanted.at_least(msgspec.json.decode(stored, type=RetentionDays)) if stored else wanted
    return Review(
        now=now,
        trusted_at=trusted_at,
        retention=retention,
        doubt=_against_the_database(skew) if skew else _against_the_past(now, trusted_at),
        shortened=_shortened(retention, wanted),
        noted_doubt=msgspec.json.decode(doubt, type=Pause) if doubt else None,
        doubted_at=doubted_at,
    )


async def review_and_note(transaction: Transaction, wanted: RetentionDays, doubts_last: timedelta) -> Review:
    """Review, and note the result for all workers. A doubt that nobody repeats is forgotten after `doubts_last`."""
    await transaction.execute("UPDATE pruning SET id = id")
    found = await review(transaction, wanted)
    if found.doubt:
        await _note(transaction, found.trusted_at, found.retention, found.doubt, found.now)
    elif found.doubted_at and abs(found.now - found.doubted_at) < doubts_last:
        await _note(transaction, found.now, found.retention, found.noted_doubt, found.doubted_at)
    else:
        await _note(transaction, found.now, found.retention)
    return found


async def confirm(transaction: Transaction, now: datetime, retention: RetentionDays) -> None:
    """Take an operator's word for the time and the retention."""
    await _note(transaction, now, retention)


async def count_older(transaction: Transaction, before: datetime) -> int:
    """Count the stored files that were recorded before that time, up to a million."""
    return await transaction.count(f"(SELECT 1 FROM attempt WHERE decided_at < $1 LIMIT {_MOST_COUNTED}) a", before)


async def _note(
    transaction: Transaction,
    trusted_at: datetime,
    retention: RetentionDays,
    doubt: Pause | None = None,
    doubted_at: datetime | None = None,
) -> None:
    columns = ("trusted_at", "retention", "doubt", "doubted_at")
    row = 1, trusted_at, msgspec.json.encode(retention).decode(), doubt and msgspec.json.encode(doubt).decode()
    conflict = f"ON CONFLICT (id) DO UPDATE SET {', '.join(f'{name} = excluded.{name}' for name in columns)}"
    await transaction.insert("pruning", f"id, {', '.join(columns)}", [(*row, doubted_at)], conflict)


def _against_the_database(skew: timedelta) -> Pause:
    text = f"A clock is {_distance(skew)} the database's, so nothing is pruned by it."
    return Pause("clock", text, "Set whichever is wrong. Pruning then goes on by itself.")


def _against_the_past(now: datetime, trusted_at: datetime) -> Pause | None:
    if abs(now - trusted_at) <= clock.LONGEST_GAP:
        return None
    text = (
        f"Pruning is paused, since the clock says {now:%Y-%m-%d}, which is {_distance(now - trusted_at)}"
        f" the ledger's last trusted time, {trusted_at:%Y-%m-%d}."
    )
    return Pause("gap", text, f"If the clock is wrong, set it. If it is right, as after a long stop, {_CONFIRM}.")


def _shortened(in_force: RetentionDays, wanted: RetentionDays) -> Pause | None:
    if not (changes := wanted.shorter_than(in_force)):
        return None
    listed = ", ".join(f"{what} from {old} to {new} days" for what, old, new in changes)
    text = f"The settings shorten the retention of {listed}. Until that is confirmed, the longer one holds."
    return Pause("retention", text, f"If it is a slip, mend the settings. If not, restart all workers and {_CONFIRM}.")


def _distance(span: timedelta) -> str:
    minutes = round(abs(span) / timedelta(minutes=1))
    amount = f"{round(minutes / 1440)} days" if minutes >= 2 * 1440 else f"{minutes} minutes"
    return f"{amount} {'ahead of' if span > timedelta() else 'behind'}"
