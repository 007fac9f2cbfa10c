"""`edi-adapter import`, on small next versions of ORDCHG and IFTSTA in BDEW's layout."""

import gzip
import json
import tomllib
from datetime import UTC, datetime

import msgspec
import pytest

import edi_codecs
from edi_adapter.asyncapi.document import document
from edi_adapter.cli import main
from edi_adapter.policy.rulebook import PolicyError
from edi_adapter.settings import Settings
from edi_codecs import struct_named
from edi_codecs.profiles.catalog import shipped_catalog
from tests.rules.deciding import ALL_TYPES, judge, outcome, payloads, places, rulebook
from tests.samples import MELO, RECEIVER, SENDER

CONDITIONS = {
    "2": "Wenn BGM+Z51 (Sperrung) vorhanden",
    "7": "Wenn BGM+Z52 (Entsperrung) vorhanden",
    "8": "Wenn der Mond scheint",
    "931": "Format: ZZZ = +00",
}


class Writer:
    """Each line of the tables is written once, and becomes part of the MIG or of the AHB."""

    TYPE, VERSION, USE_CASE = "ORDCHG", "1.3", "39000"

    def __init__(self, is_ahb):
        self.is_ahb, self.number = is_ahb, 0

    def node(self, tag, status, cell, inner, more=""):
        if self.is_ahb:
            return f'<{tag} Name="{tag}" {more} {f"AHB_Status={cell!r}" if cell else ""}>{inner}</{tag}>'
        return f'<{tag} Name="{tag}" {more} Status_Specification="{status}" MaxRep_Specification="1">{inner}</{tag}>'

    def element(self, number, *codes, form="an..35", cell="X"):
        listed = "".join(f'<Code Name="Code {code}" AHB_Status="{cell}">{code}</Code>' for code in codes)
        return self.node(f"D_{number}", "R", None if codes else cell, listed, f'Format_Specification="{form}"')

    def composite(self, name, *parts):
        return self.node(f"C_{name}", "R", None, "".join(parts))

    def segment(self, tag, *parts, status="M", cell="Muss"):
        self.number += 1
        return self.node(f"S_{tag}", status, cell, "".join(parts), f'Number="{self.number:05}"')

    def reference(self, qualifier, *codes, cell="Muss"):
        value = self.composite("C506", self.element("1153", qualifier), self.element("1154", *codes))
        return self.node("G_SG1", "D", cell, self.segment("RFF", value))

    def party(self, qualifier):
        unused = "" if self.is_ahb else self.node("D_1131", "N", None, "", 'Format_Specification="an..17"')
        party = self.composite("C082", self.element("3039"), unused, self.element("3055", "293"))
        return self.node("G_SG3", "R", "Muss", self.segment("NAD", self.element("3035", qualifier), party))

    def message(self, order_cell):
        identifier = {"0065": self.TYPE, "0052": "D", "0054": "20B", "0051": "UN", "0057": self.VERSION}
        name = self.composite("S009", *(self.element(number, code) for number, code in identifier.items()))
        unh, body = self.segment("UNH", self.element("0062"), name), self.body(order_cell)
        return "".join([unh, *body, self.segment("UNT", self.element("0074"), self.element("0062"))])

    def document(self, *codes):
        date = [self.element("2005", "137"), self.element("2380", cell="X [931]"), self.element("2379", "303")]
        name = self.composite("C002", self.element("1001", *codes))
        number = self.composite("C106", self.element("1004"))
        return self.segment("BGM", name, number) + self.segment("DTM", self.composite("C507", *date))

    def body(self, order_cell):
        return [
            self.document("Z51", "Z52"),
            self.reference("ON", cell=order_cell),
            self.reference("AAA", cell="Muss [7] ∨ [8]"),
            self.reference("Z13", self.USE_CASE),
            self.party("MS"),
            self.party("MR"),
        ]


class IftstaWriter(Writer):
    """A status of a new category, which has a new mandatory reference."""

    TYPE, VERSION, USE_CASE = "IFTSTA", "2.2", "21099"

    def body(self, order_cell):
        header = [self.document("Z03", "Z09"), self.party("MR"), self.party("MS")]
        cni = self.segment("CNI", self.element("1490", form="n..5"))
        loc = self.segment("LOC", self.element("3227", "172"), self.composite("C517", self.element("3225")))
        category, code = self.element("9015", "Z77"), self.element("4405", "Z13", "Z14")
        status = self.segment("STS", self.composite("C601", category), self.composite("C555", code))
        for name, qualifier, codes in (("Prüfidentifikator", "Z13", [self.USE_CASE]), ("Laufzettel", "Z99", [])):
            value = self.composite("C506", self.element("1153", qualifier), self.element("1154", *codes))
            status += self.segment("RFF", value, status="R").replace('Name="S_RFF"', f'Name="{name}"')
        return [*header, self.node("G_SG14", "R", "Muss", cni + loc + self.node("G_SG15", "R", "Muss", status))]


def write_handbook(folder, order_cell="Muss [2]", writer=Writer):
    folder.mkdir()
    tag, head = f"M_{writer.TYPE}", f'Versionsnummer="{writer.VERSION}" Veroeffentlichungsdatum="01.10.2026"'
    conditions = "".join(f'<Bedingung Nummer="[{number}]">{text}</Bedingung>' for number, text in CONDITIONS.items())
    (folder / "mig.xml").write_text(f"<{tag} {head}>{writer(False).message(order_cell)}</{tag}>", "utf-8")
    ahb = (
        f'<AHB {head}><AWF Pruefidentifikator="{writer.USE_CASE}" Beschreibung="Stornierung">'
        f"<{tag}>{writer(True).message(order_cell)}</{tag}></AWF><Bedingungen>{conditions}</Bedingungen></AHB>"
    )
    (folder / "ahb.xml.gz").write_bytes(gzip.compress(ahb.encode()))
    return folder


def ordchg(code, *references):
    segments = [f"BGM+{code}+D1", "DTM+137:202611150930?+00:303", *references, "RFF+Z13:39000"]
    segments += [f"NAD+MS+{SENDER}::293", f"NAD+MR+{RECEIVER}::293"]
    unb, unh = f"UNB+UNOC:3+{SENDER}:500+{RECEIVER}:500+261115:0931+R", "UNH+1+ORDCHG:D:20B:UN:1.3"
    return "'".join([unb, unh, *segments, f"UNT+{len(segments) + 2}+1", "UNZ+1+R'"]).encode()


@pytest.fixture
def run(tmp_path, capsys):
    def call(source):
        status = main(["import", str(source), "--out", str(tmp_path / "out")])
        out, err = capsys.readouterr()
        return status, out + err

    return call


@pytest.fixture
def settings(tmp_path):
    return f"{ALL_TYPES}[profiles]\ndir = '{tmp_path / 'out'}'\n"


def test_the_report_says_what_changed_and_proposes_what_is_formulaic(run, tmp_path):
    status, report = run(write_handbook(tmp_path / "xml"))
    assert (status, "in force from 2027-04-01" in report) == (0, True)
    assert "[7] new: Wenn BGM+Z52 (Entsperrung) vorhanden\n        proposed: if has BGM+Z52" in report
    assert "[8] new: Wenn der Mond scheint\n" in report
    assert "[2] " not in report.partition("Conditions:")[2]
    assert all(text in report for text in ("39001", "Z57", "RFF+AAA", "vorgangsnummer_der_anfrage_bestellung"))


def test_unwritten_conditions_need_a_setting_and_then_refuse_nothing(run, tmp_path, settings):
    run(write_handbook(tmp_path / "xml"))
    with pytest.raises(PolicyError, match="allow_unwritten"):
        rulebook(settings)
    lenient = f"{settings}allow_unwritten = true"
    assert places(judge(ordchg("Z51"), lenient)) == ["Z29@3"]
    assert judge(ordchg("Z52"), lenient).verdict == "accepted"
    assert payloads(judge(ordchg("Z52", "RFF+AAA:1"), lenient))[0]["vorgang"]["ignored"] == ["RFF+AAA:1"]


def test_the_proposals_become_an_overlay(run, tmp_path, settings):
    run(write_handbook(tmp_path / "xml"))
    (proposed,) = (tmp_path / "out").glob("*.proposed")
    overlay = proposed.read_text("utf-8").replace("] unwritten", "] if unknowable sender")
    (tmp_path / "out" / "ordchg.overlay").write_text(overlay, "utf-8")
    assert places(judge(ordchg("Z52"), settings)) == ["Z29@3"]
    vorgang = payloads(judge(ordchg("Z52", "RFF+AAA:4711"), settings))[0]["vorgang"]
    assert ("4711" in vorgang.values(), "ignored" in vorgang) == (True, False)


def test_a_new_mandatory_segment_of_iftsta_is_read_and_sent_without_a_release(run, tmp_path, settings):
    status, report = run(write_handbook(tmp_path / "xml", writer=IftstaWriter))
    assert (status, "cannot be sent until it is named:\n    RFF+Z99 . 1154=laufzettel\n" in report) == (
        0,
        True,
    )
    (proposed,) = (tmp_path / "out").glob("*.proposed")
    proposed.rename(tmp_path / "out" / "iftsta.overlay")

    statuses = [{"category": "Z77", "code": "Z14", "laufzettel": "L1"}]
    vorgang = {"id": "1", "pruefidentifikator": "21099", "meldepunkt": MELO, "statuses": statuses}
    request = {"envelope": {"sender": SENDER, "receiver": RECEIVER, "document_code": "Z09"}, "vorgang": vorgang}
    now = datetime(2027, 4, 2, tzinfo=UTC)

    def send():
        return outcome(json.dumps(request).encode(), settings, now=now, source="send").decisions[0]

    file = send().sent.edifact
    assert f"'CNI+1'LOC+172+{MELO}'STS+Z77+Z14'RFF+Z13:21099'RFF+Z99:L1'UNT".encode() in file
    (received,) = outcome(file, settings, now=now).decisions
    assert [each["vorgang"] for each in payloads(received)] == [vorgang]
    assert rulebook(settings).routes_of(received.vorgaenge[0].routing_key) == ["gpke.status"]

    # The library, its structs and the AsyncAPI document have the field too.
    folder = tmp_path / "out"
    (typed,) = edi_codecs.decode(file, profiles=folder)
    assert isinstance(typed, edi_codecs.IftstaPayload)
    assert (type(typed), typed.vorgang.statuses[0].laufzettel) == (struct_named("IftstaPayload", profiles=folder), "L1")
    assert b"RFF+Z99:L1" in edi_codecs.encode(typed, reference="R1", now=now, profiles=folder)
    schemas = document(msgspec.convert(tomllib.loads(settings), Settings))["components"]["schemas"]
    status = schemas["IftstaVorgang"]["properties"]["statuses"]["items"]["$ref"].rpartition("/")[2]
    assert {"laufzettel", "category"} <= schemas[status]["properties"].keys()

    del statuses[0]["laufzettel"]
    assert [each.field for each in send().findings] == ["$.vorgang.statuses[0].laufzettel"]


def test_new_fields_reach_the_structs_of_a_list_and_of_its_envelope(tmp_path):
    profile = shipped_catalog().find("UTILMD", "S2.2").path
    (tmp_path / profile.name).write_text(profile.read_text().replace("= 157 ", "= Z97 ").replace("= 206 ", "= Z98 "))
    (tmp_path / "utilmd.overlay").write_text("[fields]\nDTM+Z97 envelope.stichtag\nIDE+24\n  DTM+Z98 ausbau\n")
    day, entry = {"day": "2027-01-01"}, {"pruefidentifikator": "55065"}
    request = {
        "envelope": {"sender": SENDER, "receiver": RECEIVER, "stichtag": day},
        "vorgang": entry | {"ausbau": day, "entries": [entry | {"ausbau": day}]},
    }
    typed = msgspec.convert(request, struct_named("UtilmdRequest", profiles=tmp_path))
    assert json.loads(msgspec.json.encode(typed)) == request
    settings = tomllib.loads(f'{ALL_TYPES}[profiles]\ndir = "{tmp_path}"\n')
    schemas = document(msgspec.convert(settings, Settings))["components"]["schemas"]
    assert "stichtag" in schemas["UtilmdRequestEnvelope"]["properties"]


@pytest.mark.parametrize("cell", ["Mus [2]", "Muss [2]]", "#kv# Muss [2]"])
def test_a_typo_in_a_cell_is_survived(run, tmp_path, settings, cell):
    assert run(write_handbook(tmp_path / "xml", cell))[0] == 0
    assert places(judge(ordchg("Z51"), f"{settings}allow_unwritten = true")) == ["Z29@3"]


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"<AHB><AWF>", "no XML that can be read"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><AHB>&b;</AHB>', "entities"),
        (b"<a>" * 1000, "nested"),
        (gzip.compress(b" " * 70_000_000, 1), "more than"),
        (gzip.compress(b"<AHB/>")[:-9], "gzip is broken"),
        (b"<html/>", "neither a MIG nor an AHB"),
    ],
    ids=["broken", "entities", "deep", "huge", "cut", "foreign"],
)
def test_bad_xml_is_refused_and_nothing_is_written(run, tmp_path, content, says):
    folder = write_handbook(tmp_path / "xml")
    (folder / "zz.xml").write_bytes(content)
    status, report = run(folder)
    assert (status, "zz.xml" in report, says in report, (tmp_path / "out").exists()) == (2, True, True, False)


def test_an_ahb_needs_its_mig(run, tmp_path):
    status, report = run(write_handbook(tmp_path / "xml") / "ahb.xml.gz")
    assert (status, "the MIG of ORDCHG:D:20B:UN:1.3 is not among the files" in report) == (2, True)
