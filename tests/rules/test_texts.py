"""The catalog of texts, and the sentences that conditions write for themselves."""

import re
from datetime import UTC, datetime
from pathlib import Path
from string import Formatter

import msgspec
import pytest

import edi_adapter
import edi_codecs
from edi_adapter.ledger.stored.refusals import FileHead, refusal_rows
from edi_adapter.policy.contract import AnswerEvent
from edi_adapter.policy.outcome import Output
from edi_adapter.present.german import sentence_of
from edi_adapter.present.language import ENGLISH, GERMAN
from edi_codecs import decode
from edi_codecs.conditions.condition import condition_of
from edi_codecs.conditions.expressions import named_in
from edi_codecs.conditions.functions import FUNCTIONS
from edi_codecs.conditions.grammar import _OPERATORS, _WORDS
from edi_codecs.conditions.operands import _ARGUMENTS
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.replies.acknowledgements import Acknowledgement, ReportedError
from edi_codecs.replies.aperak import with_code
from edi_codecs.syntax.findings import Finding, Kind
from edi_codecs.syntax.segments import OUTSIDE_UNOC
from edi_codecs.texts.catalog import all_texts
from edi_codecs.validation.column import checks_on
from tests.rules.invented import Invented
from tests.samples import insrpt

LONGEST_DEMAND = 1000
"""An FTX has two parts of 512 characters, and breaks between words."""


def placeholders(text):
    fields = [field for _, field, _, _ in Formatter().parse(text) if field is not None]
    return {field or str(place) for place, field in enumerate(fields)}


def names_in(table):
    return {key.removeprefix(f"{table}.") for key in all_texts() if key.startswith(f"{table}.")}


def test_each_text_has_both_languages_with_the_same_placeholders():
    for key, text in all_texts().items():
        assert text.keys() == {"en", "de"} and all(text.values()), key
        assert placeholders(text["en"]) == placeholders(text["de"]), key
        assert not OUTSIDE_UNOC.search(text["de"]), key


def test_no_key_is_unused_or_missing():
    """The tables that go by a kind of finding or by a code have tests of their own."""
    tables = {key.partition(".")[0] for key in all_texts()} - {"partner", "clerk", "answer", "error"}
    files = [path for package in (edi_codecs, edi_adapter) for path in Path(package.__file__).parent.rglob("*.py")]
    sources = [text for path in files if re.search("text_of|worded", text := path.read_text("utf-8"))]
    used = {key for text in sources for key in re.findall(rf"""["']((?:{"|".join(tables)})\.[a-z-]+)["']""", text)}
    used |= {f"function.{name}" for name in FUNCTIONS}
    used |= {f"operand.{name}" for name in (*_WORDS, *_ARGUMENTS)}
    used |= {f"comparison.{sign}" for sign in _OPERATORS}
    used |= {f"time-comparison.{sign}" for sign in ("<", "<=", ">", ">=")}
    used |= {f"list.{name}" for name in ("artikel", "konfigurationen", "laendercodes", "obis", "verwendungszwecke")}
    used |= {f"unknowable.{name}" for name in ("sender", "master-data", "earlier-message", "other")}
    assert {key for key in all_texts() if key.partition(".")[0] in tables} == used


def test_each_kind_of_finding_has_a_sentence():
    assert names_in("partner") | names_in("clerk") == set(Kind)
    aperak = shipped_catalog().versions("APERAK")[-1]
    assert names_in("partner") == set(aperak.reply_codes)


def test_each_code_of_a_reply_has_the_meaning_of_its_profile_in_both_languages():
    by_english = {text["en"]: text["de"] for key, text in all_texts().items() if key.startswith(("answer.", "error."))}
    met = set()
    for profile in filter(lambda each: each.is_acknowledgement, shipped_catalog().profiles):
        elements = [each for row in profile.root.descendants() for each in row.elements]
        for element in filter(lambda each: each.id in ("0083", "0085", "1001", "9321"), elements):
            for code in element.codes:
                english = ENGLISH.code_name(profile, element, code)
                assert GERMAN.code_name(profile, element, code) == by_english[english]
                if element.id in ("0085", "9321"):
                    assert GERMAN.reason(code, f"{english}: Ihr Text") == f"{by_english[english]}: Ihr Text"
                met.add((code, english))
    assert len(met) == len(names_in("answer")) + len(names_in("error"))


def test_an_error_is_translated_by_its_code():
    assert GERMAN.error(ReportedError(code="Z10", meaning="Worded otherwise")) == "Die ID ist unbekannt"
    assert GERMAN.error(ReportedError(code="Z99", meaning="A code of the next format")) == "A code of the next format"


@pytest.mark.parametrize(
    ("code", "stored", "german"),
    [
        ("Z10", "The id is unknown: Nie gehört: 4711", "Die ID ist unbekannt: Nie gehört: 4711"),
        ("Z10", "As another release worded it: Nie gehört", "Die ID ist unbekannt: Nie gehört"),
        ("Z10", "As another release worded it", "Die ID ist unbekannt"),
        ("4", "Refused: the file has a fault of syntax", "Abgelehnt: Die Datei hat einen Syntaxfehler"),
        ("4", "Refused: as another release worded it", "Abgelehnt: Die Datei hat einen Syntaxfehler"),
        ("7", "The file names another receiver", "Die Datei nennt einen anderen Empfänger"),
        ("Z99", "A code of the next format: Nie gehört", "A code of the next format: Nie gehört"),
        (None, "The backend refused it.", "The backend refused it."),
    ],
)
def test_a_reason_from_the_ledger_is_translated_by_its_code(code, stored, german):
    assert (GERMAN.reason(code, stored), ENGLISH.reason(code, stored)) == (german, stored)


def test_the_partners_words_stay_where_a_waived_code_has_no_meaning_in_its_profile():
    errors, now = [ReportedError(code="Z07", meaning="", text=["Schon da"])], datetime.now(UTC)
    answer = Acknowledgement(
        type="APERAK", code="313", meaning="", accepted=False, interchange_reference="R1", errors=errors
    )
    envelope = decode(insrpt("R1"))[0].envelope
    event = msgspec.json.encode(AnswerEvent(schema=1, envelope=envelope, acknowledgement=answer, matched=True))
    output = Output("acknowledgements", "receipt.0.0.a0", event, "application/json", {})
    ((*_, code, stored),) = refusal_rows(("receipt", "inbound", now), [FileHead(None, None, None, None)], [], [output])
    assert GERMAN.reason(code, stored) == f"{all_texts()['error.Z07']['de']}: Schon da"


@pytest.mark.parametrize("profile", shipped_catalog().profiles, ids=lambda each: each.path.stem)
def test_each_shipped_test_and_count_has_written_german_that_fits_an_aperak(profile):
    numbered = {name: condition_of(profile, name) for name in profile.definitions}
    for each in (*numbered.values(), *(check for checks in checks_on(profile).values() for check in checks)):
        english, german = each.definition.sentence, each.definition.german or ""
        is_written = "|" in profile.definitions[each.name].text if each.is_package else bool(english)
        assert german or not is_written, each.where
        # What the catalog has no words for would be spelled out from its query.
        assert german or not each.definition.must or "eine Angabe, bei der" not in each.german_text, each.where
        assert german or not (each.definition.repeats and each.definition.repeats.each), each.where
        assert not OUTSIDE_UNOC.search(german) and len(german) <= LONGEST_DEMAND, each.where

    # At worst, all tests of a cell fail, each as an alternative of its own.
    rows = [profile.root, *profile.root.descendants()]
    elements = [element for row in rows for element in row.elements]
    lines = [*rows, *elements, *(code for element in elements for code in element.codes.values())]
    for cell in {cell.expression for line in lines for cell in line.cells.values()}:
        tests = [numbered[name] for name in set(named_in(cell)) if name in numbered and numbered[name].definition.must]
        if any(test.definition.german for test in tests):
            assert len(" Oder: ".join(f"{test.german_text} [{test.name}]" for test in tests)) <= LONGEST_DEMAND, cell


def test_invoic_25_names_the_same_limit_in_both_languages():
    condition = condition_of(shipped_catalog().versions("INVOIC")[-1], "25")
    assert "at most 10 working days" in condition.text and "höchstens 10 Werktage" in condition.german_text


@pytest.mark.parametrize(
    ("line", "english", "german"),
    [
        ("must value is A", "The value must be A.", "Erwartet wird der Code A."),
        ("must value is A | Say A | or else.", "Say A | or else.", "Erwartet wird der Code A."),
        ("must value is A | Mode: A. \\\n  de: Nur A.", "Mode: A.", "Nur A."),
        ("must value is A | de: Nur A.", "The value must be A.", "Nur A."),
        ("hint | Say A. de: Nur A.", "Say A.", "Nur A."),
        ("code_is A | Say A. de: Nur A.", "Say A.", "Nur A."),
    ],
)
def test_a_language_that_is_not_written_is_made_from_the_query(tmp_path, line, english, german):
    condition = condition_of(Invented(tmp_path, f"[1] {line}", text="X [1]").profile, "1")
    assert (condition.text, condition.german_text) == (english, german)


@pytest.mark.parametrize(
    ("cell", "told"),
    [
        ("X [1]", "Hier steht immer A [1]"),
        ("X [2] ∨ [3]", "Erwartet wird der Code B [2] oder der Code C [3]"),
        ("X [1] ∨ [2]", "Hier steht immer A [1]. Oder: Erwartet wird der Code B [2]"),
        ("X [4] ∨ [2]", "Erwartet wird ein D [4]; oder der Code B [2]"),
        ("X [1] ∧ [2]", "Hier steht immer A [1]. Erwartet wird der Code B [2]"),
    ],
)
def test_partner_and_clerk_get_the_written_sentence(tmp_path, cell, told):
    conditions = "[1] must value is A | It is A. de: Hier steht immer A.\n[2] must value is B\n[3] must value is C"
    conditions += "\n[4] must value is D | It is D. de: Erwartet wird ein D."
    (finding,) = Invented(tmp_path, conditions, text=cell).read("FTX+AAA+Z").all_findings()
    assert with_code(finding, {finding.kind: "Z39"}).partner_text == sentence_of(finding)
    assert sentence_of(finding).endswith(f'den Wert "Z". {told}.')
    assert sentence_of(finding, quoting=False).endswith(f"nicht erlaubt. {told}.")


def test_a_check_gives_its_written_sentence(tmp_path):
    check = "[checks]\ntotal on MOA+9: must DE5004 > 0 | It is positive. de: Der Betrag muss positiv sein."
    (finding,) = Invented(tmp_path, check).read("MOA+9:0").all_findings()
    assert finding.partner_text.endswith('DE5004 (Geldbetrag) den Wert "0". Der Betrag muss positiv sein.')


def test_a_clerk_reads_the_general_sentence_once():
    finding = with_code(Finding(Kind.IMPLAUSIBLE_TIME, "rule", "text"), {Kind.IMPLAUSIBLE_TIME: "Z41"})
    assert sentence_of(finding) == "Die Zeitangabe ist nicht plausibel."
