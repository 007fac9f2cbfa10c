"""docs/going-live.md, followed with a folder gateway and a stand-in for the old converter."""

import json
import re
import shlex
import subprocess
from collections import Counter

from devtools import ROOT
from devtools.waiting import eventually
from tests.bridges.rig import Bridge, fetch
from tests.bridges.test_beside import LASTGANG, gas_aperak, gas_contrl
from tests.operations.test_docs import blocks, commands
from tests.samples import GAS_RECEIVER, GAS_SENDER, RECEIVER, SENDER, insrpt, utilmd

PAGE = ROOT / "docs" / "going-live.md"


def reference_of(file):
    return re.search(rb"UNZ\+\d+\+(\w+)", file)[1].decode()


def mscons(reference, *, gas=False):
    file = named(LASTGANG, reference)
    for strom_id, gas_id in ((SENDER, GAS_SENDER), (RECEIVER, GAS_RECEIVER)) if gas else ():
        file = file.replace(f"{strom_id}:500".encode(), f"{gas_id}:502".encode())
        file = file.replace(f"{strom_id}::293".encode(), f"{gas_id}::332".encode())
    return file


def named(file, reference):
    return file.replace(f"+{reference_of(file)}".encode(), f"+{reference}".encode())


class Market:
    """The gateway and the old converter. Every reply is counted by who sent it, its type, and the file it answers."""

    def __init__(self, site):
        self.site, self.fed = site, 0
        self.inbox, self.outbox, self.old = (site.folder / name for name in ("gateway/in", "gateway/out", "old/in"))
        self.replies, self.forwarded, self.ours = Counter(), [], {}

    def receive(self, *files, replies, forwarded):
        finished = self.site.metric("edi_deliveries_total")
        for file in files:
            self.fed += 1
            (self.inbox / f"{self.fed}.txt").write_bytes(file)
        eventually(lambda: self.site.metric("edi_deliveries_total") == finished + len(files), "the worker")
        for _, file in fetch(self.old, forwarded):
            self.answer_as_the_old_converter(file)
        for name, file in fetch(self.outbox, replies):
            answered = re.search(rb"(?:UCI\+|RFF\+ACE:)(\w+)", file)[1].decode()
            self.replies["adapter", name[:6], answered] += 1
            self.ours[name[:6], answered] = reference_of(file)

    def answer_as_the_old_converter(self, file):
        """It finds every file sound. Gas confirms a file by CONTRL, and Strom a Vorgang by APERAK."""
        kind, reference = re.search(rb"UNH\+\w+\+(\w+)", file)[1], reference_of(file)
        self.forwarded.append(reference)
        if b":502+" in file and kind != b"CONTRL":
            self.replies["old", "CONTRL", reference] += 1
        elif kind not in (b"CONTRL", b"APERAK"):
            self.replies["old", "APERAK", reference] += 1


def test_every_file_gets_the_replies_that_it_is_owed_from_one_side(site):
    site.environment |= {
        "EDI_BROKER_URL": site.broker_url,
        "EDI_BROKER_PREFIX": site.prefix,
        "EDI_HTTP_PORT": str(site.port),
    }
    for command in commands(PAGE):
        if command.startswith(("cat > live.toml", "mkdir")):
            subprocess.run(["bash", "-c", command], cwd=site.folder, check=True)
    site.config = site.folder / "live.toml"
    (bridge_command,) = re.findall(r"^edi-adapter bridge (.*)", PAGE.read_text(), re.M)
    market, bridge = Market(site), Bridge(site, *shlex.split(bridge_command))

    with bridge.started():
        with site.running():
            market.receive(mscons("SHADOW"), insrpt("GASSHADOW", gas=True), replies=0, forwarded=2)

        (step_3,) = [block for block in blocks(PAGE, "toml") if "modes" in block]
        site.config.write_text(site.config.read_text().partition("[[own]]")[0] + step_3)
        with site.running():
            cut_count = mscons("BROKEN").replace(b"UNZ+1", b"UNZ+2")
            files = [mscons("STROM"), mscons("GAS", gas=True), cut_count, mscons("SHADOW")]
            files += [utilmd("UTILMD"), insrpt("GASINSRPT", gas=True)]
            market.receive(*files, replies=5, forwarded=2)

            ours = market.ours["APERAK", "GAS"]
            answers = [named(gas_contrl(ours), "TOUS"), named(gas_contrl("OLDFILE"), "TOOLD")]
            answers += [named(gas_aperak(ours), "APERAKTOUS"), named(gas_aperak("OLDFILE"), "APERAKTOOLD")]
            market.receive(*answers, replies=1, forwarded=2)
            assert bridge.metric("edi_bridge_taken_total", queue="inbound.bulk") == 5

    assert market.replies == Counter(
        [
            ("old", "APERAK", "SHADOW"),
            ("old", "CONTRL", "GASSHADOW"),
            ("adapter", "APERAK", "STROM"),
            ("adapter", "CONTRL", "GAS"),
            # A Lastgang of Strom is not sound in Gas.
            ("adapter", "APERAK", "GAS"),
            ("adapter", "CONTRL", "BROKEN"),
            ("adapter", "CONTRL", "SHADOW"),
            ("old", "APERAK", "UTILMD"),
            ("old", "CONTRL", "GASINSRPT"),
            ("adapter", "CONTRL", "APERAKTOUS"),
            ("old", "CONTRL", "APERAKTOOLD"),
        ]
    )
    assert sorted(market.forwarded) == ["APERAKTOOLD", "GASINSRPT", "GASSHADOW", "SHADOW", "TOOLD", "UTILMD"]
    assert (site.outputs().keys(), fetch(market.outbox), fetch(market.old)) == ({"acknowledgements"}, [], [])
    (vorgang,) = site.queues.take("domain.messwerte.lastgang")
    assert json.loads(vorgang.body)["envelope"]["interchange_reference"] == "STROM"
