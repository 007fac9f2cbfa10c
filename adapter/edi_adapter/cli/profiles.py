"""`edi-adapter profiles`: the versions at hand, and their use cases."""

import argparse

from edi_adapter.cli.terminal import say, say_json
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_codecs.messages.reading import STRUCTS
from edi_codecs.profiles.profile import Profile


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one line of JSON for each version")


def validity(profile: Profile) -> str:
    if profile.retired:
        return "retired"
    first, last = profile.in_force_from, profile.in_force_until
    return "in force" + (f" from {first}" if first else "") + (f" until {last}" if last else "")


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    book = Rulebook(settings)
    for profile in book.profiles:
        rules = [
            each
            for each in profile.conditions.values()
            if (each.holds or each.test or each.repeats) and not each.name.endswith("P")
        ]
        decided = sum(each.unknowable is None for each in rules)
        prefix = profile.type.lower()
        routes = {
            use_case.key: [
                name
                for name, keys in book.bindings.items()
                if any(key.startswith(f"{prefix}.{use_case.key}.") for key in keys)
            ]
            for use_case in profile.use_cases.values()
        }
        if arguments.json:
            use_cases = [
                {
                    "id": each.id,
                    "pruefidentifikator": each.key if STRUCTS[profile.type][1] else None,
                    "name": each.name,
                    "routes": routes[each.key],
                }
                for each in profile.use_cases.values()
            ]
            say_json(
                {
                    "type": profile.type,
                    "version": profile.version,
                    "identifier": profile.identifier,
                    "file": str(profile.path),
                    "retired": profile.retired,
                    "in_force_from": profile.in_force_from,
                    "in_force_until": profile.in_force_until,
                    "conditions": len(rules),
                    "conditions_decided": decided,
                    "use_cases": use_cases,
                }
            )
            continue
        own = f"; from {profile.path}" if profile in book.catalog.added else ""
        say(f"{profile.type} {profile.version}: {validity(profile)}; {decided} of {len(rules)} conditions decided{own}")
        for use_case in profile.use_cases.values():
            name = use_case.name if use_case.id == use_case.key else f"{use_case.name} (key {use_case.key})"
            queues = f"  -> {', '.join(routes[use_case.key]) or 'no route'}" if STRUCTS[profile.type][1] else ""
            say(f"  {use_case.id:<7} {name}{queues}")
        say()
    return 0
