"""`edi-adapter retention`: show what the workers prune by, and let them go on after a pause."""

import argparse
from datetime import timedelta

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import agrees, can_ask, complain, say, say_json
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.ledger.upkeep import pauses
from edi_adapter.ledger.upkeep.retention import RetentionDays
from edi_adapter.present.wording import counted, german_time
from edi_adapter.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--confirm", action="store_true", help="have the workers prune by this machine's time and these settings"
    )
    parser.add_argument("--yes", action="store_true", help="do not ask at a terminal")
    tooling.add_json(parser, "ledger")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    wanted = RetentionDays.of(settings.ledger)
    async with open_ledger(settings) as ledger:
        review = await ledger.database.read(pauses.review, wanted=wanted)
        shortest = timedelta(min((wanted.usual, *wanted.by_type.values())))
        past_it = await ledger.database.read(pauses.count_older, before=review.now - shortest)
        if not arguments.json:
            _tell(review, past_it, confirming=arguments.confirm)
        confirmed = arguments.confirm and _may_confirm(review, past_it, ask=not arguments.yes and can_ask())
        if confirmed:
            await ledger.database.write(pauses.confirm, now=review.now, retention=wanted)
    if arguments.json:
        facts = {"retention": wanted if confirmed else review.retention, "pauses": review.pauses}
        say_json(facts | {"past_retention": past_it, "confirmed": confirmed})
    elif confirmed:
        say(f"Confirmed. The workers now keep {_described(wanted)}.")
    return 1 if arguments.confirm and not confirmed else 0


def _tell(review: pauses.Review, past_it: int, *, confirming: bool) -> None:
    say(f"The workers keep {_described(review.retention)}.")
    for pause in review.pauses:
        say(pause.text if confirming else f"{pause.text} {pause.remedy}")
    if review.pauses:
        now, files = german_time(review.now), counted(past_it, "file")
        say(f"It is {now}. By that and these settings, up to {files} would go now.")


def _may_confirm(review: pauses.Review, past_it: int, *, ask: bool) -> bool:
    if review.doubt and review.doubt.reason == "clock":
        complain("nothing was confirmed, since this machine's clock and the database's must agree first")
        return False
    if ask and review.pauses and not agrees(f"Let up to {counted(past_it, 'file')} be pruned for good?"):
        complain("nothing was confirmed")
        return False
    return True


def _described(days: RetentionDays) -> str:
    types = "".join(f", {name} for {number}" for name, number in days.by_type.items())
    return f"files for {counted(days.usual, 'day')}{types}, and keys for {days.keys}"
