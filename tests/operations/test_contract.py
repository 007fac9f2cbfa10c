"""Real messages against the AsyncAPI document, and this release against the earlier ones."""

import copy
import json
import re
import subprocess
import sys

import pytest
from jsonschema import Draft7Validator

from devtools import ROOT, released, structs
from devtools.generate import generated
from devtools.waiting import eventually
from edi_adapter.asyncapi.messages import HEADERS
from tests.operations.rig import DOMAIN, LOCATION_RULE, REQUEST, own, unknown_version
from tests.samples import GAS_RECEIVER, RECEIVER, SENDER, broken, insrpt, utilmd

TRACE = {"traceparent": "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01", "tracestate": "vendor=1"}


class Contract:
    """Stricter than the document, which allows further fields and headers: here each must be declared."""

    def __init__(self, document):
        self.document = copy.deepcopy(document)
        self.seen = set()
        components = self.document["components"]
        for schema in (*components["schemas"].values(), *(each["headers"] for each in components["messages"].values())):
            if "properties" in schema:
                schema["additionalProperties"] = False

    def errors(self, schema, value):
        validator = Draft7Validator({"allOf": [schema], "components": self.document["components"]})
        return [error.message[:300] for error in validator.iter_errors(value)]

    def hold(self, queue, body, headers):
        headers = {name: value for name, value in headers.items() if not name.startswith("x-")}
        complaints = {}
        for name in self.document["channels"][queue]["messages"]:
            kind = self.document["components"]["messages"][name]
            complaints[name] = self.errors(kind["headers"], headers)
            if (body[:1] in ("{", b"{", b"[")) == ("contentType" in kind):
                complaints[name].append("a file is no JSON")
            elif "contentType" not in kind:
                complaints[name] += self.errors(kind["payload"], json.loads(body))
            if not complaints[name]:
                self.seen.add(name)
                return
        pytest.fail(f"{queue}: {complaints}")


def test_every_kind_of_message_is_as_the_document_says(site):
    site.command = (sys.executable, ROOT / "tests" / "shell" / "sabotage.py", "next-year")
    site.folder = site.folder / "worker"
    site.folder.mkdir()
    settings = '[validation]\nunknown_version = "hold"\ntest_files = true\n[worker]\npoll_seconds = 0.2\n'
    settings += '[replies]\nbackend_confirms = ["23001"]\n[processes]\nfollow = true\n'
    site.configure(settings + own(SENDER) + own(RECEIVER) + own(GAS_RECEIVER, 'modes = {INSRPT = "shadow"}'))
    contract = Contract(site.json("schema")[0])

    def feed(queue, body, headers):
        contract.hold(queue, body, headers | TRACE)
        site.feed(body, queue=queue, headers=headers | TRACE)

    def take(queue, at_least=0):
        messages = site.queues.take(queue, at_least)
        for message in messages:
            contract.hold(queue, message.body, message.headers)
        return messages

    with site.running():
        feed("send", REQUEST, {"edi-request-id": "answered"})
        feed("inbound", take("outbound")[0].body, {"edi-authenticated-sender": SENDER})
        verdict = {"message_id": take(DOMAIN)[0].message_id, "accepted": False, "errors": [{"code": "Z10"}]}
        feed("verdicts", json.dumps(verdict).encode(), {})
        contract.hold("reports", b'{"file_name": "APERAK__1_2_20261215_A1.txt", "state": "delivered"}', {})
        feed("inbound", take("outbound")[0].body, {})
        feed("verdicts", json.dumps(verdict | {"accepted": True, "errors": []}).encode(), {"edi-request-id": "second"})
        feed("send", REQUEST.replace(SENDER.encode(), b"9900000000099"), {})
        feed("send", broken("READY"), {"edi-replaces": "answered"})
        feed("send", b"[%b]" % REQUEST, {"edi-request-id": "unanswered"})
        (site.folder.parent / "time-passes").touch()
        take("acknowledgements", 2)

        test_file = insrpt("TEST").replace(b"0931+TEST", b"0931+TEST++++++1")
        files = [insrpt("R1", 2, faulty=[2]), broken("R2"), utilmd("R3"), unknown_version(insrpt("R4")), b"no EDIFACT"]
        for file in (*files, test_file, insrpt("G1", gas=True)):
            feed("inbound", file, {"edi-transport-id": "mail-1", "edi-received-at": "2026-12-15T09:30:00Z"})
        assert all(
            TRACE.items() <= each.headers.items() for each in take("events", 3) if b'"event":"sent"' in each.body
        )
        examples = sorted((ROOT / "examples" / "valid").glob("*.edi"))
        feed("inbound", b"".join(path.read_bytes() for path in examples), {})
    with site.cursed():
        feed("inbound", insrpt("RAISE"), {"edi-transport-id": "mail-2"})

    take("events")
    left = {queue: take(queue) for queue in contract.document["channels"] if queue != "vorgaenge"}
    assert contract.seen == contract.document["components"]["messages"].keys()
    vorgaenge = [message for queue, messages in left.items() if queue.startswith("domain.") for message in messages]
    assert {message.headers["edi-pruefidentifikator"] for message in vorgaenge} == {path.stem for path in examples}
    assert all(TRACE.items() <= message.headers.items() for messages in left.values() for message in messages)


def test_nothing_that_was_released_has_changed():
    assert released.released() - released.facts() == set()


@pytest.mark.parametrize(
    "fact",
    [
        "command replay takes --from held",
        "command trace takes --config",
        "setting routes.receivers exists",
        "setting replies.mode may be shadow",
        f"rule {LOCATION_RULE}",
        "rule utilmd-S2.2/mig/unknown-segment",
        "rule envelope/UNZ/0036",
        "rule envelope/UNB/duplicate",
        "rule limits/file_bytes",
        "library has decode",
    ],
)
def test_the_list_of_what_is_released_holds(fact):
    assert fact in released.released()


@pytest.mark.parametrize("files", [structs.sources, generated])
def test_the_generated_files_are_current(files):
    stale = [path.name for path, text in files().items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run ./dev generate"


def test_the_manual_names_every_header_and_its_json_is_valid():
    page = (ROOT / "docs" / "contract.md").read_text()
    assert [header for header in HEADERS if f"`{header}`" not in page] == []
    contract = Contract(json.loads((ROOT / "docs" / "asyncapi.json").read_text()))
    payload, verdicts = re.findall(r"(?s)```json\n(.*?)```", page)
    assert contract.errors({"$ref": "#/components/schemas/InsrptPayload"}, json.loads(payload)) == []
    for verdict in verdicts.splitlines():
        contract.hold("verdicts", verdict, {})


def test_the_example_consumer_drops_repeats_also_after_its_restart(site):
    def consume():
        command = [sys.executable, ROOT / "examples" / "consumer.py", f"{site.prefix}.{DOMAIN}", "--idle", "1"]
        environment = site.environment | {"EDI_BROKER_URL": site.broker_url}
        printed = subprocess.run(command, cwd=site.folder, env=environment, check=True, stdout=subprocess.PIPE).stdout
        return printed.decode().split()[::2]

    def consumed(count):
        lines = []
        eventually(lambda: lines.extend(consume()) or len(lines) >= count, "the consumer")
        return sorted(lines)

    redeliver = ("replay", "--route", "wim.stoerung", "--redeliver", "--reason", "a test")
    with site.running():
        site.feed(insrpt("R1", 2))
        site.json(*redeliver)
        assert consumed(4) == ["booked", "booked", "repeat", "repeat"]
        site.feed(insrpt("R2"))
        site.json(*redeliver)
        assert consumed(4) == ["booked", "repeat", "repeat", "repeat"]
