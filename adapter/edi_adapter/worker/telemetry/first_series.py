"""The series that exist from the start."""

from datetime import date, datetime, time, timedelta
from importlib.metadata import version
from itertools import product
from math import inf
from typing import get_args

from edi_adapter.broker.topology import Topology
from edi_adapter.policy.contract import ReportedState
from edi_adapter.policy.format_change import known_until
from edi_adapter.policy.outcome import Alarm, DeliverySource, Target
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.worker.telemetry.label_values import OTHER
from edi_adapter.worker.telemetry.metrics import Metrics
from edi_codecs.engine import GERMANY

_ANSWERS = ("CONTRL", "APERAK")


def start_series(metrics: Metrics, book: Rulebook, topology: Topology) -> None:
    """Create the series at zero, since `increase()` cannot see the first step of a counter that did not exist."""
    settings = book.policy
    modes = {settings.replies.mode}
    for own in settings.own:
        modes |= {own.mode or settings.replies.mode, *own.modes.values()}
    types = sorted(book.types)
    for counter, values in (
        (metrics.files, (types, ("accepted", "partial", "rejected"), modes)),
        (metrics.refusals, ((*(partner.id for partner in settings.partner), OTHER), modes)),
        (metrics.replies, (_ANSWERS, ("positive", "negative"), modes)),
        (metrics.waived, ([waiver.rule for waiver in settings.waiver],)),
        (metrics.send_requests, (("sent", "refused"),)),
        (metrics.backend_verdicts, (("accepted", "rejected", "repeated", "refused"),)),
        (metrics.acknowledgements, (_ANSWERS, ("accepted", "rejected"), ("true", "false"))),
        (metrics.gateway_reports, ((*get_args(ReportedState), "unmatched", "unreadable"),)),
        (metrics.deliveries, (get_args(DeliverySource), ("decided", "resumed", "repeat", "parked"))),
        (metrics.dead, (("exception", "unpublishable", "crash"),)),
        (metrics.published, (get_args(Target),)),
        (metrics.business_answers, (("in", "out"), ("accepts", "refuses", "other"))),
        (metrics.events, (("sent", *get_args(Alarm)),)),
        (metrics.business_answers_due, (("us", "partner"), ("due-soon", "overdue"))),
        (metrics.outages, (("broker", "ledger"),)),
    ):
        for labels in product(*values):
            counter.labels(*labels)
    for queue in topology.queues:
        if queue.kind != "input":
            metrics.waiting_outputs.labels(queue.role)
            metrics.waiting_seconds.labels(queue.role)
    metrics.build.labels(version("edi-adapter")).set(1)
    for waiver in sorted(settings.waiver, key=lambda waiver: waiver.until):
        expiry = metrics.waiver_expiry.labels(waiver.rule, waiver.partner or "", waiver.pruefidentifikator or "")
        expiry.set(_end_of(waiver.until))
    ends = {profile: _end_of(book.catalog.last_day(profile)) for profile in book.profiles if not profile.retired}
    for profile, end in sorted(ends.items(), key=lambda each: each[1]):
        metrics.profile_end.labels(profile.type, profile.version).set(end)
    for message_type, day in known_until(book).items():
        metrics.coverage_end.labels(message_type).set(_end_of(day))


def _end_of(day: date | None) -> float:
    if day is None or day == date.max:
        return inf
    return datetime.combine(day + timedelta(days=1), time(), GERMANY).timestamp()
