"""The measures that a result assumes, kept so that it can also be shown as it was before them."""

from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np

from lrc.engine.dataset import Dataset


@dataclass(frozen=True)
class Change:
    """The rows in which a measure changed an input, and what the data gave there."""

    entity: str
    name: str
    rows: list[int]
    old: list[float | None]


@dataclass(frozen=True)
class Plan:
    """The changes that planned measures made, and their costs by measure and option."""

    changes: list[Change] = field(default_factory=list)
    costs: dict[str, list[float | None]] = field(default_factory=dict)

    @classmethod
    def restored(cls, stored: dict[str, Any]) -> Self:
        return cls(
            [Change(**change) for change in stored.get("changes", ())], stored.get("costs", {})
        )

    def undone(self, data: Dataset) -> Dataset:
        """The data as they were before the measures."""
        rows = dict(data.rows)
        for change in reversed(self.changes):
            own = rows[change.entity]
            column = own.columns[change.name].copy()
            column[change.rows] = np.array(change.old, np.float64)
            rows[change.entity] = replace(own, columns={**own.columns, change.name: column})
        return replace(data, rows=rows)
