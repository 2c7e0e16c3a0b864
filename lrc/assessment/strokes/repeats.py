"""Strokes that are there twice without being duplicates, as from two exports of the same data."""

from dataclasses import dataclass

import numpy as np

from lrc.engine.columns import Column, Mask
from lrc.readers.strokes.disk_sort import Batch
from lrc.readers.times import SECOND

_MINUTE, _HOUR = 60 * SECOND, 3_600 * SECOND
_MOST_SAMPLED = 100_000
_MOST_HOURS = 14
# A network reports a few strokes twice by itself.
_LEAST_SHARE = 0.005
_TIME_STEPS = (*(10**power for power in range(10)), _MINUTE)
# Places and currents are compared as whole millionths.
_FINE = 10**6
_STEPS = tuple(10**power for power in range(7))


@dataclass(frozen=True)
class Repeat:
    """Strokes that recur so many hours later: their share of all, and the times of one pair."""

    hours: int
    share: float
    times: tuple[int, int]


def sample_for_repeats(strokes: Batch, total: int) -> Batch:
    """Some of the sorted strokes, chosen so that a stroke and its copy are taken together.

    They are those of the first minutes of each hour and, of very many, of some stripes of latitude.
    """
    time, share = strokes["time"], _MOST_SAMPLED / max(total, 1)
    taken = np.arange(len(time))
    if share < 1 and len(time):
        hours = np.arange(time[0] // _HOUR, time[-1] // _HOUR + 1) * _HOUR
        first, last = np.searchsorted(time, [hours, hours + max(int(60 * share), 1) * _MINUTE])
        sizes = last - first
        taken = np.repeat(last - sizes.cumsum(), sizes) + taken[: sizes.sum()]
        stripes = np.rint(strokes["latitude"][taken] * 100)
        taken = taken[stripes % np.ceil(1 / (60 * share)) == 0]
    sample = {name: strokes[name][taken] for name in ("time", "latitude", "longitude")}
    current = strokes["current"][taken] if "current" in strokes else np.full(len(taken), np.nan)
    return sample | {"current": np.abs(current)}


def repeats_in(sample: Batch) -> list[Repeat]:
    """The shifts by whole hours, or by none, at which the sorted strokes recur."""
    time = sample["time"]
    if len(time) < 4:
        return []
    # One export may lack the currents.
    has_currents = np.isnan(sample["current"]).mean() < _LEAST_SHARE
    current = np.nan_to_num(sample["current"]) * has_currents
    latitude, longitude = sample["latitude"], sample["longitude"]
    key = time // _MINUTE % 60
    for values, size in ((latitude * 100, 2**16), (longitude * 100, 2**16), (current, 2**16)):
        key = key * size + np.rint(np.clip(values, -size, size)).astype(np.int64) % size
    order = np.argsort(key, kind="stable")
    alike = np.flatnonzero(np.diff(key[order]) == 0)
    one, other = order[alike], order[alike + 1]
    hours = (time[other] - time[one] + _HOUR // 2) // _HOUR
    is_same = hours <= _MOST_HOURS
    is_same &= _agree([time[one] + hours * _HOUR], [time[other]], _TIME_STEPS)
    # Two strokes of one flash never share their microsecond, wherever each export puts them.
    is_exact = (time[one] + hours * _HOUR == time[other]) & (time[one] % 10**6 != 0)
    for columns, may_differ in (((latitude, longitude), hours > 0), ((current,), False)):
        ones, others = ([np.rint(c[at] * _FINE) for c in columns] for at in (one, other))
        is_same &= _agree(ones, others, _STEPS) | is_exact | may_differ
    counts = np.bincount(hours[is_same], minlength=_MOST_HOURS + 1)
    # What chance gives, it gives at every shift.
    least = max(2, _LEAST_SHARE * len(time), 5 * np.median(counts))
    found = []
    for shift in np.flatnonzero(counts >= least).tolist():
        pairs = np.flatnonzero(is_same & (hours == shift))
        first = pairs[one[pairs].argmin()]
        times = int(time[one[first]]), int(time[other[first]])
        found.append(Repeat(shift, len(pairs) / len(time), times))
    return found


def _agree(ones: list[Column], others: list[Column], steps: tuple[int, ...]) -> Mask:
    """Where one set of values may be the other, rounded or cut to one of the steps."""
    apart = np.max(np.abs(np.subtract(ones, others)), axis=0)
    agree = apart == 0
    for step in steps:
        is_round = [(np.array(values) % step == 0).all(axis=0) for values in (ones, others)]
        agree |= (is_round[0] | is_round[1]) & (apart < step)
    return np.asarray(agree)
