import os
import re
import subprocess
import sys

import pytest

from devtools import ROOT, broker
from devtools.ports import free_port
from devtools.programs import Unavailable


def demo(broker_url: str) -> str:
    environment = os.environ | {"EDI_BROKER_URL": broker_url}
    done = subprocess.run(
        [sys.executable, "-m", "devtools.demo"], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_demo_shows_each_kind_of_answer_and_matches_the_dialogue(broker_url):
    shown = demo(broker_url)
    for answer in (
        "BGM+312",
        "BGM+313",
        "ERC+Z35",
        "UCD+12",
        "+4+26",
        "502+7",
        "key mscons.13025",
        "key utilmd.55001",
        "edi.dead: empty",
        "refused-by-partner: APERAK",
        "55002 accepts kunde-1",
        "55003 refuses kunde-2, A07 Vorlauffrist",
        "answer-overdue for ANM-3",
        "33001 accepts rechnung-4711",
        "received by the partner; awaiting the business answer until",
    ):
        assert answer in shown
    assert re.findall(r"APERAK 312, matched to request-(\d+)", shown) == ["23001", "23004", "23008"]


def test_without_a_broker_the_demo_shows_check():
    shown = demo(f"amqp://guest:guest@127.0.0.1:{free_port()}/")
    assert "EDI_BROKER_URL does not answer" in shown and "Z35" in shown


def test_with_nothing_installed_it_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(broker, "LOCALHOST", f"amqp://guest:guest@127.0.0.1:{free_port()}/")
    monkeypatch.setattr("devtools.programs.TOOLS", tmp_path / "tools")
    with pytest.raises(Unavailable, match="Docker, rabbitmq-server and micromamba"), broker.find_broker({}):
        pass
