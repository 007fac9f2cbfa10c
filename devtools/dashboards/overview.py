"""The operator's dashboard: one row for each question, the most urgent first."""

from grafana_foundation_sdk.builders import dashboard
from grafana_foundation_sdk.cog.builder import Builder
from grafana_foundation_sdk.models import dashboard as model

from devtools.dashboards.panels import PROMETHEUS, ZERO_IS_BAD, ZERO_IS_GOOD, countdown, figure, graph, ranking

Panels = list[Builder[model.Panel]]

HOUR = 3600
DAY = 24 * HOUR
LIVE = 'mode="live"'
SHADOW = 'mode="shadow"'
REFUSED = 'verdict="rejected"'


def series(metric: str, *filters: str) -> str:
    return f"edi_{metric}{{" + ", ".join(['job="$job"', *filters]) + "}"


def per_minute(counter: str, labels: str, *filters: str) -> str:
    return f"60 * sum by ({labels}) (rate({series(counter, *filters)}[$__rate_interval]))"


def in_range(counter: str, labels: str, *filters: str) -> str:
    """What was counted in the time range. `increase` alone misses the first count of a series born within it."""
    each = series(counter, *filters)
    newborn = f"min_over_time({each}[$__range]) unless last_over_time({each}[1h] offset $__range)"
    return f"sum by ({labels}) (increase({each}[$__range]) + ({newborn}) or increase({each}[$__range]))"


def shared(gauge: str, *filters: str, by: str = "") -> str:
    """A gauge that all workers report alike."""
    return f"max by ({by}) ({series(gauge, *filters)})"


def quantiles(histogram: str) -> dict[str, str]:
    buckets = f"sum by (le) (rate({series(histogram + '_bucket')}[$__rate_interval]))"
    return {"median": f"histogram_quantile(0.5, {buckets})", "99 %": f"histogram_quantile(0.99, {buckets})"}


def keeping_up() -> Panels:
    return [
        figure("Workers ready", "Workers that consume.", f"sum({series('ready')}) or vector(0)", ZERO_IS_BAD),
        figure(
            "Files waiting",
            "In the inbound queue.",
            shared("queue_messages", 'queue="inbound"'),
            [(None, "green"), (1000, "orange")],
        ),
        figure("In flight", "Deliveries that the workers hold.", f"sum({series('in_flight')})"),
        figure("Waiting for the gateway", "In the outbound queue.", shared("queue_messages", 'queue="outbound"')),
        figure(
            "Dead", "Deliveries that the adapter failed on.", shared("queue_messages", 'queue="dead"'), ZERO_IS_GOOD
        ),
        figure(
            "Unrouted",
            "Accepted Vorgänge that no route took.",
            shared("queue_messages", 'queue="unrouted"'),
            ZERO_IS_GOOD,
        ),
        graph(
            "Files a minute",
            "By verdict, in every mode.",
            {"{{verdict}} ({{mode}})": per_minute("files_total", "verdict, mode")},
        ),
        graph(
            "Vorgänge a minute",
            "By Prüfidentifikator.",
            {"{{pruefidentifikator}}": per_minute("vorgaenge_total", "pruefidentifikator", LIVE)},
        ),
        graph(
            "Backlog",
            "Messages that wait for a worker.",
            {"{{queue}}": shared("queue_messages", 'kind="input"', by="queue")},
        ),
    ]


def answering_in_time() -> Panels:
    return [
        countdown(
            "Next reply due in",
            "The earliest deadline of a file in flight or unfinished.",
            series("reply_deadline_timestamp_seconds"),
            2 * HOUR,
        ),
        countdown(
            "Urgent reply due in",
            "The same for UTILMD and ORDERS in Strom.",
            series("urgent_reply_deadline_timestamp_seconds"),
            12 * 60,
        ),
        figure(
            "Oldest outbound file",
            "How long the gateway has left files waiting.",
            shared("queue_nonempty_seconds", 'queue="outbound"'),
            [(None, "green"), (900, "red")],
            unit="s",
        ).span(3),
        figure(
            "Gateways reading",
            "Consumers of the outbound queue.",
            shared("queue_consumers", 'queue="outbound"'),
            ZERO_IS_BAD,
        ).span(3),
        figure("Held files", "Of an unknown version, and unanswered.", shared("held_files"), ZERO_IS_GOOD).span(3),
        countdown(
            "Held file due in",
            "The earliest deadline of a held file.",
            series("held_deadline_timestamp_seconds"),
            5 * HOUR,
        ).span(3),
        countdown(
            "Profiles run out in",
            "Until a type has no version in force.",
            series("type_covered_until_timestamp_seconds"),
            30 * DAY,
        ),
        graph("Receipt to reply", "From receipt at the company to the reply.", quantiles("reply_seconds"), unit="s"),
        graph("Delivery to ack", "A delivery's time in the worker.", quantiles("delivery_seconds"), unit="s"),
        graph(
            "Replies a minute",
            "CONTRL and APERAK messages of ours.",
            {"{{type}} {{result}}": per_minute("replies_total", "type, result", LIVE)},
        ),
    ]


def refusals(mode: str) -> Panels:
    return [
        ranking(
            "Why", "Findings by code and kind.", "{{code}} {{kind}}", in_range("findings_total", "code, kind", mode)
        ),
        ranking(
            "What",
            "Refused Vorgänge by Prüfidentifikator.",
            "{{pruefidentifikator}}",
            in_range("vorgaenge_total", "pruefidentifikator", mode, REFUSED),
        ),
        ranking(
            "From whom",
            "Files refused in whole or part. A sender without a [[partner]] counts as other.",
            "{{partner}}",
            in_range("refusals_total", "partner", mode),
        ),
    ]


def waivers() -> Panels:
    waived = in_range("waived_findings_total", "rule")
    return [
        ranking("Waived findings", "Faults that a waiver let through, by rule.", "{{rule}}", waived).span(12),
        ranking("Warnings", "Findings that refused nothing.", "{{kind}}", in_range("warnings_total", "kind")),
        countdown(
            "Next waiver ends in", "Below zero, one has expired.", series("waiver_expiry_timestamp_seconds"), 7 * DAY
        ).height(8),
    ]


def broker_and_ledger() -> Panels:
    up = {0: "down", 1: "up"}
    return [
        figure("Broker", "Down if any worker has lost it.", f"min({series('broker_up')})", ZERO_IS_BAD, words=up),
        figure(
            "Broker alarm",
            "A memory or disk alarm blocks publishing.",
            shared("broker_blocked"),
            ZERO_IS_GOOD,
            words={0: "none", 1: "blocked"},
        ),
        figure("Ledger", "Down if any worker has lost it.", f"min({series('ledger_up')})", ZERO_IS_BAD, words=up),
        figure("Unfinished", "Answers that are recorded and not yet confirmed.", shared("unfinished")),
        figure("Bytes in flight", "Of all workers.", f"sum({series('in_flight_bytes')})", unit="bytes"),
        figure(
            "Memory",
            "Of the largest worker, without its deciding processes.",
            'max(process_resident_memory_bytes{job="$job"})',
            unit="bytes",
        ),
        graph(
            "Output queues",
            "Messages that wait for a backend or the gateway.",
            {"{{queue}}": shared("queue_messages", 'kind="output"', by="queue")},
        ).span(6),
        graph(
            "Deliveries a minute",
            "Decided, resumed from the ledger, repeated by the transport, or parked.",
            {"{{result}}": per_minute("deliveries_total", "result")},
        ).span(6),
        graph(
            "Waiting for a full queue",
            "Outputs that a queue has refused. They wait in the ledger, and their replies with them.",
            {"{{queue}}": shared("waiting_outputs", by="queue")},
        ).span(12),
        graph("Ledger commit", "Time of one grouped commit.", quantiles("ledger_commit_seconds"), unit="s").span(12),
        graph("Decision", "Time to validate and answer a delivery.", quantiles("decide_seconds"), unit="s").span(12),
    ]


def sending() -> Panels:
    return [
        figure("Files unanswered", "Ours, for which a partner owes an answer.", shared("unanswered_files")).span(6),
        figure("Answers overdue", "Those past their deadline.", shared("unanswered_files_late"), ZERO_IS_GOOD).span(6),
        figure("Verdicts owed", "Vorgänge that wait for a backend.", shared("backend_verdicts_owed")).span(6),
        figure("Verdicts late", "Those past their deadline.", shared("backend_verdicts_late"), ZERO_IS_GOOD).span(6),
        countdown("Next answer due in", "From a partner.", series("answer_deadline_timestamp_seconds"), 15 * 60).span(
            12
        ),
        countdown(
            "Next verdict due in", "From a backend.", series("backend_verdict_deadline_timestamp_seconds"), 25 * 60
        ).span(12),
        graph("Requests a minute", "Backends' requests.", {"{{result}}": per_minute("send_requests_total", "result")}),
        graph(
            "Partners' answers a minute",
            "CONTRL and APERAK for files of ours.",
            {"{{type}} {{result}}, matched {{matched}}": per_minute("acknowledgements_total", "type, result, matched")},
        ),
        graph(
            "Verdicts a minute", "Backends' verdicts.", {"{{result}}": per_minute("backend_verdicts_total", "result")}
        ),
    ]


def processes() -> Panels:
    def due(title: str, meaning: str, owed_by: str, state: str) -> Builder[model.Panel]:
        count = shared("business_answers_due", f'owed_by="{owed_by}"', f'state="{state}"')
        return figure(
            title, meaning, count, ZERO_IS_GOOD if state == "overdue" else [(None, "green"), (1, "orange")]
        ).span(6)

    return [
        due(
            "Ours due soon", "Partners' requests that we have yet to answer. Needs processes.follow.", "us", "due-soon"
        ),
        due("Ours overdue", "Those past their deadline.", "us", "overdue"),
        due("Theirs due soon", "Requests of ours that a partner has yet to answer.", "partner", "due-soon"),
        due("Theirs overdue", "Those past their deadline.", "partner", "overdue"),
        graph(
            "Business answers a minute",
            "Those that came in, and those that we sent.",
            {"{{way}}: {{outcome}}": per_minute("business_answers_total", "way, outcome")},
        ).span(12),
        graph("Events a minute", "What the backend is told.", {"{{event}}": per_minute("events_total", "event")}).span(
            12
        ),
    ]


def build() -> model.Dashboard:
    job = (
        dashboard.QueryVariable("job")
        .label("Installation")
        .datasource(PROMETHEUS)
        .query("label_values(edi_build_info, job)")
        .refresh(model.VariableRefresh.ON_TIME_RANGE_CHANGED)
    )
    board = (
        dashboard.Dashboard("EDI adapter")
        .uid("edi-overview")
        .tags(["edi-adapter"])
        .timezone("Europe/Berlin")
        .time("now-6h", "now")
        .refresh("30s")
        .tooltip(model.DashboardCursorSync.CROSSHAIR)
        .link(dashboard.DashboardLink("Look up a file").type(model.DashboardLinkType.LINK).url("/d/edi-lookup"))
        .with_variable(dashboard.DatasourceVariable("prometheus").label("Prometheus").type("prometheus"))
        .with_variable(job)
    )
    rows = {
        "Are we keeping up?": keeping_up(),
        "Are we answering in time?": answering_in_time(),
        "What is refused, why, and from whom?": refusals(LIVE),
        "Are broker and ledger well?": broker_and_ledger(),
        "What do we send, and is it answered?": sending(),
        "Do requests get their business answers in time?": processes(),
        "What would be refused in the shadow?": refusals(SHADOW),
        "What is let through?": waivers(),
    }
    for question, panels in rows.items():
        board.with_row(dashboard.Row(question))
        for panel in panels:
            board.with_panel(panel)
    return board.build()
