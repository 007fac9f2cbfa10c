"""A gateway's reports, freeing a reference, and requests that are corrected or ready, on both ledgers."""

import io
import json
from contextlib import redirect_stderr

from devtools.waiting import eventually
from edi_adapter.cli import main
from tests.operations.rig import DOMAIN, REQUEST, own, vorgang_ids
from tests.samples import RECEIVER, SENDER, insrpt


def our_file(site, term):
    return site.json("trace", term)[0]["attempts"][0]["interchanges"][0]["our_files"][0]


def report(site, **fields):
    noted = site.metric("edi_gateway_reports_total")
    site.queues.put("reports", json.dumps(fields).encode())
    eventually(lambda: site.metric("edi_gateway_reports_total") > noted, "the report to be noted")


def test_the_ledger_follows_each_file_and_mistakes_are_mended(either_site, monkeypatch):
    site = either_site
    with site.configure('[replies]\nwrong_receiver = "hold"\n' + own(SENDER) + own(RECEIVER)).running():
        a_reply_goes_through_its_states(site)
        a_half_written_file_is_recovered(site)
        a_corrected_request_replaces_a_refused_one(site, monkeypatch)
        a_ready_file_is_followed_up(site)
        site.feed(insrpt("FOREIGN", gas=True), headers={"edi-transport-receiver": RECEIVER})
    assert site.outputs() == {} and 'replies.wrong_receiver is "hold"' in site.text("trace", "FOREIGN")
    site.restart(own(SENDER) + own(RECEIVER)).text("replay", "FOREIGN", "--reason", "the gateway can send it now")
    assert [reply.headers["edi-transport-sender"] for reply in site.outputs()["outbound"]] == [RECEIVER]


def test_a_reference_that_the_old_converter_had_is_not_freed(site):
    with site.configure('[replies]\nmode = "shadow"').running():
        site.feed(insrpt("R1", faulty=[1]))
    assert "was forwarded" in site.text("free", "R1", "--reason", "we would have refused it", status=1)


def a_ready_file_is_followed_up(site):
    file = insrpt("READY/1", 2).replace(b"'", b"'\r\n")
    site.feed(file, queue="send", headers={"edi-request-id": "ready"})
    site.feed(file, queue="send", headers={"edi-request-id": "ready again"})
    (sent,), (refusal,) = site.outputs()["outbound"], site.queues.take("send.refused")
    assert sent.body == file and b"request/reference" in refusal.body
    report(site, file_name=sent.headers["edi-file-name"], state="delivered")
    site.text("export", site.folder / "audit", "--type", "INSRPT")
    assert (site.folder / "audit" / "sent" / sent.headers["edi-file-name"]).read_bytes() == file
    assert our_file(site, "ready")["answer_due"] and our_file(site, "ready")["transit_state"] == "delivered"
    site.feed(file)
    site.feed(site.outputs()["outbound"][0].body)
    events = [json.loads(each.body) for each in site.outputs()["acknowledgements"]]
    assert [(each["request_id"], each["vorgaenge"][0]["id"]) for each in events] == [("ready", "V1"), ("ready", "V2")]
    assert our_file(site, "ready")["answer_due"] is None


def a_reply_goes_through_its_states(site):
    site.feed(insrpt("R1"))
    name = site.outputs()["outbound"][0].headers["edi-file-name"]
    assert "1 positive: queued for the gateway" in site.text("trace", "R1")
    report(site, file_name=name, state="handed-over")
    assert our_file(site, "R1")["transit_state"] == "handed-over"
    report(site, file_name=name, state="failed", detail="no certificate\0 \x1b[2J")
    report(site, file_name=name, state="handed-over")
    story = site.text("trace", "R1")
    assert "1 positive: could not be delivered" in story and "no certificate" in story
    assert story.replace("\n", "").isprintable()

    site.text("resend", "R1", "--reason", "the certificate is there")
    assert our_file(site, "R1")["transit_state"] == "queued"
    report(site, file_name=name + ".gz", state="delivered", at="2099-01-01T00:00:00+01:00")
    file = our_file(site, "R1")
    states = ["queued", "handed-over", "failed", "handed-over", "queued", "delivered"]
    assert [step["state"] for step in file["transit"]] == states and file["transit_state"] == "delivered"
    assert file["transit"][-1]["at"] < "2099"

    report(site, file_name=name.replace(SENDER, "9900000000099"), state="failed")
    report(site, file_name=name, state="lost")
    assert [site.metric("edi_gateway_reports_total", result=each) for each in ("unmatched", "unreadable")] == [1, 1]
    (parked,) = site.queues.take("dead", 1)
    assert "$.state" in parked.headers["edi-error"] and json.loads(parked.body)["state"] == "lost"
    assert our_file(site, "R1")["transit_state"] == "delivered"
    site.outputs()


def a_half_written_file_is_recovered(site):
    whole = insrpt("HALF", 2)
    site.feed(whole[:300], whole)
    first, second = (message.body for message in site.outputs()["outbound"])
    assert b"+4+13" in first and b"+4+26" in second
    assert "--reason" in site.text("free", "HALF", status=2)
    assert "Sent on: V1, V2" in site.text("free", "HALF", "--dry-run")
    assert site.outputs() == {}

    (freed,) = site.json("free", "HALF", "--reason", "picked up half-written", "--operator", "anna")
    assert freed["judged"]["result"] == "replayed"
    sent = site.outputs()
    assert vorgang_ids(sent[DOMAIN]) == ["V1", "V2"]
    assert [reply.body.count(b"BGM+312") for reply in sent["outbound"]] == [2]
    assert "by anna: picked up half-written" in site.text("trace", freed["freed_from"])

    assert "could be booked twice" in site.text("free", "HALF", "--reason", "once more", status=1)
    assert "holds no partner's file" in site.text("free", "NEVER", "--reason", "a typo", status=1)
    site.feed(whole, headers={"edi-transport-id": "a true duplicate"})
    assert [b"+4+26" in reply.body for reply in site.outputs().pop("outbound")] == [True]

    site.feed(insrpt("EARLY")[:300])
    assert "judged as new" in site.text("free", "EARLY", "--reason", "the whole file is still to come")
    site.feed(insrpt("EARLY"))
    assert vorgang_ids(site.outputs()[DOMAIN]) == ["V1"]


class Terminal(io.StringIO):
    def isatty(self):
        return True


def a_corrected_request_replaces_a_refused_one(site, monkeypatch):
    """One adapter is both parties, so our file and its answer come back in."""
    site.feed(REQUEST, queue="send", headers={"edi-request-id": "first"})
    (sent,) = site.outputs()["outbound"]
    reference = sent.headers["edi-reference"]
    site.feed(sent.body.replace(b"LIN+1", b"LIN+X"))
    site.feed(site.outputs()["outbound"][0].body)
    site.outputs()

    monkeypatch.setattr("sys.stdin", Terminal("n\n"))
    with redirect_stderr(Terminal()) as screen:
        assert main(["resend", reference, "--reason", "no answer", "--config", str(site.config)]) == 1
    assert "the partner's CONTRL of" in screen.getvalue() and "edi-replaces" in screen.getvalue()
    assert site.outputs() == {}
    monkeypatch.setattr("sys.stdin", io.StringIO())
    assert site.json("resend", reference, "--reason", "the partner's own fault")[0]["refused_by_partner"]
    assert [message.body for message in site.outputs()["outbound"]] == [sent.body]

    site.feed(REQUEST, queue="send", headers={"edi-request-id": "second", "edi-replaces": reference})
    assert our_file(site, "second")["answer_due"]
    site.feed(REQUEST, queue="send", headers={"edi-request-id": "third", "edi-replaces": "second"})
    second, third = (message.headers["edi-reference"] for message in site.outputs()["outbound"])
    assert f"Replaced by our file {second}" in site.text("trace", "first")
    assert site.json("trace", "second")[0]["replaced_by"] == [third]
    assert "in place of second" in site.text("trace", "third")
    assert our_file(site, "second")["answer_due"] is None and our_file(site, "third")["answer_due"]
