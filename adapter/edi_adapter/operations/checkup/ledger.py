"""Whether the ledger answers, takes writes, and has anything waiting."""

from collections.abc import AsyncIterator
from datetime import datetime, timedelta
from functools import partial

from edi_adapter.broker.topology import topology
from edi_adapter.ledger import upkeep
from edi_adapter.ledger.database import LedgerError, LedgerMissingError, LedgerRefusedError, Transaction
from edi_adapter.ledger.ledger import Ledger, open_ledger
from edi_adapter.operations.checkup import Check
from edi_adapter.operations.dispatch import noted_bindings
from edi_adapter.settings import Settings


async def check_ledger(settings: Settings, now: datetime) -> AsyncIterator[Check]:
    try:
        async with open_ledger(settings) as ledger:
            await ledger.database.write(_write_nothing)
            yield Check("ledger", "ok", f"{settings.ledger.address} answers and takes writes.")
            for check in await _waiting(settings, ledger, now) + await _bindings(settings, ledger):
                yield check
    except LedgerMissingError as error:
        yield Check(
            "ledger", "warning", f"{error}.", "Start the worker. If one runs already, it has another ledger.url."
        )
    except LedgerRefusedError as error:
        yield Check("ledger", "fault", f"{error}.", "Use the release that the workers run.")
    except LedgerError as error:
        yield Check("ledger", "fault", f"{error}.", "Check ledger.url, the server, its disk and the user's rights.")


async def _write_nothing(transaction: Transaction) -> None:
    await transaction.execute("UPDATE receipt SET repeats = repeats WHERE id = ''")


async def _waiting(settings: Settings, ledger: Ledger, now: datetime) -> list[Check]:
    backlog = await ledger.database.read(partial(upkeep.backlog, now=now))
    stuck_before = now - timedelta(seconds=2 * settings.worker.sweep_seconds)
    sql = "SELECT count(*) FROM attempt WHERE done_at IS NULL AND decided_at < $1"
    stuck = (await ledger.database.read(lambda transaction: transaction.fetch(sql, stuck_before)))[0][0]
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


async def _bindings(settings: Settings, ledger: Ledger) -> list[Check]:
    """AMQP cannot list bindings, so this goes by what the workers have noted."""
    wanted = topology(settings)
    exchanges = {exchange.name for exchange in wanted.exchanges}
    noted = {binding for binding in await ledger.database.read(noted_bindings) if binding.exchange in exchanges}
    checks = []
    if new := sorted({binding.queue for binding in set(wanted.bindings) - noted}):
        text = f"No worker has started with these routes yet: {', '.join(new)}."
        checks.append(Check("topology", "warning", text, "Restart the workers with these settings."))
    if stale := sorted({binding.queue for binding in noted - set(wanted.bindings)}):
        text = f"Bindings that the settings no longer name are still in place: {', '.join(stale)}."
        checks.append(
            Check("topology", "warning", text, "Restart the workers; they unbind them if they have the right.")
        )
    return checks
