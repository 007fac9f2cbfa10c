"""The kinds of panel that the overview is made of."""

from collections.abc import Mapping, Sequence

from grafana_foundation_sdk.builders import bargauge, common, dashboard, prometheus, stat, timeseries
from grafana_foundation_sdk.models import common as styles
from grafana_foundation_sdk.models import dashboard as model

PROMETHEUS = model.DataSourceRef(type_val="prometheus", uid="${prometheus}")
NEVER = 1_000_000_000
"""Stands for a deadline of +Inf, which Grafana cannot map to a word."""

Colors = Sequence[tuple[float | None, str]]
"""Each colour holds from its value upwards."""

NEUTRAL: Colors = [(None, "text")]
ZERO_IS_GOOD: Colors = [(None, "green"), (1, "red")]
ZERO_IS_BAD: Colors = [(None, "red"), (1, "green")]


def figure(
    title: str,
    meaning: str,
    expression: str,
    colors: Colors = NEUTRAL,
    *,
    unit: str = "short",
    words: Mapping[int, str] | None = None,
) -> stat.Panel:
    """One present value."""
    texts = {str(value): model.ValueMappingResult(text=word) for value, word in (words or {}).items()}
    return (
        stat.Panel()
        .title(title)
        .description(meaning)
        .datasource(PROMETHEUS)
        .with_target(prometheus.Dataquery().ref_id("A").expr(expression).instant())
        .reduce_options(common.ReduceDataOptions().calcs(["lastNotNull"]))
        .graph_mode(styles.BigValueGraphMode.NONE)
        .thresholds(_thresholds(colors))
        .mappings([model.ValueMap(options=texts)] if texts else [])
        .unit(unit)
        .span(4)
        .height(4)
    )


def countdown(title: str, meaning: str, timestamp: str, warn_seconds: int) -> stat.Panel:
    """The time left until the earliest of some timestamps."""
    expression = f"clamp_max(min({timestamp}) - time(), {NEVER}) or vector({NEVER})"
    colors: Colors = [(None, "red"), (warn_seconds, "green")]
    return figure(title, meaning, expression, colors, unit="s", words={NEVER: "none"})


def graph(title: str, meaning: str, lines: Mapping[str, str], *, unit: str = "short") -> timeseries.Panel:
    """Values over time. `lines` maps a legend to its expression."""
    panel = (
        timeseries.Panel()
        .title(title)
        .description(meaning)
        .datasource(PROMETHEUS)
        .legend(
            common.VizLegendOptions()
            .show_legend(True)
            .display_mode(styles.LegendDisplayMode.LIST)
            .placement(styles.LegendPlacement.BOTTOM)
        )
        .fill_opacity(10)
        .unit(unit)
        .min(0)
        .span(8)
        .height(8)
    )
    for name, (legend, expression) in zip("ABCDEFGH", lines.items(), strict=False):
        panel.with_target(prometheus.Dataquery().ref_id(name).expr(expression).legend_format(legend).range())
    return panel


def ranking(title: str, meaning: str, legend: str, expression: str) -> bargauge.Panel:
    """The ten largest counts of the time range."""
    query = prometheus.Dataquery().ref_id("A").expr(f"sort_desc(topk(10, round({expression}) > 0))")
    return (
        bargauge.Panel()
        .title(title)
        .description(meaning)
        .datasource(PROMETHEUS)
        .with_target(query.legend_format(legend).instant())
        .reduce_options(common.ReduceDataOptions().calcs(["lastNotNull"]))
        .orientation(styles.VizOrientation.HORIZONTAL)
        .display_mode(styles.BarGaugeDisplayMode.BASIC)
        .thresholds(_thresholds([(None, "orange")]))
        # Without it, Grafana leaves out the name of a bar that stands alone.
        .display_name(legend.replace("{{", "${__field.labels.").replace("}}", "}"))
        .no_value("none")
        .min(0)
        .span(8)
        .height(8)
    )


def _thresholds(colors: Colors) -> dashboard.ThresholdsConfig:
    steps = [model.Threshold(value=value, color=color) for value, color in colors]
    return dashboard.ThresholdsConfig().mode(model.ThresholdsMode.ABSOLUTE).steps(steps)
