"""The clerk's dashboard: what became of a file or Vorgang, and what needs work, from the ledger's views."""

from dataclasses import dataclass

from grafana_foundation_sdk.builders import dashboard, table
from grafana_foundation_sdk.cog import builder, variants
from grafana_foundation_sdk.models import dashboard as model

LEDGER = model.DataSourceRef(type_val="grafana-postgresql-datasource", uid="${ledger}")
ROWS = 500

# Grafana pastes a variable into the SQL as text, and a link can set it to anything. Percent-encoded it holds no
# quote, backslash or macro, whatever was typed; the query decodes it again.
TERM = """WITH term AS (
  SELECT btrim(coalesce(convert_from(string_agg(
    CASE WHEN length(piece[1]) = 3 THEN decode(substr(piece[1], 2), 'hex') ELSE convert_to(piece[1], 'UTF8') END,
    ''::bytea ORDER BY place), 'UTF8'), '')) AS value
  FROM regexp_matches('${search:percentencode}', '%..|.', 'g') WITH ORDINALITY AS pieces (piece, place)
)"""

# Times go as text: Grafana would take a bare timestamp for UTC and shift it once more.
COLUMNS = {
    "Received": "to_char(received_german_time, 'YYYY-MM-DD HH24:MI:SS')",
    "Way": "source",
    "Partner": "partner",
    "Reference": "reference",
    "Type": "type",
    "Vorgang": "vorgang",
    "Prüfidentifikator": "pruefidentifikator",
    "Location": "location",
    "Verdict": "coalesce(sent_state, verdict)",
    "Partner's reason": "partner_code || ' ' || partner_reason",
    "Mode": "mode",
    "Code": "code",
    "Text that the partner got": "CASE WHEN mode = 'live' AND replies IS NOT NULL THEN partner_text END",
    "Finding": "finding",
    "Rule": "rule",
    "Our replies": "CASE WHEN mode = 'live' THEN replies END",
    "Finished": "to_char(answered_german_time, 'YYYY-MM-DD HH24:MI:SS')",
    "Routes": "routes",
    "Backend's verdict": "backend_verdict",
    "Replay": "replayed_by || ': ' || replay_reason",
    "Receipt": "receipt",
}
SEARCHED = ("reference", "vorgang", "location", "sender", "receiver")
WORD = "(SELECT upper(replace(value, ' ', '')) FROM term)"
INDEXED = f"attempt_id IN (SELECT attempt_id FROM edi_search WHERE words @> jsonb_build_array({WORD}))"
WORK = f"""SELECT kind AS "Kind", to_char(received_at AT TIME ZONE 'Europe/Berlin', 'YYYY-MM-DD HH24:MI') AS "Received",
  to_char(due AT TIME ZONE 'Europe/Berlin', 'YYYY-MM-DD HH24:MI') AS "Due", partner AS "Partner",
  coalesce(file_type, type) AS "Type", file_reference AS "Reference", code AS "Code",
  reason AS "Finding", item AS "Item"
FROM edi_work WHERE closed_at IS NULL AND $__timeFilter(received_at) ORDER BY received_at DESC LIMIT {ROWS}"""
VERDICT_COLORS = {"accepted": "green", "rejected": "red", "held": "orange", "unvalidated": "blue"}
VERDICT_COLORS |= {"refused": "red", "overdue": "orange", "waiting": "blue"}


@dataclass
class Sql(variants.Dataquery, builder.Builder[variants.Dataquery]):
    """The SDK has no query type for PostgreSQL."""

    text: str

    def build(self) -> "Sql":
        return self

    def to_json(self) -> dict[str, object]:
        return {"refId": "A", "format": "table", "editorMode": "code", "rawQuery": True, "rawSql": self.text}


def newest(conditions: list[str]) -> str:
    """One branch for each condition, so that each can use its own index."""
    order = f"ORDER BY received_at DESC, attempt DESC, vorgang LIMIT {ROWS}"
    branches = [
        f"(SELECT * FROM edi_lookup WHERE {each} AND $__timeFilter(received_at) {order})" for each in conditions
    ]
    columns = ",\n  ".join(f'{value} AS "{title}"' for title, value in COLUMNS.items())
    return f"SELECT\n  {columns}\nFROM (\n  " + "\n  UNION ".join(branches) + f"\n) AS found\n{order}"


def listing(title: str, empty: str, sql: str) -> table.Panel:
    colors = {verdict: {"color": color} for verdict, color in VERDICT_COLORS.items()}
    verdict = {"mappings": [{"type": "value", "options": colors}], "custom.cellOptions": {"type": "color-text"}}
    prose = {"custom.width": 420, "custom.inspect": True}
    panel = table.Panel().title(title).datasource(LEDGER).with_target(Sql(sql)).span(24).height(13)
    for pattern, properties in (("Verdict", verdict), ("Text that.*|Partner.s reason|Finding|Rule|Location", prose)):
        values = [model.DynamicConfigValue(id_val=name, value=value) for name, value in properties.items()]
        panel.override_by_regexp(f"/^({pattern})$/", values)
    return panel.description(f"{empty} The newest {ROWS} rows of the time range. All times are German.")


def build() -> model.Dashboard:
    search = dashboard.TextBoxVariable("search").label("Reference, number, location, meter or partner")
    found = newest([*(f"{column} IN ((SELECT value FROM term), {WORD})" for column in SEARCHED), INDEXED])
    return (
        dashboard.Dashboard("EDI look-up")
        .uid("edi-lookup")
        .tags(["edi-adapter"])
        .timezone("Europe/Berlin")
        .time("now-90d", "now")
        .with_variable(search.default_value(""))
        .with_variable(dashboard.DatasourceVariable("ledger").label("Ledger").type("grafana-postgresql-datasource"))
        .with_panel(listing("What became of it?", "Type the whole term above.", f"{TERM}\n{found}"))
        .with_panel(listing("Latest refusals", "Of all partners.", newest(["verdict IN ('rejected', 'held')"])))
        .with_panel(listing("Work list", "What no clerk has closed.", WORK))
        .build()
    )
