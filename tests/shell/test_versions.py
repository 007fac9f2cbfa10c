"""The newest Python and the oldest SQLite. Both come from conda-forge."""

import os
import subprocess
import sys

import pytest

from devtools import ROOT
from devtools.programs import conda_prefix
from tests.samples import insrpt

SHORT_SUITE = [
    "tests/shell/test_versions.py::test_every_module_loads",
    "tests/shell/test_delivery.py::test_a_file_goes_through_with_its_trace_and_is_counted",
    "tests/shell/test_isolation.py::test_a_file_is_the_same_in_either_queue",
    "tests/faults/test_tls.py::test_a_ca_made_as_in_postgresqls_manual_is_trusted",
    "tests/bridges/test_http.py::test_a_password_beyond_latin_1_reaches_the_gateway",
    "tests/operations/test_processes.py::test_idle_connections_and_a_hangup_end_no_process[console]",
]
LOAD_ALL = """
import importlib, pkgutil, edi_adapter, edi_codecs
for package in (edi_adapter, edi_codecs):
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        if not module.name.endswith("__main__"):
            importlib.import_module(module.name)
"""


def run(*command, **options):
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr


def test_every_module_loads():
    run(sys.executable, "-c", LOAD_ALL)


def test_a_short_suite_passes_on_the_newest_python(tmp_path, outer_settings, broker_url, postgres_server):
    python = tmp_path / "venv" / "bin" / "python"
    run(conda_prefix("python>=3.15") / "bin" / "python", "-m", "venv", tmp_path / "venv")
    run(
        python,
        "-m",
        "pip",
        "install",
        "--no-compile",
        ".[console]",
        "pytest",
        "pytest-asyncio",
        "time-machine",
        "pydifact",
    )
    environment = os.environ | outer_settings | {"EDI_BROKER_URL": broker_url, "TEST_POSTGRES_URL": postgres_server}
    environment |= {"PYTEST_ADDOPTS": "", "PYTHONDONTWRITEBYTECODE": ""}
    run(python, "-m", "pytest", "-q", "-p", "no:cacheprovider", *SHORT_SUITE, env=environment)


def test_a_deprecated_call_of_ours_fails_here_and_in_a_tests_processes():
    call = "import warnings; warnings.warn_explicit('old', DeprecationWarning, 'file', 1, 'edi_adapter.ledger.schema')"
    with pytest.raises(DeprecationWarning):
        exec(call)
    assert subprocess.run([sys.executable, "-c", call], capture_output=True).returncode == 1


def with_sqlite(site, version):
    """Start a worker on this release of the library. What Python links but we never call is left to a newer one."""
    python = conda_prefix("python={}.{}".format(*sys.version_info))
    libraries = [each / "lib" / "libsqlite3.so.0" for each in (conda_prefix(f"sqlite={version}"), python)]
    path = os.pathsep.join(sys.path)
    # Ours may have SQLite built in, so conda-forge's takes its place.
    swap = ("sh", "-c", f'shift && exec "{python}/bin/python" "$@"', "sh")
    return site.launch(under=swap, LD_PRELOAD=" ".join(map(str, libraries)), PYTHONPATH=path)


def test_sqlite_3_35_serves_and_3_34_is_refused_by_name(site):
    refused = with_sqlite(site, "3.34.0")
    assert refused.process.wait(60) == 1
    cause = "needs SQLite 3.35 or later, and this Python has 3.34.0"
    assert cause in refused.await_event("worker.failed")["error"] and cause in refused.tool("doctor").stdout

    worker = with_sqlite(site, "3.35.2").await_ready()
    assert b"BGM+313" in site.ask(insrpt("R1", faulty=[1])).body
    for tool in (["trace", "dokr1"], ["work"], ["report"], ["doctor"], ["erase", "R1", "--in-content"]):
        assert worker.tool(*tool).returncode == 0, tool
    assert not worker.events("ledger.unavailable")
