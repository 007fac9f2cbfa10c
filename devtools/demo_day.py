"""A day's traffic: files of all main types, sound and faulty, through a real worker into its ledger."""

import json
import math
from datetime import UTC, datetime, time, timedelta
from functools import partial
from typing import Any

from devtools import ROOT
from devtools.adapter import Adapter
from devtools.queues import Queues
from devtools.waiting import eventually
from edi_adapter.cli.init import first_settings
from edi_adapter.policy.settings import Own
from edi_codecs import encode
from edi_codecs.profiles.catalog import shipped_catalog
from edi_codecs.syntax.dates import GERMANY
from edi_codecs.templates.request import template

STROM, GAS = "9900000000003", "9800000000005"
SUPPLIER, OTHER_SUPPLIER, METERING, GAS_SUPPLIER = "9900000000011", "9900000000029", "9900000000037", "9800000000013"
_OWN = [Own(id=STROM, sparte="strom"), Own(id=GAS, sparte="gas")]
"""Without roles, since the day has the traffic of a grid operator, a supplier and a metering operator."""
_CONFIRMED = 'adapter_confirms = ["13*", "17*", "19*", "25*", "27*", "31*", "33*", "37*"]'
SETTINGS = f"""{first_settings(_OWN).replace("adapter_confirms = []", _CONFIRMED)}
[[partner]]
id = "{SUPPLIER}"
name = "Lieferant Nord"
[[partner]]
id = "{OTHER_SUPPLIER}"
name = "Lieferant Süd"
[[partner]]
id = "{METERING}"
name = "Messstellenbetreiber West"
[[partner]]
id = "{GAS_SUPPLIER}"
name = "Gaslieferant Ost"
"""
MARKTLOKATION = "51238696781"

_EXAMPLES = ROOT / "examples"
_SOUND_USE_CASES = {
    "ORD17102": ("17102", SUPPLIER),
    "RSP19001": ("19001", METERING),
    "REM33001": ("33001", OTHER_SUPPLIER),
    "PRI27002": ("27002", METERING),
    "PAR37000": ("37000", OTHER_SUPPLIER),
    "UTS25001": ("25001", METERING),
}


def fill_a_day(adapter: Adapter, queues: Queues) -> None:
    """The worker must be running with SETTINGS."""
    day = _Day(adapter, queues)
    day.receive_the_morning()
    day.judge_anmeldungen()
    day.send_and_hear_back()


def lastgang(reference: str, first_day: datetime, days: int = 1, *, missing: range = range(0)) -> bytes:
    """A workshop's quarter hours from German midnight on. Those from 14:00 to 15:30 on the first day are replaced."""
    start = datetime.combine(first_day.astimezone(GERMANY).date(), time(), GERMANY)
    start, end = start.astimezone(UTC), (start + timedelta(days=days)).astimezone(UTC)
    quarter = timedelta(minutes=15)
    segments = [f"BGM+Z48+{reference}-1+9", _time("137", end), "RFF+Z13:13025"]
    segments += [f"NAD+MS+{METERING}::293", f"NAD+MR+{STROM}::293", "UNS+D", "NAD+DP", f"LOC+172+{MARKTLOKATION}"]
    segments += [_time("163", start), _time("164", end), "LIN+1", "PIA+5+1-1?:1.29.0:SRW"]
    for index in (each for each in range((end - start) // quarter) if each not in missing):
        hour, is_replaced = index % 96 / 4, index in range(56, 62)
        amount = 6 + sum(30 * math.exp(-(((hour - peak) / 2.4) ** 2)) for peak in (9.5, 15)) + 1.5 * math.sin(index * 2)
        segments += [f"QTY+{67 if is_replaced else 220}:{amount:.3f}"]
        segments += [_time("163", start + index * quarter), _time("164", start + (index + 1) * quarter)]
        segments += ["STS+Z32++Z92", "STS+Z40++Z75"] if is_replaced else []
    return _interchange("MSCONS:D:04B:UN:2.5", segments, METERING, reference, end, "++TL")


def _time(qualifier: str, instant: datetime) -> str:
    return f"DTM+{qualifier}:{instant:%Y%m%d%H%M}?+00:303"


def _interchange(
    identifier: str, segments: list[str], sender: str, reference: str, made: datetime, application: str = ""
) -> bytes:
    unb = f"UNA:+.? 'UNB+UNOC:3+{sender}:500+{STROM}:500+{made:%y%m%d:%H%M}+{reference}{application}"
    whole = [unb, f"UNH+1+{identifier}", *segments, f"UNT+{len(segments) + 2}+1", f"UNZ+1+{reference}"]
    return "".join(f"{segment}'" for segment in whole).encode("latin-1")


class _Day:
    def __init__(self, adapter: Adapter, queues: Queues) -> None:
        self._adapter, self._queues = adapter, queues
        self._now = datetime.now(UTC)
        self._morning = self._now - timedelta(hours=5)

    def receive_the_morning(self) -> None:
        invoice = (_EXAMPLES / "traffic" / "rechnung.edi").read_bytes()
        report = (_EXAMPLES / "demo" / "1-valid.edi").read_bytes()
        files = [
            lastgang("LG0001", self._now - timedelta(days=2)),
            lastgang("LG0002", self._now - timedelta(days=9), 7),
            lastgang("LG0003", self._now - timedelta(days=2), missing=range(28, 36)),
            invoice.replace(b"RECHNUNG", b"RE0001"),
            invoice.replace(b"RECHNUNG", b"RE0002").replace(b"MOA+203:26.57", b"MOA+203:26.571"),
            *(self._sample(key, sender, reference) for reference, (key, sender) in _SOUND_USE_CASES.items()),
            self._sample("17102", OTHER_SUPPLIER, "ORD0002").replace(b"LOC+172", b"LOC+999"),
            report.replace(b"DEMO1", b"NEU0001").replace(b":UN:1.1a", b":UN:9.9"),
            b"%PDF-1.7",
        ]
        self._receive({file: self._morning + index * timedelta(minutes=13) for index, file in enumerate(files)})

    def judge_anmeldungen(self) -> None:
        """The backend accepts one, refuses one, and has yet to judge the last two. One of those is late."""
        sound = self._request("55001", SUPPLIER, STROM)
        faulty = [sound] * 3
        for reference, requests, minutes in (
            ("ANM0001", [sound], 100),
            ("ANM0002", [sound], 80),
            ("ANM0003", faulty, 60),
            ("ANM0004", [sound], 5),
        ):
            file = encode(requests, reference=reference, now=self._morning)
            if requests is faulty:
                head, location, tail = file.rpartition(MARKTLOKATION.encode())
                file = head + location[:-1] + b"0" + tail
            self._receive({file: self._now - timedelta(minutes=minutes)})
        first, second, *_ = self._queues.take("domain.gpke.wechsel", 5)
        unknown = {"code": "Z10", "value": MARKTLOKATION, "text": "Die Marktlokation liegt nicht in unserem Netz"}
        for message, errors in ((first, []), (second, [unknown])):
            verdict = {"message_id": message.message_id, "accepted": not errors, "errors": errors}
            self._adapter.process(self._queues, "verdicts", json.dumps(verdict).encode())

    def send_and_hear_back(self) -> None:
        """Of four Störungsmeldungen, one is accepted, one refused, one unanswered and one never delivered."""
        self._queues.take("outbound")
        request = json.dumps(self._request("23001", STROM, METERING)).encode()
        for outcome in ("accepted", "refused", "waiting", "undelivered"):
            self._adapter.process(self._queues, "send", request, {"edi-request-id": f"ticket-{outcome}"})
            (file,) = self._queues.take("outbound", 1)
            report = {"file_name": file.headers["edi-file-name"], "state": "delivered"}
            report["at"] = datetime.now(UTC).isoformat()
            if outcome == "undelivered":
                report |= {"state": "failed", "detail": "AS4-Endpunkt des Partners antwortet nicht"}
            self._queues.put("reports", json.dumps(report).encode())
            if outcome in ("accepted", "refused"):
                self._receive({self._aperak(file.body, is_refusal=outcome == "refused"): datetime.now(UTC)})
        eventually(lambda: self._adapter.metric("edi_gateway_reports_total") == 4, "the gateway's reports")

    def _receive(self, files: dict[bytes, datetime]) -> None:
        finished = partial(self._adapter.metric, "edi_deliveries_total", source="inbound")
        in_the_end = finished() + len(files)
        for file, at in files.items():
            self._queues.put("inbound", file, {"edi-received-at": at.isoformat()})
        eventually(lambda: finished() == in_the_end, "the worker to read the files")

    def _request(self, key: str, sender: str, receiver: str) -> dict[str, Any]:
        catalog = shipped_catalog()
        profile = catalog.with_use_case(key, self._morning.astimezone(GERMANY).date())
        if profile is None:
            raise RuntimeError(f"no version in force has the use case {key}")
        request = template(catalog, profile, key, self._morning)
        request["envelope"] |= {"sender": sender, "receiver": receiver}
        return request

    def _sample(self, key: str, sender: str, reference: str) -> bytes:
        return encode(self._request(key, sender, STROM), reference=reference, now=self._morning)

    def _aperak(self, ours: bytes, *, is_refusal: bool) -> bytes:
        last = {each[:3]: each.split("+") for each in ours.decode("latin-1").split("'")}
        reference, document, vorgang = last["UNZ"][2], last["BGM"][2], last["DOC"][2]
        name = "APK0002" if is_refusal else "APK0001"
        segments = [f"BGM+{313 if is_refusal else 312}+{name}", _time("137", self._now)]
        segments += [f"RFF+ACE:{reference}", _time("171", self._now)]
        segments += [] if is_refusal else [f"RFF+AGO:{document}", f"RFF+TN:{vorgang}"]
        segments += [f"NAD+MS+{METERING}::293", f"NAD+MR+{STROM}::293"]
        if is_refusal:
            segments += ["ERC+Z10", f"FTX+ABO+++{last['LOC'][2]}", f"RFF+ACW:{last['UNH'][1]}", f"RFF+AGO:{document}"]
            segments += [f"RFF+TN:{vorgang}", "FTX+AAO+++Die Messlokation wird nicht von uns betrieben"]
        return _interchange("APERAK:D:07B:UN:2.2", segments, METERING, name, self._now)
