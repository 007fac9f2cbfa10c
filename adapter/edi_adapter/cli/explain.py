"""`edi-adapter explain`: one column of the AHB as the adapter checks it, or the codes of a decision tree."""

import argparse
import re
from collections.abc import Mapping
from datetime import datetime

from edi_adapter.cli.profiles import validity
from edi_adapter.cli.terminal import say
from edi_adapter.cli.use_cases import add_version, versions_with
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.present.column_guide import ColumnGuide, ColumnLine, profiles_with, use_cases_named
from edi_adapter.present.process_guide import process_lines
from edi_adapter.settings import Settings, SettingsError
from edi_codecs.engine import GERMANY, LISTS, AnswerCode, Catalog, Condition, Profile, UseCase

_TREE = "(?P<tree>(?:E|G|GS|S)_[0-9]{3,4})"
_TREE_FIRST, _CODE_FIRST = re.compile(f"{_TREE}(?::(?P<code>.+))?"), re.compile(f"(?P<code>.+):{_TREE}")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "use_case",
        metavar="PRÜFIDENTIFIKATOR",
        help="or another id that `profiles` lists; or a product, OBIS code or Artikel-ID; or a decision tree (E_0623),"
        " one of its codes (A51:E_0623 or E_0623:A51), or an answer code in all trees (A51)",
    )
    add_version(parser)


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    catalog, name = Rulebook(settings).catalog, arguments.use_case
    if not profiles_with(catalog, name):
        if _explain_code(catalog, name):
            return 0
        raise SettingsError(
            f"There is no use case {name[:35]!r}, and none of our code lists has it."
            " `edi-adapter profiles` lists the use cases."
        )
    chosen, *others = versions_with(catalog, name, arguments.version)
    for use_case in use_cases_named(chosen, name):
        _explain(catalog, chosen, use_case)
    if versions := sorted({profile.version for profile in others} - {chosen.version}):
        say(f"Other versions, with --version: {', '.join(versions)}")
    return 0


def _explain_code(catalog: Catalog, name: str) -> bool:
    """Print what the code lists say of a code, and say whether any of them knows it."""
    trees = catalog.code_lists.decision_trees(datetime.now(GERMANY).date())
    if listed := _TREE_FIRST.fullmatch(name.upper()) or _CODE_FIRST.fullmatch(name.upper()):
        tree, code = listed["tree"], listed["code"]
        if tree not in trees or (code and code not in trees[tree]):
            raise SettingsError(
                f"Our lists do not have {name.upper()}. An answer-codes.csv in profiles.dir can add it."
            )
        _print_tree(tree, {code: trees[tree][code]} if code else trees[tree])
        _print_origin_of_trees(catalog)
        return True
    answers = {tree: codes[name.upper()] for tree, codes in trees.items() if name.upper() in codes}
    for tree, answer in answers.items():
        say(f"{name.upper()} in {tree}: {': '.join(filter(None, answer)) or 'no meaning is known'}")
    if answers:
        _print_origin_of_trees(catalog)
    code = name.replace("?:", ":")
    lists = filter(None, map(catalog.code_lists.get, LISTS))
    rows = [(each, row) for each in lists for row in each.rows_of(code)]
    for code_list, row in rows:
        pattern = "" if row["code"] == code else f" ({row['code']})"
        say(f"{code}{pattern}: {row.get('bezeichnung', '')}")
        for key, cell in row.items():
            if cell and key not in ("code", "bezeichnung", "muster"):
                say(f"  {code_list.heading(key)}: {cell}")
        say(f"  From {code_list.title}{'. It is our copy, on which nothing is refused.' if code_list.is_copy else ''}")
    return bool(answers or rows)


def _explain(catalog: Catalog, profile: Profile, use_case: UseCase) -> None:
    say(f"{use_case.id} {use_case.name}")
    say(f"{profile.description} {profile.version}, {validity(catalog, profile)}. {profile.source}")
    if use_case.senders:
        say(f"From {', '.join(use_case.senders)} to {', '.join(use_case.receivers)}")
    elif (directions := profile.processes.directions.get(use_case.key)) and directions.pairs:
        effect = 'is refused with validation.directions = "refuse"' if directions.is_sure else "only warns"
        say(f"From {directions}. Another direction {effect}.")
    for sentence in process_lines(profile.processes, use_case.key):
        say(sentence)
    if use_case.application_references:
        say(f"Application reference in the UNB: {' or '.join(use_case.application_references)}")
    say()
    guide = ColumnGuide(profile, use_case)
    for line in guide.lines:
        _print_line(line)
    _print_conditions("Conditions that are decided", guide.decided)
    _print_conditions("Conditions that cannot be decided, and so refuse nothing", guide.unknowable)
    _print_conditions("Hints", guide.hints)
    _print_conditions("Checks that stand in no cell", guide.checks)
    if guide.needs_whole_series:
        say()
        say("The values of each position must cover the period without a gap.")
    for name, tree in guide.trees.items():
        say()
        _print_tree(name, tree)
    say()


def _print_line(line: ColumnLine) -> None:
    row, usage, field, element, code = line
    if element is None:
        repeats = f", up to {row.most} times" if row.most > 1 else ""
        group = f"{row.group} " if row.group and row.parent else ""
        text = f"{group}{row.label} {row.name}{repeats}"
    else:
        text = f"    {element.id} {element.format}" if code is None else f"      {code} {element.codes[code].name}"
    say(f"{'  ' * line.depth + text:<58} {usage.text if usage else '':<12} {field and f'-> {field}'}".rstrip())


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
        if condition.copies:
            say(f"      It only warns, since it rests on our copy of {condition.copies}.")


def _print_tree(name: str, tree: Mapping[str, AnswerCode]) -> None:
    say(f"Answer codes of {name}:")
    for code, answer in tree.items():
        say(f"  {code:<4} {': '.join(filter(None, answer))}".rstrip())


def _print_origin_of_trees(catalog: Catalog) -> None:
    say(f"  From {', and from '.join(catalog.code_lists.tree_titles())}. An unknown answer code only warns.")
