"""TypeScript types from our schemas, by both common generators, and the example that uses them."""

import json
import os
import shutil
import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

import pytest

import edi_codecs
from devtools import ROOT
from devtools.programs import node_modules, node_path
from tests.operations.rig import own
from tests.rules.generating import COMMONEST, encoded, samples, schemas

EXAMPLE = ROOT / "examples" / "typescript"
GENERATE = """
import { readFileSync, writeFileSync } from "node:fs";
import { compile } from "json-schema-to-typescript";
import { InputData, JSONSchemaInput, quicktype } from "quicktype-core";

for (const [name, schema] of Object.entries(JSON.parse(readFileSync("schemas.json", "utf8")))) {
  const input = new JSONSchemaInput(undefined), inputData = new InputData();
  await input.addSource({ name, schema: JSON.stringify(schema) });
  inputData.addInput(input);
  writeFileSync(`quick${name}.ts`, (await quicktype({ inputData, lang: "typescript" })).lines.join("\\n"));
  writeFileSync(`plain${name}.ts`, await compile(schema, name, { additionalProperties: false, format: false }));
}
"""
USE = """
import type {{ {name} }} from "./plain{name}.js";
import {{ Convert as Convert{name} }} from "./quick{name}.js";
const sample{name}: {name} = {sample};
console.log(JSON.stringify(Convert{name}.to{name}(JSON.stringify(sample{name}))));
"""


@pytest.fixture
def project(tmp_path):
    """Give a copy of the example, and the function that runs a command in it."""
    folder = tmp_path / "typescript"
    shutil.copytree(EXAMPLE, folder, ignore=shutil.ignore_patterns("node_modules", "dist", "types"))
    (folder / "node_modules").symlink_to(node_modules(EXAMPLE))

    def run(*words, **variables):
        environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{node_path()}"} | variables
        done = subprocess.run(words, cwd=folder, env=environment, capture_output=True, text=True, timeout=300)
        assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
        return done.stdout

    return folder, run


def test_the_types_of_the_commonest_use_cases_compile_read_payloads_and_write_requests(project):
    folder, run = project
    contents = {name: each for key in COMMONEST for name, each in samples(key).items()}
    (folder / "schemas.json").write_text(
        json.dumps({name: each for key in COMMONEST for name, each in schemas(key).items()})
    )
    (folder / "generate.js").write_text(GENERATE)
    (folder / "backend.ts").write_text(
        "".join(USE.format(name=name, sample=json.dumps(each)) for name, each in contents.items())
    )
    run("node", "generate.js")
    run("npm", "run", "build")
    written = dict(zip(contents, map(json.loads, run("node", "dist/backend.js").splitlines()), strict=True))
    for key in COMMONEST:
        assert encoded(written[f"Request{key}"]) == encoded(contents[f"Request{key}"])
        assert encoded(written[f"Received{key}"]) == encoded(contents[f"Received{key}"])
    for generator in ("plain", "quick"):
        assert " TransaktionsgrundErgaenzung " in (folder / f"{generator}Received55001.ts").read_text()


def test_the_example_reads_an_anmeldung_and_confirms_it(project, site):
    _, run = project
    anmeldung = json.loads(site.text("template", "55001"))
    customer = {"last_name": "Müller", "first_name": "Jörg", "title": "Dr."}
    address = {
        "street_name": "Hauptstraße",
        "house_number": "12a",
        "postcode": "12345",
        "city": "Neustadt",
        "country": "DE",
    }
    anmeldung["vorgang"] |= {
        "id": "V1",
        "beginn": {"day": "2027-01-01"},
        "kunde_des_lieferanten": [customer],
        "korrespondenzanschrift_des_kunden_des_lieferanten": [customer | address],
    }
    run("npm", "run", "types")
    run("npm", "run", "build")
    site.configure('[validation]\ntypes = ["UTILMD", "APERAK", "CONTRL"]\n' + own(anmeldung["envelope"]["receiver"]))
    with site.running():
        site.feed(edi_codecs.encode(anmeldung, reference="R1", now=datetime.now(UTC)))
        said = run("npm", "--silent", "start", EDI_BROKER_URL=site.broker_url, EDI_BROKER_PREFIX=site.prefix)
        sent = {each.headers["edi-type"]: each.body for each in site.queues.take("outbound", 2)}
    assert said == "Dr. Jörg Müller, Hauptstraße 12a, 12345 Neustadt, from 1.1.2027\n"
    assert b"BGM+312" in sent["APERAK"]
    assert {b"RFF+Z13:55002", b"RFF+TN:V1", b"DTM+92:202612312300?+00:303"} <= {*sent["UTILMD"].split(b"'")}
