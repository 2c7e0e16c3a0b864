"""The stations behind the values that subjects took by their place."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from lrc.engine.columns import Column, Positions


@dataclass(frozen=True)
class StationsUsed:
    """The stations that gave one input, with their values, and which of them served each subject.

    `years` is empty unless the values are means of series. `subject`, `station` and `metres` run
    side by side, by subject and then the nearest first.
    """

    titles: list[str]
    rows: list[int]
    values: list[float]
    years: list[int]
    subject: Positions
    station: Positions
    metres: Column

    def of(self, position: int) -> slice:
        """Where one subject's stations stand in those columns."""
        return slice(*np.searchsorted(self.subject, (position, position + 1)))

    def stored(self) -> tuple[dict[str, Any], dict[str, Any]]:
        columns = {"subject": self.subject, "station": self.station, "metres": self.metres}
        return columns, {key: own for key, own in vars(self).items() if key not in columns}

    @classmethod
    def restored(cls, table: Any, about: dict[str, Any]) -> Self:
        return cls(**about, **{name: table[name].to_numpy() for name in table.column_names})
