"""Whether the ledger answers, takes writes, and has anything waiting."""

import shutil
from collections.abc import AsyncIterator
from datetime import datetime, timedelta

from edi_adapter.broker.topology import Topology
from edi_adapter.ledger import requirements, schema
from edi_adapter.ledger.database import LedgerError, LedgerMissingError, LedgerRefusedError, LedgerUnfitError
from edi_adapter.ledger.ledger import PROBE_BYTES, Ledger
from edi_adapter.ledger.upkeep import pauses, unfinished
from edi_adapter.ledger.upkeep.retention import RetentionDays
from edi_adapter.ledger.writing import waiting, worker_setup
from edi_adapter.operations.doctor import Check
from edi_adapter.settings import Settings

_LOW_DISK_BYTES = 256 * 1024 * 1024


async def check_ledger(settings: Settings, wanted: Topology, now: datetime) -> AsyncIterator[Check]:
    ledger = Ledger(settings, worker=False)
    try:
        await ledger.database.read(requirements.require_fit)
        await schema.require_current(ledger.database)
        for check in (*_disk(settings), *await _pauses(settings, ledger)):
            yield check
        await ledger.try_a_write()
        yield Check("ledger", "ok", f"{settings.ledger.address} answers and takes writes.")
        for check in (
            *await _waiting(settings, ledger, now),
            *await _full_queues(wanted, ledger, now),
            *await _bindings(wanted, ledger),
        ):
            yield check
    except LedgerUnfitError as error:
        yield Check("ledger", "fault", f"{error.fault}.", error.remedy)
    except LedgerMissingError as error:
        yield Check(
            "ledger", "warning", f"{error}.", "Start the worker. If one runs already, it has another ledger.url."
        )
    except LedgerRefusedError as error:
        yield Check("ledger", "fault", f"{error}.", "Use the release and the settings that the workers run.")
    except LedgerError as error:
        yield Check("ledger", "fault", f"{error}.", "Check ledger.url, the server, its disk and the user's rights.")
    finally:
        await ledger.close()


async def _pauses(settings: Settings, ledger: Ledger) -> list[Check]:
    review = await ledger.database.read(pauses.review, wanted=RetentionDays.of(settings.ledger))
    return [Check("ledger", "warning", pause.text, pause.remedy) for pause in review.pauses]


def _disk(settings: Settings) -> list[Check]:
    """Check the free space, since SQLite takes writes on a full disk for as long as they fit into its old log."""
    path = settings.ledger.sqlite_path
    if path is None or (free := shutil.disk_usage(path).free) >= _LOW_DISK_BYTES:
        return []
    text = f"The disk of {path} has {free // 1_000_000} MB left."
    remedy = "Free some, or lower ledger.retention_days and run `edi-adapter retention --confirm`."
    return [Check("ledger", "fault" if free < PROBE_BYTES else "warning", text, remedy)]


async def _full_queues(wanted: Topology, ledger: Ledger, now: datetime) -> list[Check]:
    remedy = "Start its reader, or raise its max-length. The workers then publish them, and the replies behind them."
    return [
        Check(
            "queues",
            "fault",
            f"{wanted.queue(queue)} is full. Outputs that wait for it in the ledger: {pile.outputs},"
            f" the oldest for {max(0, (now - pile.since).total_seconds()):.0f} s.",
            remedy,
        )
        for queue, pile in (await ledger.database.read(waiting.piles)).items()
    ]


async def _waiting(settings: Settings, ledger: Ledger, now: datetime) -> list[Check]:
    backlog = await ledger.database.read(unfinished.backlog, now=now)
    stuck_before = now - timedelta(seconds=2 * settings.worker.sweep_seconds)
    stuck = await ledger.database.read(unfinished.count_stuck, stuck_before)
    checks = []
    if stuck:
        remedy = "Start a worker. If one runs, its log says why the broker does not take them."
        checks.append(Check("ledger", "fault", f"Answers recorded and not published: {stuck}.", remedy))
    if backlog.held:
        remedy = "Add the version's profile, then run `edi-adapter replay --from held`."
        checks.append(Check("ledger", "warning", f"Files held without an answer: {backlog.held}.", remedy))
    if backlog.verdicts_late:
        remedy = "The backend must send them to the verdicts queue; the partner has no APERAK yet."
        checks.append(
            Check("ledger", "warning", f"Backend verdicts past their deadline: {backlog.verdicts_late}.", remedy)
        )
    if backlog.unanswered_late:
        text = f"Files of ours that a partner has not answered in time: {backlog.unanswered_late}."
        checks.append(Check("ledger", "warning", text, "Ask the partner; `edi-adapter resend` sends one again."))
    return checks


async def _bindings(wanted: Topology, ledger: Ledger) -> list[Check]:
    """Compare the routes with what the workers have noted, since AMQP cannot list bindings."""
    noted = await ledger.database.read(worker_setup.noted_bindings, exchanges=[each.name for each in wanted.exchanges])
    checks = []
    if new := sorted({binding.queue for binding in wanted.bindings if binding not in noted}):
        text = f"No worker has started with these routes yet: {', '.join(new)}."
        checks.append(Check("topology", "warning", text, "Restart the workers with these settings."))
    if stale := sorted({queue for _, queue, _ in noted - set(wanted.bindings)}):
        text = f"Bindings that the settings no longer name are still in place: {', '.join(stale)}."
        checks.append(
            Check("topology", "warning", text, "Restart the workers; they unbind them if they have the right.")
        )
    return checks
