"""How long the console's pages take on a ledger of a million files, in SQLite and in PostgreSQL."""

import argparse
import html
import re
import statistics
import tempfile
import time
from datetime import datetime, timedelta
from pathlib import Path
from urllib.parse import quote

import anyio

from benchmarks.large_ledger import OTHER_OWN, PARTNERS, SETTINGS, fill
from benchmarks.workloads import RECEIVER
from devtools import postgres
from devtools.adapter import Adapter, http_get
from edi_adapter.settings import load_settings
from edi_codecs.syntax.dates import GERMANY

_FILES = 1_000_000
_FOUND, _NOTHING = "data-open", "Keine Datei gefunden"


def measure(adapter: Adapter, rounds: int) -> None:
    with adapter.console() as console:

        def timed(name: str, path: str, expected: str = _FOUND) -> str:
            seconds = []
            for _ in range(rounds):
                start, page = time.perf_counter(), http_get(console + path) or ""
                seconds.append(time.perf_counter() - start)
                if expected not in page:
                    raise SystemExit(f"{path} lacks {expected!r}, so it measures something else")
            print(f"  {name:<54}{statistics.median(seconds):6.2f} s, at most {max(seconds):.2f} s", flush=True)
            return page

        def first_file(page: str) -> str:
            return html.unescape(re.findall(r'data-open href="(.*?)"', page)[0])

        work = timed("work list", "/")
        print(f"    with {re.findall(r'Alle <b>(.*?)</b>', work)[0].replace('.', ',')} open items")
        timed("work list, last page", "/?page=99999")
        timed("work list, one partner", f"/?partner={PARTNERS[0]}")
        timed("work list, one own id", f"/?own={RECEIVER}")
        small = timed("a small file", first_file(work), "Vorgang")
        newest = timed("newest files", "/search")
        terms = {
            "a Vorgang of the oldest day": re.findall(r"<h3>Vorgang (\w+)", small)[0],
            "a location of the oldest day": re.findall(r'/search\?q=(DE\w+)"', small)[0],
            "a Prüfidentifikator of half of all files": "23001",
            "the largest partner": PARTNERS[0],
            "a day": f"{datetime.now(GERMANY) - timedelta(days=1):%d.%m.%Y}",
        }
        for name, term in terms.items():
            timed(f"search: {name}", f"/search?q={quote(term)}")
        timed("search: nothing to find", "/search?q=NIRGENDS", _NOTHING)
        timed("search: a partner, for the rarer own id", f"/search?q={PARTNERS[0]}&own={OTHER_OWN}")
        timed("search: a frequent term, a type that lacks it", "/search?q=23001&type=INVOIC", _NOTHING)
        timed("search: no term, a type that never came", "/search?type=INVOIC", _NOTHING)
        timed("search: a frequent term, a frequent type without it", "/search?q=21000&type=INSRPT", _NOTHING)
        timed("search: no term, up to 90 days ago", f"/search?until={datetime.now(GERMANY) - timedelta(90):%d.%m.%Y}")
        timed("the largest partner's last 30 days", f"/partner?partner={PARTNERS[0]}")
        timed("99,999 Vorgänge, first page", first_file(newest), "Vorgang 1<")
        timed("99,999 Vorgänge, last page", f"{first_file(newest)}?page=99999", "Vorgang 99999<")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.console")
    parser.add_argument("parts", nargs="*", help=argparse.SUPPRESS)
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    with (
        tempfile.TemporaryDirectory() as folder,
        postgres.find_postgres() as server,
        postgres.fresh_database(server) as database,
    ):
        for name, url in (("SQLite", None), ("PostgreSQL", database)):
            print(f"The console on {_FILES:,} files in {name}: the median of {arguments.rounds}", flush=True)
            adapter = Adapter(Path(folder), "amqp://localhost/", "bench", url)
            adapter.configure(SETTINGS, ledger="timeout_seconds = 600")
            anyio.run(fill, load_settings(adapter.config, {}), _FILES)
            if url:
                # What autovacuum would long have done on a ledger that grew over months.
                postgres.query(url, "VACUUM ANALYZE")
            measure(adapter, arguments.rounds)


if __name__ == "__main__":
    main()
