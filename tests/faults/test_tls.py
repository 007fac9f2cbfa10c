"""Real handshakes with a broker and a database that demand a client certificate."""

import subprocess
from pathlib import Path

from devtools.adapter import Adapter
from devtools.broker import PrivateBroker
from devtools.ports import free_port
from devtools.postgres import PrivatePostgres
from tests.samples import insrpt
from tests.shell.workers import Site


def certify(folder: Path, name: str, issuer: str | None = None) -> None:
    command = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2", "-subj", f"/CN={name}"]
    command += ["-keyout", f"{name}.key", "-out", f"{name}.crt"]
    if issuer:
        command += ["-CA", f"{issuer}.crt", "-CAkey", f"{issuer}.key"]
        command += ["-addext", "basicConstraints=CA:FALSE", "-addext", f"subjectAltName=DNS:{name}"]
    else:
        command += ["-addext", "keyUsage=critical,keyCertSign"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)


def test_both_servers_are_verified_and_verify_us(tmp_path: Path) -> None:
    for name, issuer in (("ca", None), ("stranger", None), ("localhost", "ca"), ("postgres", "ca")):
        certify(tmp_path, name, issuer)
    port = free_port()
    broker_config = f"""
listeners.ssl.1 = 127.0.0.1:{port}
ssl_options.cacertfile = {tmp_path}/ca.crt
ssl_options.certfile = {tmp_path}/localhost.crt
ssl_options.keyfile = {tmp_path}/localhost.key
ssl_options.verify = verify_peer
ssl_options.fail_if_no_peer_cert = true
"""
    database = PrivatePostgres(
        config="ssl = on\nssl_ca_file = 'ca.crt'\nssl_cert_file = 'localhost.crt'\nssl_key_file = 'localhost.key'",
        hba="hostssl all all 127.0.0.1/32 cert",
        files={name: (tmp_path / name).read_bytes() for name in ("ca.crt", "localhost.crt", "localhost.key")},
    )
    sound = {
        "EDI_BROKER_URL": f"amqps://guest:guest@localhost:{port}/",
        "EDI_LEDGER_URL": f"postgresql://postgres:hunter2@localhost:{database.port}/postgres",
    }
    for part in ("BROKER", "LEDGER"):
        files = {"CA": "ca.crt", "CERT": "postgres.crt", "KEY": "postgres.key"}
        sound |= {f"EDI_{part}_{key}_FILE": str(tmp_path / name) for key, name in files.items()}

    with database, PrivateBroker(config=broker_config) as broker, Site(tmp_path, broker.url, "edi") as site:
        worker = site.start(**sound)
        site.ask(insrpt("R1"))
        worker.stop()

        # OpenSSL takes the system's CAs from SSL_CERT_FILE.
        as_for_libpq = sound | {f"EDI_LEDGER_{key}_FILE": "" for key in files}
        as_for_libpq["EDI_LEDGER_URL"] += (
            f"?sslrootcert=system&sslcert={tmp_path}/postgres.crt&sslkey={tmp_path}/postgres.key"
        )
        site.start(**as_for_libpq, SSL_CERT_FILE=str(tmp_path / "ca.crt")).stop()
        worker = site.launch(**as_for_libpq)
        assert "certificate verify failed" in worker.await_event("ledger.unavailable")["error"]
        worker.stop()

        for part in ("BROKER", "LEDGER"):
            url = f"EDI_{part}_URL"
            for words, change in (
                ("certificate verify failed", {f"EDI_{part}_CA_FILE": str(tmp_path / "stranger.crt")}),
                ("mismatch", {url: sound[url].replace("localhost", "127.0.0.1")}),
                ("", {f"EDI_{part}_CERT_FILE": ""}),
            ):
                worker = site.launch(**sound | change)
                assert words in worker.await_event(f"{part.lower()}.unavailable")["error"]
                assert not worker.events("worker.ready")
                worker.stop()
        assert not any(secret in each.log.read_text() for each in site.workers for secret in ("hunter2", ":guest"))


def test_a_ca_made_as_in_postgresqls_manual_is_trusted(tmp_path: Path) -> None:
    """It has no key usage, which Python demands from 3.13 on."""
    for name, subject in (("root", "root.localhost"), ("server", "localhost")):
        request = f"openssl req -new -nodes -text -out {name}.csr -keyout {name}.key -subj /CN={subject}"
        subprocess.run(request.split(), cwd=tmp_path, check=True, capture_output=True)
    (tmp_path / "v3_ca").write_text("subjectKeyIdentifier = hash\nbasicConstraints = critical,CA:true\n")
    for signing in (
        "-in root.csr -extfile v3_ca -signkey root.key -out root.crt",
        "-in server.csr -CA root.crt -CAkey root.key -CAcreateserial -out server.crt",
    ):
        subprocess.run(f"openssl x509 -req -text {signing}".split(), cwd=tmp_path, check=True, capture_output=True)
    files = {name: (tmp_path / name).read_bytes() for name in ("server.crt", "server.key")}
    with PrivatePostgres(config="ssl = on", files=files) as database:
        adapter = Adapter(tmp_path, "amqp://unused/", "unused", database.url.replace("127.0.0.1", "localhost"))
        assert "schema is version 0" in adapter.configure(ledger='ca_file = "root.crt"').tool("trace", "R1").stderr
