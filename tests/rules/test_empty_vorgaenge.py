"""A delivery of empty Vorgänge is refused within the bound on memory. Here the budget of findings is spent at once."""

import tracemalloc
from functools import cache

import msgspec
import pytest

from benchmarks.bulk_files import anmeldungen, empty_anmeldungen
from edi_adapter.policy.inbound import interchange
from edi_codecs.decoding import packed_list
from edi_codecs.validation import report
from tests.rules.deciding import ALL_TYPES, assert_sound, outcome
from tests.samples import SENDER

SMALL_REPLIES = ALL_TYPES + "[limits]\nmessage_bytes = 65536\n"
DELIVERIES = {
    "interchanges": lambda count: b"".join(empty_anmeldungen(f"E{number}", 250) for number in range(count)),
    "messages": lambda count: empty_anmeldungen("E", 250, messages=count),
}


@pytest.fixture(autouse=True)
def spent_budget(monkeypatch):
    monkeypatch.setattr(interchange, "MOST_FINDINGS", 0)
    # Python's own table of interned strings is rebuilt now and then, which takes more than these deliveries do.
    monkeypatch.setattr(report, "intern", cache(lambda text: text))


def peak_for(delivery):
    tracemalloc.start()
    try:
        decisions = outcome(delivery, SMALL_REPLIES).decisions
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert sum(reply.negative for each in decisions for reply in each.replies) == delivery.count(b"IDE+24")
    return peak


@pytest.mark.parametrize("name", DELIVERIES)
def test_each_further_byte_takes_less_than_the_bound_allows(name):
    small, large = DELIVERIES[name](2), DELIVERIES[name](8)
    outcome(small, SMALL_REPLIES)
    # The delivery itself is the twentieth.
    assert peak_for(large) - peak_for(small) < 19 * (len(large) - len(small))


@pytest.mark.parametrize("partner", ["", f'[[partner]]\nid = "{SENDER}"\naperak = "2.0c"\n'])
def test_packing_changes_no_decision(monkeypatch, partner):
    delivery = empty_anmeldungen("E", 70, messages=2) + anmeldungen("A", 70) + anmeldungen("F", 70, faulty=True)

    def decided():
        decisions = outcome(delivery, ALL_TYPES + partner).decisions
        return [msgspec.structs.replace(each, vorgaenge=list(each.vorgaenge)) for each in decisions]

    packed = decided()
    monkeypatch.setattr(packed_list, "_RUN", 10**9)
    assert packed == decided()
    assert [(each.verdict, len(each.vorgaenge)) for each in packed] == [
        ("rejected", 140),
        ("accepted", 70),
        ("rejected", 70),
    ]
    assert_sound(packed[1])
