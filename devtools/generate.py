"""`./dev generate`: write the files that are made from code."""

import json
from pathlib import Path

from grafana_foundation_sdk.cog.encoder import JSONEncoder
from grafana_foundation_sdk.models.dashboard import Dashboard

from devtools import ROOT, coverage, released, structs
from devtools.dashboards import lookup, overview
from edi_adapter.asyncapi.document import document
from edi_adapter.cli.init import first_settings
from edi_adapter.policy.settings import Validation
from edi_adapter.settings import Settings

DASHBOARDS = ROOT / "deploy" / "grafana" / "dashboards"


def generated() -> dict[Path, str]:
    return {
        DASHBOARDS / "overview.json": _json(_numbered(overview.build())),
        DASHBOARDS / "lookup.json": _json(_numbered(lookup.build())),
        ROOT / "README.md": coverage.with_table((ROOT / "README.md").read_text(encoding="utf-8")),
        ROOT / "docs" / "asyncapi.json": _json(document(Settings(validation=Validation(types=("*",))))),
        ROOT / "deploy" / "compose" / "edi-adapter.toml": first_settings([]),
        released.SNAPSHOT: released.as_text(),
    }


def _numbered(board: Dashboard) -> Dashboard:
    for number, panel in enumerate(board.panels or (), 1):
        panel.id_val = number
    # The SDK gives all variables the same id, and Grafana keeps their state by it.
    for variable in board.templating.list_val or ():
        variable.id_val = variable.name
    return board


def _json(value: object) -> str:
    return json.dumps(value, cls=JSONEncoder, indent=2, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    # The documents are made from the structs, so these are written first.
    for files in (structs.sources, generated):
        for path, text in files().items():
            path.write_text(text, encoding="utf-8")
            print(path.relative_to(ROOT))
