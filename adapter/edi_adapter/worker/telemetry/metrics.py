"""Every metric of a worker.

Counters are one worker's own: sum them. Gauges of queues and of the ledger are the same on all workers: take `max`.
A gauge of a deadline is +Inf while nothing is due.
"""

from math import inf

from prometheus_client import Gauge

from edi_adapter.runtime.metrics import MetricSet

_FAST = (0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60)
_SLOW = (0.01, 0.025, 0.1, 0.25, 1, 5, 15, 60, 300, 900, 3600, 3 * 3600, 6 * 3600, 24 * 3600)


class Metrics(MetricSet):
    def __init__(self) -> None:
        super().__init__()
        counter, gauge, histogram = self.counter, self.gauge, self.histogram

        def deadline(name: str, meaning: str) -> Gauge:
            metric = gauge(name, meaning)
            metric.set(inf)
            return metric

        # What was decided. `mode` is live, shadow or off.
        self.files = counter("edi_files_total", "Interchanges that came in.", "type", "verdict", "mode")
        self.vorgaenge = counter(
            "edi_vorgaenge_total",
            "Vorgänge that came in, accepted or rejected.",
            "pruefidentifikator",
            "verdict",
            "mode",
        )
        self.findings = counter("edi_findings_total", "Faults found, by CONTRL or APERAK code.", "code", "kind", "mode")
        self.warnings = counter("edi_warnings_total", "Findings that refused nothing.", "kind")
        self.refusals = counter(
            "edi_refusals_total", "Files refused in whole or part, by configured partner or `other`.", "partner", "mode"
        )
        self.waived = counter("edi_waived_findings_total", "Findings that a waiver turned into warnings.", "rule")
        self.replies = counter(
            "edi_replies_total", "CONTRL and APERAK messages of ours, positive or negative.", "type", "result", "mode"
        )
        self.unrouted = counter("edi_unrouted_total", "Valid Vorgänge that no route takes.")

        # The sending side.
        self.send_requests = counter("edi_send_requests_total", "Requests to send, sent or refused.", "result")
        self.backend_verdicts = counter(
            "edi_backend_verdicts_total", "Backends' verdicts: accepted, rejected, repeated or refused.", "result"
        )
        self.verdicts_owed = gauge("edi_backend_verdicts_owed", "Vorgänge that wait for a backend's verdict.")
        self.verdicts_late = gauge("edi_backend_verdicts_late", "Those of them whose APERAK is past its deadline.")
        self.verdict_deadline = deadline(
            "edi_backend_verdict_deadline_timestamp_seconds", "The next deadline among those that are not late yet."
        )
        self.acknowledgements = counter(
            "edi_acknowledgements_total",
            "Partners' answers to our files: accepted or rejected, matched true or false.",
            "type",
            "result",
            "matched",
        )
        self.gateway_reports = counter(
            "edi_gateway_reports_total",
            "The gateway's reports on our files: handed-over, delivered, failed, unmatched or unreadable.",
            "result",
        )
        self.overdue = counter("edi_overdue_total", "Overdue events published.")
        self.unanswered = gauge("edi_unanswered_files", "Files of ours that a partner still owes an answer for.")
        self.unanswered_late = gauge("edi_unanswered_files_late", "Those of them that are past their deadline.")
        self.answer_deadline = deadline(
            "edi_answer_deadline_timestamp_seconds", "The next deadline among those that are not late yet."
        )

        # Requests and their business answers.
        self.business_answers = counter(
            "edi_business_answers_total", "Business answers, in or out: accepts, refuses or other.", "way", "outcome"
        )
        self.events = counter(
            "edi_events_total",
            "Events for the backend: sent, verdict-overdue, answer-due-soon, answer-overdue.",
            "event",
        )
        self.business_answers_due = gauge(
            "edi_business_answers_due",
            "Requests without their answer that are due-soon or overdue, owed by us or the partner.",
            "owed_by",
            "state",
        )
        self.partner_file_faulty = gauge(
            "edi_partner_file_faulty", "1 while partners.file has a fault, and is not used."
        )

        # The way through the worker.
        self.deliveries = counter(
            "edi_deliveries_total",
            "Deliveries finished: decided, resumed from the ledger, a repeat of the transport, or parked.",
            "source",
            "result",
        )
        self.dead = counter(
            "edi_dead_total", "Deliveries parked in the dead queue: exception, unpublishable or crash.", "reason"
        )
        self.published = counter("edi_outputs_total", "Outputs that the broker confirmed.", "target")
        self.nacked = counter("edi_outputs_nacked_total", "Publishes that the broker refused, to be tried again.")
        self.waiting_outputs = gauge(
            "edi_waiting_outputs", "Outputs that wait in the ledger, since their queue is full.", "queue"
        )
        self.waiting_seconds = gauge("edi_waiting_seconds", "For how long the oldest of them has waited.", "queue")
        self.process_deaths = counter("edi_process_deaths_total", "Deciding processes that died over a file.")
        self.log_dropped = counter("edi_log_lines_dropped_total", "Lines that the log's reader did not take in time.")
        self.swept = counter("edi_swept_total", "Unfinished answers that the sweep published.")
        self.in_flight = gauge("edi_in_flight", "Deliveries that this worker holds.")
        self.in_flight_bytes = gauge("edi_in_flight_bytes", "The memory that they and their outputs take.")
        self.decide_seconds = histogram("edi_decide_seconds", "Time to validate and answer one delivery.", _FAST)
        self.commit_seconds = histogram("edi_ledger_commit_seconds", "Time of one grouped commit.", _FAST)
        self.delivery_seconds = histogram("edi_delivery_seconds", "Time from delivery to ack.", _FAST)
        self.reply_seconds = histogram(
            "edi_reply_seconds", "Time from a file's receipt at the company to its confirmed reply.", _SLOW
        )

        # Deadlines and what is waiting.
        self.reply_deadline = deadline(
            "edi_reply_deadline_timestamp_seconds", "The earliest reply deadline of a file in flight or unfinished."
        )
        self.urgent_deadline = deadline(
            "edi_urgent_reply_deadline_timestamp_seconds",
            "The same for UTILMD and ORDERS in Strom, which have minutes.",
        )
        self.unfinished = gauge("edi_unfinished", "Answers that are recorded and not yet confirmed by the broker.")
        self.held = gauge("edi_held_files", "Files of an unknown version that wait for a replay.")
        self.held_deadline = deadline("edi_held_deadline_timestamp_seconds", "The earliest reply deadline among them.")
        self.waiver_expiry = gauge(
            "edi_waiver_expiry_timestamp_seconds", "When a waiver ends.", "rule", "partner", "pruefidentifikator"
        )
        self.profile_end = gauge(
            "edi_profile_in_force_until_timestamp_seconds", "When a version goes out of force.", "type", "version"
        )
        self.coverage_end = gauge(
            "edi_type_covered_until_timestamp_seconds", "Until when a type's profiles are known to hold.", "type"
        )

        # Broker and ledger. `queue` is the name less the prefix, and `kind` is input, output or parking.
        self.build = gauge("edi_build_info", "Always 1.", "version")
        self.ready = gauge("edi_ready", "1 while the worker consumes.")
        self.broker_up = gauge("edi_broker_up", "1 while the broker is connected.")
        self.broker_blocked = gauge("edi_broker_blocked", "1 while a memory or disk alarm blocks publishing.")
        self.ledger_up = gauge("edi_ledger_up", "1 while the ledger answers.")
        self.outages = counter("edi_outages_total", "Times that the broker or the ledger failed us.", "part")
        self.pruned = counter("edi_pruned_total", "Ledger entries removed by the retention setting.")
        self.pruning_paused = gauge(
            "edi_pruning_paused", "1 while a doubtful clock, a gap or a shorter retention holds pruning up.", "reason"
        )
        self.queue_messages = gauge("edi_queue_messages", "Messages that wait in a queue.", "queue", "kind")
        self.queue_consumers = gauge("edi_queue_consumers", "Consumers of a queue.", "queue", "kind")
        self.queue_unacked = gauge(
            "edi_queue_unacked", "Messages that a queue's readers hold; needs broker.management_url.", "queue", "kind"
        )
        self.queues_unseen = gauge("edi_queues_unseen", "Queues of which the broker withholds some of these figures.")
        self.queue_waiting = gauge(
            "edi_queue_nonempty_seconds", "The age that the queue's oldest message has at most.", "queue", "kind"
        )
