"""Counts located events by year, month, hour and size, for the report's charts."""

from itertools import zip_longest
from typing import Any

import numpy as np

from lrc.assessment.strokes.period import Period
from lrc.engine.columns import Column, Mask

_HOUR = 3_600 * 10**9
_MOST_SIZE = 2_000


def histograms_of(
    period: Period, times: Column, first: Mask | None, values: dict[str, Column]
) -> dict[str, Any]:
    """The counts by year, month, hour and size.

    Each count is of all rows and then, where they are grouped, of each group's first.

    Sizes are counted in whole units and by sign, of the first rows alone.
    """
    years = range(period.first.year, period.last.year + 1)
    # The times are in order, so each hour's rows are counted at once, and hours are binned.
    hours = np.arange(times[0] // _HOUR, times[-1] // _HOUR + 2) if len(times) else np.arange(1)
    series = [times, *([] if first is None else [times[first]])]
    hourly = [np.diff(np.searchsorted(own, hours * _HOUR)) for own in series]
    months = months_of(hours[:-1] * _HOUR)

    def counts(bins: Column, size: int) -> list[list[int]]:
        return [np.bincount(bins, own, size).astype(int).tolist() for own in hourly]

    def sizes(column: Column) -> list[list[int]]:
        own = column if first is None else column[first]
        own = own[~np.isnan(own)]
        whole = np.minimum(np.abs(own), _MOST_SIZE).astype(np.intp)
        width = int(whole.max(initial=0)) + 1
        return [np.bincount(whole[rows], minlength=width).tolist() for rows in (own < 0, own >= 0)]

    return {
        "first_year": years[0],
        "years": counts(months // 12 + 1970 - years[0], len(years)),
        "months": counts(months % 12, 12),
        "hours": counts(hours[:-1] % 24, 24),
        "sizes": {name: sizes(c) for name, c in values.items() if c.dtype == np.float64},
    }


def months_of(times: Column) -> Column:
    """The month of each time, counted from January 1970. The times must be in order."""
    if not len(times):
        return times
    first, last = times[[0, -1]].view("M8[ns]").astype("M8[M]")
    months = np.arange(first, last + 2)
    counts = np.diff(np.searchsorted(times, months.astype("M8[ns]").view(np.int64)))
    return np.repeat(months[:-1].astype(np.int64), counts)


def merged(one: Any, other: Any) -> Any:
    """Two histograms of one period, or two of their entries, as one."""
    if isinstance(one, dict):
        return {k: v if k == "first_year" else merged(v, other[k]) for k, v in one.items()}
    if one and isinstance(one[0], list):
        return list(map(merged, one, other))
    return [a + b for a, b in zip_longest(one, other, fillvalue=0)]
