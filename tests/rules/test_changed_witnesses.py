"""Changes to the witnesses whose result the market's rules give, without a look at our queries."""

import re
from functools import cache

import pytest

from devtools.proofs.witnesses import tree_of
from edi_codecs.profiles.model import LIST, cell_for
from edi_codecs.syntax.findings import Kind
from tests.rules.witnessing import PROFILE_OF, SENDABLE, read, witnesses

UTILMD = [each for each in SENDABLE if PROFILE_OF[each].type == "UTILMD"]
AN_ID = "5123869[0-9]{4}|DE[0-9]{31}|[CDE]0000000[0-9]{3}"
OTHER_IDS = {"5": "41373559241", "DE": f"DE{'7' * 31}", "C": "C0000000904", "D0": "D0000000903", "E": "E0000000902"}
ID_FORMATS = re.compile(r"\[(922|950|951|953|960|961)\]")
"""BDEW's numbers of the formats of ids."""
ONCE_FOR_EACH = re.compile(r"\[(2000|2002|2004|2017|2284|2307|2310|2356|2357|2358)\]")
"""BDEW's conditions in UTILMD that say "genau einmal" for each location, Produktpaket or Zeitraum."""
INTERVALS = [("163", "164"), ("155", "156"), ("158", "159"), ("469", "472"), ("Z15", "Z16"), ("Z25", "Z26")]
INTERVALS += [("Z34", "Z35"), ("Z42", "Z43"), ("92", "93")]


@cache
def trees(use_case):
    """Each witness, with the number of each segment turned into its index."""
    found = []
    for texts in witnesses(use_case):
        texts = texts if texts[0].startswith("UNH") else ["UNH", *texts]
        found.append((texts, tree_of(PROFILE_OF[use_case], use_case, texts)))
    return found


def once_for_each_row(use_case):
    """Each row's first segment in any witness: the witness, the segment and its group."""
    seen = {}
    for texts, root in trees(use_case):
        for group in (root, *root.descendants()):
            for node in group.children or ():
                seen.setdefault((node.row, node.values[0]), (texts, node, group))
    return seen.values()


def changed(texts, replacements):
    """`replacements` has the new segments for the range from one segment number to another."""
    texts = list(texts)
    for (first, last), new in sorted(replacements.items(), reverse=True):
        texts[first - 1 : last] = new
    return texts


def kinds(use_case, texts):
    file = read(use_case, texts)
    assert file.syntax_faults == [], texts
    return {each.kind for each in file.all_findings()}, {each.kind for each in file.warnings}


def printed(cells, use_case):
    return (cell := cell_for(cells, use_case)) and cell.expression


@pytest.mark.parametrize("use_case", SENDABLE)
def test_junk_in_an_id_is_refused(use_case):
    for texts, node, _ in once_for_each_row(use_case):
        for element, value in zip(node.row.elements, node.values, strict=True):
            if value and re.fullmatch(AN_ID, value) and ID_FORMATS.search(printed(element.cells, use_case) or ""):
                junk = changed(texts, {(node.number, node.number): [texts[node.number - 1].replace(value, "HALLO")]})
                assert read(use_case, junk).all_findings(), junk


def vorgang_around(texts, node):
    starts = [0, *(index for index, text in enumerate(texts) if text.startswith("IDE+")), len(texts)]
    return texts[
        max(each for each in starts if each < node.number) : min(each for each in starts if each >= node.number)
    ]


def references(texts, node):
    """The values by which a segment refers to a location, device, Zeitraum or Produktpaket of its Vorgang."""
    text, texts = texts[node.number - 1], vorgang_around(texts, node)
    named = re.findall(rf"^RFF\+(?:Z1[4689]|Z11|Z20|Z3[24578]|Z5[012]|MG):({AN_ID}|1ABC[0-9]+)$", text)
    defined = [each for each in named if any(re.match(rf"(LOC\+\w+\+|CAV\+Z30:::){each}", other) for other in texts)]
    has_periods = any(re.match(r"RFF\+Z(4[789]|5[345])::", each) for each in texts)
    periods = re.findall(r"^(?:SEQ\+(?!Z79|ZH0)\w+\+|RFF\+Z(?:46|5[012]):|LOC\+.*:::)([0-9])$", text)
    return defined + (periods if has_periods else []) + re.findall(r"^SEQ\+ZH0\+([0-9])$", text)


@pytest.mark.parametrize("use_case", UTILMD)
def test_a_reference_to_nothing_is_z21_unless_the_message_is_one_of_changes(use_case):
    for texts, node, _ in once_for_each_row(use_case):
        for value in references(texts, node):
            other = next((new for start, new in OTHER_IDS.items() if value.startswith(start) and value[1:]), None)
            other = other or ("1ABC0099999999" if value[1:] else "9")
            broken = changed(texts, {(node.number, node.number): [texts[node.number - 1].removesuffix(value) + other]})
            is_of_changes = any(each.startswith("BGM+E03") for each in texts)
            assert (Kind.BROKEN_REFERENCE in kinds(use_case, broken)[0]) != is_of_changes, broken


def test_a_group_that_is_copied_over_its_sibling_breaks_a_once_for_each():
    tried = set()
    for use_case in UTILMD:
        for texts, root in trees(use_case):
            for vorgang in root.children:
                for first, second in zip(vorgang.children or (), (vorgang.children or ())[1:], strict=False):
                    number = ONCE_FOR_EACH.search(printed(first.row.cells, use_case) or "")
                    if number and first.row is second.row and first.values[0] == second.values[0]:
                        copy = texts[first.number - 1 : first.last_number()]
                        twice = changed(texts, {(second.number, second.last_number()): copy})
                        if twice == texts:
                            continue  # The Vorgang has nothing that the two could be for.
                        assert kinds(use_case, twice)[0] & {Kind.TOO_MANY_REPEATS, Kind.REQUIRED}, twice
                        tried.add(number[0])
    assert len(tried) == ONCE_FOR_EACH.pattern.count("|") + 1, tried


@pytest.mark.parametrize("use_case", SENDABLE)
def test_a_start_and_an_end_that_are_swapped_are_z34(use_case):
    for texts, start, group in once_for_each_row(use_case):
        for end in group.children if start.row.tag == "DTM" else ():
            if end.row.tag == "DTM" and (start.values[0], end.values[0]) in INTERVALS and start.moment != end.moment:
                first, second = texts[start.number - 1].partition(":"), texts[end.number - 1].partition(":")
                swapped = {
                    (start.number,) * 2: [f"{first[0]}:{second[2]}"],
                    (end.number,) * 2: [f"{second[0]}:{first[2]}"],
                }
                findings, warnings = kinds(use_case, changed(texts, swapped))
                if start.values[0] == "92":
                    assert Kind.EMPTY_INTERVAL not in findings and Kind.INCONSISTENT in warnings, texts
                else:
                    assert Kind.EMPTY_INTERVAL in findings, texts


@cache
def sample_groups(profile):
    """For each row of the MIG, its segment and the rest of its group, from the witness of any use case."""
    found = {}
    for use_case in profile.use_cases:
        for texts, node, _ in once_for_each_row(use_case):
            found.setdefault(node.row, texts[node.number - 1 : node.last_number()])
    return found


def is_plain_surplus(row, use_case):
    """A list's head, or a second Prüfidentifikator, would make it another message."""
    has_key = any(each.holds_key for each in (row, *row.descendants()))
    return not (cell_for(row.cells, use_case) or has_key or row.field_name == LIST or row.is_vorgang)


@pytest.mark.parametrize("use_case", SENDABLE)
def test_surplus_data_that_the_mig_allows_refuses_nothing(use_case):
    groups = sample_groups(PROFILE_OF[use_case])
    texts, root = trees(use_case)[0]
    additions = {}
    for group in reversed((root, *root.descendants())):
        for row in group.row.children:
            if row in groups and is_plain_surplus(row, use_case):
                after = group.number_before(row)
                additions.setdefault((after, after), [texts[after - 1]]).extend(groups[row])
    findings, warnings = kinds(use_case, changed(texts, additions))
    assert (findings, Kind.IGNORED in warnings) == (set(), bool(additions))
