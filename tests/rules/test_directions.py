"""Who may send which use case to whom."""

import json

import pytest

from edi_adapter.policy.rulebook import PolicyError
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.findings import Kind
from edi_codecs.templates.samples import parties_in, sample_file
from tests.rules.deciding import NOW, all_findings, judge, rulebook, sample
from tests.rules.witnessing import PROFILE_OF, SENDABLE, witnesses


def settings(ids, roles, directions="refuse", more=""):
    """The receiver is ours."""
    tables = zip(("partner", "own"), ids, roles, strict=True)
    parties = "".join(
        f'[[{table}]]\nid = "{id_}"\n' + (f'role = "{role}"\n' if role else "") for table, id_, role in tables
    )
    return f'[validation]\ntypes = ["*"]\ndirections = "{directions}"\n{more}{parties}'


def received(use_case, *roles, **options):
    texts = witnesses(use_case)[0]
    decision = judge(
        sample_file(PROFILE_OF[use_case], use_case, texts, NOW), settings(parties_in(texts), roles, **options)
    )
    warned = [each.rule.rpartition("/")[2] for each in decision.warnings if each.kind is Kind.DIRECTION]
    return sorted({each.code for each in all_findings(decision)}), warned


@pytest.mark.parametrize("use_case", ["55001", "44001", "33001", "21032"])
@pytest.mark.parametrize(
    ("sender", "receiver", "codes"),
    [("LF", None, []), (None, None, []), ("MDL", "MDL", []), ("BIKO", "BKV", ["Z31"]), ("BIKO", None, ["Z37"])],
)
def test_a_sure_row_refuses_if_the_settings_say_so_and_else_warns(use_case, sender, receiver, codes):
    assert received(use_case, sender, receiver) == (codes, [])
    who = [{"Z31": "receiver", "Z37": "sender"}[code] for code in codes]
    assert received(use_case, sender, receiver, directions="warn") == ([], who)


def test_the_sender_is_held_against_this_receiver():
    assert received("17115", "LF", "NB") == ([], [])
    assert received("17115", "MSB", "NB") == (["Z37"], [])


def test_a_row_on_which_the_sources_disagree_only_warns():
    codes, warned = received("13002", "BKV", "BIKO")
    assert ({"Z31", "Z37"} & {*codes}, warned) == (set(), ["receiver"])


def test_a_cancellation_goes_any_way():
    assert received("55022", "BKV", "BIKO") == ([], [])


def test_insrpt_is_refused_by_its_own_roles_whatever_the_setting():
    assert received("23001", "LF", "LF", directions="warn") == (["Z31"], [])


@pytest.mark.parametrize(("directions", "verdict"), [("refuse", "rejected"), ("warn", "accepted")])
def test_sending_refuses_the_same(directions, verdict):
    request = sample("55002")
    ids = request["envelope"]["receiver"], request["envelope"]["sender"]
    decision = judge(json.dumps(request).encode(), settings(ids, ("NB", "LF"), directions), source="send")
    kinds = [each.kind for each in (*decision.findings, *decision.warnings)]
    assert (decision.verdict, kinds) == (verdict, [Kind.RECEIVER_ROLE if directions == "refuse" else Kind.DIRECTION])


def test_a_user_corrects_a_row(tmp_path):
    (tmp_path / "ours.processes").write_text("[directions]\n55001: strom | LF>NB ESA>NB | sure\n")
    assert received("55001", "ESA", "NB") == (["Z37"], [])
    assert received("55001", "ESA", "NB", more=f'[profiles]\ndir = "{tmp_path}"\n') == ([], [])


def test_a_wrong_row_is_named_at_the_start(tmp_path):
    (tmp_path / "ours.processes").write_text("[directions]\n55001: strom | LF>VNB | sure\n")
    with pytest.raises(PolicyError, match=r'ours\.processes:2: "VNB" is none of the roles'):
        rulebook(f'[profiles]\ndir = "{tmp_path}"\n')


def test_every_use_case_has_a_row():
    assert set(SENDABLE) <= shipped_catalog().processes.directions.keys()


def test_explain_names_the_directions(run):
    assert "From NB to LF." in run("explain", "55002")[1]
