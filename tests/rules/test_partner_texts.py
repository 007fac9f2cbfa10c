"""What an APERAK and a clerk's letter tell a partner who has no file at hand."""

import gzip
import re
from datetime import UTC, datetime
from itertools import islice
from random import Random

import pytest

from devtools.partner_texts import faulty_witnesses
from edi_adapter.present.german import sentence_of
from edi_adapter.present.language import ENGLISH, GERMAN
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.profiles.element_names import general_name
from edi_codecs.profiles.model import Code
from edi_codecs.replies.aperak import error_of, general_sentence
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import OUTSIDE_UNOC
from tests.rules.deciding import ALL_TYPES, all_findings, foreign_reading, judge, roles
from tests.rules.invented import Invented
from tests.rules.test_mscons import lastgang
from tests.samples import MALO, as_written, insrpt

HEAD = "DTM+137:202611150930?+00:303'MS'MR'IDE+24+V1"
PERIODS = "RFF+Z49::{}'DTM+Z25:202610312300?+00:303"


def told(body, toml=ALL_TYPES):
    """The texts of the APERAK, as a foreign reader gets them."""
    (reply,) = [each for each in judge(body, toml).replies if each.type == "APERAK"]
    texts = [elements[3] for tag, elements in foreign_reading(reply.edifact) if (tag, elements[0]) == ("FTX", "AAO")]
    return [each if isinstance(each, str) else " ".join(each) for each in texts]


def utilmd(document, segments):
    return as_written("UTILMD:D:11A:UN:S2.2", f"BGM+{document}+D1'{HEAD}'{segments}")


def german(invented, body, **more):
    read = invented.read(body, **more)
    return [each.german for each in (*read.all_findings(), *read.warnings)]


def test_a_missing_element_has_its_name_and_its_location():
    texts = told(utilmd("E03", f"STS+7++ZY2'LOC+Z16+{MALO}'RFF+Z13:55173'{PERIODS.format(1)}"))
    (text,) = [each for each in texts if each.startswith("In LOC+Z16")]
    assert "fehlt DE3224 (Zeitraum-ID). Es ist im Anwendungsfall 55173 anzugeben." in text
    assert f"Stelle: Marktlokation {MALO}" in text


def test_a_missing_segment_has_the_reason_that_its_condition_gives():
    texts = told(utilmd("E01", f"DTM+92:202612312300?+00:303'STS+7++E01+ZW4+E01'LOC+Z16+{MALO}'RFF+Z13:55001"))
    assert any(
        each.startswith("DTM+93 (Ende zum) fehlt. Es ist anzugeben, weil die Anmeldung befristet ist") for each in texts
    )


def test_a_wrong_zeitraum_id_gets_the_right_one():
    texts = told(utilmd("E03", f"STS+7++ZY2'RFF+Z13:55173'{PERIODS.format(2)}"))
    assert any("Die Zeitraum-IDs müssen ab 1 fortlaufend sein [126]. Richtig wäre hier 1." in each for each in texts)


def test_only_the_conditions_that_decide_are_given_as_the_reason(tmp_path):
    conditions = "[1] if has BGM+Z01\n[2] if has BGM+Z02\n[3] if has FTX+BBB\n[4] if unknowable sender\n[500] hint"
    invented = Invented(tmp_path, conditions, moa="Muss ([1] ∨ [2] ∨ [4]) ∧ [3] ∧ [500]", code="X [2] ∧ [3]")
    assert german(invented, "FTX+BBB+x", document="Z02") == [
        "MOA+9 (Summe) fehlt. Es ist anzugeben, weil BGM+Z02 (Zwei) vorhanden ist [2]"
        " und FTX+BBB (Zweiter) vorhanden ist [3]."
    ]
    assert german(invented, "FTX+AAA+x FTX+BBB+x MOA+9:1") == [
        'In FTX+AAA (Text) enthält DE4451 (Textbezug, Qualifier) den Code "AAA" (Erster). Der Code AAA ist nur'
        " erlaubt, wenn BGM+Z02 (Zwei) vorhanden ist [2]. Erlaubt ist hier nur BBB (Zweiter)."
    ]
    (warning,) = german(invented, "MOA+9:1")
    assert warning.startswith("MOA+9 (Summe) wird nicht ausgewertet.")
    assert warning.endswith("nur vorgesehen, wenn FTX+BBB (Zweiter) vorhanden ist [3].")


def test_a_wrong_count_gives_the_right_one(tmp_path):
    for_each = "[2] repeats 1..1 for each DE3225 of LOC+Z16 by DE1154 of RFF+Z18"
    invented = Invented(tmp_path, f"[1] repeats 2..3\n{for_each}", ftx="Muss [1]", seq="Muss [2]")
    (few,), (many,) = german(invented, "FTX+AAA+x"), german(invented, "FTX+AAA+x " * 4)
    assert "kommt nur einmal vor" in few and "muss im Anwendungsfall 99001 2- bis 3-mal vorkommen [1]" in few
    assert "kommt 4-mal vor" in many and "höchstens 3-mal vorkommen [1]" in many
    (lacking,) = german(invented, "FTX+AAA+x FTX+AAA+x LOC+Z16+A LOC+Z16+B SEQ+Z01 RFF+Z18:A")
    assert "fehlt für Lokation B." in lacking
    assert "fehlt für Lokation A und B." in german(invented, "FTX+AAA+x FTX+AAA+x LOC+Z16+A LOC+Z16+B")[0]

    sound = insrpt("R1")
    right = int(re.search(rb"UNT\+([0-9]+)", sound)[1])
    (finding,) = all_findings(judge(sound.replace(b"UNT+%d" % right, b"UNT+99")))
    assert sentence_of(finding) == f"Das UNT nennt 99 als Zahl der Segmente (DE0074). Richtig ist {right}."


def test_a_wrong_id_is_told_by_its_check_digit_or_its_length(tmp_path):
    invented = Invented(tmp_path, "[950] must value is in format marktlokation", text="X [950]")
    assert '"41373559242", dessen Prüfziffer nicht stimmt.' in german(invented, "FTX+AAA+41373559242")[0]
    assert '"4137355924" mit 10 Zeichen.' in german(invented, "FTX+AAA+4137355924")[0]


def test_the_start_of_a_day_names_the_receivers_sparte():
    head = "BGM+Z10+D1'DTM+137:202611150930?+00:303'DTM+203:202611302300?+00:303'RFF+Z13:17001'MS'MR"
    file = as_written("ORDERS:D:09B:UN:1.4c", f"{head}'NAD+DP'LOC+172+{MALO}'UNS+S", gas=True)
    (text,) = [each for each in told(file) if "[UB3]" in each]
    assert "(01.12.2026 00:00 Uhr MEZ)" in text and text.endswith("Der Empfänger gehört zur Sparte Gas.")


def test_a_gap_in_the_repeated_hour_names_both_zones():
    start = datetime(2026, 10, 24, 22, tzinfo=UTC)
    (text,) = told(lastgang(start, 100, [each for each in range(100) if each not in range(8, 12)]))
    assert "vom 25.10.2026 02:00 Uhr MESZ bis zum 25.10.2026 02:00 Uhr MEZ" in text
    assert MALO in text and "Position 1 mit 1-1:1.29.0" in text
    first, second, later = (datetime(2026, 10, 25, hour, 30, tzinfo=UTC) for hour in (0, 1, 2))
    assert [GERMAN.time(each)[11:] for each in (first, second, later)] == ["02:30 MESZ", "02:30 MEZ", "03:30"]
    assert ENGLISH.time(first) == "2026-10-25 02:30 CEST"


@pytest.mark.parametrize(("gaps", "named", "rest"), [(3, 3, None), (7, 6, "einer weiteren"), (40, 6, "34 weiteren")])
def test_all_gaps_are_named_or_counted(gaps, named, rest):
    (text,) = told(lastgang(quarters=[each for each in range(96) if each % 2 or each >= 2 * gaps]))
    assert text.count(" bis zum ") == named
    assert rest in text if rest else "weiter" not in text


def test_a_wrong_role_names_the_right_ones():
    (text,) = told(insrpt("R1"), roles("LF", "NB"))
    assert text.startswith("Der Empfänger hat die Marktrolle NB.") and text.endswith("nur die Marktrolle MSB.")


def test_a_fault_against_the_mig_names_its_element_and_what_is_allowed():
    (finding,) = all_findings(judge(insrpt("R1").replace(b"DOKR1", b"X" * 71)))
    assert sentence_of(finding).startswith(
        "BGM (Beginn der Nachricht), DE1004 (Dokumentennummer): Der Wert ist zu lang"
    )
    assert sentence_of(finding).endswith("71 Zeichen). Erwartet wird ein Wert mit höchstens 70 Zeichen (an..70).")


def test_a_finding_that_an_earlier_release_stored_is_still_told():
    rule, expected = "insrpt-1.1a/23001/DOC/LIN/NAD+DP/LOC+172/3225", "Erwartet wird eine Zählpunktbezeichnung [951]"
    stored = Finding(Kind.BAD_FORMAT, rule, "", value="DE123", name="Meldepunkt", partner_text=expected)
    assert sentence_of(stored).startswith("LOC+172 (Meldepunkt), DE3225 ")
    assert sentence_of(stored).endswith(f"(„DE123“). {expected}.")


@pytest.mark.parametrize("length", [513, 900, 1024, 5000])
@pytest.mark.parametrize("word", ["Ein Satz. ", "Wort ", "x"])
def test_a_long_text_takes_both_parts_of_its_ftx(word, length):
    text = (word * length)[:length].strip()
    parts = error_of(Finding(Kind.REQUIRED, "rule", "", partner_text=text)).text
    assert len(parts) == 2 and all(0 < len(each) <= 512 for each in parts)
    if length < 1000:
        assert "".join(parts).replace(" ", "") == text.replace(" ", "")


def test_a_codes_name_loses_the_explanation_that_the_mig_runs_on_into():
    names = {
        "Interpolation Strom / Gas: Berechnung eines neuen Wertes.": "Interpolation",
        "Einzug in Neuanlage Kunde bezieht erstmals eine Marktlokation": "Einzug in Neuanlage",
        "Aufhebung wegen Anmeldung eines anderen Lieferanten zu ...": "",
        "Verbrauchende Marktlokation": "Verbrauchende Marktlokation",
    }
    assert {name: Code(name, {}).title for name in names} == names


def test_each_element_of_a_shipped_profile_has_a_name():
    rows = (row for profile in shipped_catalog().profiles for row in profile.root.descendants())
    assert [each for each in {element.id for row in rows for element in row.elements} if not general_name(each)] == []


def test_any_fault_in_a_witness_is_told_in_whole_sentences_that_fit_an_aperak():
    drawn = islice(faulty_witnesses(Random(1)), 400)
    findings = [each for _, found in drawn for each in found if "/mig/" not in each.rule and each.segment]
    assert len({each.kind for each in findings}) >= 8
    for finding in findings:
        text = sentence_of(finding)
        assert text == finding.german and text.rstrip(".") != general_sentence(finding.kind), finding
        assert len(text) < 1000 and not OUTSIDE_UNOC.search(text), text
        assert not re.search(r"\.\.|  |weil \.|wenn \.|None|\(\)|eine Angabe, bei der", text), text
        assert text.endswith(".") and finding.demand in text


def test_a_fault_told_for_many_files_still_names_its_element_and_its_code(tmp_path):
    findings = all_findings(
        judge(utilmd("E03", f"STS+7++ZY2'LOC+Z16+{MALO}'RFF+Z13:55173'{PERIODS.format(1)}"), ALL_TYPES)
    )
    assert any(
        "LOC+Z16 (Marktlokation), DE3224 (Zeitraum-ID):" in sentence_of(each, quoting=False) for each in findings
    )
    (ruled_out,) = Invented(tmp_path, "[2] if has BGM+Z02", code="X [2]").read("FTX+AAA+x").all_findings()
    assert "Der Code AAA ist nur erlaubt" in sentence_of(ruled_out, quoting=False)


def test_a_code_that_passes_for_want_of_another_says_why():
    body = utilmd("E01", "STS+7++E01+ZW8'STS+E01++A01:E_0603'RFF+Z13:55609'RFF+TN:V0")
    (text,) = [each.german for each in judge(body, ALL_TYPES).warnings if "E_0603" in (each.german or "")][:1]
    assert text.endswith("auch keinen anderen Code zu; daher führt das zu keiner Ablehnung.")


@pytest.mark.parametrize(
    ("body", "toml", "words"),
    [
        (b" ", "", "Die Datei ist leer."),
        (b"PK\x03\x04", "", "um ein ZIP-Archiv"),
        (b"Anhang: " + insrpt("R1"), "", 'mit dem vorangestellten Text "Anhang:"'),
        (gzip.compress(insrpt("R1"))[:-9], "", "mit gzip gepackt, aber beschädigt"),
        (gzip.compress(b"U" * 5000), "[limits]\ngunzipped_bytes = 2000", "mehr als die erlaubten 2000 Bytes"),
        (b"U" * 5000, "[limits]\nfile_bytes = 2000", "Die Datei hat 5000 Bytes. Erlaubt sind höchstens 2000."),
        (insrpt("R1") * 3, "[limits]\ninterchanges = 2", "mehr als die erlaubten 2 Übertragungsdateien"),
    ],
    ids=["empty", "zip", "prefix", "gzip", "unpacked", "large", "many"],
)
def test_of_a_file_that_is_not_read_the_german_says_as_much_as_the_english(body, toml, words):
    (finding,) = all_findings(judge(body, toml))
    assert words in sentence_of(finding)
