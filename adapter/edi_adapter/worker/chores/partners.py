"""Keeping the partners up to date while the worker runs: from their file, and from what the ledger has learned."""

from pathlib import Path

import anyio
from anyio import to_thread
from msgspec.structs import replace

from edi_adapter.ledger.queries.learned import meet_learned
from edi_adapter.policy.rulebook import PolicyError
from edi_adapter.runtime.file_watch import FileWatch
from edi_adapter.worker.state import WorkerState


async def watch_partner_file(state: WorkerState) -> None:
    """Read the file again when it has changed, and on SIGHUP. A faulty one leaves the list as it is."""
    if not state.settings.partners.file:
        return
    watch, book = FileWatch(Path(state.settings.partners.file)), state.book
    while True:
        asked, state.reload_asked = state.reload_asked.is_set(), anyio.Event()
        if await watch.is_to_be_read(asked=asked):
            try:
                listed = await to_thread.run_sync(book.read_partner_file)
            except PolicyError as error:
                state.log.error("partners.refused", error=str(error), hint="the list stays as it was")
                state.metrics.partner_file_faulty.set(1)
            else:
                book.take(replace(book.roster, listed=listed))
                roles = sum(bool(each.partner.role) for each in listed)
                state.log.info("partners.read", rows=len(listed), with_a_role=roles)
                state.metrics.partner_file_faulty.set(0)
        with anyio.move_on_after(state.settings.worker.poll_seconds):
            await state.reload_asked.wait()


async def watch_learned(state: WorkerState) -> None:
    while state.settings.partners.learn:
        await anyio.sleep(state.settings.worker.poll_seconds)
        known = state.book.roster.learned
        await meet_learned(state.ledger.database, state.book)
        if state.book.roster.learned != known:
            state.log.info("partners.learned", declarations=len(state.book.roster.learned))
