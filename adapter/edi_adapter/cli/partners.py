"""`edi-adapter partners`: who is known today, from where, and with which contacts."""

import argparse
from datetime import UTC, datetime

import msgspec

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.ledger.queries.learned import meet_learned
from edi_adapter.ledger.writing.by_hand import forget_learned
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.engine import GERMANY


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("id", nargs="?", type=tooling.words, metavar="ID", help="only this one, with its contacts")
    parser.add_argument("--forget", action="store_true", help="remove what the PARTIN of that id have taught")
    tooling.add_json(parser, "partner")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    book, now = Rulebook(settings), datetime.now(UTC)
    if arguments.forget:
        return await _forget(arguments.id, settings)
    if settings.partners.learn:
        async with open_ledger(settings) as ledger:
            await meet_learned(ledger.database, book)
    today = now.astimezone(GERMANY).date()
    learned = book.roster.learned_on(today)
    known = {
        "settings": {each.id for each in settings.partner},
        "file": book.roster.listed_on(today),
        "PARTIN": learned,
    }
    partners = [each for _, each in sorted(book.at(now).partner_by_id.items()) if arguments.id in (None, each.id)]
    for partner in partners:
        sources = [source for source, ids in known.items() if partner.id in ids]
        contacts = learned[partner.id].contacts if partner.id in learned else ()
        if arguments.json:
            say_json(msgspec.structs.asdict(partner) | {"sources": sources, "contacts": contacts})
            continue
        facts = f"{partner.role or '-':<4} {partner.sparte or '-':<5}  {partner.name or '-'}"
        say(f"{partner.id}  {facts} ({', '.join(sources)})")
        for contact in contacts if arguments.id else ():
            say(f"  {contact.topic}: {', '.join(filter(None, [contact.name, *contact.addresses]))}")
    if not partners:
        complain(f"{f'no partner has the id {arguments.id}' if arguments.id else 'no partner is known'}")
    return 0 if partners else 1


async def _forget(partner: str | None, settings: Settings) -> int:
    if partner is None:
        complain("--forget needs the partner's id")
        return 2
    async with open_ledger(settings) as ledger:
        count = await ledger.database.write(forget_learned, partner)
    say(f"Forgot what {count} PARTIN of {partner} had taught.")
    return 0
