"""What `decide` does beside another converter, for a foreign receiver, and at a format change."""

import gzip
import json
from datetime import UTC, date, datetime

import pytest
from prometheus_client import generate_latest

from devtools import ROOT
from edi_adapter.broker.topology import topology
from edi_adapter.operations.doctor.settings import check_settings
from edi_adapter.policy.file_names import reference_in
from edi_adapter.policy.format_change import SHIPPED_KNOWN_UNTIL, known_until
from edi_adapter.policy.outcome import Known, Reference, SentFile, SentVorgang
from edi_adapter.settings import Settings, SettingsError, load_settings
from edi_adapter.worker.telemetry.first_series import start_series
from edi_adapter.worker.telemetry.metrics import Metrics
from edi_codecs.profiles.catalog import SHIPPED, shipped_catalog
from tests.operations.rig import own
from tests.rules.deciding import ALL_TYPES, NOW, judge, outcome, rulebook, targets
from tests.samples import GAS_RECEIVER, GAS_SENDER, RECEIVER, SENDER, broken, iftsta, insrpt, interchange, utilmd

FORWARD = '[acknowledgements]\nunmatched = "forward"\n'
LASTGANG = (ROOT / "examples" / "traffic" / "lastgang.edi").read_bytes()
OURS, THEIRS = (Reference(GAS_RECEIVER, GAS_SENDER, name) for name in ("OURS", "THEIRS"))
SENT = SentFile(OURS, "INSRPT", insrpt("OURS", gas=True), vorgaenge=(SentVorgang("V1", "23001"),))
KNOWN = Known(sent={OURS: SENT, THEIRS: None})


def gas_aperak(*answered):
    messages = []
    for number, reference in enumerate(answered, 1):
        segments = [f"BGM+313+A{number}", "DTM+137:202611150930?+00:303", f"RFF+ACE:{reference}"]
        segments += ["DTM+171:202611150900?+00:303", f"NAD+MS+{GAS_SENDER}::332", f"NAD+MR+{GAS_RECEIVER}::332"]
        segments += ["ERC+Z10", "RFF+ACW:M1", f"RFF+AGO:DOK{reference}", "RFF+TN:V1"]
        file = interchange("aperak-2.2", segments, reference="ANSWER", gas=True).replace(b"+M1", b"+M%d" % number)
        messages.append(file[file.index(b"UNH") : file.index(b"UNZ")])
    return file[: file.index(b"UNH")] + b"".join(messages) + b"UNZ+%d+ANSWER'" % len(messages)


def gas_contrl(answered):
    return interchange("contrl-2.0b", [f"UCI+{answered}+{GAS_RECEIVER}:502+{GAS_SENDER}:502+7"], gas=True)


def faulty(file):
    return file.replace(b"ERC+Z10", b"ERC+XXX").replace(b":502+7", b":502+X")


@pytest.mark.parametrize(
    ("file", "expected"),
    [
        (gas_aperak("OURS"), ["acknowledgements", "outbound"]),
        (gas_aperak("THEIRS"), ["unvalidated"]),
        (gas_aperak("THEIRS", "OURS"), ["acknowledgements", "unvalidated"]),
        (gas_contrl("OURS"), ["acknowledgements"]),
        (gas_contrl("THEIRS"), ["unvalidated"]),
        (faulty(gas_aperak("OURS")), ["outbound", "rejected"]),
        (faulty(gas_aperak("THEIRS")), ["unvalidated"]),
        (faulty(gas_aperak("THEIRS", "OURS")), ["outbound", "rejected"]),
        (faulty(gas_contrl("THEIRS")), ["unvalidated"]),
        (gas_aperak("THEIRS").replace(b":UN:2.2", b":UN:9.9"), ["unvalidated"]),
        (gas_aperak("THEIRS")[:-12], ["outbound", "rejected"]),
    ],
    ids=lambda value: "file" if isinstance(value, bytes) else "+".join(value),
)
def test_an_answer_goes_to_whoever_sent_the_file_and_one_side_owes_its_contrl(file, expected):
    decision = judge(file, FORWARD, known=KNOWN)
    assert targets(decision) == expected
    assert all(each.body == file for each in decision.outputs if each.target == "unvalidated")
    assert outcome(file, FORWARD).wanted_sent or "rejected" in expected, "the ledger is asked first"


def test_by_default_another_converters_answer_is_an_event():
    decision = judge(gas_aperak("THEIRS"), known=KNOWN)
    assert targets(decision) == ["acknowledgements", "outbound"]
    assert json.loads(decision.outputs[0].body)["matched"] is False


RULES = f"""
[[forward]]
name = "edm"
pruefidentifikatoren = ["130*", "21000"]
[[forward]]
name = "gas"
types = ["INSRPT"]
receivers = ["{GAS_RECEIVER}"]
[[forward]]
name = "rest"
types = ["INSRPT", "MSCONS"]
[replies]
mode = "off"
"""


@pytest.mark.parametrize(
    ("file", "name"),
    [
        (LASTGANG, "edm"),
        (iftsta("R1", 2), "edm"),
        (iftsta("R1", 2).replace(b"Z13:21000", b"Z13:21001", 1), ""),
        (insrpt("R1", gas=True), "gas"),
        (insrpt("R1"), "rest"),
        (utilmd("R1"), ""),
        (b"no EDIFACT", ""),
    ],
    ids=lambda value: "file" if isinstance(value, bytes) else value,
)
def test_the_first_rule_that_fits_takes_a_forwarded_file(file, name):
    (output,) = judge(file, RULES).outputs
    assert (output.target, output.routing_key, output.body) == ("unvalidated", name, file)


@pytest.mark.parametrize("key", ['name = "../x"', 'name = "a"\ntypes = ["mscons"]', 'name = "a"\nreceivers = ["1"]'])
def test_a_rule_that_cannot_be_meant_is_refused(key, tmp_path):
    (tmp_path / "edi.toml").write_text(f"{own(RECEIVER)}[[forward]]\n{key}")
    with pytest.raises(SettingsError, match="forward"):
        load_settings(tmp_path / "edi.toml", {})


def send(file, toml="", **context):
    (decision,) = outcome(file, toml, source="send", **context).decisions
    return decision


@pytest.mark.parametrize("toml", [ALL_TYPES, '[validation]\ntypes = ["CONTRL"]'], ids=["validated", "turned off"])
@pytest.mark.parametrize(
    ("file", "vorgaenge", "owed"),
    [
        (insrpt("R1", 2), [("V1", "23001"), ("V2", "23001")], "APERAK"),
        (iftsta("R1", 2), [("1", "21000"), ("2", "21000")], "APERAK"),
        ((ROOT / "examples" / "valid" / "21007.edi").read_bytes(), [("1", "21007")], "APERAK"),
        (insrpt("R1", gas=True), [("V1", "23001")], "CONTRL"),
        (gas_aperak("THEIRS"), [], None),
    ],
    ids=["insrpt", "iftsta", "wim", "gas", "aperak"],
)
def test_a_ready_file_goes_out_unchanged_and_is_followed_up(file, vorgaenge, owed, toml):
    for body in (file, gzip.compress(file)):
        decision = send(body, toml, request_id="ticket")
        (output,) = decision.outputs
        assert (output.target, output.body, output.headers["edi-request-id"]) == ("outbound", file, "ticket")
        assert [(each.id, each.pruefidentifikator) for each in decision.sent.vorgaenge] == vorgaenge
        assert decision.sent.owed == owed


def test_the_vorgaenge_of_a_type_that_is_off_are_found():
    assert send(LASTGANG).sent == send(LASTGANG, ALL_TYPES).sent
    assert [(each.id, each.pruefidentifikator) for each in send(utilmd("R1")).sent.vorgaenge] == [("V1", "55001")]


@pytest.mark.parametrize(
    ("file", "toml", "rule"),
    [
        (insrpt("R1", 2, faulty=[2]), "", "insrpt-1.1a/23001/DOC/LIN/NAD+DP/LOC+172/3225"),
        (broken("R1"), "", "insrpt-1.1a/mig/DOC/LIN/1082"),
        (utilmd("R1")[:-10], "", "envelope/UNZ"),
        (insrpt("R1") + insrpt("R2"), "", "request/interchanges"),
        (insrpt("R1").decode("latin-1").encode(), "", "request/encoding"),
        (b"\xef\xbb\xbf" + utilmd("R1"), "", "request/encoding"),
        (insrpt("R1"), own(RECEIVER), "request/sender"),
        (insrpt("R1"), own(SENDER, 'mode = "shadow"'), "request/mode"),
    ],
    ids=lambda value: "file" if isinstance(value, bytes) else value[-20:],
)
def test_a_faulty_ready_file_comes_back_whole_with_the_cause(file, toml, rule):
    (output,) = send(file, toml).outputs
    refusal = json.loads(output.body)
    assert (output.target, refusal["request"].encode("latin-1")) == ("send.refused", file)
    assert [finding["rule"] for finding in refusal["findings"]] == [rule]


def test_a_ready_files_reference_is_used_once_and_never_becomes_a_path():
    first = send(insrpt("../a_b.%"))
    name = first.outputs[0].headers["edi-file-name"]
    assert name == f"INSRPT__{SENDER}_{RECEIVER}_20261215_%2E%2E%2Fa%5Fb%2E%25.txt"
    assert reference_in(name) == "../a_b.%"
    second = send(insrpt("../a_b.%", 2), known=Known(frozenset({first.reference_claim})))
    assert [finding.rule for finding in second.findings] == ["request/reference"]


def test_a_partners_error_is_placed_in_a_ready_file_with_other_separators():
    file = insrpt("R1").replace(b"'", b"~\r\n")
    sent = send(file).sent
    contrl = outcome(broken("R1")).decisions[0].replies[0].edifact
    (event,) = judge(contrl, known=Known(sent={sent.reference: sent})).acknowledgements
    assert json.loads(event)["acknowledgement"]["errors"][0]["sent_segment"] == "LIN+1"


def test_the_reply_to_a_file_for_somebody_else_names_our_id_or_is_held_back():
    ours = own(GAS_RECEIVER)
    reply, _ = judge(insrpt("R1"), ours, transport_receiver=GAS_RECEIVER).outputs
    assert b"+4+7+UNB+4:1" in reply.body
    assert (reply.headers["edi-sender"], reply.headers["edi-transport-sender"]) == (RECEIVER, GAS_RECEIVER)
    assert "edi-transport-sender" not in judge(insrpt("R1"), ours, transport_receiver=SENDER).outputs[0].headers

    holding = '[replies]\nwrong_receiver = "hold"\n' + ours
    for file in (insrpt("R1"), insrpt("R1")[:-10]):
        decision = judge(file, holding)
        assert (targets(decision), decision.replies) == (["rejected"], [])
        assert [each.kind for each in decision.warnings] == ["reply-held-back"]
    assert "outbound" in targets(judge(insrpt("R1", gas=True), holding))


def test_a_superseded_version_is_accepted_with_a_warning():
    old = iftsta("R1").replace(b":UN:2.1", b":UN:2.0g").replace(b"202611", b"202608")
    decision = judge(old, now=datetime(2026, 9, 30, 22, tzinfo=UTC))
    assert decision.verdict == "accepted"
    assert [each.text for each in decision.warnings] == [
        "IFTSTA 2.0g was last in force on 2026-09-30. The sender should use 2.1."
    ]
    assert judge(old, now=datetime(2026, 9, 30, 21, 59, tzinfo=UTC)).warnings == []
    assert judge(iftsta("R1"), now=NOW.replace(year=2030)).warnings == []


def format_warnings(toml, today):
    checks = check_settings(rulebook(toml + own(RECEIVER)), today)
    return [check.text for check in checks if check.level == "warning"]


def test_doctor_and_the_metric_know_when_the_profiles_end(tmp_path):
    assert format_warnings("", date(2027, 2, 17)) == []
    for today in (date(2027, 2, 18), date(2027, 5, 1)):
        (text,) = format_warnings("", today)
        assert "APERAK, CONTRL, IFTSTA, INSRPT are known to hold until 2027-03-31" in text and "CONTRL 12" in text
    assert format_warnings("[profiles]\nknown_until = 2027-09-30\n", date(2027, 5, 1)) == []

    metrics = Metrics()
    start_series(metrics, rulebook(), topology(Settings()))
    assert b'covered_until_timestamp_seconds{type="INSRPT"}' in generate_latest(metrics.registry)
    end = metrics.registry.get_sample_value("edi_type_covered_until_timestamp_seconds", {"type": "INSRPT"})
    assert end == datetime(2027, 3, 31, 22, tzinfo=UTC).timestamp()

    text = (SHIPPED / "iftsta-2.1.profile").read_text().replace("UN:2.1", "UN:2.1a").replace("2026-10-01", "2027-04-01")
    (tmp_path / "iftsta-2.1a.profile").write_text(text)
    days = known_until(rulebook(f'[profiles]\ndir = "{tmp_path}"'))
    assert (days["IFTSTA"], days["INSRPT"]) == (date(2027, 9, 30), date(2027, 3, 31))


def test_a_release_vouches_for_every_version_that_it_ships():
    assert all((each.in_force_from or date.min) <= SHIPPED_KNOWN_UNTIL for each in shipped_catalog().profiles)
