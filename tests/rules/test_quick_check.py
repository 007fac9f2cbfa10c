"""The one expression that passes a segment at once gives what the closer look at each element gives."""

from random import Random

import pytest

from devtools.proofs import NOW
from edi_codecs.conditions.scope import Facts
from edi_codecs.decoding.interchange import read_alone
from edi_codecs.syntax.envelope import read_own
from edi_codecs.templates.samples import sample_file
from edi_codecs.validation import ahb
from edi_codecs.validation.column import RowRule
from tests.rules.unlike import CATALOG, FILES, with_other_values
from tests.rules.witnessing import PROFILE_OF, SENDABLE, witnesses


def read(edifact):
    interchange = read_own(edifact)
    profile = CATALOG.find(*interchange.first_type(), NOW.date())
    return read_alone(interchange, CATALOG, lambda message: profile, Facts(created_by=NOW))


def assert_both_ways_agree(files, monkeypatch):
    quick = list(map(read, files))
    with monkeypatch.context() as patch:
        patch.setattr(RowRule, "is_sound", property(lambda rule: lambda scope, node: False, lambda *_: None), False)
        patch.setattr(RowRule, "lacks_a_child", property(lambda rule: lambda scope, node: True))
        assert list(map(read, files)) == quick


@pytest.mark.parametrize("name", FILES)
def test_both_ways_agree_on_files_of_several_vorgaenge(name, monkeypatch):
    edifact, random = FILES[name](), Random(name)
    assert_both_ways_agree([with_other_values(edifact, random) for _ in range(15)], monkeypatch)


@pytest.mark.parametrize("use_case", SENDABLE[::6])
def test_both_ways_agree_on_changed_witnesses(use_case, monkeypatch):
    edifact, random = sample_file(PROFILE_OF[use_case], use_case, witnesses(use_case)[0], NOW), Random(use_case)
    assert_both_ways_agree([edifact, *(with_other_values(edifact, random) for _ in range(5))], monkeypatch)


@pytest.mark.parametrize("name", ["anmeldungen", "invoices", "list"])
def test_a_sound_file_needs_no_closer_look(name, monkeypatch):
    edifact = FILES[name]()
    monkeypatch.delattr(ahb, "_check_segment")
    assert read(edifact).all_findings() == []
