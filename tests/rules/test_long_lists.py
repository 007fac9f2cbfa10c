"""A long message is read in less memory and with the same result. Here every message counts as long, or none does."""

import tracemalloc
from contextlib import contextmanager
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.bulk_files import price_list, remittance
from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding import building
from edi_codecs.decoding.message import read_message
from edi_codecs.decoding.steps import OpenFile
from edi_codecs.syntax import segment_index
from edi_codecs.syntax.envelope import read_own
from edi_codecs.syntax.segments import SEGMENT
from edi_codecs.validation import mig
from tests.rules import unlike
from tests.rules.deciding import NOW

LISTS = {
    "prices": lambda count: price_list(count=count),
    "zones": lambda count: price_list(count=count, zones=4),
    "remittance": lambda count: remittance(count=count),
}
FILES = {name: lambda write=write: write(40) for name, write in LISTS.items()} | {
    name: unlike.FILES[name] for name in ("13017", "25001", "33002", "55616", "list", "invoices", "mixed")
}


@contextmanager
def counting_as(*, long):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(segment_index, "LONG_MESSAGE", 0 if long else 10**9)
        patch.setattr(mig, "LONG_VORGANG", 0 if long else 10**9)
        if not long:
            patch.setattr(building, "_RUN", 10**9)
        yield


def read(interchange):
    profile = unlike.CATALOG.find(*interchange.first_type(), NOW.date())
    file = OpenFile(interchange, interchange.header, Facts(created_by=NOW))
    return [read_message(file, message, profile, takes_lane=False) for message in interchange.messages]


@pytest.mark.parametrize("name", FILES)
def test_both_ways_agree(name):
    sound, random = FILES[name](), Random(name)
    for edifact in (sound, *(unlike.with_other_values(sound, random) for _ in range(20))):
        with counting_as(long=False):
            ordinary = read(read_own(edifact))
        with counting_as(long=True):
            assert read(read_own(edifact)) == ordinary


@pytest.mark.parametrize(("name", "times"), [("prices", 13), ("zones", 15), ("remittance", 11)])
def test_a_long_list_takes_a_small_multiple_of_its_text(name, times):
    edifact = LISTS[name](2000)
    interchange = read_own(edifact)
    with counting_as(long=True):
        read(read_own(LISTS[name](4)))
        tracemalloc.start()
        try:
            (message,) = read(interchange)
            peak = tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()
    assert message.vorgaenge[0].payloads and peak < times * len(edifact)


@given(st.lists(st.sampled_from(["", "A", "BC", "D" * 9000]), min_size=1, max_size=8), st.data())
def test_the_index_stands_for_the_list(segments, data):
    text = SEGMENT.join(["before", *segments, "after"])
    index = segment_index.SegmentIndex(text, len("before") + 1, len(text) - len("after") - 1)
    places, part = range(-len(segments), len(segments)), data.draw(st.slices(len(segments) + 2))
    assert (list(index), len(index), index[part]) == (segments, len(segments), segments[part])
    assert [index[place] for place in places] == segments * 2
    with pytest.raises(IndexError):
        index[len(segments)]
