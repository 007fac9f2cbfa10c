import re
from datetime import UTC, datetime

from devtools import ROOT
from edi_adapter.policy.rulebook import Rulebook
from edi_adapter.settings import Settings
from edi_adapter.worker.telemetry.label_values import Labels
from edi_adapter.worker.telemetry.metrics import Metrics

MANUAL = (ROOT / "docs" / "metrics.md").read_text()


def test_the_manual_lists_exactly_our_metrics() -> None:
    families = [family for family in Metrics().registry.collect() if family.name.startswith("edi_")]
    names = {family.name + "_total" * (family.type == "counter") for family in families}
    assert set(re.findall(r"^\| `(edi_\w+)`", MANUAL, re.M)) == {name for name in names if "_created" not in name}


def test_a_sender_cannot_choose_a_label() -> None:
    labels = Labels(Rulebook(Settings()))
    assert [labels.type(written) for written in ("INSRPT", "UTILMD", "HELLO", None)] == [
        "INSRPT",
        "UTILMD",
        "other",
        "other",
    ]
    assert [labels.pruefidentifikator(written) for written in ("23001", "23999")] == ["23001", "other"]
    assert labels.partner("9900000000011", datetime.now(UTC)) == "other"
