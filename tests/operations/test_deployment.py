"""What can be checked of the image, the compose file and the manifests without an engine or a cluster."""

import json
import os
import re
import signal
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement

from devtools import ROOT
from devtools.programs import program
from devtools.waiting import eventually
from edi_adapter.console.access import Gate
from edi_adapter.settings import Settings, load_settings


@pytest.fixture(scope="module")
def services():
    command = [program("docker-compose"), "--env-file", "/dev/null", "config", "--format", "json"]
    return json.loads(subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout)["services"]


def manifests(folder: str) -> dict[str, dict]:
    command = [program("kustomize"), "build", ROOT / "deploy" / "kubernetes" / folder]
    documents = yaml.safe_load_all(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    return {document["kind"]: document for document in documents}


def test_compose_publishes_on_loopback_and_mounts_what_exists(services):
    assert {"rabbitmq", "postgres", "worker", "prometheus", "grafana"} <= services.keys()
    for service in services.values():
        assert all(port["host_ip"] == "127.0.0.1" for port in service.get("ports", ()))
        assert all(Path(mount["source"]).exists() for mount in service.get("volumes", ()) if mount["type"] == "bind")


def test_compose_workers_can_be_scaled(services):
    worker = services["worker"]
    assert not worker.keys() & {"ports", "container_name"}
    settings = load_settings(ROOT / "deploy" / "compose" / "edi-adapter.toml", worker["environment"])
    assert settings.broker.address == "amqp://rabbitmq/"
    assert settings.ledger.address == "postgresql://postgres/edi"


def worker_in(pod: dict) -> dict:
    (worker,) = [container for container in pod["containers"] if container["name"] == "edi-adapter"]
    return worker


def test_the_sidecar_leaves_the_gateways_pod_as_it_is():
    given = yaml.safe_load((ROOT / "deploy" / "kubernetes" / "sidecar-example" / "gateway.yaml").read_text())
    template = manifests("sidecar-example")["Deployment"]["spec"]["template"]
    worker = worker_in(template["spec"])
    assert not [key for key in worker if key.endswith("Probe")]
    template["spec"]["containers"].remove(worker)
    del template["spec"]["volumes"]
    assert template == given["spec"]["template"]


def test_the_sidecars_container_outlives_a_worker_and_passes_a_stop_on(site):
    command = worker_in(manifests("sidecar-example")["Deployment"]["spec"]["template"]["spec"])["command"]
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = site.environment | {"PATH": path, "EDI_CONFIG": str(site.config)}
    with site.log.open("wb") as log, subprocess.Popen(command, env=environment, stderr=log) as container:
        try:
            eventually(lambda: "worker.ready" in site.log.read_text(), "the first worker")
            os.kill(int(Path(f"/proc/{container.pid}/task/{container.pid}/children").read_text()), signal.SIGKILL)
            eventually(lambda: site.log.read_text().count("worker.ready") == 2, "the second worker")
            assert container.poll() is None
        finally:
            container.terminate()
    assert container.returncode == 0
    assert "worker.stopped" in site.log.read_text()


@pytest.mark.parametrize("folder", ["deployment", "autoscaled"])
def test_a_pod_of_its_own_has_probes_and_is_scraped(folder):
    template = manifests(folder)["Deployment"]["spec"]["template"]
    worker = worker_in(template["spec"])
    assert [worker[f"{kind}Probe"]["httpGet"]["path"] for kind in ("liveness", "readiness")] == ["/healthz", "/readyz"]
    assert "command" not in worker
    assert template["metadata"]["annotations"]["prometheus.io/port"] == str(Settings().http.port)


@pytest.mark.parametrize("folder", ["deployment", "autoscaled", "sidecar-example"])
def test_a_pod_has_limits_and_time_to_stop(folder):
    found = manifests(folder)
    pod = found["Deployment"]["spec"]["template"]["spec"]
    worker = worker_in(pod)
    assert worker["resources"]["limits"].keys() == {"cpu", "memory"}
    assert worker["securityContext"]["runAsNonRoot"]
    assert worker["ports"][0]["containerPort"] == Settings().http.port
    assert pod["terminationGracePeriodSeconds"] > Settings().worker.stop_seconds
    assert {"name": found["ConfigMap"]["metadata"]["name"]} in [volume.get("configMap") for volume in pod["volumes"]]


def test_a_pod_reads_its_urls_from_the_secret(tmp_path):
    found = manifests("deployment")
    (worker,) = found["Deployment"]["spec"]["template"]["spec"]["containers"]
    mounts = {mount["name"]: mount["mountPath"] for mount in worker["volumeMounts"]}
    text = found["ConfigMap"]["data"]["edi-adapter.toml"]
    (tmp_path / "edi.toml").write_text(text.replace(mounts["edi-adapter-secrets"], str(tmp_path)))
    (tmp_path / "broker-url").write_text("amqp://edi:secret@rabbitmq/")
    (tmp_path / "ledger-url").write_text("postgresql://edi:secret@postgres/edi")
    settings = load_settings(tmp_path / "edi.toml", {})
    assert (settings.broker.address, settings.ledger.address) == ("amqp://rabbitmq/", "postgresql://postgres/edi")


def test_keda_scales_the_deployment_on_the_inbound_queue():
    found = manifests("autoscaled")
    scaled = found["ScaledObject"]["spec"]
    assert scaled["scaleTargetRef"]["name"] == found["Deployment"]["metadata"]["name"]
    assert scaled["minReplicaCount"] >= 1
    assert "edi.inbound" in [trigger["metadata"]["queueName"] for trigger in scaled["triggers"]]
    assert "replicas" not in found["Deployment"]["spec"]


@pytest.mark.parametrize(
    ("name", "table", "key"), [("requirements", "project", "dependencies"), ("build", "build-system", "requires")]
)
def test_the_locks_pin_all_that_the_image_fetches_and_name_no_index(name, table, key):
    lock = (ROOT / "deploy" / f"{name}.lock").read_text()
    pins = dict(re.findall(r"^([\w-]+)==(\S+)", lock, re.M))
    for line in tomllib.loads((ROOT / "pyproject.toml").read_text())[table][key]:
        requirement = Requirement(line)
        assert requirement.specifier.contains(pins[requirement.name]), f"{line}: run ./dev lock"
    assert "/" not in lock.partition("\n")[2]
    steps = re.findall(r"^RUN .* -m pip .*", (ROOT / "deploy" / "Dockerfile").read_text(), re.M)
    assert steps and all("--require-hashes" in step or "--no-index" in step for step in steps)


def test_compose_lets_the_broker_open_enough_files(services):
    assert services["rabbitmq"]["ulimits"]["nofile"]["soft"] >= 65536


def test_the_consoles_pod_has_a_login_and_probes_and_needs_no_broker(tmp_path):
    found = manifests("console")
    (console,) = found["Deployment"]["spec"]["template"]["spec"]["containers"]
    (tmp_path / "ledger-url").write_text(f"sqlite:///{tmp_path}/ledger.db")
    (tmp_path / "console-secret").write_text("a secret of the proxy")
    (secrets,) = [mount["mountPath"] for mount in console["volumeMounts"] if "secrets" in mount["name"]]
    (tmp_path / "edi.toml").write_text(found["ConfigMap"]["data"]["edi-adapter.toml"].replace(secrets, str(tmp_path)))
    environment = {each["name"]: each["value"].replace(secrets, str(tmp_path)) for each in console["env"]}
    settings = load_settings(tmp_path / "edi.toml", environment)
    Gate(settings, "nobody")
    ports = {port["name"]: port["containerPort"] for port in console["ports"]}
    assert (console["args"], settings.console.host) == (["console"], "0.0.0.0")
    assert ports[found["Service"]["spec"]["ports"][0]["targetPort"]] == settings.console.port
    for probe in ("livenessProbe", "readinessProbe"):
        assert ports[console[probe]["httpGet"]["port"]] == settings.console.metrics_port
