"""`edi-adapter work`: what needs a clerk, and closing an item."""

import argparse

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.ledger.ledger import Ledger, open_ledger
from edi_adapter.ledger.queries.work import KINDS, WorkFilter, WorkItem, count_work, find_items, list_work
from edi_adapter.ledger.writing.by_hand import close_items
from edi_adapter.present.language import ENGLISH
from edi_adapter.present.wording import counted, german_time
from edi_adapter.present.work_items import name_of, reasons_of
from edi_adapter.settings import Settings, SettingsError

_MOST = 10**9


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--kind", action="append", choices=KINDS, default=[], help="only these; may be repeated")
    tooling.add_filters(parser)
    tooling.add_type(parser)
    parser.add_argument("--closed", action="store_true", help="list the closed items, with their notes")
    parser.add_argument("--limit", type=int, default=50, metavar="N", help="the first N items (default 50; 0 for all)")
    parser.add_argument("--close", nargs="+", metavar="ITEM", help="close these items, with --note")
    parser.add_argument("--note", type=tooling.words, help="what was done; kept in the ledger")
    tooling.add_operator(parser)
    tooling.add_json(parser, "item")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    if bool(arguments.close) != bool(arguments.note):
        raise SettingsError("--close and --note go together")
    async with open_ledger(settings) as ledger:
        if arguments.close:
            return await _close(ledger, arguments)
        wanted = WorkFilter(tooling.selection_of(arguments), tuple(arguments.kind), arguments.closed)
        most = min(arguments.limit, _MOST) if arguments.limit > 0 else None
        items = await ledger.database.read(list_work, wanted=wanted, most=most)
        for item in items:
            if arguments.json:
                say_json(item)
            else:
                _tell(item)
        if not arguments.json:
            counts = await ledger.database.read(count_work, wanted=wanted)
            total, kinds = sum(counts.values()), ", ".join(f"{counts[kind]} {kind}" for kind in KINDS if kind in counts)
            shown = f" These are the first {len(items)}." if len(items) < total else ""
            say(f"{counted(total, 'closed item' if arguments.closed else 'open item')}{kinds and ': '}{kinds}.{shown}")
        await tooling.warn_if_unindexed(ledger)
    return 0


async def _close(ledger: Ledger, arguments: argparse.Namespace) -> int:
    status, closed = 0, await ledger.database.write(close_items, arguments.close, arguments.operator, arguments.note)
    taken = await ledger.database.read(find_items, set(arguments.close) - closed, None)
    why = {each.item: f"{each.closed_by} has closed it: {each.note}" for each in taken if each.closed_at}
    for item in arguments.close:
        if item not in closed:
            complain(f"{item} is no open item; {why.get(item, '`edi-adapter work` lists them')}")
            status = 1
        elif arguments.json:
            say_json({"item": item, "closed_by": arguments.operator})
        else:
            say(f"Closed {item}")
    return status


def _tell(item: WorkItem) -> None:
    invoice = f", invoice {item.invoice}" if item.invoice else ""
    partner = f", partner {item.partner}" if item.partner else ""
    due = f", due {german_time(item.due)}" if item.due else ""
    say(f"{item.kind}: {name_of(item, ENGLISH)}{invoice}{partner}, of {german_time(item.received_at)}{due}")
    for reason in reasons_of(item, ENGLISH):
        say(f"  {' '.join(filter(None, [reason.code, reason.text]))}")
    if item.closed_at:
        say(f"  Closed at {german_time(item.closed_at)} by {item.closed_by}: {item.note}")
    say(f"  Item {item.item}")
