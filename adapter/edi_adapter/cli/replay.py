"""`edi-adapter replay`: decide files again, and send on only what no backend has had."""

import argparse
from collections import Counter
from collections.abc import Iterator
from contextlib import AsyncExitStack
from typing import get_args

from edi_adapter.broker.topology import topology
from edi_adapter.cli import tooling
from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.ledger.entries import Signature
from edi_adapter.ledger.ledger import open_ledger
from edi_adapter.ledger.writing import worker_setup
from edi_adapter.operations.dispatch import Dispatch, open_dispatch
from edi_adapter.operations.replay.candidates import ParkingQueue, from_ledger, from_queue, from_unrouted, open_parked
from edi_adapter.operations.replay.plan import NOT_SELECTED, ReplayOptions, ReplayStep
from edi_adapter.operations.replay.replayer import Replayed, Replayer
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.present.wording import counted
from edi_adapter.settings import Settings, SettingsError
from edi_adapter.settings.digests import digests

_MOST_NAMES = 10


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("term", nargs="?", type=tooling.words, metavar="TERM", help=tooling.TERM)
    parser.add_argument(
        "--from",
        dest="source",
        choices=["ledger", *get_args(ParkingQueue), "unrouted"],
        default="ledger",
        help="where to look (default: ledger); what is settled leaves its queue",
    )
    parser.add_argument("--rule", type=tooling.words, help="only what this rule refused; * matches anything")
    parser.add_argument("--route", type=tooling.words, help="only Vorgänge of this route")
    tooling.add_filters(parser)
    parser.add_argument(
        "--redeliver",
        action="store_true",
        help="for a restored backend: send the route's Vorgänge again, with their old ids and no replies",
    )
    parser.add_argument(
        "--answer-again", action="store_true", help="send the new answer, although the partner has had another"
    )
    parser.add_argument(
        "--risk-double-booking",
        action="store_true",
        help="also send what was forwarded to another system, or what the partner has since sent again",
    )
    tooling.add_signature(parser)
    tooling.add_dry_run(parser)
    tooling.add_json(parser, "receipt")


def _misuse(arguments: argparse.Namespace, book: Rulebook) -> str | None:
    routes = book.bindings
    filters = (arguments.term, arguments.rule, arguments.route, arguments.partner, arguments.since, arguments.until)
    deciding = arguments.rule or arguments.answer_again or arguments.risk_double_booking or arguments.source != "ledger"
    if arguments.route and arguments.route not in routes:
        return f"--route {arguments.route}: the settings have only {', '.join(routes) or 'no routes'}"
    if arguments.redeliver and not arguments.route:
        return "--redeliver needs --route"
    if arguments.redeliver and deciding:
        return "--redeliver decides nothing anew, so it goes only with TERM, --route, --partner, --since and --until"
    if arguments.source == "unrouted":
        judging = arguments.rule or arguments.answer_again or arguments.risk_double_booking
        return "--from unrouted decides nothing anew, so it goes with no --rule and lifts nothing" if judging else None
    if arguments.source == "ledger" and not any(filters):
        return "say what to replay: TERM, --from, --rule, --route, --partner, --since or --until"
    return None


async def run(arguments: argparse.Namespace, settings: Settings) -> int:
    book, dry_run, selection = Rulebook(settings), arguments.dry_run, tooling.selection_of(arguments)
    if fault := _misuse(arguments, book):
        raise SettingsError(fault)
    if arguments.source == "unrouted":
        # Nothing is recorded for these, so no reason is needed.
        signature = None if dry_run else Signature(arguments.operator, arguments.reason)
    else:
        signature = tooling.signature_of(arguments)
    options = ReplayOptions(
        rule=arguments.rule,
        route=arguments.route,
        answer_again=arguments.answer_again,
        risk_double_booking=arguments.risk_double_booking,
    )
    results: Counter[str] = Counter()
    async with (
        open_ledger(settings) as ledger,
        open_dispatch(settings, book, ledger, signature, complain) as dispatch,
        AsyncExitStack() as opened,
    ):
        deciding = not arguments.redeliver and arguments.source != "unrouted"
        if deciding and not await settings_fit(settings, dispatch):
            return 1
        if dry_run and not arguments.json:
            say("This is what a replay would do.")
        replayer = Replayer(dispatch, options)
        if arguments.source == "ledger":
            reports = from_ledger(ledger, replayer, selection, arguments.route if arguments.redeliver else None)
        else:
            name = topology(settings, book).queue(arguments.source)
            queue = await opened.enter_async_context(open_parked(settings, name, dry_run=dry_run))
            if arguments.source == "unrouted":
                reports = from_unrouted(queue, dispatch, selection, arguments.route)
            else:
                reports = from_queue(queue, ledger, replayer, selection, arguments.source)
        async for report in reports:
            report.dry_run = dry_run
            results[report.result] += 1
            if arguments.json:
                say_json(report)
            else:
                for line in report_lines(report, arguments.source):
                    say(line)
    if not arguments.json:
        tally = ", ".join(f"{number} {result}" for result, number in results.items()) or "nothing matches"
        say(f"{'Dry run, so nothing was sent' if dry_run else 'Done'}: {tally}.")
    return 1 if results["failed"] else 0


async def settings_fit(settings: Settings, dispatch: Dispatch) -> bool:
    """Compare our settings with the workers'. With others, a replay may answer what they only hold or shadow."""
    noted = await dispatch.ledger.database.read(worker_setup.noted_settings, settings.broker.prefix)
    if tables := [table for table, digest in digests(dispatch.book).items() if noted.get(table, digest) != digest]:
        complain(f"these settings differ from the workers' in: {', '.join(tables)}")
        if not dispatch.dry_run:
            complain("nothing was sent; pass the workers' --config, or restart them with this one first")
    return dispatch.dry_run or not tables


def report_lines(report: Replayed, source: str) -> Iterator[str]:
    yield f"Receipt {report.receipt}: {report.result}{f' ({report.note})' if report.note else ''}"
    if report.redelivered:
        yield f"  {counted(report.redelivered, 'Vorgang', 'Vorgänge')} delivered again"
    for step in report.interchanges:
        name = f"{step.reference} from {step.sender}" if step.reference else "A file without a reference"
        yield f"  {name}: was {step.before or 'never decided'}, is now {step.after}"
        yield from (f"    {line}" for line in _deeds(step))
    if report.left_queue:
        yield f"  Leaves the {source} queue"


def _deeds(step: ReplayStep) -> Iterator[str]:
    if step.first_roles and step.first_roles != step.roles:
        then, now = (" to ".join(role or "an unknown role" for role in each) for each in (step.first_roles, step.roles))
        yield f"It was first judged as from {then}, and now as from {now}"
    listed = {
        "Sent on": step.sent_on,
        "Still refused": step.still_refused,
        "Replies": step.replies,
        "Also goes to": step.other_outputs,
    }
    for each in step.withheld:
        advice = "" if each.because == NOT_SELECTED else " (see --risk-double-booking)"
        listed.setdefault(f"Withheld, since {each.because}{advice}", []).append(each.vorgang)
    for title, names in listed.items():
        if names:
            more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
            yield f"{title}: {', '.join(names[:_MOST_NAMES])}{more}"
    if step.answer_barred:
        yield "The partner keeps its first answer, since the new one could contradict what the backends have"
    elif step.answer_withheld:
        yield "The partner keeps its first answer (see --answer-again)"
