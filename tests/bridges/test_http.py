"""The HTTP bridge between a real worker and a small gateway."""

import base64
import gzip
import hashlib
import http.client
import json
import ssl
import threading
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import aio_pika
import pytest

from devtools.ports import free_port
from devtools.waiting import eventually
from edi_adapter.bridges.to_http import seconds_asked_for
from edi_adapter.cli import main
from tests.bridges.rig import Bridge
from tests.bridges.test_beside import LASTGANG
from tests.faults.test_tls import certify
from tests.samples import SENDER, insrpt

TOKEN = "a-token-of-the-test"


@contextmanager
def gateway():
    """It answers with the statuses in its list, and then with 200."""
    statuses, posts = [], []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            posts.append((self.headers, self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(statuses.pop(0) if statuses else 200)
            self.send_header("Location", "/elsewhere")
            self.end_headers()
            self.wfile.write(b"no such\npartner")

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/send", statuses, posts
        finally:
            server.shutdown()


class Client:
    def __init__(self, folder, port):
        self.port, self.context = port, ssl.create_default_context(cafile=folder / "ca.crt")

    def post(self, body, path="/inbound", method="POST", **headers):
        headers = {"Authorization": f"Bearer {TOKEN}"} | {
            name.replace("_", "-"): each for name, each in headers.items()
        }
        with closing(http.client.HTTPSConnection("localhost", self.port, context=self.context, timeout=30)) as server:
            server.request(method, path, body, headers)
            response = server.getresponse()
            return response.status, json.loads(response.read())


def test_files_go_both_ways_and_none_is_lost(site):
    for name, issuer in (("ca", None), ("localhost", "ca")):
        certify(site.folder, name, issuer)
    (site.folder / "token").write_text(TOKEN + "\n")
    client = Client(site.folder, free_port())
    with gateway() as (url, statuses, posts):
        site.configure(
            f'[limits]\nfile_bytes = 20000\n[bridge]\nport = {client.port}\ntoken_file = "token"\ntimeout_seconds = 2\n'
            'cert_file = "localhost.crt"\nkey_file = "localhost.key"\nclient_ca_file = "ca.crt"\n'
            f'outbound_url = "{url}"\noutbound_token_file = "token"'
        )
        bridge = Bridge(site, "http")
        with bridge.started() as process:
            eventually(lambda: bridge.get("/healthz"), "the bridge")
            with pytest.raises((ssl.SSLError, ConnectionError)):
                client.post(insrpt("NOCERTIFICATE"))
            client.context.load_cert_chain(site.folder / "localhost.crt", site.folder / "localhost.key")
            assert (client.post(insrpt("R1"))[0], bridge.get("/readyz")) == (503, None), "there is no queue yet"
            bad_requests_are_turned_away(client)
            with site.running():
                eventually(lambda: bridge.get("/readyz"), "the bridge to find the queues")
                a_reply_is_posted_until_it_is_taken(site, client, statuses, posts)
                a_refused_file_is_parked_and_can_be_replayed(site, client, statuses, posts)
                assert client.post(gzip.compress(LASTGANG), Content_Encoding="gzip")[0] == 202
                assert bridge.metric("edi_bridge_taken_total", queue="inbound.bulk") == 1
                assert gzip.decompress(site.queues.take("unvalidated", 1)[0].body) == LASTGANG
                assert site.metric("edi_files_total") == 3
                a_parked_file_reaches_the_partner_once(site, client, statuses, posts)
            process.terminate()
            assert process.wait(20) == 0
    assert TOKEN not in bridge.log.read_text()


def bad_requests_are_turned_away(client):
    file = insrpt("NEVER")
    assert client.post(file, Authorization="Bearer wrong")[0] == 401
    assert client.post(file, Origin="https://example.org")[0] == 403
    assert client.post(file, "/")[0] == 404
    assert client.post(file, method="PUT")[0] == 405
    assert client.post(file, Content_Type="multipart/form-data; boundary=x")[0] == 415
    assert client.post(b"")[0] == 400
    assert client.post(None, Content_Length="20001") == (413, {"error": "The body may have 20000 bytes."})
    assert client.post(iter([b"x" * 20001]))[0] == 413
    assert client.post(file[:100], Content_Length=str(len(file)))[0] == 408
    status, answer = client.post(b'{"file_name": "x", "state": "gone"}', "/reports")
    assert status == 400 and "$.state" in answer["error"]


def our_file(site, term):
    return site.json("trace", term)[0]["attempts"][0]["interchanges"][0]["our_files"][0]


def a_reply_is_posted_until_it_is_taken(site, client, statuses, posts):
    statuses += [503, 302]
    headers = {
        "edi_transport_id": "as4-1",
        "edi_received_at": "2026-12-15T09:30:00Z",
        "edi_authenticated_sender": SENDER,
    }
    status, answer = client.post(insrpt("R1"), **headers)
    assert status == 202 and client.post(insrpt("R1"), **headers) == (status, answer)
    eventually(lambda: site.metric("edi_gateway_reports_total", result="handed-over"), "the gateway to take it")
    (history,) = site.json("trace", answer["receipt"])
    assert (history["transport_id"], history["received_at"], history["repeats"]) == ("as4-1", "2026-12-15T09:30:00Z", 1)
    assert [sent["Idempotency-Key"] for sent, _ in posts] == [f"{answer['receipt']}.0.0.r0"] * 3
    sent, body = posts[-1]
    assert b"BGM+312" in body and sent["Authorization"] == f"Bearer {TOKEN}"

    report = json.dumps({"file_name": sent["edi-file-name"], "state": "delivered"}).encode()
    assert client.post(report, "/reports")[0] == 202
    eventually(lambda: site.metric("edi_gateway_reports_total", result="delivered"), "the report")
    assert our_file(site, "R1")["transit_state"] == "delivered"


def a_refused_file_is_parked_and_can_be_replayed(site, client, statuses, posts):
    posts.clear()
    statuses.append(422)
    client.post(insrpt("R2"))
    eventually(lambda: site.metric("edi_gateway_reports_total", result="failed"), "the refusal")
    assert our_file(site, "R2")["transit"][-1]["detail"] == "The gateway answered 422. no such partner"
    assert "goes back to outbound" in site.text("replay", "--from", "dead", "--reason", "the partner is set up")
    eventually(lambda: site.metric("edi_gateway_reports_total", result="handed-over") == 2, "the second try")
    (first, refused), (second, taken) = posts
    assert refused == taken and "edi-error" not in second
    assert first["Idempotency-Key"] != second["Idempotency-Key"], "a gateway may remember its answer to a key"
    assert (our_file(site, "R2")["transit_state"], site.queues.take("dead")) == ("handed-over", [])


def a_parked_file_reaches_the_partner_once(site, client, statuses, posts):
    def reported(state, count):
        eventually(lambda: site.metric("edi_gateway_reports_total", result=state) == count, f"{count} {state}")

    statuses += [422, 422]
    client.post(insrpt("R3"))
    reported("failed", 2)
    site.text("work", "--close", site.json("work")[0]["item"], "--note", "asked the gateway's team")
    site.text("resend", "R3", "--reason", "they say it is mended")
    reported("failed", 3)
    assert [item["kind"] for item in site.json("work")] == ["undelivered"], "the second failure is new work"
    site.text("resend", "R3", "--reason", "now it is")
    reported("handed-over", 3)
    assert [each["result"] for each in site.json("replay", "--from", "dead", "--reason", "tidy")] == ["unchanged"] * 2
    assert site.queues.take("dead") == []

    statuses.append(422)
    client.post(insrpt("R4"))
    reported("failed", 4)
    # As if the bridge had died between parking it and its ack.
    (parked,) = site.queues.take("dead", 1)
    for _ in range(2):
        copy = aio_pika.Message(parked.body, headers=parked.headers, message_id=parked.message_id)
        site.queues.portal.call(site.queues.channel.default_exchange.publish, copy, f"{site.prefix}.dead")
    posts.clear()
    site.text("replay", "--from", "dead", "--reason", "the partner is set up")
    eventually(lambda: our_file(site, "R4")["transit_state"] == "handed-over", "the gateway to take it")
    key = hashlib.sha256(parked.message_id.encode()).hexdigest()[:8]
    assert {sent["Idempotency-Key"] for sent, _ in posts} == {f"{parked.message_id}.{key}"}, "whenever it is put back"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ('host = "0.0.0.0"', "set bridge.token_file"),
        ('token_file = "short"', "at least 16 characters"),
        ('token_file = "missing"', "No such file"),
        ('client_ca_file = "short"', "need TLS"),
        ('cert_file = "short"', "cannot load the TLS files"),
        ('outbound_url = "ftp://localhost/"', "not a valid URL"),
    ],
)
def test_unsafe_or_broken_settings_stop_the_start(keys, cause, tmp_path, capsys):
    (tmp_path / "short").write_text("secret")
    (tmp_path / "edi.toml").write_text(f"[bridge]\n{keys}")
    assert main(["bridge", "http", "--config", str(tmp_path / "edi.toml")]) == 2
    assert cause in capsys.readouterr().err


def test_a_password_beyond_latin_1_reaches_the_gateway(site):
    with site.running():
        site.feed(insrpt("R1"))
    with gateway() as (url, _, posts):
        site.configure(f'[bridge]\nport = 0\noutbound_url = "{url.replace("//", "//edi:5%25%E2%82%AC@")}"')
        with Bridge(site, "http").running():
            ((headers, _),) = eventually(lambda: posts, "the reply")
    assert base64.b64decode(headers["Authorization"].removeprefix("Basic ")).decode() == "edi:5%€"


@pytest.mark.parametrize(
    ("headers", "seconds"),
    [
        ({"Retry-After": "120"}, 120),
        ({"Retry-After": "Fri, 31 Dec 1999 23:59:59 GMT"}, 59),
        ({"Retry-After": "Fri Dec 31 23:59:59 1999", "Date": "Friday, 31-Dec-99 23:59:49 GMT"}, 10),
        ({"Retry-After": "Thu, 30 Dec 1999 00:00:00 GMT"}, 0),
        ({"Retry-After": "soon"}, 0),
        ({}, 0),
    ],
)
def test_retry_after_is_seconds_or_any_of_the_three_forms_of_a_date(headers, seconds):
    assert seconds_asked_for(headers, datetime(1999, 12, 31, 23, 59, tzinfo=UTC)) == seconds
