"""Every use case of every version: a valid Vorgang, then each Muss, code list and format broken in turn."""

import re
from pathlib import Path

import pytest

from edi_codecs.conditions.scope import Facts
from edi_codecs.profiles.catalog import Catalog
from edi_codecs.profiles.model import cell_for
from edi_codecs.syntax.envelope import read_own
from edi_codecs.syntax.segments import split_segment, write_segment
from edi_codecs.validation.mig import Segments, Walk
from tests.rules.deciding import all_findings, judge, outcome, places, roles
from tests.samples import OLD
from tests.use_cases import OLD_IFTSTA, SAMPLES

PROFILES = {profile.name: profile for name in ("INSRPT", "IFTSTA") for profile in Catalog().versions(name)}
UNDER_2_0C = {
    "Z29": "Z03",
    "13": "Z03",
    "Z39": "Z01",
    "12": "Z01",
    "Z35": "Z02",
    "Z41": "Z02",
    "39": "Z02",
    "37": "Z02",
}
# A Muss whose condition the adapter cannot decide, or which cannot demand its own group.
NEVER_DEMANDED = {
    ("21003", "STS+Z03"),
    ("4.3a", "STS+Z03"),
    *((key, f"STS+{code}") for key in ("21037", "21038") for code in ("Z27", "Z28", "Z29", "Z30")),
}
# These columns of IFTSTA 1.1a have a neighbour that asks for less, and what any of them allows is accepted.
HAS_LENIENT_NEIGHBOUR = {"5.2c", "5.2e", "5.3b", "5.4a"}
WRONG_VALUES = {
    "[951]": ("DE123", "Z35"),
    "[950]": ("41373559242", "Z35"),
    "[908]": ("0", "Z35"),
    "[911]": ("7", "Z35"),
    "[903]": ("2", "Z35"),
    "[902]": ("-1", "Z35"),
    "[906]": ("1.2345", "Z35"),
    "[939]": ("nobody", "Z35"),
    "[UB": ("202611141111+00", "Z35"),
}

each_sample = pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: f"{sample.version}-{sample.use_case}")


class Broken:
    """A sample, with the row of the profile that each of its segments stands on."""

    def __init__(self, sample):
        self.sample = sample
        self.toml = roles(*sample.roles, gas=sample.gas) if sample.roles else ""
        interchange = read_own(sample.file())
        self.plain = interchange.segments(interchange.messages[0])
        walk = Walk(PROFILES[sample.version], Segments(self.plain, 0, interchange.characters, {}), Facts())
        (vorgang,) = walk.vorgaenge()
        self.nodes = [*walk.root.descendants(), vorgang, *vorgang.descendants()]
        self.vorgang = vorgang

    def cell(self, cells):
        found = cell_for(cells, self.sample.use_case)
        return found.expression if found else None

    def elements(self):
        for node in self.nodes:
            for element in node.row.elements:
                if node.values[element.index] is not None:
                    yield node, element

    def decide(self, segments):
        return outcome(self.sample.file(segments), self.toml).decisions[0]

    def without(self, node):
        segments = self.sample.segments
        del segments[node.number - 2 : node.last_number() - 1]
        return self.decide(segments)

    def having(self, node, element, value):
        segments, parts = self.sample.segments, split_segment(self.plain[node.number - 1])
        parts[element.element - 1][(element.component or 1) - 1] = value
        segments[node.number - 2] = write_segment(parts)[:-1]
        return self.decide(segments)

    def code(self, today):
        return UNDER_2_0C[today] if self.sample.version in OLD else today

    def expect(self, decision, code, *place):
        wanted = f"{self.code(code)}@" + ".".join(str(number) for number in place if number)
        assert decision.verdict == "rejected", wanted
        assert any(found == wanted or found.startswith(wanted + ".") for found in places(decision)), (
            wanted,
            places(decision),
        )


def test_every_use_case_has_a_sample():
    wanted = {(name, key) for name, profile in PROFILES.items() for key in profile.use_cases}
    assert {(sample.version, sample.use_case) for sample in SAMPLES} == wanted
    counts = {name: len(profile.use_cases) for name, profile in PROFILES.items()}
    assert (counts["insrpt-1.1a"], counts["iftsta-2.1"], counts["iftsta-2.0g"]) == (8, 32, 35)


def test_every_pruefidentifikator_in_force_has_a_valid_example():
    folder = Path(__file__).parents[2] / "examples" / "valid"
    for key in [*PROFILES["insrpt-1.1a"].use_cases, *PROFILES["iftsta-2.1"].use_cases]:
        decision = judge((folder / f"{key}.edi").read_bytes())
        assert (decision.verdict, decision.warnings) == ("accepted", [])
        assert decision.vorgaenge[0].pruefidentifikator == key


@each_sample
def test_valid(sample):
    decision = judge(sample.file(), Broken(sample).toml)
    assert (decision.verdict, all_findings(decision)) == ("accepted", [])
    is_old = sample.version in (*OLD, "iftsta-2.0g")
    assert [each.kind for each in decision.warnings] == ["superseded-version"] * is_old
    key = {column: key for column, key, *_ in OLD_IFTSTA}.get(sample.use_case, sample.use_case)
    assert decision.vorgaenge[0].routing_key == f"{sample.version[:6]}.{key}.{decision.reference.receiver}"


@each_sample
def test_each_segment_and_group_left_out(sample):
    broken = Broken(sample)
    for node in broken.nodes:
        row, cell = node.row, broken.cell(node.row.cells)
        if node is broken.vorgang or sum(other.row is row for other in broken.nodes) > 1:
            continue
        decision = broken.without(node)
        holds_the_key = not any(
            other.row.label == "RFF+Z13" and not node.number <= other.number <= node.last_number()
            for other in broken.nodes
        )
        if row.required or (holds_the_key and row.tag == "STS" and row.group == "SG15"):
            broken.expect(decision, "13", node.number - 1)
        elif sample.version == "insrpt-1.0a" and row.tag in ("FTX", "STS"):
            # FTX is due with ZC1. Either STS is due, but an answer may do without STS+Z06.
            due = "ZC1" in sample.body if row.tag == "FTX" else sample.use_case != "23004"
            assert places(decision) == ([f"Z03@{node.number - 1}"] if due else [])
        elif cell.startswith("Muss") and (sample.use_case, row.label) not in NEVER_DEMANDED:
            if sample.use_case not in HAS_LENIENT_NEIGHBOUR or row.tag != "NAD":
                broken.expect(decision, "Z29", node.number - 1)
        elif row.label == "DTM+9" and sample.use_case == "23008" and sample.version == "insrpt-1.1a":
            broken.expect(decision, "Z29", node.number - 1)  # [7] now asks for DTM+163
        else:
            assert decision.verdict == "accepted", row.path


@each_sample
def test_the_first_segment_of_each_group_left_out_is_one_fault(sample):
    broken = Broken(sample)
    for node in broken.nodes:
        # Nothing tells that a group began if no required segment follows, or if the one before could go on.
        if (
            node.children
            and any(child.row.required for child in node.children)
            and node.row.label not in ("STS+Z28", "EFI+Z01", "NAD+CC")
        ):
            decision = broken.decide([each for number, each in enumerate(sample.segments, 2) if number != node.number])
            assert f"{broken.code('13')}@{node.number - 1}" in places(decision), node.row.path
            assert {each.code for each in all_findings(decision)} == {broken.code("13")}, node.row.path


@each_sample
def test_each_element_left_empty(sample):
    broken = Broken(sample)
    for node, element in broken.elements():
        slot = node.row.slots[element.element - 2]
        cells = [broken.cell(each.cells) for each in element.codes.values()] + [broken.cell(element.cells)]
        if element.required and slot.required:
            broken.expect(broken.having(node, element, ""), "13", node.number, element.element)
        elif "X" in cells and sample.use_case not in HAS_LENIENT_NEIGHBOUR:
            decision = broken.having(node, element, "")
            others_filled = sum(node.values[each.index] is not None for each in slot.parts) > 1
            broken.expect(decision, "13" if element.required and others_filled else "Z29", node.number, element.element)


@each_sample
def test_each_code_list(sample):
    broken = Broken(sample)
    for node, element in broken.elements():
        if not element.codes or (element.code_list_at and node.values[node.row.element_at[element.code_list_at].index]):
            continue
        place = node.number, element.element, element.component
        unknown = "99999" if element.format == "n5" else "ZZ"
        broken.expect(broken.having(node, element, unknown), "12", *place)
        picks_the_column = element.format == "n5" or (
            sample.version == "iftsta-1.1a" and element.id in ("9015", "4405")
        )
        for code, entry in element.codes.items():
            if not (picks_the_column or broken.cell(element.cells)) and broken.cell(entry.cells) is None:
                decision = broken.having(node, element, code)
                if not (sample.use_case in HAS_LENIENT_NEIGHBOUR and element.id == "9013"):
                    broken.expect(decision, "Z39", *place)


@each_sample
def test_each_format(sample):
    broken = Broken(sample)
    for node, element in broken.elements():
        value, cell = node.values[element.index], broken.cell(element.cells) or ""
        place = node.number, element.element, element.component
        if element.codes:
            continue
        broken.expect(broken.having(node, element, "1" * (element.longest + 1)), "39", *place)
        if element.characters == "n":
            broken.expect(broken.having(node, element, "X"), "37", *place)
        wrong = [pair for condition, pair in WRONG_VALUES.items() if condition in cell]
        if element.id == "2380":
            decision = broken.having(node, element, value[:4] + "13" + value[6:] if len(value) > 4 else "0000")
            assert places(decision) == [f"{'Z02' if sample.version in OLD else '12'}@{node.number}.2.2"]
            if value.endswith("+00") and re.search(r"\[931\]( \[13\]| \[49|$)|UB", cell):
                wrong.append((value[:-1] + "1", "Z35"))
            if re.search(r"\[49[45]\]", cell):
                wrong.append(("2030" + value[4:], "Z41"))
            if "[496]" in cell:
                wrong.append(("2020" + value[4:], "Z41"))
        for wrong_value, code in wrong:
            broken.expect(broken.having(node, element, wrong_value), code, *place)
