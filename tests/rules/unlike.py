"""Sound files of many kinds, and the same with a few values changed."""

import re
from functools import cache

import edi_codecs
from benchmarks.bulk_files import Style, anmeldungen, day_of_many_meters, invoices
from benchmarks.workloads import workload
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.envelope import read_own
from edi_codecs.syntax.segments import split_segment, write_segment
from edi_codecs.templates.request import template
from tests.rules.deciding import NOW
from tests.rules.test_utilmd import clearing_list

CATALOG = shipped_catalog()
KEYS = ["13017", "15001", "17134", "21037", "23008", "25001", "27003", "31002", "33002", "44001", "55001", "55616"]


@cache
def five_alike(key):
    request = template(CATALOG, CATALOG.with_use_case(key, NOW.date()), key, NOW, full=True)
    request["vorgang"].pop("id", None)
    return edi_codecs.encode([request] * 5, reference="R", now=NOW)


def with_other_values(edifact, random):
    """A few values change, mostly to something that could stand there. The segments stay as many."""
    interchange = read_own(edifact)
    profile = CATALOG.find(*interchange.first_type(), NOW.date())
    segments = [split_segment(each) for each in interchange.text.split("\x81")[:-1]]
    inner = [each for each in segments if not re.fullmatch("UN[BHTZ]", each[0][0])]
    for parts in random.choices(inner, k=random.choice([1, 1, 2, 5])):
        element = random.randrange(1, len(parts))
        component = random.randrange(len(parts[element]))
        old, place = parts[element][component], (element + 1, component + 1)
        rows = [row for row in profile.root.descendants() if row.tag == parts[0][0] and place in row.element_at]
        codes = [code for row in rows if old in row.element_at[place].codes for code in row.element_at[place].codes]
        digit = random.randrange(len(old) or 1)
        others = [old[:digit] + random.choice("0123") + old[digit + 1 :]] * 6 + ["", "2", "-1", "0.123456", "X"]
        parts[element][component] = random.choice(codes if codes and random.random() < 0.9 else others)
    return "".join(map(write_segment, segments)).encode("latin-1")


FILES = {
    **{key: lambda key=key: five_alike(key) for key in KEYS},
    "anmeldungen": lambda: anmeldungen(count=5),
    "list": lambda: clearing_list(5),
    "invoices": lambda: invoices(count=4),
    "lastgang": lambda: day_of_many_meters(meters=4, style=Style(0.1, gas=True)),
    "mixed": lambda: max(workload("D", 4, 1), key=len),
}
