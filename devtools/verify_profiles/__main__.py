"""`./dev verify-profiles DIR`: compare the loaded profiles with BDEW's XML, and fail on what is not explained."""

import argparse
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

from devtools.verify_profiles.comparison import Comparison, Difference
from devtools.verify_profiles.explanations import EXPLAINED, Explanation, errata_of, read_explanations
from devtools.verify_profiles.handbooks import Handbook, UnreadableError, read_folder
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.profile import Profile
from edi_codecs.profiles.text import ProfileError


def main(words: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(prog="./dev verify-profiles", description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR", help="BDEW's MIGs and AHBs, plain or gzipped, at any depth")
    parser.add_argument("--profiles", type=Path, metavar="DIR", help="profiles that add to or replace the shipped ones")
    parser.add_argument("--explained", type=Path, metavar="FILE", default=EXPLAINED, help="the explained differences")
    arguments = parser.parse_args(words)
    try:
        return _verify(arguments.folder, Catalog(arguments.profiles), read_explanations(arguments.explained))
    except (UnreadableError, ProfileError, OSError) as error:
        print(error, file=sys.stderr)
        return 2


def _verify(folder: Path, catalog: Catalog, explanations: list[Explanation]) -> int:
    compared: Counter[str] = Counter()
    explained: Counter[str] = Counter()
    seen: set[Profile] = set()
    faults = 0
    for handbook in read_folder(folder):
        name, profile = handbook.path.relative_to(folder), _profile_for(handbook, catalog)
        if profile is None:
            print(f"{name}: no profile of {handbook.type} {handbook.mig_version} with AHB {handbook.ahb_version}")
            faults += 1
            continue
        comparison = Comparison(handbook, profile)
        own = [each for each in explanations if profile.path.stem in each.profiles] + errata_of(profile)
        unexplained, idle = _explain(comparison.differences, own)
        print(f"{name}: {profile.path.stem}, {comparison.compared.total()} compared, {len(unexplained)} unexplained")
        for line in (*_describe(unexplained), *idle):
            print(f"  {line}")
        faults += len(unexplained) + len(idle)
        explained += Counter(each.kind for each in comparison.differences) - Counter(each.kind for each in unexplained)
        compared += comparison.compared
        seen.add(profile)
    if not seen and not faults:
        raise UnreadableError(f"{folder}: no AHB is in this folder")
    if unseen := [each.path.stem for each in catalog.profiles if each not in seen and not each.retired]:
        print(f"\nWithout XML in this folder: {', '.join(unseen)}")
    print(f"\n{'':14}{'compared':>9}{'explained':>10}")
    for kind, count in compared.most_common():
        print(f"{kind:14}{count:9}{explained[kind]:10}")
    print(f"\n{faults} to mend or explain." if faults else "\nEvery difference is explained.")
    return 1 if faults else 0


def _profile_for(handbook: Handbook, catalog: Catalog) -> Profile | None:
    """One MIG can have two AHBs; a profile's source names its own."""
    versions = [each for each in catalog.versions(handbook.type) if each.version == handbook.mig_version]
    named = [each for each in versions if handbook.ahb_version in re.findall(r"AHB ([\w.]*\w)", each.source)]
    return named[-1] if named else None


def _explain(differences: list[Difference], explanations: list[Explanation]) -> tuple[list[Difference], list[str]]:
    """The differences that nothing explains, and a line for each explained place that no longer differs."""
    idle = {(each, place): None for each in explanations for place in each.places}
    unexplained = []
    for difference in differences:
        covering = [(each, place) for each in explanations if (place := each.place_that_covers(difference))]
        for key in covering:
            idle.pop(key, None)
        if not covering:
            unexplained.append(difference)
    return unexplained, [
        f'{each.kind} {place}: explained, but no such difference: "{each.reason}"' for each, place in idle
    ]


def _describe(differences: list[Difference]) -> list[str]:
    """One line for all use cases that differ alike."""
    use_cases = defaultdict(list)
    for difference in differences:
        use_cases[difference._replace(use_case="")].append(difference.use_case)
    return [
        f'{each.kind} {each.place}: XML "{each.xml}", loaded "{each.loaded}"' + (f" in {' '.join(ids)}" * any(ids))
        for each, ids in use_cases.items()
    ]


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
