"""Reading a gateway's report, which the bridges and the worker must do alike."""

from datetime import UTC

import msgspec

from edi_adapter.policy.contract import GatewayReport

MOST_BYTES = 64 * 1024
_YEARS = range(2000, 2100)


def read_report(body: bytes) -> GatewayReport:
    """Read a gateway's report, or raise ValueError, whose text names the field."""
    if len(body) > MOST_BYTES:
        raise ValueError(f"a report may have {MOST_BYTES} bytes, and this has {len(body)}")
    try:
        report = msgspec.json.decode(body, type=GatewayReport)
    except RecursionError:
        raise ValueError("the JSON is nested too deeply") from None
    if report.at and report.at.year not in _YEARS:
        raise ValueError(f"The year {report.at.year} is not plausible - at `$.at`")
    if report.at and report.at.tzinfo is None:
        report.at = report.at.replace(tzinfo=UTC)
    return report
