"""Groups located events, as strokes are grouped into flashes.

An event joins the earliest group whose first event is near enough, and whose first and latest
events are recent enough; otherwise it starts one. The earliest group has first pick, so its members
do not depend on any later group. That allows rounds: in each, every run of events that could
interact gives up its first event and all that follow it.
"""

import math

import numpy as np

from lrc.engine.columns import Column, Mask, Positions
from lrc.spatial.sphere import on_unit_sphere

# Distances are great circles on the earth's mean sphere, within 0.6 % of those on the ellipsoid.
_RADIUS = 6_371_008.8
_BLOCK = 2**20
_LONG_RUN = 16


def first_of_group(
    time: Column,
    longitudes: Column,
    latitudes: Column,
    distance: float,
    pause: float,
    duration: float = math.inf,
) -> Mask:
    """Which events start a group.

    The events are in order of time, which is in nanoseconds; `pause` and `duration` are
    in seconds.
    """
    longest, chord = round(pause * 1e9), 2 * np.sin(min(distance / _RADIUS, np.pi) / 2)
    span = round(duration * 1e9) if math.isfinite(duration) else None
    first = np.zeros(len(time), bool)
    breaks = np.append(np.flatnonzero(np.diff(time) > longest) + 1, len(time))
    start = 0
    while start < len(time):
        stop = breaks[min(int(np.searchsorted(breaks, start + _BLOCK)), len(breaks) - 1)]
        points = on_unit_sphere(longitudes[start:stop], latitudes[start:stop])
        first[start:stop] = _in_rounds(time[start:stop], points, chord, longest, span)
        start = stop
    return first


def _in_rounds(time: Column, points: Column, reach: float, pause: int, span: int | None) -> Mask:
    first = np.zeros(len(time), bool)
    waiting, run = np.arange(len(time)), np.zeros(len(time), np.intp)
    axis = 0
    while len(waiting):
        run = _split(run, time[waiting], pause)
        if (is_long := np.bincount(run)[run] > _LONG_RUN).any():
            parted, parts = _split_in_space(waiting[is_long], run[is_long], points[axis], reach)
            waiting = np.append(waiting[~is_long], parted)
            run = np.append(run[~is_long], parts + run[-1] + 1)
            run, axis = _split(run, time[waiting], pause), (axis + 1) % 3
        leaders = waiting[np.flatnonzero(np.diff(run, prepend=-1))]
        first[leaders] = True
        apart = points.take(waiting, 1) - points.take(leaders[run], 1)
        near = np.flatnonzero(np.einsum("ij,ij->j", apart, apart) <= reach**2)
        chain = _split(run[near], time[waiting[near]], pause)
        joined = near[chain == chain[np.flatnonzero(np.diff(run[near], prepend=-1))][run[near]]]
        if span is not None:
            joined = joined[time[waiting[joined]] - time[leaders[run[joined]]] <= span]
        left = np.delete(np.arange(len(run)), joined)
        waiting, run = waiting[left], run[left]
    return first


def _split(run: Positions, values: Column, widest: float) -> Positions:
    """Numbers the runs anew, starting another at each gap that is too wide."""
    return np.concatenate([[0], np.cumsum((np.diff(run) != 0) | (np.diff(values) > widest))])


def _split_in_space(
    waiting: Positions, run: Positions, along: Column, reach: float
) -> tuple[Positions, Positions]:
    """Splits runs at wide gaps along one axis.

    Storms far from each other fill the same seconds. Parting them keeps the rounds few.
    """
    # One key sorts far quicker than two. The margin is for the digits that the run takes from it.
    keys = run * 8.0 + along[waiting]
    order = np.argsort(keys)
    parts = np.cumsum(np.diff(keys[order], prepend=keys[order[0]]) > reach + 1e-6)
    return np.sort(parts << 32 | waiting[order]) & (2**32 - 1), parts
