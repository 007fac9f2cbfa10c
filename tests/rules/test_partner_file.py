"""The file of partners, as people save it, and what a PARTIN teaches."""

import tomllib
from datetime import UTC, date, datetime
from itertools import pairwise

import pytest

import edi_codecs
from edi_adapter.cli import main
from edi_adapter.policy.partners import Learned, Roster
from edi_adapter.policy.rulebook import PolicyError
from edi_adapter.policy.settings import Partner
from edi_adapter.settings import load_settings
from tests.rules.deciding import ALL_TYPES, NOW, judge, places, rulebook, sample
from tests.samples import RECEIVER, SENDER, insrpt

CLEAN = f"MP-ID;Name;Rolle;Sparte\n{SENDER};Stadtwerke Süd, Vertrieb;LF;Strom\n9800000000013;;ÜNB;\n"
EXPECTED = [
    Partner(id=SENDER, name="Stadtwerke Süd, Vertrieb", role="LF", sparte="strom"),
    Partner(id="9800000000013", role="ÜNB"),
]
LEARNING = f"{ALL_TYPES}[partners]\nlearn = true\n"


def settings_with(tmp_path, content, more=""):
    (tmp_path / "partners.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return f'{more}\n[partners]\nfile = "{tmp_path / "partners.csv"}"\n'


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode(),
        CLEAN.replace("\n", "\r\n").encode("cp1252"),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(";", "\t").encode("utf-16"),
        f"sep=;\nStand Dezember;;;\n;;;\n{CLEAN};;;\n".encode(),
        "Marktrolle,Notiz,Firma,BDEW-Codenummer,SPARTE\n"
        f'Lieferant,x,"Stadtwerke Süd, Vertrieb",\'{SENDER},STROM\nuenb,,,="9800000000013"'.encode(),
    ],
)
def test_a_file_as_people_save_it_gives_the_same_partners(tmp_path, content):
    assert [each.partner for each in rulebook(settings_with(tmp_path, content)).roster.listed] == EXPECTED


@pytest.mark.parametrize(
    ("row", "complaint"),
    [
        ("9,9E+12;;LF;;", "rounded the MP-ID"),
        ("990000;;LF;;", "no MP-ID"),
        ("9900000000029;;Händler;;", 'the role "Händler" is none of'),
        ("9900000000029;;;31.11.2026;", "no day such as"),
        ("9900000000029;;;1.2.27;31.01.2027", "before it begins"),
        (f"{SENDER};;NB;31.12.2026;", "line 2 has"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, row, complaint):
    content = f"MP-ID;Name;Rolle;Gültig ab;Gültig bis\n{SENDER};;LF;;31.12.2026\n{row}\n"
    with pytest.raises(PolicyError, match=rf"partners\.csv:3: .*{complaint}"):
        rulebook(settings_with(tmp_path, content))


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp850", "mac-roman"])
def test_the_days_count_in_any_encoding_and_99_is_of_this_century(tmp_path, encoding):
    content = f"MP-ID;Gültig ab;Gültig bis\n{SENDER};1.1.30;31.12.99\n".encode(encoding)
    (listed,) = rulebook(settings_with(tmp_path, content)).roster.listed
    assert (listed.valid_from, listed.valid_until) == (date(2030, 1, 1), date(2099, 12, 31))


def test_a_quotation_mark_that_is_not_closed_loses_no_partner(tmp_path):
    content = f'MP-ID;Name;Rolle\n{SENDER};"Nord;LF\n9900000000029;Süd;LF\n'
    with pytest.raises(PolicyError, match="quotation mark"):
        rulebook(settings_with(tmp_path, content))


def test_a_role_holds_on_its_days_of_receipt_and_the_settings_win(tmp_path):
    content = f"MP-ID;Rolle;Gültig ab;Gültig bis\n{SENDER};LF;01.12.2026;15.12.2026\n{SENDER};BKV;16.12.2026;\n"
    toml = settings_with(tmp_path, content, "[validation]\npartners_complete = true")

    def codes(*came, more=""):
        return [place[:3] for place in places(judge(insrpt("R"), toml + more, now=datetime(2026, *came, tzinfo=UTC)))]

    assert (codes(11, 30, 22), codes(12, 15, 22), codes(12, 15, 23)) == (["23@"], [], ["Z37"])
    assert codes(12, 15, 23, more=f'[[partner]]\nid = "{SENDER}"\nrole = "LF"') == []


def test_each_fact_comes_from_the_first_source_that_has_it():
    learned = Learned(Partner(id=SENDER, name="Neu GmbH", role="NB"), date(2026, 12, 1))
    later = Learned(Partner(id=SENDER, name="Später GmbH", role="NB"), date(2027, 1, 1))
    partners = Roster(learned=(learned, later)).partners_on(date(2026, 12, 31), (Partner(id=SENDER, role="LF"),))
    assert partners == {SENDER: Partner(id=SENDER, name="Neu GmbH", role="LF")}


def partin(**envelope):
    request = sample("37000", full=True)
    request["envelope"] |= {"sender": SENDER, "receiver": RECEIVER, **envelope}
    return request, edi_codecs.encode(request, reference="P1", now=NOW)


def test_a_partin_teaches_its_own_sender_and_only_when_asked_to():
    request, file = partin()
    (learned,) = judge(file, LEARNING).learned
    assert (learned.partner.id, learned.partner.role) == (SENDER, "LF") and "Beispiel GmbH" in learned.partner.name
    assert {each.topic for each in learned.contacts} == {
        name for name in request["vorgang"] if "ansprechpartner" in name
    }
    assert judge(file, ALL_TYPES).learned == judge(file, f'{LEARNING}[replies]\nmode = "shadow"').learned == []
    assert judge(partin(test=True)[1], LEARNING.replace("[partners]", "test_files = true\n[partners]")).learned == []


def test_a_partin_never_makes_its_sender_known():
    toml = LEARNING.replace("[partners]", "partners_complete = true\n[partners]")
    rulebook(toml).take(Roster(learned=(Learned(Partner(id=SENDER, role="LF"), date.min),)))
    decision = judge(partin()[1], toml)
    assert (decision.verdict, decision.learned) == ("rejected", []) and "this PARTIN" in decision.findings[0].text


def test_a_partin_corrects_a_role_that_was_taught_by_mistake():
    toml = LEARNING.replace("[partners]", 'directions = "refuse"\n[partners]')
    rulebook(toml).take(Roster(learned=(Learned(Partner(id=SENDER, role="MSB"), date.min),)))
    assert judge(edi_codecs.encode(sample("55001"), reference="A1", now=NOW), toml).verdict == "rejected"
    assert [each.partner.role for each in judge(partin()[1], toml).learned] == ["LF"]


def test_init_writes_settings_that_load_and_overwrites_nothing(tmp_path, capsys):
    path = tmp_path / "edi.toml"
    assert main(["init", "--own", f"{RECEIVER}:nb:Strom", "--own", "9800000000005:NB:gas", "--out", str(path)]) == 0
    settings = load_settings(path)
    assert [(own.id, own.role, own.sparte) for own in settings.own] == [
        (RECEIVER, "NB", "strom"),
        ("9800000000005", "NB", "gas"),
    ]
    assert settings.processes.follow and settings.partners.learn and settings.validation.types == ("*",)
    lines = path.read_text().partition("[[own]]")[0].splitlines()
    assert all(before.startswith("#") for before, line in pairwise(lines) if line[:1].isalpha())
    assert main(["init", "--out", str(path)]) == 1 and load_settings(path) == settings
    capsys.readouterr()
    assert main(["init"]) == 0 and "own" not in tomllib.loads(capsys.readouterr().out)


def test_the_use_cases_that_the_backend_must_confirm_follow_from_our_roles():
    owed = rulebook(f'{ALL_TYPES}[[own]]\nid = "{RECEIVER}"\nrole = "NB"').left_to_the_backend()
    assert "55001" in owed and not {"55002", "44001", "23001"} & {*owed}
    assert rulebook().left_to_the_backend() == []
