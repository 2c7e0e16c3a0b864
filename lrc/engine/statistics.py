"""Statistics of any number of values, in flat memory. Missing values take no part.

Each is worked out in passes over chunks, and is the same whatever their order and size.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Self, TypeAlias

import kmeans1d
import numpy as np

from lrc.engine.columns import Column

# One array, or a function that yields the chunks anew for each pass.
Values: TypeAlias = Column | Callable[[], Iterable[Column]]
MOST_BINS = 65_536
_HALF_OF_THE_BITS = 27


@dataclass(frozen=True)
class Sum:
    """The exact sum of some values, their number and their extremes. Two can be added."""

    exact: Fraction = Fraction(0)
    count: int = 0
    least: float = math.nan
    greatest: float = math.nan

    @classmethod
    def of(cls, chunk: Column) -> Self:
        if not len(values := _known(chunk)):
            return cls()
        # Halves of the digits are whole numbers, so that floats add 2^26 of them with no rounding.
        digits, powers = np.frexp(values)
        low, high = np.modf(digits * 2.0**_HALF_OF_THE_BITS)
        lowest = int(powers.min())
        highs, lows = (np.bincount(powers - lowest, half).tolist() for half in (high, low))
        whole = sum(
            ((int(above) << _HALF_OF_THE_BITS) + int(below * 2**_HALF_OF_THE_BITS)) << power
            for power, (above, below) in enumerate(zip(highs, lows, strict=True))
        )
        exact = whole * Fraction(2) ** (lowest - 2 * _HALF_OF_THE_BITS)
        return cls(exact, len(values), float(values.min()), float(values.max()))

    def __add__(self, other: Self) -> Self:
        return type(self)(
            self.exact + other.exact,
            self.count + other.count,
            float(np.fmin(self.least, other.least)),
            float(np.fmax(self.greatest, other.greatest)),
        )

    @property
    def mean(self) -> float:
        return float(self.exact / self.count) if self.count else math.nan


@dataclass(frozen=True)
class Tally:
    """Rising bins of values, each with its greatest value and its count. Two can be added.

    A bin holds the values that agree but for their last `dropped` binary digits. As few digits are
    dropped as leave at most MOST_BINS bins, so up to that many distinct values each has its own.
    """

    values: Column = field(default_factory=lambda: np.zeros(0))
    counts: Column = field(default_factory=lambda: np.zeros(0, np.int64))
    dropped: int = 0

    @classmethod
    def of(cls, chunk: Column) -> Self:
        return cls._binned(*np.unique(_known(chunk), return_counts=True), 0)

    def __add__(self, other: Self) -> Self:
        values = np.concatenate([self.values, other.values])
        order = np.argsort(values, kind="stable")
        counts = np.concatenate([self.counts, other.counts])
        return self._binned(values[order], counts[order], max(self.dropped, other.dropped))

    @property
    def count(self) -> int:
        return int(self.counts.sum())

    @classmethod
    def _binned(cls, values: Column, counts: Column, dropped: int) -> Self:
        if not len(values):
            return cls()
        bits = values.view(np.uint64)
        changed = bits[1:] ^ bits[:-1]
        if len(changed) >= MOST_BINS:
            largest_within_a_bin = np.partition(changed, -MOST_BINS)[-MOST_BINS]
            dropped = max(dropped, int(largest_within_a_bin).bit_length())
        ends = np.append(np.flatnonzero(changed >> np.uint64(dropped)), len(changed))
        return cls(values[ends], np.diff(np.cumsum(counts)[ends], prepend=0), dropped)


def summed(values: Values) -> Sum:
    return sum(map(Sum.of, _chunks(values)), Sum())


def tallied(values: Values) -> Tally:
    return sum(map(Tally.of, _chunks(values)), Tally())


def deviation(values: Values) -> float:
    """The standard deviation, dividing by the number of values."""
    mean = summed(values).mean
    return math.sqrt(summed(lambda: ((chunk - mean) ** 2 for chunk in _chunks(values))).mean)


def percentile(
    values: Values, percents: Sequence[float], tally: Tally | None = None
) -> list[float]:
    """The exact percentiles, from 0 to 100, or NaN if there are no values.

    They are linear between neighbouring ranks, as a spreadsheet's PERCENTILE is. Their `tally`,
    if it is at hand, saves a pass.
    """
    tally = tally or tallied(values)
    if not len(tally.values):
        return [math.nan] * len(percents)
    last = tally.count - 1
    ranks = [last * Fraction(f"{percent:.12g}") / 100 for percent in percents]
    at = _ranked(values, tally, {end(rank) for rank in ranks for end in (math.floor, math.ceil)})
    sides = [(Fraction(at[math.floor(r)]), Fraction(at[math.ceil(r)]), r % 1) for r in ranks]
    return [float(below + (above - below) * share) for below, above, share in sides]


def natural_breaks(values: Values | Tally, classes: int) -> list[float]:
    """The greatest value of each class but the highest, or NaN if there are no values.

    The classes have the least sum of squares within them. That is exact for up to MOST_BINS values.
    More are binned as in a Tally, and stood for by the means of MOST_BINS equal shares of them.
    With too few distinct values, the highest classes are empty.
    """
    tally = values if isinstance(values, Tally) else tallied(values)
    if len(tally.values) <= classes:
        found = tally.values.tolist() or [math.nan]
        return [*found, *found[-1:] * classes][: classes - 1]
    # From 0 to 1, as the library subtracts sums of squares.
    sizes = (tally.values - tally.values[0]) / (tally.values[-1] - tally.values[0])
    if (count := tally.count) <= MOST_BINS:
        standing = np.repeat(sizes, tally.counts)
    else:
        ranks, sums = (np.append(0, np.cumsum(c)) for c in (tally.counts, sizes * tally.counts))
        shares = np.interp(np.linspace(0, count, MOST_BINS + 1), ranks, sums)
        standing = np.diff(shares) * (MOST_BINS / count)
    means = np.sort(kmeans1d.cluster(standing.tolist(), classes).centroids)
    # In the best classes, every value lies nearest to the mean of its own.
    ends = np.searchsorted(sizes, (means[:-1] + means[1:]) / 2, "right") - 1
    return [float(value) for value in tally.values[np.maximum(ends, 0)]]


def _ranked(values: Values, tally: Tally, ranks: set[int]) -> dict[int, float]:
    """The values at these ranks, counted from 0. Where a bin holds several, a pass opens it."""
    found: dict[int, float] = {}
    searches = {rank: (tally, rank, -math.inf) for rank in ranks}
    while searches:
        narrowed: dict[int, tuple[tuple[float, float], int]] = {}
        for rank, (bins, within, floor) in searches.items():
            passed = np.cumsum(bins.counts)
            at = int(np.searchsorted(passed, within, "right"))
            if not bins.dropped or within == passed[at] - 1:
                found[rank] = float(bins.values[at])
            else:
                span = (bins.values[at - 1] if at else floor, bins.values[at])
                narrowed[rank] = (span, within - int(passed[at] - bins.counts[at]))
        opened = {span: Tally() for span, _ in narrowed.values()}
        for chunk in _chunks(values) if opened else ():
            for low, high in opened:
                opened[low, high] += Tally.of(chunk[(chunk > low) & (chunk <= high)])
        searches = {r: (opened[span], within, span[0]) for r, (span, within) in narrowed.items()}
    return found


def _chunks(values: Values) -> Iterable[Column]:
    if callable(values):
        return values()
    return np.array_split(values, len(values) // 2**20 + 1)


def _known(chunk: Column) -> Column:
    """The values that are not missing. Adding zero makes one zero of 0 and -0."""
    return np.asarray(chunk[np.isfinite(chunk)] + 0.0, np.float64)
