"""The bridges' Compose services and sidecars, as far as they can be checked without an engine."""

import argparse
import json
import subprocess

import pytest

from devtools import ROOT
from devtools.programs import program
from edi_adapter.cli import bridge
from edi_adapter.settings import load_settings
from tests.operations.test_deployment import manifests


def folders_in(command):
    parser = argparse.ArgumentParser()
    bridge.configure(parser)
    arguments = vars(parser.parse_args(command[1:]))
    return arguments["kind"], [arguments[name] for name in ("inbox", "outbox") if name in arguments]


@pytest.mark.parametrize("kind", ["folder", "http"])
def test_a_service_and_a_sidecar_have_sound_settings(kind, tmp_path):
    command = [program("docker-compose"), "--env-file", "/dev/null", "--profile", "*", "config", "--format", "json"]
    services = json.loads(subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout)["services"]
    service = services[f"{kind}-bridge"]
    settings = load_settings(ROOT / "deploy" / "compose" / "edi-adapter.toml", service["environment"])
    mounted = {mount["target"] for mount in service["volumes"]}
    named, folders = folders_in(service["command"])
    assert named == kind and {str(folder.parent) for folder in folders} <= mounted
    assert settings.bridge.host == "127.0.0.1" or settings.bridge.token_file in mounted
    assert settings.bridge.metrics_port == settings.http.port, "the image's health check asks this port"

    gateway, sidecar = manifests(f"{kind}-bridge-example")["Deployment"]["spec"]["template"]["spec"]["containers"]
    named, folders = folders_in(sidecar["args"])
    assert named == kind and "readinessProbe" not in sidecar
    for container in (gateway, sidecar) if folders else ():
        assert {str(folder.parent) for folder in folders} <= {mount["mountPath"] for mount in container["volumeMounts"]}
    (tmp_path / "url").write_text("amqp://rabbitmq/")
    environment = {each["name"]: each["value"] for each in sidecar["env"]} | {"EDI_BROKER_URL_FILE": f"{tmp_path}/url"}
    assert bool(load_settings(None, environment).bridge.outbound_url) == (kind == "http")
    assert sidecar["ports"][0]["containerPort"] == bridge.METRICS_PORTS[kind]


def test_the_folder_example_makes_its_folders_and_never_runs_twice(tmp_path):
    deployment = manifests("folder-bridge-example")["Deployment"]["spec"]
    pod = deployment["template"]["spec"]
    (first,), (_, sidecar) = pod["initContainers"], pod["containers"]
    assert first["volumeMounts"][0] in sidecar["volumeMounts"]
    for _ in range(2):
        subprocess.run([word.replace("/exchange", str(tmp_path)) for word in first["command"]], check=True)
    made = [tmp_path / folder.name for folder in folders_in(sidecar["args"])[1]]
    assert [folder.stat().st_mode & 0o070 for folder in made] == [0o070] * 2, (
        "the gateway writes as a member of the group"
    )
    assert deployment["strategy"] == {"type": "Recreate"}
