"""`./dev demo`: the examples through a real worker, and then a dialogue between two adapters."""

import json
import secrets
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from aio_pika.abc import AbstractIncomingMessage

from devtools import ROOT
from devtools.adapter import Adapter
from devtools.broker import find_broker
from devtools.cleanup import remove_topology
from devtools.dialogue import hold_dialogue
from devtools.programs import Unavailable
from devtools.queues import Queues, open_queues

FILES = sorted((ROOT / "examples" / "demo").glob("*.edi")) + sorted((ROOT / "examples" / "traffic").glob("*.edi"))
SUPPLIER = '[[own]]\nid = "9900000000011"\nsparte = "strom"'
METERING_OPERATOR = """
[validation]
types = ["*"]
[[own]]
id = "9900000000003"
sparte = "strom"
[[own]]
id = "9800000000005"
sparte = "gas"
"""
SHOWN_QUEUES = (
    *("domain.wim.stoerung", "domain.mabis.status", "domain.gpke.wechsel", "domain.messwerte.lastgang"),
    *("domain.abrechnung.rechnung", "outbound", "rejected", "unrouted", "dead"),
)


def main() -> None:
    with ExitStack() as stack:
        print("Looking for a RabbitMQ ...", flush=True)
        try:
            url = stack.enter_context(find_broker())
        except Unavailable as error:
            print(f"{error}\nWithout a broker, this is what `edi-adapter check` says of the examples.\n", flush=True)
            subprocess.run([sys.executable, "-m", "edi_adapter", "check", "--all-types", *FILES])
            return
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="edi-demo-")))
        operator, operator_queues = stack.enter_context(company(folder / "msb", url, METERING_OPERATOR))
        receive_examples(operator, operator_queues)
        _, supplier_queues = stack.enter_context(company(folder / "lf", url, SUPPLIER))
        heading("A supplier and a metering operator, each with an adapter, see only JSON")
        hold_dialogue(supplier_queues, operator_queues)
    print("\nThe workers have stopped, and their queues and ledgers are removed.")


@contextmanager
def company(folder: Path, url: str, own: str) -> Iterator[tuple[Adapter, Queues]]:
    prefix = f"demo-{folder.name}-{secrets.token_hex(3)}"
    adapter = Adapter(folder, url, prefix).configure(own)
    try:
        with adapter.running(), open_queues(url, prefix) as queues:
            yield adapter, queues
    finally:
        remove_topology(url, prefix)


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
