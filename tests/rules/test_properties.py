"""Seeded properties of the reader and of `decide`."""

from datetime import date

from hypothesis import given, settings
from hypothesis import strategies as st

from edi_codecs.profiles.catalog import Catalog
from edi_codecs.syntax.segments import (
    SEGMENT,
    USUAL,
    ServiceCharacters,
    as_received,
    split_segment,
    to_plain,
    write_segment,
)
from edi_codecs.validation.elements import faults_of, ordinary_form, values_of
from tests.fuzz import SEEDS, exercise, mutate

seeded = settings(max_examples=300, derandomize=True, deadline=None, database=None)
VALUE = st.text(
    st.sampled_from("'+:?|*~\\ ") | st.characters(min_codepoint=0xA0, max_codepoint=0xFF) | st.sampled_from("aZ09"),
    max_size=6,
)
ELEMENT = st.tuples(st.lists(VALUE, max_size=3), VALUE.filter(bool)).map(lambda pair: [*pair[0], pair[1]])
SEGMENTS = st.lists(
    st.lists(ELEMENT | st.just([""]), max_size=3).map(lambda elements: [["FTX"], *elements, ["end"]]), max_size=4
)
ROWS = [
    (row, ordinary_form(row, "."))
    for profile in Catalog().profiles
    if profile.in_force_from != date(2026, 4, 1) and profile.version != "2.0g"
    for row in profile.root.descendants()
]


@seeded
@given(SEGMENTS, st.permutations("'+:?|*~\\§"))
def test_writing_then_reading_gives_the_same_segments(segments, characters):
    plain, needless_release = to_plain("".join(map(write_segment, segments)), USUAL)
    assert ([split_segment(each) for each in plain.split(SEGMENT)[:-1]], needless_release) == (segments, False)
    other = ServiceCharacters(characters[0], characters[1], ".", characters[2], characters[3])
    rewritten = "".join(as_received(each, other) + other.terminator for each in plain.split(SEGMENT)[:-1])
    assert to_plain(rewritten, other) == (plain, False)


@settings(seeded, max_examples=15)
@given(st.randoms(use_true_random=True))
def test_the_ordinary_form_lets_nothing_through_that_has_a_fault(random):
    matched = 0
    for row, form in ROWS:
        segment = [[row.tag]]
        for slot in row.slots:
            choices = [
                [*each.codes, *each.codes, "", "1" * each.shortest, "1" * (each.longest + 1)]
                if each.codes
                else ["", "x", *["1" * each.longest] * 6, "1" * (each.longest + 1)]
                for each in slot.parts
            ]
            segment.append([random.choice(each) for each in choices])
        plain = to_plain(write_segment(segment), USUAL)[0][:-1]
        if found := form.fullmatch(plain):
            matched += 1
            assert list(faults_of(row, split_segment(plain), ".")) == []
            assert found.groups() == values_of(row, split_segment(plain))
    assert matched > 10


@seeded
@given(st.binary(max_size=60), st.sampled_from([b"", b"UNA", b"UNB+UNOC:3+", b"\x1f\x8b", b"[{"]), st.integers(0, 255))
def test_no_bytes_make_decide_raise(data, start, choice):
    assert exercise(bytes([choice]) + start + data)


@settings(seeded, max_examples=1500)
@given(st.randoms(use_true_random=True))
def test_no_damage_makes_decide_raise_or_write_an_invalid_reply(random):
    assert exercise(bytes([random.randrange(256)]) + mutate(random.choice(SEEDS), random))
