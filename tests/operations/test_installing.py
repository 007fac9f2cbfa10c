"""The project as a user gets it: by the Dockerfile's steps, as a wheel, and from a git URL."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from devtools import ROOT
from tests.operations.rig import DOMAIN
from tests.samples import insrpt

DOCKERFILE = (ROOT / "deploy" / "Dockerfile").read_text().replace("\\\n", "")
SOURCES = ("adapter", "codecs", "pyproject.toml", "README.md", ".gitignore", ".gitattributes")


def run(*command, **options) -> None:
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, f"{command}\n{done.stdout}{done.stderr}"


def copy(source: Path, target: Path) -> None:
    if source.is_dir():
        shutil.copytree(source, target, ignore=shutil.ignore_patterns("__pycache__"))
    else:
        shutil.copy(source, target)


def follow_the_build_stage(folder: Path, environment: Path) -> None:
    """Its COPY and RUN lines, with a scratch folder for the image."""
    folder.mkdir()
    allowed = re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.M)
    for instruction, rest in re.findall(r"^(COPY|RUN) (.*)", DOCKERFILE.split("\nFROM ")[1], re.M):
        words = shlex.split(rest.replace("/opt/edi-adapter", str(environment)).replace("/opt/builder", "builder"))
        if instruction == "RUN":
            run(*(sys.executable if word == "python" else word for word in words), cwd=folder)
            continue
        for source in words[:-1]:
            assert source in allowed
            copy(ROOT / source, folder / words[-1])


def check_and_run(site, reference: str, while_running=lambda: None) -> None:
    (site.folder / "file.edi").write_bytes(insrpt(reference))
    done = site.tool("check", "file.edi", "--json")
    assert json.loads(done.stdout)["verdict"] == "accepted", done.stderr
    with site.running():
        site.feed(insrpt(reference))
        while_running()
    assert site.outputs().keys() == {DOMAIN, "outbound"}


def test_image_wheel_and_git_url(site):
    """One environment serves all three, so that the dependencies are installed once."""
    environment, source = site.folder / "environment", site.folder / "source"
    python = environment / "bin" / "python"
    pip = (sys.executable, "-m", "pip", "--python", python)
    site.command = [environment / "bin" / "edi-adapter"]
    site.environment.pop("PYTHONPATH", None)

    follow_the_build_stage(site.folder / "image", environment)
    health_check = [python, *json.loads(re.search(r"HEALTHCHECK .* CMD (.*)", DOCKERFILE)[1])[1:]]
    port = {"EDI_HTTP_PORT": str(site.port)}
    check_and_run(site, "IMAGE", lambda: run(*health_check, env=port))
    assert subprocess.run(health_check, env=port, capture_output=True).returncode == 1
    assert json.loads(site.tool("schema").stdout)["asyncapi"] == "3.0.0"

    source.mkdir()
    for name in SOURCES:
        copy(ROOT / name, source / name)
    git = (
        "git",
        "-C",
        source,
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
    )
    for words in (["init"], ["add", "."], ["commit", "--message", "Scratch copy"]):
        run(*git, *words)
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", site.folder, source)
    for reference, origin in (("WHEEL", next(site.folder.glob("*.whl"))), ("GIT", f"git+{source.as_uri()}")):
        run(*pip, "uninstall", "--yes", "edi-adapter")
        run(*pip, "install", origin)
        check_and_run(site, reference)
