"""The commands and settings that the manual shows, and its links."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from devtools import ROOT
from edi_adapter.settings import load_settings
from edi_codecs import decode

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TUTORIAL = ROOT / "docs" / "tutorial.md"
NOT_RUN = {
    r"(\w+=.* )?docker ": "needs a Docker engine",
    r"cd examples/typescript|npm ": "test_typescript.py builds and runs the example",
    r"kubectl ": "needs a cluster",
    r"(\S*/)?(pip|pipx|python3? -m (pip|venv)) ": "test_installing.py installs the project",
    r"(\.|source) \S*activate": "the test has its environment already",
    r"(git clone|cd edi-adapter)\b": "the test has its copy already",
    r"\./dev\b|\.ci/run": "it runs these tests",
    r"(\w+=\S* )*edi-adapter bridge\b|curl ": "tests/bridges starts the bridges, and posts to them",
    r"edi-adapter console\b|openssl ": "tests/console starts it, with and without a secret",
    r"(\w+=\S* )*edi-adapter run\b(?! --config)": "a worker is running already",
}
MAY_REFUSE = re.compile(r"edi-adapter (check|doctor)\b")


def blocks(page: Path, language: str) -> list[str]:
    found = re.findall(rf"^( *)```{language}\n(.*?)^\1```", page.read_text(), re.M | re.S)
    return [re.sub(rf"(?m)^{indent}", "", block) for indent, block in found]


def commands(page: Path) -> list[str]:
    """A command is a line, with its continuations and its here-document."""
    command = r"""^[^#\s](?:.*\\\n)*(?:.*<<\s*['"]?(\w+)['"]?.*\n(?s:.*?)^\1$|.*)"""
    found = [match[0] for block in blocks(page, "sh") for match in re.finditer(command, block, re.M)]
    return [each for each in found if not any(re.match(pattern, each) for pattern in NOT_RUN)]


@contextmanager
def followed(page: Path, site, given: Iterable[Path] = ()) -> Iterator[None]:
    """Run a page's commands beside a worker that has had these files. It still runs inside the block."""
    shutil.copytree(ROOT / "examples", site.folder / "examples")
    # The variables also hold where a command names settings of its own, and keep it on this test's prefix.
    site.environment |= {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "EDI_BROKER_URL": site.broker_url,
        "EDI_BROKER_PREFIX": site.prefix,
        "EDI_LEDGER_URL": site.ledger_url,
        "EDI_HTTP_PORT": str(site.port),
    }
    with ExitStack() as worker:
        worker.enter_context(site.running())
        site.feed(*(file.read_bytes() for file in given))
        for command in commands(page):
            if restart := re.fullmatch(r"edi-adapter run --config (\S+)", command):
                worker.close()
                site.config = site.folder / restart[1]
                worker.enter_context(site.running())
                continue
            line = command.replace(" edi.", f" {site.prefix}.") if "consumer.py" in command else command
            done = subprocess.run(
                ["bash", "-c", line], cwd=site.folder, env=site.environment, capture_output=True, timeout=120
            )
            complaint = done.stderr.decode(errors="replace")
            assert done.returncode in ((0, 1) if MAY_REFUSE.search(command) else (0,)), f"{command}\n{complaint}"
            assert "Traceback" not in complaint, f"{command}\n{complaint}"
            assert not re.search(r"^(usage: )?edi-adapter.*(error:|No such file)", complaint, re.M), command
        yield


@pytest.mark.parametrize("page", [each for each in PAGES if commands(each) and each != TUTORIAL], ids=lambda p: p.name)
def test_the_commands_of_a_page_work(page, site):
    with followed(page, site, sorted((ROOT / "examples" / "demo").glob("*.edi"))):
        pass


def test_the_tutorial_ends_with_an_aperak_and_a_55002_for_the_supplier(site):
    with followed(TUTORIAL, site):
        sent = {each.headers["edi-type"]: each.body for each in site.queues.take("outbound", 2)}
        told = subprocess.run(
            ["bash", "-c", commands(TUTORIAL)[-1]],
            cwd=site.folder,
            env=site.environment,
            capture_output=True,
            text=True,
        )
    (anmeldung,) = decode((site.folder / "anmeldung.edi").read_bytes())
    (answer,) = decode(sent["UTILMD"])
    assert b"BGM+312" in sent["APERAK"]
    assert f"RFF+TN:{anmeldung.vorgang.id}'".encode() in sent["APERAK"]
    assert (answer.vorgang.pruefidentifikator, answer.envelope.receiver) == ("55002", anmeldung.envelope.sender)
    assert answer.vorgang.referenz_vorgangsnummer == anmeldung.vorgang.id
    assert [site.queues.depth(each) for each in ("domain.gpke.wechsel", "send.refused", "verdicts.refused")] == [0] * 3
    for line in blocks(TUTORIAL, "text")[0].splitlines():
        assert re.search("(?m)^" + ".+".join(map(re.escape, line.split("..."))) + "$", told.stdout), line


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "toml")], ids=lambda page: page.name)
def test_the_settings_of_a_page_load(page, tmp_path):
    for block in blocks(page, "toml"):
        # A secret or a folder that the page names stands in the scratch folder.
        for key, path in re.findall(r'^(url_file|password_file|dir) *= *"(.*?)"', block, re.M):
            stand_in = tmp_path / key
            stand_in.mkdir(exist_ok=True) if key == "dir" else stand_in.write_text("secret")
            if key == "url_file":
                table = re.findall(r"^\[(\w+)\]", block[: block.index(f'"{path}"')], re.M)[-1]
                stand_in = tmp_path / table
                stand_in.write_text(f"{'amqps' if table == 'broker' else 'postgresql'}://edi@localhost/edi")
            block = block.replace(f'"{path}"', f'"{stand_in}"')
        (tmp_path / "page.toml").write_text(block)
        load_settings(tmp_path / "page.toml", {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_of_a_page_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```", "", page.read_text())
    for path, anchor in re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], anchor
