"""promtool makes each alert fire and clear, from series with one sample a minute."""

import re
import subprocess
from dataclasses import dataclass, field

import pytest
import yaml

from devtools import ROOT
from devtools.programs import debian_program
from edi_adapter.bridges.metrics import BridgeMetrics
from edi_adapter.worker.telemetry.metrics import Metrics

RULES_FILE = ROOT / "deploy" / "prometheus" / "alerts.yml"
RULES = {rule["alert"]: rule for group in yaml.safe_load(RULES_FILE.read_text())["groups"] for rule in group["rules"]}
DAY = 86400


@dataclass
class Story:
    """The clock starts at 0, and the minutes are those at which the alert is judged."""

    alert: str
    series: dict[str, str]
    firing: list[int] = field(default_factory=lambda: [50])
    quiet: list[int] = field(default_factory=lambda: [25, 75])


def spell(good: object, bad: object) -> str:
    """Bad from minute 30 to minute 59."""
    return " ".join(map(str, [good] * 30 + [bad] * 30 + [good] * 30))


INBOUND = 'edi_queue_messages{queue="inbound",kind="input"}'
BULK = '{queue="inbound.bulk",kind="input"}'
OUTBOUND = '{queue="outbound",kind="output"}'
DOMAIN = '{queue="domain.wim.stoerung",kind="output"}'
ACCEPTED = 'edi_files_total{mode="live",verdict="accepted"}'
REJECTED = 'edi_files_total{mode="live",verdict="rejected"}'
STALLING = "0+10x29 290+0x29 300+10x29"
NEVER = {"firing": [], "quiet": [50]}

STORIES = [
    Story("EdiNoWorkerReady", {"edi_ready{}": spell(1, 0)}),
    Story("EdiNoWorkerReady", {"edi_ready{}": spell(1, "_")}),
    Story("EdiNoWorkerReady", {"edi_ready{}": "_x30 1+0x30"}, firing=[10], quiet=[50]),
    Story("EdiNoWorkerReady", {'edi_ready{instance="a"}': spell(1, 0), 'edi_ready{instance="b"}': "1+0x90"}, **NEVER),
    Story("EdiNothingConsumed", {INBOUND: "5+0x90", "edi_deliveries_total{}": STALLING}),
    Story("EdiNothingConsumed", {INBOUND: "0+0x90", "edi_in_flight{}": "3+0x90", "edi_deliveries_total{}": STALLING}),
    Story("EdiNothingConsumed", {INBOUND: spell(0, 5)}),
    Story("EdiNothingConsumed", {INBOUND: "0+0x90", "edi_deliveries_total{}": STALLING}, **NEVER),
    Story("EdiBacklog", {INBOUND: spell(1000, 1001)}, quiet=[25, 40, 75]),
    Story("EdiBacklog", {f"edi_queue_messages{BULK}": spell(0, 1_000_000)}, **NEVER),
    Story("EdiBulkAging", {f"edi_queue_nonempty_seconds{BULK}": spell(4 * 3600, 4 * 3600 + 1)}),
    Story("EdiLogLinesDropped", {"edi_log_lines_dropped_total{}": "0+0x29 5+5x29 150+0x29"}),
    Story("EdiGatewayFailed", {'edi_gateway_reports_total{result="failed"}': "0+0x29 5+5x29 150+0x29"}),
    Story("EdiBridgeNotReady", {"edi_bridge_ready{}": spell(1, 0)}),
    Story("EdiBridgeGone", {"edi_bridge_ready{}": "1+0x69 _x20 1+0x20"}, firing=[85], quiet=[65, 100]),
    Story("EdiBridgeFilesWaiting", {'edi_bridge_waiting_seconds{folder="inbox"}': spell(300, 301)}),
    Story("EdiQueueFull", {'edi_waiting_seconds{queue="domain.wim.stoerung"}': spell(60, 61)}),
    Story("EdiQueuesUnseen", {"edi_queues_unseen{}": spell(0, 18)}),
    Story("EdiReplyNearDeadline", {"edi_reply_deadline_timestamp_seconds{}": spell(6 * 3600, 2 * 3600)}),
    Story("EdiReplyNearDeadline", {"edi_reply_deadline_timestamp_seconds{}": spell("Inf", 60)}),
    # Received at minute 30, and answered at minute 60.
    Story(
        "EdiUrgentReplyNearDeadline",
        {"edi_urgent_reply_deadline_timestamp_seconds{}": spell("Inf", 45 * 60)},
        firing=[34, 50],
        quiet=[32, 75],
    ),
    Story(
        "EdiBackendVerdictNearDeadline",
        {"edi_backend_verdict_deadline_timestamp_seconds{}": spell("Inf", 75 * 60)},
        firing=[51],
        quiet=[49, 65],
    ),
    Story("EdiAnswerNearDeadline", {"edi_answer_deadline_timestamp_seconds{}": spell("Inf", 60 * 60)}, quiet=[44, 65]),
    Story("EdiBrokerDown", {"edi_broker_up{}": spell(1, 0)}),
    Story("EdiBrokerBlocked", {"edi_broker_blocked{}": spell(0, 1)}),
    Story("EdiLedgerDown", {"edi_ledger_up{}": spell(1, 0)}),
    Story("EdiPruningPaused", {'edi_pruning_paused{reason="gap"}': spell(0, 1)}),
    Story("EdiOutboundAging", {f"edi_queue_nonempty_seconds{OUTBOUND}": spell(900, 901)}),
    Story("EdiOutboundNoConsumer", {f"edi_queue_consumers{OUTBOUND}": spell(1, 0)}),
    Story("EdiOutputAging", {f"edi_queue_nonempty_seconds{DOMAIN}": spell(3600, 3601)}),
    Story(
        "EdiOutputNoConsumer", {f"edi_queue_messages{DOMAIN}": "4+0x90", f"edi_queue_consumers{DOMAIN}": spell(1, 0)}
    ),
    Story(
        "EdiOutputNoConsumer",
        {f"edi_queue_messages{DOMAIN}": "0+0x90", f"edi_queue_consumers{DOMAIN}": "0+0x90"},
        **NEVER,
    ),
    Story("EdiDeadMessages", {'edi_queue_messages{queue="dead",kind="parking"}': spell(0, 1)}),
    Story("EdiUnroutedVorgaenge", {'edi_queue_messages{queue="unrouted",kind="parking"}': spell(0, 1)}),
    Story(
        "EdiRefusalsJump",
        {ACCEPTED: "0+20x260", REJECTED: "0+1x150 170+20x29 751+1x80"},
        firing=[175],
        quiet=[140, 230],
    ),
    # Many refusals that are no jump.
    Story("EdiRefusalsJump", {ACCEPTED: "0+20x260", REJECTED: "0+10x260"}, firing=[], quiet=[175]),
    Story("EdiHeldNearDeadline", {"edi_held_deadline_timestamp_seconds{}": spell("Inf", 5 * 3600)}),
    Story("EdiProfileEnding", {'edi_type_covered_until_timestamp_seconds{type="IFTSTA"}': spell(43 * DAY, 42 * DAY)}),
    Story("EdiWaiverExpiring", {'edi_waiver_expiry_timestamp_seconds{rule="r"}': spell(8 * DAY, 7 * DAY)}),
    Story("EdiWaiverExpiring", {'edi_waiver_expiry_timestamp_seconds{rule="r"}': "60+0x90"}, **NEVER),
    Story("EdiWaiverExpired", {'edi_waiver_expiry_timestamp_seconds{rule="r"}': spell(DAY, 60)}),
    Story("EdiBackendVerdictsLate", {"edi_backend_verdicts_late{}": spell(0, 2)}),
    Story("EdiBusinessAnswersDueSoon", {'edi_business_answers_due{owed_by="us",state="due-soon"}': spell(0, 2)}),
    Story(
        "EdiBusinessAnswersDueSoon", {'edi_business_answers_due{owed_by="partner",state="due-soon"}': "2+0x90"}, **NEVER
    ),
    Story("EdiBusinessAnswersOverdue", {'edi_business_answers_due{owed_by="us",state="overdue"}': spell(3, 4)}),
    Story("EdiPartnerFileFaulty", {"edi_partner_file_faulty{}": spell(0, 1)}),
    Story("EdiAnswersOverdue", {"edi_overdue_total{}": "0+0x29 1+0x60", "edi_unanswered_files_late{}": spell(0, 1)}),
]


@pytest.mark.parametrize("story", STORIES, ids=lambda story: story.alert)
def test_an_alert_fires_and_clears(story, tmp_path):
    firing = f'group(ALERTS{{alertname="{story.alert}", alertstate="firing"}}) or vector(0)'
    expected = dict.fromkeys(story.firing, 1) | dict.fromkeys(story.quiet, 0)
    case = {
        "interval": "1m",
        "input_series": [
            {"series": name.replace("{", '{job="edi",'), "values": values} for name, values in story.series.items()
        ],
        "promql_expr_test": [
            {"expr": firing, "eval_time": f"{minute}m", "exp_samples": [{"labels": "{}", "value": value}]}
            for minute, value in expected.items()
        ],
    }
    (tmp_path / "test.yml").write_text(yaml.safe_dump({"rule_files": [str(RULES_FILE)], "tests": [case]}))
    assert promtool("test", "rules", tmp_path / "test.yml") == ""


def test_the_prometheus_settings_load():
    assert promtool("check", "config", RULES_FILE.with_name("prometheus.yml")) == ""


def test_every_alert_has_a_story_and_a_runbook_entry():
    assert {story.alert for story in STORIES if story.firing and story.quiet} == set(RULES)
    assert set(re.findall(r"^### (Edi\w+)$", (ROOT / "docs" / "runbook.md").read_text(), re.M)) == set(RULES)
    for name, rule in RULES.items():
        assert rule["annotations"]["runbook"] == f"docs/runbook.md#{name.lower()}"


def test_alerts_name_only_metrics_that_exist():
    families = {family.name for metrics in (Metrics(), BridgeMetrics()) for family in metrics.registry.collect()}
    named = {name.removesuffix("_total") for rule in RULES.values() for name in re.findall(r"edi_\w+", rule["expr"])}
    assert named <= families


def promtool(*arguments) -> str:
    """What it complains of."""
    done = subprocess.run([debian_program("promtool", "prometheus"), *arguments], capture_output=True, text=True)
    return done.stdout + done.stderr if done.returncode else ""
