"""`edi-adapter explain`: one column of the AHB as the adapter checks it, or the codes of a decision tree."""

import argparse
from collections.abc import Mapping
from datetime import datetime

from edi_adapter.cli.profiles import validity
from edi_adapter.cli.terminal import say
from edi_adapter.cli.use_cases import add_version, versions_with
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.conditions.answers import decision_tree
from edi_codecs.conditions.condition import Condition, condition_of
from edi_codecs.conditions.expressions import operands
from edi_codecs.conditions.usage import Usage
from edi_codecs.messages.layout import Name, RowLayout
from edi_codecs.messages.types import layout_of
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.code_lists import AnswerCode
from edi_codecs.profiles.profile import Profile, UseCase
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.validation.column import RowRule, column_of


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "use_case", metavar="PRÜFIDENTIFIKATOR", help="or another id that `profiles` lists, or a decision tree: E_0623"
    )
    add_version(parser)


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    catalog, name = Rulebook(settings).catalog, arguments.use_case
    if "_" in name and (tree := catalog.code_lists.decision_trees(datetime.now(GERMANY).date()).get(name.upper())):
        _print_tree(name.upper(), tree)
        return 0
    chosen, *others = versions_with(catalog, name, arguments.version)
    for use_case in chosen.use_cases.values():
        if name in (use_case.id, use_case.key):
            _explain(catalog, chosen, use_case)
    if versions := sorted({profile.version for profile in others} - {chosen.version}):
        say(f"Other versions, with --version: {', '.join(versions)}")
    return 0


def _explain(catalog: Catalog, profile: Profile, use_case: UseCase) -> None:
    say(f"{use_case.id} {use_case.name}")
    say(f"{profile.description} {profile.version}, {validity(catalog, profile)}. {profile.source}")
    if use_case.senders:
        say(f"From {', '.join(use_case.senders)} to {', '.join(use_case.receivers)}")
    if use_case.application_references:
        say(f"Application reference in the UNB: {' or '.join(use_case.application_references)}")
    say()
    column, usages = column_of(profile, use_case.id), list[Usage]()
    _print_row(column.root, layout_of(profile, use_case.id), "", usages)
    named = {each for usage in usages for each in usage.conditions}
    names = {*use_case.when, *(inner.name for each in named for inner in operands(each.package))}
    conditions = sorted(named | {condition_of(profile, name) for name in names}, key=lambda each: each.name.zfill(5))
    decided = [each for each in conditions if not (each.unknowable or each.is_hint)]
    _print_conditions("Conditions that are decided", decided)
    _print_conditions(
        "Conditions that cannot be decided, and so refuse nothing", [each for each in conditions if each.unknowable]
    )
    _print_conditions("Hints", [each for each in conditions if each.is_hint and each.definition.sentence])
    rules = column.rules.values()
    checks = {check.condition.name: check.condition for rule in rules for check in rule.checks}
    _print_conditions("Checks that stand in no cell", list(checks.values()))
    if any(rule.series and rule.series.must_be_complete for rule in rules):
        say()
        say("The values of each position must cover the period without a gap.")
    trees = (
        rule.elements[each.tree_index].codes for rule in rules for each in rule.elements if each.tree_index is not None
    )
    for name in sorted({name for codes in trees for name in codes}):
        if tree := decision_tree(profile, name):
            say()
            _print_tree(name, tree)
    say()


def _print_row(rule: RowRule, layout: RowLayout | None, indent: str, usages: list[Usage]) -> None:
    def line(text: str, usage: Usage | None, name: Name | None) -> None:
        usages.extend(filter(None, [usage]))
        field = f"-> {'envelope.' if name.in_envelope else ''}{name.text}" if name else ""
        say(f"{indent + text:<58} {usage.text if usage else '':<12} {field}".rstrip())

    row, names = rule.row, {each.element: each.name for each in layout.fields} if layout else {}
    if row.parent or any(each.is_used for each in rule.elements):
        repeats = f", up to {row.most} times" if row.most > 1 else ""
        group = f"{row.group} " if row.group and row.parent else ""
        line(f"{group}{row.label} {row.name}{repeats}", rule.usage, layout.name if layout else None)
    for each in rule.elements:
        if each.is_used:
            line(f"    {each.element.id} {each.element.format}", each.usage, names.get(each.element))
            for code, usage in each.codes.items():
                line(f"      {code} {each.element.codes[code].name}", usage, None)
    for child in filter(None, rule.children):
        _print_row(child, layout and layout.children[child.row.index], indent + "  " if row.parent else "", usages)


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


def _print_tree(name: str, tree: Mapping[str, AnswerCode]) -> None:
    say(f"Answer codes of {name}:")
    for code, answer in tree.items():
        say(f"  {code:<4} {': '.join(filter(None, answer))}".rstrip())
