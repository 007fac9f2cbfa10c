"""The guard and the publisher lie close to the AMQP client, so they also run on the oldest one that we allow."""

import os
import re
import subprocess
import sys
import tomllib

from devtools import ROOT

CLIENT = ("aio-pika", "aiormq", "pamqp")


def test_the_wire_and_a_worker_work_with_the_oldest_client(tmp_path, outer_settings, broker_url):
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    oldest = [re.sub(">=(.*),.*", r"==\1", each) for each in declared if each.partition(">=")[0] in CLIENT]
    assert len(oldest) == len(CLIENT)
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", tmp_path, *oldest]
    subprocess.run(pip, check=True)

    environment = os.environ | outer_settings | {"PYTHONPATH": str(tmp_path), "EDI_BROKER_URL": broker_url}
    where = [sys.executable, "-c", "import aiormq; print(aiormq.__file__)"]
    assert subprocess.check_output(where, env=environment, text=True).startswith(str(tmp_path))
    tests = ["tests/shell/test_wire.py", "tests/shell/test_delivery.py::test_the_gateways_headers"]
    environment.pop("PYTEST_ADDOPTS", None)
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", *tests], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
