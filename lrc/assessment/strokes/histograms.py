"""Counts located events by time, size and direction, for the report's chapter on lightning.

Each count is of all rows and then, where they are grouped, of each group's first. All are whole
numbers, so they do not depend on how the rows were cut into batches.
"""

from collections.abc import Collection, Mapping
from datetime import date, timedelta
from typing import Any

import numpy as np

from lrc.assessment.strokes.period import Period
from lrc.engine.columns import Column, Mask, Positions
from lrc.spatial.sphere import bearings

_HOUR = 3_600 * 10**9
_SECTORS = 8
_MOST_BINS, _MOST_TENTHS = 2**20, 2**50


def histograms_of(
    period: Period, times: Column, first: Mask | None, values: Mapping[str, Column]
) -> dict[str, Any]:
    """The counts of one batch, whose times are in order."""
    years = range(period.first.year, period.last.year + 1)
    # Each hour's rows are counted at once, and hours are binned.
    hours = np.arange(times[0] // _HOUR, times[-1] // _HOUR + 2) if len(times) else np.arange(1)
    months = months_of(hours[:-1] * _HOUR)
    bins = {
        "years": (months // 12 + 1970 - years[0], len(years)),
        "months": (months % 12, 12),
        "hours": (hours[:-1] % 24, 24),
    }

    def hourly(times: Column, first: Mask | None) -> list[Column]:
        series = [times, *([] if first is None else [times[first]])]
        return [np.diff(np.searchsorted(own, hours * _HOUR)) for own in series]

    def binned(series: list[Column]) -> dict[str, Any]:
        return {
            key: [np.bincount(which, own, size).astype(int).tolist() for own in series]
            for key, (which, size) in bins.items()
        }

    every = hourly(times, first)
    counted = binned(every) | {
        "days": set((hours[:-1][every[0] > 0] // 24).tolist()),
        "tenths": {n: _tenths(c, first) for n, c in values.items() if c.dtype == np.float64},
    }
    if "current" in values:
        rows = np.flatnonzero(values["current"] > 0)
        counted["positive"] = binned(hourly(times[rows], None if first is None else first[rows]))
    return counted


def _tenths(column: Column, first: Mask | None) -> Column:
    """A row of keys and a row of their counts.

    A key is twice a value in tenths of its unit, and one more for the first of a group.
    """
    tenths = np.rint(column * 10)
    np.copyto(tenths, 0, where=np.isnan(tenths))
    keys = np.clip(tenths, -_MOST_TENTHS, _MOST_TENTHS, out=tenths).astype(np.int64)
    keys *= 2
    if first is not None:
        keys += first
    least = keys.min(initial=0)
    if keys.max(initial=0) - least > _MOST_BINS:
        return np.stack(np.unique(keys, return_counts=True))
    counts = np.bincount(np.subtract(keys, least, out=keys))
    found = np.flatnonzero(counts)
    return np.stack([found + least, counts[found]])


def _added(keys: Column, counts: Column) -> Column:
    distinct, which = np.unique(keys, return_inverse=True)
    return np.stack([distinct, np.bincount(which, counts).astype(np.int64)])


def _by_value(tenths: Column, is_grouped: bool) -> list[dict[str, int]]:
    """Zero has no sign, and is left out like a value that is missing."""
    series = (tenths, tenths[:, tenths[0] % 2 == 1])[: 1 + is_grouped]
    pairs = (_added(keys // 2, counts).T.tolist() for keys, counts in series)
    return [{str(value): count for value, count in own if value} for own in pairs]


def directions_of(
    centres: tuple[Column, Column],
    places: tuple[Column, Column],
    owners: Positions,
    first: Mask | None,
) -> Column:
    """For each series and centre, the rows in each sector, clockwise from the one around north.

    Centres and places are longitudes and latitudes.
    """
    degrees = bearings(centres[0][owners], centres[1][owners], *places)
    keys = owners * _SECTORS + np.floor(degrees * _SECTORS / 360 + 0.5).astype(int) % _SECTORS
    series = [keys, *([] if first is None else [keys[first]])]
    size = len(centres[0]) * _SECTORS
    return np.array([np.bincount(own, minlength=size).reshape(-1, _SECTORS) for own in series])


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
    if isinstance(one, np.ndarray):
        return _added(*np.hstack([one, other]))
    if isinstance(one, set):
        return one | other
    if isinstance(one, dict):
        return {key: merged(entry, other[key]) for key, entry in one.items()}
    return list(map(merged, one, other)) if isinstance(one, list) else one + other


def as_stored(
    counted: Mapping[str, Any], period: Period, recorded: Collection[int]
) -> dict[str, Any]:
    """The histograms as a result keeps them. The files have strokes on the `recorded` days."""
    with_records = {_day(day).year for day in recorded}
    return {
        "first_year": period.first.year,
        **counted,
        "whole_years": [
            year
            for year in sorted(with_records)
            if period.first <= date(year, 1, 1) and date(year, 12, 31) <= period.last
        ],
        "days": [_day(day).isoformat() for day in sorted(counted["days"])],
        "tenths": {
            name: _by_value(tenths, len(counted["years"]) > 1)
            for name, tenths in counted["tenths"].items()
        },
    }


def _day(number: int) -> date:
    return date(1970, 1, 1) + timedelta(number)
