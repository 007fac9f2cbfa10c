"""`./dev verify-profiles` finds what a profile says otherwise than BDEW's XML."""

import gzip

import pytest

from devtools.verify_profiles.__main__ import main


def element(number, form, *codes, status="R"):
    inner = "".join(f"<Code>{code}</Code>" for code in codes)
    return f'<D_{number} Status_Specification="{status}" Format_Specification="{form}">{inner}</D_{number}>'


def row(status, most=1):
    return f'Status_Specification="{status}" MaxRep_Specification="{most}"'


IDENTIFIER = {"0065": "COMDIS", "0052": "D", "0054": "17A", "0051": "UN", "0057": "9.9"}
MIG = f"""<M_COMDIS Versionsnummer="9.9">
  <S_UNH Number="00001" {row("M")}>
    {element("0062", "an..14")}
    <C_S009>{"".join(element(number, "an..6", code) for number, code in IDENTIFIER.items())}</C_S009>
  </S_UNH>
  <S_BGM Number="00002" {row("M")}>{element("1001", "an..3", "456", "739")}{element("1004", "an..70")}</S_BGM>
  <G_SG3 {row("D", 5)}>
    <S_AJT Number="00003" {row("M")}>{element("4465", "an..3", "Z58", status="D")}</S_AJT>
  </G_SG3>
</M_COMDIS>"""


def column(use_case, document_code, group):
    codes = "".join(
        f'<D_{number}><Code AHB_Status="X">{code}</Code></D_{number}>' for number, code in IDENTIFIER.items()
    )
    return f"""<AWF Pruefidentifikator="{use_case}"><M_COMDIS>
      <S_UNH Number="00001" AHB_Status="Muss"><C_S009>{codes}</C_S009></S_UNH>
      <S_BGM Number="00002" AHB_Status="Muss">
        <D_1001><Code AHB_Status="X">{document_code}</Code></D_1001><D_1004 AHB_Status="X" />
      </S_BGM>
      <G_SG3 AHB_Status="{group}"><S_AJT Number="00003" AHB_Status="Muss">
        <D_4465 AHB_Status="M [2]"><Code AHB_Status="X">Z58</Code></D_4465>
      </S_AJT></G_SG3>
    </M_COMDIS></AWF>"""


AHB = f'<AHB Versionsnummer="1.0">{column("29001", "456", "Muss")}{column("29002", "739", "Soll [1]∧[2]")}</AHB>'
PROFILE = """[profile]
message: COMDIS:D:17A:UN:9.9
fields: overlay
source: MIG 9.9 and AHB 1.0
[use cases]
29001 One
29002 Another
[structure]
BGM M 1 | *: Muss
  2 1001 R an..3
    = 456 | 29001: X
    = 739 | 29002: X
  3 1004 R an..70 | *: X
SG3 D 5 | 29001: Muss | 29002: Soll [1] ∧ [2]
  AJT M 1
    2 4465 D an..3
      = Z58 | *: M [2]
"""
EXPLAINED = """[[difference]]
profiles = ["comdis-9.9"]
kind = "cell"
places = ["AJT+Z58"]
use_cases = ["29001"]
xml = "Muss"
loaded = "Kann"
reason = "Nobody sends it."
"""


@pytest.fixture
def verify(tmp_path, capsys):
    """Gives the exit code, and the lines that name a difference."""
    xml = tmp_path / "xml"
    (xml / "deeper").mkdir(parents=True)
    (xml / "mig.xml").write_text(MIG, encoding="utf-8")
    (xml / "deeper" / "ahb.xml.gz").write_bytes(gzip.compress(AHB.encode()))

    def run(old="", new="", explained=""):
        assert old in PROFILE
        (tmp_path / "comdis-9.9.profile").write_text(PROFILE.replace(old, new), encoding="utf-8")
        (tmp_path / "explained.toml").write_text(explained, encoding="utf-8")
        code = main([str(xml), "--profiles", str(tmp_path), "--explained", str(tmp_path / "explained.toml")])
        lines = capsys.readouterr().out.splitlines()
        return code, [line.strip() for line in lines if line.startswith("  ") and ":" in line]

    return run


def test_a_faithful_profile_passes(verify):
    assert verify() == (0, [])


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("29001: Muss", "29001: Kann", 'cell AJT+Z58: XML "Muss", loaded "Kann" in 29001'),
        ("an..70", "an..35", 'format BGM/1004: XML "an..70", loaded "an..35"'),
        ("an..70", "an70", 'format BGM/1004: XML "an..70", loaded "an70"'),
        ("    = 739 | 29002: X\n", "", 'code BGM/1001=739: XML "listed", loaded "-"'),
        ("456 | 29001", "456 | *", 'cell BGM/1001=456: XML "-", loaded "X" in 29002'),
        ("[1] ∧ [2]", "[1] ∨ [2]", 'cell AJT+Z58: XML "Soll [1] ∧ [2]", loaded "Soll [1] ∨ [2]" in 29002'),
        ("M [2]", "X", 'cell AJT+Z58/4465=Z58: XML "M [2]", loaded "X" in 29001 29002'),
        ("SG3 D 5", "SG3 R 5", 'status AJT+Z58: XML "D", loaded "R"'),
        ("SG3 D 5", "SG3 D 9", 'repeats AJT+Z58: XML "5", loaded "9"'),
        ("  3 1004 R an..70 | *: X\n", "", 'layout BGM: XML "1001 1004", loaded "1001"'),
        (PROFILE[PROFILE.index("SG3") :], "", 'row AJT(00003): XML "listed", loaded "-"'),
        ("29002 Another", "29002 Another\n29003 A third", 'use case 29003: XML "-", loaded "listed"'),
    ],
)
def test_each_kind_of_difference_is_caught(verify, old, new, line):
    assert verify(old, new) == (1, [line])


def test_an_explanation_covers_only_the_difference_that_it_names(verify):
    assert verify("29001: Muss", "29001: Kann", EXPLAINED) == (0, [])
    code, lines = verify("29001: Muss", "29001: Soll", EXPLAINED)
    assert (code, lines[0]) == (1, 'cell AJT+Z58: XML "Muss", loaded "Soll" in 29001')


def test_an_explanation_without_a_difference_is_reported(verify):
    assert verify(explained=EXPLAINED) == (1, ['cell AJT+Z58: explained, but no such difference: "Nobody sends it."'])


def test_an_ahb_that_no_profile_describes_fails(verify):
    assert verify("AHB 1.0", "AHB 1.0a")[0] == 1


def test_a_folder_without_xml_does_not_pass(tmp_path, capsys):
    assert main([str(tmp_path)]) == 2
    assert "no AHB" in capsys.readouterr().err
