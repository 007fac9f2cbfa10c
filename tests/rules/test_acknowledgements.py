"""Partners' CONTRL and APERAK: read, explained, matched, and answered only as the market rules say."""

import json
from datetime import UTC, datetime

import msgspec
import pytest

from edi_adapter.policy.outcome import Known, Overdue
from tests.rules.deciding import ALL_TYPES, judge, outcome, places, sample, targets
from tests.rules.test_sending import request, send
from tests.samples import MELO, broken, insrpt, interchange, utilmd
from tests.use_cases import SAMPLES

PARTIES = "NAD+MS+9900000000011::293'NAD+MR+9900000000003::293"
HEAD = "DTM+137:202611150930?+00:303'RFF+ACE:OURS7'DTM+171:202611150900?+00:303"
UCI = "UCI+OURS7+9900000000003:500+9900000000011:500"
ERROR = "ERC+Z35'FTX+ABO+++DE1'RFF+ACW:1'RFF+AGO:DOK7'RFF+TN:V7'FTX+AAO+++Falsch'FTX+Z02+++Meldepunkt:LOC?+172?+DE1"
VALID = [
    ("contrl-2.0b", f"{UCI}+7"),
    ("contrl-2.0b", f"{UCI}+4+26+UNB+6"),
    ("contrl-2.0b", f"{UCI}+4'UCM+1+INSRPT:D:10A:UN:1.1a+4'UCS+3'UCD+12+2:2'UCS+4+13"),
    *((version, f"BGM+312+A1'{HEAD}'RFF+AGO:DOK7'RFF+TN:V7'{PARTIES}") for version in ("aperak-2.2", "aperak-2.1i")),
    *((version, f"BGM+313+A1'{HEAD}'{PARTIES}'{ERROR}") for version in ("aperak-2.2", "aperak-2.1i")),
    (
        "aperak-2.0c",
        f"BGM+313+A1'DTM+137:202611150930:203'RFF+ACE:OURS7'DTM+171:202611150900:203'{PARTIES}'"
        "ERC+Z01'FTX+ABO+++99'RFF+ACW:131:17'ERC+Z03'RFF+ACE:3",
    ),
]


def incoming(version, body):
    return interchange(version, body.split("'"))


def events(decision):
    return [json.loads(each) for each in decision.acknowledgements]


@pytest.mark.parametrize(("version", "body"), VALID)
def test_each_is_published_and_not_answered(version, body):
    decision = judge(incoming(version, body))
    assert (decision.verdict, decision.vorgaenge) == ("accepted", [])
    is_old = version in ("aperak-2.1i", "aperak-2.0c")
    assert [each.kind for each in decision.warnings] == ["superseded-version"] * is_old
    assert targets(decision) == ["acknowledgements"]
    (event,) = events(decision)
    assert (event["matched"], event["acknowledgement"]["interchange_reference"]) == (False, "OURS7")
    assert all(each["meaning"] for each in [event["acknowledgement"], *event["acknowledgement"].get("errors", [])])


@pytest.mark.parametrize(("version", "body"), VALID)
def test_each_segment_left_out_or_miscoded_is_noticed(version, body):
    segments = body.split("'")
    for index, segment in enumerate(segments):
        decision = judge(interchange(version, [*segments[:index], segment + "+++++++X", *segments[index + 1 :]]))
        assert f"16@{index + 2}" in places(decision)
        assert [reply.type for reply in decision.replies] == ([] if version.startswith("contrl") else ["CONTRL"])
        if segment.startswith(("UCI", "BGM", "DTM", "NAD", "RFF+ACE:OURS7")):
            assert "13" in [
                each.code
                for each in judge(interchange(version, segments[:index] + segments[index + 1 :] or ["UCS+1"])).findings
            ]


def test_a_refusal_in_full():
    assert events(judge(incoming(*VALID[5])))[0]["acknowledgement"] == {
        "type": "APERAK",
        "code": "313",
        "meaning": "Refused: it cannot be processed",
        "accepted": False,
        "interchange_reference": "OURS7",
        "document_number": "DOK7",
        "vorgaenge": ["V7"],
        "errors": [
            {
                "code": "Z35",
                "meaning": "A value does not have the required format",
                "message_reference": "1",
                "document_number": "DOK7",
                "vorgang": "V7",
                "values": ["DE1"],
                "text": ["Falsch"],
                "location": ["Meldepunkt", "LOC+172+DE1"],
            }
        ],
    }


def test_the_layout_of_the_consultation_draft_is_read_too():
    decision = judge(incoming("aperak-2.2", f"BGM+313+A1'{HEAD}'RFF+AGO:DOK7'RFF+TN:V7'{PARTIES}'ERC+Z10'FTX+ABO+++X"))
    assert events(decision)[0]["acknowledgement"]["errors"][0]["vorgang"] == "V7"


def test_a_fault_against_the_ahb_warns_and_drops_nothing():
    decision = judge(incoming("aperak-2.2", f"BGM+312+A1'{HEAD}'{PARTIES}'{ERROR}"))
    assert (decision.verdict, {each.kind for each in decision.warnings}) == ("accepted", {"required", "ignored"})
    assert events(decision)[0]["acknowledgement"]["errors"][0]["code"] == "Z35"


def test_a_contrl_is_never_answered_whatever_is_wrong_with_it():
    file = incoming(*VALID[0])
    for wrong in (
        file[:-12],
        file.replace(b"2.0b", b"9"),
        file.replace(b"UNH", b"UNG+X'UNH"),
        file.replace(b"UNH", b"UXH"),
    ):
        assert targets(judge(wrong)) == ["rejected"]
    assert targets(judge(file, '[[own]]\nid = "1"')) == ["rejected"]


@pytest.mark.parametrize("gas", [False, True])
@pytest.mark.parametrize("toml", ["", '[[own]]\nid = "1"', "[validation]\npartners_complete = true"])
def test_two_adapters_that_face_each_other_fall_silent(gas, toml):
    old = next(each for each in SAMPLES if each.version == "insrpt-1.0c").file().replace(b"Z12", b"Z10")
    files = [insrpt("A", 2, faulty=[1]), broken("B"), utilmd("C")[:-3] + b"X'", old]
    in_flight = [file.replace(b":500", b":502") if gas else file for file in files]
    rounds = 0
    while in_flight:
        in_flight = [reply.edifact for file in in_flight for reply in judge(file, toml).replies]
        rounds += 1
        assert rounds <= 3
    assert rounds >= 2


def test_an_event_too_large_for_the_broker_is_split():
    file = incoming("aperak-2.2", f"BGM+313+A1'{HEAD}'{PARTIES}" + f"'{ERROR}" * 1000)
    decision = judge(file, "[limits]\nmessage_bytes = 65536")
    assert max(len(output.body) for output in decision.outputs) <= 65536
    assert sum(len(event["acknowledgement"]["errors"]) for event in events(decision)) == 1000


class TestFollowUp:
    sent = send([request("23001", id="A"), request("23001", id="B")], request_id="job-7").sent
    known = Known(sent={sent.reference: sent})

    def answer(self, reply):
        assert outcome(reply).wanted_sent == [self.sent.reference]
        return judge(reply, known=self.known)

    def test_each_aperak_names_the_request_and_its_vorgang(self):
        partner = judge(self.sent.edifact.replace(b"DOC+21+B", b"DOC+22+B"))
        decision = self.answer(partner.replies[0].edifact)
        first, second = events(decision)
        assert (first["matched"], first["request_id"], first["vorgaenge"][0]["requested_id"]) == (True, "job-7", "A")
        assert (second["acknowledgement"]["accepted"], second["vorgaenge"][0]["id"]) == (False, "B")
        assert [(each.vorgaenge, each.settles_file) for each in decision.answers] == [(("A",), False), (("B",), False)]

    def test_an_error_shows_the_segment_that_we_sent(self):
        partner = judge(self.sent.edifact.replace(b"DOC+21+B", b"DOC+22+B"))
        assert (
            events(self.answer(partner.replies[0].edifact))[1]["acknowledgement"]["errors"][0]["sent_segment"]
            == "DOC+21+B"
        )
        refusal = partner.replies[0].edifact.replace(b"Z39'FTX+ABO+++22", b"Z10'FTX+ABO+++" + MELO.encode())
        assert events(self.answer(refusal))[1]["acknowledgement"]["errors"][0]["sent_segment"] == f"LOC+172+{MELO}"

    def test_a_contrl_4_settles_the_file_and_names_segment_and_vorgang(self):
        decision = self.answer(judge(self.sent.edifact.replace(b"+B'", b"+" + b"B" * 71 + b"'")).replies[0].edifact)
        (error,) = events(decision)[0]["acknowledgement"]["errors"]
        assert (error["sent_segment"], error["vorgang"], decision.answers[0].settles_file) == ("DOC+21+B", "B", True)

    @pytest.mark.parametrize(("gas", "settles"), [(True, True), (False, False)])
    def test_a_contrl_7_settles_a_file_only_in_gas(self, gas, settles):
        """In Strom the partner still owes an APERAK for each Vorgang."""
        sent = send(sample("44001" if gas else "55001"), ALL_TYPES).sent
        sender, receiver = (
            f"{each}:{502 if gas else 500}" for each in (sent.reference.sender, sent.reference.receiver)
        )
        unb = f"UNB+UNOC:3+{receiver}+{sender}+261215:1300+C1'"
        contrl = f"{unb}UNH+1+CONTRL:D:3:UN:2.0b'UCI+{sent.reference.reference}+{sender}+{receiver}+7'UNT+3+1'UNZ+1+C1'"
        (answer,) = judge(contrl.encode(), ALL_TYPES, known=Known(sent={sent.reference: sent})).answers
        assert (answer.matched, answer.settles_file) == (True, settles)

    def test_an_answer_to_a_vorgang_that_we_never_sent_matches_nothing(self):
        decision = self.answer(judge(self.sent.edifact.replace(b"DOC+21+B", b"DOC+21+C")).replies[0].edifact)
        assert [event["matched"] for event in events(decision)] == [True, False]

    def test_a_312_that_names_no_vorgang_confirms_none(self):
        reply = judge(self.sent.edifact).replies[0].edifact.replace(b"RFF+TN:A'", b"").replace(b"UNT+10+1", b"UNT+9+1")
        assert [(each.vorgaenge, each.settles_file) for each in self.answer(reply).answers] == [
            ((), False),
            (("B",), False),
        ]

    def test_a_contrl_that_names_other_parties_matches_nothing(self):
        reply = judge(self.sent.edifact[:-5]).replies[0].edifact
        assert events(self.answer(reply))[0]["matched"]
        assert not events(self.answer(reply.replace(b":500+9900000000003:500+4", b":500+1:500+4")))[0]["matched"]

    def test_the_overdue_event_names_what_is_still_open(self):
        known = Known(sent=self.known.sent, unanswered={self.sent.reference: ("B",)})
        (event,) = events(judge(msgspec.json.encode(Overdue(self.sent.reference)), source="overdue", known=known))
        assert (event["event"], event["owed"], event["request_id"]) == ("overdue", "APERAK", "job-7")
        assert [each["id"] for each in event["vorgaenge"]] == ["B"]
        assert datetime.fromisoformat(event["due"]) == datetime(2026, 12, 16, 11, tzinfo=UTC)
