"""A ledger that a real worker has filled with the demo's day, and a plain HTTP client for the console on it."""

import html
import http.client
import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote, urlsplit

from devtools.cleanup import remove_topology
from devtools.demo_day import SETTINGS, fill_a_day
from devtools.queues import open_queues
from tests.operations.rig import Site
from tests.samples import SENDER, iftsta, insrpt

MARKUP = "<img src=x onerror=alert(1)>"
WITH_MARKUP = insrpt("<b>x</b>", faulty=[1]).replace(b"DE123", MARKUP.encode()).replace(b"V1", b'"><i>V1')
LONG = iftsta("LANG", 60, faulty=[55])
_VERSIONS = (b"AUU:2026110110%02d%02d" % divmod(second, 60) for second in range(150))
WITH_MANY_NAMES = re.sub(b"AUU:[0-9]+", lambda _: next(_VERSIONS), iftsta("VIELE", 150))
"""More than one row of the index holds."""
STRANGER = "9900000000995"
"""A partner that the settings do not name."""
FILES = (
    insrpt("FREMD").replace(SENDER.encode(), STRANGER.encode()),
    insrpt("TEIL", 3, faulty=[2]),
    insrpt("GAS1", faulty=[1], gas=True),
    insrpt("ZWEI1") + insrpt("ZWEI2", faulty=[1], gas=True),
    WITH_MARKUP,
    LONG,
    WITH_MANY_NAMES,
)
# One route saves declaring the queues of all the others.
DAY = f'{SETTINGS}[routes]\n"gpke.wechsel" = ["55001"]\n'


@contextmanager
def filled_site(folder: Path, broker_url: str, ledger_url: str | None = None) -> Iterator[Site]:
    prefix = f"test-{secrets.token_hex(5)}"
    try:
        with open_queues(broker_url, prefix) as queues:
            site = Site(folder, queues, broker_url, ledger_url).configure(DAY)
            with site.running():
                site.feed(*FILES)
                fill_a_day(site, queues)
    finally:
        remove_topology(broker_url, prefix, ["gpke.wechsel"])
    yield site


class Fetched(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    @property
    def text(self) -> str:
        """As a reader sees it."""
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.body.decode())).split())

    def values(self, pattern: str) -> list[str]:
        return list(map(html.unescape, re.findall(pattern, self.body.decode())))

    @property
    def files(self) -> list[str]:
        return self.values(r'data-open href="(/files/\w+)')


class ConsoleClient:
    def __init__(self, address: str, headers: dict[str, str] | None = None) -> None:
        self.address, self.headers = address, headers or {}

    def get(self, path: str, headers: dict[str, str] | None = None, body: bytes | None = None) -> Fetched:
        connection = http.client.HTTPConnection("127.0.0.1", urlsplit(self.address).port, timeout=60)
        try:
            connection.request("GET" if body is None else "POST", path, body, self.headers | (headers or {}))
            response = connection.getresponse()
            return Fetched(response.status, response.headers, response.read())
        finally:
            connection.close()

    def post(self, path: str, headers: dict[str, str] | None = None, **fields: str | bytes) -> Fetched:
        """With the token that the console gives this client, unless another is among the fields."""
        fields = {"token": self.token()} | fields
        body = b"".join(
            b'--PART\r\nContent-Disposition: form-data; name="%s"\r\n\r\n%s\r\n'
            % (name.encode(), value if isinstance(value, bytes) else value.encode())
            for name, value in fields.items()
        )
        kind = {"Content-Type": "multipart/form-data; boundary=PART"}
        return self.get(path, kind | (headers or {}), body + b"--PART--\r\n")

    def token(self) -> str:
        return self.get("/check").values(r'name="token" value="(\w+)"')[0]

    def file(self, term: str) -> str:
        """The address of the oldest file that the term finds."""
        return self.get(f"/search?q={quote(term)}").files[-1]
