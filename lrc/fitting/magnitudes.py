"""A counted distribution of magnitudes, and the log-logistic curve of how many exceed each."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from lrc.engine.columns import Column

# Of fewer values, a curve would say more than they do.
FEWEST_FITTED = 30
_MOST_STEPS, _SMALLEST_STEP = 200, 1e-9


@dataclass(frozen=True)
class Curve:
    """P(> x) = 1 / (1 + (x / median) ^ exponent)."""

    median: float
    exponent: float

    def above(self, values: Column) -> Column:
        with np.errstate(over="ignore"):
            return np.asarray(1 / (1 + (values / self.median) ** self.exponent))


@dataclass(frozen=True)
class Magnitudes:
    """Distinct values in rising order, and how often each occurs."""

    values: Column
    counts: Column

    @classmethod
    def of(cls, signed: Column, counts: Column) -> "Magnitudes":
        values, which = np.unique(np.abs(signed), return_inverse=True)
        return cls(values, np.bincount(which, counts, len(values)).astype(np.int64))

    @property
    def total(self) -> int:
        return int(self.counts.sum())

    @property
    def mean(self) -> float:
        return float(self.values @ self.counts / self.total)

    def below(self, edges: Column, side: Literal["left", "right"] = "left") -> Column:
        """How many lie below each edge; from the `right`, those on it too."""
        places = np.searchsorted(self.values, edges, side)
        return np.asarray(np.append(0, self.counts.cumsum())[places])

    def above(self, values: Column) -> Column:
        """The share that exceeds each value."""
        return np.asarray(1 - self.below(values, "right") / self.total)

    def share_from(self, low: float, high: float) -> float:
        """The share from `low` up to, but without, `high`."""
        return float(np.diff(self.below(np.array([low, high])))[0] / self.total)

    def exceeded_by(self, share: float) -> float:
        """The least of the values that no more than this share exceeds."""
        return float(self.values[np.argmax(self.above(self.values) <= share + 1e-12)])

    @cached_property
    def curve(self) -> Curve | None:
        """The least-squares fit, where the k-th smallest of n values has P = 1 − k/n.

        Equal values weigh as one point at their mean P. These are Gauss-Newton steps from the
        quartiles, as importing scipy's would slow every report.
        """
        if self.total < FEWEST_FITTED:
            return None
        low, middle, high = (np.log(self.exceeded_by(share)) for share in (0.75, 0.5, 0.25))
        if low == high:
            return None
        shares = 1 - (self.counts.cumsum() - (self.counts - 1) / 2) / self.total
        logs, weights = np.log(self.values), np.sqrt(self.counts)

        def fitted(at: Column) -> Column:
            return np.asarray((1 - np.tanh(at[1] * (logs - at[0]) / 2)) / 2)

        def misfit(at: Column) -> float:
            return float(self.counts @ (shares - fitted(at)) ** 2)

        at = np.array([middle, np.log(9) / (high - low)])
        for _ in range(_MOST_STEPS):
            now = fitted(at)
            slopes = np.stack([at[1] + 0 * logs, at[0] - logs]) * now * (1 - now) * weights
            step = np.linalg.lstsq(slopes.T, (shares - now) * weights)[0]
            while misfit(at + step) > misfit(at) and np.abs(step).max() > _SMALLEST_STEP:
                step /= 2
            if np.abs(step).max() <= _SMALLEST_STEP:
                return Curve(float(np.exp(at[0])), float(at[1]))
            at += step
        return None
