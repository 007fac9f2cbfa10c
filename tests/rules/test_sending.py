"""Requests to send, and a backend's verdicts."""

import json
from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import edi_codecs
from edi_adapter.policy.ids import receipt_id
from edi_adapter.policy.outcome import Known, Subject
from tests.rules.deciding import NOW, foreign_reading, judge, outcome, payloads, reply_text, roles, targets
from tests.samples import MALO, RECEIVER, SENDER, insrpt
from tests.use_cases import IN_FORCE

FREE_TEXT = {"name", "address", "text", "name_parts", "referenced_document", "order_number", "price_key"}
UNOC = st.text(
    st.sampled_from("'+:?") | st.sampled_from("äöüßÄÖÜ aZ9,.") | st.characters(min_codepoint=32, max_codepoint=126),
    min_size=1,
    max_size=30,
)


def payload_of(sample):
    return payloads(judge(sample.file()))[0]


def request(key, **changes):
    payload = payload_of(next(each for each in IN_FORCE if each.use_case == key))
    return {
        "envelope": {name: payload["envelope"][name] for name in ("sender", "receiver")},
        "vorgang": payload["vorgang"] | changes,
    }


def send(content, toml="", **context):
    return judge(
        content if isinstance(content, bytes) else json.dumps(content).encode(), toml, source="send", **context
    )


def with_texts(value, draw, name=""):
    if isinstance(value, dict):
        return {key: with_texts(inner, draw, key) for key, inner in value.items()}
    if isinstance(value, list):
        return [with_texts(inner, draw, name) for inner in value]
    return draw(UNOC) if name in FREE_TEXT and value else value


@pytest.mark.parametrize("sample", IN_FORCE, ids=lambda sample: sample.use_case)
@settings(max_examples=8, derandomize=True, deadline=None, database=None)
@given(data=st.data())
def test_content_comes_back_the_same(sample, data):
    payload = payload_of(sample)
    payload["vorgang"] = with_texts(payload["vorgang"], data.draw)
    if sample.version.startswith("insrpt"):
        payload["vorgang"]["id"] = data.draw(UNOC)
    sent = send(payload).sent
    (back,) = payloads(judge(sent.edifact))
    for status in (*back["vorgang"].get("statuses", ()), *payload["vorgang"].get("statuses", ())):
        # It follows from the parts, which have changed.
        status.get("customer", {}).pop("company_name", None)
    assert back["vorgang"] == payload["vorgang"]
    assert len(foreign_reading(sent.edifact)) == len(sample.segments) + 2


def test_the_adapter_fills_in_all_that_has_only_one_answer():
    content = {
        "envelope": {"sender": SENDER, "receiver": RECEIVER},
        "vorgang": {
            "pruefidentifikator": "23011",
            "positions": [
                {
                    "marktlokation": MALO,
                    "device_status": {"code": "Z10"},
                    "planned_end": {"instant": "2026-12-20T10:00:59+01:00"},
                    "text": ["a+b"],
                }
            ]
            * 2,
        },
    }
    position = f"DTM+292:202612200900?+00:303'STS+Z06+Z10'FTX+AAO+++a?+b'NAD+DP'LOC+172+{MALO}'"
    (output,) = send(content, request_id="job-1").outputs
    assert output.body.decode() == (
        f"UNA:+.? 'UNB+UNOC:3+{SENDER}:500+{RECEIVER}:500+261215:1200+10000000000000'UNH+1+INSRPT:D:10A:UN:1.1a'"
        f"BGM+4+10000000000000'DTM+137:202612151200?+00:303'NAD+MR+{RECEIVER}::293'NAD+MS+{SENDER}::293'"
        f"DOC+23+10000000000000-1'RFF+Z13:23011'LIN+1'{position}LIN+2'{position}UNT+20+1'UNZ+1+10000000000000'"
    )
    assert (output.target, output.headers["edi-request-id"]) == ("outbound", "job-1")


def test_a_list_is_bundled_under_one_unh_and_counted():
    sent = send([request("21009", id="x"), request("21036", id="x"), request("21009", id="")]).sent
    assert sent.edifact.count(b"UNH") == 1
    assert [each.id for each in judge(sent.edifact).vorgaenge if each.accepted] == ["1", "2", "3"]
    assert [each.requested_id for each in sent.vorgaenge] == ["x", "x", None]


def test_a_byte_order_mark_does_no_harm():
    assert send(json.dumps(request("23001")).encode("utf-8-sig")).verdict == "accepted"


def test_the_version_is_the_one_in_force():
    assert b"IFTSTA:D:18A:UN:2.0g" in send(request("21009"), now=datetime(2026, 9, 1, tzinfo=UTC)).sent.edifact


def test_gas_owes_a_contrl_within_six_hours():
    sent = send(request("21028")).sent
    assert (sent.owed, sent.due) == ("CONTRL", datetime(2026, 12, 15, 18, tzinfo=UTC))


def position(**changes):
    content = request("23001")
    content["vorgang"]["positions"][0] |= changes
    return content


def status(key, **changes):
    content = request(key)
    content["vorgang"]["statuses"][0] |= changes
    return content


P = "$.vorgang.positions[0]"


@pytest.mark.parametrize(
    ("content", "field", "says"),
    [
        (b"{", "$", "not JSON"),
        (b'{"vorgang": "\xff"}', "$.vorgang", "Expected"),
        (b"[]", "$", "empty"),
        (b"[" * 100_000, "$", "not JSON"),
        ({"vorgang": request("23001")["vorgang"]}, "$.envelope", "missing"),
        (request("23001", pruefidentifikator="21024"), "$.vorgang.pruefidentifikator", "in force"),
        (request("23001", postions=[{}]), "$.vorgang.postions", "no such field"),
        (request("23001", sender_contact=None), "$.vorgang.sender_contact", "missing"),
        (request("23001", positions=[]), "$.vorgang.positions", "missing"),
        (request("23001", reference={"number": "1"}), "$.vorgang.reference", "no place"),
        (position(messlokation="DE1"), f"{P}.messlokation", "[951]"),
        (position(messlokation=None, marktlokation=MALO), f"{P}.marktlokation", "no place"),
        (position(device_status={"code": "Z10"}), f"{P}.device_status.code", "not allowed"),
        (position(device_status=None), f"{P}.device_status", "missing"),
        (position(text=["gut", "5 €"]), f"{P}.text[1]", '"€" (U+20AC)'),
        (position(text=["a\nb"]), f"{P}.text[0]", "U+000A"),
        (position(text=["a"] * 6), f"{P}.text", "at most 5"),
        (position(text=["a" * 513]), f"{P}.text[0]", "512"),
        (position(start={"instant": "2026-11-10T08:00:00"}), f"{P}.start", "time zone"),
        (position(start={}), f"{P}.start", "exactly one"),
        (position(start={"day": "2027-01-01"}), f"{P}.start", "[495]"),
        (position(start={"month": "2026-01"}), f"{P}.start", "day, instant"),
        (position(number=-1), f"{P}.number", "[908]"),
        (status("21009", category="Z15"), "$.vorgang.statuses[0].category", "Z15"),
        (status("21000", category="Z15"), "$.vorgang.statuses[0].category", "Z01, Z02"),
        (status("21012", referenced_vorgang=None), "$.vorgang.statuses[0].referenced_vorgang", "missing"),
        (status("21043", reason="A02"), "$.vorgang.statuses[0].text", "ignored"),
        ([request("23001"), request("23001")], "$[1].vorgang.id", "earlier Vorgang"),
        ([request("23001"), request("21009")], "$[1].vorgang.pruefidentifikator", "one type"),
        ([request("21000"), request("21009")], "$[1].vorgang.pruefidentifikator", "BGM"),
        ([request("21009"), request("21028")], "$[1].envelope.sender", "one file"),
        ([request("23001", id="")] * 100, "$[99].vorgang", "99"),
        (request("23001") | {"envelope": {"sender": SENDER, "receiver": "x'"}}, "$.envelope.receiver", "13 digits"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_the_field(content, field, says):
    decision = send(content)
    assert targets(decision) == ["send.refused"]
    finding = json.loads(decision.outputs[0].body)["findings"][0]
    assert finding["field"] == field
    assert says in finding["text"]


@pytest.mark.parametrize(
    ("toml", "rule"),
    [
        (roles("LF", "MSB"), "request/sender"),
        ('[replies]\nmode = "shadow"', "request/mode"),
        (f'[[own]]\nid = "{SENDER}"\nrole = "BKV"', "insrpt-1.1a/23001/sender"),
    ],
)
def test_only_a_live_id_of_ours_sends(toml, rule):
    assert [each.rule for each in send(request("23001"), toml).findings] == [rule]


def test_a_request_id_is_used_up_only_by_a_file_that_was_sent():
    assert send(position(text=["€"]), request_id="job-1").claim is None
    taken = Known(taken=frozenset([send(request("23001"), request_id="job-1").claim]))
    assert [each.rule for each in send(request("23003"), request_id="job-1", known=taken).findings] == ["request/id"]
    assert receipt_id("send", b'{"a": 1, "b": 2}', "job-1") == receipt_id("send", b'{"b":2,"a":1}', "job-1")


def test_the_library():
    (payload,) = edi_codecs.decode(insrpt("REF1"))
    assert payload.vorgang.positions[0].start.instant == datetime(2026, 11, 10, 8, tzinfo=UTC)
    assert edi_codecs.decode(edi_codecs.encode(payload, reference="R2", now=NOW))[0].vorgang == payload.vorgang
    with pytest.raises(edi_codecs.InvalidError, match="DE123"):
        edi_codecs.decode(insrpt("REF1", faulty=[1]))
    with pytest.raises(edi_codecs.InvalidError, match=r"text\[0\]"):
        edi_codecs.encode(position(text=["€"]), reference="R2", now=NOW)


BACKEND = '[replies]\npositive = "backend"'
Z10 = {"accepted": False, "errors": [{"code": "Z10", "value": "DE1", "text": "Unbekannt: ä'"}]}


def rule(verdict, toml=BACKEND, *, gas=False, ruling=None):
    received = judge(insrpt("REF1", gas=gas), toml)
    (vorgang,) = received.vorgaenge
    subject = Subject(received.origin, vorgang.id, vorgang.pruefidentifikator, vorgang.confirmer, ruling)
    body = json.dumps({"message_id": vorgang.message_id} | verdict).encode()
    if "message_id" not in verdict:
        assert outcome(body, toml, source="verdicts").wanted_subjects == [vorgang.message_id]
    return judge(body, toml, source="verdicts", known=Known(subjects={vorgang.message_id: subject, "nobody": None}))


def test_an_accepting_verdict_sends_the_312_that_the_adapter_would_have():
    assert reply_text(rule({"accepted": True}), "APERAK") == reply_text(judge(insrpt("REF1")), "APERAK")


def test_a_refusing_verdict_sends_a_313_with_all_references():
    text = reply_text(rule(Z10), "APERAK")
    assert "RFF+ACE:REF1'DTM+171:202611150931?+00:303'" in text
    assert "ERC+Z10'FTX+ABO+++DE1'RFF+ACW:M1'RFF+AGO:DOKREF1'RFF+TN:V1'FTX+AAO+++Unbekannt?: ä?''UNT" in text


def test_gas_gets_no_312_but_may_get_a_313():
    assert (targets(rule({"accepted": True}, "", gas=True)), targets(rule(Z10, "", gas=True))) == ([], ["outbound"])


def test_a_vorgang_gets_one_verdict():
    first = rule(Z10).ruling.fingerprint
    assert targets(rule(Z10, ruling=first)) == []
    assert [each.rule for each in rule({"accepted": True}, ruling=first).findings] == ["verdict/second"]
    assert [each.rule for each in rule(Z10, "").findings] == ["verdict/second"]
    assert targets(rule({"accepted": True}, "")) == []


@pytest.mark.parametrize(
    ("verdict", "field"),
    [
        ({"accepted": True, "message_id": "nobody"}, "$.message_id"),
        ({"accepted": False}, "$.errors"),
        (Z10 | {"accepted": True}, "$.errors"),
        ({"accepted": False, "errors": [{"code": "Z99"}]}, "$.errors[0].code"),
        ({"accepted": False, "errors": [{"code": "Z10"}, {"code": "Z16"}]}, "$.errors[1].next_grid_operator"),
        ({"accepted": False, "errors": [{"code": "Z30"}]}, "$.errors[0].code"),
        ({"accepted": False, "errors": [{"code": "Z34"}]}, "$.errors[0].value"),
        (
            {"accepted": False, "errors": [{"code": "Z16", "next_grid_operator": "abc"}]},
            "$.errors[0].next_grid_operator",
        ),
        ({"accepted": False, "errors": [{"code": "Z29"}]}, "$.errors[0].location"),
        ({"accepted": False, "errors": [{"code": "Z10", "text": "€"}]}, "$.errors[0].text"),
    ],
)
def test_a_wrong_verdict_is_refused_and_uses_up_nothing(verdict, field):
    decision = rule(verdict)
    assert (targets(decision), decision.claim, decision.ruling) == (["verdicts.refused"], None, None)
    assert [each.field for each in decision.findings] == [field]
