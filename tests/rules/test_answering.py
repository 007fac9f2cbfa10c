"""An answer takes from its request all that follows from it, and the backend adds only its decision."""

import json
from copy import deepcopy
from pathlib import Path

import msgspec
import pytest

import edi_codecs
from edi_codecs import InvalidError
from edi_codecs.answering.filling import fill_answer
from tests.rules.answering import ACROSS_SPARTEN, CATALOG, PAIRS, WITHDRAWN, encoded, exchange
from tests.rules.deciding import ALL_TYPES, NOW, judge, payloads, sample

INVOICE = Path(__file__).parents[2] / "examples" / "traffic" / "rechnung.edi"
REPEATED = ("beginn", "ende", "marktlokation", "messlokation", "meldepunkt", "ausfuehrungsdatum", "summenbetrag")


def received(request, reference="THEIRS"):
    (payload,) = edi_codecs.decode(encoded(request, reference).edifact)
    return json.loads(msgspec.json.encode(payload))


def segments(answer):
    return encoded(answer, "OURS").edifact.decode("latin-1").split("'")


def filled(vorgang, request, **envelope):
    return fill_answer({"envelope": envelope, "vorgang": vorgang}, request, CATALOG, NOW)


def number_in(request, name):
    vorgang = request["vorgang"]
    if name == "invoice":
        return (vorgang.get("rechnungen") or vorgang["dokumente"])[0]["number"]
    if name == "lieferschein":
        return vorgang["statuses"][0]["referenced_document"]
    return vorgang["id"] if name == "vorgang" else request["envelope"]["document_number"]


def without(content, numbers):
    """The content, less each field that holds one of these numbers."""
    if isinstance(content, list):
        return [without(each, numbers) for each in content]
    if isinstance(content, dict):
        return {name: without(value, numbers) for name, value in content.items() if value not in numbers}
    return content


@pytest.mark.parametrize("pair", PAIRS, ids=lambda pair: f"{pair.request}-{pair.answer}")
def test_each_pair_is_answered_by_the_template_and_by_its_decision_alone(pair):
    _, sent, answer_to = exchange(pair)
    request = received(sent)
    template = answer_to(request)
    numbers = [number_in(request, name) for name in pair.numbers]
    decision = without(template["vorgang"], [each for each in numbers if not each.isdigit()])
    for name in REPEATED:
        if name == "summenbetrag" or decision.get(name) == request["vorgang"].get(name):
            decision.pop(name, None)
    envelope = {name: value for name, value in template["envelope"].items() if name not in ("sender", "receiver")}
    for answer in (template, filled(decision, request, **without(envelope, numbers))):
        texts = segments(answer)
        assert f"+{sent['envelope']['receiver']}:" in texts[1].partition(sent["envelope"]["sender"])[0]
        for segment, number in zip(pair.segments, numbers, strict=True):
            assert any(text.startswith(segment) and text.endswith((f":{number}", f"+{number}")) for text in texts)


def test_the_pairs_that_cannot_be_built_are_those_that_no_version_in_force_can_exchange():
    assert [key for key in WITHDRAWN if CATALOG.with_use_case(key, NOW.date())] == []
    assert len(CATALOG.processes.pairs) - len(PAIRS) == 5
    for pair in (pair for pair in CATALOG.processes.pairs if pair[:2] in ACROSS_SPARTEN):
        _, sent, answer_to = exchange(pair)
        with pytest.raises(InvalidError, match="must be of the Sparte Gas"):
            answer_to(received(sent))


def test_a_confirmation_repeats_start_reason_and_location_and_a_refusal_only_what_it_may():
    request = received(sample("55001"))
    before = deepcopy(request)
    decision = {"pruefidentifikator": "55002", "status_der_antwort": [{"code": "A51"}], "geplantes_produktpaket": "1"}
    texts = segments(filled(decision | {"transaktionsgrund": {"ergaenzung": "ZW6"}}, request))
    assert {"DTM+92:202610312300?+00:303", "STS+7++E01+ZW6", "LOC+Z16+51238696781", "RFF+TN:THEIRS-1"} <= {*texts}
    refusal = {"pruefidentifikator": "55003", "status_der_antwort": [{"code": "A02", "code_list": "E_0622"}]}
    assert filled(refusal, request)["vorgang"].keys() - refusal.keys() == {
        "transaktionsgrund",
        "referenz_vorgangsnummer",
    }
    assert (request, list(refusal)) == (before, ["pruefidentifikator", "status_der_antwort"])


def test_what_the_backend_gives_stays():
    own = {"beginn": {"instant": "2027-01-31T23:00:00Z"}, "marktlokation": [{"id": "51238696822"}]}
    answer = filled({"pruefidentifikator": "55002", **own}, received(sample("55001")), sender="9900000001001")
    assert {name: answer["vorgang"][name] for name in own} == own
    assert answer["envelope"]["sender"] == "9900000001001"


def test_a_repeat_that_the_decision_makes_surplus_is_left_out():
    request = received(sample("55238"))
    refusal, consent = (
        filled({"pruefidentifikator": "55239", "status_der_antwort": [{"code": code, "code_list": "E_0510"}]}, request)
        for code in ("A01", "A02")
    )
    assert ("beginn" in refusal["vorgang"], "beginn" in consent["vorgang"]) == (False, True)


def test_one_code_answers_each_period_that_no_other_names():
    request = received(sample("55109"))
    request["vorgang"]["verwendungszeitraeume"] = [{"zeitraum_id": number} for number in "123"]
    codes = [{"code": "A02", "zeitraum_id": "2"}, {"code": "A01"}]
    answer = filled({"pruefidentifikator": "55137", "status_der_antwort": codes}, request)
    assert [(each["zeitraum_id"], each["code"]) for each in answer["vorgang"]["status_der_antwort"]] == [
        ("2", "A02"),
        ("1", "A01"),
        ("3", "A01"),
    ]


def invoice(number, code, due):
    (payload,) = payloads(judge(INVOICE.read_bytes(), ALL_TYPES))
    payload["envelope"] |= {"document_code": code, "document_number": number}
    payload["vorgang"] |= {"id": number, "faelliger_betrag": due}
    return payload


def test_a_remadv_pays_each_invoice_with_its_sign_and_sums_them():
    invoices = [invoice("R1", "380", "119.10"), invoice("R2", "389", "20.05"), invoice("R3", "457", "-0.01")]
    answer = edi_codecs.answer({"vorgang": {"pruefidentifikator": "33001"}}, invoices, now=NOW)
    assert [text for text in segments(answer) if text.startswith(("DOC", "MOA"))] == [
        *("DOC+380+R1", "MOA+9:119.10", "MOA+12:119.10"),
        *("DOC+389+R2", "MOA+9:20.05", "MOA+12:-20.05"),
        *("DOC+457+R3", "MOA+9:-0.01", "MOA+12:-0.01"),
        "MOA+12:99.04",
    ]
    assert "inconsistent" not in [each.kind for each in encoded(answer).warnings]


def test_a_remadv_that_refuses_pays_nothing_and_forgets_no_invoice():
    reason = {"number": "R2", "abweichungsgruende": [{"code": "A01", "code_list": "E_0243"}]}
    invoices = [invoice("R1", "380", "119.10"), invoice("R2", "380", "5")]
    vorgang = filled({"pruefidentifikator": "33002", "rechnungen": [reason]}, invoices)["vorgang"]
    paid = [(each["number"], each["geforderter_betrag"], each["ueberweisungsbetrag"]) for each in vorgang["rechnungen"]]
    assert (paid, vorgang["summenbetrag"]) == ([("R2", "5", "0"), ("R1", "119.10", "0")], "0")


def test_the_answer_to_a_test_is_a_test():
    request = sample("55001")
    request["envelope"]["test"] = True
    assert filled({"pruefidentifikator": "55003"}, received(request))["envelope"]["test"] is True


@pytest.mark.parametrize(
    ("answer", "change", "complaint"),
    [
        ({"vorgang": {"pruefidentifikator": "55005"}}, dict, 'not answer "55001". That is answered by 55002, 55003'),
        ({"vorgang": {"pruefidentifikator": "99999"}}, dict, "is no Prüfidentifikator"),
        ({"vorgang": {}}, dict, r"\$.vorgang.pruefidentifikator: Object missing"),
        ([], dict, "Expected `object`"),
        ({"vorgang": {"pruefidentifikator": "55002"}}, lambda each: {"vorgang": {}}, "no received payload"),
        ({"vorgang": {"pruefidentifikator": "55002"}}, lambda each: [each, each], "answers one request, but 2"),
    ],
)
def test_what_cannot_be_answered_is_refused_with_its_cause(answer, change, complaint):
    with pytest.raises(InvalidError, match=complaint):
        edi_codecs.answer(answer, change(received(sample("55001"))), now=NOW)


def test_the_command_prints_an_answer_that_encodes(run):
    request = json.dumps(received(sample("55001"))).encode()
    status, answer, _ = run("template", "55003", "--answering", "in", "--now", NOW.isoformat(), **{"in": request})
    assert (status, "RFF+TN:THEIRS-1" in segments(json.loads(answer))) == (0, True)
    assert "does not answer" in run("template", "55005", "--answering", "in")[2]
    assert run("template", "55003", "--answering", "nowhere")[0] == 2


def test_the_command_takes_no_partner_for_a_sample_party(run):
    """The id of the sample NB is an MSB's here, and only an MSB answers a report of a fault."""
    request = sample("23001")
    request["envelope"] |= {"sender": "9900000000011", "receiver": "9900000000003"}
    (payload,) = edi_codecs.decode(edi_codecs.encode(request, reference="R1", now=NOW))
    assert run("template", "23004", "--answering", "in", **{"in": msgspec.json.encode(payload)})[0] == 0


def warnings_on(envelope):
    answer = sample("55003")
    decision = judge(
        json.dumps(answer | {"envelope": envelope | answer["envelope"]}).encode(), ALL_TYPES, source="send"
    )
    assert decision.sent
    return [(each.kind, each.field) for each in decision.warnings]


def test_an_answer_under_the_partners_document_warns():
    theirs = received(sample("55001"))["envelope"]
    assert warnings_on(theirs) == [("foreign-envelope", "$.envelope.document_number")]
    assert warnings_on(theirs | {"document_number": None}) == [("foreign-envelope", "$.envelope.document_date")]
    assert warnings_on(theirs | {"document_number": None, "document_date": None}) == []
    assert warnings_on({"document_number": "OURS", "document_date": theirs["document_date"]}) == []


def test_a_version_that_is_not_sent_warns():
    assert warnings_on({"version": "S2.1"}) == [("foreign-envelope", "$.envelope.version")]
    assert warnings_on({"version": "S2.2"}) == []
