"""What a payload tells beside its content, as far as that needs no ledger."""

import json
import re
from datetime import UTC, datetime, timedelta

import pytest

import edi_codecs
from devtools.demo_day import lastgang
from edi_codecs import engine
from edi_codecs.decoding.about import about_of
from edi_codecs.syntax.segments import COMPONENT, ELEMENT, SEGMENT
from tests.rules.deciding import ALL_TYPES, NOW, judge, outcome, payloads, sample
from tests.rules.witnessing import all_witnesses, read
from tests.samples import MALO, MELO, insrpt, recounted
from tests.use_cases import IN_FORCE

FRIDAY = datetime(2026, 12, 18, 15, tzinfo=UTC)
SMALL_MESSAGES = "[limits]\nmessage_bytes = 65536\n"


def file_of(request):
    return edi_codecs.encode(request, reference="R1", now=NOW)


def payload_of(file, toml="", **context):
    (payload,) = payloads(judge(file, ALL_TYPES + toml, **context))
    return payload


def at(payload, path):
    for step in re.findall(r"\w+", path):
        payload = payload[int(step) if step.isdigit() else step]
    return payload


def refusal(code="A07", tree="E_0622"):
    request = sample("55003")
    request["vorgang"] |= {"status_der_antwort": [{"code": code, "code_list": tree}], "referenz_vorgangsnummer": "V-2"}
    return request


def invoice(total):
    request = sample("31002")
    request["vorgang"]["rechnungsbetrag"] = total
    return request


def test_a_request_says_when_it_came_and_what_the_backend_owes_by_when():
    payload = payload_of(file_of(sample("55001")), now=FRIDAY)
    assert payload["receipt"] == {"received_at": "2026-12-18T15:00:00Z", "verdict_due": "2026-12-18T15:45:00Z"}
    assert payload["process"] == {"answers": ["55002", "55003"], "answer_due": "2026-12-21T10:00:00Z"}


@pytest.mark.parametrize(("key", "toml"), [("55001", '[replies]\nadapter_confirms = ["55*"]'), ("44001", "")])
def test_no_verdict_is_due_where_the_backend_owes_no_aperak(key, toml):
    assert payload_of(file_of(sample(key)), toml)["receipt"] == {"received_at": "2026-12-15T12:00:00Z"}


def test_what_is_neither_request_nor_answer_has_no_process():
    assert "process" not in payload_of(file_of(sample("13025")))


def test_a_refusal_gives_its_reason_and_the_number_that_it_answers():
    assert payload_of(file_of(refusal()))["process"] == {
        "outcome": "refuses",
        "reasons": [{"code": "A07", "list": "E_0622", "meaning": "Vorlauffrist wurde nicht eingehalten"}],
        "request": {"reference": "V-2"},
    }


def test_an_insrpt_has_its_answer_code_from_the_mig():
    (refused,) = (each for each in IN_FORCE if each.use_case == "23003")
    process = payload_of(refused.file())["process"]
    assert (process["outcome"], process["request"]) == ("refuses", {"reference": "ANFRAGE1"})
    assert [(each["code"], "meaning" in each) for each in process["reasons"]] == [("ZB8", True)]


@pytest.mark.parametrize(("status", "said"), [("Z31+A01", "refuses"), ("Z30+A05", "accepts"), ("Z31+X99", None)])
def test_where_the_codes_decide_their_cluster_does(status, said):
    (answer,) = (each for each in IN_FORCE if each.use_case == "21035")
    segments = [each.replace("Z31+A06", status) for each in answer.segments]
    segments = [each for each in segments if not each.startswith(("EFI", "QTY", "DTM+16", "DTM+306"))]
    assert payload_of(answer.file(segments))["process"].get("outcome") == said


def test_a_wrong_total_is_a_warning_on_its_field():
    payload = payload_of(file_of(invoice("120")))
    fields = {each["field"] for each in payload["receipt"]["warnings"] if each["kind"] == "inconsistent"}
    assert "$.vorgang.rechnungsbetrag" in fields
    assert "warnings" not in payload_of(file_of(invoice("119")))["receipt"]


def test_a_doubled_quarter_hour_is_a_warning_on_its_value():
    request = sample("13025")
    values = request["vorgang"]["locations"][0]["positions"][0]["values"]
    values.append(values[0] | {"quantity": "7"})
    payload = payload_of(file_of(request))
    (warning,) = payload["receipt"]["warnings"]
    assert warning["field"].startswith("$.vorgang.locations[0].positions[0]") and at(payload, warning["field"])


def test_each_vorgang_gets_only_its_own_warnings_however_many_the_file_has():
    requests = [refusal("A07" if number % 2 else "X99") for number in range(8)]
    decision = judge(file_of(requests), ALL_TYPES + "[limits]\nfindings = 2")
    for number, payload in enumerate(payloads(decision)):
        warnings = payload["receipt"].get("warnings", [])
        assert [(each["kind"], at(payload, each["field"])) for each in warnings] == [("answer-code", "X99")][
            number % 2 :
        ]


def test_a_warning_on_the_file_or_the_roles_reaches_every_vorgang():
    file = file_of([sample("55001"), sample("55001")]).decode("latin-1").encode("utf-8")
    decision = judge(file, ALL_TYPES + '[[own]]\nid = "9900000000003"\nrole = "MSB"')
    kinds = [[each["kind"] for each in payload["receipt"]["warnings"]] for payload in payloads(decision)]
    assert kinds == [["direction", "encoding"]] * 2


def test_warnings_are_bounded_in_number_and_size():
    request = sample("13025")
    position = request["vorgang"]["locations"][0]["positions"][0]
    request["vorgang"]["locations"][0]["positions"] = [position | {"product": f"1-1:9{n}.29.0"} for n in range(10)] * 3
    file = file_of(request)
    receipt, found = payload_of(file)["receipt"], len(judge(file, ALL_TYPES).warnings)
    assert found > 20 and (len(receipt["warnings"]), receipt["more_warnings"]) == (20, found - 20)
    assert max(len(each["text"]) for each in receipt["warnings"]) <= 400


def test_an_ignored_segment_points_to_where_the_payload_keeps_it():
    file = recounted(insrpt("R").replace(b"LIN+1'", b"LIN+1'DTM+9:202611100800?+00:303'"))
    payload = payload_of(file)
    assert [at(payload, each["field"]) for each in payload["receipt"]["warnings"]] == [["DTM+9:202611100800?+00:303"]]


@pytest.mark.parametrize(
    ("key", "about"),
    [
        ("55001", {"marktlokationen": ["51238696781"]}),
        ("31002", {"marktlokationen": ["51238696781"]}),
        ("13025", {"marktlokationen": ["51238696781"]}),
        ("33001", None),
    ],
)
def test_the_marktlokation_has_one_place_in_all_types(key, about):
    assert payload_of(file_of(sample(key))).get("about") == about


def test_about_tells_the_kinds_of_id_apart():
    (notice,) = (each for each in IN_FORCE if each.use_case == "23011")
    assert payload_of(notice.file())["about"] == {"marktlokationen": [MALO], "messlokationen": [MELO]}
    reading = file_of(sample("13017"))
    assert payload_of(reading)["about"]["meters"] == re.findall(r"RFF\+MG:(\w+)", reading.decode("latin-1")) != []
    listed = payload_of(file_of(sample("55065")))
    assert listed["about"]["other_locations"] == [listed["vorgang"]["list_head"]["mabis_zaehlpunkt"]]


def witnessed(key):
    """Yield the segments of each witness with the `about` of its first Vorgang."""
    for texts in all_witnesses(key):
        yield texts, json.loads(read(key, texts).messages[0].vorgaenge[0].payloads[0]).get("about", {})


# In each, the AHB's hint on LOC+172 calls it a MaBiS-Zählpunkt, or the Zählpunkt of a Summenzeitreihe.
@pytest.mark.parametrize("key", ["13003", "13020", "13023", "17202", "17204", "17210", "21000", "21005"])
def test_a_mabis_zaehlpunkt_is_no_messlokation(key):
    texts, about = next(witnessed(key))
    first = next(text.split("+")[2] for text in texts if text.startswith("LOC+172"))
    assert (list(about), about["other_locations"][0]) == (["other_locations"], first)


def test_a_reference_to_a_summenzeitreihe_is_no_messlokation():
    request = sample("55069", full=True)
    (data,) = request["vorgang"]["entries"][0]["daten_der_summenzeitreihe"]
    data["referenz_auf_summenzeitreihe"] = other = "DE" + "7" * 31
    about = payload_of(file_of(request))["about"]
    assert (list(about), other in about["other_locations"]) == (["other_locations"], True)


@pytest.mark.parametrize(
    ("qualifier", "location", "kind"),
    [
        ("Z16", MALO, "marktlokationen"),
        ("Z59", MALO, "marktlokationen"),
        ("Z34", MELO, "messlokationen"),
        ("Z35", "E0000000019", "other_locations"),
    ],
)
def test_a_location_that_is_only_referred_to_is_named_too(qualifier, location, kind):
    text = f"{SEGMENT}RFF{ELEMENT}{qualifier}{COMPONENT}{location}"
    assert json.loads(about_of(text, 0, len(text), is_of_mabis=False)) == {kind: [location]}


@pytest.mark.parametrize("key", ["44043", "55043"])
def test_only_the_device_of_a_zaehleinrichtung_is_a_meter(key):
    others = set()
    for texts, about in witnessed(key):
        group, numbers = "", {True: set(), False: set()}
        for text in texts:
            group = text if text.startswith("CCI") else group
            if text.startswith("CAV+Z30"):
                numbers[group == "CCI+++E13"].add(text.split(":")[3])
        assert set(about.get("meters", ())) == numbers[True]
        others |= (rest := numbers[False] - numbers[True])
        assert set(about.get("other_devices", ())) == rest
    assert others


def test_each_part_of_a_long_remadv_fits_and_names_its_own_invoices():
    request = sample("33001")
    (paid,) = request["vorgang"]["rechnungen"]
    request["vorgang"]["rechnungen"] = [paid | {"number": f"RE{number}"} for number in range(1500)]
    (decision,) = outcome(file_of(request), ALL_TYPES + SMALL_MESSAGES).decisions
    bodies = [each.body for each in decision.outputs if each.target == "vorgaenge"]
    assert len(bodies) > 2 and max(map(len, bodies)) <= 65536
    named = []
    for part in map(json.loads, bodies):
        named += (numbers := [each["reference"] for each in part["process"]["requests"]])
        assert numbers == [each["number"] for each in part["vorgang"]["rechnungen"]] and part["receipt"]
    assert named == [f"RE{number}" for number in range(1500)]


def test_a_received_payload_can_be_sent_as_it_is():
    payload = payload_of(file_of(refusal()))
    assert {"receipt", "process"} <= payload.keys() and b"RFF+TN:V-2'" in file_of(payload)


@pytest.mark.parametrize("toml", ["", '[sending]\nwarnings = "refuse"'])
@pytest.mark.parametrize("ready", [False, True], ids=["json", "ready file"])
def test_a_request_with_a_warning_leaves_and_says_so_or_is_refused(toml, ready):
    body = file_of(invoice("120")) if ready else json.dumps(invoice("120")).encode()
    settings = f"{ALL_TYPES}partners_complete = true\n[processes]\nfollow = true\n{toml}"
    (decision,) = outcome(body, settings, source="send", request_id="r-1", correlation_id="c-1").decisions
    told = json.loads(decision.outputs[-1].body)
    assert [each.target for each in decision.outputs] == (["send.refused"] if toml else ["outbound", "events"])
    assert {each["kind"] for each in told["findings" if toml else "warnings"]} == {"inconsistent", "unknown-receiver"}
    if not toml:
        (item,) = told["vorgaenge"]
        assert (told["event"], told["request_id"], told["correlation_id"]) == ("sent", "r-1", "c-1")
        assert f"BGM+380+{item['id']}+".encode() in decision.sent.edifact
        assert item["answers"] == ["33001", "33002", "33003", "33004"]


def test_the_sent_events_of_a_long_request_fit_and_have_every_vorgang():
    requests = [sample("55003") | {"vorgang": refusal()["vorgang"] | {"id": f"V{n}"}} for n in range(200)]
    toml = f"{ALL_TYPES}{SMALL_MESSAGES}[processes]\nfollow = true"
    _, *events = outcome(json.dumps(requests).encode(), toml, source="send").decisions[0].outputs
    assert max(len(each.body) for each in events) <= 65536
    assert [item["id"] for each in events for item in json.loads(each.body)["vorgaenge"]] == [
        f"V{n}" for n in range(200)
    ]


BO4E = "[payloads]\nbo4e = true\n"


def test_bo4e_is_there_only_when_it_is_asked_for_and_changes_nothing_else():
    file = file_of(invoice("119"))
    payload = payload_of(file, BO4E)
    assert [each["_typ"] for each in payload.pop("bo4e")] == ["RECHNUNG"] and payload == payload_of(file)
    assert "bo4e" not in payload_of(insrpt("R"), BO4E)


def test_with_bo4e_each_part_fits_and_has_the_objects_of_its_own_values():
    file = lastgang("LG", NOW - timedelta(days=9), 5)
    assert len(judge(file, ALL_TYPES + SMALL_MESSAGES).outputs) == 1
    bodies = [each.body for each in judge(file, ALL_TYPES + SMALL_MESSAGES + BO4E).outputs]
    assert len(bodies) > 1 and max(map(len, bodies)) <= 65536
    parts = list(map(json.loads, bodies))
    counts = [len(each["vorgang"]["locations"][0]["positions"][0]["values"]) for each in parts]
    assert counts == [len(each["bo4e"][0]["werte"]) for each in parts] and sum(counts) == 5 * 96


def test_master_data_is_not_torn_apart_for_the_sake_of_bo4e():
    request = sample("55043", full=True)
    for name in ("zaehleinrichtungsdaten", "obis_daten_der_zaehleinrichtung"):
        request["vorgang"][name] *= 25
    file = file_of(request)
    whole, payload = payload_of(file, BO4E), payload_of(file, SMALL_MESSAGES + BO4E)
    assert "bo4e" not in payload and payload["vorgang"] == whole["vorgang"]
    assert payload["receipt"]["warnings"][0]["rule"] == "limits/bo4e"


def test_bo4e_that_cannot_be_made_to_fit_is_left_out_with_a_warning(monkeypatch):
    monkeypatch.setattr(engine, "bo4e_of", lambda payload: [{"_typ": "X" * 70_000}], raising=False)
    payload = payload_of(file_of(invoice("119")), SMALL_MESSAGES + BO4E)
    assert [each["kind"] for each in payload["receipt"].pop("warnings")] == ["left-out"]
    assert payload == payload_of(file_of(invoice("119")))
