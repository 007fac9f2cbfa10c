"""Every row, element and code of every column stands in an accepted message, and reaches a typed field."""

import re

import msgspec
import pytest

from devtools.proofs import NOW
from devtools.proofs.witnesses import excuses, is_excused, without_witness
from edi_codecs.encoding.interchange import encode_request
from edi_codecs.encoding.requests import read_request
from edi_codecs.layout.types import WRITTEN, struct_of
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.findings import Kind
from edi_codecs.templates.parties import sample_facts
from edi_codecs.templates.samples import parties_in
from tests.rules.witnessing import PROFILE_OF, all_witnesses, read

# An old date, a product of a chapter that our list lacks or a party in an odd role may be the price of a cell.
HARMLESS = {Kind.CODE_LIST, Kind.DIRECTION, Kind.ANSWER_CODE, Kind.INCONSISTENT, Kind.IRREGULAR_SERIES}


def sent_again(profile, payloads, texts):
    """The segments that the typed structs of these payloads are encoded into."""
    typed = [msgspec.json.decode(each, type=struct_of(profile.type, "Payload")) for each in payloads]
    request = read_request(msgspec.json.encode(typed), shipped_catalog(), NOW)
    file = encode_request(request, "BEISPIEL1", NOW, sample_facts(*parties_in(texts), NOW)).edifact
    unh, *body = file.decode("latin-1").split("'")[2:-3]
    return [f"UNH{rest}" for rest in re.findall(r"UNH\+1\+[^+]*(.+)", unh) if rest[0] == "+"] + body


@pytest.mark.parametrize("use_case", PROFILE_OF)
def test_the_witnesses_are_accepted_and_lose_nothing(use_case):
    profile = PROFILE_OF[use_case]
    for texts in all_witnesses(use_case):
        file = read(use_case, texts)
        assert [*file.all_findings(), *(each for each in file.warnings if each.kind not in HARMLESS)] == [], texts
        payloads = [payload for message in file.messages for each in message.vorgaenge for payload in each.payloads]
        if not profile.is_acknowledgement:
            assert b'"ignored"' not in b"".join(payloads)
            # The written structs keep statuses and the like in one list, whose order a request need not have.
            arrange = sorted if profile.type in WRITTEN else list
            assert arrange(sent_again(profile, payloads, texts)) == arrange(texts)


@pytest.mark.parametrize("use_case", PROFILE_OF)
def test_a_cell_has_a_witness_or_a_reason(use_case):
    lacking, patterns = without_witness(PROFILE_OF[use_case], use_case), excuses(use_case)
    assert [str(cell) for cell in lacking if not is_excused(cell, patterns)] == []
    assert [each for each in patterns if not any(is_excused(cell, [each]) for cell in lacking)] == []
