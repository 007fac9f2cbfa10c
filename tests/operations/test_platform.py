"""`doctor`, `definitions` and `publish`, also on a broker that grants few rights."""

import json
from datetime import date

from devtools.broker import PrivateBroker
from devtools.ports import free_port
from devtools.queues import open_queues
from devtools.waiting import eventually
from tests.operations.rig import DOMAIN, Site, own, waiver
from tests.samples import RECEIVER, insrpt

MESSAGE_LIMIT = 100_000


def findings(site, level, status):
    checks = site.json("doctor", status=status)
    assert all(check["remedy"] for check in checks if check["level"] != "ok")
    return " ".join(check["text"] for check in checks if check["level"] == level)


def test_doctor_follows_an_installation_from_the_start(either_site):
    site = either_site.configure(waiver(until=date(2026, 1, 31)))
    for _ in range(2):
        warnings = findings(site, "warning", 0)
        assert f"Not there: {site.prefix}.inbound" in warnings, "and doctor has not declared it"
    assert "expired on 2026-01-31" in warnings and "no [[own]]" in warnings

    with site.configure(own(RECEIVER)).running():
        assert findings(site, "warning", 0) == f"Nobody reads {site.prefix}.outbound, which holds 0."
    site.queues.put("inbound", insrpt("R1"))
    site.queues.put("dead", b"parked")
    assert findings(site, "fault", 1) == f"{site.prefix}.dead holds 1."
    assert [message.redelivered for message in site.queues.take("inbound")] == [False]
    assert site.outputs() == {} and site.queues.take("unrouted") == []

    site.configure('[routes]\nother = ["23001"]')
    warnings = findings(site, "warning", 1)
    assert "No worker has started with these routes" in warnings and "no longer name" in warnings


def test_doctor_names_a_queue_with_other_arguments(site):
    site.queues.portal.call(lambda: site.queues.channel.declare_queue(f"{site.prefix}.outbound", durable=True))
    assert findings(site, "fault", 1) == f"{site.prefix}.outbound exists with other arguments than ours."


def test_servers_that_are_down_are_named_without_their_secrets(site):
    site.broker_url = f"amqp://edi:hunter2@127.0.0.1:{free_port()}/"
    site.ledger_url = f"postgresql://edi:hunter2@127.0.0.1:{free_port()}/edi"
    site.configure()
    assert [check["part"] for check in site.json("doctor", status=1) if check["level"] == "fault"] == [
        "broker",
        "ledger",
    ]
    for tool in (["doctor"], ["publish", site.config], ["trace", "R1"], ["replay", "R1", "--dry-run"], ["erase", "R1"]):
        done = site.tool(*tool)
        assert done.returncode == 1 and "127.0.0.1" in done.stdout + done.stderr
        assert "hunter2" not in done.stdout + done.stderr and "Traceback" not in done.stderr


def test_publish_sends_a_folder_in_order(site):
    folder = site.folder / "archive"
    (folder / "later").mkdir(parents=True)
    names = [*(f"{number:03}.edi" for number in range(250)), "later/last.edi"]
    for name in [*names, ".hidden"]:
        (folder / name).write_bytes(name.encode())
    assert "there is no queue" in site.text("publish", folder, status=1)
    with site.running():
        pass
    assert "nothing was sent" in site.text("publish", folder, "missing.edi", status=2)
    assert "confirmed 251 of 251" in site.text("publish", folder, "--header", "edi-transport-id=a=b")
    messages = site.queues.take("inbound")
    assert [message.body.decode() for message in messages] == names
    assert {(message.delivery_mode, message.headers["edi-transport-id"]) for message in messages} == {(2, "a=b")}

    (folder / "file.edi").write_bytes(insrpt("R1"))
    (report,) = site.json("publish", folder / "file.edi")
    with site.running():
        site.queues.take(DOMAIN, 1)
    assert "R1" in site.text("trace", report["receipt"])


def test_a_broker_that_somebody_else_runs(tmp_path):
    config = f"max_message_size = {MESSAGE_LIMIT}"
    with PrivateBroker(config=config) as broker, open_queues(broker.url, "edi") as queues:
        site = Site(tmp_path, queues, broker.url.replace("guest:guest", "worker:secret"))
        foreign = 'inbound_queue = "edi-gateway.in"\n'
        site.configure(broker=foreign + "declare = false")
        assert "password" in site.text("doctor", status=1)

        def load(definitions):
            (tmp_path / "definitions.json").write_text(json.dumps(definitions))
            broker.rabbitmqctl("import_definitions", str(tmp_path / "definitions.json"))
            eventually(lambda: "lets us in" in site.tool("doctor").stdout, "the import")

        (definitions,) = site.json("definitions", "--user", "worker")
        (rights,) = definitions["permissions"]
        broker.rabbitmqctl("add_user", "worker", "secret")
        load(definitions | {"permissions": [rights | {"write": "^$", "read": "^edi.out"}]})
        faults = findings(site, "fault", 1)
        assert "The inbound queue edi-gateway.in does not exist" in faults
        assert "publish to queues (amq.default), publish to edi.vorgaenge" in faults and "read edi.send" in faults

        queues.portal.call(lambda: queues.channel.declare_queue("edi-gateway.in", durable=True))
        load(definitions)
        eventually(lambda: site.tool("doctor").returncode == 0, "the rights")
        assert "We may not declare edi.send" in findings(site.configure(broker=foreign), "fault", 1)

        for name, body in {"1.edi": insrpt("R1"), "2.edi": b"x" * (MESSAGE_LIMIT + 1), "3.edi": insrpt("R3")}.items():
            (tmp_path / name).write_bytes(body)
        with site.configure(broker=foreign + "declare = false").running():
            reports = site.json("publish", *sorted(tmp_path.glob("*.edi")), status=1)
            assert [report["error"] is None for report in reports] == [True, False, True]
            assert sorted(message.headers["edi-reference"] for message in queues.take(DOMAIN, 2)) == ["R1", "R3"]


def test_a_second_worker_with_a_sqlite_ledger_of_its_own_is_noticed(site):
    second = Site(site.folder / "second", site.queues, site.broker_url)
    with site.running(), second.running():
        assert "a SQLite ledger serves one" in site.text("doctor", status=1)
    assert ["ledger.not_shared" in each.log.read_text() for each in (site, second)] == [False, True]
