"""Aggregates as running totals. Rows can be added in any order and in any number of batches."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from lrc.engine.columns import Column, Positions, dtype_of, is_missing, missing_where
from lrc.engine.operations import MOST_SEVERE
from lrc.language.formulas.terms import Aggregate, Measured, Reading, readings_beneath
from lrc.language.program import Choices
from lrc.language.values.scales import NO, YES

_FOLDS: dict[str, tuple[np.ufunc, float]] = {
    **dict.fromkeys(("sum", "mean", "count", "share"), (np.add, 0.0)),
    **dict.fromkeys(("min", "most_severe"), (np.minimum, np.inf)),
    "max": (np.maximum, -np.inf),
    "product": (np.multiply, 1.0),
    "any": (np.maximum, NO),
    "all": (np.minimum, YES),
}
_DECISIVE = {"most_severe": MOST_SEVERE, "any": YES, "all": NO}


class Selection:
    """The rows for which a condition holds, and the owners of those for which it is unknown."""

    def __init__(self, owner: Positions, where: Column) -> None:
        self.size = len(owner)
        self.positions = np.flatnonzero((owner >= 0) & (where == YES))
        self.owners = owner.take(self.positions)
        self.doubted = owner[(owner >= 0) & is_missing(where)]
        # Counted once for all totals, unless there are far more owners than rows.
        is_dense = self.owners.max(initial=0) < 2 * len(self.owners)
        self._counts = np.bincount(self.owners) if is_dense else None

    def count_into(self, counts: Column) -> None:
        if self._counts is None:
            np.add.at(counts, self.owners, 1)
        else:
            counts[: len(self._counts)] += self._counts


@dataclass(frozen=True)
class Total:
    """The running total of one aggregate.

    It holds for each owner its rows' values folded together, how many they were, how many unknown.
    """

    folded: Column
    rows: Column
    unknown: Column

    @classmethod
    def empty(cls, function: str, owners: int) -> Self:
        start = np.full(owners, _FOLDS[function][1], np.float64)
        return cls(start, np.zeros(owners, np.int64), np.zeros(owners, np.int64))

    def add(self, function: str, rows: Selection, value: Column) -> None:
        owners, value = rows.owners, np.broadcast_to(value, rows.size)
        value = value if len(owners) == rows.size else value[rows.positions]
        np.add.at(self.unknown, rows.doubted, 1)
        rows.count_into(self.rows)
        if (unknown := is_missing(value)).any():
            np.add.at(self.unknown, owners[unknown], 1)
            np.subtract.at(self.rows, owners[unknown], 1)
            owners, value = owners[~unknown], value[~unknown]
        if function == "share":
            # Most shares are small, and a no adds nothing.
            owners, value = owners.take(np.flatnonzero(value == YES)), np.ones(())
        _FOLDS[function][0].at(self.folded, owners, value.astype(np.float64, copy=False))

    def result(self, aggregate: Aggregate) -> Column:
        function, folded = aggregate.function, self.folded
        undecided = self.unknown > 0
        if function in ("mean", "share"):
            folded = folded / np.maximum(self.rows, 1)
        if function in ("mean", "share", "min", "max", "most_severe"):
            undecided |= self.rows == 0
        if function in _DECISIVE:
            undecided &= folded != _DECISIVE[function]
        undecided |= ~np.isfinite(folded)
        return missing_where(
            undecided, np.where(undecided, 0, folded).astype(dtype_of(aggregate.type))
        )

    def __getitem__(self, owners: slice | Positions) -> Self:
        return type(self)(self.folded[owners], self.rows[owners], self.unknown[owners])


def total_key(aggregate: Aggregate, choices: Choices) -> str:
    """Names a total by its formula and the readings that it depends on. Results store this."""
    return _key(aggregate.source, readings_beneath(aggregate), choices)


def statistic_key(named: Measured, choices: Choices) -> str:
    return _key(named.name, named.readings, choices)


def _key(name: str, readings: list[Reading], choices: Choices) -> str:
    return " | ".join((name, *(f"{r.name}={r.scale.names[choices[r.name]]}" for r in readings)))
