"""`edi-adapter explain`: one column of the AHB, as the adapter checks it."""

import argparse
from datetime import datetime

from edi_adapter.cli.profiles import validity
from edi_adapter.cli.terminal import complain, say
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.messages.reading import column
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.profiles.usage import Condition, Usage
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.validation.column import RowRule


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("use_case", metavar="PRÜFIDENTIFIKATOR", help="or another id that `profiles` lists")
    parser.add_argument("--version", help="such as 2.0g (default: the one in force, or else the latest that has it)")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    found = [
        (profile, use_case)
        for profile in Rulebook(settings).profiles
        for use_case in profile.use_cases.values()
        if arguments.use_case in (use_case.id, use_case.key) and arguments.version in (None, profile.version)
    ]
    if not found:
        where = f" in the version {arguments.version}" if arguments.version else ""
        complain(f"There is no use case {arguments.use_case}{where}. `edi-adapter profiles` lists them.")
        return 2
    today = datetime.now(GERMANY).date()
    chosen = max((profile for profile, _ in found), key=lambda profile: (profile.in_force(today), profile.version))
    for profile, use_case in found:
        if profile is chosen:
            _explain(profile, use_case)
    if others := sorted({profile.version for profile, _ in found} - {chosen.version}):
        say(f"Other versions, with --version: {', '.join(others)}")
    return 0


def _explain(profile: Profile, use_case: UseCase) -> None:
    say(f"{use_case.id} {use_case.name}")
    say(f"{profile.type} {profile.version}, {validity(profile)}. {profile.source}")
    if use_case.senders:
        say(f"From {', '.join(use_case.senders)} to {', '.join(use_case.receivers)}")
    say()
    usages: list[Usage] = []
    for rule in filter(None, column(profile, use_case.id).root.children):
        _print_row(rule, "", usages)
    named = {condition.name for usage in usages for condition in usage.conditions} | set(use_case.when)
    conditions = [condition for name, condition in profile.conditions.items() if name in named]
    hints = [each for each in conditions if not (each.holds or each.test or each.repeats or each.name.endswith("P"))]
    _print_conditions(
        "Conditions that are decided", [each for each in conditions if not each.unknowable and each not in hints]
    )
    _print_conditions(
        "Conditions that cannot be decided, and so refuse nothing", [each for each in conditions if each.unknowable]
    )
    _print_conditions("Hints", hints)
    say()


def _print_row(rule: RowRule, indent: str, usages: list[Usage]) -> None:
    def line(text: str, usage: Usage | None, field: str | None) -> None:
        usages.extend(filter(None, [usage]))
        say(f"{indent + text:<58} {usage.text if usage else '':<12} {f'-> {field}' if field else ''}".rstrip())

    row = rule.row
    repeats = f", up to {row.most} times" if row.most > 1 else ""
    line(
        f"{f'{row.group} ' if row.group else ''}{row.label} {row.name}{repeats}",
        rule.usage,
        rule.field and rule.field.name,
    )
    for each in rule.elements:
        if each.used:
            line(f"    {each.element.id} {each.element.format}", each.usage, each.field and each.field.name)
            for code, usage in each.codes.items():
                line(f"      {code} {each.element.codes[code].name}", usage, None)
    for child in filter(None, rule.children):
        _print_row(child, indent + "  ", usages)


def _print_conditions(title: str, conditions: list[Condition]) -> None:
    if conditions:
        say()
        say(f"{title}:")
    for condition in conditions:
        say(f"  [{condition.name}] {condition.text}")
        if condition.unknowable:
            say(f"      Why not: {condition.unknowable}")
        elif condition.needs:
            say(f"      Only where the settings give {condition.needs}.")
