"""Putting statements together."""

from datetime import datetime

from edi_adapter.ledger.stored.packing import storable

OF_FILE = "sender = $1 AND receiver = $2 AND reference = $3"
OF_DECISION = "v.attempt = d.attempt AND v.interchange = d.interchange"
"""The condition that the row `v` belongs to the decision `d`."""


def same_file(one: str, other: str) -> str:
    """Give the condition that the rows under these two aliases name one file."""
    return " AND ".join(f"{one}.{column} = {other}.{column}" for column in ("reference", "sender", "receiver"))


class Where:
    """Conditions that must all hold, and the values of their parameters. As a string it is their SQL."""

    def __init__(self, *conditions: str) -> None:
        self.conditions, self.values = list(conditions), list[object]()

    def __str__(self) -> str:
        return " AND ".join(self.conditions) or "TRUE"

    def bind(self, value: object) -> str:
        """Give the parameter that stands for a value. Text is made storable, as it was when it was stored."""
        self.values.append(storable(value) if isinstance(value, str) else value)
        return f"${len(self.values)}"

    def add(self, condition: str, value: object) -> None:
        """Add a condition in which `{0}` stands for the value, unless that is None."""
        if value is not None:
            self.conditions.append(condition.format(self.bind(value)))

    def add_period(self, column: str, since: datetime | None, until: datetime | None) -> None:
        self.add(f"{column} >= {{0}}", since)
        self.add(f"{column} < {{0}}", until)
