"""`edi-adapter resend`: for a partner who says that a file of ours never came."""

import argparse

from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import agrees, can_ask, complain, say, say_json
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.ledger.queries.files import PartnersRefusal, find_our_files, last_refusal, replacements
from edi_adapter.operations.dispatch import OvertakenError, open_dispatch
from edi_adapter.operations.resend import resend
from edi_adapter.policy.outcome import SentFile
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.present.wording import german_time
from edi_adapter.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "reference",
        type=tooling.words,
        metavar="REFERENCE",
        help="of our file, or of the partner's file that it answers",
    )
    parser.add_argument("--partner", type=tooling.words, metavar="ID", help="where two partners used that reference")
    parser.add_argument("--yes", action="store_true", help="do not ask before repeating what is refused or replaced")
    tooling.add_signature(parser)
    tooling.add_dry_run(parser)
    tooling.add_json(parser, "file")


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    dry_run, signature = arguments.dry_run, tooling.signature_of(arguments)
    async with open_ledger(settings) as ledger:
        found = await ledger.database.read(find_our_files, arguments.reference, arguments.partner)
        files = [each.file for each in found]
        if len({each.attempt for each in found}) > 1:
            choices = ", ".join(
                f"{file.reference.reference} ({file.type} to {file.reference.receiver})" for file in files
            )
            complain(f"{arguments.reference} was answered more than once; name one of ours: {choices}")
            return 1
        refusals = [await ledger.database.read(last_refusal, file.reference) for file in files]
        for file, refusal in zip(files, refusals, strict=True):
            if refusal:
                complain(_warning(file, refusal))
        replaced_by = await ledger.database.read(replacements, found[0].attempt) if found else []
        if replaced_by:
            complain(f"{arguments.reference} was replaced by {', '.join(replaced_by)}; the partner could book both")
        # A script is warned, but not asked.
        asks = (any(refusals) or replaced_by) and not (dry_run or arguments.yes) and can_ask()
        if asks and not agrees("Send it again all the same?"):
            complain("nothing was sent")
            return 1
        async with open_dispatch(settings, Rulebook(settings), ledger, signature, complain) as dispatch:
            try:
                if not (found and await resend(dispatch, found[0].attempt, files)):
                    complain(f"the ledger holds no file of ours for {arguments.reference}; see `edi-adapter trace`")
                    return 1
            except OvertakenError as error:
                complain(f"{arguments.reference}: {error}")
                return 1
    for file, refusal in zip(files, refusals, strict=True):
        reference, receiver = file.reference.reference, file.reference.receiver
        if arguments.json:
            named = {"type": file.type, "reference": reference, "receiver": receiver}
            say_json(
                named | {"dry_run": dry_run, "refused_by_partner": refusal is not None, "replaced_by": replaced_by}
            )
        else:
            say(f"{'Would queue' if dry_run else 'Queued'} {file.type} {reference} to {receiver} again.")
    return 0


def _warning(file: SentFile, refusal: PartnersRefusal) -> str:
    return (
        f"the partner's {refusal.type} of {german_time(refusal.received_at)} refused"
        f" {'part of ' if refusal.vorgaenge else ''}{file.reference.reference}. Unless that was the partner's own"
        " fault, the same bytes will be refused as a duplicate; send a corrected request with the header edi-replaces"
        " instead"
    )
