"""A server-side dry run of every Kubernetes folder, and of the manual's overlay."""

import json
import re
import shutil
import tempfile
from pathlib import Path

import yaml

from devtools import ROOT
from devtools.programs import Unavailable
from devtools.verify_deploy import keda
from devtools.verify_deploy.api_server import ApiServer

_FOLDERS = ROOT / "deploy" / "kubernetes"
_NAMESPACE = "verify"
_PLACEHOLDER = "gateway"
"""The name of the container that stands for the user's own, which need not meet the standard `restricted`."""


def verify_manifests(keda_definitions: Path | None) -> bool:
    with ApiServer() as server, tempfile.TemporaryDirectory() as scratch:
        _prepare(server, keda_definitions.read_text() if keda_definitions else keda.stand_ins())
        version = json.loads(server.kubectl("get", "--raw", "/version").stdout)["gitVersion"]
        print(f"Kubernetes {version}, with {keda_definitions or 'stand-ins for the definitions of KEDA'}")
        # A component is tried by the folders that use it.
        folders = [each for each in sorted(_FOLDERS.iterdir()) if not _is_component(each)]
        results = [_passes(server, folder) for folder in (*folders, _manuals_overlay(Path(scratch)))]
    return all(results)


def _prepare(server: ApiServer, definitions: str) -> None:
    for words, stdin in (
        (f"create namespace {_NAMESPACE}", ""),
        (f"label namespace {_NAMESPACE} pod-security.kubernetes.io/warn=restricted", ""),
        ("apply --server-side --filename -", definitions),
        ("wait --for=condition=Established --all customresourcedefinitions", ""),
    ):
        if (done := server.kubectl(*words.split(), stdin=stdin)).returncode:
            raise Unavailable(f"`kubectl {words}` failed: {done.stderr}")


def _is_component(folder: Path) -> bool:
    return bool(yaml.safe_load((folder / "kustomization.yaml").read_text())["kind"] == "Component")


def _manuals_overlay(scratch: Path) -> Path:
    (text,) = re.findall(r"(?s)```yaml\n(.*?)```", (ROOT / "docs" / "deployment.md").read_text())
    shutil.copytree(_FOLDERS, scratch / "deploy" / "kubernetes")
    (overlay := scratch / "my-overlay").mkdir()
    (overlay / "kustomization.yaml").write_text(text)
    shutil.copy(_FOLDERS / "sidecar" / "edi-adapter.toml", overlay)
    return overlay


def _passes(server: ApiServer, folder: Path) -> bool:
    done = server.kubectl("apply", f"--namespace={_NAMESPACE}", "--dry-run=server", "--validate=strict", "-k", folder)
    complaints = [line for line in done.stderr.splitlines() if not _is_about_the_placeholder(line)]
    passed = not (done.returncode or complaints)
    print(
        f"{'ok' if passed else 'FAILED':7} {folder.name}: {len(done.stdout.splitlines())} accepted",
        *complaints,
        sep="\n  ",
    )
    return passed


def _is_about_the_placeholder(line: str) -> bool:
    named = {name for names in re.findall(r'containers? ("[^ ]+(?: "[^ ]+)*)', line) for name in names.split()}
    return "PodSecurity" in line and {name.strip('",)') for name in named} == {_PLACEHOLDER}
