"""`./dev demo`: the examples through a real worker, two processes between two adapters, and a day's traffic."""

import argparse
import json
import secrets
import signal
import subprocess
import sys
import tempfile
import webbrowser
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from aio_pika.abc import AbstractIncomingMessage

from devtools import ROOT
from devtools.adapter import Adapter
from devtools.broker import find_broker
from devtools.cleanup import remove_topology
from devtools.demo_day import SETTINGS, fill_a_day
from devtools.dialogue import hold_dialogue
from devtools.programs import Unavailable
from devtools.queues import Queues, open_queues
from devtools.supplier_change import Company, change_supplier
from edi_adapter.cli.init import first_settings
from edi_adapter.policy.settings import Own
from edi_codecs.profiles.catalog import shipped_catalog

FILES = sorted((ROOT / "examples" / "demo").glob("*.edi")) + sorted((ROOT / "examples" / "traffic").glob("*.edi"))
SUPPLIER = first_settings([Own(id="9900000000011", role="LF", sparte="strom")])
SUPPLIER += '[routes]\n"wim.stoerung" = ["23*"]\nkunden = ["13*", "31*", "55*"]'
SHOWN_QUEUES = (
    *("domain.wim.stoerung", "domain.mabis.status", "domain.gpke.wechsel", "domain.messwerte.lastgang"),
    *("domain.abrechnung.rechnung", "outbound", "rejected", "unrouted", "dead"),
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev demo")
    parser.add_argument("--console", action="store_true", help="in the end, open the console on the demo's ledger")
    arguments = parser.parse_args()
    with ExitStack() as stack:
        print("Looking for a RabbitMQ ...", flush=True)
        try:
            url = stack.enter_context(find_broker())
        except Unavailable as error:
            print(f"{error}\nWithout a broker, this is what `edi-adapter check` says of the examples.\n", flush=True)
            subprocess.run([sys.executable, "-m", "edi_adapter", "check", "--all-types", *FILES])
            return
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="edi-demo-")))
        operator, operator_queues = stack.enter_context(company(folder / "msb", url, SETTINGS))
        receive_examples(operator, operator_queues)
        supplier, supplier_queues = stack.enter_context(company(folder / "lf", url, SUPPLIER))
        heading("A supplier and a metering operator, each with an adapter, see only JSON")
        hold_dialogue(supplier_queues, operator_queues)
        heading("A supplier change: each backend gives only its decision, and learns what answers what")
        change_supplier(
            Company("supplier", supplier, supplier_queues), Company("grid operator", operator, operator_queues)
        )
        heading("A day's traffic of all main types, sound and faulty, leaves this for a clerk: edi-adapter work")
        fill_a_day(operator, operator_queues)
        print(operator.tool("work").stdout.rstrip())
        if arguments.console:
            show_the_console(operator)
        else:
            print("\n`./dev demo --console` shows this day in a browser.")
    print("\nThe workers have stopped, and their queues and ledgers are removed.")


@contextmanager
def company(folder: Path, url: str, own: str) -> Iterator[tuple[Adapter, Queues]]:
    prefix = f"demo-{folder.name}-{secrets.token_hex(3)}"
    adapter = Adapter(folder, url, prefix).configure(own)
    try:
        with adapter.running(), open_queues(url, prefix) as queues:
            yield adapter, queues
    finally:
        remove_topology(url, prefix, ["kunden"], types=shipped_catalog().types)


def receive_examples(adapter: Adapter, queues: Queues) -> None:
    heading("A metering operator's gateway puts files into edi.inbound")
    for file in FILES:
        print(f"  {file.relative_to(ROOT)}", flush=True)
        # One at a time, so that the duplicate is the later one.
        adapter.process(queues, "inbound", file.read_bytes())
    arrived = {queue: queues.take(queue) for queue in SHOWN_QUEUES}
    for queue, messages in arrived.items():
        print(f"\nedi.{queue}: {len(messages) or 'empty'}")
        for message in messages:
            print(f"  {summary(queue, message)}")
    heading("What the backend gets for the first Vorgang")
    print(json.dumps(json.loads(arrived["domain.wim.stoerung"][0].body), indent=2, ensure_ascii=False))
    reference = str(arrived["rejected"][0].headers["edi-reference"])
    heading(f"edi-adapter trace {reference}")
    print(adapter.tool("trace", reference).stdout.rstrip())


def show_the_console(adapter: Adapter) -> None:
    with adapter.console() as address, suppress(KeyboardInterrupt):
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        heading(f"The console is at {address}/ until you press Ctrl-C")
        webbrowser.open(address)
        signal.pause()


def summary(queue: str, message: AbstractIncomingMessage) -> str:
    if queue == "outbound":
        body = message.body.decode("latin-1")
        telling = [segment for segment in body.split("'") if segment.startswith(("UC", "BGM", "RFF+TN", "ERC"))]
        return f"{message.headers['edi-type']!s} to {message.headers['edi-receiver']!s}: {' '.join(telling)}"
    file = f"{message.headers.get('edi-type')!s} {message.headers.get('edi-reference')!s}"
    if queue == "rejected":
        first = json.loads(str(message.headers["edi-findings"]))[0]
        return f"{file}: {first['code']} {first['text']}"
    if queue.startswith("domain."):
        return f"{file}: Vorgang {json.loads(message.body)['vorgang']['id']}, key {message.routing_key}"
    return file


def heading(text: str) -> None:
    print(f"\n== {text}\n", flush=True)


if __name__ == "__main__":
    main()
