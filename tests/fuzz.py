"""`./dev fuzz [MINUTES]`: atheris against the reader and `decide`, starting from our own examples.

The first byte of an input picks the settings. An input that fails is written to the current folder as `crash-...`,
and `./dev fuzz FILE` runs that one again.
"""

import json
import os
import re
import sys
import tempfile
from pathlib import Path
from random import Random

if __name__ == "__main__":
    import atheris

    with atheris.instrument_imports(include=["edi_adapter", "edi_codecs"]):
        import edi_adapter.policy.decide  # noqa: F401

from benchmarks.bulk_files import Style, anmeldungen, day_of_many_meters, invoices
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.verification import rules_of
from tests.rules.deciding import ALL_TYPES, assert_sound, outcome, roles
from tests.samples import broken, insrpt
from tests.use_cases import IN_FORCE, SAMPLES

EXAMPLES = Path(__file__).parent.parent / "examples"
_INSRPT = Catalog().find("INSRPT", "1.1a")
_WAIVE_ALL = "".join(
    f'[[waiver]]\nrule = "{rule}"\nreason = "fuzzing"\nuntil = 2099-01-01\n'
    for rule in sorted(
        {"envelope/UNT/0074", *rules_of(_INSRPT, "mig"), *rules_of(_INSRPT, "23001"), *rules_of(_INSRPT, "23008")}
    )
)
SETTINGS = [
    "",
    "",
    roles("LF", "MSB"),
    roles("MSB", "NB") + "[validation]\ntest_files = true\nunknown_version = 'hold'",
    '[[partner]]\nid = "9900000000011"\naperak = "2.0c"\n[limits]\nfindings = 2\nsegment_bytes = 4096',
    '[[partner]]\nid = "9900000000011"\naperak = "2.1i"\n[replies]\nmode = "shadow"',
    _WAIVE_ALL,
    ALL_TYPES,
    ALL_TYPES + '[replies]\nadapter_confirms = ["*"]\n[limits]\nfindings = 2',
]
_FILES = [sample.file() for sample in SAMPLES] + [path.read_bytes() for path in sorted(EXAMPLES.glob("demo/*.edi"))]
_OF_OTHER_TYPES = [anmeldungen(count=2), invoices(count=1), day_of_many_meters(meters=2, style=Style(0.2, gas=True))]
_FILES += _OF_OTHER_TYPES * 20
_ANSWERED = [broken("R"), insrpt("R", 2, faulty=[1], gas=True), insrpt("R", 2, faulty=[2]).replace(b"1.1a", b"1.0c")]
SEEDS = [
    *_FILES,
    *(reply.edifact for file in _ANSWERED * 5 for reply in outcome(file).decisions[0].replies),
    *(outcome(sample.file()).decisions[0].vorgaenge[0].payload for sample in IN_FORCE),
    *(outcome(file, ALL_TYPES).decisions[0].vorgaenge[0].payload for file in _OF_OTHER_TYPES * 10),
]
_TOKEN = re.compile(rb"\?.|[^'+:?]+|.", re.DOTALL)
_SEGMENTS = sorted({segment for file in _FILES for segment in file.split(b"'")[1:]})
_VALUES = [
    *sorted({token for segment in _SEGMENTS for token in _TOKEN.findall(segment)}),
    *b"0 -1 1.5 1,5 \xb2 \x00 \x81 \xe2\x82\xac 99991231 999912312359 100001010000".split(),
    *(b"", b"x" * 600),
]
_JSON_VALUES = [
    *(None, "", "€", "\ud800", "x" * 600, -1, 10**30, 1e300, "NaN", "1E+999", [], [""], {}, True),
    *({"year": 0}, {"month": "x"}, {"day": "0001-01-01"}),
    *({"instant": "0001-01-01T00:00:00+14:00"}, {"instant": "9999-12-31T23:59:59-14:00"}),
]


def mutate(data, random):
    """Damage that mostly leaves the envelope whole, so that it reaches the MIG and the AHB."""
    if data.startswith(b"{"):
        return _mutate_json(data, random)
    segments = data.split(b"'")
    for _ in range(random.choice([1, 1, 2, 4])):
        index = random.randrange(len(segments))
        action = random.randrange(7)
        if action == 0 and len(segments) > 1:
            del segments[index]
        elif action in (1, 2):
            segments.insert(index, random.choice(segments if action == 1 else _SEGMENTS))
        elif tokens := _TOKEN.findall(segments[index]):
            tokens[random.randrange(len(tokens))] = random.choice(_VALUES)
            segments[index] = b"".join(tokens)
    tags = [segment[:4] for segment in segments]
    if b"UNH+" in tags and b"UNT+" in tags and random.random() < 0.95:
        end = tags.index(b"UNT+")
        segments[end] = re.sub(rb"[0-9]+", b"%d" % (end - tags.index(b"UNH+") + 1), segments[end], count=1)
    return b"'".join(segments)


def _mutate_json(data, random):
    try:
        root = value = json.loads(data)
    except (ValueError, RecursionError):
        return data
    while value and isinstance(value, dict | list):
        parent, key = value, random.choice(list(value) if isinstance(value, dict) else range(len(value)))
        value = parent[key]
        if random.random() < 0.2 or not (value and isinstance(value, dict | list)):
            parent[key] = random.choice([*_JSON_VALUES, random.choice(_VALUES).decode("latin-1")])
            break
    return json.dumps(root).encode()


def exercise(data):
    """Every input has decisions, and they are sound."""
    toml, body = SETTINGS[data[0] % len(SETTINGS)] if data else "", data[1:]
    decisions = outcome(body, toml).decisions
    if body.startswith((b"{", b"[")):
        decisions += outcome(body, ALL_TYPES, source="send").decisions + outcome(body, source="verdicts").decisions
    for decision in decisions:
        assert_sound(decision)
    return decisions


def _custom_mutator(data, max_size, seed):
    random = Random(seed)
    if random.random() < 0.4:
        return atheris.Mutate(data, max_size)
    return (bytes([random.randrange(256)]) + mutate(data[1:], random))[:max_size]


def _main(argument="20"):
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(SEEDS):
            Path(corpus, str(number)).write_bytes(b"\0" + seed)
        options = [argument] if os.path.isfile(argument) else [corpus, f"-max_total_time={int(float(argument) * 60)}"]
        atheris.Setup(
            [sys.argv[0], *options, "-max_len=6000", "-timeout=20", "-print_final_stats=1"],
            exercise,
            custom_mutator=_custom_mutator,
        )
        atheris.Fuzz()


if __name__ == "__main__":
    _main(*sys.argv[1:])
