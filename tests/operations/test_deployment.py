"""What can be checked of the image, the compose file and the manifests without an engine or a cluster."""

import json
import re
import subprocess
import tomllib
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement

from devtools import ROOT
from devtools.programs import program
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


@pytest.mark.parametrize("folder", ["deployment", "autoscaled", "sidecar-example"])
def test_a_pod_has_probes_limits_and_time_to_stop(folder):
    found = manifests(folder)
    pod = found["Deployment"]["spec"]["template"]["spec"]
    (worker,) = [container for container in pod["containers"] if container["name"] == "edi-adapter"]
    assert worker["livenessProbe"]["httpGet"]["path"] == "/healthz"
    assert ("readinessProbe" in worker) == (len(pod["containers"]) == 1)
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


def test_the_lock_pins_every_dependency_and_names_no_index():
    lock = (ROOT / "deploy" / "requirements.lock").read_text()
    pins = dict(re.findall(r"^([\w-]+)==(\S+)", lock, re.M))
    for line in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]:
        requirement = Requirement(line)
        assert requirement.specifier.contains(pins[requirement.name]), f"{line}: run ./dev lock"
    assert "/" not in lock.partition("\n")[2]
