"""`edi-adapter profiles`: the versions at hand, and their use cases."""

import argparse

from edi_adapter.cli.terminal import complain, say, say_json
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.engine import Catalog, Profile, count_conditions


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("types", nargs="*", type=str.upper, metavar="TYPE", help="such as MSCONS (default: all)")
    parser.add_argument("--json", action="store_true", help="print one line of JSON for each version")


def validity(catalog: Catalog, profile: Profile) -> str:
    if profile.retired:
        return "retired"
    first, last = profile.in_force_from, catalog.last_day(profile)
    return "in force" + (f" from {first}" if first else "") + (f" until {last}" if last else "")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    book = Rulebook(settings)
    if unknown := {*arguments.types} - book.catalog.types:
        complain(f"{min(unknown)} is none of {', '.join(sorted(book.catalog.types))}.")
        return 2
    routes: dict[tuple[str, str], dict[str, None]] = {}
    for name, keys in book.bindings.items():
        for message_type, key, _ in (each.split(".") for each in keys):
            routes.setdefault((message_type.upper(), key), {})[name] = None
    for message_type in sorted(arguments.types or book.catalog.types):
        for profile in book.catalog.versions(message_type):
            queues = {each.key: list(routes.get((message_type, each.key), ())) for each in profile.use_cases.values()}
            (_print_json if arguments.json else _print_text)(book, profile, queues)
    return 0


def _print_json(book: Rulebook, profile: Profile, queues: dict[str, list[str]]) -> None:
    counts = count_conditions(profile)
    use_cases = [
        {
            "id": each.id,
            "pruefidentifikator": None if profile.is_acknowledgement else each.key,
            "name": each.name,
            "routes": queues[each.key],
            "default_route": each.route,
        }
        for each in profile.use_cases.values()
    ]
    say_json(
        {
            "type": profile.type,
            "description": profile.description,
            "version": profile.version,
            "identifier": profile.identifier,
            "file": str(profile.path),
            "turned_on": profile.type in book.types,
            "retired": profile.retired,
            "in_force_from": profile.in_force_from,
            "in_force_until": book.catalog.last_day(profile),
            "conditions": sum(counts),
            "conditions_decided": counts.decided,
            "conditions_unknowable": counts.unknowable,
            "conditions_unwritten": counts.unwritten,
            "use_cases": use_cases,
        }
    )


def _print_text(book: Rulebook, profile: Profile, queues: dict[str, list[str]]) -> None:
    counts, is_on = count_conditions(profile), profile.type in book.types
    remarks = [
        validity(book.catalog, profile),
        f"{counts.decided} of {sum(counts)} conditions decided, {counts.unknowable} unknowable"
        + (f", {counts.unwritten} unwritten" if counts.unwritten else ""),
        *([] if is_on else ["not turned on"]),
        *([f"from {profile.path}"] if profile in book.catalog.added else []),
    ]
    say(f"{profile.description} {profile.version}: {'; '.join(remarks)}")
    for use_case in profile.use_cases.values():
        name = use_case.name if use_case.id == use_case.key else f"{use_case.name} (key {use_case.key})"
        routes = ", ".join(queues[use_case.key]) or ("no route" if is_on else f"({use_case.route or 'no route'})")
        say(f"  {use_case.id:<7} {name}{'' if profile.is_acknowledgement else f'  -> {routes}'}")
    say()
